//! What the prover knows of the pseudo-functions in a problem.
//!
//! Each law is about one application of its function, its *trigger*, which has all its variables.
//! It is instantiated just where the branch has such an application.

use super::{Auto, Theory};
use crate::Result;
use crate::derived::Lemma;
use crate::pseudo::Function;
use crate::syntax::{Fm, Node};

impl Auto {
    /// The laws of each function in the problem, and of each function in those laws.
    pub(super) fn function_laws(&self, goal: Fm) -> Result<Vec<(Function, Lemma)>> {
        if self.theory != Theory::Pairs || !Function::any_exists() {
            return Ok(Vec::new());
        }
        let given = self.facts.iter().chain(self.lemmas.iter().map(|(lemma, _)| lemma));
        let bodies = self.definitions.iter().map(|p| p.body());
        let mut formulas = Vec::from_iter(given.map(|th| th.concl()).chain(bodies).chain([goal]));
        let (mut seen, mut laws) = (Vec::new(), Vec::new());
        while let Some(a) = formulas.pop() {
            for function in a.functions() {
                let is_cited = self.functions.contains(&function);
                let is_predicate = self.definitions.contains(&function.graph());
                if seen.contains(&function) || is_predicate || !(is_cited || self.has_laws) {
                    continue;
                }
                seen.push(function);
                for law in function.package().laws(is_cited)? {
                    formulas.push(law.implication().concl());
                    laws.push((function, law));
                }
            }
        }
        Ok(laws)
    }
}

/// The first application of `function` in the law that has no bound variable.
pub(super) fn trigger(function: Function, law: &Lemma) -> Option<Node> {
    let is_trigger = |t: &Node| t.as_call() == Some(function.graph()) && t.loose() == 0;
    law.concl().written().nodes(Node::has_calls).find(is_trigger)
}
