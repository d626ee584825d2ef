//! The atoms of the formulas that a statement quotes.

use hf_core::parts::{Abbreviation, Part, Sources, View};
use hf_core::{Definition, Fm, Tm};
use rustc_hash::FxHashSet;

/// What the quotations in a formula have, with their predicates folded, at any depth of quotation.
#[derive(Default)]
pub struct Quoted {
    pub predicates: FxHashSet<Definition>,
    /// The arguments of the atoms. Their variables are renamed.
    pub terms: Vec<Tm>,
}

impl Quoted {
    pub fn within(a: Fm, sources: &mut Sources) -> Self {
        let (mut quoted, mut seen) = (Self::default(), FxHashSet::default());
        let mut pending = vec![(Part::from(a), false)];
        while let Some((part, is_quoted)) = pending.pop() {
            if !seen.insert((part, is_quoted)) {
                continue;
            }
            if let Some(source) = source(part, sources) {
                pending.push((source, true));
                continue;
            }
            let parts = match part.view() {
                View::Zero | View::Leaf(_) => Vec::new(),
                View::Succ(b) | View::Neg(b) | View::Ex(b) => vec![b],
                View::Pair(b, c) | View::Eats(b, c) | View::Mem(b, c) | View::Eq(b, c) => {
                    vec![b, c]
                }
                View::Imp(b, c) | View::Or(b, c) => vec![b, c],
                View::Pred(p, args) => {
                    quoted.predicates.extend(is_quoted.then_some(p));
                    args.to_vec()
                }
            };
            if is_quoted && !part.is_term() {
                let args = parts.iter().filter(|arg| arg.is_term());
                quoted.terms.extend(args.filter_map(|arg| arg.with_standard_names()));
            }
            pending.extend(parts.into_iter().map(|part| (part, is_quoted)));
        }
        quoted
    }
}

/// What `part` is the code or the pseudo-code of. A formula that was quoted stays as it was written.
fn source(part: Part, sources: &mut Sources) -> Option<Part> {
    let Some(Abbreviation::Code(..)) = part.abbreviation() else { return None };
    let code = part.with_standard_names()?;
    let written = code.is_ground().then(|| code.decode_folded().ok()).flatten();
    written.filter(|a| !a.predicates().is_empty()).map(Part::from).or_else(|| sources.of(code))
}
