//! The kernel's terms and formulas, as expressions.

use hf_core::parts::{Leaf, Part, View};
use hf_core::support::deep;
use hf_core::{Definition, Name};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Converter;
use crate::error::Result;
use crate::machine::{Expr, Sort, TermId, Variables, Visibility};
use crate::specification::parser::Vocabulary;

/// A term that keeps more parts waiting gets a definition, since the checker has room for only 256.
const MOST_WAITING: usize = 100;

/// What the calculus declares.
#[derive(Clone, Copy)]
pub struct Symbols {
    pub term: Sort,
    pub formula: Sort,
    pub scope: Sort,
    pub zero: TermId,
    pub eats: TermId,
    pub succ: TermId,
    pub pair: TermId,
    pub mem: TermId,
    pub eq: TermId,
    pub or: TermId,
    pub neg: TermId,
    pub ex: TermId,
}

impl Symbols {
    pub fn new(vocabulary: &Vocabulary) -> Result<Self> {
        Ok(Self {
            term: vocabulary.sort("tm")?,
            formula: vocabulary.sort("fm")?,
            scope: vocabulary.sort("scope")?,
            zero: vocabulary.term("Zero")?,
            eats: vocabulary.term("Eats")?,
            succ: vocabulary.term("SUCC")?,
            pair: vocabulary.term("HPair")?,
            mem: vocabulary.term("Mem")?,
            eq: vocabulary.term("Eq")?,
            or: vocabulary.term("Disj")?,
            neg: vocabulary.term("Neg")?,
            ex: vocabulary.term("Ex")?,
        })
    }
}

/// The connectives that are not primitive.
pub fn connectives(vocabulary: &Vocabulary) -> Result<Vec<TermId>> {
    ["Imp", "Conj", "Iff", "All", "All2", "Fls"]
        .into_iter()
        .map(|name| vocabulary.term(name))
        .collect()
}

/// What the variables stand for in one declaration. A name that is not listed stands for `Zero`.
#[derive(Default)]
pub struct Reading {
    pub names: FxHashMap<Name, Expr>,
    /// The value of each loose index, innermost last.
    pub open: Vec<Expr>,
    known: FxHashMap<(Part, SmallVec<[Expr; 4]>), Expr>,
}

impl Reading {
    pub fn new(names: &[Name], values: impl IntoIterator<Item = Expr>) -> Self {
        Self { names: names.iter().copied().zip(values).collect(), ..Self::default() }
    }
}

impl Converter {
    /// A new argument for any term that has none of the declaration's bound variables.
    pub(super) fn any_term(&mut self) -> Expr {
        self.machine.arena.argument(self.symbols.term, Variables::default())
    }

    /// A reading in which each of these names is a new argument.
    pub(super) fn general_reading(&mut self, names: &[Name]) -> Reading {
        Reading::new(names, names.iter().map(|_| self.any_term()))
    }

    pub(super) fn zero(&mut self) -> Expr {
        self.machine.arena.term(self.symbols.zero, &[])
    }

    pub(super) fn or(&mut self, a: Expr, b: Expr) -> Expr {
        self.machine.arena.term(self.symbols.or, &[a, b])
    }

    pub(super) fn neg(&mut self, a: Expr) -> Expr {
        self.machine.arena.term(self.symbols.neg, &[a])
    }

    pub(super) fn imp(&mut self, a: Expr, b: Expr) -> Expr {
        let denial = self.neg(a);
        self.or(denial, b)
    }

    pub(super) fn translate(
        &mut self,
        reading: &mut Reading,
        part: impl Into<Part>,
    ) -> Result<Expr> {
        let part = part.into();
        if part.is_ground() && part.is_term() {
            return self.shorthand(part, 0).map(|constant| self.machine.arena.term(constant, &[]));
        }
        let key = (part, reading.open[reading.open.len() - part.loose()..].into());
        if let Some(&known) = reading.known.get(&key) {
            return Ok(known);
        }
        self.machine.check_size()?;
        let mut e = deep(|| self.translate_parts(reading, part))?;
        if self.machine.arena.waiting(e) > MOST_WAITING && part.is_term() {
            e = self.shortened(reading, part)?.unwrap_or(e);
        }
        reading.known.insert(key, e);
        Ok(e)
    }

