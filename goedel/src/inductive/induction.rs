//! Rule induction, by induction on the last index of a sequence.
//!
//! The claim about k is `All e (SeqP s k e IMP M e)`, where M is the motive. The last entry comes
//! by a rule from earlier ones, and the sequence cut short at any of those is a sequence for it. So
//! they satisfy P, and M by the induction hypothesis, and the rule's case gives `M e`.

use hf_core::proof::{Case, Principle};
use hf_core::pseudo::Naming;
use hf_core::support::deep;
use hf_core::{Error, Fm, Lemma, Name, Nominal, Result, Thm, Tm};

use super::form::{Clause, Facts, Form, assign, before, fresh};
use super::rule::arguments;
use super::{Inductive, Premise, Rule, WrittenRule};
use crate::lists::{
    conjunction, conjuncts, discharge_existential, forall, instantiate, join, terms, tuple,
};
use crate::memo::Memo;
use crate::sequences::{HFun_Sigma_unique, LstSeqP, LstSeqP_Mem};
use crate::sets::{Mem_induct, OrdP, OrdP_trans};

impl Inductive {
    /// Rule induction, to prove `motive` of the fact `P args…`: the theorem
    /// `case₁ IMP … IMP caseₙ IMP P args… IMP motive`.
    ///
    /// The arguments that are not parameters must be distinct variables. Each case assumes its
    /// rule's premises, and the motive of each recursive one.
    pub fn induction(&self, args: &[Tm], motive: Fm) -> Result<Principle> {
        let (form, subjects) = (&self.form, self.subjects(args)?);

        // The derivation uses the predicate's own names, so the motive's move aside, and come back.
        let mut there = assign(&subjects, &terms(&form.entry));
        let mut back = assign(&self.specification.args, args);
        back.retain(|(x, _)| form.params.contains(x));
        back.extend(assign(&form.entry, &terms(&subjects)));
        let mut names = form.names.iter().copied().chain(motive.support()).collect();
        for x in motive.support() {
            if form.names.contains(&x) && !subjects.contains(&x) {
                let aside = fresh(x.as_str(), &mut names)?;
                there.push((x, aside.into()));
                back.push((aside, x.into()));
            }
        }

        let thm = Induction::new(self, motive.subst_all(&there)).derive()?;
        let case = |rule: &Rule| {
            let recursive = rule.premises.iter().filter(|p| !matches!(p, Premise::Condition(_)));
            self.case(&rule.written, rule.written.premises.len() + recursive.count())
        };
        let cases = self.rules.iter().map(case).collect();
        Ok(Principle { thm: thm.subst(&back), cases })
    }

    /// The variables to induct on: the arguments that are not parameters.
    pub(super) fn subjects(&self, args: &[Tm]) -> Result<Vec<Name>> {
        let whole = self.predicate().apply(args)?;
        let is_alone =
            |place: usize, x: Name| (0..args.len()).all(|n| n == place || !args[n].mentions(x));
        let subject = |&place: &usize| args[place].as_var().filter(|&x| is_alone(place, x));
        self.form.places.iter().map(subject).collect::<Option<_>>().ok_or_else(|| {
            Error::Refused(format!(
                "induction on `{whole}` needs distinct variables \
                 for the arguments that are not parameters"
            ))
        })
    }

    /// The rule `P_Name` is the case `Name`.
    pub(super) fn case(&self, rule: &WrittenRule, assumptions: usize) -> Case {
        let name =
            rule.name.strip_prefix(self.specification.name).and_then(|rest| rest.strip_prefix('_'));
        Case {
            name: name.unwrap_or(rule.name),
            variables: rule.variables.iter().map(|x| x.as_str()).collect(),
            assumptions,
        }
    }
}

/// What a sequence says of its last entry. It is proved once, for every motive.
#[derive(Debug)]
pub struct Unfolding {
    /// `{SeqP s k e} ⊢ base e OR Ex m… d… (m… IN k AND SeqP s m d… AND step e d…)`.
    by_rule: Lemma,
    /// `{SeqP s k e} ⊢ P e`.
    holds: Lemma,
}

