//! What the parser may ask about a word.
//!
//! In `Card x < y`, `OrdP |x|` and `x mod 2`, a sign or word could begin one more argument or be an
//! operator. It begins an argument wherever the head can take one.

/// How a word is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// As a variable.
    Variable,
    /// With this many arguments, as a formula.
    Predicate(usize),
    /// With this many arguments, as a term.
    Term(usize),
    /// With this many arguments as a term, or with one more as its graph.
    Function(usize),
    /// As one of several predicates, which its label picks.
    Family,
    /// In a way that only the Rust compiler will know.
    Unknown,
}

/// What is known of the words in a text whose tokens have places `S` and whose braces hold `R`.
pub trait Vocabulary<S, R> {
    /// How `word` is used.
    fn usage(&self, word: &str) -> Usage;

    /// How a word that is a variable on its own is used when it has arguments, as `min` is.
    fn applied_usage(&self, _word: &str) -> Option<Usage> {
        None
    }

    /// The words in some braces.
    fn words(&self, braces: &R) -> Vec<String>;

    /// Whether the word here is marked as a name, as `r#mod` is.
    fn is_raw(&self, _place: &S) -> bool {
        false
    }
}
