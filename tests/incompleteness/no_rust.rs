//! The main theorems are written in the proof language alone.

use goedel::proof::theorems;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

const MAIN: [&str; 17] = [
    "Goedel_fixed_point",
    "Goedel_I_formalised",
    "Con_iff_Goedel",
    "Goedel_II_formalised",
    "diagonal_all",
    "Loeb_all",
    "Goedel_II_all",
    "Goedel_Rosser",
    "curry_step",
    "CurryP_exists",
    "Loeb_with",
    "provably_compared",
    "rosser_sentence",
    "self_refuted_undecided",
    "Rosser_independent",
    "Henkin_fixed_point",
    "Henkin_provable",
];

/// A word, a sign or a literal, or else an opening bracket and what it holds.
struct Token(String, Vec<Token>);

fn tokens(stream: TokenStream) -> Vec<Token> {
    let token = |tree| match tree {
        TokenTree::Group(group) => {
            let open = match group.delimiter() {
                Delimiter::Brace => "{",
                Delimiter::Parenthesis => "(",
                _ => "[",
            };
            Token(open.into(), tokens(group.stream()))
        }
        other => Token(other.to_string(), Vec::new()),
    };
    stream.into_iter().map(token).collect()
}

fn texts(tokens: &[Token]) -> Vec<&str> {
    tokens.iter().map(|token| token.0.as_str()).collect()
}

/// Whether two words are side by side, as in `P x`, which no Rust expression of a proof has.
fn has_application(tokens: &[Token]) -> bool {
    let is_word = |token: &Token| token.0.starts_with(char::is_alphabetic);
    tokens.windows(2).any(|pair| pair.iter().all(is_word))
        || tokens.iter().any(|token| has_application(&token.1))
}

/// Whether each citation is a name, or `name(x ::= t, …)`.
fn are_names(citations: &[Token]) -> bool {
    citations.split(|token| token.0 == ",").all(|citation| match citation {
        [] => true,
        [name] => name.0.starts_with(char::is_alphabetic),
        [_, values] => matches!(texts(&values.1)[..], [_, ":", ":", "=", ..]),
        _ => false,
    })
}

/// The first kind of Rust in a statement or a block.
fn rust_in(all: &[Token]) -> Option<&'static str> {
    let words = texts(all);
    (0..all.len()).find_map(|at| {
        let (inside, before) = (&all[at].1, &words[..at]);
        let step = all[at + 1..].split(|token| token.0 == ";").next().unwrap_or_default();
        match words[at..] {
            ["by", "{", ..] => Some("a block"),
            ["have", _, "=", ..] => Some("`have h =`"),
            ["let", _, "=", ..] if has_application(&step[2..]) => None,
            ["let", ..] => Some("`let`"),
            ["by", _, "(", ..] if !are_names(&all[at + 2].1) => Some("a citation"),
            ["simplify", "(", ..] if !are_names(&all[at + 1].1) => Some("a citation"),
            ["using" | "unfold", ..] if !are_names(step) => Some("a citation"),
            ["|", "-", ..] => None,
            ["!" | "?" | "." | "&" | "|" | "[", ..] => Some("an expression"),
            ["{", "|", "-", ..] => rust_in(inside),
            ["{", ..] if before.last() != Some(&"proof") => {
                let is_literal = matches!(texts(inside)[..], [n] if n.parse::<usize>().is_ok());
                (!is_literal).then_some("braces in a formula")
            }
            _ => rust_in(inside),
        }
    })
}

fn rust_in_source(source: &str) -> Option<&'static str> {
    rust_in(&tokens(source.parse().unwrap()))
}

#[test]
fn the_main_theorems_have_no_rust() {
    for name in MAIN {
        let theorem = theorems().into_iter().find(|theorem| theorem.name() == name).unwrap();
        let source = hf_core::registry::about(theorem.module(), name).unwrap().source;
        assert!(source.starts_with(name) && source.contains("by "), "{source}");
        assert_eq!(rust_in_source(source), None, "{source}");
    }
}

#[test]
fn each_kind_of_rust_is_caught() {
    for (step, kind) in [
        ("have A by { th }", "a block"),
        ("have h = th;", "`have h =`"),
        ("let t = f(x, y);", "`let`"),
        ("let (s, t) = pair;", "`let`"),
        ("let t = tm!(SUCC x);", "an expression"),
        ("have PfP {code} by auto;", "braces in a formula"),
        ("have A proof { by rule(L(x ::= {t})); }", "braces in a formula"),
        ("have A by auto(L, lemma(x));", "a citation"),
        ("using th.clone();", "a citation"),
    ] {
        let source = format!("name: {{A}} |- B proof {{ {step} by auto; }}");
        assert_eq!(rust_in_source(&source), Some(kind), "{step}");
    }
    let plain =
        "name: {h: A} |- InstanceP {1} x m s proof { let t = SUCC x; by f(h, L(x ::= t)); }";
    assert_eq!(rust_in_source(plain), None);
}
