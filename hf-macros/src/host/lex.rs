//! From Rust's tokens to the grammar's.

use std::ops::Range;
use std::rc::Rc;

use hf_grammar::theory::{Checked, Faults, Lexed};
use hf_grammar::{
    self as grammar, Braces, Dialect, Lexeme, Sort, Symbol, Token, Usage, Vocabulary,
};
use proc_macro2::{Delimiter, Group, Literal, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;

use super::{Macro, Place, Rust, faults};
use crate::tokens::is_punct;

type Tokens = Vec<(Token<Rust>, Place)>;

/// The vocabulary for a first look at a string, which only asks whether it parses.
struct Unresolved;

impl Vocabulary<Range<usize>, &str> for Unresolved {
    fn usage(&self, _: &str) -> Usage {
        Usage::Unknown
    }

    fn words(&self, _: &&str) -> Vec<String> {
        Vec::new()
    }
}

/// The tokens of something of this sort, or with none of a modal formula, and the place after them.
pub fn lex(trees: &[TokenTree], end: Span, sort: Option<Sort>) -> Lexed<Macro> {
    if let [only @ (TokenTree::Literal(_) | TokenTree::Group(_))] = trees
        && let Ok(literal) = syn::parse2::<syn::LitStr>(only.clone().into())
    {
        return string(&literal, sort);
    }
    let mut tokens = Vec::new();
    extend(trees, &mut tokens)?;
    Ok((grammar::part_bars(tokens), trees.last().map_or(end, TokenTree::span).into()))
}

fn string(literal: &syn::LitStr, sort: Option<Sort>) -> Lexed<Macro> {
    let text: Rc<str> = literal.value().into();
    let place =
        |bytes| Place { span: literal.span(), within: Some((text.clone(), bytes)), is_raw: false };
    let lexemes = match sort {
        Some(sort) => {
            let parses = |all: &[Lexeme<'_>]| grammar::parse(all, 0..0, sort, &Unresolved).is_ok();
            grammar::lex_any(&text, Braces::Rust, &Unresolved, parses)
        }
        None => grammar::lex(&text, Braces::Rust, Dialect::Latex),
    };
    let mut tokens = Vec::new();
    for (token, bytes) in lexemes.map_err(|e| Faults::at(&place(e.place), e.message))? {
        let token = match token {
            Token::Word(word) if word.starts_with('#') => {
                return Err(Faults::at(
                    &place(bytes),
                    "choose between definitions with a Rust path in braces",
                ));
            }
            Token::Word(word) => Token::Word(word),
            Token::Numeral(digits) => Token::Numeral(digits),
            Token::Symbol(symbol, spelling) => Token::Symbol(symbol, spelling),
            // Parsing it as a literal gives it the literal's hygiene.
            Token::Rust(code) => Token::Rust(Rust {
                tokens: syn::LitStr::new(code, literal.span()).parse().map_err(faults)?,
                is_path: false,
            }),
        };
        tokens.push((token, place(bytes)));
    }
    Ok((tokens, place(text.len()..text.len())))
}

fn extend(mut trees: &[TokenTree], tokens: &mut Tokens) -> Checked<Macro, ()> {
    while let Some(first) = trees.first() {
        let (token, length) = match (first, path_length(trees)) {
            (TokenTree::Ident(ident), 1) => (Token::Word(ident.unraw().to_string()), 1),
            (_, length @ 1..) => {
                let path = &trees[..length];
                (Token::Rust(Rust { tokens: quote!(#(#path)*), is_path: true }), length)
            }
            (TokenTree::Literal(literal), _) => (literal_token(literal, tokens), 1),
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

/// The last token of a literal, after adding any others to `tokens`. Rust takes `2x` for one, and
/// so it does the `2.` of `exists x in 2. A`.
fn literal_token(literal: &Literal, tokens: &mut Tokens) -> Token<Rust> {
    let written = literal.to_string();
    let mut push = |token| tokens.push((token, literal.span().into()));
    if let Some(digits) = written.strip_suffix('.') {
        push(Token::Numeral(digits.to_owned()));
        return Token::plain(Symbol::Dot);
    }
    let Some((digits, name)) = grammar::coefficient(&written) else {
        return Token::Numeral(written);
    };
    push(Token::Numeral(digits.to_owned()));
    push(Token::plain(Symbol::Coefficient));
    Token::Word(name.to_owned())
}

/// The last token of a group, after adding the others to `tokens`.
fn group_token(group: &Group, tokens: &mut Tokens) -> Checked<Macro, Token<Rust>> {
    let inside: Vec<_> = group.stream().into_iter().collect();
    let rust = |tokens: TokenStream| Token::Rust(Rust { tokens, is_path: false });
    let mut bracketed = |open, close| {
        tokens.push((open, group.span_open().into()));
        hf_grammar::deep(|| extend(&inside, tokens)).map(|()| close)
    };
    match group.delimiter() {
        Delimiter::Parenthesis if is_open_range(&inside) => Ok(Token::plain(Symbol::Omega)),
        Delimiter::Parenthesis => {
            bracketed(Token::plain(Symbol::Open), Token::plain(Symbol::Close))
        }
        Delimiter::Bracket => {
            bracketed(Token::Symbol(Symbol::OpenSet, "["), Token::Symbol(Symbol::CloseSet, "]"))
        }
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

fn symbol(trees: &[TokenTree]) -> Checked<Macro, (Token<Rust>, usize)> {
    let mut text = String::new();
    for tree in trees {
        let TokenTree::Punct(punct) = tree else { break };
        text.push(punct.as_char());
        if punct.spacing() == Spacing::Alone {
            break;
        }
    }
    let (symbol, spelling) = Symbol::at_start(&text).ok_or_else(|| {
        Faults::at(
            &trees[0].span().into(),
            format!("`{text}` is not part of the notation: put Rust code in braces"),
        )
    })?;
    Ok((Token::Symbol(symbol, spelling), spelling.len()))
}
