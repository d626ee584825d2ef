//! The work on one goal, a round at a time.

use std::time::{Duration, Instant};

use hf_core::auto::{Auto, Unproved};
use hf_core::model::Refuter;
use hf_core::{Error, Fm, Result};

use super::Verdict;
use super::allowance::Allowance;
use super::goals::{Goals, spellings};
use super::split::Split;
use super::strategy::Portfolio;

/// The first round's steps of search and time for counterexamples. The effort multiplies both.
const FIRST_BUDGET: u64 = 2_000_000;
const FIRST_LOOK: Duration = Duration::from_millis(50);

/// The part of a round's budget that plain logic gets, and how many times more if it is the best
/// hope.
const LOGIC_SHARE: u64 = 8;
const LOGIC_FAVOUR: u64 = 32;

/// How often a part of a long goal may be split again.
const MAX_DEPTH: usize = 4;

/// What one round may spend.
pub struct Round<'a> {
    pub effort: u32,
    pub deadline: Instant,
    pub allowance: &'a mut Allowance,
    /// Whether the search for lemmas has proved some part.
    pub has_found_lemmas: bool,
}

/// A goal, and what earlier rounds have learnt about it.
pub struct Attempt<'a> {
    goal: Fm,
    binders: &'a [&'a str],
    /// How many splits lie between this and the user's goal.
    depth: usize,
    is_logic_exhausted: bool,
    /// Each of these is set up only when all before it have failed. Only a long goal has a split.
    split: Option<Option<Split>>,
    others: Option<Others>,
}

/// The strategies that use the library, and the search for a counterexample.
struct Others {
    goals: Goals,
    refuter: Refuter,
    /// One for each part of the goal.
    portfolios: Vec<Portfolio>,
}

impl<'a> Attempt<'a> {
    pub fn new(goal: Fm, binders: &'a [&'a str], depth: usize) -> Self {
        Self { goal, binders, depth, is_logic_exhausted: false, split: None, others: None }
    }

    /// The verdict, or `None` if more effort might bring one.
    pub fn advance(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        for stage in [Self::by_logic, Self::by_splitting, Self::by_others] {
            if let Some(verdict) = stage(self, round)? {
                return Ok(Some(verdict));
            }
            if Instant::now() > round.deadline {
                return Ok(Some(Verdict::Unknown));
            }
        }
        Ok(self.is_hopeless().then_some(Verdict::Unknown))
    }

    fn is_hopeless(&self) -> bool {
        self.is_logic_exhausted
            && self.split.iter().flatten().all(Split::is_exhausted)
            && self.others.as_ref().is_some_and(|Others { refuter, portfolios, .. }| {
                refuter.is_exhausted() && portfolios.iter().any(Portfolio::is_exhausted)
            })
    }

    fn by_logic(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        if self.is_logic_exhausted {
            return Ok(None);
        }
        // Logic alone can do little with predicates that it may not unfold. With none it is the
        // best hope, and gets a growing share.
        let has_predicates = !self.goal.predicates().is_empty();
        let weight = if has_predicates { 1 } else { LOGIC_FAVOUR * u64::from(round.effort) };
        let steps = (round.budget() / LOGIC_SHARE).saturating_mul(weight);
        match Auto::new().budget(steps).deadline(round.deadline).prove(self.goal) {
            Err(Error::Unproved(why)) => {
                self.is_logic_exhausted = matches!(why, Unproved::Saturated | Unproved::Memory(_));
                Ok(None)
            }
            result => Ok(Some(Verdict::Proved(result?))),
        }
    }

    fn by_splitting(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        if self.split.is_none() && self.depth < MAX_DEPTH {
            self.split = Some(Split::new(self.goal, self.binders, round.allowance)?);
        }
        match &mut self.split {
            Some(Some(split)) => split.advance(self.depth + 1, round),
            _ => Ok(None),
        }
    }

    fn by_others(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        let others = match &mut self.others {
            Some(others) => others,
            None => self.others.insert(Others::new(self.goal, self.binders, round.allowance)?),
        };
        // The parts of a long goal are many, and one false part is enough, so most are true.
        let stages = if self.depth == 0 {
            [Others::refute, Others::prove]
        } else {
            [Others::prove, Others::refute]
        };
        stages.into_iter().find_map(|stage| stage(others, round).transpose()).transpose()
    }
}

impl Round<'_> {
    fn budget(&self) -> u64 {
        FIRST_BUDGET * u64::from(self.effort)
    }
}

impl Others {
    fn new(goal: Fm, binders: &[&str], allowance: &mut Allowance) -> Result<Self> {
        let goals = Goals::new(goal, binders, allowance)?;
        let portfolios = goals.parts().map(Portfolio::new).collect();
        Ok(Self { refuter: Refuter::naming(goal, spellings(binders)), portfolios, goals })
    }

    fn refute(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        let pause = round.deadline.min(Instant::now() + FIRST_LOOK * round.effort);
        Ok(self.refuter.advance(pause).map(Verdict::Refuted))
    }

    fn prove(&mut self, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        let share = round.budget() / self.portfolios.len() as u64;
        for portfolio in &mut self.portfolios {
            portfolio.advance(share, round.deadline, round.allowance);
            round.has_found_lemmas |= portfolio.find_lemmas(share, round.deadline)?;
        }
        let parts: Option<Vec<_>> = self.portfolios.iter().map(Portfolio::proved).collect();
        parts.map(|parts| self.goals.finish(parts).map(Verdict::Proved)).transpose()
    }
}
