//! Gödel's first incompleteness theorem (§5, Figure 1).

use hf_core::{Error, Fm, Result, Thm};

use crate::provability::{Theory, sentence};

/// The first incompleteness theorem, for any sentence δ that says of itself that it is not
/// provable.
///
/// A proof of δ gives a proof of `Fls`, so δ is not provable if the theory is consistent. A proof
/// of `Neg δ` gives a proof of `PfP ⌈Fls⌉`. To go on from there to "`Neg δ` is not provable", and
/// to "δ is true", one must believe that the theory is sound, which no derivation can show.
#[derive(Clone, Debug)]
#[allow(non_camel_case_types)]
pub struct Goedel_I {
    theory: Theory,
    /// `⊢ δ IFF Neg (PfP ⌈δ⌉)`.
    fixed_point: Thm,
}

impl Goedel_I {
    /// The theorem for the sentence of this fixed point, such as [`Theory::Goedel_fixed_point`] or
    /// what [`diagonal`](super::diagonal()) gives.
    #[hf_macros::listed(incompleteness::Goedel_I)]
    pub fn new(theory: Theory, fixed_point: &Thm) -> Result<Self> {
        match theory.check(fixed_point)?.concl().as_iff() {
            Some((delta, said)) if said == theory.proves(sentence(delta)?)?.negated() => {
                Ok(Self { theory, fixed_point: fixed_point.clone() })
            }
            _ => Err(Error::Refused(format!(
                "expected `δ IFF Neg (PfP (quot δ))`, found `{fixed_point}`"
            ))),
        }
    }

    /// `Fls`, from a proof of δ.
    #[hf_macros::listed(incompleteness::Goedel_I)]
    pub fn unprovable(&self, proof: &Thm) -> Result<Thm> {
        // ⊢ Neg (PfP ⌈δ⌉), which is what δ says.
        let not_provable = self.fixed_point.iff_forward()?.mp(proof)?;
        // ⊢ PfP ⌈δ⌉
        let provable = self.theory.d1(proof)?;
        Ok(not_provable.neg_elim(&provable, Fm::fls())?)
    }

    /// `PfP ⌈Fls⌉`, from a proof of `Neg δ`.
    #[hf_macros::listed(incompleteness::Goedel_I)]
    pub fn irrefutable(&self, refutation: &Thm) -> Result<Thm> {
        let Self { theory, fixed_point } = self;
        // ⊢ PfP ⌈δ⌉, which is what `Neg δ` says.
        let provable = fixed_point.iff_backward()?.modus_tollens(refutation)?.double_neg_elim()?;
        // ⊢ PfP ⌈δ IMP Fls⌉
        let refutable = theory.d1(&refutation.or_intro_left(Fm::fls())?)?;
        theory.d2(&refutable, &provable)
    }
}
