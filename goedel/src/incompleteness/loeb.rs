//! Löb's theorem, and Henkin's sentence.

use hf_core::{Error, Fm, Result, Thm};

use super::SelfPfP;
use super::metatheory::{Loeb_all, Loeb_with};
use super::method::diagonalise;
use crate::coded_syntax::instances::prove_QuoteP;
use crate::coded_syntax::metatheory::prove_SentenceP;
use crate::provability::lifting::{D1, syntax};
use crate::provability::{PfP, Theory, sentence};

nominal_primrec! {
    /// The sentence that says "I am provable".
    pub Henkin = SelfPfP (quot (SelfPfP i));
}

theorem! {
    /// Henkin's sentence says that it is provable.
    pub Henkin_fixed_point: |- Henkin IFF PfP (quot Henkin) by diagonalise;

    /// Henkin's sentence, which says that it is provable, is a theorem.
    pub Henkin_provable: |- Henkin proof {
        have reflects: PfP (quot Henkin) IMP Henkin by taut(Henkin_fixed_point);
        have reflection: PfP (quot (PfP (quot Henkin) IMP Henkin)) by D1(reflects);
        have provable: PfP (quot Henkin)
            by syntax(reflection, Loeb_all(a ::= quot Henkin, c ::= quot (quot Henkin)));
        show Henkin by taut(reflects, provable);
    }
}

impl Theory {
    /// Löb's axiom: `⊢ PfP ⌈PfP ⌈α⌉ IMP α⌉ IMP PfP ⌈α⌉`, for a sentence α.
    ///
    /// It is an instance of [`Loeb_all`] or [`Loeb_with`], so only the first call is slow.
    #[hf_macros::listed(provability::Theory)]
    pub fn Loeb_axiom(self, alpha: Fm) -> Result<Thm> {
        let quoted = |a: Fm| -> Result<[Thm; 2]> {
            Ok([prove_SentenceP(a.quot()?)?, prove_QuoteP(a.quot()?)?])
        };
        memoised!(fn(Theory, Fm) -> Thm, (self, sentence(alpha)?), {
            let [is_sentence, quotation] = quoted(alpha)?;
            let pf_reflection = Thm::assume(self.proves(self.proves(alpha)?.imp(alpha))?);
            let pf_alpha = match self.extra_axiom().map(quoted).transpose()? {
                None => Loeb_all.apply(&[&is_sentence, &quotation, &pf_reflection])?,
                Some([e, d]) => {
                    Loeb_with.apply(&[&e, &d, &is_sentence, &quotation, &pf_reflection])?
                }
            };
            Ok(pf_alpha.discharge(pf_reflection.concl()))
        })
    }

    /// Löb's theorem: a proof of the sentence α, from one of `PfP ⌈α⌉ IMP α` in this theory.
    #[hf_macros::listed(provability::Theory)]
    pub fn Loeb(self, reflection: &Thm) -> Result<Thm> {
        match self.check(reflection)?.concl().as_imp() {
            Some((provable, alpha)) if provable == self.proves(alpha)? => {
                let axiom = self.Loeb_axiom(alpha)?;
                // ⊢ PfP ⌈PfP ⌈α⌉ IMP α⌉
                let pf_reflection = self.d1(reflection)?;
                // ⊢ PfP ⌈α⌉
                let pf_alpha = axiom.mp(&pf_reflection)?;
                Ok(reflection.mp(&pf_alpha)?)
            }
            _ => {
                Err(Error::Refused(format!("expected `PfP (quot α) IMP α`, found `{reflection}`")))
            }
        }
    }
}
