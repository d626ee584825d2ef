//! Each subcommand that reads a formula warns where it is probably not read as it was meant.

use crate::{fed, goedel};

#[test]
fn the_warning_has_the_place_and_the_reading_and_leaves_the_output_alone() {
    let run = goedel(&["prove", "0=1 → 0=0 ↔ 0=1"]);
    assert_eq!((run.status, run.out.as_str()), (0, "proved\n"));
    assert!(run.err.starts_with("warning: <argument>:1:"), "{}", run.err);
    assert!(run.err.contains("`0=1 → (0=0 ↔ 0=1)`"), "{}", run.err);
    assert_eq!(goedel(&["prove", "0=1 → (0=0 ↔ 0=1)"]).ok(), "proved\n");
}

#[test]
fn every_subcommand_warns() {
    let doubtful = "x = 1 → x = 2 ↔ x = 3";
    for args in [
        &["prove", doubtful][..],
        &["eval", doubtful, "--let", "x=1"],
        &["eval", "x = x", "--let", "x=2 × 3"],
        &["quote", doubtful],
        &["decode", "Q_Mem 1 {1} + {2}"],
        &["size", doubtful],
        &["show", doubtful],
        &["find", doubtful],
        &["tptp", doubtful],
        &["diagonal", "x", doubtful],
        &["gl", "--decide-only", "False -> p"],
    ] {
        let complaint = goedel(args).err;
        assert_eq!(complaint.matches("this is read as").count(), 1, "{args:?}: {complaint}");
    }
    assert_eq!(goedel(&["eval", "∃n∈N. n = 0", "--let", "N=1"]).ok(), "true\n");
}

#[test]
fn json_has_the_warnings_of_each_line() {
    for (args, lines) in [
        (&["prove"][..], "4!=5\n4 ≠ 5"),
        (&["size"], "4!=5\n4 ≠ 5"),
        (&["gl", "--decide-only"], "False -> p\nfalse -> p"),
    ] {
        let run = fed(&[args, &["--json", "--file", "-"]].concat(), lines);
        let objects: Vec<serde_json::Value> =
            run.out.lines().map(|line| line.parse().unwrap()).collect();
        let warning = objects[0]["warnings"][0].as_str().unwrap();
        assert!(run.err.starts_with("warning: <stdin>:1:") && run.err.contains(warning));
        assert_eq!((objects[1].get("warnings"), run.err.lines().count()), (None, 1));
    }
    assert!(goedel(&["show", "--json", "2 × 3"]).out.contains("\"warnings\":["));
}

#[test]
fn a_bound_after_several_variables_is_for_each() {
    assert!(goedel(&["prove", "∃x,y∈2. x = 5"]).out.starts_with("unproved"));
    assert_eq!(goedel(&["eval", "∃x,y∈2. x = 5"]).ok(), "false\n");
}
