//! Lists of formulas. Only the grammar can tell which commas part them: there is one in
//! `x < y, z > 0`, and none in `P <y, z>` or `forall x, x EQ x`.

use hf_grammar::{Sort, Symbol, Token};
use proc_macro2::{Span, TokenTree};

use super::lex::{Tokens, lex};
use super::vocabulary::Unresolved;
use crate::sequent::split_label;
use crate::tokens::{is_punct, split_commas};

/// The formulas in `trees`, with their labels. `conclusion` may show what some words are.
pub fn split_formulas<'a>(
    trees: &'a [TokenTree],
    conclusion: &[TokenTree],
) -> Vec<&'a [TokenTree]> {
    // If the list does not parse, a rougher split lets each formula have its own error.
    split_by_parsing(trees, conclusion).unwrap_or_else(|| split_commas(trees))
}

/// What is between two commas.
struct Piece {
    /// The index of the tree after it.
    end: usize,
    /// The index of its first token after any label, and of the token after it.
    tokens: std::ops::Range<usize>,
}

fn split_by_parsing<'a>(
    trees: &'a [TokenTree],
    conclusion: &[TokenTree],
) -> Option<Vec<&'a [TokenTree]>> {
    let tokens_of = |trees| lex(trees, Span::call_site(), Some(Sort::Formula)).ok().map(|it| it.0);
    let comma = (Token::plain(Symbol::Comma), Span::call_site().into());
    let (mut tokens, mut pieces, mut start) = (Tokens::new(), Vec::new(), 0);
    for written in trees.split(|tree| is_punct(tree, ',')) {
        let (label, rest) = split_label(written);
        let first = tokens.len() + if label.is_some() { 2 } else { 0 };
        match rest {
            // A string is a whole formula, whatever commas it has.
            [TokenTree::Literal(string)] if string.to_string().ends_with(['"', '#']) => {
                tokens.extend(tokens_of(&written[..written.len() - 1])?);
                tokens.push((Token::plain(Symbol::False), string.span().into()));
            }
            _ => tokens.extend(tokens_of(written)?),
        }
        pieces.push(Piece { end: start + written.len(), tokens: first..tokens.len() });
        tokens.push(comma.clone());
        start += written.len() + 1;
    }
    // No formula goes on past a turnstile.
    tokens.last_mut()?.0 = Token::plain(Symbol::Turnstile);
    tokens.extend(tokens_of(conclusion).unwrap_or_default());

    let (mut formulas, mut start, mut pieces) = (Vec::new(), 0, pieces.iter().peekable());
    while let Some(first) = pieces.peek().filter(|_| start < trees.len()) {
        let end = hf_grammar::end_of_item(&tokens, first.tokens.start, &Unresolved).ok()?;
        let last = pieces.find(|piece| piece.tokens.end == end)?;
        formulas.push(&trees[start..last.end]);
        start = last.end + 1;
    }
    Some(formulas)
}
