//! What a text shows of its own words.
//!
//! A macro cannot know what a word means. But a word that somewhere takes no argument takes none
//! anywhere, so in `{x < y, z > 0} |- x IN z` the signs are relations, and `<y, z>` is no pair.

use std::collections::HashSet;

use super::Tokens;
use crate::{Operator, Symbol, Token, is_reserved};

#[derive(Default)]
pub(super) struct Evidence<'a> {
    /// The words that somewhere take no argument, and are no operator.
    pub operands: HashSet<&'a str>,
    /// Those of them that somewhere stand beside a sign of arithmetic.
    pub numbers: HashSet<&'a str>,
}

impl<'a> Evidence<'a> {
    pub fn of<S, R>(tokens: Tokens<'a, S, R>) -> Self {
        let closes_pair = |(token, _): &(Token<R>, S)| {
            matches!(token.symbol(), Some(Symbol::Greater | Symbol::ClosePair))
        };
        let last_closer = tokens.iter().rposition(closes_pair);
        let mut evidence = Self::default();
        for (n, (token, _)) in tokens.iter().enumerate() {
            let Token::Word(word) = token else { continue };
            let before = n.checked_sub(1).map(|n| &tokens[n].0);
            let after = tokens.get(n + 1).map(|(token, _)| token);
            let is_operand = if Symbol::from_infix_word(word).is_some() {
                !(before.is_some_and(ends_operand) && after.is_some_and(begins_operand))
            } else {
                let may_be_applied = after.is_some_and(|after| match after.symbol() {
                    Some(Symbol::Less) => last_closer > Some(n),
                    other => other.is_none_or(Symbol::begins_atom),
                });
                !may_be_applied || before.is_some_and(is_followed_by_operand)
            };
            if is_operand {
                evidence.operands.insert(word);
                let is_number = [before, after].into_iter().flatten().any(is_arithmetic);
                evidence.numbers.extend(is_number.then_some(word.as_str()));
            }
        }
        evidence
    }
}

/// Whether a word after this token is its argument, or is bound by it.
fn is_followed_by_operand<R>(token: &Token<R>) -> bool {
    match (token, token.symbol()) {
        (Token::Word(word), None) => Symbol::from_infix_word(word).is_none(),
        (_, symbol) => matches!(symbol, Some(Symbol::Forall | Symbol::Exists)),
    }
}

fn ends_operand<R>(token: &Token<R>) -> bool {
    use Symbol::*;
    match (token, token.symbol()) {
        (Token::Word(word), None) => !is_reserved(word) || word == "Zero" || word == "Fls",
        (_, None) => true,
        (_, Some(symbol)) => matches!(
            symbol,
            Close
                | Greater
                | ClosePair
                | CloseSet
                | CloseQuote
                | ClosePseudo
                | Bar
                | Bang
                | Empty
                | False
                | True
                | Omega
        ),
    }
}

fn begins_operand<R>(token: &Token<R>) -> bool {
    token.symbol().is_none_or(Symbol::begins_operand)
}

fn is_arithmetic<R>(token: &Token<R>) -> bool {
    use Operator::{Add, Exp, Monus, Mul};
    matches!(
        token.symbol(),
        Some(Symbol::Operator(Add | Monus | Mul | Exp) | Symbol::Named(_) | Symbol::Superscript)
    )
}
