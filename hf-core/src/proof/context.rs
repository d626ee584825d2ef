//! The state of a structured proof, and the steps that change it.

use std::collections::BTreeSet;

use super::methods::{Method, simplifier};
use super::{Citation, Cite, ProofError, Sequent, Site, Source};
use crate::kernel::Thm;
use crate::pseudo::PseudoTm;
use crate::support::within;
use crate::syntax::{Fm, Name, Nominal, Tm};
use crate::{Error, Result};

/// A goal, the facts in scope, and the way back from that goal to the one first stated.
///
/// The interpreter runs a written proof by these methods, and a tactic is a function on one.
#[derive(Clone, Debug)]
pub struct Proof {
    pub(super) goal: Fm,
    /// A fact with a label is used where it is cited. One without is used everywhere.
    pub(super) facts: Vec<(Option<&'static str>, Thm)>,
    /// The names that a new variable must avoid.
    pub(super) names: BTreeSet<Name>,
    /// What `using` has cited for every later step.
    pub(super) cited: Vec<Citation>,
    way_back: Vec<Return>,
    pub(super) source: Source,
    /// What `within` allows the present step.
    pub(super) steps: Option<u64>,
    /// What the source calls the goal's leading universal variables, as far as that is known.
    pub(super) binders: &'static [String],
    /// The cases of inductions that this is within, outermost first.
    pub(super) cases: Vec<String>,
    pub(super) is_of_theorem: bool,
    #[doc(hidden)]
    pub setting: Option<&'static crate::place::Setting>,
}

/// How to undo a step, once the goal that it left is proved.
#[derive(Clone, Debug)]
enum Return {
    Generalise(Name),
    /// From `Neg A` to `Neg (Ex x A)`.
    Deny(Name, Fm),
    Discharge(Fm),
    Negate(Fm),
    Contradict(Fm),
    Witness(Fm, PseudoTm),
    Obtain(Thm, Vec<Name>, Fm),
    Apply(Thm),
    Convert(Fm),
}

impl Proof {
    /// A proof of `goal`, with no facts yet.
    #[track_caller]
    pub fn new(goal: Fm) -> Self {
        Self {
            goal,
            facts: Vec::new(),
            names: goal.support(),
            cited: Vec::new(),
            way_back: Vec::new(),
            source: Site::here().into(),
            steps: None,
            binders: &[],
            cases: Vec::new(),
            is_of_theorem: false,
            setting: None,
        }
    }

