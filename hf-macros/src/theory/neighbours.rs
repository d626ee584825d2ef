//! What the Rust source has around a `theory!`, which its file may name too.

use std::path::PathBuf;

use hf_grammar::looks_defined;
use hf_grammar::theory::Shape;
use proc_macro2::Span;

use crate::outline::{Outline, Tree};
use crate::runtime::Runtime;

/// The macros that declare items.
const DECLARING: [&str; 4] = ["nominal_primrec", "inductive", "function", "theorem"];

#[derive(Default)]
pub struct Neighbours {
    /// Each name that is declared or imported, with each shape that it may have.
    pub names: Vec<(String, Shape)>,
    /// The identities of the files that calls of `theory!` name.
    pub theories: Vec<PathBuf>,
}

impl Neighbours {
    pub fn of(rt: &Runtime, span: Span) -> Self {
        let (Some(outline), mut found) = (Outline::around(span), Self::default()) else {
            return Self::default();
        };
        let declared = outline.items().into_iter().map(|item| item.name.to_owned());
        for name in declared.chain(outline.imports().into_iter().filter_map(|it| it.name)) {
            found.names.push((name.clone(), Shape::Method));
            found.add(&name);
        }
        for [name, bang, arguments] in
            outline.scopes().iter().flat_map(|level| level.trees.array_windows())
        {
            match (name.word().filter(|_| bang.is("!")), arguments.group().map(|it| &it.trees[..]))
            {
                (Some("theory"), Some([path, ..])) => {
                    let path = rt
                        .host
                        .files
                        .string_at(span, path.start)
                        .map(|it| super::locate(&it, span));
                    found.theories.extend(path.and_then(|path| path.canonicalize().ok()));
                }
                (Some(name), Some(trees)) if DECLARING.contains(&name) => found.add_declared(trees),
                _ => {}
            }
        }
        found
    }

    fn add(&mut self, name: &str) {
        self.names.push((
            name.to_owned(),
            if looks_defined(name) { Shape::Unknown } else { Shape::Theorem },
        ));
    }

    /// Adds whatever may be a name in one of those macros.
    fn add_declared(&mut self, trees: &[Tree]) {
        for (n, tree) in trees.iter().enumerate() {
            let is_label = trees.get(n + 1).is_some_and(|next| next.is(":"));
            match (tree.word(), tree.group()) {
                (Some(word), _) if is_label || looks_defined(word) => self.add(word),
                (_, Some(group)) if tree.is("{") => {
                    hf_grammar::deep(|| self.add_declared(&group.trees))
                }
                _ => {}
            }
        }
    }
}
