//! What is listed, and how: abbreviations, Rust paths and scaffolding.

use goedel::notation::Printer;
use goedel::notation::catalog::{Meaning, declarations};
use goedel::prelude::*;
use goedel::proof::theorems;
use goedel::report::{self, Pattern};

use crate::goedel;

#[test]
fn term_abbreviations_are_folded_in_definitions_and_theorems() {
    assert!(
        goedel(&["show", "SentP"]).ok().contains("(p EQ Q_Imp x x OR p EQ Q_Imp x (Q_Disj x y)")
    );
    assert_eq!(goedel(&["show", "Q_Imp"]).ok(), "Q_Imp x y = Q_Disj (Q_Neg x) y\n");
    assert!(goedel(&["show", "Induction_axP"]).ok().contains("Q_All "));
    let name = "PfP_implies_ModPon_PfP";
    for args in [
        &["show", name][..],
        &["show", name, "--json"],
        &["show", name, "--proof"],
        &["find", name],
        &["check", name],
        &["check", name, "--json"],
    ] {
        let out = goedel(args).ok();
        assert!(out.contains("PfP (Q_Imp ") && !out.contains("Q_Disj (Q_Neg"), "{args:?}: {out}");
    }
}

#[test]
fn display_and_codes_keep_their_form() {
    assert!(PfP_implies_ModPon_PfP.to_string().contains("Q_Disj (Q_Neg"));
    assert!(goedel(&["quote", "Fls IMP Fls"]).ok().starts_with("Q_Disj (Q_Neg"));
    assert!(goedel(&["show", "HF_axP"]).ok().contains("p EQ quot ("));
}

#[test]
fn folded_text_parses_back() -> Result<()> {
    let printer = Printer::default().abbreviations(declarations()).limit(1 << 20);
    let stated = theorems().into_iter().map(|theorem| theorem.statement().unwrap());
    let bodies = declarations().iter().filter_map(|d| match d.meaning?().unwrap() {
        Meaning::Predicate(p) => Some(p.body()),
        Meaning::Term(_, body) => Some(Fm::mem(body, Tm::ZERO)),
    });
    for a in stated.flat_map(|s| s.hyps.into_iter().chain([s.concl])).chain(bodies) {
        let text = printer.print(a);
        assert_eq!(text.parse::<Fm>()?, a, "{text}");
    }
    let text = "Ex x (Q_Subset (Q_Succ x) (Q_HPair x y) IN Q_All (Q_Imp x (Q_Eats x y)))";
    assert_eq!(printer.print(text.parse::<Fm>()?), text);
    Ok(())
}

#[test]
fn show_gives_the_rust_path() {
    let (name, path) = ("DbFormP_FormP", "goedel::coded_syntax::de_bruijn::DbFormP_FormP");
    assert!(goedel(&["show", name]).ok().ends_with(&format!("\nuse {path};\n")));
    assert!(
        goedel(&["show", path, "--style", "latex"]).ok().ends_with(&format!("\n% use {path};\n"))
    );
    assert_eq!(goedel(&["show", name, "--json"]).json()["path"], path);
    assert_eq!(goedel(&["show", "Subset", "--json"]).json()["path"], "goedel::sets::Subset");
    assert_eq!(goedel(&["show", "Subset_refl"]).ok(), "Subset_refl: |- x SUBS x\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_the_path_of_an_item_in_the_prelude_too() {
    let out = crate::on_terminal("show Subset_refl").ok();
    assert!(out.ends_with("\nuse goedel::sets::Subset_refl;\r\n"), "{out}");
}

#[test]
fn scaffolding_is_not_offered_but_can_be_shown_and_checked() {
    let listed = report::find(&Pattern::Name(String::new()));
    let is_private = |theorem: &&Theorem| listed.iter().all(|other| other.name() != theorem.name());
    // Its proof has to be short enough to be shown unasked.
    let name = report::theorems_in("goedel::sets")
        .into_iter()
        .find(is_private)
        .expect("a private lemma")
        .name();
    for args in [&["show", name][..], &["show", name, "--proof"]] {
        let out = goedel(args).ok();
        assert!(out.starts_with(name) && out.ends_with("it cannot be cited\n"), "{out}");
    }
    assert!(goedel(&["show", name, "--json"]).json()["path"].is_null());
    assert!(!goedel(&["find", name]).out.lines().any(|line| line.starts_with(&format!("{name}:"))));
    for subcommand in ["show", "check"] {
        let run = goedel(&[subcommand, &format!("{name}x")]);
        assert!(run.status == 2 && !run.err.contains(&format!("`{name}`")), "{}", run.err);
    }
    for args in [&["check", name][..], &["graph", name], &["tptp", name, "--using", name]] {
        goedel(args).ok();
    }
    goedel(&["export", name, "-o", &format!("{}/scaffolding", env!("CARGO_TARGET_TMPDIR"))]).ok();
}

#[test]
fn a_misspelt_module_gets_a_suggestion() {
    goedel(&["check", "sets::ordinal"]).refused("did you mean `sets::ordinals`?");
}
