//! Formulas, doc comments and proofs, with each name a link.

use hf_core::notation::{Piece, pieces};
use maud::{Markup, PreEscaped, html};
use pulldown_cmark::{BrokenLink, Event, Options, Parser, Tag, TagEnd};

use super::{Book, Id, calculus};

/// The words of the proof language that begin a step or a justification.
const KEYWORDS: &str = "assume by case cases exists fix have induct let obtain on proof \
    simplify suffices unfold unique using where witness";

/// A formula's line is broken after one of these and a space, if it can be.
const BREAKS: [&str; 8] = ["∧ ", "∨ ", "→ ", "↔ ", "⊢ ", "≔ ", ". ", ", "];

impl Book {
    pub(super) fn link(&self, id: Id) -> Markup {
        html! { a href=(self.address(id)) { (self.items[id].name) } }
    }

    /// What a printer wrote with its names marked.
    pub(super) fn formula(&self, marked: &str) -> Markup {
        let address = |label: &str| {
            self.labels.get(label).map(|&id| self.address(id)).or_else(|| calculus::address(label))
        };
        let mut words = Vec::new();
        for Piece { text, label } in pieces(marked) {
            match label.and_then(address) {
                Some(address) => {
                    let title = label.filter(|&label| label != text);
                    words.push((html! { a href=(address) title=[title] { (text) } }, false));
                }
                None => {
                    words.extend(text.split_inclusive(' ').map(|word| {
                        (html! { (word) }, BREAKS.iter().any(|end| word.ends_with(end)))
                    }))
                }
            }
        }
        html! {
            @for phrase in words.split_inclusive(|&(_, is_last)| is_last) {
                span { @for (word, _) in phrase { (word) } }
            }
        }
    }

    /// A doc comment. Its HTML is shown as text, it loads no image, and it links only to the web
    /// and to items.
    pub(super) fn doc(&self, doc: &str, module: usize) -> Markup {
        let to_item =
            |link: BrokenLink<'_>| link.reference.starts_with('`').then(|| ("".into(), "".into()));
        let parser =
            Parser::new_with_broken_link_callback(doc, Options::ENABLE_TABLES, Some(to_item));
        let mut is_in_link = false;
        let events = parser.filter_map(|event| match event {
            Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
            Event::Start(Tag::HtmlBlock | Tag::Heading { .. }) => {
                Some(Event::Start(Tag::Paragraph))
            }
            Event::End(TagEnd::HtmlBlock | TagEnd::Heading(_)) => {
                Some(Event::End(TagEnd::Paragraph))
            }
            Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => None,
            Event::Start(Tag::Link { ref dest_url, .. }) => {
                is_in_link = dest_url.starts_with("https://") || dest_url.starts_with("http://");
                is_in_link.then_some(event)
            }
            Event::End(TagEnd::Link) => std::mem::take(&mut is_in_link).then_some(event),
            Event::Code(word) if !is_in_link && let Some(id) = self.resolve(&word, module) => {
                Some(Event::InlineHtml(html! { code { (self.link(id)) } }.into_string().into()))
            }
            other => Some(other),
        });
        let mut text = String::new();
        pulldown_cmark::html::push_html(&mut text, events);
        PreEscaped(text)
    }

    /// The source of the item `own`, with its comments and keywords set off.
    pub(super) fn source(&self, own: Id) -> Markup {
        let item = &self.items[own];
        html! {
            @for line in item.source.split_inclusive('\n') {
                @let (code, comment) = line.split_at(line.find("//").unwrap_or(line.len()));
                @for word in words(code) {
                    @match self.resolve(word, item.module).filter(|&id| id != own) {
                        _ if KEYWORDS.split(' ').any(|it| it == word) => b { (word) },
                        Some(id) => (self.link(id)),
                        None => (word),
                    }
                }
                @if !comment.is_empty() { i { (comment) } }
            }
        }
    }
}

/// The identifiers of `code`, and what is between them.
fn words(mut code: &str) -> impl Iterator<Item = &str> {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    std::iter::from_fn(move || {
        let is_word = is_letter(code.chars().next()?);
        let word;
        (word, code) = code.split_at(code.find(|c| is_letter(c) != is_word).unwrap_or(code.len()));
        Some(word)
    })
}

/// `1,188,840`.
pub fn grouped(n: usize) -> String {
    if n < 1000 { n.to_string() } else { format!("{},{:03}", grouped(n / 1000), n % 1000) }
}
