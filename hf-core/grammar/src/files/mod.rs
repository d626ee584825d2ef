//! Theory files: their text, their imports, and what each name in them means.
//!
//! All that can be known without running a proof is found here, so `goedel check` and `theory!`
//! report the same faults. `docs/theory-files.md` gives the grammar.

mod encoding;
mod host;
mod imports;
mod items;
mod names;
mod outline;
mod tokens;

use std::collections::HashMap;
use std::ops::Range;
use std::path::PathBuf;

pub use encoding::{Decoder, normalised};
pub use host::{Text, Word};
pub use imports::{Disk, Files, Store};
pub use names::{Library, Listed, Target};

use crate::SyntaxError;
use crate::script::{Definition, Proof};
use crate::theory::{Aspect, Purpose, Shape};

/// The most bytes in one file.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// A message, and the bytes that it is about.
pub type Fault = SyntaxError<Range<usize>>;

/// A file that has been read.
pub struct File {
    /// As it was given, or joined to the folder of the file that imports it.
    pub path: PathBuf,
    /// What tells it from other files, however the path is spelt.
    pub identity: PathBuf,
    /// The text, with one kind of line ending.
    pub text: String,
    /// The byte at which each line starts.
    lines: Vec<usize>,
    /// The first paragraph of its `//!` comment.
    pub preface: String,
    /// Each file that it imports, by the path written and by its place among the [`Files`].
    pub imports: Vec<(String, usize)>,
    /// In order.
    pub items: Vec<Item>,
    /// The item that declares each name, and its place among the names of that.
    names: HashMap<String, (usize, usize)>,
    /// Whether a file that it imports, directly or not, could not be read.
    lacks_import: bool,
    /// In order.
    pub faults: Vec<Fault>,
    /// The bytes of each label that nothing cites.
    pub idle_labels: Vec<Range<usize>>,
    /// The bytes of each term or formula.
    pub notations: Vec<Range<usize>>,
}

/// A definition or a theorem, with all that it declares.
pub struct Item {
    /// What it says.
    pub definition: Result<Resolved<Definition>, Fault>,
    /// The item itself comes first.
    pub declared: Vec<Declared>,
}

/// A name of a file. The fields are those of [`theory::Declared`](crate::theory::Declared).
#[allow(missing_docs, reason = "that explains the fields")]
pub struct Declared {
    pub name: Word,
    pub doc: String,
    pub aspect: Aspect,
    pub shape: Shape,
    pub text: String,
    pub source: String,
    pub binders: Vec<String>,
    /// There is one if the user has to write it.
    pub proof: Option<Result<Resolved<Proof>, Fault>>,
    /// The [words](crate::theory::Block::words) that that declares.
    pub locals: [String; 2],
}

/// A tree, and what is in each entry of its table that the interpreter does not fill.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Resolved<T> {
    pub tree: T,
    pub table: Vec<(usize, Purpose, Target)>,
}

impl File {
    /// The line and the column of a byte, from 1.
    pub fn position(&self, byte: usize) -> (usize, usize) {
        (self.line(byte) as usize, self.text[self.line_start(byte)..byte].chars().count() + 1)
    }

    /// The byte at which the line of this one starts.
    pub fn line_start(&self, byte: usize) -> usize {
        self.lines[self.line(byte) as usize - 1]
    }

    /// The line of a byte, from 1.
    pub fn line(&self, byte: usize) -> u32 {
        self.lines.partition_point(|&start| start <= byte) as u32
    }

    /// The fault, after its file, line and column.
    pub fn describe(&self, fault: &Fault) -> String {
        let (line, column) = self.position(fault.place.start);
        format!("{}:{line}:{column}: {}", self.path.display(), fault.message)
    }

    /// What a path calls it: its name, without the extension, as an identifier that is not the
    /// library's.
    pub fn module(&self) -> String {
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        match stem.replace(|c: char| !c.is_alphanumeric(), "_") {
            library if library == "goedel" => library + "_",
            module => module,
        }
    }
}
