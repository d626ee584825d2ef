//! The library's own functions: their symbols, and what the provers know of them unasked.
//!
//! Each folder that declares such functions gives their entries with `builtins!`.

use std::any::Any;

use hf_core::proof::Theorem;
use hf_core::pseudo::{Library, Operator};
use hf_core::registry::{Entry, Standing, entries, standing};
use hf_core::{Error, Function, Result};
use once_cell::sync::Lazy;

hf_core::macro_support::register! {
    Entry::Notation(Library { operator, comprehension: super::comprehension::of_shape })
}

pub(crate) struct Builtin {
    pub name: &'static str,
    pub function: fn() -> Result<Function>,
    pub operator: Option<Operator>,
    /// `u IN F x… IFF …`, where the `x…` are spelt as the parameters are.
    pub members: Option<&'static Theorem>,
    /// That its value is a number, where the definition does not show it. Likewise spelt.
    pub number: Option<&'static Theorem>,
    /// Rules `{…} |- F t… u` that compute it in fewer steps than its definition.
    pub shortcuts: &'static [&'static Theorem],
    /// Whether it is an operation of arithmetic, which is meant only for numbers.
    pub is_numeric: bool,
}

/// The entry for an operation of arithmetic.
pub const fn numeric(
    name: &'static str,
    function: fn() -> Result<Function>,
    operator: Option<Operator>,
) -> Builtin {
    Builtin { operator, is_numeric: true, ..Builtin::new(name, function) }
}

/// The entry for an operation on sets, which is known by its members.
pub const fn on_sets(
    name: &'static str,
    function: fn() -> Result<Function>,
    operator: Operator,
    members: &'static Theorem,
) -> Builtin {
    Builtin { operator: Some(operator), members: Some(members), ..Builtin::new(name, function) }
}

/// Gives the entries for functions that the calling folder declares.
macro_rules! builtins {
    ($($builtin:expr),* $(,)?) => {
        static BUILTINS: &[$crate::functions::Builtin] = &[$($builtin),*];
        hf_core::macro_support::register! { hf_core::registry::Entry::Data(&BUILTINS) }
    };
}
pub(crate) use builtins;

static ALL: Lazy<Vec<&Builtin>> = Lazy::new(|| {
    let table = |entry: &Entry| match *entry {
        Entry::Data(data) => (data as &dyn Any).downcast_ref::<&[Builtin]>().copied(),
        _ => None,
    };
    entries().filter_map(table).flatten().collect()
});

impl Builtin {
    pub const fn new(name: &'static str, function: fn() -> Result<Function>) -> Self {
        Self {
            name,
            function,
            operator: None,
            members: None,
            number: None,
            shortcuts: &[],
            is_numeric: false,
        }
    }

    /// The entry for what `module` declares as `name`.
    pub(super) fn named(module: &str, name: &str) -> Option<&'static Self> {
        ALL.iter()
            .copied()
            .find(|builtin| builtin.name == name)
            .filter(|_| standing(module, name) != Standing::User)
    }
}

fn operator(operator: Operator) -> Result<Function> {
    let builtin = ALL.iter().find(|builtin| builtin.operator == Some(operator));
    (builtin.ok_or_else(|| Error::Refused(format!("no function is `{operator:?}`")))?.function)()
}
