//! What a step may cite, and how its source would name that.

use hf_core::environment::Environment;
use hf_core::notation::catalog::{Declaration, Meaning, declared};
use hf_core::place::{Setting, Surroundings, Visibility};
use hf_core::proof::{Gap, Site, Theorem, as_identifier};
use hf_core::registry::{About, about, is_listed, path_below};
use hf_core::{Definition, Error};

use crate::places::order::reading_place;
use crate::places::paths::{is_in_library, is_in_prelude, path_by_folder, rust_path};
use crate::places::routes::{Item, identity, items_called};

/// How much more relevant a theorem is for being in the proof's own module.
const NEIGHBOUR: f32 = 1.3;

/// Where the citations are to be written.
#[derive(Clone, Copy)]
pub enum Scope {
    /// Nowhere: any listed item will do, if it is proved.
    Program,
    /// In a proof that this theorem runs, which has a setting if it is a user's.
    Proof(&'static Theorem, Option<&'static Setting>),
}

impl Scope {
    /// If `theorem` may be cited, a factor for its relevance. A proof's neighbours get more.
    pub fn favour(self, theorem: &Theorem) -> Option<f32> {
        let Self::Proof(own, _) = self else {
            return is_listed(theorem.module(), theorem.name()).then_some(1.0);
        };
        let is_earlier = if is_in_library(own.module(), own.name()) {
            reading_place(theorem) < reading_place(own)
        } else {
            let (Site { file, line }, here) = (theorem.site(), own.site());
            !std::ptr::eq(theorem, own) && (file != here.file || line <= here.line)
        };
        let factor = if theorem.module() == own.module() { NEIGHBOUR } else { 1.0 };
        (is_earlier && self.theorem_path(theorem).is_some()).then_some(factor)
    }

    /// Whether it would do to cite `theorem`. Only a user's is derived to find out.
    ///
    /// One that has only holes is a plan, and worth citing unless it is false.
    pub fn can_rely_on(self, theorem: &Theorem) -> bool {
        let is_open_hole = |gap: &Gap| match gap {
            Gap::Step(Error::Proof(step)) => step.is_hole() && step.counterexample().is_none(),
            _ => false,
        };
        is_in_library(theorem.module(), theorem.name())
            || theorem.thm().is_ok()
            || (matches!(self, Self::Proof(..)) && theorem.draft().gaps.iter().all(is_open_hole))
    }

    /// How to cite `theorem`, if it can be named. Premises are told apart by this text.
    pub fn theorem_path(self, theorem: &Theorem) -> Option<String> {
        self.path(theorem.module(), theorem.name(), identity(theorem))
    }

    /// Likewise.
    pub fn predicate_path(self, p: Definition) -> Option<String> {
        let is_of_p = |d: &&Declaration| d.means(&Meaning::Predicate(p));
        let declaration = declared(p.spelling()).iter().copied().find(is_of_p)?;
        self.path(declaration.module, declaration.spelling, identity(declaration))
    }

    /// Likewise. A variable of the same name may have hidden a label, and no path leads to one.
    pub fn label(self, label: &str) -> Option<String> {
        let is_hidden = matches!(self, Self::Proof(_, Some(it)) if has_word(it.variables, label));
        let is_in_file =
            matches!(self, Self::Proof(_, Some(Setting { surroundings: Surroundings::File, .. })));
        (!is_hidden).then(|| if is_in_file { label.to_owned() } else { as_identifier(label) })
    }

    /// A path to the item, for a module that imports the prelude.
    fn path(self, module: &str, name: &str, identity: usize) -> Option<String> {
        match self {
            Self::Program => is_listed(module, name).then(|| rust_path(module, name)),
            Self::Proof(own, None) => path_in_library(own.module(), module, name),
            Self::Proof(own, Some(setting @ Setting { surroundings: Surroundings::File, .. })) => {
                path_in_file(own.module(), setting, module, name)
            }
            Self::Proof(_, Some(setting)) if is_in_library(module, name) => {
                // A glob may have imported any of the user's namesakes.
                let is_bare = is_in_prelude(module, name)
                    && items_called(name).is_empty()
                    && !may_hide(setting, name);
                let path = if is_bare { as_identifier(name) } else { rust_path(module, name) };
                is_listed(module, name).then_some(path)
            }
            Self::Proof(
                _,
                Some(
                    setting @ Setting {
                        surroundings: Surroundings::Item(place) | Surroundings::Inline(place),
                        ..
                    },
                ),
            ) => {
                let item = items_called(name).iter().find(|item| item.is(identity))?;
                let is_in_scope = |item: &Item| item.is_in_scope(place);
                let is_rival = |it: &Item| !it.is(identity) && it.is_local() && is_in_scope(it);
                let is_bare = is_in_scope(item)
                    && !items_called(name).iter().any(is_rival)
                    && !may_hide(setting, name);
                if is_bare { Some(as_identifier(name)) } else { item.path_from(place) }
            }
        }
    }
}

/// Whether the bare name may mean something else than a theorem or a definition.
fn may_hide(setting: &Setting, name: &str) -> bool {
    let may_be_rusts = matches!(setting.surroundings, Surroundings::Inline(_))
        && !name.starts_with(char::is_uppercase);
    may_be_rusts || setting.others.iter().chain([&setting.variables]).any(|it| has_word(it, name))
}

fn has_word(words: &str, word: &str) -> bool {
    words.split(' ').any(|listed| listed == word)
}

/// The path that the library's module `here` has for an item.
fn path_in_library(here: &str, module: &str, name: &str) -> Option<String> {
    let is_private = about(module, name)?.visibility == Visibility::Within("self");
    if !is_in_library(module, name) || (is_private && path_below(here, module).is_none()) {
        return None;
    }
    Some(match module == here || is_in_prelude(module, name) {
        true => as_identifier(name),
        false => path_by_folder(module, name).replacen("goedel", "crate", 1),
    })
}

/// The name or the path that a proof in the theory file of the module `here` has for an item.
fn path_in_file(here: &str, setting: &Setting, module: &str, name: &str) -> Option<String> {
    let is_of_file = !about(module, name)?.file.is_empty();
    let is_in_scope = is_of_file || (is_in_library(module, name) && is_listed(module, name));
    if !is_in_scope {
        return None;
    }
    // A file's own names come first, then those that it imports, and then the program's.
    let is_rival = |&(other, about): &(&str, &About)| {
        other != module && (!about.file.is_empty() || (!is_of_file && is_listed(other, name)))
    };
    let is_first = module == here || !Environment::current().namesakes(name).iter().any(is_rival);
    match is_of_file {
        _ if is_first && !may_hide(setting, name) => Some(name.to_owned()),
        true => (module != here).then(|| format!("{module}::{name}")),
        false => Some(rust_path(module, name).replacen("goedel::", "", 1).replace("r#", "")),
    }
}
