//! Writing to standard output.

use std::fmt::Display;
use std::io::{self, Write};

use hf_core::environment::Environment;
use hf_core::notation::catalog::Declaration;
use hf_core::notation::limits::MAX_BYTES;
use hf_core::notation::{Printer, Style};
use hf_core::proof::Theorem;

use crate::cli::failure::{Failure, Outcome, warn};
use crate::cli::latex;

/// How much is shown of a text that is too long to print in full.
const SAMPLE: usize = 2000;

/// Writes a line. If nobody reads it the command goes on, since its status and files are still due.
pub fn say(line: impl Display) -> Outcome<()> {
    deliver(line).map(drop).map_err(Failure::Output)
}

/// Writes a line, and says whether standard output still has a reader.
pub fn deliver(line: impl Display) -> io::Result<bool> {
    match writeln!(io::stdout(), "{line}") {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        result => result.map(|()| true),
    }
}

/// The first `limit` characters, and `…` if there are more.
pub fn abridged(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// The `--style` option.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Notation {
    /// All2 x y (x IN z)
    #[default]
    Paper,
    /// ∀x∈y. x ∈ z
    Unicode,
    /// \forall x \in y.\, x \in z
    Latex,
}

impl Notation {
    pub fn printer<'a>(self) -> Printer<'a> {
        Printer::new(match self {
            Self::Paper => Style::Paper,
            Self::Unicode => Style::Unicode,
            Self::Latex => Style::Latex,
        })
    }

    /// The text as it is to be written: LaTeX in lines that TeX can read, and any other as it is.
    pub fn laid_out(self, text: &str) -> String {
        if self == Self::Latex { latex::wrapped(text) } else { text.to_owned() }
    }
}

/// The declarations whose term abbreviations are folded in a definition or theorem.
pub fn abbreviations() -> &'static [&'static Declaration] {
    Environment::current().listed()
}

/// Those that are folded in the body of `own`, which must not be folded into `own` itself.
pub fn abbreviations_for(own: &Declaration) -> Vec<&'static Declaration> {
    abbreviations().iter().copied().filter(|&other| !std::ptr::eq(other, own)).collect()
}

/// The theorem's statement, as a list of theorems has it.
pub fn statement(theorem: &Theorem) -> hf_core::Result<String> {
    let printer = Printer::default().binders(theorem.binders()).abbreviations(abbreviations());
    theorem.statement().map(|stated| printer.sequent(&stated.hyps, stated.concl))
}

/// The theorem's line in a list.
pub fn entry(theorem: &Theorem) -> String {
    let statement = statement(theorem).unwrap_or_else(|error| error.to_string());
    format!("{}: {statement}", theorem.name())
}

/// Whether a printer reached its limit.
pub fn is_cut_short(text: &str) -> bool {
    text.ends_with('…') || text.ends_with(r"\ldots")
}

/// The whole text, if it is short enough to be read back. Otherwise its start, with a warning.
pub fn in_full<'a>(printer: Printer<'a>, print: impl Fn(Printer<'a>) -> String) -> String {
    // One byte is kept for the end of the line.
    let text = print(printer.limit(MAX_BYTES - 1));
    if !is_cut_short(&text) {
        return text;
    }
    warn(&format!("the output is cut short: in full it has over {MAX_BYTES} bytes"));
    print(printer.limit(SAMPLE))
}
