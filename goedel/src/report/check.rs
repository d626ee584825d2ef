//! Running proofs, and counting what they cost.

use std::fmt;
use std::sync::OnceLock;
use std::thread;
use std::time::{Duration, Instant};

use hf_core::proof::Theorem;
use hf_core::{Result, Thm, count_steps};

use super::problem::{Problem, problems};
use super::{counted, is_slow};
use crate::places::modules::{nothing_checked, take_miss};

/// Derives each theorem from the axioms. One that fails or panics does not stop the others.
///
/// To print the report is to look into each failure: its proof is run again to find every hole and
/// failed step, and each of those gets a search for a counterexample or for citations.
///
/// A check of no theorems fails. If [`theorems_in`](super::theorems_in) has just found none, the
/// error names the module that is nearest to the one asked for.
pub fn check(theorems: impl IntoIterator<Item = &'static Theorem>) -> Report {
    let theorems: Vec<_> = theorems.into_iter().collect();
    prove_ahead(&theorems);
    let mut report = Report { entries: Vec::new(), missed: take_miss() };
    for theorem in theorems {
        report.check(theorem);
    }
    report
}

/// Starts on these theorems from the far end, on another core if there is one, and returns at once.
///
/// Each is still proved once, and its derivation is the same whichever thread gets there first.
pub fn prove_ahead(theorems: &[&'static Theorem]) {
    if theorems.len() > 1 && thread::available_parallelism().is_ok_and(|cores| cores.get() > 1) {
        let mut theorems = theorems.to_vec();
        theorems.sort_by_key(|theorem| is_slow(theorem));
        // With no thread to be had, the caller does all the work.
        let _ =
            thread::Builder::new().spawn(move || theorems.iter().rev().for_each(|t| drop(t.thm())));
    }
}

/// The theorems checked so far. `Display` gives a line for each, with its problems under it, and
/// then the summary.
#[derive(Clone, Debug, Default)]
pub struct Report {
    entries: Vec<Checked>,
    /// The module that had no theorems when the check began.
    missed: Option<String>,
}

/// How one proof went. `Display` gives the name and statement, after `FAILED` if it did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// What was to be proved.
    pub theorem: &'static Theorem,
    /// The kernel theorem, or why there is none.
    pub result: Result<Thm>,
    /// The time taken, with that of any lemma that had not been needed before.
    pub time: Duration,
    problems: OnceLock<Vec<Problem>>,
}

impl Checked {
    /// All that the theorem lacks. The first call can take some seconds for each failed step.
    pub(crate) fn problems(&self) -> &[Problem] {
        self.problems.get_or_init(|| match self.result {
            Ok(_) => Vec::new(),
            Err(_) => problems(self.theorem),
        })
    }
}

impl Report {
    /// Checks one more theorem.
    pub fn check(&mut self, theorem: &'static Theorem) -> &Checked {
        let start = Instant::now();
        let result = theorem.thm();
        self.entries.push_mut(Checked {
            theorem,
            result,
            time: start.elapsed(),
            problems: OnceLock::new(),
        })
    }

    /// Each theorem, in the order of checking.
    pub fn entries(&self) -> &[Checked] {
        &self.entries
    }

    /// The first failure, if there was one. To have checked no theorem is a failure.
    pub fn result(&self) -> Result<()> {
        if self.entries.is_empty() {
            return Err(nothing_checked(self.missed.clone()));
        }
        self.entries.iter().try_for_each(|entry| entry.result.clone().map(drop))
    }

    /// The kernel steps from the axioms to all of the theorems, with shared steps counted once.
    pub fn steps(&self) -> usize {
        count_steps(self.entries.iter().flat_map(|entry| &entry.result))
    }

    /// The time spent on proofs.
    pub fn time(&self) -> Duration {
        self.entries.iter().map(|entry| entry.time).sum()
    }

    /// One line with the number of theorems and of failures, the kernel steps and the time.
    pub fn summary(&self) -> String {
        let failures = self.entries.iter().filter(|entry| entry.result.is_err()).count();
        Self::summary_of(self.entries.len(), failures, Some(self.steps()), self.time())
    }

    /// That line, for a check with these figures.
    pub(crate) fn summary_of(
        theorems: usize,
        failures: usize,
        steps: Option<usize>,
        time: Duration,
    ) -> String {
        let theorems = counted(theorems, "theorem");
        let failures = if failures == 0 { String::new() } else { format!(" ({failures} FAILED)") };
        let steps = steps.map_or("kernel steps not counted".into(), |n| counted(n, "kernel step"));
        format!("{theorems}{failures}, {steps}, {:.2} s", time.as_secs_f64())
    }
}

impl fmt::Display for Checked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.result.is_ok() { "" } else { "FAILED " }, self.theorem)
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for entry in &self.entries {
            writeln!(f, "{entry}")?;
            entry.problems().iter().try_for_each(|problem| writeln!(f, "  {problem}"))?;
        }
        f.write_str(&self.summary())
    }
}
