//! The outermost constructor of a code (§4.1.3).

use std::sync::LazyLock;

use hf_core::model::Set;

/// A set that has the shape of a code at the top. Its parts may be anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    Zero,
    /// The variable with this number, whose code is the next ordinal.
    Var(usize),
    Ind(usize),
    Eats(Set, Set),
    Mem(Set, Set),
    Eq(Set, Set),
    Disj(Set, Set),
    Neg(Set),
    Ex(Set),
}

/// `HTuple 0` to `HTuple 6`.
static TAGS: LazyLock<[Set; 7]> = LazyLock::new(|| {
    let mut tuple = Set::empty();
    std::array::from_fn(|_| {
        tuple = Set::pair(Set::empty(), tuple);
        tuple
    })
});

impl Code {
    pub fn of(x: Set) -> Option<Self> {
        if let Some(n) = x.as_ordinal() {
            return Some(n.checked_sub(1).map_or(Self::Zero, Self::Var));
        }
        let (tag, content) = x.as_pair()?;
        let binary = |make: fn(Set, Set) -> Self| content.as_pair().map(|(a, b)| make(a, b));
        match TAGS.iter().position(|&known| known == tag)? {
            0 => binary(Self::Mem),
            1 => binary(Self::Eats),
            2 => binary(Self::Eq),
            3 => binary(Self::Disj),
            4 => Some(Self::Neg(content)),
            5 => Some(Self::Ex(content)),
            _ => content.as_ordinal().map(Self::Ind),
        }
    }

    pub fn set(self) -> Set {
        let (tag, content) = match self {
            Self::Zero => return Set::empty(),
            Self::Var(n) => return Set::ordinal(n + 1),
            Self::Mem(t, u) => (0, Set::pair(t, u)),
            Self::Eats(t, u) => (1, Set::pair(t, u)),
            Self::Eq(t, u) => (2, Set::pair(t, u)),
            Self::Disj(a, b) => (3, Set::pair(a, b)),
            Self::Neg(a) => (4, a),
            Self::Ex(a) => (5, a),
            Self::Ind(k) => (6, Set::ordinal(k)),
        };
        Set::pair(TAGS[tag], content)
    }

    /// The corresponding parts of two compound codes with the same constructor.
    pub fn zip(self, other: Self) -> Option<impl Iterator<Item = (Set, Set)>> {
        let (first, second) = match (self, other) {
            (Self::Eats(a, b), Self::Eats(c, d))
            | (Self::Mem(a, b), Self::Mem(c, d))
            | (Self::Eq(a, b), Self::Eq(c, d))
            | (Self::Disj(a, b), Self::Disj(c, d)) => ((a, c), Some((b, d))),
            (Self::Neg(a), Self::Neg(c)) | (Self::Ex(a), Self::Ex(c)) => ((a, c), None),
            _ => return None,
        };
        Some(std::iter::once(first).chain(second))
    }
}

pub fn as_or(x: Set) -> Option<(Set, Set)> {
    let Code::Disj(a, b) = Code::of(x)? else { return None };
    Some((a, b))
}

pub fn as_neg(x: Set) -> Option<Set> {
    let Code::Neg(a) = Code::of(x)? else { return None };
    Some(a)
}

pub fn as_ex(x: Set) -> Option<Set> {
    let Code::Ex(body) = Code::of(x)? else { return None };
    Some(body)
}

pub fn as_imp(x: Set) -> Option<(Set, Set)> {
    let (a, b) = as_or(x)?;
    Some((as_neg(a)?, b))
}

pub fn as_all(x: Set) -> Option<Set> {
    as_neg(as_ex(as_neg(x)?)?)
}

/// The parts of `x` and `y` at the leftmost place where their constructors differ.
///
/// If `y` is `x` with something in place of a variable or index, these are the two.
pub fn difference(mut x: Set, mut y: Set) -> Option<(Set, Set)> {
    let deeper = |x, y| Code::of(x)?.zip(Code::of(y)?)?.find(|(a, b)| a != b);
    while let Some(parts) = deeper(x, y) {
        (x, y) = parts;
    }
    (x != y).then_some((x, y))
}
