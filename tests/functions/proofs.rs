//! Pseudo-terms in the steps and methods that take terms.

use std::collections::BTreeSet;
use std::time::Duration;

use goedel::arithmetic::*;
use goedel::finite_sets::*;
use goedel::model::counterexample;
use goedel::prelude::*;
use goedel::prove::{Prover, Verdict};
use goedel::report::{Pattern, find};

use crate::parse;

theorem! {
    by_witness: |- Ex z (x SUBS z AND y SUBS z) proof { witness Union x y; by auto(Subset); }
    by_instance: {OrdP a, OrdP b} |- a * b + a EQ a + a * b by auto(Add_comm(x ::= a * b, y ::= a));
    by_congruence: {a EQ b, a + c IN d} |- b + c IN d by auto;
    by_rule: {OrdP (a * b), OrdP b} |- a * b + b EQ b + a * b by rule(Add_comm);
    by_rewriting: |- x + 0 IN Union (SUCC x) y by simp(Add);
    under_a_binder: |- All x (x + 0 IN Union (SUCC x) b) by simp(Add);
    by_unfolding: |- Ex z (Union x y z) by rule(Union_total);
    uniquely: |- Ex! z (z EQ x + y) proof { witness x + y; by auto; }
    separated: |- Neg ([x IN a | Neg (x IN x)] IN a) by auto;
}

function! {
    Plus x y {
        Plus_Zero: Plus x Zero = x;
        Plus_SUCC: Plus x (SUCC y) = SUCC (Plus x y);
    }
}

#[test]
fn the_prover_nests_inductions() -> Result<()> {
    let (goal, prover) =
        (parse("∀x y∈ω. Plus x y = Plus y x"), Prover::new().timeout(Duration::from_secs(300)));
    assert!(matches!(prover.prove(goal)?, Verdict::Proved(th) if th.concl() == goal));
    Ok(())
}

#[test]
fn the_least_element_principle_takes_any_formula() -> Result<()> {
    let th = BeforeP_least(|x| fm!(3 IN x AND All y (y IN x IMP OrdP y)))?;
    assert_eq!(th.hyps(), [parse("∃x. 3 ∈ x ∧ ∀y∈x. OrdP y")]);
    let least = "∃x. (3 ∈ x ∧ ∀y∈x. OrdP y) ∧ ∀z. BeforeP z x → ¬(3 ∈ z ∧ ∀y∈z. OrdP y)";
    assert_eq!(th.concl(), parse(least));
    Ok(())
}

#[test]
fn a_false_identity_has_a_counterexample() {
    let goal = parse("a ∖ (b ∖ c) = (a ∖ b) ∖ c");
    let env = counterexample(&[], goal).expect("it is false");
    assert_eq!(eval_fm(&env, goal), Truth::False);
    let env = counterexample(&[parse("OrdP n")], parse("n * n ∈ 30")).expect("it is false");
    assert_eq!(env.to_string(), "n = 6");
}

#[test]
fn find_matches_pseudo_terms() -> Result<()> {
    let has = |pattern, name| find(&pattern).iter().any(|theorem| theorem.name() == name);
    assert!(has(Pattern::Formula(parse("a + b = b + a")), "Add_comm"));
    assert!(has(Pattern::Formula(parse("a = b + c")), "Add_comm"));
    assert!(has(Pattern::PseudoTerm("a ^ (b * c)".parse()?), "Exp_Mul"));
    assert!(!has(Pattern::PseudoTerm("a ^ (b * c)".parse()?), "Exp_Add"));
    Ok(())
}

#[test]
fn tptp_has_a_symbol_for_each_function() -> Result<()> {
    let text = goedel::tptp::problem(parse("a ∪ b = b ∪ a"), &[Mem_Union.lemma()?]);
    assert!(
        text.ends_with("fof(goal, conjecture, (f_Union(c_a,c_b) = f_Union(c_b,c_a))).\n"),
        "{text}"
    );
    Ok(())
}

#[test]
fn d3_takes_pseudo_terms_and_bounded_negations() -> Result<()> {
    let sentence = parse("∃n. 2 + n ≠ 3 ∧ ¬∃k∈n * n. k ∉ {1, 2}");
    let th = Provability(sentence)?;
    assert_eq!((th.hyps(), th.concl()), (&[sentence][..], fm!(PfP (quot sentence))));

    names!(x, p);
    let (alpha, quoted) = (fm!(Neg (x + 1 IN 3)), BTreeSet::from([x]));
    let th = star(alpha, &Perm::swap(x, p), &quoted)?;
    assert_eq!(th.concl(), fm!(PfP {tm!(vquot alpha).subst(x, p)}));
    assert_eq!(BTreeSet::from_iter(th.hyps()), BTreeSet::from([&alpha, &fm!(QuoteP x p)]));

    assert!(Provability(parse("¬∃n. n + 1 = 0")).is_err());
    Ok(())
}
