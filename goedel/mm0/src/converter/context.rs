//! Hypotheses. Under A₁ to Aₙ, the formula B is proved as `((Neg A₁ OR …) OR Neg Aₙ) OR B`.

use hf_core::Fm;
use rustc_hash::FxHashMap;

use super::Converter;
use crate::error::{Cause, Result};
use crate::machine::{Expr, Proof};

/// The hypotheses that are in force, oldest first.
#[derive(Default)]
pub struct Context(Vec<Level>);

struct Level {
    denial: Expr,
    /// The disjunction of the denials up to this one.
    all: Expr,
    /// The hypotheses that have been proved at this level.
    known: FxHashMap<Fm, Proof>,
}

impl Context {
    /// What stands beside each conclusion, if there is any hypothesis.
    pub fn beside(&self) -> Option<Expr> {
        self.0.last().map(|level| level.all)
    }
}

impl Converter {
    /// Adds the hypothesis `a`, whose expression is `e`.
    pub(super) fn suppose(&mut self, context: &mut Context, a: Fm, e: Expr) -> Result<()> {
        let denial = self.neg(e);
        let (all, proof) = match context.beside() {
            Some(older) => (self.or(older, denial), self.newest(older, e)?),
            None => (denial, self.ident(e)?),
        };
        context.0.push(Level { denial, all, known: FxHashMap::from_iter([(a, proof)]) });
        Ok(())
    }

    /// From B under the newest hypothesis A, `A IMP B` without it.
    pub(super) fn discharge(&mut self, context: &mut Context, proof: Proof) -> Result<Proof> {
        context.0.pop();
        if context.0.is_empty() { Ok(proof) } else { self.regroup(proof) }
    }

    pub(super) fn hypothesis(&mut self, context: &mut Context, a: Fm) -> Result<Proof> {
        let newest = context.0.iter().rposition(|level| level.known.contains_key(&a));
        let newest = newest.ok_or(Cause::Fault("a hypothesis is not in force"))?;
        let mut proof = context.0[newest].known[&a];
        for level in &mut context.0[newest + 1..] {
            proof = self.widen(proof, level.denial)?;
            level.known.insert(a, proof);
        }
        Ok(proof)
    }

    /// A theorem, under hypotheses that it does not need.
    pub(super) fn import(&mut self, context: &Context, theorem: Proof) -> Result<Proof> {
        context.beside().map_or(Ok(theorem), |all| self.weaken(all, theorem))
    }

    pub(super) fn mp_within(
        &mut self,
        context: &Context,
        major: Proof,
        minor: Proof,
    ) -> Result<Proof> {
        if context.0.is_empty() { self.mp(major, minor) } else { self.mp_beside(major, minor) }
    }
}
