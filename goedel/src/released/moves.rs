//! The modules that theorems and definitions had in each release.

use hf_core::registry::path_below;

/// Items and modules that have moved, each with its later path and its earlier one. The first line
/// that fits counts.
type Moves = &'static [(&'static str, &'static str)];

/// From today back to d603bdc.
const TO_SECOND_RELEASE: Moves = &[
    ("goedel::all_codes::leibniz::Q_Iff", "goedel::all_codes::sentences::Q_Iff"),
    ("goedel::arithmetic::arith", "goedel::tactics::arith"),
    ("goedel::coded_syntax::metatheory", "goedel::all_codes"),
    ("goedel::functions::algebra", "goedel::finite_sets::algebra"),
    ("goedel::functions::apartness", "goedel::finite_sets::apartness"),
    ("goedel::functions", "goedel::packages::function"),
    ("goedel::incompleteness::metatheory::extensions", "goedel::all_codes::second"),
    ("goedel::incompleteness::metatheory", "goedel::all_codes"),
    ("goedel::provability::metatheory", "goedel::all_codes"),
    ("goedel::prove", "goedel::tactics::prove"),
    ("goedel::sets::numerals", "goedel::coded_syntax::instances::numerals"),
    ("goedel::sigma", "goedel::tactics::sigma"),
];

/// From d603bdc back to 1ae2baa.
const TO_FIRST_RELEASE: Moves = &[
    (
        "goedel::coded_syntax::de_bruijn::opening::OpenP_parts",
        "goedel::inside::hilbert::OpenP_parts",
    ),
    ("goedel::arithmetic::addition", "goedel::addition"),
    ("goedel::coded_syntax::de_bruijn::abstraction", "goedel::binding::levels"),
    ("goedel::coded_syntax::de_bruijn", "goedel::binding"),
    ("goedel::coded_syntax::instances", "goedel::facts"),
    ("goedel::coded_syntax::predicates", "goedel::codes"),
    ("goedel::provability::calculus", "goedel::inside"),
    ("goedel::provability::d2", "goedel::inside::hilbert"),
    ("goedel::provability::d3", "goedel::provability::pseudo"),
    ("goedel::provability::definition", "goedel::codes::deduction"),
    ("goedel::provability::derived::representation", "goedel::inside::representation"),
    ("goedel::provability::derived::rules", "goedel::inside::schemata"),
    ("goedel::provability::extensions", "goedel::provability::theory"),
    ("goedel::tactics::prove", "goedel::prove"),
    ("goedel::tactics::sigma", "goedel::sigma"),
];

/// The module that an item of `module` had before these moves, if they moved it.
fn before(moves: Moves, module: &str, name: &str) -> Option<String> {
    moves.iter().find_map(|&(later, earlier)| match path_below(module, later) {
        Some(rest) => Some(format!("{earlier}{rest}")),
        None if later.rsplit_once("::") == Some((module, name)) => {
            Some(earlier.rsplit_once("::")?.0.to_owned())
        }
        None => None,
    })
}

/// The other modules that have declared, in some release, what `module` declares as `name`.
pub fn former_modules(module: &str, name: &str) -> impl Iterator<Item = String> {
    let second = before(TO_SECOND_RELEASE, module, name);
    let first = before(TO_FIRST_RELEASE, second.as_deref().unwrap_or(module), name);
    second.into_iter().chain(first)
}

/// The module whose folder exports a public item. One that has moved keeps its released path.
pub fn exporting_module(module: &str, name: &str) -> String {
    before(TO_SECOND_RELEASE, module, name).unwrap_or_else(|| module.to_owned())
}
