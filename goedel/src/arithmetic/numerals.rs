//! Sums and products of numerals, as facts about the graphs.

use hf_core::{Result, Thm, Tm};

use super::{Add, Mul};
use crate::sets::OrdP;
use crate::sets::numerals::ordinal;

theorem! {
    Add_computed_Zero: |- Add x Zero x by auto(Add);
    Add_computed_SUCC: {OrdP y, Add x y z} |- Add x (SUCC y) (SUCC z) by auto(Add);
    Mul_computed_Zero: |- Mul x Zero Zero by auto(Mul);
    Mul_computed_SUCC: {OrdP y, Mul x y p, Add p x z} |- Mul x (SUCC y) z by auto(Mul);
}

/// `⊢ Add m n (m + n)`. It is one kernel step, once n has been added to anything.
pub fn sum(m: usize, n: usize) -> Result<Thm> {
    names!(x);
    Ok(added(n)?.subst(&[(x, Tm::ordinal(m))]))
}

/// `⊢ Add x n (SUCC (… (SUCC x)))`.
fn added(n: usize) -> Result<Thm> {
    memoised!(
        fn(usize) -> Thm,
        n,
        match n.checked_sub(1) {
            None => Add_computed_Zero.thm(),
            Some(k) => Add_computed_SUCC.apply(&[&ordinal(Tm::ordinal(k))?, &added(k)?]),
        }
    )
}

/// `⊢ Mul m n (m * n)`, for a product that is no larger than a numeral can be.
pub fn product(m: usize, n: usize) -> Result<Thm> {
    memoised!(
        fn(usize, usize) -> Thm,
        (m, n),
        match n.checked_sub(1) {
            None => Mul_computed_Zero.prove(try_fm!(Mul {Tm::ordinal(m)} Zero Zero)?, &[]),
            Some(k) => Mul_computed_SUCC.apply(&[
                &ordinal(Tm::ordinal(k))?,
                &product(m, k)?,
                &sum(m * k, m)?
            ]),
        }
    )
}
