//! Sequents from text, as the printer and `goedel check` write them.

use std::str::FromStr;

use hf_grammar::{Sort, SyntaxError};

use super::ParseError;
use super::expression::{Read, Tree, meanings, parsed};
use super::vocabulary::Catalog;
use crate::proof::Sequent;
use crate::syntax::Node;

/// Reads `{A, B} |- C`, `A, B |- C` or `|- C`, with `⊢` for `|-` if need be, and perhaps a `name:`
/// in front. A formula alone is a sequent with no hypotheses.
impl FromStr for Sequent {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = tree(text).and_then(|ast| {
            let roots = [ast.hypotheses(), &[ast.root()]].concat();
            let mut hyps = meanings(&ast, &roots, Sort::Formula, Node::to_fm)?;
            let concl = hyps.remove(roots.len() - 1);
            Ok(Self { hyps, concl })
        });
        read.map_err(|error| ParseError::new(text, error))
    }
}

/// The syntax of a sequent.
pub fn tree(text: &str) -> Read<Tree<'_>> {
    let sides = ["|-", "⊢"].into_iter().find_map(|turnstile| text.rsplit_once(turnstile));
    let (before, after) = sides.unwrap_or(("", text));
    SyntaxError::check_length(before.len().max(after.len()))?;
    let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "_'#".contains(c));
    let name = before.split_once(':').filter(|(name, _)| is_name(name.trim()));
    let start = name.map_or(0, |(name, _)| name.len() + 1);
    parsed(text, start, |tokens, end| hf_grammar::parse_sequent(tokens, end, &Catalog))
}
