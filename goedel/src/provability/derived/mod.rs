//! Derived rules of the coded [`calculus`](super::calculus): the connectives, equality and
//! membership, and the terms that provably denote a given set (§6.3). D3 is built from these.
//!
//! Cite the `DerP` rules as you do those of the calculus. They are here because D1 proves them, and
//! D1 rests on the calculus.
//!
//! Use [`RepP`] to pass from a fact about sets to its provability. [`RepP_exists`] gives a term for
//! any set, and [`RepP_Eats`] and [`RepP_HPair`] build others. Then [`RepP_Eq`], [`RepP_Mem`] and
//! [`RepP_All2`] say that what is true of the sets follows for the terms. For a given Σ formula,
//! [`star`](super::star()) does all of this.

mod rules;
mod representation;

pub use representation::*;
pub use rules::*;
