//! The case rule: if the predicate holds, one of its rules made it so.
//!
//! It is rule induction, with that claim as the motive and no use of the induction hypotheses.

use hf_core::proof::Sequent;
use hf_core::pseudo::Atom;
use hf_core::{Fm, Lemma, Name, Result, Thm, Tm};

use super::form::assign;
use super::induction::Induction;
use super::rule::arguments;
use super::{Inductive, WrittenRule};
use crate::lists::{conjoin, conjunction, disjunction, exists, inject, terms};

impl Inductive {
    #[doc(hidden)]
    pub fn cases_statement(&self) -> Result<Sequent> {
        Ok(Sequent {
            hyps: vec![self.predicate().head()],
            concl: disjunction(&self.origins()?).subst_all(&self.to_arguments()),
        })
    }

    #[doc(hidden)]
    pub fn cases(&self) -> Result<Thm> {
        Ok(self.case_rule()?.implication().undischarge()?)
    }

    /// The case rule: if the predicate holds, one of its rules made it so.
    pub fn case_rule(&self) -> Result<&Lemma> {
        self.cases.get(self.specification.name, || {
            let origins = self.origins()?;
            let induction = Induction::new(self, disjunction(&origins));
            // ⊢ case₁ IMP … IMP caseₙ IMP P e IMP origin₁ OR … OR originₙ, and each case in turn.
            let mut th = induction.derive()?;
            for (n, rule) in self.specification.rules.iter().enumerate() {
                let assumed = induction.assumptions(&rule.premises)?;
                let case = self.has_origin(n, &origins)?.discharge_all(&assumed);
                th = th.mp(&rule.variables.iter().try_rfold(case, |th, &x| th.all_intro(x))?)?;
            }
            Ok(Lemma::from(&th.subst(&self.to_arguments()).undischarge()?))
        })
    }

    /// Each way in which the entry could have been made: `Ex x… (equations AND premises)`.
    fn origins(&self) -> Result<Vec<Fm>> {
        let origin = |rule: &WrittenRule| {
            let args = arguments(rule.conclusion, self.form.stand_in).unwrap_or_default();
            let sides = self.form.entry.iter().zip(self.form.components(&args));
            let equations = sides.map(|(&x, t)| Atom::equal(x.into(), t).formula());
            let parts = equations.chain(rule.premises.iter().map(|&premise| self.stated(premise)));
            Ok(exists(&rule.variables, conjunction(&parts.collect::<Result<Vec<_>>>()?)))
        };
        self.specification.rules.iter().map(origin).collect()
    }

    /// `{premises} ⊢ origin₁ OR … OR originₙ`, at the conclusion of the nth rule.
    fn has_origin(&self, n: usize, origins: &[Fm]) -> Result<Thm> {
        let (form, rule) = (&self.form, &self.rules[n]);
        let goal = form.filled(rule.written.conclusion, disjunction(origins))?;
        let written = arguments(rule.written.conclusion, form.stand_in).unwrap_or_default();
        let (args, mut naming) =
            (form.components(&rule.conclusion), rule.naming(&Thm::assume(goal)));
        let origins: Vec<Fm> = origins.iter().map(|&a| form.at(a, &args)).collect();

        // {premises} ⊢ t… EQ t… AND premises, with a name on the left for each application.
        let mut parts = Vec::new();
        for (&named, t) in args.iter().zip(form.components(&written)) {
            parts
                .push(naming.convert(&Thm::refl(named)?, Atom::equal(named.into(), t).formula()?)?);
        }
        for &premise in &rule.written.premises {
            parts.push(Thm::assume(self.stated(premise)?));
        }

        // {premises} ⊢ originₙ, with the rule's own variables as the witnesses.
        let own = conjoin(&parts)?.ex_intro_all(origins[n], &terms(&rule.written.variables))?;
        naming.conclude(&inject(&own, &origins, n)?, goal)
    }

    /// The substitution of the predicate's own arguments for the components of the entry.
    fn to_arguments(&self) -> Vec<(Name, Tm)> {
        assign(&self.form.entry, &self.form.components(&terms(&self.specification.args)))
    }
}
