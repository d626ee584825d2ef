//! Where formulas come from: an argument, standard input, or the lines of a file.

mod ahead;
mod reader;
mod text;

use std::path::{Path, PathBuf};

use crate::cli::failure::{Outcome, warn};
use crate::cli::files::Source;
use crate::cli::timeout::{Allowance, Timeout};

pub use reader::Reader;
pub use text::{Doubts, Text};

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Input {
    /// The text itself, or `-` to read it from standard input
    #[arg(value_name = "INPUT")]
    text: Option<String>,
    /// Read one input from each line of a file, or of standard input for `-`
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
}

impl Input {
    /// The file of inputs, or `None` if there is just one.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// What is read, unless the input is the argument itself.
    pub fn source(&self) -> Option<Source> {
        let dash = self.text.as_deref().filter(|&text| text == "-").map(Path::new);
        self.file().or(dash).map(Source::new)
    }

    /// The one input. Any wait for it is taken from `allowance`.
    pub fn lone_text(&self, timeout: Timeout, allowance: &mut Allowance) -> Outcome<Text> {
        let argument = self.text.as_deref().unwrap_or_default();
        if argument != "-" || timeout.patience(Path::new("-")).is_none() {
            return Text::given(argument);
        }
        let had_time = !allowance.is_spent();
        let text = allowance.run(|_| Text::given("-"))?;
        if had_time && text.is_none() {
            warn("standard input did not end within `--timeout`");
        }
        Ok(text.unwrap_or_else(|| Text::argument("")))
    }
}
