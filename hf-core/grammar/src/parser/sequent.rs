//! Sequents, and other lists of formulas.

use super::{Parsed, Parser, Tokens, Within};
use crate::{Ast, Level, Sort, Symbol, Vocabulary};

/// Parses `{A, B} |- C`, with or without the braces or the hypotheses, or a formula alone.
pub fn parse_sequent<S: Clone, R: Clone>(
    tokens: Tokens<'_, S, R>,
    end: S,
    vocabulary: &dyn Vocabulary<S, R>,
) -> Parsed<S, Ast<S, R>> {
    let mut parser = Parser::new(tokens, end, vocabulary);
    if parser.has_braced_hypotheses() {
        parser.advance();
        parser.hypotheses(|parser| parser.symbol(0) == Some(Symbol::CloseSet))?;
        parser.expect(Symbol::CloseSet)?;
    } else if parser.has_turnstile() {
        parser.hypotheses(|parser| parser.turnstile() > 0)?;
        match parser.ast.hypotheses[..] {
            _ if parser.turnstile() > 0 => {}
            // It was that of `|x|-1`.
            [formula] if parser.token(0).is_none() => {
                parser.ast.hypotheses.clear();
                return parser.finish(formula, Sort::Formula);
            }
            _ => return Err(parser.expected("an operator, a comma or `|-`")),
        }
    }
    parser.next += parser.turnstile();
    let conclusion = parser.expression(Level::Quantifier)?;
    parser.finish(conclusion, Sort::Formula)
}

/// The index of the token after the formula at `start`, in a list. The other tokens show what its
/// words are.
pub fn end_of_item<S: Clone, R: Clone>(
    tokens: Tokens<'_, S, R>,
    start: usize,
    vocabulary: &dyn Vocabulary<S, R>,
) -> Parsed<S, usize> {
    let end = tokens[tokens.len() - 1].1.clone();
    let mut parser = Parser::new(tokens, end, vocabulary);
    (parser.next, parser.within.list) = (start, true);
    parser.expression(Level::Quantifier).map(|_| parser.next)
}

impl<S: Clone, R: Clone> Parser<'_, S, R> {
    /// Whether a turnstile is so many tokens from the start.
    fn is_turnstile_at(&mut self, index: usize) -> bool {
        let next = std::mem::replace(&mut self.next, index);
        let is_turnstile = self.turnstile() > 0;
        self.next = next;
        is_turnstile
    }

    fn has_turnstile(&mut self) -> bool {
        (0..self.tokens.len()).any(|index| self.is_turnstile_at(index))
    }

    /// Whether it begins with braces, and a turnstile follows them.
    fn has_braced_hypotheses(&mut self) -> bool {
        let mut depth = 0_usize;
        let close = self.tokens.iter().position(|(token, _)| {
            depth += usize::from(token.symbol() == Some(Symbol::OpenSet));
            depth = depth.saturating_sub(usize::from(token.symbol() == Some(Symbol::CloseSet)));
            depth == 0
        });
        close.is_some_and(|close| close > 0 && self.is_turnstile_at(close + 1))
    }

    /// Formulas with commas between, and perhaps one after the last.
    fn hypotheses(&mut self, has_ended: impl Fn(&Self) -> bool) -> Parsed<S, ()> {
        while !has_ended(self) {
            let within = Within { list: true, ..Within::default() };
            let hypothesis = self.inside(within, |parser| parser.expression(Level::Quantifier))?;
            self.ast.hypotheses.push(self.checked(hypothesis, Sort::Formula)?);
            if !self.eat(&[Symbol::Comma]) {
                break;
            }
        }
        Ok(())
    }
}
