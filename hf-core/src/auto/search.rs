//! The prover's main loop: find a model, check it, and add formulas that it does not satisfy.
//!
//! The solver is given the facts and the denial of the goal, with each ground formula as a
//! variable. The part of its model that makes them true is the branch. A round adds the first of
//! these that it can: entailments of equality that the branch breaks; witnesses and definitions
//! that it lacks; lemmas from a decision procedure; instances of its universal formulas; laws of
//! its listed sets. It ends when the clauses are contradictory.
//!
//! Clauses are only ever added, and each has a [`Reason`] from which the kernel can derive it.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::branch::{Branch, Claim, Entailment, Generation, Generations};
use super::costs::Costs;
use super::instances::{Offer, Round, Source, Universal};
use super::lists::Lists;
use super::matching::Reach;
use super::memory::{self, Room};
use super::procedure::Consultant;
use super::sat::{ClauseId, Solver};
use super::store::{Core, CoreShape, Form, Lit, Relation, Store, Term, TermShape, Terms};
use super::symbols::Symbols;
use super::{Auto, Theory, Unproved, functions, laws};
use crate::Result;
use crate::kernel::Thm;
use crate::support::{Budget, deep};
use crate::syntax::{Fm, Name};

/// How many steps the matching of one formula may take in a round, at first.
const FIRST_ALLOWANCE: usize = 4000;

/// The steps charged for each formula and term of a branch, and for adding an instance.
const BRANCH_STEPS: usize = 2;
const INSTANCE_STEPS: usize = 50;

/// Why a given clause holds.
#[derive(Clone)]
pub(super) enum Reason {
    /// The goal is assumed false.
    Goal(Form),
    /// One of the facts.
    Fact(usize, Form),
    /// An instance of the universal formula with this number, which is a lemma.
    Lemma(usize, Terms, Form),
    /// An instance of a law about lists, with these terms for the first few names.
    Law(Thm, Terms, Form),
    /// The decision procedure gave this lemma.
    Consulted(Fm, Form),
    /// A disjunction implies one of its sides.
    Split(Core),
    /// A disjunction follows from its left side, or from its right.
    Left(Core),
    Right(Core),
    /// The first formula implies the second.
    Implication(Form, Form, Bridge),
    Equality(Box<Entailment>),
}

/// Why one formula implies another.
#[derive(Clone)]
pub(super) enum Bridge {
    /// The second says that something exists, and the first says it of these terms.
    Instance(Terms),
    /// The first says that something exists, and the second says it of these new witnesses.
    Witness(Terms),
    Unfold,
    Fold,
}

pub(super) struct Search<'a> {
    auto: &'a Auto,
    costs: &'static Costs,
    pub(super) store: Store,
    pub(super) goal: Form,
    pub(super) consultant: Option<Consultant>,
    symbols: Symbols,
    pub(super) solver: Solver<Reason>,
    pub(super) universals: Vec<Universal>,
    denials: FxHashMap<Core, Range<usize>>,
    /// What each existential or folded literal has been opened up to.
    expansions: FxHashMap<Lit, Lit>,
    roots: Vec<Lit>,
    lemmas: usize,
    witnesses: u32,
    generations: Generations,
    zero: Term,
    branch: Branch,
    /// The universal formulas that hold on the branch.
    active: Vec<usize>,
    /// How many steps the matching of one formula may take in a round.
    allowance: usize,
    /// What the universal formulas and their instances hold.
    universal_bytes: u64,
    lists: Lists,
    /// Whether the lists are to be compared before any instance is sought.
    are_lists_due: bool,
}

