//! Values computed on first use, where a circular need is an error and not a deadlock.

use std::sync::Mutex;
use std::thread::{self, ThreadId};

use once_cell::sync::OnceCell;

use super::budget::with_defaults;
use super::{caught, deep};
use crate::trusted::intern::lock;
use crate::{Error, Result};

/// A result that is computed once, by whichever thread needs it first. A panic gives an error.
#[derive(Debug)]
pub struct Once<T>(OnceCell<Result<T>>);

/// Who is at which cell, in order of arrival. A thread is either computing the cell, or waiting.
static VISITS: Mutex<Vec<Visit>> = Mutex::new(Vec::new());

#[derive(Clone, Copy, PartialEq)]
struct Visit {
    thread: ThreadId,
    cell: usize,
    is_computing: bool,
}

impl<T> Default for Once<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Once<T> {
    /// An empty cell.
    pub const fn new() -> Self {
        Self(OnceCell::new())
    }

    /// The value, from `compute` if this is the first call. `name` is for the error of a cycle.
    pub fn get(&self, name: &'static str, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
        let result = match self.0.get() {
            Some(result) => result,
            None => {
                let guard =
                    Guard::arrive(std::ptr::from_ref(self).addr()).ok_or(Error::Circular(name))?;
                self.0.get_or_try_init(|| {
                    guard.start_computing();
                    match deep(|| with_defaults(|| caught(compute))) {
                        // That cell is busy, and this one may do better when it is done.
                        Err(Error::Circular(other)) if other != name => Err(Error::Circular(other)),
                        result => Ok(result),
                    }
                })?
            }
        };
        result.as_ref().map_err(Error::clone)
    }
}

struct Guard(Visit);

impl Guard {
    /// Records a wait for `cell`, unless whoever computes it is waiting for this thread.
    fn arrive(cell: usize) -> Option<Self> {
        let visit = Visit { thread: thread::current().id(), cell, is_computing: false };
        let mut visits = lock(&VISITS);
        let owner =
            |cell| visits.iter().find(|v| v.cell == cell && v.is_computing).map(|v| v.thread);
        let awaited = |thread| visits.iter().find(|v| v.thread == thread && !v.is_computing);
        let chain = std::iter::successors(owner(cell), |&thread| owner(awaited(thread)?.cell));
        if chain.take(visits.len()).any(|thread| thread == visit.thread) {
            return None;
        }
        visits.push(visit);
        Some(Self(visit))
    }

    fn start_computing(&self) {
        lock(&VISITS).iter_mut().filter(|v| **v == self.0).for_each(|v| v.is_computing = true);
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        lock(&VISITS).retain(|v| (v.thread, v.cell) != (self.0.thread, self.0.cell));
    }
}
