//! Goals that are settled with no search for a first-order proof.

use std::time::{Duration, Instant};

use hf_core::model::Refuter;
use hf_core::proof::Proof;
use hf_core::{Fm, Result};

use super::goals::spellings;
use super::{Prover, Verdict};
use crate::all_codes::Rosser_independent;
use crate::coded_syntax::metatheory::SentenceP;
use crate::incompleteness::Con;
use crate::modal::gl;
use crate::places::modules::theorems_in;
use crate::provability::lifting::syntax;
use crate::provability::{PfP, PfP_with, proved_imp_proved_PfP};
use crate::sigma::{self, Decision, SigmaError};

/// The steps for the search in provability logic, which needs few if it applies at all.
const MODAL_STEPS: u64 = 5_000_000;

/// The steps for a sentence about all sets, which computation seldom settles.
const UNIVERSAL_STEPS: u64 = 20_000;

/// How long to look for the instance that makes a bounded sentence false, once it is known to be.
const INSTANCE_TIME: Duration = Duration::from_secs(2);

impl Prover<'_> {
    pub(super) fn shortcut(&self, goal: Fm, deadline: Instant) -> Result<Option<Verdict>> {
        if !goal.is_ground() {
            return by_provability_logic(goal, deadline);
        }
        if let Some((predicate, [code])) = goal.as_pred()
            && predicate == PfP.definition()?
            && let Ok(a) = code.decode_folded()
        {
            if let Some(verdict) = by_provability_logic(goal, deadline)? {
                return Ok(Some(verdict));
            }
            // That A is false would not show that it is unprovable, without the soundness of HF.
            return Ok(Some(match self.prove(a)? {
                Verdict::Proved(th) => Verdict::Proved(proved_imp_proved_PfP(&th)?),
                _ => Verdict::Unknown,
            }));
        }
        if !goal.predicates().is_empty() {
            let mut headlines =
                theorems_in("goedel::incompleteness").into_iter().chain([&Rosser_independent]);
            if let Some(known) = headlines.find(|t| t.statement().is_ok_and(|s| s.concl == goal)) {
                return Ok(Some(Verdict::Proved(known.thm()?)));
            }
        }
        if let Some(verdict) = by_provability_logic(goal, deadline)? {
            return Ok(Some(verdict));
        }
        // Computation cannot settle the `All` in `SentenceP`.
        if goal.predicates().contains(&SentenceP.definition()?)
            && let Ok(th) = syntax(&Proof::new(goal), &[])
        {
            return Ok(Some(Verdict::Proved(th)));
        }
        // Most of the time is kept for the other strategies.
        let share = Instant::now() + deadline.saturating_duration_since(Instant::now()) / 4;
        let is_atom = goal.as_neg().is_some_and(|denied| denied.as_atom().is_some());
        let is_universal = goal.as_all().is_some() && goal.as_all2().is_none() && !is_atom;
        let prover = sigma::Prover::new().deadline(share);
        let prover = if is_universal { prover.budget(UNIVERSAL_STEPS) } else { prover };
        Ok(match prover.decide(goal) {
            Ok(Decision::Proved(th)) => Some(Verdict::Proved(th)),
            // The search for a counterexample can say more about these.
            _ if is_universal => None,
            Ok(Decision::Refuted(_)) | Err(SigmaError::NoDerivation(false)) => {
                let mut refuter = Refuter::naming(goal, spellings(self.binders));
                let pause = deadline.min(Instant::now() + INSTANCE_TIME);
                let values = if refuter.bound().is_empty() { None } else { refuter.advance(pause) };
                Some(Verdict::Refuted(values.unwrap_or_default()))
            }
            Err(_) => None,
        })
    }
}

/// A proof by `gl`, if the goal speaks of provability. A Kripke model refutes nothing in HF.
fn by_provability_logic(goal: Fm, deadline: Instant) -> Result<Option<Verdict>> {
    let modal = [PfP.definition()?, PfP_with.definition()?, Con.definition()?];
    if !goal.predicates().iter().any(|p| modal.contains(p)) {
        return Ok(None);
    }
    let prover = gl::Prover::new().budget(MODAL_STEPS).deadline(deadline);
    Ok(gl::prove_about_sentences(goal, &[], prover).ok().map(Verdict::Proved))
}
