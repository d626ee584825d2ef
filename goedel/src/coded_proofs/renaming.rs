//! The formulas of a derivation as they appear in its coded proof: unfolded, and with small names.

use std::collections::BTreeSet;

use hf_core::support::deep;
use hf_core::syntax::DbFm;
use hf_core::{Fm, Name, Nominal, Result, Tm};
use rustc_hash::FxHashMap;

use super::hilbert::{not, or};

/// The single axioms are about the first five names.
const AXIOM_NAMES: u64 = 5;

/// An injective renaming, chosen as names are met. Renaming keeps every step of a derivation valid.
pub struct Renaming {
    fixed: BTreeSet<Name>,
    next: u64,
    names: FxHashMap<Name, Name>,
    spares: Vec<Name>,
    formulas: FxHashMap<Fm, DbFm>,
}

impl Renaming {
    /// A renaming that leaves `conclusion` alone, if that has a code.
    pub fn fixing(conclusion: Fm) -> Result<Self> {
        let mut fixed = conclusion.unfold_all().support();
        fixed.last().map(|&greatest| Tm::var(greatest).quot()).transpose()?;
        fixed.extend((0..AXIOM_NAMES).map(Name::nth));
        let names = fixed.iter().map(|&x| (x, x)).collect();
        Ok(Self { fixed, next: 0, names, spares: Vec::new(), formulas: FxHashMap::default() })
    }

    pub fn name(&mut self, x: Name) -> Name {
        if let Some(&known) = self.names.get(&x) {
            return known;
        }
        let new = self.unused();
        self.names.insert(x, new);
        new
    }

    /// The nth of some names that nothing is renamed to.
    pub fn spare(&mut self, n: usize) -> Name {
        while self.spares.len() <= n {
            let new = self.unused();
            self.spares.push(new);
        }
        self.spares[n]
    }

    pub fn term(&mut self, t: Tm) -> Tm {
        t.subst_all(&self.map(&t))
    }

    pub fn formula(&mut self, a: Fm) -> DbFm {
        if let Some(&known) = self.formulas.get(&a) {
            return known;
        }
        // Most lines are new combinations of old formulas, which need not be walked again.
        let renamed = deep(|| match (a.as_or(), a.as_neg()) {
            (Some((b, c)), _) => or(self.formula(b), self.formula(c)),
            (_, Some(b)) => not(self.formula(b)),
            _ => DbFm::translate(&[], a.subst_all(&self.map(&a))),
        });
        self.formulas.insert(a, renamed);
        renamed
    }

    fn map(&mut self, value: &impl Nominal) -> Vec<(Name, Tm)> {
        value.support().into_iter().map(|x| (x, self.name(x).into())).collect()
    }

    fn unused(&mut self) -> Name {
        loop {
            let candidate = Name::nth(self.next);
            self.next += 1;
            if !self.fixed.contains(&candidate) {
                return candidate;
            }
        }
    }
}
