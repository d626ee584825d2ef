//! The state behind a declared predicate or abbreviation.
//!
//! What is called once for each symbol is not generic in that symbol, so it is compiled only once.

use std::fmt::Debug;
use std::hash::Hash;

use super::{Binder, Citation, Definition, Function, Meaning, Name, Sort, Tm};
use crate::support::{Memo, Once};
use crate::syntax::{DefinitionError, Perm};
use crate::{Error, Result, registry};

/// Something that `nominal_primrec!` or `inductive!` declared.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a defined predicate or abbreviation",
    note = "define it with `nominal_primrec!`, or write a Rust expression in braces"
)]
pub trait Symbol {
    /// `Tm` or `Fm`.
    type Sort: Sort;
    /// Evaluating this needs that of each symbol in the body, so the compiler finds any cycle.
    const IS_NOT_RECURSIVE: ();
}

/// See [`Symbol::IS_NOT_RECURSIVE`].
pub const fn acyclic<S: Symbol>(_: &S) {
    S::IS_NOT_RECURSIVE
}

/// What is in a symbol's `cell`, from `define` the first time.
pub fn meaning(
    cell: &'static Once<Meaning>,
    spelling: &'static str,
    define: fn() -> Result<Meaning>,
) -> Result<&'static Meaning> {
    cell.get(spelling, define)
}

/// A copy, for a [`Declaration`](super::Declaration).
pub fn owned(meaning: Result<&Meaning>) -> Result<Meaning> {
    meaning.cloned()
}

/// The symbol at these arguments.
pub fn instance<S: Sort>(meaning: Result<&Meaning>, args: &[Tm]) -> Result<S> {
    S::instance(meaning?, args)
}

/// Cites the predicate, to be unfolded, or the function whose graph it is.
pub fn cite_predicate(meaning: Result<&Meaning>, citations: &mut Vec<Citation>) -> Result<()> {
    let predicate = definition(meaning)?;
    citations
        .push(Function::of(predicate).map_or(Citation::Definition(predicate), Citation::Function));
    Ok(())
}

/// The predicate, if it is one.
pub fn definition(meaning: Result<&Meaning>) -> Result<Definition> {
    match meaning? {
        Meaning::Predicate(p) => Ok(*p),
        Meaning::Term(_, body) => {
            Err(Error::Refused(format!("`{body}` is a term, and is never folded")))
        }
    }
}

/// A definition for each value of some Rust parameters.
pub struct Family<K> {
    module: &'static str,
    members: Memo<K, &'static Meaning>,
}

impl<K: Eq + Hash> Family<K> {
    /// A family that `module` declares.
    pub const fn new(module: &'static str) -> Self {
        Self { module, members: Memo::new() }
    }

    /// The definition for `key`, from `define` the first time.
    pub fn get(
        &self,
        key: K,
        define: impl FnOnce() -> Result<Meaning>,
    ) -> Result<&'static Meaning> {
        self.members.get(key, || {
            let meaning = define()?;
            if let Meaning::Predicate(p) = meaning {
                registry::set_module(p, self.module);
            }
            Ok(Box::leak(Box::new(meaning)))
        })
    }
}

/// The body that `build` makes from `params`, unless it has a name from anywhere else.
pub fn uncaptured<S: Sort, const N: usize>(
    predicate: &str,
    params: [Name; N],
    build: impl FnOnce([Name; N]) -> Result<S>,
) -> Result<S> {
    let binders = params.map(|_| Binder::fresh());
    let loans = binders.each_ref().map(Binder::name);
    let body = build(loans)?;
    if let Some(name) = body.support().into_iter().find(|x| !loans.contains(x)) {
        return Err(DefinitionError::FreeVariable { predicate: predicate.into(), name }.into());
    }
    let swaps = loans.into_iter().zip(params).map(|(loan, x)| Perm::swap(loan, x));
    Ok(body.permute(&swaps.fold(Perm::default(), |all, swap| all.then(&swap))))
}

/// `spelling{first}{second}…`, with each parameter cut to 60 characters.
pub fn label(spelling: &str, parameters: &[&dyn Debug]) -> String {
    parameters.iter().fold(spelling.to_owned(), |label, parameter| {
        let text = format!("{parameter:?}")
            .replace('{', "(")
            .replace('}', ")")
            .replace(char::is_control, " ");
        format!("{label}{{{text:.60}}}")
    })
}
