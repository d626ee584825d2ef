//! The theory files that the command is given, and what is wrong with their text.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::path::{Path, PathBuf};

use hf_core::Error;
use hf_core::notation::warnings;
use hf_core::script::Aspect;
use hf_grammar::files::{Disk, File};
use once_cell::sync::OnceCell;
use serde_json::{Value, json};

use crate::cli::failure::{Failure, Place, Status, warn};
use crate::cli::files::Source;
use crate::cli::worker;
use crate::theory_file::{Loaded, TheoryFile};

/// What has been read.
pub struct Theories {
    all: &'static Loaded,
    /// Each path that was given, with its file or why that cannot be read.
    given: Vec<(PathBuf, Result<TheoryFile, String>)>,
}

/// An error or a warning about a file's text.
pub struct Remark {
    message: String,
    place: Option<(&'static File, Range<usize>)>,
}

static THEORIES: OnceCell<Theories> = OnceCell::new();

/// Reads these files, and gives their items to the rest of the command.
pub fn install(paths: &[&Path]) {
    if paths.is_empty() {
        return;
    }
    let (all, read) = TheoryFile::read(paths.iter().copied(), &Disk);
    let mut hasher = DefaultHasher::new();
    all.files.iter().for_each(|file| file.text.hash(&mut hasher));
    let is_repeatable = all.files.iter().all(|file| file.path.is_file());
    worker::depend_on(is_repeatable.then(|| hasher.finish()));

    all.environment_of(read.iter().flatten().map(|file| file.place)).install();
    let given = paths.iter().map(|&path| path.to_owned()).zip(read).collect();
    THEORIES.get_or_init(|| Theories { all, given });
}

/// Those that have been read, if any were given.
pub fn installed() -> Option<&'static Theories> {
    THEORIES.get()
}

/// Whether an argument of `check` is a path, and no name.
pub fn is_path(argument: &str) -> bool {
    argument.contains(['.', '/', '\\'])
}

impl Theories {
    /// The files that were given and could be read, each once.
    pub fn files(&self) -> Vec<TheoryFile> {
        let mut seen = BTreeSet::new();
        let files = self.given.iter().filter_map(|(_, file)| file.as_ref().ok().copied());
        files.filter(|file| seen.insert(file.place)).collect()
    }

    /// The one that was given by this path.
    pub fn file(&self, path: &Path) -> Option<TheoryFile> {
        self.given.iter().find(|(given, _)| given == path)?.1.clone().ok()
    }

    /// Every file that has been read.
    pub fn sources(&self) -> impl Iterator<Item = Source> {
        self.all.files.iter().map(|file| Source::file(&file.path))
    }

    /// Every file that cannot be read, and every item that has no meaning.
    pub fn faults(&self) -> Vec<Remark> {
        let unread = self.given.iter().filter_map(|(_, file)| file.clone().err());
        let mut faults = Vec::from_iter(unread.map(|message| Remark { message, place: None }));
        for (n, file) in self.all.files.iter().enumerate() {
            let written = file.faults.iter().map(|it| (it.place.clone(), it.message.clone()));
            let mut own = Vec::from_iter(written.chain(self.refusals(n)));
            own.sort_by_key(|(bytes, _)| bytes.start);
            faults.extend(
                own.into_iter()
                    .map(|(bytes, message)| Remark { message, place: Some((file, bytes)) }),
            );
        }
        faults
    }

    /// Each item of a file that parses, and is refused when it is interpreted.
    fn refusals(&self, file: usize) -> impl Iterator<Item = (Range<usize>, String)> {
        let items =
            self.all.files[file].items.iter().enumerate().filter(|(_, it)| it.definition.is_ok());
        items.filter_map(move |(place, item)| {
            let itself = item.declared.iter().find(|it| it.aspect == Aspect::Itself)?;
            match self.all.environment(file).enter(|| self.all.interpret(file, place)) {
                Err(Error::Faulty { name, message, .. })
                    if std::ptr::eq(name, itself.name.as_str()) =>
                {
                    Some((itself.name.place.clone(), message.to_string()))
                }
                _ => None,
            }
        })
    }

    /// The doubts about the files that were given.
    pub fn doubts(&self) -> Vec<Remark> {
        let mut all = Vec::new();
        for given in self.files() {
            let (file, mut doubts) = (&self.all.files[given.place], BTreeSet::new());
            for bytes in &file.notations {
                for doubt in given.enter(|| warnings(&file.text[bytes.clone()], |_| false)) {
                    doubts.insert((
                        bytes.start + doubt.span.start,
                        bytes.start + doubt.span.end,
                        doubt.to_string(),
                    ));
                }
            }
            for bytes in &file.idle_labels {
                let advice = "cite it, or remove the label so that every step uses the fact";
                doubts.insert((
                    bytes.start,
                    bytes.end,
                    format!("`{}` is never cited: {advice}", &file.text[bytes.clone()]),
                ));
            }
            all.extend(
                doubts.into_iter().map(|(start, end, message)| Remark {
                    message,
                    place: Some((file, start..end)),
                }),
            );
        }
        all
    }
}

impl Remark {
    fn place(&self) -> Option<Place> {
        let (file, bytes) = self.place.clone()?;
        let (line, start) = (file.line(bytes.start), file.line_start(bytes.start));
        let (origin, span) =
            (file.path.display().to_string(), bytes.start - start..bytes.end - start);
        Some(Place::new(&origin, line as usize, &file.text[start..], span))
    }

    /// Writes it as an error.
    pub fn report(&self) -> Status {
        Failure::Input(self.message.clone(), self.place()).report()
    }

    /// Writes it as a warning.
    pub fn warn(&self) {
        warn(&self.to_string());
    }

    pub fn json(&self) -> Value {
        let position = self.place.as_ref().map(|(file, bytes)| file.position(bytes.start));
        json!({
            "file": self.place.as_ref().map(|(file, _)| file.path.display().to_string()),
            "line": position.map(|(line, _)| line),
            "column": position.map(|(_, column)| column),
            "message": self.message,
        })
    }
}

impl std::fmt::Display for Remark {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.place().iter().try_for_each(|place| write!(f, "{place}: "))?;
        f.write_str(&self.message)
    }
}
