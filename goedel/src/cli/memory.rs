//! The `--memory-limit` option.
//!
//! A worker that passes the limit fails only its job. Anything else that passes it ends the command.

use std::str::FromStr;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fmt, process};

use hf_core::support::files;

use crate::cli::failure::{Failure, warn};
use crate::cli::output::abridged;
use crate::cli::progress;
use crate::cli::worker::{Stop, Watch, resident};

/// The command needs some of this before it does anything.
const LEAST: Limit = Limit(16 << 20);

/// The most characters of the command line that a message repeats.
const MAX_ECHO: usize = 100;

/// A number of bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Limit(pub u64);

struct Enforced {
    limit: Limit,
    /// What this process is working on, if more is known than its command line.
    task: Option<String>,
}

static ENFORCED: Mutex<Enforced> = Mutex::new(Enforced { limit: Limit::DEFAULT, task: None });

impl Limit {
    /// Over twice what the library's largest export needs.
    pub const DEFAULT: Self = Self(4 << 30);

    /// Until the watch is dropped, to pass this ends the process, with a message and no draft left.
    pub fn enforce(self) -> Option<Watch> {
        *enforced() = Enforced { limit: self, task: None };
        let watch = Watch::start(move |resident| {
            if resident > self.0 {
                files::abandon(give_up);
            }
        });
        if self != Self::DEFAULT && (watch.is_err() || resident() == 0) {
            warn("memory cannot be measured here, so `--memory-limit` has no effect");
        }
        watch.ok()
    }
}

/// Notes what to name if the limit is passed.
pub fn working_on(task: String) {
    enforced().task = Some(task);
}

/// Notes that the last task is no longer to be named.
pub fn done() {
    enforced().task = None;
}

/// Says that `subject` was stopped, and why.
pub fn explain(subject: &str, stop: &Stop) -> String {
    progress::wipe();
    match stop {
        Stop::OutOfMemory => format!(
            "{subject} needs more memory than the limit of {}: raise that with `--memory-limit`",
            enforced().limit
        ),
        Stop::Crashed(Some(status)) => format!("{subject} ended its process, with {status}"),
        Stop::Crashed(None) => format!("{subject} ended its process"),
    }
}

fn give_up() {
    let arguments = env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned());
    let line = arguments.fold("goedel".to_owned(), |line, argument| format!("{line} {argument}"));
    let task = enforced().task.take().map(|task| format!(", while {task},")).unwrap_or_default();
    let subject = format!("`{}`{task}", abridged(&line, MAX_ECHO));
    let status = Failure::input(explain(&subject, &Stop::OutOfMemory)).report();
    process::exit(status.code().into());
}

fn enforced() -> MutexGuard<'static, Enforced> {
    ENFORCED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `500M`, `1.5GiB` or `2 GB`. Each unit is 1024 of the last, and a bare number is of mebibytes.
impl FromStr for Limit {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = text.trim_end_matches(char::is_alphabetic);
        let shift = match text[number.len()..].to_ascii_uppercase().as_str() {
            "K" | "KB" | "KIB" => Some(10),
            "M" | "MB" | "MIB" | "" => Some(20),
            "G" | "GB" | "GIB" => Some(30),
            "T" | "TB" | "TIB" => Some(40),
            _ => None,
        };
        let count = number.trim().parse::<f64>().ok();
        let bytes = count.zip(shift).map(|(count, shift)| (count * 2_f64.powi(shift)) as u64);
        let wanted = || format!("expected a size of at least {LEAST}, such as 500M or 8G");
        bytes.filter(|&bytes| bytes >= LEAST.0).map(Self).ok_or_else(wanted)
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 >> 20 {
            mebibytes if mebibytes % 1024 == 0 => write!(f, "{} GiB", mebibytes / 1024),
            mebibytes => write!(f, "{mebibytes} MiB"),
        }
    }
}
