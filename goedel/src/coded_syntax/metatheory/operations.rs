//! Substitution and abstraction can always be done, and remove their variable.

use super::formulas::*;
use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

theorem! {
    /// Replacement can be done in any term.
    StTermP_exists: {DbTermP n x, VarP v} |- Ex y (StTermP v u x y) proof {
        induct on DbTermP;
        case Ord(x)
            by auto(
                StTermP_Var(v ::= v, u ::= u),
                StTermP_Other(v ::= v, u ::= u, x ::= x),
                VarP,
                OrdP_linear(x ::= x, y ::= v),
            );
        case Ind(k) by auto(StTermP_Q_Ind(v ::= v, u ::= u, k ::= k), OrdP_Mem);
        by auto(StTermP_Eats);
    }
    ShapeP_operations: {ShapeP h n x, VarP v, TermP u}
        |- Ex y (SubstFormP v u x y) AND Ex y (AbstFormP v n x y)
    proof {
        induct on ShapeP;
        case Mem(n, s, t) by auto(
            StTermP_exists(v ::= v, u ::= u), StTermP_exists(v ::= v, u ::= Q_Ind n), DbTermP_OrdP,
            SubstFormP_Mem, AbstFormP_Mem,
        );
        case Eq(n, s, t) by auto(
            StTermP_exists(v ::= v, u ::= u), StTermP_exists(v ::= v, u ::= Q_Ind n), DbTermP_OrdP,
            SubstFormP_Eq, AbstFormP_Eq,
        );
        case Disj(h, n, a, j, b) by auto(SubstFormP_Disj, AbstFormP_Disj);
        case Neg(h, n, a) by auto(SubstFormP_Neg, AbstFormP_Neg);
        case Ex(h, n, a) by auto(SubstFormP_Ex, AbstFormP_Ex);
    }
    /// Any term can be put for any variable in any formula.
    pub SubstFormP_exists: {FormP x, VarP v, TermP u} |- Ex y (SubstFormP v u x y)
        by auto(FormP_DbFormP, DbFormP, ShapeP_operations(v ::= v, u ::= u));
    /// Any variable can be abstracted from any formula.
    pub AbstFormP_exists: {FormP x, VarP v} |- Ex y (AbstFormP v Zero x y)
        by auto(FormP_DbFormP, DbFormP, ShapeP_operations(v ::= v, u ::= Zero), TermP_Zero);

    StTermP_gone: {StTermP v u x y, StTermP v Zero u u} |- StTermP v Zero y y proof {
        induct on StTermP;
        by auto(StTermP_Other, StTermP_Ind, StTermP_Eats);
    }
    /// A variable is absent once a constant has been put for it.
    pub SubstFormP_gone: {SubstFormP v c x y, ConstP c} |- SubstFormP v Zero y y proof {
        have StTermP v Zero c c by auto(SubstFormP_parameters, StTermP_Const);
        induct on SubstFormP;
        case Atomic(x, y) by auto(
            SubstAtomicP, SubstTermP, StTermP_gone, SubstFormP_Mem, SubstFormP_Eq, TermP_Zero,
        );
        by auto(SubstFormP_Disj, SubstFormP_Neg, SubstFormP_Ex);
    }
    AbstTermP_gone: {AbstTermP v i x y} |- StTermP v Zero y y
        by auto(AbstTermP, StTermP_gone, StTermP_VarP, StTermP_Q_Ind(v ::= v, k ::= i, u ::= Zero));
    /// A variable is absent once it has been abstracted.
    pub AbstFormP_gone: {AbstFormP v i x y} |- SubstFormP v Zero y y proof {
        induct on AbstFormP;
        case Atomic(i, x, y)
            by auto(AbstAtomicP, AbstTermP_gone, SubstFormP_Mem, SubstFormP_Eq, TermP_Zero);
        by auto(SubstFormP_Disj, SubstFormP_Neg, SubstFormP_Ex);
    }
}
