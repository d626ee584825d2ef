//! What a mathematician types is read as it is meant, in text and in the macros.

use goedel::arithmetic::{Div, DividesP, Factorial, Min, Mod, Prime, PrimeP};
use goedel::finite_sets::Card;
use goedel::modal::Modal;
use goedel::prelude::*;
use goedel::proof::Sequent;

use crate::parse;

/// Each text, and the same in the plainest notation.
#[track_caller]
fn assert_read_as(cases: &[(&str, &str)]) {
    let differs = |&&(text, plain): &&(&str, &str)| text.parse() != Ok(parse(plain));
    let shown = |(text, _): &(&str, &str)| format!("{text}: {:?}", text.parse::<Fm>());
    assert_eq!(Vec::from_iter(cases.iter().filter(differs).map(shown)), [""; 0]);
}

#[test]
fn numbers_are_compared_and_relations_chain() {
    assert_read_as(&[
        ("x < y", "x IN y"),
        ("x>y", "y IN x"),
        ("x ≥ y ∧ x >= y ∧ x ⩾ y", "y SUBS x AND y SUBS x AND y SUBS x"),
        ("0 < a ≤ b", "0 IN a AND a SUBS b"),
        ("a = b = c = d", "a EQ b AND b EQ c AND c EQ d"),
        ("a < b > c", "a IN b AND c IN b"),
        ("¬ 1 ≤ 2 ≤ 3", "Neg (1 SUBS 2 AND 2 SUBS 3)"),
        ("x < y ∧ z > w → x <> z", "x IN y AND w IN z IMP Neg (x EQ z)"),
        ("Card x < y ∨ SUCC z > Min a b", "Card x IN y OR Min a b IN SUCC z"),
        ("Min a b < c ∧ c > 0", "Min a b IN c AND 0 IN c"),
        ("<a, b> < <c, d>", "HPair a b IN HPair c d"),
        ("Card <a, b> < 3", "Card (HPair a b) IN 3"),
        ("<a,b>=c", "HPair a b EQ c"),
        ("< x > 0 >", "0 IN x"),
        ("x ≮ y ∧ x ≰ y", "Neg (x IN y) AND Neg (x SUBS y)"),
        ("n ∈ ω ∧ 0 < m ∈ ℕ ∧ k ∉ ω", "OrdP n AND (0 IN m AND OrdP m) AND Neg (OrdP k)"),
        ("a ⊂ b", "a SUBS b AND Neg (a EQ b)"),
        ("a ⊋ b", "b SUBS a AND Neg (b EQ a)"),
        ("a ⊇ b ∧ a ∋ c ∧ a ⊈ d", "b SUBS a AND c IN a AND Neg (a SUBS d)"),
        ("a ∣ b ∧ a ∤ c", "DividesP a b AND Neg (DividesP a c)"),
        ("3 | n + 1 → d divides n", "DividesP 3 (n + 1) IMP DividesP d n"),
        ("x = 1 | 2 | x", "x EQ 1 OR DividesP 2 x"),
        ("a ≡ b + 1 (mod n)", "Mod a n EQ Mod (b + 1) n"),
    ]);
}

