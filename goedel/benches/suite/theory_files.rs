//! `goedel check` on theory files: the example, and files of many theorems.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Outcome;
use crate::released::{Cost, run};

const EXAMPLE: &str = include_str!("../../../examples/evens.hf");

pub fn checked() -> Outcome {
    let (without_last, _) = EXAMPLE.rsplit_once("\n\n").ok_or("the example has one item")?;
    check("evens.hf", EXAMPLE)?;
    check("the same, without its last theorem", without_last)?;
    for theorems in [1_000, 10_000] {
        check(&format!("{theorems} theorems"), &chain(theorems))?;
    }
    Ok(())
}

/// Theorems that each have a definition of their own, and cite the one before.
fn chain(theorems: usize) -> String {
    let link = |n: usize| {
        let (this, last) = (format!("Link{n}"), format!("Link{}", n - 1));
        format!(
            "definition {this} x = {last} x ∨ x ∈ x;
             theorem {this}_holds: ⊢ {this} x by auto({this}, {last}_holds);\n"
        )
    };
    let first = "definition Link0 x = x = x; theorem Link0_holds: ⊢ Link0 x by auto(Link0);\n";
    first.to_owned() + &String::from_iter((1..theorems).map(link))
}

fn check(what: &str, text: &str) -> Outcome {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark.hf");
    fs::write(&path, text)?;
    let mut goedel = Command::new(env!("CARGO_BIN_EXE_goedel"));
    let Cost { cpu_seconds, megabytes } = run(goedel.arg("check").arg(path))?;
    println!("  {what:<42} {cpu_seconds:>8.3} s {megabytes:>5} MB");
    Ok(())
}
