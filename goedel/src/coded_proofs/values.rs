//! Between syntax and the values of its codes, with one table for a whole proof.

use hf_core::model::Set;
use hf_core::support::deep;
use hf_core::syntax::{DbFm, DbFmView, DbTm, DbTmView};
use hf_core::{Error, Fm, Name, Result, Tm};
use rustc_hash::FxHashMap;

use crate::shadow::Code;

#[derive(Default)]
pub struct Encoder {
    terms: FxHashMap<DbTm, Set>,
    formulas: FxHashMap<DbFm, Set>,
}

impl Encoder {
    /// ⟦⌈a⌉⟧. The free names of `a` must be small enough to quote.
    pub fn formula(&mut self, a: DbFm) -> Set {
        if let Some(&known) = self.formulas.get(&a) {
            return known;
        }
        let code = deep(|| match a.view() {
            DbFmView::Mem(t, u) => Code::Mem(self.term(t), self.term(u)),
            DbFmView::Eq(t, u) => Code::Eq(self.term(t), self.term(u)),
            DbFmView::Disj(b, c) => Code::Disj(self.formula(b), self.formula(c)),
            DbFmView::Neg(b) => Code::Neg(self.formula(b)),
            DbFmView::Ex(b) => Code::Ex(self.formula(b)),
        });
        *self.formulas.entry(a).or_insert(code.set())
    }

    fn term(&mut self, t: DbTm) -> Set {
        if let Some(&known) = self.terms.get(&t) {
            return known;
        }
        let code = deep(|| match t.view() {
            DbTmView::Zero => Code::Zero,
            DbTmView::Var(x) => Code::Var(x.number().expect("the name can be quoted") as usize),
            DbTmView::Ind(k) => Code::Ind(k as usize),
            DbTmView::Eats(a, b) => Code::Eats(self.term(a), self.term(b)),
        });
        *self.terms.entry(t).or_insert(code.set())
    }
}

#[derive(Default)]
pub struct Decoder {
    terms: FxHashMap<Set, DbTm>,
    formulas: FxHashMap<Set, DbFm>,
}

impl Decoder {
    pub fn formula(&mut self, x: Set) -> Result<Fm> {
        self.db_formula(x).and_then(DbFm::to_fm).ok_or_else(|| no_code(x, "formula"))
    }

    pub fn term(&mut self, x: Set) -> Result<Tm> {
        self.db_term(x).and_then(DbTm::to_tm).ok_or_else(|| no_code(x, "term"))
    }

    fn db_formula(&mut self, x: Set) -> Option<DbFm> {
        if let Some(&known) = self.formulas.get(&x) {
            return Some(known);
        }
        let view = deep(|| match Code::of(x)? {
            Code::Mem(t, u) => Some(DbFmView::Mem(self.db_term(t)?, self.db_term(u)?)),
            Code::Eq(t, u) => Some(DbFmView::Eq(self.db_term(t)?, self.db_term(u)?)),
            Code::Disj(a, b) => Some(DbFmView::Disj(self.db_formula(a)?, self.db_formula(b)?)),
            Code::Neg(a) => self.db_formula(a).map(DbFmView::Neg),
            Code::Ex(a) => self.db_formula(a).map(DbFmView::Ex),
            _ => None,
        })?;
        Some(*self.formulas.entry(x).or_insert(DbFm::new(view)))
    }

    fn db_term(&mut self, x: Set) -> Option<DbTm> {
        if let Some(&known) = self.terms.get(&x) {
            return Some(known);
        }
        let view = deep(|| match Code::of(x)? {
            Code::Zero => Some(DbTmView::Zero),
            Code::Var(n) => Some(DbTmView::Var(Name::nth(n as u64))),
            Code::Ind(k) => k.try_into().ok().map(DbTmView::Ind),
            Code::Eats(t, u) => Some(DbTmView::Eats(self.db_term(t)?, self.db_term(u)?)),
            _ => None,
        })?;
        Some(*self.terms.entry(x).or_insert(DbTm::new(view)))
    }
}

fn no_code(x: Set, sort: &str) -> Error {
    Error::Refused(format!("{x} is not the code of a {sort}"))
}
