//! Universal formulas, and the choice of their instances for one round.
//!
//! A lemma, or the denial of an existential formula, is split into conjuncts, and each is matched
//! against the branch on its own. A round takes the cheapest of all that they offer.
//!
//! No instance is offered twice, up to the equalities of the branch. A round reports that nothing
//! is left only if no matching was cut short. Otherwise the next round allows more steps.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Unproved;
use super::branch::{Branch, Generation, Generations};
use super::costs::{Cost, Costs};
use super::matching::{Matching, Reach};
use super::memory::{self, Room};
use super::paths::Patterns;
use super::store::{Core, CoreShape, Form, Lit, Store, Terms};
use super::symbols::Symbols;
use crate::derived::Lemma;
use crate::kernel::Thm;
use crate::support::Budget;
use crate::syntax::{Name, Node};

/// How many conjuncts of a formula are instantiated separately.
const PARTS: usize = 32;

/// After a round that was cut short but found something, the allowance grows by one part in this
/// many.
const ALLOWANCE_GROWTH: usize = 16;

/// The steps of the budget that one step of matching counts for.
const MATCHING_STEPS: usize = 2;

/// One conjunct of a lemma, or of the denial of an existential formula.
pub(super) struct Universal {
    pub(super) source: Source,
    /// What must be false for all values, and the turns (`true` is right) to this disjunct of it.
    pub(super) denied: Form,
    route: Vec<bool>,
    patterns: Patterns,
    reach: Reach,
    generation: Generation,
    /// The values of each instance, and the literal that it makes true.
    pub(super) instances: Vec<(Terms, Lit)>,
}

#[derive(Clone)]
pub(super) enum Source {
    Lemma(Thm, Vec<Name>),
    Denial(Core),
}

impl Universal {
    pub(super) fn all(
        store: &mut Store,
        symbols: &Symbols,
        source: &Source,
        (variables, denied): (usize, Form),
        reach: Reach,
        generation: Generation,
    ) -> Vec<Self> {
        let (mut parts, mut pending) = (Vec::new(), vec![(denied, Vec::new())]);
        while let Some((part, route)) = pending.pop() {
            match store[part.core] {
                CoreShape::Disj(a, b)
                    if part.lit().is_positive() && parts.len() + pending.len() < PARTS =>
                {
                    pending.extend([
                        (b, [&route[..], &[true]].concat()),
                        (a, [&route[..], &[false]].concat()),
                    ]);
                }
                _ => {
                    let patterns = Patterns::new(store, symbols, part, variables);
                    parts.push(Self {
                        source: source.clone(),
                        denied,
                        route,
                        patterns,
                        reach,
                        generation,
                        instances: Vec::new(),
                    });
                }
            }
        }
        parts
    }

    /// A law that is instantiated wherever the branch has an instance of the term `trigger`.
    pub(super) fn triggered(store: &mut Store, law: &Lemma, trigger: Node) -> Self {
        let (law, variables) = (law.implication().clone(), Vec::from_iter(trigger.names()));
        let denied = !store.import_over(law.concl().node(), &variables);
        let trigger = store.import_term_over(trigger, &variables);
        Self {
            patterns: Patterns::of_trigger(store, trigger, variables.len()),
            source: Source::Lemma(law, variables),
            denied,
            route: Vec::new(),
            reach: Reach::Consequences,
            generation: 0,
            instances: Vec::new(),
        }
    }

    /// The memory that it holds before it has any instances.
    pub(super) fn bytes(&self) -> u64 {
        memory::record(self.route.len()) + self.patterns.bytes()
    }

    /// Records an instance, given `denied` at its values.
    pub(super) fn record(&mut self, store: &Store, values: Terms, denied: Form) {
        let part = self.route.iter().fold(denied, |part, &is_right| match store[part.core] {
            CoreShape::Disj(a, b) => [a, b][usize::from(is_right)],
            _ => part,
        });
        self.instances.push((values, !part.lit()));
    }
}

/// An instance that the branch does not satisfy.
pub(super) struct Offer {
    pub(super) universal: usize,
    pub(super) classes: Terms,
    pub(super) generation: Generation,
    cost: Cost,
}

/// The matching of every universal formula against one branch.
pub(super) struct Round<'a> {
    pub(super) costs: &'a Costs,
    pub(super) store: &'a Store,
    pub(super) symbols: &'a Symbols,
    pub(super) branch: &'a Branch,
    pub(super) generations: &'a Generations,
    pub(super) universals: &'a [Universal],
    pub(super) budget: &'a mut Budget,
    /// What is left for the offers.
    pub(super) room: Room,
    /// How many steps the matching of one formula may take. It grows when it proves too few.
    pub(super) allowance: &'a mut usize,
}

