//! From the prover's terms and formulas back to the kernel's.
//!
//! Each witness becomes a name of its own, which the goal, the facts and their hypotheses do not
//! have. For a replay, so does each ground application of a pseudo-function.

use rustc_hash::FxHashMap;

use super::store::{Core, CoreShape, Form, Function, Store, Term, TermShape};
use crate::pseudo::{Naming, PseudoTm};
use crate::support::deep;
use crate::syntax::{Fm, Name, Node, Shape, Tm};

pub(super) struct Export<'a> {
    store: &'a Store,
    terms: FxHashMap<Term, Node>,
    cores: FxHashMap<Core, Node>,
    pub(super) naming: Naming,
}

impl<'a> Export<'a> {
    /// These witnesses have their names already, and `naming` gives any other.
    pub(super) fn new(store: &'a Store, naming: Naming, witnesses: &[(Term, Name)]) -> Self {
        let terms = witnesses.iter().map(|&(t, x)| (t, Tm::var(x).node())).collect();
        Self { store, terms, cores: FxHashMap::default(), naming }
    }

    /// The formula for a ground form, with names for its ground applications.
    pub(super) fn formula(&mut self, form: Form) -> Fm {
        let written = self.form(form);
        // What is left of an atom has no more applications than it had when it was imported.
        self.naming.named(written).real().expect("a refutation has only ground formulas")
    }

    /// The real term for a ground term.
    pub(super) fn term(&mut self, t: Term) -> Tm {
        let written = self.written_term(t);
        self.naming.term(written)
    }

    /// The formula that a ground form abbreviates, unless that is too large.
    pub(super) fn written_formula(&mut self, form: Form) -> Option<Fm> {
        self.form(form).real().ok()
    }

    /// A ground term as it is.
    pub(super) fn written_term(&mut self, t: Term) -> PseudoTm {
        PseudoTm(self.open_term(t))
    }

    fn form(&mut self, form: Form) -> Node {
        (0..form.negations).fold(self.core(form.core), |a, _| a.negated())
    }

    fn core(&mut self, core: Core) -> Node {
        if let Some(&known) = self.cores.get(&core) {
            return known;
        }
        let a = deep(|| match &self.store[core] {
            CoreShape::Disj(a, b) => self.form(*a).or(self.form(*b)),
            CoreShape::Ex(body) => self.form(*body).exists(),
            CoreShape::Atom(relation, args) => {
                let args: Vec<Node> = args.iter().map(|&t| self.open_term(t)).collect();
                relation.at(&args)
            }
        });
        self.cores.insert(core, a);
        a
    }

    fn open_term(&mut self, t: Term) -> Node {
        if let Some(&known) = self.terms.get(&t) {
            return known;
        }
        let term = deep(|| match self.store[t] {
            TermShape::Zero => Node::ZERO,
            TermShape::Opaque(t) => t,
            TermShape::Named(x) => Node::new(Shape::Var(x)),
            TermShape::Index(k) => Node::new(Shape::Ind(k)),
            TermShape::Apply(Function::Eats, a, b) => self.open_term(a).eats(self.open_term(b)),
            TermShape::Apply(Function::Pair, a, b) => {
                Node::pair(self.open_term(a), self.open_term(b))
            }
            TermShape::Apply(Function::Call(graph), a, b) => {
                let args = self.store.arguments(graph, a, b);
                Node::apply(graph, args.into_iter().map(|t| self.open_term(t)))
            }
            TermShape::Witness(_) | TermShape::Slot(_) => {
                Node::new(Shape::Var(self.naming.fresh()))
            }
        });
        self.terms.insert(t, term);
        term
    }
}
