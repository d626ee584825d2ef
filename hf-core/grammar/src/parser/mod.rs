//! From tokens to a syntax tree, by precedence climbing.

mod binders;

use super::limits::{MAX_NESTING, MAX_NUMERAL};
use super::{
    Ast, Builtin, Id, Node, Operator, Quantifier, Sort, Symbol, SyntaxError, Token, is_reserved,
};
use crate::deep;

/// How tightly `¬` binds: less than the relations, and more than `AND`.
const NOT: u8 = 4;
/// How tightly `◁` binds, which is the loosest operator within a term.
const EATS: u8 = 6;

/// Parses all of `tokens` as an expression of this sort. `end` is the place just after them.
pub fn parse<S: Clone, R: Clone>(
    tokens: &[(Token<R>, S)],
    end: S,
    sort: Sort,
) -> Result<Ast<S, R>, SyntaxError<S>> {
    let ast = Ast { nodes: Vec::new(), root: Id(0) };
    let mut parser = Parser { tokens, end, ast, nesting: 0 };
    let root = parser.expression(0)?;
    if !parser.tokens.is_empty() {
        let is_angle = matches!(parser.symbol(0), Some(Symbol::OpenPair | Symbol::ClosePair));
        let error = parser.expected("an operator or the end");
        return Err(if is_angle { mistaken_for_less(error) } else { error });
    }
    parser.ast.root = parser.checked(root, sort)?;
    Ok(parser.ast)
}

struct Parser<'a, S, R> {
    tokens: &'a [(Token<R>, S)],
    end: S,
    ast: Ast<S, R>,
    nesting: usize,
}

type Parsed<S, T = Id> = Result<T, SyntaxError<S>>;

fn mistaken_for_less<S>(mut error: SyntaxError<S>) -> SyntaxError<S> {
    error.message += " (`<` and `>` are brackets: for less-than, write `∈` or `IN`)";
    error
}

/// The precedence and meaning of an infix operator.
fn infix(symbol: Symbol) -> Option<(u8, Builtin)> {
    Some(match symbol {
        Symbol::Imp => (1, Builtin::Imp),
        Symbol::Iff => (1, Builtin::Iff),
        Symbol::Or => (2, Builtin::Disj),
        Symbol::And => (3, Builtin::Conj),
        Symbol::Mem | Symbol::NotMem => (5, Builtin::Mem),
        Symbol::Equal | Symbol::NotEqual => (5, Builtin::Eq),
        Symbol::Subset => (5, Builtin::Subs),
        Symbol::Neq => (5, Builtin::Neq),
        Symbol::Eats => (EATS, Builtin::Eats),
        Symbol::Operator(operator) => {
            (EATS + 1 + operator.precedence()?, Builtin::Operator(operator))
        }
        _ => return None,
    })
}

impl<'a, S: Clone, R: Clone> Parser<'a, S, R> {
    fn expression(&mut self, loosest: u8) -> Parsed<S> {
        let mut left = self.prefix()?;
        while let Some(symbol) = self.symbol(0)
            && let Some((precedence, builtin)) = infix(symbol).filter(|op| op.0 >= loosest)
        {
            let place = self.advance();
            // The connectives and `^` associate to the right, and all else to the left.
            let is_left = precedence > NOT && builtin != Builtin::Operator(Operator::Exp);
            let right = deep(|| self.expression(precedence + u8::from(is_left)))?;
            left = self.builtin(builtin, vec![left, right], &place)?;
            if matches!(symbol, Symbol::NotMem | Symbol::NotEqual) {
                left = self.builtin(Builtin::Neg, vec![left], &place)?;
            }
        }
        Ok(left)
    }

    fn nested(&mut self, loosest: u8) -> Parsed<S> {
        self.deeper(|parser| parser.expression(loosest))
    }

    fn deeper(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<S>) -> Parsed<S> {
        if self.nesting == MAX_NESTING {
            let message = format!("nested too deeply: the limit is {MAX_NESTING} levels");
            return Err(SyntaxError::new(self.place(), message));
        }
        self.nesting += 1;
        let parsed = deep(|| parse(self));
        self.nesting -= 1;
        parsed
    }

    fn prefix(&mut self) -> Parsed<S> {
        let quantifier = match self.symbol(0) {
            Some(Symbol::Exists) => Quantifier::Ex,
            Some(Symbol::Forall) => Quantifier::All,
            Some(Symbol::Not) => {
                let place = self.advance();
                let operand = self.nested(NOT)?;
                return self.builtin(Builtin::Neg, vec![operand], &place);
            }
            _ => return self.application(),
        };
        let place = self.advance();
        let quantifier = self.perhaps_unique(quantifier);
        self.dotted(quantifier, &place)
    }

