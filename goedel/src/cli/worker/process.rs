//! A worker's process, as its parent sees it.

use std::any::type_name;
use std::io::{self, BufReader, Read};
use std::process::{Child, ExitStatus};
use std::thread;
use std::time::Duration;

use super::link::{self, Channel};
use super::message::{self, Message};
use super::{Stop, fingerprint, server};

/// While more replies than this are due, they are left to gather for this long.
const MANY: usize = 100;
const NAP: Duration = Duration::from_micros(500);

/// It is killed when it is dropped.
pub struct Process {
    child: Child,
    channel: BufReader<Channel>,
    has_replied: bool,
}

impl Process {
    /// Starts one, and waits until it is ready for jobs.
    pub fn start() -> io::Result<Self> {
        let own = fingerprint().ok_or(io::ErrorKind::Unsupported)?;
        let (child, channel) = link::spawn()?;
        let process = Self { child, channel: BufReader::new(channel), has_replied: false };
        let is_alike = link::wait_until_ready(process.channel.get_ref())? == own;
        if is_alike { Ok(process) } else { Err(io::ErrorKind::InvalidData.into()) }
    }

    /// If it has ended, [`receive`](Self::receive) will say so.
    pub fn send<J: Message>(&mut self, jobs: &[J]) {
        if message::send(self.channel.get_mut(), &(type_name::<J>(), jobs)).is_err() {
            let _ = self.child.kill();
        }
    }

    /// The next of the replies that are `due`, or `None` if it has ended.
    pub fn receive<R: Message>(&mut self, due: usize) -> Option<R> {
        // To wake this process for each reply would cost more than a small job does.
        if due > MANY && self.channel.buffer().is_empty() {
            thread::sleep(NAP);
        }
        // A reply may have no bytes, so each begins with one.
        self.channel.read_exact(&mut [0]).ok()?;
        let reply = R::deserialize_reader(&mut self.channel).ok()?;
        self.has_replied = true;
        Some(reply)
    }

    /// Whether no earlier job has left anything in it.
    pub fn is_new(&self) -> bool {
        !self.has_replied
    }

    pub fn cause_of_death(mut self) -> Stop {
        match self.child.wait().ok() {
            Some(status) if is_out_of_memory(status) => Stop::OutOfMemory,
            status => Stop::Crashed(status),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both fail only if it is gone already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn is_out_of_memory(status: ExitStatus) -> bool {
    status.code() == Some(server::OUT_OF_MEMORY)
}
