//! Reading the specification back, so that the proof is of exactly what its text says.
//!
//! This is only as much of MM0's grammar as our own text uses.

use hf_core::support::deep;
use rustc_hash::FxHashMap;

use super::reader::check_repeats;
use crate::error::{Cause, Result};
use crate::machine::{Expr, Machine, Sort, TermId, Variable, Variables};

const MALFORMED: Cause = Cause::Fault("the specification does not parse");
const STRICT: u8 = 2;
const PROVABLE: u8 = 4;
/// The variable `vk` has the number k. Others are numbered from here, as they are declared.
const FIRST_NAMED: u8 = 64;

/// A declaration. Its arguments and hypotheses are in the machine's arena.
pub enum Declaration {
    Constructor(Sort),
    /// The body, unless the specification leaves it out.
    Definition(Option<Expr>),
    Axiom(Expr),
    Theorem(Expr),
}

#[derive(Clone, Copy)]
struct Operator {
    term: TermId,
    precedence: u32,
    is_right_associative: bool,
}

/// What the names and signs mean so far.
#[derive(Default)]
pub struct Vocabulary {
    pub sorts: FxHashMap<String, Sort>,
    pub terms: FxHashMap<String, TermId>,
    operators: FxHashMap<String, Operator>,
}

/// The words and punctuation that are still to be read, last first.
pub struct Tokens<'a>(Vec<&'a str>);

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let is_punctuation = |c: char| "(){}:;$.=>".contains(c);
        let words =
            text.lines().filter(|line| !line.starts_with("--")).flat_map(str::split_whitespace);
        let pieces = words.flat_map(|word| word.split_inclusive(is_punctuation));
        let tokens = pieces.flat_map(|piece| {
            <[_; 2]>::from(piece.split_at(piece.trim_end_matches(is_punctuation).len()))
        });
        Self(tokens.filter(|token| !token.is_empty()).rev().collect())
    }

    fn next(&mut self) -> Result<&'a str> {
        Ok(self.0.pop().ok_or(MALFORMED)?)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0.pop_if(|next| *next == token).is_some()
    }

    /// The tokens before `end`, which is read too.
    fn until(&mut self, end: &str) -> Result<Vec<&'a str>> {
        let mut tokens = Vec::new();
        while !self.eat(end) {
            tokens.push(self.next()?);
        }
        Ok(tokens)
    }
}

impl Vocabulary {
    /// The next declaration and its name, in a new arena. Sorts and notation are dealt with on the
    /// way.
    pub fn read<'a>(
        &mut self,
        tokens: &mut Tokens<'a>,
        machine: &mut Machine,
    ) -> Result<Option<(&'a str, Declaration)>> {
        while let Some(keyword) = tokens.0.pop() {
            if let "term" | "def" | "axiom" | "theorem" = keyword {
                machine.arena = Default::default();
                let name = tokens.next()?;
                let mut parser =
                    Parser { vocabulary: self, tokens, machine, locals: FxHashMap::default() };
                return Ok(Some((name, parser.declaration(keyword)?)));
            }
            match (keyword, &tokens.until(";")?[..]) {
                ("delimiter", _) => {}
                ("infixl" | "infixr", &[term, ":", "$", sign, "$", "prec", precedence]) => {
                    let (term, precedence) =
                        (self.term(term)?, precedence.parse().map_err(|_| MALFORMED)?);
                    let operator =
                        Operator { term, precedence, is_right_associative: keyword == "infixr" };
                    self.operators.insert(sign.into(), operator);
                }
                ("sort", &[name]) => self.add_sort(machine, name, 0),
                ("strict", &["sort", name]) => self.add_sort(machine, name, STRICT),
                ("strict", &["provable", "sort", name]) => {
                    self.add_sort(machine, name, STRICT | PROVABLE)
                }
                _ => return Err(MALFORMED.into()),
            }
        }
        Ok(None)
    }

    pub fn term(&self, name: &str) -> Result<TermId> {
        Ok(*self.terms.get(name).ok_or(MALFORMED)?)
    }

    pub fn sort(&self, name: &str) -> Result<Sort> {
        Ok(*self.sorts.get(name).ok_or(MALFORMED)?)
    }

    fn add_sort(&mut self, machine: &mut Machine, name: &str, modifiers: u8) {
        self.sorts.insert(name.into(), machine.add_sort(modifiers));
    }
}

