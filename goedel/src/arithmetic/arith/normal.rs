//! Normal forms of expressions, with the derivations that they are what the expressions give.
//!
//! A polynomial is `plus t₁ (… (plus tₙ (leaf 0)))`, with its terms in the order of their
//! monomials. A term is `times (leaf k) m`, for a positive numeral k. A monomial is
//! `times (leaf x₁) (… (times (leaf xₙ) (leaf 1)))`, with its leaves in order.

use std::cmp::Ordering;

use hf_core::coding::htuple;
use hf_core::proof::Theorem;
use hf_core::support::deep;
use hf_core::{Error, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::expressions::*;
use crate::arithmetic::numerals::{product, sum};

/// `Plus` or `Times`, and its laws.
pub struct Operation {
    /// The n of its tag `HTuple n`, and its unit.
    tag: usize,
    unit: usize,
    cong: &'static Theorem,
    drop_unit: &'static Theorem,
    pad: &'static Theorem,
    comm: &'static Theorem,
    assoc: &'static Theorem,
    gather: &'static Theorem,
}

pub static PLUS: Operation = Operation {
    tag: 1,
    unit: 0,
    cong: &Plus_cong,
    drop_unit: &Plus_unit,
    pad: &Plus_pad,
    comm: &Plus_comm,
    assoc: &Plus_assoc,
    gather: &Plus_gather,
};

pub static TIMES: Operation = Operation {
    tag: 2,
    unit: 1,
    cong: &Times_cong,
    drop_unit: &Times_unit,
    pad: &Times_pad,
    comm: &Times_comm,
    assoc: &Times_assoc,
    gather: &Times_gather,
};

pub fn constant(n: usize) -> Tm {
    leaf(Tm::ordinal(n))
}

pub fn as_leaf(e: Tm) -> Option<Tm> {
    e.as_pair().filter(|&(tag, _)| tag == htuple(0)).map(|(_, x)| x)
}

impl Operation {
    pub fn of(&self, a: Tm, b: Tm) -> Tm {
        Tm::pair(htuple(self.tag), Tm::pair(a, b))
    }

    pub fn parts(&self, e: Tm) -> Option<(Tm, Tm)> {
        e.as_pair().filter(|&(tag, _)| tag == htuple(self.tag))?.1.as_pair()
    }
}

/// `⊢ GivesP start e`, which grows a step at a time. It has no theorem until the first.
#[derive(Clone)]
pub struct Calculation {
    pub e: Tm,
    so_far: Option<Thm>,
}

impl Calculation {
    fn new(e: Tm) -> Self {
        Self { e, so_far: None }
    }

    pub fn thm(&self) -> Result<Thm> {
        self.so_far.clone().map_or_else(|| law(&GivesP_refl, self.e), Ok)
    }

    fn step(self, step: Thm) -> Result<Self> {
        let e = step.concl().as_pred().map_or(self.e, |(_, sides)| sides[1]);
        let so_far =
            self.so_far.map_or(Ok(step.clone()), |so_far| GivesP_trans.apply(&[&so_far, &step]))?;
        Ok(Self { e, so_far: Some(so_far) })
    }

    fn by(self, theorem: &Theorem) -> Result<Self> {
        let step = law(theorem, self.e)?;
        self.step(step)
    }

    fn then(self, next: impl FnOnce(Tm) -> Result<Self>) -> Result<Self> {
        match deep(|| next(self.e))?.so_far {
            Some(step) => self.step(step),
            None => Ok(self),
        }
    }

    /// Goes on in each part of the sum or product that has been reached.
    fn inside(
        self,
        operation: &Operation,
        both: impl FnOnce(Self, Self) -> Result<(Self, Self)>,
    ) -> Result<Self> {
        let (a, b) = operation
            .parts(self.e)
            .ok_or_else(|| Error::Refused("expected a sum or product".into()))?;
        match deep(|| both(Self::new(a), Self::new(b)))? {
            (Self { so_far: None, .. }, Self { so_far: None, .. }) => Ok(self),
            (a, b) => self.step(operation.cong.apply(&[&a.thm()?, &b.thm()?])?),
        }
    }

    /// From `a (b c)` to `b (a c)`.
    fn rotated(self, operation: &Operation) -> Result<Self> {
        let gathered = self.by(operation.gather)?;
        gathered.inside(operation, |ab, c| Ok((ab.by(operation.comm)?, c)))?.by(operation.assoc)
    }

    /// From `(a b) (c d)` to `(a c) (b d)`.
    fn interchanged(self, operation: &Operation) -> Result<Self> {
        self.by(operation.assoc)?
            .inside(operation, |a, rest| Ok((a, rest.rotated(operation)?)))?
            .by(operation.gather)
    }
}

/// The instance of a law `GivesP l r` that has `e` for l.
fn law(theorem: &Theorem, e: Tm) -> Result<Thm> {
    let (lemma, mut matcher) = (theorem.lemma()?, hf_core::Matcher::default());
    let fits = lemma.concl().as_pred().is_some_and(|(_, sides)| matcher.term(sides[0], e));
    if !fits {
        return Err(Error::Refused(format!("`{}` does not apply to `{e:.200}`", theorem.name())));
    }
    Ok(lemma.implication().subst(matcher.map()))
}

/// The normal forms so far.
#[derive(Default)]
pub struct Normaliser {
    known: FxHashMap<Tm, Calculation>,
    /// Which real terms are numerals, as far as that has been asked.
    numerals: FxHashMap<Tm, Option<usize>>,
}

impl Normaliser {
    fn numeral(&mut self, e: Tm) -> Option<usize> {
        let x = as_leaf(e)?;
        *self.numerals.entry(x).or_insert_with(|| x.as_ordinal())
    }

    pub fn normal(&mut self, e: Tm) -> Result<Calculation> {
        if let Some(known) = self.known.get(&e) {
            return Ok(known.clone());
        }
        let start = Calculation::new(e);
        let mut of_parts = |operation| {
            start.clone().inside(operation, |a, b| Ok((self.normal(a.e)?, self.normal(b.e)?)))
        };
        let done = if PLUS.parts(e).is_some() {
            of_parts(&PLUS)?.then(|e| self.merged(&PLUS, e))?
        } else if TIMES.parts(e).is_some() {
            of_parts(&TIMES)?.then(|e| self.multiplied(e))?
        } else {
            match self.numeral(e) {
                Some(0) => start,
                Some(_) => start.by(TIMES.pad)?.by(PLUS.pad)?,
                None => start.by(TIMES.pad)?.by(TIMES.pad)?.by(TIMES.comm)?.by(PLUS.pad)?,
            }
        };
        self.known.insert(e, done.clone());
        Ok(done)
    }

    /// The sum of two polynomials, or the product of two monomials.
    fn merged(&mut self, operation: &Operation, e: Tm) -> Result<Calculation> {
        let (start, unit) = (Calculation::new(e), constant(operation.unit));
        let Some((p, q)) = operation.parts(e) else { return Ok(start) };
        let (Some((a, _)), Some((b, _))) = (operation.parts(p), operation.parts(q)) else {
            return if p == unit { start } else { start.by(operation.comm)? }
                .by(operation.drop_unit);
        };
        let monomial = |term: Tm| TIMES.parts(term).map_or(term, |(_, monomial)| monomial);
        let is_sum = operation.tag == PLUS.tag;
        let moved = match if is_sum {
            monomial(a).cmp(&monomial(b))
        } else {
            a.cmp(&b).then(Ordering::Less)
        } {
            Ordering::Less => start.by(operation.assoc)?,
            Ordering::Greater => start.rotated(operation)?,
            Ordering::Equal => start.interchanged(&PLUS)?.inside(&PLUS, |alike, rest| {
                let collected = alike
                    .by(&Plus_Times)?
                    .inside(&TIMES, |kl, m| Ok((self.computed(&PLUS, kl)?, m)))?;
                Ok((collected, rest))
            })?,
        };
        moved.inside(operation, |first, rest| Ok((first, self.merged(operation, rest.e)?)))
    }

    /// The sum or product of two numerals.
    fn computed(&mut self, operation: &Operation, start: Calculation) -> Result<Calculation> {
        let numbers =
            operation.parts(start.e).and_then(|(k, l)| self.numeral(k).zip(self.numeral(l)));
        let (k, l) = numbers.ok_or_else(|| Error::Refused("expected two numerals".into()))?;
        match operation.tag == PLUS.tag {
            // The second operand is the one that costs.
            true if k < l => self.computed(operation, start.by(PLUS.comm)?),
            true => start.step(Plus_Leaf.apply(&[&sum(k, l)?])?),
            false if k < l => self.computed(operation, start.by(TIMES.comm)?),
            false => start.step(Times_Leaf.apply(&[&product(k, l)?])?),
        }
    }

    /// The product of two polynomials.
    fn multiplied(&mut self, e: Tm) -> Result<Calculation> {
        let start = Calculation::new(e);
        if TIMES.parts(e).is_some_and(|(p, _)| p == constant(0)) {
            return start.by(&Times_zero);
        }
        let parts = start.by(&Times_Plus)?.inside(&PLUS, |first, rest| {
            Ok((first.by(TIMES.comm)?.then(|e| self.scaled(e))?, self.multiplied(rest.e)?))
        })?;
        parts.then(|e| self.merged(&PLUS, e))
    }

    /// The product of a polynomial and a term.
    fn scaled(&mut self, e: Tm) -> Result<Calculation> {
        let start = Calculation::new(e);
        if TIMES.parts(e).is_some_and(|(p, _)| p == constant(0)) {
            return start.by(&Times_zero);
        }
        let parts = start.by(&Times_Plus)?.inside(&PLUS, |terms, rest| {
            let term = terms.interchanged(&TIMES)?.inside(&TIMES, |kl, monomials| {
                Ok((self.computed(&TIMES, kl)?, self.merged(&TIMES, monomials.e)?))
            })?;
            Ok((term.by(PLUS.pad)?, self.scaled(rest.e)?))
        })?;
        // The order of monomials is arbitrary, so products do not keep it.
        parts.then(|e| self.merged(&PLUS, e))
    }
}
