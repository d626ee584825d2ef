//! From words to the entries of a table.
//!
//! A word is a variable or a fact that is in scope, or else it gets a new entry, which the host must
//! fill. One that is used after its block has ended is a fault: whoever looks up the other words
//! could only say that there is no such thing.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::notation::sort_of;
use super::{
    Block, Checked, Code, Faults, Host, Linked, Local, Meaning, Mention, Needs, Notation, Part,
    Purpose, Role, Script, Sequent, Shape, Use,
};
use crate::script::{self, Formula, Reference};
use crate::{Ast, Id, Node, Sort};

/// What is around a script.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    /// Items only.
    Item,
    /// The variables of a Rust function too.
    Expression,
}

/// The words in scope, and the table so far.
pub struct Linker<'h, H: Host> {
    pub(super) host: &'h H,
    context: Context,
    /// The meanings of each word, newest last, each with its hygiene.
    open: HashMap<String, Vec<(Local<H>, String)>>,
    /// The words, in the order of their declaration.
    order: Vec<String>,
    /// What each word last was in a block that has ended.
    ended: HashMap<String, Meaning<H>>,
    entries: usize,
    mentions: Vec<Mention<H>>,
    /// The entry that all mentions of a word share, by its hygiene and their purpose.
    shared: HashMap<(String, String, Purpose), usize>,
    cited: HashSet<usize>,
    /// Those of the present step.
    pub(super) needs: Needs<H>,
    pub(super) faults: Faults<H::Place>,
}

impl<'h, H: Host> Linker<'h, H> {
    /// Nothing is in scope yet.
    pub fn new(host: &'h H, context: Context) -> Self {
        let (open, order, ended, mentions, shared, cited, needs, faults) = Default::default();
        Self {
            host,
            context,
            open,
            order,
            ended,
            entries: 0,
            mentions,
            shared,
            cited,
            needs,
            faults,
        }
    }

    /// The script, unless a fault has been found.
    pub(super) fn finish<T>(self, tree: T, block: Block<H>) -> Checked<H, Script<H, T>> {
        let Self { mentions, cited, faults, .. } = self;
        faults.finish().map(|()| Script { tree, block, mentions, cited })
    }

    /// A script of one step, which `link` makes.
    pub fn single<T>(mut self, link: impl FnOnce(&mut Self) -> T) -> Checked<H, Script<H, T>> {
        let tree = link(&mut self);
        let steps = vec![self.take_needs()];
        self.finish(tree, Block { locals: Vec::new(), steps })
    }

    /// Ends the present step.
    pub(super) fn take_needs(&mut self) -> Needs<H> {
        std::mem::take(&mut self.needs)
    }

    fn new_entry(&mut self) -> usize {
        self.entries += 1;
        self.entries - 1
    }

    fn mention(&mut self, word: &str, place: &H::Place, purpose: Purpose) -> usize {
        let new = self.entries;
        let entry =
            *self.shared.entry((word.to_owned(), H::hygiene(place), purpose)).or_insert(new);
        self.entries += usize::from(entry == new);
        self.mentions.push(Mention { entry, word: word.to_owned(), place: place.clone(), purpose });
        entry
    }
}

