//! From tokens to a syntax tree, by precedence climbing.
//!
//! Several signs have two meanings: `<` is a bracket or less-than, `|` is "or", a size or "divides",
//! and `mod` is a variable or an operator. The second meaning counts only where the first cannot,
//! so a sign that gains a meaning changes no text that had one.

mod application;
mod atoms;
mod binders;
mod cursor;
mod evidence;
mod relations;
mod sequent;
mod sets;

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

pub use sequent::{end_of_item, parse_sequent};

use super::limits::MAX_EXPANSION;
use super::{
    Ast, Builtin, Id, Level, Named, Node, Operator, Remark, Sort, Symbol, SyntaxError, Token,
    Usage, Vocabulary,
};
use crate::deep;
use evidence::Evidence;

type Tokens<'a, S, R> = &'a [(Token<R>, S)];
type Parsed<S, T = Id> = Result<T, SyntaxError<S>>;

/// Parses all of `tokens` as an expression of this sort. `end` is the place just after them.
pub fn parse<S: Clone, R: Clone>(
    tokens: Tokens<'_, S, R>,
    end: S,
    sort: Sort,
    vocabulary: &dyn Vocabulary<S, R>,
) -> Parsed<S, Ast<S, R>> {
    let whole = |tokens| {
        let mut parser = Parser::new(tokens, end.clone(), vocabulary);
        let root = parser.expression(Level::Quantifier)?;
        parser.finish(root, sort)
    };
    whole(tokens).or_else(|error| match tokens {
        // As in `fm!(< x > 0 >)`.
        [(Token::Symbol(Symbol::Less, _), _), inside @ .., (Token::Symbol(_, ">"), _)] => {
            whole(inside).map_err(|_| error)
        }
        _ => Err(error),
    })
}

struct Parser<'a, S, R> {
    tokens: Tokens<'a, S, R>,
    /// The index of the next token.
    next: usize,
    end: S,
    ast: Ast<S, R>,
    /// The size of each node, as a tree.
    sizes: Vec<usize>,
    nesting: usize,
    within: Within,
    vocabulary: &'a dyn Vocabulary<S, R>,
    usages: HashMap<String, Usage>,
    evidence: OnceCell<Evidence<'a>>,
    /// Where a `<` has been found to open no bracket.
    less_thans: HashSet<usize>,
    /// How many tokens have been read, and given back to be read in another way.
    given_back: usize,
}

/// What is being read, since the last opening bracket.
#[derive(Clone, Copy, Default)]
struct Within {
    /// A pair, which `>` closes.
    pair: bool,
    /// The bound of a quantifier that has no dot, which the body follows directly.
    bound: bool,
    /// A list of hypotheses, which a comma parts.
    list: bool,
    /// The right side of `≡`, which `(mod` ends.
    congruence: bool,
}

/// An operator that stands between two operands, and is no relation.
#[derive(Clone, Copy)]
struct Infix {
    builtin: Builtin,
    level: Level,
}

impl Infix {
    fn of(symbol: Symbol) -> Option<Self> {
        let (builtin, level) = match symbol {
            Symbol::Imp => (Builtin::Imp, Level::Imp),
            Symbol::Iff => (Builtin::Iff, Level::Imp),
            Symbol::Or | Symbol::Bar => (Builtin::Disj, Level::Or),
            Symbol::And => (Builtin::Conj, Level::And),
            Symbol::Eats => (Builtin::Eats, Level::Eats),
            Symbol::Named(named) => (Builtin::Named(named), Level::Product),
            Symbol::Coefficient => (Builtin::Operator(Operator::Mul), Level::Coefficient),
            Symbol::Operator(operator) if operator.precedence().is_some() => {
                (Builtin::Operator(operator), operator.into())
            }
            _ => return None,
        };
        Some(Self { builtin, level })
    }
}

impl<'a, S: Clone, R: Clone> Parser<'a, S, R> {
    fn new(tokens: Tokens<'a, S, R>, end: S, vocabulary: &'a dyn Vocabulary<S, R>) -> Self {
        let ast = Ast { nodes: vec![], root: Id(0), hypotheses: vec![], remarks: vec![] };
        Self {
            tokens,
            next: 0,
            end,
            ast,
            sizes: Vec::new(),
            nesting: 0,
            within: Within::default(),
            vocabulary,
            usages: HashMap::new(),
            evidence: OnceCell::new(),
            less_thans: HashSet::new(),
            given_back: 0,
        }
    }

