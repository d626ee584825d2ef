//! The ways to attack one goal, and the turns that they take.

use std::cell::{Cell, RefCell};
use std::time::Instant;

use hf_core::auto::{Auto, Unproved};
use hf_core::proof::{Cases, Citation, Proof, Theorem};
use hf_core::pseudo::{Atom, Relation};
use hf_core::{Error, Fm, Function, Name, Nominal, PseudoTm, Result, Thm};
use rustc_hash::FxHashMap;

use super::allowance::Allowance;
use super::comprehension::{self, Bound};
use super::knowledge::{Knowledge, ranking, selections};
use super::members;
use super::witnesses::candidates;
use crate::arithmetic::arith::with_arithmetic;
use crate::inductive::{Inductive, tactics::rules};
use crate::sets::tactics::{membership, ordinals, sets};
use crate::sets::{Mem_ext, OrdP};
use crate::suggest::{Premise, Scope, Search};

/// The most variables that induction is tried on.
const MAX_SUBJECTS: usize = 4;

/// The parts of a round's budget that one search gets: on the goal, and on a case of an induction.
const DIRECT_SHARE: u64 = 16;
const CASE_SHARE: u64 = 64;

/// The part of a round's budget that the search for lemmas gets.
const LEMMA_SHARE: u64 = 2;

/// The fewest steps that it is worth trying a witness with.
const LEAST_STEPS: u64 = 4000;

/// About how many copies of its claim a scheme makes, or an induction for each variable it
/// generalises.
const SCHEME_COPIES: usize = 8;

type Scheme = fn(&Proof, Name, &[Name]) -> Result<Cases>;

/// The ranking for each claim that has needed one: the goal's, and those of its inductions' cases.
type Rankings = RefCell<FxHashMap<Fm, Vec<&'static Theorem>>>;

enum Strategy {
    /// A search, with the selection of knowledge that has this number.
    Search(usize),
    /// The same, once all that is said of sets is said of their members.
    Members,
    Separation((Name, Fm), Bound),
    /// Each of these terms for the leading `Ex`.
    Witnesses(Vec<PseudoTm>),
    /// Induction on a variable, with others generalised.
    Induction(Scheme, Name, Vec<Name>),
    /// The same, with a second induction on a number in each case that needs one.
    Nested(Name, Vec<Name>),
    /// Rule induction on a fact, with these variables generalised.
    Rules(Thm, Vec<Name>),
}

impl Strategy {
    /// Takes what its formulas need from the allowance, and says if there was enough.
    fn reserve(&self, proof: &Proof, allowance: &mut Allowance) -> bool {
        match self {
            Self::Search(_) => true,
            Self::Members => allowance.take(SCHEME_COPIES, proof.claim()),
            Self::Separation(..) => allowance.take(SCHEME_COPIES, proof.goal()),
            Self::Witnesses(terms) => allowance.take(terms.len(), proof.goal()),
            Self::Nested(_, others) => {
                allowance.take(MAX_SUBJECTS * SCHEME_COPIES * (1 + others.len()), proof.claim())
            }
            Self::Induction(_, _, others) | Self::Rules(_, others) => {
                allowance.take(SCHEME_COPIES * (1 + others.len()), proof.claim())
            }
        }
    }
}

/// A goal, and the strategies that may yet prove it.
pub struct Portfolio {
    proof: Proof,
    knowledge: Vec<Knowledge>,
    rankings: Rankings,
    strategies: Vec<Strategy>,
    proved: Option<Thm>,
    /// Whether the strategies have had a turn. Later ones build the same formulas again, at no
    /// cost.
    has_begun: bool,
    /// The search for lemmas by relevance, once the strategies have failed in a round.
    lemmas: Option<Search>,
}

impl Portfolio {
    pub fn new(proof: &Proof) -> Self {
        let (proof, knowledge) = (proof.nested(proof.goal()), selections(proof));
        let mut strategies: Vec<_> = (0..knowledge.len()).map(Strategy::Search).collect();
        if members::is_about_sets(proof.claim()) {
            strategies.insert(1, Strategy::Members);
        }
        if let Some(property) = comprehension::property(proof.goal()) {
            strategies.extend(Bound::ALL.map(|bound| Strategy::Separation(property, bound)));
        }
        strategies.push(Strategy::Witnesses(candidates(&proof)));
        strategies.extend(inductions(&proof));
        let rankings = Rankings::default();
        Self {
            proof,
            knowledge,
            rankings,
            strategies,
            proved: None,
            has_begun: false,
            lemmas: None,
        }
    }

