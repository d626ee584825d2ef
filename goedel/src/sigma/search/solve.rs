//! Finding values for the unknowns in a conjunction, by always working on its most telling part.
//!
//! Each part offers a [`Move`], and the cheapest is made. If none does, an unknown is guessed. Of
//! several calls, one with finitely many answers goes first, so the order of the parts only breaks
//! ties. The search is depth first, and a branch takes back its choices when it ends.
//!
//! Invariants:
//! - The unknowns are the first few names, and no other name is free in a part.
//! - A value is substituted as soon as it is chosen, so no part mentions an unknown that has one.
//! - The outcome is `Exhausted` only if no solution can have been missed, so never after a guess.

use hf_core::model::{Set, Truth};
use hf_core::support::deep;
use hf_core::{Definition, Fm, Function, Name, Nominal, Tm};
use rustc_hash::FxHashSet;

use super::Search;
use crate::sigma::error::Attempt;
use crate::sigma::library::{Reach, arguments};
use crate::sigma::values::members;

/// How an enumeration of solutions ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// A solution was accepted.
    Stopped,
    /// Every solution was offered.
    Exhausted,
    /// There may be more, beyond the width of this pass.
    Cut,
}

/// Takes a value for each unknown, and says whether to stop.
type Accept<'a> = &'a mut dyn FnMut(&mut Search, &[(Name, Tm)]) -> bool;

pub struct Solver<'a> {
    search: &'a mut Search,
    accept: Accept<'a>,
    /// How many unknowns this branch has.
    unknowns: u64,
    /// What they were replaced by, which may mention those replaced later.
    bindings: Vec<(Name, Tm)>,
    /// The existential formulas that were opened, and the unknown for each.
    opened: Vec<(Fm, Name)>,
}

/// What is left to do on a branch.
#[derive(Clone)]
struct Goals {
    parts: Vec<Fm>,
    /// Terms of which every value is wanted. An unknown that is nowhere else may as well be 0.
    outputs: Vec<Tm>,
}

/// A way to work on one part.
#[derive(Clone, Copy)]
enum Move {
    /// The unknown equals the term.
    Bind(Name, Tm),
    /// A pair or a successor equals another, or a known set.
    Split(Tm, Tm),
    /// The part has no unknowns.
    Test,
    /// The part is a predicate that a shortcut computes.
    Compute(Definition),
    /// The part is about the graph of a function, whose arguments are known.
    Evaluate(Function),
    /// `Eats rest member` equals a known set.
    Remove(Tm, Tm, Tm),
    /// The pattern is in a known set.
    Pick(Tm, Tm),
    /// The part is an `All2` with a known bound.
    Expand(Tm),
    /// One of two formulas holds.
    Branch(Fm, Fm),
    /// The part is an inductive predicate, whose arguments are this [`vague`].
    Call(Definition, usize),
}

/// How little the arguments of a call say: the number that are unknown. With none known, a call
/// lists the whole predicate, so it is vaguer than any other.
pub fn vague(args: &[Tm]) -> usize {
    const BLIND: usize = 1 << 16;
    let unknown = args.iter().filter(|t| !t.is_ground()).count();
    if unknown == args.len() { BLIND + unknown } else { unknown }
}

impl Move {
    /// Moves that cannot branch come first, and those that may never end come last.
    fn cost(self) -> usize {
        match self {
            Self::Bind(..) | Self::Split(..) => 0,
            Self::Test => 1,
            Self::Compute(_) | Self::Evaluate(_) => 2,
            Self::Remove(..) | Self::Pick(..) => 3,
            Self::Expand(_) => 4,
            Self::Branch(..) => 5,
            Self::Call(_, vagueness) => 6 + vagueness,
        }
    }

    /// For `t EQ u`, by the form of `t`.
    fn equating(t: Tm, u: Tm) -> Option<Self> {
        if let Some(x) = t.as_var() {
            return (!u.mentions(x)).then_some(Self::Bind(x, u));
        }
        let (rest, member) = t.as_eats().filter(|_| !t.is_ground())?;
        let splits = |parts: fn(Tm) -> bool| parts(t) && (u.is_ground() || parts(u));
        if splits(|t| t.as_pair().is_some()) || splits(|t| t.as_succ().is_some()) {
            return Some(Self::Split(t, u));
        }
        u.is_ground().then_some(Self::Remove(rest, member, u))
    }
}

impl<'a> Solver<'a> {
    /// A solver for formulas in the first `unknowns` names.
    pub fn new(search: &'a mut Search, unknowns: u64, accept: Accept<'a>) -> Self {
        Self { search, accept, unknowns, bindings: Vec::new(), opened: Vec::new() }
    }

