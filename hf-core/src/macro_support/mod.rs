//! What the code that `hf-macros` writes calls. It is no part of the public interface.

mod builder;
mod declare;
mod listed;
mod methods;
mod operands;
mod recursion;
mod shields;

pub use linkme;

pub use crate::coding::{Tag, htuple};
pub use crate::notation::catalog::{Declaration, Meaning};
pub use crate::place::*;
pub use crate::proof::*;
pub use crate::pseudo::{Atom, Function, Operator, PseudoTm};
pub use crate::registry::{About, Entry};
pub use crate::support::{Memo, Once, deep};
pub use crate::syntax::{Binder, Definition, Fm, Name, Nominal, Tm, TmView};
pub use crate::{__register as register, __shield_if_item as shield_if_item};
pub use crate::{Result, Thm};
pub use builder::{Builder, call};
pub use declare::{
    Family, Symbol, acyclic, cite_predicate, definition, instance, label, meaning, owned,
    uncaptured,
};
pub use listed::{ListOfArguments, Listed};
pub use methods::{Candidate, NoMethod};
pub use operands::*;
pub use recursion::{FmCase, unleaked};
pub use shields::{open_shield, shield};
