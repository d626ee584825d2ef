//! Each failure says which it is.

use std::time::Instant;

use goedel::prelude::*;
use goedel::sigma::{Prover, Sigma_fm_imp_thm, SigmaError, decide};

use crate::assert_spent;

fn message(prover: &Prover, sentence: Fm) -> String {
    Error::from(prover.prove(sentence).unwrap_err()).to_string()
}

#[test]
fn messages_name_the_cause() {
    names!(x);
    let prover = Prover::new().budget(100);
    assert_eq!(message(&prover, Fm::fls()), "the sentence is false");
    assert_eq!(message(&prover, fm!(x IN 1)), "not a sentence: `x` is free in it");
    assert_eq!(message(&prover, fm!(All y (y EQ y))), "not a Σ formula: it has an unbounded `All`");
    assert_eq!(
        message(&prover, fm!(All2 y 500 (y EQ y))),
        "the budget of 100 steps is spent: raise it, or give the witnesses"
    );
    assert_eq!(message(&prover.witnesses([tm!(x)]), fm!(0 IN 1)), "the witness `x` has a variable");
}

#[test]
fn an_endless_search_is_never_called_false() {
    assert_spent(fm!(Ex x (x IN x)));
    assert_spent(fm!(Ex x (Ex y (x IN y AND y IN x))));
    assert_spent(fm!(Ex x (x EQ SUCC x)));
    assert_spent(fm!(Ex x (Eats x (HPair 0 0) IN x)));
}

#[test]
fn a_deadline_stops_any_budget() {
    let prover = Prover::new().budget(u64::MAX).deadline(Instant::now());
    assert!(matches!(prover.prove(fm!(Ex x (x IN x))), Err(SigmaError::Deadline)));
    assert_eq!(prover.truth(fm!(Ex x (x IN x))).unwrap(), Truth::Unknown);
}

#[test]
fn a_verdict_may_have_no_derivation() {
    assert!(matches!(decide(fm!(AxiomP 5)), Err(SigmaError::NoDerivation(false))));
    assert!(matches!(decide(fm!(Neg (AxiomP 5))), Err(SigmaError::NoDerivation(true))));
    assert!(matches!(Sigma_fm_imp_thm(fm!(Neg (AxiomP 5))), Err(SigmaError::NotSigma(_))));
}
