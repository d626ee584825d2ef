//! Proving true Σ sentences, and deciding bounded ones.
//!
//! A [`Search`] settles the sentence on values, and a [`Builder`] then derives the verdict from its
//! record. They draw on one budget. The search is not trusted: a wrong verdict cannot be built.

use hf_core::model::Truth;
use hf_core::proof::{Citation, Proof};
use hf_core::{Error, Fm, Nominal, Thm, Tm};

use super::build::Builder;
use super::search::Search;
use super::{SigmaError, ss_fm};
use crate::functions::positive::positive;
use hf_core::support::Budget;

/// Every true Σ sentence is a theorem: [`Prover::prove`], with the default budget.
#[allow(non_snake_case)]
#[hf_macros::listed(sigma)]
pub fn Sigma_fm_imp_thm(sentence: Fm) -> Result<Thm, SigmaError> {
    Prover::new().prove(sentence)
}

/// Every bounded sentence is proved or refuted: [`Prover::decide`], with the default budget.
#[hf_macros::listed(sigma)]
pub fn decide(sentence: Fm) -> Result<Decision, SigmaError> {
    Prover::new().decide(sentence)
}

/// Proves the goal by [`decide`]. It takes no citation.
pub(crate) fn method(proof: &Proof, _: &[Citation]) -> hf_core::Result<Thm> {
    match decide(proof.goal())? {
        Decision::Proved(th) => Ok(th),
        Decision::Refuted(_) => Err(SigmaError::False.into()),
    }
}

/// A sentence A, settled by a theorem with no hypotheses.
#[derive(Clone, Debug)]
pub enum Decision {
    /// `⊢ A`.
    Proved(Thm),
    /// `⊢ Neg A`.
    Refuted(Thm),
}

/// The search for witnesses, and its limits.
///
/// Given the same input and budget, it does the same on every run and machine.
///
/// ```
/// use goedel::prelude::*;
/// use goedel::sigma::{Prover, SigmaError};
///
/// let prover = Prover::new().budget(10_000);
/// assert!(matches!(prover.prove(fm!(Ex x (SUCC x EQ 0))), Err(SigmaError::False)));
/// assert!(matches!(prover.prove(fm!(Ex x (x IN x))), Err(SigmaError::Budget(10_000))));
///
/// let large = fm!(Ex x (OrdP x AND Ex2 y x (3000 IN y)));
/// prover.witnesses([tm!(3002)]).prove(large)?;
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Prover {
    budget: Budget,
    witnesses: Vec<Tm>,
}

impl Default for Prover {
    fn default() -> Self {
        Self::new()
    }
}

impl Prover {
    /// No witnesses, a budget of a million steps, and no deadline.
    pub fn new() -> Self {
        Self { budget: Budget::adjustable(1_000_000), witnesses: Vec::new() }
    }

    hf_core::support::budget_setters! {
        /// Sets the budget. The search and the building of the proof both draw on it.
        budget;
        /// Gives up at this time, whatever is left of the budget.
        deadline;
    }

    /// Adds terms with no variables to try as witnesses.
    ///
    /// Each run of quantifiers `Ex x₁ (… (Ex xₙ A))` is first tried with them in order, and each is
    /// tried wherever a value has to be guessed. A wrong one costs only time.
    pub fn witnesses(mut self, terms: impl IntoIterator<Item = Tm>) -> Self {
        self.witnesses.extend(terms);
        self
    }

    /// `⊢ sentence`, for a true Σ sentence.
    pub fn prove(&self, sentence: Fm) -> Result<Thm, SigmaError> {
        let mut search = self.search(sentence)?;
        if let Some(why) = sentence.non_sigma_part().filter(|_| !ss_fm(sentence))
            && (sentence.functions().is_empty() || positive(sentence)?.is_none())
        {
            return Err(SigmaError::NotSigma(why));
        }
        if !search.settle(sentence)? {
            return Err(SigmaError::False);
        }
        Builder::new(search).sentence(sentence, true)
    }

    /// A proof of `sentence` or of its negation.
    ///
    /// Within the budget, that is always found if every quantifier is an `All2` or an `Ex2` once
    /// predicates are unfolded. Any other sentence is tried too, and may give
    /// [`NoDerivation`](SigmaError::NoDerivation).
    pub fn decide(&self, sentence: Fm) -> Result<Decision, SigmaError> {
        let mut search = self.search(sentence)?;
        let holds = search.settle(sentence)?;
        match Builder::new(search).sentence(sentence, holds) {
            Ok(th) if holds => Ok(Decision::Proved(th)),
            Ok(th) => Ok(Decision::Refuted(th)),
            // The builder reports on the part that it could not prove.
            Err(SigmaError::NoDerivation(_)) => Err(SigmaError::NoDerivation(holds)),
            Err(error) => Err(error),
        }
    }

    /// The verdict on any sentence, with no proof built. It is `Unknown` if a limit is reached.
    pub fn truth(&self, sentence: Fm) -> Result<Truth, SigmaError> {
        match self.search(sentence)?.settle(sentence) {
            Err(SigmaError::Budget(_) | SigmaError::Deadline) => Ok(Truth::Unknown),
            verdict => verdict.map(Truth::from),
        }
    }

    fn search(&self, sentence: Fm) -> Result<Search, SigmaError> {
        if let Some(&x) = sentence.support().first() {
            return Err(SigmaError::NotSentence(x));
        }
        if let Some(t) = self.witnesses.iter().find(|t| !t.is_ground()) {
            return Err(Error::Refused(format!("the witness `{t:.200}` has a variable")).into());
        }
        Search::new(self.budget, self.witnesses.clone())
    }
}
