//! The forms between the brackets of a set.

use super::binders::Range;
use super::relations::Relation;
use super::{Parsed, Parser};
use crate::{
    Builtin, Comprehension, Id, Level, Node, Quantifier, Sort, Symbol, SyntaxError, Usage,
};

const SEPARATION: Quantifier = Quantifier::Set(Comprehension::Separation);
const IMAGE: Quantifier = Quantifier::Set(Comprehension::Image);

/// The signs for "such that".
const SUCH_THAT: &[Symbol] = &[Symbol::Bar, Symbol::Colon, Symbol::Divides, Symbol::Or];

impl<S: Clone, R: Clone> Parser<'_, S, R> {
    /// `a, b}`, `x ∈ t | A}` or `u | x ∈ t}`. A list is a real term, made with `Eats`.
    pub(super) fn set(&mut self, place: &S) -> Parsed<S> {
        if self.eat(&[Symbol::CloseSet]) {
            return self.builtin(Builtin::Zero, Vec::new(), place);
        }
        if let Some(set) = self.set_of_variable(place)? {
            return Ok(set);
        }
        let mut member = self.nested(Level::Eats)?;
        if self.eat(SUCH_THAT) {
            return self.image(member, place);
        }
        let mut set = self.builtin(Builtin::Zero, Vec::new(), place)?;
        loop {
            set = self.builtin(Builtin::Eats, vec![set, member], place)?;
            if !self.eat(&[Symbol::Comma]) {
                return self.expect(Symbol::CloseSet).map(|()| set);
            }
            member = self.nested(Level::Eats)?;
        }
    }

    /// The set, if it begins with a variable and the sign of a bound.
    fn set_of_variable(&mut self, place: &S) -> Parsed<S, Option<Id>> {
        let sign = self.symbol(1).filter(|_| self.is_variable(0));
        let is_repeated = self.word(0).is_some() && self.word(0) == self.word(2);
        if sign == Some(Symbol::Colon) && is_repeated && self.comparison(3).is_some() {
            let image = self.attempt(|parser| {
                let member = parser.identifier()?;
                parser.advance();
                let set = parser.image(member, place)?;
                // In `{x : x ∈ A}`, for a formula A, the colon is `∈` and the `∈` is "such that".
                let bound = parser.ast[set].parts()[1];
                Ok((parser.sort(bound) != Sort::Formula).then_some(set))
            })?;
            if image.is_some() {
                return Ok(image);
            }
        }
        match sign {
            Some(Symbol::Mem | Symbol::Colon | Symbol::AtMost | Symbol::Subset) => {
                self.separation(place).map(Some)
            }
            Some(Symbol::Less) => match self.word(0).map(|word| self.usage(word)) {
                Some(Usage::Variable) => self.separation(place).map(Some),
                // It may be a function, applied to a pair.
                Some(Usage::Unknown) => self.attempt(|parser| parser.separation(place).map(Some)),
                _ => Ok(None),
            },
            _ => Ok(None),
        }
    }

    /// `x ∈ t | A}`.
    fn separation(&mut self, place: &S) -> Parsed<S> {
        let (variable, range) = self.generator()?;
        if !(self.eat(SUCH_THAT) || self.eat(&[Symbol::Mem, Symbol::Dot])) {
            return Err(self.expected("`|` and a formula, as this bracket makes a set"));
        }
        let body = self.bracketed(Symbol::CloseSet)?;
        self.quantified(SEPARATION, variable, range, body, place)
    }

    /// `x ∈ t}` or `x ∈ t, A}`, for the set of the values of `member`.
    fn image(&mut self, member: Id, place: &S) -> Parsed<S> {
        let (variable, mut range) = self.generator()?;
        if !self.eat(&[Symbol::Comma, Symbol::And]) {
            self.expect(Symbol::CloseSet)?;
            return self.quantified(IMAGE, variable, range, member, place);
        }
        let condition = self.bracketed(Symbol::CloseSet)?;
        self.refuse_second_generator(condition, variable, member)?;
        let chosen = self.quantified(SEPARATION, variable, range, condition, place)?;
        if self.ast.word(member).is_some_and(|x| Some(x) == self.ast.word(variable)) {
            return Ok(chosen);
        }
        range.bound = Some(chosen);
        self.quantified(IMAGE, variable, range, member, place)
    }

    /// `x ∈ t`, `x < n`, `x ≤ n` or `x ⊆ t`.
    fn generator(&mut self) -> Parsed<S, (Id, Range)> {
        let unbounded = self.error("a set of HF needs a finite bound, as in `{x ∈ t | A}`");
        let is_bounded = self.comparison(1).is_some_and(|(comparison, _)| {
            let bounds = [Relation::Mem, Relation::Less, Relation::AtMost, Relation::Subset];
            bounds.into_iter().any(|relation| comparison.is_plain(relation))
        });
        if !(self.is_variable(0) && is_bounded) {
            return Err(unbounded);
        }
        let variable = self.binder()?;
        let range = self.range()?.unwrap_or_default();
        range.bound.map(|_| (variable, range)).ok_or(unbounded)
    }

    /// In `{⟨x, y⟩ | x ∈ a, y ∈ b}`, the condition is surely meant to bind y.
    fn refuse_second_generator(&self, condition: Id, own: Id, member: Id) -> Parsed<S, ()> {
        let others = &self.free_words([member]) - &self.free_words([own]);
        let mut conjuncts = vec![condition];
        while let Some(conjunct) = conjuncts.pop() {
            match &self.ast[conjunct] {
                Node::Builtin(Builtin::Conj, sides) => conjuncts.extend(sides),
                Node::Builtin(Builtin::Mem | Builtin::Subs, sides)
                    if self.ast.word(sides[0]).is_some_and(|y| others.contains(y)) =>
                {
                    let message = "a set binds one variable: for two, write \
                                   `⋃{{u | y ∈ b} | x ∈ a}`";
                    return Err(SyntaxError::new(self.ast.place(sides[0]), message));
                }
                _ => {}
            }
        }
        Ok(())
    }
}
