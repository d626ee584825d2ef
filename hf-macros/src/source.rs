//! What the user wrote: the line of a step, for the report of its failure, and a proof, for the
//! book.
//!
//! The text goes into the program, which may run far from its source or after that has changed.

use std::cell::{RefCell, RefMut};
use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;

use hf_grammar::script::Source;
use proc_macro2::{Span, TokenTree};

/// The most characters that are kept before a step, and in all.
const MAX_BEFORE: usize = 120;
const MAX_LENGTH: usize = 240;

/// The lines of each file that this expansion has read.
#[derive(Default)]
pub struct Files(RefCell<HashMap<PathBuf, Vec<String>>>);

impl Files {
    fn lines(&self, span: proc_macro::Span) -> Option<RefMut<'_, Vec<String>>> {
        let read = |path: &PathBuf| {
            fs::read_to_string(path).unwrap_or_default().lines().map(str::to_owned).collect()
        };
        let path = span.local_file()?;
        Some(RefMut::map(self.0.borrow_mut(), |files| files.entry(path).or_insert_with_key(read)))
    }

    /// The first paragraph of the `//!` comment that the file of `span` begins with.
    pub fn preface(&self, span: proc_macro::Span) -> Option<String> {
        let lines = self.lines(span)?;
        Some(Vec::from_iter(lines.iter().map_while(|line| line.strip_prefix("//! "))).join("\n"))
    }

    /// What is between the quotation marks that begin at this line and column of the file of `span`.
    pub fn string_at(&self, span: Span, (line, column): (usize, usize)) -> Option<String> {
        let lines = self.lines(span.unwrap())?;
        let from_mark: String =
            lines.get(line.checked_sub(1)?)?.chars().skip(column.checked_sub(1)?).collect();
        Some(from_mark.split('"').nth(1)?.to_owned())
    }

    /// That of the step that begins at `span`.
    pub fn source(&self, span: Span) -> Source {
        let span = span.unwrap();
        let (text, column) = self.excerpt(span).unwrap_or_else(|| (String::new(), span.column()));
        Source { file: span.file(), line: span.line() as u32, text, column: column as u32 }
    }

    /// The text around the token at `span`, and the characters of it that come before that.
    fn excerpt(&self, span: proc_macro::Span) -> Option<(String, usize)> {
        let lines = self.lines(span)?;
        let (line, before) =
            (lines.get(span.line().checked_sub(1)?)?, span.column().checked_sub(1)?);
        let dropped = before.saturating_sub(MAX_BEFORE);
        let text: String = line.chars().skip(dropped).take(MAX_LENGTH).collect();

        // In a doctest, or an editor's unsaved buffer, the file has something else there.
        let (token, column) = (span.source_text()?, before - dropped);
        let from_token: String = text.chars().skip(column).collect();
        from_token.starts_with(token.lines().next()?).then_some((text, column))
    }
}

/// The tokens on one line, with a space wherever the source has any.
pub fn as_written(trees: &[TokenTree]) -> String {
    let (mut text, mut end) = (String::new(), None);
    for tree in trees {
        let span = tree.span().unwrap();
        if end.is_some_and(|end| end != (span.line(), span.column())) {
            text.push(' ');
        }
        end = Some((span.end().line(), span.end().column()));
        let source = span.source_text().filter(|source| !source.contains('\n'));
        text += &source.unwrap_or_else(|| tree.to_string().replace('\n', " "));
    }
    text
}

/// The tokens with the lines, spaces and comments of the source, less the indentation of the first
/// line.
pub fn laid_out(tokens: impl IntoIterator<Item = TokenTree>) -> String {
    let (mut text, mut end) = (String::new(), None);
    for tree in tokens {
        let span = tree.span().unwrap();
        match end {
            Some((line, _)) if line < span.line() => {
                text.push('\n');
                text += &" ".repeat(span.column().saturating_sub(1));
            }
            Some(end) if end != (span.line(), span.column()) => text.push(' '),
            _ => {}
        }
        end = Some((span.end().line(), span.end().column()));
        // Each character of a longer operator may have the span of the whole.
        let source = span.source_text().filter(|_| !matches!(tree, TokenTree::Punct(_)));
        text += &source.unwrap_or_else(|| tree.to_string());
    }
    unindented(&text)
}

/// An item's first line has no indentation. A brace that closes it has that of the item.
fn unindented(text: &str) -> String {
    let later = || text.lines().skip(1).filter(|line| !line.trim().is_empty());
    let margin = later().map(|line| line.len() - line.trim_ascii_start().len()).min().unwrap_or(0);
    let hang = if later().last().is_some_and(|line| line.trim() == "}") { "" } else { "    " };
    let shifted =
        text.lines().skip(1).map(|line| format!("{hang}{}", line.get(margin..).unwrap_or("")));
    Vec::from_iter(text.lines().take(1).map(String::from).chain(shifted)).join("\n")
}