#[test]
fn terms_have_their_usual_signs() {
    assert_read_as(&[
        ("a / b + a % b = a mod b * c", "Div a b + Mod a b EQ Mod a b * c"),
        ("Card x mod 2 = (x + 1) div 2", "Mod (Card x) 2 EQ Div (x + 1) 2"),
        ("n! = n * (n - 1)!", "Factorial n EQ n * Factorial (n - 1)"),
        ("2 ^ n! < n!²", "2 ^ Factorial n IN Factorial n ^ 2"),
        ("OrdP (n + 1)! ∧ OrdP n²", "OrdP (Factorial (n + 1)) AND OrdP (n ^ 2)"),
        ("|x| = |x ∪ y|-1", "Card x EQ Card (x ∪ y) - 1"),
        ("|x|<|y| ∨ OrdP |x|", "Card x IN Card y OR OrdP (Card x)"),
        ("x¹⁰ = 2ⁿ + x²y", "x ^ 10 EQ 2 ^ n + x ^ 2 * y"),
        ("2x = 3x^2 + a / 2b", "2 * x EQ 3 * x ^ 2 + Div a (2 * b)"),
        ("Prime 2x²", "PrimeP (2 * x ^ 2)"),
        ("2(n + 1) = n(n + 1)(n + 2)", "2 * (n + 1) EQ n * (n + 1) * (n + 2)"),
        ("(a, b) = (a, b, c)", "<a, b> EQ <a, b, c>"),
        ("Min(2, 3) = max(a, Card(x))", "Min 2 3 EQ Max a (Card x)"),
        ("Min(2, 3)! = Card(x)²", "Factorial (Min 2 3) EQ Card x ^ 2"),
        ("OrdP (a, b) ∧ Subset (a, b) c", "OrdP <a, b> AND <a, b> SUBS c"),
        ("Eats(a, b) = SUCC(a, b)", "Eats a b EQ SUCC <a, b>"),
        ("x₁ = x ** 2", "x1 EQ x ^ 2"),
        ("Prime 7 ∧ prime(p) ∧ Ord x", "PrimeP 7 AND PrimeP p AND OrdP x"),
        ("{x*x : x∈3} = {x ∣ x < 3}", "[x * x | x IN 3] EQ [x | x IN 3]"),
        ("{x : x ∈ a ∧ x ≠ 0} = {x ≤ 3 : x ≠ 1}", "[x IN a | x ≠ 0] EQ [x IN SUCC 3 | x ≠ 1]"),
        ("{2x | x ∈ a, x > 1} = b", "[2 * x | x IN [x IN a | 1 IN x]] EQ b"),
    ]);
}

#[test]
fn connectives_and_quantifiers_have_their_usual_forms() {
    assert_read_as(&[
        ("x = x ⟹ y = y", "x EQ x IMP y EQ y"),
        ("x = y ⟺ y = x", "x EQ y IFF y EQ x"),
        ("OrdP x iff x = y", "OrdP x IFF x EQ y"),
        ("x = y iff not x = z", "x EQ y IFF Neg (x EQ z)"),
        ("Con implies True ∧ ⊤ ∨ false", "Con IMP Neg Fls AND Neg Fls OR Fls"),
        ("forall n, n = n → n ∈ a", "∀n. n = n → n ∈ a"),
        ("forall x y, exists z, x ∈ z", "∀x. ∀y. ∃z. x ∈ z"),
        ("∀x, y ∈ x", "∀x. y ∈ x"),
        ("∀ n : ℕ, Prime n", "∀n∈ω. PrimeP n"),
        ("∀x∈a, y∈b, x = y", "∀x∈a. ∀y∈b. x = y"),
        ("∀x: x = x", "∀x. x = x"),
        ("∀x∈a: x = x", "∀x∈a. x = x"),
        ("∀x (x ∈ a) → a = b", "(∀x. x ∈ a) → a = b"),
        ("∀x∈a (x = x ∧ a = a)", "∀x∈a. x = x ∧ a = a"),
        ("∀x∃y. x ∈ y ∧ y = y", "∀x. ∃y. x ∈ y ∧ y = y"),
        ("∀x∈3 ∃y∈x ¬(x = y)", "∀x∈3. ∃y∈x. x ≠ y"),
        ("(∀x)(∃y∈a) OrdP x", "∀x. ∃y∈a. OrdP x"),
        ("∄x. x ∈ a", "¬∃x. x ∈ a"),
        ("∀x≤3. x = x", "∀x∈SUCC 3. x = x"),
        ("∃x<n. x = x", "∃x∈n. x = x"),
        ("∀n≥1. n = n", "∀n∈ω. 1 ⊆ n → n = n"),
        ("∃p>n. p = p", "∃p∈ω. n ∈ p ∧ p = p"),
        ("∀x⊆a. x = x", "∀x∈𝒫 a. x = x"),
        ("∀x≠0. x = x", "∀x. x ≠ 0 → x = x"),
        (r"\forall x \in \omega, \exists y. x \le y \land y \neq x", "∀x∈ω. ∃y. x ⊆ y ∧ y ≠ x"),
        (r"x \neq \emptyset", "x ≠ 0"),
        (r"$a \cup \{b\} = 2^{n + 1}$", "a ∪ {b} = 2 ^ (n + 1)"),
    ]);
    assert_eq!(r"\Box p \to p iff q".parse::<Modal>(), "[]p -> p <-> q".parse());
}