    fn application(&mut self) -> Parsed<S> {
        let place = self.place().clone();
        if let Some(Symbol::Operator(operator)) = self.symbol(0)
            && operator.precedence().is_none()
        {
            self.advance();
            let operand = self.deeper(Self::application)?;
            return self.builtin(Builtin::Operator(operator), vec![operand], &place);
        }
        match self.word(0) {
            Some("Var") => {
                self.advance();
                let name = self.identifier()?;
                Ok(self.push(Node::Var(name), &place))
            }
            Some("vquot") => {
                self.advance();
                let (coded, kept) = match self.arguments()?[..] {
                    [coded] => (coded, None),
                    [kept, coded] if matches!(self.ast[kept], Node::Word(_) | Node::Rust(_)) => {
                        (coded, Some(kept))
                    }
                    _ => {
                        return Err(SyntaxError::new(
                            &place,
                            "write `vquot (…)`, or `vquot {names} (…)`",
                        ));
                    }
                };
                Ok(self.push(Node::Pseudo(coded, kept), &place))
            }
            Some(word @ ("Ex" | "All" | "Ex2" | "All2")) => self.applied_quantifier(word),
            Some(word) if let Some(builtin) = Builtin::from_word(word) => {
                self.advance();
                let args = self.arguments()?;
                self.arity(word, builtin.signature().0.len(), &args, &place)?;
                let applied = self.builtin(builtin, args, &place)?;
                self.substitutions(applied)
            }
            _ => {
                let head = self.atom()?;
                if !matches!(self.ast[head], Node::Word(_) | Node::Rust(_)) {
                    return Ok(head);
                }
                let args = self.arguments()?;
                Ok(if args.is_empty() { head } else { self.push(Node::Apply(head, args), &place) })
            }
        }
    }

    fn arguments(&mut self) -> Parsed<S, Vec<Id>> {
        use Symbol::{Empty, False, Open, OpenPair, OpenPseudo, OpenQuote, OpenSet};
        let mut args = Vec::new();
        while !self.tokens.is_empty()
            && matches!(
                self.symbol(0),
                None | Some(Open | OpenPair | OpenSet | OpenQuote | OpenPseudo | Empty | False)
            )
            && !self.is_substitution()
        {
            args.push(self.atom()?);
        }
        Ok(args)
    }

    fn atom(&mut self) -> Parsed<S> {
        let place = self.place().clone();
        let constant = match (self.symbol(0), self.word(0)) {
            (Some(Symbol::Empty), _) | (_, Some("Zero")) => Some(Builtin::Zero),
            (Some(Symbol::False), _) | (_, Some("Fls")) => Some(Builtin::Fls),
            _ => None,
        };
        let atom = if let Some(constant) = constant {
            self.advance();
            self.builtin(constant, Vec::new(), &place)?
        } else if self.eat(Symbol::Open) {
            self.bracketed(Symbol::Close)?
        } else if self.eat(Symbol::OpenQuote) {
            let quoted = self.bracketed(Symbol::CloseQuote)?;
            self.builtin(Builtin::Quot, vec![quoted], &place)?
        } else if self.eat(Symbol::OpenPseudo) {
            let coded = self.bracketed(Symbol::ClosePseudo)?;
            let has_names = matches!(self.tokens.first(), Some((Token::Rust(_), _)));
            let kept = has_names.then(|| self.identifier()).transpose()?;
            self.push(Node::Pseudo(coded, kept), &place)
        } else if self.eat(Symbol::OpenPair) {
            let is_closed = |rest: &[(Token<R>, S)]| {
                rest.iter().any(|(token, _)| {
                    matches!(token, Token::Symbol(Symbol::ClosePair | Symbol::Comma))
                })
            };
            let rest = self.tokens;
            self.tuple(&place)
                .map_err(|error| if is_closed(rest) { error } else { mistaken_for_less(error) })?
        } else if self.eat(Symbol::OpenSet) {
            self.set(&place)?
        } else if self.symbol(0) == Some(Symbol::Omega) {
            let message = "`ω` is no set of HF: it can only bound a quantifier, so write `OrdP n`";
            return Err(SyntaxError::new(&place, message));
        } else if let Some((Token::Numeral(digits), _)) = self.tokens.first() {
            self.numeral(digits)?
        } else if self.is_variable(0) {
            self.identifier()?
        } else if let (None, Some(word)) = (self.symbol(0), self.word(0)) {
            let message = format!("`{word}` takes arguments: put it and them in brackets");
            return Err(SyntaxError::new(&place, message));
        } else {
            return Err(self.expected("a term or a formula"));
        };
        self.substitutions(atom)
    }

    fn bracketed(&mut self, close: Symbol) -> Parsed<S> {
        let inside = self.nested(0)?;
        self.expect(close).map(|()| inside)
    }

    /// `a, b, c>` is `<a, <b, c>>`. One part alone is only bracketed, as in `fm!(< … >)`.
    fn tuple(&mut self, place: &S) -> Parsed<S> {
        let first = self.nested(0)?;
        if !self.eat(Symbol::Comma) {
            return self.expect(Symbol::ClosePair).map(|()| first);
        }
        let rest = deep(|| self.tuple(place))?;
        self.builtin(Builtin::Pair, vec![first, rest], place)
    }

