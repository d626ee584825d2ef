//! `arith`: `auto`, with a decision procedure for the numbers.
//!
//! The procedure is shown each branch that logic cannot refute. It works out which terms are
//! [numbers], reads each literal about them as a [polynomial] inequality, and looks for a
//! contradiction in that [system]. If there is none, it offers [lemmas](advice) that may bring
//! one: the cases of `∸`, `Min` and `Max`, the laws of `^`, case splits and witnesses.
//!
//! All that runs on its own data. A contradiction that the proof needs is [replayed](replay)
//! through the kernel, with polynomials [reflected](expressions) as real terms.

mod advice;
mod equated;
mod expressions;
mod models;
mod normal;
mod numbers;
mod polynomial;
mod powers;
mod replay;
mod simplex;
mod system;
mod witnesses;

use std::rc::Rc;

use hf_core::auto::{Auto, Procedure, Situation, Unproved};
use hf_core::proof::{Citation, Proof, Theorem};
use hf_core::support::Budget;
use hf_core::{Error, Fm, Function, Name, PseudoTm, Result, Thm};
use rustc_hash::FxHashMap;

use crate::functions::Defined;
use crate::functions::citing::is_arithmetical;
use advice::Adviser;
use numbers::{Leaves, Numbers};
use system::{Contradiction, System};

/// A search that takes more steps may be of a false goal, so it first looks for a counterexample.
const STEPS_BEFORE_DOUBT: u64 = 500_000;

/// First-order logic, polynomials and linear arithmetic. `docs/functions.md` says what it can do.
pub fn arith(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let prover = with_arithmetic(proof.prover(cited));
    if Budget::adjustable(u64::MAX).steps() > STEPS_BEFORE_DOUBT {
        match prover.clone().budget(STEPS_BEFORE_DOUBT).prove(proof.goal()) {
            Err(Error::Unproved(Unproved::Budget(_))) if models::refute(proof.claim()) => {
                return Err(Unproved::Saturated.into());
            }
            Err(Error::Unproved(Unproved::Budget(_))) => {}
            outcome => return outcome,
        }
    }
    match prover.prove(proof.goal()) {
        // A search that always has more instances never comes to its last resort.
        Err(Error::Unproved(Unproved::Budget(_))) if equated::may_help(proof.claim())? => {
            let eager = || Box::new(Arithmetic { equates_first: true, ..Arithmetic::full() }) as _;
            proof.prover(cited).procedure(eager).prove(proof.goal())
        }
        outcome => outcome,
    }
}

/// `arith`, knowing only `+` and `*`. The lemmas for the other operations are proved with it.
pub fn semiring(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    proof.prover(cited).procedure(|| Box::new(Arithmetic::default())).prove(proof.goal())
}

/// The prover that `arith` runs.
pub fn with_arithmetic(auto: Auto) -> Auto {
    auto.procedure(|| Box::new(Arithmetic::full()))
}

/// Whether `a` applies a function that gives numbers, so that `arith` may do more than `auto`.
pub fn has_numbers(a: Fm) -> bool {
    let is_on_sets =
        |f: Function| Defined::of(f).and_then(|f| f.builtin).is_some_and(|f| f.members.is_some());
    let is_numeric = |f: Function| {
        is_arithmetical(f) || (!is_on_sets(f) && f.number().is_ok_and(|lemma| lemma.is_some()))
    };
    a.functions().into_iter().any(is_numeric)
}

/// The procedure, for one search.
#[derive(Default)]
struct Arithmetic {
    has_operations: bool,
    /// Whether equations reach exponents and arguments before any guess is made.
    equates_first: bool,
    /// How often they have been asked to.
    equatings: usize,
    leaves: Leaves,
    given: FxHashMap<Fm, Reason>,
    /// How many of the lemmas were guesses, of which there could be no end.
    guesses: usize,
}

/// Why a lemma holds. Those about numbers begin with the literals that make their terms numbers.
enum Reason {
    /// It is this instance of a theorem.
    Instance(&'static Theorem, Vec<(Name, PseudoTm)>),
    /// It ends with `OrdP t`.
    Number(Rc<Numbers>, PseudoTm),
    /// It ends with `t EQ u`, and the two are the same polynomial.
    Identity(Rc<Numbers>, PseudoTm, PseudoTm),
    /// It ends with `Fls`.
    Contradiction(Rc<Numbers>, Contradiction),
    /// It is `A(x ::= t) IMP Ex x A`.
    Witness(PseudoTm),
}

impl Arithmetic {
    /// One that knows every operation.
    fn full() -> Self {
        Self { has_operations: true, ..Self::default() }
    }

    /// Solves the inequalities of a branch, or finds that they contradict each other.
    fn examine<'a>(
        &'a mut self,
        situation: &'a Situation,
        budget: &mut Budget,
    ) -> Result<(Adviser<'a>, Option<Contradiction>)> {
        budget.spend(situation.literals.len()).map_err(Unproved::from)?;
        let numbers = Rc::new(Numbers::new(&situation.literals)?);
        let mut system = System::new(&numbers, &mut self.leaves)?;
        let contradiction = system.refute(budget).map_err(Unproved::from)?;
        Ok((Adviser::new(self, numbers, system, situation), contradiction))
    }
}

impl Procedure for Arithmetic {
    fn lemmas(&mut self, situation: &Situation, budget: &mut Budget) -> Result<Vec<Fm>> {
        let (adviser, contradiction) = self.examine(situation, budget)?;
        adviser.advise(contradiction)
    }

    fn prove(&self, lemma: Fm) -> Result<Thm> {
        let reason = self.given.get(&lemma);
        replay::prove(
            lemma,
            reason.ok_or_else(|| Error::Refused("not a lemma of `arith`".into()))?,
            &self.leaves,
        )
    }
}
