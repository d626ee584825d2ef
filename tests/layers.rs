//! No folder of `goedel` names one that `lib.rs` declares after it.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The methods that a proof has with no import, and the folder of each.
const METHODS: [(&str, &str); 4] =
    [("unique", "inductive"), ("arith", "arithmetic"), ("gl", "modal"), ("decide", "sigma")];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("goedel/src")
}

/// The words and punctuation marks of some code, with no comments or literals.
fn words(code: &str) -> Vec<String> {
    fn flat(tokens: TokenStream) -> Vec<String> {
        let of_token = |token| match token {
            TokenTree::Group(group) => {
                let is_brace = group.delimiter() == Delimiter::Brace;
                let [open, close] = if is_brace { ["{", "}"] } else { ["(", ")"] };
                [vec![open.to_owned()], flat(group.stream()), vec![close.to_owned()]].concat()
            }
            TokenTree::Literal(_) => Vec::new(),
            word => vec![word.to_string().trim_start_matches("r#").to_owned()],
        };
        tokens.into_iter().flat_map(of_token).collect()
    }
    flat(code.parse().unwrap())
}

/// The names at the root of the crate that a path takes, if it starts so many modules below there.
/// A glob or an alias of the root is `*`.
fn root_names<'a>(path: &[&'a str], depth: usize) -> Vec<&'a str> {
    match *path {
        ["crate", ref rest @ ..] => root_names(rest, 0),
        ["super", ref rest @ ..] => root_names(rest, depth.saturating_sub(1)),
        ["self" | ":", ref rest @ ..] => root_names(rest, depth),
        ["{", ref rest @ ..] => {
            let (mut names, mut open) = (root_names(rest, depth), 1);
            for (at, &word) in rest.iter().enumerate() {
                match word {
                    "{" => open += 1,
                    "}" if open == 1 => break,
                    "}" => open -= 1,
                    "," if open == 1 => names.extend(root_names(&rest[at + 1..], depth)),
                    _ => {}
                }
            }
            names
        }
        ["as", ..] if depth == 0 => vec!["*"],
        [name, ..] if depth == 0 => vec![name],
        _ => Vec::new(),
    }
}

/// The place of each module of the root, and of each name that the root takes from one.
struct Layers(HashMap<String, usize>);

impl Layers {
    fn new() -> Self {
        let words = words(&fs::read_to_string(source_folder().join("lib.rs")).unwrap());
        let modules = words.windows(2).filter(|pair| pair[0] == "mod").map(|pair| pair[1].clone());
        let mut places: HashMap<_, _> = modules.zip(0..).collect();
        for item in words.split(|word| word == ";") {
            let path = item.iter().skip_while(|&word| word != "use");
            let names = path.filter(|word| word.starts_with(char::is_alphabetic));
            let names = Vec::from_iter(names.skip(1).filter(|&word| word != "crate"));
            if let Some(&place) = names.first().and_then(|&first| places.get(first)) {
                places.extend(names.into_iter().map(|name| (name.clone(), place)));
            }
        }
        places.extend([("runtime".to_owned(), places["__rt"]), ("*".to_owned(), usize::MAX)]);
        Self(places)
    }

    /// The later layers that `code` names, if it is in this file of `goedel/src`.
    fn later(&self, file: &str, code: &str) -> Vec<String> {
        let module =
            Vec::from_iter(file.trim_end_matches(".rs").trim_end_matches("/mod").split('/'));
        let own = module[0];
        let words = words(code);
        let words = Vec::from_iter(words.iter().map(String::as_str));

        // For each open brace, whether it is that of a module.
        let (mut braces, mut names) = (Vec::new(), Vec::new());
        for at in 0..words.len() {
            let depth = module.len() + braces.iter().filter(|&&is_module| is_module).count();
            match words.split_at(at) {
                (before, ["{", ..]) => braces.push(matches!(before, [.., "mod", _])),
                (_, ["}", ..]) => drop(braces.pop()),
                // A folder keeps exporting what has moved out of it.
                ([.., "pub", "use"], ["crate", _, _, "released", _, _, name, _, _, "*", ..])
                    if *name == own => {}
                // A macro's code is part of its caller.
                ([.., "$"], ["crate", _, _, "__rt", ..]) if own == "macros" => {}
                (_, path @ ["crate" | "super", ":" | "as", ..]) if !is_inner(&words[..at]) => {
                    names.extend(root_names(path, depth));
                }
                (_, path @ ["self", ":", ":", ..]) => names.extend(root_names(path, depth)),
                (_, ["by", method, ..]) => {
                    names.extend(METHODS.iter().filter(|it| it.0 == *method).map(|it| it.1));
                }
                _ => {}
            }
        }
        names.retain(|&name| self.0.get(name).is_some_and(|&place| place > self.0[own]));
        names.dedup();
        names.into_iter().map(str::to_owned).collect()
    }
}

