//! Relations between terms, and chains of them such as `0 < a ≤ b`.

use super::{Parsed, Parser, Within};
use crate::{Builtin, Id, Level, Named, Sort, Symbol, SyntaxError, Token};

/// A relation, read from left to right. Those of numbers are apart from those of sets, since a
/// variable that they bound ranges over numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    Mem,
    Equal,
    Subset,
    ProperSubset,
    Neq,
    Less,
    AtMost,
    Divides,
    Congruent,
}

/// What a sign between two terms says.
#[derive(Clone, Copy)]
pub(super) struct Comparison {
    pub relation: Relation,
    /// Whether it relates the right term to the left.
    pub is_converse: bool,
    pub is_denied: bool,
}

impl Comparison {
    fn of(symbol: Symbol) -> Option<Self> {
        use Symbol::*;
        let relation = match symbol {
            Mem | NotMem | Contains | NotContains | Colon => Relation::Mem,
            Equal | NotEqual => Relation::Equal,
            Subset | NotSubset | Superset | NotSuperset => Relation::Subset,
            ProperSubset | ProperSuperset => Relation::ProperSubset,
            Neq => Relation::Neq,
            Less | NotLess | Greater | NotGreater => Relation::Less,
            AtMost | NotAtMost | AtLeast | NotAtLeast => Relation::AtMost,
            Divides | NotDivides | Bar => Relation::Divides,
            Congruent | NotCongruent => Relation::Congruent,
            _ => return None,
        };
        let converses = [Contains, NotContains, Superset, NotSuperset, ProperSuperset];
        let numeric_converses = [Greater, NotGreater, AtLeast, NotAtLeast];
        let denials = [NotMem, NotContains, NotEqual, NotSubset, NotSuperset];
        let numeric_denials =
            [NotLess, NotGreater, NotAtMost, NotAtLeast, NotDivides, NotCongruent];
        Some(Self {
            relation,
            is_converse: converses.contains(&symbol) || numeric_converses.contains(&symbol),
            is_denied: denials.contains(&symbol) || numeric_denials.contains(&symbol),
        })
    }

    /// Whether it is this relation, from left to right and not denied.
    pub fn is_plain(self, relation: Relation) -> bool {
        self.relation == relation && !self.is_converse && !self.is_denied
    }

    /// Whether `ω` can be its right side.
    pub fn takes_omega(self) -> bool {
        matches!(self.relation, Relation::Mem | Relation::Less) && !self.is_converse
    }
}

