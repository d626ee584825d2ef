//! The order in which to read the theory, which is that of the `mod` lines.
//!
//! Each theorem uses only those before it, and a test says so.

use std::iter::successors;

use hf_core::proof::{Site, Theorem};
use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

/// The library's modules, one on a line, as `build.rs` finds them declared.
const MODULES: &str = include_str!(concat!(env!("OUT_DIR"), "/modules.txt"));

/// What to sort by: the library in reading order, and then a user's theorems by file and line.
pub fn reading_place(theorem: &Theorem) -> (usize, Site) {
    (module_place(theorem.module()), theorem.site())
}

/// Where a module is in that order. A folder comes just before what it holds, and the modules of a
/// user share the last place.
pub fn module_place(module: &str) -> usize {
    static PLACES: Lazy<FxHashMap<&str, usize>> = Lazy::new(|| MODULES.lines().zip(0..).collect());
    let mut outwards = successors(Some(module), |path| Some(path.rsplit_once("::")?.0));
    outwards.find_map(|path| PLACES.get(path).copied()).unwrap_or(PLACES.len())
}
