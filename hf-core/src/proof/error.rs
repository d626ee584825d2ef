//! What a failed step reports.

use std::fmt;
use std::sync::Arc;

use super::{Attempt, Proof, Source};
use crate::Error;
use crate::model::{Env, Refuter};
use crate::notation::Printer;
use crate::syntax::Fm;

/// How many times its budget a step that has run out is advised to take.
const RAISE: u64 = 10;

/// A place in a source file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Site {
    /// The path, as the compiler was given it.
    pub file: &'static str,
    /// The line, from 1.
    pub line: u32,
}

impl Site {
    /// Where this is called from.
    #[track_caller]
    pub fn here() -> Self {
        let caller = std::panic::Location::caller();
        Self { file: caller.file(), line: caller.line() }
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// A step that failed: where, why, and the state of the proof.
#[derive(Clone, Debug)]
pub struct ProofError(Arc<Failure>);

#[derive(Clone, Debug)]
struct Failure {
    state: Proof,
    cause: Error,
    is_hole: bool,
    /// What a report adds about how to mend it.
    help: Option<String>,
    attempt: Option<Attempt>,
    /// The step with a larger budget, if it ran out.
    raised: Option<String>,
}

impl Proof {
    /// The error for a hole at the present step.
    pub(super) fn hole(&self, note: &str) -> Error {
        let note = if note.is_empty() { "this proof is not written yet" } else { note };
        let error = ProofError::new(self, Error::Refused(format!("hole: {note}")));
        error.changed(|failure| failure.is_hole = true).into()
    }
}

impl ProofError {
    pub(super) fn new(proof: &Proof, cause: Error) -> Self {
        let state = proof.snapshot();
        Self(Arc::new(Failure {
            state,
            cause,
            is_hole: false,
            help: None,
            attempt: None,
            raised: None,
        }))
    }

    pub(super) fn with_help(self, help: String) -> Self {
        self.changed(|failure| failure.help = Some(help))
    }

    pub(super) fn with_attempt(self, attempt: Option<Attempt>) -> Self {
        self.changed(|failure| failure.attempt = attempt)
    }

    /// Notes that the step, which is written so, ran out of these steps, if it did.
    pub(super) fn out_of(self, steps: Option<u64>, written: &str) -> Self {
        let raise =
            |steps: u64| format!("{written} within {};", grouped(steps.saturating_mul(RAISE)));
        self.changed(|failure| failure.raised = steps.map(raise))
    }

    fn changed(mut self, change: impl FnOnce(&mut Failure)) -> Self {
        change(Arc::make_mut(&mut self.0));
        self
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        self.0.state.is_same_step(&other.0.state)
    }

    /// The step's file and line.
    pub fn site(&self) -> Site {
        self.0.state.source.site
    }

    /// What went wrong there.
    pub fn cause(&self) -> &Error {
        &self.0.cause
    }

    /// What was to be proved.
    pub fn goal(&self) -> Fm {
        self.0.state.goal
    }

    /// Sets for which the facts in scope are true and the goal is false, if some are found. They
    /// are for the free variables, and for those that the goal's leading `All`s were written with.
    pub fn counterexample(&self) -> Option<Env> {
        self.refuter().run()
    }
}

/// What a report shows besides.
#[doc(hidden)]
impl ProofError {
    pub fn source_line(&self) -> Source {
        self.0.state.source
    }

    pub fn cases(&self) -> &[String] {
        &self.0.state.cases
    }

    pub fn refuter(&self) -> Refuter {
        Refuter::naming(self.0.state.claim(), self.0.state.binders.iter().map(String::as_str))
    }

    pub fn is_hole(&self) -> bool {
        self.0.is_hole
    }

    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The step, if it is one that another method might prove.
    pub fn attempt(&self) -> Option<&Attempt> {
        self.0.attempt.as_ref()
    }

    /// The lines about the goal, the facts and the counterexample, each after a line break.
    pub fn write_state(&self, out: &mut dyn fmt::Write, values: Option<&Env>) -> fmt::Result {
        // The goal must call its variables what the counterexample does.
        let bound = values.map(|_| self.refuter().bound().to_vec()).unwrap_or_default();
        let spellings = Vec::from_iter(bound.iter().map(|x| x.as_str()));
        match bound[..] {
            [] => write!(out, "\n  goal: {}", self.goal())?,
            _ => write!(
                out,
                "\n  goal: {}",
                Printer::default().binders(&spellings).print(self.goal())
            )?,
        }
        for (label, fact) in self.0.state.labelled() {
            let label = label.map(|label| format!(" {label}")).unwrap_or_default();
            write!(out, "\n  fact{label}: {}", fact.concl())?;
        }
        match values {
            Some(env) if *env == Env::default() => write!(out, "\n  the goal is false"),
            Some(env) => write!(out, "\n  counterexample: {env}"),
            None => match &self.0.raised {
                Some(step) => write!(out, "\n  help: to allow more steps, write `{step}`"),
                None => Ok(()),
            },
        }
    }
}

/// `n` as a Rust literal, with its digits in threes.
fn grouped(n: u64) -> String {
    if n < 1000 { n.to_string() } else { format!("{}_{:03}", grouped(n / 1000), n % 1000) }
}

impl fmt::Display for ProofError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.site(), self.cause())?;
        self.write_state(f, self.counterexample().as_ref())
    }
}

impl std::error::Error for ProofError {}
