//! From a modal proof to a derivation about codes.
//!
//! Each subformula gets a code and a proof that this is a sentence. Each step of the proof is one
//! argument by the connectives, and then one lemma instance for each antecedent. So the depth of □
//! plays no part.

use hf_core::support::deep;
use hf_core::{Fm, Name, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::search::{Antecedent, Argument, Grounds, Step};
use super::{Modal, ModalView};
use crate::coded_syntax::metatheory::{SentenceP_Disj, SentenceP_Neg, prove_SentenceP};
use crate::modal::boxes::*;
use crate::modal::rules::*;
use crate::provability::lifting::Claim;
use crate::provability::{PfP, PfP_implies_ModPon_PfP};

/// Which codes the atoms and boxes stand for.
pub trait Realisation {
    /// `SentenceP x`, for the code x of the atom.
    fn atom(&mut self, p: Name) -> Result<Thm>;
    /// `BoxP x b`, from `SentenceP x`.
    fn boxed(&mut self, x: Tm, is_sentence: &Thm) -> Result<Thm>;
    /// `PfP x`, for the code x of the nth theorem of the problem.
    fn theorem(&mut self, n: usize) -> Result<Thm>;
}

pub struct Derivation<'a, R> {
    argument: &'a Argument,
    theorems: &'a [Modal],
    pub realisation: R,
    /// `SentenceP x`, by the formula and by its code x.
    sentences: FxHashMap<Modal, Thm>,
    codes: FxHashMap<Tm, Thm>,
    /// `BoxP x b`, by the formula whose code is x.
    boxes: FxHashMap<Modal, Thm>,
    /// That what a step gives is provable, by its number.
    steps: FxHashMap<usize, Thm>,
}

/// The last argument of a fact about a code.
fn subject(th: &Thm) -> Tm {
    th.concl().as_pred().and_then(|(_, args)| args.last().copied()).unwrap_or(Tm::ZERO)
}

impl<'a, R: Realisation> Derivation<'a, R> {
    pub fn new(argument: &'a Argument, theorems: &'a [Modal], realisation: R) -> Self {
        let (sentences, codes, boxes, steps) = Default::default();
        Self { argument, theorems, realisation, sentences, codes, boxes, steps }
    }

    /// `SentenceP x`, for the code x of `a`.
    fn sentence(&mut self, a: Modal) -> Result<Thm> {
        if let Some(known) = self.sentences.get(&a) {
            return Ok(known.clone());
        }
        let th = deep(|| match a.view() {
            ModalView::False => prove_SentenceP(Fm::fls().quot()?),
            ModalView::Atom(p) => self.realisation.atom(p),
            ModalView::Not(b) => SentenceP_Neg.apply(&[&self.sentence(b)?]),
            ModalView::Or(b, c) => SentenceP_Disj.apply(&[&self.sentence(b)?, &self.sentence(c)?]),
            ModalView::Box(b) => BoxP_SentenceP.apply(&[&self.boxed(b)?]),
        })?;
        self.codes.insert(subject(&th), th.clone());
        self.sentences.insert(a, th.clone());
        Ok(th)
    }

    fn code(&mut self, a: Modal) -> Result<Tm> {
        Ok(subject(&self.sentence(a)?))
    }

    /// `BoxP x b`, for the code x of `a`.
    fn boxed(&mut self, a: Modal) -> Result<Thm> {
        if let Some(known) = self.boxes.get(&a) {
            return Ok(known.clone());
        }
        let is_sentence = self.sentence(a)?;
        let th = self.realisation.boxed(subject(&is_sentence), &is_sentence)?;
        self.boxes.insert(a, th.clone());
        Ok(th)
    }

    /// `PfP x`, for the code x of a formula that follows from these grounds by the connectives.
    pub fn provable(&mut self, a: Modal, grounds: &Grounds) -> Result<Thm> {
        let mut premises = Vec::new();
        for &n in &grounds.steps {
            premises.push(deep(|| self.provable_step(n))?);
        }
        for &n in &grounds.theorems {
            self.sentence(self.theorems[n])?;
            premises.push(self.realisation.theorem(n)?);
        }
        let premises = Vec::from_iter(premises.into_iter().map(|th| (subject(&th), th)));
        let claim = Claim::in_hf(self.code(a)?);
        claim.follows_from(&premises, |part| SentenceP_DbFormP.apply(&[&self.codes[&part]]))
    }

    /// `PfP ⌊A₁ → □A₂ → … → B⌋`: what the modal rule starts from.
    fn premise(&mut self, step: &Step) -> Result<Thm> {
        let b = step.consequent;
        let last = if step.is_loeb { b.boxed().imp(b) } else { b };
        let implication = step.antecedents.iter().rfold(last, |rest, antecedent| {
            let Antecedent { formula, is_boxed } = *antecedent;
            if is_boxed { formula.boxed() } else { formula }.imp(rest)
        });
        self.provable(implication, &step.grounds)
    }

    /// `PfP ⌊□A₁ ∧ □A₂ ∧ … → □B⌋`, for the nth step.
    fn provable_step(&mut self, n: usize) -> Result<Thm> {
        if let Some(known) = self.steps.get(&n) {
            return Ok(known.clone());
        }
        let step = &self.argument.steps[n];
        let mut th = UnderP_start.apply(&[&self.premise(step)?])?;
        for &Antecedent { formula, is_boxed } in &step.antecedents {
            self.sentence(formula.boxed())?;
            let rule = if is_boxed { &UnderP_boxed } else { &UnderP_body };
            th = rule.apply(&[&th, &self.boxed(formula)?])?;
        }
        self.sentence(step.consequent.boxed())?;
        let boxed = self.boxed(step.consequent)?;
        if step.is_loeb {
            th = UnderP_Loeb.apply(&[&th, &boxed, &self.sentence(step.consequent)?])?;
        }
        let th = UnderP_elim.apply(&[&th, &boxed])?;
        self.steps.insert(n, th.clone());
        Ok(th)
    }

    /// `PfP ⌊A₁⌋ IMP PfP ⌊A₂⌋ IMP … IMP PfP ⌊B⌋`: the nth step, outside `PfP`.
    pub fn true_step(&mut self, n: usize) -> Result<Thm> {
        let step = &self.argument.steps[n];
        let (mut th, mut assumptions) = (self.premise(step)?, Vec::new());
        for &Antecedent { formula, is_boxed } in &step.antecedents {
            let mut provable = Thm::assume(try_fm!(PfP {self.code(formula)?})?);
            assumptions.push(provable.concl());
            if is_boxed {
                provable = BoxP_provable.apply(&[&provable, &self.boxed(formula)?])?;
            }
            th = PfP_implies_ModPon_PfP.apply(&[&th, &provable])?;
        }
        if step.is_loeb {
            th = BoxP_Loeb.apply(&[
                &th,
                &self.boxed(step.consequent)?,
                &self.sentence(step.consequent)?,
            ])?;
        }
        Ok(th.discharge_all(&assumptions))
    }
}
