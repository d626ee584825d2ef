//! A term or formula of a declaration: which of its words are free, and which binders are useless.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::{Checked, Faults, Host, Shape, Tree};
use crate::{Ast, Builtin, Id, Node, Quantifier, Sort, deep};

/// The tree of a term or formula in this host.
pub type Syntax<H> = Ast<<H as Host>::Place, <H as Host>::Rust>;

/// A parsed term or formula, and what was learnt by checking it.
pub struct Notation<H: Host> {
    /// Its syntax.
    pub ast: Syntax<H>,
    /// What its place calls for.
    pub sort: Sort,
    /// Each occurrence of a word or path that no quantifier here binds.
    pub free: Vec<Use<H>>,
    /// The spellings of the binders, from left to right.
    pub binders: Vec<String>,
    /// For each word that one of those binds, which.
    pub(super) bound: HashMap<Id, usize>,
    /// For what is in braces, the binders around it, outermost first.
    pub around: HashMap<Id, Vec<Binder<H>>>,
}

/// How a word is used.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// It is applied to so many arguments, in a place of this sort.
    Head(usize, Sort),
    /// It stands alone, in a place of this sort.
    Operand(Sort),
    /// It must be a variable, as the `x` of `A(x ::= t)` must.
    Name,
    /// It says which variables a pseudo-code keeps.
    Kept,
}

/// An occurrence of a free word or path.
pub struct Use<H: Host> {
    /// Its node.
    pub id: Id,
    /// Its spelling.
    pub word: String,
    /// Where it is.
    pub place: H::Place,
    /// How it is used.
    pub role: Role,
    /// Whether it is spelt as a variable is (`x`, `sl`, `A`, `X1`), and is no item that takes no
    /// arguments.
    pub may_vary: bool,
    /// Whether it is inside a `quot`.
    pub is_quoted: bool,
    /// The Rust, if it is a path there.
    pub rust: Option<H::Rust>,
}

/// A binder that is open.
pub struct Binder<H: Host> {
    /// That of its variable.
    pub spelling: String,
    /// Likewise.
    pub place: H::Place,
    /// Its place among [`Notation::binders`].
    pub number: usize,
    /// Why its variable cannot be used here, if it cannot.
    pub barrier: Option<Barrier>,
}

/// What keeps a bound variable out of a part of its scope.
#[derive(Clone, Copy)]
pub enum Barrier {
    /// The part is its own bound.
    Bound,
    /// The part is quoted.
    Quotation,
}

impl<H: Host> Use<H> {
    /// Whether a statement or definition reads this as one of its own variables.
    pub fn is_variable(&self) -> bool {
        self.may_vary && matches!(self.role, Role::Operand(Sort::Term | Sort::Either) | Role::Name)
    }

    /// Whether it is a variable that stands only for the code of its name.
    pub fn is_code_of_name(&self) -> bool {
        self.is_quoted && self.is_variable()
    }

    /// Whether a definition would have it for a free variable, unless it is a parameter.
    pub(super) fn needs_binding(&self) -> bool {
        self.may_vary && !matches!(self.role, Role::Head(..)) && !self.is_code_of_name()
    }
}

impl<H: Host> Notation<H> {
    /// Parses and checks `trees`. `end` is where to report that something is missing.
    pub fn read(host: &H, trees: &[Tree<H>], end: &H::Place, sort: Sort) -> Checked<H, Rc<Self>> {
        let ast = Self::parse(host, trees, end, sort)?;
        let (open, free, binders, bound, around, faults) = Default::default();
        let mut scopes =
            Scopes { host, ast: &ast, open, quotations: 0, free, binders, bound, around, faults };
        scopes.visit(ast.root(), Role::Operand(sort), 0)?;
        let Scopes { free, binders, bound, around, faults, .. } = scopes;
        faults.finish().map(|()| Rc::new(Self { ast, sort, free, binders, bound, around }))
    }

    /// Only parses them.
    pub fn parse(host: &H, trees: &[Tree<H>], end: &H::Place, sort: Sort) -> Checked<H, Syntax<H>> {
        let (tokens, end) = host.lex(trees, end, sort)?;
        Ok(crate::parse(&tokens, end, sort, host)?)
    }

    /// Refuses a pseudo-term, if this is a term or must be one.
    pub fn check_real(&self, host: &H) -> Checked<H, ()> {
        check_real(host, &self.ast, self.ast.root(), self.sort)
    }

    /// The word at `id`, if that is one.
    pub fn ident(&self, id: Id) -> Option<H::Word> {
        self.ast.word(id).map(|word| H::word(word, self.ast.place(id)))
    }

    /// What the source calls its leading universal variables.
    pub(super) fn leading_binders(&self) -> Vec<String> {
        self.ast.leading_binders().into_iter().map(str::to_owned).collect()
    }

    /// A fault at `id`.
    pub(super) fn refuse<T>(&self, id: Id, message: impl Into<String>) -> Checked<H, T> {
        Err(Faults::at(self.ast.place(id), message))
    }
}

