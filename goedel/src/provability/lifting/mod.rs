//! The methods for reasoning inside `PfP`. Users have them as [`crate::lifting`].

mod completeness;
mod conditions;
mod connectives;
mod facts;
mod lift;
mod rules;

use hf_core::proof::{Citation, Proof};
use hf_core::{Error, Result, Thm};

pub use conditions::{D1, D2, D3};
pub(crate) use connectives::Claim;
use facts::Facts;

/// Proves that a code is a term, a formula, a sentence or a quotation, that a variable is absent
/// from it, or what substitution, abstraction or `KRP` makes of it. The goal may be a conjunction
/// of such claims and of facts.
///
/// The facts say what the variables in the code are. From a cited instance `L(x ::= t, …)` it takes
/// the conclusion, if it can prove the premises.
pub fn syntax(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    Facts::prove_goal(proof, cited, Facts::require)
}

/// Proves `PfP x`, if `x` follows from the provable codes by `Q_Neg` and `Q_Disj` alone.
///
/// It takes citations as [`syntax`] does.
pub fn connectives(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    Facts::prove_goal(proof, cited, |facts, goal| Claim::of_goal(goal)?.follows(facts))
}

/// As [`connectives`], knowing that each theorem cited is provable.
///
/// A theorem that is cited by name is matched with the goal, and its premises with provable facts.
/// If that fails, and for an instance `L(x ::= t)` or any other `Thm` with no hypotheses, a
/// variable stays as it is if it is known to be the code of a term. Otherwise it is replaced by
/// `c`, for the newest fact `QuoteP x c`.
pub fn lift(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let (theorems, others): (Vec<_>, Vec<_>) = cited.iter().cloned().partition(lift::is_theorem);
    Facts::prove_goal(proof, &others, |facts, goal| {
        let claim = Claim::of_goal(goal)?;
        for theorem in &theorems {
            let provable = lift::provable(facts, theorem, claim.code)?;
            facts.learn(&provable)?;
        }
        claim.follows(facts)
    })
}

/// As [`connectives`], knowing that the first fact cited is provable, since it is Σ.
///
/// Each of its variables, or each argument if it is a predicate, needs a quotation. That is the one
/// in the goal if the goal is the fact's pseudo-code, and else the newest that the facts give.
pub fn complete(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let Some(Citation::Fact(fact)) = cited.first() else {
        return Err(Error::Refused("`complete` needs the label of a Σ fact first".into()));
    };
    Facts::prove_goal(proof, cited, |facts, goal| {
        let claim = Claim::of_goal(goal)?;
        let provable = completeness::provable(facts, fact, claim.code)?;
        facts.learn(&provable)?;
        claim.follows(facts)
    })
}
