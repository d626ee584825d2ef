//! The steps and the memory that a search may take.

use hf_core::auto::Unproved;
use hf_core::support::Budget;

use super::reasons::Ledger;

const MOST_BYTES: usize = 1 << 30;

pub struct Limits {
    budget: Budget,
    /// All that the search holds, but for its reasons.
    bytes: usize,
    pub reasons: Ledger,
}

impl Limits {
    pub fn new(budget: Budget) -> Self {
        Self { budget, bytes: 0, reasons: Ledger::default() }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Unproved> {
        self.budget.spend(steps)?;
        self.hold(0)
    }

    pub fn hold(&mut self, bytes: usize) -> Result<(), Unproved> {
        self.bytes += bytes;
        let is_within = self.bytes + self.reasons.bytes() <= MOST_BYTES;
        is_within.then_some(()).ok_or(Unproved::Memory(MOST_BYTES as u64))
    }

    pub fn release(&mut self, bytes: usize) {
        self.bytes -= bytes;
    }
}
