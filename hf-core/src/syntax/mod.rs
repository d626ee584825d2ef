//! Names, terms and formulas (§2.3), and their de Bruijn forms (§4.1).
//!
//! Terms and formulas are hash-consed handles: `Copy`, and compared in one step. Bound variables
//! are indices inside, so formulas that differ only in the names of bound variables are one value.
//! Every operation takes time in proportion to the distinct nodes it has to change.

// What can be built is decided in `trusted`. The files here only take syntax apart, or call that.
mod binder;
mod debruijn;
mod indices;
mod nominal;
mod recognisers;
mod sigma;
mod size;
mod unfolding;
mod views;

pub use binder::Binder;
pub use debruijn::{DbFm, DbFmView, DbTm, DbTmView};
pub use nominal::{Nominal, Perm};
pub use size::Size;
pub use views::{FmView, TmView};

pub use crate::trusted::syntax::{Body, Definition, DefinitionError, Fm, Name, NameError, Tm};
pub(crate) use crate::trusted::syntax::{Form, Node, Recur, Shape, Sort, Walk};
