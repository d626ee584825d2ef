//! When the value of a function is a number.
//!
//! A term is a number if it is `Zero`, a successor of one, a function that gives one from the
//! arguments that it needs to be numbers, or `⋃{u | y ∈ t}` for a number u. Recursive calls are
//! supposed to give numbers, and induction bears that out.

use std::collections::BTreeSet;

use hf_core::pseudo::Comprehension;
use hf_core::support::deep;
use hf_core::{Fm, Function, Lemma, Name, Nominal, PseudoTm, Result, Thm, Tm};

use super::algebra::{BigUnion, BigUnion_of_numbers};
use super::{Defined, Outcome, plain};
use crate::lists::{forall, instantiate, terms, undischarge};
use crate::sets::{Mem_induct, OrdP, OrdP_SUCC, OrdP_Zero, OrdP_induct};

/// The parameter that recursive calls bring down.
#[derive(Clone, Copy)]
pub enum Recursion {
    Ordinals(Name),
    Membership(Name),
}

/// The arguments of `F args…` that have to be numbers for its value to be one, if it ever is.
pub(crate) fn needed(function: Function, args: &[PseudoTm]) -> Result<Option<Vec<PseudoTm>>> {
    let Some(lemma) = function.number()? else { return Ok(None) };
    let argument = |premise: &Fm| {
        let place = function.params().iter().position(|&x| premise.mentions(x))?;
        Some(args[place])
    };
    Ok(lemma.premises().iter().map(argument).collect())
}

fn is_number(t: PseudoTm) -> Result<Fm> {
    try_fm!(OrdP t)
}

/// The terms that have to be numbers, and for a union of an image, its variable and its bound.
type Needs = (Vec<PseudoTm>, Option<(Name, PseudoTm)>);

/// Shows terms to be numbers, on the hypothesis that variables are.
struct Typing<'a> {
    function: &'a Defined,
    /// The parameters that are supposed to be numbers.
    supposed: Vec<Name>,
    /// The names that the variable of a set must avoid.
    names: BTreeSet<Name>,
}

impl Typing<'_> {
    /// What it takes for `t` to be a number, if its form can show that.
    fn premises(&mut self, t: PseudoTm) -> Result<Option<Needs>> {
        let Some((function, args)) = t.as_call() else {
            let parts =
                if t == Tm::ZERO.into() { Some(Vec::new()) } else { t.as_succ().map(|n| vec![n]) };
            return Ok(parts.map(|parts| (parts, None)));
        };
        if function == self.function.function() {
            let places = function.params().iter().zip(args);
            return Ok(Some((
                places.filter(|(x, _)| self.supposed.contains(x)).map(|(_, t)| t).collect(),
                None,
            )));
        }
        if let Some((shape, inner)) = args.first().and_then(|set| set.as_comprehension())
            && shape.kind() == Comprehension::Image
            && function == BigUnion.function()?
        {
            let y = Name::fresh_for(&self.names);
            self.names.insert(y);
            return Ok(Some((vec![shape.value(&inner, y.into())?], Some((y, inner[0])))));
        }
        Ok(needed(function, &args)?.map(|args| (args, None)))
    }

    /// Adds the variables that have to be numbers for `t` to be one. Says whether that is enough.
    fn gather(&mut self, t: PseudoTm, found: &mut BTreeSet<Name>) -> Result<bool> {
        if let Some(x) = t.as_var() {
            found.insert(x);
            return Ok(self.function.signature.params.contains(&x));
        }
        let Some((parts, _)) = self.premises(t)? else { return Ok(false) };
        parts
            .into_iter()
            .try_fold(true, |so_far, part| Ok(so_far && deep(|| self.gather(part, found))?))
    }

    /// `OrdP t`, where `own` gives `OrdP x… IMP OrdP (F x…)` at the arguments of a call.
    fn prove(&mut self, t: PseudoTm, own: &dyn Fn(&[PseudoTm]) -> Result<Thm>) -> Result<Thm> {
        let goal = is_number(t)?;
        let Some((parts, image)) = self.premises(t)? else { return Ok(Thm::assume(goal)) };
        let facts = parts.into_iter().map(|part| deep(|| self.prove(part, own)));
        let facts = facts.collect::<Result<Vec<_>>>()?;
        match (t.as_call(), image) {
            (Some((_, args)), Some((y, bound))) => {
                let each = facts[0].discharge(try_fm!(y IN bound)?).all_intro(y)?;
                let (set, image) = (args[0], Vec::from_iter(args[0].as_call().map(|(f, _)| f)));
                let th = proof!({{each.concl()}} |- goal by plain(image, BigUnion_of_numbers(x ::= set)))?;
                Ok(th.cut(&each)?)
            }
            (Some((function, args)), _) if function == self.function.function() => {
                Ok(own(&args)?.mp_all(&facts)?)
            }
            (Some((function, _)), _) if let Some(lemma) = function.number()? => {
                Ok(lemma.prove(goal, &Vec::from_iter(&facts))?)
            }
            _ if facts.is_empty() => OrdP_Zero.thm(),
            _ => OrdP_SUCC.prove(goal, &[&facts[0]]),
        }
    }
}

