//! What every file has in scope: the program's listed items, and the library's methods.

use hf_core::environment::Environment;
use hf_core::proof::{Method, Theorem, auto, rule, simp, taut};
use hf_core::registry::is_listed;
use hf_core::script::{Shape, Value};
use hf_grammar::files::{Library, Listed};
use once_cell::sync::Lazy;

use super::items::Named;
use crate::__rt::{arith, decide, gl, invert, unique};
use crate::lifting;
use crate::places::paths::{is_in_library, rust_path};

/// Each with the module that Rust has it from, and its name.
const METHODS: &[(&str, &str, Method)] = &[
    ("goedel::__rt", "auto", auto),
    ("goedel::__rt", "arith", arith),
    ("goedel::__rt", "decide", decide),
    ("goedel::__rt", "taut", taut),
    ("goedel::__rt", "simp", simp),
    ("goedel::__rt", "rule", rule),
    ("goedel::__rt", "invert", invert),
    ("goedel::__rt", "unique", unique),
    ("goedel::__rt", "gl", gl),
    ("goedel::lifting", "lift", lifting::lift),
    ("goedel::lifting", "complete", lifting::complete),
    ("goedel::lifting", "connectives", lifting::connectives),
    ("goedel::lifting", "syntax", lifting::syntax),
    ("goedel::lifting", "D1", lifting::D1),
    ("goedel::lifting", "D2", lifting::D2),
    ("goedel::lifting", "D3", lifting::D3),
    ("goedel::lifting", "diagonalise", lifting::diagonalise),
    ("goedel::lifting", "instances", lifting::instances),
    ("goedel::lifting", "compare", lifting::compare),
];

struct Entry {
    /// That which exports it.
    module: String,
    name: &'static str,
    shape: Shape,
    /// The item, or else the method.
    meaning: Result<Named, Method>,
}

static ENTRIES: Lazy<Vec<Entry>> = Lazy::new(|| {
    let item = |module: &str, name, shape, item| {
        let path = is_in_library(module, name).then(|| rust_path(module, name));
        let exporter = path.as_deref().and_then(|path| path.rsplit_once("::"));
        Entry {
            module: exporter.map_or(module, |(module, _)| module).to_owned(),
            name,
            shape,
            meaning: Ok(item),
        }
    };
    let program = Environment::program();
    let is_offered = |it: &&&Theorem| program.enter(|| is_listed(it.module(), it.name()));
    let symbols = program.listed().iter().filter_map(|it| {
        let symbol = program.symbol(it)?;
        Some(item(it.module, it.spelling, symbol.shape, Named::Symbol(symbol)))
    });
    let theorems = program.theorems().iter().filter(is_offered);
    let theorems =
        theorems.map(|it| item(it.module(), it.name(), Shape::Theorem, Named::Theorem(it)));
    let methods = METHODS.iter().map(|&(module, name, method)| Entry {
        module: module.to_owned(),
        name,
        shape: Shape::Method,
        meaning: Err(method),
    });
    symbols.chain(theorems).chain(methods).collect()
});

/// Their names.
pub fn names() -> &'static Library<'static> {
    static NAMES: Lazy<Library<'static>> = Lazy::new(|| {
        let listed =
            |it: &'static Entry| Listed { module: &it.module, name: it.name, shape: it.shape };
        Library::new(ENTRIES.iter().map(listed).collect())
    });
    &NAMES
}

/// What has this place among those.
pub fn value(place: usize) -> Value<'static> {
    ENTRIES[place].meaning.map_or_else(Value::Method, Named::value)
}

/// The library's part of them, as `theory!` must be told it. A test compares the two.
pub fn index() -> String {
    let own = ENTRIES.iter().filter(|it| is_in_library(&it.module, it.name));
    let mut own =
        Vec::from_iter(own.map(|it| Listed { module: &it.module, name: it.name, shape: it.shape }));
    // Only the order of namesakes matters.
    own.sort_by_key(|it| it.name);
    own.iter().map(|it| format!("{it}\n")).collect()
}
