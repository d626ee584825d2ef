//! That the facts which the search found for a call of an inductive predicate are all that there
//! are.
//!
//! A call's *claim* is `P args… IMP row₁ OR … OR rowₙ`, with variables for the unknown arguments.
//! It follows from the case rule, and from the claims of the calls that the rules make. If those
//! lead back to the call, as a path does round a cycle, the claims of all the calls on the way are
//! proved at once, by rule induction.

use hf_core::model::Set;
use hf_core::{Definition, Error, Fm, Name, Thm, Tm};
use rustc_hash::FxHashMap;

use super::Builder;
use crate::inductive::Inductive;
use crate::lists::{conjunction, conjuncts, disjunction, terms};
use crate::sigma::error::{Attempt, SigmaError};
use crate::sigma::library::arguments;

/// `P args…`, where each unknown argument is the name that has the number of its place.
type Call = Fm;

#[derive(Default)]
pub struct Inversions {
    claims: FxHashMap<Call, Thm>,
    /// The calls whose claims are being proved, oldest first.
    open: Vec<Call>,
    /// The calls of a cycle that has just been met, while its proof is being given up.
    cycle: Vec<Call>,
    inductions: Vec<Induction>,
}

/// A rule induction under way.
struct Induction {
    /// It abbreviates the claims, as they bear on any arguments. Its facts are the hypotheses.
    motive: Definition,
    calls: Vec<Call>,
}

impl Inversions {
    pub fn is_hypothesis(&self, p: Definition) -> bool {
        self.inductions.iter().any(|induction| induction.motive == p)
    }

    /// Whether `a` has an induction hypothesis in it, or a predicate that has those.
    pub fn is_under_way(&self, a: Fm) -> bool {
        let is_own = |p: Definition| {
            let mut calls = self.inductions.iter().flat_map(|induction| &induction.calls);
            self.is_hypothesis(p) || calls.any(|call| call.as_pred().is_some_and(|(q, _)| q == p))
        };
        !self.inductions.is_empty() && a.predicates().into_iter().any(is_own)
    }
}

fn unknown(place: usize) -> Name {
    Name::nth(place as u64)
}

impl Builder {
    /// `Fls`, from a fact about an inductive predicate and `others`, if its call has finitely many
    /// answers.
    pub(super) fn called(&mut self, fact: &Thm, others: &[Thm]) -> Attempt<Option<Thm>> {
        let Some((p, args)) = fact.concl().as_pred() else { return Ok(None) };
        let induction = self.inversions.inductions.iter().find(|induction| induction.motive == p);
        let (own, calls) = match induction {
            Some(Induction { calls, .. }) => {
                (calls[0].as_pred().map_or(p, |(own, _)| own), calls.clone())
            }
            None => (p, Vec::new()),
        };
        let pattern = |(place, &t): (usize, &Tm)| {
            if t.is_ground() { self.search.values.canonical(t) } else { unknown(place).into() }
        };
        let pattern = Vec::from_iter(args.iter().enumerate().map(pattern));
        let call = own.apply(&pattern).map_err(Error::from)?;
        let map = Vec::from_iter(
            args.iter().enumerate().filter(|(_, t)| !t.is_ground()).map(|(n, &t)| (unknown(n), t)),
        );
        let fact =
            self.respelt(fact.clone(), p.apply(&pattern).map_err(Error::from)?.subst_all(&map))?;

        let answer = if let Some(place) = calls.iter().position(|&other| other == call) {
            // The hypothesis for this call has equations for its known arguments, which are
            // trivial.
            let claim = conjuncts(&fact.unfold()?, calls.len())?.swap_remove(place);
            let known = pattern.iter().filter(|t| t.is_ground()).map(|&t| Thm::refl(t));
            claim.mp_all(&known.collect::<Result<Vec<_>, _>>()?)?
        } else if own != p
            || self.inversions.inductions.iter().any(|induction| induction.calls.contains(&call))
        {
            // A premise comes with its hypothesis, and just one of the two is of use.
            return Ok(None);
        } else {
            let Some(claim) = self.claim(call)? else { return Ok(None) };
            claim.subst(&map).mp(&fact)?
        };
        self.absurd([others, &[answer]].concat()).map(Some)
    }

