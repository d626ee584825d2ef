//! `goedel size`.

use hf_core::notation::Expression;
use hf_core::syntax::Size;
use serde_json::json;

use crate::cli::answers::{Answer, Answerer, Printed};
use crate::cli::failure::{Outcome, Status};
use crate::cli::input::{Input, Text};
use crate::cli::timeout::Allowance;

/// Measure a term or formula, with every predicate unfolded
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Print a JSON object for each input
    #[arg(long)]
    json: bool,
}

impl Answerer for Args {
    type Note = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn is_json(&self) -> bool {
        self.json
    }

    fn answer(&self, text: &Text, _: Allowance) -> Outcome<Answer> {
        let size = match text.expression()? {
            Expression::Term(t) => t.size(),
            Expression::Formula(a) => a.size(),
        };
        let printed = if self.json {
            // Most readers of JSON would round so large a number, so it goes as a string.
            let tree = size.tree.to_string();
            Printed::Json(json!({ "nodes": size.nodes, "tree": tree, "depth": size.depth }))
        } else {
            Printed::Text(describe(&size))
        };
        Ok(Answer::new(printed, Status::Success))
    }
}

pub fn describe(Size { nodes, tree, depth }: &Size) -> String {
    format!("nodes {nodes}, tree {tree}, depth {depth}")
}
