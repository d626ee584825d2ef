//! What it would take for an instance of a universal formula to be false, as patterns to match.
//!
//! The formula's denial is put in disjunctive normal form, with a slot for each variable. An
//! instance is false if every condition of some path is true. An inner existential quantifier gives
//! more slots, and an inner universal one is opaque.
//!
//! Whatever would pass a limit becomes opaque too, so the patterns are small whatever the formula.
//! They only suggest instances: a poor pattern can lose a proof, but cannot make a wrong one.

use super::memory;
use super::store::{Core, CoreShape, Form, Function, Lit, Relation, Store, Term, TermShape, Terms};
use super::symbols::{Position, Root, Symbols};
use crate::support::deep;

/// The most ways that are spelt out for one formula, and the most conditions in each.
const MAX_PATHS: usize = 24;
const MAX_CONDITIONS: usize = 48;
/// The most subformulas and subterms of one formula that are looked at.
const MAX_SUBFORMULAS: usize = 400;
const MAX_SUBTERMS: usize = 200;
/// Slots are bits of a word.
pub(super) const MAX_SLOTS: usize = 64;

/// One thing that must be true.
#[derive(Clone)]
pub(super) enum Condition {
    /// An atom, or a formula with no slots.
    Literal(Lit),
    /// A formula that matching cannot establish.
    Opaque {
        lit: Lit,
        /// If it denies that something exists: the ways in which that thing might exist already.
        witnesses: Vec<Path>,
    },
}

impl Condition {
    pub(super) fn lit(&self) -> Lit {
        match self {
            Self::Literal(lit) | Self::Opaque { lit, .. } => *lit,
        }
    }
}

/// A conjunction.
pub(super) type Path = Vec<Condition>;

/// A formula in disjunctive normal form, over slots.
pub(super) struct Patterns {
    /// The first slots are the quantified variables. Inner quantifiers have the others.
    pub(super) variables: usize,
    pub(super) slots: usize,
    pub(super) paths: Vec<Path>,
    /// In place of paths: a term whose every match gives an instance.
    pub(super) trigger: Option<Term>,
    /// Compound terms and deeply nested atoms, which may suggest values when no path gives any.
    pub(super) term_hints: Vec<Term>,
    pub(super) atom_hints: Vec<Core>,
    /// Where each variable stands.
    pub(super) positions: Vec<Vec<Position>>,
    /// A bit for each slot that occurs.
    occurring: u64,
}

impl Patterns {
    /// The ways for `body`, with this many loose indices, to be true.
    pub(super) fn new(store: &mut Store, symbols: &Symbols, body: Form, variables: usize) -> Self {
        let mut compiler = Compiler {
            store,
            symbols,
            patterns: Self::empty(variables),
            fuel: MAX_SUBFORMULAS,
            term_fuel: MAX_SUBTERMS,
            is_hidden: false,
        };
        let body = compiler.open(body, variables);
        let paths = compiler.paths(body.lit());
        Self { paths, occurring: compiler.store.core_slots(body.core), ..compiler.patterns }
    }

    /// The one pattern t, given the atom `t EQ t` with this many loose indices.
    pub(super) fn of_trigger(store: &mut Store, atom: Form, variables: usize) -> Self {
        let slots: Terms = (0..variables as u32).map(|n| store.term(TermShape::Slot(n))).collect();
        let atom = store.instantiate(atom, &slots);
        let CoreShape::Atom(_, sides) = &store[atom.core] else { return Self::empty(variables) };
        Self { slots: variables, trigger: Some(sides[0]), ..Self::empty(variables) }
    }

    fn empty(variables: usize) -> Self {
        Self {
            variables,
            slots: 0,
            paths: Vec::new(),
            trigger: None,
            term_hints: Vec::new(),
            atom_hints: Vec::new(),
            occurring: 0,
            positions: vec![Vec::new(); variables],
        }
    }

    /// The memory that it holds.
    pub(super) fn bytes(&self) -> u64 {
        let positions: usize = self.positions.iter().map(Vec::len).sum();
        bytes(&self.paths)
            + memory::record(self.term_hints.len() + self.atom_hints.len() + positions)
    }

    /// Whether the variable does not occur.
    pub(super) fn is_idle(&self, variable: usize) -> bool {
        self.occurring >> variable & 1 == 0
    }
}

fn bytes(paths: &[Path]) -> u64 {
    let of = |condition: &Condition| match condition {
        Condition::Literal(_) => memory::ITEM,
        Condition::Opaque { witnesses, .. } => memory::ITEM + bytes(witnesses),
    };
    paths.iter().flatten().map(of).sum()
}

