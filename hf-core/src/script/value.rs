//! What an entry of a table can be.

use std::any::{Any, type_name};
use std::collections::BTreeSet;
use std::rc::Rc;

use super::Declared;
use crate::proof::{Citation, Cite, Method, Theorem};
use crate::pseudo::{Function, PseudoTm};
use crate::syntax::{Definition, Fm, Name, Node, Nominal, Tm};
use crate::{Error, Result, Thm};

/// An entry. It may borrow a Rust function for `'a`.
#[derive(Clone)]
pub enum Value<'a> {
    /// A variable.
    Name(Name),
    /// A term or a pseudo-term.
    Term(PseudoTm),
    /// A formula.
    Formula(Fm),
    /// The variables that a pseudo-code keeps.
    Names(Rc<BTreeSet<Name>>),
    /// The parameter of a family or a truth value, as a theory file spells it.
    Label(&'static str),
    /// Any other Rust value.
    Other(Rc<dyn Any>),
    /// Something that is declared.
    Symbol(&'static Declared),
    /// A predicate.
    Predicate(Definition),
    /// A pseudo-function.
    Function(Function),
    /// A Rust function of terms.
    Rust(Callee<'a>),
    /// This head, which takes its arguments as one tuple.
    OfTuple(Rc<Value<'a>>),
    /// What the head in this entry has given already.
    Applied(Rc<Value<'static>>),
    /// A labelled fact.
    Fact(Thm),
    /// A named theorem.
    Theorem(&'static Theorem),
    /// A method.
    Method(Method),
    /// What could not be had.
    Failed(Rc<Error>),
}

/// A Rust function of `N` terms.
pub trait Call<const N: usize> {
    /// Its value.
    fn call(&self, args: [Tm; N]) -> Value<'static>;
}

macro_rules! callees {
    ($($variant:ident $n:literal)*) => {
        /// A Rust function of some terms.
        #[derive(Clone, Copy)]
        #[allow(missing_docs, reason = "each is named for its arguments")]
        pub enum Callee<'a> {
            $($variant(&'a dyn Call<$n>)),*
        }

        impl Callee<'_> {
            pub(crate) fn call(self, args: &[Tm]) -> Value<'static> {
                let result = match self {
                    $(Self::$variant(f) => args.try_into().map(|args| f.call(args))),*
                };
                result.unwrap_or_else(|_| Value::Failed(refusal("other arguments").into()))
            }
        }
    };
}
callees!(One 1 Two 2 Three 3 Four 4 Five 5 Six 6 Seven 7 Eight 8);

/// The macros and the linker check each use of an entry, wherever they know what it is.
fn refusal(wanted: &str) -> Error {
    Error::Refused(format!("expected {wanted}"))
}

impl Value<'_> {
    /// The variant that suits a Rust value.
    pub fn of<T: Any + Clone>(value: &T) -> Self {
        Self::of_syntax(value).unwrap_or_else(|| Self::Other(Rc::new(value.clone())))
    }

    fn of_syntax(value: &dyn Any) -> Option<Self> {
        let term =
            || value.downcast_ref().map(|&t: &Tm| t.into()).or(value.downcast_ref().copied());
        let formula = || value.downcast_ref().copied().map(Self::Formula);
        value
            .downcast_ref()
            .copied()
            .map(Self::Name)
            .or_else(|| term().map(Self::Term))
            .or_else(formula)
    }

    pub(crate) fn of_node(node: Node) -> Self {
        node.to_fm().map_or(Self::Term(PseudoTm(node)), Self::Formula)
    }

    pub(crate) fn node(&self) -> Result<Node> {
        match self {
            Self::Name(x) => Ok(Tm::var(*x).node()),
            Self::Term(t) => Ok(t.0),
            Self::Formula(a) => Ok(a.node()),
            _ => Err(self.mismatch("a term or a formula")),
        }
    }

    pub(crate) fn name(&self) -> Result<Name> {
        if let Self::Name(x) = self { Ok(*x) } else { Err(self.mismatch("a variable")) }
    }

    pub(crate) fn add_names(&self, names: &mut BTreeSet<Name>) -> Result<()> {
        match self {
            Self::Names(more) => names.extend(more.iter()),
            Self::Name(x) => x.add_support(names),
            _ => names.extend(self.node()?.names()),
        }
        Ok(())
    }

    pub(super) fn method(&self) -> Result<Method> {
        if let Self::Method(method) = self { Ok(*method) } else { Err(self.mismatch("a method")) }
    }

    /// The Rust value that it is, or that a theory file has spelt.
    pub fn parameter<T: Any + Clone>(&self) -> Result<T> {
        let forms = self.rust_forms();
        let found = forms.iter().find_map(|form| form.downcast_ref::<T>());
        found.cloned().ok_or_else(|| self.mismatch(&format!("a `{}`", type_name::<T>())))
    }

    fn rust_forms(&self) -> Vec<Rc<dyn Any>> {
        fn form<T: Any>(value: Option<T>) -> Option<Rc<dyn Any>> {
            Some(Rc::new(value?))
        }
        let forms = match self {
            Self::Name(x) => [form(Some(*x)), form(Some(Tm::var(*x)))],
            Self::Term(t) => [form(t.to_tm()), form(Some(*t))],
            Self::Formula(a) => [form(Some(*a)), None],
            Self::Label(text) => {
                [form(text.parse::<usize>().ok()), form(text.parse::<bool>().ok())]
            }
            Self::Other(value) => [Some(value.clone()), None],
            _ => [None, None],
        };
        forms.into_iter().flatten().collect()
    }

    fn mismatch(&self, wanted: &str) -> Error {
        match self {
            Self::Failed(error) => Error::clone(error),
            Self::Label(text) => refusal(&format!("{wanted}, found `{text}`")),
            _ => refusal(wanted),
        }
    }
}

impl Cite for Value<'_> {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        match self {
            Self::Fact(th) => th.cite(citations),
            Self::Theorem(theorem) => theorem.cite(citations),
            Self::Symbol(symbol) => {
                let p = symbol.predicate()?;
                citations.push(Function::of(p).map_or(Citation::Definition(p), Citation::Function));
                Ok(())
            }
            _ => Err(self.mismatch("a fact, a theorem or a predicate")),
        }
    }
}
