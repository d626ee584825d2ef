//! The values of pseudo-functions, as theorems.

use hf_core::pseudo::Naming;
use hf_core::support::deep;
use hf_core::{Error, Fm, Function, Lemma, Matcher, PseudoTm, Thm, Tm};

use super::Builder;
use crate::arithmetic::{Add, Mul, numerals};
use crate::functions::Defined;
use crate::sigma::error::{Attempt, SigmaError};
use crate::sigma::library::arguments;
use crate::sigma::search::Redex;

impl Builder {
    /// `⊢ goal`, which is the sentence of `redex` or its negation, from the same of the values.
    pub(super) fn by_values(&mut self, goal: Fm, redex: Redex) -> Attempt<Thm> {
        let mut naming = Naming::new();
        let real = redex.with(|t| self.valued(t, &mut naming).map(Some))?;
        let th =
            self.sentence(real.ok_or(SigmaError::NoDerivation(true))?, goal.as_neg().is_none())?;
        Ok(naming.conclude(&th, goal)?)
    }

    /// A real term for `t`, once `naming` knows the value of each application in it.
    fn valued(&mut self, t: PseudoTm, naming: &mut Naming) -> Attempt<Tm> {
        if t.to_tm().is_none() {
            let parts = t.parts().into_iter().map(|part| deep(|| self.valued(part, naming)));
            let parts = parts.collect::<Attempt<Vec<_>>>()?;
            if let Some((function, _)) = t.as_call() {
                naming.know(&self.application(function, &parts)?);
            }
        }
        Ok(naming.term(t))
    }

    /// `⊢ F args… value`.
    pub(super) fn application(&mut self, function: Function, args: &[Tm]) -> Attempt<Thm> {
        let sets = self.search.values.all(args);
        let value = self.search.widening(|search| search.value(function, &sets))?;
        let all = [args, &[self.search.values.term(value)]].concat();
        self.truth(function.graph().apply(&all).map_err(Error::from)?)
    }

    /// `⊢ a`, for a true fact about a graph.
    pub(super) fn graph(&mut self, a: Fm, function: Function) -> Attempt<Thm> {
        let canonical =
            Vec::from_iter(arguments(a).iter().map(|&t| self.search.values.canonical(t)));
        if canonical != arguments(a) {
            let fact = self.truth(function.graph().apply(&canonical).map_err(Error::from)?)?;
            return self.respelt(fact, a);
        }
        let defined = Defined::of(function).ok_or(SigmaError::NoDerivation(true))?;
        let numbers: Option<Vec<_>> =
            canonical.iter().map(|&t| self.search.values.of(t).as_ordinal()).collect();
        match numbers.as_deref() {
            Some(&[m, n, _]) if function == Add.function()? => return Ok(numerals::sum(m, n)?),
            Some(&[m, n, _]) if function == Mul.function()? => return Ok(numerals::product(m, n)?),
            _ => {}
        }
        for shortcut in defined.builtin.into_iter().flat_map(|builtin| builtin.shortcuts) {
            if let Some(th) = self.by_rule(shortcut.lemma()?, a)? {
                return Ok(th);
            }
        }
        let mut rules = defined.rules()?.iter();
        rules
            .find_map(|rule| self.by_rule(rule, a).transpose())
            .unwrap_or(Err(SigmaError::NoDerivation(true)))
    }

    /// `⊢ a`, if it is the conclusion of an instance of `rule` whose premises are true.
    fn by_rule(&mut self, rule: &Lemma, a: Fm) -> Attempt<Option<Thm>> {
        let mut matcher = Matcher::default();
        if !matcher.formula(rule.concl(), a) {
            return Ok(None);
        }
        let premises =
            Vec::from_iter(rule.premises().iter().map(|premise| premise.subst_all(matcher.map())));
        for &premise in &premises {
            if !self.search.settle(premise)? {
                return Ok(None);
            }
        }
        let instance = rule.implication().subst(matcher.map());
        premises
            .into_iter()
            .try_fold(instance, |th, premise| Ok(th.mp(&self.truth(premise)?)?))
            .map(Some)
    }
}
