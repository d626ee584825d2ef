//! A Rust file as words, signs and brackets.
//!
//! The compiler's own lexer would give every token the place of the macro call, and would report
//! what it dislikes as an error of the program. This one takes any text.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// A line and a column, as a span counts them.
pub type Position = (usize, usize);

pub struct Tree {
    pub start: Position,
    pub kind: Kind,
}

pub enum Kind {
    /// An identifier without its `r#`, a keyword or a number.
    Word(String),
    /// A string or a character.
    Literal,
    Sign(char),
    Group(Group),
}

pub struct Group {
    pub bracket: char,
    pub trees: Vec<Tree>,
    pub last_line: usize,
}

impl Tree {
    pub fn word(&self) -> Option<&str> {
        if let Kind::Word(word) = &self.kind { Some(word) } else { None }
    }

    pub fn group(&self) -> Option<&Group> {
        if let Kind::Group(group) = &self.kind { Some(group) } else { None }
    }

    /// Whether it is this word or this sign, or opens with this bracket.
    pub fn is(&self, text: &str) -> bool {
        match &self.kind {
            Kind::Word(word) => word == text,
            Kind::Sign(c) | Kind::Group(Group { bracket: c, .. }) => text.chars().eq([*c]),
            Kind::Literal => false,
        }
    }
}

/// The trees of a file. Every macro call in it asks for them, so they are kept while it is the same.
pub fn of_file(path: &Path) -> Option<Arc<[Tree]>> {
    type TextAndTrees = (String, Arc<[Tree]>);
    static KNOWN: Mutex<BTreeMap<PathBuf, TextAndTrees>> = Mutex::new(BTreeMap::new());
    let text = fs::read_to_string(path).ok()?;
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if known.get(path).is_none_or(|(old, _)| *old != text) {
        let mut lexer = Lexer { rest: text.trim_start_matches('\u{feff}'), position: (1, 1) };
        let trees = lexer.trees().into();
        known.insert(path.to_owned(), (text, trees));
    }
    Some(known[path].1.clone())
}

struct Lexer<'a> {
    rest: &'a str,
    position: Position,
}

impl<'a> Lexer<'a> {
    /// The trees up to a closing bracket, which is read too.
    fn trees(&mut self) -> Vec<Tree> {
        let mut trees = Vec::new();
        while let Some(c) = self.rest.chars().next() {
            let start = self.position;
            if let Some(length) = blank(self.rest) {
                self.take(length);
                continue;
            }
            let kind = if let Some(length) = literal(self.rest) {
                self.take(length);
                Kind::Literal
            } else if is_letter(c) {
                self.take(if self.rest.starts_with("r#") { 2 } else { 0 });
                let length = self.rest.find(|c| !is_letter(c)).unwrap_or(self.rest.len());
                Kind::Word(self.take(length).to_owned())
            } else {
                self.take(c.len_utf8());
                match c {
                    ')' | ']' | '}' => break,
                    '(' | '[' | '{' => {
                        let trees = hf_grammar::deep(|| self.trees());
                        Kind::Group(Group { bracket: c, trees, last_line: self.position.0 })
                    }
                    _ => Kind::Sign(c),
                }
            };
            trees.push(Tree { start, kind });
        }
        trees
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        for c in taken.chars() {
            let (line, column) = self.position;
            self.position = if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        self.rest = rest;
        taken
    }
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the space or the comment that `text` begins with.
fn blank(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    if !text.starts_with("/*") {
        return Some(text.len() - text.trim_start().len()).filter(|&length| length > 0);
    }
    let (mut depth, mut length) = (1, 2);
    while depth > 0 && length < text.len() {
        (depth, length) = match text.as_bytes()[length..] {
            [b'/', b'*', ..] => (depth + 1, length + 2),
            [b'*', b'/', ..] => (depth - 1, length + 2),
            _ => (depth, length + 1),
        };
    }
    Some(length)
}

/// The length of the string or the character that `text` begins with.
fn literal(text: &str) -> Option<usize> {
    let unprefixed = text.strip_prefix(['b', 'c']).unwrap_or(text);
    let after = if let Some(raw) = unprefixed.strip_prefix('r') {
        let quoted = raw.trim_start_matches('#');
        let hashes = &raw[..raw.len() - quoted.len()];
        quoted.strip_prefix('"')?.split_once(&format!("\"{hashes}"))?.1
    } else {
        let mut chars = unprefixed.chars();
        let quote = chars.next().filter(|c| ['"', '\''].contains(c))?;
        let is_lifetime = quote == '\''
            && !chars.as_str().starts_with('\\')
            && chars.clone().nth(1) != Some('\'');
        if is_lifetime {
            return None;
        }
        loop {
            match chars.next()? {
                '\\' => drop(chars.next()),
                c if c == quote => break chars.as_str(),
                _ => {}
            }
        }
    };
    Some(text.len() - after.len())
}
