//! What kind of thing a name stands for.

use super::Role;
use crate::{Sort, Usage};

/// What a host knows of a name. A number is that of the arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A predicate.
    Predicate(usize),
    /// An abbreviation of a term.
    Term(usize),
    /// A pseudo-function, which with one more argument is its graph.
    Function(usize),
    /// A predicate with so many Rust parameters, which text writes in braces, and so many terms.
    Family(usize, usize),
    /// What makes a formula of formulas.
    Connective(usize),
    /// A theorem.
    Theorem,
    /// What may follow `by`.
    Method,
    /// Nothing has the name.
    Missing,
    /// Only the Rust compiler knows, or the item has a fault. It may be used in any way.
    Unknown,
}

impl Shape {
    /// What the parser needs of it.
    pub(crate) fn usage(self) -> Usage {
        match self {
            Self::Predicate(n) | Self::Connective(n) => Usage::Predicate(n),
            Self::Term(n) => Usage::Term(n),
            Self::Function(n) => Usage::Function(n),
            Self::Family(..) => Usage::Family,
            Self::Theorem | Self::Method | Self::Missing => Usage::Variable,
            Self::Unknown => Usage::Unknown,
        }
    }

    /// Whether it is a term or a formula on its own.
    pub(super) fn is_constant(self) -> bool {
        matches!(self, Self::Predicate(0) | Self::Term(0) | Self::Function(0))
    }

    /// The sort of its arguments.
    pub(super) fn takes(self) -> Sort {
        match self {
            Self::Connective(_) => Sort::Formula,
            Self::Unknown | Self::Missing => Sort::Either,
            _ => Sort::Term,
        }
    }

    /// The sort of its application to so many, if it is known to take them.
    pub fn gives(self, count: usize) -> Option<Sort> {
        match self {
            Self::Predicate(n) | Self::Connective(n) if count == n => Some(Sort::Formula),
            Self::Term(n) | Self::Function(n) if count == n => Some(Sort::Term),
            Self::Function(n) if count == n + 1 => Some(Sort::Formula),
            Self::Family(labels, n) if count == labels + n => Some(Sort::Formula),
            _ => None,
        }
    }

    /// What is wrong with this use of `word` in a formula, if anything.
    pub(super) fn misuse(self, word: &str, role: Role) -> Option<String> {
        let (count, wanted) = match role {
            _ if matches!(self, Self::Unknown | Self::Missing) => return None,
            Role::Head(count, sort) => (count, sort),
            Role::Operand(sort) => (0, sort),
            Role::Name | Role::Kept => return Some(format!("`{word}` is no variable")),
        };
        Some(match (self.gives(count), self) {
            (Some(sort), _) if wanted == sort || wanted == Sort::Either => return None,
            (Some(_), _) => wanted.mismatch().to_owned(),
            (_, Self::Family(labels, n)) => format!(
                "`{word}` takes {labels} parameter(s) in braces, as in `{word}{{1}}`, \
                 and then {n} argument(s)"
            ),
            (_, Self::Predicate(n) | Self::Term(n) | Self::Function(n) | Self::Connective(n)) => {
                let advice = if count > n { ": bracket each compound argument" } else { "" };
                format!("`{word}` takes {n} argument(s), and was given {count}{advice}")
            }
            _ => format!("`{word}` is a theorem, so it can only be cited"),
        })
    }

    /// Whether a proof can cite it.
    pub(super) fn can_be_cited(self) -> bool {
        !matches!(self, Self::Term(_) | Self::Family(..) | Self::Connective(_) | Self::Method)
    }
}
