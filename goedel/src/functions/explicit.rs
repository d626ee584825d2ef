//! Functions that are defined with no recursion: by a term, or by a formula.

use hf_core::pseudo::Atom;
use hf_core::{Fm, PseudoTm, Result, Thm};

use super::{Case, Defined, Description, Outcome, Scheme, Signature, plain};
use crate::lists::{conjunction, instantiate, terms};

/// `z EQ t`.
pub struct ByTerm {
    term: PseudoTm,
    formula: Fm,
}

impl ByTerm {
    pub fn new(signature: &Signature, term: PseudoTm) -> Result<Self> {
        Ok(Self { term, formula: Atom::equal(signature.z.into(), term).formula()? })
    }
}

impl Scheme for ByTerm {
    fn formula(&self) -> Fm {
        self.formula
    }

    fn exists(&self, function: &Defined) -> Result<Thm> {
        let (z, Self { term, formula }) = (function.signature.z, self);
        proof!(|- Ex {z} formula proof { witness term; by plain; })
    }

    fn determined(&self, function: &Defined) -> Result<Thm> {
        let (Signature { z, w, .. }, formula) = (&function.signature, self.formula);
        proof!(|- formula IMP formula(z ::= w) IMP w EQ z by plain)
    }

    fn cases(&self, function: &Defined) -> Result<Vec<Case>> {
        Ok(vec![Case::only(&function.signature, Outcome::Value(self.term))])
    }

    fn introduction(&self, _: &Defined, _: usize) -> Result<Thm> {
        Ok(Thm::assume(self.formula))
    }
}

/// `A`, or with conditions C, `C AND A OR Neg C AND z EQ Zero`.
pub struct ByFormula {
    description: Description,
    condition: Option<Fm>,
}

impl ByFormula {
    pub fn new(description: &Description) -> Self {
        let condition =
            (!description.conditions.is_empty()).then(|| conjunction(&description.conditions));
        Self { description: description.clone(), condition }
    }

    /// `goal` by the connectives alone, from `premises`.
    fn follows(goal: Fm, premises: &[Thm]) -> Result<Thm> {
        let implication = premises.iter().rfold(goal, |rest, th| th.concl().imp(rest));
        Ok(Thm::tautology(implication)?.mp_all(premises)?)
    }
}

impl Scheme for ByFormula {
    fn formula(&self) -> Fm {
        let Description { value, formula, .. } = self.description;
        self.condition.map_or(formula, |c| fm!(c AND formula OR Neg c AND value EQ Zero))
    }

    fn exists(&self, _: &Defined) -> Result<Thm> {
        let Description { value: z, formula, exists, .. } = self.description;
        let (Some(condition), whole) = (self.condition, self.formula()) else {
            return exists.thm();
        };
        let given = exists.lemma()?.implication();
        proof! {
            |- Ex {z} whole proof {
                cases by taut;
                case condition proof {
                    obtain v where formula(z ::= v) by taut(given);
                    witness v;
                    by taut;
                }
                case Neg condition proof { witness Zero; by taut(Thm::refl(tm!(Zero))); }
            }
        }
    }

    fn determined(&self, function: &Defined) -> Result<Thm> {
        let (Signature { z, w, .. }, whole) = (&function.signature, self.formula());
        let given = instantiate(&self.description.determined.thm()?, &terms(&[*z, *w]))?;
        let both_zero = proof!(|- z EQ Zero IMP w EQ Zero IMP w EQ z by auto)?;
        let premises = [given.discharge_all(&self.description.conditions), both_zero];
        Self::follows(fm!(whole IMP whole(z ::= w) IMP w EQ z), &premises)
    }

    fn cases(&self, Defined { signature, .. }: &Defined) -> Result<Vec<Case>> {
        let Description { conditions, formula, .. } = self.description.clone();
        let case = Case { conditions, ..Case::only(signature, Outcome::Such(formula)) };
        Ok([case].into_iter().chain(self.condition.map(|c| Case::unless(signature, c))).collect())
    }

    fn introduction(&self, function: &Defined, n: usize) -> Result<Thm> {
        let case = &function.cases()?[n];
        let premises = case.conditions.iter().copied().chain([case.claim(function.signature.z)?]);
        Self::follows(self.formula(), &Vec::from_iter(premises.map(Thm::assume)))
    }
}
