//! Recognising each form, primitive or defined, in a node.

use super::{Form, Name, Node, Shape};
use crate::trusted::quotation::Tag;

impl Node {
    /// Every distinct node of the primitive form, leftmost first.
    pub(crate) fn primitive_nodes(self) -> impl Iterator<Item = Node> {
        self.reachable(|_| true, |node| node.shape().children())
    }

    pub(crate) fn as_var(self) -> Option<Name> {
        match self.form() {
            Form::Var(x) => Some(x),
            _ => None,
        }
    }

    pub(crate) fn as_eats(self) -> Option<(Node, Node)> {
        match self.shape() {
            Shape::Eats(rest, member) => Some((rest, member)),
            _ => None,
        }
    }

    pub(crate) fn as_succ(self) -> Option<Node> {
        match self.form() {
            Form::Eats(rest, member) if rest == member => Some(rest),
            _ => None,
        }
    }

    pub(crate) fn as_pair(self) -> Option<(Node, Node)> {
        match self.form() {
            Form::Pair(a, b) => Some((a, b)),
            Form::Eats(..) => self.as_spelt_out_pair(),
            _ => None,
        }
    }

    /// A few pairs are stored as their `Eats`.
    fn as_spelt_out_pair(self) -> Option<(Node, Node)> {
        let doubleton = |t: Node| {
            let (rest, second) = t.as_eats()?;
            let Form::Eats(Self::ZERO, first) = rest.form() else { return None };
            Some((first, second))
        };
        let (both, single) = doubleton(self)?;
        let (b, a) = doubleton(both)?;
        (doubleton(single)? == (a, a)).then_some((a, b))
    }

    /// The tag and the content, if this is `HPair (HTuple n) content`.
    pub(crate) fn as_code(self) -> Option<(Tag, Node)> {
        let (mark, content) = self.as_pair()?;
        Some((Tag::ALL.into_iter().find(|tag| tag.term().node() == mark)?, content))
    }

    pub(crate) fn is_fls(self) -> bool {
        self.as_mem() == Some((Self::ZERO, Self::ZERO))
    }

    pub(crate) fn as_mem(self) -> Option<(Node, Node)> {
        match self.form() {
            Form::Mem(t, u) => Some((t, u)),
            _ => None,
        }
    }

    pub(crate) fn as_equal(self) -> Option<(Node, Node)> {
        match self.form() {
            Form::Eq(t, u) => Some((t, u)),
            _ => None,
        }
    }

    pub(crate) fn as_or(self) -> Option<(Node, Node)> {
        match self.shape() {
            Shape::Disj(a, b) => Some((a, b)),
            _ => None,
        }
    }

    pub(crate) fn as_neg(self) -> Option<Node> {
        match self.form() {
            Form::Neg(a) => Some(a),
            _ => None,
        }
    }

    pub(crate) fn as_and(self) -> Option<(Node, Node)> {
        let (a, b) = self.as_neg()?.as_imp()?;
        Some((a, b.as_neg()?))
    }

    pub(crate) fn as_iff(self) -> Option<(Node, Node)> {
        let (forward, backward) = self.as_and()?;
        let (a, b) = forward.as_imp()?;
        (backward.as_imp()? == (b, a)).then_some((a, b))
    }

    pub(crate) fn as_ex(self) -> Option<Node> {
        match self.form() {
            Form::Ex(body) => Some(body),
            _ => None,
        }
    }

    pub(crate) fn as_all(self) -> Option<Node> {
        self.as_neg()?.as_ex()?.as_neg()
    }

    /// The bound and the body. Both are as they stand under the binder.
    pub(crate) fn as_all2(self) -> Option<(Node, Node)> {
        let (guard, body) = self.as_all()?.as_imp()?;
        Some((guard.as_guard()?, body))
    }

    /// The bound and the body. Both are as they stand under the binder.
    pub(crate) fn as_ex2(self) -> Option<(Node, Node)> {
        let (guard, body) = self.as_ex()?.as_and()?;
        Some((guard.as_guard()?, body))
    }

    /// Whether `Neg self OR C` reads best as `self IMP C`. `(A AND B) OR C` and `All x A OR C` have
    /// that form too, but nobody wrote them as implications, as they did `Ex x (A AND B) IMP C`.
    pub(crate) fn is_likely_antecedent(self) -> bool {
        match self.as_ex() {
            Some(body) => body.as_neg().is_none() || body.as_and().is_some(),
            None => self.as_imp().is_none_or(|(_, b)| b.as_neg().is_none()),
        }
    }

    /// `t`, if this says that index 0 is in `t` and `t` does not use it.
    fn as_guard(self) -> Option<Node> {
        let (member, bound) = self.as_mem()?;
        let is_bound = |node: Node| node.form() == Form::Ind(0);
        let is_guard = is_bound(member) && !bound.nodes(|n| n.loose() > 0).any(is_bound);
        is_guard.then_some(bound)
    }
}

impl Shape {
    /// The nodes just below, from left to right.
    pub(crate) fn children(self) -> impl DoubleEndedIterator<Item = Node> {
        let form = match self {
            Self::Zero | Self::Var(_) | Self::Ind(_) => Form::Zero,
            Self::Neg(a) | Self::Ex(a) => Form::Neg(a),
            Self::Eats(a, b) | Self::Mem(a, b) | Self::Eq(a, b) | Self::Disj(a, b) => {
                Form::Eats(a, b)
            }
            Self::Pred(_, atom) => Form::Pred(atom),
        };
        form.parts()
    }
}
