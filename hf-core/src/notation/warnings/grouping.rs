//! Doubts about how far a connective or a quantifier reaches.

use hf_grammar::{Builtin, Id, Node, Remark};
use rustc_hash::FxHashMap;

use super::{Reader, Tree};

pub(super) const IFF_CHAIN: &str = "`A ↔ B ↔ C` is `A ↔ (B ↔ C)`: \
                                    to say that all agree, write `(A ↔ B) ∧ (B ↔ C)`";

const IMP_THEN_IFF: &str = "`→` and `↔` bind alike, and group to the right: \
                            for the other reading, write `(A → B) ↔ C`";

/// `free` has each occurrence of a free word.
pub(super) fn check(reader: &mut Reader<'_>, ast: &Tree<'_>, free: &[Id]) {
    // Where each `↔` is that is the right side of another.
    let chained = Vec::from_iter(ast.ids().filter_map(|id| match &ast[id] {
        Node::Builtin(Builtin::Iff, sides) => Some(ast.place(sides[1]).start),
        _ => None,
    }));
    let last_free = FxHashMap::from_iter(free.iter().map(|&id| (ast.word(id), ast.place(id))));
    for remark in ast.remarks() {
        let (Remark::Grouped { first, last, .. } | Remark::Scope { first, last, .. }) = remark
        else {
            continue;
        };
        let brackets = [(first.start..first.start, "("), (last.end..last.end, ")")];
        match remark {
            Remark::Grouped { sign, .. } => reader.warn(sign, &brackets, || {
                if chained.contains(&sign.start) { IFF_CHAIN } else { IMP_THEN_IFF }.into()
            }),
            Remark::Scope { variable, .. }
                if let Some(x) = ast.word(*variable)
                    && let Some(later) =
                        last_free.get(&Some(x)).filter(|it| it.start >= last.end)
                    && !is_bracketed(reader.text, first.start..last.end) =>
            {
                reader.warn(later, &brackets, || {
                    format!(
                        "this `{x}` is free, since the quantifier has ended: \
                         bracket all of its body, or write a dot after its variable"
                    )
                });
            }
            _ => {}
        }
    }
}

/// Whether these bytes are all that is in a pair of brackets.
fn is_bracketed(text: &str, part: std::ops::Range<usize>) -> bool {
    text[..part.start].trim_end().ends_with('(') && text[part.end..].trim_start().starts_with(')')
}
