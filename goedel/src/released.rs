//! The names that released programs know, kept as aliases. Nothing else in the crate uses them.

use hf_core::proof::Theorem;
use hf_core::registry::{Entry, path_below};

// Only these spellings come before a user's own. The list never grows.
hf_core::macro_support::register! {
    Entry::Library { root: "goedel", released: include_str!("released_spellings.txt") }
}

/// The earlier home of [`HaddP`](crate::arithmetic::HaddP).
pub mod addition {
    pub use crate::arithmetic::addition::*;
}

/// The earlier home of [`coded_syntax::predicates`](crate::coded_syntax::predicates), and of the
/// definition of [`PfP`](crate::provability::PfP).
pub mod codes {
    pub use crate::coded_syntax::predicates::*;
    pub use crate::provability::definition::*;
}

/// The earlier name of [`coded_syntax::instances`](crate::coded_syntax::instances).
pub mod facts {
    pub use crate::coded_syntax::instances::*;
}

/// Each theorem or module of theorems that has moved: its path now, and its path in a release. The
/// first line that fits counts.
const MOVED: &[(&str, &str)] = &[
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

/// The module that a theorem had in a release, if it has moved since.
pub(crate) fn former_module(theorem: &Theorem) -> Option<String> {
    let path = format!("{}::{}", theorem.module(), theorem.name());
    let former = |(now, then): &(&str, &str)| Some(format!("{then}{}", path_below(&path, now)?));
    Some(MOVED.iter().find_map(former)?.rsplit_once("::")?.0.to_owned())
}
