//! What can be a name, and the two names that the notation itself relies on.

/// The predicate that `t SUBS u` applies.
pub const INCLUSION: &str = "Subset";

/// The predicate that `x NEQ y` asserts of both sides, besides that one is in the other.
pub const ORDINAL: &str = "OrdP";

/// Whether `text` spells a variable or a predicate.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '\'')
}

/// Whether a word looks like the name of a definition (`Con`), and not like a variable (`x`, `sl`,
/// `A`, `X1`).
pub fn looks_defined(word: &str) -> bool {
    word.starts_with(char::is_uppercase) && word.chars().skip(1).any(char::is_alphabetic)
}

/// What to say about a text that fails [`is_name`].
pub fn not_a_name(text: &str) -> String {
    format!(
        "`{text}` is not a name: use an ASCII letter or `_`, then letters, digits, `_` and primes"
    )
}

/// What to say about a pseudo-term that stands where a real term must.
pub const NOT_REAL: &str = "this is a pseudo-term, and a real term is needed here: \
                            it can stand only in a formula, as in `x + y EQ z`";
