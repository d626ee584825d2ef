//! `goedel check`.
//!
//! A worker runs the proofs. If one passes the memory limit, the next worker is told that it has
//! failed, so that the theorems that use it wait for it and do not run it again.

mod jobs;

use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::{Duration, Instant};

use hf_core::proof::{Theorem, theorems};
use serde_json::{Value, json};

use self::jobs::{Begin, Checker, CountSteps, Explain, Lack, Prove, Proved, Subject};
use crate::cli::failure::{Failure, Outcome, Status, warn};
use crate::cli::lookup::{in_reading_order, selection};
use crate::cli::memory::{self, Limit};
use crate::cli::output::say;
use crate::cli::theories::{self, Remark, Theories, is_path};
use crate::cli::worker::Worker;
use crate::report::Report;

/// Derive the theorems of these files or names from the axioms, or else your own, or else the library's
#[derive(clap::Args)]
pub struct Args {
    /// Theory files such as `evens.hf`, theorems, or modules such as `sets::ordinals`
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// Every theorem, with the slow ones, which take some seconds
    #[arg(long, conflicts_with = "names")]
    all: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// How one theorem went.
struct Entry {
    theorem: &'static Theorem,
    proved: Proved,
    lacks: Vec<Lack>,
}

/// A check that is under way.
struct Run<'a> {
    worker: Worker<'a, Checker>,
    /// The places of the theorems that ended a worker, each with its error.
    abandoned: Vec<(usize, String)>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let checker = self.checker()?;
        let theories = theories::installed();
        let faults = theories.map(Theories::faults).unwrap_or_default();
        let doubts = theories.map(Theories::doubts).unwrap_or_default();
        let status = faults.iter().map(Remark::report).max().unwrap_or(Status::Success);
        doubts.iter().for_each(Remark::warn);

        let mut run = Run { worker: Worker::apart(&checker), abandoned: Vec::new() };
        // This only saves time, so nothing is lost if it is stopped.
        let _ = run.worker.run(&Begin {});
        let (mut entries, mut heading) = (Vec::new(), None);
        for place in 0..checker.theorems.len() {
            let entry = entries.push_mut(run.check(place));
            if !self.json {
                entry.print(&mut heading)?;
            }
            for lack in entry.lacks.iter().filter(|lack| !lack.is_fault) {
                Failure::Problem(lack.report.clone()).report();
            }
        }

        let steps = run.count_steps(&entries);
        let failures = entries.iter().filter(|entry| !entry.is_proved()).count();
        let seconds: f64 = entries.iter().map(|entry| entry.proved.seconds).sum();
        if self.json {
            let mut report = json!({
                "ok": failures == 0 && faults.is_empty(),
                "theorems": entries.iter().map(Entry::json).collect::<Value>(),
                "steps": steps,
                "seconds": seconds,
            });
            if theories.is_some() {
                report["errors"] = faults.iter().map(Remark::json).collect();
                report["warnings"] = doubts.iter().map(Remark::to_string).collect();
            }
            say(report)?;
        } else {
            let time = Duration::from_secs_f64(seconds);
            say(Report::summary_of(entries.len(), failures, steps, time))?;
        }
        Ok(status.max(Status::of(failures == 0)))
    }

    pub fn serve(self, limit: Limit) -> Outcome {
        self.checker()?.serve(limit)
    }

    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.names.iter().filter(|name| is_path(name)).map(Path::new)
    }

    fn checker(&self) -> Outcome<Checker> {
        let names = Vec::from_iter(self.names.iter().filter(|name| !is_path(name)).cloned());
        let files = match theories::installed() {
            _ if self.all => return Ok(Checker::new(in_reading_order(theorems()), &[])),
            None => return Ok(Checker::new(selection(&names)?, &[])),
            Some(theories) if self.names.is_empty() => theories.files(),
            Some(theories) => self.files().filter_map(|path| theories.file(path)).collect(),
        };
        let named = if names.is_empty() { Vec::new() } else { selection(&names)? };
        Ok(Checker::new(named, &files))
    }
}

impl Run<'_> {
    fn check(&mut self, place: usize) -> Entry {
        let (theorem, start) = (self.worker.state().theorems[place], Instant::now());
        let proved = match self.worker.run(&Prove { subject: self.subject(place) }) {
            Ok(proved) => proved,
            Err(stop) => {
                let error = memory::explain(&format!("`{}`", theorem.name()), &stop);
                return self.abandon(place, error, start.elapsed());
            }
        };
        let lacks = proved.error.as_ref().map(|error| self.explain(place, error));
        Entry { theorem, proved, lacks: lacks.unwrap_or_default() }
    }

    /// What a theorem with this error lacks. If the search for that is stopped, the error must do.
    fn explain(&mut self, place: usize, error: &str) -> Vec<Lack> {
        self.worker.run(&Explain { subject: self.subject(place) }).unwrap_or_else(|stop| {
            let why = memory::explain("the search for what else it lacks", &stop);
            vec![Lack::failure(format!("{error}\n  note: {why}"))]
        })
    }

    fn abandon(&mut self, place: usize, error: String, time: Duration) -> Entry {
        let theorem = self.worker.state().theorems[place];
        self.abandoned.push((place, error.clone()));
        // Now its proof is not run. But even its statement may be too much.
        let stated = self.worker.run(&Prove { subject: self.subject(place) });
        let statement = stated.map_or_else(|_| Err(error.clone()), |proved| proved.statement);
        let lacks = vec![Lack::failure(format!("{}: {error}", theorem.site()))];
        let proved = Proved { statement, error: Some(error), seconds: time.as_secs_f64() };
        Entry { theorem, proved, lacks }
    }

    /// Steps that theorems share count once, so one worker must hold all their derivations.
    fn count_steps(&mut self, entries: &[Entry]) -> Option<usize> {
        let places = (0..entries.len()).filter(|&place| entries[place].is_proved()).collect();
        let counted = self.worker.run(&CountSteps { places });
        counted.map_err(|stop| warn(&memory::explain("counting the kernel steps", &stop))).ok()
    }

    fn subject(&self, place: usize) -> Subject {
        Subject { place, abandoned: self.abandoned.clone() }
    }
}

impl Entry {
    fn is_proved(&self) -> bool {
        self.proved.error.is_none()
    }

    /// Its line. On a terminal it has its module above it, unless that is the last `heading`.
    fn print(&self, heading: &mut Option<&str>) -> Outcome<()> {
        let (name, module) = (self.theorem.name(), self.theorem.module());
        if io::stdout().is_terminal() && *heading != Some(module) {
            let gap = if heading.replace(module).is_some() { "\n" } else { "" };
            say(format_args!("{gap}# {module}"))?;
        }
        let (Ok(statement) | Err(statement)) = &self.proved.statement;
        say(format_args!("{}{name}: {statement}", if self.is_proved() { "" } else { "FAILED " }))
    }

    fn json(&self) -> Value {
        json!({
            "name": self.theorem.name(),
            "module": self.theorem.module(),
            "statement": self.proved.statement.as_ref().ok(),
            "ok": self.is_proved(),
            "error": self.proved.error,
            "problems": self.lacks.iter().map(Lack::json).collect::<Value>(),
            "seconds": self.proved.seconds,
        })
    }
}
