//! Terms with no variables, as lists of members.

use hf_core::Tm;

/// `(rest, member)` for each `Eats rest member` down the left of `t`, outermost first.
pub fn layers(t: Tm) -> impl Iterator<Item = (Tm, Tm)> {
    std::iter::successors(t.as_eats(), |(rest, _)| rest.as_eats())
}

/// The members of `t` as it spells them, which may be more than once.
pub fn members(t: Tm) -> impl Iterator<Item = Tm> {
    layers(t).map(|(_, member)| member)
}
