//! Facts about numerals.

use hf_core::{Result, Thm, Tm};

use super::code::not_a;
use crate::coded_syntax::predicates::{VarP, VarP_SUCC};
use crate::sets::{OrdP_SUCC, OrdP_Zero};

theorem! {
    Mem_SUCC_self: |- n IN SUCC n by auto;
    Mem_SUCC: {m IN n} |- m IN SUCC n by auto;
}

fn predecessor(n: Tm) -> Result<Tm> {
    n.as_succ().ok_or_else(|| not_a(n, "a positive numeral"))
}

/// The number that `n` is. Unlike `Tm::as_ordinal`, this does not count a long numeral twice.
pub fn value(n: Tm) -> Result<usize> {
    memoised!(fn(Tm) -> usize, n, {
        match n.as_succ() {
            _ if n == Tm::ZERO => Ok(0),
            below => Ok(value(below.ok_or_else(|| not_a(n, "a numeral"))?)? + 1),
        }
    })
}

/// `OrdP n`.
pub fn ordinal(n: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, n, {
        if n == Tm::ZERO { OrdP_Zero.thm() } else { OrdP_SUCC.apply(&[&ordinal(predecessor(n)?)?]) }
    })
}

/// `VarP v`, which is assumed if `v` is itself a variable.
pub fn variable(v: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, v, {
        match v.as_var() {
            Some(_) => Ok(Thm::assume(try_fm!(VarP v)?)),
            None => VarP_SUCC.apply(&[&ordinal(predecessor(v)?)?]),
        }
    })
}

/// `m IN n`.
pub fn less(m: Tm, n: Tm) -> Result<Thm> {
    memoised!(fn(Tm, Tm) -> Thm, (m, n), {
        match predecessor(n)? {
            below if below == m => Mem_SUCC_self.prove(fm!(m IN n), &[]),
            below => Mem_SUCC.apply(&[&less(m, below)?]),
        }
    })
}
