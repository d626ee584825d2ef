//! Giving up on a step that cannot be interrupted.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;
use std::{io, thread};

static HAS_BEEN_MISSED: AtomicBool = AtomicBool::new(false);

/// The way to a thread that does steps.
type Helper = Sender<Box<dyn FnOnce() + Send>>;

thread_local! {
    /// The one that did the last step, if it was in time. To start one takes longer than most steps.
    static IDLE: Cell<Option<Helper>> = const { Cell::new(None) };
}

/// The result of `step`, or `None` if it takes longer than `time`.
///
/// A step that is late is stopped by the end of its process. A worker ends as soon as it has replied
/// to the job in hand, and any other process should have little left to do.
pub fn within<T: Send + 'static>(
    time: Duration,
    step: impl FnOnce() -> T + Send + 'static,
) -> io::Result<Option<T>> {
    let helper = IDLE.take().map_or_else(start_helper, Ok)?;
    let (sender, receiver) = mpsc::sync_channel(1);
    let job = move || drop(sender.send(panic::catch_unwind(AssertUnwindSafe(step))));
    helper.send(Box::new(job)).map_err(|_| io::ErrorKind::BrokenPipe)?;
    let Ok(result) = receiver.recv_timeout(time) else {
        HAS_BEEN_MISSED.store(true, Ordering::Relaxed);
        return Ok(None);
    };
    IDLE.set(Some(helper));
    Ok(Some(result.unwrap_or_else(|payload| panic::resume_unwind(payload))))
}

fn start_helper() -> io::Result<Helper> {
    let (helper, steps): (Helper, _) = mpsc::channel();
    thread::Builder::new().spawn(move || steps.into_iter().for_each(|step| step()))?;
    Ok(helper)
}

pub(super) fn has_been_missed() -> bool {
    HAS_BEEN_MISSED.load(Ordering::Relaxed)
}