/// The shape of the word that the part at `id` is or applies, and its number of arguments.
fn shape_at<H: Host>(host: &H, ast: &Syntax<H>, id: Id) -> (Shape, usize) {
    let (head, count) = ast.head(id);
    (ast.word(head).map_or(Shape::Unknown, |word| host.shape(word, count > 0)), count)
}

/// The sort of the part at `id`, as far as the host knows its words.
pub(super) fn sort_of<H: Host>(host: &H, ast: &Syntax<H>, id: Id) -> Sort {
    match (ast.sort(id), shape_at(host, ast, id)) {
        (Sort::Either, (shape, count)) => shape.gives(count).unwrap_or(Sort::Either),
        (sort, _) => sort,
    }
}

/// Refuses a pseudo-function in the term at `id`, if it has a symbol or the host knows its name.
fn check_real<H: Host>(host: &H, ast: &Syntax<H>, id: Id, sort: Sort) -> Checked<H, ()> {
    let is_term = sort == Sort::Term || sort_of(host, ast, id) == Sort::Term;
    let mut pending = Vec::from_iter(is_term.then_some(id));
    while let Some(id) = pending.pop() {
        let is_call = match &ast[id] {
            _ if sort_of(host, ast, id) == Sort::Formula => continue,
            Node::Builtin(Builtin::Operator(_) | Builtin::Named(_), _)
            | Node::Quantified(Quantifier::Set(_), ..) => true,
            _ => matches!(shape_at(host, ast, id), (Shape::Function(_), _)),
        };
        match &ast[id] {
            _ if is_call => return Err(Faults::at(ast.place(id), crate::NOT_REAL)),
            Node::Builtin(Builtin::Quot, _) => {}
            Node::Builtin(_, args) | Node::Apply(_, args) => pending.extend(args),
            Node::Subst(inner, map) => pending.extend(map.iter().map(|&(_, t)| t).chain([*inner])),
            _ => {}
        }
    }
    Ok(())
}

/// A binder whose scope is being visited.
struct Open<'a> {
    variable: Id,
    spelling: &'a str,
    hygiene: String,
    number: usize,
    is_used: bool,
    /// Whether that is its own bound.
    is_in_bound: bool,
    /// How many quotations are around it.
    quotations: usize,
}

struct Scopes<'a, H: Host> {
    host: &'a H,
    ast: &'a Syntax<H>,
    open: Vec<Open<'a>>,
    /// How many are open.
    quotations: usize,
    free: Vec<Use<H>>,
    binders: Vec<String>,
    bound: HashMap<Id, usize>,
    around: HashMap<Id, Vec<Binder<H>>>,
    faults: Faults<H::Place>,
}

const TERM: Role = Role::Operand(Sort::Term);

impl<'a, H: Host> Scopes<'a, H> {
    fn visit(&mut self, id: Id, role: Role, depth: usize) -> Checked<H, ()> {
        if depth > H::MAX_DEPTH {
            let message = format!("nested more than {} deep: build it in parts", H::MAX_DEPTH);
            return Err(Faults::at(self.ast.place(id), message));
        }
        deep(|| self.visit_parts(id, role, depth + 1))
    }

    fn visit_parts(&mut self, id: Id, role: Role, depth: usize) -> Checked<H, ()> {
        let (host, ast, place) = (self.host, self.ast, self.ast.place(id));
        match &ast[id] {
            Node::Word(word) if H::is_constant(word, place) => {}
            Node::Word(word) => self.word(id, word, role),
            Node::Rust(rust) => self.braces(id, rust, role),
            Node::Numeral(_) => {}
            Node::Var(name) => self.visit(*name, Role::Name, depth)?,
            Node::Builtin(Builtin::Quot, quoted) => {
                self.faults.keep(check_real(host, ast, quoted[0], Sort::Either));
                self.quotations += 1;
                self.visit(quoted[0], Role::Operand(Sort::Either), depth)?;
                self.quotations -= 1;
            }
            Node::Builtin(builtin, args) => {
                for (&arg, &sort) in args.iter().zip(builtin.signature().0) {
                    self.visit(arg, Role::Operand(sort), depth)?;
                }
            }
            Node::Apply(head, args) => {
                let wanted = if let Role::Operand(sort) = role { sort } else { Sort::Either };
                self.visit(*head, Role::Head(args.len(), wanted), depth)?;
                let sort = shape_at(host, ast, id).0.takes();
                for &arg in args {
                    if ![sort, Sort::Either].contains(&ast.sort(arg)) && sort != Sort::Either {
                        self.faults.push(ast.place(arg), sort.mismatch());
                    }
                    self.visit(arg, Role::Operand(sort), depth)?;
                }
            }
            Node::Quantified(quantifier, variable, bound, body) => {
                self.quantified(*variable, *bound, (*body, quantifier.signature().0), depth)?;
            }
            Node::Pseudo(coded, kept) => {
                self.faults.keep(check_real(host, ast, *coded, Sort::Either));
                kept.iter().try_for_each(|&kept| self.visit(kept, Role::Kept, depth))?;
                self.visit(*coded, Role::Operand(Sort::Either), depth)?;
            }
            Node::Subst(inner, map) => {
                self.visit(*inner, role, depth)?;
                let mut seen = HashSet::new();
                for &(variable, value) in map {
                    let place = ast.place(variable);
                    if let Some(x) = ast.word(variable)
                        && !seen.insert((x, H::hygiene(place)))
                    {
                        self.faults.push(place, format!("`{x}` is substituted twice: remove one"));
                    }
                    self.visit(variable, Role::Name, depth)?;
                    self.visit(value, TERM, depth)?;
                }
            }
        }
        Ok(())
    }

