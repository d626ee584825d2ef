//! Rules for a block of existential quantifiers, which may have double negations between them.
//!
//! The kernel has no Skolem functions, so a witness is a new name with a hypothesis about it: a
//! [`Choice`]. An older witness never mentions a newer, so the choices are discharged newest first.

use super::Derived;
use crate::kernel::{Axiom, Thm};
use crate::syntax::{Fm, Name, Tm};

/// Each quantifier of the block as it is opened with `terms`: its formula, and the number of double
/// negations around that.
fn stages(block: Fm, terms: &[Tm]) -> Vec<(Fm, usize)> {
    let open = |rest: &mut Fm, &t: &Tm| {
        let (pairs, ex) =
            std::iter::successors(Some(*rest), |a| a.as_neg()?.as_neg()).enumerate().last()?;
        *rest = ex.as_ex()?.at(t);
        Some((ex, pairs))
    };
    terms.iter().scan(block, open).collect()
}

/// The body of the block, at `terms`.
pub(super) fn opened(block: Fm, terms: &[Tm]) -> Fm {
    let last = stages(block, terms).pop().and_then(|(ex, _)| ex.as_ex());
    last.zip(terms.last()).map_or(block, |(body, &t)| body.at(t))
}

/// `⊢ instance IMP block`.
pub(super) fn instance(instance: Fm, block: Fm, terms: &[Tm]) -> Derived {
    if let [t] = terms {
        return Thm::axiom(Axiom::Special(block, *t));
    }
    let mut th = Thm::assume(instance);
    for ((ex, pairs), &t) in stages(block, terms).into_iter().zip(terms).rev() {
        th = (0..pairs).try_fold(th.ex_intro(ex, t)?, |th, _| th.double_neg_intro())?;
    }
    Ok(th.discharge(instance))
}

/// The hypothesis `(Ex x… A) IMP A(x… ::= c…)`, which is harmless because the names are new.
pub(super) struct Choice {
    pub(super) age: usize,
    pub(super) ex: Fm,
    pub(super) instance: Fm,
    pub(super) names: Vec<Name>,
}

impl Choice {
    /// `th` without this hypothesis. The names must occur nowhere else in it.
    pub(super) fn discharge(&self, th: &Thm) -> Derived {
        let hypothesis = self.ex.imp(self.instance);
        if !th.hyps().contains(&hypothesis) {
            return Ok(th.clone());
        }
        let th = th.discharge(hypothesis);
        let mut given =
            th.mp(&Thm::assume(self.instance).discharge(self.ex))?.discharge(self.instance);
        let terms: Vec<Tm> = self.names.iter().map(|&c| c.into()).collect();
        for ((mut ex, pairs), &c) in stages(self.ex, &terms).into_iter().zip(&self.names).rev() {
            given = given.exists(c)?;
            for _ in 0..pairs {
                ex = ex.negated().negated();
                given = given.mp(&Thm::assume(ex).double_neg_elim()?)?.discharge(ex);
            }
        }
        let otherwise =
            Thm::axiom(Axiom::DisjI1(self.ex.negated(), self.instance))?.imp_trans(&th)?;
        given.resolve(&otherwise)?.contract()
    }
}
