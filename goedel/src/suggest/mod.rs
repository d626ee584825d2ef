//! Finding the citations that a step lacks.
//!
//! Too few lemmas give no proof, and too many drown the search. So the theorems are
//! [ranked](relevance), and `auto` is run on many *slices*: the first so many of them, with some
//! predicates to unfold. The slices take turns, each with more steps than at its last. Once one
//! succeeds, its citations are dropped one by one for as long as the rest are enough.
//!
//! Invariants:
//! - Only statements are searched, so no theorem of the library is derived but the laws of the
//!   functions that are applied.
//! - The citations that are returned, in their order, are a run of `auto` that has succeeded within
//!   its usual budget. That does the same every time, so the line that they make will work.

mod literals;
mod relevance;
mod scope;
mod slices;

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use hf_core::Error;
use hf_core::auto::{Auto, Unproved};
use hf_core::proof::{Attempt, Citation, Proof, Theorem};

use crate::arithmetic::arith::{has_numbers, with_arithmetic};
use crate::places::paths::is_in_library;
pub use relevance::ranked;
pub use scope::Scope;
use slices::{Slice, slices};

/// How long a report looks for the citations of one step, and how long it may then take to drop
/// those that are needless.
const TIME: Duration = Duration::from_secs(4);
const TRIMMING_TIME: Duration = Duration::from_secs(1);

/// The steps of a slice's first turn, how many times more each later one has, and the most.
const FIRST_STEPS: u64 = 20_000;
const GROWTH: u64 = 5;
const MAX_STEPS: u64 = 20_000_000;

/// A citation is needed if `auto` does not do without it in this many steps.
const STEPS_WITHOUT: u64 = 1_000_000;

/// Something to cite.
#[derive(Clone)]
pub struct Premise {
    /// As the source would have it.
    pub text: String,
    /// The theorem, if `citations` has only its assumed statement.
    pub theorem: Option<&'static Theorem>,
    pub citations: Vec<Citation>,
}

/// The search for one goal, which can be run a little at a time.
pub struct Search {
    proof: Proof,
    scope: Scope,
    /// Those that were written come first.
    premises: Vec<Premise>,
    /// Whether the method is `arith`, and not `auto`.
    is_arithmetical: bool,
    /// Each slice that may yet succeed, and the steps for its next turn.
    turns: VecDeque<(Slice, u64)>,
}

/// `by auto(…)` or `by arith(…)`, if some citations are found with which it proves this step of
/// `theorem`.
pub fn suggestion(attempt: &Attempt, theorem: &'static Theorem) -> Option<String> {
    let (deadline, setting) = (Instant::now() + TIME, attempt.proof.setting);
    // A step of one of the library's tactics is not the user's to mend.
    if setting.is_none() && !is_in_library(theorem.module(), theorem.name()) {
        return None;
    }
    let written = attempt.cited.iter().map(|(text, citations)| Premise {
        text: (*text).to_owned(),
        theorem: None,
        citations: citations.clone(),
    });
    let mut search = Search::new(&attempt.proof, written.collect(), Scope::Proof(theorem, setting));
    let texts: Vec<_> = search.advance(u64::MAX, deadline)?.into_iter().map(|p| p.text).collect();
    let method = if search.is_arithmetical { "arith" } else { "auto" };
    Some(if texts.is_empty() {
        format!("by {method}")
    } else {
        format!("by {method}({})", texts.join(", "))
    })
}

impl Search {
    pub fn new(proof: &Proof, written: Vec<Premise>, scope: Scope) -> Self {
        let (premises, slices) = slices(proof, written, scope);
        let turns = slices.into_iter().map(|slice| (slice, FIRST_STEPS)).collect();
        let is_arithmetical = has_numbers(proof.claim());
        Self { proof: proof.clone(), scope, premises, is_arithmetical, turns }
    }

    /// The method, with these citations.
    pub fn prover(&self, cited: &[Citation]) -> Auto {
        let auto = self.proof.prover(cited);
        if self.is_arithmetical { with_arithmetic(auto) } else { auto }
    }

    pub fn is_exhausted(&self) -> bool {
        self.turns.is_empty()
    }

    /// Searches for about this many steps. What it finds is enough, and none of it is needless.
    pub fn advance(&mut self, mut budget: u64, deadline: Instant) -> Option<Vec<Premise>> {
        while budget > 0 && Instant::now() < deadline {
            let (slice, steps) = self.turns.pop_front()?;
            budget = budget.saturating_sub(steps);
            match self.used(&slice, steps, deadline) {
                Ok(used) => {
                    let needed = self.minimised(&slice, used, steps, deadline + TRIMMING_TIME);
                    let is_reliable = |n: usize| {
                        self.premises[n].theorem.is_none_or(|t| self.scope.can_rely_on(t))
                    };
                    let Some(&failed) = needed.iter().find(|&&n| !is_reliable(n)) else {
                        return Some(
                            needed.into_iter().map(|n| self.premises[n].clone()).collect(),
                        );
                    };
                    self.turns.push_front((slice, steps));
                    self.turns.iter_mut().for_each(|(slice, _)| slice.retain(|&n| n != failed));
                }
                Err(Error::Unproved(Unproved::Budget(_))) if steps < MAX_STEPS => {
                    self.turns.push_back((slice, MAX_STEPS.min(steps * GROWTH)));
                }
                Err(_) => {}
            }
        }
        None
    }

    /// The part of `slice` that a proof uses, if `auto` finds one.
    fn used(&self, slice: &[usize], steps: u64, deadline: Instant) -> Result<Slice, Error> {
        let citations = |&n: &usize| &self.premises[n].citations;
        let prover = self.prover(&Vec::from_iter(slice.iter().flat_map(citations).cloned()));
        let needs = prover.budget(steps).deadline(deadline).needs(self.proof.goal())?;
        Ok(slice
            .iter()
            .filter(|n| citations(n).iter().any(|c| needs.includes(c)))
            .copied()
            .collect())
    }

    /// A part of `slice` that is enough, where the proof from the whole has `used` these.
    fn minimised(&self, slice: &[usize], used: Slice, steps: u64, deadline: Instant) -> Slice {
        // With less to choose from, the search goes another way, which may be longer.
        let is_enough = |part: &[usize], steps| self.used(part, steps, deadline).is_ok();
        let patience = MAX_STEPS.min(STEPS_WITHOUT.max(steps * GROWTH));
        let mut kept = if is_enough(&used, patience) { used } else { slice.to_vec() };
        for steps in [steps, STEPS_WITHOUT.max(steps)] {
            for place in (0..kept.len()).rev() {
                let others = [&kept[..place], &kept[place + 1..]].concat();
                if is_enough(&others, steps) {
                    kept = others;
                }
            }
        }
        kept
    }
}
