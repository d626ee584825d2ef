//! Witnesses for `Ex k A`, by solving the equations and inequalities in A that are linear in k.

use hf_core::pseudo::Atom;
use hf_core::syntax::{Binder, Body};
use hf_core::{Fm, PseudoTm, Result};

use super::Reason;
use super::advice::Adviser;
use super::numbers::Comparison;
use super::polynomial::{Monomial, Polynomial};
use crate::arithmetic::{Div, Monus};

/// The most parts of a formula that are looked at.
const MAX_VISITS: usize = 64;

impl Adviser<'_> {
    pub(super) fn witnesses(&mut self) -> Result<()> {
        if !self.state.has_operations {
            return Ok(());
        }
        for &denial in &self.situation.denials {
            let Some(body) = denial.as_ex() else { continue };
            for witness in self.solutions(body)? {
                if let Ok(instance) = body.at_pseudo(witness) {
                    self.guess(|this| {
                        this.offer(instance.imp(denial), Reason::Witness(witness));
                        Ok(())
                    })?;
                }
            }
        }
        Ok(())
    }

    /// The solutions of the equations, or if there are none, the values at which an inequality
    /// turns.
    fn solutions(&mut self, body: Body) -> Result<Vec<PseudoTm>> {
        let (unknowns, atoms) = atoms(body);
        let mut leaves = Vec::new();
        for unknown in &unknowns {
            self.numbers.suppose(unknown.name().into());
            let leaf = self.polynomial(unknown.name().into())?;
            leaves.extend(leaf.terms().map(|(monomial, _)| monomial.clone()));
        }
        let (mut exact, mut near) = (Vec::new(), Vec::new());
        for atom in atoms {
            let comparison = self.numbers.comparison(&atom)?;
            let Some(Comparison::Equal(t, u) | Comparison::Less(t, u) | Comparison::AtMost(t, u)) =
                comparison
            else {
                continue;
            };
            let difference = self.polynomial(t)?.plus(-1, &self.polynomial(u)?);
            let Some(solution) =
                difference.map(|p| self.solution(&p, &leaves)).transpose()?.flatten()
            else {
                continue;
            };
            // A leaf may have an unknown inside it.
            if unknowns.iter().all(|unknown| !hf_core::Nominal::mentions(&solution, unknown.name()))
            {
                match comparison {
                    Some(Comparison::Equal(..)) => exact.push(solution),
                    _ => near.extend([solution, solution.eats(solution)]),
                }
            }
        }
        Ok(if exact.is_empty() { near } else { exact })
    }

    /// The first unknown at which `polynomial` is zero, rounded down, if the others are zero.
    fn solution(&self, polynomial: &Polynomial, unknowns: &[Monomial]) -> Result<Option<PseudoTm>> {
        let is_known = |m: &Monomial| unknowns.iter().all(|unknown| m.over(unknown).is_none());
        let slope = polynomial.filter_map(|m, c| Some((m.over(&unknowns[0])?, c)));
        let sign = slope.terms().next().map_or(0, |(_, c)| c.signum());
        let slope = slope.filter_map(|m, c| Some((m.clone(), sign * c)));
        let rest = polynomial.filter_map(|m, c| is_known(m).then(|| (m.clone(), -sign * c)));
        if sign == 0 || !slope.is_natural() || !slope.terms().all(|(m, _)| is_known(m)) {
            return Ok(None);
        }
        let term = |p: &Polynomial| self.numbers.term(p, &self.state.leaves);
        let difference = |p: &Polynomial| match p.sides() {
            _ if p.is_natural() => term(p),
            [negative, positive] => Monus.function()?.apply(&[term(&positive)?, term(&negative)?]),
        };
        let rewritten = self.system.rewritten(&rest).zip(self.system.rewritten(&slope));
        match quotient(&rest, &slope)
            .or_else(|| rewritten.and_then(|(rest, slope)| quotient(&rest, &slope)))
        {
            Some(exact) => difference(&exact).map(Some),
            None => Div.function()?.apply(&[difference(&rest)?, term(&slope)?]).map(Some),
        }
    }
}

/// The quotient, if long division leaves nothing.
fn quotient(dividend: &Polynomial, divisor: &Polynomial) -> Option<Polynomial> {
    let (leading, d) = divisor.terms().next_back()?;
    let (mut rest, mut quotient) = (dividend.clone(), Polynomial::default());
    loop {
        let Some((monomial, c)) = rest.terms().next_back() else { return Some(quotient) };
        let term = Polynomial::term((c % d == 0).then_some(c / d)?, monomial.over(leading)?);
        (rest, quotient) = (rest.plus(-1, &term.times(divisor)?)?, quotient.plus(1, &term)?);
    }
}

/// Names for the variable and for those of the inner `Ex`s, and the literals that would help to
/// make the body true.
fn atoms(body: Body) -> (Vec<Binder>, Vec<(Atom, bool)>) {
    let mut unknowns = vec![Binder::fresh()];
    let (mut pending, mut atoms): (Vec<(Fm, bool)>, _) =
        (vec![(body.at(unknowns[0].name()), true)], Vec::new());
    for _ in 0..MAX_VISITS {
        let Some((a, holds)) = pending.pop() else { break };
        if let Some(atom) = a.as_atom() {
            atoms.push((atom, holds));
        } else if let Some((b, c)) = a.as_or() {
            pending.extend([(c, holds), (b, holds)]);
        } else if let Some(inner) = a.as_ex().filter(|_| holds) {
            unknowns.push(Binder::fresh());
            pending.push((inner.at(unknowns[unknowns.len() - 1].name()), true));
        } else {
            pending.extend(a.as_neg().map(|b| (b, !holds)));
        }
    }
    (unknowns, atoms)
}
