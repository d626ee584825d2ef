//! Finding a bound for a quantified variable in the formula that it governs.
//!
//! If `x IN t`, `HPair x y IN t` or `t EQ Q_Neg x` must hold, there are few values that x can have.
//! So there are if x must be a number, and either a subset of t or a root of `2 * x + 1 EQ t`.

use rustc_hash::FxHashMap;

use super::eval::{FOLDING, Run};
use super::{Reading, Value};
use crate::pseudo::{Function, Notation, Operator, fold};
use crate::support::deep;
use crate::syntax::{Definition, Node, Shape};

/// The subsets of a larger set are too many to try.
const MAX_FOR_SUBSETS: usize = 10;

/// How far into a term it looks to see that the term grows with the variable.
const MAX_OPERATIONS: usize = 8;

/// Every value that could work, and perhaps more.
#[derive(Clone)]
pub(super) enum Range {
    Listed(Vec<Value>),
    Members(Value),
    Subsets(Value),
    Numbers,
    /// The numbers up to this one, and every set that is no number.
    AtMost(Value),
}

/// `None` is "any set".
type Candidates = Option<Range>;

impl Range {
    /// How many values it has, unless they are too many to go through.
    pub(super) fn size(&self) -> Option<usize> {
        match self {
            Self::Listed(values) => Some(values.len()),
            Self::Members(set) => Some(set.size()),
            Self::Subsets(set) => (set.size() <= MAX_FOR_SUBSETS).then(|| 1 << set.size()),
            Self::Numbers | Self::AtMost(_) => None,
        }
    }

    /// Whether its values are there already, as the members of a set or the parts of those.
    pub(super) fn is_at_hand(&self) -> bool {
        match self {
            Self::Listed(_) => true,
            Self::Members(set) => set.listed().is_ok(),
            Self::Subsets(_) | Self::Numbers | Self::AtMost(_) => false,
        }
    }

    /// The values, least first, if it has a size.
    pub(super) fn values(self) -> Option<Box<dyn Iterator<Item = Value>>> {
        self.size()?;
        match self {
            Self::Listed(values) => Some(Box::new(values.into_iter())),
            Self::Members(set) => Some(set.members()),
            Self::Subsets(set) => Some(set.power_set().ok()?.members()),
            Self::Numbers | Self::AtMost(_) => None,
        }
    }
}

/// The values of the variable in `slot` for which `formula` could be true.
pub(super) fn candidates(run: &mut Run, formula: Node, slot: usize) -> Candidates {
    Guards { run, slot, known: FxHashMap::default() }.of(formula, true)
}

struct Guards<'a> {
    run: &'a mut Run,
    slot: usize,
    /// By node and depth, then by wanted truth value or by the value a term must have.
    known: FxHashMap<(Node, usize, Result<bool, Value>), Candidates>,
}

