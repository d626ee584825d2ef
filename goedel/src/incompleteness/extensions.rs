//! The sentences and the theorems of any [`Theory`].
//!
//! For HF they are the named ones. For HF + E the sentences depend on E, so each call makes the
//! same few steps again, with `Pf` for the theory's provability predicate.

use hf_core::{Fm, Result, Thm};

use super::diagonal::of_diagonal;
use super::method::diagonalise;
use super::*;
use crate::provability::Theory;
use crate::provability::lifting::{D1, D2, D3};

impl Theory {
    /// The sentence that says this theory is consistent: [`Con`], for HF.
    pub fn Con(self) -> Result<Fm> {
        if self == Self::HF { try_fm!(Con) } else { Ok(self.proves(Fm::fls())?.negated()) }
    }

    /// The Gödel sentence of this theory: [`Goedel`], for HF.
    pub fn Goedel(self) -> Result<Fm> {
        if self == Self::HF {
            return try_fm!(Goedel);
        }
        let i = diagonal_variable();
        let beta = of_diagonal(i, i.into(), |j| self.pf(j))?.negated();
        Ok(beta.subst(i, beta.quot()?))
    }

    /// `⊢ γ IFF Neg (PfP ⌈γ⌉)`, for the Gödel sentence γ.
    pub fn Goedel_fixed_point(self) -> Result<Thm> {
        if self == Self::HF {
            return Goedel_fixed_point.thm();
        }
        let (Pf, gamma) = (|x| self.pf(x), self.Goedel()?);
        memoised!(fn(Theory) -> Thm, self, {
            proof!(|- gamma IFF Neg (Pf (quot gamma)) by diagonalise)
        })
    }

    /// `⊢ Con IMP Neg (PfP ⌈γ⌉)`.
    pub fn Goedel_I_formalised(self) -> Result<Thm> {
        if self == Self::HF {
            return Goedel_I_formalised.thm();
        }
        let (Pf, con, gamma) = (|x| self.pf(x), self.Con()?, self.Goedel()?);
        memoised!(fn(Theory) -> Thm, self, {
            proof! {
                |- con IMP Neg (Pf (quot gamma)) proof {
                    have clash: gamma IMP Neg gamma IMP Fls by taut;
                    assume con, Pf (quot gamma);
                    have Neg gamma by diagonalise;
                    have Pf (quot (Neg gamma)) by D3;
                    have Pf (quot (gamma IMP Neg gamma IMP Fls)) by D1(clash);
                    have Pf (quot Fls) by D2;
                    by taut;
                }
            }
        })
    }

    /// `⊢ Con IFF γ`.
    pub fn Con_iff_Goedel(self) -> Result<Thm> {
        if self == Self::HF {
            return Con_iff_Goedel.thm();
        }
        let (Pf, con, gamma) = (|x| self.pf(x), self.Con()?, self.Goedel()?);
        proof! {
            |- con IFF gamma proof {
                have explosion: Fls IMP gamma by taut;
                have Pf (quot (Fls IMP gamma)) by D1(explosion);
                have Pf (quot Fls) IMP Pf (quot gamma) proof { assume _; by D2; }
                by diagonalise(self.Goedel_I_formalised());
            }
        }
    }

    /// `⊢ Con IMP Neg (PfP ⌈Con⌉)`, which is [Löb's axiom](Self::Loeb_axiom) for `Fls`.
    pub fn Goedel_II_formalised(self) -> Result<Thm> {
        if self == Self::HF {
            return Goedel_II_formalised.thm();
        }
        let (Pf, con) = (|x| self.pf(x), self.Con()?);
        proof! {
            |- con IMP Neg (Pf (quot con)) proof {
                have reflects: con IMP Pf (quot Fls) IMP Fls by taut;
                assume con, Pf (quot con);
                have Pf (quot (con IMP Pf (quot Fls) IMP Fls)) by D1(reflects);
                have Pf (quot (Pf (quot Fls) IMP Fls)) by D2;
                by taut(self.Loeb_axiom(Fm::fls()));
            }
        }
    }

    /// The second incompleteness theorem: `Fls`, from a proof of `Con` in this theory.
    #[hf_macros::listed(provability::Theory)]
    pub fn Goedel_II(self, consistency: &Thm) -> Result<Thm> {
        let fixed_point = self.Goedel_fixed_point()?;
        // ⊢ Neg (PfP ⌈γ⌉), which is what γ says.
        let unprovable = self.Goedel_I_formalised()?.mp(self.check(consistency)?)?;
        let gamma = fixed_point.iff_backward()?.mp(&unprovable)?;
        Goedel_I::new(self, &fixed_point)?.unprovable(&gamma)
    }
}
