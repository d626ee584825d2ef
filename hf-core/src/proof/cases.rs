//! Induction and case analysis, which turn one goal into several.

use super::{Proof, ProofError, Site, Source, draft};
use crate::kernel::{Axiom, Thm};
use crate::syntax::{Fm, Name, Nominal, Tm};
use crate::{Error, Result};

/// One case of a [`Principle`]: `All x… (H₁ IMP … IMP Hₙ IMP C)`.
#[derive(Clone, Debug)]
pub struct Case {
    /// What `case` calls it.
    pub name: &'static str,
    /// Default spellings for the `x…`.
    pub variables: Vec<&'static str>,
    /// The number n.
    pub assumptions: usize,
}

/// A theorem `case₁ IMP … IMP caseₙ IMP motive`, where the motive is what is to be proved.
#[derive(Clone, Debug)]
pub struct Principle {
    /// The theorem.
    pub thm: Thm,
    /// The shape of each case.
    pub cases: Vec<Case>,
}

/// HF induction on `x`, with the cases `Zero` and `Eats(x, y)`.
pub fn set_induction(x: Name, motive: Fm) -> Result<Principle> {
    let axiom = Thm::axiom(Axiom::Induction(motive, x, Name::fresh_for(&(x, motive))))?;
    let cases = vec![
        Case { name: "Zero", variables: Vec::new(), assumptions: 0 },
        Case { name: "Eats", variables: vec!["x", "y"], assumptions: 2 },
    ];
    Principle { thm: axiom, cases }.then(|all| Ok(all.all_elim(x)?))
}

impl Principle {
    /// The formula of each case.
    pub fn goals(&self) -> Vec<Fm> {
        let steps = std::iter::successors(self.thm.concl().as_imp(), |(_, rest)| rest.as_imp());
        steps.take(self.cases.len()).map(|(case, _)| case).collect()
    }

    /// The same cases, with `rule` applied to the conclusion.
    pub fn then(self, rule: impl FnOnce(&Thm) -> Result<Thm>) -> Result<Self> {
        let goals = self.goals();
        let assumed: Vec<Thm> = goals.iter().map(|&goal| Thm::assume(goal)).collect();
        Ok(Self { thm: rule(&self.thm.mp_all(&assumed)?)?.discharge_all(&goals), ..self })
    }
}

/// A proof that has been split into cases, and the cases proved so far.
#[derive(Debug)]
pub struct Cases {
    whole: Proof,
    /// What stays in scope within a case.
    inner: Proof,
    principle: Principle,
    /// A second name for each case, if they have any.
    aliases: Vec<&'static str>,
    proved: Vec<Option<Thm>>,
    generalised: Vec<Name>,
    /// The facts that went into the motive.
    carried: Vec<Thm>,
    /// Whether a draft has gone past a `case` that names none, and was meant for one that is
    /// missing.
    has_stray_case: bool,
}

impl Proof {
    /// Splits the goal by an induction on `subjects`.
    ///
    /// The facts about them and about `generalised`, other than `major`, become part of the motive
    /// and are assumed again in each case. `principle` is given the motive.
    pub fn induct(
        &self,
        subjects: &[Name],
        generalised: &[Name],
        major: Option<Fm>,
        principle: impl FnOnce(Fm) -> Result<Principle>,
    ) -> Result<Cases> {
        let varies = |th: &Thm| {
            subjects.iter().chain(generalised).any(|&x| th.concl().mentions(x))
                || generalised.iter().any(|&x| th.hyps().mentions(x))
        };
        let mut carried: Vec<Thm> = Vec::new();
        for fact in self.facts().filter(|th| varies(th) && Some(th.concl()) != major) {
            if carried.iter().all(|old| old.concl() != fact.concl()) {
                carried.push(fact.clone());
            }
        }
        let motive = carried.iter().rfold(self.goal, |rest, fact| fact.concl().imp(rest));
        let motive = generalised.iter().rfold(motive, |body, &x| Fm::all(x, body));
        let principle = self.check(principle(motive))?;
        let mut inner = self.nested(motive);
        inner.facts.retain(|(_, th)| !varies(th));
        let proved = vec![None; principle.cases.len()];
        Ok(Cases {
            whole: self.clone(),
            inner,
            principle,
            aliases: Vec::new(),
            proved,
            generalised: generalised.to_vec(),
            carried,
            has_stray_case: false,
        })
    }

