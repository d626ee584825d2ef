//! `goedel gl`.

use std::process::Command;

use serde_json::{Value, json};

use crate::folder::Folder;
use crate::{Run, fed, goedel};

const LOEB: &str = "{SentenceP p} |- PfP (Q_Imp (Box (Q_Imp (Box p) p)) (Box p))";

#[test]
fn the_verdict_comes_first_and_is_the_status() {
    assert_eq!(goedel(&["gl", "□(□p → p) → □p"]).ok(), format!("valid\n{LOEB}\n"));
    assert_eq!(fed(&["gl", "--decide-only", "-"], "[]p ->\n[][]p\n").ok(), "valid\n");
    let refuted = goedel(&["gl", "p -> []p"]);
    let model = "invalid\nworld 0 (p) sees 1\nworld 1 (~p) sees none\n";
    assert_eq!((refuted.status, refuted.out.as_str()), (1, model));
    goedel(&["gl", "[](p &"]).refused("1:7: expected a modal formula");
}

#[test]
fn a_file_gives_objects_a_certificate_and_drawings() {
    let folder = Folder::new("gl");
    let [proof, stated, dot] = ["proof", "stated", "dot"].map(|name| folder.arg(name));
    let args =
        ["gl", "--json", "--file", "-", "-o", &proof, "--statements", &stated, "--dot", &dot];
    let run = fed(&args, "[]([]p -> p) -> []p\n# a comment\np -> []p\np &\n");
    let objects = Vec::from_iter(run.out.lines().map(|line| line.parse::<Value>().unwrap()));
    let [valid, invalid, bad] = &objects[..] else { panic!("{run:?}") };

    assert_eq!((run.status, &bad["verdict"], &bad["line"]), (2, &json!("error"), &json!(4)));
    assert_eq!((&valid["verdict"], &valid["statement"]), (&json!("valid"), &json!(LOEB)));
    assert!(valid["steps"].as_u64().unwrap() > 0);
    assert_eq!(
        invalid["countermodel"],
        json!({"worlds": 2, "edges": [[0, 1]], "valuation": {"p": [0]}})
    );
    assert!(folder.text("dot").contains("0 -> 1;"));
    assert!(folder.text("stated").contains("theorem gl_1: {SentenceP p} |- "));
    Run::of(Command::new(env!("CARGO_BIN_EXE_hf-verify")).args([&proof, "--statements", &stated]))
        .ok();
}

#[test]
fn several_models_are_one_picture() {
    let folder = Folder::new("gl-picture");
    let run = fed(&["gl", "--file", "-", "--dot", &folder.arg("dot")], "p -> []p\n\n[]q -> q\n");
    assert_eq!((run.status, run.err.as_str()), (1, ""));
    let picture = folder.text("dot");
    assert_eq!(picture.matches("digraph").count(), 1, "{picture}");
    for part in ["label=\"line 1: p -> []p\"", "line1_0 -> line1_1;", "line3_0 [label=\"0\\n~q\""] {
        assert!(picture.contains(part), "no `{part}` in {picture}");
    }
}

#[test]
fn the_goedel_sentence_is_consistency() {
    assert_eq!(goedel(&["gl", "--decide-only", "--fixed-point", "p", "~[]p"]).ok(), "~[]false\n");
    goedel(&["gl", "--fixed-point", "p", "~p"]).refused("only under");
}

#[test]
fn files_may_not_clash_with_each_other_or_with_the_verdicts() {
    let folder = Folder::new("gl-clash");
    let file = folder.arg("file");
    goedel(&["gl", "p", "-o", &file, "--dot", &file]).refused("the same file");
    goedel(&["gl", "p", "--dot", "-"]).refused("name a file");
    assert!(folder.names().is_empty());
}

#[test]
fn a_tower_of_literal_codes_is_refused_with_a_pointer() {
    let tower = format!("{}Fls{}", "PfP ⌈".repeat(8), "⌉".repeat(8));
    goedel(&["prove", &tower]).refused("see `Box`");
}

#[test]
fn prove_tries_provability_logic() {
    assert_eq!(
        goedel(&["prove", "PfP (quot Fls) IMP PfP (quot (PfP (quot Fls)))"]).ok(),
        "proved\n"
    );
}
