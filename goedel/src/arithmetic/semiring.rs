//! The numbers are a commutative semiring. `arith` rests on these laws, so `auto` proves them.

use super::{Add, Mul};
use crate::sets::*;

theorem! {
    /// Zero is a unit on the left too.
    pub Zero_Add: {OrdP x} |- 0 + x EQ x proof { induct x on ordinals; by auto(Add); }

    /// The recursion, on the left.
    pub SUCC_Add: {OrdP y} |- SUCC x + y EQ SUCC (x + y) proof {
        induct y on ordinals;
        by auto(Add);
    }

    /// Addition is commutative.
    pub Add_comm: {OrdP x, OrdP y} |- x + y EQ y + x proof {
        induct y on ordinals;
        case Zero by auto(Add, Zero_Add);
        case SUCC(y) by auto(Add, SUCC_Add(x ::= y, y ::= x));
    }

    /// Addition is associative.
    pub Add_assoc: {OrdP y, OrdP z} |- x + y + z EQ x + (y + z) proof {
        induct z on ordinals;
        by auto(Add);
    }

    /// A summand can be cancelled.
    pub Add_cancel: {OrdP z, x + z EQ y + z} |- x EQ y proof {
        induct z on ordinals;
        by auto(Add, SUCC_inject);
    }

    /// Two summands change places.
    pub Add_right_comm: {OrdP y, OrdP z} |- x + y + z EQ x + z + y
        by auto(
            Add_assoc(x ::= x, y ::= y, z ::= z),
            Add_assoc(x ::= x, y ::= z, z ::= y),
            Add_comm(x ::= y, y ::= z),
        );

    /// Zero annihilates on the left too.
    pub Zero_Mul: {OrdP x} |- 0 * x EQ 0 proof { induct x on ordinals; by auto(Mul, Add); }

    /// The recursion, on the left.
    pub SUCC_Mul: {OrdP x, OrdP y} |- SUCC x * y EQ x * y + y proof {
        induct y on ordinals;
        case Zero by auto(Mul, Add);
        case SUCC(y) by auto(Mul, Add, Add_right_comm(x ::= x * y, y ::= y, z ::= x));
    }

    /// Multiplication is commutative.
    pub Mul_comm: {OrdP x, OrdP y} |- x * y EQ y * x proof {
        induct y on ordinals;
        case Zero by auto(Mul, Zero_Mul);
        case SUCC(y) by auto(Mul, SUCC_Mul(x ::= y, y ::= x));
    }

    /// One is a unit.
    pub Mul_one: {OrdP x} |- x * 1 EQ x by auto(Mul, Zero_Add, OrdP_Zero);

    /// Multiplication distributes over addition.
    pub Mul_Add: {OrdP x, OrdP y, OrdP z} |- x * (y + z) EQ x * y + x * z proof {
        induct z on ordinals;
        case Zero by auto(Mul, Add);
        case SUCC(z) by auto(Mul, Add, Add_assoc(x ::= x * y, y ::= x * z, z ::= x));
    }

    /// It does so from the right too.
    pub Add_Mul: {OrdP x, OrdP y, OrdP z} |- (x + y) * z EQ x * z + y * z by auto(
        Mul_Add(x ::= z, y ::= x, z ::= y),
        Mul_comm(x ::= z, y ::= x + y),
        Mul_comm(x ::= z, y ::= x),
        Mul_comm(x ::= z, y ::= y),
    );

    /// Multiplication is associative.
    pub Mul_assoc: {OrdP x, OrdP y, OrdP z} |- x * y * z EQ x * (y * z) proof {
        induct z on ordinals;
        case Zero by auto(Mul);
        case SUCC(z) by auto(Mul, Mul_Add(x ::= x, y ::= y * z, z ::= y));
    }
}