#[test]
fn a_bound_is_for_each_variable_that_it_does_not_mention() {
    assert_read_as(&[
        ("∃x,y∈2. x = 5", "∃x∈2. ∃y∈2. x = 5"),
        ("∀x y∈a. x = y", "∀x∈a. ∀y∈a. x = y"),
        ("∀x, y z∈ω. x = y", "∀x∈ω. ∀y∈ω. ∀z∈ω. x = y"),
        ("∀u∈a, x, y∈b, z. x = z", "∀u∈a. ∀x∈b. ∀y∈b. ∀z. x = z"),
        ("∀x, y∈x. x = y", "∀x. ∀y∈x. x = y"),
        ("∀u, x, y, z∈SUCC x. u = z", "∀u. ∀x. ∀y∈SUCC x. ∀z∈SUCC x. u = z"),
        ("∀x, y∈{x∈a | x ≠ 0}. x = y", "∀x∈{z∈a | z ≠ 0}. ∀y∈{z∈a | z ≠ 0}. x = y"),
        ("∀x, y < 3. x = y", "∀x∈3. ∀y∈3. x = y"),
    ]);
}

#[test]
fn a_word_or_sign_that_had_a_meaning_keeps_it() {
    assert_read_as(&[
        ("Subset mod iff", "Var mod SUBS Var iff"),
        ("Min a mod b", "Min a (Var mod) b"),
        ("Card x mod ∨ mod = min", "Card x (Var mod) OR Var mod EQ Var min"),
        ("Subset <a> b", "a SUBS b"),
        ("Con | Goedel | Con", "Con OR Goedel OR Con"),
        ("x = a<|b|y = y", "x EQ Eats a b OR y EQ y"),
        (r"x = a \cup \{b}", "x EQ Diff (Diff a cup) [b]"),
        ("{x : x : x = x} = a", "[y IN x | y EQ y] EQ a"),
    ]);
}

#[test]
fn hypotheses_need_no_braces() {
    for (text, plain) in [
        ("x < y, y > z |- |x|-1 = z", "{x IN y, z IN y} |- Card x - 1 EQ z"),
        ("name: Card x < y, z > 0 ⊢ Fls", "{Card x IN y, 0 IN z} |- Fls"),
        ("{1} ⊆ x, Subset <a, b> c |- Fls", "{[1] SUBS x, <a, b> SUBS c} |- Fls"),
        ("{∀x, x ∈ a, a = b,} |- Fls", "{All x (x IN a), a EQ b} |- Fls"),
        ("|x|-1 = 0", "|- Card x - 1 EQ 0"),
    ] {
        assert_eq!(text.parse::<Sequent>(), Ok(plain.parse().unwrap()), "{text}");
    }
}

