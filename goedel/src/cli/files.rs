//! The files that a command writes. Each is replaced whole, or left as it was.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use hf_core::Thm;
use hf_core::certificate::{self, CertificateError};
use hf_core::support::files::{self, Destination, Draft};
use hf_mm0::Export;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::progress::Progress;

/// A destination, and the path that the user gave for it.
pub struct Output<'a> {
    path: &'a Path,
    destination: Destination,
}

impl<'a> Output<'a> {
    /// The file at `path`, or standard output for `-`. The work can take minutes, so this comes
    /// first.
    pub fn new(path: &'a Path) -> Outcome<Self> {
        #[cfg(unix)]
        crate::cli::signals::remove_drafts_on_signal()
            .map_err(|error| Failure::input(format!("cannot watch for signals: {error}")))?;
        let destination = if path.as_os_str() == "-" {
            Destination::stdout()
        } else {
            Destination::new(path).map_err(|cause| unwritten(path, cause))?
        };
        Ok(Self { path, destination })
    }

    /// Refuses two options that name one file.
    pub fn check_apart(&self, option: &str, other: &Self, its_option: &str) -> Outcome<()> {
        if !self.destination.clashes_with(&other.destination) {
            return Ok(());
        }
        Err(Failure::input(format!(
            "`{option} {}` and `{its_option} {}` are the same file: give each its own",
            self.path.display(),
            other.path.display()
        )))
    }

    /// Writes `text`, and nothing else.
    pub fn replace(&self, text: &str) -> Outcome<()> {
        commit(Vec::from_iter(self.draft(|out| Ok(out.write_all(text.as_bytes())?))?))
    }

    fn draft(
        &self,
        fill: impl FnOnce(&mut dyn Write) -> Result<(), CertificateError>,
    ) -> Outcome<Option<Draft>> {
        self.destination.write(fill).or_else(|error| match error {
            // The reader has all that it wants, and any other output is still due.
            CertificateError::Io(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(None),
            CertificateError::Io(cause) => Err(unwritten(self.path, cause)),
            other => Err(Failure::input(other.to_string())),
        })
    }
}

/// Where some proofs go, and perhaps their statements.
pub struct ProofFiles<'a> {
    pub proofs: Output<'a>,
    pub statements: Option<Output<'a>>,
}

impl<'a> ProofFiles<'a> {
    pub fn new(proofs: &'a Path, statements: Option<&'a Path>) -> Outcome<Self> {
        let (proofs, statements) = (Output::new(proofs)?, statements.map(Output::new).transpose()?);
        if let Some(statements) = &statements {
            proofs.check_apart("--output", statements, "--statements")?;
        }
        if proofs.destination.is_terminal() {
            return Err(Failure::input(
                "a certificate is binary, and is not written to a terminal: name a file, or use a pipe",
            ));
        }
        Ok(Self { proofs, statements })
    }

    pub fn write_certificate(&self, theorems: &[(&str, Thm)], progress: Progress) -> Outcome<()> {
        self.write(
            progress,
            |out| certificate::write(theorems, out),
            || certificate::statements(theorems),
        )
    }

    pub fn write_mm0(&self, theorems: &[(&str, Thm)], progress: Progress) -> Outcome<()> {
        progress.stage("converting to Metamath Zero");
        let export = Export::new(theorems).map_err(|error| Failure::input(error.to_string()))?;
        self.write(
            progress,
            |out| Ok(export.write_proof(out)?),
            || Ok(export.specification().to_owned()),
        )
    }

    /// Writes both files, or neither.
    fn write(
        &self,
        progress: Progress,
        proofs: impl FnOnce(&mut dyn Write) -> Result<(), CertificateError>,
        statements: impl FnOnce() -> Result<String, CertificateError>,
    ) -> Outcome<()> {
        let mut drafts =
            Vec::from_iter(self.proofs.draft(|out| proofs(&mut progress.writing(out)))?);
        drop(progress);
        if let Some(file) = &self.statements {
            drafts.extend(file.draft(|out| Ok(out.write_all(statements()?.as_bytes())?))?);
        }
        commit(drafts)
    }
}

fn commit(drafts: Vec<Draft>) -> Outcome<()> {
    files::commit(drafts).map_err(|(path, cause)| unwritten(&path, cause))
}

fn unwritten(path: &Path, cause: io::Error) -> Failure {
    Failure::input(format!("cannot write {}: {cause}", path.display()))
}
