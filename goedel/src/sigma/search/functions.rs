//! The values of pseudo-functions, by their definitions.

use hf_core::model::{Set, Truth, Value};
use hf_core::notation::limits::MAX_NUMERAL;
use hf_core::pseudo::{Atom, Comprehension, Notation, Relation};
use hf_core::support::deep;
use hf_core::{Fm, Function, Matcher, Name, Nominal, PseudoTm, Tm};

use super::Search;
use super::solve::Solver;
use crate::functions::{Defined, Outcome};
use crate::sigma::direct::compute;
use crate::sigma::error::Attempt;
use crate::sigma::values::members;

/// The pseudo-terms that a sentence has on the outside: in its one atom, or in the bound of its
/// quantifier.
pub struct Redex {
    atom: Atom,
    /// The variable and the rest, if the sentence is `Ex x (Neg (atom IMP rest))`.
    quantifier: Option<(Name, Fm)>,
}

impl Redex {
    pub fn of(a: Fm) -> Option<Self> {
        let body = a.as_ex()?;
        if let Some(atom) = a.as_atom() {
            return Some(Self { atom, quantifier: None });
        }
        let x = Name::fresh_for(&a);
        let (guard, rest) = body.at(x).as_neg()?.as_imp()?;
        let atom = guard.as_ex().and_then(|_| guard.as_atom())?;
        let is_bound =
            atom.relation == Relation::Mem && atom.args[0] == x.into() && !atom.args[1].mentions(x);
        is_bound.then_some(Self { atom, quantifier: Some((x, rest)) })
    }

    /// The sentence with a real term for each, if `real` gives one.
    pub fn with(
        self,
        mut real: impl FnMut(PseudoTm) -> Attempt<Option<Tm>>,
    ) -> Attempt<Option<Fm>> {
        let args = self.atom.args.iter().map(|&t| Ok(real(t)?.map(PseudoTm::from)));
        let Some(args) = args.collect::<Attempt<Option<_>>>()? else { return Ok(None) };
        let atom = Atom { args, ..self.atom }.formula()?;
        Ok(Some(self.quantifier.map_or(atom, |(x, rest)| Fm::ex(x, atom.imp(rest).negated()))))
    }
}

impl Search {
    /// `t`, with the canonical term for the value of each application, if this pass finds them.
    pub fn computed(&mut self, t: PseudoTm) -> Attempt<Option<Tm>> {
        if let Some(real) = t.to_tm() {
            return Ok(Some(real));
        }
        let parts = t.parts().into_iter().map(|part| deep(|| self.computed(part)));
        let Some(parts) = parts.collect::<Attempt<Option<Vec<_>>>>()? else { return Ok(None) };
        let Some((function, _)) = t.as_call() else {
            let mut parts = parts.into_iter();
            return Ok(t.try_map(|part| Ok(parts.next().map_or(part, PseudoTm::from)))?.to_tm());
        };
        let args = self.values.all(&parts);
        Ok(self.value(function, &args)?.map(|value| self.values.term(value)))
    }

    /// The value of `function`, if this pass finds it.
    pub fn value(&mut self, function: Function, args: &[Set]) -> Attempt<Option<Set>> {
        self.step()?;
        let key = (function, args.to_vec());
        if let Some(&known) = self.calls.get(&key) {
            return Ok(Some(known));
        }
        let Some(defined) = Defined::of(function) else { return Ok(None) };
        let value = match compute(function, &Vec::from_iter(args.iter().copied().map(Value::from)))
        {
            Some(computed) => {
                let set = computed.ok().and_then(|value| value.to_set());
                let set = set.filter(|set| set.len() <= MAX_NUMERAL);
                let set = set.ok_or_else(|| too_large(function))?;
                self.budget.spend(if set.as_ordinal().is_some() { 0 } else { set.len() })?;
                Some(set)
            }
            None => deep(|| self.by_definition(function, defined, args))?,
        };
        self.calls.extend(value.map(|value| (key, value)));
        Ok(value)
    }

    fn by_definition(
        &mut self,
        function: Function,
        defined: &Defined,
        args: &[Set],
    ) -> Attempt<Option<Set>> {
        let args = Vec::from_iter(args.iter().map(|&arg| self.values.term(arg)));
        if let Notation::Set(shape) = function.package().notation() {
            let (pseudo, mut set) = (Vec::from_iter(args.iter().map(|&t| t.into())), Vec::new());
            for member in members(args[0]) {
                let found = match shape.kind() {
                    Comprehension::Image => {
                        self.computed(shape.value(&pseudo, member.into())?)?.map(Some)
                    }
                    Comprehension::Separation => {
                        match self.truth(shape.property(&pseudo, member.into())?)? {
                            Truth::Unknown => None,
                            truth => Some((truth == Truth::True).then_some(member)),
                        }
                    }
                };
                let Some(found) = found else { return Ok(None) };
                set.extend(found.map(|t| self.values.of(t)));
            }
            return Ok(Some(set.into_iter().collect()));
        }
        for case in defined.cases()? {
            let mut matcher = Matcher::default();
            if !case.patterns.iter().zip(&args).all(|(&pattern, &arg)| matcher.term(pattern, arg)) {
                continue;
            }
            let conditions = case.conditions.iter().map(|a| a.subst_all(matcher.map()));
            match !self.any(conditions, |search, a| Ok(!search.truth(a)?))? {
                Truth::True => {
                    return self.outcome(case.outcome, defined.signature.z, matcher.map());
                }
                Truth::Unknown => return Ok(None),
                Truth::False => {}
            }
        }
        Ok(None)
    }

    fn outcome(&mut self, outcome: Outcome, z: Name, map: &[(Name, Tm)]) -> Attempt<Option<Set>> {
        match outcome {
            Outcome::Value(t) => {
                let t =
                    t.subst_all(&Vec::from_iter(map.iter().map(|&(x, value)| (x, value.into()))));
                Ok(self.computed(t)?.map(|t| self.values.of(t)))
            }
            Outcome::Such(a) => {
                let (a, mut solution) =
                    (a.subst_all(&[map, &[(z, Name::nth(0).into())]].concat()), None);
                let accept = &mut |search: &mut Search, map: &[(Name, Tm)]| {
                    solution = Some(search.values.of(map[0].1));
                    true
                };
                Solver::new(self, 1, accept).conjunction(vec![a], Vec::new())?;
                Ok(solution)
            }
        }
    }
}

fn too_large(function: Function) -> hf_core::Error {
    hf_core::Error::Refused(format!(
        "a value of `{function}` is too large to compute: the limit is {MAX_NUMERAL} members"
    ))
}
