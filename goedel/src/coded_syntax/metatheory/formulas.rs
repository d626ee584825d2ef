//! Substitution and abstraction make formulas of formulas, so `FormP` is `DbFormP Zero`.

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

theorem! {
    /// Only a variable is replaced in a term.
    pub StTermP_VarP: {StTermP v u x y} |- VarP v proof { induct on StTermP; by taut; }
    /// Substitution is of a term, for a variable.
    pub SubstFormP_parameters: {SubstFormP v u x y} |- VarP v AND TermP u proof {
        induct on SubstFormP;
        by auto(SubstAtomicP, SubstTermP, StTermP_VarP);
    }
    /// What is abstracted is a variable.
    pub AbstFormP_VarP: {AbstFormP v i x y} |- VarP v proof {
        induct on AbstFormP;
        by auto(AbstAtomicP, AbstTermP, StTermP_VarP);
    }

    /// Replacement by a term of some level keeps that level.
    StTermP_level: {StTermP v u x y, DbTermP n x, DbTermP n u} |- DbTermP n y proof {
        induct on StTermP;
        case Eats(x1, y1, x2, y2) by auto(DbTermP_parts, DbTermP_Eats);
        by taut;
    }
    SubstTermP_level: {SubstTermP v u x y, DbTermP n x} |- DbTermP n y
        by auto(SubstTermP, StTermP_level, DbTermP_of_TermP, DbTermP_OrdP);
    AbstTermP_level: {AbstTermP v n x y, DbTermP n x} |- DbTermP (SUCC n) y proof {
        have OrdP (SUCC n) by auto(AbstTermP, OrdP_SUCC);
        have DbTermP (SUCC n) x AND DbTermP (SUCC n) (Q_Ind n) by auto(DbTermP_mono, DbTermP_Ind);
        by auto(AbstTermP, StTermP_level);
    }

    /// Substitution keeps the level of a formula.
    pub SubstFormP_level: {SubstFormP v u x y, DbFormP n x} |- DbFormP n y proof {
        induct on SubstFormP generalizing n;
        case Atomic(x, y) by auto(
            SubstAtomicP, SubstTermP_level, DbFormP_Mem, DbFormP_Eq, DbFormP_Mem_parts,
            DbFormP_Eq_parts,
        );
        case Disj(x1, y1, x2, y2) by auto(DbFormP_Disj, DbFormP_Disj_parts);
        case Neg(x, y) by auto(DbFormP_Neg, DbFormP_Neg_part);
        case Ex(x, y) by auto(DbFormP_Ex, DbFormP_Ex_part);
    }
    /// Abstraction raises it by one.
    pub AbstFormP_level: {AbstFormP v n x y, DbFormP n x} |- DbFormP (SUCC n) y proof {
        induct on AbstFormP;
        case Atomic(n, x, y) by auto(
            AbstAtomicP, AbstTermP_level, DbFormP_Mem, DbFormP_Eq, DbFormP_Mem_parts,
            DbFormP_Eq_parts,
        );
        case Disj(n, x1, y1, x2, y2) by auto(DbFormP_Disj, DbFormP_Disj_parts);
        case Neg(n, x, y) by auto(DbFormP_Neg, DbFormP_Neg_part);
        case Ex(n, x, y) by auto(DbFormP_Ex, DbFormP_Ex_part);
    }

    /// The code of a formula has no loose index.
    pub FormP_DbFormP: {FormP x} |- DbFormP Zero x proof {
        induct on FormP;
        case Atomic(y) by auto(AtomicP, DbFormP_Mem, DbFormP_Eq, DbTermP_of_TermP, OrdP_Zero);
        case Make(u, w, y)
            by auto(MakeFormP, DbFormP_Disj, DbFormP_Neg, DbFormP_Ex, AbstFormP_level);
    }
}
