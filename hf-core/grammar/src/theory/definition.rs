//! An abbreviation, and what makes it a definition: it is closed, not recursive, and true to its
//! conditions.

use std::rc::Rc;

use super::{
    Aspect, Checked, Code, Context, Cursor, Declared, Faults, Form, Header, Host, Item, Layout,
    Linker, Meaning, Notation, Role, Shape, Use, check_parameters, is, refuse, sort_of, spelling,
};
use crate::Sort;
use crate::script::Definition;

/// `[conditions ==>] P (rust: Type)… x… [: Tm] = body [where conditions];`
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Abbreviation<H: Host> {
    pub header: Header<H>,
    pub rust_params: Vec<(H::Word, Code<H>)>,
    pub params: Vec<H::Word>,
    pub sort: Option<Code<H>>,
    pub body: Option<Rc<Notation<H>>>,
    pub conditions: Vec<Freshness<H>>,
    /// As it is written, without the conditions.
    pub text: String,
}

/// `atom k # (s, t)`.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Freshness<H: Host> {
    pub atom: H::Word,
    pub others: Vec<H::Word>,
}

impl<H: Host> Freshness<H> {
    /// Reads one.
    pub fn read(input: &mut Cursor<'_, H>) -> Checked<H, Self> {
        input.expect("atom")?;
        let atom = input.identifier()?;
        input.expect_signs("#")?;
        let Some(mut inside) = input.group('(') else {
            return Ok(Self { atom, others: vec![input.identifier()?] });
        };
        let others = inside.identifiers(&[]);
        inside.finish().map(|()| Self { atom, others })
    }

    /// Conditions with `,` between them, or in square brackets with `;` or `,`.
    fn read_all(input: &mut Cursor<'_, H>) -> Checked<H, Vec<Self>> {
        let mut all = Vec::new();
        if let Some(mut inside) = input.group('[') {
            while !inside.is_empty() {
                all.extend(Self::read_all(&mut inside)?);
                inside.eat_signs(";");
            }
        } else {
            all.push(Self::read(input)?);
            while input.eat_signs(",").is_some() {
                all.push(Self::read(input)?);
            }
        }
        Ok(all)
    }
}

impl<H: Host> Abbreviation<H> {
    /// Reads one, after its prefix. A fault that leaves the input in step is added to `faults`.
    pub fn read(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let mut conditions = Vec::new();
        if input.clone().group('[').is_some() || input.is_next(&["atom"]) {
            conditions = Freshness::read_all(input)?;
            input.expect_signs("==>")?;
        }
        let start = input.rest();
        let header = Header::read(prefix, input)?;
        let mut rust_params = Vec::new();
        while H::IS_RUST
            && let Some(mut inside) = input.group('(')
        {
            let name = inside.identifier()?;
            if inside.eat_signs(":").is_none() {
                return inside.refuse("a Rust parameter is written `(name: Type)`");
            }
            rust_params.push((name, Code::read(host, Form::Type, inside.rest(), &inside.place())?));
        }
        let params = input.identifiers(&[]);
        let sort = H::IS_RUST.then(|| input.eat_signs(":")).flatten().map(|colon| {
            let length = input.rest().iter().take_while(|tree| !tree.is('=')).count();
            Code::read(host, Form::Type, input.take(length), &colon)
        });
        let sort = sort.transpose()?;
        let Some(equals) = input.eat_signs("=") else {
            return input.refuse(match H::IS_RUST {
                true => {
                    "expected a parameter or `=`: Rust parameters go first, then plain identifiers"
                }
                false => "expected a parameter or `=`, as in `definition P x y = x ∈ y;`",
            });
        };
        let body =
            faults.keep(Notation::read(host, input.until(&["where"]), &equals, Sort::Either));
        let text = host.spell(input.since(start), Layout::Plain);
        if input.eat("where").is_some() {
            conditions.extend(Freshness::read_all(input)?);
        }
        input.end_of_step()?;
        Ok(Self { header, rust_params, params, sort, body, conditions, text })
    }

    /// Checks it, among the abbreviations of its `block`, and links it.
    pub fn item(&self, host: &H, block: &[Self], faults: &mut Faults<H::Place>) -> Item<H> {
        let body = faults.keep(self.check(host, block)).and(self.body.as_ref());
        let definition = body.and_then(|body| {
            faults.keep(Linker::new(host, Context::Item).single(|linker| {
                // Rust parameters can hold names, so the others are then chosen in Rust.
                let meaning =
                    if self.rust_params.is_empty() { Meaning::Variable } else { Meaning::Rust };
                linker.needs.before =
                    self.all_params().map(|x| linker.declare(x, meaning.clone())).collect();
                let is_name =
                    |found: &&Use<H>| found.is_code_of_name() && !is_among(block, &found.word);
                linker.declare_names(body.free.iter().filter(is_name));
                let params = self.params.iter().map(ToString::to_string).collect();
                Definition::Abbreviation(params, linker.formula(body))
            }))
        });
        let itself = Declared::written(&self.header, Aspect::Itself, self.shape(host), &self.text);
        let binders = body.map(|body| body.binders.clone()).unwrap_or_default();
        Item { definition, declared: vec![Declared { binders, ..itself }] }
    }