/// Whether a path has begun already, after these words.
fn is_inner(before: &[&str]) -> bool {
    matches!(before, [.., ":", ":"])
}

/// The Rust files in a folder of `goedel/src`, at any depth.
fn files(folder: &str) -> Vec<String> {
    let inside = |entry: fs::DirEntry| {
        let path = format!("{folder}{}", entry.file_name().to_str().unwrap());
        if entry.path().is_dir() { files(&format!("{path}/")) } else { vec![path] }
    };
    let entries = fs::read_dir(source_folder().join(folder)).unwrap().map(Result::unwrap);
    entries.flat_map(inside).filter(|path| path.ends_with(".rs")).collect()
}

#[test]
fn no_folder_names_a_later_one() {
    let (layers, mut files) = (Layers::new(), files(""));
    files.retain(|file| file != "lib.rs" && !file.starts_with("bin/"));
    assert!(files.iter().any(|file| file == "provability/lifting/rules.rs"));
    let faults = |file: &String| {
        let code = fs::read_to_string(source_folder().join(file)).unwrap();
        let mut faults = layers.later(file, &code);
        faults.extend(code.contains("#[path").then(|| "#[path]".to_owned()));
        Vec::from_iter(faults.iter().map(|name| format!("{file} names `{name}`")))
    };
    let faults = Vec::from_iter(files.iter().flat_map(faults));
    assert!(faults.is_empty(), "move what is needed down:\n{}", faults.join("\n"));
}

#[test]
fn each_way_to_name_a_later_folder_is_caught() {
    let layers = Layers::new();
    for (code, name) in [
        ("use crate::all_codes::Loeb_all;", "all_codes"),
        ("fn f() { crate::modal::gl(proof, &[]) }", "modal"),
        ("use super::super::provability::PfP;", "provability"),
        ("use self::super::super::provability::PfP;", "provability"),
        ("use super::{Add, super::provability::PfP};", "provability"),
        ("mod inner { use super::super::super::sigma; }", "sigma"),
        ("use crate::{sets::{OrdP, Subset}, finite_sets::Card};", "finite_sets"),
        ("use crate::{Fm, {sets, report}};", "report"),
        ("use crate::lifting::*;", "lifting"),
        ("use crate::codes::TermP;", "codes"),
        ("use crate::prelude::*;", "prelude"),
        ("use crate::*;", "*"),
        ("use crate as root;", "*"),
        ("use super::super::{self as root};", "*"),
        ("macro_rules! m { () => { $crate::__rt::decide } }", "__rt"),
        ("theorem! { two: |- 1 + 1 EQ 2 by decide; }", "sigma"),
        ("use crate::released::arithmetic::*;", "released"),
        ("pub use crate::released::all_codes::*;", "released"),
    ] {
        assert_eq!(layers.later("arithmetic/order.rs", code), [name], "{code}");
    }
    assert_eq!(layers.later("sets/mod.rs", "use super::sequences;"), ["sequences"]);
}

#[test]
fn what_only_looks_later_is_let_through() {
    let layers = Layers::new();
    for code in [
        "use crate::{Fm, functions::{algebra, modal}, sets::*};",
        "use super::{modal, *};",
        "mod inner { use super::super::modal; }",
        "/// See [`PfP`](crate::provability::PfP).\npub(crate) const A: &str = \"crate::modal\";",
        "theorem! { two: |- 1 + 1 EQ 2 by arith; }",
        "pub use crate::released::arithmetic::*;",
    ] {
        assert!(layers.later("arithmetic/order.rs", code).is_empty(), "{code}");
    }
}
