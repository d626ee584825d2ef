//! The lemmas to offer for a branch. Those that are sure to matter come first, and guesses last.

use std::collections::BTreeSet;
use std::rc::Rc;

use hf_core::auto::Situation;
use hf_core::proof::Theorem;
use hf_core::pseudo::Relation;
use hf_core::{Fm, Function, Name, PseudoTm, Result, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::numbers::{Comparison, Form, Numbers};
use super::polynomial::Polynomial;
use super::system::{Contradiction, Origin, System};
use super::{Arithmetic, Reason};
use crate::arithmetic::*;
use crate::functions::Defined;
use crate::sets::{OrdP, OrdP_cases, OrdP_linear};

/// The most guesses in one search, and at one time.
const MAX_GUESSES: usize = 120;
const GUESSES_AT_ONCE: usize = 4;

/// The rounds of instances that guesses wait for.
const PATIENCE: usize = 2;

/// The largest value that a factor is compared with.
const MAX_SPLIT: i128 = 16;

pub struct Adviser<'a> {
    pub state: &'a mut Arithmetic,
    pub numbers: Rc<Numbers>,
    pub system: System,
    pub situation: &'a Situation,
    lemmas: Vec<Fm>,
    /// How many of them are new.
    news: usize,
}

/// Where a number stands as an argument of something that arithmetic knows nothing of.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Context {
    Function(Function, usize),
    Relation(Relation, usize),
    Constructor,
}

impl<'a> Adviser<'a> {
    pub fn new(
        state: &'a mut Arithmetic,
        numbers: Rc<Numbers>,
        system: System,
        situation: &'a Situation,
    ) -> Self {
        Self { state, numbers, system, situation, lemmas: Vec::new(), news: 0 }
    }

    pub fn advise(mut self, contradiction: Option<Contradiction>) -> Result<Vec<Fm>> {
        if let Some(contradiction) = contradiction {
            self.contradiction(contradiction)?;
            return Ok(self.lemmas);
        }
        let stages = [Self::denied_numbers, Self::operations, Self::inequations, Self::arguments];
        let guesses = [
            Self::witnesses,
            Self::coincidences,
            Self::factors,
            Self::exponents,
            Self::predecessors,
        ];
        let is_time = self.situation.rounds >= PATIENCE;
        // The terms that `equated` brings in can swamp a search, so they are a last resort.
        let (is_first, is_last) = (self.state.equates_first, self.situation.rounds == usize::MAX);
        let equated = |is_due: bool| is_due.then_some(Self::equated as fn(&mut Self) -> Result<()>);
        let guesses = equated(is_first).into_iter().chain(guesses).chain(equated(is_last));
        for stage in stages.into_iter().chain(guesses.filter(|_| is_time)) {
            stage(&mut self)?;
            if self.news > 0 {
                break;
            }
        }
        Ok(self.lemmas)
    }

    pub fn offer(&mut self, lemma: Fm, reason: Reason) {
        self.lemmas.push(lemma);
        self.state.given.entry(lemma).or_insert_with(|| {
            self.news += 1;
            reason
        });
    }

    /// Runs `guess`, unless there have been too many.
    pub fn guess(&mut self, guess: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let before = self.news;
        if before < GUESSES_AT_ONCE && self.state.guesses < MAX_GUESSES {
            guess(self)?;
            self.state.guesses += usize::from(self.news > before);
        }
        Ok(())
    }

    /// `conclusion`, if the literals at `places` hold and `terms` are numbers as they are here.
    fn conditional(
        &mut self,
        places: BTreeSet<usize>,
        terms: Vec<PseudoTm>,
        conclusion: Fm,
        reason: Reason,
    ) -> Result<()> {
        let premises = self.numbers.support(places, terms)?;
        if !premises.contains(&conclusion) {
            self.offer(premises.into_iter().rfold(conclusion, |rest, a| a.imp(rest)), reason);
        }
        Ok(())
    }

    fn contradiction(&mut self, contradiction: Contradiction) -> Result<()> {
        let (mut places, mut terms) = (BTreeSet::new(), Vec::new());
        for fact in contradiction.needed().into_iter().map(|id| &contradiction.facts[id]) {
            if let Origin::Literal(place, _) = fact.origin {
                places.insert(place);
                terms.extend(&self.numbers.literals[place].0.args);
            }
            let leaves = fact.polynomial.terms().flat_map(|(monomial, _)| &monomial.0);
            terms.extend(leaves.map(|&leaf| self.state.leaves.terms[leaf]));
        }
        // `Fls` is `Zero IN Zero`, which may be one of the literals.
        let premises = self.numbers.support(places, terms)?;
        let lemma = premises.into_iter().rfold(Fm::fls(), |rest, a| a.imp(rest));
        self.offer(lemma, Reason::Contradiction(self.numbers.clone(), contradiction));
        self.offer(
            Fm::fls().negated(),
            Reason::Instance(&crate::sets::Mem_Zero, vec![(Name::new("x")?, Tm::ZERO.into())]),
        );
        Ok(())
    }

