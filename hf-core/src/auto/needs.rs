//! Which of its inputs a refutation rests on, found with no kernel derivation.

use rustc_hash::FxHashSet;

use super::Auto;
use super::instances::Source;
use super::sat::Origin;
use super::search::{Bridge, Reason};
use super::store::{CoreShape, Relation};
use crate::Result;
use crate::proof::Citation;
use crate::syntax::{Definition, Fm};

/// What was enough for a proof. A little of it may not have been needed.
#[derive(Debug, Default)]
pub struct Needs {
    facts: FxHashSet<Fm>,
    lemmas: FxHashSet<Fm>,
    definitions: FxHashSet<Definition>,
}

impl Needs {
    /// Whether the proof used this.
    pub fn includes(&self, citation: &Citation) -> bool {
        match citation {
            Citation::Fact(fact) => self.facts.contains(&fact.concl()),
            Citation::Lemma(lemma, _) => self.lemmas.contains(&lemma.implication().concl()),
            Citation::Definition(p) => self.definitions.contains(p),
            Citation::Function(function) => function.equations().is_ok_and(|equations| {
                equations.iter().any(|lemma| self.lemmas.contains(&lemma.implication().concl()))
            }),
        }
    }
}

impl Auto {
    /// Succeeds just when [`prove`](Self::prove) would. It looks only at the statements of what it
    /// was given.
    #[doc(hidden)]
    pub fn needs(&self, goal: Fm) -> Result<Needs> {
        let (search, conflict) = self.refute(goal)?;
        let (mut needs, mut pending, mut seen) =
            (Needs::default(), vec![conflict], FxHashSet::default());
        while let Some(id) = pending.pop() {
            if !seen.insert(id) {
                continue;
            }
            let clause = &search.solver.clauses[id];
            // No decision stands, so a literal that has a value has it for a reason.
            let settled = clause.lits.iter().filter(|&&lit| search.solver.value(lit).is_some());
            pending.extend(settled.filter_map(|lit| search.solver.reason(lit.core())));
            match &clause.origin {
                Origin::Learnt { reasons, conflict } => {
                    pending.extend(reasons.iter().map(|&(_, reason)| reason).chain([*conflict]));
                }
                Origin::Given(Reason::Fact(n, _)) => {
                    needs.facts.insert(self.facts[*n].concl());
                }
                Origin::Given(Reason::Lemma(n, ..))
                    if let Source::Lemma(lemma, _) = &search.universals[*n].source =>
                {
                    needs.lemmas.insert(lemma.concl());
                }
                Origin::Given(
                    Reason::Implication(folded, _, Bridge::Unfold)
                    | Reason::Implication(_, folded, Bridge::Fold),
                ) if let CoreShape::Atom(Relation::Pred(p), _) = search.store[folded.core] => {
                    needs.definitions.insert(p);
                }
                Origin::Given(_) => {}
            }
        }
        Ok(needs)
    }
}
