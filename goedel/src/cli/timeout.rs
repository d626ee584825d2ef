//! The `--timeout` option.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::time::{Duration, Instant};

use crate::cli::failure::{Failure, Outcome};
use crate::cli::worker;

const DEFAULT: Duration = Duration::from_secs(10);
const MAX_SECONDS: f64 = 1e6;

/// How long work may take to notice that its time is up.
const GRACE: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, Default, clap::Args)]
pub struct Timeout {
    /// Give up on a formula after this long, with the time to read it [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

/// The time that is left for a formula, or `None` once some work has overrun.
#[derive(Clone, Copy)]
pub struct Allowance(Option<Duration>);

impl Timeout {
    /// The whole time for one formula.
    pub fn allowance(self) -> Allowance {
        Allowance(Some(self.timeout.unwrap_or(DEFAULT)))
    }

    /// How long to wait for the input at `path`. Nobody meant the default to hurry the program that
    /// writes it, or any limit to hurry a person who types it.
    pub fn patience(self, path: &Path) -> Option<Duration> {
        self.timeout.filter(|_| !(path == "-" && io::stdin().is_terminal()))
    }
}

impl Allowance {
    /// The result of `work`, which is told its deadline, or `None` if it overruns. The time that it
    /// takes is spent.
    pub fn run<T: Send + 'static>(
        &mut self,
        work: impl FnOnce(Instant) -> Outcome<T> + Send + 'static,
    ) -> Outcome<Option<T>> {
        let Some(left) = self.0.take() else { return Ok(None) };
        let deadline = Instant::now() + left;
        let result = worker::within(left + GRACE, move || work(deadline))
            .map_err(|error| Failure::input(format!("cannot start a thread: {error}")))?;
        self.0 = result.is_some().then(|| deadline.saturating_duration_since(Instant::now()));
        result.transpose()
    }

    /// Whether some work has overrun, so that no more is begun.
    pub fn is_spent(self) -> bool {
        self.0.is_none()
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&s: &f64| s > 0.0 && s <= MAX_SECONDS);
    let wanted = || format!("expected a number of seconds above 0 and at most {MAX_SECONDS}");
    seconds.map(Duration::from_secs_f64).ok_or_else(wanted)
}
