//! What the equations of a branch say of exponents, and of the arguments that functions recur on.
//!
//! The laws of `^` and the equations of a function go by the form of an argument. So where the
//! branch makes one equal to something with a more telling form, such as `SUCC a`, that term is
//! brought in. None of this is a guess: each equation that is offered follows from the branch.

use hf_core::{Fm, Function, PseudoTm, Result};

use super::advice::{Adviser, is_recursive};
use super::numbers::{Comparison, Form};
use super::polynomial::Polynomial;
use crate::arithmetic::{Exp, Exp_eq_Zero};
use crate::functions::citing::is_arithmetical;

/// The most arguments on a branch that are looked at.
const MAX_ARGUMENTS: usize = 8;

/// The most branches in one search that are looked at. Each new term has equations of its own.
const MAX_EQUATINGS: usize = 16;

/// The largest constant by which an argument is found to exceed another, or zero.
const MAX_GAP: i128 = 16;

/// Where an argument stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// It is the exponent of this base.
    Exponent(PseudoTm),
    Argument(Function, usize),
}

/// Whether `a` has a power, or applies a function that recurs.
pub fn may_help(a: Fm) -> Result<bool> {
    let power = Exp.function()?;
    Ok(a.functions().into_iter().any(|f| f == power || recurs_unseen(f)))
}

/// Whether `arith` knows the function only by equations that look at the form of an argument.
fn recurs_unseen(function: Function) -> bool {
    is_recursive(function) && !is_arithmetical(function)
}

impl Adviser<'_> {
    pub(super) fn equated(&mut self) -> Result<()> {
        if !self.state.has_operations || self.state.equatings == MAX_EQUATINGS {
            return Ok(());
        }
        self.state.equatings += 1;
        let arguments = self.telling_arguments()?;
        for &(place, t) in &arguments {
            let own = self.polynomial(t)?;
            let solved = self.system.rewritten(&own).filter(|p| *p != own && p.is_natural());
            let alike = arguments.iter().filter(|&&(other, u)| other == place && u != t);
            let mut targets = Vec::from_iter(solved);
            targets.extend(self.shifted(&own, &Polynomial::default()));
            for &(_, u) in alike {
                let other = self.polynomial(u)?;
                targets.extend(self.shifted(&own, &other));
            }
            for target in targets {
                let form = self.numbers.term(&target, &self.state.leaves)?;
                self.equate(place, t, form)?;
            }
            if let Place::Exponent(base) = place {
                self.equal_bases(base, t)?;
            }
        }
        self.equal_sums(&arguments)
    }

    /// The exponents and the arguments of recursive functions, but for those that are constant.
    fn telling_arguments(&mut self) -> Result<Vec<(Place, PseudoTm)>> {
        let (power, mut found) = (Exp.function()?, Vec::new());
        for (function, args) in self.numbers.terms.iter().filter_map(|t| t.as_call()) {
            if function == power && self.numbers.is_number(args[0])? {
                found.push((Place::Exponent(args[0]), args[1]));
            } else if recurs_unseen(function) {
                found.extend((0..).map(|n| Place::Argument(function, n)).zip(args));
            }
        }
        let mut telling = Vec::new();
        for argument @ (_, t) in found {
            if telling.len() < MAX_ARGUMENTS
                && !telling.contains(&argument)
                && self.numbers.is_number(t)?
                && self.polynomial(t)?.degree() > 0
            {
                telling.push(argument);
            }
        }
        Ok(telling)
    }

    /// `other` plus a constant, if the branch makes `own` equal to that, and its form does not.
    fn shifted(&self, own: &Polynomial, other: &Polynomial) -> Option<Polynomial> {
        let difference = own.plus(-1, other).filter(|p| p.degree() > 0)?;
        let gap = self.system.value(&difference).filter(|gap| (0..=MAX_GAP).contains(gap))?;
        let target = other.plus(gap as i64, &Polynomial::number(1))?;
        self.system.makes_zero(&own.plus(-1, &target)?).then_some(target)
    }

    /// `t` and `u` are equal, and `u` is to be seen in this place too.
    fn equate(&mut self, place: Place, t: PseudoTm, u: PseudoTm) -> Result<()> {
        self.compare(t, u)?;
        match place {
            Place::Exponent(base) => self.mention_power(base, u),
            Place::Argument(..) => Ok(()),
        }
    }

    /// Any law of the power brings it on to the branch, where it is taken apart.
    fn mention_power(&mut self, base: PseudoTm, exponent: PseudoTm) -> Result<()> {
        self.instance(&Exp_eq_Zero, "x n", &[base, exponent])
    }

    /// Brings in the same power of each product or power that the equations make `base`.
    fn equal_bases(&mut self, base: PseudoTm, exponent: PseudoTm) -> Result<()> {
        let (power, own) = (Exp.function()?, self.polynomial(base)?);
        let Some(solved) = self.system.rewritten(&own) else { return Ok(()) };
        for &t in &self.numbers.clone().terms {
            let is_power = t.as_call().is_some_and(|(function, _)| function == power);
            if self.numbers.is_number(t)?
                && (is_power
                    || matches!(self.numbers.form(t)?, Form::Product(..) | Form::Numeral(_)))
                && let other = self.polynomial(t)?
                && other != own
                && self.system.rewritten(&other).as_ref() == Some(&solved)
            {
                self.compare(base, t)?;
                self.mention_power(t, exponent)?;
            }
        }
        Ok(())
    }

    /// An equation between sums of the exponents of one base gives two powers of it that are equal.
    fn equal_sums(&mut self, arguments: &[(Place, PseudoTm)]) -> Result<()> {
        for literal in &self.situation.literals {
            let Some(Comparison::Equal(t, u)) = self.numbers.comparison(literal)? else { continue };
            let (p, q) = (self.polynomial(t)?, self.polynomial(u)?);
            let Some(difference) = p.plus(-1, &q).filter(|p| p.degree() == 1) else { continue };
            let leaves = difference.variable_terms().map(|(m, _)| self.state.leaves.terms[m.0[0]]);
            let leaves = Vec::from_iter(leaves);
            let [left, right] =
                difference.sides().map(|side| self.numbers.term(&side, &self.state.leaves));
            let (left, right) = (left?, right?);
            for &(place, first) in arguments {
                if let Place::Exponent(base) = place
                    && first == leaves[0]
                    && leaves.iter().all(|&leaf| arguments.contains(&(place, leaf)))
                {
                    self.mention_power(base, left)?;
                    self.equate(place, left, right)?;
                }
            }
        }
        Ok(())
    }
}
