//! The diagonal lemma (§5), and Tarski's theorem.

use hf_core::{Error, Fm, Name, Result, Thm, Tm};

use crate::coded_syntax::instances::diagonalised;
use crate::coded_syntax::predicates::{KRP, KRP_unique};
use crate::provability::sentence;

/// `Ex j (KRP ⌈Var i⌉ x j AND P j)`: the formula x, with its own code for `i`, has the property P.
pub(super) fn of_diagonal(i: Name, x: Tm, property: impl Fn(Tm) -> Fm) -> Result<Fm> {
    try_fm!(Ex j (KRP (quot i) x j AND property j))
}

/// v and x, if `a` is `Ex j (KRP v x j AND …)` and they have no variables.
pub(super) fn as_diagonal(a: Fm) -> Option<(Tm, Tm)> {
    let j = Name::fresh_for(&a);
    let (p, &[v, x, value]) = a.as_ex()?.at(j).as_and()?.0.as_pred()? else { return None };
    let fits = p == KRP.definition().ok()? && value == j.into() && v.is_ground() && x.is_ground();
    fits.then_some((v, x))
}

/// `⊢ said IFF P ⌈β(i ::= ⌈β⌉)⌉`, where `said` is `of_diagonal` at `⌈β⌉`, because `KRP` computes
/// that code and no other.
pub(super) fn compute_diagonal(said: Fm) -> Result<Thm> {
    let refusal = || Error::Refused(format!("`{said:.200}` does not speak of a diagonal"));
    memoised!(fn(Fm) -> Thm, said, {
        let ((v, x), body) = as_diagonal(said).zip(said.as_ex()).ok_or_else(refusal)?;
        let property = |t| body.at(t).as_and().map_or(said, |(_, property)| property);
        let computed = diagonalised(v, x)?;
        let code = computed.concl().as_pred().ok_or_else(refusal)?.1[2];
        proof! {
            |- said IFF property code proof {
                have forward: said IMP property code proof {
                    assume some: said;
                    obtain j where both: KRP v x j AND property j by rule(some);
                    have equal: j EQ code by { KRP_unique.apply(&[&computed, &both.and_left()?]) }
                    have of_j: property j by { both.and_right() }
                    by { equal.formula_cong(j, of_j.concl())?.mp(&of_j) }
                }
                have backward: property code IMP said proof {
                    assume of_code: property code;
                    witness code;
                    by { computed.and_intro(&of_code) }
                }
                by { forward.iff_intro(&backward) }
            }
        }
    })
}

/// The diagonal lemma: δ, and `⊢ δ IFF α(i ::= ⌈δ⌉)`. The free variables of δ are those of α, less
/// `i`.
#[hf_macros::listed(incompleteness)]
pub fn diagonal(alpha: Fm, i: Name) -> Result<(Fm, Thm)> {
    let beta = of_diagonal(i, i.into(), |t| alpha.subst(i, t))?;
    let delta = beta.subst(i, beta.quot()?);
    Ok((delta, compute_diagonal(delta)?))
}

/// Tarski's theorem: for any `truth(i)`, a sentence λ and `⊢ Neg (λ IFF truth ⌈λ⌉)`.
#[hf_macros::listed(incompleteness)]
pub fn Tarski(truth: Fm, i: Name) -> Result<(Fm, Thm)> {
    sentence(truth.subst(i, Tm::ZERO))?;
    let (liar, fixed_point) = diagonal(truth.negated(), i)?;
    let is_true = truth.subst(i, liar.quot()?);
    Ok((liar, proof!(|- Neg (liar IFF is_true) by taut(fixed_point))?))
}
