//! Proof with no guidance, as `goedel prove` does it.
//!
//! ```
//! use goedel::prove::{Prover, Verdict};
//!
//! let goal = "x IN y IMP Neg (y SUBS x)".parse()?;
//! assert!(matches!(Prover::new().prove(goal)?, Verdict::Proved(th) if th.concl() == goal));
//!
//! let verdict = Prover::new().prove("x SUBS y OR y SUBS x".parse()?)?;
//! assert!(matches!(verdict, Verdict::Refuted(_)));
//! # Ok::<(), goedel::Error>(())
//! ```
//!
//! A sentence about codes is settled by Σ-completeness or D1, where they apply. For anything else,
//! each round tries plain logic, splits the goal if it is long, looks for a counterexample, and
//! gives every other strategy a turn, with more steps than the round before. Lemmas are ranked by
//! relevance, as for a failed step in a report, and the last strategy searches all the program's
//! theorems. A lemma is derived when it is first needed.

mod allowance;
mod attempt;
#[cfg(feature = "cli")]
mod binders;
mod comprehension;
mod facts;
mod goals;
mod knowledge;
mod members;
mod shortcuts;
mod split;
mod strategy;
mod witnesses;

use std::time::{Duration, Instant};

use hf_core::model::Env;
use hf_core::{Fm, Result, Thm};

use allowance::Allowance;
use attempt::{Attempt, Round};
#[cfg(feature = "cli")]
pub(crate) use binders::leading_binders;

/// How many times the effort of the round before each round gets.
const GROWTH: u32 = 3;

/// A longer timeout might not fit in an `Instant`.
const LONGEST: Duration = Duration::from_secs(365 * 24 * 60 * 60);

/// What became of a formula.
#[derive(Clone, Debug)]
pub enum Verdict {
    /// A kernel theorem with no hypotheses, whose conclusion is the formula.
    Proved(Thm),
    /// It is false in the standard model, for these values of its free variables and of those that
    /// its leading `All`s bind.
    Refuted(Env),
    /// Time ran out, or nothing was left to try within the limits on memory.
    Unknown,
}

/// A verdict, and how it came about.
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command says how"))]
pub(crate) struct Finding {
    pub verdict: Verdict,
    /// Whether it took a search for lemmas.
    pub has_searched: bool,
    /// Whether it is `Unknown` because the time ran out.
    pub is_late: bool,
}

#[cfg(feature = "cli")]
impl Finding {
    /// That of work that did not end in time.
    pub const LATE: Self = Self { verdict: Verdict::Unknown, has_searched: false, is_late: true };
}

/// A prover that uses the library's set theory, and tries induction.
///
/// How far it gets depends on the machine's speed, so a `theorem!` should not rest on it.
///
/// It works in about 1.5 GiB at most: 1 GiB for the searches under way, and four million nodes for
/// the formulas that its strategies build. It passes over what would need more. The goal itself and
/// the kernel derivations come on top of that.
#[derive(Clone, Copy, Debug)]
pub struct Prover<'a> {
    timeout: Duration,
    binders: &'a [&'a str],
}

impl Default for Prover<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> Prover<'a> {
    /// A prover that gives up after ten seconds.
    pub fn new() -> Self {
        Self { timeout: Duration::from_secs(10), binders: &[] }
    }

    /// Gives up after this long. It first finishes any kernel derivation that it has begun.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout: timeout.min(LONGEST), ..self }
    }

    /// What a counterexample calls the variables of the leading `All`s, outermost first.
    pub fn binders(self, binders: &'a [&'a str]) -> Self {
        Self { binders, ..self }
    }

    /// Proves or refutes `goal`, for all values of its free variables.
    pub fn prove(&self, goal: Fm) -> Result<Verdict> {
        Ok(self.investigate(goal)?.verdict)
    }

    pub(crate) fn investigate(&self, goal: Fm) -> Result<Finding> {
        let deadline = Instant::now() + self.timeout;
        let (verdict, has_searched) = self.rounds(goal, deadline)?;
        let is_late = matches!(verdict, Verdict::Unknown) && Instant::now() >= deadline;
        Ok(Finding { verdict, has_searched, is_late })
    }

    /// The verdict, and whether it took a search for lemmas.
    fn rounds(&self, goal: Fm, deadline: Instant) -> Result<(Verdict, bool)> {
        if let Some(verdict) = self.shortcut(goal, deadline)? {
            return Ok((verdict, false));
        }
        let (mut attempt, allowance) = (Attempt::new(goal, self.binders, 0), &mut Allowance::new());
        let mut round = Round { effort: 1, deadline, allowance, has_found_lemmas: false };
        loop {
            if let Some(verdict) = attempt.advance(&mut round)? {
                return Ok((verdict, round.has_found_lemmas));
            }
            let Some(effort) = round.effort.checked_mul(GROWTH) else {
                return Ok((Verdict::Unknown, false));
            };
            round.effort = effort;
        }
    }
}
