//! When a variable needs a shield that is seen where the variable is not.
//!
//! `names!(P)` is a statement, so its shield hides `P` in the whole block. A function needs no
//! shield, and must stay in sight. No import can tell a function from a constant, so the source is
//! asked. Where that does not say, there is a shield, and to mention it is a compile error.

use proc_macro2::Ident;

use crate::outline::{Outline, Tree};

/// The macros of `std` whose arguments are Rust, and whose code has no identifier from outside them.
pub const STANDARD_MACROS: &str = "assert assert_eq assert_ne dbg eprintln format matches panic \
                                   println todo unimplemented unreachable vec";

/// What the source says of a name.
#[derive(PartialEq, Eq)]
pub enum Evidence {
    /// It is declared as a function, in the module or in a block around the variable.
    Function,
    /// It is imported or a variable, and the block has used its value before.
    Used,
    None,
}

pub fn evidence(x: &Ident) -> Evidence {
    let (Some(outline), name) = (Outline::around(x.span()), x.to_string()) else {
        return Evidence::None;
    };
    let earlier = outline.scopes().first().map_or(&[][..], |block| block.before);
    match outline.items().iter().find(|item| item.name == name) {
        Some(item) if item.is_function => Evidence::Function,
        None if uses_value(earlier, &name) => Evidence::Used,
        _ => Evidence::None,
    }
}

/// Whether these trees call `name`, or store or pass it, before any `names!` of their own has it.
fn uses_value(trees: &[Tree], name: &str) -> bool {
    let is_among = |tree: Option<&Tree>, signs: &[&str]| {
        tree.is_none_or(|tree| signs.iter().any(|sign| tree.is(sign)))
    };
    for (n, tree) in trees.iter().enumerate() {
        let (previous, next) = (trees[..n].last(), trees.get(n + 1));
        let is_qualified = previous.is_some_and(|sign| sign.is(".") || is_after_path(&trees[..n]));
        let is_use = match (tree.group(), called_macro(&trees[..n])) {
            _ if is_qualified => false,
            (Some(list), Some("names")) if list.trees.iter().any(|x| x.is(name)) => return false,
            (Some(list), Some(called)) if !STANDARD_MACROS.split(' ').any(|it| it == called) => {
                // In the notation, only braces hold Rust.
                let mut code =
                    list.trees.iter().filter(|tree| tree.is("{")).filter_map(Tree::group);
                code.any(|code| uses_value(&code.trees, name))
            }
            (Some(group), _) => hf_grammar::deep(|| uses_value(&group.trees, name)),
            (None, _) => {
                let is_called = next.is_some_and(|next| next.is("("));
                let is_whole = is_among(previous, &["=", ","]) && is_among(next, &[";", ",", "."]);
                tree.is(name) && (is_called || is_whole)
            }
        };
        if is_use {
            return true;
        }
    }
    false
}

fn is_after_path(before: &[Tree]) -> bool {
    matches!(before, [.., first, second] if first.is(":") && second.is(":"))
}

/// The macro whose arguments come next, if any do.
fn called_macro(before: &[Tree]) -> Option<&str> {
    let [.., name, bang] = before else { return None };
    name.word().filter(|&word| bang.is("!") && !["if", "while", "return"].contains(&word))
}
