//! Every formula has a canonical quotation, and so a diagonal.

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

use super::FormP_DbFormP;

nominal_primrec! {
    /// `x` is built from ordinals by pairing.
    NestP x = Ex c (HRP x c);
}

theorem! {
    NestP_OrdP: {OrdP n} |- NestP n proof {
        have Ex c (WRP n c) proof { induct n on ordinals; by auto(WRP_Zero, WRP_SUCC); }
        by auto(NestP, HRP_Ord);
    }
    NestP_HPair: {NestP x, NestP y} |- NestP (HPair x y) by auto(NestP, HRP_HPair);
    NestP_Zero: |- NestP Zero by auto(NestP_OrdP, OrdP_Zero);
    NestP_term: {DbTermP n t} |- NestP t proof {
        induct on DbTermP;
        by auto(NestP_OrdP, NestP_HPair, NestP_Zero, OrdP_Mem);
    }
    NestP_formula: {ShapeP h n b} |- NestP b proof {
        induct on ShapeP;
        by auto(NestP_term, NestP_HPair, NestP_Zero);
    }

    /// The code of a term has a code.
    pub HRP_term_exists: {TermP t} |- Ex c (HRP t c)
        by auto(DbTermP_of_TermP(n ::= Zero), OrdP_Zero, NestP_term, NestP);
    /// So has the code of a formula.
    pub HRP_exists: {FormP x} |- Ex c (HRP x c)
        by auto(FormP_DbFormP, DbFormP, NestP_formula, NestP);
}
