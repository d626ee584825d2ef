//! A limit on the formulas that the strategies build.
//!
//! The kernel keeps every formula until the process ends, and each quantifier that is opened or
//! closed makes a copy of its body. So induction on a goal with n variables takes memory in
//! proportion to n².

use hf_core::Fm;
use hf_core::proof::open_nodes;

/// The nodes that the strategies may build for one goal. Each takes under 100 bytes.
const MAX_NODES: usize = 4_000_000;

/// The nodes that may still be built.
pub struct Allowance(usize);

impl Allowance {
    pub fn new() -> Self {
        Self(MAX_NODES)
    }

    /// Takes enough for this many copies of `a`, if that much is left.
    pub fn take(&mut self, copies: usize, a: Fm) -> bool {
        let left = self.0.checked_sub(copies.saturating_mul(open_nodes(a)));
        self.0 = left.unwrap_or(self.0);
        left.is_some()
    }
}
