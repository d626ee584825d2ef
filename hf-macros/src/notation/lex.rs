//! From Rust's tokens to the grammar's.

use std::rc::Rc;

use hf_grammar::{self as grammar, Braces, Symbol, Token};
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

use super::{Place, Rust};
use crate::tokens::is_punct;

type Tokens = Vec<(Token<Rust>, Place)>;

/// The tokens, and the place after them.
pub fn lex(trees: &[TokenTree], end: Span) -> syn::Result<(Tokens, Place)> {
    if let Ok(literal) = syn::parse2::<syn::LitStr>(quote!(#(#trees)*)) {
        return string(&literal);
    }
    let mut tokens = Vec::new();
    extend(trees, &mut tokens)?;
    Ok((tokens, trees.last().map_or(end, TokenTree::span).into()))
}

fn string(literal: &syn::LitStr) -> syn::Result<(Tokens, Place)> {
    let text: Rc<str> = literal.value().into();
    let place =
        |bytes| Place { span: literal.span(), within: Some((text.clone(), bytes)), is_raw: false };
    let mut tokens = Vec::new();
    for (token, bytes) in
        grammar::lex(&text, Braces::Rust).map_err(|e| place(e.place).error(e.message))?
    {
        let token = match token {
            Token::Word(word) if word.starts_with('#') => {
                return Err(
                    place(bytes).error("choose between definitions with a Rust path in braces")
                );
            }
            Token::Word(word) => Token::Word(word),
            Token::Numeral(digits) => Token::Numeral(digits),
            Token::Symbol(symbol) => Token::Symbol(symbol),
            // Parsing it as a literal gives it the literal's hygiene.
            Token::Rust(code) => Token::Rust(Rust {
                tokens: syn::LitStr::new(code, literal.span()).parse()?,
                is_path: false,
            }),
        };
        tokens.push((token, place(bytes)));
    }
    Ok((tokens, place(text.len()..text.len())))
}

fn extend(mut trees: &[TokenTree], tokens: &mut Tokens) -> syn::Result<()> {
    while let Some(first) = trees.first() {
        let (token, length) = match (first, path_length(trees)) {
            (TokenTree::Ident(ident), 1) => (Token::Word(ident.unraw().to_string()), 1),
            (_, length @ 1..) => {
                let path = &trees[..length];
                (Token::Rust(Rust { tokens: quote!(#(#path)*), is_path: true }), length)
            }
            (TokenTree::Literal(literal), _) => (Token::Numeral(literal.to_string()), 1),
            (TokenTree::Group(group), _) => (group_token(group, tokens)?, 1),
            _ => symbol(trees)?,
        };
        let span = match first {
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket) =>
            {
                group.span_close()
            }
            _ => first.span(),
        };
        let is_raw = matches!(first, TokenTree::Ident(ident) if ident.unraw() != *ident);
        tokens.push((token, Place { is_raw, ..span.into() }));
        trees = &trees[length..];
    }
    Ok(())
}

/// The last token of a group, after adding the others to `tokens`.
fn group_token(group: &Group, tokens: &mut Tokens) -> syn::Result<Token<Rust>> {
    let inside: Vec<_> = group.stream().into_iter().collect();
    let rust = |tokens: TokenStream| Token::Rust(Rust { tokens, is_path: false });
    let mut bracketed = |open, close| {
        tokens.push((Token::Symbol(open), group.span_open().into()));
        hf_grammar::deep(|| extend(&inside, tokens)).map(|()| Token::Symbol(close))
    };
    match group.delimiter() {
        Delimiter::Parenthesis if is_open_range(&inside) => Ok(Token::Symbol(Symbol::Omega)),
        Delimiter::Parenthesis => bracketed(Symbol::Open, Symbol::Close),
        Delimiter::Bracket => bracketed(Symbol::OpenSet, Symbol::CloseSet),
        // A fragment from `macro_rules!`, such as `$e:expr`, is Rust unless it is a word or
        // numeral.
        Delimiter::None => Ok(match &inside[..] {
            [TokenTree::Ident(ident)] => {
                Token::Rust(Rust { tokens: ident.to_token_stream(), is_path: true })
            }
            [TokenTree::Literal(literal)] => Token::Numeral(literal.to_string()),
            _ => rust(group.to_token_stream()),
        }),
        Delimiter::Brace => Ok(rust(group.stream())),
    }
}

/// Whether these are `0..`, which in brackets is `ω`.
fn is_open_range(trees: &[TokenTree]) -> bool {
    matches!(trees, [zero, a, b] if zero.to_string() == "0" && is_punct(a, '.') && is_punct(b, '.'))
}

/// How many of `trees` make up a path such as `x` or `a::b::P`.
fn path_length(trees: &[TokenTree]) -> usize {
    let mut length = usize::from(matches!(trees[0], TokenTree::Ident(_)));
    while let [a, b, TokenTree::Ident(_), ..] = &trees[length..]
        && is_punct(a, ':')
        && is_punct(b, ':')
    {
        length += 3;
    }
    length
}

fn symbol(trees: &[TokenTree]) -> syn::Result<(Token<Rust>, usize)> {
    let mut text = String::new();
    for tree in trees {
        let TokenTree::Punct(punct) = tree else { break };
        text.push(punct.as_char());
        if punct.spacing() == Spacing::Alone {
            break;
        }
    }
    let (symbol, length) = Symbol::at_start(&text).ok_or_else(|| {
        syn::Error::new(
            trees[0].span(),
            format!("`{text}` is not part of the notation: put Rust code in braces"),
        )
    })?;
    Ok((Token::Symbol(symbol), length))
}