    pub fn number(&mut self, t: PseudoTm) -> Result<()> {
        self.conditional(
            BTreeSet::new(),
            vec![t],
            try_fm!(OrdP t)?,
            Reason::Number(self.numbers.clone(), t),
        )
    }

    /// `t EQ u`, for numbers that are the same polynomial.
    pub fn identity(&mut self, t: PseudoTm, u: PseudoTm) -> Result<()> {
        if t == u
            || !self.numbers.are_numbers(&[t, u])?
            || self.polynomial(t)? != self.polynomial(u)?
        {
            return Ok(());
        }
        self.conditional(
            BTreeSet::new(),
            vec![t, u],
            try_fm!(t EQ u)?,
            Reason::Identity(self.numbers.clone(), t, u),
        )
    }

    /// `theorem` with these numbers for its variables, which are spelt as `names` has them.
    pub fn instance(
        &mut self,
        theorem: &'static Theorem,
        names: &str,
        values: &[PseudoTm],
    ) -> Result<()> {
        let mut map = Vec::new();
        for (spelling, &value) in names.split(' ').zip(values) {
            if !self.numbers.is_number(value)? {
                return Ok(());
            }
            self.number(value)?;
            map.push((Name::new(spelling)?, value));
        }
        // An instance that is too large is only a lemma lost.
        if let Ok(lemma) = theorem.statement()?.implication().subst_pseudo(&map) {
            self.offer(lemma, Reason::Instance(theorem, map));
        }
        Ok(())
    }

    pub fn compare(&mut self, t: PseudoTm, u: PseudoTm) -> Result<()> {
        self.instance(&OrdP_linear, "x y", &[t, u])
    }

    pub fn polynomial(&mut self, t: PseudoTm) -> Result<Polynomial> {
        self.numbers.polynomial(t, &mut self.state.leaves)
    }

    pub fn value(&mut self, t: PseudoTm) -> Result<Option<i128>> {
        let polynomial = self.polynomial(t)?;
        Ok(self.system.value(&polynomial))
    }

    /// A term is a number, though the branch denies it.
    fn denied_numbers(&mut self) -> Result<()> {
        for (atom, holds) in &self.situation.literals {
            if !holds
                && atom.relation == self.numbers.ordinal
                && self.numbers.is_number(atom.args[0])?
            {
                self.number(atom.args[0])?;
            }
        }
        Ok(())
    }

