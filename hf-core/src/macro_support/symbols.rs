//! The state behind a declared predicate or abbreviation.
//!
//! What is called once for each symbol is not generic in that symbol, so it is compiled only once.

use std::fmt::Debug;
use std::hash::Hash;

use super::{Binder, Citation, Cite, Declared, Meaning, Name, Nominal, Shape, Sort, Value};
use crate::notation::Expression;
use crate::support::Memo;
use crate::syntax::{DefinitionError, Perm};
use crate::{Result, registry};

/// Something that `nominal_primrec!` or `inductive!` declared.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a defined predicate or abbreviation",
    note = "define it with `nominal_primrec!`, or write a Rust expression in braces"
)]
pub trait Symbol {
    /// `Tm` or `Fm`.
    type Sort: Sort;
    /// What the interpreter knows of it.
    const DECLARED: &'static Declared;
    /// Evaluating this needs that of each symbol in the body, so the compiler finds any cycle.
    const IS_NOT_RECURSIVE: ();
}

/// See [`Symbol::IS_NOT_RECURSIVE`].
pub const fn acyclic<S: Symbol>(_: &S) {
    S::IS_NOT_RECURSIVE
}

/// Cites the predicate, to be unfolded, or the function whose graph it is.
pub fn cite(symbol: &'static Declared, citations: &mut Vec<Citation>) -> Result<()> {
    Value::Symbol(symbol).cite(citations)
}

/// That of an abbreviation with so many parameters.
pub const fn shape<S: Sort>(arity: usize) -> Shape {
    if S::IS_TERM { Shape::Term(arity) } else { Shape::Predicate(arity) }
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

/// The member of a family whose body `build` makes, from a name for each parameter.
///
/// A Rust parameter can hold names, which these must not capture. So they are fresh ones at first.
pub fn member<const N: usize>(
    label: &str,
    params: [&str; N],
    build: impl FnOnce([Name; N]) -> Result<Expression>,
) -> Result<Meaning> {
    let binders = params.map(|_| Binder::fresh());
    let loans = binders.each_ref().map(Binder::name);
    renamed(label, &params.map(super::name), &loans, build(loans)?)
}

fn renamed(label: &str, params: &[Name], loans: &[Name], body: Expression) -> Result<Meaning> {
    if let Some(name) = body.node().names().filter(|x| !loans.contains(x)).min() {
        return Err(DefinitionError::FreeVariable { predicate: label.into(), name }.into());
    }
    let swaps = loans.iter().zip(params).map(|(&loan, &x)| Perm::swap(loan, x));
    let renaming = swaps.fold(Perm::default(), |all, swap| all.then(&swap));
    let body = match body {
        Expression::Term(t) => t.permute(&renaming).into(),
        Expression::Formula(a) => a.permute(&renaming).into(),
    };
    Meaning::new(label, params, body)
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
