//! The one record of what a program has declared and defined. It is no part of the public
//! interface, and names are looked up in an [`Environment`].
//!
//! The macros add an [`Entry`] for each item when the program is linked, and a definition is added
//! when it is made. Items that share a spelling are ordered by their [`Standing`], so that a later
//! version of a library takes no spelling from its users.

use std::any::Any;
use std::panic::RefUnwindSafe;
use std::sync::Mutex;

use once_cell::sync::Lazy;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::environment::Environment;
use crate::model::{Interpretation, Proposer, Solver};
use crate::place::{Address, Visibility};
use crate::proof::Theorem;
use crate::script::Declared;
use crate::syntax::Definition;
use crate::trusted::intern::lock;

/// Something that the source of the program declares.
#[allow(missing_docs, reason = "the variants explain the fields")]
pub enum Entry {
    /// A predicate or a term abbreviation.
    Symbol { symbol: &'static Declared, about: About },
    /// A theorem.
    Theorem { theorem: &'static Theorem, about: About },
    /// A function that builds theorems, by the path of its module or type.
    Function { owner: &'static str, name: &'static str, signature: &'static str, doc: &'static str },
    /// A search for counterexamples.
    Solver(Solver),
    /// A source of guesses at them.
    Proposer(Proposer),
    /// What computes predicates and pseudo-functions.
    Interpretation(Interpretation),
    /// The pseudo-functions that the notation has symbols for.
    Notation(crate::pseudo::Library),
    /// What one part of a library tells another, which knows it by its type.
    Data(&'static (dyn Any + Sync + RefUnwindSafe)),
    /// That the module `root` and those in it are a library, and the spellings that it has always
    /// had.
    Library { root: &'static str, released: &'static str },
}

/// What is written about an item.
#[derive(Clone, Copy)]
pub struct About {
    /// Who may name it, going by its own declaration.
    pub visibility: Visibility,
    /// Where it is, if it is a user's.
    pub address: Option<&'static Address>,
    /// Its doc comment.
    pub doc: &'static str,
    /// The item as it is written, from its name on. Only `theorem!` and `function!` give this.
    pub source: &'static str,
    /// The first paragraph of the `//!` comment that its file begins with.
    pub preface: &'static str,
    /// The theory file that has it, or nothing if it is written in Rust.
    pub file: &'static str,
}

// The slice `ENTRIES`, which has those of each macro call.
include!(concat!(env!("OUT_DIR"), "/entries.rs"));

/// Adds these entries.
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($($entries:tt)*) => {
        const _: () = {
            static __ENTRIES: &[$crate::registry::Entry] = &[$($entries)*];

            #[$crate::macro_support::linkme::distributed_slice($crate::registry::ENTRIES)]
            #[linkme(crate = $crate::macro_support::linkme)]
            static __LINKED: &[$crate::registry::Entry] = __ENTRIES;
        };
    };
}

/// Every entry that the source of the program has, in no particular order.
pub fn entries() -> impl Iterator<Item = &'static Entry> {
    ENTRIES.iter().copied().flatten()
}

/// An item's claim to its spelling, strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// A library has it under a spelling that users have always had to reckon with.
    Released,
    /// It is a user's.
    User,
    /// A library has it under any other spelling.
    Addition,
}

/// The standing of what `module` declares as `spelling`.
pub fn standing(module: &str, spelling: &str) -> Standing {
    static LIBRARIES: Lazy<Vec<(&str, FxHashSet<&str>)>> = Lazy::new(|| {
        let library = |entry: &Entry| match *entry {
            Entry::Library { root, released } => {
                Some((root, released.split_whitespace().collect()))
            }
            _ => None,
        };
        entries().filter_map(library).collect()
    });
    match LIBRARIES.iter().find(|(root, _)| path_below(module, root).is_some()) {
        Some((_, released)) if released.contains(spelling) => Standing::Released,
        Some(_) => Standing::Addition,
        None => Standing::User,
    }
}

/// Whether what `module` declares as `spelling` is offered to users. A library's private items are
/// scaffolding, and are not.
pub fn is_listed(module: &str, spelling: &str) -> bool {
    standing(module, spelling) == Standing::User
        || about(module, spelling).is_none_or(|about| about.visibility == Visibility::Public)
}

/// What is written before the theorem or definition that `module` declares as `spelling`.
pub fn about(module: &str, spelling: &str) -> Option<About> {
    Environment::current().about(module, spelling)
}

/// What `path` has after `ancestor`, if it is that module or one within it.
pub fn path_below<'a>(path: &'a str, ancestor: &str) -> Option<&'a str> {
    path.strip_prefix(ancestor).filter(|rest| rest.is_empty() || rest.starts_with("::"))
}

/// A definition that has been made, and what is known about it.
#[derive(Clone, Copy)]
pub(crate) struct Made {
    pub(crate) definition: Definition,
    /// `None` if it has its spelling only in an environment that declares it.
    pub(crate) standing: Option<Standing>,
    /// What the package that made it knows, such as the rules of an inductive predicate.
    origin: Option<&'static (dyn Any + Sync)>,
}

/// By spelling, oldest first.
static DEFINITIONS: Lazy<Mutex<FxHashMap<&str, Vec<Made>>>> = Lazy::new(Mutex::default);

pub(crate) fn add_definition(definition: Definition) {
    let made = Made { definition, standing: Some(Standing::User), origin: None };
    lock(&DEFINITIONS).entry(definition.spelling()).or_default().push(made);
}

/// Every definition made so far with this spelling, oldest first.
pub(crate) fn definitions(spelling: &str) -> Vec<Made> {
    lock(&DEFINITIONS).get(spelling).cloned().unwrap_or_default()
}

/// Whether the spelling of some definition made so far begins with this.
pub(crate) fn has_definition_from(prefix: &str) -> bool {
    lock(&DEFINITIONS).keys().any(|spelling| spelling.starts_with(prefix))
}

fn with_record<T>(p: Definition, visit: impl FnOnce(&mut Made) -> T) -> Option<T> {
    let mut definitions = lock(&DEFINITIONS);
    definitions.get_mut(p.spelling())?.iter_mut().find(|made| made.definition == p).map(visit)
}

/// Records that `p` belongs to a family that `module` declares.
pub(crate) fn set_module(p: Definition, module: &str) {
    let family = p.spelling().split('{').next().unwrap_or_default();
    let standing = standing(module, family);
    with_record(p, |made| made.standing = Some(standing));
}

/// Records that `p` is declared by a theory that was loaded, and so is in no other's scope.
pub fn confine(p: Definition) {
    with_record(p, |made| made.standing = None);
}

/// Records what `p` was made from.
pub fn set_origin(p: Definition, origin: &'static (dyn Any + Sync)) {
    with_record(p, |made| made.origin = Some(origin));
}

/// What `p` was made from, if that is a `T`.
pub fn origin<T: Any>(p: Definition) -> Option<&'static T> {
    let origin: &dyn Any = with_record(p, |made| made.origin)??;
    origin.downcast_ref()
}
