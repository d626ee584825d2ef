//! Each thing that an unproved theorem lacks, with what might mend it.

use std::collections::BTreeSet;
use std::fmt;
use std::time::{Duration, Instant};

use hf_core::Error;
use hf_core::model::Env;
use hf_core::proof::{Gap, ProofError, Source, Theorem};

use crate::suggest::suggestion;

/// How long to look for a counterexample to a hole. There may be many, and most are true.
const HOLE_TIME: Duration = Duration::from_millis(100);

/// `Display` gives its report, which ends with the suggestion if there is one.
#[derive(Clone, Debug)]
pub enum Problem {
    /// A hole or a failed step.
    Step { error: ProofError, counterexample: Option<Env>, suggestion: Option<String> },
    /// It uses the theorem of this name, which has this error.
    Waiting(&'static str, Error),
    /// It cannot be stated, or needs itself.
    Other(Error),
}

/// The problems of a theorem that has failed. This runs its proof again, and searches.
pub fn problems(theorem: &'static Theorem) -> Vec<Problem> {
    let problem = |gap| match gap {
        Gap::Step(error) | Gap::Waiting(_, error)
            if let Some(problem) = Problem::of_fault(&error, theorem) =>
        {
            problem
        }
        Gap::Waiting(name, error) => Problem::Waiting(name, error),
        Gap::Step(Error::Proof(error)) => Problem::of_step(error, theorem),
        Gap::Step(error) => Problem::Other(error),
    };
    let mut problems = Vec::from_iter(theorem.draft().gaps.into_iter().map(problem));
    let mut awaited = BTreeSet::new();
    problems
        .retain(|it| if let Problem::Waiting(name, _) = it { awaited.insert(*name) } else { true });
    problems
}

impl Problem {
    /// That `theorem` uses an item whose text has a fault, or has one in its own.
    fn of_fault(error: &Error, theorem: &Theorem) -> Option<Self> {
        let cause = if let Error::Proof(step) = error { step.cause() } else { error };
        let Error::Faulty { name, site, .. } = cause else { return None };
        let is_own = (*name, site.file) == (theorem.name(), theorem.site().file);
        Some(if is_own { Self::Other(cause.clone()) } else { Self::Waiting(name, cause.clone()) })
    }

    fn of_step(error: ProofError, theorem: &'static Theorem) -> Self {
        let counterexample = if error.is_hole() {
            error.refuter().advance(Instant::now() + HOLE_TIME)
        } else {
            error.counterexample()
        };
        let attempt = error.attempt().filter(|_| counterexample.is_none());
        let suggestion = attempt.and_then(|attempt| suggestion(attempt, theorem));
        Self::Step { error, counterexample, suggestion }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Step { error, counterexample, suggestion } => {
                write!(f, "{}: {}", error.site(), error.cause())?;
                write_underlined(f, error.source_line())?;
                error.cases().iter().try_for_each(|case| write!(f, "\n  in case: {case}"))?;
                error.write_state(f, counterexample.as_ref())?;
                error.help().iter().try_for_each(|help| write!(f, "\n  help: {help}"))?;
                suggestion.iter().try_for_each(|line| write!(f, "\n  try: {line}"))
            }
            Self::Waiting(name, Error::Proof(error)) => {
                let cause = error.cause().to_string();
                let first_line = cause.lines().next().unwrap_or_default();
                write!(f, "waiting for {name} ({}: {first_line})", error.site())
            }
            Self::Waiting(name, Error::Faulty { site, .. }) => {
                write!(f, "waiting for {name} ({site}: it cannot be read)")
            }
            Self::Waiting(name, error) => write!(f, "waiting for {name} ({error})"),
            Self::Other(error) => write!(f, "{error}"),
        }
    }
}

fn write_underlined(f: &mut fmt::Formatter<'_>, source: Source) -> fmt::Result {
    let Some((start, _)) = source.text.char_indices().nth(source.column as usize) else {
        return Ok(());
    };
    let (before, from_step) = (source.text[..start].trim_start(), &source.text[start..]);
    let margin: String = before.chars().map(|c| if c == '\t' { c } else { ' ' }).collect();
    let underline = "^".repeat(first_step(from_step).chars().count().max(1));
    let number = source.site.line.to_string();
    write!(f, "\n  {number} | {before}{}", from_step.trim_end())?;
    write!(f, "\n  {} | {margin}{underline}", " ".repeat(number.len()))
}

/// The step that `text` begins with, up to its `;`, its own proof or the end of the line.
fn first_step(text: &str) -> &str {
    let mut depth = 0_usize;
    let ends_step = |&(at, c): &(usize, char)| {
        let rest = &text[at..];
        let begins_proof = [" by ", " proof "].iter().any(|word| rest.starts_with(word));
        let is_end = depth == 0 && (";)]}".contains(c) || begins_proof || rest.starts_with("//"));
        depth = (depth + usize::from("([{".contains(c))).saturating_sub(")]}".contains(c).into());
        is_end
    };
    text[..text.char_indices().find(ends_step).map_or(text.len(), |(at, _)| at)].trim_end()
}
