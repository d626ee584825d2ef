//! What `test_theorems!` runs.

use hf_core::proof::{Theorem, theorems};

use super::{check, theorems_in};
use crate::places::paths::{crate_of, is_in_library};

/// Checks the theorems of the crate that `module` is in, and panics with the report of any that
/// fail.
///
/// A test in `tests/` is a crate of its own. If it has no theorem, it checks all but the library's.
#[track_caller]
pub fn test_theorems(module: &str) {
    let mut selected = theorems_in(crate_of(module));
    if selected.is_empty() {
        selected = users_theorems();
    }
    assert!(
        !selected.is_empty(),
        "there is no theorem to check: if they are in another crate, link it with `use that_crate as _;`"
    );
    let report = check(selected);
    assert!(report.result().is_ok(), "not every theorem is proved\n\n{report}\n");
}

/// Every theorem that is not the library's, by file and line.
pub fn users_theorems() -> Vec<&'static Theorem> {
    theorems()
        .into_iter()
        .filter(|theorem| !is_in_library(theorem.module(), theorem.name()))
        .collect()
}
