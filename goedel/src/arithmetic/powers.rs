//! The laws of exponents.

use super::*;
use crate::arithmetic::arith::semiring;
use crate::sets::*;

// `arith` knows `^` by these.
theorem! {
    /// Exponents add.
    pub Exp_Add: {OrdP x, OrdP m, OrdP n} |- x ^ (m + n) EQ x ^ m * x ^ n proof {
        induct n on ordinals;
        by semiring(Exp);
    }

    /// Exponents multiply.
    pub Exp_Mul: {OrdP x, OrdP m, OrdP n} |- x ^ (m * n) EQ (x ^ m) ^ n proof {
        induct n on ordinals;
        case Zero by auto(Exp, Mul);
        case SUCC(n) by auto(Exp, Mul, Exp_Add(x ::= x, m ::= m * n, n ::= m));
    }

    /// The power of a product.
    pub Mul_Exp: {OrdP x, OrdP y, OrdP n} |- (x * y) ^ n EQ x ^ n * y ^ n proof {
        induct n on ordinals;
        by semiring(Exp);
    }

    /// The powers of one.
    pub one_Exp: {OrdP n} |- 1 ^ n EQ 1 proof { induct n on ordinals; by semiring(Exp); }

    /// Just the positive powers of zero vanish.
    pub Exp_eq_Zero: {OrdP x, OrdP n} |- x ^ n EQ 0 IFF x EQ 0 AND 0 IN n proof {
        induct n on ordinals;
        by semiring(Exp);
    }

    /// A power grows with its base.
    pub Exp_mono_base: {OrdP x, OrdP y, OrdP n, x SUBS y} |- x ^ n SUBS y ^ n proof {
        induct n on ordinals;
        by semiring(Exp);
    }

    /// It grows with its exponent, by a factor of the base at least.
    pub Exp_mono: {OrdP x, OrdP m, OrdP n, 0 IN x, m IN n} |- x ^ m * x SUBS x ^ n proof {
        induct n on ordinals;
        by semiring(Exp);
    }
}

theorem! {
    /// Bernoulli's inequality.
    pub Bernoulli: {OrdP x, OrdP n} |- 1 + n * x SUBS (1 + x) ^ n proof {
        induct n on ordinals;
        by arith;
    }

    /// Cantor's inequality.
    pub Mem_two_Exp: {OrdP n} |- n IN 2 ^ n proof { induct n on ordinals; by arith; }
}
