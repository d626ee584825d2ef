//! Moving through the tokens, and back.

use super::{Parsed, Parser, Within};
use crate::limits::{MAX_BYTES, MAX_NESTING};
use crate::{Symbol, SyntaxError, Token, deep, is_reserved};

/// The most tokens that are read again. Nested attempts would otherwise take quadratic time.
const MAX_GIVEN_BACK: usize = 4 * MAX_BYTES;

impl<'a, S: Clone, R: Clone> Parser<'a, S, R> {
    pub(super) fn token(&self, ahead: usize) -> Option<&'a Token<R>> {
        self.tokens.get(self.next + ahead).map(|(token, _)| token)
    }

    pub(super) fn symbol(&self, ahead: usize) -> Option<Symbol> {
        self.token(ahead)?.symbol()
    }

    pub(super) fn word(&self, ahead: usize) -> Option<&'a str> {
        match self.token(ahead)? {
            Token::Word(word) => Some(word),
            _ => None,
        }
    }

    /// What a word such as `mod` would mean here, as an operator.
    pub(super) fn infix_word(&self, ahead: usize) -> Option<Symbol> {
        let symbol = Symbol::from_infix_word(self.word(ahead)?)?;
        (!self.vocabulary.is_raw(&self.tokens[self.next + ahead].1)).then_some(symbol)
    }

    pub(super) fn is_variable(&self, ahead: usize) -> bool {
        matches!(self.token(ahead), Some(Token::Rust(_)))
            || self.word(ahead).is_some_and(|word| !is_reserved(word))
    }

    /// Whether an argument begins here. A `<` or a bar is not counted, since it may not.
    pub(super) fn begins_atom(&self, ahead: usize) -> bool {
        self.token(ahead).is_some_and(|token| token.symbol().is_none_or(Symbol::begins_atom))
            && !self.is_substitution(ahead)
    }

    pub(super) fn is_substitution(&self, ahead: usize) -> bool {
        self.symbol(ahead) == Some(Symbol::Open) && self.symbol(ahead + 2) == Some(Symbol::Becomes)
    }

    /// How many of the next tokens make a turnstile.
    pub(super) fn turnstile(&self) -> usize {
        match (self.symbol(0), self.token(1)) {
            (Some(Symbol::Turnstile), _) => 1,
            (Some(Symbol::Bar), Some(Token::Symbol(_, "-"))) => 2,
            _ => 0,
        }
    }

    pub(super) fn place(&self) -> &S {
        self.tokens.get(self.next).map_or(&self.end, |(_, place)| place)
    }

    /// The place of the token that was taken last.
    pub(super) fn last_place(&self) -> S {
        self.tokens[self.next - 1].1.clone()
    }

    pub(super) fn advance(&mut self) -> S {
        let place = self.place().clone();
        self.next = self.tokens.len().min(self.next + 1);
        place
    }

    /// Takes the next token, if it is one of these.
    pub(super) fn eat(&mut self, symbols: &[Symbol]) -> bool {
        let is_next = self.symbol(0).is_some_and(|next| symbols.contains(&next));
        self.next += usize::from(is_next);
        is_next
    }

    pub(super) fn expect(&mut self, symbol: Symbol) -> Parsed<S, ()> {
        let missing = |this: &Self| this.stray(&format!("`{}`", symbol.spelling()));
        if self.eat(&[symbol]) { Ok(()) } else { Err(missing(self)) }
    }

    /// Runs `parse`, so many levels deeper.
    pub(super) fn deeper<T>(
        &mut self,
        levels: usize,
        parse: impl FnOnce(&mut Self) -> Parsed<S, T>,
    ) -> Parsed<S, T> {
        if self.nesting + levels > MAX_NESTING {
            return Err(self.error(format!("nested too deeply: the limit is {MAX_NESTING} levels")));
        }
        self.nesting += levels;
        let parsed = deep(|| parse(self));
        self.nesting -= levels;
        parsed
    }

    /// Runs `parse` on a part of this kind.
    pub(super) fn inside<T>(&mut self, within: Within, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.within, within);
        let parsed = parse(self);
        self.within = outer;
        parsed
    }

    /// What `parse` finds. If it fails or finds nothing, no token has been taken.
    pub(super) fn attempt<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Parsed<S, Option<T>>,
    ) -> Parsed<S, Option<T>> {
        let (start, nodes, remarks) = (self.next, self.sizes.len(), self.ast.remarks.len());
        if let Ok(Some(found)) = parse(self) {
            return Ok(Some(found));
        }
        self.given_back += self.next - start;
        self.next = start;
        self.sizes.truncate(nodes);
        self.ast.nodes.truncate(nodes);
        self.ast.remarks.truncate(remarks);
        if self.given_back > MAX_GIVEN_BACK {
            return Err(self.error(
                "too much here can be read in two ways: write pairs with `⟨` and `⟩`, \
                 and a dot after each quantifier",
            ));
        }
        Ok(None)
    }

    pub(super) fn error(&self, message: impl Into<String>) -> SyntaxError<S> {
        SyntaxError::new(self.place(), message)
    }

    pub(super) fn expected(&self, what: &str) -> SyntaxError<S> {
        let found = match self.token(0) {
            None => "the end".to_owned(),
            Some(Token::Word(text) | Token::Numeral(text)) => format!("`{text:.40}`"),
            Some(Token::Symbol(Symbol::Superscript, _)) => "an exponent".to_owned(),
            Some(Token::Symbol(Symbol::Coefficient, _)) => "a factor".to_owned(),
            Some(Token::Symbol(..)) if self.turnstile() == 2 => "`|-`".to_owned(),
            Some(Token::Symbol(_, spelling)) => format!("`{spelling}`"),
            Some(Token::Rust(_)) => "`{…}`".to_owned(),
        };
        self.error(format!("expected {what}, found {found}"))
    }

    /// As [`expected`](Self::expected), after an operand, with advice on the usual slips.
    pub(super) fn stray(&self, what: &str) -> SyntaxError<S> {
        let last = self.next.checked_sub(1).map(|last| &self.tokens[last].0);
        let follows_numeral = matches!(last, Some(Token::Numeral(_)));
        let is_before_numeral = matches!(self.token(1), Some(Token::Numeral(_)));
        let advice = match self.symbol(0) {
            Some(Symbol::Dot) if follows_numeral && is_before_numeral => ": numbers are whole",
            Some(Symbol::Comma) => ": join formulas with `∧` or `AND`",
            None if follows_numeral && self.is_variable(0) => ": a product is `2 * x`, or `2x`",
            _ => "",
        };
        let mut error = self.expected(what);
        error.message += advice;
        error
    }
}
