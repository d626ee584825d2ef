//! The names that released programs know, kept as aliases. No proof in the crate uses them.

mod moves;

use hf_core::registry::Entry;

pub(crate) use moves::{exporting_module, former_modules};

// Only these spellings come before a user's own. The list never grows.
hf_core::macro_support::register! {
    Entry::Library { root: "goedel", released: include_str!("spellings.txt") }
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

/// What [`finite_sets`](crate::finite_sets) exports, though an earlier folder declares it.
pub mod finite_sets {
    pub use crate::functions::algebra::*;
    pub use crate::functions::apartness::*;
}

/// What [`all_codes`](crate::all_codes) exports, though an earlier folder declares it.
pub mod all_codes {
    pub use crate::coded_syntax::metatheory::*;
    pub use crate::incompleteness::metatheory::*;
    pub use crate::provability::metatheory::*;
}
