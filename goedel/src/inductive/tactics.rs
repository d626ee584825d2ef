//! Steps and methods for facts about inductive predicates.
//!
//! Each looks first among the facts as they stand, and then among the parts of conjunctions.

use hf_core::proof::{Cases, Citation, Cite, Principle, Proof, auto};
use hf_core::{Definition, Fm, Name, Nominal, Result, Thm, Tm};

use super::Inductive;
use crate::lists::{discharge_existential, forall, instantiate, join, terms};

/// A fact `P args…`, where P is inductive.
struct Major {
    fact: Thm,
    inductive: &'static Inductive,
    args: &'static [Tm],
}

impl Major {
    fn new(fact: &Thm) -> Option<Self> {
        let (predicate, args) = fact.concl().as_pred()?;
        Some(Self { fact: fact.clone(), inductive: Inductive::of(predicate)?, args })
    }

    /// The facts in scope about `predicate`, oldest first.
    fn about(proof: &Proof, predicate: Definition) -> impl DoubleEndedIterator<Item = Self> {
        proof
            .facts()
            .filter_map(Self::new)
            .filter(move |major| major.inductive.predicate() == predicate)
    }

    /// The fact cited, or the oldest one about the predicate cited, and a proof in which that is a
    /// fact of its own.
    fn find(proof: &Proof, on: &dyn Cite) -> Result<(Self, Proof)> {
        let cited = proof.check(Citation::all(&[on]))?;
        let found = match &cited[..] {
            [Citation::Fact(fact)] => fact.conjuncts()?.iter().find_map(Self::new),
            [Citation::Definition(p)] => {
                let stated = Self::about(proof, *p).next();
                stated.or(Self::about(&opened(proof)?, *p).next())
            }
            _ => None,
        };
        let major = found.ok_or_else(|| {
            proof.refuse(
                "expected a fact about an inductive predicate, \
                 or such a predicate with a fact in scope",
            )
        })?;
        let claim = major.fact.concl();
        let is_stated = proof.facts().any(|fact| fact.concl() == claim)
            || matches!(&cited[..], [Citation::Fact(fact)] if fact.concl() == claim);
        Ok((major, if is_stated { proof.clone() } else { proof.split(&|a| a == claim)? }))
    }

    /// The oldest two facts that say one predicate of different arguments.
    fn pair(proof: &Proof) -> Option<(Self, Self)> {
        proof.facts().filter_map(Self::new).find_map(|first| {
            let mut others = Self::about(proof, first.inductive.predicate());
            let second = others.find(|other| other.args != first.args)?;
            Some((first, second))
        })
    }

    fn induct(&self, proof: &Proof, generalised: &[Name]) -> Result<Cases> {
        let subjects = proof.check(self.inductive.subjects(self.args))?;
        let cases = proof.induct(&subjects, generalised, Some(self.fact.concl()), |motive| {
            self.inductive.induction(self.args, motive)?.then(|th| Ok(th.mp(&self.fact)?))
        })?;
        Ok(cases.with_aliases(self.rule_names()))
    }

    fn rule_names(&self) -> Vec<&'static str> {
        self.inductive.specification.rules.iter().map(|rule| rule.name).collect()
    }

    fn origins(&self) -> Result<Thm> {
        Ok(self.inductive.case_rule()?.apply(&[&self.fact])?)
    }
}

/// The same proof, where no fact about an inductive predicate is inside a conjunction.
fn opened(proof: &Proof) -> Result<Proof> {
    proof.split(&|a| a.as_pred().is_some_and(|(p, _)| Inductive::of(p).is_some()))
}

/// `induct on P`.
pub fn rules(proof: &Proof, on: &dyn Cite, generalised: &[Name]) -> Result<Cases> {
    let (major, proof) = Major::find(proof, on)?;
    major.induct(&proof, generalised)
}

/// `cases on P`. Each case assumes its rule's premises, and equations for the arguments.
pub fn inversion(proof: &Proof, on: &dyn Cite) -> Result<Cases> {
    let (major, _) = Major::find(proof, on)?;
    let rules = &major.inductive.specification.rules;
    let cases = proof.induct(&[], &[], None, |goal| {
        let origins = major.origins()?;
        let (mut rest, mut goals, mut ways) = (origins.concl(), Vec::new(), Vec::new());
        for (n, rule) in rules.iter().enumerate() {
            let (mut origin, later) =
                rest.as_or().filter(|_| n + 1 < rules.len()).unwrap_or((rest, rest));
            let mut variables = Vec::new();
            while let Some(body) = origin.as_ex().filter(|_| variables.len() < rule.variables.len())
            {
                variables.push(Name::fresh_for(&(origins.concl(), goal, variables.clone())));
                origin = body.at(variables[variables.len() - 1]);
            }
            let case: Fm = forall(&variables, origin.imp(goal));
            let th = instantiate(&Thm::assume(case), &terms(&variables))?.undischarge()?;
            ways.push(discharge_existential(&th, &variables, origin)?);
            goals.push(case);
            rest = later;
        }
        let cases = rules.iter().map(|rule| major.inductive.case(rule, 1)).collect();
        Ok(Principle { thm: join(&ways, goal)?.mp(&origins)?.discharge_all(&goals), cases })
    })?;
    Ok(cases.with_aliases(major.rule_names()))
}

/// `auto`, where citing an inductive predicate applies its case rule to the newest fact about it.
pub fn invert(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let is_inductive = |citation: &Citation| matches!(citation, Citation::Definition(p) if Inductive::of(*p).is_some());
    let newest = |scope: &Proof, citation: &Citation| match citation {
        Citation::Definition(p) => Major::about(scope, *p).next_back(),
        _ => None,
    };
    let attempt = |scope: &Proof| {
        let replaced = |citation: &Citation| match is_inductive(citation) {
            true => Some(newest(scope, citation)?.origins().map(Citation::Fact)),
            false => Some(Ok(citation.clone())),
        };
        auto(proof, &cited.iter().filter_map(replaced).collect::<Result<Vec<_>>>()?)
    };
    attempt(proof).or_else(|error| {
        let parts = opened(proof)?;
        let subject = |scope, citation| newest(scope, citation).map(|major| major.fact.concl());
        let has_newer = cited.iter().any(|c| subject(proof, c) != subject(&parts, c));
        if has_newer { attempt(&parts) } else { Err(error) }
    })
}

/// Proves that an inductive predicate is single-valued (§4.5), from two facts about it: induction
/// on the first, the case rule on the second, and `auto` with what is cited.
pub fn unique(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let proof = if Major::pair(proof).is_some() { proof } else { &opened(proof)? };
    let (first, second) = Major::pair(proof)
        .ok_or_else(|| proof.refuse("`unique` needs two facts about one inductive predicate"))?;
    let outputs: Vec<Name> =
        second.args.support().difference(&first.args.support()).copied().collect();
    let citations = [cited, &[Citation::Definition(first.inductive.predicate())]].concat();
    let mut cases = first.induct(&proof.nested(proof.goal()), &outputs)?;
    cases.each(|case| case.finish(invert(&case, &citations)))?;
    cases.finish()
}
