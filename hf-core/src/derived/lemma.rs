//! Theorems as rules: proved once with variables, and instantiated by matching.

use std::sync::Arc;

use super::Matcher;
use crate::kernel::{RuleError, Thm};
use crate::pseudo::{PseudoMatcher, PseudoTm};
use crate::syntax::{Fm, Name};

/// A theorem `⊢ P₁ IMP … IMP Pₙ IMP C`, read as a rule from the Pᵢ to C for all values of its
/// variables.
///
/// ```
/// use hf_core::{Fm, Lemma, Thm};
///
/// let (ab, bc): (Fm, Fm) = ("a EQ b".parse()?, "b EQ c".parse()?);
/// let trans = Lemma::new(&[ab, bc], &Thm::assume(ab).trans(&Thm::assume(bc))?);
/// let (first, second) = (Thm::assume("x EQ 1".parse()?), Thm::assume("1 EQ y".parse()?));
/// assert_eq!(trans.apply(&[&first, &second])?.concl(), "x EQ y".parse()?);
/// # Ok::<(), hf_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lemma {
    implication: Thm,
    premises: Arc<[Fm]>,
    concl: Fm,
}

impl Lemma {
    /// The rule that `th` gives. Its premises are `premises`, then any other hypotheses of `th`.
    pub fn new(premises: &[Fm], th: &Thm) -> Self {
        let others = th.hyps().iter().filter(|h| !premises.contains(h) && !h.is_pending());
        let premises: Arc<[Fm]> = premises.iter().chain(others).copied().collect();
        Self { implication: th.discharge_all(&premises), premises, concl: th.concl() }
    }

    /// The premises, in order.
    pub fn premises(&self) -> &[Fm] {
        &self.premises
    }

    /// The conclusion.
    pub fn concl(&self) -> Fm {
        self.concl
    }

    /// `⊢ P₁ IMP … IMP Pₙ IMP C`.
    pub fn implication(&self) -> &Thm {
        &self.implication
    }

    /// The conclusion, from a fact for each premise. Variables that no premise fixes stay as they
    /// are.
    pub fn apply(&self, facts: &[&Thm]) -> Result<Thm, RuleError> {
        self.finish(Matcher::default(), facts).or_else(|error| self.retry(error, None, facts))
    }

    /// `goal`, which must be an instance of the conclusion, from a fact for each premise.
    pub fn prove(&self, goal: Fm, facts: &[&Thm]) -> Result<Thm, RuleError> {
        let mut matcher = Matcher::default();
        let proved = if matcher.formula(self.concl, goal) {
            self.finish(matcher, facts)
        } else {
            Err(self.refusal("the goal must match the conclusion", &[("goal", goal)]))
        };
        proved.or_else(|error| self.retry(error, Some(goal), facts))
    }

    pub(crate) fn subst(&self, map: &[(Name, PseudoTm)]) -> crate::Result<Self> {
        Ok(Self {
            implication: self.implication.subst_pseudo(map)?,
            premises: self
                .premises
                .iter()
                .map(|a| a.subst_pseudo(map))
                .collect::<Result<_, _>>()?,
            concl: self.concl.subst_pseudo(map)?,
        })
    }

    /// What was `refused` with real terms for the variables, with pseudo-terms.
    #[cold]
    fn retry(
        &self,
        refused: RuleError,
        goal: Option<Fm>,
        facts: &[&Thm],
    ) -> Result<Thm, RuleError> {
        let mut matcher = PseudoMatcher::default();
        let mut premises = self.premises.iter().zip(facts);
        let fits = facts.len() == self.premises.len()
            && goal.is_none_or(|goal| matcher.formula(self.concl, goal))
            && premises.all(|(&premise, fact)| matcher.formula(premise, fact.concl()));
        if !fits {
            return Err(refused);
        }
        let instance = self.implication.subst_pseudo(matcher.map());
        instance
            .map_err(|error| self.refusal(error.to_string(), &[]))?
            .mp_all(facts.iter().copied())
    }

    fn finish(&self, mut matcher: Matcher, facts: &[&Thm]) -> Result<Thm, RuleError> {
        if facts.len() != self.premises.len() {
            let (wanted, found) = (self.premises.len(), facts.len());
            return Err(self.refusal(format!("it needs {wanted} fact(s), not {found}"), &[]));
        }
        for (&premise, fact) in self.premises.iter().zip(facts) {
            if !matcher.formula(premise, fact.concl()) {
                let formulas =
                    [("premise", premise.subst_all(matcher.map())), ("fact", fact.concl())];
                return Err(self.refusal("each fact must match its premise", &formulas));
            }
        }
        self.implication.subst(matcher.map()).mp_all(facts.iter().copied())
    }

    fn refusal(&self, condition: impl Into<String>, formulas: &[(&'static str, Fm)]) -> RuleError {
        let lemma = [("lemma", self.implication.concl())];
        RuleError::new("apply", condition, &[&lemma, formulas].concat())
    }
}

impl From<&Thm> for Lemma {
    fn from(th: &Thm) -> Self {
        Self::new(&[], th)
    }
}
