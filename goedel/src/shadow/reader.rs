//! The two walks over codes that all the shadows use.

use std::hash::BuildHasher;

use hf_core::model::Set;
use hf_core::support::deep;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Code;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Term,
    Formula,
}

/// What is known of the code of a de Bruijn term or formula.
#[derive(Clone, Copy)]
pub struct Summary {
    sort: Sort,
    /// How many more quantifiers it would take to bind every index.
    pub loose: usize,
    /// Bit n is set if a variable whose number is n modulo 64 occurs.
    pub variables: u64,
    /// A hash of all but the terms with no index, so that substitution leaves it alone.
    pub outline: u64,
}

/// What is to be replaced.
#[derive(Clone, Copy)]
pub enum Hole {
    /// The variable with this number.
    Variable(usize),
    /// The index that a quantifier just outside would bind.
    Bound,
}

/// What takes its place. Indices are as seen from outside, and grow under each quantifier.
#[derive(Clone, Copy)]
pub enum Filler {
    Term(Set),
    Index(usize),
    /// `Eats` of two indices.
    Eats(usize, usize),
}

impl Filler {
    fn is(self, y: Set, depth: usize) -> bool {
        match (self, Code::of(y)) {
            (Self::Term(t), _) => t == y,
            (Self::Index(i), code) => code == Some(Code::Ind(i + depth)),
            (Self::Eats(i, j), Some(Code::Eats(t, u))) => {
                Self::Index(i).is(t, depth) && Self::Index(j).is(u, depth)
            }
            (Self::Eats(..), _) => false,
        }
    }
}

/// Reads many codes in the time of their distinct parts.
#[derive(Default)]
pub struct Reader(FxHashMap<Set, Option<Summary>>);

impl Reader {
    /// The summary of `x`, if it codes a de Bruijn form of this sort.
    pub fn read(&mut self, sort: Sort, x: Set) -> Option<Summary> {
        self.summary(x).filter(|summary| summary.sort == sort)
    }

    /// Whether `x` codes a real term or formula: one with no loose index.
    pub fn is(&mut self, sort: Sort, x: Set) -> bool {
        self.read(sort, x).is_some_and(|summary| summary.loose == 0)
    }

    /// Whether `x` codes a de Bruijn form of this sort, and `y` is `x` with every hole filled.
    pub fn fills(&mut self, sort: Sort, hole: Hole, filler: Filler, x: Set, y: Set) -> bool {
        if self.read(sort, x).is_none() {
            return false;
        }
        let depth_matters = !matches!((hole, filler), (Hole::Variable(_), Filler::Term(_)));
        let (mut pending, mut seen) = (vec![(x, y, 0)], FxHashSet::default());
        while let Some((x, y, depth)) = pending.pop() {
            let (Some(code), Some(summary)) = (Code::of(x), self.summary(x)) else { return false };
            let (is_hole, may_have_hole) = match hole {
                Hole::Variable(n) => (code == Code::Var(n), summary.variables & bit(n) != 0),
                Hole::Bound => (code == Code::Ind(depth), summary.loose > depth),
            };
            let agrees = match Code::of(y).and_then(|other| code.zip(other)) {
                _ if is_hole => filler.is(y, depth),
                Some(parts) if may_have_hole => {
                    let depth = depth + usize::from(depth_matters && matches!(code, Code::Ex(_)));
                    pending.extend(parts.map(|(a, b)| (a, b, depth)).filter(|&p| seen.insert(p)));
                    true
                }
                _ => x == y,
            };
            if !agrees {
                return false;
            }
        }
        true
    }

    /// Whether `x` codes a de Bruijn formula in which the variable numbered `n` does not occur.
    pub fn lacks(&mut self, n: usize, x: Set) -> bool {
        self.fills(Sort::Formula, Hole::Variable(n), Filler::Index(0), x, x)
    }

    fn summary(&mut self, x: Set) -> Option<Summary> {
        if let Some(&known) = self.0.get(&x) {
            return known;
        }
        let summary = deep(|| self.summarise(Code::of(x)?));
        self.0.insert(x, summary);
        summary
    }

    fn summarise(&mut self, code: Code) -> Option<Summary> {
        let leaf = Summary { sort: Sort::Term, loose: 0, variables: 0, outline: 0 };
        let (sort, part, a, b) = match code {
            Code::Zero => return Some(leaf),
            Code::Var(n) => return Some(Summary { variables: bit(n), ..leaf }),
            Code::Ind(k) => return Some(Summary { loose: k + 1, outline: k as u64 + 1, ..leaf }),
            Code::Eats(t, u) => (Sort::Term, Sort::Term, t, u),
            Code::Mem(t, u) | Code::Eq(t, u) => (Sort::Formula, Sort::Term, t, u),
            Code::Disj(a, b) => (Sort::Formula, Sort::Formula, a, b),
            Code::Neg(a) | Code::Ex(a) => (Sort::Formula, Sort::Formula, a, a),
        };
        let (a, b) = (self.read(part, a)?, self.read(part, b)?);
        let loose = a.loose.max(b.loose).saturating_sub(matches!(code, Code::Ex(_)).into());
        let outline = match (sort, loose) {
            (Sort::Term, 0) => 0,
            _ => FxBuildHasher.hash_one((std::mem::discriminant(&code), a.outline, b.outline)),
        };
        Some(Summary { sort, loose, variables: a.variables | b.variables, outline })
    }
}

fn bit(variable: usize) -> u64 {
    1 << (variable % 64)
}
