//! The picture of `--dot`. A file of two graphs would be drawn as two documents, end to end.

use crate::cli::input::Text;
use crate::cli::worker::message;
use crate::modal::Model;

/// A countermodel for Graphviz.
pub struct Drawing {
    /// As a whole graph.
    alone: String,
    /// As a box in a graph of several, under its line and formula.
    boxed: String,
}

message!(Drawing { alone, boxed });

impl Drawing {
    pub fn new(model: &Model, formula: &Text) -> Self {
        let line = formula.line().unwrap_or(1);
        let escaped =
            formula.echo().replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;");
        let boxed = format!(
            "  subgraph cluster_{line} {{\n    label=\"line {line}: {escaped}\";\n{}  }}\n",
            model.dot_statements("    ", &format!("line{line}_"))
        );
        Self { alone: model.dot(), boxed }
    }
}

/// One graph that has them all, if there are any.
pub fn picture(drawings: &[Drawing]) -> Option<String> {
    match drawings {
        [] => None,
        [only] => Some(only.alone.clone()),
        several => {
            let boxes: String = several.iter().map(|drawing| drawing.boxed.as_str()).collect();
            Some(format!("digraph countermodels {{\n  rankdir=BT;\n{boxes}}}\n"))
        }
    }
}
