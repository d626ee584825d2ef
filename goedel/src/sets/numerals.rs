//! Facts about numerals.

use hf_core::{Error, Result, Thm, Tm};

use super::{OrdP_SUCC, OrdP_Zero};

theorem! {
    Mem_SUCC_self: |- n IN SUCC n by auto;
    Mem_SUCC: {m IN n} |- m IN SUCC n by auto;
}

/// The error for a term that is not of the kind that was asked for.
pub fn not_a(t: Tm, what: &str) -> Error {
    Error::Refused(format!("`{t:.200}` is not {what}"))
}

/// The numeral before `n`.
pub fn predecessor(n: Tm) -> Result<Tm> {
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

/// `m IN n`.
pub fn less(m: Tm, n: Tm) -> Result<Thm> {
    memoised!(fn(Tm, Tm) -> Thm, (m, n), {
        match predecessor(n)? {
            below if below == m => Mem_SUCC_self.prove(fm!(m IN n), &[]),
            below => Mem_SUCC.apply(&[&less(m, below)?]),
        }
    })
}
