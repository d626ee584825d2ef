//! Deciding GL, and deriving its theorems.

use goedel::modal::{Box_L, Decision, Modal, Prover};
use goedel::prelude::*;

use crate::{Outcome, report, timed};

/// The seconds that it takes to decide `a` and to derive it, and whether it is valid.
fn settle(a: Modal) -> Result<(bool, f64)> {
    timed(|| match Prover::new().decide(a)? {
        Decision::Valid(proof) => proof.derive().map(|_| true),
        Decision::Invalid(_) => Ok(false),
    })
}

/// The same formulas on every run.
struct Generator(u64);

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as usize % bound
    }

    fn formula(&mut self, symbols: usize, depth: usize) -> Modal {
        let kind = self.below(8);
        match (symbols, kind) {
            (0 | 1, _) => Modal::atom(Name::nth(kind as u64 % 3)),
            (_, 0 | 1) if depth > 0 => self.formula(symbols - 1, depth - 1).boxed(),
            (_, 2) if depth > 0 => self.formula(symbols - 1, depth - 1).possibly(),
            (2, _) | (_, 3) => self.formula(symbols - 1, depth).negated(),
            _ => {
                let left = 1 + self.below(symbols - 2);
                let connective = [Modal::and, Modal::or, Modal::imp, Modal::iff][kind % 4];
                connective(self.formula(left, depth), self.formula(symbols - 1 - left, depth))
            }
        }
    }
}

pub fn gl() -> Outcome {
    let (th, seconds) = timed(|| Box_L.thm())?;
    report("the shared lemmas", seconds, format!("{} kernel steps", th.lines().count()));
    let textbook = modal!([](p <-> ~[]p) & ~[][]false -> ~[]p & ~[]~p);
    report("the Gödel sentence is undecided", settle(textbook)?.1, "");

    let (mut generator, mut times) = (Generator(1976), [Vec::new(), Vec::new()]);
    for _ in 0..20_000 {
        let (is_valid, seconds) = settle(generator.formula(60, 4))?;
        times[usize::from(is_valid)].push(seconds);
    }
    for (verdict, times) in ["invalid", "valid"].into_iter().zip(times) {
        let slowest = times.iter().copied().fold(0.0, f64::max);
        report(
            &format!("60 symbols, {verdict}"),
            slowest,
            format!("the slowest of {}", times.len()),
        );
    }

    for depth in [10, 100, 400] {
        let under = |a| (0..depth).fold(a, |a: Modal, _| a.boxed());
        report(
            &format!("{depth} boxes deep"),
            settle(under(modal!(p & q)).imp(under(modal!(p))))?.1,
            "",
        );
    }
    Ok(())
}
