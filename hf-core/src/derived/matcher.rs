//! First-order matching.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::syntax::{Fm, Form, Name, Node, Tm};

/// Up to this weight a pattern is walked as a tree, which is quicker than keeping a table.
const LIGHT: u32 = 100;

/// A substitution that grows as patterns are matched. Every free name of a pattern is a variable.
///
/// ```
/// use hf_core::{Fm, Matcher};
///
/// let mut matcher = Matcher::default();
/// assert!(matcher.formula("Ex z (z IN x)".parse()?, "Ex u (u IN SUCC y)".parse()?));
/// assert_eq!(matcher.get("x".parse()?), Some("SUCC y".parse()?));
/// # Ok::<(), hf_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Matcher(SmallVec<[(Name, Tm); 8]>);

impl Matcher {
    /// Extends the substitution so that it turns `pattern` into `target`, or else leaves it be.
    pub fn formula(&mut self, pattern: Fm, target: Fm) -> bool {
        self.attempt(pattern.node(), target.node())
    }

    /// As [`formula`](Self::formula), for terms.
    pub fn term(&mut self, pattern: Tm, target: Tm) -> bool {
        self.attempt(pattern.node(), target.node())
    }

    /// What `x` has been matched with.
    pub fn get(&self, x: Name) -> Option<Tm> {
        self.0.iter().find(|entry| entry.0 == x).map(|entry| entry.1)
    }

    /// The substitution so far.
    pub fn map(&self) -> &[(Name, Tm)] {
        &self.0
    }

    fn attempt(&mut self, pattern: Node, target: Node) -> bool {
        let before = self.0.len();
        let matched = matches(pattern, target, |x, value| self.bind(x, value));
        if !matched {
            self.0.truncate(before);
        }
        matched
    }

    fn bind(&mut self, x: Name, target: Node) -> bool {
        // A variable cannot stand for a term that the target binds.
        let Some(t) = target.to_tm() else { return false };
        match self.get(x) {
            Some(old) => old == t,
            None => {
                self.0.push((x, t));
                true
            }
        }
    }
}

/// Whether `target` is an instance of `pattern`, if `bind` accepts the value of each variable.
pub(crate) fn matches(
    pattern: Node,
    target: Node,
    mut bind: impl FnMut(Name, Node) -> bool,
) -> bool {
    let mut pending: SmallVec<[_; 16]> = smallvec::smallvec![(pattern, target)];
    let mut seen = FxHashSet::default();
    while let Some((pattern, target)) = pending.pop() {
        let fits = match (pattern.form(), target.form()) {
            _ if pattern.is_ground() => pattern == target,
            _ if pattern.weight() > LIGHT && !seen.insert((pattern, target)) => true,
            (Form::Var(x), _) => bind(x, target),
            (Form::Ind(_), _) => pattern == target,
            (Form::Pair(a, b), Form::Pair(c, d)) | (Form::Imp(a, b), Form::Imp(c, d)) => {
                pending.extend([(b, d), (a, c)]);
                true
            }
            (Form::Pred(p), Form::Pred(q)) => {
                pending.extend(p.args().rev().zip(q.args().rev()));
                p.predicate() == q.predicate()
            }
            _ if let (Some((a, b)), Some((c, d))) = (pattern.as_pair(), target.as_pair()) => {
                pending.extend([(b, d), (a, c)]);
                true
            }
            _ => {
                let (left, right) = (pattern.shape(), target.shape());
                pending.extend(left.children().rev().zip(right.children().rev()));
                std::mem::discriminant(&left) == std::mem::discriminant(&right)
            }
        };
        if !fits {
            return false;
        }
    }
    true
}
