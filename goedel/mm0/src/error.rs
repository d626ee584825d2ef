//! Why some theorems cannot be converted.

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why some theorems cannot be converted. `Display` says which theorem, and which limit it breaks.
#[derive(Debug, thiserror::Error)]
#[error("cannot export {subject} to Metamath Zero: {cause}")]
pub struct Error {
    subject: String,
    pub(crate) cause: Cause,
}

/// The limits are those of the format and of its reference checker, `mm0-c`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error(
        "its quantifiers are nested too deeply, since a declaration has at most 55 bound variables"
    )]
    Variables,
    #[error(
        "one step has too large a formula, since a declaration has at most 65,536 shared parts"
    )]
    Size,
    #[error(
        "a formula is nested too deeply to the left or has too many arguments, since the checker \
         keeps at most 256 parts waiting"
    )]
    Depth,
    #[error("a declaration has at most 65,535 arguments and 256 hypotheses, and one needs more")]
    Arguments,
    #[error(
        "a formula repeats a part that is too deep or has too many arguments, since the checker \
         compares the two with at most 256 parts waiting"
    )]
    Repeats,
    #[error(
        "the names of the definitions and variables overfill the checker's table, which has room for \
         about 32,000 characters, not counting those with which an earlier name begins too: a \
         numeral n in a statement takes n of them"
    )]
    Names,
    #[error(
        "the names of the theorems overfill the checker's table, which has room for about 520,000 \
         characters, not counting those with which an earlier name begins too"
    )]
    TheoremNames,
    #[error("it passes the checker's limit of 512 MiB")]
    Text,
    #[error("the statements of its lemmas pass the format's limit of 4 GiB")]
    File,
    #[error("its proof is unfinished")]
    Unfinished,
    #[error("the converter has a fault, since {0}")]
    Fault(&'static str),
}

impl From<Cause> for Error {
    fn from(cause: Cause) -> Self {
        Self { subject: "the specification".into(), cause }
    }
}

impl Error {
    pub(crate) fn in_theorem(self, name: &str) -> Self {
        Self { subject: format!("`{name}`"), ..self }
    }
}
