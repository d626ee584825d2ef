//! Consulting a decision procedure, such as one for arithmetic.
//!
//! The procedure is shown each branch that logic cannot refute, and answers with lemmas that the
//! branch does not satisfy. It proves only those that the refutation turns out to need.

use rustc_hash::{FxHashMap, FxHashSet};

use super::branch::Branch;
use super::export::Export;
use super::store::{CoreShape, Form, Lit, Store, Term, TermShape, Terms};
use crate::Result;
use crate::kernel::Thm;
use crate::pseudo::{Atom, Naming};
use crate::support::Budget;
use crate::syntax::{Fm, Name};

/// What knows a theory.
pub trait Procedure {
    /// Theorems that the situation contradicts, or that would tell more about it.
    fn lemmas(&mut self, situation: &Situation, budget: &mut Budget) -> Result<Vec<Fm>>;

    /// `⊢ lemma`, for one that it has given.
    fn prove(&self, lemma: Fm) -> Result<Thm>;
}

/// A branch, as a procedure sees it.
pub struct Situation {
    /// Each atom and its value, with an equation for each term that equals an older one.
    pub literals: Vec<(Atom, bool)>,
    /// The formulas `Ex x A` that are false.
    pub denials: Vec<Fm>,
    /// The rounds of instances so far, or `usize::MAX` if none is left. Guesses should wait.
    pub rounds: usize,
}

pub(super) struct Consultant {
    pub(super) procedure: Box<dyn Procedure>,
    /// The name by which the procedure knows each witness, and where those come from.
    pub(super) witnesses: Vec<(Term, Name)>,
    names: Naming,
    pub(super) lemmas: Vec<Advice>,
    places: FxHashMap<Fm, usize>,
    pub(super) rounds: usize,
}

/// A lemma. It has a say on any branch that has its terms.
pub(super) struct Advice {
    pub(super) lit: Lit,
    /// Those of its terms that were on the branch when it was given.
    pub(super) terms: Terms,
}

impl Consultant {
    pub(super) fn new(procedure: Box<dyn Procedure>, names: Naming) -> Self {
        let (witnesses, lemmas, places) = Default::default();
        Self { procedure, witnesses, names, lemmas, places, rounds: 0 }
    }

    /// The lemmas that are new, if there is anything that the branch has not taken account of.
    pub(super) fn consult(
        &mut self,
        store: &mut Store,
        branch: &Branch,
        budget: &mut Budget,
    ) -> Result<Option<Vec<(Fm, Form)>>> {
        let situation = self.situation(store, branch);
        let (mut new, mut is_progress) = (Vec::new(), false);
        for lemma in self.procedure.lemmas(&situation, budget)? {
            let form = store.import(lemma.node());
            let advice = Advice { lit: form.lit(), terms: terms_on(branch, store, form) };
            match self.places.get(&lemma) {
                Some(_) if branch.values.contains_key(&form.core) => continue,
                Some(&place) => self.lemmas[place] = advice,
                None => {
                    self.places.insert(lemma, self.lemmas.len());
                    self.lemmas.push(advice);
                    new.push((lemma, form));
                }
            }
            is_progress = true;
        }
        Ok(is_progress.then_some(new))
    }

    fn situation(&mut self, store: &mut Store, branch: &Branch) -> Situation {
        let witness = |(t, shape)| matches!(shape, TermShape::Witness(_)).then_some(t);
        let unnamed = store.term_shapes().filter_map(witness).skip(self.witnesses.len());
        for t in Vec::from_iter(unnamed) {
            let name = self.names.fresh();
            store.alias(name, t);
            self.witnesses.push((t, name));
        }
        let mut export = Export::new(store, Naming::new(), &self.witnesses);
        let mut literals = Vec::new();
        for lit in &branch.literals {
            if let CoreShape::Atom(relation, args) = &store[lit.core()] {
                let args = args.iter().map(|&t| export.written_term(t)).collect();
                literals.push((Atom { relation: *relation, args }, lit.is_positive()));
            }
        }
        for &t in &branch.egraph.terms {
            let oldest = branch.egraph.class(t).map_or(t, |class| branch.oldest[&class].1);
            if oldest != t {
                let equation = Atom::equal(export.written_term(t), export.written_term(oldest));
                literals.push((equation, true));
            }
        }
        let is_denial = |(&core, &value): (_, &bool)| {
            (!value && matches!(store[core], CoreShape::Ex(_))).then_some(core)
        };
        let mut denials = Vec::from_iter(branch.values.iter().filter_map(is_denial));
        denials.sort();
        let denials = denials.into_iter().filter_map(|ex| export.written_formula(ex.form()));
        Situation { literals, denials: denials.collect(), rounds: self.rounds }
    }
}

/// The largest terms of `a` that are on the branch.
fn terms_on(branch: &Branch, store: &Store, a: Form) -> Terms {
    let (mut cores, mut terms, mut found) = (vec![a.core], Vec::new(), Terms::new());
    let (mut seen_cores, mut seen_terms) = (FxHashSet::default(), FxHashSet::default());
    while let Some(core) = cores.pop() {
        match &store[core] {
            _ if !seen_cores.insert(core) => {}
            CoreShape::Atom(_, args) => terms.extend(args.iter().copied()),
            CoreShape::Disj(b, c) => cores.extend([b.core, c.core]),
            CoreShape::Ex(body) => cores.push(body.core),
        }
    }
    while let Some(t) = terms.pop() {
        match store[t] {
            _ if !seen_terms.insert(t) => {}
            _ if branch.egraph.class(t).is_some() => found.push(t),
            TermShape::Apply(_, u, v) => terms.extend([u, v]),
            _ => {}
        }
    }
    found
}