/// # Scopes
impl<H: Host> Linker<'_, H> {
    fn bind(&mut self, spelling: &str, local: Local<H>) -> Local<H> {
        let hygiene = H::hygiene(&H::place(&local.word));
        self.open.entry(spelling.to_owned()).or_default().push((local.clone(), hygiene));
        self.order.push(spelling.to_owned());
        local
    }

    /// A new entry for `word`, which is not yet in scope.
    pub(super) fn prepare(
        &mut self,
        word: &H::Word,
        meaning: Meaning<H>,
    ) -> (script::Local, Local<H>) {
        let entry = self.new_entry();
        let local = Local { word: word.clone(), meaning, reference: Reference::Entry(entry) };
        (script::Local { spelling: word.to_string(), entry }, local)
    }

    /// Brings it into scope.
    pub(super) fn admit(&mut self, local: &Local<H>) -> Local<H> {
        self.bind(&local.word.to_string(), local.clone())
    }

    /// Makes `word` something that has no entry of its own.
    pub(super) fn declare(&mut self, word: &H::Word, meaning: Meaning<H>) -> Local<H> {
        let reference = Reference::Spelt(word.to_string());
        self.admit(&Local { word: word.clone(), meaning, reference })
    }

    /// Makes each of these words the name that it spells, unless it is in scope.
    pub(super) fn declare_names<'a>(
        &mut self,
        uses: impl IntoIterator<Item = &'a Use<H>>,
    ) -> Vec<Local<H>>
    where
        H: 'a,
    {
        let mut new = Vec::new();
        for Use { word: spelling, place, .. } in uses {
            if self.find(spelling, place).is_none() {
                let (word, reference) =
                    (H::word(spelling, place), Reference::Spelt(spelling.clone()));
                new.push(
                    self.bind(spelling, Local { word, meaning: Meaning::Variable, reference }),
                );
            }
        }
        new
    }

    /// Makes `name` what is being defined. This comes before anything else.
    pub(super) fn declare_own(&mut self, name: &H::Word, shape: Shape) {
        let (_, own) = self.prepare(name, Meaning::Own(shape));
        self.admit(&own);
    }

    /// Runs `read`, and then forgets all that was declared meanwhile.
    pub(super) fn scoped<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.depth();
        let result = crate::deep(|| read(self));
        self.unwind(outer);
        result
    }

    pub(super) fn depth(&self) -> usize {
        self.order.len()
    }

    pub(super) fn unwind(&mut self, depth: usize) {
        for word in self.order.drain(depth..).rev() {
            let last = self.open.get_mut(&word).and_then(Vec::pop);
            self.ended.extend(last.map(|(local, _)| (word, local.meaning)));
        }
    }

    pub(super) fn find(&self, word: &str, place: &H::Place) -> Option<&Local<H>> {
        let is_meant = |(local, hygiene): &&(Local<H>, String)| {
            matches!(local.meaning, Meaning::Rust) || *hygiene == H::hygiene(place)
        };
        self.open.get(word)?.iter().rfind(is_meant).map(|(local, _)| local)
    }

    /// What `word` is in the script, or `None` if the host must say.
    fn own_meaning(&mut self, word: &str, place: &H::Place) -> Option<Local<H>> {
        let found = self.find(word, place).cloned();
        let is_rusts = found.as_ref().is_some_and(|local| matches!(local.meaning, Meaning::Rust));
        self.needs.has_rust |= is_rusts;
        found.filter(|_| !is_rusts)
    }

    /// What `word` was in a block that has ended, if it can be nothing else now.
    fn escaped(&self, word: &str) -> Option<&Meaning<H>> {
        let is_closed =
            self.context == Context::Item && self.open.get(word).is_none_or(Vec::is_empty);
        let is_item = !matches!(self.host.shape(word, false), Shape::Missing | Shape::Unknown);
        self.ended.get(word).filter(|_| is_closed && !is_item)
    }
}

