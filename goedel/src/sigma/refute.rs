//! Counterexamples to a formula with inductive predicates, by running their rules.
//!
//! Small sets are seldom a sum or a code, so to try them in turn seldom meets such a formula's
//! premises. Here its denial is solved for its variables, and the rules supply the values.

use std::time::Instant;

use hf_core::model::Env;
use hf_core::registry::Entry;
use hf_core::support::{Budget, Exhausted};
use hf_core::{Fm, Name, Nominal};
use rustc_hash::FxHashSet;

use super::SigmaError;
use super::search::Search;
use crate::inductive::Inductive;

const STEPS: u64 = 100_000;

hf_core::macro_support::register! { Entry::Solver(refute) }

fn refute(claim: Fm, deadline: Instant) -> Result<Option<Env>, Exhausted> {
    if !has_inductive_predicate(claim) {
        return Ok(None);
    }
    let variables = Vec::from_iter(claim.support());
    let unknowns = variables.iter().zip(0..).map(|(&x, n)| (x, Name::nth(n).into()));
    let denial = claim.negated().subst_all(&Vec::from_iter(unknowns));
    match Search::new(Budget::new(STEPS).until(Some(deadline)), Vec::new())
        .and_then(|mut search| search.solve(denial, variables.len()))
    {
        Ok(values) => Ok(values.map(|values| variables.into_iter().zip(values).collect())),
        Err(SigmaError::Deadline) => Err(Exhausted::Deadline),
        Err(_) => Ok(None),
    }
}

pub(super) fn has_inductive_predicate(a: Fm) -> bool {
    let (mut pending, mut seen) = (a.predicates(), FxHashSet::default());
    while let Some(p) = pending.pop() {
        if Inductive::of(p).is_some() {
            return true;
        }
        pending.extend(p.body().predicates().into_iter().filter(|&q| seen.insert(q)));
    }
    false
}
