//! `Neg` and `AND` in a context. D1 takes one of these where the kernel took six or more steps.

use hf_core::proof::{Citation, Proof, auto};
use hf_core::{Result, Thm};

use super::contexts::*;
use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::Q_Imp;

/// Proves that some codes are formulas, because they are parts of what has been derived.
fn parts(proof: &Proof, _: &[Citation]) -> Result<Thm> {
    auto(proof, &Citation::all(&[&DerP_formulas, &DbFormP_Disj_parts, &DbFormP_Neg_part])?)
}

theorem! {
    pub(crate) DerP_classical: {DerP g (Q_Imp (Q_Neg a) a)} |- DerP g a proof {
        have DbFormP Zero g by parts;
        have DbFormP Zero a by parts;
        have DerP g (Q_Imp a a) by rule(DerP_Ident);
        have DerP g (Q_Disj a a) by rule(DerP_resolve);
        by rule(DerP_contract);
    }
    pub(crate) DerP_Neg_Neg_elim: {DerP g (Q_Neg (Q_Neg a))} |- DerP g a proof {
        have DbFormP Zero a by parts;
        have DerP g (Q_Imp (Q_Neg a) a) by rule(DerP_expand);
        by rule(DerP_classical);
    }
    pub(crate) DerP_Neg_Neg_intro: {DerP g a} |- DerP g (Q_Neg (Q_Neg a)) proof {
        let twice = tm!(Q_Neg (Q_Neg a));
        have DbFormP Zero g by parts;
        have DbFormP Zero a by parts;
        have DbFormP Zero (Q_Neg a) by rule(DbFormP_Neg);
        have DbFormP Zero twice by rule(DbFormP_Neg);
        have DerP g (Q_Disj twice (Q_Neg a)) by rule(DerP_Ident);
        have DerP g (Q_Imp twice twice) by rule(DerP_Ident);
        have DerP g (Q_Imp a twice) by rule(DerP_resolve);
        by rule(DerP_MP);
    }

    // `A AND B` is the negation of its denial, `A IMP Neg B`.
    pub(crate) DerP_both: {DerP g a, DerP g b} |- DerP g (Q_Neg (Q_Imp a (Q_Neg b))) proof {
        let denial = tm!(Q_Imp a (Q_Neg b));
        let h = tm!(Q_Disj g (Q_Neg denial));
        have DbFormP Zero g by parts;
        have DbFormP Zero denial by auto(DerP_formulas, DbFormP_Disj, DbFormP_Neg);
        have DbFormP Zero (Q_Neg denial) by rule(DbFormP_Neg);
        have DerP h denial by rule(DerP_assume);
        have DerP h a by rule(DerP_weaken);
        have DerP h b by rule(DerP_weaken);
        have DerP h (Q_Neg b) by rule(DerP_MP);
        have DerP h (Q_Neg denial) by rule(DerP_explode);
        have DerP g (Q_Imp denial (Q_Neg denial)) by rule(DerP_discharge);
        by rule(DerP_contract);
    }
    /// C follows, if its negation implies something that has been refuted.
    DerP_refuted: {DerP g (Q_Neg d), DerP (Q_Disj g (Q_Neg (Q_Neg c))) d} |- DerP g c proof {
        let h = tm!(Q_Disj g (Q_Neg (Q_Neg c)));
        have DbFormP Zero (Q_Neg c) by parts;
        have DbFormP Zero c by parts;
        have DerP h (Q_Neg d) by rule(DerP_weaken);
        have DerP h c by rule(DerP_explode);
        have DerP g (Q_Imp (Q_Neg c) c) by rule(DerP_discharge);
        by rule(DerP_classical);
    }
    pub(crate) DerP_first: {DerP g (Q_Neg (Q_Imp a (Q_Neg b)))} |- DerP g a proof {
        let h = tm!(Q_Disj g (Q_Neg (Q_Neg a)));
        have DbFormP Zero g by parts;
        have DbFormP Zero (Q_Neg a) by parts;
        have DbFormP Zero (Q_Neg b) by parts;
        have DerP h (Q_Neg a) by rule(DerP_assume);
        have DerP h (Q_Imp a (Q_Neg b)) by rule(DerP_expand);
        by rule(DerP_refuted);
    }
    pub(crate) DerP_second: {DerP g (Q_Neg (Q_Imp a (Q_Neg b)))} |- DerP g b proof {
        let h = tm!(Q_Disj g (Q_Neg (Q_Neg b)));
        have DbFormP Zero g by parts;
        have DbFormP Zero a by parts;
        have DbFormP Zero (Q_Neg b) by parts;
        have DerP h (Q_Neg b) by rule(DerP_assume);
        have DerP h (Q_Imp a (Q_Neg b)) by rule(DerP_idle);
        by rule(DerP_refuted);
    }
}
