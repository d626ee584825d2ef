//! Counterexamples run the rules of inductive predicates.

use goedel::model::counterexample;
use goedel::prelude::*;
use goedel::prove::{Prover, Verdict};
use goedel::sigma;

use crate::{report_on, values};

inductive! {
    EvenP n {
        EvenP_Zero: |- EvenP 0;
        EvenP_step: {EvenP n} |- EvenP (SUCC (SUCC n));
    }
}

theorem! {
    evens_are_small: {EvenP n} |- n IN 9 by auto;
}

#[test]
fn a_sum_need_not_be_larger() -> Result<()> {
    let verdict = Prover::new().prove("OrdP x AND OrdP y AND HaddP x y z IMP x IN z".parse()?)?;
    let Verdict::Refuted(env) = verdict else { panic!("{verdict:?}") };
    assert_eq!(env.to_string(), "x = 0, y = 0, z = 0");
    Ok(())
}

#[test]
fn the_rules_supply_values_that_are_not_small() {
    assert_eq!(values(&report_on(&evens_are_small), "counterexample: "), ["n = 10"]);
}

#[test]
fn the_kernel_confirms_each() -> Result<()> {
    for text in [
        "HaddP x y z AND 2 IN x AND 2 IN y IMP z IN 6",
        "ConstP x IMP x EQ 0",
        "QuoteP x c AND 0 IN x IMP c EQ x",
        "EvenP x AND EvenP y AND x IN y IMP SUCC x EQ y",
    ] {
        let claim: Fm = text.parse()?;
        let env = counterexample(&[], claim).unwrap_or_else(|| panic!("{text}"));
        let instance =
            claim.subst_all(&Vec::from_iter(env.iter().map(|(x, set)| (x, set.to_tm()))));
        let (premises, conclusion) = instance.as_imp().unwrap();
        sigma::Sigma_fm_imp_thm(premises)?;
        assert!(matches!(sigma::decide(conclusion)?, sigma::Decision::Refuted(_)), "{text}");
    }
    Ok(())
}

#[test]
fn no_theorem_about_them_is_refuted() -> Result<()> {
    for theorem in [&HaddP_OrdP, &HaddP_unique, &ConstP_TermP, &QuoteP_imp_ConstP, &EvenP_step] {
        let statement = theorem.statement()?;
        assert_eq!(counterexample(&statement.hyps, statement.concl), None, "{theorem}");
    }
    Ok(())
}

theorem! {
    bounded: {OrdP x} |- x <= 125 by arith;
    quantified: |- "∀n∈ω. ∀m∈ω. n + m ≠ 1000 ∨ n ≠ m" by arith;
    stated_later: |- 0 IN 1 proof { have All2 k (0..) (k * k < 400) by arith; by auto; }
}

#[test]
fn arithmetic_supplies_the_least_numbers() {
    for (theorem, expected) in
        [(&bounded, "x = 126"), (&quantified, "m = 500, n = 500"), (&stated_later, "k = 20")]
    {
        assert_eq!(values(&report_on(theorem), "counterexample: "), [expected]);
    }
}

#[test]
fn arithmetic_does_not_spend_its_budget_on_a_false_goal() {
    assert!(report_on(&bounded).contains("no proof: the goal does not follow"));
}