/// That each earlier entry ends a shorter sequence.
fn have_sequences(form @ Form { k, l, entry, .. }: &Form) -> Facts<'_> {
    Facts {
        of_entry: Box::new(move |m, d| vec![fm!(m IN k), form.built(m, d)]),
        of_set: Box::new(move |set| {
            forall(entry, fm!({tuple(entry)} IN set IMP Ex2 {l} k {form.built(*l, entry)}))
        }),
    }
}

impl Unfolding {
    fn new(form: &Form) -> Result<Self> {
        let Form { s, k, l, .. } = form;
        let (built, skeleton) = (form.built(*k, &form.entry), form.skeleton()?);
        let (entry, allowed) = (tuple(&form.entry), |s, l| form.allowed_at(s, l));
        let mut names = form.names.clone();
        let earlier = match form.earlier.first() {
            Some((_, components)) => components,
            None => &form.entry.iter().map(|_| fresh("sm", &mut names)).collect::<Result<_>>()?,
        };
        let shorter = form.built(*l, earlier);

        // {SeqP s k e} ⊢ its skeleton
        let opened = Thm::assume(built).convert(skeleton)?;
        // ⊢ the skeleton of `SeqP s l d` IMP SeqP s l d
        let mut to_earlier = assign(&form.entry, &terms(earlier));
        to_earlier.push((*k, (*l).into()));
        let closed = Thm::assume(skeleton).convert(built)?.discharge(skeleton).subst(&to_earlier);
        let cut_short = proof! {
            {built, l IN k, HPair l {tuple(earlier)} IN s} |- shorter proof {
                using opened, closed;
                have OrdP k by auto(LstSeqP);
                by auto(LstSeqP_Mem, OrdP_trans);
            }
        }?;

        let from_entries = form.justified(&before((*s).into(), (*k).into()));
        let from_sequences = form.justified(&have_sequences(form));
        let by_rule = proof! {
            {built} |- from_sequences proof {
                have direct: from_entries proof {
                    have allowed s k AND LstSeqP s k entry by auto(opened);
                    by auto(form.allowed, LstSeqP, HFun_Sigma_unique);
                }
                by auto(direct, Lemma::from(&cut_short));
            }
        }?;

        // {SeqP s k e} ⊢ Ex s (Ex k (SeqP s k e))
        let holds = form.holds(&form.entry);
        let some = Thm::assume(built).ex_intro_all(holds.unfold(), &terms(&[*s, *k]))?;
        Ok(Self { by_rule: Lemma::from(&by_rule), holds: Lemma::from(&some.fold(holds)?) })
    }
}

/// An induction whose motive is about the components of an entry, and has no other of their names.
pub struct Induction<'a> {
    inductive: &'a Inductive,
    motive: Fm,
    /// By a formula about the entry, and a place in the entry: see [`Self::congruence`].
    congruences: Memo<(Fm, usize), Thm>,
}

impl<'a> Induction<'a> {
    pub fn new(inductive: &'a Inductive, motive: Fm) -> Self {
        Self { inductive, motive, congruences: Memo::new() }
    }

    /// What the induction hypothesis for a premise has in place of the predicate. Under an `Ex` or
    /// an `OR`, the motive alone would lose which facts about the predicate it goes with.
    fn hypothesis_for(&self, mut premise: Fm) -> Fm {
        let form = &self.inductive.form;
        while let Some((_, inner)) = premise.as_all().and_then(|body| body.at(Tm::ZERO).as_imp()) {
            premise = inner;
        }
        match arguments(premise, form.stand_in) {
            Some(_) => self.motive,
            None => form.holds(&form.entry).and(self.motive),
        }
    }

    /// What a case assumes: these premises, with the induction hypothesis after each recursive one.
    pub fn assumptions(&self, premises: &[Fm]) -> Result<Vec<Fm>> {
        let (form, mut assumed) = (&self.inductive.form, Vec::new());
        for &premise in premises {
            assumed.push(self.inductive.stated(premise)?);
            if premise.predicates().contains(&form.stand_in) {
                assumed.push(form.filled(premise, self.hypothesis_for(premise))?);
            }
        }
        Ok(assumed)
    }

