//! The doc comments of the items that the program declares, as comments of the specification.

use hf_core::notation::catalog::{Meaning, declared};
use hf_core::proof::theorems;
use hf_core::registry::about;
use hf_core::{Definition, Thm};

use super::text::wrapped;

pub fn of_predicate(p: Definition) -> String {
    let declaration = declared(p.spelling()).iter().find(|d| d.means(&Meaning::Predicate(p)));
    declaration.map(|d| comment(d.module, d.spelling)).unwrap_or_default()
}

pub fn of_theorem(name: &str, th: &Thm) -> String {
    let mut namesakes = theorems().into_iter().filter(|theorem| theorem.name() == name);
    let theorem =
        namesakes.find(|theorem| theorem.statement().is_ok_and(|it| it.concl == th.concl()));
    theorem.map(|theorem| comment(theorem.module(), name)).unwrap_or_default()
}

/// The first paragraph. It is split at all white space, so none of it can leave the comment.
fn comment(module: &str, name: &str) -> String {
    let doc =
        about(module, name).and_then(|about| about.doc.split("\n\n").next()).unwrap_or_default();
    let plain = doc.replace("[`", "`").replace("`]", "`").replace(char::is_control, " ");
    if plain.trim().is_empty() { String::new() } else { wrapped(&format!("-- {plain}"), "-- ") }
}
