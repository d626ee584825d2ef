//! Quantifiers, and the forms between the brackets of a set.

use super::{EATS, Parsed, Parser};
use crate::{Builtin, Comprehension, Id, Node, Quantifier, Sort, Symbol, SyntaxError, Token};

/// What a bound variable ranges over.
#[derive(Clone, Copy)]
enum Range {
    Sets,
    Numbers,
    Members(Id),
}

impl<S: Clone, R: Clone> Parser<'_, S, R> {
    /// The quantifier just read, with the `!` of `∃!` if that comes next.
    pub(super) fn perhaps_unique(&mut self, quantifier: Quantifier) -> Quantifier {
        let is_sign = matches!(self.tokens.first(), Some((Token::Symbol(Symbol::Not), _)));
        if quantifier == Quantifier::Ex && is_sign {
            self.advance();
            return Quantifier::Unique;
        }
        quantifier
    }

    /// `x y ∈ t. A`, after a quantifier. A bound is for the last variable alone, and `ω` for all.
    pub(super) fn dotted(&mut self, quantifier: Quantifier, place: &S) -> Parsed<S> {
        let count = (0..).take_while(|&ahead| self.is_variable(ahead)).count();
        let are_numbers = (self.symbol(count), self.symbol(count + 1))
            == (Some(Symbol::Mem), Some(Symbol::Omega));
        self.run(quantifier, if are_numbers { Range::Numbers } else { Range::Sets }, place)
    }

    /// The rest of a run of variables with no comma in it, and all that they govern.
    fn run(&mut self, quantifier: Quantifier, mut range: Range, place: &S) -> Parsed<S> {
        let variable = self.binder()?;
        let is_last = self.eat(Symbol::Mem);
        if is_last && !self.eat(Symbol::Omega) {
            range = Range::Members(self.nested(EATS)?);
        }
        let body = if self.eat(Symbol::Dot) {
            self.nested(0)?
        } else if self.eat(Symbol::Comma) {
            self.deeper(|parser| parser.dotted(quantifier, place))?
        } else if !is_last && self.is_variable(0) {
            self.deeper(|parser| parser.run(quantifier, range, place))?
        } else {
            return Err(self.expected("`.` after the bound variables"));
        };
        self.quantified(quantifier, variable, range, body, place)
    }

    /// `Ex x A` and `All2 x t A`, as the paper writes them.
    pub(super) fn applied_quantifier(&mut self, word: &str) -> Parsed<S> {
        let quantifier = if word.starts_with("Ex") { Quantifier::Ex } else { Quantifier::All };
        let (place, is_bounded) = (self.advance(), word.ends_with('2'));
        let quantifier = self.perhaps_unique(quantifier);
        if self.symbol(1) == Some(Symbol::Dot) && !is_bounded {
            return self.dotted(quantifier, &place);
        }
        let variable = self.binder()?;
        let is_numeric = is_bounded && self.eat(Symbol::Omega);
        let (range, body) = match self.arguments()?[..] {
            [body] if is_numeric => (Range::Numbers, body),
            [body] if !is_bounded => (Range::Sets, body),
            [bound, body] if is_bounded && !is_numeric => (Range::Members(bound), body),
            _ => {
                let form = if is_bounded { "x t (…)" } else { "x (…)" };
                let message = format!("write `{word} {form}`, with the body in brackets");
                return Err(SyntaxError::new(&place, message));
            }
        };
        self.quantified(quantifier, variable, range, body, &place)
    }

    /// `a, b}`, `x ∈ t | A}` or `u | x ∈ t}`. A list is a real term, made with `Eats`.
    pub(super) fn set(&mut self, place: &S) -> Parsed<S> {
        let mut set = self.builtin(Builtin::Zero, Vec::new(), place)?;
        if self.eat(Symbol::CloseSet) {
            return Ok(set);
        }
        if self.is_variable(0) && self.symbol(1) == Some(Symbol::Mem) {
            let (variable, range) = self.generator()?;
            if !(self.eat(Symbol::Or) || self.eat(Symbol::Mem) || self.eat(Symbol::Dot)) {
                return Err(self.expected("`|` and a formula, as this bracket makes a set"));
            }
            let body = self.bracketed(Symbol::CloseSet)?;
            let separation = Quantifier::Set(Comprehension::Separation);
            return self.quantified(separation, variable, range, body, place);
        }
        let mut member = self.nested(EATS)?;
        if self.eat(Symbol::Or) {
            let (variable, range) = self.generator()?;
            self.expect(Symbol::CloseSet)?;
            let image = Quantifier::Set(Comprehension::Image);
            return self.quantified(image, variable, range, member, place);
        }
        loop {
            set = self.builtin(Builtin::Eats, vec![set, member], place)?;
            if !self.eat(Symbol::Comma) {
                return self.expect(Symbol::CloseSet).map(|()| set);
            }
            member = self.nested(EATS)?;
        }
    }

    /// `x ∈ t`, in a set.
    fn generator(&mut self) -> Parsed<S, (Id, Range)> {
        let variable = self.binder()?;
        self.expect(Symbol::Mem)?;
        Ok((variable, Range::Members(self.nested(EATS)?)))
    }

    fn binder(&mut self) -> Parsed<S> {
        if !self.is_variable(0) {
            return Err(self.expected("a variable to bind"));
        }
        self.identifier()
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: Id,
        range: Range,
        body: Id,
        place: &S,
    ) -> Parsed<S> {
        let bound = match range {
            Range::Members(bound) => Some(self.checked(bound, Sort::Term)?),
            Range::Sets | Range::Numbers => None,
        };
        let mut body = self.checked(body, quantifier.signature().0)?;
        if let Range::Numbers = range {
            let is_number = self.builtin(Builtin::Ordinal, vec![variable], place)?;
            let link = if quantifier == Quantifier::All { Builtin::Imp } else { Builtin::Conj };
            body = self.builtin(link, vec![is_number, body], place)?;
        }
        Ok(self.push(Node::Quantified(quantifier, variable, bound, body), place))
    }
}
