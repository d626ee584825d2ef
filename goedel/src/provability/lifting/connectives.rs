//! Arguing by the connectives on codes.
//!
//! The `Q_Neg`s and `Q_Disj`s at the top of each code are read as a formula, with a placeholder for
//! each part below them. `taut` proves the goal's formula from those of the facts. D1 on that small
//! proof makes the implication provable for any parts, and D2 does the rest.

use hf_core::proof::{Proof, taut};
use hf_core::support::deep;
use hf_core::{Error, Fm, Name, Nominal, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::facts::Facts;
use crate::coded_syntax::de_bruijn::DbFormP;
use crate::coded_syntax::instances::code::FormulaCode;
use crate::coded_syntax::predicates::FormP;
use crate::provability::d1::{AnyP, provable_scheme};
use crate::provability::metatheory::PfP_with_FormP;
use crate::provability::*;

/// `PfP code`, or `PfP_with extra code`.
#[derive(Clone, Copy)]
pub struct Claim {
    pub extra: Option<Tm>,
    pub code: Tm,
}

impl Claim {
    pub fn of(a: Fm) -> Option<Self> {
        match a.as_pred()? {
            (p, &[code]) if p == PfP.definition().ok()? => Some(Self { extra: None, code }),
            (p, &[e, code]) if p == PfP_with.definition().ok()? => {
                Some(Self { extra: Some(e), code })
            }
            _ => None,
        }
    }

    /// `PfP code`.
    pub fn in_hf(code: Tm) -> Self {
        Self { extra: None, code }
    }

    pub fn of_goal(goal: Fm) -> Result<Self> {
        Self::of(goal).ok_or_else(|| {
            Error::Refused("this method needs a goal `PfP x` or `PfP_with e x`".into())
        })
    }

    /// The claim that `code` is provable in the same theory.
    pub fn about(self, code: Tm) -> Fm {
        self.extra.map_or_else(|| fm!(PfP code), |e| fm!(PfP_with e code))
    }

    /// `th`, which is about HF or about this theory, for this theory.
    pub fn adopt(self, th: &Thm) -> Result<Thm> {
        match Self::of(th.concl()) {
            Some(Self { extra: None, code }) if self.extra.is_some() => {
                PfP_with_PfP.prove(self.about(code), &[th])
            }
            _ => Ok(th.clone()),
        }
    }

    /// D2 in this theory: that y is provable, given that `Q_Imp x y` and x are.
    pub fn detach(self, implication: &Thm, antecedent: &Thm) -> Result<Thm> {
        let d2 =
            if self.extra.is_some() { &PfP_with_implies_ModPon } else { &PfP_implies_ModPon_PfP };
        d2.apply(&[&self.adopt(implication)?, &self.adopt(antecedent)?])
    }

    /// The codes that these facts make provable in this theory, and then its extra axiom, each with
    /// the fact that says so.
    pub fn given<'a>(self, facts: impl Iterator<Item = &'a Thm>) -> Result<Vec<(Tm, Thm)>> {
        let usable = |th: &Thm| {
            let Self { extra, code } = Self::of(th.concl())?;
            (extra.is_none() || extra == self.extra).then(|| (code, th.clone()))
        };
        let mut given = Vec::from_iter(facts.filter_map(usable));
        if let Some(e) = self.extra {
            given.push((e, PfP_with_extra.prove(self.about(e), &[])?));
        }
        Ok(given)
    }

    /// What is [given](Self::given), newest first. The facts learn that each code is a formula.
    fn premises(self, facts: &mut Facts) -> Result<Vec<(Tm, Thm)>> {
        let premises = self.given(facts.newest())?;
        if let Some(e) = self.extra {
            // The theorems of HF + E are formulas only if E is one.
            if let Some(is_formula) = facts.prove(try_fm!(FormP e)?)? {
                for (_, th) in premises.iter().filter(|(code, th)| th.concl() == self.about(*code))
                {
                    facts.learn(&PfP_with_FormP.apply(&[&is_formula, th])?)?;
                }
            }
        }
        Ok(premises)
    }

    /// This claim, by the connectives from those among the facts.
    pub fn follows(self, facts: &mut Facts) -> Result<Thm> {
        let premises = self.premises(facts)?;
        self.follows_from(&premises, |part| facts.require(try_fm!(DbFormP Zero part)?))
    }

    /// This claim, from provable codes. `is_formula` proves `DbFormP Zero` of a part of the codes.
    pub fn follows_from(
        self,
        premises: &[(Tm, Thm)],
        mut is_formula: impl FnMut(Tm) -> Result<Thm>,
    ) -> Result<Thm> {
        if let Some((_, th)) = premises.iter().find(|(code, _)| *code == self.code) {
            return self.adopt(th);
        }
        let mut skeletons = Skeletons::default();
        let goal = skeletons.of(self.code)?;
        let given =
            premises.iter().map(|&(code, _)| skeletons.of(code)).collect::<Result<Vec<_>>>()?;
        let (used, tautology) = tautology(given, goal)?;

        // ⊢ PfP ⌊A₁ IMP … IMP Aₙ IMP goal⌋, for the premises that are used.
        let mut provable = provable_scheme(&tautology, |p| Ok(skeletons.parts[&p]))?;
        for p in tautology.concl().support() {
            provable = provable.cut(&is_formula(skeletons.parts[&p])?)?;
        }
        let detach = |th: Thm, place: usize| self.detach(&th, &premises[place].1);
        used.into_iter().try_fold(self.adopt(&provable)?, detach)
    }
}

/// The places of some premises that give the goal, and the implication from those to it.
fn tautology(premises: Vec<Fm>, goal: Fm) -> Result<(Vec<usize>, Thm)> {
    memoised!(fn(Vec<Fm>, Fm) -> (Vec<usize>, Thm), (premises.clone(), goal), {
        let mut argument = Proof::new(goal);
        for fact in premises.iter().map(|&a| Thm::assume(a)).chain([Thm::not_fls()?]) {
            argument.note(None, &fact);
        }
        let proof = taut(&argument, &[]).map_err(|cause| {
            let count = premises.len();
            Error::Refused(format!("by the connectives, from {count} provable code(s): {cause}"))
        })?;
        let (places, used): (Vec<usize>, Vec<Fm>) =
            premises.iter().enumerate().filter(|(_, a)| proof.hyps().contains(a)).unzip();
        Ok((places, proof.discharge_all(&used)))
    })
}

/// Codes, read as formulas down to their first quantifiers, atoms and variables.
#[derive(Default)]
struct Skeletons {
    formulas: FxHashMap<Tm, Fm>,
    /// The code that each placeholder stands for.
    parts: FxHashMap<Name, Tm>,
}

impl Skeletons {
    fn of(&mut self, code: Tm) -> Result<Fm> {
        if let Some(&known) = self.formulas.get(&code) {
            return Ok(known);
        }
        let formula = deep(|| -> Result<Fm> {
            Ok(match FormulaCode::of(code) {
                _ if code == Fm::fls().quot()? => Fm::fls(),
                Ok(FormulaCode::Neg(a)) => self.of(a)?.negated(),
                Ok(FormulaCode::Disj(a, b)) => self.of(a)?.or(self.of(b)?),
                _ => {
                    let p = Name::nth(self.parts.len() as u64);
                    self.parts.insert(p, code);
                    try_fm!(AnyP p)?
                }
            })
        })?;
        self.formulas.insert(code, formula);
        Ok(formula)
    }
}
