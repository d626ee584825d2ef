//! Theory files from Rust: in `theory!`, and loaded at run time.

mod fuzzing;
mod included;
mod loading;
mod shipped;

use goedel::prelude::*;
use goedel::report;
use goedel::theory_file::TheoryFile;

fn load(text: &str) -> Result<TheoryFile> {
    TheoryFile::from_text("test.hf", text)
}

/// The report on all the theorems of a file.
fn check(file: TheoryFile) -> report::Report {
    report::check(file.theorems().iter().copied())
}

/// Checks that the text is read and has theorems, and that they are proved.
#[track_caller]
fn proves(text: &str) {
    let file = load(text).unwrap();
    assert!(!file.theorems().is_empty(), "{text}");
    check(file).result().unwrap();
}

/// Why the text is refused.
#[track_caller]
fn refusal(text: &str) -> String {
    load(text).unwrap_err().to_string()
}
