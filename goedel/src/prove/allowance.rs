//! A limit on the formulas that the strategies build.
//!
//! The kernel keeps every formula until the process ends, and each quantifier that is opened or
//! closed makes a copy of its body. So induction on a goal with n variables takes memory in
//! proportion to n².

use hf_core::Fm;
use hf_core::proof::open_nodes;
use hf_core::support::Budget;

/// The nodes that the strategies may build for one goal. Each takes under 100 bytes.
const MAX_NODES: u64 = 4_000_000;

/// The nodes that may still be built.
pub struct Allowance(Budget);

impl Allowance {
    pub fn new() -> Self {
        Self(Budget::new(MAX_NODES))
    }

    /// Takes enough for this many copies of `a`, if that much is left.
    pub fn take(&mut self, copies: usize, a: Fm) -> bool {
        self.0.try_spend(copies.saturating_mul(open_nodes(a)))
    }
}
