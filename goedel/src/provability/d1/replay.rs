//! The image of each line of a derivation, by the rule that gave it.
//!
//! | Rule | Its image |
//! |---|---|
//! | assumption | an assumption |
//! | axiom | a lemma instance: see [`axioms`](super::axioms) |
//! | modus ponens | `DerP_MP`, or a shorter rule if the major premise is an axiom or a discharge |
//! | substitution and then modus ponens | an instance of the lemma's image, as a rule |
//! | a derived rule for `Neg` or `AND` | one lemma instance: see [`idioms`](super::idioms) |
//! | `Exists` | `DerP_Exists`, for a variable that is chosen fresh inside HF |
//! | deduction | the premise's image in a larger context, and `DerP_discharge` |
//! | substitution | a substitution of codes |
//! | folding, unfolding | `DerP_Ident` if both sides have one code, and else see [`wrapping`] |
//!
//! Each line is mirrored once in the life of the process, so the image shares all that the
//! derivation does.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use hf_core::coding::{Coder, Reading, Tag};
use hf_core::kernel::Step;
use hf_core::{Axiom, Definition, Fm, Name, Nominal, Result, Thm, Tm};
use once_cell::sync::Lazy;

use super::idioms::derived_rule;
use super::variables::{choose_fresh, code_name, context, context_name};
use super::wrapping;
use crate::coded_syntax::de_bruijn::FreshP;
use crate::coded_syntax::instances::{open, prove_TermP, well_formed};
use crate::coded_syntax::predicates::{TermP, TermP_Zero};
use crate::memo::Memo;
use crate::provability::calculus::*;

/// A lemma is mirrored as a rule if it is applied to at most this many premises. Without a limit,
/// using each stage of a long chain would take quadratic time.
const MOST_PREMISES: usize = 8;

static REPLAYED: AtomicUsize = AtomicUsize::new(0);

nominal_primrec! {
    /// Stands for any formula, whose code is the variable `p`. It is never unfolded.
    pub(crate) AnyP p = Zero IN p;
}

/// How many lines D1 has replayed in this process, for a display of progress.
pub fn replayed_lines() -> usize {
    REPLAYED.load(Ordering::Relaxed)
}

/// The image of a line, as `TermP x₁ IMP … IMP TermP xₙ IMP DerP g ⌊A⌋`.
#[derive(Clone)]
pub struct General {
    variables: Arc<[Variable]>,
    implication: Thm,
}

/// A variable of a line.
struct Variable {
    name: Name,
    /// The variable that stands for its code in the image.
    code: Name,
    /// Whether the image has the premise `TermP code`.
    must_be_term: bool,
}

impl General {
    /// The image, with these codes for the line's variables.
    pub fn at(&self, code: impl Fn(Name) -> Result<Tm>) -> Result<Thm> {
        let map = self.variables.iter().map(|x| Ok((x.code, code(x.name)?)));
        let map = map.collect::<Result<Vec<_>>>()?;
        let mut terms = self.variables.iter().zip(&map).filter(|(x, _)| x.must_be_term);
        terms.try_fold(self.implication.subst(&map), |th, (_, &(_, code))| {
            Ok(th.mp(&prove_TermP(code)?)?)
        })
    }
}

/// The hypotheses of `th` that apply `predicate`, by their arguments, in an order that never
/// varies.
fn assumed(th: &Thm, predicate: Definition) -> Vec<&'static [Tm]> {
    th.hyps()
        .iter()
        .filter_map(|h| h.as_pred())
        .filter(|(p, _)| *p == predicate)
        .map(|(_, args)| args)
        .collect()
}

/// The assumption `DerP g code`.
fn follows(code: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, code, Ok(Thm::assume(try_fm!(DerP {context_name()} code)?)))
}

/// A lemma, and terms for its variables.
type Instance = (Thm, Vec<(Name, Tm)>);

