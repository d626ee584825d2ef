//! Pseudo-coding of many formulas, for those who translate whole derivations.

use super::QuoteError;
use crate::syntax::{Definition, Fm, Form, Name, Node, Tm, Walk};
use crate::trusted::quotation::code_from_parts;

/// How a predicate is coded.
#[doc(hidden)]
pub enum Reading {
    /// As the unfolding of this one, which has as many parameters.
    Like(Definition),
    /// As its first argument is. So `P x` stands for any formula, whose code is that of `x`.
    Argument,
}

/// Codes with a term for each variable, in time linear in all the distinct nodes it is ever given.
#[doc(hidden)]
pub struct Coder {
    variable: fn(Name) -> Tm,
    predicate: fn(Definition) -> Reading,
    codes: Walk<Node, Result<Tm, QuoteError>>,
}

impl Coder {
    pub fn new(variable: fn(Name) -> Tm, predicate: fn(Definition) -> Reading) -> Self {
        Self { variable, predicate, codes: Walk::default() }
    }

    pub fn term(&mut self, t: Tm) -> Result<Tm, QuoteError> {
        self.node(t.node())
    }

    pub fn formula(&mut self, a: Fm) -> Result<Tm, QuoteError> {
        self.node(a.node())
    }

    fn node(&mut self, root: Node) -> Result<Tm, QuoteError> {
        self.codes.run(root, |node, recur| match node.form() {
            Form::Var(x) => Some(Ok((self.variable)(x))),
            Form::Eats(..) | Form::Pair(..) if !node.has_names() => Some(node.quot()),
            Form::Pred(atom) => match (self.predicate)(atom.predicate()) {
                Reading::Like(q) => recur(q.body_at(atom.args())),
                Reading::Argument => recur(atom.args().next()?),
            },
            _ => code_from_parts(node, recur),
        })
    }
}
