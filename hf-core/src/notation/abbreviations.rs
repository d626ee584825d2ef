//! Recognising the instances of term abbreviations, which are expanded as soon as they are applied.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::catalog::{self, Declaration, Meaning};
use crate::coding::Tag;
use crate::environment::Environment;
use crate::script;
use crate::syntax::{Name, Node, Shape};

/// Abbreviations that can be folded, with the largest body first.
pub(super) struct Abbreviations(Vec<Abbreviation>);

struct Abbreviation {
    /// What the parser reads as this abbreviation.
    label: String,
    params: Vec<Name>,
    body: Node,
    outline: Outline,
}

/// How a compound term is written with no abbreviation. One applies only to terms of its body's
/// outline, or a name for `{x, y}` would take every pair and code apart.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outline {
    Code(Tag),
    Pair,
    Succ,
    Eats,
}

impl Abbreviations {
    /// Those of the declarations that are abbreviations of compound terms.
    pub(super) fn among(declarations: &[&Declaration]) -> Self {
        let mut all: Vec<_> = declarations.iter().filter_map(|d| Abbreviation::new(d)).collect();
        all.sort_by_cached_key(|abbreviation| Reverse(abbreviation.body.primitive_nodes().count()));
        Self(all)
    }

    /// A label and arguments that expand to `t`.
    pub(super) fn fold(&self, t: Node) -> Option<(String, Vec<Node>)> {
        let mut candidates = self.0.iter().filter(|a| Some(a.outline) == Outline::of(t));
        candidates.find_map(|a| a.arguments(t).map(|args| (a.label.clone(), args)))
    }
}

impl Abbreviation {
    fn new(declaration: &Declaration) -> Option<Self> {
        // A predicate is not worth the work of finding its meaning.
        let symbol = Environment::current().symbol(declaration);
        symbol.is_none_or(|it| matches!(it.shape, script::Shape::Term(_))).then_some(())?;
        let meaning = declaration.resolve()?.ok()?;
        let Meaning::Term(params, body) = &meaning else { return None };
        let (spelling, body) = (declaration.spelling, body.node());
        let mut namesakes = catalog::meanings(spelling).into_iter();
        let label = match namesakes.position(|other| other.is_ok_and(|other| other == meaning))? {
            0 if !(params.is_empty() && catalog::is_addition(spelling)) => spelling.to_owned(),
            place => format!("{spelling}#{}", place + 1),
        };
        Some(Self { label, params: params.clone(), body, outline: Outline::of(body)? })
    }

    /// Unlike [`Matcher`](crate::Matcher), this lets a parameter stand for a term with bound
    /// variables, since a body has no binder to capture them.
    fn arguments(&self, t: Node) -> Option<Vec<Node>> {
        let (mut values, mut seen) = (FxHashMap::default(), FxHashSet::default());
        let mut pending = vec![(self.body, t)];
        while let Some((pattern, target)) = pending.pop() {
            match (pattern.shape(), target.shape()) {
                _ if pattern.is_ground() => (pattern == target).then_some(())?,
                (Shape::Var(x), _) => {
                    (*values.entry(x).or_insert(target) == target).then_some(())?
                }
                (Shape::Eats(a, b), Shape::Eats(c, d)) => {
                    pending.extend([(b, d), (a, c)].into_iter().filter(|&both| seen.insert(both)));
                }
                _ => return None,
            }
        }
        self.params.iter().map(|x| values.get(x).copied()).collect()
    }
}

impl Outline {
    fn of(t: Node) -> Option<Self> {
        let (left, right) = t.as_eats()?;
        Some(match (t.as_code(), t.as_pair()) {
            (Some((tag, _)), _) => Self::Code(tag),
            (_, Some(_)) => Self::Pair,
            _ if left == right => Self::Succ,
            _ => Self::Eats,
        })
    }
}
