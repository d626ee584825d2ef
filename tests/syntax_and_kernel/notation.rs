//! The run-time parser and the printer.

use goedel::notation::limits::{MAX_BYTES, MAX_NESTING, MAX_NUMERAL};
use goedel::notation::{Expression, Printer, Style};
use goedel::prelude::*;
use proptest::prelude::*;
use proptest::sample::select;

use crate::generate::*;

nominal_primrec! {
    Always = Zero EQ Zero;
    Twin x = x IN x;
    Ranked (n: usize) (note: String) x = ORD_OF n IN x AND ORD_OF {note.len()} IN x;
}

mod other {
    goedel::nominal_primrec! {
        pub Always = Neg Fls;
        pub Twin x = x EQ x;
        pub Subset x y = x IN y;
    }
}

/// Formulas whose names and predicates could be taken for something else.
fn awkward() -> BoxedStrategy<Fm> {
    let names = ["x", "y", "z", "x'", "_", "x0", "Zero", "in", "Var", "Ex", "OrdP", "Always"];
    let terms = rich_term(spelt(&names));
    let note = select(vec!["", "a b", "{\"}\n"]).prop_map(str::to_owned);
    let special = (0..9_usize, terms.clone(), terms.clone(), note).prop_map(|(n, t, u, note)| {
        [
            fm!(Fls),
            fm!(Always),
            fm!(other::Always),
            fm!(Twin t),
            fm!(other::Twin t),
            fm!(other::Subset t u),
            fm!(Ranked {2} note t),
            fm!(t NEQ u),
            fm!(ConstP t),
        ][n]
    });
    compound(prop_oneof![atom(terms), special].boxed(), Quantifiers::Any)
}

