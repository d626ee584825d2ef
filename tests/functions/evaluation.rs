//! What the evaluator computes directly, against the definitions.

use goedel::arithmetic::*;
use goedel::finite_sets::*;
use goedel::model::{Evaluator, Value};
use goedel::prelude::*;
use goedel::sigma::{Decision, decide};
use goedel::{Function, PseudoTm};
use proptest::prelude::*;
use proptest::sample::select;

use crate::generate::{parse, seeded};

function! {
    Fibonacci n a b {
        Fibonacci_Zero: Fibonacci Zero a b = a;
        Fibonacci_SUCC: Fibonacci (SUCC n) a b = Fibonacci n b (a + b);
    }
}

fn library() -> Vec<Function> {
    let numeric = [Add.function(), Mul.function(), Exp.function(), Monus.function()];
    let more = [Min.function(), Max.function(), Div.function(), Mod.function()];
    let unary = [Factorial.function(), Card.function(), Rank.function(), Ack.function()];
    let on_sets = [TC.function(), BigUnion.function(), Pow.function()];
    let binary = [Union.function(), Inter.function(), Diff.function(), Product.function()];
    let all = [&numeric[..], &more, &unary, &on_sets, &binary].concat();
    all.into_iter().map(Result::unwrap).collect()
}

fn value(text: &str) -> Value {
    let found = Evaluator::new().value(&[], text.parse().unwrap());
    found.unwrap_or_else(|limit| panic!("{text}: {limit}"))
}

#[track_caller]
fn holds(text: &str) {
    assert_eq!(Evaluator::new().holds(&[], parse(text)), Ok(true), "{text}");
}

/// Numbers, and other sets of rank at most three.
fn small() -> impl Strategy<Value = Set> {
    prop_oneof![(0..4_usize).prop_map(Set::ordinal), (0..16_u64).prop_map(Set::nth)]
}

/// Numbers on both sides of the largest that is written out, and sets that have them.
fn large() -> impl Strategy<Value = String> {
    let number = (select(&["0", "2^19 - 2", "2^64 - 2", "7^50"][..]), 0..5);
    let number = number.prop_map(|(base, offset)| format!("({base} + {offset})"));
    number.prop_recursive(2, 6, 3, |part| {
        prop::collection::vec(part, 1..4).prop_map(|members| format!("{{{}}}", members.join(", ")))
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_kernel_derives_each_value_from_the_definition(args in [small(), small()]) {
        for function in library() {
            let args = args.map(|set| PseudoTm::from(set.to_tm()));
            let call = function.apply(&args[..function.params().len()]).unwrap();
            let found = Evaluator::new().value(&[], call).unwrap().to_set().unwrap().to_tm();
            let claim = fm!(call EQ found);
            prop_assert!(matches!(decide(claim), Ok(Decision::Proved(_))), "{}", claim);
        }
    }

    #[test]
    fn no_large_value_breaks_an_equation(texts in [large(), large()]) {
        let values = texts.clone().map(|text| value(&text));
        for function in library() {
            let given = Vec::from_iter(function.params().iter().copied().zip(values.clone()));
            for equation in function.equations().unwrap() {
                let law = equation.implication().concl();
                let truth = Evaluator::new().budget(0).holds(&given, law);
                prop_assert_ne!(truth, Ok(false), "{} at {:?}", law, texts);
            }
        }
    }

    #[test]
    fn each_set_has_one_form(a in large(), b in large()) {
        holds(&format!("{{{a}, {b}, {a}}} = {{{b}, {a}}} ∧ {a} ∈ SUCC {a} ∧ {a} ∉ {a}"));
        holds(&format!("∃x y. ⟨x, y⟩ = ⟨{a}, {b}⟩ ∧ x = {a} ∧ y = {b}"));
        holds(&format!("⋃{{{a}}} = {a} ∧ {{{a}, {b}}} ∖ {{{b}}} ⊆ {{{a}}} ∧ {a} ∩ {b} ⊆ {b}"));
    }
}

#[test]
fn predicates_agree_with_their_bodies() -> Result<()> {
    let sets = Vec::from_iter((0..30).map(Set::ordinal).chain((2..12).map(Set::nth)));
    for p in
        [OrdP.definition()?, Subset.definition()?, DividesP.definition()?, PrimeP.definition()?]
    {
        for (&x, &y) in sets.iter().flat_map(|x| sets.iter().map(move |y| (x, y))) {
            let env = Env::from_iter(p.params().iter().copied().zip([x, y]));
            let truth = eval_fm(&env, p.head());
            assert!(truth != Truth::Unknown && truth == eval_fm(&env, p.body()), "{p} at {env}");
        }
    }
    holds("∀p∈400. PrimeP p ↔ 1 ∈ p ∧ ∀d∈p. DividesP d p → d = 1");
    Ok(())
}

#[test]
fn numbers_may_be_large() {
    for text in [
        "1000 * 1000 ∉ 5 ∧ 2 ^ 100 = 4 ^ 50 ∧ Mod (7 ^ 50) 13 = 10",
        "Rank 2000 = 2000 ∧ Card 5000 = 5000 ∧ TC 300 = 300 ∧ Rank {9 ^ 99} = 9 ^ 99 + 1",
        "PrimeP 7919 ∧ PrimeP (2 ^ 61 - 1) ∧ ¬PrimeP (2 ^ 67 - 1) ∧ ¬PrimeP (151 * 751 * 28351)",
        "∀x∈1000. x * x ≤ 1000 * 1000",
        "∃x∈10 ^ 30. x * x = 144",
        "∀n∈ω. n ≤ 39 → PrimeP (n * n + n + 41)",
        "¬∀n∈ω. PrimeP (n * n + n + 41)",
        "Card {2 ^ n | n ∈ 100} = 100 ∧ ⋃{2 ^ n | n ∈ 100} = 2 ^ 99 ∧ Ack 5 = 2 ^ 2059 + 2059",
        "10 ^ 9 ∖ (10 ^ 9 - 2) = {10 ^ 9 - 1, 10 ^ 9 - 2} ∧ TC {10 ^ 9} = 10 ^ 9 + 1",
    ] {
        holds(text);
    }
    for (text, printed) in [
        ("Factorial 20", "2432902008176640000"),
        ("Fibonacci 100 0 1", "354224848179261915075"),
        ("{10 ^ 7, 3, ⟨10 ^ 6, 1⟩}", "{3, 10000000, <1000000, 1>}"),
    ] {
        assert_eq!(value(text).to_string(), printed);
    }
}

#[test]
fn what_is_unknown_names_its_limit() {
    for (text, limit) in [
        ("9 ^ 9 ^ 9 = 0", "more than 2^20 bits"),
        ("0 ∈ 𝒫 30", "more than 300000 members"),
        ("PrimeP (2 ^ 127 - 1)", "is prime"),
        ("∀x∈10 ^ 30. x ∈ x + 1", "a computation did not end"),
        ("∀x. ∃y. x ∈ y", "a search with no bound"),
    ] {
        let claim = parse(text);
        let met = Evaluator::new().budget(1000).holds(&[], claim).unwrap_err().to_string();
        assert!(met.contains(limit), "{text}: {met}");
    }
}
