//! Quantifiers, and what their variables range over.
//!
//! After a dot, a comma or a colon, the body reaches as far right as it can. With none of those it
//! is as tight as that of `¬`, as in `∀x (…) → …`.

use std::collections::HashSet;

use super::application::Head;
use super::relations::{Comparison, Relation};
use super::{Infix, Parsed, Parser, Within};
use crate::{
    Builtin, Id, Level, Node, Operator, Quantifier, Remark, Sort, Symbol, SyntaxError, Usage,
    looks_defined,
};

/// What a bound variable ranges over.
#[derive(Clone, Copy, Default)]
pub(super) struct Range {
    /// The members of this.
    pub bound: Option<Id>,
    /// Only numbers.
    is_numeric: bool,
    /// Only what compares so with this.
    condition: Option<(Comparison, Id)>,
}

/// Some variables with no comma between them, and the range that is written after the last.
struct Group {
    variables: Vec<Id>,
    range: Option<Range>,
}

impl<'a, S: Clone, R: Clone> Parser<'a, S, R> {
    /// `∀`, `∃`, `∃!` or `∄`, and all that it governs.
    pub(super) fn quantifier(&mut self) -> Parsed<S> {
        let is_denied = self.symbol(0) == Some(Symbol::NotExists);
        let (quantifier, place) = self.quantifier_sign();
        let quantified = self.governed(quantifier, &place)?;
        self.denied_if(is_denied, quantified, &place)
    }

    /// Takes a quantifier's sign or word, with the `!` of `∃!`.
    fn quantifier_sign(&mut self) -> (Quantifier, S) {
        let is_universal =
            self.symbol(0) == Some(Symbol::Forall) || matches!(self.word(0), Some("All" | "All2"));
        let place = self.advance();
        let is_unique =
            !is_universal && self.word(0).is_none() && self.eat(&[Symbol::Bang, Symbol::Not]);
        match (is_universal, is_unique) {
            (true, _) => (Quantifier::All, place),
            (_, true) => (Quantifier::Unique, place),
            _ => (Quantifier::Ex, place),
        }
    }

    /// `(∀x) A`, if that comes next.
    pub(super) fn bracketed_quantifier(&mut self) -> Parsed<S, Option<Id>> {
        let is_plain = |ahead| {
            use Symbol::{AtLeast, AtMost, Bang, Greater, Less, Mem, Omega};
            let signs = [Mem, Less, AtMost, Greater, AtLeast, Omega, Bang];
            self.token(ahead).is_some() && self.symbol(ahead).is_none_or(|it| signs.contains(&it))
        };
        let is_quantifier = matches!(self.symbol(1), Some(Symbol::Forall | Symbol::Exists));
        let closes = || (2..).find(|&ahead| !is_plain(ahead)).and_then(|ahead| self.symbol(ahead));
        if !is_quantifier || closes() != Some(Symbol::Close) {
            return Ok(None);
        }
        let prefix = self.attempt(|parser| {
            parser.advance();
            let (quantifier, place) = parser.quantifier_sign();
            let group = parser.bare_group(&mut HashSet::new())?;
            Ok(parser.eat(&[Symbol::Close]).then_some((quantifier, group, place)))
        })?;
        prefix.map(|(quantifier, group, at)| self.narrow(quantifier, vec![group], &at)).transpose()
    }

    /// The variables and the body that follow a quantifier.
    fn governed(&mut self, quantifier: Quantifier, place: &S) -> Parsed<S> {
        if let Some(groups) = self.attempt(Self::dotted_groups)? {
            return self.with_body(quantifier, groups, Level::Quantifier, place);
        }
        let mut bound = HashSet::new();
        let mut groups = vec![self.bare_group(&mut bound)?];
        while self.eat(&[Symbol::Comma]) {
            match self.attempt(|parser| parser.later_group(&bound))? {
                Some(_) if self.within.list && self.symbol(0) == Some(Symbol::Comma) => {
                    let message = "this comma may end the bound variables or the hypothesis: \
                                   write a dot after the variables, or bracket the formula";
                    return Err(self.error(message));
                }
                Some((group, all)) => {
                    groups.push(group);
                    bound = all;
                }
                None => return self.with_body(quantifier, groups, Level::Quantifier, place),
            }
        }
        if self.eat(&[Symbol::Colon, Symbol::Dot]) {
            return self.with_body(quantifier, groups, Level::Quantifier, place);
        }
        self.narrow(quantifier, groups, place)
    }

