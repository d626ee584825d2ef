//! Gödel's second incompleteness theorem (§7, Figure 2).

use hf_core::{Fm, Result, Thm};

use super::{Con, Goedel, Goedel_I};
use crate::provability::{PfP, Theory};

theorem! {
    /// The first theorem, inside HF: if HF is consistent, its Gödel sentence is not provable.
    pub Goedel_I_formalised: |- Con IMP Neg (PfP (quot Goedel))
        by { Theory::HF.Goedel_I_formalised() }
    /// HF is consistent just if its Gödel sentence is true.
    pub Con_iff_Goedel: |- Con IFF Goedel by { Theory::HF.Con_iff_Goedel() }
    /// The second theorem, inside HF: if HF is consistent, that is not provable.
    pub Goedel_II_formalised: |- Con IMP Neg (PfP (quot Con))
        by { Theory::HF.Goedel_II_formalised() }
}

impl Theory {
    /// `⊢ Con IMP Neg (PfP ⌈γ⌉)`.
    #[hf_macros::shown]
    pub fn Goedel_I_formalised(self) -> Result<Thm> {
        memoised!(fn(Theory) -> Thm, self, {
            // γ is `Neg σ`, and σ is a Σ sentence that says γ is provable.
            let (sigma, fixed_point) = self.provability_of(Fm::negated)?;
            let (Pf, con, gamma) = (|x| self.pf(x), self.Con()?, sigma.negated());
            let contrapositive = proof! {
                |- Pf (quot gamma) IMP Pf (quot Fls) proof {
                    assume pf_gamma: Pf (quot gamma);
                    have is_true: sigma by { fixed_point.iff_backward()?.mp(&pf_gamma) }
                    have pf_sigma: Pf (quot sigma) by { self.d3(sigma)?.cut(&is_true) }
                    have pf_clash: Pf (quot (gamma IMP sigma IMP Fls))
                        by { self.d1(&proof!(|- gamma IMP sigma IMP Fls by taut)?) }
                    have pf_denial: Pf (quot (sigma IMP Fls)) by { self.d2(&pf_clash, &pf_gamma) }
                    by { self.d2(&pf_denial, &pf_sigma) }
                }
            }?;
            Ok(contrapositive.contrapose()?.convert(try_fm!(con IMP Neg (Pf (quot gamma)))?)?)
        })
    }

    /// `⊢ Con IFF γ`.
    #[hf_macros::shown]
    pub fn Con_iff_Goedel(self) -> Result<Thm> {
        let (Pf, con, gamma) = (|x| self.pf(x), self.Con()?, self.Goedel()?);
        proof! {
            |- con IFF gamma proof {
                have forward: con IMP gamma by { self.Con_imp_Goedel() }
                have backward: gamma IMP con proof {
                    assume is_true: gamma;
                    have unprovable: Neg (Pf (quot gamma))
                        by { self.Goedel_fixed_point()?.iff_forward()?.mp(&is_true) }
                    have consistent: Neg (Pf (quot Fls)) proof {
                        assume pf_false: Pf (quot Fls);
                        have pf_explosion: Pf (quot (Fls IMP gamma))
                            by { self.d1(&Thm::not_fls()?.or_intro_left(gamma)?) }
                        have pf_gamma: Pf (quot gamma) by { self.d2(&pf_explosion, &pf_false) }
                        by { unprovable.neg_elim(&pf_gamma, Fm::fls()) }
                    }
                    by { consistent.convert(con) }
                }
                by { forward.iff_intro(&backward) }
            }
        }
    }

    /// `⊢ Con IMP Neg (PfP ⌈Con⌉)`, which is [Löb's axiom](Self::Loeb_axiom) for `Fls`.
    #[hf_macros::shown]
    pub fn Goedel_II_formalised(self) -> Result<Thm> {
        let (Pf, con) = (|x| self.pf(x), self.Con()?);
        let inconsistent = self.proves(Fm::fls())?;
        proof! {
            |- con IMP Neg (Pf (quot con)) proof {
                have reflects: con IMP inconsistent IMP Fls proof {
                    assume consistent: con;
                    by { consistent.convert(inconsistent.negated())?.or_intro_left(Fm::fls()) }
                }
                assume consistent: con, pf_con: Pf (quot con);
                have pf_reflection: Pf (quot (inconsistent IMP Fls))
                    by { self.d2(&self.d1(&reflects)?, &pf_con) }
                have pf_false: inconsistent by { self.Loeb_axiom(Fm::fls())?.mp(&pf_reflection) }
                by { reflects.mp_all([&consistent, &pf_false]) }
            }
        }
    }

    /// The second incompleteness theorem: `Fls`, from a proof of `Con` in this theory.
    #[hf_macros::listed(provability::Theory)]
    pub fn Goedel_II(self, consistency: &Thm) -> Result<Thm> {
        let gamma = self.Con_imp_Goedel()?.mp(self.check(consistency)?)?;
        Goedel_I::new(self, &self.Goedel_fixed_point()?)?.unprovable(&gamma)
    }

    /// `⊢ Con IMP γ`.
    fn Con_imp_Goedel(self) -> Result<Thm> {
        memoised!(fn(Theory) -> Thm, self, {
            let (Pf, con, gamma) = (|x| self.pf(x), self.Con()?, self.Goedel()?);
            proof! {
                |- con IMP gamma proof {
                    assume consistent: con;
                    have unprovable: Neg (Pf (quot gamma))
                        by { self.Goedel_I_formalised()?.mp(&consistent) }
                    by { self.Goedel_fixed_point()?.iff_backward()?.mp(&unprovable) }
                }
            }
        })
    }
}
