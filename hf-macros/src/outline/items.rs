//! The values that a block or a module declares, and what it imports.

use super::Tree;

/// A function, a constant, a static or a struct.
pub struct Item<'a> {
    pub name: &'a str,
    pub is_function: bool,
}

/// One leaf of a `use`.
pub struct Import {
    /// As for a [`Module`](super::Module).
    pub visibility: Option<String>,
    pub path: Vec<String>,
    /// What that is called here. `None` is for a glob, which imports what is in it.
    pub name: Option<String>,
    /// Whether a `cfg` may have taken it away.
    pub is_conditional: bool,
}

pub fn items(trees: &[Tree]) -> impl Iterator<Item = Item<'_>> {
    trees.array_windows().filter_map(|[keyword, name]| {
        let is_item = matches!(keyword.word()?, "fn" | "const" | "static" | "struct");
        Some(Item { name: name.word().filter(|_| is_item)?, is_function: keyword.is("fn") })
    })
}

pub fn imports(trees: &[Tree]) -> Vec<Import> {
    let mut imports = Vec::new();
    for (n, _) in trees.iter().enumerate().filter(|(_, tree)| tree.is("use")) {
        let (before, after) = (&trees[..n], &trees[n + 1..]);
        let header = before.iter().rev().take_while(|tree| !tree.is(";") && !tree.is("{"));
        let is_conditional =
            header.filter_map(|tree| tree.group()?.trees.first()).any(|first| first.is("cfg"));
        let used = after.split(|tree| tree.is(";")).next().unwrap_or_default();
        imports.extend(leaves(used, Vec::new()).into_iter().map(|(path, name)| Import {
            visibility: visibility(before),
            path,
            name,
            is_conditional,
        }));
    }
    imports
}

/// The path and the name of each leaf of what follows `use path::`.
fn leaves(used: &[Tree], mut path: Vec<String>) -> Vec<(Vec<String>, Option<String>)> {
    let (used, alias) = match used {
        [] => return Vec::new(),
        [used @ .., keyword, alias] if keyword.is("as") => (used, alias.word()),
        _ => (used, None),
    };
    path.extend(used.iter().filter_map(Tree::word).map(String::from));
    if let Some(list) = used.last().and_then(Tree::group) {
        let parts = list.trees.split(|tree| tree.is(","));
        return parts.flat_map(|part| leaves(part, path.clone())).collect();
    }
    if used.last().is_some_and(|tree| tree.is("*")) {
        return vec![(path, None)];
    }
    path.pop_if(|last| last == "self");
    let name = alias.map(String::from).or_else(|| path.last().cloned());
    vec![(path, name)]
}

/// The visibility of the item that follows these trees.
pub fn visibility(before: &[Tree]) -> Option<String> {
    match before {
        [.., keyword] if keyword.is("pub") => None,
        [.., keyword, scope] if let Some(scope) = scope.group().filter(|_| keyword.is("pub")) => {
            let segments = scope.trees.iter().filter_map(Tree::word).filter(|&word| word != "in");
            Some(Vec::from_iter(segments).join("::"))
        }
        _ => Some("self".to_owned()),
    }
}
