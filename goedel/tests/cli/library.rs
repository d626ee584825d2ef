//! A user's crate reports on its own theorems.

use goedel::count_steps;
use goedel::prelude::*;
use goedel::report::{self, Graph, Pattern};

theorem! {
    Wrong: |- x IN y by auto;
    Right: |- x SUBS SUCC (SUCC x) by auto(Subset_Eats, Subset_trans);
}

#[test]
fn a_failure_is_reported_and_the_rest_are_checked() {
    let report = report::check(report::theorems_in(module_path!()));
    let text = report.to_string();
    assert!(
        text.starts_with("FAILED Wrong: |- x IN y\n") && text.contains("library.rs:8"),
        "{text}"
    );
    assert!(text.contains("\nRight: |- x SUBS SUCC (SUCC x)\n2 theorems (1 FAILED), "), "{text}");
    assert!(report.result().is_err());
}

#[test]
fn a_module_is_matched_by_whole_segments() {
    assert_eq!(report::theorems_in("cli").len(), 3);
    assert!(report::theorems_in("cl").is_empty());
}

#[test]
fn find_sees_the_users_theorems() -> goedel::Result<()> {
    let found = report::find(&Pattern::Formula("a SUBS SUCC (SUCC a)".parse()?));
    assert!(found.iter().any(|theorem| theorem.name() == "Right"));
    Ok(())
}

#[test]
fn the_parts_of_a_graph_add_up_to_the_derivation() -> goedel::Result<()> {
    let graph = Graph::of([&Right, &OrdP_linear])?;
    let steps = |graph: &Graph| graph.parts().iter().map(|part| part.steps).sum::<usize>();
    assert_eq!(steps(&graph), count_steps([&Right.thm()?, &OrdP_linear.thm()?]));
    assert_eq!(steps(&graph.by_module()), steps(&graph));
    Ok(())
}

#[test]
fn a_check_of_nothing_fails_and_names_the_nearest_module() {
    let error = |report: report::Report| report.result().unwrap_err().to_string();
    for (wrong, nearest) in [
        ("cl", "`cli`"),
        ("cli::libary", "`cli::library`"),
        ("sets::ordinals", "`goedel::sets::ordinals`"),
        ("typo", "the nearest module"),
    ] {
        let message = error(report::check(report::theorems_in(wrong)));
        assert!(message.contains(&format!("`{wrong}`")) && message.contains(nearest), "{message}");
    }
    assert_eq!(error(report::check([])), "no theorem was checked");
    assert_eq!(error(report::Report::default()), "no theorem was checked");
}