#[derive(Default)]
struct Offers {
    all: Vec<Offer>,
    bytes: u64,
    cheapest: Option<Cost>,
    is_cut_short: bool,
}

impl Offers {
    /// The most that an offer can cost and still be taken.
    fn ceiling(&self, costs: &Costs) -> Cost {
        self.cheapest.map_or(Cost::MAX, |cost| if cost == 0 { 0 } else { cost + costs.slack })
    }
}

impl Round<'_> {
    /// The cheapest instances of the `active` formulas.
    pub(super) fn choose(mut self, active: &[usize]) -> Result<Vec<Offer>, Unproved> {
        let mut offers = Offers::default();
        for reach in [Reach::Existing, Reach::Matching, Reach::Enumeration] {
            for &n in active {
                self.gather(n, reach, &mut offers)?;
            }
        }
        match (offers.all.is_empty(), offers.is_cut_short) {
            (true, false) => return Err(Unproved::Saturated),
            (true, true) => *self.allowance *= 2,
            (false, true) => *self.allowance += *self.allowance / ALLOWANCE_GROWTH,
            (false, false) => {}
        }
        let (ceiling, mut seen) = (offers.ceiling(self.costs), FxHashSet::default());
        offers.all.sort_by_key(|offer| offer.cost);
        offers.all.retain(|offer| {
            offer.cost <= ceiling && seen.insert((offer.universal, offer.classes.clone()))
        });
        offers.all.truncate(self.costs.round);
        Ok(offers.all)
    }

    /// Matches one formula. The nearer reaches go first, so that they can bound the further.
    fn gather(&mut self, n: usize, pass: Reach, offers: &mut Offers) -> Result<(), Unproved> {
        let universal = &self.universals[n];
        let reach = match (pass, universal.reach) {
            (Reach::Existing, Reach::Consequences) => Reach::Consequences,
            (Reach::Existing, _) | (_, Reach::Enumeration) => pass,
            _ => return Ok(()),
        };
        // A formula that has had many instances must wait longer for the next.
        let fatigue = (1 + universal.instances.len() / self.costs.stamina).ilog2();
        let ceiling = offers.ceiling(self.costs).saturating_sub(fatigue);
        if ceiling < reach.least_cost(self.costs) {
            return Ok(());
        }
        let classes = |args: &Terms| args.iter().map(|&t| self.branch.egraph.class(t)).collect();
        let known = universal.instances.iter().filter_map(|(args, _)| classes(args));
        let mut costs: FxHashMap<Terms, Cost> = known.map(|classes| (classes, 0)).collect();
        let mut offered = 0;
        let mut offer = |classes: Terms, cost: Cost| {
            if costs.get(&classes).is_some_and(|&old| old <= cost) {
                return None;
            }
            offers.bytes += memory::record(classes.len());
            if self.room.after(offers.bytes).is_err() {
                // The round fails once the matching ends, and this ceiling hastens that.
                return Some(0);
            }
            costs.insert(classes.clone(), cost);
            let ages = classes.iter().map(|class| self.branch.oldest[class].0);
            let generation = ages.fold(cost.max(universal.generation), Generation::max);
            let total = if cost == 0 { 0 } else { generation + fatigue };
            offers.all.push(Offer { universal: n, classes, generation, cost: total });
            offers.cheapest = Some(offers.cheapest.map_or(total, |old| old.min(total)));
            offered += 1;
            let ceiling = offers.ceiling(self.costs).saturating_sub(fatigue);
            Some(if offered < self.costs.share {
                ceiling
            } else {
                ceiling.min(cost.saturating_sub(1))
            })
        };
        let mut matching = Matching {
            costs: self.costs,
            store: self.store,
            symbols: self.symbols,
            branch: self.branch,
            generations: self.generations,
            patterns: &universal.patterns,
            reach,
            ceiling,
            allowance: *self.allowance,
            guesses: Vec::new(),
            offer: &mut offer,
        };
        matching.run(universal.generation);
        let left = matching.allowance;
        self.room.after(offers.bytes)?;
        offers.is_cut_short |= left == 0;
        Ok(self
            .budget
            .spend(MATCHING_STEPS * (*self.allowance - left) + universal.instances.len())?)
    }
}
