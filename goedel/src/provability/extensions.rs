//! HF and its finite extensions, with D1, D2 and D3 for each.

#![allow(non_snake_case)]

use std::collections::BTreeSet;

use hf_core::{Error, Fm, Nominal, Perm, Result, Thm, Tm};

use super::d1::provable;
use super::definition::*;
use super::{PfP_implies_ModPon_PfP, star};
use crate::coded_syntax::predicates::Q_Imp;

/// D3: `{α} ⊢ PfP ⌈α⌉`, for a Σ sentence α, true or not.
#[hf_macros::listed(provability)]
pub fn Provability(alpha: Fm) -> Result<Thm> {
    Theory::HF.d3(alpha)
}

theorem! {
    /// A theorem of HF is one of HF + E.
    pub PfP_with_PfP: {PfP x} |- PfP_with e x proof {
        induct on PfP;
        by auto(PfP_with_Axiom, AxiomP_with, PfP_with_ModPon, PfP_with_Exists, PfP_with_Subst);
    }
    /// So is E.
    pub PfP_with_extra: |- PfP_with e e by auto(PfP_with_Axiom, AxiomP_with);
    /// D2 for HF + E.
    pub PfP_with_implies_ModPon: {PfP_with e (Q_Imp x y), PfP_with e x} |- PfP_with e y
        by auto(PfP_with_ModPon(e ::= e, x ::= x, y ::= Q_Imp x y, z ::= y), ModPonP);
}

/// HF, or HF + E for a sentence E: the paper's `extra_axiom`.
///
/// A proof in HF + E is a [`Thm`] whose only hypothesis, if it has one, is E.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Theory {
    /// E, and its code.
    extra: Option<(Fm, Tm)>,
}

impl Theory {
    /// HF itself.
    pub const HF: Self = Self { extra: None };

    /// HF with one more axiom.
    #[hf_macros::listed(provability::Theory)]
    pub fn with(extra_axiom: Fm) -> Result<Self> {
        Ok(Self { extra: Some((sentence(extra_axiom)?, extra_axiom.quot()?)) })
    }

    /// E, if there is one.
    pub fn extra_axiom(self) -> Option<Fm> {
        self.extra.map(|(axiom, _)| axiom)
    }

    /// `PfP x`, or `PfP_with ⌈E⌉ x`.
    pub fn pf(self, x: Tm) -> Fm {
        self.extra.map_or_else(|| fm!(PfP x), |(_, e)| fm!(PfP_with e x))
    }

    /// The sentence that says that `a` is a theorem.
    pub fn proves(self, a: Fm) -> Result<Fm> {
        Ok(self.pf(a.quot()?))
    }

    /// D1: that A is provable, from a proof of A in this theory. The result has no hypotheses.
    ///
    /// The cost is linear in the derivation's distinct steps. What is replayed is remembered, so a
    /// lemma is paid for once in the life of the process.
    #[hf_macros::listed(provability::Theory)]
    pub fn d1(self, th: &Thm) -> Result<Thm> {
        match (self.check(th)?.hyps(), self.extra) {
            // A report is checking a proof past a gap, and there is no derivation to replay.
            (hyps, _) if hyps.iter().any(|h| h.is_pending()) => {
                Ok(Thm::pending(self.proves(th.concl())?)?)
            }
            ([_], Some((axiom, e))) => {
                let implication = self.lift(provable(&th.discharge(axiom))?)?;
                self.d2(&implication, &PfP_with_extra.prove(self.pf(e), &[])?)
            }
            _ => self.lift(provable(th)?),
        }
    }

    /// D2: that y is provable, given that `Q_Imp x y` and x are.
    #[hf_macros::listed(provability::Theory)]
    pub fn d2(self, implication: &Thm, antecedent: &Thm) -> Result<Thm> {
        let rule =
            if self.extra.is_some() { &PfP_with_implies_ModPon } else { &PfP_implies_ModPon_PfP };
        rule.apply(&[implication, antecedent])
    }

    /// D3: that a Σ sentence is provable, with that sentence as the hypothesis.
    #[hf_macros::listed(provability::Theory)]
    pub fn d3(self, alpha: Fm) -> Result<Thm> {
        self.lift(star(sentence(alpha)?, &Perm::default(), &BTreeSet::new())?)
    }

    /// `th`, if it is a proof in this theory.
    pub(crate) fn check(self, th: &Thm) -> Result<&Thm> {
        match th.hyps().iter().find(|&&h| Some(h) != self.extra_axiom() && !h.is_pending()) {
            Some(h) => Err(Error::Refused(format!(
                "`{h:.200}` is not an axiom of the theory: discharge it first"
            ))),
            None => Ok(th),
        }
    }

    /// From `PfP x` to provability in this theory.
    pub(crate) fn lift(self, th: Thm) -> Result<Thm> {
        match (self.extra, th.concl().as_pred()) {
            (Some(_), Some((_, &[x]))) => PfP_with_PfP.prove(self.pf(x), &[&th]),
            _ => Ok(th),
        }
    }
}

/// `a`, if it has no free variable.
pub(crate) fn sentence(a: Fm) -> Result<Fm> {
    match a.support().first() {
        Some(x) => {
            Err(Error::Refused(format!("expected a sentence, but `{x}` is free in `{a:.200}`")))
        }
        None => Ok(a),
    }
}
