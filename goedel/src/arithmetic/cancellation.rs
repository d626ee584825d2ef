//! What can be cancelled from an inequality or an equation.

use crate::sets::*;

theorem! {
    /// Addition keeps and reflects the strict order.
    pub Add_Mem_Add: {OrdP x, OrdP y, OrdP z} |- x + z IN y + z IFF x IN y by arith;

    /// So does multiplication by a positive number.
    pub Mul_Mem_Mul: {OrdP x, OrdP y, OrdP z, 0 IN z} |- x * z IN y * z IFF x IN y by arith;

    /// A positive factor can be cancelled.
    pub Mul_cancel: {OrdP x, OrdP y, OrdP z, 0 IN z, x * z EQ y * z} |- x EQ y by arith;

    /// There are no divisors of zero.
    pub Mul_eq_Zero: {OrdP x, OrdP y} |- x * y EQ 0 IFF x EQ 0 OR y EQ 0 by arith;
}
