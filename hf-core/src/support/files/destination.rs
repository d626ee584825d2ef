//! What a path turns out to name.

use std::ffi::OsStr;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, IsTerminal, Seek, SeekFrom, Write};
use std::path::{self, Path, PathBuf};

use super::draft::Draft;
use super::identity::Identity;
use super::system::{self, Owner};

/// As many symbolic links as Linux follows.
const MAX_LINKS: usize = 40;

/// A place that could be written to when it was looked at.
pub struct Destination {
    kind: Kind,
    identity: Option<Identity>,
    is_terminal: bool,
}

enum Kind {
    Stdout,
    Stderr,
    /// Another descriptor of this process that has a file behind it, by number and by path.
    Descriptor(i32, PathBuf),
    /// A pipe, a device, or what another process has open. It is written to, and not replaced.
    Stream(PathBuf),
    /// A file, which need not exist, by a path with no symbolic link in it.
    File(PathBuf),
}

impl Destination {
    /// Standard output.
    pub fn stdout() -> Self {
        let is_terminal = io::stdout().is_terminal();
        Self { kind: Kind::Stdout, identity: Identity::of_stdout(), is_terminal }
    }

    /// What `path` leads to, or why that cannot be written. This leaves nothing changed.
    pub fn new(path: &Path) -> io::Result<Self> {
        let found = system::metadata(path)?;
        if found.as_ref().is_some_and(Metadata::is_dir) {
            return Err(ErrorKind::IsADirectory.into());
        }
        let kind = match Kind::of(path)? {
            Kind::File(path) if found.as_ref().is_some_and(|f| !f.is_file()) => Kind::Stream(path),
            kind => kind,
        };
        let is_terminal = match &kind {
            Kind::Stdout => io::stdout().is_terminal(),
            Kind::Stderr => io::stderr().is_terminal(),
            // To write nothing fails if the descriptor is open only for reading.
            Kind::Descriptor(number, path) => {
                open_descriptor(*number, path)?.write(&[]).map(|_| false)?
            }
            // To open and close a pipe would wait for its reader, and then end the reader's input.
            Kind::Stream(_) if found.as_ref().is_some_and(system::is_pipe) => false,
            Kind::Stream(path) => open_stream(path)?.is_terminal(),
            Kind::File(path) => Draft::of(path).map(|_| false)?,
        };
        let identity = match (&found, &kind) {
            (Some(found), _) => Identity::existing(path, found),
            (None, Kind::File(path)) => {
                let (folder, name) = split(path)?;
                Some(Identity::future(folder, name)?)
            }
            (None, _) => None,
        };
        Ok(Self { kind, identity, is_terminal })
    }

    /// Whether writing to one would spoil what was written to the other.
    pub fn clashes_with(&self, other: &Self) -> bool {
        matches!((&self.kind, &other.kind), (Kind::Stdout, Kind::Stdout))
            || (self.identity.is_some() && self.identity == other.identity)
    }

    /// The file or pipe that it leads to.
    pub fn identity(&self) -> Option<&Identity> {
        self.identity.as_ref()
    }

    /// Whether writing to it discards what it had.
    pub fn is_replaced(&self) -> bool {
        matches!(self.kind, Kind::File(_))
    }

    /// Whether a person is looking at it.
    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Has `fill` write the contents. A stream gets them at once, and a file when the draft that
    /// this returns is [committed](super::commit).
    pub fn write<E: From<io::Error>>(
        &self,
        fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<Option<Draft>, E> {
        let mut stream: Box<dyn Write> = match &self.kind {
            Kind::Stdout => Box::new(io::stdout()),
            Kind::Stderr => Box::new(io::stderr()),
            Kind::Descriptor(number, path) => Box::new(open_descriptor(*number, path)?),
            Kind::Stream(path) => Box::new(open_stream(path)?),
            Kind::File(path) => return Draft::of(path)?.filled(fill).map(Some),
        };
        fill(&mut stream)?;
        stream.flush()?;
        Ok(None)
    }
}

impl Kind {
    /// Follows links one at a time, since the last may dangle, and one that stands for an open
    /// descriptor must not be followed to the file behind it.
    fn of(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
        for _ in 0..=MAX_LINKS {
            let (folder, name) = split(&path)?;
            let folder = fs::canonicalize(folder)?;
            let place = folder.join(name);
            if let Some(owner) = system::descriptors_in(&folder) {
                let number = name.to_str().and_then(|name| name.parse().ok());
                return Ok(match (owner, number) {
                    (Owner::ThisProcess, Some(1)) => Self::Stdout,
                    (Owner::ThisProcess, Some(2)) => Self::Stderr,
                    (Owner::ThisProcess, Some(n)) if place.is_file() => Self::Descriptor(n, place),
                    _ => Self::Stream(place),
                });
            }
            if !place.is_symlink() {
                return Ok(Self::File(place));
            }
            path = folder.join(fs::read_link(place)?);
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }
}

/// The folder, and the name in it.
fn split(path: &Path) -> io::Result<(&Path, &OsStr)> {
    // `Path` ignores a final `/` or `/.`, which the system takes to mean a folder.
    let text = path.to_string_lossy();
    let name = path
        .file_name()
        .filter(|_| !text.strip_suffix('.').unwrap_or(&text).ends_with(path::is_separator))
        .ok_or_else(|| io::Error::new(ErrorKind::InvalidInput, "not the name of a file"))?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    Ok((folder.unwrap_or(Path::new(".")), name))
}

/// A file behind a descriptor keeps what it has.
fn open_stream(path: &Path) -> io::Result<File> {
    File::options().write(true).append(path.is_file()).open(path)
}

/// Whatever is written to the descriptor later follows what is written to this.
fn open_descriptor(number: i32, path: &Path) -> io::Result<File> {
    let mut file = system::duplicate(number).map_or_else(|| open_stream(path), Ok)?;
    file.seek(SeekFrom::End(0))?;
    Ok(file)
}
