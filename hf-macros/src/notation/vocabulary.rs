//! What a macro knows of the words in a formula.

use std::ops::Range;

use hf_grammar::{Usage, Vocabulary};

use super::{Place, Rust};
use crate::tokens::words;

/// The vocabulary before the compiler has resolved any name.
pub struct Unresolved;

impl Vocabulary<Place, Rust> for Unresolved {
    fn usage(&self, _: &str) -> Usage {
        Usage::Unknown
    }

    fn words(&self, braces: &Rust) -> Vec<String> {
        words(braces.tokens.clone())
    }

    fn is_raw(&self, place: &Place) -> bool {
        place.is_raw
    }
}

/// For a first look at a string, which only asks whether it parses.
impl Vocabulary<Range<usize>, &str> for Unresolved {
    fn usage(&self, _: &str) -> Usage {
        Usage::Unknown
    }

    fn words(&self, _: &&str) -> Vec<String> {
        Vec::new()
    }
}
