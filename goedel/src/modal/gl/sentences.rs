//! The method `gl`: a modal proof, for particular sentences with their literal codes.
//!
//! The steps that the goal follows from are derived outside `PfP`, and `taut` ends the proof. All
//! other steps are under a box, and are derived inside.

use hf_core::proof::{Citation, Proof, taut};
use hf_core::{Error, Fm, Name, Nominal, Result, Thm, Tm};
use rustc_hash::FxHashSet;

use super::derivation::{Derivation, Realisation};
use super::reading::{Reading, deduction, prove_deduction};
use super::search::{Argument, Outcome, Problem};
use super::unread::{Unread, unread};
use super::{Modal, Model, Prover};
use crate::coded_syntax::instances::nested_pairs;
use crate::coded_syntax::metatheory::prove_SentenceP;
use crate::modal::BoxP_intro;
use crate::provability::Theory;
use crate::provability::lifting::Claim;

/// The most worlds, and the most sentences at each, that a failure shows.
const MOST_SHOWN: usize = 12;

/// Proves the goal by provability logic, from the facts and the cited theorems.
///
/// `PfP (quot A)` is read as □A, and `PfP_with (quot E) (quot A)` as □(E → A). Predicates are
/// unfolded down to the first quantifier or atom, and what is left is an atom. A sentence that is
/// proved with no hypotheses may be used under □. A failure shows a Kripke model, or else what the
/// method could not read.
pub fn gl(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let (mut facts, mut general) = (Vec::from_iter(proof.ambient().cloned()), Vec::new());
    for citation in cited {
        match citation {
            Citation::Fact(fact) => facts.push(fact.clone()),
            Citation::Lemma(lemma, fixed) => {
                let statement = facts.push_mut(lemma.implication().clone()).concl();
                if statement.support().iter().any(|x| !fixed.contains(x)) {
                    general.push((statement, "it has variables, so cite an instance"));
                }
            }
            _ => {}
        }
    }
    prove(proof.goal(), &facts, general, Prover::new())
}

/// `goal`, from `facts`.
pub(crate) fn prove_about_sentences(goal: Fm, facts: &[Thm], prover: Prover) -> Result<Thm> {
    prove(goal, facts, Vec::new(), prover)
}

/// The same, where the `general` facts hold of more than their own variables.
fn prove(goal: Fm, facts: &[Thm], general: Vec<Unread>, prover: Prover) -> Result<Thm> {
    let mut sentences = Sentences::default();
    let mut claim = sentences.reading.outer(goal)?;
    for fact in facts.iter().rev() {
        claim = sentences.reading.outer(fact.concl())?.imp(claim);
        sentences.add_theorem(fact)?;
    }
    sentences.add_deductions()?;

    let theorems = Vec::from_iter(sentences.theorems.iter().map(|&(modal, _)| modal));
    match (Problem { theorems: &theorems, goal: claim }).solve(prover.budget)? {
        Outcome::Proved(argument) => sentences.derive(&argument, &theorems, facts, goal),
        Outcome::Refuted(model) => {
            let written = Vec::from_iter([goal].into_iter().chain(facts.iter().map(Thm::concl)));
            Err(Error::Refused(match &[unread(&written)?, general].concat()[..] {
                [] => describe(&model, &written, &mut sentences.reading)?,
                unread => excuse(unread),
            }))
        }
    }
}

/// A sentence that holds at every world.
enum Theorem {
    Proved(Thm),
    /// The deduction theorem for these codes. It is proved only if it is used.
    Deduction(Tm, Tm),
}

#[derive(Default)]
struct Sentences {
    reading: Reading,
    theorems: Vec<(Modal, Theorem)>,
}

impl Sentences {
    /// Adds that the hypotheses of `fact` imply it, if that is a sentence and says something.
    fn add_theorem(&mut self, fact: &Thm) -> Result<()> {
        let hypotheses = Vec::from_iter(fact.hyps().iter().copied().filter(|h| !h.is_pending()));
        let closed = fact.discharge_all(&hypotheses);
        if closed.concl().is_ground() && !hypotheses.contains(&fact.concl()) {
            self.theorems.push((self.reading.outer(closed.concl())?, Theorem::Proved(closed)));
        }
        Ok(())
    }