fn error(text: &str) -> String {
    text.parse::<Fm>().map_or_else(|error| error.to_string(), |a| panic!("parsed as {a}"))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn what_is_printed_parses_back(a in awkward(), t in rich_term(name())) {
        for style in [Style::Paper, Style::Unicode] {
            let printer = Printer::new(style).limit(MAX_BYTES);
            let renaming = printer.binders(&["y", "in", "y"]);
            for printer in [printer, printer.open_quotations(), renaming] {
                prop_assert_eq!(printer.print(a).parse(), Ok(a), "{}", printer.print(a));
                prop_assert_eq!(printer.print(t).parse(), Ok(t), "{}", printer.print(t));
            }
        }
    }

    #[test]
    fn latex_is_ascii_with_balanced_braces(a in awkward()) {
        let text = Printer::new(Style::Latex).limit(MAX_BYTES).print(a);
        prop_assert!(text.is_ascii());
        prop_assert_eq!(text.matches('{').count(), text.matches('}').count());
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(words in prop::collection::vec(select(&[
        "x", "y", "0", "2", "(", ")", "(", ")", "IN", "=", "◁", "¬", "∧", "∃", "Ex", "All2", ".",
        ",", "⟨", "⟩", "⌈", "⌉", "⌊", "⌋", "quot", "vquot", "{x}", "{", "::=", "OrdP", "#2", "Var",
        "HTuple", "é", "\n",
    ][..]), 0..9)) {
        let text = words.join(" ");
        match text.parse::<Expression>() {
            Ok(read) => prop_assert_eq!(Printer::default().print(read).parse(), Ok(read)),
            Err(error) => prop_assert!(text.get(error.span()).is_some()),
        }
    }
}

#[test]
fn every_style_of_spelling_means_the_same() {
    let expected =
        "All2 x y (Neg (x EQ Zero) AND x SUBS y IMP Ex z (HPair x z IN Eats y z) OR Fls)";
    for text in [
        "∀x∈y. x ≠ ∅ ∧ x ⊆ y → (∃z. ⟨x, z⟩ ∈ y ◁ z) ∨ ⊥",
        "ALL x:y. x ~= 0 & x <= y --> (EX z. <x, z> : y <| z) | Fls",
        r"forall x in y. not x == 0 /\ x SUBS y ==> (exists z. <x, z> in y <| z) \/ Fls",
        r"\<forall>x\<in>y. \<not> x = 0 \<and> x \<subseteq> y \<longrightarrow>
          (\<exists>z. \<langle>x, z\<rangle> \<in> y \<triangleleft> z) \<or> \<bottom>",
        "\u{feff}∀x∈y.\u{a0}x != 0 && x ⊆ y -> (?z. <x, z> ∈ y ◁ z) || Fls\r\n",
    ] {
        assert_eq!(parse(text), parse(expected), "{text}");
    }
}

#[test]
fn operators_group_as_in_the_paper() {
    for (bare, bracketed) in [
        ("a=a AND b=b OR c=c IMP d=d", "((a=a AND b=b) OR c=c) IMP d=d"),
        ("a=a IMP b=b IFF c=c IMP d=d", "a=a IMP (b=b IFF (c=c IMP d=d))"),
        ("a=a OR b=b OR c=c", "a=a OR (b=b OR c=c)"),
        ("a ∈ b ◁ c ◁ SUCC d", "a ∈ ((b ◁ c) ◁ (SUCC d))"),
        ("¬ a ∈ b ∧ c=c", "(¬(a ∈ b)) ∧ c=c"),
        ("∃x y. x ∈ y ∨ a=a", "Ex x (Ex y (x IN y OR a=a))"),
        ("Ex x (x IN y) OR x=x", "(Ex z (z IN y)) OR x=x"),
        ("<a, b, c> = a", "HPair a (HPair b c) = a"),
        ("All2 x x (x IN y)", "All2 z x (z IN y)"),
        ("Ex x Fls", "Ex y Fls"),
        ("(Ex y (x IN y))(x ::= y)", "Ex z (y IN z)"),
        ("(x IN y)(x ::= y, y ::= x)", "y IN x"),
        ("Ex x (x IN ⌊x IN a⌋{x})", "Ex z (z IN Q_Mem z 1)"),
    ] {
        assert_eq!(parse(bare), parse(bracketed), "{bare}");
    }
}

#[test]
fn abbreviations_are_folded_in_each_style() {
    let a = parse("All2 u y (HPair u 2 IN quot (a EQ b) AND u SUBS y)");
    let print = |style| Printer::new(style).print(a);
    assert_eq!(print(Style::Paper), "All2 x y (HPair x 2 IN quot (a EQ b) AND x SUBS y)");
    assert_eq!(print(Style::Unicode), "∀x∈y. ⟨x, 2⟩ ∈ ⌈a = b⌉ ∧ x ⊆ y");
    assert_eq!(
        print(Style::Latex),
        r"\forall x \in y.\, \langle x, 2\rangle  \in \lceil a = b\rceil  \land x \subseteq y"
    );
}

#[test]
fn a_disjunction_and_an_implication_print_as_they_were_written() {
    for text in [
        "Ex x (x IN a AND x IN b) IMP Fls",
        "Ex x (x IN a) IMP Fls",
        "All x (x IN a) OR Fls",
        "All2 x a (x IN b) OR Fls",
        "a IN b AND b IN c OR Fls",
        "a IN b AND b IN c IMP Fls",
    ] {
        assert_eq!(parse(text).to_string(), text);
    }
}

#[test]
fn definitions_with_one_spelling_stay_apart() {
    assert_ne!(fm!(Twin 0), fm!(other::Twin 0));
    assert_eq!(fm!(Twin 0 OR other::Twin 0).to_string(), "Twin Zero OR Twin#2 Zero");
    assert_eq!(
        fm!(0 SUBS 0 OR other::Subset 0 0).to_string(),
        "Zero SUBS Zero OR Subset#2 Zero Zero"
    );
}

#[test]
fn errors_name_the_cause_and_the_place() {
    for (text, expected) in [
        ("", "column 1: expected a term or a formula, found the end"),
        ("x IN\n  (y", "line 2, column 5: expected `)`"),
        ("x ∈ y ∧ Ordp x", "column 9: unknown predicate `Ordp`: did you mean `OrdP`?"),
        ("OrdP x y", "`OrdP` takes 1 argument(s), and was given 2"),
        ("Eats x y", "expected a formula, found a term"),
        ("x IN (x IN y)", "expected a term, found a formula"),
        ("Ex x (x IN quot x)", "`x` is bound outside this quotation"),
        ("x IN quot lengthy", "rename it"),
        ("x IN {y.succ()}", "expected `}`"),
        ("α IN y", "names are ASCII"),
        ("(x IN y)(x ::= 0, x ::= 1)", "`x` is substituted twice"),
    ] {
        assert!(error(text).contains(expected), "{text}: {}", error(text));
    }
}

#[test]
fn limits_are_exact() {
    let nested = |n| format!("{}Fls{}", "(".repeat(n), ")".repeat(n));
    assert_eq!(parse(&nested(MAX_NESTING)), Fm::fls());
    assert!(error(&nested(MAX_NESTING + 1)).contains("nested too deeply"));
    assert!(error(&format!("{}Fls", "¬".repeat(MAX_NESTING + 1))).contains("nested too deeply"));

    assert_eq!(MAX_NUMERAL.to_string().parse(), Ok(Tm::ordinal(MAX_NUMERAL)));
    assert!(error(&format!("x IN {}", MAX_NUMERAL + 1)).contains("too large"));
    assert!(error(&format!("x IN {}", "9".repeat(50))).contains("too large"));

    let padded = |n: usize| format!("Fls{}", " ".repeat(n - 3));
    assert_eq!(parse(&padded(MAX_BYTES)), Fm::fls());
    assert!(error(&padded(MAX_BYTES + 1)).contains("too long"));

    let tower = format!("x IN {}Fls{}", "⌈".repeat(30), "⌉".repeat(30));
    assert!(error(&tower).contains("too large to expand"));
}

#[test]
fn a_flat_chain_is_not_nesting() {
    let count = 3 * MAX_NESTING;
    let expected = (0..count).fold(Fm::fls(), |rest, _| Fm::fls().or(rest));
    assert!(parse(&format!("{}Fls", "Fls OR ".repeat(count))) == expected);
}

#[test]
fn the_code_of_the_last_quotable_name_reads_back() -> Result<()> {
    let code = Tm::var(Name::nth(goedel::coding::MAX_QUOTED_NUMBER)).quot()?;
    assert_eq!(code.to_string(), "250001");
    assert_eq!("250001".parse(), Ok(code));
    Ok(())
}