    /// Gives each strategy a turn, and drops those that more steps would not help.
    pub fn advance(&mut self, budget: u64, deadline: Instant, allowance: &mut Allowance) {
        let Self { proof, knowledge, rankings, strategies, proved, has_begun, .. } = self;
        let has_begun = std::mem::replace(has_begun, true);
        strategies.retain(|strategy| {
            if proved.is_some() || Instant::now() > deadline {
                return false;
            }
            if !has_begun && !strategy.reserve(proof, allowance) {
                return false;
            }
            let turn =
                Turn { knowledge, rankings, budget, deadline, is_cut_short: Cell::new(false) };
            *proved = turn.run(strategy, proof).ok();
            turn.is_cut_short.get()
        });
    }

    /// Gives the search for lemmas a turn, if the goal is still open. Says whether that proves it.
    pub fn find_lemmas(&mut self, budget: u64, deadline: Instant) -> Result<bool> {
        if self.proved.is_some() || Instant::now() > deadline {
            return Ok(false);
        }
        let search =
            self.lemmas.get_or_insert_with(|| Search::new(&self.proof, Vec::new(), Scope::Program));
        let Some(premises) = search.advance(budget / LEMMA_SHARE, deadline) else {
            return Ok(false);
        };
        let derived = |premise: Premise| match premise.theorem {
            Some(theorem) => Citation::all(&[theorem]),
            None => Ok(premise.citations),
        };
        let cited = premises.into_iter().map(derived).collect::<Result<Vec<_>>>()?.concat();
        self.proved = Some(search.prover(&cited).prove(self.proof.goal())?);
        Ok(true)
    }

    pub fn proved(&self) -> Option<Thm> {
        self.proved.clone()
    }

    pub fn is_exhausted(&self) -> bool {
        self.proved.is_none()
            && self.strategies.is_empty()
            && self.lemmas.as_ref().is_some_and(Search::is_exhausted)
    }
}

fn inductions(proof: &Proof) -> Vec<Strategy> {
    let facts: Vec<Fm> = proof.facts().map(Thm::concl).collect();
    let variables = (proof.goal(), facts.clone()).support();
    let others =
        |kept: &dyn Nominal| Vec::from_iter(variables.difference(&kept.support()).copied());
    let mut strategies = Vec::new();
    for fact in proof.facts() {
        if fact.concl().as_pred().is_some_and(|(p, _)| Inductive::of(p).is_some()) {
            strategies.push(Strategy::Rules(fact.clone(), others(&fact.concl())));
        }
    }
    let is_ordinal = |x: Name| try_fm!(OrdP x).is_ok_and(|a| facts.contains(&a));
    let mut subjects = Vec::from_iter(variables.iter().copied());
    subjects.sort_by_key(|&x| !is_ordinal(x));
    subjects.truncate(MAX_SUBJECTS);
    for &x in &subjects {
        let structural: Scheme = if is_ordinal(x) { ordinals } else { sets };
        for scheme in [structural, membership] {
            strategies.push(Strategy::Induction(scheme, x, others(&x)));
        }
    }
    strategies.extend(numbers(proof).into_iter().map(|x| Strategy::Nested(x, others(&x))));
    strategies
}

/// The first few variables of the goal that a fact says are numbers.
fn numbers(proof: &Proof) -> Vec<Name> {
    let is_number =
        |&x: &Name| try_fm!(OrdP x).is_ok_and(|a| proof.facts().any(|fact| fact.concl() == a));
    proof.goal().support().into_iter().filter(is_number).take(MAX_SUBJECTS).collect()
}

/// One strategy's turn.
struct Turn<'a> {
    knowledge: &'a [Knowledge],
    rankings: &'a Rankings,
    budget: u64,
    deadline: Instant,
    /// Whether some search ran out of steps.
    is_cut_short: Cell<bool>,
}

