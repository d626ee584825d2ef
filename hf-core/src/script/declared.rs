//! A symbol, as the interpreter knows it.

use std::sync::Mutex;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Making, Shape};
use crate::notation::catalog::{Declaration, Meaning};
use crate::syntax::Definition;
use crate::trusted::intern::lock;
use crate::{Error, Result};

/// A declaration, with how it is used and where it has its meaning from.
#[derive(Debug)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Declared {
    pub declaration: Declaration,
    pub shape: Shape,
    pub making: Making,
}

/// Those of the theories that were loaded, by the address of the declaration. No `fn` can give
/// their meanings, and the fields of a declaration are released.
static LOADED: Mutex<FxHashMap<usize, &'static Declared>> =
    Mutex::new(FxHashMap::with_hasher(FxBuildHasher));

impl Declared {
    /// Keeps one that has been read at run time, until the process ends.
    pub fn load(self) -> &'static Self {
        let kept = Box::leak(Box::new(self));
        lock(&LOADED).insert(kept.declaration.address(), kept);
        kept
    }

    /// The one that has this declaration, if it was loaded.
    pub(crate) fn loaded(declaration: &Declaration) -> Option<&'static Self> {
        lock(&LOADED).get(&declaration.address()).copied()
    }

    /// What it means, unless that depends on its parameters.
    pub fn meaning(&self) -> Result<Meaning> {
        let Making::Item(item, aspect) = self.making else {
            let spelling = self.declaration.spelling;
            return Err(Error::Refused(format!("`{spelling}` needs its parameters")));
        };
        item.meaning(aspect).cloned()
    }

    /// The predicate that it declares.
    pub fn predicate(&self) -> Result<Definition> {
        self.meaning()?.predicate()
    }
}
