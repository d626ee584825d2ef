//! Memoised recursion in a fixed amount of stack.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// How many levels run on the call stack before the rest is put off.
const LEVELS: u32 = 48;

/// The recursive call that a step is given. `None` means "not yet": pass it on with `?`.
pub(crate) type Recur<'a, K, V> = &'a mut dyn FnMut(K) -> Option<V>;

/// The values of a recursive function, as far as they are known.
pub(crate) struct Walk<K, V> {
    done: FxHashMap<K, V>,
    interrupted: Vec<K>,
}

impl<K, V> Default for Walk<K, V> {
    fn default() -> Self {
        Self { done: FxHashMap::default(), interrupted: Vec::new() }
    }
}

impl<K: Copy + Eq + Hash, V: Copy> Walk<K, V> {
    /// The value at `root` of the function that `step` defines by well-founded recursion.
    ///
    /// A recursion that gets too deep unwinds, and its calls are made again, innermost first.
    pub(crate) fn run(&mut self, root: K, step: impl Fn(K, Recur<'_, K, V>) -> Option<V>) -> V {
        let mut pending = Vec::new();
        let mut key = root;
        loop {
            let value = self.visit(key, LEVELS, &step);
            pending.extend(self.interrupted.drain(..).rev());
            match (pending.pop(), value) {
                (None, Some(value)) if key == root => return value,
                (next, _) => key = next.unwrap_or(root),
            }
        }
    }

    fn visit(
        &mut self,
        key: K,
        levels: u32,
        step: &impl Fn(K, Recur<'_, K, V>) -> Option<V>,
    ) -> Option<V> {
        if let Some(&value) = self.done.get(&key) {
            return Some(value);
        }
        let value = levels
            .checked_sub(1)
            .and_then(|levels| step(key, &mut |child| self.visit(child, levels, step)));
        match value {
            Some(value) => drop(self.done.insert(key, value)),
            None => self.interrupted.push(key),
        }
        value
    }
}
