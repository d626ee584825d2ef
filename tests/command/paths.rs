//! Every item can be shown. Unless it is scaffolding, it can be cited by the path that `show` gives.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use goedel::notation::catalog::declarations;
use goedel::proof::theorems;
use goedel::report::{Pattern, find};

use crate::{compiler, goedel};

pub fn every_listed_item_can_be_cited() {
    let theorems = theorems().into_iter().map(|theorem| theorem.name());
    let names: BTreeSet<_> = theorems.chain(declarations().iter().map(|d| d.spelling)).collect();
    let mut citations: Vec<_> = names.into_iter().flat_map(citations).collect();
    let shown_theorems = citations.iter().filter(|line| line.contains("Theorem")).count();
    let found = find(&Pattern::Name(String::new()));
    assert_eq!(shown_theorems, found.iter().filter(|t| t.module().starts_with("goedel")).count());
    assert!(shown_theorems > 0 && citations.len() > shown_theorems, "the list is empty");

    let (_, functions, _) = goedel(&["find", "e"]);
    let functions = functions.lines().filter_map(|line| line.split_once(": a function."));
    let paths: Vec<_> = functions.map(|(name, _)| citation_of_function(name)).collect();
    assert!(!paths.is_empty());
    citations.extend(paths);

    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("listed_paths.rs");
    fs::write(&file, format!("fn main() {{\n{}\n}}\n", citations.join("\n"))).unwrap();
    let program = file.with_extension(env::consts::EXE_EXTENSION);
    assert!(compiler().arg(&file).arg("-o").arg(&program).status().unwrap().success());
    assert!(Command::new(program).status().unwrap().success());
}

/// A block of Rust for each item of the library that `show` lists under this name.
fn citations(name: &str) -> Vec<String> {
    let (status, json, complaint) = goedel(&["show", name, "--json"]);
    assert!(status == 0 || name == "Unstated", "{name}: {complaint}");
    let (_, text, _) = goedel(&["show", name]);
    let cite = |item: &str| {
        let (module, path) = (field(item, "module"), field(item, "path"));
        // Where the text has no import, the prelude must do.
        let import = format!("use {path};");
        let prelude = format!("#[allow(unused_imports)] use goedel::prelude::{name} as _;");
        let prelude = if text.lines().any(|line| line == import) { "" } else { &prelude };
        let citation = match field(item, "kind") {
            "theorem" => format!("assert_eq!(goedel::proof::Theorem::module(&{name}), {module:?})"),
            _ => format!("let _ = {name}"),
        };
        module.starts_with("goedel").then(|| format!("{{ {import} {prelude} {citation}; }}"))
    };
    json.lines().filter(|item| !item.contains("\"path\":null")).filter_map(cite).collect()
}

/// A method is named as a value. A free function may be generic, and is imported.
fn citation_of_function(name: &str) -> String {
    let (_, json, _) = goedel(&["show", name, "--json"]);
    match field(&json, "path") {
        path if name.contains("::") => format!("let _ = {path};"),
        path => format!("#[allow(unused_imports)] use {path};"),
    }
}

/// The first string under this key.
fn field<'a>(json: &'a str, key: &str) -> &'a str {
    let (_, rest) = json.split_once(&format!("\"{key}\":\"")).unwrap();
    rest.split('"').next().unwrap()
}
