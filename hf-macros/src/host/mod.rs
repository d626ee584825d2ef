//! Rust's tokens, as the parser of declarations sees them.

mod lex;
mod trees;

use std::ops::Range;
use std::rc::Rc;

use hf_grammar::script::Source;
use hf_grammar::theory::{Checked, Cursor, Faults, Form, Host, Kind, Layout, Lexed, Shape, Tree};
use hf_grammar::{Sort, Usage, Vocabulary};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, Parser};
use syn::{Attribute, Visibility};

pub use lex::lex;
pub use trees::{tokens, trees};

use crate::identifier::of_word;
use crate::outline::Outline;
use crate::source::{Files, as_written, laid_out};
use crate::tokens::{hygiene, render, words};

/// The input of a macro. The compiler has resolved none of its names.
#[derive(Default)]
pub struct Macro {
    pub files: Files,
}

/// Where a token is. The compiler cannot point inside a string, so there the message does.
#[derive(Clone)]
pub struct Place {
    pub span: Span,
    within: Option<(Rc<str>, Range<usize>)>,
    /// Whether the token is a raw identifier.
    is_raw: bool,
}

/// Rust code in the notation.
#[derive(Clone)]
pub struct Rust {
    pub tokens: TokenStream,
    /// A path names an item, where an expression could be anything.
    pub is_path: bool,
}

/// What comes before the name of an item.
#[derive(Clone)]
pub struct Prefix {
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { span, within: None, is_raw: false }
    }
}

impl Place {
    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        let Some((text, bytes)) = &self.within else { return syn::Error::new(self.span, message) };
        let start = text[..bytes.start].rfind('\n').map_or(0, |n| n + 1);
        let line = text[start..].lines().next().unwrap_or_default();
        let indent = " ".repeat(text[start..bytes.start].chars().count());
        let marks = "^".repeat(text[bytes.clone()].chars().count().max(1));
        syn::Error::new(self.span, format!("{message}\n  {line}\n  {indent}{marks}"))
    }
}

impl Prefix {
    /// The `cfg` attributes, which every item made for this one needs too.
    pub fn conditions(&self) -> Vec<Attribute> {
        self.attrs.iter().filter(|attr| attr.path().is_ident("cfg")).cloned().collect()
    }

    /// The text of its `///` lines.
    pub fn doc(&self) -> String {
        doc_comment(&self.attrs)
    }
}

/// The text of the `///` lines among these attributes.
pub fn doc_comment(attrs: &[Attribute]) -> String {
    let line = |attr: &Attribute| {
        let doc = attr.meta.require_name_value().ok().filter(|doc| doc.path.is_ident("doc"))?;
        let syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) = ungrouped(&doc.value)
        else {
            return None;
        };
        let text = text.value();
        Some(text.strip_prefix(' ').unwrap_or(&text).to_owned())
    };
    attrs.iter().filter_map(line).collect::<Vec<_>>().join("\n")
}

fn ungrouped(expression: &syn::Expr) -> &syn::Expr {
    if let syn::Expr::Group(group) = expression { ungrouped(&group.expr) } else { expression }
}

/// What `syn` has refused.
pub fn faults(error: syn::Error) -> Faults<Place> {
    let mut faults = Faults::default();
    error.into_iter().for_each(|error| faults.push(&error.span().into(), error.to_string()));
    faults
}

impl Vocabulary<Place, Rust> for Macro {
    fn usage(&self, _: &str) -> Usage {
        Usage::Unknown
    }

    fn words(&self, braces: &Rust) -> Vec<String> {
        words(braces.tokens.clone())
    }

    fn is_raw(&self, place: &Place) -> bool {
        place.is_raw
    }
}

impl Host for Macro {
    type Place = Place;
    type Rust = Rust;
    type Token = TokenTree;
    type Word = Ident;
    type Code = TokenStream;
    type Prefix = Prefix;

    const IS_RUST: bool = true;
    // The compiler recurses on applications that nest.
    const MAX_DEPTH: usize = 400;

