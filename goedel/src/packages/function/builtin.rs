//! The library's own functions: their symbols, and what the provers know of them unasked.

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
    /// Whether it is an operation of arithmetic, which is meant only for numbers.
    pub is_numeric: bool,
}

const fn numeric(
    name: &'static str,
    function: fn() -> Result<Function>,
    operator: Option<Operator>,
) -> Builtin {
    Builtin { operator, is_numeric: true, ..Builtin::new(name, function) }
}

const fn on_sets(
    name: &'static str,
    function: fn() -> Result<Function>,
    operator: Operator,
    members: &'static Theorem,
) -> Builtin {
    Builtin { operator: Some(operator), members: Some(members), ..Builtin::new(name, function) }
}

static BUILTINS: &[Builtin] = &[
    numeric("Add", || Add.function(), Some(Operator::Add)),
    numeric("Mul", || Mul.function(), Some(Operator::Mul)),
    numeric("Exp", || Exp.function(), Some(Operator::Exp)),
    numeric("Monus", || Monus.function(), Some(Operator::Monus)),
    Builtin {
        shortcuts: &[&Min_computed_left, &Min_computed_right],
        ..numeric("Min", || Min.function(), None)
    },
    Builtin {
        shortcuts: &[&Max_computed_left, &Max_computed_right],
        ..numeric("Max", || Max.function(), None)
    },
    numeric("Div", || Div.function(), None),
    Builtin {
        shortcuts: &[&Card_computed_new, &Card_computed_twice],
        ..Builtin::new("Card", || Card.function())
    },
    Builtin {
        number: Some(&BigUnion_OrdP),
        shortcuts: &[&BigUnion_computed],
        ..on_sets("BigUnion", || BigUnion.function(), Operator::BigUnion, &Mem_BigUnion)
    },
    Builtin {
        number: Some(&Union_OrdP),
        ..on_sets("Union", || Union.function(), Operator::Union, &Mem_Union)
    },
    Builtin {
        number: Some(&Inter_OrdP),
        ..on_sets("Inter", || Inter.function(), Operator::Inter, &Mem_Inter)
    },
    on_sets("Diff", || Diff.function(), Operator::Diff, &Mem_Diff),
    on_sets("Pow", || Pow.function(), Operator::Pow, &Mem_Pow),
    on_sets("Product", || Product.function(), Operator::Product, &Mem_Product),
];

impl Builtin {
    const fn new(name: &'static str, function: fn() -> Result<Function>) -> Self {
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
