//! Splitting a long goal into many short ones.
//!
//! A search looks at its whole problem for each thing that it learns, so n independent conjuncts
//! take it time n². Here the goal is denied, the widest disjunction that follows is split into its
//! cases, and each case is refuted on its own from a few of the other facts. That is linear. A
//! conjunction in the goal is such a disjunction, and so is a disjunction in a premise.

use std::collections::VecDeque;

use hf_core::model::{Env, Set};
use hf_core::proof::Proof;
use hf_core::support::deep;
use hf_core::{Fm, Nominal, Result, Thm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Verdict;
use super::allowance::Allowance;
use super::attempt::{Attempt, Round};
use super::facts::{Facts, conjuncts};
use super::goals::{fix, spellings};

/// A goal is long if it has this many binary connectives outside its inner quantifiers.
const LONG: usize = 128;

/// The most leading `All`s that a long goal may have. Fixing each makes a copy of it.
const MAX_FIXED: usize = 128;

/// After this many cases have resisted, the rest wait for the next round.
const MAX_SETBACKS: usize = 4;

/// A long goal, and the cases of its denial.
pub struct Split {
    /// The goal, with its leading `All`s fixed.
    whole: Proof,
    /// The fact that is split, and the others.
    disjunction: Thm,
    facts: Facts,
    open: VecDeque<Fm>,
    /// `A IMP Fls` for each case A that is refuted, and in the end for their disjunctions.
    closed: FxHashMap<Fm, Thm>,
    /// Whether some case has been given up, so that only a counterexample can come of this.
    has_failed: bool,
}

impl Split {
    /// `None` if the goal is short, or has nothing to split.
    pub fn new(goal: Fm, binders: &[&str], allowance: &mut Allowance) -> Result<Option<Self>> {
        let (mut whole, mut spellings) = (Proof::new(goal), spellings(binders));
        for _ in 0..MAX_FIXED {
            if !fix(&mut whole, &mut spellings, allowance)? {
                break;
            }
        }
        if !is_long(whole.goal()) {
            return Ok(None);
        }
        let mut facts = conjuncts(Thm::assume(whole.goal().negated()))?;
        let mut widths = FxHashMap::default();
        let widest = (0..facts.len()).max_by_key(|&n| width(facts[n].concl(), &mut widths));
        let Some(n) = widest.filter(|&n| facts[n].concl().as_or().is_some()) else {
            return Ok(None);
        };
        let disjunction = facts.remove(n);
        let (open, facts) = (cases(disjunction.concl()), Facts::new(facts));
        Ok(Some(Self {
            whole,
            disjunction,
            facts,
            open,
            closed: FxHashMap::default(),
            has_failed: false,
        }))
    }

    pub fn is_exhausted(&self) -> bool {
        self.open.is_empty()
    }

    /// Gives the open cases a round each, as goals at this depth.
    pub fn advance(&mut self, depth: usize, round: &mut Round<'_>) -> Result<Option<Verdict>> {
        let mut resisting = Vec::new();
        let mut setbacks = 0;
        while setbacks < MAX_SETBACKS
            && let Some(case) = self.open.pop_front()
        {
            let given = self.facts.about(case);
            let denial = case.as_neg().unwrap_or_else(|| case.negated());
            let goal = given.iter().rfold(denial, |rest, fact| fact.concl().imp(rest));
            match Attempt::new(goal, &[], depth).advance(round)? {
                Some(Verdict::Proved(th)) => {
                    let denied = th.mp_all(given)?;
                    self.closed.insert(case, absurd(case, &denied)?);
                    continue;
                }
                Some(Verdict::Refuted(env)) if self.facts.are_few() => {
                    return Ok(Some(Verdict::Refuted(self.extended(goal, &env))));
                }
                Some(_) => self.has_failed = true,
                None => resisting.push(case),
            }
            setbacks += 1;
        }
        self.open.extend(resisting);
        if self.has_failed && !self.facts.are_few() {
            self.open.clear();
        }
        if self.has_failed || !self.open.is_empty() {
            return Ok(None);
        }
        let contradiction = self.join(self.disjunction.concl())?.mp(&self.disjunction)?;
        let th = contradiction.by_contradiction(self.whole.goal())?;
        Ok(Some(Verdict::Proved(self.whole.finish(Ok(th))?)))
    }

    /// A counterexample to the whole goal, from one to a `part` that was given every fact.
    fn extended(&self, part: Fm, env: &Env) -> Env {
        let relevant = part.support();
        let value = |x| if relevant.contains(&x) { env.get(x) } else { Set::empty() };
        self.whole.goal().support().into_iter().map(|x| (x, value(x))).collect()
    }

    /// `a IMP Fls`, for a disjunction of closed cases.
    fn join(&mut self, a: Fm) -> Result<Thm> {
        if let Some(known) = self.closed.get(&a) {
            return Ok(known.clone());
        }
        let th = deep(|| -> Result<Thm> {
            Ok(match a.as_or() {
                Some((b, c)) => self.join(b)?.or_join(&self.join(c)?)?,
                None => {
                    let inner = Thm::assume(a).double_neg_elim()?;
                    self.join(inner.concl())?.mp(&inner)?.discharge(a)
                }
            })
        })?;
        self.closed.insert(a, th.clone());
        Ok(th)
    }
}

/// `case IMP Fls`, from `Neg case`, or from A if the case is `Neg A`.
fn absurd(case: Fm, denied: &Thm) -> Result<Thm> {
    Ok(match case.as_neg() {
        Some(_) => Thm::assume(case).neg_elim(denied, Fm::fls())?.discharge(case),
        None => denied.or_intro_left(Fm::fls())?,
    })
}

fn is_long(goal: Fm) -> bool {
    let (mut pending, mut seen) = (vec![goal], FxHashSet::default());
    while let Some(a) = pending.pop().filter(|_| seen.len() < LONG) {
        pending.extend(a.as_neg());
        pending.extend(a.as_or().filter(|_| seen.insert(a)).into_iter().flat_map(<[Fm; 2]>::from));
    }
    seen.len() >= LONG
}

/// `a` with its double negations taken off.
fn plain(a: Fm) -> Fm {
    std::iter::successors(Some(a), |a| a.as_neg()?.as_neg()).last().unwrap_or(a)
}

/// The number of cases in `a`, counting repeats.
fn width(a: Fm, known: &mut FxHashMap<Fm, usize>) -> usize {
    let Some((b, c)) = plain(a).as_or() else { return 1 };
    if let Some(&width) = known.get(&a) {
        return width;
    }
    let sum = deep(|| width(b, known).saturating_add(width(c, known)));
    known.insert(a, sum);
    sum
}

/// The distinct cases of a disjunction, from left to right.
fn cases(disjunction: Fm) -> VecDeque<Fm> {
    let (mut found, mut pending, mut seen) =
        (VecDeque::new(), vec![disjunction], FxHashSet::default());
    while let Some(a) = pending.pop().map(plain) {
        match a.as_or() {
            _ if !seen.insert(a) => {}
            Some((b, c)) => pending.extend([c, b]),
            None => found.push_back(a),
        }
    }
    found
}
