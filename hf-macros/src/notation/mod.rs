//! Terms and formulas inside a macro: the core's grammar, over Rust tokens or a string.

mod expand;
mod lex;
mod list;
mod validate;
mod vocabulary;

use std::ops::Range;
use std::rc::Rc;

use hf_grammar::{self as grammar, Ast, Id, Node, Sort, SyntaxError};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};

use crate::identifier::of_word;
use vocabulary::Unresolved;

pub use expand::{Own, builder};
pub use lex::lex;
pub use list::split_formulas;
pub use validate::{Role, Use, is_variable};

/// Where a token is. The compiler cannot point inside a string, so there the message does.
#[derive(Clone)]
pub struct Place {
    pub span: Span,
    within: Option<(Rc<str>, Range<usize>)>,
    /// Whether the token is a raw identifier.
    is_raw: bool,
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { span, within: None, is_raw: false }
    }
}

impl Place {
    /// Whether `word`, written here, is a Rust `bool`.
    fn is_bool(&self, word: &str) -> bool {
        !self.is_raw && ["true", "false"].contains(&word)
    }

    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        let Some((text, bytes)) = &self.within else { return syn::Error::new(self.span, message) };
        let start = text[..bytes.start].rfind('\n').map_or(0, |n| n + 1);
        let line = text[start..].lines().next().unwrap_or_default();
        let indent = " ".repeat(text[start..bytes.start].chars().count());
        let marks = "^".repeat(text[bytes.clone()].chars().count().max(1));
        syn::Error::new(self.span, format!("{message}\n  {line}\n  {indent}{marks}"))
    }
}

/// Rust code in the notation.
#[derive(Clone)]
pub struct Rust {
    pub tokens: TokenStream,
    /// A path names an item, where an expression could be anything.
    pub is_path: bool,
}

/// A parsed term or formula, and what was learnt by validating it.
pub struct Notation {
    pub ast: Ast<Place, Rust>,
    /// Each occurrence of an identifier that no quantifier here binds.
    pub free: Vec<Use>,
    /// The spellings of the binders, from left to right.
    pub binders: Vec<String>,
}

impl Notation {
    /// Parses and validates `trees`. `end` is where to report that something is missing.
    pub fn parse(trees: &[TokenTree], end: Span, sort: Sort) -> syn::Result<Self> {
        let ast = Self::parse_only(trees, end, sort)?;
        let (free, binders) = validate::validate(&ast, sort)?;
        Ok(Self { ast, free, binders })
    }

    pub fn parse_only(trees: &[TokenTree], end: Span, sort: Sort) -> syn::Result<Ast<Place, Rust>> {
        let (tokens, end) = lex::lex(trees, end, Some(sort))?;
        grammar::parse(&tokens, end, sort, &Unresolved)
            .map_err(|SyntaxError { message, place }| place.error(message))
    }

    /// Refuses a pseudo-term, if this is a term or must be one.
    pub fn check_real(&self, sort: Sort) -> syn::Result<()> {
        validate::check_real(&self.ast, self.ast.root(), sort)
    }

    /// The identifier for the word at `id`, if that is a word.
    pub fn ident(&self, id: Id) -> Option<Ident> {
        match &self.ast[id] {
            Node::Word(word) => Some(of_word(word, self.ast.place(id).span)),
            _ => None,
        }
    }
}
