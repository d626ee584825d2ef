//! A declaration with Rust parameters, in LaTeX.
//!
//! It stands for a family of formulas, and has no one formula for the printer. So its source is set
//! token by token: the notation with the printer's signs, and the Rust around it as pseudocode.

use hf_core::notation::{catalog, latex_escaped};
use hf_grammar::{Symbol, is_reserved};

/// The macros that only mark where Rust gives way to the notation.
const NOTATION_MACROS: [&str; 4] = ["fm", "tm", "try_fm", "try_tm"];
const KEYWORDS: [&str; 7] = ["if", "else", "match", "let", "for", "true", "false"];

/// The declaration, for math mode.
pub fn declaration(source: &str) -> String {
    without_macros(&tokens(source)).into_iter().map(typeset).collect()
}

/// Words, and single characters.
fn tokens(mut source: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = source.chars().next() {
        let word = source.find(|c| !is_in_word(c)).unwrap_or(source.len());
        let (token, rest) = source.split_at(word.max(first.len_utf8()));
        tokens.push(token);
        source = rest;
    }
    tokens
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// `fm!(A)` becomes `(A)`, and `{fm!(A)}` becomes `{A}`.
fn without_macros<'a>(mut tokens: &[&'a str]) -> Vec<&'a str> {
    let mut kept = Vec::new();
    // For each open bracket, where it is in `kept` if it opens a macro at the start of a block.
    let mut open = Vec::new();
    while let [token, rest @ ..] = tokens {
        tokens = rest;
        match (*token, rest) {
            (name, ["!", "(", inside @ ..]) if NOTATION_MACROS.contains(&name) => {
                open.push((kept.last() == Some(&"{")).then_some(kept.len()));
                kept.push("(");
                tokens = inside;
            }
            ("(", _) => {
                open.push(None);
                kept.push("(");
            }
            (")", _) => match (open.pop().flatten(), rest) {
                (Some(start), ["}", ..]) => drop(kept.remove(start)),
                _ => kept.push(")"),
            },
            (other, _) => kept.push(other),
        }
    }
    kept
}

fn typeset(token: &str) -> String {
    let styled = |font: &str| format!(r"\{font}{{{}}}", latex_escaped(token));
    match token {
        _ if let Some(sign) = sign(token) => format!("{sign} "),
        _ if token.trim().is_empty() => r"\;".to_owned(),
        _ if !token.starts_with(is_in_word) => latex_escaped(token),
        _ if KEYWORDS.contains(&token) => styled("mathbf"),
        _ if is_reserved(token) || !catalog::declared(token).is_empty() => styled("mathsf"),
        _ if token.len() == 1 || token.starts_with(char::is_numeric) => latex_escaped(token),
        _ => styled("mathit"),
    }
}

fn sign(token: &str) -> Option<&'static str> {
    // ASCII punctuation may be Rust's, so it is not read as the notation's.
    let symbol = match token {
        "Zero" => return Some("0"),
        "\\" => return Some(r"\backslash"),
        "^" => return Some(r"\hat{}"),
        "~" | "Neg" => Symbol::Not,
        "Ex" => Symbol::Exists,
        "All" => Symbol::Forall,
        "Fls" => Symbol::False,
        _ if token.is_ascii() => Symbol::from_word(token).filter(|_| token.len() > 1)?,
        _ => Symbol::at_start(token)?.0,
    };
    Some(match symbol {
        Symbol::Eats => r"\triangleleft",
        Symbol::Mem => r"\in",
        Symbol::NotMem => r"\notin",
        Symbol::Equal => "=",
        Symbol::NotEqual => r"\neq",
        Symbol::Subset | Symbol::AtMost => r"\subseteq",
        Symbol::Not => r"\lnot",
        Symbol::And => r"\land",
        Symbol::Or => r"\lor",
        Symbol::Imp => r"\to",
        Symbol::Iff => r"\leftrightarrow",
        Symbol::Exists => r"\exists",
        Symbol::Forall => r"\forall",
        Symbol::False => r"\bot",
        Symbol::Empty => "0",
        Symbol::OpenPair => r"\langle",
        Symbol::ClosePair => r"\rangle",
        Symbol::OpenQuote => r"\lceil",
        Symbol::CloseQuote => r"\rceil",
        Symbol::OpenPseudo => r"\lfloor",
        Symbol::ClosePseudo => r"\rfloor",
        _ => return None,
    })
}
