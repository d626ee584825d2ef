//! Ackermann's numbering of all sets, and the order that it gives them.
//!
//! The number of a set has a binary digit 1 at the number of each member (W. Ackermann, *Die
//! Widerspruchsfreiheit der allgemeinen Mengenlehre*, 1937).

#![allow(non_snake_case)]

use hf_core::{Fm, Result, Thm, Tm};

use super::*;
use crate::arithmetic::*;
use crate::functions::algebra::*;
use crate::opaque::Opaque;
use crate::sets::*;

function! {
    /// The sum of `2 ^ k`, over the members k of `s` that are below `n`.
    pub Digits s n {
        /// No digits.
        Digits_Zero: Digits s Zero = Zero;
        /// One more, which is 1 if its place is in `s`.
        Digits_SUCC: Digits s (SUCC n) = Digits s n + 2 ^ n * Card (Inter s [n]);
    }

    /// The sum of `2 ^ k`, over all the members of a set of numbers.
    pub Binary s = Digits s (SUCC (BigUnion s));

    /// Ackermann's number for `x`.
    pub Ack x {
        /// Its recursion.
        Ack_eq: Ack x = Binary [Ack y | y IN x];
    }
}

nominal_primrec! {
    /// `x` comes before `y` in Ackermann's ordering.
    pub BeforeP x y = Ack x IN Ack y;
}

// Binary notation.
theorem! {
    Digits_step: {OrdP n}
        |- n IN s AND Digits s (SUCC n) EQ Digits s n + 2 ^ n
            OR Neg (n IN s) AND Digits s (SUCC n) EQ Digits s n
    proof {
        have n IN s AND Inter s [n] EQ [n] OR Neg (n IN s) AND Inter s [n] EQ 0 by auto(Mem_ext);
        have Card [n] EQ 1 by auto(Card_Zero, Card_Eats(x ::= 0, y ::= n));
        by arith(Digits_SUCC(s ::= s, n ::= n), Card_Zero);
    }

    Digits_bound: {OrdP n} |- Digits s n IN 2 ^ n proof {
        induct n on ordinals;
        case Zero by arith(Digits);
        case SUCC(n) by arith(Digits_step(s ::= s, n ::= n));
    }

    Digits_inject: {OrdP n, Digits s n EQ Digits t n} |- All2 k n (k IN s IFF k IN t) proof {
        induct n on ordinals;
        case Zero by auto;
        case SUCC(n) proof {
            have (n IN s IFF n IN t) AND Digits s n EQ Digits t n by arith(
                Digits_step(s ::= s, n ::= n),
                Digits_step(s ::= t, n ::= n),
                Digits_bound(s ::= s, n ::= n),
                Digits_bound(s ::= t, n ::= n),
            );
            by auto;
        }
    }

    Digits_Eats: {OrdP n, Neg (k IN s)}
        |- k IN n AND Digits (Eats s k) n EQ Digits s n + 2 ^ k
            OR Neg (k IN n) AND Digits (Eats s k) n EQ Digits s n
    proof {
        induct n on ordinals;
        case Zero by auto(Digits);
        case SUCC(n) by arith(Digits_step(s ::= s, n ::= n), Digits_step(s ::= Eats s k, n ::= n));
    }

    Digits_stable: {OrdP m, OrdP n, All2 k s (k IN m), m SUBS n} |- Digits s n EQ Digits s m proof {
        induct n on ordinals;
        case Zero by arith;
        case SUCC(n) by arith(Digits_step(s ::= s, n ::= n));
    }

    has_bound: {All2 k s (OrdP k)} |- OrdP (SUCC (BigUnion s)) AND All2 k s (k IN SUCC (BigUnion s))
    proof {
        have OrdP (BigUnion s) by rule(BigUnion_of_numbers);
        by auto(OrdP_SUCC, Mem_SUCC_iff(y ::= BigUnion s), BigUnion_spec(x ::= s));
    }

    Binary_Digits: {OrdP n, All2 k s (k IN n)} |- Binary s EQ Digits s n proof {
        obtain m where m EQ SUCC (BigUnion s) proof { witness SUCC (BigUnion s); by auto; }
        have OrdP m AND All2 k s (k IN m) by auto(has_bound(s ::= s), OrdP_Mem);
        by auto(
            Binary,
            OrdP_Subset_total(x ::= m, y ::= n),
            Digits_stable(s ::= s, m ::= m, n ::= n),
            Digits_stable(s ::= s, m ::= n, n ::= m),
        );
    }

    common_bound: {All2 k (Union s t) (OrdP k)}
        |- Ex n (OrdP n AND All2 k s (k IN n) AND All2 k t (k IN n))
    proof {
        witness SUCC (BigUnion (Union s t));
        by auto(has_bound(s ::= Union s t));
    }

    /// A number has just one binary notation.
    pub Binary_inject: {All2 k s (OrdP k), All2 k t (OrdP k), Binary s EQ Binary t} |- s EQ t
    proof {
        obtain n where OrdP n AND All2 k s (k IN n) AND All2 k t (k IN n)
            by auto(common_bound(s ::= s, t ::= t));
        have Digits s n EQ Digits t n
            by auto(Binary_Digits(s ::= s, n ::= n), Binary_Digits(s ::= t, n ::= n));
        by auto(Mem_ext(x ::= s, y ::= t), Digits_inject(s ::= s, t ::= t, n ::= n));
    }

    /// One more digit 1.
    pub Binary_Eats: {All2 j s (OrdP j), OrdP k, Neg (k IN s)}
        |- Binary (Eats s k) EQ Binary s + 2 ^ k
    proof {
        obtain n where OrdP n AND All2 j s (j IN n) AND k IN n
            by auto(common_bound(s ::= s, t ::= [k]));
        by auto(
            Binary_Digits(s ::= s, n ::= n),
            Binary_Digits(s ::= Eats s k, n ::= n),
            Digits_Eats(s ::= s, k ::= k, n ::= n),
        );
    }
}

