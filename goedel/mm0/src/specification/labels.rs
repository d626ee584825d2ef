//! Identifiers that MM0 accepts, each given once.

use rustc_hash::FxHashSet;

use super::CALCULUS;
use crate::error::{Cause, Result};

/// The checker's table of names has room for about this many.
const MOST: usize = 10_000;
const LONGEST: usize = 60;

/// A variable begins with a small letter and a definition with a capital, so they never clash.
pub struct Labels {
    /// Terms, signs and variables have one table in MM0, and theorems another.
    terms: FxHashSet<String>,
    theorems: FxHashSet<String>,
}

impl Labels {
    pub fn new() -> Self {
        let declared = |keywords: &[&str]| -> FxHashSet<String> {
            let lines = CALCULUS.lines().filter_map(|line| line.split_once(' '));
            let rests =
                lines.filter(|(keyword, _)| keywords.contains(keyword)).map(|(_, rest)| rest);
            rests.filter_map(|rest| rest.split([' ', ':']).next()).map(String::from).collect()
        };
        let mut terms = declared(&["term", "def"]);
        terms.extend(["IN", "EQ", "OR", "AND", "IMP", "IFF"].map(String::from));
        Self { terms, theorems: declared(&["axiom"]) }
    }

    pub fn definition(&mut self, spelling: &str) -> Result<String> {
        let prefix = if spelling.starts_with(|c: char| c.is_ascii_uppercase()) { "" } else { "P_" };
        unused(&mut self.terms, prefix, spelling)
    }

    pub fn variable(&mut self, spelling: &str) -> Result<String> {
        let is_binder =
            spelling.strip_prefix('v').is_some_and(|k| k.starts_with(|c: char| c.is_ascii_digit()));
        let is_plain = spelling.starts_with(|c: char| c.is_ascii_lowercase()) && !is_binder;
        unused(&mut self.terms, if is_plain { "" } else { "x_" }, spelling)
    }

    pub fn theorem(&mut self, name: &str) -> Result<String> {
        let name = name.strip_prefix("r#").unwrap_or(name);
        let prefix =
            if name.starts_with(|c: char| c.is_ascii_alphabetic()) { "" } else { "theorem_" };
        unused(&mut self.theorems, prefix, name)
    }
}

fn unused(taken: &mut FxHashSet<String>, prefix: &str, spelling: &str) -> Result<String> {
    let letters =
        spelling.chars().take(LONGEST).map(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
    let stem: String = prefix.chars().chain(letters).collect();
    let numbered = (2..).map(|n| format!("{stem}_{n}"));
    let label = [stem.clone()].into_iter().chain(numbered).find(|label| !taken.contains(label));
    let label = label.filter(|_| taken.len() < MOST).ok_or(Cause::Names)?;
    taken.insert(label.clone());
    Ok(label)
}
