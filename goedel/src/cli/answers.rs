//! Subcommands that answer one input, or each line of a file.
//!
//! A lone input is answered in this process. The lines of a file go to a worker, a block at a time,
//! and it prints their answers. So a line that passes a limit, or leaves much behind, costs the
//! others nothing.

use std::io;

use hf_core::notation::{Warning, warnings};
use serde_json::{Value, json};

use crate::cli::failure::{Failure, Outcome, Status, holding_warnings, warn};
use crate::cli::input::{Doubts, Input, Reader, Text};
use crate::cli::memory::{self, Limit};
use crate::cli::output::{deliver, say};
use crate::cli::timeout::{Allowance, Timeout};
use crate::cli::worker::{self, Job, Leftovers, Message, Server, Worker, message};

/// The arguments of such a subcommand.
pub trait Answerer: Sized {
    /// What an answer gives to the files that the subcommand writes.
    type Note: Message;

    fn input(&self) -> &Input;

    /// It prints nothing but warnings, since it may be cut short and begun again.
    fn answer(&self, text: &Text, allowance: Allowance) -> Outcome<Answer<Self::Note>>;

    /// What finds where a text is probably not read as it was meant.
    fn critic(&self) -> impl FnOnce(&str) -> Vec<Warning> + Send + 'static {
        |text: &str| warnings(text, |_| false)
    }

    /// Gives those warnings. That means reading the text, so it spends from `allowance`.
    fn doubt(&self, text: &Text, allowance: &mut Allowance) -> Doubts {
        let (critic, source) = (self.critic(), text.as_str().to_owned());
        let found = allowance.run(move |_| Ok(critic(&source)));
        text.doubt(found.ok().flatten().unwrap_or_default())
    }

    fn timeout(&self) -> Timeout {
        Timeout::default()
    }

    fn is_json(&self) -> bool {
        false
    }

    /// If it does, it goes on when nobody reads standard output.
    fn writes_files(&self) -> bool {
        false
    }

    /// Answers all the input.
    fn run(self) -> Outcome {
        each(&mut worker_for(&self), self.timeout().allowance(), |_, _| ())
    }

    /// Answers the lines that this process's parent sends.
    fn serve(self, limit: Limit) -> ! {
        Server::new(self, Leftovers::Shed).offer::<Text>().serve(limit.0)
    }
}

pub struct Answer<Note = ()> {
    pub printed: Printed,
    pub status: Status,
    pub note: Note,
}

pub enum Printed {
    Text(String),
    Json(Value),
}

impl Answer {
    pub fn new(printed: Printed, status: Status) -> Self {
        Self { printed, status, note: () }
    }

    /// A success, in words.
    pub fn text(printed: String) -> Self {
        Self::new(Printed::Text(printed), Status::Success)
    }
}

impl Printed {
    fn with(self, doubts: &Doubts) -> String {
        match self {
            Self::Text(text) => text,
            Self::Json(object) => doubts.added_to(object).to_string(),
        }
    }
}

/// What is left of an answer that has been printed.
pub struct Answered<Note> {
    status: Status,
    /// A bad line has none.
    note: Option<Note>,
    /// Whether standard output still has a reader, or why it cannot be written.
    delivery: Result<bool, String>,
}

message!(Answered<Note> { status, note, delivery });

pub fn worker_for<A: Answerer>(answerer: &A) -> Worker<'_, A> {
    if answerer.input().file().is_some() { Worker::apart(answerer) } else { Worker::here(answerer) }
}

/// Prints each answer, and gives its note to `keep`.
///
/// A lone input gets what reading it leaves of `allowance`. Each line of a file gets the whole time.
pub fn each<A: Answerer>(
    worker: &mut Worker<'_, A>,
    mut allowance: Allowance,
    mut keep: impl FnMut(&Text, A::Note),
) -> Outcome {
    let answerer = worker.state();
    if let Some(path) = answerer.input().file() {
        return each_line(Reader::streaming(path, answerer.timeout())?, worker, keep);
    }
    let text = answerer.input().lone_text(answerer.timeout(), &mut allowance)?;
    let doubts = answerer.doubt(&text, &mut allowance);
    let Answer { printed, status, note } = answerer.answer(&text, allowance)?;
    say(printed.with(&doubts))?;
    keep(&text, note);
    Ok(status)
}

fn each_line<A: Answerer>(
    mut reader: Reader,
    worker: &mut Worker<'_, A>,
    mut keep: impl FnMut(&Text, A::Note),
) -> Outcome {
    let answerer = worker.state();
    let (mut worst, mut is_wanted) = (None, Ok(true));
    while is_wanted == Ok(true)
        && let Some(lines) = reader.lines()?
    {
        worker.run_all(&lines, |line, reply| {
            let Answered { status, note, delivery } = reply.unwrap_or_else(|stop| {
                let failure = line.error(memory::explain("this line", &stop));
                print(answerer, line, &Doubts::default(), Err(failure))
            });
            note.into_iter().for_each(|note| keep(line, note));
            worst = worst.max(Some(status));
            is_wanted = delivery.map(|is_read| is_read || answerer.writes_files());
            is_wanted == Ok(true)
        });
    }
    is_wanted.map_err(|cause| Failure::Output(io::Error::other(cause)))?;
    if worst.is_none() {
        warn(&format!("{} has only blank lines and comments", reader.origin()));
    }
    Ok(worst.unwrap_or(Status::Success))
}

/// A line of a file is the job of answering it.
impl<A: Answerer> Job<A> for Text {
    type Reply = Answered<A::Note>;

    fn run(&self, answerer: &A) -> Self::Reply {
        memory::working_on(format!("on line {}", self.line().unwrap_or(1)));
        let (doubts, answer) = holding_warnings(|| {
            let mut allowance = answerer.timeout().allowance();
            let doubts = answerer.doubt(self, &mut allowance);
            let answer = answerer.answer(self, allowance);
            worker::commit();
            (doubts, answer)
        });
        print(answerer, self, &doubts, answer)
    }
}

/// A bad line gets a line of output too.
fn print<A: Answerer>(
    answerer: &A,
    line: &Text,
    doubts: &Doubts,
    answer: Outcome<Answer<A::Note>>,
) -> Answered<A::Note> {
    let (delivery, status, note) = match answer {
        Ok(Answer { printed, status, note }) => (deliver(printed.with(doubts)), status, Some(note)),
        Err(failure) => {
            let message = failure.message();
            let delivery = if answerer.is_json() {
                let object = json!({ "verdict": "error", "line": line.line(), "error": message });
                deliver(doubts.added_to(object))
            } else {
                deliver(line.result("error", message.lines().next()))
            };
            (delivery, failure.report(), None)
        }
    };
    Answered { status, note, delivery: delivery.map_err(|cause| cause.to_string()) }
}
