//! Derived rules of the calculus. `A IMP B` is always `Neg A OR B` here.
//!
//! The propositional ones go by way of Shoenfield's rules, in *Mathematical Logic*, section 2.6.

use super::{Converter, Need};
use crate::error::Result;
use crate::machine::{Expr, Proof, Variables};

impl Converter {
    /// Applies a derived rule. `derive` proves it for any formulas, the first time.
    fn rule<const N: usize>(
        &mut self,
        name: &'static str,
        (formulas, premises): ([Expr; N], &[Proof]),
        derive: impl FnOnce(&mut Self, [Expr; N]) -> Result<Proof>,
    ) -> Result<Proof> {
        let rule = self.lemma(Need::Rule(name), |this| {
            let general = formulas
                .map(|_| this.machine.arena.argument(this.symbols.formula, Variables::default()));
            derive(this, general)
        })?;
        self.machine.apply(rule, &formulas, premises)
    }

    fn assume_or(&mut self, a: Expr, b: Expr) -> Proof {
        let either = self.or(a, b);
        self.machine.assume(either)
    }

    /// A and B, of `A IMP B`.
    pub(super) fn sides(&self, implication: Expr) -> Result<[Expr; 2]> {
        let [denial, b] = self.parts(implication)?;
        let [a] = self.parts(denial)?;
        Ok([a, b])
    }

    pub(super) fn ident(&mut self, a: Expr) -> Result<Proof> {
        self.axiom("Ident", &[a], &[])
    }

    pub(super) fn mp(&mut self, major: Proof, minor: Proof) -> Result<Proof> {
        self.axiom("MP", &self.sides(self.machine.claim(major))?, &[major, minor])
    }

    /// From `C OR A` and `Neg C OR B`, `A OR B`.
    fn resolve(&mut self, with: Proof, without: Proof) -> Result<Proof> {
        let ([c, a], [_, b]) = (self.claimed(with)?, self.claimed(without)?);
        let axiom = self.axiom("DisjConj", &[a, b, c], &[])?;
        let rest = self.mp(axiom, with)?;
        self.mp(rest, without)
    }

    /// From `A OR B`, `B OR A`.
    pub(super) fn commute(&mut self, either: Proof) -> Result<Proof> {
        self.rule("commute", (self.claimed(either)?, &[either]), |this, [a, b]| {
            let (either, ident) = (this.assume_or(a, b), this.ident(a)?);
            this.resolve(either, ident)
        })
    }

    /// From A, `G OR A`.
    pub(super) fn weaken(&mut self, g: Expr, proof: Proof) -> Result<Proof> {
        self.rule("weaken", ([g, self.machine.claim(proof)], &[proof]), |this, [g, a]| {
            let (given, axiom) = (this.machine.assume(a), this.axiom("DisjI1", &[a, g], &[])?);
            let either = this.mp(axiom, given)?;
            this.commute(either)
        })
    }

    /// From `A OR (B OR C)`, `(A OR B) OR C`.
    fn associate(&mut self, proof: Proof) -> Result<Proof> {
        let [a, rest] = self.claimed(proof)?;
        let [b, c] = self.parts(rest)?;
        let axiom = self.axiom("DisjAssoc", &[a, b, c], &[])?;
        self.mp(axiom, proof)
    }

    /// From `A OR (B OR C)`, `C OR (A OR B)`. Three turns give the formula back.
    pub(super) fn turn(&mut self, proof: Proof, times: usize) -> Result<Proof> {
        (0..times).try_fold(proof, |proof, _| {
            let [a, rest] = self.claimed(proof)?;
            let [b, c] = self.parts(rest)?;
            self.rule("turn", ([a, b, c], &[proof]), |this, [a, b, c]| {
                let rest = this.or(b, c);
                let given = this.assume_or(a, rest);
                let grouped = this.associate(given)?;
                this.commute(grouped)
            })
        })
    }

    /// From `(A OR B) OR C`, `A OR (B OR C)`.
    pub(super) fn regroup(&mut self, proof: Proof) -> Result<Proof> {
        let [first, c] = self.claimed(proof)?;
        let [a, b] = self.parts(first)?;
        self.rule("regroup", ([a, b, c], &[proof]), |this, [a, b, c]| {
            let first = this.or(a, b);
            let given = this.assume_or(first, c);
            let swapped = this.commute(given)?;
            this.turn(swapped, 2)
        })
    }

