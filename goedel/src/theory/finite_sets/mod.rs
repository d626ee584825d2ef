//! The ordinary theory of finite sets, written with pseudo-functions: their algebra, rank,
//! cardinality and Ackermann's ordering. The paper needs none of it.

mod ackermann;
mod algebra;
mod apartness;
mod cardinality;
mod rank;

pub use ackermann::*;
pub use algebra::*;
pub use apartness::*;
pub use cardinality::*;
pub use rank::*;
