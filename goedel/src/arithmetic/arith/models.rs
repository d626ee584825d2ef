//! Guesses at a counterexample, from the solutions that the procedure finds.
//!
//! A branch that it cannot refute has a solution in integers. That may ignore what a product or a
//! function really is, so it is only proposed, and the evaluator has the last word.

use std::cell::RefCell;
use std::iter;
use std::rc::Rc;
use std::time::Instant;

use hf_core::auto::{Auto, Procedure, Situation, Unproved};
use hf_core::model::{Env, Refuter, Set};
use hf_core::notation::limits::MAX_NUMERAL;
use hf_core::proof::open_nodes;
use hf_core::registry::Entry;
use hf_core::support::Budget;
use hf_core::{Fm, Name, Nominal, Result, Thm};

use super::Arithmetic;
use super::advice::Adviser;

const STEPS: u64 = 200_000;
const MAX_PROPOSALS: usize = 32;

/// A larger claim would spend the steps before it had a solution.
const MAX_NODES: usize = 5000;

hf_core::macro_support::register! { Entry::Proposer(propose) }

/// Whether one of the guesses is a counterexample.
pub fn refute(claim: Fm) -> bool {
    // With no time to spare, the refuter tries nothing else.
    Refuter::naming(claim, iter::repeat("x")).advance(Instant::now()).is_some()
}

fn propose(claim: Fm) -> Vec<Env> {
    let found = Rc::new(RefCell::new(Vec::new()));
    if open_nodes(claim) <= MAX_NODES {
        let variables = Vec::from_iter(claim.support());
        let recorder = Recorder { inner: Arithmetic::full(), variables, found: found.clone() };
        // However the search ends, what it has met on the way is worth trying.
        let _ = Auto::new().without_laws().budget(STEPS).explore(claim, Box::new(recorder));
    }
    found.take()
}

/// The procedure, which notes each solution as it goes.
struct Recorder {
    inner: Arithmetic,
    variables: Vec<Name>,
    found: Rc<RefCell<Vec<Env>>>,
}

/// The value of each variable that is a number, unless there is none or one is too large.
fn solution(adviser: &mut Adviser<'_>, variables: &[Name]) -> Result<Option<Env>> {
    let mut env = None::<Env>;
    for &x in variables {
        if adviser.numbers.is_number(x.into())? {
            let value = adviser.value(x.into())?.and_then(|n| usize::try_from(n).ok());
            let Some(n) = value.filter(|&n| n <= MAX_NUMERAL + 1) else { return Ok(None) };
            env = Some(env.unwrap_or_default().with(x, Set::ordinal(n)));
        }
    }
    Ok(env)
}

impl Procedure for Recorder {
    fn lemmas(&mut self, situation: &Situation, budget: &mut Budget) -> Result<Vec<Fm>> {
        let (mut adviser, contradiction) = self.inner.examine(situation, budget)?;
        let mut found = self.found.borrow_mut();
        if contradiction.is_none() {
            let solution = solution(&mut adviser, &self.variables)?;
            let new = solution.filter(|env| !found.contains(env));
            found.extend(new);
        }
        if found.len() == MAX_PROPOSALS {
            return Err(Unproved::Saturated.into());
        }
        adviser.advise(contradiction)
    }

    fn prove(&self, lemma: Fm) -> Result<Thm> {
        self.inner.prove(lemma)
    }
}
