//! The tableau for GL.
//!
//! A world is sought by choosing parts of disjunctions until all are satisfied. Each false `□B`
//! then needs a later world with `¬B` and `□B`, and with `A` and `□A` for each true `□A`. The true
//! boxes grow along a path, so this ends.
//!
//! If there is no such world, the clash gives a [`Step`]: a theorem `□A… → □B`, which is kept and
//! never sought again. A world that is found is kept too, and serves wherever it fits.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use hf_core::auto::Unproved;
use hf_core::support::{Budget, deep};
use hf_core::{Error, Result};
use rustc_hash::FxHashMap;

use super::branch::{Branch, Cause, Causes, Reason, State};
use super::subformulas::{Id, Literal, Node, Subformulas};
use super::{Modal, Model};

/// The most worlds in a countermodel. Its edges may be as many as half the square of this.
const MOST_WORLDS: usize = 2048;

/// The most bytes for the worlds that are kept and those being sought, and about what a literal of
/// one of the latter takes.
const MOST_BYTES: usize = 1 << 30;
const LITERAL_BYTES: usize = 256;

/// Whether `goal` follows from some theorems, which may be used under □.
pub struct Problem<'a> {
    pub theorems: &'a [Modal],
    pub goal: Modal,
}

pub enum Outcome {
    Proved(Argument),
    /// The theorems are true at every world, and the goal is false at world 0.
    Refuted(Model),
}

/// A modal proof: the uses of the modal rule, and what the goal then follows from.
#[derive(Clone, Debug)]
pub struct Argument {
    pub steps: Vec<Step>,
    pub grounds: Grounds,
}

/// Earlier steps and theorems, from which something follows by the connectives.
#[derive(Clone, Debug, Default)]
pub struct Grounds {
    pub steps: Vec<usize>,
    pub theorems: Vec<usize>,
}

/// The box of `consequent` follows from that of each antecedent's formula, because the consequent
/// follows from the antecedents on these grounds.
#[derive(Clone, Debug)]
pub struct Step {
    pub antecedents: Vec<Antecedent>,
    /// Whether `□consequent` is a last antecedent.
    pub is_loeb: bool,
    pub consequent: Modal,
    pub grounds: Grounds,
}

#[derive(Clone, Copy, Debug)]
pub struct Antecedent {
    pub formula: Modal,
    /// Whether it is `□formula`, and not the formula itself.
    pub is_boxed: bool,
}

impl Problem<'_> {
    pub fn solve(&self, budget: Budget) -> Result<Outcome> {
        let mut table = Subformulas::default();
        let goal = table.add(self.goal);
        let theorems = Vec::from_iter(self.theorems.iter().map(|&a| table.add(a)));
        let mut search = Search {
            nodes: &table.nodes,
            theorems: &theorems,
            budget,
            bytes: 0,
            worlds: Vec::new(),
            steps: Vec::new(),
            steps_for: FxHashMap::default(),
        };
        match search.world(&[(!goal, Cause::Goal)], None)? {
            Err(clash) => {
                Ok(Outcome::Proved(Argument { grounds: grounds(&clash), steps: search.steps }))
            }
            Ok(root) => {
                let worlds = search.worlds;
                self.confirmed(self.model(&mut table, &worlds, root)?).map(Outcome::Refuted)
            }
        }
    }

    /// The worlds that `root` sees, numbered so that each sees only later ones.
    fn model(
        &self,
        table: &mut Subformulas,
        worlds: &[World],
        root: usize,
    ) -> Result<Option<Model>> {
        let mut is_seen = FixedBitSet::with_capacity(worlds.len());
        is_seen.insert(root);
        let mut kept = Vec::new();
        for (found, world) in worlds.iter().enumerate().rev() {
            if is_seen.contains(found) {
                is_seen.extend(world.next.iter().copied());
                kept.push(found);
            }
        }
        if kept.len() > MOST_WORLDS {
            return Err(Error::Refused(format!(
                "the countermodel found has over {MOST_WORLDS} worlds, which is the limit"
            )));
        }

        let numbers = FxHashMap::from_iter(kept.iter().copied().zip(0..));
        let mut sees = vec![FixedBitSet::with_capacity(kept.len()); kept.len()];
        for (number, &found) in kept.iter().enumerate().rev() {
            let (own, later) = sees[number..].split_at_mut(1);
            for next in worlds[found].next.iter().map(|next| numbers[next]) {
                own[0].insert(next);
                own[0].union_with(&later[next - number - 1]);
            }
        }
        let mut valuation = BTreeMap::new();
        for p in self.theorems.iter().chain([&self.goal]).flat_map(|a| a.atoms()) {
            let atom = table.add(Modal::atom(p));
            valuation
                .insert(p, (0..kept.len()).filter(|&n| worlds[kept[n]].satisfies(atom)).collect());
        }
        Ok(Model::new(sees, valuation))
    }

    /// The model, if its own evaluator agrees that it is a countermodel.
    fn confirmed(&self, model: Option<Model>) -> Result<Model> {
        let refutes = |model: &Model| {
            let is_global = |&a: &Modal| model.satisfying(a).len() == model.worlds();
            !model.satisfying(self.goal).contains(&0) && self.theorems.iter().all(is_global)
        };
        let fault =
            || Error::Refused(format!("the search gave a wrong model for `{:.200}`", self.goal));
        model.filter(refutes).ok_or_else(fault)
    }
}