    /// The tree, if `root` is of this sort and ends the text.
    fn finish(mut self, root: Id, sort: Sort) -> Parsed<S, Ast<S, R>> {
        if self.token(0).is_some() {
            return Err(self.stray("an operator or the end"));
        }
        self.ast.root = self.checked(root, sort)?;
        Ok(self.ast)
    }

    /// What comes next, up to an operator that is looser than `loosest`.
    fn expression(&mut self, loosest: Level) -> Parsed<S> {
        let first = self.place().clone();
        let mut left = self.prefix()?;
        loop {
            if loosest <= Level::Relation && self.begins_chain(left) {
                left = self.chain(left)?;
                continue;
            }
            let is_juxtaposed = self.is_juxtaposed(left);
            let symbol = if is_juxtaposed { Some(Symbol::Coefficient) } else { self.operator() };
            let Some(infix) = symbol.and_then(Infix::of).filter(|it| it.level >= loosest) else {
                return Ok(left);
            };
            let sign = if is_juxtaposed { self.place().clone() } else { self.advance() };
            let right = deep(|| self.expression(infix.level.operands().1))?;
            if infix.level == Level::Power && self.symbol(0) == Some(Symbol::Coefficient) {
                return Err(self.error("this factor may or may not be in the exponent: bracket it"));
            }
            if infix.builtin == Builtin::Iff && loosest == Level::Imp {
                let (sign, first, last) = (sign.clone(), first.clone(), self.last_place());
                self.ast.remarks.push(Remark::Grouped { sign, first, last });
            }
            left = self.builtin(infix.builtin, vec![left, right], &sign)?;
        }
    }

    /// The symbol that comes next, now that an operand has ended.
    fn operator(&self) -> Option<Symbol> {
        if self.turnstile() > 0 {
            return Some(Symbol::Turnstile);
        }
        self.symbol(0).or_else(|| self.infix_word(0))
    }

    /// Whether a bracket comes next that multiplies `left`, as in `2(n + 1)`.
    fn is_juxtaposed(&self, left: Id) -> bool {
        let is_bracket = self.symbol(0) == Some(Symbol::Open) && !self.ends_arguments();
        let is_factor = match &self.ast[left] {
            Node::Numeral(_) | Node::Word(_) => true,
            Node::Builtin(Builtin::Operator(operator), _) => {
                matches!(operator, Operator::Add | Operator::Monus | Operator::Mul | Operator::Exp)
            }
            Node::Builtin(Builtin::Named(named), _) => *named != Named::DividesP,
            _ => false,
        };
        is_bracket && is_factor && !self.within.bound
    }

    fn prefix(&mut self) -> Parsed<S> {
        match self.symbol(0) {
            Some(Symbol::Exists | Symbol::NotExists | Symbol::Forall) => self.quantifier(),
            Some(Symbol::Open) if let Some(quantified) = self.bracketed_quantifier()? => {
                Ok(quantified)
            }
            Some(Symbol::Not | Symbol::Bang) => {
                let place = self.advance();
                let operand = self.nested(Level::Relation)?;
                self.builtin(Builtin::Neg, vec![operand], &place)
            }
            _ => self.application(),
        }
    }

    fn nested(&mut self, loosest: Level) -> Parsed<S> {
        self.deeper(1, |parser| parser.expression(loosest))
    }

    fn builtin(&mut self, builtin: Builtin, args: Vec<Id>, place: &S) -> Parsed<S> {
        for (&arg, &sort) in args.iter().zip(builtin.signature().0) {
            self.checked(arg, sort)?;
        }
        self.push(Node::Builtin(builtin, args), place)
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

    /// Adds a node. Its readers walk it as a tree, so what it shares counts against a limit.
    fn push(&mut self, node: Node<R>, place: &S) -> Parsed<S> {
        let size = 1 + node.parts().iter().map(|part| self.sizes[part.0]).sum::<usize>();
        if size > 2 * self.sizes.len() + MAX_EXPANSION {
            let message = format!("too large to expand: the limit is {MAX_EXPANSION} nodes");
            return Err(SyntaxError::new(place, message));
        }
        self.sizes.push(size);
        self.ast.nodes.push((node, place.clone()));
        Ok(Id(self.ast.nodes.len() - 1))
    }
}