impl<'a> Search<'a> {
    pub(super) fn new(auto: &'a Auto, costs: &'static Costs, goal: Fm) -> Result<Self> {
        let mut store = Store::new(auto.theory, &auto.definitions);
        let zero = store.term(TermShape::Zero);
        let facts = Vec::from_iter(auto.facts.iter().map(|fact| store.import(fact.concl().node())));
        let mut search = Self {
            auto,
            costs,
            zero,
            goal: store.import(goal.node()),
            consultant: auto.procedure.map(|start| Consultant::new(start(), auto.naming(goal))),
            store,
            symbols: Symbols::default(),
            solver: Solver::new(),
            universals: Vec::new(),
            denials: FxHashMap::default(),
            expansions: FxHashMap::default(),
            roots: Vec::new(),
            lemmas: 0,
            witnesses: 0,
            generations: Generations::default(),
            branch: Branch::default(),
            active: Vec::new(),
            allowance: FIRST_ALLOWANCE,
            universal_bytes: 0,
            lists: Lists::default(),
            are_lists_due: false,
        };
        for (n, form) in facts.into_iter().enumerate() {
            search.assert(form.lit(), Reason::Fact(n, form));
        }
        search.assert(!search.goal.lit(), Reason::Goal(search.goal));
        search.note_term(search.zero, 0);
        let laws = laws::of(auto.theory)?
            .into_iter()
            .map(|(law, reach)| (law.concl().node().names().collect(), law, reach));
        let cited = auto
            .lemmas
            .iter()
            .map(|(lemma, variables)| (variables.clone(), lemma.clone(), Reach::Enumeration));
        let import = |(variables, lemma, reach): (Vec<Name>, Thm, Reach)| {
            let denied = !search.store.import_over(lemma.concl().node(), &variables);
            ((variables.len(), denied), Source::Lemma(lemma, variables), reach)
        };
        let lemmas: Vec<_> = laws.chain(cited).map(import).collect();
        search.symbols = Symbols::new(&search.store);
        for (denied, source, reach) in lemmas {
            search.universals.extend(Universal::all(
                &mut search.store,
                &search.symbols,
                &source,
                denied,
                reach,
                0,
            ));
        }
        for (function, law) in auto.function_laws(goal)? {
            let trigger = functions::trigger(function, &law);
            let universal = |trigger| Universal::triggered(&mut search.store, &law, trigger);
            search.universals.extend(trigger.map(universal));
        }
        search.lemmas = search.universals.len();
        search.universal_bytes = search.universals.iter().map(Universal::bytes).sum();
        Ok(search)
    }

    /// The memory that it holds.
    pub(super) fn bytes(&self) -> u64 {
        self.bytes_outside_solver() + self.solver.bytes()
    }

    fn bytes_outside_solver(&self) -> u64 {
        self.store.bytes() + self.universal_bytes
    }

    fn assert(&mut self, lit: Lit, reason: Reason) {
        self.declare(lit.core(), 0);
        self.solver.add([lit], reason);
        self.roots.push(lit);
    }

    /// Gives the solver a ground formula and its parts.
    fn declare(&mut self, core: Core, generation: Generation) {
        if !self.solver.declare(core) {
            return;
        }
        self.generations.cores.resize(self.store.core_count(), 0);
        self.generations.cores[core.index()] = generation;
        match self.store[core].clone() {
            CoreShape::Atom(_, args) => args.iter().for_each(|&t| self.note_term(t, generation)),
            CoreShape::Disj(a, b) => {
                deep(|| [a, b].map(|side| self.declare(side.core, generation)));
                self.solver.add([core.lit(false), a.lit(), b.lit()], Reason::Split(core));
                self.solver.add([core.lit(true), !a.lit()], Reason::Left(core));
                self.solver.add([core.lit(true), !b.lit()], Reason::Right(core));
            }
            CoreShape::Ex(_) => {}
        }
    }

    fn note_term(&mut self, t: Term, generation: Generation) {
        self.generations.terms.resize(self.store.term_count(), None);
        if self.generations.terms[t.index()].is_none() {
            self.generations.terms[t.index()] = Some(generation);
            if let TermShape::Apply(_, a, b) = self.store[t] {
                deep(|| [a, b].map(|argument| self.note_term(argument, generation)));
            }
        }
    }

    fn imply(&mut self, from: Form, to: Form, bridge: Bridge, generation: Generation) {
        self.declare(from.core, generation);
        self.declare(to.core, generation);
        self.solver.add([!from.lit(), to.lit()], Reason::Implication(from, to, bridge));
    }

    /// Searches for about this many steps. If the clauses are then contradictory, returns the one
    /// that is false.
    pub(super) fn run(
        &mut self,
        steps: u64,
        budget: &mut Budget,
        room: Room,
    ) -> Result<Option<ClauseId>> {
        let pause = budget.spent().saturating_add(steps);
        self.are_lists_due |= budget.spent() >= self.costs.lists_after;
        while budget.spent() < pause {
            if let Some(conflict) =
                self.solver.solve(budget, room.after(self.bytes_outside_solver())?)?
            {
                return Ok(Some(conflict));
            }
            if self.auto.theory == Theory::Propositional {
                return Err(Unproved::Saturated.into());
            }
            let unexpanded = self.select_branch(room)?;
            let size = self.branch.values.len() + self.branch.egraph.terms.len();
            budget.spend(BRANCH_STEPS * size).map_err(Unproved::from)?;
            let broken = self.branch.close(&self.store, self.zero);
            if !broken.is_empty() {
                broken.into_iter().for_each(|entailment| self.add_entailment(entailment));
            } else if !unexpanded.is_empty() {
                for lit in unexpanded {
                    self.expand(lit);
                    room.after(self.bytes())?;
                }
            } else {
                self.branch.index(&self.store, &self.generations);
                if !self.consult(budget)? {
                    self.go_on(budget, room)?;
                }
            }
        }
        Ok(None)
    }

