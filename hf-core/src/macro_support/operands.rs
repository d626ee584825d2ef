//! How Rust values enter the notation. The messages here are compile errors that users see.

use std::collections::BTreeSet;

use super::{Builder, Definition, Fm, Meaning, Name, Proof, Sequent, Site, Thm, Tm};
use crate::pseudo::{Function, PseudoTm};
use crate::{Error, Nominal, Result};

/// The name with a spelling that a macro has checked.
pub fn name(spelling: &str) -> Name {
    Name::new(spelling).expect("the macro checked the spelling")
}

/// [`name`], for each of these.
pub fn names(spellings: &[&str]) -> Vec<Name> {
    spellings.iter().copied().map(name).collect()
}

/// What `vec![…]` gives, with less code at each call.
pub fn list<T: Clone>(items: &[T]) -> Vec<T> {
    items.to_vec()
}

/// `{hyps} |- concl`.
pub fn sequent(hyps: &[Fm], concl: Fm) -> Sequent {
    Sequent { hyps: hyps.to_vec(), concl }
}

/// What an application can give.
#[diagnostic::on_unimplemented(message = "expected a term or a formula, found `{Self}`")]
pub trait Value {
    #[doc(hidden)]
    fn dummy() -> Self;
}

impl Value for Tm {
    fn dummy() -> Self {
        Self::ZERO
    }
}

impl Value for Fm {
    fn dummy() -> Self {
        Self::fls()
    }
}

impl Value for PseudoTm {
    fn dummy() -> Self {
        Tm::ZERO.into()
    }
}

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
pub trait Sort: Copy + Nominal + Value {
    #[doc(hidden)]
    fn settled(self, placeholders: &[(Name, PseudoTm)]) -> Result<Self>;
    #[doc(hidden)]
    fn substituted(self, builder: &Builder, map: &[(Name, Tm)]) -> Self;
    #[doc(hidden)]
    fn code(self) -> Result<Tm>;
    #[doc(hidden)]
    fn pseudo_code(self, kept: &BTreeSet<Name>) -> Result<Tm>;
    #[doc(hidden)]
    fn define(spelling: &str, params: &[Name], body: Self) -> Result<Meaning>;
    #[doc(hidden)]
    fn instance(meaning: &Meaning, args: &[Tm]) -> Result<Self>;
}

impl Sort for Tm {
    fn settled(self, placeholders: &[(Name, PseudoTm)]) -> Result<Self> {
        match placeholders.first() {
            Some((_, t)) => Err(Error::Refused(format!("`{t}`: {}", hf_grammar::NOT_REAL))),
            None => Ok(self),
        }
    }

    fn substituted(self, builder: &Builder, map: &[(Name, Tm)]) -> Self {
        if builder.meanings(&self).is_empty() {
            return self.subst_all(map);
        }
        let map = Vec::from_iter(map.iter().map(|&(x, t)| (x, t.into())));
        builder.placeholder(builder.pseudo(self).subst_all(&map))
    }

    fn code(self) -> Result<Tm> {
        Ok(self.quot()?)
    }

    fn pseudo_code(self, kept: &BTreeSet<Name>) -> Result<Tm> {
        Ok(self.vquot(kept)?)
    }

    fn define(spelling: &str, params: &[Name], body: Self) -> Result<Meaning> {
        match body.node().names().find(|x| !params.contains(x)) {
            Some(name) => Err(crate::syntax::DefinitionError::FreeVariable {
                predicate: spelling.into(),
                name,
            }
            .into()),
            None => Ok(Meaning::Term(params.to_vec(), body)),
        }
    }

    fn instance(meaning: &Meaning, args: &[Tm]) -> Result<Self> {
        let Meaning::Term(params, body) = meaning else {
            return Err(Error::Refused("expected a term".into()));
        };
        let map: smallvec::SmallVec<[_; 8]> =
            params.iter().copied().zip(args.iter().copied()).collect();
        Ok(body.subst_all(&map))
    }
}

impl Sort for Fm {
    fn settled(self, placeholders: &[(Name, PseudoTm)]) -> Result<Self> {
        if placeholders.is_empty() { Ok(self) } else { self.subst_pseudo(placeholders) }
    }

    fn substituted(self, builder: &Builder, map: &[(Name, Tm)]) -> Self {
        builder.settled(self).subst_all(map)
    }

    fn code(self) -> Result<Tm> {
        Ok(self.quot()?)
    }

    fn pseudo_code(self, kept: &BTreeSet<Name>) -> Result<Tm> {
        Ok(self.vquot(kept)?)
    }

    fn define(spelling: &str, params: &[Name], body: Self) -> Result<Meaning> {
        Ok(Meaning::Predicate(Definition::new(spelling, params, body)?))
    }

    fn instance(meaning: &Meaning, args: &[Tm]) -> Result<Self> {
        Ok(super::definition(Ok(meaning))?.apply(args)?)
    }
}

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
    fn operand(&self, builder: &Builder) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Operand<T> for T {
    type Kind = ();

    fn operand(&self, _: &Builder) -> T {
        self.clone()
    }
}

