//! What a library tells the evaluator about its predicates and functions, and what stops both.

use once_cell::sync::Lazy;

use super::{Set, TooLarge, Value};
use crate::pseudo::{Function, PseudoTm};
use crate::registry::{self, Entry};
use crate::support::{Budget, Exhausted};
use crate::syntax::{Definition, Fm, Tm};

/// Why a truth or a value was not found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Limit {
    /// The deadline passed.
    #[error("the time limit ran out")]
    Deadline,
    /// A quantifier has no bound, and the values that were tried did not settle it.
    #[error("a search with no bound found nothing within its limit of {0} steps")]
    Search(u64),
    /// A computation took more than this many steps.
    #[error("a computation did not end within its limit of {0} steps")]
    Steps(u64),
    /// Some value would not fit.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

impl From<Exhausted> for Limit {
    fn from(limit: Exhausted) -> Self {
        match limit {
            Exhausted::Steps(steps) => Self::Steps(steps),
            Exhausted::Deadline => Self::Deadline,
        }
    }
}

/// A result that is found with no definition, or `None` for arguments that need it.
pub type Direct<T> = Option<Result<T, TooLarge>>;

/// Quicker ways to what the definitions say. The evaluator takes them on trust.
#[derive(Clone, Copy)]
pub struct Interpretation {
    /// What is known of a predicate, besides its body.
    pub predicate: fn(Definition) -> Option<Reading>,
    /// The value of a function.
    pub compute: fn(Function, &[Value]) -> Direct<Value>,
    /// The equations that define a function.
    pub equations: fn(Function) -> Vec<Equation>,
    /// The value of a function, where it has to be searched for.
    pub search: fn(Function, &[Set], Budget) -> Result<Set, Limit>,
}

/// What a predicate says.
#[derive(Clone, Copy)]
pub enum Reading {
    /// That its argument is a number.
    Ordinal,
    /// That its first argument is a subset of its second.
    Subset,
    /// What this test says.
    Test(fn(&[Value]) -> Direct<bool>),
    /// What its rules give, which this runs.
    Inductive(fn(Definition, &[Set], Budget) -> Result<bool, Limit>),
}

/// `F patterns = value`, if the conditions hold.
pub struct Equation {
    /// For each parameter `x`, one of `x`, `Zero` and `SUCC x`.
    pub patterns: Vec<Tm>,
    /// Formulas about the parameters.
    pub conditions: Vec<Fm>,
    /// A pseudo-term in the parameters.
    pub value: PseudoTm,
}

impl Interpretation {
    /// The program's, if it has a library.
    pub(super) fn get() -> Option<&'static Self> {
        static FOUND: Lazy<Option<Interpretation>> = Lazy::new(|| {
            registry::entries().find_map(|entry| match *entry {
                Entry::Interpretation(interpretation) => Some(interpretation),
                _ => None,
            })
        });
        FOUND.as_ref()
    }
}