    /// What it is, as far as the host knows the words of its body.
    pub fn shape(&self, host: &H) -> Shape {
        let sort = self.body.as_deref().map(|Notation { ast, .. }| {
            let word = ast.word(ast.head(ast.root()).0);
            let is_param = word.is_some_and(|word| self.params.iter().any(|x| is(x, word)));
            if is_param { Sort::Term } else { sort_of(host, ast, ast.root()) }
        });
        match (self.rust_params.len(), sort) {
            (0, Some(Sort::Term)) => Shape::Term(self.params.len()),
            (0, Some(Sort::Formula)) => Shape::Predicate(self.params.len()),
            (0, _) => Shape::Unknown,
            (labels, _) => Shape::Family(labels, self.params.len()),
        }
    }

    fn check(&self, host: &H, block: &[Self]) -> Checked<H, ()> {
        let (mut faults, name) = (Faults::default(), &self.header.name);
        faults.keep(spelling::<H>(name));
        check_parameters::<H>(self.all_params(), &mut faults);
        let Some(body) = &self.body else { return faults.finish() };
        let keyword = |word| if H::IS_RUST { format!("`{word}!`") } else { format!("`{word}`") };
        for fault in body.check_real(host).err().into_iter().flat_map(|all| all.0) {
            let advice = format!("define this one with {}", keyword("function"));
            faults.push(&fault.place, format!("an abbreviation is a real term: {advice}"));
        }
        for found @ Use { word, place, .. } in self.others(body) {
            if found.needs_binding() && !is_among(block, word) {
                faults.push(place, is_free(word, name));
            } else if leads_to(word, name, block, &mut Vec::new()) {
                let advice = format!("an abbreviation cannot be, so use {}", keyword("inductive"));
                faults.push(place, format!("`{name}` is defined in terms of itself: {advice}"));
            }
        }
        for condition in &self.conditions {
            faults.keep(self.check_freshness(condition, body));
        }
        faults.finish()
    }

    fn all_params(&self) -> impl Iterator<Item = &H::Word> {
        self.rust_params.iter().map(|(x, _)| x).chain(&self.params)
    }

    /// The words of the body that are no parameters.
    pub fn others<'a>(&'a self, body: &'a Notation<H>) -> impl Iterator<Item = &'a Use<H>> {
        body.free.iter().filter(|found| !self.all_params().any(|x| is(x, &found.word)))
    }

    /// The other predicates and abbreviations in the body.
    pub fn symbols_used<'a>(&'a self, body: &'a Notation<H>) -> impl Iterator<Item = &'a Use<H>> {
        let is_number =
            |found: &Use<H>| matches!(found.role, Role::Operand(Sort::Number) | Role::Kept);
        self.others(body).filter(move |found| !is_number(found) && !found.is_code_of_name())
    }

    /// A binder is fresh for everything else by construction, so a condition is true just if it
    /// says so.
    fn check_freshness(&self, condition: &Freshness<H>, body: &Notation<H>) -> Checked<H, ()> {
        let Freshness { atom, others } = condition;
        let is_param = |x: &H::Word| self.all_params().any(|param| param == x);
        let is_binder = |x: &H::Word| body.binders.iter().any(|binder| is(x, binder));
        let deny = |x: &H::Word, why: &str| {
            refuse::<H, _>(x, format!("this freshness condition does not hold: `{x}` {why}"))
        };
        if is_param(atom) {
            return deny(atom, "is a parameter, so it can be any term; only a binder is fresh");
        }
        if !is_binder(atom) {
            return deny(atom, "is not bound in the body; name a binder, or remove the condition");
        }
        match others.iter().find(|&x| x == atom || !(is_param(x) || is_binder(x))) {
            Some(x) if x == atom => deny(x, "is never fresh for itself; remove it from the list"),
            Some(x) => deny(x, "is neither a parameter nor a binder; remove it from the list"),
            None => Ok(()),
        }
    }
}

fn is_among<H: Host>(block: &[Abbreviation<H>], word: &str) -> bool {
    block.iter().any(|abbreviation| is(&abbreviation.header.name, word))
}

/// What to say of a free variable in the definition of `name`.
pub(super) fn is_free(x: &str, name: &impl std::fmt::Display) -> String {
    format!("`{x}` is free in the definition of `{name}`: bind it, or make it a parameter")
}

fn leads_to<'a, H: Host>(
    word: &'a str,
    target: &H::Word,
    block: &'a [Abbreviation<H>],
    seen: &mut Vec<&'a str>,
) -> bool {
    if is(target, word) || seen.contains(&word) {
        return is(target, word);
    }
    seen.push(word);
    let definitions = block.iter().filter(|a| is(&a.header.name, word));
    let mut uses = definitions.flat_map(|a| a.body.iter().flat_map(|body| a.symbols_used(body)));
    uses.any(|found| leads_to(&found.word, target, block, seen))
}
