//! `P(a, b)`, which is one pair if P takes one argument, and otherwise two arguments.

use super::{Head, Is, Takes, Tm, Value};

/// The head of such an application.
pub struct Listed<'a, H>(pub &'a H);

impl<'a, H: Takes<1, Args = (Is<Tm>,)>> Listed<'a, H> {
    /// It is applied to the tuple.
    pub fn head<const N: usize>(self, _terms: impl Into<[Is<Tm>; N]>) -> Head<'a, H::Output> {
        Head(Value::OfTuple(self.0.head().into()), Is::PART)
    }
}

/// What the compiler falls back on if the head does not take one term.
pub trait ListOfArguments<'a, H> {
    /// It is applied to each of them.
    fn head<const N: usize>(self, args: H::Args) -> Head<'a, H::Output>
    where
        H: Takes<N>;
}

impl<'a, H> ListOfArguments<'a, H> for Listed<'a, H> {
    fn head<const N: usize>(self, _args: H::Args) -> Head<'a, H::Output>
    where
        H: Takes<N>,
    {
        Head(self.0.head(), Is::PART)
    }
}
