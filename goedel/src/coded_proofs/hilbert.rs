//! Proofs with no hypotheses, by the rules that `PrfP` knows.
//!
//! Nothing is checked here, since `Prf` checks the result. A line is known by its formula.

use hf_core::syntax::{DbFm, DbFmView};
use hf_core::{Name, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn not(a: DbFm) -> DbFm {
    DbFm::new(DbFmView::Neg(a))
}

pub fn or(a: DbFm, b: DbFm) -> DbFm {
    DbFm::new(DbFmView::Disj(a, b))
}

pub fn imp(a: DbFm, b: DbFm) -> DbFm {
    or(not(a), b)
}

fn sides(line: DbFm) -> (DbFm, DbFm) {
    let DbFmView::Disj(a, b) = line.view() else { unreachable!("the line is a disjunction") };
    (a, b)
}

/// The lines proved so far. Each method takes some of them, and returns one.
#[derive(Default)]
pub struct Hilbert {
    order: Vec<DbFm>,
    premises: FxHashMap<DbFm, [Option<DbFm>; 2]>,
}

/// The primitive rules.
impl Hilbert {
    pub fn axiom(&mut self, a: DbFm) -> DbFm {
        self.add(a, [None, None])
    }

    pub fn mp(&mut self, major: DbFm, minor: DbFm) -> DbFm {
        self.add(sides(major).1, [Some(major), Some(minor)])
    }

    pub fn exists(&mut self, line: DbFm, x: Name) -> DbFm {
        let (negated, b) = sides(line);
        let DbFmView::Neg(a) = negated.view() else { unreachable!("the line is an implication") };
        self.add(imp(DbFm::new(DbFmView::Ex(a.abstracted(x, 0))), b), [Some(line), None])
    }

    pub fn subst(&mut self, line: DbFm, x: Name, t: Tm) -> DbFm {
        self.add(line.subst(x, t), [Some(line), None])
    }

    /// The lines that `last` needs, in order, and then itself.
    pub fn proof_of(self, last: DbFm) -> Vec<DbFm> {
        let mut needed = FxHashSet::from_iter([last]);
        for line in self.order.iter().rev() {
            if needed.contains(line) {
                needed.extend(self.premises[line].into_iter().flatten());
            }
        }
        self.order.into_iter().filter(|line| needed.contains(line)).collect()
    }

    fn add(&mut self, line: DbFm, premises: [Option<DbFm>; 2]) -> DbFm {
        self.premises.entry(line).or_insert_with(|| {
            self.order.push(line);
            premises
        });
        line
    }
}

/// Rules that rearrange disjunctions.
impl Hilbert {
    /// `A OR B` from `A`.
    pub fn expand(&mut self, a: DbFm, b: DbFm) -> DbFm {
        self.by_axiom(a, or(a, b))
    }

    /// `A OR B` from `C OR A` and `C IMP B`.
    pub fn cut(&mut self, line: DbFm, implication: DbFm) -> DbFm {
        let result = or(sides(line).1, sides(implication).1);
        let step = self.by_axiom(line, imp(implication, result));
        self.mp(step, implication)
    }

    /// `B OR A` from `A OR B`.
    pub fn swap(&mut self, line: DbFm) -> DbFm {
        let a = sides(line).0;
        let identity = self.axiom(imp(a, a));
        self.cut(line, identity)
    }

    /// `(A OR B) OR C` from `A OR (B OR C)`.
    pub fn associate(&mut self, line: DbFm) -> DbFm {
        self.by_axiom(line, associated(line))
    }

    /// `C OR (A OR B)` from `A OR (B OR C)`.
    pub fn rotate(&mut self, line: DbFm) -> DbFm {
        let line = self.associate(line);
        self.swap(line)
    }

    /// `A OR (B OR C)` from `(A OR B) OR C`.
    pub fn dissociate(&mut self, line: DbFm) -> DbFm {
        let line = self.push(line);
        self.rotate(line)
    }

    /// `(C OR A) OR B` from `A OR (B OR C)`.
    pub fn pop(&mut self, line: DbFm) -> DbFm {
        let line = self.rotate(line);
        self.associate(line)
    }

    /// `A OR (B OR C)` from `(C OR A) OR B`, which undoes [`pop`](Self::pop).
    pub fn push(&mut self, line: DbFm) -> DbFm {
        let line = self.swap(line);
        self.rotate(line)
    }

    /// `A OR (B OR C)` from `A OR B`.
    pub fn expand_right(&mut self, line: DbFm, c: DbFm) -> DbFm {
        let b = sides(line).1;
        let expansion = self.axiom(imp(b, or(b, c)));
        self.map_right(line, expansion)
    }

    /// `A OR B` from `B OR (A OR B)`.
    pub fn absorb(&mut self, line: DbFm) -> DbFm {
        let b = sides(line).0;
        let contraction = self.axiom(imp(or(b, b), b));
        let line = self.pop(line);
        self.cut(line, contraction)
    }

    /// `A OR ((B OR D) OR C)` from `A OR ((B OR C) OR D)`.
    pub fn exchange(&mut self, line: DbFm) -> DbFm {
        let line = self.swap_right(line);
        let right = sides(line).1;
        let association = self.axiom(imp(right, associated(right)));
        let line = self.map_right(line, association);
        let line = self.pop(line);
        let line = self.swap_right(line);
        self.push(line)
    }

    /// `A OR (C OR B)` from `A OR (B OR C)`.
    fn swap_right(&mut self, line: DbFm) -> DbFm {
        let right = sides(line).1;
        let (b, c) = sides(right);
        let identity = self.axiom(imp(b, b));
        let step = self.axiom(imp(right, imp(identity, or(c, b))));
        let step = self.rotate(step);
        let step = self.rotate(step);
        let step = self.mp(step, identity);
        let commutation = self.swap(step);
        self.map_right(line, commutation)
    }

    /// `A OR C` from `A OR B` and `B IMP C`.
    fn map_right(&mut self, line: DbFm, implication: DbFm) -> DbFm {
        let line = self.swap(line);
        self.cut(line, implication)
    }

    /// `result` from `line`, where `line IMP result` is an axiom.
    fn by_axiom(&mut self, line: DbFm, result: DbFm) -> DbFm {
        let axiom = self.axiom(imp(line, result));
        self.mp(axiom, line)
    }
}

fn associated(disjunction: DbFm) -> DbFm {
    let (a, rest) = sides(disjunction);
    let (b, c) = sides(rest);
    or(or(a, b), c)
}
