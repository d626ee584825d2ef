//! What a spelling means, and how a definition is told from others with the same spelling.
//!
//! The definitions with one spelling are in a fixed order. Those of a theory that was loaded come
//! before all others, and a file's before its imports'. The library's is next if its first release
//! had that spelling, and otherwise last. A user's go by module and line, followed by those made at
//! run time, oldest first. The first is written as it is spelt. The others are `P#2`, `P#3` and so
//! on, in print and in parsed text.

use std::fmt;

use super::Expression;
use crate::Error;
use crate::environment::Environment;
use crate::registry::{self, Standing};
use crate::script::Declared;
use crate::syntax::{Definition, DefinitionError, Fm, Name, Tm};

/// Something that `nominal_primrec!` or `inductive!` has declared, anywhere in the program.
///
/// Only the macros build one: later versions may add fields.
#[derive(Debug)]
pub struct Declaration {
    /// The Rust identifier.
    pub spelling: &'static str,
    /// The module that declares it.
    pub module: &'static str,
    /// The line there.
    pub line: u32,
    /// The declaration as it was written.
    pub source: &'static str,
    /// The spellings of its bound variables, from left to right.
    pub binders: &'static [&'static str],
    /// As [`resolve`](Self::resolve), unless it was loaded at run time.
    pub meaning: Option<fn() -> Result<Meaning, Error>>,
}

impl Declaration {
    /// What it means, unless that depends on Rust parameters.
    pub fn resolve(&self) -> Option<Result<Meaning, Error>> {
        self.meaning
            .map(|meaning| meaning())
            .or_else(|| Declared::loaded(self).map(Declared::meaning))
    }

    /// Whether it has Rust parameters, or formulas for parameters.
    #[doc(hidden)]
    pub fn is_family(&self) -> bool {
        self.meaning.is_none() && !self.is_loaded()
    }

    /// Whether it is from a theory that was loaded at run time.
    pub(crate) fn is_loaded(&self) -> bool {
        self.meaning.is_none() && Declared::loaded(self).is_some()
    }

    /// What tells it from every other.
    pub(crate) fn address(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    /// Whether this is what it declares.
    #[doc(hidden)]
    pub fn means(&self, meaning: &Meaning) -> bool {
        self.resolve().is_some_and(|own| own.is_ok_and(|own| own == *meaning))
    }

    pub(crate) fn standing(&self) -> Standing {
        registry::standing(self.module, self.spelling)
    }
}

/// What a spelling stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// A predicate, which stays folded.
    Predicate(Definition),
    /// A term with these parameters, which is expanded at once.
    Term(Vec<Name>, Tm),
}

impl Meaning {
    /// That of the abbreviation `spelling params… = body`.
    #[doc(hidden)]
    pub fn new(spelling: &str, params: &[Name], body: Expression) -> Result<Self, Error> {
        match body {
            Expression::Formula(a) => Ok(Self::Predicate(Definition::new(spelling, params, a)?)),
            Expression::Term(t) => match t.node().names().find(|x| !params.contains(x)) {
                Some(name) => {
                    Err(DefinitionError::FreeVariable { predicate: spelling.into(), name }.into())
                }
                None => Ok(Self::Term(params.to_vec(), t)),
            },
        }
    }

    /// The predicate, if it is one.
    #[doc(hidden)]
    pub fn predicate(&self) -> Result<Definition, Error> {
        match self {
            Self::Predicate(p) => Ok(*p),
            Self::Term(_, body) => {
                Err(Error::Refused(format!("`{body}` is a term, and is never folded")))
            }
        }
    }
}

impl Definition {
    /// Defines `spelling params… = body`.
    ///
    /// The spelling is an identifier. One of a family has its Rust parameters after that, in
    /// braces: `SeqCTermP{true}`.
    pub fn new(spelling: &str, params: &[Name], body: Fm) -> Result<Self, DefinitionError> {
        if !is_spelling(spelling) {
            return Err(DefinitionError::Spelling(spelling.to_owned()));
        }
        Self::abbreviate(spelling, params, body).inspect(|&p| registry::add_definition(p))
    }
}