fn grounds(clash: &Causes) -> Grounds {
    let mut grounds = Grounds::default();
    for cause in clash {
        match *cause {
            Cause::Step(n) => grounds.steps.push(n),
            Cause::Theorem(n) => grounds.theorems.push(n),
            _ => {}
        }
    }
    grounds
}

struct World {
    /// The subformulas that are true here.
    truths: FixedBitSet,
    /// A world for each false box. Each was found before this one.
    next: Vec<usize>,
}

impl World {
    fn satisfies(&self, literal: Literal) -> bool {
        self.truths.contains(literal.id) == literal.holds
    }
}

/// The number of a world, or why there is none.
type Found = Result<usize, Causes>;

struct Search<'a> {
    nodes: &'a [Node],
    theorems: &'a [Literal],
    budget: Budget,
    bytes: usize,
    worlds: Vec<World>,
    steps: Vec<Step>,
    /// For each box, the steps that give it, with the boxes that they need.
    steps_for: FxHashMap<Id, Vec<(usize, Vec<Id>)>>,
}

impl Search<'_> {
    /// A world at which the assumptions hold, and the box `loeb` if there is one.
    fn world(
        &mut self,
        assumptions: &[(Literal, Cause)],
        loeb: Option<Id>,
    ) -> Result<Found, Unproved> {
        // The theorems and Löb's rule come last, since a proof is cheaper without them.
        let theorems = self.theorems.iter().zip(0..).map(|(&a, n)| (a, Cause::Theorem(n)));
        let loeb = loeb.map(|id| (Literal::of(id), Cause::Loeb));
        let all = assumptions.iter().copied().chain(theorems).chain(loeb);

        self.budget.spend(self.worlds.len() + assumptions.len())?;
        if let Some(old) =
            self.worlds.iter().position(|world| all.clone().all(|(a, _)| world.satisfies(a)))
        {
            return Ok(Ok(old));
        }
        let mut branch = Branch::default();
        match { all }.try_for_each(|(a, cause)| branch.assert(self.nodes, a, cause.into())) {
            Ok(()) => self.complete(&mut branch),
            Err(clash) => Ok(Err(clash)),
        }
    }

    /// A world at which all on the branch holds.
    fn complete(&mut self, branch: &mut Branch) -> Result<Found, Unproved> {
        loop {
            let state = branch.propagate(self.nodes);
            self.budget.spend(std::mem::take(&mut branch.work))?;
            let choice = match state {
                Ok(State::Undecided(choice)) => choice,
                Ok(State::Satisfied) => return self.witness_boxes(branch),
                Err(clash) => return Ok(Err(clash)),
            };
            let (length, cause) = (branch.trail.len(), Cause::Choice(choice.id));
            let mut clash = match branch.assert(self.nodes, choice, cause.into()) {
                Ok(()) => match deep(|| self.complete(branch))? {
                    Ok(world) => return Ok(Ok(world)),
                    Err(clash) => clash,
                },
                Err(clash) => clash,
            };
            // If the clash does not rest on this choice, the other would meet it too.
            if !clash.remove(&cause) {
                return Ok(Err(clash));
            }
            branch.undo(length);
            if let Err(clash) = branch.assert(self.nodes, !choice, Reason::Given(clash)) {
                return Ok(Err(clash));
            }
        }
    }

    /// Finds a later world for each false box on a branch that is otherwise complete.
    fn witness_boxes(&mut self, branch: &mut Branch) -> Result<Found, Unproved> {
        let (mut inherited, mut boxed, mut denied) = (Vec::new(), Vec::new(), Vec::new());
        for &literal @ Literal { id, holds } in &branch.trail {
            match self.nodes[id] {
                Node::Box(_, body) if holds => {
                    inherited.push((body, Cause::Body(id)));
                    boxed.push((literal, Cause::Boxed(id)));
                }
                Node::Box(formula, body) => denied.push((id, formula, body)),
                _ => {}
            }
        }
        inherited.extend(boxed);
        if let Some(clash) = denied.iter().find_map(|&(id, ..)| self.known_clash(branch, id)) {
            return Ok(Err(clash));
        }

        let held = branch.trail.len() * LITERAL_BYTES;
        self.hold(held)?;
        let mut next = Vec::new();
        for &(id, formula, body) in &denied {
            let assumptions = [&[(!body, Cause::Goal)], &inherited[..]].concat();
            match deep(|| self.world(&assumptions, Some(id)))? {
                Ok(world) => next.push(world),
                Err(clash) => {
                    self.bytes -= held;
                    let (step, needs) = self.learn(id, formula, &clash);
                    return Ok(Err(clash_with(branch, id, step, &needs)));
                }
            }
        }
        self.bytes -= held;
        self.keep(branch, next).map(Ok)
    }

    /// The clash, if some step gives the false box `id` from boxes that are true.
    fn known_clash(&self, branch: &mut Branch, id: Id) -> Option<Causes> {
        let known = self.steps_for.get(&id)?;
        branch.work += known.len();
        let is_true = |&need: &Id| branch.value(Literal::of(need)) == Some(true);
        let (step, needs) = known.iter().find(|(_, needs)| needs.iter().all(is_true))?;
        Some(clash_with(branch, id, *step, needs))
    }

    /// Records that no world denies the body of the box `id`. Gives the step's number, and the
    /// boxes that it needs.
    fn learn(&mut self, id: Id, consequent: Modal, clash: &Causes) -> (usize, Vec<Id>) {
        let (mut needs, mut antecedents) = (Vec::new(), Vec::new());
        for &cause in clash {
            if let Cause::Body(need) | Cause::Boxed(need) = cause
                && let Node::Box(formula, _) = self.nodes[need]
            {
                needs.push(need);
                antecedents.push(Antecedent { formula, is_boxed: cause == Cause::Boxed(need) });
            }
        }
        let (is_loeb, number) = (clash.contains(&Cause::Loeb), self.steps.len());
        self.steps.push(Step { antecedents, is_loeb, consequent, grounds: grounds(clash) });
        self.steps_for.entry(id).or_default().push((number, needs.clone()));
        (number, needs)
    }

    /// Adds the world that has the branch's atoms and sees `next`, and gives its number.
    fn keep(&mut self, branch: &Branch, next: Vec<usize>) -> Result<usize, Unproved> {
        self.budget.spend(self.nodes.len() * (1 + next.len()))?;
        self.hold(self.nodes.len() / 8 + size_of::<World>() + size_of_val(&next[..]))?;
        let mut world = World { truths: FixedBitSet::with_capacity(self.nodes.len()), next };
        for (id, node) in self.nodes.iter().enumerate() {
            let own = Literal::of(id);
            let holds = match *node {
                Node::False => false,
                Node::Atom => branch.value(own) == Some(true),
                Node::Or(a, b) => world.satisfies(a) || world.satisfies(b),
                Node::Box(_, body) => {
                    let mut later = world.next.iter().map(|&next| &self.worlds[next]);
                    later.all(|later| later.satisfies(body) && later.satisfies(own))
                }
            };
            world.truths.set(id, holds);
        }
        self.worlds.push(world);
        Ok(self.worlds.len() - 1)
    }

    fn hold(&mut self, bytes: usize) -> Result<(), Unproved> {
        self.bytes += bytes;
        if self.bytes > MOST_BYTES { Err(Unproved::Memory(MOST_BYTES as u64)) } else { Ok(()) }
    }
}

/// The clash of the false box `id` with a step that gives it from the true boxes `needs`.
fn clash_with(branch: &mut Branch, id: Id, step: usize, needs: &[Id]) -> Causes {
    let boxes = needs.iter().map(|&need| Reason::Follows(need, id));
    branch.causes(boxes.chain([Reason::Follows(id, id), Cause::Step(step).into()]).collect())
}
