//! Codes of formulas, and abstraction and substitution in them.

use super::{AbstTermP, SubstTermP, TermP, VarP};

nominal_primrec! {
    /// The code of an implication.
    pub Q_Imp x y = Q_Disj (Q_Neg x) y;
    /// The code of a universal formula.
    pub Q_All x = Q_Neg (Q_Ex (Q_Neg x));

    /// [`AbstFormP`], for atomic formulas.
    pub AbstAtomicP v i x y = Ex t (Ex u (Ex t1 (Ex u1 (
        AbstTermP v i t t1 AND AbstTermP v i u u1 AND
        (x EQ Q_Eq t u AND y EQ Q_Eq t1 u1 OR x EQ Q_Mem t u AND y EQ Q_Mem t1 u1)))));
    /// [`SubstFormP`], for atomic formulas.
    pub SubstAtomicP v w x y = Ex t (Ex u (Ex t1 (Ex u1 (
        SubstTermP v w t t1 AND SubstTermP v w u u1 AND
        (x EQ Q_Eq t u AND y EQ Q_Eq t1 u1 OR x EQ Q_Mem t u AND y EQ Q_Mem t1 u1)))));
}

inductive! {
    /// `y` is the de Bruijn formula `x` with the variable `v` made an index: `i` at the top, and
    /// one more under each quantifier.
    pub AbstFormP v i x y for v {
        /// An atom.
        AbstFormP_Atomic: {AbstAtomicP v i x y} |- AbstFormP v i x y;
        /// A disjunction.
        AbstFormP_Disj: {AbstFormP v i x1 y1, AbstFormP v i x2 y2}
            |- AbstFormP v i (Q_Disj x1 x2) (Q_Disj y1 y2);
        /// A negation.
        AbstFormP_Neg: {AbstFormP v i x y} |- AbstFormP v i (Q_Neg x) (Q_Neg y);
        /// A quantifier.
        AbstFormP_Ex: {AbstFormP v (SUCC i) x y} |- AbstFormP v i (Q_Ex x) (Q_Ex y);
    }

    /// `y` is the de Bruijn formula `x` with the term `u` in place of the variable `v`.
    pub SubstFormP v u x y for v u {
        /// An atom.
        SubstFormP_Atomic: {SubstAtomicP v u x y} |- SubstFormP v u x y;
        /// A disjunction.
        SubstFormP_Disj: {SubstFormP v u x1 y1, SubstFormP v u x2 y2}
            |- SubstFormP v u (Q_Disj x1 x2) (Q_Disj y1 y2);
        /// A negation.
        SubstFormP_Neg: {SubstFormP v u x y} |- SubstFormP v u (Q_Neg x) (Q_Neg y);
        /// A quantifier.
        SubstFormP_Ex: {SubstFormP v u x y} |- SubstFormP v u (Q_Ex x) (Q_Ex y);
    }
}

nominal_primrec! {
    /// `y` is the code of an atomic formula.
    pub AtomicP y = Ex t (Ex u (TermP t AND TermP u AND (y EQ Q_Eq t u OR y EQ Q_Mem t u)));
    /// `y` is made from the formulas `u` and `w` in one step.
    pub MakeFormP y u w =
        y EQ Q_Disj u w OR y EQ Q_Neg u OR Ex v (Ex au (AbstFormP v Zero u au AND y EQ Q_Ex au));
}

inductive! {
    /// `y` is the code of a formula.
    pub FormP y via SeqFormP s k y {
        /// An atom.
        FormP_Atomic: {AtomicP y} |- FormP y;
        /// A connective or quantifier.
        FormP_Make: {FormP u, FormP w, MakeFormP y u w} |- FormP y;
    }
}

nominal_primrec! {
    /// The variable `v` is not free in the formula `x`: putting `Zero` for it changes nothing.
    pub VarNonOccFormP v x = FormP x AND VarP v AND SubstFormP v Zero x x;
}
