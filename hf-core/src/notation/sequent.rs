//! Sequents from text, as the printer and `goedel check` write them.

use std::ops::Range;
use std::str::FromStr;

use hf_grammar::{Sort, Symbol, SyntaxError, Token};

use super::ParseError;
use super::catalog::BRACES;
use super::expression::read_part;
use crate::proof::Sequent;
use crate::syntax::Node;

const TURNSTILES: [&str; 2] = ["|-", "⊢"];

/// Reads `{A, B} |- C` or `|- C`, with `⊢` for `|-` if need be, and perhaps a `name:` in front. A
/// formula alone is a sequent with no hypotheses.
impl FromStr for Sequent {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let formula = |part| read_part(text, part, Sort::Formula, Node::to_fm);
        let Some(turnstile) = turnstile(text) else {
            return Ok(Self { hyps: Vec::new(), concl: formula(0..text.len())? });
        };
        let hyps =
            hypotheses(text, turnstile.start).map_err(|error| ParseError::new(text, error))?;
        let hyps = hyps.into_iter().map(formula).collect::<Result<_, _>>()?;
        Ok(Self { hyps, concl: formula(turnstile.end..text.len())? })
    }
}

/// The first turnstile that is not between braces.
fn turnstile(text: &str) -> Option<Range<usize>> {
    let mut depth = 0_usize;
    text.char_indices().find_map(|(at, c)| {
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        let found =
            TURNSTILES.into_iter().find(|sign| depth == 0 && text[at..].starts_with(sign))?;
        Some(at..at + found.len())
    })
}

/// The bytes of each hypothesis in the text before `end`.
fn hypotheses(text: &str, end: usize) -> Result<Vec<Range<usize>>, SyntaxError<Range<usize>>> {
    let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "_'#".contains(c));
    let named = text[..end].split_once(':').filter(|(name, rest)| {
        is_name(name.trim()) && rest.trim().chars().next().is_none_or(|c| c == '{')
    });
    let after_name = named.map_or(&text[..end], |(_, rest)| rest).trim_start();
    let (start, list) = (end - after_name.len(), after_name.trim_end());
    if list.is_empty() {
        return Ok(Vec::new());
    }
    let Some(inside) = list.strip_prefix('{').and_then(|list| list.strip_suffix('}')) else {
        let message = "hypotheses go between braces, as in `{A, B} |- C`";
        return Err(SyntaxError::new(&(start..start + list.len()), message));
    };
    let in_text = |part: Range<usize>| start + 1 + part.start..start + 1 + part.end;
    let tokens = hf_grammar::lex(inside, BRACES)
        .map_err(|error| SyntaxError::new(&in_text(error.place), error.message))?;

    // A comma that is inside a pair, a set, a substitution or a list of binders parts no
    // hypotheses.
    let (mut parts, mut first, mut depth) = (Vec::new(), 0, 0_usize);
    let mut is_binding = false;
    for (token, bytes) in tokens {
        match token {
            Token::Symbol(Symbol::Open | Symbol::OpenPair | Symbol::OpenSet) => depth += 1,
            Token::Symbol(Symbol::Close | Symbol::ClosePair | Symbol::CloseSet) => {
                depth = depth.saturating_sub(1)
            }
            Token::Symbol(Symbol::Exists | Symbol::Forall) if depth == 0 => is_binding = true,
            Token::Symbol(Symbol::Dot) if depth == 0 => is_binding = false,
            Token::Symbol(Symbol::Comma) if depth == 0 && !is_binding => {
                parts.push(in_text(first..bytes.start));
                first = bytes.end;
            }
            _ => {}
        }
    }
    parts.extend((!inside[first..].trim().is_empty()).then(|| in_text(first..inside.len())));
    Ok(parts)
}
