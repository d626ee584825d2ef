//! The elimination of hypotheses, simultaneous substitution and abbreviations.
//!
//! Each step `H ⊢ A` is translated once, whatever uses it, so sharing is kept. It becomes the line
//! `A OR Γ`, where Γ is `((Neg T OR Neg h₁) OR …) OR Neg hₙ` and T is an axiom, or just `A` if H is
//! empty. Γ works as a stack: popping hₙ gives `(hₙ IMP A) OR Γ'`, which is the deduction theorem.

use std::cmp::Reverse;

use hf_core::kernel::Step;
use hf_core::syntax::DbFm;
use hf_core::{Fm, Name, Nominal, Result, Thm, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::hilbert::{Hilbert, imp, not};
use super::renaming::Renaming;

/// A proof of the conclusion of `th`, in which its hypotheses, which must be sentences, are axioms.
pub fn lines(th: &Thm) -> Result<Vec<DbFm>> {
    let discharges = th.lines().enumerate().filter_map(|(n, line)| match line.step() {
        Step::Discharge(_, h) => Some((*h, n)),
        _ => None,
    });
    let mut hilbert = Hilbert::default();
    let fls = DbFm::translate(&[], Fm::fls());
    let mut translator = Translator {
        truth: hilbert.axiom(imp(fls, fls)),
        hilbert,
        renaming: Renaming::fixing(th.concl())?,
        discharged_at: discharges.collect(),
        done: FxHashMap::default(),
    };
    for line in th.lines() {
        let translated = translator.step(line);
        translator.done.insert(line.id(), translated.line);
    }
    let last = translator.translation(th);
    let mut line = translator.discharge_all(&last);
    for &h in &last.stack {
        let axiom = translator.hilbert.axiom(translator.renaming.formula(h));
        line = translator.hilbert.mp(line, axiom);
    }
    Ok(translator.hilbert.proof_of(line))
}

/// A line, and the hypotheses in its Γ from the bottom up.
struct Sequent {
    line: DbFm,
    stack: Vec<Fm>,
}

struct Translator {
    hilbert: Hilbert,
    renaming: Renaming,
    /// T, which keeps a stack from being empty.
    truth: DbFm,
    discharged_at: FxHashMap<Fm, usize>,
    done: FxHashMap<usize, DbFm>,
}

impl Translator {
    fn step(&mut self, th: &Thm) -> Sequent {
        match th.step() {
            Step::Assume => self.assume(th.concl()),
            // Once all is unfolded, the last two are instances of `A IMP A`.
            Step::Axiom(_) | Step::Unfold(_) | Step::Fold(_) => {
                let line = self.hilbert.axiom(self.renaming.formula(th.concl()));
                Sequent { line, stack: Vec::new() }
            }
            Step::Mp(major, minor) => self.mp(&self.translation(major), &self.translation(minor)),
            Step::Exists(premise, x) => self.exists(self.translation(premise), *x),
            Step::Discharge(premise, h) => self.discharge(self.translation(premise), *h),
            Step::Subst(premise, map) => self.subst(&self.translation(premise), map),
        }
    }

    fn translation(&self, th: &Thm) -> Sequent {
        Sequent { line: self.done[&th.id()], stack: self.stack(th.hyps().to_vec()) }
    }

    /// One order for all stacks. What is discharged soonest lies on top, where that is cheap.
    fn stack(&self, mut hyps: Vec<Fm>) -> Vec<Fm> {
        hyps.sort_by_key(|h| (Reverse(self.discharged_at.get(h).unwrap_or(&usize::MAX)), *h));
        hyps.dedup();
        hyps
    }

    fn assume(&mut self, h: Fm) -> Sequent {
        let a = self.renaming.formula(h);
        let identity = self.hilbert.axiom(imp(a, a));
        let line = self.hilbert.expand(identity, not(self.truth));
        Sequent { line: self.hilbert.push(line), stack: vec![h] }
    }

    fn mp(&mut self, major: &Sequent, minor: &Sequent) -> Sequent {
        let stack = self.stack([&major.stack[..], &minor.stack].concat());
        let line = match (major.stack.is_empty(), minor.stack.is_empty()) {
            (true, true) => self.hilbert.mp(major.line, minor.line),
            (true, false) => {
                let line = self.hilbert.cut(minor.line, major.line);
                self.hilbert.swap(line)
            }
            (false, true) => {
                let implication = self.hilbert.dissociate(major.line);
                self.hilbert.mp(implication, minor.line)
            }
            (false, false) => {
                let (major, minor) = (self.weaken(major, &stack), self.weaken(minor, &stack));
                let implication = self.hilbert.dissociate(major);
                let line = self.hilbert.cut(minor, implication);
                self.hilbert.absorb(line)
            }
        };
        Sequent { line, stack }
    }

    fn exists(&mut self, Sequent { line, stack }: Sequent, x: Name) -> Sequent {
        let x = self.renaming.name(x);
        if stack.is_empty() {
            return Sequent { line: self.hilbert.exists(line, x), stack };
        }
        let line = self.hilbert.dissociate(line);
        let line = self.hilbert.exists(line, x);
        Sequent { line: self.hilbert.associate(line), stack }
    }

    fn discharge(&mut self, Sequent { mut line, mut stack }: Sequent, h: Fm) -> Sequent {
        let negated = not(self.renaming.formula(h));
        if stack.is_empty() {
            let line = self.hilbert.expand(line, negated);
            return Sequent { line: self.hilbert.swap(line), stack };
        }
        if let Some(place) = stack.iter().position(|&other| other == h) {
            stack.remove(place);
            let above = &stack[place..];
            line = above.iter().fold(line, |line, _| self.hilbert.pop(line));
            for _ in above {
                line = self.hilbert.push(line);
                line = self.hilbert.exchange(line);
            }
        } else {
            line = self.hilbert.expand_right(line, negated);
        }
        line = self.hilbert.pop(line);
        Sequent { line: if stack.is_empty() { self.drop_truth(line) } else { line }, stack }
    }

    fn subst(&mut self, premise: &Sequent, map: &[(Name, Tm)]) -> Sequent {
        let hyps: Vec<Fm> = premise.stack.iter().map(|h| h.subst_all(map)).collect();
        if self.stack(hyps.clone()) == hyps {
            return Sequent { line: self.one_at_a_time(premise.line, map), stack: hyps };
        }
        // The new hypotheses are out of order, or two have become one: assume them afresh.
        let line = self.discharge_all(premise);
        let closed = Sequent { line: self.one_at_a_time(line, map), stack: Vec::new() };
        hyps.into_iter().fold(closed, |major, h| {
            let minor = self.assume(h);
            self.mp(&major, &minor)
        })
    }

    fn one_at_a_time(&mut self, mut line: DbFm, map: &[(Name, Tm)]) -> DbFm {
        let (mut seen, mut brought_in) = (FxHashSet::default(), FxHashSet::default());
        let mut steps = Vec::new();
        for &(x, t) in map.iter().filter(|&&(x, t)| seen.insert(x) && t != x.into()) {
            let (mut x, t) = (self.renaming.name(x), self.renaming.term(t));
            if !line.mentions(x) {
                continue;
            }
            // A name that an earlier term brings in must be out of the way before it does.
            if brought_in.contains(&x) {
                let spare = self.renaming.spare(steps.len());
                line = self.hilbert.subst(line, x, spare.into());
                x = spare;
            }
            brought_in.extend(t.support());
            steps.push((x, t));
        }
        steps.into_iter().fold(line, |line, (x, t)| self.hilbert.subst(line, x, t))
    }

    /// The line with the larger Γ that `stack` gives. The sequent must have a hypothesis.
    fn weaken(&mut self, sequent: &Sequent, stack: &[Fm]) -> DbFm {
        let shared = sequent.stack.iter().zip(stack).take_while(|(a, b)| a == b).count();
        let popped = &sequent.stack[shared..];
        let line = popped.iter().fold(sequent.line, |line, _| self.hilbert.pop(line));
        let mut popped = popped.iter().peekable();
        stack[shared..].iter().fold(line, |line, h| match popped.next_if_eq(&h) {
            Some(_) => self.hilbert.push(line),
            None => self.hilbert.expand_right(line, not(self.renaming.formula(*h))),
        })
    }

    /// `h₁ IMP … IMP hₙ IMP A`.
    fn discharge_all(&mut self, sequent: &Sequent) -> DbFm {
        let line = sequent.stack.iter().fold(sequent.line, |line, _| self.hilbert.pop(line));
        if sequent.stack.is_empty() { line } else { self.drop_truth(line) }
    }

    /// `A` from `A OR Neg T`.
    fn drop_truth(&mut self, line: DbFm) -> DbFm {
        let implication = self.hilbert.swap(line);
        self.hilbert.mp(implication, self.truth)
    }
}
