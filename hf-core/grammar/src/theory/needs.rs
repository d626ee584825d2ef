//! What a script needs of its host, step by step.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::rc::Rc;

use super::{Code, Host, Notation, Role, Shape};
use crate::script::{Formula, Reference};
use crate::{Id, Sort, deep};

/// A tree, and what its table needs.
pub struct Script<H: Host, T> {
    /// What the interpreter runs.
    pub tree: T,
    /// What each of its parts needs of Rust.
    pub block: Block<H>,
    /// The entries that the host must fill.
    pub mentions: Vec<Mention<H>>,
    /// The entries of the facts that the tree cites.
    pub cited: HashSet<usize>,
}

/// A word or path that a script does not declare, or what it has in braces.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Mention<H: Host> {
    pub entry: usize,
    pub word: String,
    pub place: H::Place,
    pub purpose: Purpose,
}

/// What a mention must be.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// Part of a term or formula.
    Notation(Role),
    /// A parameter of a family, or a truth value.
    Constant,
    /// Something to cite.
    Citation,
    /// A method.
    Method,
}

/// What some steps need, one after another. A declaration has a step for each of its statements.
pub struct Block<H: Host> {
    /// What is in scope from the start.
    pub locals: Vec<Local<H>>,
    /// One for each step of the tree.
    pub steps: Vec<Needs<H>>,
}

/// What one step needs.
pub struct Needs<H: Host> {
    /// The variables that only its formulas can have.
    pub before: Vec<Local<H>>,
    /// The parts that have entries.
    pub parts: Vec<Part<H>>,
    /// Whether one of those has Rust code, or what that has declared.
    pub has_rust: bool,
    /// The Rust code that is the step.
    pub code: Option<Code<H>>,
    /// Its own proof.
    pub inner: Option<Block<H>>,
    /// What the steps after it can use.
    pub after: Vec<Local<H>>,
}

impl<H: Host> Default for Needs<H> {
    fn default() -> Self {
        let (before, parts, after) = Default::default();
        Self { before, parts, has_rust: false, code: None, inner: None, after }
    }
}

/// Something in a step, with its entry if it has just one.
pub enum Part<H: Host> {
    /// A term or formula.
    Notation(Linked<H>),
    /// What is cited.
    Citation(usize, Code<H>),
    /// A method.
    Method(usize, Code<H>),
    /// A variable of the Rust around the proof.
    Variable(usize, H::Word),
}

/// A term or formula, before and after it is linked. A node has the same [`Id`] in both.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Linked<H: Host> {
    pub notation: Rc<Notation<H>>,
    pub formula: Formula,
    /// What each word is that the script itself declares.
    pub locals: HashMap<Id, Meaning<H>>,
}

/// A variable or a fact.
pub struct Local<H: Host> {
    /// Its name.
    pub word: H::Word,
    /// What it is.
    pub meaning: Meaning<H>,
    /// What stands for it in the tree.
    pub reference: Reference,
}

/// What a script has declared a word to be.
pub enum Meaning<H: Host> {
    /// A variable of the logic.
    Variable,
    /// What `let` has named: something of this sort, which was written so.
    Named(Sort, Option<Rc<Notation<H>>>),
    /// A label.
    Fact,
    /// What is being defined by recursion.
    Own(Shape),
    /// Something in Rust, which is left to the compiler.
    Rust,
}

impl<H: Host> Clone for Meaning<H> {
    fn clone(&self) -> Self {
        match self {
            Self::Variable => Self::Variable,
            Self::Named(sort, value) => Self::Named(*sort, value.clone()),
            Self::Fact => Self::Fact,
            Self::Own(shape) => Self::Own(*shape),
            Self::Rust => Self::Rust,
        }
    }
}

impl<H: Host> Clone for Local<H> {
    fn clone(&self) -> Self {
        let Self { word, meaning, reference } = self;
        Self { word: word.clone(), meaning: meaning.clone(), reference: reference.clone() }
    }
}

impl<H: Host, T> Script<H, T> {
    /// Whether it is a label that the tree never cites.
    pub fn is_uncited(&self, local: &Local<H>) -> bool {
        let is_cited =
            matches!(local.reference, Reference::Entry(entry) if self.cited.contains(&entry));
        matches!(local.meaning, Meaning::Fact) && !is_cited
    }
}

impl<H: Host> Block<H> {
    /// Visits its steps and theirs, in order.
    pub fn for_each_step<'a>(&'a self, visit: &mut dyn FnMut(&'a Needs<H>)) {
        for step in &self.steps {
            visit(step);
            step.inner.iter().for_each(|inner| deep(|| inner.for_each_step(visit)));
        }
    }

    /// All that it declares, at any depth. Those that it starts with come first.
    pub fn locals(&self) -> Vec<&Local<H>> {
        let mut all = Vec::from_iter(&self.locals);
        self.for_each_step(&mut |step| {
            all.extend(step.inner.iter().flat_map(|inner| &inner.locals).chain(&step.after));
        });
        all
    }

    /// The variables that its steps declare, and then its other locals, with spaces between.
    pub fn words(&self) -> [String; 2] {
        let mut words = [BTreeSet::new(), BTreeSet::new()];
        for (n, local) in self.locals().into_iter().enumerate() {
            let is_other = n < self.locals.len() || matches!(local.meaning, Meaning::Fact);
            words[usize::from(is_other)].insert(local.word.to_string());
        }
        words.map(|words| Vec::from_iter(words).join(" "))
    }
}