    /// Offers witnesses for the sentence `Ex x A`.
    pub fn existential(mut self, a: Fm) -> Attempt<Outcome> {
        let instance = self.open(a);
        self.conjunction(instance.into_iter().collect(), Vec::new())
    }

    /// Offers the solutions of all of `parts`, with each value that `outputs` can take.
    pub fn conjunction(mut self, parts: Vec<Fm>, outputs: Vec<Tm>) -> Attempt<Outcome> {
        self.branch(&Goals { parts: Vec::new(), outputs }, parts)
    }

    /// Solves `goals` and `more`, and then takes back whatever that chose.
    fn branch(&mut self, goals: &Goals, more: Vec<Fm>) -> Attempt<Outcome> {
        let (unknowns, bindings, opened) = (self.unknowns, self.bindings.len(), self.opened.len());
        let mut goals = goals.clone();
        goals.parts.splice(..0, more);
        let outcome = deep(|| self.solve(goals));
        self.unknowns = unknowns;
        self.bindings.truncate(bindings);
        self.opened.truncate(opened);
        outcome
    }

    /// Takes each branch that `next` gives, by its number.
    fn branches(
        &mut self,
        goals: &Goals,
        mut next: impl FnMut(&mut Search, usize) -> Attempt<Option<Vec<Fm>>>,
    ) -> Attempt<Outcome> {
        let (mut outcome, mut taken) = (Outcome::Exhausted, 0);
        while let Some(more) = next(self.search, taken)? {
            match self.branch(goals, more)? {
                Outcome::Stopped => return Ok(Outcome::Stopped),
                Outcome::Cut => outcome = Outcome::Cut,
                Outcome::Exhausted => {}
            }
            taken += 1;
        }
        Ok(outcome)
    }

    fn solve(&mut self, mut goals: Goals) -> Attempt<Outcome> {
        loop {
            goals.parts = self.flattened(goals.parts)?;
            let moves = goals.parts.iter().enumerate();
            let moves = moves.filter_map(|(place, &a)| Some((place, a, self.move_for(a)?)));
            let (place, a, best) = match moves.min_by_key(|(.., each)| each.cost()) {
                Some(cheapest @ (.., Move::Call(..))) => {
                    self.best_call(&goals)?.unwrap_or(cheapest)
                }
                Some(cheapest) => cheapest,
                None => return self.guess(&goals),
            };
            if !matches!(best, Move::Test) {
                goals.parts.remove(place);
            }
            match best {
                Move::Bind(x, t) => self.bind(&mut goals, x, t),
                Move::Split(t, u) => match self.components(t, u) {
                    Some(equations) => goals.parts.extend(equations),
                    None => return Ok(Outcome::Exhausted),
                },
                Move::Test => match self.test(&mut goals)? {
                    Truth::True => {}
                    Truth::False => return Ok(Outcome::Exhausted),
                    Truth::Unknown => return Ok(Outcome::Cut),
                },
                Move::Evaluate(function) => {
                    let args = self.search.values.all(&arguments(a)[..function.params().len()]);
                    let Some(value) = self.search.value(function, &args)? else {
                        return Ok(Outcome::Cut);
                    };
                    goals
                        .parts
                        .push(Fm::equal(arguments(a)[args.len()], self.search.values.term(value)));
                }
                Move::Expand(bound) => {
                    let body = a.as_all2().map(|(_, body)| body);
                    goals.parts.extend(members(bound).filter_map(|t| Some(body?.at(t))));
                }
                Move::Remove(rest, member, set) => return self.remove(&goals, rest, member, set),
                Move::Pick(pattern, set) => {
                    let mut each = members(set).map(|t| vec![Fm::equal(pattern, t)]);
                    return self.branches(&goals, |_, _| Ok(each.next()));
                }
                Move::Branch(b, c) => {
                    return self.branches(&goals, |_, n| Ok([b, c].get(n).map(|&a| vec![a])));
                }
                Move::Compute(p) | Move::Call(p, _) => return self.call(&goals, p, arguments(a)),
            }
        }
    }

    /// Of several calls, the least vague whose answers are all known. The predicate that is being
    /// run is not tried ahead of its turn, since it has not all its answers yet.
    fn best_call(&mut self, goals: &Goals) -> Attempt<Option<(usize, Fm, Move)>> {
        let moves = goals.parts.iter().enumerate();
        let mut calls =
            Vec::from_iter(moves.filter_map(|(place, &a)| Some((place, a, self.move_for(a)?))));
        if calls.len() < 2 {
            return Ok(None);
        }
        calls.sort_by_key(|(.., each)| each.cost());
        for (turn, &call @ (_, a, each)) in calls.iter().enumerate() {
            let Move::Call(p, _) = each else { continue };
            if turn == 0 || !self.search.tables.is_running(p) {
                let (table, is_whole) = self.search.call(p, arguments(a))?;
                if is_whole && (turn == 0 || self.search.tables.is_complete(table)) {
                    return Ok(Some(call));
                }
            }
        }
        Ok(None)
    }