/// One way of coding formulas, and every line that has been mirrored in that way.
pub struct Replay {
    coder: Mutex<Coder>,
    is_wrapping: bool,
    /// By the line's identity. The line is kept too, so that no other takes that identity.
    lines: Memo<usize, (Thm, Thm)>,
    /// By the line's identity, and the number of premises.
    generals: Memo<(usize, usize), General>,
}

impl Replay {
    /// With each formula's true code.
    pub fn plain() -> &'static Self {
        static PLAIN: Lazy<Replay> = Lazy::new(|| Replay::new(Reading::Like, false));
        &PLAIN
    }

    /// With the small codes of [`wrapping`].
    pub(super) fn wrapped() -> &'static Self {
        static WRAPPED: Lazy<Replay> =
            Lazy::new(|| Replay::new(|p| Reading::Like(wrapping::wrapper(p)), true));
        &WRAPPED
    }

    /// With true codes, but for the placeholder [`AnyP`].
    pub fn schematic() -> &'static Self {
        fn reading(p: Definition) -> Reading {
            if AnyP.definition().is_ok_and(|any| any == p) {
                Reading::Argument
            } else {
                Reading::Like(p)
            }
        }
        static SCHEMATIC: Lazy<Replay> = Lazy::new(|| Replay::new(reading, false));
        &SCHEMATIC
    }

    /// With each predicate coded as `reading` says.
    fn new(reading: fn(Definition) -> Reading, is_wrapping: bool) -> Self {
        Self {
            coder: Mutex::new(Coder::new(|x| code_name(x).into(), reading)),
            is_wrapping,
            lines: Memo::new(),
            generals: Memo::new(),
        }
    }

    /// `⌊a⌋`.
    pub fn code(&self, a: Fm) -> Result<Tm> {
        Ok(self.coder.lock().unwrap_or_else(PoisonError::into_inner).formula(a)?)
    }

    /// `⌊t⌋`.
    pub fn term_code(&self, t: Tm) -> Result<Tm> {
        Ok(self.coder.lock().unwrap_or_else(PoisonError::into_inner).term(t)?)
    }

    /// `DbFormP Zero ⌊a⌋`.
    pub(super) fn formula(&self, a: Fm) -> Result<Thm> {
        well_formed(self.code(a)?)
    }

    /// The code of the body of `Ex x A`.
    pub fn body(&self, ex: Fm) -> Result<Tm> {
        let code = self.code(ex)?;
        Ok(Tag::split(code).map_or(code, |(_, body)| body))
    }

    /// The image of `th`.
    pub fn line(&self, th: &Thm) -> Result<Thm> {
        let mirror = || {
            let image = self.step(th)?;
            REPLAYED.fetch_add(1, Ordering::Relaxed);
            Ok((image, th.clone()))
        };
        Ok(self.lines.get(th.id(), mirror)?.0)
    }

    fn step(&self, th: &Thm) -> Result<Thm> {
        match th.step() {
            Step::Assume => self.assumption(th.concl()),
            Step::Axiom(axiom) => self.axiom(*axiom, th.concl()),
            Step::Mp(..) if let Some(image) = self.application(th)? => Ok(image),
            Step::Mp(..) if let Some((rule, premises)) = derived_rule(th) => {
                let images = premises.iter().map(|premise| self.line(premise));
                rule.apply(&Vec::from_iter(&images.collect::<Result<Vec<_>>>()?))
            }
            Step::Mp(major, minor) => self.modus_ponens(major, minor),
            Step::Exists(premise, x) => self.exists(premise, *x, th.concl()),
            Step::Discharge(premise, a) => self.discharge(premise, *a),
            Step::Subst(premise, map) => self.subst(premise, map),
            Step::Unfold(folded) | Step::Fold(folded) => match self.rewrapping(th, *folded)? {
                Some((lemma, map)) => self.subst(&lemma, &map),
                None => DerP_Ident.apply(&[&context()?, &self.formula(*folded)?]),
            },
        }
    }

    /// `{DerP g ⌊a⌋} ⊢ DerP g ⌊a⌋`.
    fn assumption(&self, a: Fm) -> Result<Thm> {
        follows(self.code(a)?)
    }

    /// For a step that folds or unfolds, a lemma and its instance, unless both sides have one code.
    fn rewrapping(&self, th: &Thm, folded: Fm) -> Result<Option<Instance>> {
        let Some((p, args)) =
            folded.as_pred().filter(|&(p, _)| self.is_wrapping && wrapping::wrapper(p) != p)
        else {
            return Ok(None);
        };
        let lemma = if let Step::Unfold(_) = th.step() {
            wrapping::unwrapping(p)?
        } else {
            wrapping::wrapping(p)?
        };
        Ok(Some((lemma, wrapping::arguments(p, args))))
    }

    /// An axiom or a discharge that is used at once has a shorter image than its steps have.
    fn modus_ponens(&self, major: &Thm, minor: &Thm) -> Result<Thm> {
        let minor = self.line(minor)?;
        match major.step() {
            Step::Axiom(Axiom::DisjI1(_, b)) => DerP_expand.apply(&[&minor, &self.formula(*b)?]),
            Step::Axiom(Axiom::DisjCont(_)) => DerP_contract.apply(&[&minor]),
            Step::Axiom(Axiom::Special(ex, t)) => {
                DerP_witness.apply(&[&minor, &open(self.term_code(*t)?, self.body(*ex)?)?])
            }
            Step::Discharge(premise, _) => Ok(self.line(premise)?.cut(&minor)?),
            Step::Unfold(folded) | Step::Fold(folded)
                if self.rewrapping(major, *folded)?.is_none() =>
            {
                Ok(minor)
            }
            Step::Mp(axiom, first) if let Step::Axiom(Axiom::DisjConj(..)) = axiom.step() => {
                DerP_resolve.apply(&[&self.line(first)?, &minor])
            }
            Step::Mp(axiom, first) if let Step::Axiom(Axiom::DisjI1(_, b)) = axiom.step() => {
                DerP_explode.apply(&[&self.line(first)?, &minor, &self.formula(*b)?])
            }
            _ => DerP_MP.apply(&[&self.line(major)?, &minor]),
        }
    }

    /// `DerP g ⌊a IMP B⌋`, where `premise` proves B.
    fn discharge(&self, premise: &Thm, a: Fm) -> Result<Thm> {
        let (th, code, is_formula) = (self.line(premise)?, self.code(a)?, self.formula(a)?);
        let (g, others) = (context_name(), assumed(&th, DerP.definition()?));
        if others.iter().all(|args| args[1] != code) {
            return DerP_idle.apply(&[&th, &is_formula]);
        }
        // The image holds in any context, and so in g', which is g with the assumption `a`.
        let larger = tm!(Q_Disj g (Q_Neg code));
        let mut th = th.subst(&[(g, larger)]);
        // Each hypothesis `DerP g' ⌊h⌋` is that assumption, or follows from `DerP g ⌊h⌋`.
        for &other in others.iter().map(|args| &args[1]) {
            th = th.cut(&memoised!(
                fn(Tm, Tm) -> Thm,
                (code, other),
                match other == code {
                    true => DerP_assume.apply(&[&context()?, &is_formula]),
                    false => DerP_weaken.apply(&[&follows(other)?, &is_formula]),
                }
            )?)?;
        }
        let is_context = || DbFormP_context.apply(&[&context()?, &is_formula]);
        DerP_discharge.apply(&[&th.cut(&memoised!(fn(Tm) -> Thm, code, is_context())?)?])
    }

    /// `DerP g ⌊Ex x A IMP B⌋`, where `premise` proves `A IMP B`. Its image holds for any code of
    /// `x`, and so for a variable that is fresh for A, B and the context.
    fn exists(&self, premise: &Thm, x: Name, concl: Fm) -> Result<Thm> {
        let (ex, consequent) = concl.as_imp().unwrap_or((concl, concl));
        let (v, body) = (code_name(x), self.body(ex)?);
        let others = tm!(HPair body (HPair {self.code(consequent)?} {context_name()}));
        let th = DerP_Exists.apply(&[
            &Thm::assume(try_fm!(FreshP v others)?),
            &open(v.into(), body)?,
            &self.line(premise)?,
        ])?;
        choose_fresh(&th, v, others)
    }

    /// The image of `premise`, with the code of each variable's value as the code of the variable.
    fn subst(&self, premise: &Thm, map: &[(Name, Tm)]) -> Result<Thm> {
        self.instance(&self.general(premise)?, map)
    }

    fn instance(&self, general: &General, map: &[(Name, Tm)]) -> Result<Thm> {
        let value =
            |x: Name| map.iter().find(|entry| entry.0 == x).map_or(x.into(), |entry| entry.1);
        general.at(|x| self.term_code(value(x)))
    }

    /// The image of `th`, if that is an instance of a lemma followed by modus ponens with each of
    /// its premises. This never builds the codes of the implications between.
    fn application(&self, th: &Thm) -> Result<Option<Thm>> {
        let (mut head, mut minors) = (th, Vec::new());
        while let Step::Mp(major, minor) = head.step()
            && minors.len() < MOST_PREMISES
        {
            minors.push(minor);
            head = major;
        }
        let Step::Subst(lemma, map) = head.step() else { return Ok(None) };
        let rule = self.instance(&self.rule(lemma, minors.len())?, map)?;
        minors.into_iter().try_rfold(rule, |rule, minor| Ok(rule.mp(&self.line(minor)?)?)).map(Some)
    }

    /// The image of `th`, ready for any codes of its variables.
    pub fn general(&self, th: &Thm) -> Result<General> {
        self.rule(th, 0)
    }

    /// The same, where `th` proves `A₁ IMP … IMP Aₙ IMP B` and the image is to be
    /// `DerP g ⌊A₁⌋ IMP … IMP DerP g ⌊Aₙ⌋ IMP DerP g ⌊B⌋`.
    fn rule(&self, th: &Thm, n: usize) -> Result<General> {
        self.generals.get((th.id(), n), || {
            let mut variables = th.concl().support();
            th.hyps().add_support(&mut variables);
            let codes: Vec<Tm> = variables.iter().map(|&x| code_name(x).into()).collect();

            let (mut image, mut premises) = (self.line(th)?, Vec::new());
            let parts = std::iter::successors(th.concl().as_imp(), |(_, rest)| rest.as_imp());
            for (antecedent, _) in parts.take(n) {
                let premise = self.assumption(antecedent)?;
                image = DerP_MP.apply(&[&image, &premise])?;
                premises.push(premise.concl());
            }

            // A variable that has left the sequent may as well have been `Zero`.
            let terms = assumed(&image, TermP.definition()?).into_iter().map(|args| args[0]);
            let (needed, idle): (Vec<Tm>, Vec<Tm>) = terms.partition(|t| codes.contains(t));
            let idle: Vec<_> = idle.iter().filter_map(|t| Some((t.as_var()?, Tm::ZERO))).collect();
            if !idle.is_empty() {
                image = image.subst(&idle).cut(&TermP_Zero.thm()?)?;
            }

            let variables: Arc<[Variable]> = (variables.into_iter().zip(codes))
                .map(|(name, code)| Variable {
                    name,
                    code: code_name(name),
                    must_be_term: needed.contains(&code),
                })
                .collect();
            let are_terms = variables.iter().filter(|x| x.must_be_term);
            let are_terms =
                are_terms.map(|x| try_fm!(TermP {x.code})).collect::<Result<Vec<_>>>()?;
            Ok(General {
                variables,
                implication: image.discharge_all(&[are_terms, premises].concat()),
            })
        })
    }
}
