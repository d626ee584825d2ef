//! How Rust code names a theorem or definition.

use hf_core::proof::as_identifier;
use hf_core::registry::{Standing, standing};
use once_cell::sync::Lazy;
use rustc_hash::FxHashSet;

use super::routes::{Item, items_called};
use crate::released::exporting_module;

/// The path that imports what `module` declares as `name`, if that is listed.
pub fn rust_path(module: &str, name: &str) -> String {
    if is_in_library(module, name) {
        return path_by_folder(&exporting_module(module, name), name);
    }
    let own = items_called(name).iter().filter(|item| item.module() == module);
    let widest = own.filter_map(Item::widest_path).next();
    widest.unwrap_or_else(|| format!("{module}::{}", as_identifier(name)))
}

/// The library's files are private modules, and the folder of each exports its public items.
pub fn path_by_folder(module: &str, name: &str) -> String {
    let folder = module.rsplit_once("::").map_or(module, |(folder, _)| folder);
    format!("{folder}::{}", as_identifier(name))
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