#[test]
fn what_is_ambiguous_or_has_no_meaning_is_refused_with_the_cause() {
    for (text, cause) in [
        ("n!! = 1", "could mean two things"),
        ("2^2n = 1", "may or may not be in the exponent"),
        ("∀x x ∈ a → x = x", "may or may not reach past this"),
        ("∀x∈a, y∈b, x = y |- Fls", "may end the bound variables or the hypothesis"),
        ("2 x = 1", "a product is `2 * x`"),
        ("f(x) = 1", "as in `f * (…)`"),
        ("x = -1", "no negative numbers"),
        ("x = 1.5", "numbers are whole"),
        ("x = 1e6", "only the digits"),
        ("x ∈ ℤ", "HF has no `ℤ`"),
        ("x ⊆ ω", "`ω` is no set"),
        ("{x ∈ ω | x < 3} = 3", "needs a finite bound"),
        ("{x | Prime x} = 3", "needs a finite bound"),
        ("{(x, y) : x ∈ a, y ∈ b} = c", "a set binds one variable"),
        ("x = y ≡ y", "is a congruence"),
        ("x = y, y = z", "join formulas with"),
        (r"\forall x. \sqrt x = 1", r"unknown command `\sqrt`"),
    ] {
        let error = text.parse::<Sequent>().unwrap_err();
        assert!(error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn text_with_many_signs_of_two_meanings_is_read_or_refused_soon() {
    let chain = format!("0{}", " < Card x".repeat(20_000));
    assert!(chain.parse::<Fm>().is_ok());
    let doubling = format!("{}0 = 0{}", "0 < {x ∈ a | ".repeat(40), "} < 1".repeat(40));
    assert!(doubling.parse::<Fm>().unwrap_err().message().contains("too large to expand"));
}

nominal_primrec! {
    BetweenP a b c = a < b < c;
    IfP (a: Fm) x = a AND x EQ x;
}

theorem! {
    less_trans: {OrdP z, x < y, z > y} |- x < z by auto(OrdP_trans);
    no_braces: n IN (0..), positive: n > 0 |- n >= 1 by arith(positive);
    assumed: |- a < b IMP c > a IMP a < c proof { assume a < b, c > a; by taut; }
    computed: |- 7 / 2 EQ 3 AND 7 % 2 EQ 1 AND 3! EQ 6 AND |[1, 2]| EQ 2 by decide;
}

#[test]
fn the_macros_read_what_rust_can_lex() {
    names!(x, y, z);
    assert_eq!(fm!(x < y AND z > x OR x >= y), parse("x ∈ y ∧ x ∈ z ∨ y ⊆ x"));
    assert_eq!(fm!(0 < x <= y == z), parse("0 ∈ x ∧ x ⊆ y ∧ y = z"));
    assert_eq!(fm!(Card x < y AND y > 0), parse("Card x ∈ y ∧ 0 ∈ y"));
    assert_eq!(fm!(< x < y >), fm!(x IN y));
    assert_eq!(fm!(x / y EQ x % y + x mod 2), fm!(Div x y EQ Mod x y + Mod x 2));
    assert_eq!(fm!(x! = |y| * 2z), fm!(Factorial x EQ Card y * (2 * z)));
    assert_eq!(fm!(3 | x AND Prime 7), fm!(DividesP 3 x AND PrimeP 7));
    assert_eq!(fm!(Min(x, 3) EQ (y, z)), fm!(Min x 3 EQ <y, z>));
    assert_eq!(fm!(OrdP(x, y) AND Card(x, y) > 0), fm!(OrdP <x, y> AND 0 IN Card <x, y>));
    assert_eq!(fm!(BetweenP(x, y, z)).unfold(), fm!(x IN y AND y IN z));
    assert_eq!(fm!(OrdP x iff OrdP y), fm!(OrdP x IFF OrdP y));
    assert_eq!(fm!(x EQ y iff y EQ x), fm!(x EQ y IFF y EQ x));
    assert_eq!(fm!(forall n, exists m (n < m)), fm!(All n (Ex m (n IN m))));
    assert_eq!(fm!(exists a, b in 2. a EQ b), fm!(Ex2 a 2 (Ex2 b 2 (a EQ b))));
    assert_eq!(fm!(forall n <= 3, n IN ω), fm!(All2 n 4 (OrdP n)));
    assert_eq!(fm!([n * n : n IN 3] EQ x), fm!([n * n | n IN 3] EQ x));
    assert_eq!(fm!(r"\forall n. n² ∣ x"), fm!(All n (DividesP (n ^ 2) x)));
}

#[test]
fn rust_variables_and_functions_keep_their_meaning_in_the_macros() -> Result<()> {
    names!(x, y, iff, r#mod);
    let (related, falsity) = (|a: Tm, b: Tm| fm!(a IN b), fm!(Fls));
    assert_eq!(fm!(related < x, y > x), fm!(HPair x y IN x));
    assert_eq!(fm!(falsity | falsity | falsity), fm!(Fls OR Fls OR Fls));
    assert_eq!(fm!(IfP <falsity AND falsity> x), fm!(IfP (Fls AND Fls) x));
    assert_eq!(fm!(BetweenP x iff y).to_string(), "BetweenP x iff y");
    assert_eq!(fm!(BetweenP mod x y).to_string(), "BetweenP mod x y");
    assert_eq!(fm!(related r#iff r#mod).to_string(), "iff IN mod");
    assert_eq!(fm!(BetweenP x mod y AND mod EQ x).to_string(), "BetweenP x mod y AND mod EQ x");
    let th = proof!({related <x, y> x} |- HPair x y IN x by taut)?;
    assert_eq!(th.hyps().len(), 1);
    Ok(())
}