    pub(super) fn translate_all<T: Into<Part>>(
        &mut self,
        reading: &mut Reading,
        parts: impl IntoIterator<Item = T>,
    ) -> Result<SmallVec<[Expr; 4]>> {
        parts.into_iter().map(|part| self.translate(reading, part)).collect()
    }

    fn translate_parts(&mut self, reading: &mut Reading, part: Part) -> Result<Expr> {
        let symbols = self.symbols;
        let (head, parts): (TermId, &[Part]) = match &part.view() {
            &View::Leaf(leaf) => return Ok(self.value(reading, leaf)),
            View::Zero => (symbols.zero, &[]),
            &View::Succ(t) => (symbols.succ, &[t]),
            &View::Pair(t, u) => (symbols.pair, &[t, u]),
            &View::Eats(t, u) => (symbols.eats, &[t, u]),
            &View::Mem(t, u) => (symbols.mem, &[t, u]),
            &View::Eq(t, u) => (symbols.eq, &[t, u]),
            &View::Or(a, b) => (symbols.or, &[a, b]),
            &View::Neg(a) => (symbols.neg, &[a]),
            View::Pred(p, args) => (self.predicate(*p)?, &args.clone()),
            &View::Imp(a, b) => {
                let (a, b) = (self.translate(reading, a)?, self.translate(reading, b)?);
                return Ok(self.imp(a, b));
            }
            &View::Ex(body) => {
                let x = self.machine.arena.variable(self.heights.binder(body)?);
                reading.open.push(x);
                let body = self.translate(reading, body)?;
                reading.open.pop();
                return Ok(self.machine.arena.term(symbols.ex, &[x, body]));
            }
        };
        let args = self.translate_all(reading, parts.iter().copied())?;
        Ok(self.machine.arena.term(head, &args))
    }

    fn value(&mut self, reading: &Reading, leaf: Leaf) -> Expr {
        match leaf {
            Leaf::Name(x) => reading.names.get(&x).copied().unwrap_or_else(|| self.zero()),
            Leaf::Index(k) => reading.open[reading.open.len() - 1 - k as usize],
        }
    }

    /// A definition applied to the variables of `t`, unless there are too many for that to help.
    fn shortened(&mut self, reading: &Reading, t: Part) -> Result<Option<Expr>> {
        let args = Vec::from_iter(t.leaves().into_iter().map(|leaf| self.value(reading, leaf)));
        let is_narrow = args.len() <= MOST_WAITING / 2;
        let Some(standard) = is_narrow.then(|| t.with_standard_names()).flatten() else {
            return Ok(None);
        };
        let shorthand = self.shorthand(standard.into(), args.len())?;
        Ok(Some(self.machine.arena.term(shorthand, &args)))
    }

    /// The definition for a term whose variables are the first few names.
    fn shorthand(&mut self, t: Part, arity: usize) -> Result<TermId> {
        if let Some(&known) = self.shorthands.get(&t) {
            return Ok(known);
        }
        let shorthand = self.apart(|this| {
            let mut reading =
                this.general_reading(&Vec::from_iter((0..).map(Name::nth).take(arity)));
            let body = this.translate_parts(&mut reading, t)?;
            this.machine.add_definition(Visibility::Local, body)
        })?;
        self.shorthands.insert(t, shorthand);
        Ok(shorthand)
    }

    fn predicate(&mut self, p: Definition) -> Result<TermId> {
        if let Some(&known) = self.predicates.get(&p) {
            return Ok(known);
        }
        let predicate = self.apart(|this| {
            let mut reading = this.general_reading(p.params());
            let body = this.translate(&mut reading, p.body())?;
            this.machine.add_definition(Visibility::Local, body)
        })?;
        self.predicates.insert(p, predicate);
        Ok(predicate)
    }
}
