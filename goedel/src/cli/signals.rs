//! Leaving no unfinished file behind when a signal ends the command.

use std::{fs, io, process, thread};

use hf_core::support::files;
use once_cell::sync::OnceCell;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

/// A shell reports death by a signal as this plus its number.
const SIGNALLED: i32 = 128;

/// From now on, these signals remove the drafts before they end the process as they would have.
pub fn remove_drafts_on_signal() -> io::Result<()> {
    static WATCHING: OnceCell<()> = OnceCell::new();
    WATCHING.get_or_try_init(start_watching).copied()
}

fn start_watching() -> io::Result<()> {
    let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ].into_iter().filter(|&s| !is_ignored(s));
    let mut signals = Signals::new(fatal)?;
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

/// Whether the caller meant this signal to do nothing, as `nohup` does. Only `/proc` says so, and
/// without it the one that `nohup` ignores is left alone.
fn is_ignored(signal: i32) -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    mask.map_or(signal == SIGHUP, |mask| (mask >> (signal - 1)) & 1 == 1)
}
