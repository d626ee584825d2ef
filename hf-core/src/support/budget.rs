//! Limits on work.
//!
//! A prover starts from an [adjustable](Budget::adjustable) budget. So a step of a proof can say
//! [`within`] how many steps all that it calls is to work, and can learn that one of them ran out.

use std::cell::RefCell;
use std::time::Instant;

use super::scoped;

/// The clock is read once in this many steps.
const STEPS_BETWEEN_LOOKS: u64 = 64;

thread_local!(static SCOPE: RefCell<Option<Scope>> = const { RefCell::new(None) });

#[derive(Clone, Copy)]
struct Scope {
    /// What each adjustable budget has, in place of its default.
    steps: Option<u64>,
    /// The largest of them that has run out.
    exhausted: Option<u64>,
}

/// Runs `work`, where each adjustable budget has `steps`, or with `None` what it would have had.
/// Gives with the result the steps of the largest such budget that ran out.
pub(crate) fn within<T>(steps: Option<u64>, work: impl FnOnce() -> T) -> (T, Option<u64>) {
    let scope = Scope { steps: steps.or_else(steps_in_scope), exhausted: None };
    let (result, scope) = scoped(&SCOPE, Some(scope), work);
    (result, scope.and_then(|scope| scope.exhausted))
}

/// Runs `work` with the default budgets, for a result that must not depend on who needs it first.
pub(super) fn with_defaults<T>(work: impl FnOnce() -> T) -> T {
    scoped(&SCOPE, None, work).0
}

fn steps_in_scope() -> Option<u64> {
    SCOPE.with_borrow(|scope| scope.and_then(|scope| scope.steps))
}

/// A number of steps and perhaps a deadline, and the steps spent so far.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    steps: u64,
    /// When to stop, whatever is left of them.
    pub deadline: Option<Instant>,
    is_adjustable: bool,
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
        Self { steps, deadline: None, is_adjustable: false, spent: 0, steps_to_next_look: 0 }
    }

    /// The steps that `within` gives the present step of a proof, or else `default`.
    pub fn adjustable(default: u64) -> Self {
        Self { is_adjustable: true, ..Self::new(steps_in_scope().unwrap_or(default)) }
    }

    /// The same deadline, with just this many steps.
    pub fn with_steps(self, steps: u64) -> Self {
        Self { steps, is_adjustable: false, ..self }
    }

    /// The same steps, with this deadline or none.
    pub fn until(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }

    /// Spends these steps if that many are left, and otherwise none.
    pub fn try_spend(&mut self, steps: usize) -> bool {
        steps as u64 <= self.left() && self.spend(steps).is_ok()
    }

    /// Counts steps against both limits.
    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Exhausted> {
        self.spent = self.spent.saturating_add(steps as u64);
        if self.spent > self.steps {
            return Err(self.run_out());
        }
        self.pass_time(steps)
    }

    #[cold]
    fn run_out(&self) -> Exhausted {
        SCOPE.with_borrow_mut(|scope| {
            if let Some(scope) = scope.as_mut().filter(|_| self.is_adjustable) {
                scope.exhausted = scope.exhausted.max(Some(self.steps));
            }
        });
        Exhausted::Steps(self.steps)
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

    /// How many steps it began with.
    pub fn steps(&self) -> u64 {
        self.steps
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

/// The builder methods `budget` and `deadline`, for a type whose field `budget` is a [`Budget`].
///
/// They are inherent, so that a caller imports no trait. Each type documents what its steps are.
#[doc(hidden)]
#[macro_export]
macro_rules! __budget_setters {
    ($(#[$of_steps:meta])+ budget; $(#[$of_deadline:meta])+ deadline;) => {
        $(#[$of_steps])+
        pub fn budget(mut self, steps: u64) -> Self {
            self.budget = self.budget.with_steps(steps);
            self
        }

        $(#[$of_deadline])+
        pub fn deadline(mut self, deadline: ::std::time::Instant) -> Self {
            self.budget = self.budget.until(Some(deadline));
            self
        }
    };
}
