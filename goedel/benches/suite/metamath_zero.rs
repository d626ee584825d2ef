//! Exporting to Metamath Zero, and checking that with `mm0-c` if it is on the `PATH`.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use crate::Outcome;
use crate::released::{Cost, run};

pub fn export_and_check() -> Outcome {
    let [proof, specification] = ["mmb", "mm0"]
        .map(|kind| Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark").with_extension(kind));
    let print = |what: &str, cost: Cost, detail: &str| {
        println!("  {what:<42} {:>8.3} s {:>5} MB  {detail}", cost.cpu_seconds, cost.megabytes);
    };
    for name in [
        None,
        Some("Goedel_II_formalised"),
        Some("Goedel_Rosser"),
        Some("Goedel_II_all"),
        Some("goedel"),
    ] {
        let mut export = Command::new(env!("CARGO_BIN_EXE_goedel"));
        export.args(["export", "--format", "mm0"]).args(name).arg("-o").arg(&proof);
        let cost = run(export.arg("--statements").arg(&specification))?;
        print(
            &format!("export {}", name.unwrap_or_default()),
            cost,
            &format!("{} MB of proof", proof.metadata()?.len() >> 20),
        );
        match run(Command::new("mm0-c").arg(&proof).stdin(File::open(&specification)?)) {
            Ok(cost) => print("then mm0-c", cost, "accepted"),
            Err(error) if error.is::<std::io::Error>() => println!("  mm0-c is not installed"),
            Err(refusal) => return Err(refusal),
        }
    }
    Ok(fs::remove_file(proof).and(fs::remove_file(specification))?)
}