    /// Takes apart the conjunctions, quantifiers and abbreviations that have unknowns in them.
    fn flattened(&mut self, mut pending: Vec<Fm>) -> Attempt<Vec<Fm>> {
        let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
        pending.reverse();
        while let Some(a) = pending.pop() {
            self.search.step()?;
            let denied = a.as_neg();
            if !seen.insert(a) || a.as_equal().is_some_and(|(t, u)| t == u) {
                continue;
            } else if a.is_ground() {
                parts.push(a);
            } else if let Some(b) = denied.and_then(Fm::as_neg).or_else(|| self.open(a)) {
                pending.push(b);
            } else if let Some((b, c)) = denied.and_then(Fm::as_or) {
                pending.extend([c.negated(), b.negated()]);
            } else if let Some((p, args)) = denied.unwrap_or(a).as_pred()
                && p != self.search.library.ordinal
                && Function::of(p).is_none()
                && !self.search.is_tabled(p, args)
            {
                pending.push(a.unfold());
            } else {
                parts.push(a);
            }
        }
        Ok(parts)
    }

    /// The body at a new unknown, if `a` is `Ex x A`.
    fn open(&mut self, a: Fm) -> Option<Fm> {
        let (body, x) = (a.as_ex()?, Name::nth(self.unknowns));
        self.unknowns += 1;
        self.opened.push((a, x));
        Some(body.at(x))
    }

    fn move_for(&self, a: Fm) -> Option<Move> {
        if a.is_ground() {
            Some(Move::Test)
        } else if let Some((t, u)) = a.as_equal() {
            Move::equating(t, u).or_else(|| Move::equating(u, t))
        } else if let Some((t, u)) = a.as_mem() {
            if u.is_ground() {
                return Some(Move::Pick(t, u));
            }
            u.as_eats().map(|(rest, member)| Move::Branch(Fm::equal(t, member), Fm::mem(t, rest)))
        } else if let Some((b, c)) = a.as_or() {
            Some(Move::Branch(b, c))
        } else if let Some((bound, _)) = a.as_all2() {
            bound.is_ground().then_some(Move::Expand(bound))
        } else if let Some((p, [inputs @ .., _])) = a.as_pred()
            && let Some(function) = Function::of(p)
        {
            inputs.iter().all(|t| t.is_ground()).then_some(Move::Evaluate(function))
        } else {
            let (p, args) = a.as_pred().filter(|&(p, args)| self.search.is_tabled(p, args))?;
            let shortcut = self.search.library.shortcut(p, |n| args[n].is_ground());
            Some(match shortcut.map(|shortcut| shortcut.reach) {
                Some(Reach::Exact | Reach::Unique(_)) => Move::Compute(p),
                _ => Move::Call(p, vague(args)),
            })
        }
    }

    fn bind(&mut self, goals: &mut Goals, x: Name, t: Tm) {
        let t = if t.is_ground() { self.search.values.canonical(t) } else { t };
        goals.parts.iter_mut().for_each(|a| *a = a.subst(x, t));
        goals.outputs.iter_mut().for_each(|u| *u = u.subst(x, t));
        self.bindings.push((x, t));
    }

    /// The equations that `t EQ u` comes to, unless it is false. `HPair` and `SUCC` are injective,
    /// and the canonical term for a value of either shows it.
    fn components(&mut self, t: Tm, u: Tm) -> Option<Vec<Fm>> {
        let u = if u.is_ground() { self.search.values.canonical(u) } else { u };
        Some(match t.as_pair() {
            Some((a, b)) => u.as_pair().map(|(c, d)| vec![Fm::equal(a, c), Fm::equal(b, d)])?,
            None => vec![Fm::equal(t.as_succ()?, u.as_succ()?)],
        })
    }

    /// Takes out the parts that have no unknowns, and tells whether they all hold.
    fn test(&mut self, goals: &mut Goals) -> Attempt<Truth> {
        let sentences = goals.parts.extract_if(.., |a| a.is_ground());
        Ok(!self.search.any(sentences, |search, a| Ok(!search.truth(a)?))?)
    }