impl Turn<'_> {
    fn run(&self, strategy: &Strategy, proof: &Proof) -> Result<Thm> {
        match strategy {
            Strategy::Search(n) => self.search(proof, &self.knowledge[*n], DIRECT_SHARE),
            Strategy::Members => {
                let restated = members::restated(proof.claim())?;
                let by = |knowledge| self.search(&restated, knowledge, DIRECT_SHARE);
                let bare = Knowledge::default();
                Ok(by(&bare).or_else(|_| by(&self.knowledge[0]))?.mp_all(proof.facts())?)
            }
            Strategy::Separation(property, bound) => {
                let (mut proof, mut knowledge) = (proof.clone(), self.knowledge[0].clone());
                comprehension::separate(&mut proof, *property, *bound)?;
                knowledge.definitions.extend(comprehension::definitions()?);
                knowledge.lemmas.extend(proof.goal().as_and().map(|_| &Mem_ext));
                self.search(&proof, &knowledge, DIRECT_SHARE)
            }
            Strategy::Witnesses(terms) => self.witnesses(proof, terms),
            Strategy::Induction(scheme, x, others) => self.cases(scheme(proof, *x, others)?),
            Strategy::Nested(x, others) => {
                let mut cases = ordinals(proof, *x, others)?;
                cases.each(|case| self.case(&case).or_else(|_| self.inner_induction(&case)))?;
                cases.finish()
            }
            Strategy::Rules(fact, others) => self.cases(rules(proof, fact, others)?),
        }
    }

    /// The later a term comes, the fewer steps it gets, and the last wait for a larger budget.
    fn witnesses(&self, proof: &Proof, terms: &[PseudoTm]) -> Result<Thm> {
        for (share, &t) in (CASE_SHARE..).zip(terms) {
            if self.budget / share < LEAST_STEPS || Instant::now() > self.deadline {
                self.is_cut_short.set(true);
                break;
            }
            let mut proof = proof.clone();
            proof.pseudo_witness(t)?;
            if let Ok(th) = self.search(&proof, &self.knowledge[0], share) {
                return Ok(th);
            }
        }
        Err(Unproved::Saturated.into())
    }

    fn cases(&self, mut cases: Cases) -> Result<Thm> {
        cases.each(|case| self.case(&case))?;
        cases.finish()
    }

    fn case(&self, case: &Proof) -> Result<Thm> {
        let proved = self.knowledge.iter().find_map(|k| self.search(case, k, CASE_SHARE).ok());
        proved.ok_or(Unproved::Saturated.into())
    }

    fn inner_induction(&self, case: &Proof) -> Result<Thm> {
        let inner = case.nested(case.goal());
        let proved =
            numbers(case).into_iter().find_map(|y| self.cases(ordinals(&inner, y, &[]).ok()?).ok());
        case.finish(proved.ok_or(Unproved::Saturated.into()))
    }

    fn search(&self, proof: &Proof, knowledge: &Knowledge, share: u64) -> Result<Thm> {
        let auto = Auto::new().budget(self.budget / share).deadline(self.deadline);
        let auto = proof.facts().fold(auto, Auto::fact);
        let mut auto = if knowledge.has_arithmetic { with_arithmetic(auto) } else { auto };
        for &p in &knowledge.definitions {
            auto = match Function::of(p) {
                Some(function) => auto.function(function),
                None => auto.unfold(p),
            };
        }
        let mut rankings = self.rankings.borrow_mut();
        let ranked = match knowledge.ranked {
            0 => &[][..],
            _ => rankings.entry(proof.claim()).or_insert_with(|| ranking(proof)),
        };
        for &theorem in knowledge.lemmas.iter().chain(ranked.iter().take(knowledge.ranked)) {
            if Instant::now() > self.deadline {
                return Err(Unproved::Deadline.into());
            }
            auto = auto.lemma(theorem.lemma()?);
        }
        // Among many sets, the search is slow to pick the two that the goal says are equal.
        if let Some(Atom { relation: Relation::Eq, args }) = proof.goal().as_atom()
            && let [t, u] = args[..]
            && knowledge.lemmas.iter().any(|&theorem| std::ptr::eq(theorem, &Mem_ext))
        {
            let same_members = Thm::assume(try_fm!(All z (z IN t IFF z IN u))?);
            auto = auto.fact(&Mem_ext.apply(&[&same_members])?.discharge(same_members.concl()));
        }
        let result = auto.prove(proof.goal());
        if matches!(result, Err(Error::Unproved(Unproved::Budget(_)))) {
            self.is_cut_short.set(true);
        }
        proof.finish(result)
    }
}
