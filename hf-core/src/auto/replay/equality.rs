//! Kernel derivations for what congruence closure found.
//!
//! Each link on the e-graph's path between two terms gives an equation, and transitivity joins
//! them.

use rustc_hash::FxHashMap;

use super::Derived;
use crate::auto::branch::{Claim, Entailment};
use crate::auto::egraph::{EGraph, Link};
use crate::auto::export::Export;
use crate::auto::laws;
use crate::auto::store::{Core, CoreShape, Function, Relation, Store, Term, TermShape};
use crate::kernel::Thm;
use crate::support::deep;
use crate::syntax::Fm;

/// The claim, with a hypothesis for each equation that `proofs` lacks. The closure is run again, on
/// the equations alone.
pub(super) fn prove(
    store: &Store,
    export: &mut Export<'_>,
    entailment: &Entailment,
    proofs: FxHashMap<Core, Thm>,
) -> Derived {
    let args = |core: Core| match &store[core] {
        CoreShape::Atom(_, args) => args.to_vec(),
        _ => Vec::new(),
    };
    let claimed = match entailment.claim {
        Claim::Equation(equation) => args(equation),
        Claim::Transfer(from, to) => [args(from), args(to)].concat(),
        Claim::EmptyPair(pair, zero) => vec![pair, zero],
    };
    let mut egraph = EGraph::default();
    let sides = entailment.equations.iter().flat_map(|&equation| args(equation));
    sides.chain(claimed.iter().copied()).for_each(|t| egraph.add(store, t));
    for &equation in &entailment.equations {
        egraph.merge(store, args(equation)[0], args(equation)[1], equation);
    }
    let mut prover = Prover { store, export, egraph, proofs, known: FxHashMap::default() };
    match entailment.claim {
        Claim::Equation(_) => prover.equal(claimed[0], claimed[1]),
        Claim::Transfer(from, to) => prover.transfer(from, &args(from), &args(to)),
        Claim::EmptyPair(pair, zero) => laws::pair_not_zero(&prover.equal(pair, zero)?),
    }
}

struct Prover<'a, 'e> {
    store: &'a Store,
    export: &'a mut Export<'e>,
    egraph: EGraph,
    proofs: FxHashMap<Core, Thm>,
    known: FxHashMap<(Term, Term), Thm>,
}

impl Prover<'_, '_> {
    fn transfer(&mut self, atom: Core, from: &[Term], to: &[Term]) -> Derived {
        let given = Thm::assume(self.export.formula(atom.form()));
        if let CoreShape::Atom(Relation::Mem, _) = self.store[atom] {
            return self.equal(from[0], to[0])?.mem_cong(&self.equal(from[1], to[1])?)?.mp(&given);
        }
        let mut changes = from.iter().zip(to).enumerate().filter(|(_, (a, b))| a != b);
        changes
            .try_fold(given, |th, (place, (&a, &b))| th.replace_argument(place, &self.equal(a, b)?))
    }

    fn equal(&mut self, a: Term, b: Term) -> Derived {
        if let Some(known) = self.known.get(&(a, b)) {
            return Ok(known.clone());
        }
        let mut chain: Option<Thm> = None;
        for (from, to, link) in self.egraph.path(a, b) {
            let next = deep(|| self.link(from, to, link))?;
            chain = Some(chain.map_or(Ok(next.clone()), |chain| chain.trans(&next))?);
        }
        let th = chain.map_or_else(|| Thm::refl(self.export.term(a)), Ok)?;
        self.known.insert((a, b), th.clone());
        Ok(th)
    }

    fn link(&mut self, from: Term, to: Term, link: Link) -> Derived {
        let wanted = Fm::equal(self.export.term(from), self.export.term(to));
        match (link, self.store[from], self.store[to]) {
            (Link::Equation(core), ..) => {
                let proof = self.proofs.get(&core).cloned();
                let given = proof.unwrap_or_else(|| Thm::assume(self.export.formula(core.form())));
                if given.concl() == wanted { Ok(given) } else { given.sym() }
            }
            (Link::Injection { pairs: [p, q], is_first }, ..) => {
                let starts_at_p = match self.store[p] {
                    TermShape::Apply(_, a, b) => from == if is_first { a } else { b },
                    _ => false,
                };
                let pairs = if starts_at_p { self.equal(p, q)? } else { self.equal(q, p)? };
                laws::pair_component(&pairs, is_first)
            }
            (_, TermShape::Apply(Function::Call(graph), a, b), TermShape::Apply(_, c, d)) => {
                let (ours, theirs) =
                    (self.store.arguments(graph, a, b), self.store.arguments(graph, c, d));
                let equations = ours.into_iter().zip(theirs).map(|(t, u)| self.equal(t, u));
                let equations = equations.collect::<Result<Vec<_>, _>>()?;
                self.export.naming.congruence(graph, &equations).map_err(laws::as_rule_error)
            }
            (_, TermShape::Apply(f, a, b), TermShape::Apply(_, c, d)) => {
                let rule = if f == Function::Pair { Thm::pair_cong } else { Thm::eats_cong };
                rule(&self.equal(a, c)?, &self.equal(b, d)?)
            }
            _ => unreachable!("only applications are congruent"),
        }
    }
}
