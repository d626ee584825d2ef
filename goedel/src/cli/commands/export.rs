//! `goedel export`.

use std::path::PathBuf;

use crate::cli::failure::{Outcome, Status};
use crate::cli::files::ProofFiles;
use crate::cli::lookup::selection;
use crate::cli::progress::Progress;

/// Write a certificate for `hf-verify`, a checker that shares no code with this program
#[derive(clap::Args)]
pub struct Args {
    /// Theorems, or modules such as `sets::ordinals`
    #[arg(value_name = "NAME", required = true)]
    names: Vec<String>,
    /// Where to write it, or `-` for standard output. If that fails, a file is left as it was
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Also write the statements and definitions, for `hf-verify --statements`, to a file or `-`
    #[arg(long, value_name = "FILE")]
    statements: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let selected = selection(&self.names)?;
        let files = ProofFiles::new(&self.output, self.statements.as_deref())?;
        let progress = Progress::start(&selected);
        let proved = selected
            .iter()
            .map(|theorem| Ok((theorem.name(), progress.during(theorem, || theorem.thm())?)));
        let theorems = proved.collect::<Outcome<Vec<_>>>()?;
        files.write_certificate(&theorems, progress)?;
        Ok(Status::Success)
    }
}
