//! `goedel eval`.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Instant;

use hf_core::model::{Limit, Value};
use hf_core::notation::{Warning, warnings};
use hf_core::{Fm, Name, Nominal, Tm};
use once_cell::unsync::OnceCell;

use crate::cli::answers::{self, Answer, Answerer};
use crate::cli::failure::{Failure, Outcome};
use crate::cli::input::{Input, Text};
use crate::cli::timeout::{Allowance, Timeout};
use crate::cli::worker::Worker;
use crate::sigma::evaluation::{Question, Term, shown, truth, value};

/// The values of the free variables.
type Env = Vec<(Name, Value)>;

/// How many occurrences of a name are examined to find one that is free.
const MAX_OCCURRENCES: usize = 8;

/// Say whether a sentence is true in the standard model, or give the value of a term
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Give free variables values, as in `a = {0, 2}, b = 1`. A term may use earlier variables
    #[arg(long = "let", value_name = "NAME=TERM")]
    values: Vec<String>,
    #[command(flatten)]
    timeout: Timeout,
    /// What the `--let`s give, or `None` if they take too long.
    #[arg(skip)]
    env: OnceCell<Option<Env>>,
}

impl Answerer for Args {
    type Note = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn critic(&self) -> impl FnOnce(&str) -> Vec<Warning> + Send + 'static {
        let named = Vec::from_iter(self.bindings().map(|(name, _)| name.trim().to_owned()));
        move |text: &str| warnings(text, |x| named.iter().any(|name| name == x))
    }

    fn timeout(&self) -> Timeout {
        self.timeout
    }

    fn run(self) -> Outcome {
        let mut allowance = self.timeout.allowance();
        for (_, term) in self.bindings() {
            self.doubt(&Text::argument(term), &mut allowance);
        }
        // If the values take too long, no formula can be evaluated, and no worker need try.
        let mut worker = match self.env(&mut allowance)? {
            Some(_) => answers::worker_for(&self),
            None => Worker::here(&self),
        };
        answers::each(&mut worker, allowance, |_, ()| ())
    }

    fn answer(&self, text: &Text, mut allowance: Allowance) -> Outcome<Answer> {
        let answer = match (self.env(&mut self.timeout.allowance())?.cloned(), text.clone()) {
            (Some(env), text) => allowance.run(move |deadline| answer(&env, &text, deadline))?,
            (None, _) => None,
        };
        let answer = answer.unwrap_or(Err(Limit::Deadline));
        if let Err(limit) = &answer {
            text.remark(&format!("unknown: {limit}"));
        }
        Ok(Answer::text(text.result(answer.as_deref().unwrap_or("unknown"), None)))
    }
}

impl Args {
    /// The two sides of each `--let` that has them.
    fn bindings(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().flat_map(|list| bindings(list)).filter_map(|it| it.split_once('='))
    }

    /// The values of the variables. The first call in each process spends time on them.
    fn env(&self, allowance: &mut Allowance) -> Outcome<Option<&Env>> {
        let evaluate = || {
            let values = self.values.clone();
            allowance.run(move |deadline| {
                let mut all = values.iter().flat_map(|list| bindings(list));
                all.try_fold(Env::default(), |env, binding| bind(env, binding, deadline))
            })
        };
        Ok(self.env.get_or_try_init(evaluate)?.as_ref())
    }
}

/// The truth or the value, or the limit that was met. A term that is too large is bad input.
fn answer(env: &Env, text: &Text, deadline: Instant) -> Outcome<Result<String, Limit>> {
    let question: Question = text.parse()?;
    if let Some(x) = unbound(question.variables(), env) {
        return Err(free_variable(text, x));
    }
    Ok(match question {
        Question::Truth(a) => truth(env, a, deadline).map(|holds| holds.to_string()),
        Question::Value(t) => match value(env, t, deadline) {
            Err(Limit::TooLarge(why)) => return Err(text.error(why.to_string())),
            found => found.map(|value| shown(&value, t)),
        },
    })
}

/// The parts of `a = …, b = …`. A comma that is in brackets, or has no `NAME =` after it, is a
/// term's.
fn bindings(list: &str) -> Vec<&str> {
    let starts_binding = |rest: &str| {
        let end = rest.find([',', '=']).filter(|&end| rest[end..].starts_with('='));
        end.is_some_and(|end| Name::new(rest[..end].trim()).is_ok())
    };
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (at, c) in list.char_indices() {
        depth =
            (depth + usize::from("{[(".contains(c))).saturating_sub(usize::from("}])".contains(c)));
        if c == ',' && depth == 0 && starts_binding(&list[at + 1..]) {
            parts.push(&list[start..at]);
            start = at + 1;
        }
    }
    parts.push(&list[start..]);
    parts
}

fn bind(mut env: Env, binding: &str, deadline: Instant) -> Outcome<Env> {
    let whole = Text::argument(binding);
    let Some((name, term)) = whole.trimmed().split_once('=') else {
        return Err(whole.error("`--let` takes NAME=TERM, as in `--let x=3`"));
    };
    let x = Name::new(name.trim()).map_err(|error| whole.error(error.to_string()))?;
    if env.iter().any(|&(earlier, _)| earlier == x) {
        return Err(whole.error(format!("`{x}` has a value already")));
    }
    let Term(t) = Text::argument(term).parse()?;
    if let Some(y) = unbound(t.support(), &env) {
        return Err(whole.error(format!("`{y}` has no value: give it one in an earlier `--let`")));
    }
    let value = value(&env, t, deadline).map_err(|error| whole.error(error.to_string()))?;
    env.push((x, value));
    Ok(env)
}

fn unbound(mut names: BTreeSet<Name>, env: &Env) -> Option<Name> {
    for (x, _) in env {
        names.remove(x);
    }
    names.pop_first()
}

fn free_variable(text: &Text, x: Name) -> Failure {
    let (source, spelling) = (text.as_str(), x.as_str());
    let message = format!("`{x}` is free: bind it, or give it a value with `--let {x}=TERM`");
    let read = |source: &str| source.parse().ok().and_then(Question::formula);
    let whole = read(source);
    // An occurrence is free if writing 0 there is part of substituting 0 for the variable.
    let is_free = |span: &Range<usize>| {
        let changed = read(&format!("{} 0 {}", &source[..span.start], &source[span.end..]));
        let at_zero = |a: Fm| a.subst(x, Tm::ZERO);
        whole.zip(changed).is_some_and(|(a, b)| b != a && at_zero(b) == at_zero(a))
    };
    let spans = source.match_indices(spelling).map(|(start, _)| start..start + spelling.len());
    match spans.take(MAX_OCCURRENCES).find(is_free) {
        Some(span) => text.error_at(span, message),
        None => text.error(message),
    }
}
