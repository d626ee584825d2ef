//! What a search that chooses its own citations has to know of functions.

use hf_core::pseudo::Notation;
use hf_core::{Definition, Fm, Function};

use super::Defined;
use crate::inductive::Inductive;

/// Whether it can help to cite `p`. An inductive predicate is known by its rules, and the methods
/// know the library's operations unasked.
pub fn is_worth_citing(p: Definition) -> bool {
    match Function::of(p) {
        Some(function) => {
            let is_builtin = Defined::of(function).is_none_or(|defined| defined.builtin.is_some());
            !(is_builtin
                || is_arithmetical(function)
                || matches!(function.package().notation(), Notation::Set(_)))
        }
        None => Inductive::of(p).is_none(),
    }
}

/// Whether `arith` has laws for it.
pub fn is_arithmetical(function: Function) -> bool {
    let builtin = Defined::of(function).and_then(|defined| defined.builtin);
    builtin.is_some_and(|builtin| builtin.is_numeric)
}

/// The predicates and graphs that `a` has as it is written, within its sets too.
pub fn symbols(a: Fm) -> Vec<Definition> {
    let (mut all, mut done) = (a.predicates(), 0);
    while let Some(&p) = all.get(done) {
        done += 1;
        if Function::of(p).is_some_and(|f| matches!(f.package().notation(), Notation::Set(_))) {
            let mut inner = meaning(p).predicates();
            inner.retain(|q| !all.contains(q));
            all.extend(inner);
        }
    }
    all
}

/// A formula that has all that citing `p` brings: its body, or the cases of its function.
pub fn meaning(p: Definition) -> Fm {
    let Some(defined) = Function::of(p).and_then(Defined::of) else { return p.body() };
    let cases = defined.cases().into_iter().flatten().filter(|case| !case.is_default);
    let parts = cases
        .flat_map(|case| case.conditions.iter().copied().chain(case.claim(defined.signature.z)));
    parts.reduce(Fm::and).unwrap_or(p.head())
}
