//! What follows from the denial of a long goal with no case analysis, and which of it bears on a
//! case.
//!
//! Each fact has the denial for its only hypothesis, so a kernel step costs the same however many
//! facts there are.

use hf_core::{Fm, Name, Nominal, Result, Thm};
use rustc_hash::{FxHashMap, FxHashSet};

/// The most facts that one case is given. A name is rare if no more facts than this mention it.
const MAX_GIVEN: usize = 32;

/// The conjuncts of `th`, however they are nested, each once and with no double negation.
pub fn conjuncts(th: Thm) -> Result<Vec<Thm>> {
    let (mut found, mut pending, mut seen) = (Vec::new(), vec![th], FxHashSet::default());
    while let Some(th) = pending.pop() {
        match th.concl().as_neg() {
            _ if !seen.insert(th.concl()) => {}
            Some(denied) if denied.as_neg().is_some() => pending.push(th.double_neg_elim()?),
            Some(denied) if let Some((a, b)) = denied.as_or() => {
                let deny =
                    |side: Fm, whole: Thm| th.neg_elim(&whole, side.negated())?.neg_intro(side);
                pending.push(deny(b, Thm::assume(b).or_intro_right(a)?)?);
                pending.push(deny(a, Thm::assume(a).or_intro_left(b)?)?);
            }
            _ => found.push(th),
        }
    }
    Ok(found)
}

/// Facts, indexed by their rare names.
pub struct Facts {
    all: Vec<Thm>,
    by_name: FxHashMap<Name, Vec<usize>>,
    /// The first of those with no rare name, which may bear on anything.
    general: Vec<usize>,
}

impl Facts {
    pub fn new(all: Vec<Thm>) -> Self {
        let mut by_name = FxHashMap::<Name, Vec<usize>>::default();
        for (n, fact) in all.iter().enumerate() {
            for x in fact.concl().support() {
                let mentions = by_name.entry(x).or_default();
                mentions.extend((mentions.len() <= MAX_GIVEN).then_some(n));
            }
        }
        by_name.retain(|_, mentions| mentions.len() <= MAX_GIVEN);
        let particular: FxHashSet<usize> = by_name.values().flatten().copied().collect();
        let general = (0..all.len()).filter(|n| !particular.contains(n)).take(MAX_GIVEN).collect();
        Self { all, by_name, general }
    }

    /// Whether there are so few that every case is given them all.
    pub fn are_few(&self) -> bool {
        self.all.len() <= MAX_GIVEN
    }

    /// The facts that share a rare name with `case`, and then general ones.
    pub fn about(&self, case: Fm) -> Vec<&Thm> {
        if self.are_few() {
            return self.all.iter().collect();
        }
        let near = case.support().into_iter().filter_map(|x| self.by_name.get(&x)).flatten();
        let mut seen = FxHashSet::default();
        let chosen = near.chain(&self.general).filter(|&n| seen.insert(n));
        chosen.take(MAX_GIVEN).map(|&n| &self.all[n]).collect()
    }
}
