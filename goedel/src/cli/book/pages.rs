//! The files of the site.

use std::collections::BTreeSet;

use hf_core::Result;
use hf_core::notation::pieces;
use maud::{DOCTYPE, Markup, html};
use serde_json::{Value, json};

use super::prose::grouped;
use super::{Book, Id, Item, Kind, Module, Steps, calculus, contents};
use crate::cli::functions::summary;
use crate::cli::output::abridged;
use crate::places::paths::is_in_library;

const PAPER: &str = "A Mechanised Proof of Gödel's Incompleteness Theorems using Nominal Isabelle";
const INDEX: &str = "index.html";
/// A longer list of links, or a proof with more lines, is folded at first.
const MOST_LINKS: usize = 8;
const MOST_LINES: usize = 40;

impl Book {
    /// The name and the text of each.
    pub fn files(&self) -> Result<Vec<(String, String)>> {
        let mut files = vec![
            (INDEX.into(), self.page(INDEX, None, self.opening())),
            (
                calculus::FILE.into(),
                self.page(calculus::FILE, Some("The calculus"), self.calculus()?),
            ),
            // A checkout may have given these two carriage returns.
            ("book.css".into(), include_str!("book.css").replace('\r', "")),
            ("search.js".into(), include_str!("search.js").replace('\r', "")),
            ("items.js".into(), format!("const ITEMS = {};\n", self.search_index())),
        ];
        for (n, module) in self.modules.iter().enumerate() {
            files.push((
                module.file.clone(),
                self.page(&module.file, Some(module.title()), self.module(n)),
            ));
        }
        Ok(files)
    }