    /// Adds what the decision procedure has to say about the branch, and tells if there was any.
    fn consult(&mut self, budget: &mut Budget) -> Result<bool> {
        let Some(consultant) = &mut self.consultant else { return Ok(false) };
        let Some(lemmas) = consultant.consult(&mut self.store, &self.branch, budget)? else {
            return Ok(false);
        };
        for (lemma, form) in lemmas {
            self.declare(form.core, 0);
            self.solver.add([form.lit()], Reason::Consulted(lemma, form));
        }
        Ok(true)
    }

    /// Adds instances. If none is left, the decision procedure is told to try all that it has.
    fn go_on(&mut self, budget: &mut Budget, room: Room) -> Result<()> {
        if self.are_lists_due && self.compare_lists(budget)? {
            return Ok(());
        }
        let added = self.instantiate(budget, room);
        match (&mut self.consultant, added) {
            (Some(consultant), Ok(())) => consultant.rounds = consultant.rounds.saturating_add(1),
            (Some(consultant), Err(Unproved::Saturated)) if consultant.rounds < usize::MAX => {
                consultant.rounds = usize::MAX;
            }
            (_, Err(Unproved::Saturated)) => {
                self.compare_lists(budget)?.then_some(()).ok_or(Unproved::Saturated)?;
            }
            _ => added?,
        }
        Ok(())
    }

    /// Adds the laws that the listed sets of the branch call for, and tells if there were any.
    fn compare_lists(&mut self, budget: &mut Budget) -> Result<bool> {
        let instances = match self.auto.theory {
            Theory::Pairs => self.lists.instances(&mut self.store, &self.branch),
            _ => Vec::new(),
        };
        budget.spend(INSTANCE_STEPS * instances.len()).map_err(Unproved::from)?;
        self.are_lists_due = !instances.is_empty();
        for (law, args) in instances {
            let th = laws::of_lists(law)?;
            let variables = Vec::from_iter((0..args.len() as u64).map(Name::nth));
            let general = self.store.import_over(th.concl().node(), &variables);
            let instance = self.store.instantiate(general, &args);
            self.assert(instance.lit(), Reason::Law(th, args, instance));
        }
        Ok(self.are_lists_due)
    }

    fn add_entailment(&mut self, entailment: Entailment) {
        let claim = match entailment.claim {
            Claim::Equation(equation) => vec![equation.lit(true)],
            Claim::Transfer(from, to) => vec![from.lit(false), to.lit(true)],
            Claim::EmptyPair(..) => Vec::new(),
        };
        let lits: Vec<_> = entailment.equations.iter().map(|e| e.lit(false)).chain(claim).collect();
        self.solver.add(lits, Reason::Equality(Box::new(entailment)));
    }

    /// Gives an existential formula its witnesses, or a predicate its definition.
    fn expand(&mut self, lit: Lit) {
        let (core, generation) = (lit.core(), self.generations.cores[lit.core().index()]);
        let expansion = if let CoreShape::Atom(Relation::Pred(p), args) = self.store[core].clone() {
            let body = self.store.import_over(p.body().node(), p.params());
            let body = self.store.instantiate(body, &args);
            if lit.is_positive() {
                self.imply(core.form(), body, Bridge::Unfold, generation);
                body.lit()
            } else {
                self.imply(body, core.form(), Bridge::Fold, generation);
                !body.lit()
            }
        } else {
            let (count, body) = self.store.block(core);
            let numbers = self.witnesses..self.witnesses + count as u32;
            self.witnesses = numbers.end;
            let witnesses: Terms =
                numbers.map(|n| self.store.term(TermShape::Witness(n))).collect();
            let body = self.store.instantiate(body, &witnesses);
            self.imply(
                core.form(),
                body,
                Bridge::Witness(witnesses),
                generation + u32::from(generation > 0),
            );
            body.lit()
        };
        self.expansions.insert(lit, expansion);
    }

