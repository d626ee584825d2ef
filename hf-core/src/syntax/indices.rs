//! Moving a node into and out of binders.

use super::{Fm, Form, Name, Node, Shape, Tm, Walk};

impl Node {
    /// The term as it would be written outside `binders` binders, if it uses none of them.
    pub(crate) fn lowered(self, binders: u32) -> Node {
        Walk::default().run(self, |t: Node, recur| match t.form() {
            _ if t.loose() == 0 => Some(t),
            Form::Ind(k) => Some(Node::new(Shape::Ind(k.saturating_sub(binders)))),
            _ => t.try_map(recur),
        })
    }

    /// `∃!x. A`, for this body A.
    pub(crate) fn exists_uniquely(self) -> Node {
        self.and(self.uniqueness()).exists()
    }

    /// The body, if this is `∃!x. A`.
    pub(crate) fn as_unique(self) -> Option<Node> {
        let (body, uniqueness) = self.as_ex()?.as_and()?;
        (uniqueness.as_all().is_some() && uniqueness == body.uniqueness()).then_some(body)
    }

    /// `All y (A(y) IMP y EQ x)`, under the binder of this body `A(x)`.
    fn uniqueness(self) -> Node {
        let of_other = self.exists().shift(1).as_ex().unwrap_or(self);
        let [y, x] = [0, 1].map(|k| Node::new(Shape::Ind(k)));
        of_other.imp(Node::new(Shape::Eq(y, x))).for_all()
    }
}

impl Fm {
    /// `∃!x. body`, which is `Ex x (body AND All y (body(x ::= y) IMP y EQ x))`.
    pub fn ex_unique(x: Name, body: Fm) -> Self {
        let whole = body.node().abstracted(x, 0).exists_uniquely();
        whole.to_fm().expect("every index has its binder")
    }

    /// `∃!x∈bound. body`. An `x` in the bound stays free.
    #[doc(hidden)]
    pub fn ex2_unique(x: Name, bound: Tm, body: Fm) -> Self {
        let y = Name::fresh_for(&(bound, body));
        Self::ex_unique(y, Self::mem(y.into(), bound).and(body.subst(x, y)))
    }
}
