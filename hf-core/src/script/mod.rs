//! The interpreter of [scripts](hf_grammar::script). It is no part of the public interface.
//!
//! A script is a tree with no names in it, and a [`Table`] has what it refers to. The code of a macro
//! fills the table, and so does the loader of a theory file. A [`Run`] then does the steps.

mod chain;
mod declared;
mod run;
mod steps;
mod table;
mod value;

use std::fmt;
use std::panic::RefUnwindSafe;

pub use chain::{Link, Order};
pub use declared::Declared;
pub use hf_grammar::theory::{Aspect, Shape};
pub use run::{Cited, Induction, Principles, Run};
pub use table::Table;
pub use value::{Call, Callee, Value};

use crate::notation::catalog::Meaning;
use crate::proof::Sequent;
use crate::{Fm, Result, Thm};

/// An item, which gives what each of the names that it declares stands for.
pub trait Origin: Sync + RefUnwindSafe {
    /// That of a symbol.
    fn meaning(&'static self, aspect: Aspect) -> Result<&'static Meaning>;

    /// That of a theorem. This runs no proof.
    fn statement(&'static self, aspect: Aspect) -> Result<Sequent>;

    /// Runs the proof of a theorem.
    fn prove(&'static self, aspect: Aspect, statement: &Sequent) -> Result<Thm>;
}

impl fmt::Debug for dyn Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Origin").finish_non_exhaustive()
    }
}

/// Where a symbol has its meaning from.
#[derive(Clone, Copy, Debug)]
pub enum Making {
    /// It is this to an item.
    Item(&'static dyn Origin, Aspect),
    /// It has so many Rust parameters.
    Family(usize, Member),
    /// It makes a formula of two others, and is expanded at once.
    Connective(fn(Fm, Fm) -> Result<Fm>),
}

/// The one of a family that has these parameters.
pub type Member = fn(&[Value<'_>]) -> Result<&'static Meaning>;
