//! What is written around a macro call: its blocks, its modules, and their items and imports.
//!
//! Rust tells a macro none of this, so it is read from the source. There may be none, as in a
//! doctest, and another macro may add to it. So each user of an outline has a safe answer for when
//! it says nothing.

mod items;
mod trees;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use proc_macro2::Span;

pub use self::items::{Import, Item};
use self::items::{imports, items, visibility};
use self::trees::Position;
pub use self::trees::Tree;

/// A token of a macro call, in its file.
pub struct Outline {
    path: PathBuf,
    file: Arc<[Tree]>,
    position: Position,
}

/// The file, or a pair of brackets, split around the tree that has the token.
#[derive(Clone, Copy)]
pub struct Level<'a> {
    pub trees: &'a [Tree],
    pub before: &'a [Tree],
    pub holder: &'a Tree,
}

/// A module that the token is within, as its parent has it.
pub struct Module {
    pub name: String,
    /// The path in `pub(…)`, which is `self` if it is private and `None` if it is `pub`.
    pub visibility: Option<String>,
    /// Those of the parent.
    pub imports: Vec<Import>,
}

impl Outline {
    /// `None` unless the file has this token in this place.
    pub fn around(span: Span) -> Option<Self> {
        let span = span.unwrap();
        let (path, position) = (span.local_file()?, (span.line(), span.column()));
        let outline = Self { file: trees::of_file(&path)?, path, position };
        let (token, text) = (outline.levels().first()?.holder, span.source_text()?);
        let is_same = token.word().is_none_or(|word| word == text.trim_start_matches("r#"));
        (token.start == position && is_same).then_some(outline)
    }

    /// Innermost first.
    fn levels(&self) -> Vec<Level<'_>> {
        let (mut levels, mut trees) = (Vec::new(), &self.file[..]);
        while let Some(place) = trees.partition_point(|t| t.start <= self.position).checked_sub(1) {
            let holder = &trees[place];
            levels.push(Level { trees, before: &trees[..place], holder });
            trees = holder.group().map_or(&[], |group| &group.trees);
        }
        levels.reverse();
        levels
    }

    /// The levels from that of the macro call out to that of its module.
    pub fn scopes(&self) -> Vec<Level<'_>> {
        let is_call = |level: &Level<'_>| level.before.last().is_some_and(|tree| tree.is("!"));
        let levels = self.levels().into_iter().skip(1).skip_while(|level| !is_call(level));
        levels.take_while(|level| level.module_name().is_none()).collect()
    }

    /// The first and last lines of the block that the call is in, unless it is in none.
    pub fn block(&self) -> Option<(usize, usize)> {
        let brackets = self.scopes().get(1)?.holder;
        Some((brackets.start.0, brackets.group()?.last_line))
    }

    /// The items that are declared in the call's blocks and module, innermost first.
    pub fn items(&self) -> Vec<Item<'_>> {
        self.scopes().into_iter().flat_map(|level| items(level.trees)).collect()
    }

    /// What those import.
    pub fn imports(&self) -> Vec<Import> {
        self.scopes().into_iter().flat_map(|level| imports(level.trees)).collect()
    }

    /// Innermost first, for as far as the files are where Rust looks for them unasked.
    pub fn modules(&self, root: &str) -> Vec<Module> {
        let mut modules = Vec::from_iter(self.levels().iter().filter_map(Level::module));
        let mut path = self.path.clone();
        while let Some((module, parent)) = module_of_file(&path, root) {
            modules.push(module);
            path = parent;
        }
        modules
    }
}

impl<'a> Level<'a> {
    /// The name, if the holder is what follows `mod name`.
    fn module_name(&self) -> Option<&'a str> {
        let [.., keyword, name] = self.before else { return None };
        name.word().filter(|_| keyword.is("mod"))
    }

    fn module(&self) -> Option<Module> {
        let name = self.module_name()?.to_owned();
        let visibility = visibility(&self.before[..self.before.len() - 2]);
        Some(Module { name, visibility, imports: imports(self.trees) })
    }
}

/// The module that a file is, and the file that declares it. The crate's root is called `root`.
fn module_of_file(path: &Path, root: &str) -> Option<(Module, PathBuf)> {
    let stem = if path.ends_with("mod.rs") { path.parent()? } else { &path.with_extension("") };
    let (folder, name) = (stem.parent()?, stem.file_name()?.to_str()?);
    let parents = [folder.join("mod.rs"), folder.with_extension("rs"), folder.join(root)];
    parents.into_iter().filter(|parent| parent != path).find_map(|parent| {
        let trees = &trees::of_file(&parent)?;
        let ends = trees.iter().enumerate().filter(|(_, tree)| tree.is(";"));
        let mut levels = ends.map(|(n, holder)| Level { trees, before: &trees[..n], holder });
        Some((levels.find(|level| level.module_name() == Some(name))?.module()?, parent))
    })
}
