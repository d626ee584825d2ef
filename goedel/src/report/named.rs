//! Recognising named theorems among the lines of a derivation.

use hf_core::kernel::Step::{Assume, Mp};
use hf_core::proof::{Theorem, theorems};
use hf_core::{Fm, Result, Thm};
use rustc_hash::{FxHashMap, FxHashSet};

/// Every named theorem, by what it concludes as a sequent and as an implication.
///
/// Going by statements first means that a theorem with no part in a derivation is not proved.
pub struct Index(FxHashMap<Fm, Vec<(&'static Theorem, Vec<Fm>)>>);

/// A line of a derivation, and the other named theorem that it is, if it is one.
pub type Step = (Thm, Option<&'static Theorem>);

impl Index {
    pub fn new() -> Self {
        let mut index = FxHashMap::<_, Vec<_>>::default();
        for theorem in theorems() {
            let Ok(statement) = theorem.statement() else { continue };
            index.entry(statement.implication()).or_default().push((theorem, Vec::new()));
            index.entry(statement.concl).or_default().push((theorem, statement.hyps));
        }
        Self(index)
    }

    /// The first theorem whose very derivation `line` is.
    fn owner(&self, line: &Thm) -> Option<&'static Theorem> {
        let is_stated = |hyps: &[Fm]| {
            line.hyps().iter().all(|h| hyps.contains(h))
                && hyps.iter().all(|h| line.hyps().contains(h))
        };
        let is_owner = |theorem: &&Theorem| {
            theorem.thm().is_ok_and(|th| th.id() == line.id() || source(&th).id() == line.id())
                || theorem.lemma().is_ok_and(|lemma| lemma.implication().id() == line.id())
        };
        let candidates = self.0.get(&line.concl())?.iter().filter(|(_, hyps)| is_stated(hyps));
        candidates.map(|&(theorem, _)| theorem).find(is_owner)
    }

    /// The derivation of `theorem` down to other named theorems, each line after its premises.
    pub fn steps(&self, theorem: &Theorem) -> Result<Vec<Step>> {
        Ok(self.walk(&theorem.thm()?, |owner| !std::ptr::eq(owner, theorem)))
    }

    /// The derivation of `root`, down to the named theorems that `is_cited` accepts.
    fn walk(&self, root: &Thm, is_cited: impl Fn(&Theorem) -> bool) -> Vec<Step> {
        let (mut steps, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![(root, false)];
        while let Some((line, has_premises_listed)) = pending.pop() {
            if has_premises_listed {
                steps.push((line.clone(), None));
            } else if seen.insert(line.id()) {
                match self.owner(line).filter(|owner| is_cited(owner)) {
                    Some(owner) => steps.push((line.clone(), Some(owner))),
                    None => {
                        pending.push((line, true));
                        pending.extend(line.premises().rev().map(|premise| (premise, false)));
                    }
                }
            }
        }
        steps
    }
}

/// The listed theorems that a derivation uses directly, each once, in reading order.
#[cfg(feature = "cli")]
pub fn lemmas_of(th: &Thm) -> Vec<&'static Theorem> {
    let steps = Index::new().walk(th, super::is_listed);
    let mut lemmas: Vec<_> = steps.into_iter().filter_map(|(_, owner)| owner).collect();
    lemmas.sort_by_key(|lemma| (crate::places::order::reading_place(lemma), lemma.name()));
    lemmas.dedup_by_key(|lemma| std::ptr::from_ref(*lemma));
    lemmas
}

/// The implication that `th` only undischarges. Tactics use an inductive predicate's rules so.
fn source(mut th: &Thm) -> &Thm {
    while let Mp(major, minor) = th.step()
        && matches!(minor.step(), Assume)
    {
        th = major;
    }
    th
}
