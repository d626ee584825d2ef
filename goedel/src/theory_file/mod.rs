//! Theory files, loaded at run time. `docs/theory-files.md` describes them.
//!
//! ```
//! use goedel::prelude::*;
//! use goedel::theory_file::TheoryFile;
//!
//! let text = "definition EmptyP x = x = 0;  theorem none: {EmptyP x} ⊢ y ∉ x by auto(EmptyP);";
//! let file = TheoryFile::from_text("empty.hf", text)?;
//! goedel::report::check(file.theorems().iter().copied()).result()?;
//!
//! let a: Fm = file.enter(|| "EmptyP 0".parse())?;
//! assert_eq!(a.unfold(), fm!(0 EQ 0));
//! assert!("EmptyP 0".parse::<Fm>().is_err());
//! # Ok::<(), Error>(())
//! ```

mod items;
pub(crate) mod library;

use std::path::{Path, PathBuf};
use std::{fmt, io};

use hf_core::environment::Environment;
use hf_core::notation::catalog::Declaration;
use hf_core::proof::Theorem;
use hf_core::{Error, Result};
use hf_grammar::files::{Disk, Files, Store};

pub(crate) use items::Loaded;
#[doc(hidden)]
pub use library::index as library_index;

/// The items of a file. Like terms, they are kept until the process ends.
///
/// Each load makes new ones, and no other code sees their names unless it [enters](Self::enter).
#[derive(Clone, Copy)]
pub struct TheoryFile {
    pub(crate) all: &'static Loaded,
    /// Its place among those.
    pub(crate) place: usize,
}

impl TheoryFile {
    /// Reads the file and those that it imports. This runs no proof.
    ///
    /// The error has every mistake of syntax or of names, each with its file, line and column.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_whole(path.as_ref(), &Disk)
    }

    /// As [`load`](Self::load), if the file at `path` had this text. It need not exist.
    pub fn from_text(path: impl AsRef<Path>, text: &str) -> Result<Self> {
        Self::read_whole(path.as_ref(), &Overlay { path: path.as_ref(), text })
    }

    fn read_whole(path: &Path, store: &dyn Store) -> Result<Self> {
        let (all, mut read) = Self::read([path], store);
        let faults =
            all.files.iter().flat_map(|file| file.faults.iter().map(|it| file.describe(it)));
        match Vec::from_iter(faults).join("\n") {
            none if none.is_empty() => read.remove(0).map_err(Error::Refused),
            faults => Err(Error::Refused(faults)),
        }
    }

    /// Each of these files, or why it cannot be read. They share the files that they import, and
    /// an item that has a fault fails when it is used.
    pub(crate) fn read<'a>(
        paths: impl IntoIterator<Item = &'a Path>,
        store: &dyn Store,
    ) -> (&'static Loaded, Vec<Result<Self, String>>) {
        let mut files = Files::new(library::names());
        let places = Vec::from_iter(paths.into_iter().map(|path| files.read(path, store)));
        let all = Loaded::new(files.all);
        (all, places.into_iter().map(|place| Ok(Self { all, place: place? })).collect())
    }

    /// Its own theorems in order, with those that its definitions give.
    pub fn theorems(self) -> &'static [&'static Theorem] {
        &self.all.contents(self.place).theorems
    }

    /// Its own predicates, functions and abbreviations, in order.
    pub fn declarations(self) -> &'static [&'static Declaration] {
        &self.all.contents(self.place).declarations
    }

    /// The one of its own theorems that has this name.
    pub fn theorem(self, name: &str) -> Option<&'static Theorem> {
        self.theorems().iter().copied().find(|theorem| theorem.name() == name)
    }

    /// Runs `work`, in which this thread parses, prints and searches with the file's items and
    /// those that it imports.
    pub fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        self.environment().enter(work)
    }

    pub(crate) fn environment(self) -> Environment {
        self.all.environment(self.place)
    }
}

impl fmt::Debug for TheoryFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TheoryFile").field(&self.all.files[self.place].path).finish()
    }
}

/// The file system, but for one file.
struct Overlay<'a> {
    path: &'a Path,
    text: &'a str,
}

impl Store for Overlay<'_> {
    fn identify(&self, path: &Path) -> io::Result<PathBuf> {
        Disk.identify(path)
            .or_else(|error| if path == self.path { Ok(path.into()) } else { Err(error) })
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == self.path { Ok(self.text.into()) } else { Disk.read(path) }
    }
}
