//! Doing jobs in a process that can be ended and started again.
//!
//! Nodes are never freed, and some steps cannot be interrupted, so only the end of a process gives
//! back memory and stops work. A worker is this program, started again with the same arguments. It
//! builds the same state as its parent, and [serves](Server) the [`Job`]s that a [`Worker`] sends.
//! It writes to its parent's standard output and error.
//!
//! Only a job that a new process cannot finish has failed. Any other that is cut short is done again
//! in a new one. So a process may end whenever it has grown too large, or has a step running late.
//!
//! Nothing here knows what the jobs are.

mod deadline;
#[cfg_attr(unix, path = "link.rs")]
#[cfg_attr(not(unix), path = "no_link.rs")]
mod link;
mod message;
mod process;
mod server;
mod watch;

use std::process::ExitStatus;
use std::slice;
use std::sync::OnceLock;

pub use deadline::within;
pub use link::is_worker;
pub use message::Message;
pub(crate) use message::message;
pub use server::{Leftovers, Server, commit};
pub use watch::{Watch, resident};

use process::Process;

static FINGERPRINT: OnceLock<Option<u64>> = OnceLock::new();

/// Says that the state is built from files with this fingerprint. A worker that has read others is
/// not used, and with `None`, for a pipe, none is started.
pub fn depend_on(fingerprint: Option<u64>) {
    FINGERPRINT.get_or_init(|| fingerprint);
}

fn fingerprint() -> Option<u64> {
    FINGERPRINT.get().copied().unwrap_or(Some(0))
}

/// A request, for a worker whose state is an `S`.
pub trait Job<S>: Message {
    type Reply: Message;

    /// Does the work. It may be cut short and begun again, until it calls [`commit`].
    fn run(&self, state: &S) -> Self::Reply;
}

/// Why a job has no reply.
pub enum Stop {
    OutOfMemory,
    /// The process ended in some other way, which is this if the system can say.
    Crashed(Option<ExitStatus>),
}

/// Where jobs are done. To drop it is to cancel them.
pub struct Worker<'a, S> {
    state: &'a S,
    /// The process that did the last job, if it lives.
    process: Option<Process>,
    may_start: bool,
}

impl<'a, S> Worker<'a, S> {
    /// Does its jobs in other processes, or in this one if no other can be started.
    pub fn apart(state: &'a S) -> Self {
        Self { state, process: None, may_start: true }
    }

    /// Does its jobs in this process, which costs nothing and protects nothing.
    pub fn here(state: &'a S) -> Self {
        Self { state, process: None, may_start: false }
    }

    /// This process's own copy of the state.
    pub fn state(&self) -> &'a S {
        self.state
    }

    pub fn run<J: Job<S>>(&mut self, job: &J) -> Result<J::Reply, Stop> {
        let mut outcome = Err(Stop::Crashed(None));
        self.run_all(slice::from_ref(job), |_, result| {
            outcome = result;
            true
        });
        outcome
    }

    /// Does the jobs in order, while `receive` returns true. The process runs ahead of `receive`,
    /// but never past a [`Stop`].
    pub fn run_all<J: Job<S>>(
        &mut self,
        mut jobs: &[J],
        mut receive: impl FnMut(&J, Result<J::Reply, Stop>) -> bool,
    ) {
        let mut are_sent = false;
        while let [job, later @ ..] = jobs {
            let result = match self.take_process() {
                None => Ok(job.run(self.state)),
                Some(mut process) => {
                    if !are_sent {
                        process.send(jobs);
                    }
                    let reply = process.receive(jobs.len());
                    are_sent = reply.is_some();
                    match reply {
                        Some(reply) => {
                            self.process = Some(process);
                            Ok(reply)
                        }
                        None if process.is_new() => Err(process.cause_of_death()),
                        None => continue,
                    }
                }
            };
            if !receive(job, result) {
                self.process = None;
                return;
            }
            jobs = later;
        }
    }

    fn take_process(&mut self) -> Option<Process> {
        let process = self.process.take().or_else(|| self.may_start.then(Process::start)?.ok());
        self.may_start = process.is_some();
        process
    }
}
