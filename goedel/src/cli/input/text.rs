//! One piece of input, and where it came from.

use std::ops::Range;
use std::str::FromStr;

use hf_core::notation::{Expression, ParseError, Warning, warnings};
use hf_grammar::files::normalised;
use serde_json::Value;

use super::Reader;
use crate::cli::failure::{Failure, Outcome, Place, warn};
use crate::cli::lookup::unknown_definition;
use crate::cli::output::abridged;
use crate::cli::worker::message;

/// The most characters of an input that its result repeats.
const MAX_ECHO: usize = 200;

#[derive(Clone)]
pub struct Text {
    text: String,
    origin: String,
    /// Its number, if it is a line of a file.
    line: Option<usize>,
}

message!(Text { text, origin, line });

impl Text {
    pub fn argument(text: &str) -> Self {
        Self { text: normalised(text), origin: "<argument>".to_owned(), line: None }
    }

    /// The argument, or for `-` all of standard input without its comments.
    pub fn given(argument: &str) -> Outcome<Self> {
        if argument != "-" {
            return Ok(Self::argument(argument));
        }
        let (origin, contents) = Reader::whole_stdin()?;
        let mut text = String::new();
        contents.lines().for_each(|line| text.extend([uncommented(line), "\n"]));
        text.truncate(text.trim_end().len());
        Ok(Self { text, origin, line: None })
    }

    /// The lines of a file that have something on them besides a comment, from line `first` on.
    pub(super) fn lines(origin: &str, first: usize, contents: &str) -> impl Iterator<Item = Self> {
        let lines = contents.lines().map(uncommented).zip(first..);
        lines.filter(|(text, _)| !text.is_empty()).map(|(text, line)| Self {
            text: text.to_owned(),
            origin: origin.to_owned(),
            line: Some(line),
        })
    }

    /// The text that spans refer to.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn trimmed(&self) -> &str {
        self.text.trim()
    }

    /// Whether it has a turnstile, and not just the `|-` of `|x|-1`.
    pub fn is_sequent(&self) -> bool {
        let has_sign = ["|-", "⊢", r"\vdash"].iter().any(|sign| self.text.contains(sign));
        has_sign && self.text.parse::<Expression>().is_err()
    }

    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub fn parse<T: FromStr<Err = ParseError>>(&self) -> Outcome<T> {
        if let Some((start, bad)) = self.text.match_indices(char::REPLACEMENT_CHARACTER).next() {
            let message = "this is not valid UTF-8 or UTF-16: save the text as UTF-8";
            return Err(self.error_at(start..start + bad.len(), message));
        }
        self.text.parse().map_err(|error: ParseError| {
            let first = self.trimmed().split_once('\n').map(|(first, _)| first);
            let advice = match first.map(str::parse::<T>) {
                Some(Ok(_)) => " (for one input a line, use `--file -`)",
                _ => "",
            };
            self.error_at(error.span(), format!("{}{advice}", error.message()))
        })
    }

    /// A term or a formula. A lone word like `Cnst` is a misspelt constant, and not a variable.
    pub fn expression(&self) -> Outcome<Expression> {
        let word = self.trimmed();
        match self.parse()? {
            Expression::Term(t)
                if t.as_var().is_some_and(|x| x.as_str() == word)
                    && word.len() > 1
                    && word.starts_with(char::is_uppercase) =>
            {
                Err(unknown_definition(self))
            }
            expression => Ok(expression),
        }
    }

    /// Enough of it to tell it by.
    pub fn echo(&self) -> String {
        abridged(self.trimmed(), MAX_ECHO).replace(char::is_control, "?")
    }

    /// A line of output: the verdict, the input if it is one of many, and any detail.
    pub fn result(&self, verdict: &str, detail: Option<&str>) -> String {
        let echo = self.line.map(|_| self.echo());
        [Some(verdict), echo.as_deref(), detail]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join("\t")
    }

    /// Says on standard error why a result is what it is.
    pub fn remark(&self, message: &str) {
        let place = self.line.map(|line| format!("{}:{line}: ", self.origin));
        warn(&format!("{}{message}", place.unwrap_or_default()));
    }

    /// Warns of each doubt about how this text is read.
    pub fn doubt(&self, doubts: Vec<Warning>) -> Doubts {
        for doubt in &doubts {
            warn(&format!("{}: {doubt}", self.place(doubt.span.clone())));
        }
        Doubts(doubts)
    }

    /// The same, for the doubts about a term, a formula or a sequent.
    pub fn doubt_notation(&self) -> Doubts {
        self.doubt(warnings(&self.text, |_| false))
    }

    /// An error that underlines all of the text.
    pub fn error(&self, message: impl Into<String>) -> Failure {
        let start = self.text.len() - self.text.trim_start().len();
        self.error_at(start..start + self.trimmed().len(), message)
    }

    pub fn error_at(&self, span: Range<usize>, message: impl Into<String>) -> Failure {
        Failure::Input(message.into(), Some(self.place(span)))
    }

    fn place(&self, span: Range<usize>) -> Place {
        Place::new(&self.origin, self.line.unwrap_or(1), &self.text, span)
    }
}

/// The warnings that have been given about a text.
#[derive(Default)]
pub struct Doubts(Vec<Warning>);

impl Doubts {
    /// The object, with `warnings` if there are any.
    pub fn added_to(&self, mut object: Value) -> Value {
        if !self.0.is_empty() {
            object["warnings"] = self.0.iter().map(Warning::to_string).collect();
        }
        object
    }
}

/// The line up to its comment. The `#` of `P#2` starts none.
fn uncommented(line: &str) -> &str {
    let is_comment = |&at: &usize| {
        let follows_name = line[..at].ends_with(|c: char| c.is_alphanumeric() || "_'}".contains(c));
        !(follows_name && line[at + 1..].starts_with(|c: char| c.is_ascii_digit()))
    };
    let end = line.match_indices('#').map(|(at, _)| at).find(is_comment);
    line[..end.unwrap_or(line.len())].trim_end()
}
