//! Division with remainder, and divisibility.

use crate::arithmetic::arith::semiring;
use crate::sets::*;

function! {
    /// The quotient of `x` by `y`, rounded down. It is `Zero` if `y` is.
    pub Div x y -> q {
        /// The greatest multiple of `y` that fits.
        Div_spec: {OrdP x, OrdP y, 0 IN y} |- OrdP q AND y * q SUBS x AND x IN y * q + y;
        exists proof {
            induct x on ordinals;
            case Zero proof { witness 0; by semiring; }
            case SUCC(x) proof {
                obtain q where OrdP q AND y * q SUBS x AND x IN y * q + y by taut;
                cases by taut;
                case SUCC x IN y * q + y proof { witness q; by semiring; }
                case Neg (SUCC x IN y * q + y) proof { witness SUCC q; by semiring; }
            }
        }
        unique by semiring;
    }

    /// The remainder of `x` by `y`. It is `x` if `y` is `Zero`.
    pub Mod x y = x - y * Div x y;
}

nominal_primrec! {
    /// `d` divides the number `n`. The bound loses nothing, and lets `decide` settle it.
    pub DividesP d n = Ex2 q (SUCC n) (n EQ d * q);
}

theorem! {
    /// Division with remainder.
    pub Div_Mod: {OrdP x, OrdP y} |- x EQ y * Div x y + Mod x y AND (0 IN y IMP Mod x y IN y)
        by arith;

    /// The quotient and the remainder are the only such numbers.
    pub Div_Mod_unique: {OrdP y, OrdP q, r IN y}
        |- Div (y * q + r) y EQ q AND Mod (y * q + r) y EQ r
        by arith;

    /// Divisibility, without the bound.
    pub DividesP_iff: {OrdP d, OrdP n} |- "DividesP d n ↔ ∃q∈ω. n = d * q" proof {
        have "∀q∈ω. n = d * q → DividesP d n" proof {
            fix q;
            assume _, _;
            unfold DividesP;
            cases by taut;
            case d EQ 0 proof { witness 0; by arith; }
            case Neg (d EQ 0) proof { witness q; by arith; }
        }
        by arith(DividesP);
    }

    /// A number divides its multiples.
    pub DividesP_Mul: {OrdP d, OrdP q} |- DividesP d (d * q)
        by auto(DividesP_iff(d ::= d, n ::= d * q));

    /// It divides itself.
    pub DividesP_refl: {OrdP n} |- DividesP n n by arith(DividesP_Mul(d ::= n, q ::= 1));

    /// Divisibility is transitive.
    pub DividesP_trans: {OrdP a, OrdP b, OrdP c, DividesP a b, DividesP b c} |- DividesP a c proof {
        obtain p where OrdP p AND b EQ a * p by taut(DividesP_iff(d ::= a, n ::= b));
        obtain q where OrdP q AND c EQ b * q by taut(DividesP_iff(d ::= b, n ::= c));
        by arith(DividesP_Mul(d ::= a, q ::= p * q));
    }

    /// Only one divides two numbers in a row.
    pub DividesP_SUCC: {OrdP d, OrdP n, DividesP d n, DividesP d (SUCC n)} |- d EQ 1 proof {
        obtain p where OrdP p AND n EQ d * p by taut(DividesP_iff(d ::= d, n ::= n));
        obtain q where OrdP q AND SUCC n EQ d * q
            by auto(DividesP_iff(d ::= d, n ::= SUCC n), OrdP_SUCC);
        by arith;
    }

    /// To divide is to leave no remainder.
    pub DividesP_iff_Mod: {OrdP d, OrdP n} |- DividesP d n IFF Mod n d EQ 0
        by arith(DividesP_iff(d ::= d, n ::= n));
}
