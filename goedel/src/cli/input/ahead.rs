//! Reading a pipe on a thread of its own.
//!
//! A program may write all its formulas before it reads any answer. If the command stopped reading
//! while its output was full, each would wait for the other. The thread also lets a wait be timed.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

/// About the most bytes that are read before they are wanted.
const MAX_AHEAD: usize = 16 << 20;

pub struct ReadAhead {
    shared: Arc<Shared>,
    patience: Duration,
}

#[derive(Default)]
struct Shared {
    queue: Mutex<Queue>,
    changed: Condvar,
}

#[derive(Default)]
struct Queue {
    bytes: VecDeque<u8>,
    /// How the input ended, if it has.
    end: Option<io::Result<()>>,
}

impl ReadAhead {
    /// Reads what `open` gives. A read that waits longer than `patience` is `TimedOut`.
    pub fn start<R: Read>(
        open: impl FnOnce() -> io::Result<R> + Send + 'static,
        patience: Option<Duration>,
    ) -> io::Result<Self> {
        let shared = Arc::<Shared>::default();
        let filled = Arc::clone(&shared);
        thread::Builder::new().spawn(move || {
            let end = open().and_then(|mut source| io::copy(&mut source, &mut &*filled));
            filled.queue().end = Some(end.map(drop));
            filled.changed.notify_all();
        })?;
        Ok(Self { shared, patience: patience.unwrap_or(Duration::MAX) })
    }
}

impl Shared {
    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl io::Write for &Shared {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let room = self.changed.wait_while(self.queue(), |queue| queue.bytes.len() >= MAX_AHEAD);
        room.unwrap_or_else(PoisonError::into_inner).bytes.extend(bytes);
        self.changed.notify_all();
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Read for ReadAhead {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Self { shared, patience } = self;
        let is_idle = |queue: &mut Queue| queue.bytes.is_empty() && queue.end.is_none();
        let news = shared.changed.wait_timeout_while(shared.queue(), *patience, is_idle);
        let (mut queue, wait) = news.unwrap_or_else(PoisonError::into_inner);
        if wait.timed_out() {
            return Err(io::Error::new(ErrorKind::TimedOut, "it did not end within `--timeout`"));
        }
        if queue.bytes.is_empty() {
            return queue.end.replace(Ok(())).transpose().map(|_| 0);
        }
        shared.changed.notify_all();
        queue.bytes.read(buffer)
    }
}
