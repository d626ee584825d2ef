//! The tableau for GL.
//!
//! A world is sought by choosing parts of disjunctions until all are satisfied. Each false `□B`
//! then needs a later world with `¬B` and `□B`, and with `A` and `□A` for each true `□A`. The true
//! boxes grow along a path, so this ends.
//!
//! If there is no such world, the clash gives a [`Step`]: a theorem `□A… → □B`, which is kept and
//! never sought again. A world that is found is [kept](super::worlds) too.
//!
//! What a world inherits, so do all after it. So there is one *heritage* for the whole path, which
//! each world extends for its successors as its boxes become true, and cuts back as they are undone.
//! A box is thus passed on once, however deep the path goes and however many choices follow it.

use std::mem::take;

use hf_core::auto::Unproved;
use hf_core::support::{Budget, deep};
use hf_core::{Error, Result};
use rustc_hash::FxHashMap;

use super::branch::{Basis, Branch, Mark};
use super::limits::Limits;
use super::reasons::{Cause, Causes, Reason};
use super::subformulas::{Id, Literal, Node, Subformulas};
use super::worlds::Worlds;
use super::{Modal, Model};

/// At most what a world that is being sought takes of the stack, and what a step takes besides its
/// causes, and for each of those.
const QUEST_BYTES: usize = 4096;
const STEP_BYTES: usize = 512;
const CAUSE_BYTES: usize = 48;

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
            limits: Limits::new(budget),
            heritage: Branch::default(),
            worlds: Worlds::new(&table.nodes),
            steps: Vec::new(),
            steps_for: FxHashMap::default(),
        };
        match deep(|| search.world(!goal, None, 0))? {
            Err(clash) => {
                Ok(Outcome::Proved(Argument { grounds: grounds(&clash), steps: search.steps }))
            }
            Ok(root) => {
                self.confirmed(search.worlds.model(root, &table.atoms)?).map(Outcome::Refuted)
            }
        }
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

/// The number of a world, or why there is none.
type Found = Result<usize, Causes>;

/// A world for each of some false boxes, or the reason for a clash.
type Witnesses = Result<Vec<usize>, Reason>;

struct Search<'a> {
    nodes: &'a [Node],
    theorems: &'a [Literal],
    limits: Limits,
    /// `A` and `□A`, for each `□A` that a world on the path has passed on, with what those force.
    heritage: Branch,
    worlds: Worlds<'a>,
    steps: Vec<Step>,
    /// For each box, the steps that give it, with the boxes that they need.
    steps_for: FxHashMap<Id, Vec<(usize, Vec<Id>)>>,
}

/// The search for one world.
struct Quest {
    branch: Branch,
    /// Each choice that is being tried, with the branch as it was before.
    choices: Vec<(Literal, Mark)>,
    /// How many of the true boxes of the heritage were passed on by earlier worlds.
    passed_earlier: usize,
    /// The heritage before each box that this world has passed on: first the rest of those, and
    /// then its own.
    passed: Vec<Mark>,
}

impl Quest {
    /// How many boxes it has to pass on, before any of its own.
    fn inherited_boxes(&self) -> usize {
        self.branch.start.boxes - self.passed_earlier
    }

    fn bytes(&self) -> usize {
        QUEST_BYTES + self.branch.bytes() + 2 * size_of_val(&self.passed[..])
    }
}

