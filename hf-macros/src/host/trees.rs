//! From Rust's token trees to the parser's, and back.

use hf_grammar::theory::{Kind, Reservation, Tree};
use proc_macro2::{Delimiter, Ident, Literal, Spacing, TokenStream, TokenTree};

use super::{Macro, Place};

/// The words that are no identifiers unless they are raw.
const KEYWORDS: [&str; 52] = [
    "_", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "if", "impl",
    "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
    "return", "Self", "self", "static", "struct", "super", "trait", "true", "try", "type",
    "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

pub fn trees(tokens: TokenStream) -> Vec<Tree<Macro>> {
    tokens.into_iter().map(tree).collect()
}

pub fn tokens(trees: &[Tree<Macro>]) -> Vec<TokenTree> {
    trees.iter().map(|tree| tree.token.clone()).collect()
}

fn tree(token: TokenTree) -> Tree<Macro> {
    let kind = match &token {
        TokenTree::Ident(ident) => word(ident),
        TokenTree::Punct(punct) => {
            Kind::Sign { sign: punct.as_char(), is_joint: punct.spacing() == Spacing::Joint }
        }
        TokenTree::Literal(literal) => {
            string(literal).map_or_else(|| Kind::Literal(literal.to_string()), Kind::String)
        }
        TokenTree::Group(group) => Kind::Group {
            bracket: match group.delimiter() {
                Delimiter::Parenthesis => Some('('),
                Delimiter::Brace => Some('{'),
                Delimiter::Bracket => Some('['),
                Delimiter::None => None,
            },
            trees: hf_grammar::deep(|| trees(group.stream())),
            close: group.span_close().into(),
        },
    };
    Tree { kind, place: Place::from(token.span()), token }
}

fn word(ident: &Ident) -> Kind<Macro> {
    let word = ident.to_string();
    match word.strip_prefix("r#") {
        Some(name) => Kind::Word(name.to_owned(), Reservation::Name),
        None if KEYWORDS.contains(&word.as_str()) => Kind::Word(word, Reservation::Keyword),
        None => Kind::Word(word, Reservation::Contextual),
    }
}

/// Its value, if it is a string.
pub fn string(literal: &Literal) -> Option<String> {
    if let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) { Some(text.value()) } else { None }
}
