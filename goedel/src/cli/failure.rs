//! Exit statuses, and what is said on standard error.

use std::fmt;
use std::io::{self, Write};
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use borsh::{BorshDeserialize, BorshSerialize};
use hf_core::Error;

use crate::cli::output::abridged;

/// The most characters shown on each side of a fault, of the fault itself, and of a message.
const CONTEXT: usize = 40;
const MAX_MESSAGE: usize = 400;

/// How a command ended. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success,
    Failed,
    BadInput,
}

impl Status {
    pub fn of(has_passed: bool) -> Self {
        if has_passed { Self::Success } else { Self::Failed }
    }

    pub fn code(self) -> u8 {
        self as u8
    }
}

impl BorshSerialize for Status {
    fn serialize<W: Write>(&self, out: &mut W) -> io::Result<()> {
        self.code().serialize(out)
    }
}

impl BorshDeserialize for Status {
    fn deserialize_reader<R: io::Read>(input: &mut R) -> io::Result<Self> {
        let code = u8::deserialize_reader(input)?;
        let all = [Self::Success, Self::Failed, Self::BadInput];
        all.into_iter().find(|it| it.code() == code).ok_or(io::ErrorKind::InvalidData.into())
    }
}

pub type Outcome<T = Status> = Result<T, Failure>;

/// What stops a command, or its work on one line of a file.
pub enum Failure {
    Input(String, Option<Place>),
    /// A proof or definition of the library failed.
    Library(Error),
    /// The report of something that a theorem lacks.
    Problem(String),
    Output(io::Error),
}

/// Where the input is at fault, with as much of its line as is worth showing.
pub struct Place {
    origin: String,
    line: usize,
    column: usize,
    excerpt: String,
    span: Range<usize>,
}

impl Place {
    /// The bytes `span` of `text`, which starts on `first_line` of `origin`.
    pub fn new(origin: &str, first_line: usize, text: &str, span: Range<usize>) -> Self {
        let (earlier, rest) = text.split_at(span.start);
        let before = earlier.rsplit('\n').next().unwrap_or_default();
        let rest = rest.split('\n').next().unwrap_or_default();
        let (fault, after) = rest.split_at(span.len().min(rest.len()));
        let left = match before.char_indices().nth_back(CONTEXT) {
            Some((start, _)) => format!("…{}", &before[start..]),
            None => before.to_owned(),
        };
        let fault = abridged(fault, CONTEXT);
        Self {
            origin: origin.to_owned(),
            line: first_line + earlier.matches('\n').count(),
            column: before.chars().count() + 1,
            excerpt: format!("{left}{fault}{}", abridged(after, CONTEXT)),
            span: left.len()..left.len() + fault.len(),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.origin, self.line, self.column)
    }
}

impl Failure {
    /// Bad input that has no place in a text.
    pub fn input(message: impl Into<String>) -> Self {
        Self::Input(message.into(), None)
    }

    /// The cause, without the place.
    pub fn message(&self) -> String {
        match self {
            Self::Input(message, _) => abridged(message, MAX_MESSAGE),
            Self::Library(error) => error.to_string(),
            Self::Problem(report) => report.clone(),
            Self::Output(error) => format!("cannot write the output: {error}"),
        }
    }

    /// Writes this to standard error.
    pub fn report(&self) -> Status {
        let title = |place: &str| Level::ERROR.primary_title(format!("{place}{}", self.message()));
        let (group, status) = match self {
            Self::Input(_, Some(place @ Place { line, excerpt, span, .. })) => {
                // The renderer would count the column in the excerpt, and not in the line.
                let title = title(&format!("{place}: "));
                let underline = AnnotationKind::Primary.span(span.clone());
                let snippet = Snippet::source(excerpt).line_start(*line).annotation(underline);
                (title.element(snippet), Status::BadInput)
            }
            Self::Library(_) | Self::Problem(_) => (Group::with_title(title("")), Status::Failed),
            _ => (Group::with_title(title("")), Status::BadInput),
        };
        emit(group);
        status
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

pub fn warn(message: &str) {
    match &mut *held_warnings() {
        Some(held) => held.push(message.to_owned()),
        None => emit(Group::with_title(Level::WARNING.primary_title(message))),
    }
}

/// Runs `work`, and gives its warnings when it is done. So work that is cut short and begun again
/// gives them once.
pub fn holding_warnings<T>(work: impl FnOnce() -> T) -> T {
    *held_warnings() = Some(Vec::new());
    let result = work();
    let held = held_warnings().take();
    held.iter().flatten().for_each(|message| warn(message));
    result
}

fn held_warnings() -> MutexGuard<'static, Option<Vec<String>>> {
    static HELD: Mutex<Option<Vec<String>>> = Mutex::new(None);
    HELD.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `anstream` drops the colours unless this is a terminal and `NO_COLOR` is unset.
fn emit(group: Group<'_>) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = writeln!(anstream::stderr(), "{}", Renderer::styled().render(&[group]));
}