    fn word(spelling: &str, place: &Place) -> Ident {
        of_word(spelling, place.span)
    }

    fn place(word: &Ident) -> Place {
        word.span().into()
    }

    fn hygiene(place: &Place) -> String {
        hygiene(place.span)
    }

    fn is_constant(word: &str, place: &Place) -> bool {
        !place.is_raw && ["true", "false"].contains(&word)
    }

    fn shape(&self, _: &str, _: bool) -> Shape {
        Shape::Unknown
    }

    fn may_be_item(&self, word: &str, place: &Place) -> bool {
        let is_around = |outline: Outline| {
            outline.items().iter().any(|item| item.name == word)
                || outline.imports().iter().any(|import| import.name.as_deref() == Some(word))
        };
        word.starts_with(char::is_uppercase) || Outline::around(place.span).is_some_and(is_around)
    }

    fn source(&self, place: &Place) -> Source {
        self.files.source(place.span)
    }

    fn path(rust: &Rust) -> Option<String> {
        rust.is_path.then(|| rust.tokens.to_string())
    }

    fn lex(&self, trees: &[Tree<Self>], end: &Place, sort: Sort) -> Lexed<Self> {
        lex(&tokens(trees), end.span, Some(sort))
    }

    fn prefix(
        &self,
        input: &mut Cursor<'_, Self>,
        outer: Option<&Prefix>,
    ) -> Checked<Self, Prefix> {
        let mut attrs = outer.map(Prefix::conditions).unwrap_or_default();
        while input.rest().first().is_some_and(|next| next.is('#')) {
            attrs.extend(parsed(Attribute::parse_outer, input.take(2))?);
        }
        let length = match input.rest() {
            _ if outer.is_some() => 0,
            [keyword, rest @ ..] if keyword.keyword() == Some("pub") => {
                1 + usize::from(rest.first().is_some_and(|next| next.inside('(').is_some()))
            }
            // A fragment `$vis` may be empty.
            [Tree { kind: Kind::Group { bracket: None, trees, .. }, .. }, ..] => {
                usize::from(trees.first().is_none_or(|first| first.keyword() == Some("pub")))
            }
            _ => 0,
        };
        let vis = outer.map_or_else(
            || parsed(Visibility::parse, input.take(length)),
            |it| Ok(it.vis.clone()),
        )?;
        Ok(Prefix { attrs, vis })
    }

    fn own_condition(prefix: &Prefix, outer: &Prefix) -> Option<Place> {
        let own = prefix.conditions().into_iter().nth(outer.conditions().len())?;
        Some(own.bracket_token.span.join().into())
    }

    fn code(&self, form: Form, trees: &[Tree<Self>], end: &Place) -> Checked<Self, TokenStream> {
        let code = TokenStream::from_iter(tokens(trees));
        match (form, trees) {
            (Form::Block, _) => return Ok(code),
            (_, []) => return Err(Faults::at(end, "expected something after this")),
            (_, [only]) if only.identifier().is_some() => return Ok(code),
            (Form::Path, _) => drop(parsed(syn::Path::parse_mod_style, trees)?),
            (Form::Citation | Form::Expression, _) => drop(parsed(syn::Expr::parse, trees)?),
            (Form::Type, _) => drop(parsed(syn::Type::parse, trees)?),
            (Form::Statement, _) => {
                return syn::parse2::<syn::Stmt>(quote!(#code;))
                    .map(ToTokens::into_token_stream)
                    .map_err(faults);
            }
        }
        Ok(code)
    }

    fn spell(&self, trees: &[Tree<Self>], layout: Layout) -> String {
        match layout {
            Layout::Plain => render(tokens(trees)),
            Layout::Quoted => as_written(&tokens(trees)),
            Layout::Source => laid_out(tokens(trees)),
        }
    }
}

/// What `syn` reads these trees as.
pub fn parsed<P: Parser>(parser: P, trees: &[Tree<Macro>]) -> Checked<Macro, P::Output> {
    parser.parse2(tokens(trees).into_iter().collect()).map_err(faults)
}