    /// A proof of `statement`, whose hypotheses are facts with these labels.
    #[track_caller]
    pub fn of(statement: &Sequent, labels: &[Option<&'static str>]) -> Self {
        let mut proof = Self::new(statement.concl);
        for (n, &hyp) in statement.hyps.iter().enumerate() {
            proof.note(labels.get(n).copied().flatten(), &Thm::assume(hyp));
        }
        proof
    }

    /// A proof of another goal, with the same facts and variables in scope.
    pub fn nested(&self, goal: Fm) -> Self {
        let ends_alike = goal == self.goal || goal.as_imp().is_some_and(|(_, b)| b == self.goal);
        let binders = if ends_alike { self.binders } else { &[] };
        let mut proof = Self { goal, binders, ..self.snapshot() };
        proof.avoid(&goal);
        proof
    }

    /// The present state, with no way back.
    pub(super) fn snapshot(&self) -> Self {
        Self {
            facts: self.facts.clone(),
            names: self.names.clone(),
            cited: self.cited.clone(),
            way_back: Vec::new(),
            cases: self.cases.clone(),
            ..*self
        }
    }

    /// Says where the steps that follow are written, for their errors.
    pub fn at(&mut self, site: Site) -> &mut Self {
        self.reach(site.into())
    }

    /// What is left to prove.
    pub fn goal(&self) -> Fm {
        self.goal
    }

    /// Every fact in scope, oldest first.
    pub fn facts(&self) -> impl DoubleEndedIterator<Item = &Thm> {
        self.facts.iter().map(|(_, th)| th)
    }

    /// The facts that have no label, which every method may use.
    pub fn ambient(&self) -> impl Iterator<Item = &Thm> {
        self.facts.iter().filter(|(label, _)| label.is_none()).map(|(_, th)| th)
    }

    /// The same proof, with each conjunction that has a wanted part replaced by its parts.
    #[doc(hidden)]
    pub fn split(&self, is_wanted: &dyn Fn(Fm) -> bool) -> Result<Self> {
        let mut proof = Self { facts: Vec::new(), ..self.clone() };
        for (label, fact) in &self.facts {
            let parts = fact.conjuncts()?;
            let is_split = parts.iter().any(|part| is_wanted(part.concl()));
            let facts = if is_split { parts } else { vec![fact.clone()] };
            proof.facts.extend(facts.into_iter().map(|fact| (*label, fact)));
        }
        Ok(proof)
    }

    /// Brings a fact into scope, and returns it.
    pub fn note(&mut self, label: Option<&'static str>, fact: &Thm) -> Thm {
        fact.hyps().iter().chain([&fact.concl()]).for_each(|a| self.avoid(a));
        self.facts.push((label, fact.clone()));
        fact.clone()
    }

    /// `using …`: cites these in every later step.
    pub fn using(&mut self, items: &[&dyn Cite]) -> Result<()> {
        for citation in self.check(Citation::all(items))? {
            match citation {
                Citation::Fact(fact) => drop(self.note(None, &fact)),
                _ => self.cited.push(citation),
            }
        }
        Ok(())
    }

    /// Keeps later variables away from the names in `value`.
    pub fn avoid(&mut self, value: &impl Nominal) {
        value.add_support(&mut self.names);
    }

    /// A new variable with this spelling, or with primes after it if that is taken.
    pub fn variable(&mut self, spelling: &str) -> Result<Name> {
        let mut name = self.check(Name::new(spelling))?;
        while !self.names.insert(name) {
            name = Name::new(&format!("{name}'"))?;
        }
        Ok(name)
    }

    /// `fix x`: from the goal `All x A` to A, or from `Neg (Ex x A)` to `Neg A`.
    pub fn fix(&mut self, spelling: &str) -> Result<Name> {
        let x = self.variable(spelling)?;
        self.fix_as(x).map(|()| x)
    }

    pub(super) fn fix_as(&mut self, x: Name) -> Result<()> {
        match (self.goal.as_all(), self.goal.as_neg().and_then(Fm::as_ex)) {
            (Some(body), _) => self.step(body.at(x), Return::Generalise(x)),
            (_, Some(body)) => self.step(body.at(x).negated(), Return::Deny(x, self.goal)),
            _ => return Err(self.refuse("`fix` needs a goal `All x …`: unfold or assume first")),
        }
        Ok(())
    }

    /// `assume A`: from the goal `A IMP B` to B, or from `Neg A` to `Fls`. Assuming the negation of
    /// the goal starts a proof by contradiction. `None` assumes whatever the goal offers.
    pub fn assume(&mut self, label: Option<&'static str>, stated: Option<Fm>) -> Result<Thm> {
        let fits = |a: Fm| stated.is_none_or(|stated| stated == a);
        let (a, goal, way_back) = match (self.goal.as_imp(), self.goal.as_neg()) {
            (Some((a, b)), _) if fits(a) => (a, b, Return::Discharge(a)),
            (_, Some(a)) if fits(a) => (a, Fm::fls(), Return::Negate(a)),
            _ if stated == Some(self.goal.negated()) => {
                (self.goal.negated(), Fm::fls(), Return::Contradict(self.goal))
            }
            _ => {
                let what = stated.map_or("anything".to_owned(), |a| format!("`{a}`"));
                return Err(self.refuse(&format!("the goal does not let you assume {what}")));
            }
        };
        self.step(goal, way_back);
        Ok(self.note(label, &Thm::assume(a)))
    }

    /// From the goal `A IMP B` to B, as `assume` does, but A is only returned and not put in scope.
    pub fn suppose(&mut self) -> Result<Thm> {
        let supposed = self.assume(None, None)?;
        self.facts.pop();
        Ok(supposed)
    }

    /// `witness t`: from the goal `Ex x A` to `A(x ::= t)`.
    pub fn witness(&mut self, t: Tm) -> Result<()> {
        self.pseudo_witness(t.into())
    }

    /// As [`witness`](Self::witness), with a pseudo-term.
    pub fn pseudo_witness(&mut self, t: PseudoTm) -> Result<()> {
        let body =
            self.goal.as_ex().ok_or_else(|| self.refuse("`witness` needs a goal `Ex x …`"))?;
        self.avoid(&t);
        let instance = self.check(body.at_pseudo(t))?;
        self.step(instance, Return::Witness(self.goal, t));
        Ok(())
    }

    /// `obtain x… where A`: the fact A, given `Ex x… A` and new variables for the `x…`.
    pub fn obtain(
        &mut self,
        label: Option<&'static str>,
        variables: &[Name],
        existence: &Thm,
    ) -> Result<Thm> {
        let instance = variables.iter().try_fold(existence.concl(), |a, &x| Some(a.as_ex()?.at(x)));
        let instance = instance.ok_or_else(|| self.refuse("`obtain` needs a fact `Ex x …`"))?;
        self.step(self.goal, Return::Obtain(existence.clone(), variables.to_vec(), instance));
        Ok(self.note(label, &Thm::assume(instance)))
    }

    /// Checks that the goal is `stated`, for `show`.
    pub fn show(&self, stated: Fm) -> Result<()> {
        if stated == self.goal {
            Ok(())
        } else {
            Err(self.refuse(&format!("the goal is not `{stated}`")))
        }
    }

    /// `suffices A`: the goal becomes A, given `A IMP goal`.
    pub fn suffices(&mut self, implication: &Thm) -> Result<()> {
        let parts = implication.concl().as_imp().filter(|&(_, b)| b == self.goal);
        let (a, _) =
            parts.ok_or_else(|| self.refuse("`suffices` needs a fact that implies the goal"))?;
        self.avoid(&a);
        self.step(a, Return::Apply(implication.clone()));
        Ok(())
    }

    /// `unfold P…`: unfolds these predicates throughout the goal.
    pub fn unfold(&mut self, predicates: &[&dyn Cite]) -> Result<()> {
        let mut definitions = Vec::new();
        for citation in self.check(Citation::all(predicates))? {
            definitions.push(match citation {
                Citation::Definition(p) => p,
                Citation::Function(function) => function.graph(),
                _ => return Err(self.refuse("`unfold` takes predicates only")),
            });
        }
        let unfolded = self.goal.unfold_only(&definitions);
        if unfolded == self.goal {
            return Err(self.refuse("the goal has none of these predicates"));
        }
        self.step(unfolded, Return::Convert(self.goal));
        Ok(())
    }

    /// `simplify(…)`: rewrites the goal.
    pub fn simplify(&mut self, rules: &[&dyn Cite]) -> Result<()> {
        let rules = self.check(self.citations(rules))?;
        let (reduced, exhausted) =
            within(self.steps, || simplifier(self, &rules).reduce(self.goal));
        let (_, implication) = self.check(reduced).map_err(|error| match error {
            Error::Proof(error) => error.out_of(exhausted, "simplify(…)").into(),
            other => other,
        })?;
        self.suffices(&implication)
    }

    /// `by method(…)`: proves what is left, and returns the theorem first stated.
    pub fn by(&self, method: Method, cited: &[&dyn Cite]) -> Result<Thm> {
        self.finish(self.citations(cited).and_then(|cited| method(self, &cited)))
    }

    pub(super) fn citations(&self, items: &[&dyn Cite]) -> Result<Vec<Citation>> {
        Citation::all(&[&items, &self.cited])
    }

    /// The theorem first stated, from a proof of what is left.
    pub fn finish(&self, proved: Result<Thm>) -> Result<Thm> {
        let th = self.check(proved)?;
        if th.concl() != self.goal {
            return Err(self.refuse(&format!("this proves another formula: `{}`", th.concl())));
        }
        self.check(self.way_back.iter().try_rfold(th, |th, step| {
            Result::<Thm>::Ok(match step {
                Return::Generalise(x) => th.all_intro(*x),
                Return::Deny(x, goal) => th.or_intro_left(*goal)?.exists(*x)?.contract(),
                Return::Discharge(a) => Ok(th.discharge(*a)),
                Return::Negate(a) => th.neg_intro(*a),
                Return::Contradict(a) => th.by_contradiction(*a),
                Return::Witness(goal, t) => Ok(th.ex_intro_pseudo(*goal, *t)?),
                Return::Obtain(existence, variables, instance) => variables
                    .iter()
                    .try_rfold(th.discharge(*instance), |th, &x| th.exists(x))?
                    .mp(existence),
                Return::Apply(implication) => implication.mp(&th),
                Return::Convert(goal) => th.convert(*goal),
            }?)
        }))
    }

    /// Gives an error the place of the present step, with the goal and the facts.
    pub fn check<T>(&self, result: Result<T, impl Into<Error>>) -> Result<T> {
        result.map_err(|cause| self.fail(cause.into()))
    }

    /// An error at the present step.
    pub fn refuse(&self, message: &str) -> Error {
        self.fail(Error::Refused(message.to_owned()))
    }

    /// Places `cause` here, unless it has a place already, which is then the more exact.
    pub(super) fn fail(&self, cause: Error) -> Error {
        match cause {
            Error::Proof(_) => cause,
            _ => ProofError::new(self, cause).into(),
        }
    }

    fn step(&mut self, goal: Fm, way_back: Return) {
        self.binders = match way_back {
            Return::Generalise(_) | Return::Deny(..) => self.binders.get(1..).unwrap_or_default(),
            Return::Discharge(_) | Return::Obtain(..) => self.binders,
            _ => &[],
        };
        self.goal = goal;
        self.way_back.push(way_back);
    }
}

/// The distinct nodes of `a` that have a variable, which are those that a step may have to copy.
#[doc(hidden)]
pub fn open_nodes(a: Fm) -> usize {
    a.node().nodes(|node| !node.is_ground()).count()
}
