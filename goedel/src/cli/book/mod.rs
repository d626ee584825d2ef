//! The theory as a static site.
//!
//! A [`Book`] is gathered from the program's declarations and derivations, and its pages are made
//! from that alone. All text goes through `maud`, which escapes it.

mod calculus;
mod contents;
mod folder;
mod gather;
mod pages;
mod picture;
mod prose;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

pub use self::folder::Folder;

/// An item, by its place in [`Book::items`].
type Id = usize;

#[derive(Default)]
pub struct Book {
    /// The name of the user's crate, unless the book is of the library.
    subject: Option<&'static str>,
    /// Those that the book opens with.
    main: Vec<Id>,
    items: Vec<Item>,
    /// In reading order.
    modules: Vec<Module>,
    /// What each predicate, function and abbreviation in a printed formula is.
    labels: FxHashMap<String, Id>,
    /// The items with each name.
    names: FxHashMap<&'static str, Vec<Id>>,
}

/// A page.
struct Module {
    path: &'static str,
    file: String,
    /// The heading that it is under, in the contents.
    chapter: &'static str,
    /// Its own doc comment.
    preface: &'static str,
    items: Vec<Id>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Theorem,
    Predicate,
    Inductive,
    Function,
    Abbreviation,
    /// A definition with Rust parameters.
    Family,
}

struct Item {
    kind: Kind,
    name: &'static str,
    path: &'static str,
    line: u32,
    /// Its place in [`Book::modules`], and its `id` on that page.
    module: usize,
    anchor: String,
    is_listed: bool,
    doc: &'static str,
    /// This and the rules are printed with their names marked.
    statement: String,
    /// The rules of an inductive predicate, or the equations of a function.
    rules: Vec<String>,
    source: String,
    /// The declaration that made it, if nobody wrote it out.
    origin: Option<Id>,
    /// A theorem's cost, or why the item has no derivation or meaning.
    outcome: Result<Option<Steps>, String>,
    uses: BTreeSet<Id>,
    users: BTreeSet<Id>,
}

#[derive(Clone, Copy)]
struct Steps {
    /// From the axioms.
    all: usize,
    /// Those that no theorem before it has.
    own: usize,
}

impl Book {
    /// The names of the items that have no derivation or meaning.
    pub fn failures(&self) -> impl Iterator<Item = &'static str> {
        self.items.iter().filter(|item| item.outcome.is_err()).map(|item| item.name)
    }

    fn address(&self, id: Id) -> String {
        format!("{}#{}", self.modules[self.items[id].module].file, self.items[id].anchor)
    }

    /// What a word means in the text of a module: an item of that module, or the only one so
    /// called.
    fn resolve(&self, word: &str, module: usize) -> Option<Id> {
        match self.names.get(word)?[..] {
            [only] => Some(only),
            ref namesakes => namesakes.iter().copied().find(|&id| self.items[id].module == module),
        }
    }
}

impl Module {
    /// The path, without the library's name.
    fn title(&self) -> &'static str {
        self.path.strip_prefix("goedel::").unwrap_or(self.path)
    }

    /// The last part of the path, in words.
    fn short_title(&self) -> String {
        self.path.rsplit("::").next().unwrap_or_default().replace('_', " ")
    }
}

impl Item {
    /// What it is, in a word or two.
    fn noun(&self) -> &'static str {
        match self.kind {
            Kind::Theorem if self.outcome.is_err() => "not proved",
            Kind::Theorem if self.is_listed => "theorem",
            Kind::Theorem => "private lemma",
            Kind::Predicate => "definition",
            Kind::Inductive => "inductive definition",
            Kind::Function => "function",
            Kind::Abbreviation => "abbreviation",
            Kind::Family => "family",
        }
    }
}