    fn title(&self) -> &'static str {
        self.subject.unwrap_or("Gödel's theorems in HF")
    }

    fn page(&self, file: &str, title: Option<&str>, content: Markup) -> String {
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    title { @if let Some(title) = title { (title) " · " } (self.title()) }
                    link rel="icon" href="data:,";
                    link rel="stylesheet" href="book.css";
                    script defer src="items.js" {}
                    script defer src="search.js" {}
                }
                body {
                    header {
                        a .home href=(INDEX) { (self.title()) }
                        input #search-box type="search" placeholder="Search"
                            aria-label="Search the book" autocomplete="off";
                        ol #search-results hidden aria-live="polite" {}
                    }
                    nav .side aria-label="Contents" { (self.side_contents(file)) }
                    main { (content) }
                }
            }
        };
        page.into_string()
    }

    fn chapters(&self) -> impl Iterator<Item = &[Module]> {
        self.modules.chunk_by(|a, b| a.chapter == b.chapter)
    }

    fn side_contents(&self, file: &str) -> Markup {
        let entry = |target: &str, title: &str| {
            let current = (target == file).then_some("page");
            html! { a href=(target) aria-current=[current] { (title) } }
        };
        html! {
            (entry(INDEX, "The main theorems"))
            (entry(calculus::FILE, "The calculus"))
            @for chapter in self.chapters() {
                details open[chapter.iter().any(|module| module.file == file)] {
                    summary { (chapter[0].chapter) }
                    @for module in chapter { (entry(&module.file, &module.short_title())) }
                }
            }
        }
    }

    fn opening(&self) -> Markup {
        html! {
            h1 { (self.title()) }
            (self.introduction())
            @if !self.main.is_empty() {
                h2 { "The main theorems" }
                @for &id in &self.main { (self.main_theorem(id)) }
                h2 { "What they rest on" }
                p {
                    "Each grey box is some lemmas of a chapter. An arrow goes to what a box uses, "
                    "unless other arrows lead there."
                }
                (self.picture())
            }
            h2 #contents { "Contents" }
            @for chapter in self.chapters() {
                h3 { (chapter[0].chapter) }
                dl {
                    @for module in chapter {
                        div {
                            dt { a href=(module.file) { (module.short_title()) } }
                            dd { (plain_summary(module.preface)) }
                        }
                    }
                }
            }
        }
    }

    fn introduction(&self) -> Markup {
        let proved = self.items.iter().filter_map(|item| *item.outcome.as_ref().ok()?);
        let (theorems, steps) =
            proved.fold((0, 0), |(count, sum), steps| (count + 1, sum + steps.own));
        let failed = (0..self.items.len()).filter(|&id| self.items[id].outcome.is_err());
        html! {
            p {
                "A kernel has checked these " (grouped(theorems)) " theorems and lemmas, in "
                (grouped(steps)) " steps from " a href=(calculus::FILE) { "the axioms" }
                " of hereditarily finite set theory (HF). Each name in a formula is a link to its "
                "definition. The paper is L. C. Paulson's " cite { (PAPER) } "."
            }
            @if let Some(&provable) = self.labels.get("PfP") {
                p {
                    "A theorem about " (self.link(provable)) " is a theorem of HF about codes. To "
                    "read it as a fact about HF itself, that predicate must mean provability, and "
                    "HF must be sound for the statement."
                }
            }
            @if self.failures().next().is_some() {
                p .failure { "These others are not proved or not defined: " (self.links(failed)) }
            }
        }
    }

    fn main_theorem(&self, id: Id) -> Markup {
        let item = &self.items[id];
        html! {
            section .main {
                (self.doc(item.doc.split("\n\n").next().unwrap_or_default(), item.module))
                div .formula { (self.formula(&item.statement)) }
                div .name { (self.link(id)) }
            }
        }
    }

    fn module(&self, n: usize) -> Markup {
        let module = &self.modules[n];
        html! {
            p .chapter { a href={ (INDEX) "#contents" } { (module.chapter) } }
            h1 { (module.title()) }
            (self.doc(module.preface, n))
            @for &id in &module.items { (self.item(id)) }
            nav .turn {
                @if let Some(previous) = self.modules[..n].last() {
                    a rel="prev" href=(previous.file) { "← " (previous.title()) }
                }
                @if let Some(next) = self.modules.get(n + 1) {
                    a rel="next" href=(next.file) { (next.title()) " →" }
                }
            }
        }
    }

    fn item(&self, id: Id) -> Markup {
        let item = &self.items[id];
        let is_short = item.kind != Kind::Function && item.source.lines().count() <= MOST_LINES;
        let written =
            if item.kind == Kind::Theorem { "The proof, as written" } else { "As written" };
        html! {
            article id=(item.anchor) {
                h2 { a href={ "#" (item.anchor) } { (item.name) } " " span .kind { (item.noun()) } }
                (self.doc(item.doc, item.module))
                (self.statement(item))
                @if let Err(report) = &item.outcome { pre .failure { (report) } }
                @if !item.source.is_empty() {
                    details open[is_short] { summary { (written) } pre { (self.source(id)) } }
                }
                (self.facts(item))
                (self.related("Uses", &item.uses))
                (self.related("Used by", &item.users))
            }
        }
    }

    /// Rules and equations say more than the formula that they come from, so they are first.
    fn statement(&self, item: &Item) -> Markup {
        let formula = |marked| html! { div .formula { (self.formula(marked)) } };
        let whole = formula(&item.statement);
        html! {
            @for rule in &item.rules { (formula(rule)) }
            @if item.kind == Kind::Function {
                details { summary { "Its graph, as a formula" } (whole) }
            } @else if !item.rules.is_empty() {
                details open { summary { "These rules, as one formula" } (whole) }
            } @else if !item.statement.is_empty() {
                (whole)
            }
        }
    }

    fn facts(&self, item: &Item) -> Markup {
        html! {
            p .facts {
                @if is_in_library(item.path, item.name) {
                    span { (contents::section(item.path, item.name)) }
                }
                @if let Some(origin) = item.origin {
                    span { "derived from the declaration of " (self.link(origin)) }
                }
                @if let Ok(Some(Steps { all, own })) = item.outcome {
                    span { (grouped(all)) " kernel steps, " (grouped(own)) " of them new" }
                }
            }
        }
    }

    fn related(&self, relation: &str, ids: &BTreeSet<Id>) -> Markup {
        let links = self.links(ids.iter().copied());
        html! {
            @match ids.len() {
                0 => {},
                1..=MOST_LINKS => p .related { (relation) " " (links) },
                count => details .related { summary { (relation) " " (count) " items" } (links) },
            }
        }
    }

    fn links(&self, ids: impl Iterator<Item = Id>) -> Markup {
        html! { @for (n, id) in ids.enumerate() { @if n > 0 { ", " } (self.link(id)) } }
    }

    /// For `search.js`: each name, with its kind, its address, its summary and its statement.
    fn search_index(&self) -> Value {
        let in_order = self.modules.iter().flat_map(|module| &module.items);
        let items = in_order.map(|&id| {
            let item = &self.items[id];
            let statement: String = pieces(item.rules.first().unwrap_or(&item.statement))
                .map(|piece| piece.text)
                .collect();
            json!([
                item.name,
                item.noun(),
                self.address(id),
                plain_summary(item.doc),
                abridged(&statement, 400)
            ])
        });
        let words = calculus::WORDS.map(|(word, written, meaning)| {
            json!([word, "symbol", calculus::address(word), meaning, written])
        });
        items.chain(words).collect()
    }
}

fn plain_summary(doc: &str) -> String {
    summary(doc).replace('`', "")
}
