//! What the code that `hf-macros` writes calls. It is no part of the public interface.

mod filling;
mod listed;
mod methods;
mod operands;
mod recursion;
mod scripts;
mod shields;
mod symbols;

pub use linkme;

pub use crate::notation::catalog::{Declaration, Meaning};
pub use crate::place::*;
pub use crate::proof::*;
pub use crate::pseudo::{Function, PseudoTm};
pub use crate::registry::{About, Entry};
pub use crate::script::{Aspect, Declared, Making, Run, Shape, Table, Value};
pub use crate::support::Memo;
pub use crate::syntax::{Binder, Definition, Fm, Name, Nominal, Tm, TmView};
pub use crate::{__method as method, __register as register, __shield_if_item as shield_if_item};
pub use crate::{Result, Thm};
pub use filling::*;
pub use listed::{ListOfArguments, Listed};
pub use methods::{Candidate, NoMethod};
pub use operands::*;
pub use recursion::{FmCase, unleaked};
pub use scripts::*;
pub use shields::{open_shield, shield};
pub use symbols::*;
