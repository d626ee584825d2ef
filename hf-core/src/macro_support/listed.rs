//! `P(a, b)`, which is one pair if P takes one argument, and otherwise two arguments.

use super::{Builder, Takes, Tm};

/// The head of such an application.
pub struct Listed<'a, H>(pub &'a H);

impl<H: Takes<1, Args = (Tm,)>> Listed<'_, H> {
    /// Applies it to the tuple.
    pub fn apply<const N: usize>(self, builder: &Builder, terms: impl Into<[Tm; N]>) -> H::Output {
        let tuple = terms.into().into_iter().rev().reduce(|rest, t| Tm::pair(t, rest));
        builder.apply(self.0, (tuple.unwrap_or(Tm::ZERO),))
    }
}

/// What the compiler falls back on if the head does not take one term.
pub trait ListOfArguments<H> {
    /// Applies it to each of them.
    fn apply<const N: usize>(self, builder: &Builder, args: H::Args) -> H::Output
    where
        H: Takes<N>;
}

impl<H> ListOfArguments<H> for Listed<'_, H> {
    fn apply<const N: usize>(self, builder: &Builder, args: H::Args) -> H::Output
    where
        H: Takes<N>,
    {
        builder.apply(self.0, args)
    }
}
