//! Proofs: theorems applied, and definitions unfolded wherever two expressions must agree.

use hf_core::support::deep;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::arena::Args;
use super::{Expr, Machine, ThmId};
use crate::error::{Cause, Result};

/// Far more expressions than a declaration can hold. Work on one stops here.
const HOPELESS: usize = 1 << 20;

/// A proof in the current arena. Its premises come before it.
#[derive(Clone, Copy)]
pub struct Proof(pub(super) usize);

/// A proof that two expressions are equal by definition, likewise.
#[derive(Clone, Copy)]
pub(super) struct Conversion(pub usize);

pub(super) enum Step {
    /// The nth hypothesis.
    Hypothesis(usize),
    Apply(ThmId, Args, SmallVec<[Proof; 2]>),
    Convert(Proof, Conversion),
}

pub(super) enum Reason {
    Same,
    /// They have one head, and their parts are equal.
    Parts(SmallVec<[Conversion; 2]>),
    /// The left unfolds to this, which is equal to the right.
    Unfold(Expr, Conversion),
    Reverse(Conversion),
}

#[derive(Default)]
pub(super) struct Proofs {
    /// Each step, with what it proves.
    pub steps: Vec<(Step, Expr)>,
    pub reasons: Vec<Reason>,
    conversions: FxHashMap<(Expr, Expr), Conversion>,
}

impl Machine {
    /// What `proof` proves.
    pub fn claim(&self, proof: Proof) -> Expr {
        self.arena.proofs.steps[proof.0].1
    }

    /// Makes `e` the next hypothesis of the declaration.
    pub fn assume(&mut self, e: Expr) -> Proof {
        self.arena.hypotheses.push(e);
        self.step(Step::Hypothesis(self.arena.hypotheses.len() - 1), e)
    }

    /// The theorem at these arguments. Each premise need only be equal by definition to its
    /// hypothesis.
    pub fn apply(&mut self, theorem: ThmId, args: &[Expr], premises: &[Proof]) -> Result<Proof> {
        self.check_size()?;
        let statement = self.theorems[theorem.0 as usize].instantiate(&mut self.arena, args);
        let converted =
            premises.iter().zip(&statement).map(|(&premise, &e)| self.convert(premise, e));
        let step = Step::Apply(theorem, args.into(), converted.collect::<Result<_>>()?);
        Ok(self.step(step, statement[premises.len()]))
    }

    /// As [`apply`](Self::apply), where each bound variable of the theorem stands for itself.
    pub fn instance(&mut self, theorem: ThmId, others: &[Expr]) -> Result<Proof> {
        let variables = self.theorems[theorem.0 as usize].declared.iter();
        let args: Args =
            variables.map(|x| self.arena.variable(x)).chain(others.iter().copied()).collect();
        self.apply(theorem, &args, &[])
    }

    /// A proof of `goal`, which is equal by definition to what `proof` proves.
    pub fn convert(&mut self, proof: Proof, goal: Expr) -> Result<Proof> {
        if self.claim(proof) == goal {
            return Ok(proof);
        }
        let conversion = self.conversion(goal, self.claim(proof))?;
        Ok(self.step(Step::Convert(proof, conversion), goal))
    }

    pub fn check_size(&self) -> Result<()> {
        if self.arena.len() > HOPELESS { Err(Cause::Size.into()) } else { Ok(()) }
    }

    fn step(&mut self, step: Step, claim: Expr) -> Proof {
        self.arena.proofs.steps.push((step, claim));
        Proof(self.arena.proofs.steps.len() - 1)
    }

    fn conversion(&mut self, a: Expr, b: Expr) -> Result<Conversion> {
        if let Some(&known) = self.arena.proofs.conversions.get(&(a, b)) {
            return Ok(known);
        }
        self.check_size()?;
        let reason = deep(|| self.reason(a, b))?;
        let Proofs { reasons, conversions, .. } = &mut self.arena.proofs;
        conversions.insert((a, b), Conversion(reasons.len()));
        reasons.push(reason);
        Ok(Conversion(reasons.len() - 1))
    }

    /// The later definition is unfolded first, since it may be made from the earlier.
    fn reason(&mut self, a: Expr, b: Expr) -> Result<Reason> {
        if a == b {
            Ok(Reason::Same)
        } else if self.arena.head(a) == self.arena.head(b) {
            let (left, right) = (Args::from(self.arena.args(a)), Args::from(self.arena.args(b)));
            let parts = left.into_iter().zip(right).map(|(a, b)| self.conversion(a, b));
            Ok(Reason::Parts(parts.collect::<Result<_>>()?))
        } else if self.definition(a) < self.definition(b) {
            Ok(Reason::Reverse(self.conversion(b, a)?))
        } else {
            let body =
                self.unfold(a).ok_or(Cause::Fault("two expressions that should agree differ"))?;
            Ok(Reason::Unfold(body, self.conversion(body, b)?))
        }
    }
}
