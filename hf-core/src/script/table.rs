//! What a script refers to, and the terms and formulas that it then has.

use std::cell::RefCell;

use hf_grammar::script::{self, Formula, Reference};
use hf_grammar::{Id, Sort};

use super::Value;
use crate::notation::Expression;
use crate::notation::elaborate::elaborate;
use crate::proof::Sequent;
use crate::pseudo::PseudoTm;
use crate::syntax::{Binder, Fm, Name, Node, Tm};
use crate::{Error, Result};

/// The entries that have been filled.
#[derive(Default)]
pub struct Table<'a> {
    values: RefCell<Vec<Option<Value<'a>>>>,
    /// The names of the binders that Rust code has had to see, by their numbers.
    loans: RefCell<Vec<(usize, Binder)>>,
    source: Source,
}

/// Where the formulas were written.
#[derive(Clone, Copy, Default, PartialEq)]
enum Source {
    /// In the program, which may be as large as it likes.
    #[default]
    Program,
    File,
    Text,
}

impl<'a> Table<'a> {
    /// An empty one, for the script of a macro.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same, for a theory file that is read at run time.
    pub fn of_file() -> Self {
        Self { source: Source::File, ..Self::new() }
    }

    /// What text has, in which every word is looked up.
    pub(crate) fn of_text() -> Self {
        Self { source: Source::Text, ..Self::new() }
    }

    pub(crate) fn is_of_text(&self) -> bool {
        self.source == Source::Text
    }

    /// Whether a formula is held to [`MAX_EXPANSION`](crate::notation::limits::MAX_EXPANSION).
    pub(crate) fn is_limited(&self) -> bool {
        self.source != Source::Program
    }

    /// Fills an entry.
    pub fn set(&self, entry: usize, value: Value<'a>) {
        let mut values = self.values.borrow_mut();
        if values.len() <= entry {
            values.resize((entry + 1).max(8), None);
        }
        values[entry] = Some(value);
    }

    pub(crate) fn get(&self, entry: usize) -> Result<Value<'a>> {
        let value = self.values.borrow().get(entry).cloned().flatten();
        value.ok_or_else(|| Error::Refused("this has no value here".into()))
    }

    /// The name that a formula's nth binder has from now on.
    pub fn open(&self, n: usize) -> Name {
        self.loan(n)
            .unwrap_or_else(|| self.loans.borrow_mut().push_mut((n, Binder::fresh())).1.name())
    }

    pub(crate) fn loan(&self, n: usize) -> Option<Name> {
        self.loans.borrow().iter().find(|loan| loan.0 == n).map(|(_, binder)| binder.name())
    }

    pub(crate) fn resolve(&self, reference: &Reference) -> Result<Value<'a>> {
        match reference {
            Reference::Entry(entry) => self.get(*entry),
            Reference::Bound(n) => Ok(Value::Name(self.open(*n))),
            Reference::Spelt(spelling) => Ok(Value::Name(Name::new(spelling)?)),
            Reference::List(_) | Reference::Braces(_) => {
                Err(Error::Refused("expected a name".into()))
            }
        }
    }

    /// Runs `work` on a copy that has one more entry, which need not live as long.
    pub(crate) fn with<T>(
        &self,
        entry: usize,
        value: Value<'_>,
        work: impl FnOnce(&Table<'_>) -> T,
    ) -> T {
        let values: Vec<Option<Value<'_>>> = self.values.borrow().clone();
        let copy = Table { values: values.into(), loans: self.loans.take().into(), ..Table::new() };
        copy.set(entry, value);
        let result = work(&copy);
        self.loans.replace(copy.loans.take());
        result
    }
}

/// # Meanings
impl Table<'_> {
    /// That of a formula.
    pub fn formula(&self, tree: &Formula) -> Result<Fm> {
        self.meaning(tree, tree.root(), Sort::Formula, Node::to_fm)
    }

    /// That of a real term.
    pub fn term(&self, tree: &Formula) -> Result<Tm> {
        self.meaning(tree, tree.root(), Sort::Term, Node::to_tm)
    }

    /// That of the pseudo-term at `id`.
    pub fn pseudo_term(&self, tree: &Formula, id: Id) -> Result<PseudoTm> {
        self.meaning(tree, id, Sort::Term, |node| Some(PseudoTm(node)))
    }

    /// That of a real term or a formula.
    pub fn expression(&self, tree: &Formula) -> Result<Expression> {
        self.meaning(tree, tree.root(), Sort::Either, |node| {
            node.to_tm().map(Expression::Term).or(node.to_fm().map(Expression::Formula))
        })
    }

    /// That of a pseudo-term or a formula.
    pub(crate) fn value(&self, tree: &Formula) -> Result<Value<'static>> {
        self.meaning(tree, tree.root(), Sort::Either, |node| Some(Value::of_node(node)))
    }

    /// That of a sequent.
    pub fn sequent(&self, script::Sequent { hyps, concl }: &script::Sequent) -> Result<Sequent> {
        let hyps = hyps.iter().map(|hyp| self.formula(hyp)).collect::<Result<_>>()?;
        Ok(Sequent { hyps, concl: self.formula(concl)? })
    }

    fn meaning<T>(
        &self,
        tree: &Formula,
        id: Id,
        sort: Sort,
        check: fn(Node) -> Option<T>,
    ) -> Result<T> {
        elaborate(tree, self, id, sort, check).map_err(|fault| *fault.cause)
    }
}
