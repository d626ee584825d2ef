//! Codes of terms, and replacement in them.

use crate::sets::OrdP;

nominal_primrec! {
    /// `x` is the code of a variable: an ordinal other than zero.
    pub VarP x = OrdP x AND Zero IN x;
    /// `x` is the code of a de Bruijn index.
    pub IndP x = Ex m (OrdP m AND x EQ Q_Ind m);
}

inductive! {
    /// `t` is the code of a term with no variables.
    pub ConstP t via SeqConstP s k t {
        /// `Zero` is a constant.
        ConstP_Zero: |- ConstP Zero;
        /// So is `Eats` of two constants.
        ConstP_Eats: {ConstP x, ConstP y} |- ConstP (Q_Eats x y);
    }

    /// `t` is the code of a term.
    pub TermP t via SeqTermP s k t {
        /// `Zero` is a term.
        TermP_Zero: |- TermP Zero;
        /// So is a variable.
        TermP_Var: {VarP v} |- TermP v;
        /// So is `Eats` of two terms.
        TermP_Eats: {TermP x, TermP y} |- TermP (Q_Eats x y);
    }

    /// `y` is the de Bruijn term `x` with `u` in place of the variable `v`.
    pub StTermP v u x y for v u {
        /// The variable is replaced.
        StTermP_Var: {VarP v} |- StTermP v u v u;
        /// `Zero` and the other variables stay.
        StTermP_Other: {VarP v, x NEQ v} |- StTermP v u x x;
        /// Indices stay.
        StTermP_Ind: {VarP v, IndP x} |- StTermP v u x x;
        /// `Eats` is taken apart.
        StTermP_Eats: {StTermP v u x1 y1, StTermP v u x2 y2}
            |- StTermP v u (Q_Eats x1 x2) (Q_Eats y1 y2);
    }
}

nominal_primrec! {
    /// The sequence form of [`TermP`] if variables are allowed, and else that of [`ConstP`].
    pub SeqCTermP (vf: bool) s k t = {if vf { fm!(SeqTermP s k t) } else { fm!(SeqConstP s k t) }};
    /// `y` is the term `x` with the index `i` in place of the variable `v`.
    pub AbstTermP v i x y = OrdP i AND StTermP v (Q_Ind i) x y;
    /// `y` is the term `x` with the term `u` in place of the variable `v`.
    pub SubstTermP v u x y = TermP u AND StTermP v u x y;
}
