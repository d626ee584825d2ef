//! Gödel's second incompleteness theorem (§7, Figure 2).

use super::metatheory::Loeb_all;
use super::{Con, Goedel, Goedel_fixed_point};
use crate::provability::PfP;
use crate::provability::lifting::{D1, D2, D3, syntax};

theorem! {
    /// The first theorem, inside HF: if HF is consistent, its Gödel sentence is not provable.
    ///
    /// This is the body of the paper's Figure 2. There D3 is applied to `PfP ⌈δ⌉`, and D1 to the
    /// fixed point. Here the denial of the Gödel sentence is itself Σ, so D3 applies to that.
    pub Goedel_I_formalised: |- Con IMP Neg (PfP (quot Goedel)) proof {
        have clash: Goedel IMP Neg Goedel IMP Fls by taut;
        assume consistent: Con, provable: PfP (quot Goedel);
        have untrue: Neg Goedel by taut(provable, Goedel_fixed_point);
        have refutable: PfP (quot (Neg Goedel)) by D3(untrue);
        have provable_clash: PfP (quot (Goedel IMP Neg Goedel IMP Fls)) by D1(clash);
        have inconsistent: PfP (quot Fls) by D2(provable_clash, provable, refutable);
        show Fls by taut(consistent, inconsistent, Con);
    }

    /// HF is consistent just if its Gödel sentence is true.
    ///
    /// So a proof of `Con` gives one of the Gödel sentence, which is how the paper's §7 ends.
    pub Con_iff_Goedel: |- Con IFF Goedel proof {
        have forward: Con IMP Goedel by taut(Goedel_I_formalised, Goedel_fixed_point);
        have backward: PfP (quot Fls) IMP PfP (quot Goedel) proof {
            have explosion: Fls IMP Goedel by taut;
            assume inconsistent: PfP (quot Fls);
            have provable_explosion: PfP (quot (Fls IMP Goedel)) by D1(explosion);
            show PfP (quot Goedel) by D2(provable_explosion, inconsistent);
        }
        by taut(forward, backward, Goedel_fixed_point, Con);
    }

    /// The second theorem, inside HF: if HF is consistent, that is not provable.
    ///
    /// It is Löb's theorem for `Fls`. Curry's sentence for `Fls` is a Gödel sentence, so that is
    /// the argument of the paper's §7, made with variables for the codes.
    pub Goedel_II_formalised: |- Con IMP Neg (PfP (quot Con)) proof {
        have reflects: Con IMP PfP (quot Fls) IMP Fls by taut(Con);
        assume consistent: Con, provable: PfP (quot Con);
        have provably_reflects: PfP (quot (Con IMP PfP (quot Fls) IMP Fls)) by D1(reflects);
        have reflection: PfP (quot (PfP (quot Fls) IMP Fls)) by D2(provably_reflects, provable);
        have inconsistent: PfP (quot Fls)
            by syntax(reflection, Loeb_all(a ::= quot Fls, c ::= quot (quot Fls)));
        show Fls by taut(consistent, inconsistent, Con);
    }
}