impl Search<'_> {
    fn basis(&self) -> Basis<'_> {
        Basis { nodes: self.nodes, outer: Some(&self.heritage) }
    }

    /// A world at which the heritage and `goal` hold, and the box `loeb` if there is one.
    fn world(
        &mut self,
        goal: Literal,
        loeb: Option<Id>,
        passed_earlier: usize,
    ) -> Result<Found, Unproved> {
        // The theorems and Löb's rule come last, since a proof is cheaper without them.
        let theorems = self.theorems.iter().zip(0..).map(|(&a, n)| (a, Cause::Theorem(n)));
        let rule = loeb.map(|id| (Literal::of(id), Cause::Loeb));
        let mut given = [(goal, Cause::Goal)].into_iter().chain(theorems).chain(rule);

        let needed = || given.clone().map(|(a, _)| a).chain(self.heritage.literals());
        if let Some(id) = loeb
            && let Some(old) = self.worlds.fitting(id, needed, &mut self.limits)?
        {
            return Ok(Ok(old));
        }
        let mut branch = Branch::extending(&self.heritage);
        let start = given.try_for_each(|(a, cause)| {
            branch.assert(self.basis(), a, self.limits.reasons.given(cause))
        });
        let mut quest = Quest { branch, choices: Vec::new(), passed_earlier, passed: Vec::new() };
        let next = self.complete(&mut quest, start)?;
        self.take_back(&mut quest, 0);

        let Quest { mut branch, .. } = quest;
        let found = match next {
            Ok(next) => {
                let atoms = [&self.heritage.atoms[..branch.start.atoms], &branch.atoms].concat();
                Ok(self.worlds.add(atoms, next, loeb, &mut self.limits)?)
            }
            Err(clash) => Err(clash.causes(&mut branch.work)),
        };
        self.limits.spend(branch.work)?;
        Ok(found)
    }

    /// Makes choices until the branch is satisfied and each of its false boxes has a world.
    ///
    /// Where one false box has failed, the next is likely to. So after such a failure the next ones
    /// are tried as they come, and not after choices and worlds that the clash would undo.
    fn complete(
        &mut self,
        quest: &mut Quest,
        mut state: Result<(), Reason>,
    ) -> Result<Witnesses, Unproved> {
        // If the last test of boxes failed, how many false ones came before the choice at fault.
        let mut unsuspected = None;
        loop {
            self.limits.spend(take(&mut quest.branch.work))?;
            let denied = &quest.branch.denied;
            state = if let Err(clash) = state {
                let Some((choice, lesson)) = self.retreat(quest, &clash) else {
                    return Ok(Err(clash));
                };
                unsuspected = unsuspected.map(|_| quest.branch.denied.len());
                quest.branch.reject(self.basis(), choice, &lesson)
            } else if let Some(count) = unsuspected.filter(|&count| count < denied.len()) {
                let suspects = denied[count..].to_vec();
                self.witnesses(quest, &suspects)?.map(|_| unsuspected = None)
            } else if let Some(choice) = quest.branch.choice(self.basis()) {
                quest.choices.push((choice, quest.branch.mark()));
                quest.branch.assert(
                    self.basis(),
                    choice,
                    self.limits.reasons.choice(quest.choices.len()),
                )
            } else {
                let inherited = &self.heritage.denied[..quest.branch.start.denied];
                let all = [&quest.branch.denied, inherited].concat();
                unsuspected = Some(quest.branch.denied.len());
                match self.witnesses(quest, &all)? {
                    Ok(next) => return Ok(Ok(next)),
                    Err(clash) => Err(clash),
                }
            };
        }
    }

    /// Goes back to before the latest choice that the clash rests on, if there is one. Any later
    /// choice would meet the same clash. Gives that choice, and why it fails.
    fn retreat(&mut self, quest: &mut Quest, clash: &Reason) -> Option<(Literal, Reason)> {
        quest.choices.truncate(clash.level());
        let (choice, before) = quest.choices.pop()?;
        quest.branch.undo(before);
        self.take_back(quest, quest.inherited_boxes() + before.boxes);
        Some((choice, clash.without_choice(&mut quest.branch.work)))
    }

    /// Finds a later world for each of these false boxes.
    fn witnesses(&mut self, quest: &mut Quest, denied: &[Id]) -> Result<Witnesses, Unproved> {
        let Some(&first) = denied.first() else { return Ok(Ok(Vec::new())) };
        if let Some(clash) = denied.iter().find_map(|&id| self.known_clash(&mut quest.branch, id)) {
            return Ok(Err(clash));
        }
        if let Err(clash) = self.pass_on(quest)? {
            let causes = clash.causes(&mut quest.branch.work);
            return self.learn(&quest.branch, first, &causes).map(Err);
        }
        let held = quest.bytes() + size_of_val(denied);
        self.limits.hold(held)?;
        let mut next = Vec::with_capacity(denied.len());
        for &id in denied {
            let (_, body) = self.opened(id);
            match deep(|| self.world(!body, Some(id), quest.branch.start.boxes))? {
                Ok(world) => next.push(world),
                Err(causes) => {
                    self.limits.release(held);
                    return self.learn(&quest.branch, id, &causes).map(Err);
                }
            }
        }
        self.limits.release(held);
        Ok(Ok(next))
    }

    /// Adds to the heritage the boxes that are true at this world, as far as that is consistent.
    fn pass_on(&mut self, quest: &mut Quest) -> Result<Result<(), Reason>, Unproved> {
        let (basis, inherited) =
            (Basis { nodes: self.nodes, outer: None }, quest.inherited_boxes());
        for n in quest.passed.len()..inherited + quest.branch.boxes.len() {
            let id = match n.checked_sub(inherited) {
                Some(own) => quest.branch.boxes[own],
                None => self.heritage.boxes[quest.passed_earlier + n],
            };
            let (bytes, (_, body)) = (self.heritage.bytes(), self.opened(id));
            quest.passed.push(self.heritage.mark());
            let state = [(body, Cause::Body(id)), (Literal::of(id), Cause::Boxed(id))]
                .into_iter()
                .try_for_each(|(a, cause)| {
                    self.heritage.assert(basis, a, self.limits.reasons.given(cause))
                });
            self.heritage.tidy(basis);
            self.limits.hold(self.heritage.bytes() - bytes)?;
            self.limits.spend(take(&mut self.heritage.work))?;
            if state.is_err() {
                self.take_back(quest, n);
                return Ok(state);
            }
        }
        Ok(Ok(()))
    }

    /// Leaves in the heritage only the first `count` boxes that this world has passed on.
    fn take_back(&mut self, quest: &mut Quest, count: usize) {
        if let Some(&before) = quest.passed.get(count) {
            self.heritage.undo(before);
            quest.passed.truncate(count);
        }
    }

    /// The clash, if some step gives the false box `id` from boxes that are true.
    fn known_clash(&self, branch: &mut Branch, id: Id) -> Option<Reason> {
        branch.work += 1;
        self.steps_for.get(&id)?.iter().find_map(|(step, needs)| {
            branch.work += 1;
            self.clash_with(branch, id, *step, needs)
        })
    }

    /// Records that no world denies the body of the box `id`, and gives the clash with that.
    fn learn(&mut self, branch: &Branch, id: Id, causes: &Causes) -> Result<Reason, Unproved> {
        self.limits.hold(STEP_BYTES + CAUSE_BYTES * causes.len())?;
        let (mut needs, mut antecedents) = (Vec::new(), Vec::new());
        for &cause in causes {
            if let Cause::Body(need) | Cause::Boxed(need) = cause {
                let (formula, _) = self.opened(need);
                needs.push(need);
                antecedents.push(Antecedent { formula, is_boxed: cause == Cause::Boxed(need) });
            }
        }
        let (is_loeb, (consequent, _)) = (causes.contains(&Cause::Loeb), self.opened(id));
        let number = self.steps.len();
        self.steps.push(Step { antecedents, is_loeb, consequent, grounds: grounds(causes) });
        let clash = self.clash_with(branch, id, number, &needs);
        self.steps_for.entry(id).or_default().push((number, needs));
        Ok(clash.expect("a box that was passed on is true"))
    }

    /// The clash of the false box `id` with a step that gives it, if the boxes `needs` are true.
    fn clash_with(&self, branch: &Branch, id: Id, step: usize, needs: &[Id]) -> Option<Reason> {
        let excluded = needs.iter().map(|&need| !Literal::of(need)).chain([Literal::of(id)]);
        let mut parts: Vec<_> =
            excluded.map(|a| branch.against(self.basis(), a)).collect::<Option<_>>()?;
        parts.push(self.limits.reasons.given(Cause::Step(step)));
        Some(self.limits.reasons.all(parts))
    }

    /// The body of a box, as it is written and as a literal.
    fn opened(&self, id: Id) -> (Modal, Literal) {
        let Node::Box(formula, body) = self.nodes[id] else {
            unreachable!("only boxes are opened")
        };
        (formula, body)
    }
}
