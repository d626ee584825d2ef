//! `goedel eval`.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Instant;

use hf_core::model::{Env, Evaluator, Set, Truth, eval_tm};
use hf_core::{Fm, Name, Nominal, PseudoTm, Tm};

use crate::cli::failure::{Failure, Outcome, Status};
use crate::cli::input::{Input, Text};
use crate::cli::output::say;
use crate::cli::timeout::Timeout;
use crate::sigma::{self, SigmaError};

/// How many occurrences of a name are examined to find one that is free.
const MAX_OCCURRENCES: usize = 8;

/// Say whether a sentence is true in the standard model, or give the value of a pseudo-term
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Give free variables values, as in `a = {0, 2}, b = 1`. A term may use earlier variables
    #[arg(long = "let", value_name = "NAME=TERM")]
    values: Vec<String>,
    #[command(flatten)]
    timeout: Timeout,
}

impl Args {
    pub fn run(self) -> Outcome {
        let Self { input, values, timeout } = self;
        let mut allowance = timeout.allowance();
        // If the values take too long, no formula can be evaluated.
        let env = allowance.run(move |deadline| {
            let mut all = values.iter().flat_map(|list| bindings(list));
            all.try_fold(Env::default(), |env, binding| bind(env, binding, deadline))
        })?;
        input.each_within(timeout, allowance, false, |text, mut allowance| {
            let answer = match (env.clone(), text.clone()) {
                (Some(env), text) => {
                    allowance.run(move |deadline| answer(&env, &text, deadline))?
                }
                (None, _) => None,
            };
            say(text.result(&answer.unwrap_or(Truth::Unknown.to_string()), None))?;
            Ok(Status::Success)
        })
    }
}

fn answer(env: &Env, text: &Text, deadline: Instant) -> Outcome<String> {
    let pseudo_term = || text.parse::<PseudoTm>().ok().filter(|t| t.to_tm().is_none());
    let (a, t) = match text.parse::<Fm>() {
        Ok(a) => (a, None),
        Err(_) if let Some(t) = pseudo_term() => (try_fm!(t EQ t)?, Some(t)),
        Err(failure) => return Err(failure),
    };
    if let Some(x) = unbound(a.support(), env) {
        return Err(free_variable(text, a, x));
    }
    Ok(match t.map(|t| value(env, t, deadline)) {
        None => evaluate(env, a, deadline).to_string(),
        Some(Ok(value)) => value.to_string(),
        Some(Err(SigmaError::Budget(_) | SigmaError::Deadline)) => Truth::Unknown.to_string(),
        Some(Err(error)) => return Err(text.error(error.to_string())),
    })
}

/// The model's evaluator cannot guess a sequence, so inductive predicates need their rules run.
fn evaluate(env: &Env, a: Fm, deadline: Instant) -> Truth {
    let values: Vec<_> = env.iter().map(|(x, value)| (x, value.to_tm())).collect();
    let by_rules = || sigma::Prover::new().deadline(deadline).truth(a.subst_all(&values));
    let first = if a.predicates().is_empty() { Ok(Truth::Unknown) } else { by_rules() };
    match first {
        Ok(truth @ (Truth::True | Truth::False)) => truth,
        _ => Evaluator::new().deadline(deadline).eval(env, a),
    }
}

/// The parts of `a = …, b = …`. A comma that is in braces, or has no `NAME =` after it, is a
/// term's.
fn bindings(list: &str) -> Vec<&str> {
    let starts_binding = |rest: &str| {
        let end = rest.find([',', '=']).filter(|&end| rest[end..].starts_with('='));
        end.is_some_and(|end| Name::new(rest[..end].trim()).is_ok())
    };
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (at, c) in list.char_indices() {
        depth =
            (depth + usize::from("{[".contains(c))).saturating_sub(usize::from("}]".contains(c)));
        if c == ',' && depth == 0 && starts_binding(&list[at + 1..]) {
            parts.push(&list[start..at]);
            start = at + 1;
        }
    }
    parts.push(&list[start..]);
    parts
}

fn bind(env: Env, binding: &str, deadline: Instant) -> Outcome<Env> {
    let whole = Text::argument(binding);
    let Some((name, term)) = whole.trimmed().split_once('=') else {
        return Err(whole.error("`--let` takes NAME=TERM, as in `--let x=3`"));
    };
    let x = Name::new(name.trim()).map_err(|error| whole.error(error.to_string()))?;
    if env.iter().any(|(earlier, _)| earlier == x) {
        return Err(whole.error(format!("`{x}` has a value already")));
    }
    let t: PseudoTm = Text::argument(term).parse()?;
    if let Some(y) = unbound(t.support(), &env) {
        return Err(whole.error(format!("`{y}` has no value: give it one in an earlier `--let`")));
    }
    let value = value(&env, t, deadline).map_err(|error| whole.error(error.to_string()))?;
    Ok(env.with(x, value))
}

fn value(env: &Env, t: PseudoTm, deadline: Instant) -> Result<Set, SigmaError> {
    if let Some(t) = t.to_tm() {
        return Ok(eval_tm(env, t));
    }
    let values = Vec::from_iter(env.iter().map(|(x, value)| (x, value.to_tm().into())));
    sigma::Prover::new().deadline(deadline).value(t.subst_all(&values))
}

fn unbound(mut names: BTreeSet<Name>, env: &Env) -> Option<Name> {
    for (x, _) in env.iter() {
        names.remove(&x);
    }
    names.pop_first()
}

fn free_variable(text: &Text, a: Fm, x: Name) -> Failure {
    let (source, spelling) = (text.as_str(), x.as_str());
    let message = format!("`{x}` is free: bind it, or give it a value with `--let {x}=TERM`");
    // An occurrence is free if writing 0 there is part of substituting 0 for the variable.
    let is_free = |span: &Range<usize>| {
        let changed = format!("{} 0 {}", &source[..span.start], &source[span.end..]).parse::<Fm>();
        changed.is_ok_and(|b| b != a && b.subst(x, Tm::ZERO) == a.subst(x, Tm::ZERO))
    };
    let spans = source.match_indices(spelling).map(|(start, _)| start..start + spelling.len());
    match spans.take(MAX_OCCURRENCES).find(is_free) {
        Some(span) => text.error_at(span, message),
        None => text.error(message),
    }
}
