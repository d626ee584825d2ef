//! New contents for a file, kept apart from it until they are whole.
//!
//! A draft takes the file's place by being renamed, which is atomic. Where that cannot be done, or
//! would change anything but the contents, the draft is copied into the file.

use std::fs::{self, File};
use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::Mutex;

use super::system;
use crate::trusted::intern::lock;

/// The drafts that are on disk. Each is made, committed and removed under this lock.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// What is to replace a file. It is discarded unless it is [committed](commit).
pub struct Draft {
    target: PathBuf,
    contents: Contents,
}

enum Contents {
    /// A hidden file in the target's folder.
    Beside { file: File, name: Listed, may_be_renamed: bool },
    /// The folder takes no new file.
    InMemory(Vec<u8>),
}

/// A path in [`DRAFTS`], unless it has been renamed.
struct Listed(Option<PathBuf>);

impl Draft {
    /// An empty draft of `target`, whose path has a folder and no symbolic link.
    pub(super) fn of(target: &Path) -> io::Result<Self> {
        use ErrorKind::{PermissionDenied, ReadOnlyFilesystem};
        // Renaming asks only the folder's leave, so the file's is asked here, as a shell would.
        let old = system::metadata(target)?.map(|_| open(target)).transpose()?;
        let contents = match create_beside(target, old.is_some()) {
            Ok((name, file)) => {
                let may_be_renamed = old.is_none_or(|old| imitate(&old, &file).unwrap_or(false));
                Contents::Beside { file, name, may_be_renamed }
            }
            Err(e)
                if old.is_some() && matches!(e.kind(), PermissionDenied | ReadOnlyFilesystem) =>
            {
                Contents::InMemory(Vec::new())
            }
            Err(error) => return Err(error),
        };
        Ok(Self { target: target.to_owned(), contents })
    }

    pub(super) fn filled<E: From<io::Error>>(
        mut self,
        fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
    ) -> Result<Self, E> {
        match &mut self.contents {
            Contents::Beside { file, .. } => {
                fill(file)?;
                file.sync_all()?;
            }
            Contents::InMemory(bytes) => fill(bytes)?,
        }
        Ok(self)
    }

    fn take_place(&mut self, listed: &mut Vec<PathBuf>) -> io::Result<()> {
        let target = &self.target;
        match &mut self.contents {
            Contents::InMemory(bytes) => overwrite(target, Cursor::new(bytes)),
            Contents::Beside { file, may_be_renamed: false, .. } => overwrite(target, file),
            Contents::Beside { file, name, .. } => match name.rename(target, listed) {
                // The target is a mount point.
                Err(error) if error.kind() == ErrorKind::ResourceBusy => overwrite(target, file),
                result => result,
            },
        }
    }
}

impl Listed {
    fn rename(&mut self, target: &Path, listed: &mut Vec<PathBuf>) -> io::Result<()> {
        if let Some(path) = &self.0 {
            fs::rename(path, target)?;
            listed.retain(|other| other != path);
        }
        self.0 = None;
        target.parent().map_or(Ok(()), system::sync_folder)
    }
}

impl Drop for Listed {
    fn drop(&mut self) {
        if let Some(path) = &self.0 {
            let mut listed = lock(&DRAFTS);
            // The error that led here is the one worth reporting.
            let _ = fs::remove_file(path);
            listed.retain(|other| other != path);
        }
    }
}

/// Puts each draft in the place of its file, durably. [`abandon`] cannot come between them.
///
/// An error comes with the path of the file that it concerns.
pub fn commit(drafts: impl IntoIterator<Item = Draft>) -> Result<(), (PathBuf, io::Error)> {
    // Dropping a draft takes the lock, so the drafts are made to outlive the guard.
    let mut drafts = Vec::from_iter(drafts);
    let mut listed = lock(&DRAFTS);
    drafts.iter_mut().try_for_each(|draft| {
        draft.take_place(&mut listed).map_err(|cause| (draft.target.clone(), cause))
    })
}

/// Removes every draft, and lets no other be made or committed while `exit` ends the process.
pub fn abandon(exit: impl FnOnce()) {
    let listed = lock(&DRAFTS);
    listed.iter().for_each(|path| drop(fs::remove_file(path)));
    exit();
}

fn open(target: &Path) -> io::Result<File> {
    File::options().write(true).open(target)
}

/// Makes the private file `draft` like `old`, and says whether it can then stand in for it: with
/// the same links, owner, permissions and extended attributes. If not, it stays private.
fn imitate(old: &File, draft: &File) -> io::Result<bool> {
    let (about, attributes) = (old.metadata()?, system::attributes(old)?);
    if system::has_other_names(&about) {
        return Ok(false);
    }
    let private = draft.metadata()?.permissions();
    system::copy_owner(&about, draft)?;
    draft.set_permissions(about.permissions())?;
    // An access control list from the folder changes with the permissions, so this comes last.
    let is_alike = system::attributes(draft)? == attributes;
    if !is_alike {
        draft.set_permissions(private)?;
    }
    Ok(is_alike)
}

fn create_beside(target: &Path, is_private: bool) -> io::Result<(Listed, File)> {
    let mut options = File::options();
    options.read(true).write(true).create_new(true);
    if is_private {
        system::keep_private(&mut options);
    }
    let mut listed = lock(&DRAFTS);
    let mut attempt = 0_u64;
    loop {
        let path = target.with_file_name(format!(".hf-{}-{attempt}.tmp", process::id()));
        match options.open(&path) {
            Ok(file) => {
                listed.push(path.clone());
                return Ok((Listed(Some(path)), file));
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            Err(error) => return Err(error),
        }
    }
}

/// Copies what lies past the old end first, so that a full disk is met while it can be undone.
fn overwrite(target: &Path, mut source: impl Read + Seek) -> io::Result<()> {
    let mut target = &open(target)?;
    let (old_length, length) = (target.metadata()?.len(), source.seek(SeekFrom::End(0))?);
    let mut copy = |start: u64, end: u64| {
        source.seek(SeekFrom::Start(start))?;
        target.seek(SeekFrom::Start(start))?;
        io::copy(&mut source.by_ref().take(end - start), &mut target)?;
        target.sync_data()
    };
    let shared = old_length.min(length);
    if let Err(error) = copy(shared, length) {
        return target.set_len(old_length).and(Err(error));
    }
    copy(0, shared)?;
    target.set_len(length)?;
    target.sync_all()
}