    /// `row₁ OR … OR rowₙ`, if the search finds them all.
    fn rows(&mut self, call: Call) -> Attempt<Option<Fm>> {
        let Some((p, args)) = call.as_pred() else { return Ok(None) };
        let Some(rows) = self.search.answers(p, args)? else { return Ok(None) };
        let row = |row: Vec<Set>| {
            let unknowns = args.iter().zip(row).filter(|(t, _)| !t.is_ground());
            conjunction(&Vec::from_iter(
                unknowns.map(|(&x, value)| Fm::equal(x, self.search.values.term(value))),
            ))
        };
        Ok(Some(disjunction(&Vec::from_iter(rows.into_iter().map(row)))))
    }

    fn claim(&mut self, call: Call) -> Attempt<Option<Thm>> {
        if let Some(known) = self.inversions.claims.get(&call) {
            return Ok(Some(known.clone()));
        }
        let inductive = call.as_pred().and_then(|(p, _)| Inductive::of(p));
        let Some((inductive, rows)) = inductive.zip(self.rows(call)?) else { return Ok(None) };
        if let Some(place) = self.inversions.open.iter().position(|&other| other == call) {
            self.inversions.cycle = self.inversions.open[place..].to_vec();
            return Err(SigmaError::NoDerivation(false));
        }
        let (depth, mut calls) = (self.inversions.open.len(), Vec::new());
        loop {
            self.inversions.open.push(call);
            self.inversions.open.extend(calls.iter().skip(1));
            let attempt = match calls.is_empty() {
                true => self.by_cases(inductive, call, rows),
                false => self.by_induction(inductive, &calls),
            };
            let own = self.inversions.open.split_off(depth);
            let cycle = &mut self.inversions.cycle;
            if attempt.is_ok() || cycle.first().is_none_or(|first| !own.contains(first)) {
                return attempt.map(|()| self.inversions.claims.get(&call).cloned());
            }
            // The cycle begins among these calls, so the rest of it joins them.
            let before = calls.len();
            for member in own.into_iter().take(before.max(1)).chain(cycle.drain(..)) {
                calls.extend((!calls.contains(&member)).then_some(member));
            }
            if calls.len() == before {
                return attempt.map(|()| None);
            }
        }
    }

    fn by_cases(&mut self, inductive: &Inductive, call: Call, rows: Fm) -> Attempt<()> {
        let origins = inductive.case_rule()?.apply(&[&Thm::assume(call)])?;
        let absurd = self.absurd(vec![Thm::assume(rows.negated()), origins])?;
        self.inversions.claims.insert(call, absurd.by_contradiction(rows)?.discharge(call));
        Ok(())
    }

    fn by_induction(&mut self, inductive: &'static Inductive, calls: &[Call]) -> Attempt<()> {
        let variables = Vec::from_iter((0..arguments(calls[0]).len()).map(unknown));
        let mut claims = Vec::new();
        for &call in calls {
            let known = variables.iter().zip(arguments(call)).filter(|(_, t)| t.is_ground());
            let rows = self.rows(call)?.ok_or(SigmaError::NoDerivation(false))?;
            claims.push(known.rfold(rows, |rest, (&x, &t)| Fm::equal(x.into(), t).imp(rest)));
        }
        let motive =
            Definition::new("Answers", &variables, conjunction(&claims)).map_err(Error::from)?;
        let principle = inductive.induction(&terms(&variables), motive.head())?;

        self.inversions.inductions.push(Induction { motive, calls: calls.to_vec() });
        let cases = principle.goals().into_iter().map(|case| {
            let absurd = self.absurd(vec![Thm::assume(case.negated())])?;
            Attempt::Ok(absurd.by_contradiction(case)?)
        });
        let cases = cases.collect::<Attempt<Vec<_>>>();
        self.inversions.inductions.pop();

        // {P x…} ⊢ each claim, for the arguments of its call.
        let claims =
            conjuncts(&principle.thm.mp_all(&cases?)?.undischarge()?.unfold()?, calls.len())?;
        for (&call, claim) in calls.iter().zip(claims) {
            let map =
                Vec::from_iter(variables.iter().copied().zip(arguments(call).iter().copied()));
            let known = arguments(call).iter().filter(|t| t.is_ground()).map(|&t| Thm::refl(t));
            let claim = claim.subst(&map).mp_all(&known.collect::<Result<Vec<_>, _>>()?)?;
            self.inversions.claims.insert(call, claim.discharge(call));
        }
        Ok(())
    }
}
