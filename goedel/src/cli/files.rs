//! The files that a command writes. Each is replaced whole or left as it was, and none is an input.

use std::fmt::{self, Display};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use hf_core::Thm;
use hf_core::certificate::{self, CertificateError};
use hf_core::support::files::{self, Destination, Draft, Identity};
use hf_mm0::Export;

use crate::cli::failure::{Failure, Outcome};
use crate::cli::progress::Progress;
use crate::cli::theories::{self, Theories};

/// Something that the command reads.
pub struct Source {
    /// What to call it in messages.
    pub name: String,
    identity: Option<Identity>,
}

impl Source {
    /// The file at `path`, or standard input for `-`.
    pub fn new(path: &Path) -> Self {
        if path == "-" {
            return Self { name: "<stdin>".to_owned(), identity: Identity::of_stdin() };
        }
        Self::file(path)
    }

    pub fn file(path: &Path) -> Self {
        Self { name: path.display().to_string(), identity: Identity::at(path) }
    }

    /// Refuses to read what one of these outputs or a standard stream would write to.
    pub fn check_unwritten<'a>(
        &self,
        outputs: impl IntoIterator<Item = &'a Output<'a>>,
    ) -> Outcome<()> {
        let Some(identity) = &self.identity else { return Ok(()) };
        let named =
            outputs.into_iter().map(|it| (it.to_string(), it.destination.identity().cloned()));
        let streams = [
            ("standard output".to_owned(), Identity::of_stdout()),
            ("standard error".to_owned(), Identity::of_stderr()),
        ];
        match named.chain(streams).find(|(_, written)| written.as_ref() == Some(identity)) {
            Some((output, _)) => Err(same_file(format_args!("the input {}", self.name), output)),
            None => Ok(()),
        }
    }
}

/// A destination, and the option and path that the user gave for it.
pub struct Output<'a> {
    option: &'static str,
    path: &'a Path,
    destination: Destination,
}

impl<'a> Output<'a> {
    /// The file at `path`, or standard output for `-`. The work can take minutes, so this comes
    /// first.
    pub fn new(option: &'static str, path: &'a Path) -> Outcome<Self> {
        #[cfg(unix)]
        crate::cli::signals::remove_drafts_on_signal()
            .map_err(|error| Failure::input(format!("cannot watch for signals: {error}")))?;
        let destination = if path.as_os_str() == "-" {
            Destination::stdout()
        } else {
            Destination::new(path).map_err(|cause| unwritten(path, cause))?
        };
        let output = Self { option, path, destination };
        for source in theories::installed().into_iter().flat_map(Theories::sources) {
            source.check_unwritten([&output])?;
        }
        Ok(output)
    }

    /// Refuses two options that name one file.
    pub fn check_apart(&self, other: &Self) -> Outcome<()> {
        let is_same = self.destination.clashes_with(&other.destination);
        if is_same { Err(same_file(self, other)) } else { Ok(()) }
    }

    /// Refuses to replace the file that standard output goes to, which would lose what is printed.
    pub fn check_keeps_stdout(&self) -> Outcome<()> {
        let is_lost =
            self.destination.is_replaced() && self.destination.clashes_with(&Destination::stdout());
        if is_lost { Err(same_file(self, "standard output")) } else { Ok(()) }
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

impl Display for Output<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{} {}`", self.option, self.path.display())
    }
}

/// Where some proofs go, and perhaps their statements.
pub struct ProofFiles<'a> {
    proofs: Output<'a>,
    statements: Option<Output<'a>>,
}

impl<'a> ProofFiles<'a> {
    pub fn new(proofs: &'a Path, statements: Option<&'a Path>) -> Outcome<Self> {
        let proofs = Output::new("--output", proofs)?;
        let statements = statements.map(|path| Output::new("--statements", path)).transpose()?;
        if let Some(statements) = &statements {
            proofs.check_apart(statements)?;
        }
        if proofs.destination.is_terminal() {
            return Err(Failure::input(
                "a certificate is binary, and is not written to a terminal: name a file, or use a pipe",
            ));
        }
        Ok(Self { proofs, statements })
    }

    pub fn outputs(&self) -> impl Iterator<Item = &Output<'a>> {
        [&self.proofs].into_iter().chain(&self.statements)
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
    pub fn write(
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

fn same_file(one: impl Display, other: impl Display) -> Failure {
    Failure::input(format!("{one} and {other} are the same file: give each its own"))
}

fn unwritten(path: &Path, cause: io::Error) -> Failure {
    Failure::input(format!("cannot write {}: {cause}", path.display()))
}
