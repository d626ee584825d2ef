//! What is known about the codes in a proof, and what follows about their syntax.
//!
//! Facts are closed under the [consequences](rules::consequences) as they are learnt. A goal is
//! then known, or [computed](rules::computed) from a code, or taken apart by a
//! [rule](rules::reductions). Nothing searches inside a large code, and each goal is tried once.

use hf_core::proof::{Citation, Proof};
use hf_core::pseudo::Naming;
use hf_core::support::deep;
use hf_core::{Error, Fm, Matcher, Name, Nominal, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::rules;
use crate::coded_syntax::predicates::QuoteP;

/// Facts with no pseudo-terms.
pub struct Facts {
    naming: Naming,
    /// Oldest first, with no conjunction among them.
    learnt: Vec<Thm>,
    /// Each fact, and each goal that has been tried. One that is being tried counts as unprovable.
    settled: FxHashMap<Fm, Option<Thm>>,
}

impl Facts {
    /// The goal of `proof`, from what `method` proves of it once its pseudo-terms have names.
    pub fn prove_goal(
        proof: &Proof,
        cited: &[Citation],
        method: impl FnOnce(&mut Self, Fm) -> Result<Thm>,
    ) -> Result<Thm> {
        let instances = Vec::from_iter(cited.iter().filter_map(|citation| match citation {
            Citation::Fact(th) => Some(th),
            Citation::Lemma(lemma, _) => {
                Some(lemma.implication()).filter(|th| th.concl().is_ground())
            }
            _ => None,
        }));
        let mut naming = Naming::new();
        naming.avoid(&proof.goal());
        proof.facts().chain(instances.iter().copied()).for_each(|th| naming.avoid_theorem(th));

        let mut facts = Self { naming, learnt: Vec::new(), settled: FxHashMap::default() };
        proof.ambient().try_for_each(|fact| facts.learn(fact))?;
        instances.into_iter().try_for_each(|instance| facts.detach(instance))?;
        let goal = facts.naming.formula(proof.goal())?;
        let th = method(&mut facts, goal)?;
        facts.naming.conclude(&th, proof.goal())
    }

    /// Adds a fact, its conjuncts and their consequences.
    pub fn learn(&mut self, fact: &Thm) -> Result<()> {
        self.settled.retain(|_, proof| proof.is_some());
        let mut pending = vec![self.named(fact)?];
        while let Some(th) = pending.pop() {
            if self.settled.insert(th.concl(), Some(th.clone())).is_some() {
                continue;
            }
            if th.concl().as_and().is_some() {
                pending.extend([th.and_right()?, th.and_left()?]);
            } else {
                pending.extend(rules::consequences(&th)?);
                self.learnt.push(th);
            }
        }
        Ok(())
    }

    /// Learns `P₁ IMP … IMP Pₙ IMP C`, and what is left as each premise is proved.
    fn detach(&mut self, instance: &Thm) -> Result<()> {
        let mut rest = self.named(instance)?;
        self.learn(&rest)?;
        while let Some((premise, _)) = rest.concl().as_imp()
            && let Some(proved) = self.prove(premise)?
        {
            rest = rest.mp(&proved)?;
            self.learn(&rest)?;
        }
        Ok(())
    }

    fn named(&mut self, th: &Thm) -> Result<Thm> {
        let named = self.naming.formula(th.concl())?;
        self.naming.convert(th, named)
    }

    /// The facts, newest first.
    pub fn newest(&self) -> impl Iterator<Item = &Thm> {
        self.learnt.iter().rev()
    }

    /// `goal`, or an error that says it is needed.
    pub fn require(&mut self, goal: Fm) -> Result<Thm> {
        if let Some((a, b)) =
            goal.as_and().filter(|_| !matches!(self.settled.get(&goal), Some(Some(_))))
        {
            return deep(|| Ok(self.require(a)?.and_intro(&self.require(b)?)?));
        }
        self.prove(goal)?.ok_or_else(|| {
            Error::Refused(format!("the facts about the codes do not show `{goal:.300}`"))
        })
    }

    /// `th` with each hypothesis proved, other than those that stand for a hole.
    pub fn settle(&mut self, th: &Thm) -> Result<Thm> {
        let mut conditions = th.hyps().iter().filter(|h| !h.is_pending());
        conditions.try_fold(th.clone(), |th, &condition| Ok(th.cut(&self.require(condition)?)?))
    }

    /// `goal`, if it follows.
    pub fn prove(&mut self, goal: Fm) -> Result<Option<Thm>> {
        if let Some(settled) = self.settled.get(&goal) {
            return Ok(settled.clone());
        }
        self.settled.insert(goal, None);
        let found = deep(|| self.search(goal))?;
        self.settled.insert(goal, found.clone());
        Ok(found)
    }

    fn search(&mut self, goal: Fm) -> Result<Option<Thm>> {
        if goal.as_and().is_some() {
            return Ok(self.require(goal).ok());
        }
        if let Some(th) = rules::computed(goal)?.and_then(|th| self.settle(&th).ok()) {
            return Ok(Some(th));
        }
        for (rule, premises, matcher) in rules::reductions(goal) {
            if let Some(facts) = self.premises(premises, &matcher)? {
                return rule.prove(goal, &Vec::from_iter(facts.iter().rev())).map(Some);
            }
        }
        Ok(None)
    }

    /// A proof of each premise, last first. One with a variable that is still open must be a fact.
    fn premises(&mut self, premises: &[Fm], matcher: &Matcher) -> Result<Option<Vec<Thm>>> {
        let Some((&first, rest)) = premises.split_first() else { return Ok(Some(Vec::new())) };
        let candidates = match first.support().into_iter().all(|x| matcher.get(x).is_some()) {
            true => Vec::from_iter(self.prove(first.subst_all(matcher.map()))?),
            false => self
                .newest()
                .filter(|th| matcher.clone().formula(first, th.concl()))
                .cloned()
                .collect(),
        };
        for candidate in candidates {
            let mut matcher = matcher.clone();
            if matcher.formula(first, candidate.concl())
                && let Some(mut proved) = self.premises(rest, &matcher)?
            {
                proved.push(candidate);
                return Ok(Some(proved));
            }
        }
        Ok(None)
    }

    /// A quotation of `t`: the newest that a fact gives, or one made of those of its variables.
    pub fn quotation(&self, t: Tm) -> Result<Tm> {
        let quoted = QuoteP.definition()?;
        let known = |t: Tm| {
            self.newest().find_map(|th| match th.concl().as_pred()? {
                (p, &[x, c]) if p == quoted && x == t => Some(c),
                _ => None,
            })
        };
        let of_variable = |x: Name| {
            let advice = format!("first `obtain c where QuoteP {x} c by rule(exists_QuoteP)`");
            let c =
                known(x.into()).ok_or(Error::Refused(format!("`{x}` has no quotation: {advice}")));
            Ok((x, c?))
        };
        if let Some(c) = known(t) {
            return Ok(c);
        }
        let quotations = t.support().into_iter().map(of_variable).collect::<Result<Vec<_>>>()?;
        Ok(t.vquot(&t.support())?.subst_all(&quotations))
    }
}