struct Parser<'a, 'b> {
    vocabulary: &'b Vocabulary,
    tokens: &'b mut Tokens<'a>,
    machine: &'b mut Machine,
    locals: FxHashMap<&'a str, Expr>,
}

impl Parser<'_, '_> {
    fn declaration(&mut self, keyword: &str) -> Result<Declaration> {
        while !self.tokens.eat(":") {
            if self.tokens.next()? == "{" { self.variables()? } else { self.arguments()? }
        }
        let declaration = match keyword {
            "term" => Declaration::Constructor(self.vocabulary.sort(self.tokens.next()?)?),
            "def" => {
                self.tokens.next()?;
                Declaration::Definition(self.tokens.eat("=").then(|| self.formula()).transpose()?)
            }
            "axiom" => Declaration::Axiom(self.statement()?),
            _ => Declaration::Theorem(self.statement()?),
        };
        self.tokens.until(";")?;
        Ok(declaration)
    }

    /// `x .y: tm}`.
    fn variables(&mut self) -> Result<()> {
        let mut next_named = FIRST_NAMED;
        while !self.tokens.eat(":") {
            let (is_dummy, name) = (self.tokens.eat("."), self.tokens.next()?);
            let number = name.strip_prefix('v').and_then(|k| k.parse().ok()).unwrap_or_else(|| {
                next_named += 1;
                next_named - 1
            });
            if number >= 128 {
                return Err(Cause::Variables.into());
            }
            self.locals.insert(name, self.machine.arena.variable(Variable(number)));
            if !is_dummy {
                self.machine.arena.declare(Variable(number).into());
            }
        }
        self.tokens.until("}").map(drop)
    }

    /// `A B: fm x y)`.
    fn arguments(&mut self) -> Result<()> {
        let (names, sort) = (self.tokens.until(":")?, self.vocabulary.sort(self.tokens.next()?)?);
        let mut variables = Variables::default();
        for x in self.tokens.until(")")? {
            variables =
                variables | self.machine.arena.variables(*self.locals.get(x).ok_or(MALFORMED)?);
        }
        self.locals.extend(
            names.into_iter().map(|name| (name, self.machine.arena.argument(sort, variables))),
        );
        Ok(())
    }

    fn statement(&mut self) -> Result<Expr> {
        let mut last = self.formula()?;
        while self.tokens.eat(">") {
            self.machine.arena.hypotheses.push(last);
            last = self.formula()?;
        }
        Ok(last)
    }

    /// An expression between two `$`.
    fn formula(&mut self) -> Result<Expr> {
        self.tokens.next()?;
        let e = self.enclosed()?;
        check_repeats(&self.machine.arena, e).map(|()| e)
    }

    /// An expression, and the token that ends it.
    fn enclosed(&mut self) -> Result<Expr> {
        let e = deep(|| self.expression(0))?;
        self.tokens.next()?;
        Ok(e)
    }

    fn expression(&mut self, least: u32) -> Result<Expr> {
        let mut left = self.application()?;
        while let Some(&operator) =
            self.tokens.0.last().and_then(|&sign| self.vocabulary.operators.get(sign))
            && operator.precedence >= least
        {
            self.tokens.next()?;
            let right =
                self.expression(operator.precedence + u32::from(!operator.is_right_associative))?;
            left = self.machine.arena.term(operator.term, &[left, right]);
        }
        Ok(left)
    }

    fn application(&mut self) -> Result<Expr> {
        match self.tokens.next()? {
            "(" => self.enclosed(),
            word if let Some(&local) = self.locals.get(word) => Ok(local),
            word => {
                let term = self.vocabulary.term(word)?;
                let args = (0..self.machine.arity(term))
                    .map(|_| self.application())
                    .collect::<Result<Vec<_>>>()?;
                Ok(self.machine.arena.term(term, &args))
            }
        }
    }
}