/// # Terms and formulas
impl<H: Host> Linker<'_, H> {
    /// Links a term or formula of the present step.
    pub fn formula(&mut self, notation: &Rc<Notation<H>>) -> Formula {
        let (ast, mut locals) = (&notation.ast, HashMap::new());
        let uses = HashMap::<Id, _>::from_iter(notation.free.iter().map(|it| (it.id, it)));
        let mut link = |id: Id| {
            Node::Rust(match (&ast[id], notation.bound.get(&id), uses.get(&id)) {
                (_, Some(&number), _) => Reference::Bound(number),
                (Node::Word(_), _, Some(found)) => {
                    let (reference, meaning) = self.word(found);
                    locals.extend(meaning.map(|meaning| (id, meaning)));
                    reference
                }
                (Node::Word(word), ..) if H::is_constant(word, ast.place(id)) => {
                    Reference::Entry(self.mention(word, ast.place(id), Purpose::Constant))
                }
                (Node::Rust(rust), ..) if notation.around.contains_key(&id) => {
                    self.braces(notation, id, rust)
                }
                // The parser made it, and then read that part in another way.
                (Node::Word(_) | Node::Rust(_), ..) => return Node::Numeral(0),
                (other, ..) => return other.without_leaves(),
            })
        };
        let formula = Ast::of_nodes(ast.ids().map(|id| (link(id), ())).collect(), ast.root());
        let linked =
            Linked { notation: notation.clone(), formula: formula.part(ast.root()), locals };
        self.needs.parts.push(Part::Notation(linked));
        formula
    }

    /// Links a sequent of the present step.
    pub fn sequent(&mut self, Sequent { hyps, concl }: &Sequent<H>) -> script::Sequent {
        let hyps = hyps.iter().map(|hyp| self.formula(&hyp.formula)).collect();
        script::Sequent { hyps, concl: self.formula(concl) }
    }

    /// The sort of a term or formula, as far as it is known.
    pub(super) fn sort(&self, Notation { ast, .. }: &Notation<H>) -> Sort {
        let (head, _) = ast.head(ast.root());
        match ast.word(head).and_then(|word| self.find(word, ast.place(head))) {
            Some(Local { meaning: Meaning::Variable, .. }) => Sort::Term,
            Some(Local { meaning: Meaning::Named(sort, _), .. }) => *sort,
            _ => sort_of(self.host, ast, ast.root()),
        }
    }

    fn word(
        &mut self,
        found @ Use { word, place, role, .. }: &Use<H>,
    ) -> (Reference, Option<Meaning<H>>) {
        // No Rust variable has a prime.
        let is_primed = H::IS_RUST && word.contains('\'');
        if let Some(Local { meaning, reference, .. }) = self.own_meaning(word, place) {
            self.faults.keep(meaning.check_use(word, place, *role));
            return (reference, Some(meaning));
        }
        if is_primed || self.is_bare_name(found) {
            self.faults.keep(Meaning::<H>::Variable.check_use(word, place, *role));
            return (Reference::Spelt(word.clone()), Some(Meaning::Variable));
        }
        if found.needs_binding() && matches!(self.escaped(word), Some(Meaning::Variable)) {
            let advice = "`obtain` it before that block, or quantify it here";
            let message =
                format!("the variable `{word}` escapes the block that introduced it: {advice}");
            self.faults.push(place, message);
        }
        let shape = self.host.shape(word, matches!(role, Role::Head(..)));
        shape.misuse(word, *role).into_iter().for_each(|message| self.faults.push(place, message));
        (Reference::Entry(self.mention(word, place, Purpose::Notation(*role))), None)
    }

    /// Whether it is the `i` of `quot i`, where nothing is called so.
    fn is_bare_name(&self, found @ Use { word, place, .. }: &Use<H>) -> bool {
        found.is_code_of_name()
            && self.context == Context::Item
            && self.find(word, place).is_none()
            && !self.host.may_be_item(word, place)
    }

    fn braces(&mut self, notation: &Notation<H>, id: Id, rust: &H::Rust) -> Reference {
        let (ast, place) = (&notation.ast, notation.ast.place(id));
        if H::IS_RUST {
            self.needs.has_rust |= H::path(rust).is_none_or(|path| !path.contains("::"));
            return Reference::Entry(self.new_entry());
        }
        let words = self.host.words(rust);
        if !ast.ids().any(|whole| matches!(ast[whole], Node::Pseudo(_, kept) if kept == Some(id))) {
            return Reference::Entry(self.mention(&words.concat(), place, Purpose::Constant));
        }
        let kept = |word: &String| {
            let binder = notation.around[&id].iter().rfind(|binder| binder.spelling == *word);
            match (binder, self.find(word, place)) {
                (Some(binder), _) => Reference::Bound(binder.number),
                (_, Some(local)) => local.reference.clone(),
                _ => Reference::Spelt(word.clone()),
            }
        };
        Reference::List(words.iter().filter(|word| !word.is_empty()).map(kept).collect())
    }
}