impl<S: Clone, R: Clone> Parser<'_, S, R> {
    /// The relation whose sign is so far ahead, and the number of tokens in that. A bar is none,
    /// since it is usually "or".
    pub(super) fn comparison(&self, ahead: usize) -> Option<(Comparison, usize)> {
        let symbol = self.symbol(ahead).or_else(|| self.infix_word(ahead))?;
        let (symbol, length) = match (symbol, self.token(ahead + 1)) {
            (Symbol::Bar, _) => return None,
            (Symbol::Greater, _) if self.within.pair => return None,
            (Symbol::Greater, Some(Token::Symbol(_, "="))) => (Symbol::AtLeast, 2),
            (Symbol::Less, Some(Token::Symbol(_, ">"))) => (Symbol::NotEqual, 2),
            _ => (symbol, 1),
        };
        Some((Comparison::of(symbol)?, length))
    }

    /// Takes the sign of a relation, if one is next.
    pub(super) fn take_comparison(&mut self) -> Option<(Comparison, S)> {
        let (comparison, length) = self.comparison(0)?;
        let place = self.place().clone();
        self.next += length;
        Some((comparison, place))
    }

    /// Whether a relation comes after `left`. After a term, a bar can only be "divides".
    pub(super) fn begins_chain(&mut self, left: Id) -> bool {
        self.comparison(0).is_some()
            || (self.operator() == Some(Symbol::Bar) && self.sort(left) == Sort::Term)
    }

    /// The conjunction of the relations that follow `left`.
    pub(super) fn chain(&mut self, mut left: Id) -> Parsed<S> {
        let mut has_colon = self.symbol(0) == Some(Symbol::Colon);
        let mut next = match self.take_comparison() {
            None => Comparison::of(Symbol::Bar).map(|divides| (divides, self.advance())),
            found => found,
        };
        let mut links = Vec::new();
        while let Some((comparison, place)) = next {
            if has_colon && !links.is_empty() {
                let message = "a colon is `∈` or follows a label, and does not chain: bracket this";
                return Err(SyntaxError::new(&place, message));
            }
            if comparison.takes_omega() && self.eat(&[Symbol::Omega]) {
                let is_number = self.builtin(Builtin::Ordinal, vec![left], &place)?;
                links.push((self.denied_if(comparison.is_denied, is_number, &place)?, place));
                break;
            }
            let congruence = comparison.relation == Relation::Congruent;
            let within = Within { congruence, ..self.within };
            let right = self.inside(within, |parser| parser.expression(Level::Eats))?;
            links.push((self.related(comparison, left, right, &place)?, place));
            left = right;
            has_colon |= self.symbol(0) == Some(Symbol::Colon);
            next = self.take_comparison();
        }
        let mut links = links.into_iter().rev();
        let (last, _) = links.next().expect("a chain begins with a relation");
        links.try_fold(last, |rest, (link, at)| self.builtin(Builtin::Conj, vec![link, rest], &at))
    }

    /// The formula that compares two terms. A congruence takes its modulus here.
    pub(super) fn related(
        &mut self,
        comparison: Comparison,
        left: Id,
        right: Id,
        place: &S,
    ) -> Parsed<S> {
        let sides = if comparison.is_converse { vec![right, left] } else { vec![left, right] };
        let holds = match comparison.relation {
            Relation::Mem | Relation::Less => self.builtin(Builtin::Mem, sides, place)?,
            Relation::Subset | Relation::AtMost => self.builtin(Builtin::Subs, sides, place)?,
            Relation::Equal => self.builtin(Builtin::Eq, sides, place)?,
            Relation::Neq => self.builtin(Builtin::Neq, sides, place)?,
            Relation::Divides => self.builtin(Builtin::Named(Named::DividesP), sides, place)?,
            Relation::ProperSubset => {
                let included = self.builtin(Builtin::Subs, sides.clone(), place)?;
                let equal = self.builtin(Builtin::Eq, sides, place)?;
                let unequal = self.builtin(Builtin::Neg, vec![equal], place)?;
                self.builtin(Builtin::Conj, vec![included, unequal], place)?
            }
            Relation::Congruent => {
                let modulus = self.modulus(place)?;
                let remainder =
                    |t| self.builtin(Builtin::Named(Named::Mod), vec![t, modulus], place);
                let remainders = sides.into_iter().map(remainder).collect::<Parsed<S, _>>()?;
                self.builtin(Builtin::Eq, remainders, place)?
            }
        };
        self.denied_if(comparison.is_denied, holds, place)
    }

    pub(super) fn denied_if(&mut self, is_denied: bool, formula: Id, place: &S) -> Parsed<S> {
        if is_denied { self.builtin(Builtin::Neg, vec![formula], place) } else { Ok(formula) }
    }

    /// Whether `(mod` comes next.
    pub(super) fn is_modulus(&self) -> bool {
        let sign = self.symbol(1).or_else(|| self.infix_word(1));
        self.symbol(0) == Some(Symbol::Open) && sign == Some(Symbol::Named(Named::Mod))
    }

    /// `(mod n)`, for the congruence at `sign`.
    fn modulus(&mut self, sign: &S) -> Parsed<S> {
        if !self.is_modulus() {
            let message = "`≡` is a congruence, as in `a ≡ b (mod n)`: formulas are joined by `↔`";
            return Err(SyntaxError::new(sign, message));
        }
        self.next += 2;
        self.bracketed(Symbol::Close)
    }
}
