//! A worker is joined to its parent by Unix sockets. Other systems have none, so their jobs are done
//! in the one process.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::process::Child;

pub type Channel = File;

pub fn spawn() -> io::Result<(Child, Channel)> {
    Err(ErrorKind::Unsupported.into())
}

pub fn wait_until_ready(_: &Channel) -> io::Result<u64> {
    Err(ErrorKind::Unsupported.into())
}

pub fn is_worker() -> bool {
    false
}

pub fn join(_: u64) -> io::Result<Channel> {
    Err(ErrorKind::Unsupported.into())
}

pub fn parent() -> u32 {
    0
}
