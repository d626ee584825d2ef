//! The consistency sentence and the Gödel sentence.

use hf_core::Name;

use super::method::diagonalise;
use crate::coded_syntax::predicates::KRP;
use crate::provability::PfP;

nominal_primrec! {
    /// HF is consistent.
    pub Con = Neg (PfP (quot Fls));
    /// The formula `x`, with its own code for the variable `i`, is provable.
    pub SelfPfP x = Ex j (KRP (quot i) x j AND PfP j);
    /// The Gödel sentence. Unlike the paper's δ, it is the negation of a Σ sentence.
    pub Goedel = Neg (SelfPfP (quot (Neg (SelfPfP i))));
}

/// The name `i`.
pub(crate) fn diagonal_variable() -> Name {
    Name::nth(8)
}

theorem! {
    /// The Gödel sentence says that it is not provable.
    pub Goedel_fixed_point: |- Goedel IFF Neg (PfP (quot Goedel)) by diagonalise;
}
