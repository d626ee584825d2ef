//! The ordinary theory of finite sets, written with pseudo-functions: their algebra, rank,
//! cardinality and Ackermann's ordering. The paper needs none of it.

mod rank;
mod cardinality;
mod ackermann;

pub use ackermann::*;
pub use cardinality::*;
pub use rank::*;

pub use crate::released::finite_sets::*;
