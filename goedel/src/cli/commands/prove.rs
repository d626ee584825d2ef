//! `goedel prove`.

use std::io::{self, IsTerminal};
use std::time::Instant;

use hf_core::count_steps;
use hf_core::model::{Env, Limit};
use hf_core::proof::{Sequent, Theorem};
use serde_json::{Value, json};

use crate::cli::answers::{Answer, Answerer, Printed};
use crate::cli::failure::{Outcome, Status};
use crate::cli::input::{Input, Text};
use crate::cli::timeout::{Allowance, Timeout};
use crate::prove::{Finding, Prover, Verdict, leading_binders};
use crate::report::lemmas_of;

/// Prove a formula or a sequent, for all values of its free variables
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    timeout: Timeout,
    /// Print a JSON object for each formula
    #[arg(long)]
    json: bool,
}

impl Answerer for Args {
    type Note = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn timeout(&self) -> Timeout {
        self.timeout
    }

    fn is_json(&self) -> bool {
        self.json
    }

    fn answer(&self, text: &Text, mut allowance: Allowance) -> Outcome<Answer> {
        let (goal, start) = (text.clone(), Instant::now());
        let Finding { verdict, has_searched, is_late } =
            allowance.run(move |deadline| prove(&goal, deadline))?.unwrap_or(Finding::LATE);
        let (proof, env) = match verdict {
            Verdict::Proved(th) => (Some(th), None),
            Verdict::Refuted(env) => (None, Some(env)),
            Verdict::Unknown => (None, None),
        };
        let lemmas = || {
            proof.as_ref().map(|th| Vec::from_iter(lemmas_of(th).into_iter().map(Theorem::name)))
        };
        let word = if proof.is_some() { "proved" } else { "unproved" };
        let printed = if self.json {
            Printed::Json(json!({
                "verdict": word,
                "line": text.line(),
                "formula": text.trimmed(),
                "counterexample": env.as_ref().map(values),
                "seconds": start.elapsed().as_secs_f64(),
                "steps": proof.as_ref().map(|th| count_steps([th])),
                "lemmas": lemmas(),
            }))
        } else {
            // For a formula that needs no search for lemmas, scripts expect `proved` alone.
            let is_free_form = has_searched || text.is_sequent() || io::stdout().is_terminal();
            let named = is_free_form.then(lemmas).flatten();
            let named = named.filter(|names| !names.is_empty());
            let using = named.map(|names| format!("using {}", names.join(", ")));
            Printed::Text(text.result(word, env.as_ref().map(describe).or(using).as_deref()))
        };
        if is_late {
            text.remark(&format!("unproved: {}", Limit::Deadline));
        }
        Ok(Answer::new(printed, Status::of(proof.is_some())))
    }
}

fn prove(text: &Text, deadline: Instant) -> Outcome<Finding> {
    let goal = text.parse::<Sequent>()?.implication();
    let binders = leading_binders(text.as_str());
    let binders: Vec<_> = binders.iter().map(String::as_str).collect();
    let time = deadline.saturating_duration_since(Instant::now());
    Ok(Prover::new().timeout(time).binders(&binders).investigate(goal)?)
}

fn values(env: &Env) -> Value {
    env.iter().map(|(x, value)| (x.as_str(), value.to_string())).collect()
}

fn describe(env: &Env) -> String {
    match env.iter().next() {
        Some(_) => format!("counterexample: {env}"),
        None => "false in the standard model".to_owned(),
    }
}