impl<H: Host> Meaning<H> {
    fn check_use(&self, word: &str, place: &H::Place, role: Role) -> Checked<H, ()> {
        let is_term = matches!(role, Role::Operand(Sort::Term | Sort::Either) | Role::Kept);
        let message = match (self, role) {
            (Self::Variable, _) if is_term || role == Role::Name => None,
            (Self::Variable, _) => Some(format!(
                "`{word}` is a variable, and so a term: relate it with `IN` or `EQ`, or rename it"
            )),
            (Self::Named(..), Role::Operand(Sort::Either) | Role::Kept) => None,
            (Self::Named(sort, _), Role::Operand(wanted)) => {
                (![wanted, Sort::Either].contains(sort)).then(|| wanted.mismatch().to_owned())
            }
            (Self::Named(..), _) => {
                Some(format!("`{word}` is what `let` has named, and so no variable or predicate"))
            }
            (Self::Fact, _) => Some(format!("`{word}` is a fact here, so it can only be cited")),
            (Self::Own(shape), _) => shape.misuse(word, role),
            (Self::Rust, _) => None,
        };
        message.map_or(Ok(()), |message| Err(Faults::at(place, message)))
    }
}

/// # The rest of a step
impl<H: Host> Linker<'_, H> {
    /// The entry for what is cited.
    pub(super) fn citation(&mut self, cited: Code<H>) -> usize {
        let word = cited.word.as_ref().map_or_else(|| cited.text.clone(), ToString::to_string);
        let place = cited.place.clone();
        let message = match self.own_meaning(&word, &place) {
            Some(Local { meaning: Meaning::Fact, reference: Reference::Entry(entry), .. }) => {
                self.cited.insert(entry);
                return entry;
            }
            Some(_) => Some(format!(
                "`{word}` is no fact here: cite a label, a theorem, or a predicate to unfold"
            )),
            None if matches!(self.escaped(&word), Some(Meaning::Fact)) => Some(format!(
                "the fact `{word}` holds only in the block that states it: \
                 state it before that block, or move this step inside"
            )),
            None => (!self.host.shape(&word, false).can_be_cited()).then(|| {
                format!(
                    "`{word}` cannot be cited: cite a label, a theorem, a predicate or a function"
                )
            }),
        };
        message.into_iter().for_each(|message| self.faults.push(&place, message));
        self.outside(&word, cited, Purpose::Citation, Part::Citation)
    }

    /// The entry for a method.
    pub(super) fn method(&mut self, method: Code<H>) -> usize {
        let word = method.word.as_ref().map_or_else(|| method.text.clone(), ToString::to_string);
        self.own_meaning(&word, &method.place);
        self.outside(&word, method, Purpose::Method, Part::Method)
    }

    fn outside(
        &mut self,
        word: &str,
        code: Code<H>,
        purpose: Purpose,
        part: fn(usize, Code<H>) -> Part<H>,
    ) -> usize {
        let is_named = code.word.is_some() || !H::IS_RUST;
        let entry =
            if is_named { self.mention(word, &code.place, purpose) } else { self.new_entry() };
        self.needs.has_rust |= !code.is_path;
        self.needs.parts.push(part(entry, code));
        entry
    }

    /// The variable that an induction names.
    pub(super) fn variable(&mut self, x: &H::Word) -> Reference {
        let (word, place) = (x.to_string(), H::place(x));
        let found = Use {
            id: Id(0),
            may_vary: !crate::looks_defined(&word),
            word,
            place,
            role: Role::Name,
            is_quoted: false,
            rust: None,
        };
        let (reference, meaning) = self.word(&found);
        if let (Reference::Entry(entry), None) = (&reference, meaning) {
            self.needs.parts.push(Part::Variable(*entry, x.clone()));
        }
        reference
    }
}
