//! What a text calls its universal variables. A formula does not keep that.

use super::{Ast, Builtin, Node, Quantifier};

impl<S, R> Ast<S, R> {
    /// The variables that a counterexample to this formula gives values to, besides the free ones:
    /// those that are universal, down its right side. The outermost is first.
    pub fn leading_binders(&self) -> Vec<&str> {
        let (mut id, mut is_denied, mut binders) = (self.root(), false, Vec::new());
        loop {
            id = match (&self[id], is_denied) {
                (Node::Quantified(Quantifier::All, variable, _, body), false)
                | (
                    Node::Quantified(Quantifier::Ex | Quantifier::Unique, variable, _, body),
                    true,
                ) if let Node::Word(spelling) = &self[*variable] => {
                    binders.push(spelling.as_str());
                    *body
                }
                (Node::Builtin(Builtin::Imp | Builtin::Disj, sides), false)
                | (Node::Builtin(Builtin::Conj, sides), true) => sides[1],
                (Node::Builtin(Builtin::Neg, denied), _) => {
                    is_denied = !is_denied;
                    denied[0]
                }
                (Node::Subst(inner, _), _) => *inner,
                _ => return binders,
            };
        }
    }
}
