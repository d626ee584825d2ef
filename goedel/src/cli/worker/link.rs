//! Starting a worker, and joining it to its parent.
//!
//! A user's `main` runs again in the worker, before the command does. What it prints must not be
//! seen twice, so the worker starts with no output. Its standard input is a socket with one message,
//! which carries the parent's two streams and a channel for jobs.
//!
//! A `main` that reads standard input would not build what its parent built. It uses up that
//! message, which closes the channel, and so the parent learns that it can have no worker.

use std::env;
use std::io::{self, ErrorKind, IoSlice, IoSliceMut, Read, Write};
use std::mem::MaybeUninit;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, parent_id};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use rustix::net::{
    RecvAncillaryBuffer, RecvAncillaryMessage, RecvFlags, SendAncillaryBuffer,
    SendAncillaryMessage, SendFlags, recvmsg, sendmsg,
};
use rustix::stdio::{dup2_stderr, dup2_stdout};

pub type Channel = UnixStream;

/// What a worker has after its name. Its own children would inherit a variable, but not this.
const MARK: &str = " (worker)";

/// How long a user's `main` may take to reach the command. It may wait for what its parent holds.
const PATIENCE: Duration = Duration::from_secs(10);

/// The room that a message needs for the three descriptors.
const SPACE: usize = rustix::cmsg_space!(ScmRights(3));

pub fn spawn() -> io::Result<(Child, Channel)> {
    let (channel, far_end) = UnixStream::pair()?;
    let (sender, input) = UnixStream::pair()?;
    send(&sender, [io::stdout().as_fd(), io::stderr().as_fd(), far_end.as_fd()])?;

    let mut arguments = env::args_os();
    let mut name = arguments.next().unwrap_or_default();
    name.push(MARK);
    let mut command = Command::new(this_program()?);
    command.arg0(name).args(arguments);
    command.stdin(OwnedFd::from(input)).stdout(Stdio::null()).stderr(Stdio::null());
    Ok((command.spawn()?, channel))
}

/// Gives the fingerprint that the worker has joined with.
pub fn wait_until_ready(mut channel: &Channel) -> io::Result<u64> {
    let mut fingerprint = [0; 8];
    channel.set_read_timeout(Some(PATIENCE))?;
    channel.read_exact(&mut fingerprint)?;
    channel.set_read_timeout(None).map(|()| u64::from_le_bytes(fingerprint))
}

/// Whether this process was started to be a worker.
pub fn is_worker() -> bool {
    env::args_os().next().is_some_and(|name| name.as_encoded_bytes().ends_with(MARK.as_bytes()))
}

/// Takes over the parent's streams, and tells it that this worker is ready.
pub fn join(fingerprint: u64) -> io::Result<Channel> {
    let [stdout, stderr, channel] = receive(io::stdin())?;
    io::stdout().flush()?;
    dup2_stdout(stdout)?;
    dup2_stderr(stderr)?;
    // Unlike what was received, a clone is not inherited by a program that a job runs.
    let mut channel = Channel::from(channel.try_clone()?);
    channel.write_all(&fingerprint.to_le_bytes())?;
    Ok(channel)
}

/// A number that changes when the parent ends.
pub fn parent() -> u32 {
    parent_id()
}

/// Linux can start the very file that is running, even if a new build has taken its name.
fn this_program() -> io::Result<PathBuf> {
    let running = PathBuf::from("/proc/self/exe");
    if running.exists() { Ok(running) } else { env::current_exe() }
}

fn send(socket: &UnixStream, descriptors: [BorrowedFd<'_>; 3]) -> io::Result<()> {
    let mut space = [MaybeUninit::uninit(); SPACE];
    let mut attached = SendAncillaryBuffer::new(&mut space);
    attached.push(SendAncillaryMessage::ScmRights(&descriptors));
    sendmsg(socket, &[IoSlice::new(b"\n")], &mut attached, SendFlags::empty())?;
    Ok(())
}

fn receive(socket: impl AsFd) -> io::Result<[OwnedFd; 3]> {
    let mut space = [MaybeUninit::uninit(); SPACE];
    let mut attached = RecvAncillaryBuffer::new(&mut space);
    recvmsg(socket, &mut [IoSliceMut::new(&mut [0])], &mut attached, RecvFlags::empty())?;
    let descriptors = match attached.drain().next() {
        Some(RecvAncillaryMessage::ScmRights(descriptors)) => Vec::from_iter(descriptors),
        _ => Vec::new(),
    };
    descriptors.try_into().map_err(|_| ErrorKind::NotConnected.into())
}
