//! How Rust code fills a table, so that the compiler checks each use of each entry.
//!
//! The calls nest as the applications in the formula do. They build nothing: each gives an [`Is`],
//! which only has a type.

use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::rc::Rc;

use hf_grammar::script::Formula;

use super::{Method, Name, Operand, Packed, Real, Symbol, Syntax, Table, Takes, Value};

/// A part of a formula that is a `T`.
pub struct Is<T>(PhantomData<fn() -> T>);

impl<T> Is<T> {
    /// One that the script has.
    pub const PART: Self = Self(PhantomData);

    /// The same part, in a place that takes a `U`.
    #[inline]
    pub fn placed<U>(self) -> Is<U>
    where
        T: Operand<U>,
    {
        Is::PART
    }

    /// As [`placed`](Self::placed), where no pseudo-term can be.
    #[inline]
    pub fn real_placed<U>(self) -> Is<U>
    where
        T: Operand<U, Kind: Real>,
    {
        Is::PART
    }

    /// What `let` has named in this entry, where it was written as this part.
    pub fn local(self, run: &super::Run, entry: usize) -> crate::Result<T>
    where
        T: Clone + 'static,
    {
        run.local(entry)
    }
}

/// A part that is an `S`, as the argument that takes a `T`.
#[inline]
pub fn part<T, S: Operand<T>>() -> Is<T> {
    Is::PART
}

/// What `head` gives for `N` arguments.
pub fn output<const N: usize, H: Takes<N>>(_head: &H) -> Is<H::Output> {
    Is::PART
}

/// The sort of `value`.
pub fn sort<V: Syntax>(_value: &V) -> Is<V::Sort> {
    Is::PART
}

/// A head whose arguments have been checked, and which gives a `T`.
pub struct Head<'a, T>(pub(super) Value<'a>, pub(super) Is<T>);

impl<'a> Table<'a> {
    /// `head args…`. The compiler reports a wrong call of a method once, and of a function twice.
    pub fn head<'h, const N: usize, H: Takes<N>>(
        &self,
        head: &'h H,
        _args: H::Args,
    ) -> Head<'h, H::Output> {
        Head(head.head(), Is::PART)
    }

    /// A Rust value, as whatever its place calls for.
    pub fn operand<T, V: Operand<T>>(&self, entry: usize, value: &V) -> Is<T> {
        self.set(entry, value.value());
        Is::PART
    }

    /// As [`operand`](Self::operand), where no pseudo-term can be.
    pub fn real_operand<T, V: Operand<T, Kind: Real>>(&self, entry: usize, value: &V) -> Is<T> {
        self.operand(entry, value)
    }

    /// A head, whose value takes a place that calls for a `T`.
    pub fn applied<T, V: Operand<T>>(&self, entry: usize, head: Head<'a, V>) -> Is<T> {
        self.set(entry, head.0);
        Is::PART
    }

    /// As [`applied`](Self::applied), where no pseudo-term can be.
    pub fn real_applied<T, V: Operand<T, Kind: Real>>(
        &self,
        entry: usize,
        head: Head<'a, V>,
    ) -> Is<T> {
        self.applied(entry, head)
    }

    /// Elaborates an `application` at once, since its head is an expression that will not last.
    pub fn at_once<V>(
        &self,
        entry: usize,
        application: &'static Packed<Formula>,
        head: Head<'_, V>,
    ) -> Head<'static, V> {
        Head(self.apply(entry, application.get(), head.0), Is::PART)
    }

    fn apply(&self, entry: usize, application: &Formula, head: Value<'_>) -> Value<'static> {
        let result = self.with(entry, head, |table| table.value(application));
        Value::Applied(Rc::new(result.unwrap_or_else(|error| Value::Failed(error.into()))))
    }

    /// The variables that a pseudo-code keeps.
    pub fn kept(&self, entry: usize, names: BTreeSet<Name>) {
        self.set(entry, Value::Names(names.into()));
    }

    /// A method.
    pub fn method(&self, entry: usize, method: Method) {
        self.set(entry, Value::Method(method));
    }

    /// A symbol, whose uses the reader of a theory file has checked.
    pub fn symbol<S: Symbol>(&self, entry: usize, _: &S) {
        self.set(entry, Value::Symbol(S::DECLARED));
    }
}