    /// `All x… (assumptions IMP the motive of the conclusion)`.
    fn case(&self, rule: &WrittenRule) -> Result<Fm> {
        let goal = self.inductive.form.filled(rule.conclusion, self.motive)?;
        let assumed = self.assumptions(&rule.premises)?;
        Ok(forall(&rule.variables, assumed.into_iter().rfold(goal, |rest, a| a.imp(rest))))
    }

    /// `{case} ⊢` the same for the plain form of the rule.
    fn plain_case(&self, rule: &Rule) -> Result<Thm> {
        let (form, case) = (&self.inductive.form, Thm::assume(self.case(&rule.written)?));
        if rule.graphs.is_empty() {
            return Ok(case);
        }
        let premises =
            Vec::from_iter(rule.premises[rule.graphs.len()..].iter().map(Premise::formula));
        let goal = form.at(self.motive, &form.components(&rule.conclusion));
        let goal = self.assumptions(&premises)?.into_iter().rfold(goal, |rest, a| a.imp(rest));
        let written = instantiate(&case, &terms(&rule.written.variables))?;
        let mut naming = Naming::new();
        naming.avoid(&(written.concl(), rule.variables.clone(), rule.graphs.clone()));
        rule.graphs.iter().for_each(|&graph| naming.know(&Thm::assume(graph)));
        let plain = naming.conclude(&written, goal)?.discharge_all(&rule.graphs);
        Ok(rule.variables.iter().try_rfold(plain, |th, &x| th.all_intro(x))?)
    }

    /// `⊢ case₁ IMP … IMP caseₙ IMP P e IMP M e`.
    pub fn derive(&self) -> Result<Thm> {
        let Inductive { specification, rules, form, unfolding, .. } = self.inductive;
        let Form { s, k, entry, .. } = form;
        let unfolding = unfolding.get(specification.name, || Unfolding::new(form))?;
        let built = form.built(*k, entry);
        let claim = |index: Tm| forall(entry, built.imp(self.motive)).subst(*k, index);
        let hypothesis = fm!(All2 m k (claim m));

        // {cases, hypothesis, SeqP s k e} ⊢ M e, whichever kind of rule gave e.
        let mut ways = vec![self.by_rules(true)?];
        if let Some(set) = form.cited {
            ways.push(self.by_cited_entries(set, hypothesis, unfolding)?);
        } else if !form.earlier.is_empty() {
            ways.push(self.by_earlier_entries(hypothesis, unfolding)?);
        }
        let by_rule = unfolding.by_rule.apply(&[&Thm::assume(built)])?;
        let of_last = join(&ways, self.motive)?.mp(&by_rule)?;

        // {cases} ⊢ All k (hypothesis IMP claim k)
        let claimed = entry.iter().try_rfold(of_last.discharge(built), |th, &x| th.all_intro(x))?;
        let step = claimed.discharge(hypothesis).all_intro(*k)?;

        // {cases} ⊢ claim k
        let always = Mem_induct(claim, (*k).into())?.cut(&step)?;

        // {cases} ⊢ Ex s (Ex k (SeqP s k e)) IMP M e
        let of_any = instantiate(&always, &terms(entry))?.exists(*k)?.exists(*s)?;
        let cases =
            rules.iter().map(|rule| self.case(&rule.written)).collect::<Result<Vec<_>>>()?;
        Ok(Thm::unfolding(form.holds(entry))?.imp_trans(&of_any)?.discharge_all(&cases))
    }

    /// `{cases, hypothesis} ⊢ Ex m… d… (m… IN k AND SeqP s m d… AND step e d…) IMP M e`.
    fn by_earlier_entries(&self, hypothesis: Fm, unfolding: &Unfolding) -> Result<Thm> {
        let form @ Form { k, earlier, .. } = &self.inductive.form;
        let within = earlier.iter().map(|&(m, _)| fm!(m IN k));
        let built = earlier.iter().map(|(m, d)| form.built(*m, d));
        let parts: Vec<Fm> = within.chain(built).chain([form.step.head()]).collect();
        let facts = conjuncts(&Thm::assume(conjunction(&parts)), parts.len())?;
        let (within, rest) = facts.split_at(earlier.len());
        let (built, step) = (&rest[..earlier.len()], &rest[earlier.len()]);

        // {cases, parts, P d…, M d…} ⊢ M e, and then each `M d` and `P d` is proved.
        let mut th = self.by_rules(false)?.mp(step)?;
        for ((within, built), (_, components)) in within.iter().zip(built).zip(earlier) {
            let claim = Thm::assume(hypothesis).all2_elim(within)?;
            let motive = instantiate(&claim, &terms(components))?.mp(built)?;
            th = th.cut(&motive)?.cut(&unfolding.holds.apply(&[built])?)?;
        }
        discharge_existential(&th, &form.earlier_variables(), conjunction(&parts))
    }