// The numbering.
theorem! {
    /// No two sets have one number.
    pub Ack_inject: {Ack x EQ Ack y} |- x EQ y proof {
        induct x on membership generalizing y;
        case Step(x) proof {
            have [Ack u | u IN x] EQ [Ack u | u IN y] by auto(
                Ack_eq(x ::= x),
                Ack_eq(x ::= y),
                Binary_inject(s ::= [Ack u | u IN x], t ::= [Ack u | u IN y]),
            );
            by auto(Mem_ext(x ::= x, y ::= y));
        }
    }

    /// The empty set comes first.
    pub Ack_Zero: |- Ack Zero EQ 0 proof {
        have [Ack u | u IN Zero] EQ 0 by auto(Mem_ext);
        by auto(Ack_eq(x ::= 0), Binary_Digits(s ::= 0, n ::= 0), OrdP_Zero, Digits_Zero);
    }

    /// A new member adds its own binary digit.
    pub Ack_Eats: {Neg (y IN x)} |- Ack (Eats x y) EQ Ack x + 2 ^ Ack y proof {
        have [Ack u | u IN Eats x y] EQ Eats [Ack u | u IN x] (Ack y) by auto(Mem_ext);
        have Neg (Ack y IN [Ack u | u IN x]) by auto(Ack_inject(y ::= y));
        by auto(
            Ack_eq(x ::= x),
            Ack_eq(x ::= Eats x y),
            Binary_Eats(s ::= [Ack u | u IN x], k ::= Ack y),
        );
    }

    Ack_onto_below: {OrdP k} |- All2 n (2 ^ k) (Ex x (Ack x EQ n AND All2 y x (Ack y IN k))) proof {
        induct k on ordinals;
        case Zero proof { fix n; assume _; witness Zero; by arith(Ack_Zero); }
        case SUCC(k) proof {
            fix n;
            assume _;
            cases by taut;
            case n IN 2 ^ k by auto;
            case Neg (n IN 2 ^ k) proof {
                have n - 2 ^ k IN 2 ^ k AND k IN 2 ^ k by arith(Mem_two_Exp(n ::= k));
                obtain x where Ack x EQ n - 2 ^ k AND All2 y x (Ack y IN k) by auto;
                obtain y where Ack y EQ k by auto;
                have Neg (y IN x) by auto(Mem_irrefl);
                have Ack (Eats x y) EQ n by arith(Ack_Eats(x ::= x, y ::= y));
                witness Eats x y;
                by auto;
            }
        }
    }

    /// Every number is that of a set.
    pub Ack_onto: {OrdP n} |- Ex x (Ack x EQ n)
        by auto(Ack_onto_below(k ::= n), Mem_two_Exp(n ::= n));
}

// The order.
theorem! {
    /// No set comes before itself.
    pub BeforeP_irrefl: |- Neg (BeforeP x x) by arith(BeforeP);

    /// The order is transitive.
    pub BeforeP_trans: {BeforeP x y, BeforeP y z} |- BeforeP x z by arith(BeforeP);

    /// It is linear.
    pub BeforeP_linear: |- BeforeP x y OR x EQ y OR BeforeP y x
        by arith(BeforeP, Ack_inject(x ::= x, y ::= y));

    /// It extends membership.
    pub BeforeP_of_Mem: {y IN x} |- BeforeP y x proof {
        have Eats (Diff x [y]) y EQ x by auto(Mem_ext);
        by arith(BeforeP, Ack_Eats(x ::= Diff x [y], y ::= y), Mem_two_Exp(n ::= Ack y));
    }
}

/// A property that holds of some set holds of a least one, in Ackermann's ordering.
///
/// ```text
/// {Ex x (P x)} |- Ex x (P x AND All y (BeforeP y x IMP Neg (P y)))
/// ```
#[hf_macros::listed(finite_sets)]
pub fn BeforeP_least(p: impl Fn(Tm) -> Fm) -> Result<Thm> {
    let folded = Opaque::new(|x, _| p(x))?;
    let p = |x| folded.of_one(x);
    let has_least = try_fm!(Ex x (p x AND All y (BeforeP y x IMP Neg (p y))))?;
    let implication = proof! {
        |- Ex x (p x) IMP has_least proof {
            have All n (All x (Ack x EQ n AND p x IMP has_least)) proof {
                fix n;
                induct n on membership;
                by auto(BeforeP);
            }
            assume _;
            obtain x where p x by taut;
            have Ex n (Ack x EQ n) proof { witness Ack x; by auto; }
            by auto;
        }
    };
    Ok(folded.unfold(&implication?)?.undischarge()?)
}
