//! For a code, a short formula that has that code.
//!
//! The code is decoded, and predicates are folded back into it from the top by a fixed rule. So the
//! choice does not depend on what the process happens to have quoted. No checker trusts it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::catalog::{self, Declaration, Meaning};
use crate::coding::Decoder;
use crate::registry::Standing;
use crate::support::deep;
use crate::syntax::{Definition, Fm, Name, Node, Shape, Sort, Tm, Walk};
use crate::trusted::intern::mix;
use crate::trusted::quotation::quoted_formula;

/// A formula with fewer connectives and atoms than this is clear enough as it is.
const WORTH_FOLDING: u32 = 12;

/// With this many, a formula was more likely unfolded than written.
const LONG: u32 = 48;

/// A sentence with this many is no one else's, so a library can add it and change no stored text.
const UNMISTAKABLE: u32 = 10_000;

/// A hash of a formula with its terms left out, and the size of that as a tree.
type Skeleton = (u64, u32);

#[derive(Default)]
pub(crate) struct Quotations {
    /// The predicates that show in the statements.
    shown: Vec<Definition>,
    /// Whether to use a library's additions too. They must not change the text of a stored file.
    uses_additions: bool,
    pub(crate) decoder: Decoder,
    /// Made when first needed.
    pseudo_decoder: Option<Decoder>,
    /// Predicates with their unfoldings, the preferred first. Made when first needed.
    candidates: Option<FxHashMap<Skeleton, Vec<(Definition, Node)>>>,
    skeletons: Walk<Node, Skeleton>,
    folded: FxHashMap<Node, Node>,
}

impl Quotations {
    pub(crate) fn new(statements: impl IntoIterator<Item = Fm>) -> Self {
        Self { shown: statements.into_iter().flat_map(Fm::predicates).collect(), ..Self::default() }
    }

    pub(crate) fn with_additions(self) -> Self {
        Self { uses_additions: true, ..self }
    }

    /// A formula to show for `code`. One that was quoted stays as it was written, unless it is
    /// long.
    pub(super) fn readable_source(&mut self, code: Tm) -> Option<Node> {
        let written = quoted_formula(code).map(Fm::node);
        if written.is_some_and(|a| self.skeleton(a).1 < LONG) {
            return written;
        }
        let choices = written.into_iter().chain(self.source(code.node()));
        choices.min_by_key(|&a| self.skeleton(a).1)
    }

    /// A formula whose code is `node`, if there is one.
    pub(crate) fn source(&mut self, node: Node) -> Option<Node> {
        let code = node.to_tm().filter(|_| node.is_ground() && node.as_code().is_some())?;
        let unfolded = self.decoder.formula(code).ok()?.to_fm()?.node();
        (unfolded.quot() == Ok(code)).then(|| self.fold(unfolded))
    }

    /// A formula whose pseudo-code is `code`, if there is one and the code is long.
    pub(crate) fn pseudo_source(&mut self, code: Tm) -> Option<Node> {
        let decoder = self.pseudo_decoder.get_or_insert_with(Decoder::of_pseudo_codes);
        let unfolded = decoder.formula(code).ok()?.to_fm()?.node();
        (self.skeleton(unfolded).1 >= LONG).then(|| self.fold(unfolded))
    }

    fn fold(&mut self, a: Node) -> Node {
        let skeleton = self.skeleton(a);
        if skeleton.1 < WORTH_FOLDING {
            return a;
        }
        if let Some(&known) = self.folded.get(&a) {
            return known;
        }
        let mut candidates = self.candidates().get(&skeleton).into_iter().flatten();
        let folded =
            candidates.find_map(|&(p, unfolding)| instance(p, unfolding, a)).unwrap_or_else(|| {
                deep(|| match a.shape() {
                    Shape::Disj(b, c) => self.fold(b).or(self.fold(c)),
                    Shape::Neg(b) => self.fold(b).negated(),
                    Shape::Ex(b) => self.fold(b).exists(),
                    _ => a,
                })
            });
        self.folded.insert(a, folded);
        folded
    }

    fn skeleton(&mut self, a: Node) -> Skeleton {
        self.skeletons.run(a, |a, recur| {
            let mark = match a.shape() {
                Shape::Disj(..) => 1,
                Shape::Neg(_) => 2,
                Shape::Ex(_) => 3,
                atom => return Some((matches!(atom, Shape::Mem(..)).into(), 1)),
            };
            a.shape().children().try_fold((mark, 1_u32), |(hash, size), part| {
                recur(part).map(|part| (mix(hash, part.0), size.saturating_add(part.1)))
            })
        })
    }

    /// Fewest parameters first; then those that the statements depend on; then the declared ones.
    fn candidates(&mut self) -> &FxHashMap<Skeleton, Vec<(Definition, Node)>> {
        let table = self.candidates.take().unwrap_or_else(|| {
            let (usable, additions): (Vec<&Declaration>, Vec<_>) = (catalog::declarations().iter())
                .partition(|d| self.uses_additions || d.standing() != Standing::Addition);
            let mut all = with_dependencies(self.shown.iter().copied().chain(predicates(usable)));
            all.extend(predicates(additions).filter(|p| {
                p.params().is_empty()
                    && self.skeleton(p.body().unfold_all().node()).1 >= UNMISTAKABLE
            }));
            all.sort_by_key(|p| p.params().len());
            let mut table = FxHashMap::<_, Vec<_>>::default();
            for p in all {
                let unfolding = p.body().unfold_all().node();
                table.entry(self.skeleton(unfolding)).or_default().push((p, unfolding));
            }
            table
        });
        self.candidates.insert(table)
    }
}

fn predicates(declarations: Vec<&Declaration>) -> impl Iterator<Item = Definition> {
    declarations.into_iter().filter_map(|declaration| match declaration.resolve()? {
        Ok(Meaning::Predicate(p)) => Some(p),
        _ => None,
    })
}

/// The predicates and all that they are defined from, each once, depth first.
fn with_dependencies(roots: impl IntoIterator<Item = Definition>) -> Vec<Definition> {
    let (mut all, mut seen) = (Vec::new(), FxHashSet::default());
    let mut stack = Vec::from_iter(roots);
    stack.reverse();
    while let Some(p) = stack.pop() {
        if seen.insert(p) {
            all.push(p);
            stack.extend(p.body().predicates().into_iter().rev());
        }
    }
    all
}

/// `P t…`, if that unfolds to `target`. Each argument is read off at its parameter's first place.
fn instance(p: Definition, unfolding: Node, target: Node) -> Option<Node> {
    let argument = |&x: &Name| {
        let (mut pattern, mut found, mut depth) = (unfolding, target, 0);
        while pattern.shape() != Shape::Var(x) {
            depth += u32::from(matches!(pattern.shape(), Shape::Ex(_)));
            let mut parts = pattern.shape().children().zip(found.shape().children());
            (pattern, found) = parts.find(|(part, _)| part.mentions(x))?;
        }
        (found.sort() == Sort::Term).then(|| found.lowered(depth))
    };
    let args: Vec<Node> = p.params().iter().map(argument).collect::<Option<_>>()?;
    let map: Vec<_> = p.params().iter().copied().zip(args.iter().copied()).collect();
    (unfolding.subst(&map) == target).then(|| Node::apply(p, args))
}
