//! Variables that do not occur.
//!
//! As in `VarNonOccFormP`, `v` is *absent* from `x` if `SubstFormP v Zero x x`.

use crate::coded_syntax::predicates::*;

theorem! {
    /// A variable that is absent from a formula does not occur in it.
    pub VarNonOccFormP_intro: {FormP x, VarP v, SubstFormP v Zero x x} |- VarNonOccFormP v x
        by auto(VarNonOccFormP);
    /// And conversely.
    pub VarNonOccFormP_parts: {VarNonOccFormP v x} |- FormP x AND SubstFormP v Zero x x
        by auto(VarNonOccFormP);

    StTermP_absent: {StTermP v Zero x y, y EQ x} |- StTermP v u x x proof {
        induct on StTermP;
        by auto(VarP, StTermP_Other, StTermP_Ind, StTermP_Eats);
    }
    /// Putting any term for an absent variable changes nothing.
    pub SubstFormP_absent: {SubstFormP v Zero x x, TermP u} |- SubstFormP v u x x proof {
        obtain y where same: SubstFormP v Zero x y AND y EQ x proof { witness x; by auto; }
        have changed: SubstFormP v Zero x y by taut(same);
        have y EQ x by taut(same);
        induct on changed;
        case Atomic(x, y) by auto(
            SubstAtomicP, SubstTermP, StTermP_absent(u ::= u), SubstFormP_Mem, SubstFormP_Eq,
        );
        by auto(SubstFormP_Disj, SubstFormP_Neg, SubstFormP_Ex);
    }
}
