//! What the coding predicates do on each constructor (§6.2, §6.3).

use hf_core::Thm;

use super::*;
use crate::sets::*;

theorem! {
    /// A successor ordinal is a variable.
    pub VarP_SUCC: {OrdP n} |- VarP (SUCC n) by auto(VarP, OrdP_SUCC, OrdP_Zero_Mem);
    /// `Zero` and the variables are the terms whose codes are ordinals.
    pub TermP_OrdP: {OrdP x} |- TermP x by auto(OrdP_Zero_Mem, VarP, TermP_Zero, TermP_Var);
    /// A constant is a term.
    pub ConstP_TermP: {ConstP c} |- TermP c proof {
        induct on ConstP;
        by auto(TermP_Zero, TermP_Eats);
    }
    /// A pair of constants is one.
    pub ConstP_HPair: {ConstP x, ConstP y} |- ConstP (Q_HPair x y)
        by auto(ConstP_Zero, ConstP_Eats);
    /// A pair of terms is one.
    pub TermP_HPair: {TermP x, TermP y} |- TermP (Q_HPair x y) by auto(TermP_Zero, TermP_Eats);

    /// Replacement leaves a smaller ordinal.
    pub StTermP_below: {VarP v, x IN v} |- StTermP v u x x by auto(StTermP_Other, VarP, OrdP_Mem);
    /// Replacement leaves a larger ordinal.
    pub StTermP_above: {VarP v, OrdP x, v IN x} |- StTermP v u x x by auto(StTermP_Other, VarP);
    /// Replacement leaves an index.
    pub StTermP_Q_Ind: {VarP v, OrdP k} |- StTermP v u (Q_Ind k) (Q_Ind k)
        by auto(StTermP_Ind, IndP);
    /// Replacement leaves a constant, whatever the variable.
    pub StTermP_Const: {VarP v, ConstP c} |- StTermP v u c c proof {
        induct on ConstP;
        by auto(StTermP_below, VarP, StTermP_Eats);
    }

    /// Substitution leaves `Zero`.
    pub SubstTermP_Zero: {VarP v, TermP t} |- SubstTermP v t Zero Zero
        by auto(SubstTermP, StTermP_below, VarP);
    /// Substitution goes through `Eats`.
    pub SubstTermP_Eats: {SubstTermP v i t1 u1, SubstTermP v i t2 u2}
        |- SubstTermP v i (Q_Eats t1 t2) (Q_Eats u1 u2)
        by auto(SubstTermP, StTermP_Eats);
    /// Substitution leaves a constant.
    pub SubstTermP_Const: {VarP v, ConstP c, TermP t} |- SubstTermP v t c c
        by auto(SubstTermP, StTermP_Const);

    /// Substitution in a membership.
    pub SubstFormP_Mem: {TermP w, StTermP v w t t1, StTermP v w u u1}
        |- SubstFormP v w (Q_Mem t u) (Q_Mem t1 u1)
        by auto(SubstFormP_Atomic, SubstAtomicP, SubstTermP);
    /// Substitution in an equation.
    pub SubstFormP_Eq: {TermP w, StTermP v w t t1, StTermP v w u u1}
        |- SubstFormP v w (Q_Eq t u) (Q_Eq t1 u1)
        by auto(SubstFormP_Atomic, SubstAtomicP, SubstTermP);
    /// Abstraction in a membership.
    pub AbstFormP_Mem: {OrdP i, StTermP v (Q_Ind i) t t1, StTermP v (Q_Ind i) u u1}
        |- AbstFormP v i (Q_Mem t u) (Q_Mem t1 u1)
        by auto(AbstFormP_Atomic, AbstAtomicP, AbstTermP);
    /// Abstraction in an equation.
    pub AbstFormP_Eq: {OrdP i, StTermP v (Q_Ind i) t t1, StTermP v (Q_Ind i) u u1}
        |- AbstFormP v i (Q_Eq t u) (Q_Eq t1 u1)
        by auto(AbstFormP_Atomic, AbstAtomicP, AbstTermP);

    /// A membership is a formula.
    pub FormP_Mem: {TermP t, TermP u} |- FormP (Q_Mem t u) by auto(FormP_Atomic, AtomicP);
    /// An equation is a formula.
    pub FormP_Eq: {TermP t, TermP u} |- FormP (Q_Eq t u) by auto(FormP_Atomic, AtomicP);
    /// A disjunction of formulas is one.
    pub FormP_Disj: {FormP x, FormP y} |- FormP (Q_Disj x y)
        by auto(FormP_Make(u ::= x, w ::= y, y ::= Q_Disj x y), MakeFormP);
    /// The negation of a formula is one.
    pub FormP_Neg: {FormP x} |- FormP (Q_Neg x)
        by auto(FormP_Make(u ::= x, w ::= x, y ::= Q_Neg x), MakeFormP);
    /// A formula with a variable bound is one.
    pub FormP_Ex: {FormP x, AbstFormP v Zero x y} |- FormP (Q_Ex y)
        by auto(FormP_Make(u ::= x, w ::= x, y ::= Q_Ex y), MakeFormP);

    /// Only ordinals have numerals.
    pub WRP_OrdP: {WRP x y} |- OrdP x proof { induct on WRP; by auto(OrdP_Zero, OrdP_SUCC); }
    /// A pair is quoted by quoting its components.
    pub QuoteP_HPair: {QuoteP x1 y1, QuoteP x2 y2} |- QuoteP (HPair x1 x2) (Q_HPair y1 y2) by {
        let (first, second) = (Thm::assume(fm!(QuoteP x1 y1)), Thm::assume(fm!(QuoteP x2 y2)));
        let eats = |a: &Thm, b: &Thm| QuoteP_Eats.apply(&[a, b]);
        let doubleton = |a: &Thm, b: &Thm| eats(&eats(&QuoteP_Zero.thm()?, a)?, b);
        doubleton(&doubleton(&second, &first)?, &doubleton(&first, &first)?)
    }
    /// The code of a code is one of its quotations.
    pub HRP_QuoteP: {HRP x y} |- QuoteP x y proof {
        induct on HRP;
        case Ord(x, y) proof { induct on WRP; by auto(QuoteP_Zero, QuoteP_Eats); }
        by rule(QuoteP_HPair);
    }
    /// Every set has a quotation.
    pub exists_QuoteP: |- Ex j (QuoteP x j) proof {
        induct x on sets;
        by auto(QuoteP_Zero, QuoteP_Eats);
    }
    /// A quotation is a constant.
    pub QuoteP_imp_ConstP: {QuoteP x y} |- ConstP y proof {
        induct on QuoteP;
        by auto(ConstP_Zero, ConstP_Eats);
    }
}