/// `{OrdP x, …} |- OrdP (F x…)`, if the definition shows it.
pub fn derive(function: &Defined) -> Result<Option<Lemma>> {
    let names = function.signature.names().into_iter().collect();
    let mut typing = Typing { function, supposed: Vec::new(), names };
    let recursion = function.scheme.recursion();
    loop {
        let mut found = BTreeSet::new();
        for case in function.cases()? {
            let says_so = |a: Fm| {
                Result::<_>::Ok(
                    Thm::tautology(a.imp(try_fm!(OrdP {function.signature.z})?)).is_ok(),
                )
            };
            match case.outcome {
                Outcome::Value(t) if typing.gather(t, &mut found)? => {}
                Outcome::Such(a) if says_so(a)? => {}
                _ => return Ok(None),
            }
        }
        let is_given = |x: &Name| matches!(recursion, Some(Recursion::Ordinals(n)) if n == *x);
        let params = function.signature.params.iter().copied();
        let supposed = Vec::from_iter(params.filter(|x| found.contains(x) && !is_given(x)));
        if std::mem::replace(&mut typing.supposed, supposed) == typing.supposed {
            break;
        }
    }
    // A member of a number is one too, but no definition has needed that.
    if matches!(recursion, Some(Recursion::Membership(x)) if typing.supposed.contains(&x)) {
        return Ok(None);
    }
    by_induction(&mut typing).map(Some)
}

fn by_induction(typing: &mut Typing<'_>) -> Result<Lemma> {
    let function = typing.function;
    let (params, recursion) = (&function.signature.params, function.scheme.recursion());
    let premises =
        typing.supposed.iter().map(|&x| is_number(x.into())).collect::<Result<Vec<_>>>()?;
    let claim =
        premises.iter().rfold(is_number(function.at(&terms(params))?)?, |rest, a| a.imp(rest));
    let subject = recursion.map(|(Recursion::Ordinals(x) | Recursion::Membership(x))| x);
    let others = Vec::from_iter(params.iter().copied().filter(|&x| Some(x) != subject));
    let motive = |t: Tm| subject.map_or(claim, |x| forall(&others, claim).subst(x, t));

    let own = |args: &[PseudoTm]| {
        let map = Vec::from_iter(params.iter().copied().zip(args.iter().copied()));
        let smaller = map.iter().find(|(x, _)| Some(*x) == subject).and_then(|(_, t)| t.to_tm());
        let smaller = smaller.unwrap_or(Tm::ZERO);
        let hypothesis = match recursion {
            Some(Recursion::Membership(x)) => {
                Thm::assume(fm!(All2 y x (motive y))).all2_elim(&Thm::assume(fm!(smaller IN x)))?
            }
            _ => Thm::assume(motive(smaller)),
        };
        let map = Vec::from_iter(map.into_iter().filter(|(x, _)| others.contains(x)));
        instantiate(&hypothesis, &terms(&others))?.subst_pseudo(&map)
    };

    // {conditions, the induction hypothesis} ⊢ claim, at the patterns of each case.
    let mut cases = Vec::new();
    for (case, equation) in function.cases()?.iter().zip(function.all_equations()?) {
        let mut proof = hf_core::proof::Proof::new(is_number(function.at(&case.patterns)?)?);
        proof.note(None, &undischarge(equation.implication(), case.conditions.len())?);
        if let Outcome::Value(t) = case.outcome {
            proof.note(None, &typing.prove(t, &own)?);
        }
        cases.push(proof.by(plain, &[])?.discharge_all(&premises));
    }
    let general = |th: &Thm| others.iter().try_rfold(th.clone(), |th, &x| th.all_intro(x));
    let mut facts = Vec::from_iter(
        cases.iter().zip(function.cases()?).map(|(th, case)| th.discharge_all(&case.conditions)),
    );
    match recursion {
        Some(Recursion::Ordinals(n)) => {
            let step = general(&cases[1])?.discharge_all(&[is_number(n.into())?, motive(n.into())]);
            let always = OrdP_induct(motive, n.into())?
                .cut(&general(&cases[0])?)?
                .cut(&step.all_intro(n)?)?;
            let of_number = instantiate(&always.undischarge()?, &terms(&others))?;
            facts.splice(..2, [of_number.discharge(is_number(n.into())?)]);
        }
        Some(Recursion::Membership(x)) => {
            let step = general(&cases[0])?.discharge(fm!(All2 y x (motive y))).all_intro(x)?;
            facts = vec![instantiate(&Mem_induct(motive, x.into())?.cut(&step)?, &terms(&others))?];
        }
        None => {}
    }
    let th = proof!(|- claim by taut(facts))?;
    Ok(Lemma::new(&premises, &undischarge(&th, premises.len())?))
}
