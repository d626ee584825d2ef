//! Terms and formulas from text, and what goes wrong with it.

use std::ops::Range;
use std::str::FromStr;

use hf_grammar::{Sort, SyntaxError};

use super::catalog::BRACES;
use super::elaborate::elaborate;
use crate::pseudo::PseudoTm;
use crate::syntax::{Fm, Node, Tm};

/// Text that is not a term or formula: the cause, and the bytes at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
pub struct ParseError {
    message: String,
    span: Range<usize>,
    line: usize,
    column: usize,
}

impl ParseError {
    #[doc(hidden)]
    pub fn new(text: &str, error: SyntaxError<Range<usize>>) -> Self {
        let before = &text[..error.place.start];
        Self {
            message: error.message,
            line: before.split('\n').count(),
            column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
            span: error.place,
        }
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The bytes of the offending token.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

/// A term or a formula, for text that may be either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Expression {
    /// A term.
    Term(Tm),
    /// A formula.
    Formula(Fm),
}

impl Expression {
    pub(super) fn node(self) -> Node {
        match self {
            Self::Term(t) => t.node(),
            Self::Formula(a) => a.node(),
        }
    }
}

impl From<Tm> for Expression {
    fn from(t: Tm) -> Self {
        Self::Term(t)
    }
}

impl From<Fm> for Expression {
    fn from(a: Fm) -> Self {
        Self::Formula(a)
    }
}

impl FromStr for Expression {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, Sort::Either, |node| {
            node.to_tm().map(Self::Term).or(node.to_fm().map(Self::Formula))
        })
    }
}

impl FromStr for Tm {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, Sort::Term, Node::to_tm)
    }
}

impl FromStr for Fm {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, Sort::Formula, Node::to_fm)
    }
}

impl FromStr for PseudoTm {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, Sort::Term, |node| Some(Self(node)))
    }
}

fn read<T>(text: &str, sort: Sort, check: fn(Node) -> Option<T>) -> Result<T, ParseError> {
    read_part(text, 0..text.len(), sort, check)
}

/// Reads these bytes of `whole`. An error has its place in the whole.
pub(super) fn read_part<T>(
    whole: &str,
    part: Range<usize>,
    sort: Sort,
    check: fn(Node) -> Option<T>,
) -> Result<T, ParseError> {
    let (start, text) = (part.start, &whole[part]);
    let end = text.trim_end().len();
    let parsed = hf_grammar::lex(text, BRACES)
        .and_then(|tokens| hf_grammar::parse(&tokens, end..end, sort))
        .and_then(|ast| elaborate(&ast, sort, check));
    parsed.map_err(|SyntaxError { message, place }| {
        ParseError::new(
            whole,
            SyntaxError { message, place: start + place.start..start + place.end },
        )
    })
}
