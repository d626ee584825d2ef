//! Small tools for token streams.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;

use crate::runtime::Runtime;

/// A local variable that the user's code cannot see.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// The place of `span` for messages, with the macro's hygiene so that lints leave the code alone.
pub fn located(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// What tells apart identifiers that are spelt alike, but come from the two sides of a
/// `macro_rules!`. Spans cannot be compared, but their `Debug` text can.
pub fn hygiene(span: Span) -> String {
    format!("{:?}", Span::call_site().resolved_at(span))
}

/// The file and line of `span`, as a run-time `Site`.
pub fn site(rt: &Runtime, span: Span) -> TokenStream {
    let (file, line) = (span.unwrap().file(), span.unwrap().line() as u32);
    quote!(#rt::Site { file: #file, line: #line })
}

pub fn is_punct(tree: &TokenTree, c: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == c)
}

/// Every identifier in `tokens`, and every word in their string literals.
pub fn words(tokens: TokenStream) -> Vec<String> {
    let of_tree = |tree| match tree {
        TokenTree::Group(group) => words(group.stream()),
        TokenTree::Punct(_) => Vec::new(),
        other => {
            let text = other.to_string();
            text.split(|c: char| !c.is_alphanumeric() && c != '_').map(str::to_owned).collect()
        }
    };
    tokens.into_iter().flat_map(of_tree).collect()
}

/// The tokens as one would write them, for documentation.
pub fn render(tokens: impl IntoIterator<Item = TokenTree>) -> String {
    let (mut text, mut is_glued) = (String::new(), true);
    for tree in tokens {
        let is_joint = matches!(&tree, TokenTree::Punct(p) if p.spacing() == Spacing::Joint);
        let is_single = |c| is_punct(&tree, c) && !(c == ':' && is_joint);
        if !is_glued && ![',', ';', ':', '.', '!'].into_iter().any(is_single) {
            text.push(' ');
        }
        is_glued = is_joint || is_punct(&tree, '!') || is_punct(&tree, '.');
        text += &match &tree {
            TokenTree::Group(group) => match (group.delimiter(), render(group.stream())) {
                (Delimiter::Parenthesis, inside) => format!("({inside})"),
                (Delimiter::Brace, inside) => format!("{{{inside}}}"),
                (Delimiter::Bracket, inside) => format!("[{inside}]"),
                (Delimiter::None, inside) => inside,
            },
            TokenTree::Literal(text)
                if let Ok(text) = syn::parse2::<syn::LitStr>(quote!(#text)) =>
            {
                text.value()
            }
            TokenTree::Ident(ident) => ident.unraw().to_string(),
            other => other.to_string(),
        };
    }
    text
}

/// A doc attribute that shows `text`, wrapped, as a block of its own.
pub fn statement_doc(text: &str) -> TokenStream {
    let mut lines = vec![String::new(), " ```text".to_owned()];
    for paragraph in text.lines() {
        let mut line = String::new();
        for word in paragraph.split(' ') {
            if line.len() + word.len() > 84 {
                lines.push(std::mem::replace(&mut line, "    ".to_owned()));
            }
            line = format!("{line} {word}");
        }
        lines.push(line);
    }
    let block = lines.join("\n") + "\n ```";
    quote!(#[doc = #block])
}
