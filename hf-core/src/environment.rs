//! Where names are looked up. It is no part of the public interface.
//!
//! The [program's](Environment::program) environment has what its source declares. A theory that is
//! loaded extends one, and leaves that as it was, so two theories never see each other's names. The
//! parser, the printer and the searches use the [current](Environment::current) one.

use std::cell::RefCell;
use std::fmt;

use once_cell::sync::{Lazy, OnceCell};
use rustc_hash::FxHashMap;

use crate::notation::catalog::Declaration;
use crate::place::Visibility;
use crate::proof::Theorem;
use crate::registry::{self, About, Entry, Standing};
use crate::script::Declared;
use crate::support::scoped;

/// Some items, by name. Like terms, it is kept until the process ends.
#[derive(Clone, Copy)]
pub struct Environment(&'static Layer);

struct Layer {
    parent: Option<Environment>,
    entries: Vec<&'static Entry>,
    index: OnceCell<Index>,
}

/// All the items of an environment. Each list is in order of [`Standing`] and then of place.
#[derive(Default)]
struct Index {
    declarations: Vec<&'static Declaration>,
    listed: Vec<&'static Declaration>,
    declared: FxHashMap<&'static str, Vec<&'static Declaration>>,
    /// By the address of the declaration.
    symbols: FxHashMap<usize, &'static Declared>,
    theorems: Vec<&'static Theorem>,
    /// By name, with the module of each.
    about: FxHashMap<&'static str, Vec<(&'static str, &'static About)>>,
}

thread_local!(static ENTERED: RefCell<Option<Environment>> = const { RefCell::new(None) });

static INSTALLED: OnceCell<Environment> = OnceCell::new();

impl Environment {
    /// What the source of the program declares.
    pub fn program() -> Self {
        static PROGRAM: Lazy<Layer> = Lazy::new(|| Layer {
            parent: None,
            entries: registry::entries().collect(),
            index: OnceCell::new(),
        });
        Self(&PROGRAM)
    }

    /// The one that this thread has entered, or else the one installed, or else the program's.
    pub fn current() -> Self {
        let entered = ENTERED.with_borrow(|entered| *entered);
        entered.or_else(|| INSTALLED.get().copied()).unwrap_or_else(Self::program)
    }

    /// This one and these items.
    pub fn extended(self, entries: Vec<&'static Entry>) -> Self {
        Self(Box::leak(Box::new(Layer { parent: Some(self), entries, index: OnceCell::new() })))
    }

    /// Runs `work` with this as the current one.
    pub fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        scoped(&ENTERED, Some(self), work).0
    }

    /// Makes it the current one of every thread that enters no other. Only the first call counts.
    pub fn install(self) {
        INSTALLED.get_or_init(|| self);
    }

    /// Its predicates, functions and abbreviations.
    pub fn declarations(self) -> &'static [&'static Declaration] {
        &self.index().declarations
    }

    /// Those that are no library's scaffolding.
    pub fn listed(self) -> &'static [&'static Declaration] {
        &self.index().listed
    }

    /// Those with this spelling.
    pub fn declared(self, spelling: &str) -> &'static [&'static Declaration] {
        self.index().declared.get(spelling).map_or(&[], Vec::as_slice)
    }

    /// What the interpreter knows of one of its declarations.
    pub fn symbol(self, declaration: &Declaration) -> Option<&'static Declared> {
        self.index().symbols.get(&declaration.address()).copied()
    }

    /// Its theorems.
    pub fn theorems(self) -> &'static [&'static Theorem] {
        &self.index().theorems
    }

    /// The module of each item that has this name, and what is written about that item.
    pub fn namesakes(self, name: &str) -> &'static [(&'static str, &'static About)] {
        self.index().about.get(name).map_or(&[], Vec::as_slice)
    }

    /// What is written about the item that `module` declares as `name`.
    pub fn about(self, module: &str, name: &str) -> Option<About> {
        self.namesakes(name).iter().rfind(|&&(own, _)| own == module).map(|&(_, about)| *about)
    }

    fn index(self) -> &'static Index {
        self.0.index.get_or_init(|| {
            let layers = Vec::from_iter(std::iter::successors(Some(self), |it| it.0.parent));
            Index::of(layers.iter().rev().flat_map(|it| it.0.entries.iter().copied()))
        })
    }
}

impl Index {
    fn of(entries: impl Iterator<Item = &'static Entry>) -> Self {
        let (mut index, mut symbols) = (Self::default(), Vec::new());
        for entry in entries {
            let (module, name, about) = match entry {
                Entry::Symbol { symbol, about } => {
                    let declaration = &symbol.declaration;
                    symbols.push((declaration, about.visibility));
                    index.symbols.insert(declaration.address(), symbol);
                    (declaration.module, declaration.spelling, about)
                }
                Entry::Theorem { theorem, about } => {
                    index.theorems.push(theorem);
                    (theorem.module(), theorem.name(), about)
                }
                _ => continue,
            };
            index.about.entry(name).or_default().push((module, about));
        }
        let standing = |theorem: &Theorem| registry::standing(theorem.module(), theorem.name());
        index.theorems.sort_by_cached_key(|it| (standing(it), it.site(), it.name()));
        // A file comes after its imports, and its names hide theirs and the program's.
        for (symbol, _) in symbols.iter().rev().filter(|(symbol, _)| symbol.is_loaded()) {
            index.declared.entry(symbol.spelling).or_default().push(symbol);
        }
        symbols.sort_by_cached_key(|(it, _)| (it.standing(), it.module, it.line, it.spelling));
        for (symbol, visibility) in symbols {
            let is_listed = visibility == Visibility::Public || symbol.standing() == Standing::User;
            index.declarations.push(symbol);
            index.listed.extend(is_listed.then_some(symbol));
            if !symbol.is_loaded() {
                index.declared.entry(symbol.spelling).or_default().push(symbol);
            }
        }
        index
    }
}

impl fmt::Debug for Environment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Environment").finish_non_exhaustive()
    }
}
