//! The derivability conditions, the diagonal lemma and the incompleteness theorems.

mod derivability;
mod incompleteness;
mod lifting;
mod methods;
mod no_rust;
mod paper;
mod random;

use goedel::prelude::*;

/// Asserts that `th` is exactly the sequent `hyps |- concl`.
#[track_caller]
fn assert_sequent(th: &Thm, hyps: &[Fm], concl: Fm) {
    assert_eq!(th.concl(), concl);
    let (mut found, mut wanted) = (th.hyps().to_vec(), hyps.to_vec());
    found.sort();
    wanted.sort();
    wanted.dedup();
    assert_eq!(found, wanted);
}

/// Whether `lemma` is a line of the derivation of `th`.
fn rests_on(th: &Thm, lemma: &Thm) -> bool {
    th.lines().any(|line| line.id() == lemma.id())
}