struct Compiler<'a> {
    store: &'a mut Store,
    symbols: &'a Symbols,
    patterns: Patterns,
    /// How many more subformulas and subterms may be looked at.
    fuel: usize,
    term_fuel: usize,
    /// Whether this is inside an opaque condition.
    is_hidden: bool,
}

impl Compiler<'_> {
    fn open(&mut self, body: Form, variables: usize) -> Form {
        let first = self.patterns.slots;
        self.patterns.slots += variables;
        let slots: Terms = (first..first + variables)
            .map(|n| self.store.term(TermShape::Slot(n as u32)))
            .collect();
        self.store.instantiate(body, &slots)
    }

    fn paths(&mut self, lit: Lit) -> Vec<Path> {
        let opaque = |witnesses| vec![vec![Condition::Opaque { lit, witnesses }]];
        if self.store.core_slots(lit.core()) == 0 {
            return vec![vec![Condition::Literal(lit)]];
        }
        let Some(fuel) = self.fuel.checked_sub(1) else { return opaque(Vec::new()) };
        self.fuel = fuel;
        deep(|| match self.store[lit.core()].clone() {
            CoreShape::Atom(relation, args) => {
                self.note_atom(lit.core(), relation, &args);
                vec![vec![Condition::Literal(lit)]]
            }
            CoreShape::Disj(a, b) if lit.is_positive() => {
                [self.paths(a.lit()), self.paths(b.lit())].concat()
            }
            CoreShape::Disj(a, b) => self.both(!a.lit(), !b.lit()),
            CoreShape::Ex(_) => {
                let (variables, body) = self.store.block(lit.core());
                if self.patterns.slots + variables > MAX_SLOTS {
                    return opaque(Vec::new());
                }
                let body = self.open(body, variables).lit();
                if lit.is_positive() {
                    return self.paths(body);
                }
                let was_hidden = std::mem::replace(&mut self.is_hidden, true);
                let witnesses = self.paths(body);
                self.is_hidden = was_hidden;
                opaque(witnesses)
            }
        })
    }

    fn both(&mut self, a: Lit, b: Lit) -> Vec<Path> {
        let mut sides = [(a, self.paths(a)), (b, self.paths(b))];
        sides.sort_by_key(|(_, paths)| paths.len());
        let longest = |paths: &[Path]| paths.iter().map(Vec::len).max().unwrap_or(0);
        let [(_, few), (lit, mut many)] = sides;
        if (few.len() > 1 && few.len() * many.len() > MAX_PATHS)
            || longest(&few) + longest(&many) > MAX_CONDITIONS
        {
            many = vec![vec![Condition::Opaque { lit, witnesses: Vec::new() }]];
        }
        few.iter().flat_map(|x| many.iter().map(move |y| [&x[..], y].concat())).collect()
    }

    fn note_atom(&mut self, atom: Core, relation: Relation, args: &[Term]) {
        if self.is_hidden
            && relation != Relation::Eq
            && self.has_variable(self.store.core_slots(atom))
        {
            self.patterns.atom_hints.push(atom);
        }
        for (n, &t) in args.iter().enumerate() {
            let is_member = relation == Relation::Mem && n == 0;
            let root = match args.get(1) {
                Some(&set) if is_member && self.store.term_slots(set) == 0 => Root::MemberOf(set),
                _ => Root::Argument(relation, n),
            };
            self.note_term(t, Position::new(root), is_member);
        }
    }

    /// `is_listing` says that a plain pair here only lists arguments, and so is no hint.
    fn note_term(&mut self, t: Term, position: Position, is_listing: bool) {
        if !self.has_variable(self.store.term_slots(t))
            || self.patterns.term_hints.contains(&t)
            || self.term_fuel == 0
        {
            return;
        }
        self.term_fuel -= 1;
        let tuple = self.symbols.as_tuple(self.store, t);
        if let (TermShape::Apply(..), false) = (self.store[t], is_listing && tuple.is_some()) {
            self.patterns.term_hints.push(t);
        }
        match (self.store[t], tuple) {
            (TermShape::Slot(n), _) => self.patterns.positions[n as usize].push(position),
            (_, Some((a, b))) => {
                self.note_term(a, position.component(false), is_listing);
                self.note_term(b, position.component(true), is_listing);
            }
            (TermShape::Apply(Function::Pair, tag, b), _) => {
                self.note_term(b, Position::new(Root::After(tag)), true)
            }
            (TermShape::Apply(f, a, b), _) => {
                self.note_term(a, Position::new(Root::Under(f, 0)), false);
                self.note_term(b, Position::new(Root::Under(f, 1)), false);
            }
            _ => {}
        }
    }

    fn has_variable(&self, slots: u64) -> bool {
        (slots.trailing_zeros() as usize) < self.patterns.variables
    }
}
