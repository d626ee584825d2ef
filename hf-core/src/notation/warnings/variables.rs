//! Doubts about a free variable that is spelt like something else.

use hf_grammar::{Builtin, Id, Node, Usage, Vocabulary, looks_defined};
use rustc_hash::FxHashSet;

use super::{Reader, Tree};
use crate::notation::catalog;
use crate::notation::vocabulary::Catalog;

/// What people call a set of numbers. A letter counts only after `∈`.
const NUMBERS: &[&str] = &["N", "N0", "NN", "Z", "Q", "R", "nat", "Nat", "omega", "Omega"];

/// `free` has each occurrence of a free word.
pub(super) fn check(
    reader: &mut Reader<'_>,
    ast: &Tree<'_>,
    free: &[Id],
    has_value: impl Fn(&str) -> bool,
) {
    let (mut not_plain, mut bounds, mut factors) =
        <(FxHashSet<Id>, FxHashSet<Id>, FxHashSet<Id>)>::default();
    for id in ast.ids() {
        match &ast[id] {
            Node::Var(word) | Node::Apply(word, _) => not_plain.extend([*word]),
            Node::Quantified(_, _, Some(set), _) => bounds.extend([*set]),
            Node::Builtin(Builtin::Mem, sides) if reader.spelling(ast, id) != "<" => {
                bounds.insert(sides[1]);
            }
            Node::Builtin(_, sides) if ast.place(id).is_empty() => factors.extend(sides),
            _ => {}
        }
    }
    let words = FxHashSet::from_iter(ast.ids().filter_map(|id| ast.word(id)));
    let used_as_terms = FxHashSet::from_iter(
        free.iter().filter(|id| !bounds.contains(id)).filter_map(|&id| ast.word(id)),
    );

    let mut seen = FxHashSet::default();
    for id in free.iter().filter(|id| !not_plain.contains(id)) {
        let Some(x) = ast.word(*id).filter(|&x| seen.insert(x) && !has_value(x)) else { continue };
        let span = ast.place(*id);
        // A command that is read as a difference has a warning of its own.
        let is_command = reader.text[..span.start].ends_with('\\');
        if Catalog.usage(x) != Usage::Variable || is_command {
            continue;
        }
        let advice = match x {
            _ if NUMBERS.contains(&x) && (x.len() > 1 || !used_as_terms.contains(x)) => {
                "the numbers are `ω`, or `ℕ`".to_owned()
            }
            "empty" | "Empty" | "emptyset" | "Emptyset" => "the empty set is `∅`".to_owned(),
            _ if is_product(x, &words, factors.contains(id)) => {
                let letters = Vec::from_iter(x.chars().map(String::from));
                format!("a product is `{}`", letters.join(" * "))
            }
            _ if looks_defined(x) => {
                match catalog::nearest(x, catalog::listed().map(|d| d.spelling)) {
                    Some(near) => format!("did you mean `{near}`?"),
                    None => "nothing of that name is defined".to_owned(),
                }
            }
            _ => continue,
        };
        reader.warn(span, &[(span.clone(), &format!("(Var {x})"))], || {
            format!("`{x}` is a free variable, and stands for any set: {advice}")
        });
    }
}

/// Whether `x` is a few letters, and follows a coefficient, or each letter is among the `words`
/// of the text, or the same letters are in another order.
fn is_product(x: &str, words: &FxHashSet<&str>, is_factor: bool) -> bool {
    if !(2..=4).contains(&x.len()) || !x.bytes().all(|b| b.is_ascii_lowercase()) {
        return false;
    }
    let has_each_letter = (0..x.len()).all(|n| words.contains(&x[n..=n]));
    let is_rotated = |n| {
        let other = [&x[n..], &x[..n]].concat();
        other != x && words.contains(other.as_str())
    };
    let reversed = String::from_iter(x.chars().rev());
    let is_reordered =
        (1..x.len()).any(is_rotated) || (reversed != x && words.contains(&*reversed));
    is_factor || has_each_letter || is_reordered
}
