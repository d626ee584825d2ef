//! A head and its arguments, and where those end.

use super::{Evidence, Parsed, Parser};
use crate::{
    Builtin, Id, Level, Node, Operator, Remark, Sort, Symbol, SyntaxError, Token, Usage,
    looks_defined,
};

/// What is known of something that may have arguments.
#[derive(Clone, Copy)]
pub(super) struct Head<'a> {
    /// It takes at least this many, and at most that many.
    least: usize,
    most: usize,
    gives: Sort,
    /// Its spelling, unless it is a builtin or Rust code.
    word: Option<&'a str>,
}

impl<'a> Head<'a> {
    pub fn builtin(arity: usize, gives: Sort) -> Self {
        Self { least: arity, most: arity, gives, word: None }
    }

    fn new(usage: Usage, word: Option<&'a str>) -> Self {
        let (least, most, gives) = match usage {
            Usage::Variable => (0, 0, Sort::Term),
            Usage::Predicate(n) => (n, n, Sort::Formula),
            Usage::Term(n) => (n, n, Sort::Term),
            Usage::Function(n) => (n, n + 1, Sort::Term),
            Usage::Family => (0, usize::MAX, Sort::Formula),
            Usage::Unknown => (0, usize::MAX, Sort::Either),
        };
        Self { least, most, gives, word }
    }

    /// Whether only the Rust compiler knows how many it takes.
    fn is_unknown(self) -> bool {
        self.gives == Sort::Either
    }

    /// Whether it is a path, or is spelt as a definition is.
    fn is_item(self) -> bool {
        self.word.is_none_or(looks_defined)
    }
}

/// Those of an application, and whether they were written as `(a, b)`.
#[derive(Default)]
pub(super) struct Arguments {
    pub values: Vec<Id>,
    is_listed: bool,
}

impl<'a, S: Clone, R: Clone> Parser<'a, S, R> {
    pub(super) fn application(&mut self) -> Parsed<S> {
        let place = self.place().clone();
        if let Some(Symbol::Operator(operator)) = self.symbol(0)
            && operator.precedence().is_none()
        {
            self.advance();
            let operand = self.deeper(1, Self::application)?;
            return self.builtin(Builtin::Operator(operator), vec![operand], &place);
        }
        let applied = match self.word(0) {
            Some("Var") => {
                self.advance();
                let name = self.identifier()?;
                self.push(Node::Var(name), &place)?
            }
            Some("vquot") => self.pseudo_code()?,
            Some(word @ ("Ex" | "All" | "Ex2" | "All2")) => return self.applied_quantifier(word),
            Some(word) if let Some(builtin) = Builtin::from_word(word) => {
                self.advance();
                let (sorts, gives) = builtin.signature();
                let args = self.arguments(Head::builtin(sorts.len(), gives))?.values;
                self.arity(word, sorts.len(), &args, &place)?;
                let applied = self.builtin(builtin, args, &place)?;
                self.substitutions(applied)?
            }
            _ => self.named_application(&place)?,
        };
        self.suffixed(applied)
    }

    fn pseudo_code(&mut self) -> Parsed<S> {
        let place = self.advance();
        let has_second = self.begins_atom(1) || self.symbol(1) == Some(Symbol::Less);
        let arity = 1 + usize::from(self.is_variable(0) && has_second);
        let head = Head { most: 2, ..Head::builtin(arity, Sort::Term) };
        match self.arguments(head)?.values[..] {
            [coded] => self.push(Node::Pseudo(coded, None), &place),
            [kept, coded] if matches!(self.ast[kept], Node::Word(_) | Node::Rust(_)) => {
                self.push(Node::Pseudo(coded, Some(kept)), &place)
            }
            _ => Err(SyntaxError::new(&place, "write `vquot (…)`, or `vquot {names} (…)`")),
        }
    }

    /// An atom, and any arguments if it is a word or Rust code.
    fn named_application(&mut self, place: &S) -> Parsed<S> {
        let head = self.atom()?;
        let may_have_arguments = self.token(0).is_some_and(|next| {
            next.symbol()
                .is_none_or(|it| it.begins_atom() || matches!(it, Symbol::Less | Symbol::Bar))
        });
        if !(may_have_arguments && matches!(self.ast[head], Node::Word(_) | Node::Rust(_))) {
            return Ok(head);
        }
        let word = self.ast.word(head).map(str::to_owned);
        let Some(known) = self.head(word.as_deref()) else { return Ok(head) };
        let Arguments { values, is_listed } = self.arguments(known)?;
        if values.is_empty() {
            return Ok(head);
        }
        let applied = self.push(Node::Apply(head, values), place)?;
        self.ast.remarks.extend(is_listed.then_some(Remark::Listed(applied)));
        Ok(applied)
    }

