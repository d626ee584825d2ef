//! Proving a goal by the connectives, from laws about some of the formulas in it.

use hf_core::proof::{Citation, Proof, taut};
use hf_core::support::deep;
use hf_core::{Fm, Result, Thm};
use rustc_hash::FxHashMap;

/// The formulas in a goal and its facts that are under no quantifier, with any predicate unfolded.
#[derive(Default)]
pub struct Parts {
    /// All of them, each once.
    pub all: Vec<Fm>,
    /// Those that were looked for.
    pub wanted: Vec<Fm>,
    /// The predicates that hide those.
    unfolded: Vec<Citation>,
    /// Whether each formula has a wanted part.
    seen: FxHashMap<Fm, bool>,
}

impl Parts {
    pub fn of(proof: &Proof, cited: &[Citation], is_wanted: &dyn Fn(Fm) -> bool) -> Self {
        let facts = cited.iter().filter_map(|citation| match citation {
            Citation::Fact(th) => Some(th),
            Citation::Lemma(lemma, _) => {
                Some(lemma.implication()).filter(|th| th.concl().is_ground())
            }
            _ => None,
        });
        let mut parts = Self::default();
        for a in [proof.goal()].into_iter().chain(facts.chain(proof.ambient()).map(Thm::concl)) {
            parts.visit(a, is_wanted);
        }
        parts
    }

    fn visit(&mut self, a: Fm, is_wanted: &dyn Fn(Fm) -> bool) -> bool {
        if let Some(&known) = self.seen.get(&a) {
            return known;
        }
        self.all.push(a);
        let has_wanted = deep(|| match a.as_pred() {
            Some((p, _)) => {
                let hides = self.visit(a.unfold(), is_wanted);
                self.unfolded.extend(hides.then_some(Citation::Definition(p)));
                hides
            }
            _ if let Some((b, c)) = a.as_or() => {
                self.visit(b, is_wanted) | self.visit(c, is_wanted)
            }
            _ if let Some(b) = a.as_neg() => self.visit(b, is_wanted),
            _ if is_wanted(a) => {
                self.wanted.push(a);
                true
            }
            _ => false,
        });
        self.seen.insert(a, has_wanted);
        has_wanted
    }

    /// The goal, from the facts and these laws.
    pub fn prove(&self, proof: &Proof, cited: &[Citation], laws: &[Thm]) -> Result<Thm> {
        taut(proof, &Citation::all(&[&cited, &self.unfolded, &laws])?)
    }
}
