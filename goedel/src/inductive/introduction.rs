//! The introduction rules.
//!
//! A rule's conditions make its own clause true of its conclusion, and so `base` or `step`. The
//! rest is the same for every rule, and is the [`Closure`].

use hf_core::{Fm, Lemma, Name, Result, Thm, Tm};

use super::closure::Closure;
use super::form::{Clause, assign};
use super::{Inductive, Premise, Rule};
use crate::lists::{conjoin, conjunction, conjuncts, inject, terms, undischarge};

impl Inductive {
    #[doc(hidden)]
    pub fn introduction(&self, n: usize) -> Result<Thm> {
        let rule = self.rule(n)?;
        let premises: Vec<Thm> = rule.premises().iter().map(|&a| Thm::assume(a)).collect();
        Ok(rule.implication().mp_all(&premises)?)
    }

    /// The nth rule as it is written.
    pub(super) fn rule(&self, n: usize) -> Result<&Lemma> {
        let (plain, rule @ Rule { written, graphs, .. }) = (self.plain_rule(n)?, &self.rules[n]);
        if graphs.is_empty() {
            return Ok(plain);
        }
        self.introductions[n][1].get(written.name, || {
            let premises = written.premises.iter().map(|&a| self.stated(a));
            let premises = premises.collect::<Result<Vec<_>>>()?;
            let goal =
                premises.iter().rfold(self.stated(written.conclusion)?, |rest, a| a.imp(rest));
            let named = undischarge(plain.implication(), graphs.len())?;
            let implication = rule.naming(&named).conclude(&named, goal)?;
            Ok(Lemma::new(&premises, &undischarge(&implication, premises.len())?))
        })
    }

    /// The nth rule in its plain form.
    pub(super) fn plain_rule(&self, n: usize) -> Result<&Lemma> {
        let (form, rule) = (&self.form, &self.rules[n]);
        self.introductions[n][0].get(rule.written.name, || {
            let closure = self.closure.get(self.specification.name, || Closure::new(form))?;
            let (clause, map) = (&form.clauses[n], self.entries(rule));

            // {conditions} ⊢ the rule's clause, whose equations have become `t EQ t`.
            let conditions = Vec::from_iter(clause.conditions.iter().map(|a| a.subst_all(&map)));
            let equations = clause.equations.iter().map(|(_, t)| Thm::refl(t.subst_all(&map)));
            let parts = conditions.iter().map(|&a| Ok(Thm::assume(a))).chain(equations);
            let parts = parts.collect::<Result<Vec<_>, _>>()?;
            let own = clause.formula().subst_all(&map);
            let chosen = conjoin(&parts)?.ex_intro_all(own, &terms(&clause.locals))?;

            // {conditions} ⊢ base e, or else step e d…
            let (part, closed) = match clause.is_base {
                true => (form.base, &closure.base),
                false => (form.step, &closure.step),
            };
            let is_alike = |other: &&Clause| other.is_base == clause.is_base;
            let alike: Vec<Fm> =
                form.clauses.iter().filter(is_alike).map(|c| c.formula().subst_all(&map)).collect();
            let place = form.clauses[..n].iter().filter(is_alike).count();
            let justified = inject(&chosen, &alike, place)?.fold(part.head().subst_all(&map))?;

            // {conditions, P d…} ⊢ P e
            let mut holds = closed.subst(&map).cut(&justified)?;
            let premises = rule.premises.iter().map(|premise| self.stated(premise.formula()));
            let premises = premises.collect::<Result<Vec<_>>>()?;
            if let Some(collector) = closure.collector.as_ref().filter(|_| !clause.is_base) {
                // The conditions about E hold of some E, as the premises do of P.
                let is_nested = |&k: &usize| matches!(rule.premises[k], Premise::Nested(_));
                let nested = Vec::from_iter((0..premises.len()).filter(is_nested));
                let given = Vec::from_iter(nested.iter().map(|&k| Thm::assume(premises[k])));
                let wanted = conjunction(&Vec::from_iter(nested.iter().map(|&k| conditions[k])));
                let given = conjoin(&given)?;
                let some = collector.collect(given.concl(), wanted)?.cut(&given)?;
                let found = Thm::assume(collector.all_hold(collector.set.into()).and(wanted));
                let facts = conjuncts(&found, 1 + nested.len())?;
                holds = some.ex_elim(
                    collector.set,
                    &facts.iter().try_fold(holds, |th, fact| th.cut(fact))?,
                )?;
            }
            Ok(Lemma::new(&premises, &holds))
        })
    }

    /// The substitution that makes e the rule's conclusion, and the d… its recursive premises. A
    /// rule with too few of those uses its first in place of the others.
    fn entries(&self, rule: &Rule) -> Vec<(Name, Tm)> {
        let form = &self.form;
        let premises = rule.recursive().chain(rule.recursive().take(1).flat_map(std::iter::repeat));
        let mut map = assign(&form.entry, &form.components(&rule.conclusion));
        for ((_, components), args) in form.earlier.iter().zip(premises) {
            map.extend(assign(components, &form.components(args)));
        }
        map
    }
}
