//! A function as it is written, and the theorems that come with it.

use hf_core::proof::{Sequent, Theorem};
use hf_core::pseudo::{Atom, Notation};
use hf_core::{Error, Fm, Function, Lemma, Name, PseudoTm, Result, Thm};

use super::calls::replaced;
pub use super::calls::stand_in;
use super::explicit::{ByFormula, ByTerm};
use super::membership::OnMembership;
use super::ordinals::OnOrdinals;
use super::{Builtin, Defined, Scheme, Signature};
use crate::lists::terms;

/// What comes after the parameters.
#[derive(Clone)]
pub enum Body {
    /// `= t;`
    Term(PseudoTm),
    /// Equations, in which this stands in for the function.
    Equations(Function, Vec<Equation>),
    /// `-> z { … }`
    Formula(Description),
}

/// `F patterns… = body`. The parser has checked that the equations make a definition.
#[derive(Clone)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Equation {
    pub patterns: Vec<PseudoTm>,
    pub body: PseudoTm,
}

/// `{conditions} |- formula`, and the user's proofs that just one `value` satisfies it.
#[derive(Clone)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Description {
    pub value: Name,
    pub conditions: Vec<Fm>,
    pub formula: Fm,
    pub exists: &'static Theorem,
    pub determined: &'static Theorem,
}

impl Equation {
    /// The variable in each pattern that has one.
    fn variables(&self) -> impl Iterator<Item = Option<Name>> {
        self.patterns.iter().map(|t| t.as_succ().unwrap_or(*t).as_var())
    }

    /// The body, with the parameters for its own variables.
    fn body_in(&self, params: &[Name]) -> PseudoTm {
        let renaming = self.variables().zip(params).filter_map(|(x, &p)| Some((x?, p.into())));
        self.body.subst_all(&Vec::from_iter(renaming))
    }

    /// The place of `SUCC n`.
    fn successor(&self) -> Option<usize> {
        self.patterns.iter().position(|t| t.as_succ().is_some())
    }
}

/// The function that `module` declares as `name params… body`.
pub fn define(name: &'static str, module: &str, params: &[Name], body: Body) -> Result<Function> {
    let value = if let Body::Formula(description) = &body { Some(description.value) } else { None };
    let (signature, builtin) = (Signature::new(name, params, value)?, Builtin::named(module, name));
    let operator = builtin.and_then(|builtin| builtin.operator);
    let (scheme, notation) =
        (scheme(&signature, &body)?, operator.map_or(Notation::Name, Notation::Operator));
    Defined::register(signature, scheme, notation, Some(body), builtin)
}

fn scheme(signature: &Signature, body: &Body) -> Result<Box<dyn Scheme>> {
    let params = &signature.params;
    Ok(match body {
        Body::Term(t) => Box::new(ByTerm::new(signature, *t)?),
        Body::Formula(description) => Box::new(ByFormula::new(description)),
        Body::Equations(own, equations) => match &equations[..] {
            [only] if only.body.functions().contains(own) => {
                Box::new(OnMembership::new(signature, *own, only.body_in(params))?)
            }
            [only] => Box::new(ByTerm::new(signature, only.body_in(params))?),
            [zero, next] | [next, zero] if let Some(place) = next.successor() => {
                let bodies = [zero, next].map(|equation| equation.body_in(params));
                Box::new(OnOrdinals::new(signature, *own, place, bodies)?)
            }
            _ => {
                return Err(Error::Refused(
                    "expected one equation, or one for each of `Zero` and `SUCC n`".into(),
                ));
            }
        },
    })
}

/// One of the theorems that `function!` declares.
#[derive(Clone, Copy)]
pub enum Claim {
    /// The nth that is written. The one after the last gives the value where they say nothing.
    Equation(usize),
    /// That something satisfies the formula, which the user proves.
    Exists,
    /// That no two things do, likewise.
    Determined,
    /// [`Function::total`].
    Total,
    /// [`Function::unique`].
    Unique,
}

fn defined(function: Function) -> Result<&'static Defined> {
    Defined::of(function).ok_or_else(|| Error::Refused(format!("`{function}` is not defined yet")))
}

/// The statement of the theorem. This runs no proof.
pub fn statement(function: Function, claim: Claim) -> Result<Sequent> {
    let defined @ Defined { signature: Signature { params, z, w, .. }, .. } = defined(function)?;
    let (holds, head) = (|value| defined.holds(&terms(params), value), defined.at(&terms(params))?);
    let (hyps, concl) = match (claim, &defined.written) {
        (Claim::Total, _) => (Vec::new(), Fm::ex(*z, holds(*z))),
        (Claim::Unique, _) => (vec![holds(*z), holds(*w)], fm!(w EQ z)),
        (Claim::Equation(n), Some(Body::Equations(own, all)))
            if let Some(equation) = all.get(n) =>
        {
            let smaller = equation.successor().and_then(|place| equation.patterns[place].as_succ());
            let is_number = smaller.map(|n| try_fm!(crate::sets::OrdP n)).transpose()?;
            let body = replaced(equation.body, *own, &|args| function.apply(args))?;
            (
                Vec::from_iter(is_number),
                Atom::equal(function.apply(&equation.patterns)?, body).formula()?,
            )
        }
        (Claim::Equation(n), _) => {
            let case = &defined.cases()?[n];
            (case.conditions.clone(), case.claim(*z)?.subst_pseudo(&[(*z, head)])?)
        }
        (_, Some(Body::Formula(Description { conditions, formula, .. }))) => {
            let other = formula.subst(*z, *w);
            let at_most_one = fm!(All {z} (All {w} (formula IMP other IMP w EQ z)));
            (
                conditions.clone(),
                if let Claim::Exists = claim { Fm::ex(*z, *formula) } else { at_most_one },
            )
        }
        _ => return Err(Error::Refused(format!("`{function}` is not defined by a formula"))),
    };
    Ok(Sequent { hyps, concl })
}

/// The statements of all its equations.
#[cfg(feature = "cli")]
pub(crate) fn equations(function: Function) -> Result<Vec<Sequent>> {
    (0..defined(function)?.cases()?.len())
        .map(|n| statement(function, Claim::Equation(n)))
        .collect()
}

/// The theorem, unless it is one that the user proves.
pub fn prove(function: Function, claim: Claim) -> Result<Thm> {
    let (Sequent { hyps, concl }, defined) = (statement(function, claim)?, defined(function)?);
    let lemma: &Lemma = match (claim, &defined.written) {
        (Claim::Equation(n), Some(Body::Equations(_, all))) if let [_, _] = all[..] => {
            &defined.all_equations()?[all.get(n).map_or(n, |e| e.successor().is_some().into())]
        }
        (Claim::Equation(n), _) => &defined.all_equations()?[n],
        (Claim::Total, _) => function.total()?,
        _ => function.unique()?,
    };
    let assumed = Vec::from_iter(hyps.into_iter().map(Thm::assume));
    Ok(lemma.prove(concl, &Vec::from_iter(&assumed))?)
}
