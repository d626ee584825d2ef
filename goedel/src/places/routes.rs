//! The paths that lead to a user's item, and from where each can be taken.
//!
//! The first is the path of its module. Then each module around it, from the inside out, adds one
//! for each `use` that imports part of a path that is known. A path can be taken from wherever all
//! of its segments are visible. A module whose declaration could not be read counts as private.

use std::ptr;

use hf_core::place::{Address, Export, Place, Visibility};
use hf_core::proof::as_identifier;
use hf_core::registry::{About, Entry, entries};
use hf_core::script::Declared;
use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

/// From the name of a crate on, with no `r#`.
type Path = Vec<&'static str>;

/// A name, and the module that it is visible within. That is empty for what is public.
type Segment = (&'static str, Path);

type Route = Vec<Segment>;

/// A theorem or a definition that is not the library's.
pub struct Item {
    /// The address of its `Theorem` or `Declaration`, since a module may have two of one name.
    identity: usize,
    address: &'static Address,
    /// The path of its module, and then that of any function that it is in.
    home: Path,
    /// The path of its declaration comes first.
    routes: Vec<Route>,
}

/// The user's items that have this name.
pub fn items_called(name: &str) -> &'static [Item] {
    static ALL: Lazy<FxHashMap<&str, Vec<Item>>> = Lazy::new(|| {
        let mut all = FxHashMap::<_, Vec<_>>::default();
        for entry in entries() {
            let (name, identity, about) = match *entry {
                Entry::Theorem { theorem: it, about } => (it.name(), identity(it), about),
                Entry::Symbol { symbol: Declared { declaration: it, .. }, about } => {
                    (it.spelling, identity(it), about)
                }
                _ => continue,
            };
            all.entry(name).or_default().extend(Item::new(name, identity, about));
        }
        all
    });
    ALL.get(name).map_or(&[], Vec::as_slice)
}

pub fn identity<T>(item: &T) -> usize {
    ptr::from_ref(item).addr()
}

impl Item {
    fn new(name: &'static str, identity: usize, about: About) -> Option<Self> {
        let address = about.address?;
        let mut home = segments((address.place.marker)());
        // The marker ends with `_::__ENTRIES::__Here`.
        home.truncate(home.len().saturating_sub(3));
        Some(Self { identity, address, home, routes: routes(name, about.visibility, address) })
    }

    pub fn is(&self, identity: usize) -> bool {
        self.identity == identity
    }

    pub fn module(&self) -> &'static str {
        self.address.place.module
    }

    /// Whether it is in the body of a function, where no path leads.
    pub fn is_local(&self) -> bool {
        self.home != segments(self.module())
    }

    /// Whether its bare name is in scope at this place, unless something hides it.
    pub fn is_in_scope(&self, here: &Place) -> bool {
        let Address { place, block, .. } = self.address;
        let is_in_block = || {
            segments((here.marker)()).starts_with(&self.home)
                && here.site.file == place.site.file
                && block.contains(&here.site.line)
        };
        here.module == place.module
            && self.shares_crate(here)
            && (!self.is_local() || is_in_block())
    }

    fn shares_crate(&self, here: &Place) -> bool {
        let own = &self.address.place;
        (segments(own.module)[0], own.is_in_program)
            == (segments(here.module)[0], here.is_in_program)
    }

    /// A path to it that no variable can hide, if the proof can take one.
    pub fn path_from(&self, here: &Place) -> Option<String> {
        let is_own = self.shares_crate(here);
        let viewer = if is_own { segments(here.module) } else { Path::new() };
        let mut path = self.route_from(&viewer)?;
        if path[..path.len() - 1] == viewer {
            path.splice(..viewer.len(), ["self"]);
        } else if is_own {
            path[0] = "crate";
        }
        Some(written(&path))
    }

    /// The path that serves the most importers.
    pub fn widest_path(&self) -> Option<String> {
        let module = segments(self.module());
        (0..=module.len())
            .find_map(|depth| self.route_from(&module[..depth]))
            .map(|it| written(&it))
    }

    fn route_from(&self, viewer: &[&str]) -> Option<Path> {
        let is_visible =
            |route: &&Route| route.iter().all(|(_, within)| viewer.starts_with(within));
        let mut paths = self.routes.iter().filter(is_visible).map(|route| names(route));
        // What a glob imports may be hidden by a namesake, or be ambiguous with it.
        let is_contested = |path: &Path| {
            let mut others =
                items_called(path[path.len() - 1]).iter().filter(|it| !it.is(self.identity));
            others
                .any(|other| !other.is_local() && other.routes.iter().any(|it| names(it) == *path))
        };
        let declared = names(&self.routes[0]);
        paths.find(|path| !self.is_local() && (*path == declared || !is_contested(path)))
    }
}

fn routes(name: &'static str, visibility: Visibility, address: &Address) -> Vec<Route> {
    let module = segments(address.place.module);
    // A macro may have made a module that the source does not show.
    let written = (1..module.len()).rev().zip(address.modules);
    let known = Vec::from_iter(written.take_while(|&(depth, it)| module[depth] == it.name));

    let mut declared: Route =
        (0..module.len()).map(|n| (module[n], module[..n].to_vec())).collect();
    for &(depth, child) in &known {
        declared[depth].1 = scope(child.visibility, &module[..depth]);
    }
    declared.push((name, scope(visibility, &module)));

    let mut routes = vec![declared];
    for &(depth, child) in &known {
        for export in child.exports {
            let parent = &routes[0][..depth];
            let new = Vec::from_iter(routes.iter().filter_map(|it| exported(it, export, parent)));
            routes.extend(new);
        }
    }
    routes
}

/// The route through an import of `parent`, if that imports a segment of this one.
fn exported(route: &Route, export: &Export, parent: &[Segment]) -> Option<Route> {
    let (target, module) = (resolved(export.path, &names(parent)), names(parent));
    let imported = (target.len() + usize::from(export.name.is_none())).checked_sub(1)?;
    let ((name, within), rest) = route.get(imported..)?.split_first()?;
    let is_imported = names(route).starts_with(&target) && module.starts_with(within);

    let narrower =
        [scope(export.visibility, &module), within.clone()].into_iter().max_by_key(Vec::len)?;
    let link = (export.name.unwrap_or(name), narrower);
    is_imported.then(|| [parent, &[link], rest].concat())
}

/// The module within which something that `module` declares is visible.
fn scope(visibility: Visibility, module: &[&'static str]) -> Path {
    match visibility {
        Visibility::Public => Path::new(),
        Visibility::Within(path) => resolved(path, module),
    }
}

/// What `path` means in `module`.
fn resolved(path: &'static str, module: &[&'static str]) -> Path {
    let mut whole = module.to_vec();
    for segment in segments(path) {
        match segment {
            "crate" => whole.truncate(1),
            "super" => whole.truncate(whole.len().max(2) - 1),
            "self" => {}
            _ => whole.push(segment),
        }
    }
    whole
}

fn segments(path: &'static str) -> Path {
    path.split("::").map(|segment| segment.trim_start_matches("r#")).collect()
}

fn names(route: &[Segment]) -> Path {
    route.iter().map(|&(name, _)| name).collect()
}

fn written(path: &[&str]) -> String {
    Vec::from_iter(path.iter().map(|segment| as_identifier(segment))).join("::")
}
