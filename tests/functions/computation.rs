//! `decide`, on pseudo-terms and inductive predicates.

use goedel::prelude::*;
use goedel::sigma::{Decision, decide};

use crate::parse;

inductive! {
    pub RouteP r x y for r x {
        RouteP_here: |- RouteP r x x;
        RouteP_step: {RouteP r x y, <y, z> IN r} |- RouteP r x z;
    }
}

#[track_caller]
fn settles(text: &str, holds: bool) {
    let sentence = parse(text);
    let (th, expected) = match decide(sentence).unwrap_or_else(|error| panic!("{text}: {error}")) {
        Decision::Proved(th) => (th, true),
        Decision::Refuted(th) => (th, false),
    };
    let concl = if holds { sentence } else { sentence.negated() };
    assert_eq!((expected, th.hyps(), th.concl()), (holds, &[][..], concl), "{text}");
}

#[test]
fn numbers_are_computed() {
    settles("2 ^ 10 = 1024", true);
    settles("2 ^ 10 = 1000", false);
    settles("PrimeP 97", true);
    settles("PrimeP 91", false);
    settles("Factorial 5 = 120 ∧ Mod 100 7 = 2 ∧ Div 100 7 = 14 ∧ Div 3 0 = 0", true);
    settles("7 ∸ 9 = 0 ∧ Min 3 4 + Max 3 4 = 7", true);
    settles("∃n. n * n = 49", true);
    settles("1 + {1} = 0", true);
}

#[test]
fn sets_are_computed() {
    settles("{x * x | x ∈ 4} = {0, 1, 4, 9} ∧ {x ∈ 10 | PrimeP x} = {2, 3, 5, 7}", true);
    settles("5 ∖ 3 = {4, 3} ∧ 5 ∩ {1, 7} = {1} ∧ ⋃{{1}, 1} = 2", true);
    settles("Card (𝒫 4) = 16 ∧ Card (3 × 4) = 12 ∧ Card {1} = 1", true);
    settles("TC {{2}} = {{2}, 2, 1, 0} ∧ Rank ⟨1, 2⟩ = 4", true);
    settles("∀s∈𝒫 3. s ∈ 3", false);
}

#[test]
fn ackermanns_numbers_are_those_of_the_model() {
    for n in [0, 1, 2, 3, 9, 22] {
        settles(&format!("Ack {} = {n}", Set::nth(n)), true);
    }
}

#[test]
fn a_finite_search_refutes_an_inductive_predicate() {
    settles("FormP 1", false);
    settles("TermP ⟨1, 2⟩ ∨ HaddP 2 2 5 ∨ ∃x. HaddP 2 x 1", false);
    settles("RouteP {⟨0, 1⟩, ⟨1, 2⟩, ⟨2, 0⟩, ⟨3, 0⟩} 0 3", false);
    settles("RouteP {⟨0, 1⟩, ⟨1, 2⟩, ⟨2, 0⟩, ⟨3, 0⟩} 3 2", true);
}

#[test]
fn a_value_past_the_limit_is_an_error() {
    for text in ["9 ^ 9 ^ 9 = 0", "𝒫 (𝒫 10) = 0"] {
        let error = decide(parse(text)).unwrap_err().to_string();
        assert!(error.contains("too large to compute"), "{error}");
    }
}
