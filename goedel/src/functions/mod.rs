//! Pseudo-functions (§4.5), from their definitions.
//!
//! Each way to define one is a [`Scheme`]. It gives a formula about the parameters and a value z,
//! and proves that just one z satisfies it. The graph is that formula in its
//! [Σ form](positive), if it has one. Nothing is assumed: the graph is an abbreviation, and
//! the equations are derived.
//!
//! The theory that this takes is here too: [`apartness`] for Σ forms, and the [`algebra`] of sets
//! for recursion on membership.

pub(crate) mod apartness;
pub(crate) mod positive;
pub(crate) mod builtin;
pub(crate) mod citing;
mod calls;
mod number;
mod explicit;
mod comprehension;
mod ordinals;
pub(crate) mod algebra;
mod membership;
mod specification;

use std::any::Any;
use std::panic::RefUnwindSafe;

use hf_core::proof::{Citation, Proof};
use hf_core::pseudo::{Atom, Notation, Package};
use hf_core::support::Once;
use hf_core::{
    Definition, Equivalence, Fm, Function, Lemma, Name, Nominal, PseudoTm, Result, Thm, Tm,
};

use crate::inductive::form::{applied, assign, fresh};
use crate::lists::{terms, undischarge};
pub(crate) use builtin::Builtin;
pub(crate) use number::needed;
use positive::{equivalence, positive};
pub use specification::*;

/// `auto`, knowing nothing of any function that is not cited. Their own laws are proved with it.
pub(crate) fn plain(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    proof.prover(cited).without_laws().prove(proof.goal())
}

/// The variables of a graph.
pub(crate) struct Signature {
    pub name: &'static str,
    pub params: Vec<Name>,
    /// For the value, and for a second one.
    pub z: Name,
    pub w: Name,
}

impl Signature {
    fn new(name: &'static str, params: &[Name], value: Option<Name>) -> Result<Self> {
        let mut names = params.iter().copied().chain(value).collect();
        let z = value.map_or_else(|| fresh("z", &mut names), Ok)?;
        Ok(Self { name, params: params.to_vec(), z, w: fresh("w", &mut names)? })
    }

    /// The parameters and both values.
    fn names(&self) -> Vec<Name> {
        [&self.params[..], &[self.z, self.w]].concat()
    }
}

/// A way to define a function. A is its formula.
trait Scheme: Sync + RefUnwindSafe {
    /// A, which is about the parameters and z.
    fn formula(&self) -> Fm;

    /// `⊢ Ex z A`.
    fn exists(&self, function: &Defined) -> Result<Thm>;

    /// `⊢ A IMP A(z ::= w) IMP w EQ z`.
    fn determined(&self, function: &Defined) -> Result<Thm>;

    /// The cases of the definition. No two apply to the same arguments, and one always does.
    fn cases(&self, function: &Defined) -> Result<Vec<Case>>;

    /// `{conditions, claim} ⊢ A`, at the patterns of the nth case.
    fn introduction(&self, function: &Defined, n: usize) -> Result<Thm>;

    /// `{F x… z} ⊢ B`, for each law B that the function has in place of equations.
    fn properties(&self, _: &Defined) -> Result<Vec<Thm>> {
        Ok(Vec::new())
    }

    /// What its recursive calls come down, if there are any.
    fn recursion(&self) -> Option<number::Recursion> {
        None
    }
}

/// What a function gives for some of its arguments.
#[derive(Clone)]
pub(crate) struct Case {
    pub conditions: Vec<Fm>,
    /// The arguments, in terms of the parameters.
    pub patterns: Vec<Tm>,
    pub outcome: Outcome,
    /// Whether it is only there to make the function total.
    is_default: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Outcome {
    Value(PseudoTm),
    /// The one z of which this holds.
    Such(Fm),
}

impl Case {
    /// The case for all arguments.
    fn only(signature: &Signature, outcome: Outcome) -> Self {
        Self {
            conditions: Vec::new(),
            patterns: terms(&signature.params),
            outcome,
            is_default: false,
        }
    }

