//! The theorems of a module, and what to say when it has none.
//!
//! An empty list cannot tell `check` which module it was meant to hold. So each thread remembers
//! its last request, if that found nothing. This only words the error: a check of no theorems fails
//! whatever came before.

use std::cell::RefCell;

use hf_core::Error;
use hf_core::proof::{Theorem, theorems};
use hf_core::registry::path_below;

use crate::released::former_modules;

/// The most characters of a path that are compared and shown.
const MAX_PATH: usize = 200;

thread_local! {
    static LAST_MISS: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// The theorems declared in a crate or module, or in any module below it, by file and line.
///
/// This runs no proof. [`theorems`] gives those of the whole program.
pub fn theorems_in(module: &str) -> Vec<&'static Theorem> {
    let is_inside = |theorem: &&Theorem| is_in_module(theorem.module(), theorem.name(), module);
    let found: Vec<_> = theorems().into_iter().filter(is_inside).collect();
    LAST_MISS.set(found.is_empty().then(|| module.chars().take(MAX_PATH).collect()));
    found
}

/// Whether what `home` declares as `name` is in `module` or below it, or was so in a release.
pub(crate) fn is_in_module(home: &str, name: &str, module: &str) -> bool {
    let is_inside = |path: &str| path_below(path, module).is_some();
    is_inside(home) || former_modules(home, name).any(|path| is_inside(&path))
}

/// The module of this thread's last call of [`theorems_in`], if that found nothing. It is then
/// forgotten, so that it cannot be blamed for a later check.
pub(crate) fn take_miss() -> Option<String> {
    LAST_MISS.take()
}

/// The error for a check of no theorems, which may have been meant for the module `missed`.
pub(crate) fn nothing_checked(missed: Option<String>) -> Error {
    let Some(missed) = missed.or_else(|| LAST_MISS.with_borrow(Clone::clone)) else {
        return Error::Refused("no theorem was checked".into());
    };
    let advice = nearest(&missed).map(|near| format!(": the nearest module with any is `{near}`"));
    let advice = advice.unwrap_or_default();
    Error::Refused(format!("no theorem was checked, and `{missed}` has none{advice}"))
}

/// Every crate and module that has a theorem in it or below it.
pub(crate) fn modules() -> Vec<&'static str> {
    let with_ancestors = |path: &'static str| {
        path.match_indices("::").map(move |(end, _)| &path[..end]).chain([path])
    };
    let mut all: Vec<_> = theorems().iter().flat_map(|t| with_ancestors(t.module())).collect();
    all.sort_unstable();
    all.dedup();
    all
}

/// A path may have been misspelt, or have lost its first segments.
fn nearest(wrong: &str) -> Option<&'static str> {
    let distance = |path: &str| strsim::osa_distance(wrong, path);
    modules().into_iter().min_by_key(|path| {
        let tails = path.match_indices("::").map(|(at, separator)| &path[at + separator.len()..]);
        (tails.chain([*path]).map(distance).min(), distance(path))
    })
}