    /// Picks out the literals that make the roots true, and returns those yet to be expanded.
    fn select_branch(&mut self, room: Room) -> Result<Vec<Lit>, Unproved> {
        self.branch.clear();
        self.branch.egraph.add(&self.store, self.zero);
        self.active = (0..self.lemmas).collect();
        let (mut needed, mut choices, mut unexpanded) =
            (self.roots.clone(), Vec::new(), Vec::new());
        let (mut dormant, mut woken) = (Vec::new(), 0);
        let mut unheard = Vec::from_iter(0..self.consultant.as_ref().map_or(0, |c| c.lemmas.len()));
        loop {
            while let Some(lit) = needed.pop() {
                if self.branch.values.insert(lit.core(), lit.is_positive()).is_none() {
                    self.need(lit, &mut needed, &mut choices, &mut unexpanded);
                    room.after(self.bytes())?;
                }
            }
            if let Some((a, b)) = choices.pop() {
                let is_true = |lit: Lit| self.solver.value(lit) == Some(true);
                let is_needed =
                    |lit: Lit| self.branch.values.get(&lit.core()) == Some(&lit.is_positive());
                needed.push(if is_true(a) && !is_needed(b) { a } else { b });
                continue;
            }
            for &n in &self.active[woken..] {
                dormant
                    .extend((0..self.universals[n].instances.len()).map(|instance| (n, instance)));
            }
            woken = self.active.len();
            // An instance about the witnesses of another branch has nothing to say here.
            let mut sleeps = |terms: &[Term], lit: Lit| {
                let is_here = terms.iter().all(|&t| self.branch.egraph.class(t).is_some());
                needed.extend(is_here.then_some(lit));
                !is_here
            };
            dormant.retain(|&(n, instance)| {
                let (args, lit) = &self.universals[n].instances[instance];
                sleeps(args, *lit)
            });
            if let Some(Consultant { lemmas, .. }) = &self.consultant {
                unheard.retain(|&n| sleeps(&lemmas[n].terms, lemmas[n].lit));
            }
            if needed.is_empty() {
                return Ok(unexpanded);
            }
            needed.reverse();
        }
    }

    fn need(
        &mut self,
        lit: Lit,
        needed: &mut Vec<Lit>,
        choices: &mut Vec<(Lit, Lit)>,
        unexpanded: &mut Vec<Lit>,
    ) {
        let expands = match &self.store[lit.core()] {
            CoreShape::Atom(relation, args) => {
                args.iter().for_each(|&t| self.branch.egraph.add(&self.store, t));
                self.branch.literals.push(lit);
                matches!(relation, Relation::Pred(p) if self.auto.definitions.contains(p))
            }
            CoreShape::Disj(a, b) if lit.is_positive() => return choices.push((a.lit(), b.lit())),
            CoreShape::Disj(a, b) => return needed.extend([!b.lit(), !a.lit()]),
            CoreShape::Ex(_) if lit.is_positive() => true,
            CoreShape::Ex(_) => {
                let denial = self.denial(lit.core());
                return self.active.extend(denial);
            }
        };
        match self.expansions.get(&lit) {
            Some(&expansion) => needed.push(expansion),
            None => unexpanded.extend(expands.then_some(lit)),
        }
    }

    fn denial(&mut self, ex: Core) -> Range<usize> {
        let range = self.denials.entry(ex).or_insert_with(|| {
            let (first, block) = (self.universals.len(), self.store.block(ex));
            let generation = self.generations.cores[ex.index()];
            let source = Source::Denial(ex);
            self.universals.extend(Universal::all(
                &mut self.store,
                &self.symbols,
                &source,
                block,
                Reach::Enumeration,
                generation,
            ));
            self.universal_bytes +=
                self.universals[first..].iter().map(Universal::bytes).sum::<u64>();
            first..self.universals.len()
        });
        range.clone()
    }

    /// Adds the cheapest instances that the branch does not satisfy.
    fn instantiate(&mut self, budget: &mut Budget, room: Room) -> Result<(), Unproved> {
        let round = Round {
            room: room.after(self.bytes())?,
            costs: self.costs,
            store: &self.store,
            symbols: &self.symbols,
            branch: &self.branch,
            generations: &self.generations,
            universals: &self.universals,
            budget,
            allowance: &mut self.allowance,
        };
        for offer in round.choose(&self.active)? {
            self.add_instance(&offer);
            room.after(self.bytes())?;
            budget.spend(INSTANCE_STEPS)?;
        }
        Ok(())
    }

    fn add_instance(&mut self, offer: &Offer) {
        let args: Terms = offer.classes.iter().map(|class| self.branch.oldest[class].1).collect();
        let universal = &mut self.universals[offer.universal];
        let denied = self.store.instantiate(universal.denied, &args);
        self.universal_bytes += memory::record(args.len());
        universal.record(&self.store, args.clone(), denied);
        match (&universal.source, denied.as_neg()) {
            (&Source::Denial(ex), _) => {
                self.imply(denied, ex.form(), Bridge::Instance(args), offer.generation)
            }
            (Source::Lemma(..), asserted) => {
                let asserted = asserted.unwrap_or(!denied);
                self.declare(asserted.core, offer.generation);
                self.solver.add([asserted.lit()], Reason::Lemma(offer.universal, args, asserted));
            }
        }
    }
}
