//! What the operating system can say about a file. Only Unix shows its links and owner.

use std::fs::{self, Metadata};
use std::io::{self, ErrorKind};
use std::path::Path;

pub(super) use specific::*;

#[cfg(target_os = "linux")]
pub(super) use super::linux::{attributes, duplicate};

/// Only Linux shows a file's extended attributes.
#[cfg(not(target_os = "linux"))]
pub(super) fn attributes(_: &fs::File) -> io::Result<Vec<()>> {
    Ok(Vec::new())
}

/// Only Linux needs more than a descriptor's path to share its position.
#[cfg(not(target_os = "linux"))]
pub(super) fn duplicate(_: i32) -> Option<fs::File> {
    None
}

/// What `path` leads to, if that exists.
pub(super) fn metadata(path: &Path) -> io::Result<Option<Metadata>> {
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        found => found.map(Some),
    }
}

/// Who has a descriptor open.
pub(super) enum Owner {
    ThisProcess,
    Another,
}

/// Whose open descriptors the entries of this canonical folder are, if that is what they are.
pub(super) fn descriptors_in(folder: &Path) -> Option<Owner> {
    if folder == Path::new("/dev/fd") {
        return Some(Owner::ThisProcess);
    }
    (folder.starts_with("/proc") && folder.ends_with("fd")).then(|| {
        let is_own = fs::canonicalize("/proc/self").is_ok_and(|own| folder.starts_with(own));
        if is_own { Owner::ThisProcess } else { Owner::Another }
    })
}

#[cfg(unix)]
mod specific {
    use std::fs::{File, Metadata, OpenOptions};
    use std::io::{self, ErrorKind};
    use std::os::fd::AsFd;
    use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt, fchown};
    use std::path::Path;

    /// The device and the inode.
    pub type FileId = (u64, u64);

    pub fn id(_: &Path, file: &Metadata) -> FileId {
        (file.dev(), file.ino())
    }

    pub fn is_pipe(file: &Metadata) -> bool {
        file.file_type().is_fifo()
    }

    pub fn has_contents(file: &Metadata) -> bool {
        !file.file_type().is_char_device() && !file.file_type().is_socket()
    }

    /// What an open stream leads to.
    pub fn behind(stream: impl AsFd) -> Option<Metadata> {
        File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()
    }

    pub fn has_other_names(file: &Metadata) -> bool {
        file.nlink() > 1
    }

    pub fn keep_private(options: &mut OpenOptions) {
        options.mode(0o600);
    }

    pub fn copy_owner(from: &Metadata, to: &File) -> io::Result<()> {
        let now = to.metadata()?;
        if (now.uid(), now.gid()) == (from.uid(), from.gid()) {
            return Ok(());
        }
        fchown(to, Some(from.uid()), Some(from.gid()))
    }

    /// Makes a renaming in `folder` durable, unless the folder may not be read or its file system
    /// has no such call.
    pub fn sync_folder(folder: &Path) -> io::Result<()> {
        use ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
        match File::open(folder).and_then(|folder| folder.sync_all()) {
            Err(e) if matches!(e.kind(), PermissionDenied | InvalidInput | Unsupported) => Ok(()),
            result => result,
        }
    }
}

#[cfg(not(unix))]
mod specific {
    use std::fs::{self, File, Metadata, OpenOptions};
    use std::io;
    use std::path::{Path, PathBuf};

    /// The canonical path.
    pub type FileId = PathBuf;

    pub fn id(path: &Path, _: &Metadata) -> FileId {
        fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
    }

    pub fn is_pipe(_: &Metadata) -> bool {
        false
    }

    pub fn has_contents(file: &Metadata) -> bool {
        file.is_file()
    }

    pub fn behind<S>(_: S) -> Option<Metadata> {
        None
    }

    pub fn has_other_names(_: &Metadata) -> bool {
        false
    }

    pub fn keep_private(_: &mut OpenOptions) {}

    pub fn copy_owner(_: &Metadata, _: &File) -> io::Result<()> {
        Ok(())
    }

    pub fn sync_folder(_: &Path) -> io::Result<()> {
        Ok(())
    }
}
