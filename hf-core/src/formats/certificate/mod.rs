//! Derivations as files, which `hf-verify` can check and this kernel can load.
//!
//! `docs/certificates.md` specifies the format. The bytes depend on the theorems and on the
//! predicates that the program declares, and not on the run, the thread or what else was built.
//!
//! ```
//! use hf_core::{Thm, certificate};
//!
//! let th = Thm::tautology("x IN y OR Neg (x IN y)".parse()?)?;
//! let mut bytes = Vec::new();
//! certificate::write(&[("middle", th.clone())], &mut bytes)?;
//! let (name, loaded) = &certificate::read(&bytes[..])?[0];
//! assert_eq!((name.as_str(), loaded.concl()), ("middle", th.concl()));
//!
//! let text = certificate::statements(&[("middle", th)])?;
//! assert_eq!(text, "theorem middle: |- x IN y OR Neg (x IN y)\n");
//! # Ok::<(), hf_core::Error>(())
//! ```
//!
//! # How the library chooses quotations
//!
//! It writes the syntax of the statements first, with a `"` record for each term there that is the code
//! of a formula. It finds the formula by decoding, and folds predicates back into each part that has 12
//! or more connectives and atoms, from the top. It prefers the predicate with fewest parameters, then
//! one that the statements depend on, then the first that the program declares. A checker computes the
//! code itself, so a poor choice can only make the file longer.

mod format;
mod limits;
mod order;
mod reader;
mod spelling;
mod statements;
mod tables;
mod writer;

use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};

pub use self::limits::Limits;
use self::spelling::respelt;
use self::writer::Writer;
use crate::kernel::Thm;
use crate::support::files::{self, Destination};

/// Why a certificate could not be written or loaded.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages explain the fields")]
pub enum CertificateError {
    /// The bytes are not a certificate. `hf-verify` exits with 2.
    #[error("not a readable certificate, at byte {offset}: {reason}")]
    Unreadable { offset: u64, reason: String },
    /// A record breaks a rule. `hf-verify` exits with 1.
    #[error("the certificate is invalid, in the record at byte {offset}: {reason}")]
    Invalid { offset: u64, reason: String },
    /// Loading would pass one of its [`Limits`]. `hf-verify` exits with 2.
    #[error(
        "the certificate needs more than {limit}, at byte {offset}: \
         `certificate::read_within` takes other limits"
    )]
    TooLarge { offset: u64, limit: String },
    /// The format cannot hold these theorems.
    #[error("cannot write a certificate: {0}")]
    Unwritable(String),
    /// A file could not be read or written.
    #[error("{}: {cause}", path.display())]
    File { path: PathBuf, cause: io::Error },
    /// A stream could not be read or written.
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl CertificateError {
    fn in_file(self, path: &Path) -> Self {
        match self {
            Self::Io(cause) => Self::File { path: path.into(), cause },
            other => other,
        }
    }
}

impl From<CertificateError> for crate::Error {
    fn from(error: CertificateError) -> Self {
        Self::Refused(error.to_string())
    }
}

type Result<T> = std::result::Result<T, CertificateError>;

/// Writes the theorems with their derivations and definitions. What they share is written once.
///
/// There must be at least one, and each name must be spelt like a [`Name`](crate::Name) or a Rust
/// identifier. The format has only the first kind, so `r#try` is written `try`, and `théorème` is
/// written `th'e9'or'e8'me`, with the code points in hexadecimal. Names that differ stay different.
pub fn write(theorems: &[(&str, Thm)], mut out: impl Write) -> Result<()> {
    if let Some((name, _)) =
        theorems.iter().find(|(_, th)| th.hyps().iter().any(|h| h.is_pending()))
    {
        return Err(CertificateError::Unwritable(format!("the proof of `{name}` is unfinished")));
    }
    Writer::new(&mut out).certificate(&respelt(theorems))
}

/// As [`write()`], to a file. If it fails, a file that was there is as it was.
///
/// It handles no signal, and `-` is a file's name.
///
/// | The path | What happens |
/// |---|---|
/// | A pipe, a device, `/dev/stdout` or `/dev/fd/N` | It is written to. A file behind the descriptor keeps what it has, and later writes to the descriptor follow. On Linux that needs `pidfd_getfd` for N above 2: where a sandbox forbids the call, open the descriptor with `>>`. |
/// | A symbolic link, dangling or not | The link stays, and the file that it names is written. |
/// | A file that you may not write | It is refused. |
/// | A file | A hidden draft is written beside it, synced, and renamed over it with the same owner and permissions. |
/// | A mount point, or a file with hard links, or with an owner or extended attributes that the draft lacks | The finished draft is copied into it, so an access control list stays. Only a crash or a failing disk during that copy can leave it damaged. Attributes are seen only on Linux. |
/// | A file in a folder that you may not write | The same, with the draft held in memory. |
pub fn save(theorems: &[(&str, Thm)], path: impl AsRef<Path>) -> Result<()> {
    write_to(path.as_ref(), |out| write(theorems, out))
}

/// The theorems of a certificate, each derived anew by the kernel.
///
/// A definition with the spelling, parameters and body of one that the program has is loaded as
/// that one, so a theorem of the library comes back with the library's statement.
///
/// A small file can describe a derivation too large for any machine, so this stops at the default
/// [`Limits`].
pub fn read(input: impl Read) -> Result<Vec<(String, Thm)>> {
    read_within(input, Limits::default())
}

/// As [`read`], with limits of your choosing.
pub fn read_within(input: impl Read, limits: Limits) -> Result<Vec<(String, Thm)>> {
    reader::read(BufReader::new(input), limits)
}

/// As [`read`], from a file.
pub fn load(path: impl AsRef<Path>) -> Result<Vec<(String, Thm)>> {
    let path = path.as_ref();
    File::open(path).map_err(Into::into).and_then(read).map_err(|error| error.in_file(path))
}

/// The statement file: the theorems and every definition that they depend on, for a person to read
/// and for `hf-verify --statements` to compare with their certificate.
pub fn statements(theorems: &[(&str, Thm)]) -> Result<String> {
    statements::text(&respelt(theorems))
}

/// Writes [`statements`] to a file, in the way that [`save`] does.
pub fn save_statements(theorems: &[(&str, Thm)], path: impl AsRef<Path>) -> Result<()> {
    let text = statements(theorems)?;
    write_to(path.as_ref(), |out| Ok(out.write_all(text.as_bytes())?))
}

fn write_to(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let attempt = || {
        let draft = Destination::new(path)?.write(fill)?;
        files::commit(draft).map_err(|(_, cause)| CertificateError::Io(cause))
    };
    attempt().map_err(|error| error.in_file(path))
}
