//! Reading a file after those that it imports.

use std::collections::HashMap;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::names::{Scope, reachable};
use super::outline::{Outline, outlines};
use super::tokens::{Lexeme, Token, lex};
use super::{Decoder, Fault, File, Library, MAX_FILE_BYTES, items};

/// The longest chain of imports.
const MAX_DEPTH: usize = 200;

/// Where files come from.
pub trait Store {
    /// What tells the file at `path` from all others.
    fn identify(&self, path: &Path) -> io::Result<PathBuf>;

    /// Its bytes, or more than [`MAX_FILE_BYTES`] of them.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;
}

/// The file system.
pub struct Disk;

impl Store for Disk {
    fn identify(&self, path: &Path) -> io::Result<PathBuf> {
        // A pipe has no canonical path.
        path.canonicalize().or_else(|_| path.metadata().map(|_| path.to_owned()))
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

/// The files that have been read, each once, and after all that it imports.
pub struct Files<'a> {
    library: &'a Library<'a>,
    /// In that order.
    pub all: Vec<File>,
    /// The identity and the path of each file that is waiting for an import, outermost first.
    open: Vec<(PathBuf, PathBuf)>,
}

impl<'a> Files<'a> {
    /// None yet.
    pub fn new(library: &'a Library<'a>) -> Self {
        Self { library, all: Vec::new(), open: Vec::new() }
    }

    /// The place of the file at `path`, or why it cannot be read. Its faults are no error.
    pub fn read(&mut self, path: &Path, store: &dyn Store) -> Result<usize, String> {
        let refuse = |why: &dyn std::fmt::Display| format!("cannot read {}: {why}", path.display());
        let identity = store.identify(path).map_err(|error| refuse(&error))?;
        if let Some(known) = self.all.iter().position(|file| file.identity == identity) {
            return Ok(known);
        }
        if let Some(start) = self.open.iter().position(|(open, _)| *open == identity) {
            let circle = self.open[start..].iter().chain([&self.open[start]]);
            let circle = Vec::from_iter(circle.map(|(_, path)| path.display().to_string()));
            return Err(format!("these imports make a circle: {}", circle.join(" imports ")));
        }
        if self.open.len() == MAX_DEPTH {
            return Err(refuse(&format_args!("imports nest at most {MAX_DEPTH} deep")));
        }
        let bytes = store.read(path).map_err(|error| refuse(&error))?;
        let text = decoded(&bytes).map_err(|why| refuse(&why))?;

        self.open.push((identity.clone(), path.to_owned()));
        let file = crate::deep(|| self.parse(File::new(path, identity, text), store));
        self.open.pop();
        self.all.push(file);
        Ok(self.all.len() - 1)
    }

    fn parse(&mut self, mut file: File, store: &dyn Store) -> File {
        let lexed = lex(&file.text);
        let paragraph = lexed.preface.iter().take_while(|line| !line.is_empty());
        file.preface = Vec::from_iter(paragraph.map(String::as_str)).join("\n");
        let is_import = |outline: &Outline<'_>| outline.keyword() == "import";
        let (imports, others): (Vec<_>, Vec<_>) =
            outlines(&lexed.tokens, &lexed.code).into_iter().partition(is_import);
        for import in imports {
            if let Err(fault) = self.import(&mut file, import.tokens, store) {
                file.faults.push(fault);
            }
        }
        let is_lacking = |&(_, n): &(String, usize)| self.all[n].lacks_import;
        file.lacks_import = !file.faults.is_empty() || file.imports.iter().any(is_lacking);
        let scope = Scope::of(&file, &self.all, self.library);
        items::read(&mut file, &others, &lexed.code, &scope);
        file.faults.sort_by_key(|fault| fault.place.start);
        file
    }

    fn import(
        &mut self,
        file: &mut File,
        tokens: &[Lexeme],
        store: &dyn Store,
    ) -> Result<(), Fault> {
        let misspelt = |at| Fault::new(at, "an import is written `import \"other.hf\";`");
        let [_, (Token::String(written), place), rest @ ..] = tokens else {
            return Err(misspelt(&tokens[0].1));
        };
        let path = file.path.parent().unwrap_or(Path::new("")).join(written);
        let found = self.read(&path, store).map_err(|why| Fault::new(place, why))?;
        file.imports.push((written.clone(), found));
        match rest {
            [] | [(Token::Sign(';'), _)] => Ok(()),
            [.., (_, last)] => Err(misspelt(last)),
        }
    }

    /// The files that these import, directly or not, and these, each after those that it imports.
    pub fn with_imports(all: &[File], files: impl IntoIterator<Item = usize>) -> Vec<usize> {
        reachable(all, files).into_iter().rev().collect()
    }
}

fn decoded(bytes: &[u8]) -> Result<String, String> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(format!("a theory file has at most {MAX_FILE_BYTES} bytes"));
    }
    let mut decoder = Decoder::default();
    Ok(decoder.decode(bytes)? + &decoder.decode(&[])?)
}

impl File {
    fn new(path: &Path, identity: PathBuf, text: String) -> Self {
        let later_lines = text.match_indices('\n').map(|(at, _)| at + 1);
        Self {
            path: path.to_owned(),
            identity,
            lines: [0].into_iter().chain(later_lines).collect(),
            text,
            preface: String::new(),
            imports: Vec::new(),
            items: Vec::new(),
            names: HashMap::new(),
            lacks_import: false,
            faults: Vec::new(),
            idle_labels: Vec::new(),
            notations: Vec::new(),
        }
    }
}