/// Gives every type a second `Operand`, so that the compiler takes `T` from the place and not from
/// the value. Otherwise a formula given as an argument is a bare "mismatched types", with no place.
pub enum Undecided {}

#[diagnostic::do_not_recommend]
impl<V> Operand<Undecided> for V {
    type Kind = ();

    fn operand(&self, _: &Builder) -> Undecided {
        unreachable!("no place takes an `Undecided`")
    }
}

#[diagnostic::do_not_recommend]
impl Operand<Tm> for Name {
    type Kind = ();

    fn operand(&self, _: &Builder) -> Tm {
        Tm::var(*self)
    }
}

#[diagnostic::do_not_recommend]
impl Operand<Tm> for PseudoTm {
    type Kind = Self;

    fn operand(&self, builder: &Builder) -> Tm {
        builder.placeholder(*self)
    }
}

macro_rules! operands_by_reference {
    ($($target:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Operand<$target>> Operand<$target> for &V {
            type Kind = V::Kind;

            fn operand(&self, builder: &Builder) -> $target {
                V::operand(self, builder)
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
    /// As for an [`Operand`].
    type Kind;
    #[doc(hidden)]
    fn syntax(&self, builder: &Builder) -> Self::Sort;
}

macro_rules! syntax {
    ($($value:ty => $sort:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Syntax for $value {
            type Sort = $sort;
            type Kind = <Self as Operand<$sort>>::Kind;

            fn syntax(&self, builder: &Builder) -> $sort {
                builder.operand(self)
            }
        }
    )*};
}
syntax!(Name => Tm, Tm => Tm, PseudoTm => Tm, Fm => Fm);

#[diagnostic::do_not_recommend]
impl<V: Syntax> Syntax for &V {
    type Sort = V::Sort;
    type Kind = V::Kind;

    fn syntax(&self, builder: &Builder) -> V::Sort {
        V::syntax(self, builder)
    }
}

/// A predicate, abbreviation or Rust function that takes `N` arguments.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not take {N} argument(s)",
    label = "applied to {N} argument(s)",
    note = "give a predicate one argument for each parameter, and bracket each compound argument",
    note = "`<a, b>` after a word is a pair: in a list, write `(x < a), (b > y)`"
)]
pub trait Takes<const N: usize> {
    /// A tuple of the arguments.
    type Args;
    /// `Tm`, `PseudoTm` or `Fm`.
    type Output: Value;
    #[doc(hidden)]
    fn apply(&self, args: Self::Args) -> Result<Self::Output>;
}

macro_rules! takes {
    (@term $arg:ident) => { Tm };
    ($($n:literal: $($arg:ident)*;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<F: Fn($(takes!(@term $arg)),*) -> S, S: Value> Takes<$n> for F {
            type Args = ($(takes!(@term $arg),)*);
            type Output = S;

            fn apply(&self, ($($arg,)*): Self::Args) -> Result<S> {
                Ok(self($($arg),*))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Takes<$n> for Function {
            type Args = ($(takes!(@term $arg),)*);
            type Output = PseudoTm;

            fn apply(&self, ($($arg,)*): Self::Args) -> Result<PseudoTm> {
                super::call(*self, &[$($arg),*])
            }
        }

        #[diagnostic::do_not_recommend]
        impl Takes<$n> for Definition {
            type Args = ($(takes!(@term $arg),)*);
            type Output = Fm;

            fn apply(&self, ($($arg,)*): Self::Args) -> Result<Fm> {
                Ok(Definition::apply(*self, &[$($arg),*])?)
            }
        }
    )*};
}
takes! {
    1: a;
    2: a b;
    3: a b c;
    4: a b c d;
    5: a b c d e;
    6: a b c d e f;
    7: a b c d e f g;
    8: a b c d e f g h;
}

/// What a bound variable is within its own bound. Whether an identifier means that variable depends
/// on macro hygiene, which only the compiler can resolve, so the check is made with types.
pub struct InOwnBound;

/// What a bound variable is within a quotation.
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
    ($($marker:ident: $never:ident),*) => {$(
        // The idle `for<'a>` puts the bound off until the impl is used.
        impl Operand<Tm> for $marker where for<'a> &'a Self: $never {
            type Kind = ();

            fn operand(&self, _: &Builder) -> Tm {
                Tm::ZERO
            }
        }

        impl Syntax for $marker where for<'a> &'a Self: $never {
            type Sort = Tm;
            type Kind = ();

            fn syntax(&self, _: &Builder) -> Tm {
                Tm::ZERO
            }
        }
    )*};
}
misplaced!(InOwnBound: NotInOwnBound, InQuotation: NotInQuotation);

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

/// [`Sequent::confirm`], for the `proof!` at `site`.
pub fn confirm(site: Site, statement: &Sequent, th: &Thm) -> Result<Thm> {
    statement.confirm(th).or_else(|error| Proof::of(statement, &[]).at(site).check(Err(error)))
}

/// Runs `body`, so that `?` in it ends only that.
pub fn attempt<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    body()
}

/// What stands beside a compile error, in place of the code that could not be written.
pub fn uncompiled<T>() -> Result<T> {
    Err(Error::Refused("this did not compile".into()))
}
