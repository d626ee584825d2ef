//! The scripts that a macro leaves inside a function, and what runs them.

use hf_grammar::script::{self, Formula, unpack};
use once_cell::sync::OnceCell;

use super::{Fm, Name, Proof, Proved, PseudoTm, Sequent, Site, Table, Thm, Tm};
use crate::{Error, Result};

pub use hf_grammar::script::{
    Formula as FormulaScript, Proof as ProofScript, Sequent as SequentScript,
};

/// A script, which is unpacked when it is first needed.
pub struct Packed<T>(&'static [u8], OnceCell<T>);

impl<T> Packed<T> {
    /// The one that has these bytes.
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self(bytes, OnceCell::new())
    }
}

macro_rules! unpacked {
    ($($script:ty),*) => {$(
        impl Packed<$script> {
            /// The tree.
            pub fn get(&self) -> &$script {
                self.1.get_or_init(|| unpack(self.0))
            }
        }
    )*};
}
unpacked!(Formula, script::Sequent, script::Proof);

/// Each macro that gives a value, with the one that gives a `Result` of it.
macro_rules! expressions {
    ($($plain:ident, $fallible:ident -> $sort:ty: |$table:ident, $tree:ident| $meaning:expr;)*) => {
        impl Packed<Formula> {$(
            #[doc = concat!("What `", stringify!($fallible), "!` gives.")]
            pub fn $fallible(&self, $table: &Table<'_>) -> Result<$sort> {
                let $tree = self.get();
                $meaning
            }

            #[doc = concat!("What `", stringify!($plain), "!` gives.")]
            #[track_caller]
            pub fn $plain(&self, table: &Table<'_>) -> $sort {
                match self.$fallible(table) {
                    Ok(value) => value,
                    Err(error) => panic!("{error} (`try_fm!` and `try_tm!` return this as an error)"),
                }
            }
        )*}
    };
}
expressions! {
    fm, try_fm -> Fm: |table, tree| table.formula(tree);
    tm, try_tm -> Tm: |table, tree| table.term(tree);
    ptm, try_ptm -> PseudoTm: |table, tree| table.pseudo_term(tree, tree.root());
}

/// The name with a spelling that a macro has checked.
pub fn name(spelling: &str) -> Name {
    Name::new(spelling).expect("the macro checked the spelling")
}

/// The theorem that a Rust expression in a proof gave.
pub fn proved(value: impl Proved) -> Result<Thm> {
    value.proved()
}

/// [`Sequent::confirm`], for the `proof!` at `site`.
pub fn confirm(site: Site, statement: &Sequent, th: Result<Thm>) -> Result<Thm> {
    statement.confirm(&th?).or_else(|error| Proof::of(statement, &[]).at(site).check(Err(error)))
}

/// Runs `body`, so that `?` in it ends only that.
pub fn attempt<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    body()
}

/// What stands beside a compile error, in place of the code that could not be written.
pub fn uncompiled<T>() -> Result<T> {
    Err(Error::Refused("this did not compile".into()))
}