    /// The goal, from `A₁ OR … OR Aₙ` and each `Aᵢ IMP goal`.
    pub fn join(&self, exhaustive: &Thm, cases: &[Thm]) -> Result<Thm> {
        let (last, others) = cases.split_last().ok_or_else(|| self.refuse("there are no cases"))?;
        let any = others.iter().try_rfold(last.clone(), |rest, case| case.or_join(&rest));
        self.finish(any.and_then(|any| any.mp(exhaustive)).map_err(Into::into))
    }
}

/// A case's number, its proof and its variables.
type Opened = (usize, Proof, Vec<Name>);

impl Cases {
    /// Gives each case in turn a second name, such as that of its rule.
    #[doc(hidden)]
    pub fn with_aliases(self, aliases: Vec<&'static str>) -> Self {
        Self { aliases, ..self }
    }

    /// The first case with this name that is still open, or else one that is not. Aliases come
    /// last.
    fn find(&self, name: &str) -> Option<usize> {
        let names = self.principle.cases.iter().map(|case| case.name).enumerate();
        let aliases = (0..self.proved.len()).zip(self.aliases.iter().copied());
        let called = names.chain(aliases).filter(|&(_, known)| known == name);
        called.map(|(n, _)| n).min_by_key(|&n| self.proved[n].is_some())
    }

    /// The proof of the case with this name, with its variables fixed and its assumptions made.
    ///
    /// The variables get these spellings. Returns them, and the case's number for [`Cases::close`].
    pub fn open(
        &self,
        site: Site,
        name: &str,
        spellings: &[&str],
    ) -> Result<(usize, Proof, Vec<Name>)> {
        self.open_at(site.into(), name, spellings)
    }

    fn open_at(&self, source: Source, name: &str, spellings: &[&str]) -> Result<Opened> {
        let refuse = |message: String| {
            ProofError::new(self.whole.snapshot().reach(source), Error::Refused(message))
        };
        let cases = &self.principle.cases;
        let help = match self.find(name) {
            Some(n) if self.proved[n].is_some() => {
                return Err(refuse("this case is proved already".into()).into());
            }
            Some(n) if cases[n].variables.len() == spellings.len() => {
                return self.start(n, spellings, source).map(|(proof, new)| (n, proof, new));
            }
            Some(n) => format!(
                "this case has {}, and is given {}: write `case {}`",
                counted(cases[n].variables.len()),
                counted(spellings.len()),
                heading(&self.whole, name, &cases[n].variables),
            ),
            None => format!("no case is called `{name}`"),
        };
        let known: Vec<_> =
            cases.iter().map(|c| format!("`{}({})`", c.name, c.variables.join(", "))).collect();
        Err(refuse(format!("the cases are {}", known.join(", "))).with_help(help).into())
    }

    /// As [`open`](Self::open). In a draft, a case that cannot be opened is a gap, and gives
    /// `None`.
    pub(crate) fn open_written(
        &mut self,
        source: Source,
        name: &str,
        spellings: &[&str],
    ) -> Result<Option<Opened>> {
        match self.open_at(source, name, spellings) {
            Err(error) if self.whole.is_drafting() => {
                draft::record(&error);
                match self.find(name) {
                    Some(n) => self.assume(n)?,
                    None => self.has_stray_case = true,
                }
                Ok(None)
            }
            opened => opened.map(Some),
        }
    }