    /// From `A IMP B` and `B IMP C`, `A IMP C`.
    pub(super) fn chain(&mut self, first: Proof, second: Proof) -> Result<Proof> {
        let swapped = self.commute(first)?;
        self.resolve(swapped, second)
    }

    /// From `G OR (A IMP B)` and `G OR A`, `G OR B`.
    pub(super) fn mp_beside(&mut self, major: Proof, minor: Proof) -> Result<Proof> {
        let [g, implication] = self.claimed(major)?;
        let [a, b] = self.sides(implication)?;
        self.rule("mp_beside", ([g, a, b], &[major, minor]), |this, [g, a, b]| {
            let implication = this.imp(a, b);
            let (major, minor) = (this.assume_or(g, implication), this.assume_or(g, a));
            // A IMP B OR G, and so G OR (B OR G), and so (G OR G) OR B.
            let (major, minor) = (this.turn(major, 2)?, this.commute(minor)?);
            let scattered = this.resolve(minor, major)?;
            let turned = this.turn(scattered, 1)?;
            let (twice, contraction) =
                (this.associate(turned)?, this.axiom("DisjCont", &[g], &[])?);
            let once = this.resolve(twice, contraction)?;
            this.commute(once)
        })
    }

    /// `(G OR Neg A) OR A`.
    pub(super) fn newest(&mut self, g: Expr, a: Expr) -> Result<Proof> {
        self.rule("newest", ([g, a], &[]), |this, [g, a]| {
            let ident = this.ident(a)?;
            let weakened = this.weaken(g, ident)?;
            this.associate(weakened)
        })
    }

    /// From `G OR A`, `(G OR X) OR A`.
    pub(super) fn widen(&mut self, proof: Proof, x: Expr) -> Result<Proof> {
        let [g, a] = self.claimed(proof)?;
        self.rule("widen", ([g, x, a], &[proof]), |this, [g, x, a]| {
            let given = this.assume_or(g, a);
            let swapped = this.commute(given)?;
            let weakened = this.weaken(x, swapped)?;
            let turned = this.turn(weakened, 1)?;
            this.associate(turned)
        })
    }

    /// From `A IMP B`, `Ex x A IMP B`.
    pub(super) fn exists(&mut self, x: Expr, implication: Proof) -> Result<Proof> {
        let [a, b] = self.sides(self.machine.claim(implication))?;
        self.axiom("Exists", &[x, a, b], &[implication])
    }

    /// `A(x ::= t) IMP Ex x A`.
    pub(super) fn special(&mut self, x: Expr, a: Expr, t: Expr) -> Result<Proof> {
        let (instance, is_instance) = self.substitute(x, t, a)?;
        self.axiom("Special", &[x, t, a, instance], &[is_instance])
    }

    /// `Ex y (A(x ::= y)) IMP Ex x A`, where A does not have y.
    pub(super) fn rename(&mut self, x: Expr, a: Expr, y: Expr) -> Result<Proof> {
        let special = self.special(x, a, y)?;
        self.exists(y, special)
    }

    /// From A, `A(x ::= t)`, where t does not have x.
    pub(super) fn specialise(&mut self, proof: Proof, x: Expr, t: Expr) -> Result<Proof> {
        let denial = self.neg(self.machine.claim(proof));
        let special = self.special(x, denial, t)?;
        let [denied_instance, _] = self.sides(self.machine.claim(special))?;
        let [instance] = self.parts(denied_instance)?;

        // `Neg A` implies anything, and so does `Ex x (Neg A)`.
        let ident = self.ident(denial)?;
        let doubling = self.commute(ident)?;
        let doubled = self.mp(doubling, proof)?;
        let weakened = self.weaken(instance, doubled)?;
        let absurd = self.commute(weakened)?;
        let absurd = self.exists(x, absurd)?;

        // So the instance follows from its own denial.
        let (reduction, ident) = (self.chain(special, absurd)?, self.ident(instance)?);
        let (twice, contraction) =
            (self.resolve(ident, reduction)?, self.axiom("DisjCont", &[instance], &[])?);
        self.mp(contraction, twice)
    }
}