    /// The value is `Zero`, unless `condition` holds.
    fn unless(signature: &Signature, condition: Fm) -> Self {
        let zero = Self::only(signature, Outcome::Value(Tm::ZERO.into()));
        Self { conditions: vec![condition.negated()], is_default: true, ..zero }
    }

    /// What it says of the value `z`.
    fn claim(&self, z: Name) -> Result<Fm> {
        match self.outcome {
            Outcome::Value(t) => Atom::equal(z.into(), t).formula(),
            Outcome::Such(a) => Ok(a),
        }
    }
}

/// A function, and what has been proved about it.
pub(crate) struct Defined {
    pub signature: Signature,
    pub builtin: Option<&'static Builtin>,
    graph: Definition,
    scheme: Box<dyn Scheme>,
    notation: Notation,
    /// The equations as the user wrote them, with a stand-in for the function.
    written: Option<Body>,
    cases: Once<Vec<Case>>,
    total: Once<Lemma>,
    unique: Once<Lemma>,
    rules: Once<Vec<Lemma>>,
    /// One for each case, the default included.
    equations: Once<Vec<Lemma>>,
    number: Once<Option<Lemma>>,
}

impl Defined {
    fn register(
        signature: Signature,
        scheme: Box<dyn Scheme>,
        notation: Notation,
        written: Option<Body>,
        builtin: Option<&'static Builtin>,
    ) -> Result<Function> {
        let body = positive(scheme.formula())?.unwrap_or(scheme.formula());
        let params = [&signature.params[..], &[signature.z]].concat();
        let graph = Definition::new(signature.name, &params, body)?;
        let (cases, total, unique, rules, equations, number) = Default::default();
        let defined = Self {
            signature,
            builtin,
            graph,
            scheme,
            notation,
            written,
            cases,
            total,
            unique,
            rules,
            equations,
            number,
        };
        Ok(Function::new(graph, Box::leak(Box::new(defined))))
    }

    /// What made `function`, unless it is a stand-in.
    pub fn of(function: Function) -> Option<&'static Self> {
        (function.package() as &dyn Any).downcast_ref()
    }

    pub fn cases(&self) -> Result<&[Case]> {
        Ok(self.cases.get(self.signature.name, || self.scheme.cases(self))?)
    }

    /// `{conditions, claim} |- F patterns z`, for each case. These are how it is computed.
    pub fn rules(&self) -> Result<&[Lemma]> {
        let (Signature { name, params, z, .. }, folding) = (&self.signature, || self.equivalence());
        let rule = |(n, case): (usize, &Case)| {
            let folding = folding()?.forward.subst(&assign(params, &case.patterns));
            let premises = [&case.conditions[..], &[case.claim(*z)?]].concat();
            Ok(Lemma::new(&premises, &folding.mp(&self.scheme.introduction(self, n)?)?))
        };
        Ok(self.rules.get(name, || self.cases()?.iter().enumerate().map(rule).collect())?)
    }

    /// `F args… value`.
    fn holds(&self, args: &[Tm], value: impl Into<Tm>) -> Fm {
        applied(self.graph, args.iter().copied().chain([value.into()]))
    }

    /// `F args…`.
    fn call(&self, args: &[PseudoTm]) -> Result<PseudoTm> {
        self.function().apply(args)
    }

    fn at(&self, args: &[Tm]) -> Result<PseudoTm> {
        self.call(&Vec::from_iter(args.iter().map(|&t| t.into())))
    }

    fn function(&self) -> Function {
        Function::of(self.graph).expect("it was registered when it was made")
    }

    /// From the scheme's formula to `F x… z`.
    fn equivalence(&self) -> Result<Equivalence> {
        let (formula, head) = (self.scheme.formula(), self.graph.head());
        let folding = Equivalence::new(Thm::folding(head)?, Thm::unfolding(head)?);
        if folding.original == formula { Ok(folding) } else { equivalence(formula)?.then(folding) }
    }