    /// `{cases, hypothesis} ⊢ Ex E (each entry in E has a shorter sequence AND step e E) IMP M e`.
    fn by_cited_entries(&self, set: Name, hypothesis: Fm, unfolding: &Unfolding) -> Result<Thm> {
        let form @ Form { k, l, entry, .. } = &self.inductive.form;
        let both = Thm::assume((have_sequences(form).of_set)(set).and(form.step.head()));

        // {hypothesis, l IN k AND SeqP s l e} ⊢ P e AND M e
        let shorter = Thm::assume(fm!(l IN k AND {form.built(*l, entry)}));
        let claim = Thm::assume(hypothesis).all2_elim(&shorter.and_left()?)?;
        let motive = instantiate(&claim, &terms(entry))?.mp(&shorter.and_right()?)?;
        let of_entry = unfolding.holds.apply(&[&shorter.and_right()?])?.and_intro(&motive)?;

        // {hypothesis, …} ⊢ All e (e IN E IMP P e AND M e)
        let all_have = both.and_left()?;
        let has_sequence =
            instantiate(&Thm::assume(all_have.concl()), &terms(entry))?.undischarge()?;
        let of_member = has_sequence.ex_elim(*l, &of_entry)?.discharge(fm!({tuple(entry)} IN set));
        let of_set = entry.iter().try_rfold(of_member, |th, &x| th.all_intro(x))?;

        let th = self.by_rules(false)?.mp(&both.and_right()?)?.cut(&of_set.cut(&all_have)?)?;
        discharge_existential(&th, &[set], both.concl())
    }

    /// `{All e (e IN E IMP P e AND M e), …} ⊢` the premise `a` with `template` for the predicate,
    /// from the same with `e IN E`. The template is `P e`, `M e` or both.
    fn strengthened(&self, cited: &Thm, a: Fm, template: Fm) -> Result<Thm> {
        let form @ Form { entry, .. } = &self.inductive.form;
        let member = fm!({tuple(entry)} IN {form.cited.unwrap_or(form.l)});
        let of_set = Thm::assume(forall(entry, member.imp(form.holds(entry).and(self.motive))));
        let both = instantiate(&of_set, &terms(entry))?.undischarge()?;
        let part = match template {
            _ if template == both.concl() => both,
            _ if template == self.motive => both.and_right()?,
            _ => both.and_left()?,
        };
        Ok(monotone(form, a, &part.discharge(member), true)?.mp(cited)?)
    }

    /// `{cases} ⊢ base e IMP M e`, or else `{cases, P d…, M d…} ⊢ step e d… IMP M e`.
    fn by_rules(&self, is_base: bool) -> Result<Thm> {
        let Inductive { rules, form, .. } = self.inductive;
        let rules = rules.iter().zip(&form.clauses);
        let ways = rules
            .filter(|(_, clause)| clause.is_base == is_base)
            .map(|(rule, clause)| self.by_clause(rule, clause))
            .collect::<Result<Vec<_>>>()?;
        let part = if is_base { form.base } else { form.step };
        Ok(Thm::unfolding(part.head())?.imp_trans(&join(&ways, self.motive)?)?)
    }

