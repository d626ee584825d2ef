//! The order in which to read the theory.

use hf_core::proof::{Site, Theorem};
use hf_core::registry::path_below;

/// The modules of the paper's theorems. Each uses only those before it, and a test says so.
const PAPER: &[&str] = &[
    "sets::subset",
    "sets::foundation",
    "sets::pairs",
    "sets::operations",
    "sets::ordinals",
    "sequences::functions",
    "sequences::append",
    "arithmetic::addition",
    "coded_syntax::predicates::terms",
    "coded_syntax::predicates::formulas",
    "coded_syntax::predicates::quoting",
    "coded_syntax::predicates::laws",
    "coded_syntax::predicates::unique",
    "coded_syntax::de_bruijn::levels",
    "coded_syntax::de_bruijn::fresh",
    "coded_syntax::de_bruijn::abstraction",
    "coded_syntax::de_bruijn::opening",
    "coded_syntax::instances",
    "provability::definition",
    "provability::d2",
    "provability::calculus::hilbert",
    "provability::calculus::contexts",
    "provability::calculus::connectives",
    "provability::derived::rules",
    "provability::derived::representation",
    "provability::d3",
    "provability::extensions",
    "incompleteness::sentences",
    "all_codes::formulas",
    "all_codes::occurrence",
    "all_codes::sentences",
    "all_codes::quotation",
    "all_codes::provable",
    "all_codes::loeb",
    "incompleteness::second",
    "incompleteness::loeb",
];

/// The modules that go past the paper, likewise.
const FURTHER: &[&str] = &[
    "finite_sets::apartness",
    "finite_sets::algebra",
    "packages",
    "arithmetic::functions",
    "arithmetic::semiring",
    "arithmetic::order",
    "arithmetic::numerals",
    "tactics::arith",
    "arithmetic::cancellation",
    "arithmetic::subtraction",
    "arithmetic::powers",
    "arithmetic::division",
    "arithmetic::primes",
    "finite_sets::rank",
    "finite_sets::cardinality",
    "finite_sets::ackermann",
    "all_codes::operations",
    "all_codes::commutation",
    "all_codes::quantifiers",
    "all_codes::deduction",
    "all_codes::second",
    "all_codes::leibniz",
    "all_codes::diagonal",
    "all_codes::fixed_points",
    "all_codes::stages",
    "all_codes::comparison",
    "all_codes::rosser",
    "modal::boxes",
    "modal::rules",
    "modal::axioms",
    "tactics",
];

/// What to sort by: the library in the order above, and then a user's theorems by file and line.
pub fn reading_place(theorem: &Theorem) -> (usize, Site) {
    (module_place(theorem.module()), theorem.site())
}

/// Where a module is in that order. Those of a user share the last place.
pub fn module_place(module: &str) -> usize {
    let within = module.strip_prefix("goedel::");
    let place = within
        .and_then(|path| PAPER.iter().chain(FURTHER).position(|m| path_below(path, m).is_some()));
    place.unwrap_or(PAPER.len() + FURTHER.len())
}

/// Whether it is in one of the modules that lead to the paper's theorems.
#[cfg(feature = "cli")]
pub fn is_of_paper(theorem: &Theorem) -> bool {
    reading_place(theorem).0 < PAPER.len()
}
