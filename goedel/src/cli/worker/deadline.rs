//! Giving up on a step that cannot be interrupted.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{io, panic, thread};

static HAS_BEEN_MISSED: AtomicBool = AtomicBool::new(false);

/// The result of `step`, or `None` if it takes longer than `time`.
///
/// A step that is late is stopped by the end of its process. A worker ends as soon as it has replied
/// to the job in hand, and any other process should have little left to do.
pub fn within<T: Send + 'static>(
    time: Duration,
    step: impl FnOnce() -> T + Send + 'static,
) -> io::Result<Option<T>> {
    let (sender, receiver) = mpsc::channel();
    let thread = thread::Builder::new().spawn(move || drop(sender.send(step())))?;
    let result = receiver.recv_timeout(time);
    match result {
        Ok(_) => {}
        Err(RecvTimeoutError::Timeout) => HAS_BEEN_MISSED.store(true, Ordering::Relaxed),
        Err(RecvTimeoutError::Disconnected) => {
            thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload));
        }
    }
    Ok(result.ok())
}

pub(super) fn has_been_missed() -> bool {
    HAS_BEEN_MISSED.load(Ordering::Relaxed)
}
