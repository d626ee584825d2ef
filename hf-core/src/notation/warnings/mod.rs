//! Text that has a meaning, which is probably not the one meant.
//!
//! Each warning says how the text was read and how to write the other thing. There is always a way
//! to write what was read that draws no warning, and the warning shows it.

mod grouping;
mod operators;
mod variables;

use std::fmt;
use std::ops::Range;

use hf_grammar::{Braces, Dialect, Id, Sort, Symbol, Token};

use super::expression::{self, Tree};
use super::sequent;

/// The most characters of the text that a reading shows on each side of what it changes.
const CONTEXT: usize = 60;

/// The most warnings about one text.
const MAX_WARNINGS: usize = 8;

/// A doubt about some text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// The bytes in doubt.
    pub span: Range<usize>,
    /// What they mean, and how to write what was probably meant.
    pub message: String,
    /// The text, respelt so that there is no doubt.
    pub reading: String,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "this is read as `{}`: {}", self.reading, self.message)
    }
}

/// The doubts about a sequent, formula or term, in order. There are none if it does not parse.
/// `has_value` says whether a free variable is known to be meant as one.
pub fn warnings(text: &str, has_value: impl Fn(&str) -> bool) -> Vec<Warning> {
    let Ok(ast) = sequent::tree(text).or_else(|_| expression::tree(text, Sort::Either)) else {
        return Vec::new();
    };
    let mut reader = Reader { text, found: Vec::new() };
    let roots = Vec::from_iter(ast.hypotheses().iter().copied().chain([ast.root()]));
    let free = Vec::from_iter(roots.iter().flat_map(|&root| ast.free(root)));
    grouping::check(&mut reader, &ast, &free);
    operators::check(&mut reader, &ast);
    variables::check(&mut reader, &ast, &free, has_value);
    reader.finish()
}

/// The doubts about a modal formula.
pub fn modal_warnings(text: &str) -> Vec<Warning> {
    let mut reader = Reader { text, found: Vec::new() };
    let tokens = hf_grammar::lex(text, Braces::Rust, Dialect::Latex).unwrap_or_default();
    // For each bracket that is open, whether it has had a `↔`.
    let mut has_iff = vec![false];
    for (token, span) in &tokens {
        match token {
            Token::Symbol(Symbol::Open, _) => has_iff.push(false),
            Token::Symbol(Symbol::Close, _) if has_iff.len() > 1 => {
                has_iff.truncate(has_iff.len() - 1)
            }
            Token::Symbol(Symbol::Iff, _) => {
                let is_second = has_iff.last_mut().is_some_and(|had| std::mem::replace(had, true));
                if is_second {
                    reader.warn(span, &[], || grouping::IFF_CHAIN.into());
                }
            }
            Token::Word(atom) => {
                let constant = match atom.to_lowercase().as_str() {
                    _ if atom == "true" || atom == "false" => continue,
                    "true" | "top" | "verum" => "`true` or `⊤`",
                    "false" | "fls" | "bot" | "bottom" | "falsum" => "`false` or `⊥`",
                    _ => continue,
                };
                let message =
                    || format!("`{atom}` is an atom, like `p`: the constant is {constant}");
                reader.warn(span, &[], message);
            }
            _ => {}
        }
    }
    reader.finish()
}

/// What the checks report to.
struct Reader<'a> {
    text: &'a str,
    found: Vec<Warning>,
}

impl<'a> Reader<'a> {
    /// How the token that stands for a node is spelt.
    fn spelling(&self, ast: &Tree<'_>, id: Id) -> &'a str {
        &self.text[ast.place(id).clone()]
    }

    /// Warns about `span`. The edits, which are in order, respell the text as it was read.
    fn warn(
        &mut self,
        span: &Range<usize>,
        edits: &[(Range<usize>, &str)],
        message: impl FnOnce() -> String,
    ) {
        if self.found.len() == MAX_WARNINGS {
            return;
        }
        let message = message();
        if self.found.iter().all(|earlier| earlier.message != message) {
            let unchanged = [(span.end..span.end, "")];
            let reading = self.respelt(if edits.is_empty() { &unchanged } else { edits });
            self.found.push(Warning { span: span.clone(), message, reading });
        }
    }

    /// The text with these edits, on one line, and with what is far from each left out.
    fn respelt(&self, edits: &[(Range<usize>, &str)]) -> String {
        let (mut reading, mut copied) = (String::new(), 0);
        for (span, replacement) in edits {
            let kept_first = if copied == 0 { 0 } else { CONTEXT };
            reading += &abridged(&self.text[copied..span.start], kept_first, CONTEXT);
            reading += replacement;
            copied = span.end;
        }
        reading += &abridged(&self.text[copied..], CONTEXT, 0);
        Vec::from_iter(reading.split_whitespace()).join(" ")
    }

    fn finish(mut self) -> Vec<Warning> {
        self.found.sort_by_key(|warning| warning.span.start);
        self.found
    }
}

/// So many of the first and last characters, with `…` for any between.
fn abridged(text: &str, first: usize, last: usize) -> String {
    let count = text.chars().count();
    if count <= first + last {
        return text.to_owned();
    }
    text.chars().take(first).chain(['…']).chain(text.chars().skip(count - last)).collect()
}
