//! Terms and formulas from text, and what goes wrong with it.

use std::ops::Range;
use std::str::FromStr;

use hf_grammar::{Ast, Id, Lexeme, Sort, SyntaxError, script};

use super::catalog::BRACES;
use super::elaborate::{Fault, elaborate};
use super::vocabulary::Catalog;
use crate::pseudo::PseudoTm;
use crate::script::Table;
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
    pub(crate) fn node(self) -> Node {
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
    let read = tree(text, sort).and_then(|ast| meanings(&ast, &[ast.root()], sort, check));
    read.map(|mut only| only.remove(0)).map_err(|error| ParseError::new(text, error))
}

/// What these parts of a text mean. `check` refuses only a pseudo-term, if anything.
pub(super) fn meanings<T>(
    ast: &Tree<'_>,
    roots: &[Id],
    sort: Sort,
    check: fn(Node) -> Option<T>,
) -> Read<Vec<T>> {
    let (formula, table) = (script::of_text(ast), Table::of_text());
    let meaning = |&root| {
        let placed = |fault: Fault| SyntaxError::new(ast.place(fault.id), fault.cause.to_string());
        elaborate(&formula, &table, root, sort, check).map_err(placed)
    };
    roots.iter().map(meaning).collect()
}

/// The syntax of a text, with the bytes of each token.
pub(super) type Tree<'a> = Ast<Range<usize>, &'a str>;

pub(super) type Read<T> = Result<T, SyntaxError<Range<usize>>>;

/// The syntax of a term or formula.
pub(super) fn tree(text: &str, sort: Sort) -> Read<Tree<'_>> {
    SyntaxError::check_length(text.len())?;
    parsed(text, 0, |tokens, end| hf_grammar::parse(tokens, end, sort, &Catalog))
}

/// What `parse` makes of the tokens from the byte `start` on, and of the place after them.
pub(super) fn parsed<'a>(
    text: &'a str,
    start: usize,
    parse: impl Fn(&[Lexeme<'a>], Range<usize>) -> Read<Tree<'a>>,
) -> Read<Tree<'a>> {
    let end = text.trim_end().len();
    let shifted = |place: Range<usize>| start + place.start..start + place.end;
    let parses = |tokens: &[Lexeme<'a>]| parse(tokens, end..end).is_ok();
    let tokens = hf_grammar::lex_any(&text[start..], BRACES, &Catalog, parses)
        .map_err(|error| SyntaxError { place: shifted(error.place), ..error })?;
    parse(&Vec::from_iter(tokens.into_iter().map(|(token, at)| (token, shifted(at)))), end..end)
}
