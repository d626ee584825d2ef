//! Truncated subtraction, and the lesser and greater of two numbers.

use super::*;
use crate::arithmetic::arith::semiring;
use crate::functions::algebra::*;
use crate::sets::*;

// `arith` knows these three functions by their cases.
theorem! {
    /// What `x ∸ y` is.
    pub Monus_cases: {OrdP x, OrdP y} |- x - y + y EQ x OR x IN y AND x - y EQ 0 proof {
        induct y on ordinals;
        case Zero by semiring(Monus);
        case SUCC(y) proof {
            cases by auto(OrdP_cases(x ::= x - y));
            case x - y EQ 0 by semiring(Monus, BigUnion_Zero);
            case d where OrdP d AND x - y EQ SUCC d by semiring(Monus, BigUnion_SUCC(n ::= d));
        }
    }

    /// What `Min x y` is.
    pub Min_cases: {OrdP x, OrdP y} |- x SUBS y AND Min x y EQ x OR y SUBS x AND Min x y EQ y
        by auto(Min, OrdP_Subset_total, Subset_iff_Inter, Inter_comm(x ::= x, y ::= y));

    /// What `Max x y` is.
    pub Max_cases: {OrdP x, OrdP y} |- x SUBS y AND Max x y EQ y OR y SUBS x AND Max x y EQ x
        by auto(Max, OrdP_Subset_total, Subset_iff_Union, Union_comm(x ::= x, y ::= y));

    pub(crate) Min_computed_left: {x SUBS y} |- Min x y x by auto(Min, Subset_iff_Inter);
    pub(crate) Min_computed_right: {y SUBS x} |- Min x y y
        by auto(Min, Subset_iff_Inter, Inter_comm(x ::= x, y ::= y));
    pub(crate) Max_computed_left: {y SUBS x} |- Max x y x
        by auto(Max, Subset_iff_Union, Union_comm(x ::= x, y ::= y));
    pub(crate) Max_computed_right: {x SUBS y} |- Max x y y by auto(Max, Subset_iff_Union);
}

theorem! {
    /// Subtraction undoes addition.
    pub Add_Monus: {OrdP x, OrdP y} |- x + y - y EQ x by arith;

    /// Addition undoes subtraction, if that was not cut short.
    pub Monus_Add: {OrdP x, OrdP y, y SUBS x} |- x - y + y EQ x by arith;

    /// Two subtractions are one.
    pub Monus_Monus: {OrdP x, OrdP y, OrdP z} |- x - y - z EQ x - (y + z) by arith;

    /// Subtraction is adjoint to addition.
    pub Monus_Subset: {OrdP x, OrdP y, OrdP z} |- x - y SUBS z IFF x SUBS z + y by arith;

    /// Multiplication distributes over subtraction.
    pub Mul_Monus: {OrdP x, OrdP y, OrdP z} |- x * (y - z) EQ x * y - x * z by arith;

    /// The lesser and the greater are the two numbers.
    pub Min_Add_Max: {OrdP x, OrdP y} |- Min x y + Max x y EQ x + y by arith;
}
