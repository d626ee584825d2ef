//! Identifiers, which may be raw.
//!
//! `r#if` and `if` are one name. The macros keep every identifier without its `r#`, so that it can
//! be compared and printed as it is, and put the `r#` back with [`raw`] when they write Rust.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::parse::ParseStream;

/// The words that have no raw form.
pub const PATH_KEYWORDS: [&str; 5] = ["_", "self", "Self", "super", "crate"];

/// What stands for a prime in a Rust variable. It keeps a name in snake case.
const PRIME: &str = "_0prime";

/// The next identifier.
pub fn identifier(input: ParseStream<'_>) -> syn::Result<Ident> {
    Ok(input.parse::<Ident>()?.unraw())
}

/// The identifier for a word of the notation, which may have primes.
pub fn of_word(word: &str, span: Span) -> Ident {
    Ident::new(&word.replace('\'', PRIME), span)
}

/// `ident` as it can be written in any edition of Rust, whichever keywords that has.
pub fn raw(ident: &Ident) -> Ident {
    match ident.to_string() {
        word if PATH_KEYWORDS.contains(&word.as_str()) => ident.clone(),
        word => Ident::new_raw(&word, ident.span()),
    }
}
