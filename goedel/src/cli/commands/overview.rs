//! `goedel`, with no subcommand.

use hf_core::registry::path_below;

use crate::cli::failure::{Outcome, Status};
use crate::cli::lookup::library;
use crate::cli::output::say;
use crate::cli::progress::Progress;
use crate::prelude::*;
use crate::report::{Report, peak_memory, prove_ahead};

/// The folders that lead to the paper's theorems, and the files in them that go further.
const PAPER: [&str; 6] =
    ["sets", "sequences", "arithmetic::addition", "coded_syntax", "provability", "incompleteness"];
const FURTHER: [&str; 3] = [
    "coded_syntax::metatheory::operations",
    "provability::metatheory::quantifiers",
    "provability::metatheory::deduction",
];

fn is_of_paper(theorem: &Theorem) -> bool {
    let module = theorem.module().trim_start_matches("goedel::");
    PAPER.iter().any(|folder| path_below(module, folder).is_some()) && !FURTHER.contains(&module)
}

pub fn overview() -> Outcome {
    let of_paper = library().into_iter().filter(|theorem| is_of_paper(theorem));
    let theorems = Vec::from_iter(of_paper.chain([&Goedel_II_formalised]));
    prove_ahead(&theorems);
    let (mut report, progress) = (Report::default(), Progress::start(&theorems));
    for theorem in theorems {
        progress.during(theorem, || report.check(theorem).result.clone())?;
    }
    drop(progress);

    say("Derived from the axioms of hereditarily finite set theory, and checked by the kernel:\n")?;
    for theorem in
        [&Goedel_fixed_point, &Goedel_I_formalised, &Con_iff_Goedel, &Goedel_II_formalised]
    {
        say(format_args!("  {:<20} {}", theorem.name(), theorem.thm()?))?;
    }
    let size = try_fm!(Goedel)?.size();
    let power = size.tree.to_string().len() - 1;
    say(format_args!(
        "\nThe Gödel sentence has {} distinct nodes, and over 10^{power} as a tree.",
        size.nodes
    ))?;
    let memory = peak_memory().map(|bytes| format!(", {} MB", bytes >> 20));
    say(format_args!("{}{}", report.summary(), memory.unwrap_or_default()))?;
    Ok(Status::Success)
}