    /// `{case, P d…, M d…} ⊢ clause IMP M e`, for one rule.
    fn by_clause(&self, rule: &Rule, clause: &Clause) -> Result<Thm> {
        let (form, parts) = (&self.inductive.form, clause.parts());
        let facts = conjuncts(&Thm::assume(conjunction(&parts)), parts.len())?;
        let (conditions, equations) = facts.split_at(clause.conditions.len());
        let equation_for = |component: &Name| {
            let place = clause.equations.iter().position(|(x, _)| x == component)?;
            Some(equations[place].clone())
        };
        let identified = |args: &[Tm]| -> Vec<Tm> {
            args.iter().map(|t| t.subst_all(&clause.identified)).collect()
        };

        // {case} ⊢ assumptions IMP M (the rule's conclusion), and then each assumption is proved.
        let values = identified(&terms(&rule.variables));
        let mut th = instantiate(&self.plain_case(rule)?, &values)?;
        let (mut conditions, mut earlier) = (conditions.iter(), form.earlier.iter());
        for premise in &rule.premises {
            if let Premise::Condition(_) = premise {
                th = th.mp_all(conditions.next())?;
            } else if let &Premise::Nested(a) = premise
                && let Some(cited) = conditions.next()
            {
                for template in [form.holds(&form.entry), self.hypothesis_for(a)] {
                    th = th.mp(&self.strengthened(
                        cited,
                        a.subst_all(&clause.identified),
                        template,
                    )?)?;
                }
            } else if let Some((_, d)) = earlier.next() {
                // P and M hold of the earlier entry d, which the equations make this premise.
                for a in [form.holds(&form.entry), self.motive] {
                    let given = Thm::assume(form.at(a, &terms(d)));
                    th = th.mp(&self.rewrite(a, given, terms(d), d.iter().map(equation_for))?)?;
                }
            }
        }

        // {case, parts, P d…, M d…} ⊢ M e, as the equations make e the rule's conclusion.
        let reversed = form.entry.iter().map(|x| equation_for(x).map(|th| th.sym()).transpose());
        let reversed = reversed.collect::<Result<Vec<_>, _>>()?;
        let concluded = identified(&form.components(&rule.conclusion));
        let of_entry = self.rewrite(self.motive, th, concluded, reversed)?;
        discharge_existential(&of_entry, &clause.locals, conjunction(&parts))
    }

    /// From `a` at `components` to `a` at what the equations, where there are any, say they equal.
    fn rewrite(
        &self,
        a: Fm,
        mut th: Thm,
        mut components: Vec<Tm>,
        equations: impl IntoIterator<Item = Option<Thm>>,
    ) -> Result<Thm> {
        let form = &self.inductive.form;
        for (n, equation) in equations.into_iter().enumerate() {
            if let Some(equation) = equation
                && let Some((_, value)) = equation.concl().as_equal()
            {
                let mut map = assign(&form.entry, &components);
                map.push((form.l, value));
                th = self.congruence(a, n)?.subst(&map).mp_all([&equation, &th])?;
                components[n] = value;
            }
        }
        Ok(th)
    }

    /// `⊢ eₙ EQ l IMP a IMP a(eₙ ::= l)`. The motive can be large, and every rule needs this of it.
    fn congruence(&self, a: Fm, n: usize) -> Result<Thm> {
        self.congruences.get((a, n), || {
            let (component, other) = (self.inductive.form.entry[n], self.inductive.form.l);
            let equation = fm!(component EQ other);
            Ok(Thm::assume(equation).formula_cong(component, a)?.discharge(equation))
        })
    }
}

/// `a` with A for the stand-in `IMP` the same with B, from `A IMP B` about the entry, whose
/// components are in no hypothesis. The converse, if the place of `a` is not positive.
fn monotone(form: &Form, a: Fm, rule: &Thm, is_positive: bool) -> Result<Thm> {
    let inner = |part, is_positive| deep(|| monotone(form, part, rule, is_positive));
    Ok(if !a.predicates().contains(&form.stand_in) {
        Thm::excluded_middle(a)?
    } else if let Some(args) = arguments(a, form.stand_in).filter(|_| is_positive) {
        rule.subst_pseudo(&Vec::from_iter(form.entry.iter().copied().zip(form.components(&args))))?
    } else if let Some((b, c)) = a.as_or() {
        inner(b, is_positive)?.or_mono(&inner(c, is_positive)?)?
    } else if let Some(b) = a.as_neg() {
        inner(b, !is_positive)?.contrapose()?
    } else if let Some(body) = a.as_ex() {
        let x = Name::fresh_for(&(a, rule.concl(), rule.hyps().to_vec()));
        inner(body.at(x), is_positive)?.ex_mono(x)?
    } else {
        return Err(Error::Refused("a premise is not positive".into()));
    })
}
