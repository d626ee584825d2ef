//! The parts of a conjunction, however it is nested. An `IFF` counts as one part.

use rustc_hash::FxHashSet;

use crate::kernel::{RuleError, Thm};
use crate::syntax::Fm;

impl Fm {
    /// `(A, B)`, if this is `A AND B` and not an `IFF`.
    pub(crate) fn as_conjunction(self) -> Option<(Fm, Fm)> {
        self.as_and().filter(|_| self.as_iff().is_none())
    }

    /// The parts that are no conjunctions, from the left and each once.
    pub(crate) fn conjuncts(self) -> Vec<Fm> {
        let (mut parts, mut pending, mut seen) = (Vec::new(), vec![self], FxHashSet::default());
        while let Some(a) = pending.pop() {
            match a.as_conjunction() {
                _ if !seen.insert(a) => {}
                Some((left, right)) => pending.extend([right, left]),
                None => parts.push(a),
            }
        }
        parts
    }
}

impl Thm {
    /// The facts, each followed by the sides of its `AND`s, and none twice.
    pub(crate) fn with_sides(facts: &[Thm]) -> Result<Vec<Thm>, RuleError> {
        let (mut all, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = Vec::from_iter(facts.iter().rev().cloned());
        while let Some(fact) = pending.pop() {
            if seen.insert(fact.concl()) {
                if fact.concl().as_conjunction().is_some() {
                    pending.extend([fact.and_right()?, fact.and_left()?]);
                }
                all.push(fact);
            }
        }
        Ok(all)
    }

    /// Each part that is no conjunction, from the left.
    #[doc(hidden)]
    pub fn conjuncts(&self) -> Result<Vec<Thm>, RuleError> {
        let mut parts = Self::with_sides(std::slice::from_ref(self))?;
        parts.retain(|part| part.concl().as_conjunction().is_none());
        Ok(parts)
    }
}
