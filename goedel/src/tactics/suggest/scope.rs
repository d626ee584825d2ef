//! What a step may cite, and how its source would name that.

use hf_core::notation::catalog::{Declaration, Meaning, declared};
use hf_core::proof::{Gap, Site, Theorem, as_identifier};
use hf_core::registry::{Visibility, about, is_listed, path_below};
use hf_core::{Definition, Error};

use crate::report::paths::{crate_of, is_in_library, is_in_prelude, rust_path};
use crate::report::reading_place;

/// How much more relevant a theorem is for being in the proof's own module.
const NEIGHBOUR: f32 = 1.3;

/// Where the citations are to be written.
#[derive(Clone, Copy)]
pub enum Scope {
    /// Nowhere: any listed item will do, if it is proved.
    Program,
    /// In the proof of this theorem.
    Proof(&'static Theorem),
}

impl Scope {
    /// If `theorem` may be cited, a factor for its relevance. A proof's neighbours get more.
    pub fn favour(self, theorem: &Theorem) -> Option<f32> {
        let Self::Proof(own) = self else {
            return is_listed(theorem.module(), theorem.name()).then_some(1.0);
        };
        let is_earlier = if is_in_library(own.module(), own.name()) {
            reading_place(theorem) < reading_place(own)
        } else {
            let (Site { file, line }, here) = (theorem.site(), own.site());
            !std::ptr::eq(theorem, own) && (file != here.file || line <= here.line)
        };
        let factor = if theorem.module() == own.module() { NEIGHBOUR } else { 1.0 };
        (is_earlier && self.can_name(theorem.module(), theorem.name())).then_some(factor)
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
            || (matches!(self, Self::Proof(_)) && theorem.draft().gaps.iter().all(is_open_hole))
    }

    /// The declaration of `p`, if that may be cited.
    pub fn declaration(self, p: Definition) -> Option<&'static Declaration> {
        let is_of_p = |d: &&Declaration| d.means(&Meaning::Predicate(p));
        declared(p.spelling())
            .iter()
            .copied()
            .find(is_of_p)
            .filter(|d| self.can_name(d.module, d.spelling))
    }

    fn can_name(self, module: &str, name: &str) -> bool {
        let Self::Proof(own) = self else { return is_listed(module, name) };
        match about(module, name).map(|about| about.visibility) {
            Some(Visibility::Public) => true,
            Some(Visibility::Crate) => crate_of(module) == crate_of(own.module()),
            _ => path_below(own.module(), module).is_some(),
        }
    }

    /// A path to the item, for a module that imports the prelude. Premises are told apart by it.
    pub fn path(self, module: &str, name: &str) -> String {
        let Self::Proof(own) = self else { return rust_path(module, name) };
        let is_hidden = about(own.module(), name).is_some();
        if module == own.module() || (is_in_prelude(module, name) && !is_hidden) {
            return as_identifier(name);
        }
        let path = rust_path(module, name);
        path_below(&path, crate_of(own.module()))
            .map_or(path.clone(), |rest| format!("crate{rest}"))
    }
}
