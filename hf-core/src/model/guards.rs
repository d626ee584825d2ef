//! Finding a bound for a quantified variable in the formula that it governs.
//!
//! If `x IN t`, `HPair x y IN t` or `t EQ Q_Neg x` must hold, there are few values that x can have.

use rustc_hash::FxHashMap;

use super::Set;
use super::eval::FOLDING;
use super::values::Values;
use crate::pseudo::fold;
use crate::support::deep;
use crate::syntax::{Node, Shape};

/// Every value that could work, and perhaps more. `None` is "any set".
type Candidates = Option<Vec<Set>>;

/// Predicates unfolded in place, which is kept from one search to the next.
pub(super) type Unfoldings = FxHashMap<Node, Node>;

/// The values of the variable in `slot` for which `formula` could be true.
pub(super) fn candidates(
    values: &mut Values,
    unfoldings: &mut Unfoldings,
    formula: Node,
    slot: usize,
) -> Candidates {
    Guards { values, unfoldings, slot, known: FxHashMap::default() }.of(formula, true)
}

struct Guards<'a> {
    values: &'a mut Values,
    unfoldings: &'a mut Unfoldings,
    slot: usize,
    /// By node and depth, then by wanted truth value or by the value a term must have.
    known: FxHashMap<(Node, usize, Result<bool, Set>), Candidates>,
}

impl Guards<'_> {
    fn of(&mut self, formula: Node, wanted: bool) -> Candidates {
        self.remembered(formula, Ok(wanted), |this| match (formula.shape(), wanted) {
            (Shape::Neg(a), _) => this.of(a, !wanted),
            (Shape::Disj(a, b), true) => union([this.of(a, true)?, this.of(b, true)?].map(Some)),
            (Shape::Disj(a, b), false) => match this.of(a, false) {
                Some(few) if few.len() <= 1 => Some(few),
                first => fewer(first, this.of(b, false)),
            },
            // An inner variable has no value here, so the answer holds for all its values.
            (Shape::Ex(body), _) => {
                this.values.bound.push(None);
                let found = this.of(body, wanted);
                this.values.bound.pop();
                found
            }
            (Shape::Pred(p, atom), _) => {
                let body = *this.unfoldings.entry(formula).or_insert_with(|| {
                    let map = Vec::from_iter(p.params().iter().copied().zip(atom.args()));
                    fold(p.body().node(), FOLDING).subst(&map)
                });
                this.of(body, wanted)
            }
            (Shape::Mem(t, u), true) if this.may_occur(t) => {
                let set = this.values.of_open(u)?;
                union(set.members().map(|member| this.matching(t, member)))
            }
            (Shape::Eq(t, u), true) => match this.values.of_open(t) {
                Some(value) => this.matching(u, value),
                None => this.values.of_open(u).and_then(|value| this.matching(t, value)),
            },
            _ => None,
        })
    }

    /// The values for which `pattern` could equal `value`.
    fn matching(&mut self, pattern: Node, value: Set) -> Candidates {
        if let Some(known) = self.values.of_open(pattern) {
            return (known != value).then(Vec::new);
        }
        if let Shape::Ind(k) = pattern.shape() {
            return (self.values.slot(k) == self.slot).then(|| vec![value]);
        }
        self.remembered(pattern, Err(value), |this| {
            if let Some((a, b)) = pattern.as_pair() {
                let Some((x, y)) = value.as_pair() else { return Some(Vec::new()) };
                return fewer(this.matching(a, x), this.matching(b, y));
            }
            let (rest, member) = pattern.as_eats()?;
            union(value.members().map(|x| this.matching(member, x))).or_else(|| {
                let less_one = value.members().map(|x| value.difference(Set::empty().eats(x)));
                union(less_one.chain([value]).map(|smaller| this.matching(rest, smaller)))
            })
        })
    }

    fn may_occur(&self, node: Node) -> bool {
        node.loose() as usize >= self.values.bound.len() - self.slot
    }

    fn remembered(
        &mut self,
        node: Node,
        demand: Result<bool, Set>,
        find: impl FnOnce(&mut Self) -> Candidates,
    ) -> Candidates {
        if !self.may_occur(node) {
            return None;
        }
        let key = (node, self.values.bound.len(), demand);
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
        all.extend(alternative?);
    }
    all.sort();
    all.dedup();
    Some(all)
}

fn fewer(a: Candidates, b: Candidates) -> Candidates {
    a.into_iter().chain(b).min_by_key(Vec::len)
}
