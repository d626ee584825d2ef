//! `prove`. The timeouts are long enough that the machine's load does not matter.

use std::time::Duration;

use goedel::prelude::*;
use goedel::prove::{Prover, Verdict};
use serde_json::json;

use crate::{fed, goedel};

fn verdicts(file: &str) -> impl Iterator<Item = (Fm, Verdict)> {
    file.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let goal = line.parse().unwrap();
        (goal, Prover::new().timeout(Duration::from_secs(300)).prove(goal).unwrap())
    })
}

#[test]
fn set_theory_is_proved_with_no_hypotheses() {
    for (goal, verdict) in verdicts(include_str!("theorems.hf")) {
        let Verdict::Proved(th) = verdict else { panic!("{goal}: {verdict:?}") };
        assert_eq!((th.hyps(), th.concl()), (&[][..], goal));
    }
}

#[test]
fn ordinary_mathematics_is_proved() {
    for (goal, verdict) in
        [include_str!("numbers.hf"), include_str!("sets.hf")].into_iter().flat_map(verdicts)
    {
        assert!(
            matches!(&verdict, Verdict::Proved(th) if th.hyps().is_empty() && th.concl() == goal),
            "{goal}: {verdict:?}"
        );
    }
}

#[test]
fn a_counterexample_can_be_pasted() {
    let claim = "𝒫 (a ∪ b) ⊆ 𝒫 a ∪ 𝒫 b";
    let run = goedel(&["prove", "--timeout", "300", claim]);
    let values = run.out.trim_end().strip_prefix("unproved\tcounterexample: ").unwrap();
    assert_eq!(goedel(&["eval", claim, "--let", values]).ok(), "false\n");
    let values = ["--let", "a = {0, 2}, b = <1, 2>", "--let", "n=Card a + 1"];
    assert_eq!(goedel(&[&["eval", "a ∪ {n}"], &values[..]].concat()).ok(), "{0, 2, 3}\n");
    assert_eq!(goedel(&["eval", "2 + 2 = 4"]).ok(), "true\n");
    goedel(&["eval", "9 ^ 9 ^ 9"]).refused("too large to compute");
}

#[test]
fn eval_gives_the_value_of_any_term() {
    let lines = [
        ("{1,2}", "{1, 2}"),
        ("3", "3"),
        ("⟨1,2⟩", "<1, 2>"),
        ("x", "2"),
        ("1000*1000", "1000000"),
        ("big + x", "1267650600228229401496703205378"),
        ("Div 18446744073709551615 1000000007", "18446743944"),
        ("∀x∈1000. x*x ≤ 1000000", "true"),
        ("HaddP x 3 5 ∧ 5 ∈ big", "true"),
        ("{n ∈ 9 | ∃k. HaddP k k n}", "{0, 2, 4, 6, 8}"),
    ];
    let options = ["eval", "--timeout", "300", "--let", "x = 2, big = x ^ 100", "--file", "-"];
    let expected = lines.map(|(text, value)| format!("{value}\t{text}\n")).concat();
    assert_eq!(fed(&options, lines.map(|(text, _)| text).join("\n")).ok(), expected);
    let code = goedel(&["eval", "quot (0 = 0)"]).ok();
    assert_eq!(goedel(&["eval", &format!("quot (0 = 0) = {code}")]).ok(), "true\n");
    goedel(&["eval", "{1, y}"]).refused("1:5: `y` is free");
    goedel(&["eval", "1000000 ∈ 2000000 ∧ ∧"]).refused("1:21");
    assert_eq!(goedel(&["eval", "0 ∈ 9 ^ 9 ^ 9"]).limited("2^20 bits"), "unknown\n");
}

#[test]
fn falsehoods_get_a_counterexample() {
    for (goal, verdict) in verdicts(include_str!("falsehoods.hf")) {
        let Verdict::Refuted(env) = verdict else { panic!("{goal}: {verdict:?}") };
        assert_eq!(eval_fm(&env, goal), Truth::False, "{goal} at {env}");
    }
}

#[test]
fn the_verdict_comes_first_and_sets_the_status() {
    assert_eq!(goedel(&["prove", "x ∉ x", "--timeout", "300"]).ok(), "proved\n");
    let run = fed(&["prove", "--timeout", "300", "--file", "-"], "x EQ x\n∀b a. a = b\n1 IN 1\n");
    let expected = "proved\tx EQ x\n\
                    unproved\t∀b a. a = b\tcounterexample: a = 1, b = 0\n\
                    unproved\t1 IN 1\tfalse in the standard model\n";
    assert_eq!((run.status, run.out.as_str()), (1, expected));
}

#[test]
fn json_has_the_counterexample() {
    let run = goedel(&["prove", "--json", "--timeout", "300", "n EQ 0"]);
    let result: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(result["verdict"], "unproved");
    assert_eq!(result["counterexample"], json!({ "n": "1" }));
}

#[test]
fn the_timeout_ends_a_hopeless_search() {
    let infinity = "Ex x (Zero IN x AND All2 y x (SUCC y IN x))";
    let run = goedel(&["prove", infinity, "--timeout", "0.2"]);
    assert_eq!((run.status, run.out.as_str()), (1, "unproved\n"));
    assert!(run.err.contains("the time limit ran out"), "{}", run.err);
}

#[test]
fn a_counterexample_has_just_the_variables_that_were_written() {
    for (claim, values) in [
        ("∀x∈ω. x ≤ 3", "x = 4"),
        ("a ≠ a * a", "a = 0"),
        ("∀n≥1. 3n ≠ 1002", "n = 334"),
        ("∀k<50. k² < 1000", "k = 32"),
        ("¬∃p∈ω. p + 7 = 300", "p = 293"),
        ("n ∈ ω |- |n|-1 ≠ 0", "n = 0"),
    ] {
        let run = goedel(&["prove", claim, "--timeout", "300"]);
        assert_eq!(run.out, format!("unproved\tcounterexample: {values}\n"), "{claim}");
    }
}
