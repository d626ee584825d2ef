//! Telling whether two paths or streams lead to one file.

use std::ffi::{OsStr, OsString};
use std::fs::{self, Metadata};
use std::io;
use std::path::Path;

use super::system::{self, FileId};

/// A file or a pipe, however it is reached.
///
/// A terminal, any other character device and a socket have none, since what is written to them
/// spoils nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Identity(Place);

#[derive(Clone, PartialEq, Eq)]
enum Place {
    Existing(FileId),
    /// A folder, and a name that it does not have yet.
    New(FileId, OsString),
}

impl Identity {
    /// That of what `path` leads to, if that exists.
    pub fn at(path: &Path) -> Option<Self> {
        Self::existing(path, &fs::metadata(path).ok()?)
    }

    /// That of what standard input reads.
    pub fn of_stdin() -> Option<Self> {
        Self::existing(Path::new("/dev/stdin"), &system::behind(io::stdin())?)
    }

    /// That of what standard output writes.
    pub fn of_stdout() -> Option<Self> {
        Self::existing(Path::new("/dev/stdout"), &system::behind(io::stdout())?)
    }

    /// That of what standard error writes.
    pub fn of_stderr() -> Option<Self> {
        Self::existing(Path::new("/dev/stderr"), &system::behind(io::stderr())?)
    }

    pub(super) fn existing(path: &Path, found: &Metadata) -> Option<Self> {
        system::has_contents(found).then(|| Self(Place::Existing(system::id(path, found))))
    }

    /// That of the file that `folder` is to have under this name.
    pub(super) fn future(folder: &Path, name: &OsStr) -> io::Result<Self> {
        Ok(Self(Place::New(system::id(folder, &fs::metadata(folder)?), name.to_owned())))
    }
}
