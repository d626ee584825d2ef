//! How Rust values enter the notation. The messages here are compile errors that users see.

use super::{Definition, Fm, Is, Name, Thm, Tm, Value};
use crate::pseudo::{Function, PseudoTm};
use crate::script::{Call, Callee};
use crate::{Error, Result};

/// What an application can give.
#[diagnostic::on_unimplemented(message = "expected a term or a formula, found `{Self}`")]
pub trait Output: Clone + 'static {}

impl Output for Tm {}
impl Output for Fm {}
impl Output for PseudoTm {}

/// The kind of any operand but a pseudo-term.
#[diagnostic::on_unimplemented(
    message = "this is a pseudo-term, and a real term is needed here",
    label = "this applies a pseudo-function",
    note = "a pseudo-term can stand in a formula, as in `F x EQ z`, or in `ptm!` or `function!`"
)]
pub trait Real {}

#[diagnostic::do_not_recommend]
impl Real for () {}

/// `Tm` or `Fm`.
#[diagnostic::on_unimplemented(message = "expected a term or a formula, found `{Self}`")]
pub trait Sort: Output {
    #[doc(hidden)]
    const IS_TERM: bool;
}

impl Sort for Tm {
    const IS_TERM: bool = true;
}

impl Sort for Fm {
    const IS_TERM: bool = false;
}

/// What a place calls for if it takes either sort.
pub enum TmOrFm {}

/// A value that can stand where a `T` belongs.
#[diagnostic::on_unimplemented(
    message = "expected `{T}` here, found `{Self}`",
    label = "this is not `{T}`",
    note = "a term is a `Tm` or a `Name`, and `quot A` is the term that codes a formula",
    note = "a formula is an `Fm`: relate terms with `IN` or `EQ`, \
            and give a predicate its arguments"
)]
pub trait Operand<T> {
    /// `PseudoTm` for a pseudo-term, and `()` for anything else.
    type Kind;
    #[doc(hidden)]
    fn value(&self) -> Value<'static>;
}

#[diagnostic::do_not_recommend]
impl<T: Clone + 'static> Operand<T> for T {
    type Kind = ();

    fn value(&self) -> Value<'static> {
        Value::of(self)
    }
}

/// Gives every type a second `Operand`, so that the compiler takes `T` from the place and not from
/// the value. Otherwise a formula given as an argument is a bare "mismatched types", with no place.
pub enum Undecided {}

#[diagnostic::do_not_recommend]
impl<V> Operand<Undecided> for V {
    type Kind = ();

    fn value(&self) -> Value<'static> {
        unreachable!("no place takes an `Undecided`")
    }
}

macro_rules! operands {
    ($($value:ty as $target:ty, $kind:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Operand<$target> for $value {
            type Kind = $kind;

            fn value(&self) -> Value<'static> {
                Value::of(self)
            }
        }
    )*};
}
operands! {
    Name as Tm, ();
    PseudoTm as Tm, PseudoTm;
}

impl<V: Syntax + Operand<<V as Syntax>::Sort>> Operand<TmOrFm> for V {
    type Kind = <V as Operand<V::Sort>>::Kind;

    fn value(&self) -> Value<'static> {
        Operand::<V::Sort>::value(self)
    }
}

macro_rules! operands_by_reference {
    ($($target:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Operand<$target>> Operand<$target> for &V {
            type Kind = V::Kind;

            fn value(&self) -> Value<'static> {
                V::value(self)
            }
        }
    )*};
}
operands_by_reference!(Tm, Fm, Name, usize);

/// A value that is a term or a formula.
#[diagnostic::on_unimplemented(
    message = "expected a term or a formula, found `{Self}`",
    note = "use a `Name`, `Tm` or `Fm`, and give a predicate its arguments"
)]
pub trait Syntax {
    /// Which it is.
    type Sort: Sort;
}

macro_rules! syntax {
    ($($value:ty => $sort:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Syntax for $value {
            type Sort = $sort;
        }
    )*};
}
syntax!(Name => Tm, Tm => Tm, PseudoTm => Tm, Fm => Fm);

