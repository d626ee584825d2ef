//! The symbols of the arithmetical operations, and how the provers treat each.

use hf_core::pseudo::Operator;

use super::*;
use crate::functions::builtin::{Builtin, builtins, numeric};

builtins![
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
    numeric("Mod", || Mod.function(), None),
];
