//! What a report says of theorems that are not proved. Most theorems here fail on purpose.

mod counterexamples;
mod failures;
mod holes;
mod paths;
mod suggestions;

use goedel::prelude::*;
use goedel::report;

/// The report on one theorem, without its first line and the summary.
#[track_caller]
fn report_on(theorem: &'static Theorem) -> String {
    let report = report::check([theorem]);
    assert!(report.result().is_err() && theorem.thm().is_err(), "{report}");
    let text = report.to_string();
    let lines: Vec<_> = text.lines().collect();
    assert!(lines[0].starts_with("FAILED "), "{text}");
    lines[1..lines.len() - 1].join("\n")
}

/// The line that the report on a theorem ends by suggesting.
#[track_caller]
fn suggested(theorem: &'static Theorem) -> String {
    let report = report_on(theorem);
    assert!(report.lines().last().unwrap().starts_with("  try: "), "{report}");
    values(&report, "try: ").concat()
}

/// The text that each part of a report underlines.
fn underlined(report: &str) -> Vec<String> {
    let pairs = report.lines().zip(report.lines().skip(1));
    let marked = |(line, marks): (&str, &str)| {
        let chars = line.chars().zip(marks.chars()).filter(|&(_, mark)| mark == '^');
        marks.ends_with('^').then(|| chars.map(|(c, _)| c).collect())
    };
    pairs.filter_map(marked).collect()
}

/// What follows `key` on each line that has it first.
fn values<'a>(report: &'a str, key: &str) -> Vec<&'a str> {
    report.lines().filter_map(|line| line.trim_start().strip_prefix(key)).collect()
}
