//! The laws of `^`, as they apply to the powers on a branch.
//!
//! An exponent is put in its canonical form, and then taken apart, and so is a base that is a
//! product. So two powers that are equal by the laws of exponents become one polynomial.

use hf_core::{PseudoTm, Result, Tm};

use super::advice::Adviser;
use super::numbers::Form;
use crate::arithmetic::*;

/// The most powers on a branch that are taken apart, and that are compared in pairs.
const MAX_POWERS: usize = 200;
const MAX_COMPARED: usize = 8;

/// The largest value that an exponent is compared with.
const MAX_EXPONENT: u32 = 10;

impl Adviser<'_> {
    pub(super) fn powers(&mut self) -> Result<()> {
        let (power, mut simplest) = (Exp.function()?, Vec::new());
        let calls = self.numbers.terms.iter().filter_map(|t| t.as_call());
        let powers =
            Vec::from_iter(calls.filter(|(function, _)| *function == power).take(MAX_POWERS));
        for (_, args) in powers {
            if self.numbers.are_numbers(&args)? && !self.take_apart(args[0], args[1])? {
                simplest.push((args[0], args[1]));
            }
        }
        simplest.truncate(MAX_COMPARED);
        for &(x, m) in &simplest {
            self.instance(&Exp_eq_Zero, "x n", &[x, m])?;
            for &(y, n) in simplest.iter().filter(|&&other| other != (x, m)) {
                if x == y {
                    self.instance(&Exp_mono, "x m n", &[x, m, n])?;
                } else if m == n {
                    self.instance(&Exp_mono_base, "x y n", &[x, y, n])?;
                }
            }
            // These are there for the exponent or the base to be found equal to theirs.
            self.instance(&Exp_Zero, "x", &[x])?;
            self.instance(&one_Exp, "n", &[m])?;
        }
        Ok(())
    }

    /// The exponent of a power that the model gets wrong is compared with its value.
    pub(super) fn exponents(&mut self) -> Result<()> {
        if !self.state.has_operations {
            return Ok(());
        }
        let power = Exp.function()?;
        for &t in &self.numbers.clone().terms {
            let Some((_, args)) = t.as_call().filter(|(function, _)| *function == power) else {
                continue;
            };
            if !self.numbers.are_numbers(&args)? || args[1].as_var().is_none() {
                continue;
            }
            let (base, exponent) = (self.value(args[0])?, self.value(args[1])?);
            let Some(n) = exponent
                .and_then(|n| u32::try_from(n).ok())
                .filter(|n| (1..=MAX_EXPONENT).contains(n))
            else {
                continue;
            };
            if base.and_then(|base| base.checked_pow(n)) != self.value(t)? {
                let [below, numeral] = [n - 1, n].map(|n| Tm::ordinal(n as usize).into());
                self.guess(|this| {
                    this.compare(args[1], numeral)?;
                    this.instance(&Exp_SUCC, "x y", &[args[0], below])
                })?;
            }
        }
        Ok(())
    }

    /// Offers a law for `base ^ exponent`, and says if there is one.
    fn take_apart(&mut self, base: PseudoTm, exponent: PseudoTm) -> Result<bool> {
        let polynomial = self.polynomial(exponent)?;
        let canonical = self.numbers.term(&polynomial, &self.state.leaves)?;
        self.identity(exponent, canonical)?;
        let inner = base
            .as_call()
            .filter(|(function, _)| Exp.function().is_ok_and(|power| power == *function));
        match (self.numbers.form(base)?, self.numbers.form(canonical)?) {
            (_, Form::Numeral(0)) => self.instance(&Exp_Zero, "x", &[base])?,
            (Form::Numeral(1), _) => self.instance(&one_Exp, "n", &[exponent])?,
            (_, Form::Numeral(n)) => {
                self.instance(&Exp_SUCC, "x y", &[base, Tm::ordinal(n - 1).into()])?
            }
            (_, Form::Successor(n)) => self.instance(&Exp_SUCC, "x y", &[base, n])?,
            (_, Form::Sum(m, n)) => self.instance(&Exp_Add, "x m n", &[base, m, n])?,
            _ if let Some((_, args)) = inner => {
                self.instance(&Exp_Mul, "x m n", &[args[0], args[1], exponent])?
            }
            (Form::Product(x, y), _) => self.instance(&Mul_Exp, "x y n", &[x, y, exponent])?,
            (Form::Numeral(k), _) if let Some(d) = (2..=k.isqrt()).find(|d| k % d == 0) => {
                let [x, y] = [d, k / d].map(|n| Tm::ordinal(n).into());
                self.identity(base, self.numbers.mul.apply(&[x, y])?)?;
                self.instance(&Mul_Exp, "x y n", &[x, y, exponent])?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