    /// `x y ∈ t, z.`, if that comes next.
    fn dotted_groups(&mut self) -> Parsed<S, Option<Vec<Group>>> {
        let (mut groups, mut bound) = (Vec::new(), HashSet::new());
        while groups.is_empty() || self.eat(&[Symbol::Comma]) {
            let (mut variables, mut is_repeated) = (Vec::new(), false);
            while variables.is_empty() || self.is_variable(0) {
                is_repeated |= self.word(0).is_some_and(|word| !bound.insert(word));
                variables.push(self.binder()?);
            }
            // `∀x∈a, x ≠ 0. …` does not mean to bind another x.
            if is_repeated && self.comparison(0).is_some_and(|(it, _)| !it.is_plain(Relation::Mem))
            {
                return Ok(None);
            }
            groups.push(Group { variables, range: self.range()? });
        }
        Ok(self.eat(&[Symbol::Dot]).then_some(groups))
    }

    /// A group that the body may follow directly. It ends before a word that is defined or is
    /// already among those `bound`.
    fn bare_group(&mut self, bound: &mut HashSet<&'a str>) -> Parsed<S, Group> {
        let mut variables = Vec::new();
        while variables.is_empty() || self.is_new_variable(bound) {
            bound.extend(self.word(0));
            variables.push(self.binder()?);
        }
        let within = Within { bound: true, ..self.within };
        let range = self.inside(within, |parser| match parser.symbol(0) {
            // As in `∀x : ω, …`, and not as in `∀x: x = x`.
            Some(Symbol::Colon) => parser.attempt(|parser| {
                let range = parser.range()?;
                let is_term = range.and_then(|it| it.bound).map(|it| parser.sort(it));
                Ok(range.filter(|_| is_term != Some(Sort::Formula) && parser.ends_group()))
            }),
            _ => parser.range(),
        })?;
        Ok(Group { variables, range })
    }

    /// The group after a comma, and all that is then bound, unless the body begins here.
    fn later_group(
        &mut self,
        bound: &HashSet<&'a str>,
    ) -> Parsed<S, Option<(Group, HashSet<&'a str>)>> {
        if !self.is_new_variable(bound) {
            return Ok(None);
        }
        let mut bound = bound.clone();
        let group = self.bare_group(&mut bound)?;
        Ok((self.ends_group() || self.symbol(0) == Some(Symbol::Open)).then_some((group, bound)))
    }

    fn is_new_variable(&mut self, bound: &HashSet<&'a str>) -> bool {
        let Some(word) = self.word(0).filter(|_| self.is_variable(0)) else { return false };
        let is_applied = self.begins_atom(1) && self.vocabulary.applied_usage(word).is_some();
        let is_defined = !matches!(self.usage(word), Usage::Variable | Usage::Unknown);
        !(bound.contains(word) || looks_defined(word) || is_applied || is_defined)
    }

    /// Whether what comes next can follow bound variables, and cannot go on with a formula.
    fn ends_group(&self) -> bool {
        use Symbol::*;
        matches!(self.symbol(0), Some(Comma | Colon | Dot | Forall | Exists | NotExists | Not))
    }

    /// `∈ t`, `≤ n` and the like, if one comes next.
    pub(super) fn range(&mut self) -> Parsed<S, Option<Range>> {
        let is_range = |(comparison, _): &(Comparison, _)| {
            !comparison.is_plain(Relation::Equal) && comparison.relation != Relation::Congruent
        };
        let Some((comparison, place)) =
            self.comparison(0).filter(is_range).and_then(|_| self.take_comparison())
        else {
            return Ok(None);
        };
        if comparison.takes_omega() && !comparison.is_denied && self.eat(&[Symbol::Omega]) {
            return Ok(Some(Range { is_numeric: true, ..Range::default() }));
        }
        let other = self.nested(Level::Eats).and_then(|other| self.checked(other, Sort::Term))?;
        let bound = match comparison.relation {
            relation if !comparison.is_plain(relation) => None,
            Relation::Mem | Relation::Less => Some(other),
            Relation::AtMost => Some(self.builtin(Builtin::Succ, vec![other], &place)?),
            Relation::Subset => {
                Some(self.builtin(Builtin::Operator(Operator::Pow), vec![other], &place)?)
            }
            _ => None,
        };
        let is_numeric =
            matches!(comparison.relation, Relation::Less | Relation::AtMost | Relation::Divides);
        Ok(Some(match bound {
            Some(_) => Range { bound, ..Range::default() },
            None => Range { bound, is_numeric, condition: Some((comparison, other)) },
        }))
    }

    /// The body of a quantifier that has no dot.
    fn narrow(&mut self, quantifier: Quantifier, groups: Vec<Group>, place: &S) -> Parsed<S> {
        if !self.token(0).is_some_and(|next| next.symbol().is_none_or(Symbol::begins_operand)) {
            return Err(self.expected("`.` after the bound variables"));
        }
        let variables = Vec::from_iter(groups.iter().flat_map(|it| it.variables.iter().copied()));
        let quantified = self.with_body(quantifier, groups, Level::Relation, place)?;
        let is_bracketed = self.tokens[self.next - 1].0.symbol() == Some(Symbol::Close);
        if !is_bracketed && self.operator().and_then(Infix::of).is_some() {
            return Err(self.error(
                "the quantifier may or may not reach past this: \
                 write a dot after its variables, or bracket its body",
            ));
        }
        self.remark_scope(&variables, place);
        Ok(quantified)
    }

