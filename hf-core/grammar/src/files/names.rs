//! What a name means in a file: one of its own, else one that it imports, else the library's.

use std::collections::HashMap;
use std::fmt;

use super::{File, Word};
use crate::theory::Shape;

/// An item or a method that every file has in scope.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    /// The path of its module.
    pub module: &'a str,
    /// Its spelling.
    pub name: &'a str,
    /// How it is used.
    pub shape: Shape,
}

impl<'a> Listed<'a> {
    /// What `Display` has written as this line.
    pub fn parse(line: &'a str) -> Option<Self> {
        let words = Vec::from_iter(line.split(' '));
        let ([name, module, kind], counts) = words.split_first_chunk()?;
        let count = |n: usize| counts.get(n)?.parse().ok();
        let shape = match *kind {
            "predicate" => Shape::Predicate(count(0)?),
            "term" => Shape::Term(count(0)?),
            "function" => Shape::Function(count(0)?),
            "family" => Shape::Family(count(0)?, count(1)?),
            "connective" => Shape::Connective(count(0)?),
            "theorem" => Shape::Theorem,
            "method" => Shape::Method,
            _ => Shape::Unknown,
        };
        Some(Self { module, name, shape })
    }
}

impl fmt::Display for Listed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} ", self.name, self.module)?;
        match self.shape {
            Shape::Predicate(n) => write!(f, "predicate {n}"),
            Shape::Term(n) => write!(f, "term {n}"),
            Shape::Function(n) => write!(f, "function {n}"),
            Shape::Family(labels, n) => write!(f, "family {labels} {n}"),
            Shape::Connective(n) => write!(f, "connective {n}"),
            Shape::Theorem => f.write_str("theorem"),
            Shape::Method => f.write_str("method"),
            _ => f.write_str("unknown"),
        }
    }
}

/// All of those. Of two with one name, the earlier comes first.
pub struct Library<'a> {
    listed: Vec<Listed<'a>>,
    places: HashMap<&'a str, Vec<usize>>,
}

/// What fills an entry of a table.
#[derive(Clone, PartialEq)]
pub enum Target {
    /// A name, by the place of its file, of its item there, and of the name in that.
    Declared(usize, usize, usize),
    /// What has this place in the [`Library`].
    Library(usize),
    /// A truth value or the parameter of a family, as it is written.
    Label(String),
    /// A name that may be in an import that could not be read.
    Lost(Word),
}

impl<'a> Library<'a> {
    /// The library that has these.
    pub fn new(listed: Vec<Listed<'a>>) -> Self {
        let mut places = HashMap::<_, Vec<_>>::new();
        listed.iter().enumerate().for_each(|(n, it)| places.entry(it.name).or_default().push(n));
        Self { listed, places }
    }

    /// The place of the method, or else the item, that has this name or path. A path may leave out
    /// `goedel::`, and any modules after the first.
    pub fn find(&self, path: &str, is_method: bool) -> Option<usize> {
        let (prefix, name) = path.rsplit_once("::").unwrap_or(("", path));
        let is_within = |module: &str| {
            module
                .strip_prefix(prefix)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with("::"))
        };
        let fits = |&n: &usize| {
            let Listed { module, shape, .. } = self.listed[n];
            (shape == Shape::Method) == is_method
                && (prefix.is_empty()
                    || is_within(module)
                    || module.strip_prefix("goedel::").is_some_and(is_within))
        };
        self.places.get(name)?.iter().copied().find(fits)
    }

    /// What has this place.
    pub fn get(&self, place: usize) -> Listed<'a> {
        self.listed[place]
    }
}

/// What a file can name, besides its own items.
pub struct Scope<'a> {
    pub(super) files: &'a [File],
    /// The files that it imports, directly or not, each before those that it imports.
    pub(super) imported: Vec<usize>,
    pub(super) library: &'a Library<'a>,
}

/// The files that `imports` lead to, each before those that it imports.
pub(super) fn reachable(files: &[File], imports: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut is_reached = vec![false; files.len()];
    imports.into_iter().for_each(|n| is_reached[n] = true);
    let mut all = Vec::new();
    // A file has a later place than any that it imports.
    for (n, file) in files.iter().enumerate().rev() {
        if is_reached[n] {
            file.imports.iter().for_each(|&(_, import)| is_reached[import] = true);
            all.push(n);
        }
    }
    all
}

impl<'a> Scope<'a> {
    /// What `file` has from outside.
    pub fn of(file: &File, files: &'a [File], library: &'a Library<'a>) -> Self {
        Self { files, imported: reachable(files, file.imports.iter().map(|it| it.1)), library }
    }

    /// The item that a name or a path means, or why it could mean two.
    pub fn find(&self, path: &str) -> Result<Option<Target>, String> {
        let (prefix, name) = path.rsplit_once("::").unwrap_or(("", path));
        let has_it = |&n: &usize| {
            self.files[n].names.contains_key(name)
                && (prefix.is_empty() || self.files[n].module() == prefix)
        };
        let mut owners = self.imported.iter().copied().filter(has_it).peekable();
        let Some(owner) = owners.next() else {
            return Ok(self.library.find(path, false).map(Target::Library));
        };
        let hidden = owners.peek().map(|_| reachable(self.files, [owner])).unwrap_or_default();
        if let Some(rival) = owners.find(|other| !hidden.contains(other)) {
            let [first, second] = [rival, owner].map(|n| &self.files[n]);
            let (a, b, module) = (first.path.display(), second.path.display(), first.module());
            return Err(format!(
                "`{name}` is in both {a} and {b}: write a path, such as `{module}::{name}`"
            ));
        }
        let (item, place) = self.files[owner].names[name];
        Ok(Some(Target::Declared(owner, item, place)))
    }

    /// How the item that it finds is used.
    pub(super) fn shape(&self, path: &str) -> Shape {
        match self.find(path) {
            Ok(Some(Target::Declared(file, item, n))) => {
                self.files[file].items[item].declared[n].shape
            }
            Ok(Some(Target::Library(n))) => self.library.get(n).shape,
            Ok(_) => Shape::Missing,
            Err(_) => Shape::Unknown,
        }
    }

    /// Every name, with its shape.
    pub(super) fn all(&self) -> impl Iterator<Item = (&'a str, Shape)> {
        let items = self.imported.iter().flat_map(|&n| &self.files[n].items);
        let imported = items.flat_map(|item| &item.declared).map(|it| (it.name.as_str(), it.shape));
        imported.chain(self.library.listed.iter().map(|it| (it.name, it.shape)))
    }
}
