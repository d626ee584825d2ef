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

/// What a word with arguments may be short for. It may lack the capital and the last `P`, as `min`
/// and `Prime` do.
pub fn completions(word: &str) -> impl Iterator<Item = String> {
    let parts = word.split_at_checked(1).filter(|(_, rest)| rest.len() > 1);
    let capitalised = parts.map(|(first, rest)| first.to_uppercase() + rest);
    capitalised.into_iter().flat_map(|spelling| [spelling.clone(), spelling + "P"])
}

/// The known spelling that is nearest to a misspelt one, if any is near.
pub fn nearest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wrong = wrong.get(..wrong.len().min(64))?.to_lowercase();
    let distances = known.into_iter().map(|k| (strsim::osa_distance(&wrong, &k.to_lowercase()), k));
    distances.filter(|&(distance, _)| distance <= wrong.len() / 3).min().map(|(_, k)| k)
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
