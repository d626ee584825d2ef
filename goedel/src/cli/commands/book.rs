//! `goedel book`.

use std::path::PathBuf;

use hf_core::notation::catalog::{self, Declaration};
use hf_core::proof::{Theorem, theorems};

use crate::cli::book::{Book, Folder};
use crate::cli::failure::{Outcome, Status, warn};
use crate::cli::lookup::{in_reading_order, selection};
use crate::cli::output::say;
use crate::cli::progress::Progress;
use crate::cli::theories::{self, Theories};
use crate::places::paths::is_in_library;
use crate::report::prove_ahead;
use crate::report::testing::users_theorems;

/// Write the theory as a site, which a browser reads from the disk
#[derive(clap::Args)]
pub struct Args {
    /// Only these theorems or modules, and what they rest on. With none, your own, or else the
    /// library's
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// Where to write it. No file there is changed, unless an earlier book wrote it
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,
}

impl Args {
    pub fn run(self) -> Outcome {
        let (theorems, definitions) = self.contents()?;
        let folder = Folder::open(&self.output)?;
        prove_ahead(&theorems);
        let progress = Progress::start(&theorems);
        for theorem in &theorems {
            progress.during(theorem, || drop(theorem.thm()));
        }
        progress.stage("writing the book");
        let book = Book::new(&theorems, &definitions)?;
        folder.write(&book.files()?)?;
        drop(progress);

        for name in book.failures() {
            warn(&format!("`{name}` has failed, and the book says so: `check` has the report"));
        }
        say(self.output.join("index.html").display())?;
        Ok(Status::of(book.failures().next().is_none()))
    }

    /// The theorems that are asked for, and the definitions that belong even if none of them has
    /// those.
    fn contents(&self) -> Outcome<(Vec<&'static Theorem>, Vec<&'static Declaration>)> {
        if !self.names.is_empty() {
            return Ok((selection(&self.names)?, Vec::new()));
        }
        if let Some(files) = theories::installed().map(Theories::files) {
            let theorems = files.iter().flat_map(|file| file.theorems());
            let definitions = files.iter().flat_map(|file| file.declarations());
            return Ok((theorems.copied().collect(), definitions.copied().collect()));
        }
        let own =
            Vec::from_iter(catalog::listed().filter(|d| !is_in_library(d.module, d.spelling)));
        Ok(match users_theorems() {
            none if none.is_empty() && own.is_empty() => {
                (in_reading_order(theorems()), catalog::listed().collect())
            }
            theorems => (theorems, own),
        })
    }
}
