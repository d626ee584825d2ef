//! The command reads what it prints, and finds what it does not have the name of.

use goedel::notation::{Printer, Style};
use goedel::prelude::*;
use goedel::proof::Sequent;
use goedel::report::{Graph, theorems_in};
use serde_json::json;

use crate::goedel;

fn names(out: &str) -> Vec<&str> {
    out.lines().filter_map(|line| Some(line.split_once(": ")?.0)).collect()
}

#[test]
fn every_printed_sequent_reads_back() -> Result<()> {
    for theorem in theorems_in("goedel") {
        let stated = theorem.statement()?;
        let unicode = Printer::new(Style::Unicode).sequent(&stated.hyps, stated.concl);
        for text in [theorem.to_string(), stated.to_string(), unicode] {
            assert_eq!(text.parse::<Sequent>()?, stated, "{text}");
        }
    }
    Ok(())
}

#[test]
fn prove_and_tptp_take_a_sequent() {
    for sequent in
        ["{OrdP x} |- OrdP (SUCC x)", "{<x, y> EQ <a, b>, a IN b,} ⊢ x IN y", "{} |- x EQ x"]
    {
        assert!(goedel(&["prove", "--timeout", "300", sequent]).ok().starts_with("proved"));
    }
    let run = goedel(&["prove", "--timeout", "300", "{x IN y} |- All n (n IN y)"]);
    assert!(run.status == 1 && run.out.contains("n = "), "{}", run.out);
    let as_formula = goedel(&["tptp", "OrdP x IMP x IN y IMP OrdP y"]).ok();
    assert_eq!(goedel(&["tptp", "{OrdP x, x IN y} |- OrdP y"]).ok(), as_formula);
}

#[test]
fn a_bad_sequent_is_refused_at_its_place() {
    for subcommand in ["prove", "find", "tptp"] {
        goedel(&[subcommand, "{x IN y, y IN} |- Fls"]).refused("1:14");
        goedel(&[subcommand, "x IN y, y |- Fls"]).refused("1:9");
        goedel(&[subcommand, "{x IN y} |-"]).refused("found the end");
        goedel(&[subcommand, "{x IN y,, y IN x} |- Fls"]).refused("1:9");
    }
}

#[test]
fn prove_names_the_lemmas_that_it_found() {
    let prove = |options: &[&str]| goedel(&[&["prove", "--timeout", "300"], options].concat());
    assert_eq!(prove(&["Con IMP Goedel"]).ok(), "proved\tusing Con_iff_Goedel\n");
    assert_eq!(prove(&["--json", "Con IMP Goedel"]).json()["lemmas"], json!(["Con_iff_Goedel"]));
    assert_eq!(prove(&["|- x ∉ x"]).ok(), "proved\tusing Mem_irrefl\n");
    assert_eq!(prove(&["--json", "x ∉ x"]).json()["lemmas"], json!(["Mem_irrefl"]));
    assert_eq!(prove(&["--json", "x EQ x"]).json()["lemmas"], json!([]));
}

#[test]
fn prove_names_no_lemma_that_a_strategy_took_from_the_ranking() {
    for goal in ["ConstP x AND ConstP y IMP TermP (Q_Eats x y)", "OrdP y IMP Ex z (HaddP x y z)"] {
        assert_eq!(goedel(&["prove", "--timeout", "300", goal]).ok(), "proved\n");
    }
}

#[test]
fn find_ignores_how_premises_are_ordered_and_joined() {
    for pattern in [
        "{OrdP a, b IN a} |- OrdP b",
        "{b IN a, OrdP a} |- OrdP b",
        "b IN a AND OrdP a IMP OrdP b",
        "b IN a IMP OrdP a IMP OrdP b",
    ] {
        assert_eq!(names(&goedel(&["find", pattern]).ok()), ["OrdP_Mem"], "{pattern}");
    }
    assert_eq!(goedel(&["find", "{a IN b, OrdP a} |- OrdP b"]).status, 1);
}

#[test]
fn find_reads_doc_comments() {
    assert!(names(&goedel(&["find", "inclusion transitive"]).ok()).contains(&"Subset_trans"));
    assert!(names(&goedel(&["find", "transitive"]).ok()).contains(&"OrdP"));
    for word in ["Loeb", "Löb"] {
        let out = goedel(&["find", word]).ok();
        assert!(out.contains("Theory::Loeb: a function. Löb's theorem: a proof of"), "{out}");
    }
    goedel(&["find", "nothing whatsoever"]).refused("nothing");
}

#[test]
fn show_says_what_a_function_does() {
    let expected = "fn Theory::Goedel_II(self, consistency: &Thm) -> Result<Thm>\n  \
        The second incompleteness theorem: `Fls`, from a proof of `Con` in this theory.\n\
        use goedel::provability::Theory;\n";
    assert_eq!(goedel(&["show", "Goedel_II"]).ok(), expected);
    let shown = goedel(&["show", "diagonal", "--json"]).json();
    assert_eq!(
        (&shown["kind"], &shown["path"]),
        (&json!("function"), &json!("goedel::incompleteness::diagonal"))
    );
    assert!(goedel(&["show", "Goedel_I"]).ok().contains("fn Goedel_I::unprovable("));
}

#[test]
fn check_lists_each_theorem_after_those_that_it_uses() -> Result<()> {
    let out = goedel(&["check"]).ok();
    let order = names(&out);
    let place = |name: &str| order.iter().position(|&other| other == name).unwrap();
    let quick = theorems_in("goedel").into_iter().filter(|t| !goedel::report::is_slow(t));
    let dot = Graph::of(quick)?.to_string();
    let arrows =
        dot.lines().filter_map(|line| line.trim_matches([' ', ';', '"']).split_once("\" -> \""));
    let arrows: Vec<_> = arrows.collect();
    let forward: Vec<_> = arrows.iter().filter(|(user, used)| place(used) > place(user)).collect();
    assert!(!arrows.is_empty() && forward.is_empty(), "{forward:?}");
    assert!(!out.contains("# goedel"));
    Ok(())
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_headings_and_every_lemma() {
    let out = crate::on_terminal("check sets::subset sets::pairs").ok();
    assert_eq!(out.matches("# goedel::sets::").count(), 2, "{out}");
    assert!(crate::on_terminal("prove 'x ∉ x'").ok().contains("proved\tusing Mem_irrefl"));
}