    /// What is known of the head just read, or `None` if it is a factor, as in `n(n + 1)`.
    fn head<'w>(&mut self, word: Option<&'w str>) -> Option<Head<'w>> {
        let Some(spelling) = word else { return Some(Head::new(Usage::Unknown, None)) };
        let usage = match self.usage(spelling) {
            Usage::Unknown if self.evidence().operands.contains(spelling) => Usage::Variable,
            Usage::Unknown => Usage::Unknown,
            _ if self.token(0).is_some_and(is_label) => Usage::Family,
            other => other,
        };
        if usage != Usage::Variable || !self.begins_atom(0) || self.infix_word(0).is_some() {
            return Some(Head::new(usage, word));
        }
        if self.symbol(0) == Some(Symbol::Open) && self.evidence().numbers.contains(spelling) {
            return None;
        }
        Some(Head::new(self.vocabulary.applied_usage(spelling).unwrap_or(usage), word))
    }

    pub(super) fn usage(&mut self, word: &str) -> Usage {
        if let Some(&usage) = self.usages.get(word) {
            return usage;
        }
        *self.usages.entry(word.to_owned()).or_insert(self.vocabulary.usage(word))
    }

    fn evidence(&self) -> &Evidence<'a> {
        self.evidence.get_or_init(|| Evidence::of(self.tokens))
    }

    /// The sort of a node, as far as the vocabulary shows it.
    pub(super) fn sort(&mut self, mut id: Id) -> Sort {
        while let Node::Subst(inner, _) = self.ast[id] {
            id = inner;
        }
        let (head, args) = match &self.ast[id] {
            Node::Apply(head, args) => (*head, args.clone()),
            _ => (id, Vec::new()),
        };
        let Some(word) = self.ast.word(head).map(str::to_owned) else { return self.ast.sort(id) };
        let has_label = args.first().is_some_and(|&first| match &self.ast[first] {
            Node::Word(word) => word.starts_with('#'),
            other => matches!(other, Node::Rust(_)),
        });
        match self.usage(&word) {
            Usage::Unknown => Sort::Either,
            _ if has_label => Sort::Formula,
            Usage::Variable if !args.is_empty() => {
                let usage = self.vocabulary.applied_usage(&word).unwrap_or(Usage::Family);
                Head::new(usage, None).gives
            }
            Usage::Function(arity) if args.len() > arity => Sort::Formula,
            usage => Head::new(usage, None).gives,
        }
    }

    /// All that follow. Any too many are taken too, so that the error can count them.
    pub(super) fn arguments(&mut self, head: Head<'_>) -> Parsed<S, Arguments> {
        let mut values = Vec::new();
        if self.symbol(0) == Some(Symbol::Open) && self.wants_argument(head, 0) {
            let place = self.advance();
            let items = self.items()?;
            let is_last = self.within.bound || !self.begins_atom(0) || self.infix_word(0).is_some();
            let is_listed = items.len() > 1 && is_last;
            if is_listed && head.least != 1 {
                return Ok(Arguments { values: items, is_listed });
            }
            let tuple = self.tuple(items, &place)?;
            let first = self.substitutions(tuple)?;
            // The sign in `Card(x)²` is about the value, and that in `OrdP (n + 1)!` is not.
            if self.is_suffix() && head.is_unknown() {
                return Err(self.error("this may be about the argument or the value: bracket one"));
            }
            let is_of_value = self.is_suffix() && head.gives == Sort::Term && head.least <= 1;
            if is_of_value || is_listed {
                return Ok(Arguments { values: vec![first], is_listed });
            }
            values.push(self.factors(first)?);
        }
        while let Some(argument) = self.argument(head, &values)? {
            values.push(self.factors(argument)?);
        }
        Ok(Arguments { values, is_listed: false })
    }

    /// The atom with its suffixes, and any factors that touch it, as in `2x²`.
    fn factors(&mut self, atom: Id) -> Parsed<S> {
        let mut product = self.suffixed(atom)?;
        while self.symbol(0) == Some(Symbol::Coefficient) {
            let place = self.advance();
            let factor = self.atom().and_then(|factor| self.suffixed(factor))?;
            product =
                self.builtin(Builtin::Operator(Operator::Mul), vec![product, factor], &place)?;
        }
        Ok(product)
    }

    /// Whether a bracket comes next that is no argument.
    pub(super) fn ends_arguments(&self) -> bool {
        self.is_substitution(0) || (self.within.congruence && self.is_modulus())
    }

    /// Whether an atom that comes next would be an argument, after `count` others.
    fn wants_argument(&self, head: Head<'_>, count: usize) -> bool {
        let may_need_more = count < head.least || (head.is_unknown() && head.is_item());
        !self.ends_arguments() && (may_need_more || !self.within.bound)
    }

    /// The next argument, if there is one after these.
    fn argument(&mut self, head: Head<'_>, earlier: &[Id]) -> Parsed<S, Option<Id>> {
        let count = earlier.len();
        if !self.wants_argument(head, count) {
            return Ok(None);
        }
        match self.symbol(0) {
            Some(Symbol::Less) if count < head.least => self.atom().map(Some),
            Some(Symbol::Less) if count < head.most => self.angled_argument(head, earlier),
            Some(Symbol::Bar) if count < head.least => self.attempt(|parser| {
                let size = parser.atom()?;
                let inside = parser.ast[size].parts()[0];
                Ok((parser.sort(inside) != Sort::Formula).then_some(size))
            }),
            _ if self.is_infix_word(head, count) || !self.begins_atom(0) => Ok(None),
            _ => self.atom().map(Some),
        }
    }

    /// `<a, b>`, if the `<` that comes next opens something that the head can take.
    fn angled_argument(&mut self, head: Head<'_>, earlier: &[Id]) -> Parsed<S, Option<Id>> {
        let start = self.next;
        if self.less_thans.contains(&start) {
            return Ok(None);
        }
        // A family's Rust parameters come first, and one may be a formula.
        let is_rust = |&id: &Id| matches!(self.ast[id], Node::Rust(_));
        let may_be_formula = head.is_unknown() && head.is_item() && earlier.iter().all(is_rust);
        let is_last = earlier.len() + 1 == head.most;
        let found = self.attempt(|parser| {
            let place = parser.advance();
            let pair = parser
                .pair(if may_be_formula { Level::Quantifier } else { Level::Eats }, &place)?;
            let pair = parser.substitutions(pair)?;
            let has_more = parser.begins_atom(0) && parser.infix_word(0).is_none();
            Ok((!(is_last && has_more)).then_some(pair))
        })?;
        self.less_thans.extend(found.is_none().then_some(start));
        Ok(found)
    }

    /// Whether a word such as `mod` comes next, as an operator, after `count` arguments.
    fn is_infix_word(&self, head: Head<'_>, count: usize) -> bool {
        let (Some(symbol), Some(word)) = (self.infix_word(0), self.word(0)) else { return false };
        let is_before_operand = self.token(1).is_some_and(|next| match next.symbol() {
            Some(Symbol::Less | Symbol::Bar) => count >= head.most || head.is_unknown(),
            Some(next) => next.begins_operand() && !self.is_substitution(1),
            None => true,
        });
        match head.most {
            _ if count < head.least || !is_before_operand => false,
            usize::MAX if head.is_unknown() => {
                matches!(word, "iff" | "mod")
                    && !self.evidence().operands.contains(word)
                    && !(head.is_item() && self.reads_as_arguments(symbol, count))
            }
            usize::MAX => false,
            _ => true,
        }
    }

    /// For a head that only the compiler knows: whether this word and the next are more likely two
    /// arguments, as in `Between a iff b` and `Congruent mod a b`.
    fn reads_as_arguments(&self, symbol: Symbol, count: usize) -> bool {
        let is_plain = |ahead| match self.token(ahead) {
            Some(Token::Numeral(_)) => symbol == Symbol::Iff,
            _ => self.is_variable(ahead) && !self.word(ahead).is_some_and(looks_defined),
        };
        let end = (1..).find(|&ahead| !is_plain(ahead)).unwrap_or(1);
        let ends_formula = self.token(end).is_none_or(|next| {
            use Symbol::*;
            matches!(next.symbol(), Some(And | Or | Imp | Iff | Close | Comma | CloseSet))
        });
        end > 1 && if symbol == Symbol::Iff { ends_formula } else { count == 0 }
    }

    fn arity(&self, word: &str, wanted: usize, args: &[Id], place: &S) -> Parsed<S, ()> {
        let (place, advice) = match args.get(wanted) {
            None if args.len() == wanted => return Ok(()),
            None => (place, "supply the rest"),
            Some(&extra) => (self.ast.place(extra), "bracket each compound argument"),
        };
        let plural = if wanted == 1 { "" } else { "s" };
        let found = args.len();
        let message = format!("`{word}` takes {wanted} argument{plural}, not {found}: {advice}");
        Err(SyntaxError::new(place, message))
    }
}

/// Whether this, after a word in a text, is a part of its label, as in `P{2}` and `P#2`.
fn is_label<R>(token: &Token<R>) -> bool {
    matches!(token, Token::Rust(_)) || matches!(token, Token::Word(word) if word.starts_with('#'))
}