impl Guards<'_> {
    fn of(&mut self, formula: Node, wanted: bool) -> Candidates {
        self.remembered(formula, Ok(wanted), |this| match (formula.shape(), wanted) {
            (Shape::Neg(a), _) => this.of(a, !wanted),
            (Shape::Disj(a, b), true) => union([this.of(a, true)?, this.of(b, true)?].map(Some)),
            (Shape::Disj(a, b), false) => match this.of(a, false) {
                Some(few) if matches!(few.size(), Some(0 | 1)) => Some(few),
                first => both(first, this.of(b, false)),
            },
            // An inner variable has no value here, so the answer holds for all its values.
            (Shape::Ex(body), _) => {
                this.run.bound.push(None);
                let found = this.of(body, wanted);
                this.run.bound.pop();
                found
            }
            (Shape::Pred(p, atom), _) => {
                this.predicate(formula, p, &Vec::from_iter(atom.args()), wanted)
            }
            (Shape::Mem(t, u), true) if this.is_variable(t) => {
                this.run.value(u).map(Range::Members)
            }
            (Shape::Mem(t, u) | Shape::Eq(t, u), true) if let Some(range) = this.below(t, u) => {
                Some(range)
            }
            (Shape::Eq(u, t), true) if let Some(range) = this.below(t, u) => Some(range),
            (Shape::Mem(t, u), true) if this.may_occur(t) => {
                let members = this.run.value(u)?.listed().ok()?;
                union(members.map(|member| this.matching(t, member)))
            }
            (Shape::Eq(t, u), true) => match this.run.value(t) {
                Some(value) => this.matching(u, value),
                None => this.run.value(u).and_then(|value| this.matching(t, value)),
            },
            _ => None,
        })
    }

    fn predicate(&mut self, atom: Node, p: Definition, args: &[Node], wanted: bool) -> Candidates {
        match (self.run.reading(p), args) {
            (Some(Reading::Ordinal), &[x]) if wanted && self.is_variable(x) => Some(Range::Numbers),
            (Some(Reading::Subset), &[x, t]) if wanted && self.is_variable(x) => {
                self.run.value(t).map(Range::Subsets)
            }
            (Some(Reading::Subset), &[t, u]) if wanted && let Some(range) = self.below(t, u) => {
                Some(range)
            }
            _ => {
                let body = *self.run.unfoldings.entry(atom).or_insert_with(|| {
                    let map = Vec::from_iter(p.params().iter().copied().zip(args.iter().copied()));
                    fold(p.body().node(), FOLDING).subst(&map)
                });
                self.of(body, wanted)
            }
        }
    }

    /// The values for which `pattern` could equal `value`.
    fn matching(&mut self, pattern: Node, value: Value) -> Candidates {
        let none = Range::Listed(Vec::new());
        if let Some(known) = self.run.value(pattern) {
            return (known != value).then_some(none);
        }
        if let Shape::Ind(_) = pattern.shape() {
            return self.is_variable(pattern).then(|| Range::Listed(vec![value]));
        }
        self.remembered(pattern, Err(value.clone()), |this| {
            if let Some((a, b)) = pattern.as_pair() {
                let Some((x, y)) = value.as_pair() else { return Some(none) };
                return both(this.matching(a, x), this.matching(b, y));
            }
            if let Some(n) = pattern.as_succ().filter(|_| value.is_number()) {
                return this.matching(n, value.big_union().ok()?);
            }
            let (rest, member) = pattern.as_eats()?;
            union(value.listed().ok()?.map(|x| this.matching(member, x))).or_else(|| {
                let less_one = value.members().map(|x| value.difference(&Value::from_iter([x])));
                let rests = less_one.chain([Ok(value.clone())]);
                union(rests.map(|smaller| this.matching(rest, smaller.ok()?)))
            })
        })
    }

    /// What follows if `t`, which is made by arithmetic, is at most the number `u`.
    fn below(&mut self, t: Node, u: Node) -> Candidates {
        (t.has_calls() && self.outgrows(t, MAX_OPERATIONS)).then_some(())?;
        self.run.value(u).filter(Value::is_number).map(Range::AtMost)
    }

    /// Whether `t` is a number no less than the variable, whenever that is a number. It may have
    /// operations nested this deep.
    fn outgrows(&mut self, t: Node, depth: usize) -> bool {
        let Some(depth) = depth.checked_sub(1).filter(|_| self.may_occur(t)) else { return false };
        if let Some(n) = t.as_succ() {
            return self.outgrows(n, depth);
        }
        // The least that each operand may be, if it is the other one that grows.
        let least = match t.as_call().and_then(Function::of).map(|f| f.package().notation()) {
            Some(Notation::Operator(Operator::Add)) => [0, 0],
            Some(Notation::Operator(Operator::Mul)) => [1, 1],
            Some(Notation::Operator(Operator::Exp)) => [2, 1],
            _ => return self.is_variable(t),
        };
        let mut grows = false;
        for (operand, least) in t.written_parts().into_iter().zip(least) {
            match self.run.value(operand) {
                Some(known) if known.is_number() && known.size() >= least => {}
                None if self.outgrows(operand, depth) => grows = true,
                _ => return false,
            }
        }
        grows
    }

    /// Whether `t` is the variable whose values are wanted.
    fn is_variable(&self, t: Node) -> bool {
        matches!(t.shape(), Shape::Ind(k) if self.run.slot(k) == self.slot)
    }

    fn may_occur(&self, node: Node) -> bool {
        node.loose() as usize >= self.run.bound.len() - self.slot
    }

    fn remembered(
        &mut self,
        node: Node,
        demand: Result<bool, Value>,
        find: impl FnOnce(&mut Self) -> Candidates,
    ) -> Candidates {
        if !self.may_occur(node) {
            return None;
        }
        let key = (node, self.run.bound.len(), demand);
        if let Some(known) = self.known.get(&key) {
            return known.clone();
        }
        let found = deep(|| find(self));
        self.known.insert(key, found.clone());
        found
    }
}

fn union(alternatives: impl IntoIterator<Item = Candidates>) -> Candidates {
    let mut all = Vec::new();
    for alternative in alternatives {
        all.extend(alternative.filter(Range::is_at_hand)?.values()?);
    }
    all.sort();
    all.dedup();
    Some(Range::Listed(all))
}

/// A range for a value that must be in both.
fn both(a: Candidates, b: Candidates) -> Candidates {
    match (&a, &b) {
        (Some(Range::Numbers), Some(Range::Subsets(set) | Range::AtMost(set)))
        | (Some(Range::Subsets(set) | Range::AtMost(set)), Some(Range::Numbers)) => {
            Some(Range::Members(Value::from(set.cardinality()).succ()))
        }
        _ => a.into_iter().chain(b).min_by_key(|range| range.size().unwrap_or(usize::MAX)),
    }
}
