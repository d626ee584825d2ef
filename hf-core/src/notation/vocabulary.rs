//! What the parser is told about the words of a text.

use std::ops::Range;

use hf_grammar::{Usage, Vocabulary};

use super::catalog::{self, Meaning};
use crate::pseudo::Function;
use crate::registry;

/// The words that the program defines.
pub(super) struct Catalog;

impl Vocabulary<Range<usize>, &str> for Catalog {
    fn usage(&self, word: &str) -> Usage {
        match catalog::meanings(word).into_iter().next() {
            None if truth_value(word).is_some() => Usage::Predicate(0),
            None => Usage::Variable,
            Some(Ok(Meaning::Predicate(p))) => match Function::of(p) {
                Some(function) => Usage::Function(function.params().len()),
                None => Usage::Predicate(p.params().len()),
            },
            Some(Ok(Meaning::Term(params, _))) => Usage::Term(params.len()),
            Some(Err(_)) => Usage::Family,
        }
    }

    fn applied_usage(&self, word: &str) -> Option<Usage> {
        completed(word).map(|spelling| self.usage(&spelling))
    }

    fn words(&self, braces: &&str) -> Vec<String> {
        braces.split([',', ' ']).map(str::to_owned).collect()
    }
}

/// The definition that a word with arguments stands for, if it has none of its own. It may lack the
/// capital and the last `P`, as `min` and `Prime` do.
pub(super) fn completed(word: &str) -> Option<String> {
    let is_listed = |spelling: &String| {
        let mut declared = catalog::declared(spelling).iter();
        declared.any(|d| !d.is_family() && registry::is_listed(d.module, d.spelling))
    };
    let found = hf_grammar::completions(word).find(is_listed)?;
    (found != word && catalog::meanings(word).is_empty()).then_some(found)
}

/// What a word that nothing defines means as a formula.
pub(super) fn truth_value(word: &str) -> Option<bool> {
    match word {
        "true" | "True" => Some(true),
        "false" | "False" => Some(false),
        _ => None,
    }
}
