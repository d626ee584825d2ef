//! The diagonal lemma (§5), and Tarski's theorem.

use hf_core::{Fm, Name, Result, Thm, Tm};

use crate::coded_syntax::instances::{KRP_subst_fm, prove_KRP};
use crate::coded_syntax::predicates::KRP;
use crate::provability::sentence;

/// `Ex j (KRP ⌈Var i⌉ x j AND P j)`: the formula x, with its own code for `i`, has the property P.
pub(super) fn of_diagonal(i: Name, x: Tm, property: impl Fn(Tm) -> Fm) -> Result<Fm> {
    try_fm!(Ex j (KRP (quot i) x j AND property j))
}

/// `⊢ of_diagonal ⌈β⌉ IFF P ⌈β(i ::= ⌈β⌉)⌉`, because `KRP` computes that code and no other.
pub(super) fn compute_diagonal(i: Name, beta: Fm, property: impl Fn(Tm) -> Fm) -> Result<Thm> {
    let said = of_diagonal(i, beta.quot()?, &property)?;
    let code = beta.subst(i, beta.quot()?).quot()?;
    proof! {
        |- said IFF property code proof {
            have forward: said IMP property code proof {
                assume some: said;
                obtain j where both: KRP (quot i) (quot beta) j AND property j by rule(some);
                have equal: j EQ code by { KRP_subst_fm(i, beta, j)?.cut(&both.and_left()?) }
                have of_j: property j by { both.and_right() }
                by { equal.formula_cong(j, of_j.concl())?.mp(&of_j) }
            }
            have backward: property code IMP said proof {
                assume of_code: property code;
                have computed: KRP (quot i) (quot beta) code by { prove_KRP(i, beta) }
                witness code;
                by { computed.and_intro(&of_code) }
            }
            by { forward.iff_intro(&backward) }
        }
    }
}

/// The diagonal lemma: δ, and `⊢ δ IFF α(i ::= ⌈δ⌉)`. The free variables of δ are those of α, less
/// `i`.
#[hf_macros::listed(incompleteness)]
pub fn diagonal(alpha: Fm, i: Name) -> Result<(Fm, Thm)> {
    let property = |t| alpha.subst(i, t);
    let beta = of_diagonal(i, i.into(), property)?;
    Ok((beta.subst(i, beta.quot()?), compute_diagonal(i, beta, property)?))
}

/// Tarski's theorem: for any `truth(i)`, a sentence λ and `⊢ Neg (λ IFF truth ⌈λ⌉)`.
#[hf_macros::listed(incompleteness)]
pub fn Tarski(truth: Fm, i: Name) -> Result<(Fm, Thm)> {
    sentence(truth.subst(i, Tm::ZERO))?;
    let (liar, fixed_point) = diagonal(truth.negated(), i)?;
    let is_true = truth.subst(i, liar.quot()?);
    Ok((liar, proof!(|- Neg (liar IFF is_true) by taut(fixed_point))?))
}
