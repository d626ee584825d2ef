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
//! A sentence about codes is settled by Σ-completeness or D1, where they apply. For anything else it
//! works in rounds, each with more steps than the last, and derives a lemma when it first needs it.
//! A round tries, in order:
//!
//! 1. First-order logic with equality.
//! 2. A counterexample, for the free variables and those of the leading `All`s: small sets, solutions of
//!    inequalities, and values from the rules of inductive predicates.
//! 3. Unfolding, with extensionality, foundation, unions, or the library's lemmas that rank highest.
//!    With functions: `arith` and their equations, and for sets their members.
//! 4. Separation, for a goal `Ex z (All u (u IN z IFF …))`.
//! 5. For a goal `Ex z …`, witnesses made with an operation on sets, or with one or two of the premises'
//!    functions, written `<f, x, y>`.
//! 6. Induction on a rule, a set, an ordinal or membership, with the other variables generalised. A case of
//!    an induction on a number may have a second one inside it.
//! 7. The lemmas that a search by relevance finds, among all listed theorems.
//!
//! # Limits
//!
//! A goal is long if it has 128 binary connectives under no quantifier but its first 128 leading `All`s.
//! If plain logic does not settle one, its longest conjunction, or a premise's longest disjunction, is
//! proved a part at a time, in linear time. Each part is given at most 32 of the premises: those that
//! share a rare variable with it, and then those that have none. A goal whose parts need more is left to
//! the other strategies.
//!
//! | What | Limit |
//! |---|---|
//! | the searches under way | 1 GiB |
//! | formulas built for inductions, witnesses, separations and leading `All`s | 4 million nodes, under 0.5 GiB |
//!
//! A strategy that would pass a limit is dropped, and the others go on. The goal and the kernel derivations
//! come on top. A proof copies a quantifier's body for each quantifier around it, so n leading `All`s over n
//! conjuncts take n² nodes. Leave such variables free.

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
