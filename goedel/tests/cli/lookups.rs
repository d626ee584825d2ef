//! Whatever is printed can be looked up.

use std::collections::BTreeSet;

use goedel::all_codes::Rosser;
use goedel::finite_sets::Card;
use goedel::prelude::*;
use goedel::proof::theorems;
use goedel::report::{self, Pattern};

use crate::goedel;

/// The words that are no variables, each with any Rust parameters.
fn names_in(text: &str) -> impl Iterator<Item = String> {
    let is_inside = |c: char| c.is_alphanumeric() || "_{}#".contains(c);
    let words = text.split(move |c| !is_inside(c)).map(|word| word.trim_start_matches('{'));
    let words =
        words.map(|word| if word.contains('{') { word } else { word.trim_end_matches('}') });
    let is_name = |word: &&str| word.len() > 1 && word.starts_with(char::is_uppercase);
    words.filter(is_name).map(String::from)
}

/// The formulas that `show` has for this name.
fn shown(name: &str) -> String {
    let objects = goedel(&["show", name, "--json"]).ok();
    let formulas = objects.lines().flat_map(|line| {
        let object: serde_json::Value = serde_json::from_str(line).unwrap();
        ["statement", "body"].map(|key| object[key].as_str().unwrap_or_default().to_owned() + " ")
    });
    formulas.collect()
}

/// `tests/command/paths.rs` shows each theorem by its name, so that is not done again.
#[test]
fn every_name_that_is_printed_can_be_shown() {
    let mut printed =
        vec![goedel(&["prove", "{Con} |- Goedel"]).ok(), goedel(&["find", "EarlierP"]).ok()];
    for subcommand in ["check", "graph"] {
        printed.push(goedel(&[subcommand, "finite_sets"]).ok());
    }
    let library = report::theorems_in("goedel");
    let folders =
        BTreeSet::from_iter(library.iter().filter_map(|it| it.module().split("::").nth(1)));
    printed.extend(folders.into_iter().map(|folder| shown(&format!("goedel::{folder}"))));

    let mut seen = BTreeSet::from_iter(theorems().into_iter().map(|it| it.name().to_owned()));
    while let Some(text) = printed.pop() {
        printed
            .extend(names_in(&text).filter(|name| seen.insert(name.clone())).map(|it| shown(&it)));
    }
    for name in ["PfP_within", "PrfP_within", "SUCC", "Q_Mem", "NestP"] {
        assert!(seen.contains(name), "{name}");
    }
}

#[test]
fn a_definition_is_found_by_any_name_that_it_is_given() {
    let by_name = goedel(&["show", "ConstP"]).ok();
    for name in ["goedel::coded_syntax::predicates::ConstP", "coded_syntax::ConstP", "ConstP#1"] {
        assert_eq!(goedel(&["show", name]).ok(), by_name);
    }
    assert!(goedel(&["show", "SeqCTermP{true}"]).ok().starts_with("SeqCTermP"));
    assert!(goedel(&["show", "PfP_within"]).ok().ends_with("use goedel::all_codes::PfP_within;\n"));
    assert!(goedel(&["show", "Eats_old"]).ok().ends_with("use goedel::finite_sets::Eats_old;\n"));
    goedel(&["show", "ConstP_within_"]).refused("no theorem or definition");
}

#[test]
fn what_a_keyword_abbreviates_is_what_it_is_read_as() {
    let keywords = "SUCC HPair Q_Mem Q_Eats Q_Eq Q_Disj Q_Neg Q_Ex Q_Ind Mem Eq SUBS NEQ Disj AND \
                    Conj IMP Imp IFF Iff All Ex2 All2";
    for keyword in keywords.split(' ') {
        let line = goedel(&["show", keyword]).ok();
        let instance = |word: &str| match word.trim_matches(['(', ')']) {
            "A" | "B" => word.replace('A', "(x IN z)").replace('B', "(y IN z)"),
            _ => word.to_owned(),
        };
        let line = Vec::from_iter(line.split_whitespace().map(instance)).join(" ");
        let (short, long) = line.split_once(" = ").unwrap();
        let [short, long] =
            [short, long].map(|it| it.parse::<goedel::notation::Expression>().unwrap());
        assert_eq!(short, long, "{keyword}");
    }
}

#[test]
fn find_takes_quotations_and_names() {
    let found = |pattern| {
        let out = goedel(&["find", pattern]).ok();
        Vec::from_iter(out.lines().filter_map(|line| Some(line.split_once(':')?.0.to_owned())))
    };
    for (pattern, theorem) in [
        ("Rosser", "Rosser_independent"),
        ("Rosser", "Goedel_Rosser"),
        ("Con", "vquot_Con_with"),
        ("Goedel", "Goedel_I_formalised"),
        ("Card", "Card_Eats"),
        ("Zero", "OrdP_Zero"),
        ("Con_with", "vquot_Con_with"),
    ] {
        assert!(found(pattern).iter().any(|name| name == theorem), "{pattern}: {theorem}");
    }
    assert!(!found("Con").iter().any(|name| name.starts_with("ConstP")));
}

theorem! {
    Quoting: |- PfP (quot (PfP (quot (All x (OrdP (Card (SUCC (SUCC (SUCC x))))))))) by todo!();
}

#[test]
fn find_looks_into_quotations() -> goedel::Result<()> {
    let finds = |pattern, name| report::find(&pattern).iter().any(|found| found.name() == name);
    assert!(finds(Pattern::Predicate(Con.definition()?), "Goedel_II_formalised"));
    assert!(finds(Pattern::Predicate(Rosser.definition()?), "Rosser_independent"));
    assert!(finds(Pattern::Term("SUCC (SUCC (SUCC a))".parse()?), "Quoting"));
    assert!(finds(Pattern::Predicate(Card.definition()?), "Quoting"));
    assert!(finds(Pattern::Predicate(OrdP.definition()?), "Quoting"));
    assert!(!finds(Pattern::Predicate(HaddP.definition()?), "Quoting"));
    Ok(())
}
