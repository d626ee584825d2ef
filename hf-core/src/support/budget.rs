//! Limits on work.

use std::time::Instant;

/// The clock is read once in this many steps.
const STEPS_BETWEEN_LOOKS: u64 = 64;

/// A number of steps and perhaps a deadline, and the steps spent so far.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// How many steps may be spent.
    pub steps: u64,
    /// When to stop, whatever is left of them.
    pub deadline: Option<Instant>,
    spent: u64,
    steps_to_next_look: u64,
}

/// Which limit was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exhausted {
    /// This number of steps.
    Steps(u64),
    /// The deadline.
    Deadline,
}

impl Budget {
    /// This many steps, and no deadline.
    pub fn new(steps: u64) -> Self {
        Self { steps, deadline: None, spent: 0, steps_to_next_look: 0 }
    }

    /// The same steps, with this deadline or none.
    pub fn until(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }

    /// Counts steps against both limits.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Exhausted> {
        self.spent = self.spent.saturating_add(steps as u64);
        if self.spent > self.steps {
            return Err(Exhausted::Steps(self.steps));
        }
        self.pass_time(steps)
    }

    /// Counts steps against the deadline alone.
    #[inline]
    pub fn pass_time(&mut self, steps: usize) -> Result<(), Exhausted> {
        match self.steps_to_next_look.checked_sub(steps as u64) {
            Some(left) => self.steps_to_next_look = left,
            None if self.deadline.is_some_and(|end| Instant::now() >= end) => {
                self.steps_to_next_look = 0;
                return Err(Exhausted::Deadline);
            }
            None => self.steps_to_next_look = STEPS_BETWEEN_LOOKS,
        }
        Ok(())
    }

    /// The steps spent.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// The steps not yet spent.
    pub fn left(&self) -> u64 {
        self.steps.saturating_sub(self.spent)
    }
}
