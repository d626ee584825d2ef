//! Text that is probably not read as it was meant draws a warning, and other text draws none.

use goedel::notation::{modal_warnings, warnings};
use goedel::proof::Sequent;

#[test]
fn a_doubtful_reading_is_shown_with_the_other_spelling() {
    for (text, reading, advice) in [
        ("0=1 → 0=0 ↔ 0=1", "0=1 → (0=0 ↔ 0=1)", "(A → B) ↔ C"),
        ("a=a IFF b=b IFF c=c", "a=a IFF (b=b IFF c=c)", "all agree"),
        ("∀x (x ∈ a) → x ∈ b", "(∀x (x ∈ a)) → x ∈ b", "the quantifier has ended"),
        ("All x (x IN a) IMP x IN b", "(All x (x IN a)) IMP x IN b", "the quantifier has ended"),
        ("{1,2,3} - {2} = ∅", "{1,2,3} ∸ {2} = ∅", "a ∖ b"),
        ("a - b ⊆ a", "a ∸ b ⊆ a", "a ∖ b"),
        ("(a - b) ∩ b = ∅", "(a ∸ b) ∩ b = ∅", "a ∖ b"),
        ("{1} + {2} = {1, 2}", "{1} + {2} = {1, 2}", "a ∪ b"),
        ("x^{2} = 4", "x^{2} = 4", "braces make a set"),
        ("2 × 3 ≠ 6", "2 × 3 ≠ 6", "multiply with `*`"),
        ("∀m n∈ω. m × n = n × m", "∀m n∈ω. m × n = n × m", "multiply with `*`"),
        ("4!=5", "4 ≠ 5", "factorial"),
        ("n!=n*(n-1)!", "n ≠ n*(n-1)!", "factorial"),
        ("|3 - 5| = 2", "|3 - 5| = 2", "distance"),
        ("p | q", "p ∣ q", "divides"),
        ("{1} < {1, 2}", "{1} ∈ {1, 2}", "a ⊊ b"),
        ("a ⊂ b", "a ⊊ b", "may be equal"),
        ("a ≠ b ≠ c", "a ≠ b ≠ c", "only neighbours"),
        ("pow(2, 3) = 8", "pow(2, 3) = 8", "a ^ b"),
        (r"a \cap \emptyset = a", r"a ∖ cap \emptyset = a", "is a variable"),
        ("∃n∈N. n = 0", "∃n∈(Var N). n = 0", "the numbers are `ω`"),
        ("x ∈ Primes |- x = x", "x ∈ (Var Primes) |- x = x", "`PrimeP`"),
        ("∀a b∈ω. ab = ba", "∀a b∈ω. (Var ab) = ba", "`a * b`"),
        ("2xy = 1", "2(Var xy) = 1", "`x * y`"),
    ] {
        let found = warnings(text, |_| false);
        let first = found.first().unwrap_or_else(|| panic!("no warning for {text}"));
        assert_eq!(first.reading, reading);
        assert!(first.message.contains(advice), "{text}: {first}");
        assert_eq!(reading.parse::<Sequent>(), text.parse::<Sequent>(), "{reading}");
    }
}

#[test]
fn plain_text_draws_no_warning() {
    for text in [
        "0=1 → (0=0 ↔ 0=1)",
        "0=1 ↔ 0=0 → 0=1",
        "(∀x (x ∈ a)) → x ∈ b",
        "∀x (x ∈ a) → ∀x (x ∈ b)",
        "{1,2,3} ∸ {2} = ∅",
        "x - y ≤ x ∧ x < y - 1",
        "Card (2 × 3) = 6 ∧ a × b = b × a ∧ 2 × {1} = c",
        "4 != 5 ∧ x!=y ∧ x!=0 ∧ 4! = 24",
        "3 | n",
        "a ⊊ b",
        "∃n∈Var N. n = 0",
        "N ∈ ω → N = N",
        "xs = ys ∧ Con",
        "x = (",
    ] {
        assert_eq!(warnings(text, |_| false), [], "{text}");
    }
    assert_eq!(warnings("∃n∈N. n = 0", |x| x == "N"), []);
}

#[test]
fn an_atom_that_is_spelt_like_a_constant_draws_one() {
    let counts = ["False -> p", "[]TRUE & bot", "p <-> q <-> r", "(p <-> q) <-> false", "F -> T"]
        .map(|text| modal_warnings(text).len());
    assert_eq!(counts, [1, 2, 1, 0, 0]);
}

#[test]
fn a_long_text_gets_few_and_short_warnings() {
    let text = Vec::from_iter((0..1000).map(|n| format!("x ∈ Set{n}"))).join(" ∧ ");
    let found = warnings(&text, |_| false);
    assert_eq!(found.len(), 8);
    assert!(found.iter().all(|warning| warning.reading.chars().count() < 200));
}
