//! Metamath Zero, with nothing about HF: declarations, expressions, proofs and their bytes.
//!
//! One declaration is built at a time, in an [`Arena`], and is then written to the [`File`]. Only
//! its statement is kept.

mod arena;
mod file;
mod proofs;
mod streams;
mod template;

use hf_core::support::deep;
use rustc_hash::FxHashMap;

pub use self::arena::{Arena, Expr, Head, MOST_VARIABLES, Variable, Variables};
pub use self::file::File;
use self::file::Kind;
pub use self::proofs::Proof;
pub use self::streams::UNIFY_STACK;
use self::template::Template;
use crate::error::Result;

/// A sort, by its place. Every bound variable is of the first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sort(u8);

/// A term constructor or a definition. A later one is greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(u32);

/// An axiom or a theorem.
#[derive(Clone, Copy)]
pub struct ThmId(u32);

/// Whether the specification has a declaration too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visibility {
    Public,
    Local,
}

struct Term {
    sort: Sort,
    arity: usize,
    body: Option<Template>,
}

#[derive(Default)]
pub struct Machine {
    pub arena: Arena,
    pub file: File,
    terms: Vec<Term>,
    /// The hypotheses of each theorem, and then its conclusion.
    theorems: Vec<Template>,
}

/// Each of these takes its arguments and hypotheses from the arena. If it fails, nothing is added.
impl Machine {
    pub fn add_sort(&mut self, modifiers: u8) -> Sort {
        Sort(self.file.add_sort(modifiers))
    }

    pub fn add_constructor(&mut self, sort: Sort) -> Result<TermId> {
        self.file.add_term(Visibility::Public, &self.arena.binders()?, sort, None)?;
        Ok(self.push_term(sort, None))
    }

    pub fn add_definition(&mut self, visibility: Visibility, body: Expr) -> Result<TermId> {
        let (sort, streams) = (self.sort(body), streams::of_definition(&self.arena, body)?);
        self.file.add_term(visibility, &self.arena.binders()?, sort, Some(&streams))?;
        Ok(self.push_term(sort, Some(Template::new(&self.arena, &[body]))))
    }

    pub fn add_axiom(&mut self, conclusion: Expr) -> Result<ThmId> {
        self.add_assertion(Kind::Axiom, conclusion, None)
    }

    /// Each bound variable of the statement becomes an argument. Any other is a dummy.
    pub fn add_theorem(&mut self, visibility: Visibility, proof: Proof) -> Result<ThmId> {
        let kind =
            if visibility == Visibility::Public { Kind::Theorem } else { Kind::LocalTheorem };
        self.add_assertion(kind, self.claim(proof), Some(proof))
    }

    fn add_assertion(
        &mut self,
        kind: Kind,
        conclusion: Expr,
        proof: Option<Proof>,
    ) -> Result<ThmId> {
        let statement = [&self.arena.hypotheses[..], &[conclusion]].concat();
        statement.iter().for_each(|&e| self.arena.declare(self.arena.variables(e)));
        let streams = streams::of_assertion(&self.arena, &statement, proof)?;
        self.file.add_assertion(kind, &self.arena.binders()?, &streams)?;
        self.theorems.push(Template::new(&self.arena, &statement));
        Ok(ThmId(self.theorems.len() as u32 - 1))
    }

    fn push_term(&mut self, sort: Sort, body: Option<Template>) -> TermId {
        self.terms.push(Term { sort, arity: self.arena.parameters().count(), body });
        TermId(self.terms.len() as u32 - 1)
    }
}

impl Machine {
    pub fn sort(&self, e: Expr) -> Sort {
        match self.arena.head(e) {
            Head::Variable(_) => Sort(0),
            Head::Argument(n) => self.arena.argument_sort(n),
            Head::Term(id) => self.terms[id.0 as usize].sort,
        }
    }

    pub fn arity(&self, id: TermId) -> usize {
        self.terms[id.0 as usize].arity
    }

    /// The definition that `e` applies, if it applies one.
    pub fn definition(&self, e: Expr) -> Option<TermId> {
        let Head::Term(id) = self.arena.head(e) else { return None };
        self.terms[id.0 as usize].body.is_some().then_some(id)
    }

    /// The body of that definition. Its dummies are the variables that it was written with.
    pub fn unfold(&mut self, e: Expr) -> Option<Expr> {
        let body = self.terms[self.definition(e)?.0 as usize].body.as_ref()?;
        let args = self.arena.args(e).to_vec();
        body.instantiate(&mut self.arena, &args).pop()
    }

    /// `e`, with these definitions unfolded everywhere.
    pub fn expand(&mut self, e: Expr, definitions: &[TermId]) -> Expr {
        self.expanded(e, definitions, &mut FxHashMap::default())
    }

    fn expanded(
        &mut self,
        e: Expr,
        definitions: &[TermId],
        known: &mut FxHashMap<Expr, Expr>,
    ) -> Expr {
        let (Head::Term(id), None) = (self.arena.head(e), known.get(&e)) else {
            return known.get(&e).copied().unwrap_or(e);
        };
        let result = deep(|| match definitions.contains(&id).then(|| self.unfold(e)).flatten() {
            Some(body) => self.expanded(body, definitions, known),
            None => {
                let mut args = self.arena.args(e).to_vec();
                args.iter_mut().for_each(|arg| *arg = self.expanded(*arg, definitions, known));
                self.arena.term(id, &args)
            }
        });
        known.insert(e, result);
        result
    }
}
