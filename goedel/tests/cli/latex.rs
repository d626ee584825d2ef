//! `--style latex`.

use goedel::notation::{Printer, Style};
use goedel::prelude::*;

use crate::goedel;

fn latex(args: &[&str]) -> String {
    goedel(&[args, &["--style", "latex"]].concat()).ok()
}

#[track_caller]
fn assert_broken(text: &str) {
    assert!(text.lines().count() > 1);
    for line in text.lines() {
        assert!(line.len() <= 100 && !line.trim().is_empty(), "{line:.200}");
    }
}

/// The commands and other characters, which are all that math mode sees.
fn tokens(text: &str) -> Vec<&str> {
    let (mut tokens, mut rest) = (Vec::new(), text.trim());
    while !rest.is_empty() {
        let name = rest.strip_prefix('\\').map(|r| r.bytes().take_while(u8::is_ascii_alphabetic));
        let (token, after) = rest.split_at(1 + name.map_or(0, |name| name.count().max(1)));
        tokens.push(token);
        rest = after.trim_start();
    }
    tokens
}

#[test]
fn long_latex_is_broken_into_lines() {
    let long = "x IN y OR ".repeat(30) + "Fls";
    let code = format!("quot ({long})");
    for args in [
        &["show", "PfP", "--unfold"][..],
        &["show", "AbstFormP"],
        &["show", "Extensionality", "--proof"],
        &["show", &long],
        &["quote", &long],
        &["decode", &code],
    ] {
        assert_broken(&latex(args));
    }
    let shown = goedel(&["show", "PfP", "--unfold", "--style", "latex", "--json"]).json();
    assert_broken(shown["body"].as_str().unwrap());
}

#[test]
fn a_break_changes_no_token() -> Result<()> {
    let brackets = format!("{}x{} IN y", "SUCC (".repeat(300), ")".repeat(300));
    let pairs = format!("{}x{} IN y", "<y, ".repeat(300), ">".repeat(300));
    for text in [brackets, pairs, format!("{} IN y", "a_".repeat(300))] {
        let shown = latex(&["show", &text]);
        assert_broken(&shown);
        assert_eq!(tokens(&shown), tokens(&Printer::new(Style::Latex).print(text.parse::<Fm>()?)));
    }
    Ok(())
}

#[test]
fn no_break_parts_a_prime_from_what_tex_joins_it_to() {
    for length in 96..=102 {
        let primes = "'".repeat(length);
        let shown = latex(&["show", &format!("x{primes} ^ y IN z")]);
        assert_broken(&shown);
        assert!(shown.replace("%\n  ", "").contains(&format!("{primes}^")), "{shown}");
    }
    let tower = format!("{}y IN z", "x' ^ ".repeat(150));
    for primes in 0..5 {
        let shown = latex(&["show", &format!("a{} ^ {tower}", "'".repeat(primes))]);
        assert_broken(&shown);
        assert!(!shown.contains("'\n  ^") && !shown.contains("'\n  '"), "{shown}");
        assert!(!shown.contains('%'), "{shown}");
    }
}

#[test]
fn a_definition_with_rust_parameters_is_typeset() {
    let expected = r"\mathsf{SeqCTermP}\;(\mathit{vf}:\;\mathit{bool})\;s\;k\;t\;=\;
        \{\mathbf{if}\;\mathit{vf}\;\{\mathsf{SeqTermP}\;s\;k\;t\}\;
        \mathbf{else}\;\{\mathsf{SeqConstP}\;s\;k\;t\}\}";
    assert_eq!(tokens(&latex(&["show", "SeqCTermP"])), tokens(expected));
}
