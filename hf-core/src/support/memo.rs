//! Tables of the values of a function.

use std::hash::Hash;
use std::marker::PhantomData;
use std::sync::Mutex;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::deep;
use crate::Error;
use crate::trusted::intern::lock;

/// The values of a function. It must be pure, so that no derivation depends on what ran before it.
///
/// Threads that race may each compute a value, and then all get the one that was stored first.
pub struct Memo<K, V, E = Error>(Mutex<FxHashMap<K, V>>, PhantomData<fn() -> E>);

impl<K, V, E> Memo<K, V, E> {
    /// An empty table.
    pub const fn new() -> Self {
        Self(Mutex::new(FxHashMap::with_hasher(FxBuildHasher)), PhantomData)
    }
}

impl<K, V, E> Default for Memo<K, V, E> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Eq + Hash, V: Clone, E> Memo<K, V, E> {
    /// The value at `key`, from `compute` the first time. `compute` may recurse to any depth.
    pub fn get(&self, key: K, compute: impl FnOnce() -> Result<V, E>) -> Result<V, E> {
        match self.known(&key) {
            Some(value) => Ok(value),
            None => Ok(self.store(key, deep(compute)?)),
        }
    }

    // These two are compiled once for each type of table, and not once for each `compute`.
    #[inline(never)]
    fn known(&self, key: &K) -> Option<V> {
        lock(&self.0).get(key).cloned()
    }

    #[inline(never)]
    fn store(&self, key: K, value: V) -> V {
        lock(&self.0).entry(key).or_insert(value).clone()
    }
}
