//! From the names that the user gives to theorems and definitions.

use hf_core::notation::catalog::{self, Declaration, Meaning, nearest};
use hf_core::proof::{Sequent, Theorem, theorems};
use hf_core::registry;
use hf_core::{Definition, Lemma, Result};

use crate::cli::failure::{Failure, Outcome};
use crate::cli::functions::functions;
use crate::cli::input::Text;
use crate::cli::output::abridged;
use crate::cli::theories;
use crate::functions::equations;
use crate::inductive::Inductive;
use crate::places::modules::{is_in_module, modules};
use crate::places::order::reading_place;
use crate::report::testing::users_theorems;
use crate::report::{is_listed, is_slow, theorems_in};
use crate::theory_file::TheoryFile;

/// The theorems called `name`, or `module::name`.
pub fn theorems_called(name: &str) -> Vec<&'static Theorem> {
    let (module, name) = name.rsplit_once("::").unwrap_or(("", name));
    let mut found = if module.is_empty() { theorems() } else { in_module(module) };
    found.retain(|theorem| unraw(theorem.name()) == unraw(name));
    found
}

/// The definitions that are declared as `name`, or `module::name`.
pub fn declarations_called(name: &str) -> Vec<&'static Declaration> {
    let (module, name) = name.rsplit_once("::").unwrap_or(("", name));
    let is_inside = |declaration: &&Declaration| {
        let is_below =
            |module: &str| is_in_module(declaration.module, declaration.spelling, module);
        module.is_empty() || is_below(module) || is_below(&format!("goedel::{module}"))
    };
    catalog::declared(unraw(name)).iter().copied().filter(is_inside).collect()
}

/// Whether a formula could have `text` for the name of a definition.
pub fn is_name(text: &str) -> bool {
    let stem = text.split(['{', '#']).next().unwrap_or(text);
    hf_grammar::is_name(stem) && !hf_grammar::is_reserved(stem)
}

/// What a formula means by this name, which may be `P#2` or one of a family.
pub fn meaning(name: &str) -> Result<Option<Meaning>> {
    let numbered = name.rsplit_once('#').and_then(|(stem, n)| Some((stem, n.parse().ok()?)));
    let (spelling, number) = numbered.unwrap_or((name, 1_usize));
    let nth = || catalog::meanings(spelling).into_iter().nth(number.checked_sub(1)?);
    if nth().is_none() {
        // Some definitions are declared nowhere, and are made for a declaration or a statement.
        catalog::declarations().iter().for_each(|it| drop(it.resolve()));
        theorems().iter().for_each(|theorem| drop(theorem.statement()));
    }
    nth().transpose()
}

/// The theorems that these names of theorems and modules pick, each once. No names pick a user's
/// theorems, or the [`library`] if there are none. Those of `--theory` come before either.
pub fn selection(names: &[String]) -> Outcome<Vec<&'static Theorem>> {
    if let Some(theories) = theories::installed().filter(|_| names.is_empty()) {
        let all =
            Vec::from_iter(theories.files().into_iter().flat_map(TheoryFile::theorems).copied());
        return Some(all)
            .filter(|all| !all.is_empty())
            .ok_or_else(|| Failure::input("the theory has no theorem"));
    }
    if names.is_empty() {
        let own = users_theorems();
        return Ok(if own.is_empty() { library() } else { own });
    }
    let mut selected: Vec<&Theorem> = Vec::new();
    for name in names {
        let text = Text::argument(name);
        let mut found = [theorems_called(text.trimmed()), in_module(text.trimmed())].concat();
        if found.is_empty() {
            let modules = modules().into_iter().map(|m| m.strip_prefix("goedel::").unwrap_or(m));
            return Err(unknown(&text, "theorem", listed_theorems().chain(modules)));
        }
        found.retain(|&new| !selected.iter().any(|&old| std::ptr::eq(old, new)));
        selected.extend(in_reading_order(found));
    }
    Ok(selected)
}

/// The library's theorems, but for the slow ones.
pub fn library() -> Vec<&'static Theorem> {
    in_reading_order(theorems_in("goedel")).into_iter().filter(|t| !is_slow(t)).collect()
}

pub fn in_reading_order(mut theorems: Vec<&'static Theorem>) -> Vec<&'static Theorem> {
    theorems.sort_by_key(|theorem| reading_place(theorem));
    theorems
}

/// The error for a word that names neither a theorem nor a definition.
pub fn unknown_name(text: &Text) -> Failure {
    let known = listed_theorems().chain(listed_definitions());
    unknown(text, "theorem or definition", known.chain(functions().into_iter().map(|f| f.name)))
}

/// The error for a word that names no definition.
pub fn unknown_definition(text: &Text) -> Failure {
    unknown(text, "definition", listed_definitions())
}

fn listed_theorems() -> impl Iterator<Item = &'static str> {
    theorems().into_iter().filter(|theorem| is_listed(theorem)).map(Theorem::name)
}

fn listed_definitions() -> impl Iterator<Item = &'static str> {
    catalog::listed().map(|declaration| declaration.spelling)
}

/// The error for a word that is none of `known`, which are things of this `kind`.
fn unknown<'a>(text: &Text, kind: &str, known: impl Iterator<Item = &'a str>) -> Failure {
    let name = text.trimmed();
    let advice = match nearest(name, known) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "`goedel find` searches the library".to_owned(),
    };
    text.error(format!("no {kind} is called `{}`: {advice}", abridged(name, 60)))
}

/// The leading `goedel::` may be left out.
pub fn in_module(path: &str) -> Vec<&'static Theorem> {
    [theorems_in(path), theorems_in(&format!("goedel::{path}"))].concat()
}

/// `try` and `r#try` are one identifier.
fn unraw(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// The theorems in `module` for the rules of an inductive predicate, or the equations of a
/// function.
pub fn rules(p: Definition, module: &str) -> Result<Option<Vec<&'static Theorem>>> {
    let statement = |rule: &Lemma| Sequent { hyps: rule.premises().to_vec(), concl: rule.concl() };
    let statements: Vec<Sequent> = match (Inductive::of(p), hf_core::Function::of(p)) {
        (Some(inductive), _) => {
            inductive.rules().map(|rule| rule.map(statement)).collect::<Result<_>>()?
        }
        (_, Some(function)) => equations(function)?,
        _ => return Ok(None),
    };
    let mut theorems = theorems_in(module);
    theorems.retain(|theorem| is_listed(theorem) || !registry::is_listed(module, p.spelling()));
    let named = |wanted: &Sequent| {
        theorems.iter().copied().find(|theorem| theorem.statement().is_ok_and(|s| s == *wanted))
    };
    Ok(Some(statements.iter().filter_map(named).collect()))
}
