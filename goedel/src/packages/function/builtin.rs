//! The library's own functions: their symbols, and what the provers know of them unasked.

use hf_core::model::Set;
use hf_core::notation::limits::MAX_NUMERAL;
use hf_core::proof::Theorem;
use hf_core::pseudo::{Library, Operator};
use hf_core::registry::{Entry, Standing, standing};
use hf_core::{Error, Function, Result};

use crate::arithmetic::*;
use crate::finite_sets::*;

hf_core::macro_support::register! {
    Entry::Notation(Library { operator, comprehension: super::comprehension::of_shape })
}

pub(crate) struct Builtin {
    name: &'static str,
    function: fn() -> Result<Function>,
    pub operator: Option<Operator>,
    /// `u IN F x… IFF …`, where the `x…` are spelt as the parameters are.
    pub members: Option<&'static Theorem>,
    /// That its value is a number, where the definition does not show it. Likewise spelt.
    pub number: Option<&'static Theorem>,
    /// Rules `{…} |- F t… u` that compute it in fewer steps than its definition.
    pub shortcuts: &'static [&'static Theorem],
    pub compute: Compute,
}

/// How a value is found with no search. No verdict rests on it: the kernel checks what is derived.
#[derive(Clone, Copy)]
pub(crate) enum Compute {
    /// For two numbers. `None` is too large.
    Numbers(fn(usize, usize) -> Option<usize>),
    /// For any arguments. `None` is too large.
    Sets(fn(&[Set]) -> Option<Set>),
}

/// The most members of a set that is computed.
pub(crate) const MAX_MEMBERS: usize = MAX_NUMERAL;

const fn numeric(
    name: &'static str,
    function: fn() -> Result<Function>,
    operator: Option<Operator>,
    compute: fn(usize, usize) -> Option<usize>,
) -> Builtin {
    Builtin { operator, ..Builtin::new(name, function, Compute::Numbers(compute)) }
}

const fn on_sets(
    name: &'static str,
    function: fn() -> Result<Function>,
    (operator, members): (Operator, &'static Theorem),
    compute: fn(&[Set]) -> Option<Set>,
) -> Builtin {
    let (operator, members) = (Some(operator), Some(members));
    Builtin { operator, members, ..Builtin::new(name, function, Compute::Sets(compute)) }
}

static BUILTINS: &[Builtin] = &[
    numeric("Add", || Add.function(), Some(Operator::Add), usize::checked_add),
    numeric("Mul", || Mul.function(), Some(Operator::Mul), usize::checked_mul),
    numeric(
        "Exp",
        || Exp.function(),
        Some(Operator::Exp),
        |x, y| x.checked_pow(y.try_into().ok()?),
    ),
    numeric("Monus", || Monus.function(), Some(Operator::Monus), |x, y| Some(x.saturating_sub(y))),
    Builtin {
        shortcuts: &[&Min_computed_left, &Min_computed_right],
        ..numeric("Min", || Min.function(), None, |x, y| Some(x.min(y)))
    },
    Builtin {
        shortcuts: &[&Max_computed_left, &Max_computed_right],
        ..numeric("Max", || Max.function(), None, |x, y| Some(x.max(y)))
    },
    numeric("Div", || Div.function(), None, |x, y| Some(x.checked_div(y).unwrap_or(0))),
    Builtin {
        shortcuts: &[&Card_computed_new, &Card_computed_twice],
        ..Builtin::new(
            "Card",
            || Card.function(),
            Compute::Sets(|x| Some(Set::ordinal(x[0].len()))),
        )
    },
    Builtin {
        number: Some(&BigUnion_OrdP),
        shortcuts: &[&BigUnion_computed],
        ..on_sets(
            "BigUnion",
            || BigUnion.function(),
            (Operator::BigUnion, &Mem_BigUnion),
            |x| {
                Some(match x[0].as_ordinal() {
                    Some(_) => x[0].split_last().map_or(x[0], |(below, _)| below),
                    None => x[0].members().fold(Set::empty(), Set::union),
                })
            },
        )
    },
    Builtin {
        number: Some(&Union_OrdP),
        ..on_sets(
            "Union",
            || Union.function(),
            (Operator::Union, &Mem_Union),
            |x| Some(x[0].union(x[1])),
        )
    },
    Builtin {
        number: Some(&Inter_OrdP),
        ..on_sets(
            "Inter",
            || Inter.function(),
            (Operator::Inter, &Mem_Inter),
            |x| Some(x[0].intersection(x[1])),
        )
    },
    on_sets(
        "Diff",
        || Diff.function(),
        (Operator::Diff, &Mem_Diff),
        |x| Some(x[0].difference(x[1])),
    ),
    on_sets(
        "Pow",
        || Pow.function(),
        (Operator::Pow, &Mem_Pow),
        |x| (x[0].len() <= MAX_MEMBERS.ilog2() as usize).then(|| x[0].power_set().ok())?,
    ),
    on_sets(
        "Product",
        || Product.function(),
        (Operator::Product, &Mem_Product),
        |x| {
            let pairs = x[0].members().flat_map(|a| x[1].members().map(move |b| Set::pair(a, b)));
            (x[0].len().checked_mul(x[1].len())? <= MAX_MEMBERS).then(|| pairs.collect())
        },
    ),
];

impl Builtin {
    const fn new(name: &'static str, function: fn() -> Result<Function>, compute: Compute) -> Self {
        Self {
            name,
            function,
            operator: None,
            members: None,
            number: None,
            shortcuts: &[],
            compute,
        }
    }

    /// The entry for what `module` declares as `name`.
    pub(super) fn named(module: &str, name: &str) -> Option<&'static Self> {
        BUILTINS
            .iter()
            .find(|builtin| builtin.name == name)
            .filter(|_| standing(module, name) != Standing::User)
    }
}

fn operator(operator: Operator) -> Result<Function> {
    let builtin = BUILTINS.iter().find(|builtin| builtin.operator == Some(operator));
    (builtin.ok_or_else(|| Error::Refused(format!("no function is `{operator:?}`")))?.function)()
}
