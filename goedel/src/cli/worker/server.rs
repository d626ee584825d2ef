//! A worker's own side: it does jobs until it has too much memory, or no parent.

use std::any::type_name;
use std::io::{self, BufReader, ErrorKind, Write};
use std::process;
use std::sync::{Mutex, MutexGuard, PoisonError};

use borsh::BorshDeserialize;

use super::link::{self, Channel};
use super::watch::{Watch, resident};
use super::{Job, deadline, fingerprint, message};

/// The exit status of a worker that passed its ceiling.
pub(super) const OUT_OF_MEMORY: i32 = 99;

/// The bytes that jobs may leave behind, however small they are. With much less, the time would go
/// in deriving again the lemmas that they share.
const SLACK: u64 = 24 << 20;

/// In bytes. The process is ended only under this lock.
struct Memory {
    limit: u64,
    /// What it may have just now.
    ceiling: u64,
    peak: u64,
}

static MEMORY: Mutex<Memory> = Mutex::new(Memory { limit: u64::MAX, ceiling: u64::MAX, peak: 0 });

/// What becomes of the memory that finished jobs leave behind.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leftovers {
    /// Later jobs need it, so the worker may grow to its limit.
    Kept,
    /// The worker ends when it is well beyond what its first job needed, with the lemmas that that
    /// derived. The job that took it there is the first of the next, and so sets the next measure.
    Shed,
}

/// The jobs that a worker knows how to do with an `S`.
pub struct Server<S> {
    handlers: Vec<(&'static str, Handler<S>)>,
    state: S,
    leftovers: Leftovers,
}

type Handler<S> = fn(&S, &mut Session) -> io::Result<()>;

struct Session {
    channel: BufReader<Channel>,
    leftovers: Leftovers,
    /// The most memory that the first job needed, once it is done.
    first_need: Option<u64>,
}

/// Says that the job in hand is as good as done. It is then not cut short for what it has used, so
/// what it goes on to print is printed once.
pub fn commit() {
    let mut memory = memory();
    // A step that is running late may still be growing.
    memory.ceiling = memory.limit.saturating_add(SLACK);
}

impl<S> Server<S> {
    pub fn new(state: S, leftovers: Leftovers) -> Self {
        Self { handlers: Vec::new(), state, leftovers }
    }

    pub fn offer<J: Job<S>>(mut self) -> Self {
        self.handlers.push((type_name::<J>(), |state, session| session.run_batch::<S, J>(state)));
        self
    }

    /// Does the parent's jobs within `limit` bytes, and then ends the process.
    pub fn serve(self, limit: u64) -> ! {
        // The parent learns of any failure from the end of the channel.
        let _ = self.serve_until_error(limit);
        process::exit(0)
    }

    fn serve_until_error(&self, limit: u64) -> io::Result<()> {
        memory().limit = limit;
        let parent = link::parent();
        let _watch = Watch::start(move |resident| {
            let mut memory = memory();
            memory.peak = memory.peak.max(resident);
            if resident > memory.ceiling || link::parent() != parent {
                process::exit(OUT_OF_MEMORY);
            }
        })?;
        let channel = BufReader::new(link::join(fingerprint().unwrap_or_default())?);
        let mut session = Session { channel, leftovers: self.leftovers, first_need: None };
        loop {
            let kind = String::deserialize_reader(&mut session.channel)?;
            let handler = self.handlers.iter().find(|(name, _)| *name == kind);
            let (_, handle) = handler.ok_or(ErrorKind::Unsupported)?;
            handle(&self.state, &mut session)?;
        }
    }
}

impl Session {
    /// All the jobs are read first, so that neither side waits to write while the other does.
    fn run_batch<S, J: Job<S>>(&mut self, state: &S) -> io::Result<()> {
        for job in Vec::<J>::deserialize_reader(&mut self.channel)? {
            self.set_ceiling();
            let reply = job.run(state);
            commit();
            self.first_need.get_or_insert_with(|| resident().max(memory().peak));
            // If nobody reads it, the job's own writing has said so.
            let _ = io::stdout().flush();
            message::send(self.channel.get_mut(), &(0_u8, reply))?;
            if deadline::has_been_missed() {
                return Err(ErrorKind::TimedOut.into());
            }
        }
        Ok(())
    }

    fn set_ceiling(&self) {
        let mut memory = memory();
        memory.ceiling = match (self.leftovers, self.first_need) {
            (Leftovers::Shed, Some(need)) => memory.limit.min(need + SLACK.max(need / 4)),
            _ => memory.limit,
        };
    }
}

fn memory() -> MutexGuard<'static, Memory> {
    MEMORY.lock().unwrap_or_else(PoisonError::into_inner)
}
