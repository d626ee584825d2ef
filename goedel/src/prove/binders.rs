//! The user's names for the variables of a counterexample.

use hf_core::notation::sequent_tree;

/// The leading universal variables of a formula, or of the conclusion of a sequent.
pub fn leading_binders(text: &str) -> Vec<String> {
    let ast = sequent_tree(text);
    ast.iter().flat_map(|ast| ast.leading_binders()).map(str::to_owned).collect()
}