    /// Adds the deduction theorem for each `PfP_with` that has been read, or that is read on the
    /// way.
    fn add_deductions(&mut self) -> Result<()> {
        while let Some((e, x)) = self.reading.extensions.pop() {
            self.theorems.push((self.reading.outer(deduction(e, x)?)?, Theorem::Deduction(e, x)));
        }
        Ok(())
    }

    fn proof_of(&self, n: usize) -> Result<Thm> {
        match &self.theorems[n].1 {
            Theorem::Proved(th) => Ok(th.clone()),
            Theorem::Deduction(e, x) => prove_deduction(*e, *x),
        }
    }

    fn derive(
        &self,
        argument: &Argument,
        theorems: &[Modal],
        facts: &[Thm],
        goal: Fm,
    ) -> Result<Thm> {
        let (mut derivation, mut known) =
            (Derivation::new(argument, theorems, self), facts.to_vec());
        for &n in &argument.grounds.steps {
            known.push(derivation.true_step(n)?);
        }
        for &n in &argument.grounds.theorems {
            known.push(self.proof_of(n)?);
        }
        for &(a, b) in &self.reading.bridges {
            known.push(Thm::assume(a).convert(b)?.discharge(a));
            known.push(Thm::assume(b).convert(a)?.discharge(b));
        }
        let mut last = Proof::new(goal);
        for fact in known.iter().chain([&Thm::not_fls()?]) {
            last.note(None, fact);
        }
        taut(&last, &[])
    }
}

impl Realisation for &Sentences {
    fn atom(&mut self, p: Name) -> Result<Thm> {
        prove_SentenceP(self.reading.unfoldings[&p].quot()?)
    }

    fn boxed(&mut self, x: Tm, _: &Thm) -> Result<Thm> {
        BoxP_intro.apply(&[&nested_pairs(x)?])
    }

    fn theorem(&mut self, n: usize) -> Result<Thm> {
        Theory::HF.d1(&self.proof_of(n)?)
    }
}

/// What there is to say of a goal that was not read in full.
fn excuse(unread: &[Unread]) -> String {
    let heading = "the goal does not follow from what `gl` can read, and may yet be true. It reads \
                   provability only as `PfP (quot A)` or `PfP_with (quot E) (quot A)`, for sentences.";
    let lines =
        unread.iter().take(MOST_SHOWN).map(|(a, why)| format!("\n  cannot read `{a:.200}`: {why}"));
    lines.fold(heading.to_owned(), |text, line| text + &line)
}

/// The model, with the truth at each world of the sentences that the user wrote.
fn describe(model: &Model, written: &[Fm], reading: &mut Reading) -> Result<String> {
    let mut truths = Vec::new();
    for a in parts(written) {
        truths.push((a, model.satisfying(reading.inner(a)?)));
    }
    let mut lines = vec![
        "the goal does not follow in provability logic. It is false at world 0 of this Kripke \
         model, where a sentence is provable if it is true at each world that is seen."
            .to_owned(),
    ];
    for world in (0..model.worlds()).take(MOST_SHOWN) {
        lines.push(format!("  world {world} {}", model.outlook(world)));
        for (a, worlds) in &truths {
            let truth = if worlds.contains(&world) { "true " } else { "false" };
            lines.push(format!("    {truth}  {a:.200}"));
        }
    }
    if model.worlds() > MOST_SHOWN {
        lines.push(format!("  and {} more worlds", model.worlds() - MOST_SHOWN));
    }
    Ok(lines.join("\n"))
}

/// The first few parts of these formulas that are no connectives, and of the sentences that those
/// quote.
fn parts(written: &[Fm]) -> Vec<Fm> {
    let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = Vec::from_iter(written.iter().rev().copied());
    while let Some(a) = pending.pop().filter(|_| parts.len() < MOST_SHOWN) {
        match (a.as_neg(), a.as_or()) {
            _ if a == Fm::fls() || !seen.insert(a) => {}
            (Some(b), _) if a.as_all().is_none() => pending.push(b),
            (_, Some((b, c))) => pending.extend([c, b]),
            _ => {
                parts.push(a);
                pending.extend(Claim::of(a).and_then(|claim| claim.code.decode_folded().ok()));
            }
        }
    }
    parts
}