    /// What each application of `∸`, `Min`, `Max`, `Div`, `Mod` and `^` is.
    fn operations(&mut self) -> Result<()> {
        if !self.state.has_operations {
            return Ok(());
        }
        let known: [(_, &[&'static Theorem]); 5] = [
            (Monus.function()?, &[&Monus_cases]),
            (Min.function()?, &[&Min_cases]),
            (Max.function()?, &[&Max_cases]),
            (Div.function()?, &[&Div_spec, &Div_otherwise]),
            (Mod.function()?, &[&Mod_def]),
        ];
        for (function, args) in self.numbers.clone().terms.iter().filter_map(|t| t.as_call()) {
            for theorem in
                known.iter().filter(|(own, _)| *own == function).flat_map(|(_, laws)| *laws)
            {
                self.instance(theorem, "x y", &args)?;
            }
        }
        self.powers()
    }

    /// Two numbers differ, so one is the less.
    fn inequations(&mut self) -> Result<()> {
        for literal in &self.situation.literals {
            if let Some(Comparison::Unequal(t, u)) = self.numbers.comparison(literal)?
                && self.value(t)?.zip(self.value(u)?).is_none_or(|(x, y)| x == y)
            {
                self.compare(t, u)?;
            }
        }
        Ok(())
    }

    /// The numbers that logic, too, has to tell apart, by where they stand.
    fn shared(&self) -> Result<Vec<(Context, PseudoTm)>> {
        let (numbers, mut shared) = (&self.numbers, Vec::new());
        for literal @ (atom, _) in &numbers.literals {
            if atom.relation != numbers.ordinal && numbers.comparison(literal)?.is_none() {
                shared.extend(
                    atom.args
                        .iter()
                        .enumerate()
                        .map(|(n, &t)| (Context::Relation(atom.relation, n), t)),
                );
            }
        }
        for &t in &numbers.terms {
            if !numbers.is_number(t)? || matches!(numbers.form(t)?, Form::Leaf) {
                let context =
                    |n| t.as_call().map_or(Context::Constructor, |(f, _)| Context::Function(f, n));
                shared
                    .extend(t.parts().into_iter().enumerate().map(|(n, part)| (context(n), part)));
            }
        }
        // The cases of these say all that there is to say.
        let linear = [Monus.function()?, Min.function()?, Max.function()?];
        let is_linear =
            |context: &Context| matches!(context, Context::Function(f, _) if linear.contains(f));
        let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
        for entry @ (context, t) in shared {
            if !(self.state.has_operations && is_linear(&context))
                && numbers.is_number(t)?
                && seen.insert(entry)
            {
                found.push(entry);
            }
        }
        Ok(found)
    }

    /// Compares the shared numbers that stand alike and have the same key, unless they are equated.
    fn compare_alike<K: Eq + std::hash::Hash>(
        &mut self,
        is_guess: bool,
        key: impl Fn(&System, &Polynomial) -> Option<K>,
    ) -> Result<()> {
        let equations = self
            .situation
            .literals
            .iter()
            .filter(|(atom, holds)| *holds && atom.relation == Relation::Eq);
        // The equations with the oldest term of each class come last.
        let oldest = FxHashMap::from_iter(equations.map(|(atom, _)| (atom.args[0], atom.args[1])));
        let class = |t: PseudoTm| oldest.get(&t).copied().unwrap_or(t);
        let mut firsts = FxHashMap::default();
        for (context, t) in self.shared()? {
            let polynomial = self.polynomial(t)?;
            let Some(key) = key(&self.system, &polynomial) else { continue };
            match *firsts.entry((context, key)).or_insert(t) {
                first if class(first) == class(t) || class(first) == t || class(t) == first => {}
                first if is_guess => self.guess(|this| this.compare(first, t))?,
                first => self.compare(first, t)?,
            }
        }
        Ok(())
    }

    /// Arguments that the equations make the same, and those that are plainly successors.
    fn arguments(&mut self) -> Result<()> {
        for (context, t) in self.shared()? {
            let polynomial = self.polynomial(t)?;
            if matches!(context, Context::Function(f, _) if is_recursive(f))
                && (polynomial.constant() > 0 || polynomial.degree() == 0)
            {
                let canonical = self.numbers.term(&polynomial, &self.state.leaves)?;
                self.identity(t, canonical)?;
            }
        }
        self.compare_alike(false, System::rewritten)
    }

    /// Arguments that happen to be the same in the model.
    fn coincidences(&mut self) -> Result<()> {
        self.compare_alike(true, System::value)
    }

    /// The factors of a product that the model gets wrong are compared with zero, with each other,
    /// and with their values.
    fn factors(&mut self) -> Result<()> {
        let wrong =
            self.system.wrong_products().into_iter().flat_map(|monomial| monomial.0.clone());
        let factors = Vec::from_iter(
            BTreeSet::from_iter(wrong).into_iter().map(|leaf| self.state.leaves.terms[leaf]),
        );
        let mut pairs = Vec::from_iter(factors.iter().map(|&t| (t, Tm::ZERO.into())));
        let cofactors = self.system.cofactors().into_iter();
        pairs.extend(
            cofactors.map(|[a, b]| (self.state.leaves.terms[a], self.state.leaves.terms[b])),
        );
        for (n, &t) in factors.iter().enumerate() {
            pairs.extend(factors[..n].iter().map(|&u| (u, t)));
        }
        for &t in &factors {
            let value = self.value(t)?.filter(|value| (0..=MAX_SPLIT).contains(value));
            pairs.extend(value.map(|value| (t, Tm::ordinal(value as usize).into())));
        }
        for (t, u) in pairs {
            if self.news == 0 {
                self.guess(|this| this.compare(t, u))?;
            }
        }
        Ok(())
    }

    /// A variable that a function recurs on is zero or a successor. That can go on for ever, so it
    /// waits until nothing else is left.
    fn predecessors(&mut self) -> Result<()> {
        const MAX_EARLIER_GUESSES: usize = 8;
        for (context, t) in self.shared()? {
            if matches!(context, Context::Function(f, _) if is_recursive(f))
                && t.as_var().is_some()
                && self.situation.rounds == usize::MAX
                && self.state.guesses < MAX_EARLIER_GUESSES
            {
                self.guess(|this| this.instance(&OrdP_cases, "x", &[t]))?;
            }
        }
        Ok(())
    }
}

/// Whether the equations of the function look for `Zero` and `SUCC`.
pub fn is_recursive(function: Function) -> bool {
    let cases = Defined::of(function).and_then(|defined| defined.cases().ok());
    cases.into_iter().flatten().flat_map(|case| &case.patterns).any(|t| t.as_succ().is_some())
}
