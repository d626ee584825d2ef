//! Modal formulas. They have the tokens of the notation, and so all its spellings of the
//! connectives.
//!
//! The parser keeps the connectives that still lack an operand on a stack, so it is safe at any
//! depth.

use super::{Level, Symbol, SyntaxError, Token, is_name, not_a_name};

/// A part of a formula. It comes after its operands.
#[derive(Clone, Debug)]
pub enum Part<R> {
    /// A propositional variable, whose spelling is a name.
    Atom(String),
    /// A formula that Rust code gives.
    Rust(R),
    /// `true` or `false`.
    Constant(bool),
    /// A connective with one operand.
    Prefix(Prefix),
    /// A connective with two.
    Infix(Infix),
}

/// `~`, `[]` or `<>`.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Prefix {
    Not,
    Box,
    Diamond,
}

/// `<->`, `->`, `|` or `&`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Infix {
    Iff,
    Imp,
    Or,
    And,
}

#[derive(Clone, Copy)]
enum Waiting {
    Bracket,
    Prefix(Prefix),
    Infix(Infix),
}

/// The parts of the formula, each with its place.
type Parts<R, S> = Vec<(Part<R>, S)>;

/// Parses `tokens`, which end at the place `end`.
pub fn parse<R: Clone, S: Clone>(
    tokens: &[(Token<R>, S)],
    end: S,
) -> Result<Parts<R, S>, SyntaxError<S>> {
    let mut parser = Parser { tokens, end, waiting: Vec::new(), parts: Vec::new() };
    loop {
        parser.operand()?;
        if !parser.connective()? {
            return Ok(parser.parts);
        }
    }
}

struct Parser<'a, R, S> {
    tokens: &'a [(Token<R>, S)],
    end: S,
    waiting: Vec<(Waiting, &'a S)>,
    parts: Parts<R, S>,
}

impl<'a, R: Clone, S: Clone> Parser<'a, R, S> {
    fn next(&mut self) -> Option<(&'a Token<R>, &'a S)> {
        self.tokens.split_off_first().map(|(token, place)| (token, place))
    }

    /// Takes the next token, if it is this symbol.
    fn takes(&mut self, wanted: Symbol) -> bool {
        let is_next = self.tokens.first().is_some_and(|(token, _)| symbol(token) == Some(wanted));
        is_next && self.next().is_some()
    }

    /// Reads any prefixes and opening brackets, and then an atom.
    fn operand(&mut self) -> Result<(), SyntaxError<S>> {
        loop {
            let Some((token, place)) = self.next() else {
                return Err(SyntaxError::new(&self.end, "expected a modal formula, found the end"));
            };
            let opening = match symbol(token) {
                Some(Symbol::Open) => Waiting::Bracket,
                Some(Symbol::Not) => Waiting::Prefix(Prefix::Not),
                Some(Symbol::Box) => Waiting::Prefix(Prefix::Box),
                Some(Symbol::Diamond) => Waiting::Prefix(Prefix::Diamond),
                Some(Symbol::OpenSet) if self.takes(Symbol::CloseSet) => {
                    Waiting::Prefix(Prefix::Box)
                }
                Some(Symbol::OpenPair) if self.takes(Symbol::ClosePair) => {
                    Waiting::Prefix(Prefix::Diamond)
                }
                _ => {
                    let atom = atom(token).map_err(|message| SyntaxError::new(place, message))?;
                    self.parts.push((atom, place.clone()));
                    return Ok(());
                }
            };
            self.waiting.push((opening, place));
        }
    }

    /// Reads any closing brackets, and then a connective. Says whether there was one.
    fn connective(&mut self) -> Result<bool, SyntaxError<S>> {
        while let Some((token, place)) = self.next() {
            let infix = match infix_symbol(token) {
                Some(Symbol::And) => Infix::And,
                Some(Symbol::Or) => Infix::Or,
                Some(Symbol::Imp) => Infix::Imp,
                Some(Symbol::Iff) => Infix::Iff,
                Some(Symbol::Close) => {
                    self.apply_within(Level::Quantifier);
                    self.waiting
                        .pop()
                        .ok_or_else(|| SyntaxError::new(place, "this `)` closes nothing"))?;
                    continue;
                }
                _ => {
                    return Err(SyntaxError::new(
                        place,
                        "expected `&`, `|`, `->`, `<->` or the end",
                    ));
                }
            };
            self.apply_within(Level::from(infix).operands().0);
            self.waiting.push((Waiting::Infix(infix), place));
            return Ok(true);
        }
        self.apply_within(Level::Quantifier);
        match self.waiting.pop() {
            Some((_, place)) => Err(SyntaxError::new(place, "this `(` is never closed")),
            None => Ok(false),
        }
    }

    /// Applies the waiting connectives that need no brackets in `operand`, up to a bracket.
    fn apply_within(&mut self, operand: Level) {
        while let Some(&(waiting, place)) = self.waiting.last() {
            let part = match waiting {
                Waiting::Prefix(prefix) => Part::Prefix(prefix),
                Waiting::Infix(infix) if Level::from(infix) >= operand => Part::Infix(infix),
                _ => return,
            };
            self.parts.push((part, place.clone()));
            self.waiting.pop();
        }
    }
}

/// Here each sign has one meaning.
fn symbol<R>(token: &Token<R>) -> Option<Symbol> {
    Some(match token.symbol()? {
        Symbol::Bar => Symbol::Or,
        Symbol::Bang => Symbol::Not,
        Symbol::Less => Symbol::OpenPair,
        Symbol::Greater => Symbol::ClosePair,
        other => other,
    })
}

/// The symbol that `token` is, after an operand.
fn infix_symbol<R>(token: &Token<R>) -> Option<Symbol> {
    match token {
        Token::Word(word) => Symbol::from_infix_word(word).or(symbol(token)),
        _ => symbol(token),
    }
}

fn atom<R: Clone>(token: &Token<R>) -> Result<Part<R>, String> {
    match (symbol(token), token) {
        (Some(Symbol::False), _) => Ok(Part::Constant(false)),
        (Some(Symbol::True), _) => Ok(Part::Constant(true)),
        (Some(Symbol::OpenSet), _) => {
            Err("a box is `[]`, with nothing inside: group with `(` and `)`".into())
        }
        (Some(Symbol::OpenPair), _) => Err("a diamond is `<>`, with nothing inside".into()),
        (Some(_), Token::Word(word)) => Err(format!("`{word}` is a reserved word, and no atom")),
        (_, Token::Word(word)) if let Ok(truth) = word.parse() => Ok(Part::Constant(truth)),
        (_, Token::Word(word)) if is_name(word) => Ok(Part::Atom(word.clone())),
        (_, Token::Word(word)) => Err(not_a_name(word)),
        (_, Token::Rust(rust)) => Ok(Part::Rust(rust.clone())),
        _ => Err("expected an atom such as `p`, `true`, `false`, `~`, `[]`, `<>` or `(`".into()),
    }
}
