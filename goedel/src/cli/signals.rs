//! Leaving no unfinished file behind when a signal ends the command.

use std::process::{self, Command, Stdio};
use std::{fs, io, thread};

use hf_core::support::files;
use once_cell::sync::OnceCell;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

const FATAL: [i32; 5] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ];

/// A shell reports death by a signal as this plus its number.
const SIGNALLED: i32 = 128;

/// From now on, these signals remove the drafts before they end the process as they would have. One
/// that the caller meant to do nothing, as `nohup` does, still does nothing.
pub fn remove_drafts_on_signal() -> io::Result<()> {
    static WATCHING: OnceCell<()> = OnceCell::new();
    WATCHING.get_or_try_init(start_watching).copied()
}

fn start_watching() -> io::Result<()> {
    let heeded = heeded_by_proc().or_else(heeded_by_shell);
    // With nobody to ask, the one that `nohup` ignores is left alone.
    let heeded = heeded.unwrap_or_else(|| FATAL.into_iter().filter(|&s| s != SIGHUP).collect());
    let mut signals = Signals::new(heeded)?;
    let watch = move || {
        if let Some(signal) = signals.forever().next() {
            files::abandon(|| {
                let _ = emulate_default_handler(signal);
                process::exit(SIGNALLED + signal)
            });
        }
    };
    thread::Builder::new().spawn(watch).map(drop)
}

/// The fatal signals that are not ignored.
fn heeded_by_proc() -> Option<Vec<i32>> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    let ignored = u128::from_str_radix(mask.trim(), 16).ok()?;
    Some(FATAL.into_iter().filter(|signal| (ignored >> (signal - 1)) & 1 == 0).collect())
}

/// The same, where there is no `/proc`. Safe Rust cannot ask the system. But a shell inherits the
/// signals that are ignored, and POSIX lets it trap only the others.
fn heeded_by_shell() -> Option<Vec<i32>> {
    let probe = |signal| format!("trap 'echo {signal}' {signal}; kill -{signal} $$; ");
    let script = FATAL.map(probe).concat() + "exit 0";
    let mut shell = Command::new("/bin/sh");
    let output = shell.args(["-c", &script]).env_clear().stdin(Stdio::null()).output().ok()?;
    let trapped = String::from_utf8(output.stdout).ok().filter(|_| output.status.success())?;
    trapped.lines().map(|signal| signal.parse().ok()).collect()
}
