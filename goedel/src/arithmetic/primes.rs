//! Euclid's theorem (*Elements* IX.20), by way of the factorial.

use super::*;
use crate::sets::*;

nominal_primrec! {
    /// `p` is a number above one, and one is the only smaller number that divides it.
    pub PrimeP p = OrdP p AND 1 IN p AND All2 d p (DividesP d p IMP d EQ 1);
}

function! {
    /// The product of the positive numbers up to `n`.
    pub Factorial n {
        /// The empty product.
        Factorial_Zero: Factorial Zero = 1;
        /// One more factor.
        Factorial_SUCC: Factorial (SUCC n) = Factorial n * SUCC n;
    }
}

theorem! {
    /// A factorial is positive.
    pub Factorial_positive: {OrdP n} |- 0 IN Factorial n proof {
        induct n on ordinals;
        by arith(Factorial);
    }

    /// Each of its factors divides it.
    pub DividesP_Factorial: {OrdP n, OrdP d, 0 IN d, d SUBS n} |- DividesP d (Factorial n) proof {
        induct n on ordinals;
        case Zero by arith;
        case SUCC(n) proof {
            cases by arith;
            case d EQ SUCC n by arith(Factorial, DividesP_Mul(d ::= d, q ::= Factorial n));
            case DividesP d (Factorial n) by arith(
                Factorial,
                DividesP_Mul(d ::= Factorial n, q ::= SUCC n),
                DividesP_trans(a ::= d, b ::= Factorial n, c ::= Factorial (SUCC n)),
            );
        }
    }

    /// Every number above one has a prime factor.
    pub prime_factor: {OrdP n, 1 IN n} |- Ex p (PrimeP p AND DividesP p n) proof {
        induct n on membership;
        case Step(n) proof {
            cases by auto(PrimeP);
            case PrimeP n proof { witness n; by auto(DividesP_refl); }
            case d where d IN n AND DividesP d n AND Neg (d EQ 1) proof {
                have OrdP d AND 1 IN d by arith(DividesP);
                obtain p where PrimeP p AND DividesP p d by auto;
                witness p;
                by auto(PrimeP, DividesP_trans(a ::= p, b ::= d, c ::= n));
            }
        }
    }

    /// Euclid's theorem: there is a prime above every number.
    pub Euclid: {OrdP n} |- Ex p (PrimeP p AND n IN p) proof {
        obtain p where PrimeP p AND DividesP p (SUCC (Factorial n))
            by arith(prime_factor(n ::= SUCC (Factorial n)), Factorial_positive(n ::= n));
        have OrdP p AND 1 IN p by auto(PrimeP);
        have Neg (DividesP p (Factorial n)) by arith(DividesP_SUCC(d ::= p, n ::= Factorial n));
        witness p;
        by arith(DividesP_Factorial(n ::= n, d ::= p));
    }
}
