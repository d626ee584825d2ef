//! `eval`, `quote`, `decode` and `size`.

use std::collections::HashMap;

use goedel::prelude::*;
use serde_json::json;

use crate::{fed, goedel};

#[test]
fn eval_gives_three_verdicts() {
    assert_eq!(goedel(&["eval", "OrdP 3"]).ok(), "true\n");
    assert_eq!(goedel(&["eval", "3 ∈ 2"]).ok(), "false\n");
    assert_eq!(goedel(&["eval", "All x (Ex y (x IN y))"]).limited("no bound"), "unknown\n");
    let endless = "All2 x 100000 (All2 y 100000 (Neg (HPair x y IN y)))";
    assert_eq!(goedel(&["eval", endless, "--timeout", "0.1"]).limited("time limit"), "unknown\n");
}

#[test]
fn eval_needs_a_value_for_each_free_variable() {
    goedel(&["eval", "Ex x (x IN 1) AND x IN 2"]).refused("1:19: `x` is free");
    assert_eq!(goedel(&["eval", "x IN y", "--let", "x=2", "--let", "y = SUCC x"]).ok(), "true\n");
    goedel(&["eval", "x IN 1", "--let", "x=y"]).refused("`y` has no value");
    goedel(&["eval", "x IN 1", "--let", "x"]).refused("NAME=TERM");
    goedel(&["eval", "x IN 1", "--let", "x=0", "--let", "x=1"]).refused("has a value already");
}

#[test]
fn size_counts_nodes_with_and_without_sharing() {
    let size = |text: &str| goedel(&["size", "--json", text]).json();
    let a = "Ex x (Ex y (x IN y))";
    assert_eq!(size(a), json!({ "nodes": 5, "tree": "5", "depth": 4 }));
    let code = goedel(&["quote", a]).ok();
    assert_eq!((&size(&code)["nodes"], &size(&code)["tree"]), (&json!(58), &json!("1579")));
    let twice = fed(&["size", "--json", "-"], fed(&["quote", "-"], code).ok()).json();
    assert_eq!((&twice["nodes"], &twice["tree"]), (&json!(489), &json!("93733702762273")));
    goedel(&["size", "Goedle"]).refused("no definition is called `Goedle`");
}

#[test]
fn sizes_past_a_machine_word_are_exact() -> Result<()> {
    let one = Tm::ZERO.size().tree;
    assert_eq!(Tm::ordinal(100_000).size().tree, (&one << 100_001) - &one);
    let (x, y): (Tm, Tm) = ("quot (70 IN 300)".parse()?, "quot (quot (x IN 40))".parse()?);
    let (_, braided) = (0..500).fold((x, y), |(a, b), _| (b, a.eats(b)));
    for root in [x, y, braided] {
        let (mut known, mut pending) = (HashMap::from([(Tm::ZERO, (one.clone(), 1))]), vec![root]);
        while let Some(&t) = pending.last() {
            let (a, b) = t.as_eats().unwrap();
            if let Some(part) = [a, b].into_iter().find(|part| !known.contains_key(part)) {
                pending.push(part);
                continue;
            }
            let (a, b) = (&known[&a], &known[&b]);
            known.insert(t, (&a.0 + &b.0 + &one, a.1.max(b.1) + 1));
            pending.pop();
        }
        let size = root.size();
        assert_eq!((size.nodes, &(size.tree, size.depth)), (known.len(), &known[&root]));
    }
    Ok(())
}

#[test]
fn decode_undoes_quote() {
    let texts = "Ex x (x IN y)\nEats x Zero\nZero\nx\nNeg (a EQ b) OR Fls\n";
    let shown: String = texts.lines().map(|text| goedel(&["show", text]).ok()).collect();
    for style in ["paper", "unicode"] {
        let codes = fed(&["quote", "--style", style, "--file", "-"], texts).ok();
        assert_eq!(fed(&["decode", "--file", "-"], codes).ok(), shown);
    }
    goedel(&["decode", "HPair 1 2"]).refused("not the code of a term");
    goedel(&["decode", "Q_Ind 0"]).refused("no `Q_Ex` to bind it");
    goedel(&["quote", "lengthy IN x"]).refused("rename it");
}

#[test]
fn output_that_is_cut_short_says_so() {
    let run = goedel(&["quote", "quot (quot (Ex x (Ex y (x IN y))))"]);
    assert!(run.out.ends_with("…\n") && run.err.contains("cut short"), "{}", run.err);
    fed(&["decode", "-"], run.out).refused("cut short");
}
