//! Where a user's items and proofs are written, as the macros record it. It is no part of the
//! public interface.
//!
//! A report works out from these how the source of a step can name an item.

use std::ops::RangeInclusive;

use crate::proof::Site;

/// Who may name an item, a module or an import.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    /// `pub`.
    Public,
    /// `pub(in path)`. What is private is within `self`.
    Within(&'static str),
}

/// Where a macro was called.
#[derive(Debug)]
pub struct Place {
    /// The path of its module.
    pub module: &'static str,
    /// The path of a type that the macro declares. Unlike a module's, it has the functions on the
    /// way.
    pub marker: fn() -> &'static str,
    /// The file and line.
    pub site: Site,
    /// Whether the crate is a binary, an example or a test, and not a library of the same name.
    pub is_in_program: bool,
}

/// Where an item is, and what leads to it.
#[derive(Debug)]
pub struct Address {
    /// That of its name.
    pub place: Place,
    /// The lines of the block that it is in. If that is not known, all lines.
    pub block: RangeInclusive<u32>,
    /// The modules that it is within, innermost first, as far as their source could be read.
    pub modules: &'static [Module],
}

/// A module, as its parent has it.
#[derive(Debug)]
pub struct Module {
    /// Without any `r#`.
    pub name: &'static str,
    /// That of `mod name`.
    pub visibility: Visibility,
    /// The parent's imports that may lead into it.
    pub exports: &'static [Export],
}

/// `use path as name`, or with no name `use path::*`.
#[derive(Debug)]
#[allow(missing_docs, reason = "the struct explains the fields")]
pub struct Export {
    pub visibility: Visibility,
    pub path: &'static str,
    pub name: Option<&'static str>,
}

/// Where a proof is, and the words that may not name an item there. Each list has spaces between.
#[derive(Debug)]
pub struct Setting {
    /// What it is written in.
    pub surroundings: Surroundings,
    /// The variables that its steps declare, which may hide a label too.
    pub variables: &'static str,
    /// Its labels with the variables of its statement, and Rust's items and imports around it.
    pub others: [&'static str; 2],
}

/// What a proof is written in.
#[derive(Debug)]
pub enum Surroundings {
    /// A macro that declares items.
    Item(Place),
    /// A `proof!`, which sees the variables of the Rust around it.
    Inline(Place),
    /// A theory file.
    File,
}
