//! What the model's evaluator is told about the library's predicates, and about all functions.

use hf_core::model::{Equation, Interpretation, Limit, Reading, Set, TooLarge};
use hf_core::registry::Entry;
use hf_core::support::Budget;
use hf_core::{Definition, Error, Function};

use super::SigmaError;
use super::direct::{compute, divides, is_prime};
use super::error::Attempt;
use super::search::Search;
use crate::arithmetic::{DividesP, PrimeP};
use crate::functions::{Case, Defined, Outcome};
use crate::inductive::Inductive;
use crate::sets::{OrdP, Subset};

hf_core::macro_support::register! {
    Entry::Interpretation(Interpretation { predicate, compute, equations, search })
}

fn predicate(p: Definition) -> Option<Reading> {
    let (own, reading) = match p.spelling() {
        _ if Inductive::of(p).is_some() => return Some(Reading::Inductive(by_rules)),
        "OrdP" => (OrdP.definition(), Reading::Ordinal),
        "Subset" => (Subset.definition(), Reading::Subset),
        "DividesP" => (DividesP.definition(), Reading::Test(divides)),
        "PrimeP" => (PrimeP.definition(), Reading::Test(is_prime)),
        _ => return None,
    };
    // A user's predicate may have the same name.
    (own.ok()? == p).then_some(reading)
}

/// The cases that give the value as a term.
fn equations(function: Function) -> Vec<Equation> {
    let equation = |case: &Case| {
        let Outcome::Value(value) = case.outcome else { return None };
        Some(Equation {
            patterns: case.patterns.clone(),
            conditions: case.conditions.clone(),
            value,
        })
    };
    let cases = Defined::of(function).and_then(|defined| defined.cases().ok());
    cases.into_iter().flatten().filter_map(equation).collect()
}

fn search(function: Function, args: &[Set], budget: Budget) -> Result<Set, Limit> {
    searching(budget, |search| search.widening(|search| search.value(function, args)))
}

fn by_rules(p: Definition, args: &[Set], budget: Budget) -> Result<bool, Limit> {
    searching(budget, |search| {
        let terms = Vec::from_iter(args.iter().map(|&arg| search.values.term(arg)));
        search.settle(p.apply(&terms).map_err(Error::from)?)
    })
}

/// What a new search finds, or the limit that it meets.
pub(super) fn searching<T>(
    budget: Budget,
    find: impl FnOnce(&mut Search) -> Attempt<T>,
) -> Result<T, Limit> {
    let found = Search::new(budget, Vec::new()).and_then(|mut search| find(&mut search));
    found.map_err(|error| match error {
        SigmaError::Budget(steps) => Limit::Search(steps),
        SigmaError::Deadline => Limit::Deadline,
        _ => TooLarge::MEMBERS.into(),
    })
}