    fn numeral(&mut self, digits: &str) -> Parsed<S> {
        let place = self.advance();
        if !digits.bytes().all(|b| b.is_ascii_digit()) {
            return Err(SyntaxError::new(&place, "a numeral has only the digits 0 to 9"));
        }
        let n = digits.parse().ok().filter(|&n| n <= MAX_NUMERAL).ok_or_else(|| {
            SyntaxError::new(
                &place,
                format!("this numeral is too large: the limit is {MAX_NUMERAL}"),
            )
        })?;
        Ok(self.push(Node::Numeral(n), &place))
    }

    fn is_substitution(&self) -> bool {
        self.symbol(0) == Some(Symbol::Open) && self.symbol(2) == Some(Symbol::Becomes)
    }

    fn substitutions(&mut self, inner: Id) -> Parsed<S> {
        if !self.is_substitution() {
            return Ok(inner);
        }
        let place = self.advance();
        let mut map = Vec::new();
        while map.is_empty() || self.eat(Symbol::Comma) {
            let variable = self.identifier()?;
            self.expect(Symbol::Becomes)?;
            let term = self.nested(0)?;
            map.push((variable, self.checked(term, Sort::Term)?));
        }
        self.expect(Symbol::Close)?;
        let substituted = self.push(Node::Subst(inner, map), &place);
        self.deeper(|parser| parser.substitutions(substituted))
    }

    /// Any word, reserved or not, or something in braces.
    fn identifier(&mut self) -> Parsed<S> {
        let node = match self.tokens.first() {
            Some((Token::Word(word), _)) => Node::Word(word.clone()),
            Some((Token::Rust(rust), _)) => Node::Rust(rust.clone()),
            _ => return Err(self.expected("a variable")),
        };
        let place = self.advance();
        Ok(self.push(node, &place))
    }

    fn builtin(&mut self, builtin: Builtin, args: Vec<Id>, place: &S) -> Parsed<S> {
        for (&arg, &sort) in args.iter().zip(builtin.signature().0) {
            self.checked(arg, sort)?;
        }
        Ok(self.push(Node::Builtin(builtin, args), place))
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

    fn checked(&self, id: Id, wanted: Sort) -> Parsed<S> {
        let found = self.ast.sort(id);
        let fits = match wanted {
            Sort::Number => {
                matches!(self.ast[id], Node::Numeral(_) | Node::Word(_) | Node::Rust(_))
            }
            _ => found == wanted || found == Sort::Either || wanted == Sort::Either,
        };
        let message = match (&self.ast[id], wanted) {
            _ if fits => return Ok(id),
            (Node::Quantified(..) | Node::Builtin(Builtin::Neg, _), Sort::Term) => {
                "expected a term, found a formula: bracket all that this governs, \
                 as in `Neg (x IN y)`, or write `quot A` for the code of A"
            }
            _ => wanted.mismatch(),
        };
        Err(SyntaxError::new(self.ast.place(id), message))
    }

    fn push(&mut self, node: Node<R>, place: &S) -> Id {
        self.ast.nodes.push((node, place.clone()));
        Id(self.ast.nodes.len() - 1)
    }

    fn symbol(&self, ahead: usize) -> Option<Symbol> {
        match &self.tokens.get(ahead)?.0 {
            Token::Symbol(symbol) => Some(*symbol),
            Token::Word(word) => Symbol::from_word(word),
            _ => None,
        }
    }

    fn word(&self, ahead: usize) -> Option<&'a str> {
        match &self.tokens.get(ahead)?.0 {
            Token::Word(word) => Some(word),
            _ => None,
        }
    }

    fn is_variable(&self, ahead: usize) -> bool {
        matches!(self.tokens.get(ahead), Some((Token::Rust(_), _)))
            || self.word(ahead).is_some_and(|word| !is_reserved(word))
    }

    fn place(&self) -> &S {
        self.tokens.first().map_or(&self.end, |(_, place)| place)
    }

    fn advance(&mut self) -> S {
        let place = self.place().clone();
        self.tokens = self.tokens.get(1..).unwrap_or_default();
        place
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        let is_next = self.symbol(0) == Some(symbol);
        if is_next {
            self.advance();
        }
        is_next
    }

    fn expect(&mut self, symbol: Symbol) -> Parsed<S, ()> {
        if self.eat(symbol) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{}`", symbol.spelling())))
        }
    }

    fn expected(&self, what: &str) -> SyntaxError<S> {
        let found = match self.tokens.first() {
            None => "the end".to_owned(),
            Some((Token::Word(text) | Token::Numeral(text), _)) => format!("`{text:.40}`"),
            Some((Token::Symbol(symbol), _)) => format!("`{}`", symbol.spelling()),
            Some((Token::Rust(_), _)) => "`{…}`".to_owned(),
        };
        SyntaxError::new(self.place(), format!("expected {what}, found {found}"))
    }
}