    /// `B(z ::= F x…)`, from `{F x… z} ⊢ B`.
    fn of_value(&self, th: &Thm) -> Result<Thm> {
        let (z, value) = (self.signature.z, self.at(&terms(&self.signature.params))?);
        let mut naming = hf_core::pseudo::Naming::new();
        naming.avoid_theorem(th);
        naming.assume(self.graph.head());
        naming.conclude(th, th.concl().subst_pseudo(&[(z, value)])?)
    }

    /// What the nth case says of `F patterns`, given its conditions.
    fn equation(&self, n: usize) -> Result<Lemma> {
        let (case, z) = (&self.cases()?[n], self.signature.z);
        let th = match case.outcome {
            Outcome::Value(value) => {
                let rule = self.rules()?[n].implication().subst_pseudo(&[(z, value)])?;
                let rule = undischarge(&rule, case.conditions.len())?;
                let goal = Atom::equal(self.at(&case.patterns)?, value).formula()?;
                Proof::new(goal).by(plain, &[&rule])?
            }
            Outcome::Such(a) => {
                let formula = self.equivalence()?.backward.undischarge()?;
                let claim = case.conditions.iter().rfold(a, |rest, condition| condition.imp(rest));
                let claim = Thm::tautology(formula.concl().imp(claim))?.mp(&formula)?;
                undischarge(&self.of_value(&claim)?, case.conditions.len())?
            }
        };
        Ok(Lemma::new(&case.conditions, &th))
    }

    /// The equation of each case, the default included.
    fn all_equations(&self) -> Result<&[Lemma]> {
        Ok(self.equations.get(self.signature.name, || {
            let properties = self.scheme.properties(self)?;
            if properties.is_empty() {
                return (0..self.cases()?.len()).map(|n| self.equation(n)).collect();
            }
            properties.iter().map(|th| Ok(Lemma::from(&self.of_value(th)?))).collect()
        })?)
    }
}

impl Package for Defined {
    fn total(&self) -> Result<&Lemma> {
        self.total.get(self.signature.name, || {
            let folding = self.equivalence()?.forward.ex_mono(self.signature.z)?;
            Ok(Lemma::from(&folding.mp(&self.scheme.exists(self)?)?))
        })
    }

    fn unique(&self) -> Result<&Lemma> {
        self.unique.get(self.signature.name, || {
            let (Signature { params, z, w, .. }, backward) =
                (&self.signature, self.equivalence()?.backward);
            let both =
                [backward.undischarge()?, backward.subst(&[(*z, (*w).into())]).undischarge()?];
            let premises = [*z, *w].map(|value| self.holds(&terms(params), value));
            Ok(Lemma::new(&premises, &self.scheme.determined(self)?.mp_all(&both)?))
        })
    }

    fn equations(&self) -> Result<&[Lemma]> {
        let all = self.all_equations()?;
        Ok(&all[..all.len() - self.cases()?.iter().filter(|case| case.is_default).count()])
    }

    fn number(&self) -> Result<Option<&Lemma>> {
        match self.builtin.and_then(|builtin| builtin.number) {
            Some(theorem) => theorem.lemma().map(Some),
            None => Ok(self.number.get(self.signature.name, || number::derive(self))?.as_ref()),
        }
    }

    fn laws(&self, is_cited: bool) -> Result<Vec<Lemma>> {
        // The library proves the one law of such a function from its definition, by citing it.
        let law = self.builtin.and_then(|builtin| builtin.members);
        if let Some(law) = law.filter(|_| !is_cited) {
            let members = law.lemma()?.implication();
            let member =
                members.concl().support().into_iter().find(|x| !self.signature.params.contains(x));
            return Ok(vec![Lemma::from(
                &member.iter().try_fold(members.clone(), |th, &x| th.all_intro(x))?,
            )]);
        }
        let has_equations = is_cited || matches!(self.notation, Notation::Set(_));
        let equations = if has_equations { self.equations()? } else { &[] };
        let is_stated = self.builtin.is_some_and(|builtin| builtin.number.is_some());
        let number = if is_stated { None } else { Package::number(self)? };
        Ok(equations.iter().chain(number).cloned().collect())
    }

    fn notation(&self) -> Notation {
        self.notation
    }
}
