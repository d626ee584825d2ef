//! The text of an expression, with its brackets and its variables.

use std::collections::BTreeSet;

use crate::machine::{Variable, Variables};

const COLUMNS: usize = 96;

/// How tightly a form binds. It needs brackets in a place that asks for more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Imp,
    Or,
    And,
    Relation,
    Application,
    Atom,
}

#[derive(Clone)]
pub struct Text {
    level: Level,
    pub words: String,
    pub depth: usize,
    /// The labels of its free variables.
    pub free: BTreeSet<String>,
    /// The variables that it binds.
    pub bound: Variables,
}

impl Text {
    pub fn variable(label: String) -> Self {
        Self { free: [label.clone()].into(), ..Self::application(&label, []) }
    }

    pub fn application(head: &str, args: impl IntoIterator<Item = Self>) -> Self {
        let (free, bound) = Default::default();
        let head = Self { level: Level::Atom, words: head.into(), depth: 1, free, bound };
        let applied = |whole: Self, arg| Self {
            level: Level::Application,
            ..whole.followed_by(arg, Level::Atom)
        };
        args.into_iter().fold(head, applied)
    }

    pub fn quantifier(word: &str, x: Variable, parts: Vec<Self>) -> Self {
        let mut text = Self::application(&format!("{word} {}", binder(x)), parts);
        text.free.remove(&binder(x));
        Self { bound: text.bound | x.into(), ..text }
    }

    /// Each connective associates to the right.
    pub fn infix(self, sign: &str, level: Level, right: Self) -> Self {
        let tighter = match level {
            Level::Imp => Level::Or,
            Level::Or => Level::And,
            _ => Level::Relation,
        };
        let left = Self {
            words: format!("{} {sign}", self.within(tighter)),
            depth: self.depth + 1,
            ..self
        };
        Self { level, ..left.followed_by(right, level) }
    }

    fn followed_by(mut self, part: Self, place: Level) -> Self {
        self.words.extend([" ", &part.within(place)]);
        self.free.extend(part.free);
        Self { depth: self.depth.max(part.depth + 1), bound: self.bound | part.bound, ..self }
    }

    fn within(&self, place: Level) -> String {
        if self.level < place { format!("({})", self.words) } else { self.words.clone() }
    }
}

pub fn binder(x: Variable) -> String {
    format!("v{}", x.0)
}

/// ` (x y: tm)`, or nothing if there are no labels.
pub fn binders([open, close]: [char; 2], labels: impl IntoIterator<Item = String>) -> String {
    match Vec::from_iter(labels).join(" ") {
        none if none.is_empty() => none,
        labels => format!(" {open}{labels}: tm{close}"),
    }
}

/// `head $ body $;`. If that is long, the body begins a line.
pub fn declaration(head: &str, body: &Text) -> String {
    let whole = format!("{head} $ {} $;", body.words);
    if whole.len() <= COLUMNS {
        return whole + "\n";
    }
    let body = wrapped(&format!("$ {}", body.words), "    ");
    format!("{}  {} $;\n", wrapped(head, "    "), body.trim_end())
}

/// The words, in lines that fit. Each line after the first begins with `margin`.
pub fn wrapped(words: &str, margin: &str) -> String {
    let (mut text, mut column) = (String::new(), 0);
    for word in words.split_whitespace() {
        let width = word.chars().count();
        if column > 0 && column + 1 + width > COLUMNS {
            text.extend(["\n", margin]);
            column = margin.len();
        } else if column > 0 {
            text.push(' ');
            column += 1;
        }
        text.push_str(word);
        column += width;
    }
    text + "\n"
}
