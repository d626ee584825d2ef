//! Watching how much memory this process has.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;
use std::{io, thread};

/// A process can take some ten megabytes in this time.
const INTERVAL: Duration = Duration::from_millis(5);

/// A thread that watches until this is dropped.
pub struct Watch {
    _until_dropped: Sender<()>,
}

impl Watch {
    /// Tells `look` the [`resident`] bytes, again and again.
    pub fn start(mut look: impl FnMut(u64) + Send + 'static) -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            while receiver.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                look(resident());
            }
        })?;
        Ok(Self { _until_dropped: sender })
    }
}

/// The bytes of this process that are in physical memory, or 0 if the system does not say.
pub fn resident() -> u64 {
    memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem as u64)
}