    fn remark_scope(&mut self, variables: &[Id], first: &S) {
        for &variable in variables {
            let (first, last) = (first.clone(), self.last_place());
            self.ast.remarks.push(Remark::Scope { variable, first, last });
        }
    }

    /// Reads the body, and puts the quantifier on each variable around it.
    ///
    /// A range is for each variable since the last range, as in `∀x, y∈t`. If it mentions one of
    /// them, as in `∀x, y∈x`, it is only for those after that one.
    fn with_body(
        &mut self,
        quantifier: Quantifier,
        groups: Vec<Group>,
        loosest: Level,
        place: &S,
    ) -> Parsed<S> {
        let count = groups.iter().map(|group| group.variables.len()).sum();
        let mut body = self.deeper(count, |parser| parser.expression(loosest))?;
        let (mut range, mut mentioned) = (Range::default(), None);
        for Group { variables, range: written } in groups.into_iter().rev() {
            for (n, variable) in variables.into_iter().rev().enumerate() {
                if let (0, Some(written)) = (n, written) {
                    (range, mentioned) = (written, None);
                } else {
                    let terms = range.bound.or(range.condition.map(|(_, other)| other));
                    let mentioned = mentioned.get_or_insert_with(|| self.free_words(terms));
                    if !self.free_words([variable]).is_disjoint(mentioned) {
                        range = Range::default();
                    }
                }
                body = self.quantified(quantifier, variable, range, body, place)?;
            }
        }
        Ok(body)
    }

    /// The words that are free in these parts, or that their braces have.
    pub(super) fn free_words(&self, parts: impl IntoIterator<Item = Id>) -> HashSet<String> {
        let free = parts.into_iter().flat_map(|part| self.ast.free(part));
        let words = free.flat_map(|id| match &self.ast[id] {
            Node::Rust(braces) => self.vocabulary.words(braces),
            _ => Vec::from_iter(self.ast.word(id).map(str::to_owned)),
        });
        words.collect()
    }

    /// `Ex x A` and `All2 x t A`, as the paper writes them.
    pub(super) fn applied_quantifier(&mut self, word: &str) -> Parsed<S> {
        let ((quantifier, place), is_bounded) = (self.quantifier_sign(), word.ends_with('2'));
        let is_dotted = matches!(self.symbol(1), Some(Symbol::Dot | Symbol::Comma | Symbol::Mem));
        if is_dotted && !is_bounded {
            return self.governed(quantifier, &place);
        }
        let variable = self.binder()?;
        let is_numeric = is_bounded && self.eat(&[Symbol::Omega]);
        let head = Head::builtin(1 + usize::from(is_bounded && !is_numeric), Sort::Formula);
        let (bound, body) = match self.arguments(head)?.values[..] {
            [body] if is_numeric || !is_bounded => (None, body),
            [bound, body] if is_bounded && !is_numeric => (Some(bound), body),
            _ => {
                let form = if is_bounded { "x t (…)" } else { "x (…)" };
                let message = format!("write `{word} {form}`, with the body in brackets");
                return Err(SyntaxError::new(&place, message));
            }
        };
        self.remark_scope(&[variable], &place);
        let range = Range { bound, is_numeric, condition: None };
        self.quantified(quantifier, variable, range, body, &place)
    }

    pub(super) fn binder(&mut self) -> Parsed<S> {
        if !self.is_variable(0) {
            return Err(self.expected("a variable to bind"));
        }
        self.identifier()
    }

    pub(super) fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: Id,
        Range { bound, is_numeric, condition }: Range,
        body: Id,
        place: &S,
    ) -> Parsed<S> {
        let bound = bound.map(|bound| self.checked(bound, Sort::Term)).transpose()?;
        let mut body = self.checked(body, quantifier.signature().0)?;
        let link = if quantifier == Quantifier::All { Builtin::Imp } else { Builtin::Conj };
        if let Some((comparison, other)) = condition {
            let compares = self.related(comparison, variable, other, place)?;
            body = self.builtin(link, vec![compares, body], place)?;
        }
        if is_numeric {
            let is_number = self.builtin(Builtin::Ordinal, vec![variable], place)?;
            body = self.builtin(link, vec![is_number, body], place)?;
        }
        self.push(Node::Quantified(quantifier, variable, bound, body), place)
    }
}