#[diagnostic::do_not_recommend]
impl<V: Syntax> Syntax for &V {
    type Sort = V::Sort;
}

/// A predicate, abbreviation or Rust function that takes `N` arguments.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not take {N} argument(s)",
    label = "applied to {N} argument(s)",
    note = "give a predicate one argument for each parameter, and bracket each compound argument",
    note = "`<a, b>` after a word is a pair: in a list, write `(x < a), (b > y)`"
)]
pub trait Takes<const N: usize> {
    /// A tuple with an [`Is`] for each argument.
    type Args;
    /// `Tm`, `PseudoTm` or `Fm`.
    type Output: Output;
    #[doc(hidden)]
    fn head(&self) -> Value<'_>;
}

macro_rules! takes {
    (@term $arg:ident) => { Tm };
    ($($callee:ident $n:literal: $($arg:ident)*;)*) => {$(
        impl<F: Fn($(takes!(@term $arg)),*) -> S, S: Output> Call<$n> for F {
            fn call(&self, [$($arg),*]: [Tm; $n]) -> Value<'static> {
                Value::of(&self($($arg),*))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F: Fn($(takes!(@term $arg)),*) -> S, S: Output> Takes<$n> for F {
            type Args = ($(Is<takes!(@term $arg)>,)*);
            type Output = S;

            fn head(&self) -> Value<'_> {
                Value::Rust(Callee::$callee(self))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Takes<$n> for Function {
            type Args = ($(Is<takes!(@term $arg)>,)*);
            type Output = PseudoTm;

            fn head(&self) -> Value<'_> {
                Value::Function(*self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Takes<$n> for Definition {
            type Args = ($(Is<takes!(@term $arg)>,)*);
            type Output = Fm;

            fn head(&self) -> Value<'_> {
                Value::Predicate(*self)
            }
        }
    )*};
}
takes! {
    One 1: a;
    Two 2: a b;
    Three 3: a b c;
    Four 4: a b c d;
    Five 5: a b c d e;
    Six 6: a b c d e f;
    Seven 7: a b c d e f g;
    Eight 8: a b c d e f g h;
}

/// What a bound variable is to Rust code within its own bound. Only the compiler knows what that code
/// refers to, so the check is made with types.
pub struct InOwnBound;

/// What a bound variable is to Rust code within a quotation.
pub struct InQuotation;

/// Never implemented.
#[diagnostic::on_unimplemented(
    message = "a bound variable cannot occur in its own bound",
    label = "this is the variable being bound",
    note = "give the binder another name"
)]
pub trait NotInOwnBound {}

/// Never implemented.
#[diagnostic::on_unimplemented(
    message = "a variable that is bound outside a quotation has no code",
    label = "bound outside this `quot`",
    note = "move the quantifier inside the quotation, or build the code with `Q_Mem` and its kin"
)]
pub trait NotInQuotation {}

macro_rules! misplaced {
    ($($marker:ident as $target:ty: $never:ident;)*) => {$(
        // The idle `for<'a>` puts the bound off until the impl is used.
        impl Operand<$target> for $marker where for<'a> &'a Self: $never {
            type Kind = ();

            fn value(&self) -> Value<'static> {
                Value::of(&Tm::ZERO)
            }
        }
    )*};
}
misplaced! {
    InOwnBound as Tm: NotInOwnBound;
    InOwnBound as TmOrFm: NotInOwnBound;
    InQuotation as Tm: NotInQuotation;
    InQuotation as TmOrFm: NotInQuotation;
}

/// What a Rust expression in a proof may give.
#[diagnostic::on_unimplemented(
    message = "expected a `Thm` or a `Result` of one, found `{Self}`",
    label = "this does not give a theorem",
    note = "end the Rust code with a rule, such as `Thm::refl(x)`, and no `;` after it"
)]
pub trait Proved {
    #[doc(hidden)]
    fn proved(self) -> Result<Thm>;
}

#[diagnostic::do_not_recommend]
impl Proved for Thm {
    fn proved(self) -> Result<Thm> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<E: Into<Error>> Proved for Result<Thm, E> {
    fn proved(self) -> Result<Thm> {
        self.map_err(Into::into)
    }
}