    /// If `Eats rest member` is `set`, then `rest` is that set with or without the member.
    fn remove(&mut self, goals: &Goals, rest: Tm, member: Tm, set: Tm) -> Attempt<Outcome> {
        let whole = self.search.values.of(set);
        let known = member.is_ground().then(|| self.search.values.of(member));
        let mut choices = whole
            .members()
            .filter(|&x| known.is_none_or(|known| known == x))
            .flat_map(|x| [(x, true), (x, false)]);
        self.branches(goals, |search, _| {
            let Some((x, is_new)) = choices.next() else { return Ok(None) };
            let others = match whole.split_last() {
                _ if !is_new => whole,
                Some((below, top)) if top == x => below,
                _ => {
                    search.budget.spend(whole.len())?;
                    whole.difference(Set::empty().eats(x))
                }
            };
            let (x, others) = (search.values.term(x), search.values.term(others));
            Ok(Some(vec![Fm::equal(member, x), Fm::equal(rest, others)]))
        })
    }

    /// Goes through the facts about `p` that fit its known arguments. In a cycle of calls, their
    /// table can grow meanwhile.
    fn call(&mut self, goals: &Goals, p: Definition, args: &[Tm]) -> Attempt<Outcome> {
        let (table, mut is_whole) = self.search.call(p, args)?;
        let outcome = self.branches(goals, |search, n| {
            let Some(row) = search.tables.row(table, n) else { return Ok(None) };
            if n >= search.width && !search.tables.is_complete(table) {
                is_whole = false;
                return Ok(None);
            }
            let unknown = args.iter().zip(row).filter(|(t, _)| !t.is_ground());
            Ok(Some(unknown.map(|(&t, &value)| Fm::equal(t, search.values.term(value))).collect()))
        })?;
        Ok(if outcome == Outcome::Exhausted && !is_whole { Outcome::Cut } else { outcome })
    }

    /// No part says what an unknown must be, so tries the caller's witnesses, sets made from the
    /// terms at hand, and the first sets and ordinals.
    fn guess(&mut self, goals: &Goals) -> Attempt<Outcome> {
        // The value of a function follows from its arguments, so it is those that are guessed.
        let is_graph = |a: &&Fm| a.as_pred().is_some_and(|(p, _)| Function::of(p).is_some());
        let outputs = Vec::from_iter(
            goals.parts.iter().filter(is_graph).filter_map(|&a| arguments(a).last()?.as_var()),
        );
        let unknowns = || goals.parts.iter().flat_map(|a| a.support());
        let first = unknowns().find(|x| !outputs.contains(x)).or_else(|| unknowns().next());
        let Some(x) = first.or_else(|| goals.outputs.support().pop_first()) else {
            return Ok(self.offer());
        };
        let &mut Search { ref hints, ref mut values, width, .. } = self.search;
        let atoms = goals.parts.iter().filter(|a| a.mentions(x)).map(|&a| a.as_neg().unwrap_or(a));
        let named = atoms.filter_map(|a| a.as_mem().or(a.as_equal())).flat_map(<[Tm; 2]>::from);
        let named = values.all(&named.filter(|t| t.is_ground()).collect::<Vec<_>>());
        let together: Set = named.iter().copied().collect();
        let near = named.into_iter().take(width).flat_map(|set| [set, set.succ()]);
        let ordinals = std::iter::successors(Some(Set::empty()), |n| Some(n.succ()));
        let small = (0..).map(Set::nth).zip(ordinals).take(width).flat_map(<[Set; 2]>::from);
        let mut seen = FxHashSet::default();
        let all = values.all(hints).into_iter().chain([together]).chain(near).chain(small);
        let mut guesses = all.filter(|&set| seen.insert(set));
        let outcome = self.branches(goals, |search, _| {
            Ok(guesses.next().map(|set| vec![Fm::equal(x.into(), search.values.term(set))]))
        })?;
        Ok(if outcome == Outcome::Stopped { outcome } else { Outcome::Cut })
    }

    /// Records the witnesses on this branch, which has succeeded, and passes its solution on.
    fn offer(&mut self) -> Outcome {
        let mut map: Vec<_> = (0..self.unknowns).map(|n| (Name::nth(n), Tm::ZERO)).collect();
        let place = |x: Name| x.number().unwrap_or_default() as usize;
        for &(x, t) in self.bindings.iter().rev() {
            map[place(x)].1 = if t.is_ground() { t } else { t.subst_all(&map) };
        }
        for &(existential, x) in &self.opened {
            self.search.found(existential.subst_all(&map), map[place(x)].1);
        }
        if (self.accept)(self.search, &map) { Outcome::Stopped } else { Outcome::Exhausted }
    }
}
