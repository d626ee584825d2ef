//! Quotation, inside HF (§5, §6.3).

use super::SubstFormP;

nominal_primrec! {
    /// The code of a successor.
    pub Q_Succ x = vquot (SUCC x);
    /// The code of a pair.
    pub Q_HPair x y = vquot (HPair x y);
    /// The code of an inclusion.
    pub Q_Subset x y = vquot (x SUBS y);
}

inductive! {
    /// `y` is the code of the numeral for the ordinal `x`.
    pub WRP x y {
        /// Zero.
        WRP_Zero: |- WRP Zero Zero;
        /// A successor.
        WRP_SUCC: {WRP x y} |- WRP (SUCC x) (Q_Succ y);
    }

    /// `y` is the code of the term for `x`, which is built from ordinals by pairing, as codes are.
    pub HRP x y {
        /// An ordinal.
        HRP_Ord: {WRP x y} |- HRP x y;
        /// A pair.
        HRP_HPair: {HRP x1 y1, HRP x2 y2} |- HRP (HPair x1 x2) (Q_HPair y1 y2);
    }

    /// `y` is the code of some term with no variables that denotes `x`.
    pub QuoteP x y {
        /// The empty set.
        QuoteP_Zero: |- QuoteP Zero Zero;
        /// One more member.
        QuoteP_Eats: {QuoteP t1 u1, QuoteP t2 u2} |- QuoteP (Eats t1 t2) (Q_Eats u1 u2);
    }
}

nominal_primrec! {
    /// `z` is the formula `x` with its own code in place of the variable `v`.
    pub atom y # (v, x, z) ==> KRP v x z = Ex y (HRP x y AND SubstFormP v y x z);
}
