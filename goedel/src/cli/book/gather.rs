//! What goes into the book: some theorems, all that they rest on, and every definition that shows.

use std::collections::BTreeSet;
use std::ptr;

use hf_core::notation::catalog::{self, Declaration, Meaning};
use hf_core::notation::{Printer, Style, pieces};
use hf_core::proof::Theorem;
use hf_core::registry::{self, About};
use hf_core::{Definition, Function, Name, Result, count_steps};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Book, Id, Item, Kind, Module, Steps, contents};
use crate::cli::lookup::rules;
use crate::cli::output::{abbreviations, abbreviations_for};
use crate::inductive::Inductive;
use crate::places::order::module_place;
use crate::places::paths::{crate_of, is_in_library};
use crate::report::Graph;

/// The page for definitions that functions made, and that no module declares.
const MADE: &str = "made by functions";
const MOST_MAIN: usize = 8;

impl Book {
    /// The book of these theorems, whose proofs have run, and of these definitions.
    pub fn new(
        theorems: &[&'static Theorem],
        definitions: &[&'static Declaration],
    ) -> Result<Self> {
        let of_theorems = theorems.iter().map(|t| (t.module(), t.name()));
        let mut all = of_theorems.chain(definitions.iter().map(|d| (d.module, d.spelling)));
        let users_item = all.find(|&(module, name)| !is_in_library(module, name));
        let subject = users_item.map(|(module, _)| crate_of(module));
        let mut book = Self { subject, ..Self::default() };

        book.add_theorems(theorems)?;
        let mut declared = FxHashMap::default();
        for declaration in definitions {
            book.add_declaration(&mut declared, declaration);
        }
        book.add_what_is_mentioned(&mut declared);
        book.arrange();
        book.cross_reference();
        book.main = book.main_theorems(theorems);
        Ok(book)
    }

    /// The proved ones come first, so a part of the graph has the same place as its item.
    fn add_theorems(&mut self, theorems: &[&'static Theorem]) -> Result<()> {
        let (proved, failed): (Vec<_>, Vec<_>) = theorems.iter().partition(|t| t.thm().is_ok());
        for (theorem, part) in Graph::with_theorems(proved)? {
            let steps = Steps { all: count_steps([&theorem.thm()?]), own: part.steps };
            self.items.push(Item {
                uses: part.uses,
                outcome: Ok(Some(steps)),
                ..theorem_item(theorem)
            });
        }
        for theorem in failed {
            let outcome = theorem.thm().map(|_| None).map_err(|error| error.to_string());
            self.items.push(Item { outcome, ..theorem_item(theorem) });
        }
        Ok(())
    }

    fn add_declaration(
        &mut self,
        declared: &mut Declared,
        declaration: &'static Declaration,
    ) -> Id {
        *declared.entry(ptr::from_ref(declaration)).or_insert_with(|| {
            self.items.push(declared_item(declaration));
            self.items.len() - 1
        })
    }

    /// Adds the definition behind each name in each formula, and so on down.
    fn add_what_is_mentioned(&mut self, declared: &mut Declared) {
        let mut id = 0;
        while let Some(item) = self.items.get(id) {
            let texts = item.rules.iter().chain([&item.statement]);
            let labels: BTreeSet<String> = texts
                .flat_map(|text| pieces(text))
                .filter_map(|piece| Some(piece.label?.into()))
                .collect();
            for label in labels {
                let used =
                    self.labels.get(&label).copied().or_else(|| self.add_label(declared, &label));
                self.labels.extend(used.map(|used| (label, used)));
                self.items[id].uses.extend(used.filter(|&used| used != id));
            }
            id += 1;
        }
    }

    /// The item that the parser would take `label` for. The calculus's own words have none.
    fn add_label(&mut self, declared: &mut Declared, label: &str) -> Option<Id> {
        let numbered =
            label.rsplit_once('#').and_then(|(spelling, n)| Some((spelling, n.parse().ok()?)));
        let (spelling, number): (_, usize) = numbered.unwrap_or((label, 1));
        let meaning = catalog::meanings(spelling).into_iter().nth(number.checked_sub(1)?)?.ok()?;
        if let Some(declaration) = catalog::declared(spelling).iter().find(|d| d.means(&meaning)) {
            return Some(self.add_declaration(declared, declaration));
        }
        let Meaning::Predicate(p) = meaning else { return None };
        let family = catalog::declared(spelling.split('{').next()?).iter().find(|d| d.is_family());
        let origin = family.map(|family| self.add_declaration(declared, family));
        let (path, line) = family.map_or((MADE, 0), |family| (family.module, family.line));
        self.items.push(Item {
            origin,
            statement: predicate(p, &[]),
            ..item(Kind::Predicate, p.spelling(), path, line)
        });
        Some(self.items.len() - 1)
    }

    /// Gives each module a page, and each item a place on one.
    fn arrange(&mut self) {
        let is_users = |item: &Item| item.path != MADE && !is_in_library(item.path, item.name);
        let mut order = Vec::from_iter(0..self.items.len());
        // A module that the reading order lacks goes by its first item, which is after all that it
        // uses.
        let firsts = FxHashMap::from_iter(order.iter().rev().map(|&id| (self.items[id].path, id)));
        order.sort_by_cached_key(|&id| {
            let item = &self.items[id];
            // The user's pages come first, then the library's, then the one that no module has.
            let group = (!is_users(item), item.path == MADE);
            let page = (module_place(item.path), firsts[item.path]);
            // A declaration comes before the theorems that it makes on its own line.
            let place_on_page = (item.line, item.kind == Kind::Theorem);
            (group, page, place_on_page)
        });

        let mut files = FxHashSet::from_iter(["index", "calculus"].map(String::from));
        for ids in Vec::from_iter(order.chunk_by(|&a, &b| self.items[a].path == self.items[b].path))
        {
            let first = &self.items[ids[0]];
            let chapter = match first.path {
                MADE => "Other definitions",
                path if is_users(first) => crate_of(path),
                path => contents::chapter(path).0,
            };
            let preface = registry::about(first.path, first.name).map_or("", |about| about.preface);
            let mut module = Module {
                path: first.path,
                file: String::new(),
                chapter,
                preface,
                items: ids.to_vec(),
            };
            module.file =
                unused(&mut files, &module.title().replace("::", ".").to_lowercase()) + ".html";
            let mut anchors = FxHashSet::default();
            for &id in ids {
                let item = &mut self.items[id];
                (item.module, item.anchor) = (self.modules.len(), unused(&mut anchors, item.name));
                self.names.entry(item.name).or_default().push(id);
            }
            self.modules.push(module);
        }
    }

    /// Finds the users of each item, and the declaration that made each theorem with no source.
    fn cross_reference(&mut self) {
        for id in 0..self.items.len() {
            for used in self.items[id].uses.clone() {
                self.items[used].users.insert(id);
            }
        }
        for module in &self.modules {
            let mut latest = None;
            for &id in &module.items {
                let item = &mut self.items[id];
                match item.kind {
                    Kind::Theorem if item.source.is_empty() => item.origin = latest,
                    Kind::Inductive | Kind::Function => latest = Some(id),
                    _ => {}
                }
            }
        }
    }

    /// The library's main theorems if it has them all. Otherwise those with a written proof,
    /// and of too many the last that nothing else uses.
    fn main_theorems(&self, chosen: &[&'static Theorem]) -> Vec<Id> {
        let place = |theorem: &&Theorem| {
            let is_it = |item: &Item| item.kind == Kind::Theorem && item.path == theorem.module();
            self.names.get(theorem.name())?.iter().copied().find(|&id| is_it(&self.items[id]))
        };
        if let (None, Some(all)) = (self.subject, contents::MAIN.iter().map(place).collect()) {
            return all;
        }
        let mut main = Vec::from_iter(
            chosen.iter().filter_map(place).filter(|&id| self.items[id].outcome.is_ok()),
        );
        let is_written = |id: &Id| self.items[*id].origin.is_none();
        if main.iter().any(is_written) {
            main.retain(is_written);
        }
        if main.len() > MOST_MAIN {
            main.retain(|&id| self.items[id].users.is_empty());
        }
        main.split_off(main.len().saturating_sub(MOST_MAIN))
    }
}

/// The item of each declaration that has one.
type Declared = FxHashMap<*const Declaration, Id>;

fn printer<'a>(binders: &'a [&'a str], abbreviations: &'a [&'a Declaration]) -> Printer<'a> {
    Printer::new(Style::Unicode).marking_names().binders(binders).abbreviations(abbreviations)
}

fn item(kind: Kind, name: &'static str, path: &'static str, line: u32) -> Item {
    let (doc, source) =
        registry::about(path, name).map_or(("", ""), |About { doc, source, .. }| (doc, source));
    let (module, anchor, statement, rules, origin, uses, users) = Default::default();
    let is_listed = registry::is_listed(path, name);
    Item {
        kind,
        name,
        path,
        line,
        module,
        anchor,
        is_listed,
        doc,
        statement,
        rules,
        source: source.into(),
        origin,
        outcome: Ok(None),
        uses,
        users,
    }
}

fn theorem_item(theorem: &Theorem) -> Item {
    let bare = item(Kind::Theorem, theorem.name(), theorem.module(), theorem.site().line);
    Item { statement: statement(theorem), ..bare }
}

fn statement(theorem: &Theorem) -> String {
    let printer = printer(theorem.binders(), abbreviations());
    theorem
        .statement()
        .map(|stated| printer.sequent(&stated.hyps, stated.concl))
        .unwrap_or_default()
}

fn declared_item(declaration: &'static Declaration) -> Item {
    let Declaration { spelling, module, line, source, binders, .. } = *declaration;
    let bare = item(Kind::Predicate, spelling, module, line);
    match declaration.resolve() {
        None => Item { kind: Kind::Family, source: source.into(), ..bare },
        Some(Err(error)) => Item { source: source.into(), outcome: Err(error.to_string()), ..bare },
        Some(Ok(Meaning::Predicate(p))) => {
            let kind = match (Function::of(p), Inductive::of(p)) {
                (Some(_), _) => Kind::Function,
                (_, Some(_)) => Kind::Inductive,
                _ => Kind::Predicate,
            };
            let rules =
                rules(p, module).ok().flatten().into_iter().flatten().map(statement).collect();
            Item { kind, statement: predicate(p, binders), rules, ..bare }
        }
        Some(Ok(Meaning::Term(params, body))) => {
            let others = abbreviations_for(declaration);
            let statement = equation(spelling, &params, &printer(binders, &others).print(body));
            Item { kind: Kind::Abbreviation, statement, ..bare }
        }
    }
}

fn predicate(p: Definition, binders: &[&str]) -> String {
    equation(p.spelling(), p.params(), &printer(binders, abbreviations()).print(p.body()))
}

fn equation(name: &str, params: &[Name], body: &str) -> String {
    params.iter().fold(name.to_owned(), |head, x| format!("{head} {x}")) + " ≔ " + body
}

/// A name that is safe in an address and on any file system, and is not taken.
fn unused(taken: &mut FxHashSet<String>, name: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    let stem: String = name.chars().take(100).map(|c| if is_safe(c) { c } else { '-' }).collect();
    let mut names = [stem.clone()].into_iter().chain((2..).map(|n| format!("{stem}-{n}")));
    names.find(|name| taken.insert(name.clone())).unwrap_or(stem)
}
