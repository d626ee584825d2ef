//! The table of precedence, which the parsers and the printers all read.

use crate::Operator;
use crate::modal::Infix;

/// How tightly a form binds, from the loosest to the tightest. It needs brackets in a place that
/// asks for more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// A quantifier with a dot, whose body reaches as far right as it can.
    Quantifier,
    /// `↔` in a modal formula.
    ModalIff,
    /// `→`, and `↔` in a formula of HF, as in the paper.
    Imp,
    /// `∨`.
    Or,
    /// `∧`.
    And,
    /// `∈`, `=`, `⊆` and the other relations.
    Relation,
    /// `¬`. A relation after it is printed in brackets, though it is read without them too.
    Not,
    /// `◁`, which is the loosest operator within a term.
    Eats,
    /// `+`, `∸`, `∪` and `∖`.
    Sum,
    /// `*`, `/`, `mod`, `∩` and `×`.
    Product,
    /// A product with no sign, so that `a / 2b` is `a / (2 * b)`.
    Coefficient,
    /// `^`.
    Power,
    /// A name, `⋃` or `𝒫`, with its arguments.
    Application,
    /// A word, or what has brackets of its own.
    Atom,
}

impl Level {
    /// What a sign of this level asks of its left operand, and of its right. The connectives and
    /// `^` group to the right, and the other operators to the left.
    pub fn operands(self) -> (Self, Self) {
        match self {
            Self::ModalIff => (Self::Imp, self),
            Self::Imp => (Self::Or, self),
            Self::Or => (Self::And, self),
            Self::And => (Self::Relation, self),
            Self::Relation => (Self::Eats, Self::Eats),
            Self::Eats => (self, Self::Sum),
            Self::Sum => (self, Self::Product),
            Self::Product => (self, Self::Coefficient),
            Self::Coefficient => (self, Self::Power),
            Self::Power => (Self::Application, self),
            // No sign of these stands between operands.
            Self::Quantifier | Self::Not | Self::Application | Self::Atom => (self, self),
        }
    }
}

impl From<Operator> for Level {
    fn from(operator: Operator) -> Self {
        match operator {
            Operator::Add | Operator::Monus | Operator::Union | Operator::Diff => Self::Sum,
            Operator::Mul | Operator::Inter | Operator::Product => Self::Product,
            Operator::Exp => Self::Power,
            Operator::BigUnion | Operator::Pow => Self::Application,
        }
    }
}

impl From<Infix> for Level {
    fn from(infix: Infix) -> Self {
        match infix {
            Infix::Iff => Self::ModalIff,
            Infix::Imp => Self::Imp,
            Infix::Or => Self::Or,
            Infix::And => Self::And,
        }
    }
}
