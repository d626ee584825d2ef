//! How Rust code names a theorem or definition.

use hf_core::proof::as_identifier;
use hf_core::registry::{Standing, standing};
use once_cell::sync::Lazy;
use rustc_hash::FxHashSet;

use super::routes::{Item, items_called};

/// The path that imports what `module` declares as `name`, if that is listed.
///
/// The library's files are private modules, and the folder of each exports its public items.
pub fn rust_path(module: &str, name: &str) -> String {
    let own = items_called(name).iter().filter(|item| item.module() == module);
    own.filter_map(Item::widest_path).next().unwrap_or_else(|| {
        let parent = module.rsplit_once("::").filter(|_| is_in_library(module, name));
        format!("{}::{}", parent.map_or(module, |(parent, _)| parent), as_identifier(name))
    })
}

/// Whether `use goedel::prelude::*` imports it.
pub fn is_in_prelude(module: &str, name: &str) -> bool {
    // The prelude names each of its items, so its source is the list.
    static WORDS: Lazy<FxHashSet<&str>> = Lazy::new(|| {
        let code = include_str!("../prelude.rs").lines().filter(|line| !line.starts_with("//"));
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_')).collect()
    });
    is_in_library(module, name) && WORDS.contains(name)
}

/// Whether it is the library's, and not a user's.
pub fn is_in_library(module: &str, name: &str) -> bool {
    standing(module, name) != Standing::User
}

/// The crate that `module` is in.
pub fn crate_of(module: &str) -> &str {
    module.split("::").next().unwrap_or(module)
}
