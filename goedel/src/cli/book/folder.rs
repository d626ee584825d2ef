//! The book's folder. A file is replaced or removed only if it is exactly as a book left it.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::files::Output;

/// It has a heading, and then a line for each file: a checksum, a space and the name.
const RECORD: &str = ".goedel-book";
const HEADING: &str = "The files that `goedel book` wrote here. It changes no other.";

pub struct Folder<'a> {
    path: &'a Path,
    /// The lines of the record.
    written: BTreeSet<String>,
}

impl<'a> Folder<'a> {
    /// Makes the folder if there is none. The proofs take a while, so this comes first.
    pub fn open(path: &'a Path) -> Outcome<Self> {
        fs::create_dir_all(path).map_err(|cause| unusable(path, &cause))?;
        let record = path.join(RECORD);
        let written = match fs::read_to_string(&record) {
            Ok(text) if text.lines().next() == Some(HEADING) => {
                text.lines().skip(1).map(String::from).collect()
            }
            Ok(_) => return Err(foreign(&record)),
            Err(cause) if cause.kind() == ErrorKind::NotFound => BTreeSet::new(),
            Err(cause) => return Err(unusable(&record, &cause)),
        };
        output(&record)?;
        Ok(Self { path, written })
    }

    /// Writes the files, and removes those of an older book that this one lacks.
    pub fn write(&self, files: &[(String, String)]) -> Outcome<()> {
        let is_in_the_way =
            |name: &str| self.path.join(name).symlink_metadata().is_ok() && !self.is_ours(name);
        if let Some((name, _)) = files.iter().find(|(name, _)| is_in_the_way(name)) {
            return Err(foreign(&self.path.join(name)));
        }
        // A file that may not be written is found before any is changed.
        let paths = Vec::from_iter(files.iter().map(|(name, _)| self.path.join(name)));
        let outputs: Vec<_> = paths.iter().map(|path| output(path)).collect::<Outcome<_>>()?;
        // Until the end the record has both books, so that a run that is cut short can be repeated.
        let new = BTreeSet::from_iter(files.iter().map(|(name, text)| line(name, text.as_bytes())));
        self.record(self.written.union(&new))?;
        for (output, (_, text)) in outputs.iter().zip(files) {
            output.replace(text)?;
        }
        for entry in fs::read_dir(self.path).map_err(|cause| unusable(self.path, &cause))?.flatten()
        {
            let is_stale =
                |name: &str| files.iter().all(|file| file.0 != name) && self.is_ours(name);
            if entry.file_name().to_str().is_some_and(is_stale) {
                fs::remove_file(entry.path()).map_err(|cause| unusable(&entry.path(), &cause))?;
            }
        }
        self.record(&new)
    }

    fn is_ours(&self, name: &str) -> bool {
        let path = self.path.join(name);
        let is_recorded =
            self.written.iter().any(|line| line.split_once(' ').is_some_and(|(_, it)| it == name));
        is_recorded
            && path.symlink_metadata().is_ok_and(|about| about.is_file())
            && fs::read(path).is_ok_and(|bytes| self.written.contains(&line(name, &bytes)))
    }

    fn record<'b>(&self, lines: impl IntoIterator<Item = &'b String>) -> Outcome<()> {
        let text = lines.into_iter().fold(format!("{HEADING}\n"), |text, line| text + line + "\n");
        output(&self.path.join(RECORD))?.replace(&text)
    }
}

fn output(path: &Path) -> Outcome<Output<'_>> {
    let output = Output::new("--output", path)?;
    output.check_keeps_stdout()?;
    Ok(output)
}

/// The checksum is FNV-1a, which is the same in every release.
fn line(name: &str, bytes: &[u8]) -> String {
    let step = |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x} {name}", bytes.iter().fold(0xcbf2_9ce4_8422_2325, step))
}

fn foreign(path: &Path) -> Failure {
    Failure::input(format!(
        "{} is in the way, and `goedel book` did not write it or it has changed since: \
         move it, or choose another folder",
        path.display()
    ))
}

fn unusable(path: &Path, cause: &io::Error) -> Failure {
    Failure::input(format!("cannot use {}: {cause}", path.display()))
}