    fn quantified(
        &mut self,
        variable: Id,
        bound: Option<Id>,
        (body, sort): (Id, Sort),
        depth: usize,
    ) -> Checked<H, ()> {
        let (number, place) = (self.binders.len(), self.ast.place(variable));
        let spelling = self.ast.word(variable).unwrap_or_default();
        self.binders.push(spelling.to_owned());
        match spelling {
            "" => self.visit(variable, Role::Name, depth)?,
            _ => drop(self.bound.insert(variable, number)),
        }
        let (hygiene, quotations) = (H::hygiene(place), self.quotations);
        let is_used = !H::IS_RUST || spelling.is_empty() || spelling.starts_with('_');
        let open =
            Open { variable, spelling, hygiene, number, is_used, is_in_bound: true, quotations };

        // In text, the bound is outside the scope. In Rust, it cannot have the variable at all.
        let (inner, outer) = if H::IS_RUST { (bound, None) } else { (None, bound) };
        outer.into_iter().try_for_each(|bound| self.visit(bound, TERM, depth))?;
        self.open.push(open);
        inner.into_iter().try_for_each(|bound| self.visit(bound, TERM, depth))?;
        self.open.last_mut().into_iter().for_each(|open| open.is_in_bound = false);
        self.visit(body, Role::Operand(sort), depth)?;

        if let Some(Open { spelling: x, is_used: false, .. }) = self.open.pop() {
            let message = format!(
                "the binder `{x}` is never used: write `{{{x}}}` to bind the Rust name `{x}`, \
                 or `_{x}` if the quantifier is meant to be idle"
            );
            self.faults.push(place, message);
        }
        Ok(())
    }

    fn word(&mut self, id: Id, word: &str, role: Role) {
        self.mark(word);
        let place = self.ast.place(id);
        let binds = |open: &&Open<'_>| open.spelling == word && open.hygiene == H::hygiene(place);
        let Some(open) = self.open.iter().rfind(binds) else {
            return self.note(id, word.to_owned(), role, None);
        };
        self.bound.insert(id, open.number);
        let message = match (self.barrier(open), role) {
            (Some(Barrier::Bound), _) => {
                "a bound variable cannot occur in its own bound: give the binder another name"
                    .into()
            }
            (Some(Barrier::Quotation), _) => format!(
                "`{word}` is bound outside this quotation, so it has no code: move the quantifier \
                 inside, or build the code with `Q_Mem` and its kin"
            ),
            (_, Role::Head(..) | Role::Operand(Sort::Formula | Sort::Number)) => {
                format!("`{word}` is a bound variable, and so a term: relate it with `IN` or `EQ`")
            }
            _ => return,
        };
        self.faults.push(place, message);
    }

    fn braces(&mut self, id: Id, rust: &H::Rust, role: Role) {
        self.host.words(rust).iter().for_each(|word| self.mark(word));
        if let Some(path) = H::path(rust) {
            self.note(id, format!("::{path}"), role, Some(rust.clone()));
        }
        let named = self.open.iter().filter(|open| !open.spelling.is_empty());
        let binder = |open: &Open<'_>| Binder {
            spelling: open.spelling.to_owned(),
            place: self.ast.place(open.variable).clone(),
            number: open.number,
            barrier: self.barrier(open),
        };
        let around = named.map(binder).collect();
        self.around.insert(id, around);
    }

    fn barrier(&self, open: &Open<'_>) -> Option<Barrier> {
        let is_quoted = open.quotations < self.quotations;
        open.is_in_bound.then_some(Barrier::Bound).or(is_quoted.then_some(Barrier::Quotation))
    }

    fn note(&mut self, id: Id, word: String, role: Role, rust: Option<H::Rust>) {
        let is_item = crate::looks_defined(&word)
            || word.contains("::")
            || self.host.shape(&word, false).is_constant();
        let (place, is_quoted) = (self.ast.place(id).clone(), self.quotations > 0);
        self.free.push(Use { id, word, place, role, may_vary: !is_item, is_quoted, rust });
    }

    /// Notes a use of every binder spelt `word`. Only the compiler knows what Rust code refers to.
    fn mark(&mut self, word: &str) {
        for open in self.open.iter_mut().filter(|_| H::IS_RUST) {
            open.is_used |= open.spelling == word;
        }
    }
}
