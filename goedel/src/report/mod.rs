//! Listing, checking, finding and displaying named theorems: the library's, and your own.
//!
//! The `goedel` command is built on this module. A crate checks its own theorems like so:
//!
//! ```
//! use goedel::prelude::*;
//! use goedel::report;
//!
//! theorem! {
//!     pub Subset_SUCC: |- x SUBS SUCC x by auto(Subset);
//! }
//!
//! let report = report::check(report::theorems_in(module_path!()));
//! assert!(report.to_string().starts_with("Subset_SUCC: |- x SUBS SUCC x\n1 theorem, "));
//! report.result()?;
//! # Ok::<(), Error>(())
//! ```

mod check;
mod find;
mod graph;
mod listing;
mod named;
mod problem;
mod quoted;
pub(crate) mod testing;

pub use check::{Checked, Report, check, prove_ahead};
#[cfg(feature = "cli")]
pub(crate) use find::has_words;
pub use find::{Pattern, find};
pub use graph::{Graph, Part};
pub use listing::{Line, Reason, listing};
#[cfg(feature = "cli")]
pub(crate) use {named::lemmas_of, problem::Problem};

pub use crate::places::modules::theorems_in;
pub use crate::provability::d1::replayed_lines;

use hf_core::proof::Theorem;
use hf_core::registry;

use crate::incompleteness::{Goedel_II_formalised, Henkin_provable};

/// Whether this is one of the library's theorems that apply D1 to a large proof, and so take
/// seconds and hundreds of megabytes, or a lemma that serves only those.
pub fn is_slow(theorem: &Theorem) -> bool {
    let is_named = |slow: &Theorem| std::ptr::eq(slow, theorem);
    let is_below = |module: &str| registry::path_below(theorem.module(), module).is_some();
    let modules = [
        "goedel::incompleteness::metatheory",
        "goedel::all_codes::second",
        "goedel::all_codes::diagonal",
        "goedel::all_codes::rosser",
        "goedel::modal",
    ];
    [&Goedel_II_formalised, &Henkin_provable].into_iter().any(is_named)
        || modules.into_iter().any(is_below)
}

/// Whether it is a user's, or one that the library lets users cite.
pub(crate) fn is_listed(theorem: &Theorem) -> bool {
    registry::is_listed(theorem.module(), theorem.name())
}

/// The most memory that this process has held, in bytes, on systems that say so in `/proc`.
pub fn peak_memory() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().strip_suffix(" kB")?.parse::<u64>().ok()? << 10)
}

/// `1 theorem`, `2 theorems`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
