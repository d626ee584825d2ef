//! Functions, and the table that tells a graph from any other predicate.

use std::any::Any;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::panic::RefUnwindSafe;
use std::sync::{PoisonError, RwLock};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Abstraction, Operator, PseudoTm};
use crate::derived::Lemma;
use crate::registry::{self, Entry};
use crate::syntax::{Definition, Name, Node};
use crate::{Error, Result};

/// A pseudo-function: a graph `F x… y`, with proofs that it has exactly one y for any `x…`.
///
/// The proofs run when they are first needed.
#[derive(Clone, Copy)]
pub struct Function {
    graph: Definition,
    package: &'static dyn Package,
}

/// What has made a function, and proves the theorems about it.
pub trait Package: Any + Sync + RefUnwindSafe {
    /// See [`Function::total`].
    fn total(&self) -> Result<&Lemma>;
    /// See [`Function::unique`].
    fn unique(&self) -> Result<&Lemma>;
    /// See [`Function::equations`].
    fn equations(&self) -> Result<&[Lemma]>;
    /// See [`Function::number`].
    fn number(&self) -> Result<Option<&Lemma>>;
    /// What `auto` knows of the function, if it is cited or if it is not.
    fn laws(&self, is_cited: bool) -> Result<Vec<Lemma>>;
    /// How its applications are written.
    fn notation(&self) -> Notation;
}

/// How the applications of a function are written.
#[derive(Clone, Copy)]
pub enum Notation {
    /// With the name of the graph.
    Name,
    /// With this symbol.
    Operator(Operator),
    /// Between braces.
    Set(Abstraction),
}

/// The functions that the notation has symbols for. They need set theory, so a library gives them.
#[derive(Clone, Copy)]
pub struct Library {
    /// The function behind a symbol.
    pub operator: fn(Operator) -> Result<Function>,
    /// The one function for all the sets of this shape.
    pub comprehension: fn(Abstraction) -> Result<Function>,
}

impl Library {
    pub(super) fn get() -> Result<Self> {
        static LIBRARY: once_cell::sync::Lazy<Option<Library>> = once_cell::sync::Lazy::new(|| {
            registry::entries().find_map(|entry| match *entry {
                Entry::Notation(library) => Some(library),
                _ => None,
            })
        });
        LIBRARY.ok_or_else(|| Error::Refused("this notation needs the crate `goedel`".into()))
    }
}

static FUNCTIONS: RwLock<FxHashMap<Definition, Function>> =
    RwLock::new(FxHashMap::with_hasher(FxBuildHasher));

impl Function {
    /// Makes `graph`, which has a parameter at least, that of a function. Nothing is assumed: if
    /// the package cannot prove its theorems, then proofs that need them fail.
    #[doc(hidden)]
    pub fn new(graph: Definition, package: &'static dyn Package) -> Self {
        let function = Self { graph, package };
        FUNCTIONS.write().unwrap_or_else(PoisonError::into_inner).insert(graph, function);
        function
    }

    /// The function whose graph this is, if any.
    pub fn of(graph: Definition) -> Option<Self> {
        FUNCTIONS.read().unwrap_or_else(PoisonError::into_inner).get(&graph).copied()
    }

    /// Whether any has been made. Until then no formula needs to be searched for one.
    pub(crate) fn any_exists() -> bool {
        !FUNCTIONS.read().unwrap_or_else(PoisonError::into_inner).is_empty()
    }

    /// The function behind a symbol.
    #[doc(hidden)]
    pub fn of_operator(operator: Operator) -> Result<Self> {
        (Library::get()?.operator)(operator)
    }

    /// The predicate that relates the arguments to the value, which comes last.
    pub fn graph(self) -> Definition {
        self.graph
    }

    /// The parameters, without the one for the value.
    pub fn params(self) -> &'static [Name] {
        self.graph.params().split_last().map_or(&[], |(_, params)| params)
    }

    /// The pseudo-term `F args…`.
    pub fn apply(self, args: &[PseudoTm]) -> Result<PseudoTm> {
        let (expected, found) = (self.params().len(), args.len());
        if expected != found {
            let message = format!("`{self}` takes {expected} argument(s), and was given {found}");
            return Err(Error::Refused(message));
        }
        Ok(PseudoTm(Node::apply(self.graph, args.iter().map(|t| t.0))))
    }

    /// `|- Ex z (F x… z)`.
    pub fn total(self) -> Result<&'static Lemma> {
        self.package.total()
    }

    /// `{F x… z, F x… w} |- w EQ z`.
    pub fn unique(self) -> Result<&'static Lemma> {
        self.package.unique()
    }

    /// The equations that define it, or the formula that its value satisfies.
    pub fn equations(self) -> Result<&'static [Lemma]> {
        self.package.equations()
    }

    /// `{OrdP x, …} |- OrdP (F x…)`, if the definition shows that the value is a number. The
    /// premises are about those parameters that have to be numbers.
    pub fn number(self) -> Result<Option<&'static Lemma>> {
        self.package.number()
    }

    /// What has made it.
    #[doc(hidden)]
    pub fn package(self) -> &'static dyn Package {
        self.package
    }
}

impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        self.graph == other.graph
    }
}

impl Eq for Function {}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.graph.hash(state);
    }
}

/// The name, which is that of the graph.
impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.graph.fmt(f)
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
