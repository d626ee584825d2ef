//! What pseudo-terms mean, and how they are written and read.

use goedel::PseudoTm;
use goedel::arithmetic::{Add, Max, Min, Mul};
use goedel::finite_sets::{BigUnion, Diff, Inter, Pow, Product, Union};
use goedel::notation::{Printer, Style};
use goedel::prelude::*;
use proptest::prelude::*;

use crate::generate::{Quantifiers, compound, name, seeded, term};
use crate::parse;

fn pseudo_term() -> BoxedStrategy<PseudoTm> {
    let grow = |part: BoxedStrategy<PseudoTm>| {
        (0..18_usize, name(), part.clone(), part).prop_map(|(form, x, t, u)| {
            let separation = PseudoTm::separation(x, t, fm!(x IN u OR Ex y (y + x EQ u)));
            [
                ptm!(t + u),
                ptm!(t * u),
                ptm!(t ^ u),
                ptm!(t - u),
                ptm!(Min t u),
                ptm!(Max t u),
                ptm!(Union t u),
                ptm!(Inter t u),
                ptm!(Diff t u),
                ptm!(Product t u),
                ptm!(BigUnion t),
                ptm!(Pow t),
                ptm!([t, u]),
                ptm!(<t, u>),
                ptm!(SUCC t),
                ptm!(Eats t u),
                separation.unwrap(),
                PseudoTm::image(x, t, ptm!(x + u)).unwrap(),
            ][form]
        })
    };
    term().prop_map(PseudoTm::from).prop_recursive(3, 8, 2, grow).boxed()
}

fn formula() -> BoxedStrategy<Fm> {
    let relate = |(form, t, u): (usize, PseudoTm, PseudoTm)| {
        [
            fm!(t IN u),
            fm!(t EQ u),
            fm!(t SUBS u),
            fm!(OrdP t),
            fm!(All2 x t (x IN u)),
            fm!(Ex! x (x + t EQ u)),
        ][form]
    };
    compound((0..6_usize, pseudo_term(), pseudo_term()).prop_map(relate).boxed(), Quantifiers::Any)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_printed_parses_back(a in formula()) {
        for style in [Style::Paper, Style::Unicode] {
            let text = Printer::new(style).limit(1 << 22).print(a);
            prop_assert_eq!(parse(&text), a, "{}", text);
        }
    }

    #[test]
    fn substitution_commutes_with_the_abbreviation(t in pseudo_term(), x in name(), u in term()) {
        let instance = t.subst_all(&[(x, u.into())]);
        prop_assert_eq!(fm!(OrdP t).subst(x, u), fm!(OrdP instance));
    }
}

#[test]
fn an_atom_abbreviates_a_formula_about_graphs() {
    names!(x, y, z);
    assert_eq!(fm!(x + y * z IN x), fm!(Ex p (Mul y z p AND Ex s (Add x p s AND s IN x))));
    assert_eq!(fm!(Neg (x + y IN z)), fm!(Neg (Ex s (Add x y s AND s IN z))));
    let unfolded = fm!(x + y IN z).unfold_all().to_string();
    assert!(unfolded.starts_with("Ex ") && !unfolded.contains('+'), "{unfolded}");
}

#[test]
fn the_precedence_is_the_usual_one() {
    for (text, bracketed) in [
        ("a + b * c ^ d ^ e = f", "a + (b * (c ^ (d ^ e))) = f"),
        ("a ∸ b ∸ c + d ≤ e", "((a ∸ b) ∸ c) + d ⊆ e"),
        ("a ∪ b ∩ c = d", "a ∪ (b ∩ c) = d"),
        ("⋃a ∪ 𝒫 b × c = d", "(⋃a) ∪ ((𝒫 b) × c) = d"),
        ("SUCC a + Min b c * d = e", "(SUCC a) + ((Min b c) * d) = e"),
        ("∀m n∈ω. m ∈ n", "∀m. OrdP m → ∀n. OrdP n → m ∈ n"),
    ] {
        assert_eq!(parse(text), parse(bracketed), "{text}");
    }
}

#[test]
fn the_macros_have_a_form_for_each() {
    names!(a, b);
    assert_eq!(fm!([a, b] EQ [x IN a | x IN b]), parse("{a, b} = {x ∈ a | x ∈ b}"));
    assert_eq!(fm!([x - 1 | x IN a] <= Diff a b), parse("{x ∸ 1 | x ∈ a} ≤ a ∖ b"));
    assert_eq!(fm!(Ex! x (x IN a)), parse("∃!x. x ∈ a"));
    assert_eq!(fm!(All2 n (0..) (n IN a)), parse("∀n∈ω. n ∈ a"));
    assert_eq!(fm!("⋃a ∪ 𝒫 b = a × b"), fm!(Union (BigUnion a) (Pow b) EQ Product a b));
}

#[test]
fn each_style_prints_what_was_written() {
    let a = parse("∀x∈ω. (x + 1) * 2 ^ x ∸ a ∈ {y ∈ a ∪ b | y ∉ 𝒫 b}");
    let printed =
        [Style::Paper, Style::Unicode, Style::Latex].map(|style| Printer::new(style).print(a));
    assert_eq!(
        printed[0],
        "All x (OrdP x IMP (x + 1) * 2 ^ x - a IN [y IN Union a b | Neg (y IN Pow b)])"
    );
    assert_eq!(printed[1], "∀x∈ω. (x + 1) * 2 ^ x ∸ a ∈ {y ∈ a ∪ b | y ∉ 𝒫 b}");
    for part in [r"(x + 1) \cdot 2^{x} \mathbin{\dot{-}} a", r"\{y \in a \cup b"] {
        assert!(printed[2].contains(part), "{}", printed[2]);
    }
}

#[test]
fn a_real_term_applies_no_function() {
    let error = "1 + 1".parse::<Tm>().unwrap_err();
    assert!(error.message().contains("pseudo-term"), "{error}");
    let long = format!("0{} = 0", " + 1".repeat(1001));
    assert!(long.parse::<Fm>().unwrap_err().message().contains("the limit is 1000"));
}
