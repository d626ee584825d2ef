//! What needs no brackets to be an argument, and what can follow it.

use super::{Parsed, Parser, Within};
use crate::limits::MAX_NUMERAL;
use crate::{Builtin, Id, Level, Named, Node, Operator, Sort, Symbol, SyntaxError, Token};

impl<S: Clone, R: Clone> Parser<'_, S, R> {
    pub(super) fn atom(&mut self) -> Parsed<S> {
        let atom = match (self.symbol(0), self.word(0)) {
            (Some(Symbol::Empty), _) | (_, Some("Zero")) => self.constant(Builtin::Zero)?,
            (Some(Symbol::False), _) | (_, Some("Fls")) => self.constant(Builtin::Fls)?,
            (Some(symbol), _) => self.symbolic_atom(symbol)?,
            _ if let Some(Token::Numeral(digits)) = self.token(0) => self.numeral(digits)?,
            _ if self.is_variable(0) => self.identifier()?,
            (_, Some(word)) => {
                let message = format!("`{word}` takes arguments: put it and them in brackets");
                return Err(self.error(message));
            }
            _ => return Err(self.expected("a term or a formula")),
        };
        self.substitutions(atom)
    }

    fn constant(&mut self, constant: Builtin) -> Parsed<S> {
        let place = self.advance();
        self.builtin(constant, Vec::new(), &place)
    }

    /// The atom that `symbol`, which comes next, begins.
    fn symbolic_atom(&mut self, symbol: Symbol) -> Parsed<S> {
        let place = self.place().clone();
        let is_size = symbol == Symbol::Bar && self.turnstile() == 0;
        if !(symbol.begins_atom() || symbol == Symbol::Less || is_size) {
            return Err(match symbol {
                Symbol::Omega => self.error(
                    "`ω` is no set of HF: it can only follow `∈`, as in `n ∈ ω` and `∀n∈ω. …`",
                ),
                Symbol::Operator(Operator::Monus) => {
                    self.error("HF has no negative numbers: `-` needs a term on its left")
                }
                _ => self.expected("a term or a formula"),
            });
        }
        self.advance();
        match symbol {
            Symbol::True => {
                let falsity = self.builtin(Builtin::Fls, Vec::new(), &place)?;
                self.builtin(Builtin::Neg, vec![falsity], &place)
            }
            Symbol::Open => self.items().and_then(|items| self.tuple(items, &place)),
            Symbol::OpenQuote => {
                let quoted = self.bracketed(Symbol::CloseQuote)?;
                self.builtin(Builtin::Quot, vec![quoted], &place)
            }
            Symbol::OpenPseudo => {
                let coded = self.bracketed(Symbol::ClosePseudo)?;
                let has_names = matches!(self.token(0), Some(Token::Rust(_)));
                let kept = has_names.then(|| self.identifier()).transpose()?;
                self.push(Node::Pseudo(coded, kept), &place)
            }
            Symbol::OpenSet => self.inside(Within::default(), |parser| parser.set(&place)),
            Symbol::Bar => {
                let set = self.inside(Within::default(), |parser| parser.nested(Level::Eats))?;
                self.expect(Symbol::Bar)?;
                self.builtin(Builtin::Named(Named::Card), vec![set], &place)
            }
            _ => self.pair(Level::Quantifier, &place),
        }
    }

    /// What comes before `close`, which is taken too.
    pub(super) fn bracketed(&mut self, close: Symbol) -> Parsed<S> {
        let inside = self.inside(Within::default(), |parser| parser.nested(Level::Quantifier))?;
        self.expect(close).map(|()| inside)
    }

    /// `a, b, c)`.
    pub(super) fn items(&mut self) -> Parsed<S, Vec<Id>> {
        let items = self.inside(Within::default(), |parser| parser.separated(Level::Quantifier))?;
        self.expect(Symbol::Close).map(|()| items)
    }

    /// `a, b, c>`. One part alone is only bracketed, as in `fm!(< … >)`.
    pub(super) fn pair(&mut self, loosest: Level, place: &S) -> Parsed<S> {
        let within = Within { pair: true, ..Within::default() };
        let parts = self.inside(within, |parser| parser.separated(loosest))?;
        if !self.eat(&[Symbol::Greater, Symbol::ClosePair]) {
            return Err(self.expected("`>`"));
        }
        self.tuple(parts, place)
    }

    /// One expression or more, with commas between.
    fn separated(&mut self, loosest: Level) -> Parsed<S, Vec<Id>> {
        let mut parts = vec![self.nested(loosest)?];
        while self.eat(&[Symbol::Comma]) {
            parts.push(self.nested(loosest)?);
        }
        Ok(parts)
    }

    /// `⟨a, ⟨b, c⟩⟩`, for a, b and c.
    pub(super) fn tuple(&mut self, parts: Vec<Id>, place: &S) -> Parsed<S> {
        let mut parts = parts.into_iter().rev();
        let last = parts.next().expect("a tuple has a part");
        parts.try_fold(last, |rest, part| self.builtin(Builtin::Pair, vec![part, rest], place))
    }

    fn numeral(&mut self, digits: &str) -> Parsed<S> {
        let place = self.advance();
        if !digits.bytes().all(|b| b.is_ascii_digit()) {
            return Err(SyntaxError::new(&place, "a numeral has only the digits 0 to 9"));
        }
        let n = digits.parse().ok().filter(|&n| n <= MAX_NUMERAL).ok_or_else(|| {
            let message = format!("this numeral is too large: the limit is {MAX_NUMERAL}");
            SyntaxError::new(&place, message)
        })?;
        self.push(Node::Numeral(n), &place)
    }

    /// Any word, reserved or not, or something in braces.
    pub(super) fn identifier(&mut self) -> Parsed<S> {
        let node = match self.token(0) {
            Some(Token::Word(word)) => Node::Word(word.clone()),
            Some(Token::Rust(rust)) => Node::Rust(rust.clone()),
            _ => return Err(self.expected("a variable")),
        };
        let place = self.advance();
        self.push(node, &place)
    }

    pub(super) fn substitutions(&mut self, inner: Id) -> Parsed<S> {
        if !self.is_substitution(0) {
            return Ok(inner);
        }
        let place = self.advance();
        let mut map = Vec::new();
        while map.is_empty() || self.eat(&[Symbol::Comma]) {
            let variable = self.identifier()?;
            self.expect(Symbol::Becomes)?;
            let term = self.inside(Within::default(), |parser| parser.nested(Level::Quantifier))?;
            map.push((variable, self.checked(term, Sort::Term)?));
        }
        self.expect(Symbol::Close)?;
        let substituted = self.push(Node::Subst(inner, map), &place)?;
        self.deeper(1, |parser| parser.substitutions(substituted))
    }

    /// Whether `!` or a raised exponent comes next, and is about the operand just read.
    pub(super) fn is_suffix(&self) -> bool {
        match self.symbol(0) {
            Some(Symbol::Bang) => !(self.within.bound && self.begins_atom(1)),
            other => other == Some(Symbol::Superscript),
        }
    }

    /// `operand`, with any such signs after it.
    pub(super) fn suffixed(&mut self, mut operand: Id) -> Parsed<S> {
        let mut last = None;
        while self.is_suffix() {
            let sign = self.symbol(0);
            if sign == last {
                return Err(self.error("this sign twice could mean two things: bracket the first"));
            }
            let place = self.advance();
            operand = if sign == Some(Symbol::Bang) {
                self.builtin(Builtin::Named(Named::Factorial), vec![operand], &place)?
            } else {
                let exponent = self.atom()?;
                self.builtin(Builtin::Operator(Operator::Exp), vec![operand, exponent], &place)?
            };
            last = sign;
        }
        Ok(operand)
    }
}
