//! `goedel export`.

use std::path::{Path, PathBuf};

use hf_core::{Thm, certificate};

use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::files::{ProofFiles, Source};
use crate::cli::lookup::selection;
use crate::cli::progress::Progress;

/// Write proofs for a checker that shares no code with this program: `hf-verify`, or Metamath
/// Zero's
#[derive(clap::Args)]
pub struct Args {
    /// Theorems, or modules such as `sets::ordinals`. With none, those that `check` takes
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// Where to write the proofs, or `-` for standard output. If that fails, a file is left as it
    /// was
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Also write the statements and definitions, which the checker holds the proofs to, to a file
    /// or `-`
    #[arg(long, value_name = "FILE")]
    statements: Option<PathBuf>,
    /// Which checker they are for
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Take the theorems from this certificate
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// A certificate and its statement file, for `hf-verify`
    #[default]
    Certificate,
    /// An `.mmb` proof and its `.mm0` specification, for `mm0-c`
    Mm0,
}

impl Args {
    pub fn run(self) -> Outcome {
        let selected = if self.from.is_some() { Vec::new() } else { selection(&self.names)? };
        let files = ProofFiles::new(&self.output, self.statements.as_deref())?;
        if let Some(path) = &self.from {
            Source::file(path).check_unwritten(files.outputs())?;
        }
        let progress = Progress::start(&selected);
        let stored = self.from.as_deref().map(|path| self.load(path, &progress)).transpose()?;

        let mut theorems =
            Vec::from_iter(stored.iter().flatten().map(|(name, th)| (name.as_str(), th.clone())));
        for theorem in selected {
            theorems.push((theorem.name(), progress.during(theorem, || theorem.thm())?));
        }
        match self.format {
            Format::Certificate => files.write_certificate(&theorems, progress)?,
            Format::Mm0 => files.write_mm0(&theorems, progress)?,
        }
        Ok(Status::Success)
    }

    /// The theorems of a certificate that are named, or all of them.
    fn load(&self, path: &Path, progress: &Progress) -> Outcome<Vec<(String, Thm)>> {
        progress.stage("checking the certificate");
        let mut stored =
            certificate::load(path).map_err(|error| Failure::input(error.to_string()))?;
        if let Some(missing) =
            self.names.iter().find(|&name| stored.iter().all(|(it, _)| it != name))
        {
            return Err(Failure::input(format!(
                "{} has no theorem called `{missing}`",
                path.display()
            )));
        }
        stored.retain(|(name, _)| self.names.is_empty() || self.names.contains(name));
        Ok(stored)
    }
}