    fn assume(&mut self, n: usize) -> Result<()> {
        if self.proved[n].is_none() {
            self.proved[n] = Some(Thm::pending(self.principle.goals()[n])?);
        }
        Ok(())
    }

    fn start(&self, n: usize, spellings: &[&str], source: Source) -> Result<(Proof, Vec<Name>)> {
        let mut proof = self.inner.nested(self.principle.goals()[n]);
        proof.reach(source);
        let variables: Vec<Name> =
            spellings.iter().map(|spelling| proof.fix(spelling)).collect::<Result<_>>()?;
        let names: Vec<_> = variables.iter().map(|x| x.as_str()).collect();
        proof.cases.push(heading(&self.whole, self.principle.cases[n].name, &names));
        (0..self.principle.cases[n].assumptions)
            .try_for_each(|_| proof.assume(None, None).map(drop))?;
        self.generalised.iter().try_for_each(|&x| proof.fix_as(x))?;
        self.carried.iter().try_for_each(|_| proof.assume(None, None).map(drop))?;
        Ok((proof.spelt(self.whole.binders), variables))
    }

    /// Records the proof of a case.
    pub fn close(&mut self, case: usize, th: Thm) {
        self.proved.iter_mut().skip(case).take(1).for_each(|slot| *slot = Some(th.clone()));
    }

    /// Proves each case that is left with `prove`.
    pub fn each(&mut self, prove: impl Fn(Proof) -> Result<Thm>) -> Result<()> {
        while let Some((n, proof)) = self.open_next()? {
            self.close(n, prove(proof)?);
        }
        Ok(())
    }

    /// The first case that is left, with its number.
    pub(crate) fn open_next(&self) -> Result<Option<(usize, Proof)>> {
        let next = self.proved.iter().position(Option::is_none);
        next.map(|n| Ok((n, self.start_unwritten(n)?))).transpose()
    }

    fn start_unwritten(&self, n: usize) -> Result<Proof> {
        Ok(self.start(n, &self.principle.cases[n].variables, self.inner.source)?.0)
    }

    /// As [`finish`](Self::finish). In a draft, each case that is missing is a gap.
    pub(crate) fn finish_written(mut self) -> Result<Thm> {
        for n in 0..self.proved.len() {
            if self.proved[n].is_none() && self.whole.is_drafting() {
                if !self.has_stray_case {
                    draft::record(&self.missing(&self.start_unwritten(n)?, n));
                }
                self.assume(n)?;
            }
        }
        self.finish()
    }

    fn missing(&self, state: &Proof, n: usize) -> Error {
        let Case { name, variables, .. } = &self.principle.cases[n];
        let error = ProofError::new(state, Error::Refused(format!("the case `{name}` is missing")));
        let hole = if state.is_in_file() { "todo" } else { "todo!()" };
        error.with_help(format!("add `case {} by {hole};`", heading(state, name, variables))).into()
    }

    /// The theorem first stated, once every case is proved.
    pub fn finish(self) -> Result<Thm> {
        if let Some(n) = self.proved.iter().position(Option::is_none) {
            return Err(self.missing(&self.whole, n));
        }
        let motive = self.principle.thm.mp_all(self.proved.iter().flatten());
        let instance = motive
            .and_then(|th| self.generalised.iter().try_fold(th, |th, &x| th.all_elim(Tm::var(x))));
        self.whole.finish(instance.and_then(|th| th.mp_all(&self.carried)).map_err(Into::into))
    }
}

/// `Eats(x, y)`, or `Zero`.
fn heading(proof: &Proof, name: &str, variables: &[&str]) -> String {
    let (name, variables) =
        (proof.spelling(name), Vec::from_iter(variables.iter().map(|x| proof.spelling(x))));
    if variables.is_empty() { name } else { format!("{name}({})", variables.join(", ")) }
}

fn counted(count: usize) -> String {
    match count {
        0 => "no variables".to_owned(),
        1 => "1 variable".to_owned(),
        _ => format!("{count} variables"),
    }
}
