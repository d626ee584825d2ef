//! What makes one instance a better bet than another.
//!
//! The figures come from a random search over the library's proofs, Pelletier's problems and some
//! fifty others in naive set theory and group theory. No one setting suits all, so two take turns.

pub(super) type Cost = u32;

/// Penalties, to add to an instance's generation, and the size of a round.
pub(super) struct Costs {
    /// For bringing in a new witness, and a new term.
    pub(super) witness: Cost,
    pub(super) term: Cost,
    /// For each two conditions left open after the first, and for each one matched after the first.
    pub(super) open: Cost,
    pub(super) join: Cost,
    /// For values taken from a hint.
    pub(super) hint: Cost,
    /// For a value tried blindly: one that already stands where the variable does, any other that
    /// looks like an individual, and anything else.
    pub(super) familiar: Cost,
    pub(super) individual: Cost,
    pub(super) strange: Cost,
    /// A formula costs one more each time its instances double in number, from this many on.
    pub(super) stamina: usize,
    /// How much dearer than the cheapest instance the others of a round may be.
    pub(super) slack: Cost,
    /// The most instances in a round, and the most of one formula at one cost.
    pub(super) round: usize,
    pub(super) share: usize,
    /// The steps after which listed sets are compared, though other instances are left.
    pub(super) lists_after: u64,
}

/// Would as soon build a term as guess one.
pub(super) const BUILDING: Costs = Costs {
    witness: 2,
    term: 16,
    open: 3,
    join: 0,
    hint: 4,
    familiar: 16,
    individual: 22,
    strange: 80,
    stamina: 16,
    slack: 0,
    round: 40,
    share: 12,
    lists_after: u64::MAX,
};

/// Tries the terms that there are before it builds any.
pub(super) const GUESSING: Costs = Costs {
    witness: 3,
    term: 24,
    open: 2,
    join: 4,
    hint: 4,
    familiar: 12,
    individual: 13,
    strange: 80,
    stamina: 64,
    slack: 1,
    round: 160,
    share: 48,
    lists_after: 1_000_000,
};
