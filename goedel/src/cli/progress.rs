//! The display of progress. It goes to standard error, and only if that is a terminal.

use std::fmt;
use std::io::{self, Write};
use std::time::Duration;

use hf_core::proof::Theorem;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressState, ProgressStyle};

use crate::cli::memory;
use crate::report::replayed_lines;

const PROVING: &str = "{spinner} {pos}/{len} {elapsed} {msg}{replayed}";
const WORKING: &str = "{spinner} {elapsed} {msg}";
const WRITING: &str = "{spinner} {elapsed} certificate: {bytes} written";

/// It is cleared when it is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn start(theorems: &[&Theorem]) -> Self {
        Self::resume(theorems, 0, Duration::ZERO)
    }

    /// As it is when `done` of the theorems have taken the time `elapsed`.
    pub fn resume(theorems: &[&Theorem], done: usize, elapsed: Duration) -> Self {
        let replayed = |_: &ProgressState, out: &mut dyn fmt::Write| {
            if let lines @ 1.. = replayed_lines() {
                let _ = write!(out, ", {lines} lines replayed inside PfP");
            }
        };
        let bar = ProgressBar::new(theorems.len() as u64)
            .with_style(style(PROVING).with_key("replayed", replayed))
            .with_position(done as u64)
            .with_elapsed(elapsed)
            .with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
        }
        Self(bar)
    }

    /// Runs `work`, and shows that it is for this theorem.
    pub fn during<T>(&self, theorem: &Theorem, work: impl FnOnce() -> T) -> T {
        memory::working_on(format!("proving `{}`", theorem.name()));
        self.0.set_message(theorem.name());
        let result = work();
        self.0.inc(1);
        memory::done();
        result
    }

    /// Shows what is being done, now that the theorems are proved.
    pub fn stage(&self, work: &'static str) {
        memory::working_on(work.to_owned());
        self.0.set_style(style(WORKING));
        self.0.set_message(work);
    }

    /// From now on, shows how many bytes have gone to `out`.
    pub fn writing(&self, out: impl io::Write) -> impl io::Write {
        memory::working_on("writing the proofs".to_owned());
        self.0.set_position(0);
        self.0.set_style(style(WRITING));
        self.0.force_draw();
        self.0.wrap_write(out)
    }
}

/// Clears the display of a process that was ended before it could.
pub fn wipe() {
    if !ProgressDrawTarget::stderr().is_hidden() {
        let _ = write!(io::stderr(), "\r\x1b[2K");
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
}
