//! What `gl` finds out about a formula, and how it says so.

use std::time::Instant;

use hf_core::auto::Unproved;
use hf_core::notation::Printer;
use hf_core::{Error, Name, Thm, count_steps};
use serde_json::{Value, json};

use crate::cli::failure::Outcome;
use crate::cli::input::Text;
use crate::cli::output::{abbreviations, in_full};
use crate::modal::{Decision, Modal, ModalProof, Model, Prover};

pub const OUT_OF_TIME: &str = "the time ran out";

/// What the search says of a formula.
pub enum Finding {
    Valid(ModalProof),
    Invalid(Model),
    /// The fixed point, and the proofs that it is one and is unique.
    Solved(Modal, [ModalProof; 2]),
    /// Why there is no verdict.
    Unknown(String),
}

/// Decides the formula, or finds its fixed point in `atom`.
pub fn search(text: &Text, atom: Option<Name>, deadline: Option<Instant>) -> Outcome<Finding> {
    let (a, prover) = (text.parse::<Modal>()?, Prover::new().budget(u64::MAX));
    let prover = match deadline {
        Some(deadline) => prover.deadline(deadline),
        None => prover,
    };
    let found = match atom {
        Some(p) => prover
            .fixed_point(a, p)
            .map(|it| Finding::Solved(it.formula, [it.is_fixed, it.is_unique])),
        None => prover.decide(a).map(|decision| match decision {
            Decision::Valid(proof) => Finding::Valid(proof),
            Decision::Invalid(model) => Finding::Invalid(model),
        }),
    };
    found.or_else(|error| match error {
        Error::Unproved(Unproved::Deadline) => Ok(Finding::Unknown(OUT_OF_TIME.into())),
        Error::Unproved(limit) => Ok(Finding::Unknown(limit.to_string())),
        other => Err(text.error(other.to_string())),
    })
}

impl Finding {
    pub fn proofs(&self) -> &[ModalProof] {
        match self {
            Self::Valid(proof) => std::slice::from_ref(proof),
            Self::Solved(_, proofs) => proofs,
            Self::Invalid(_) | Self::Unknown(_) => &[],
        }
    }

    fn verdict(&self) -> &'static str {
        match self {
            Self::Valid(_) | Self::Solved(..) => "valid",
            Self::Invalid(_) => "invalid",
            Self::Unknown(_) => "unknown",
        }
    }

    /// The verdict or the fixed point, and then the details. For a line of a file they are one
    /// line.
    pub fn text(&self, input: &Text, theorems: &[Thm]) -> String {
        let (first, details) = match self {
            Self::Invalid(model) => {
                (self.verdict().into(), model.to_string().lines().map(String::from).collect())
            }
            Self::Unknown(why) => (self.verdict().into(), vec![why.clone()]),
            Self::Valid(_) => {
                (self.verdict().into(), Vec::from_iter(theorems.iter().map(statement)))
            }
            Self::Solved(formula, _) => {
                (formula.to_string(), theorems.iter().map(statement).collect())
            }
        };
        match input.line() {
            Some(_) => {
                input.result(&first, Some(details.join("; ").as_str()).filter(|it| !it.is_empty()))
            }
            None => [vec![first], details].concat().join("\n"),
        }
    }

    pub fn json(&self, theorems: &[Thm]) -> Value {
        let mut object = match self {
            Self::Valid(_) => json!({}),
            Self::Solved(formula, _) => json!({ "fixed_point": formula.to_string() }),
            Self::Invalid(model) => json!({ "countermodel": countermodel(model) }),
            Self::Unknown(why) => json!({ "reason": why }),
        };
        object["verdict"] = json!(self.verdict());
        for (key, th) in ["statement", "uniqueness"].into_iter().zip(theorems) {
            object[key] = json!(statement(th));
        }
        if !theorems.is_empty() {
            object["steps"] = json!(count_steps(theorems));
        }
        object
    }
}

fn statement(th: &Thm) -> String {
    let mut hyps = th.hyps().to_vec();
    // Those about the atoms come first, and those that name a box follow.
    hyps.sort_by_cached_key(|h| {
        h.as_pred().map(|(_, args)| (args.len(), args.last().and_then(|t| t.as_var())))
    });
    in_full(Printer::default().abbreviations(abbreviations()), |printer| {
        printer.sequent(&hyps, th.concl())
    })
}

fn countermodel(model: &Model) -> Value {
    json!({
        "worlds": model.worlds(),
        "edges": Vec::from_iter(model.edges()),
        "valuation": Value::from_iter(model.valuation().map(|(p, worlds)| (p.as_str(), worlds))),
    })
}
