//! The diagonal lemma, as a method.

use hf_core::proof::{Citation, Proof};
use hf_core::{Error, Result, Thm};

use super::diagonal::{as_diagonal, compute_diagonal};
use crate::parts::Parts;

/// Proves `δ IFF α(⌈δ⌉)`, for a formula δ that is defined by diagonalisation, or whatever follows
/// from that and the facts by the connectives.
///
/// Define `SelfP x` as `Ex j (KRP (quot i) x j AND α(j))`, and δ as `SelfP (quot (SelfP i))`. The
/// method finds each such `Ex j` that is under no quantifier, unfolding predicates to do so, and
/// computes the `j`.
pub fn diagonalise(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let parts = Parts::of(proof, cited, &|a| as_diagonal(a).is_some());
    let laws = parts.wanted.iter().map(|&a| compute_diagonal(a)).collect::<Result<Vec<_>>>()?;
    let Some((_, said)) = laws.first().and_then(|law| law.concl().as_iff()) else {
        return Err(Error::Refused(
            "nothing here is defined by diagonalisation: `diagonalise` needs a formula that \
             unfolds to `Ex j (KRP (quot i) (quot β) j AND …)`"
                .into(),
        ));
    };
    parts.prove(proof, cited, &laws).map_err(|cause| {
        Error::Refused(format!("{cause}, where the diagonal formula says `{said:.200}`"))
    })
}
