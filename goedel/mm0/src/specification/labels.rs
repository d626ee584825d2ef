//! Identifiers that MM0 accepts, each given once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::CALCULUS;
use super::reader::Table;
use super::text::binder;
use crate::error::Result;
use crate::machine::Variable;

const LONGEST: usize = 60;

/// A variable begins with a small letter and a definition with a capital, so they never clash.
pub struct Labels {
    /// Terms, signs and variables have one namespace in MM0, and theorems another.
    terms: Namespace,
    theorems: Namespace,
}

struct Namespace {
    taken: FxHashSet<String>,
    /// How many labels have been tried for each stem.
    tried: FxHashMap<String, usize>,
    table: Table,
}

impl Labels {
    pub fn new() -> Result<Self> {
        let mut terms = Namespace::new(Table::of_terms(), &["term", "def"])?;
        terms.taken.extend(["IN", "EQ", "OR", "AND", "IMP", "IFF"].map(String::from));
        variables_of_calculus().iter().try_for_each(|x| terms.table.add_variable(x))?;
        Ok(Self { terms, theorems: Namespace::new(Table::of_theorems(), &["axiom"])? })
    }

    pub fn definition(&mut self, spelling: &str) -> Result<String> {
        let prefix = if spelling.starts_with(|c: char| c.is_ascii_uppercase()) { "" } else { "P_" };
        self.terms.unused(prefix, spelling, Table::add)
    }

    pub fn variable(&mut self, spelling: &str) -> Result<String> {
        let is_binder =
            spelling.strip_prefix('v').is_some_and(|k| k.starts_with(|c: char| c.is_ascii_digit()));
        let is_plain = spelling.starts_with(|c: char| c.is_ascii_lowercase()) && !is_binder;
        self.terms.unused(if is_plain { "" } else { "x_" }, spelling, Table::add_variable)
    }

    /// Makes room for the label of a quantifier's variable.
    pub fn bind(&mut self, x: Variable) -> Result<()> {
        self.terms.table.add_variable(&binder(x))
    }

    pub fn theorem(&mut self, name: &str) -> Result<String> {
        let name = name.strip_prefix("r#").unwrap_or(name);
        let prefix =
            if name.starts_with(|c: char| c.is_ascii_alphabetic()) { "" } else { "theorem_" };
        self.theorems.unused(prefix, name, Table::add)
    }
}

impl Namespace {
    /// With what the calculus declares by these keywords.
    fn new(mut table: Table, keywords: &[&str]) -> Result<Self> {
        let lines = CALCULUS.lines().filter_map(|line| line.split_once(' '));
        let rests = lines.filter(|(keyword, _)| keywords.contains(keyword)).map(|(_, rest)| rest);
        let taken: FxHashSet<_> =
            rests.filter_map(|rest| rest.split([' ', ':']).next()).map(String::from).collect();
        taken.iter().try_for_each(|name| table.add(name))?;
        Ok(Self { taken, tried: FxHashMap::default(), table })
    }

    fn unused(
        &mut self,
        prefix: &str,
        spelling: &str,
        add: fn(&mut Table, &str) -> Result<()>,
    ) -> Result<String> {
        let letters =
            spelling.chars().take(LONGEST).map(|c| if c.is_ascii_alphanumeric() { c } else { '_' });
        let stem: String = prefix.chars().chain(letters).collect();
        let tried = self.tried.entry(stem.clone()).or_default();
        loop {
            *tried += 1;
            let label = if *tried == 1 { stem.clone() } else { format!("{stem}_{tried}") };
            if self.taken.insert(label.clone()) {
                return add(&mut self.table, &label).map(|()| label);
            }
        }
    }
}

/// The names in its binders, which are the brackets outside any `$ … $`.
fn variables_of_calculus() -> Vec<String> {
    let code = Vec::from_iter(CALCULUS.lines().filter(|line| !line.starts_with("--"))).join(" ");
    let binders = code.split('$').step_by(2).flat_map(|text| text.split(['(', '{']).skip(1));
    let names = binders.filter_map(|binder| binder.split(':').next());
    names.flat_map(str::split_whitespace).map(String::from).collect()
}
