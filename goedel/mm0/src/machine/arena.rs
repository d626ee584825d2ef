//! The expressions of one declaration. Equal ones are one, since MM0 compares them by address.

use std::ops::BitOr;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::proofs::Proofs;
use super::{Sort, TermId};
use crate::error::{Cause, Result};

/// The most bound variables in a declaration, dummies included.
pub const MOST_VARIABLES: usize = 55;

/// A bound variable. Its number is the same in every declaration, and is below 128.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable(pub u8);

/// A set of variables.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Variables(u128);

/// An expression. Its parts come before it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Expr(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Head {
    Variable(Variable),
    /// An argument of the declaration that is no bound variable, by its place among those.
    Argument(u32),
    Term(TermId),
}

pub type Args = SmallVec<[Expr; 4]>;

struct Node {
    head: Head,
    args: Args,
    /// Those that it may have, free or bound.
    variables: Variables,
    /// The most parts that wait while the checker takes it apart from the left.
    waiting: usize,
}

#[derive(Default)]
pub struct Arena {
    nodes: Vec<Node>,
    known: FxHashMap<(Head, Args), Expr>,
    /// The variables that are arguments of the declaration. They come first, in order.
    declared: Variables,
    arguments: Vec<(Expr, Sort)>,
    pub hypotheses: Vec<Expr>,
    pub(super) proofs: Proofs,
}

impl Variables {
    pub fn contains(self, x: Variable) -> bool {
        self.0 >> x.0 & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = Variable> {
        let rest = std::iter::successors(Some(self.0), |bits| Some(bits & bits.wrapping_sub(1)));
        rest.take_while(|&bits| bits != 0).map(|bits| Variable(bits.trailing_zeros() as u8))
    }

    /// How many of them come before `x`.
    pub fn place(self, x: Variable) -> usize {
        (self.0 & ((1 << x.0) - 1)).count_ones() as usize
    }
}

impl From<Variable> for Variables {
    fn from(x: Variable) -> Self {
        Self(1 << x.0)
    }
}

impl BitOr for Variables {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Expr {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Arena {
    pub fn variable(&mut self, x: Variable) -> Expr {
        self.intern(Head::Variable(x), &[], x.into())
    }

    /// A new argument, which may have these variables.
    pub fn argument(&mut self, sort: Sort, variables: Variables) -> Expr {
        let e = self.intern(Head::Argument(self.arguments.len() as u32), &[], variables);
        self.declare(variables);
        self.arguments.push((e, sort));
        e
    }

    /// Makes these variables arguments of the declaration.
    pub fn declare(&mut self, variables: Variables) {
        self.declared = self.declared | variables;
        for x in variables.iter() {
            self.variable(x);
        }
    }

    pub fn term(&mut self, id: TermId, args: &[Expr]) -> Expr {
        self.intern(Head::Term(id), args, Variables::default())
    }

    fn intern(&mut self, head: Head, args: &[Expr], own: Variables) -> Expr {
        *self.known.entry((head, args.into())).or_insert_with(|| {
            let parts = || args.iter().map(|arg| &self.nodes[arg.index()]);
            let variables = parts().fold(own, |all, part| all | part.variables);
            let waiting = parts().rev().enumerate().map(|(later, part)| later + part.waiting).max();
            self.nodes.push(Node {
                head,
                args: args.into(),
                variables,
                waiting: waiting.unwrap_or(0),
            });
            Expr(self.nodes.len() as u32 - 1)
        })
    }

    pub fn head(&self, e: Expr) -> Head {
        self.nodes[e.index()].head
    }

    pub fn args(&self, e: Expr) -> &[Expr] {
        &self.nodes[e.index()].args
    }

    pub fn variables(&self, e: Expr) -> Variables {
        self.nodes[e.index()].variables
    }

    pub fn waiting(&self, e: Expr) -> usize {
        self.nodes[e.index()].waiting
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// All the arguments of the declaration, in order.
    pub fn parameters(&self) -> impl Iterator<Item = Expr> {
        let variables = self.declared.iter().map(|x| self.known[&(Head::Variable(x), Args::new())]);
        variables.chain(self.arguments())
    }

    /// Those that are no bound variables.
    pub fn arguments(&self) -> impl Iterator<Item = Expr> {
        self.arguments.iter().map(|&(e, _)| e)
    }

    pub(super) fn declared(&self) -> Variables {
        self.declared
    }

    pub(super) fn argument_sort(&self, n: u32) -> Sort {
        self.arguments[n as usize].1
    }

    /// Every expression, each after its parts.
    pub(super) fn all(&self) -> impl DoubleEndedIterator<Item = Expr> + use<> {
        (0..self.nodes.len() as u32).map(Expr)
    }

    /// How often each expression is written, if each root is written once and no part twice.
    pub(super) fn uses(&self, roots: impl IntoIterator<Item = Expr>) -> Vec<u32> {
        let mut uses = vec![0; self.len()];
        roots.into_iter().for_each(|root| uses[root.index()] += 1);
        for e in self.all().rev() {
            if uses[e.index()] > 0 {
                self.args(e).iter().for_each(|arg| uses[arg.index()] += 1);
            }
        }
        uses
    }

    /// The type of each argument, as the file has it.
    pub(super) fn binders(&self) -> Result<Vec<u64>> {
        if self.declared.iter().count() > MOST_VARIABLES {
            return Err(Cause::Variables.into());
        }
        let binder = |e| {
            let bits = self.variables(e).iter().map(|x| 1 << self.declared.place(x)).sum::<u64>();
            match self.head(e) {
                Head::Argument(n) => u64::from(self.argument_sort(n).0) << 56 | bits,
                _ => 1 << 63 | bits,
            }
        };
        Ok(self.parameters().map(binder).collect())
    }
}
