//! The consistency sentence and the Gödel sentence.

use hf_core::{Fm, Name, Result, Thm, Tm};

use super::diagonal::{compute_diagonal, of_diagonal};
use crate::coded_syntax::predicates::KRP;
use crate::provability::{PfP, Theory};

nominal_primrec! {
    /// HF is consistent.
    pub Con = Neg (PfP (quot Fls));
    /// The formula `x`, with its own code for the variable `i`, is provable.
    pub SelfPfP x = Ex j (KRP (quot {diagonal_variable()}) x j AND PfP j);
    /// The Gödel sentence. Unlike the paper's δ, it is the negation of a Σ sentence.
    pub Goedel = Neg (SelfPfP (quot (Neg (SelfPfP {diagonal_variable()}))));
}

/// The name `i`.
pub(crate) fn diagonal_variable() -> Name {
    Name::nth(8)
}

theorem! {
    /// The Gödel sentence says that it is not provable.
    pub Goedel_fixed_point: |- Goedel IFF Neg (PfP (quot Goedel))
        by { Theory::HF.Goedel_fixed_point() }
}

impl Theory {
    /// The sentence that says this theory is consistent: [`Con`], for HF.
    pub fn Con(self) -> Result<Fm> {
        if self == Self::HF { try_fm!(Con) } else { Ok(self.proves(Fm::fls())?.negated()) }
    }

    /// The Gödel sentence of this theory: [`Goedel`], for HF.
    pub fn Goedel(self) -> Result<Fm> {
        if self == Self::HF {
            try_fm!(Goedel)
        } else {
            Ok(self.sigma(self.beta(Fm::negated)?.quot()?)?.negated())
        }
    }

    /// `⊢ γ IFF Neg (PfP ⌈γ⌉)`, for the Gödel sentence γ.
    #[hf_macros::shown]
    pub fn Goedel_fixed_point(self) -> Result<Thm> {
        memoised!(fn(Theory) -> Thm, self, {
            let (sigma, fixed_point) = self.provability_of(Fm::negated)?;
            let (gamma, provable) = (self.Goedel()?, self.proves(self.Goedel()?)?);
            let th = proof!(|- Neg sigma IFF Neg provable by taut(fixed_point))?;
            Ok(th.convert(gamma.iff(provable.negated()))?)
        })
    }

    /// A Σ sentence σ, and `⊢ σ IFF PfP ⌈context(σ)⌉`.
    pub(super) fn provability_of(self, context: impl Fn(Fm) -> Fm) -> Result<(Fm, Thm)> {
        let (i, beta) = (diagonal_variable(), self.beta(context)?);
        Ok((self.sigma(beta.quot()?)?, compute_diagonal(i, beta, |x| self.pf(x))?))
    }

    /// `context(SelfPfP i)`, the formula to diagonalise.
    fn beta(self, context: impl Fn(Fm) -> Fm) -> Result<Fm> {
        Ok(context(self.sigma(diagonal_variable().into())?))
    }

    /// The body of [`SelfPfP`], for provability in this theory.
    fn sigma(self, x: Tm) -> Result<Fm> {
        of_diagonal(diagonal_variable(), x, |j| self.pf(j))
    }
}