/// An identifier, then any number of `{…}` that hold no brace or control character.
fn is_spelling(text: &str) -> bool {
    let mut parts = text.split('{');
    let is_plain = |inside: &str| !inside.contains(|c: char| c == '}' || c.is_control());
    parts.next().is_some_and(|word| Name::is_spelling(word) && !hf_grammar::is_reserved(word))
        && parts.all(|part| part.strip_suffix('}').is_some_and(is_plain))
}

/// Every declaration in the program, in order.
pub fn declarations() -> &'static [&'static Declaration] {
    Environment::current().declarations()
}

/// Every declaration but a library's scaffolding, in order.
#[doc(hidden)]
pub fn listed() -> impl Iterator<Item = &'static Declaration> {
    Environment::current().listed().iter().copied()
}

/// The declarations with this spelling, in order.
pub fn declared(spelling: &str) -> &'static [&'static Declaration] {
    Environment::current().declared(spelling)
}

/// Everything with this spelling, in order.
pub fn meanings(spelling: &str) -> Vec<Result<Meaning, Error>> {
    ranked_meanings(spelling).into_iter().map(|(_, meaning)| meaning).collect()
}

/// What the library means by this spelling, whatever a user does.
pub(super) fn of_library(spelling: &str) -> Option<&'static Declared> {
    let program = Environment::program();
    program.symbol(program.declared(spelling).iter().find(|d| d.standing() != Standing::User)?)
}

/// Whether only a library's additions have this spelling. Where a term belongs, the bare word is
/// then the variable that it was before.
pub(super) fn is_addition(spelling: &str) -> bool {
    let declared = declared(spelling).iter().map(|d| d.standing());
    let made = ranked_meanings(spelling).into_iter().map(|(standing, _)| standing);
    declared.chain(made).min() == Some(Standing::Addition)
}

fn ranked_meanings(spelling: &str) -> Vec<(Standing, Result<Meaning, Error>)> {
    let claim = |d: &Declaration| if d.is_loaded() { Standing::Released } else { d.standing() };
    let meaning = |d: &&Declaration| Some((claim(d), d.resolve()?));
    let mut all: Vec<_> = declared(spelling).iter().filter_map(meaning).collect();
    let declared = all.len();
    for made in registry::definitions(spelling) {
        let meaning = Meaning::Predicate(made.definition);
        if !all[..declared].iter().any(|(_, old)| old.as_ref().is_ok_and(|old| *old == meaning)) {
            all.extend(made.standing.map(|standing| (standing, Ok(meaning))));
        }
    }
    all.sort_by_key(|&(standing, _)| standing);
    all
}

/// Whether the braces at the start of `rest` go on from `label` to name one of a family, as in
/// `AboveP{2}`. Any others make a set.
fn is_label(label: &str, rest: &str) -> bool {
    let is_complete = !meanings(label).is_empty();
    let next = rest.split_inclusive('}').next().filter(|_| is_complete).unwrap_or("{");
    let is_family = || declared(label).iter().any(|d| d.is_family());
    (!is_complete && is_family()) || registry::has_definition_from(&format!("{label}{next}"))
}

/// How text is read at run time.
pub const BRACES: hf_grammar::Braces = hf_grammar::Braces::Sets(is_label);

#[doc(hidden)]
pub use hf_grammar::nearest;

/// The spelling, with `#2`, `#3`, … if earlier definitions share it.
impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_this =
            |meaning: &Result<_, _>| matches!(meaning, Ok(Meaning::Predicate(p)) if p == self);
        let place = meanings(self.spelling()).iter().position(is_this).unwrap_or_default();
        f.write_str(self.spelling())?;
        if place > 0 {
            write!(f, "#{}", place + 1)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
