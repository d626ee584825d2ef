//! The paper's theorems about all formulas, as theorems of HF about all codes, and Rosser's
//! theorem.
//!
//! | Theorem | Says, of every code |
//! |---|---|
//! | [`PfP_FormP`] | what is provable is a formula |
//! | [`PfP_with_deduction`] | the deduction theorem |
//! | [`diagonal_all`] | the diagonal lemma |
//! | [`Loeb_all`], [`Loeb_with`] | Löb's theorem, for HF and for HF + E |
//! | [`Goedel_II_all`] | no consistent HF + E proves its consistency |
//! | [`Goedel_Rosser`] | every consistent HF + E is incomplete |
//!
//! They are proved with the methods of [`lifting`](crate::lifting), which are there for your own
//! proofs too. [`FixedPoint`] and [`Comparison`] give Rust code what two of those use.

mod commutation;
mod second;
mod leibniz;
mod diagonal;
mod fixed_points;
mod stages;
mod comparison;
pub(crate) mod methods;
mod rosser;

pub use commutation::*;
pub use comparison::*;
pub use diagonal::*;
pub use fixed_points::*;
pub use leibniz::*;
pub use rosser::*;
pub use second::*;
pub use stages::PfP_within;

pub use crate::released::all_codes::*;
