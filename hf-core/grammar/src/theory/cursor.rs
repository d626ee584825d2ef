//! Tokens with their brackets matched, and reading them from left to right.

use super::{Checked, Faults, Host};

/// A token, or a pair of brackets with all that is between them.
pub struct Tree<H: Host> {
    /// What it is.
    pub kind: Kind<H>,
    /// Where it is.
    pub place: H::Place,
    /// The host's own form of it.
    pub token: H::Token,
}

/// What a [`Tree`] is.
#[allow(missing_docs, reason = "the variants explain the fields")]
pub enum Kind<H: Host> {
    /// An identifier, without any `r#`.
    Word(String, Reservation),
    /// Punctuation, which is joint if more follows at once.
    Sign { sign: char, is_joint: bool },
    /// The digits of a number, or whatever else the host takes for one token.
    Literal(String),
    /// What is between quotation marks.
    String(String),
    /// What is in these brackets. A fragment of `macro_rules!` has none.
    Group { bracket: Option<char>, trees: Vec<Tree<H>>, close: H::Place },
    /// A line of a doc comment, in a theory file.
    Doc(String),
}

/// Whether a word is a name or a keyword.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reservation {
    /// Its place decides, as for `by`.
    Contextual,
    /// It is always a name, as `r#by` is.
    Name,
    /// It is never one, as `where` is.
    Keyword,
}

impl<H: Host> Tree<H> {
    /// What it is, seen through any fragment that holds just one tree.
    fn plain(&self) -> &Kind<H> {
        match &self.kind {
            Kind::Group { bracket: None, trees, .. } if let [only] = &trees[..] => only.plain(),
            kind => kind,
        }
    }

    /// The word, unless it is marked as a name.
    pub fn keyword(&self) -> Option<&str> {
        match self.plain() {
            Kind::Word(word, Reservation::Contextual | Reservation::Keyword) => Some(word),
            _ => None,
        }
    }

    /// The word, unless it is reserved.
    pub fn identifier(&self) -> Option<H::Word> {
        match &self.kind {
            Kind::Word(word, Reservation::Contextual | Reservation::Name) => {
                Some(H::word(word, &self.place))
            }
            Kind::Group { bracket: None, trees, .. } if let [only] = &trees[..] => {
                only.identifier()
            }
            _ => None,
        }
    }

    /// Whether it is this sign.
    pub fn is(&self, wanted: char) -> bool {
        matches!(self.kind, Kind::Sign { sign, .. } if sign == wanted)
    }

    /// A cursor inside it, if it opens with this bracket.
    pub fn inside(&self, open: char) -> Option<Cursor<'_, H>> {
        match self.plain() {
            Kind::Group { bracket, trees, close } if *bracket == Some(open) => {
                Some(Cursor::new(trees, close.clone()))
            }
            _ => None,
        }
    }

    /// What is between the quotation marks, if it is a string.
    pub fn string(&self) -> Option<&str> {
        if let Kind::String(text) = self.plain() { Some(text) } else { None }
    }

    pub(super) fn literal(&self) -> Option<&str> {
        if let Kind::Literal(text) = self.plain() { Some(text) } else { None }
    }
}

/// The trees that are left to read.
pub struct Cursor<'t, H: Host> {
    rest: &'t [Tree<H>],
    end: H::Place,
}

impl<H: Host> Clone for Cursor<'_, H> {
    fn clone(&self) -> Self {
        Self { rest: self.rest, end: self.end.clone() }
    }
}

impl<'t, H: Host> Cursor<'t, H> {
    /// `end` is where to report that something is missing.
    pub fn new(trees: &'t [Tree<H>], end: H::Place) -> Self {
        Self { rest: trees, end }
    }

    /// What is left.
    pub fn rest(&self) -> &'t [Tree<H>] {
        self.rest
    }

    /// Whether nothing is.
    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// That of the next tree, or of the end.
    pub fn place(&self) -> H::Place {
        self.rest.first().map_or(&self.end, |next| &next.place).clone()
    }

    /// A fault at the next tree.
    pub fn refuse<T>(&self, message: &str) -> Checked<H, T> {
        let preamble = if self.is_empty() { "unexpected end of input, " } else { "" };
        Err(Faults::at(&self.place(), format!("{preamble}{message}")))
    }

    /// Refuses whatever is left.
    pub fn finish(&self) -> Checked<H, ()> {
        if self.is_empty() { Ok(()) } else { self.refuse("unexpected token") }
    }

    /// Reads so many trees, or all if there are fewer.
    pub fn take(&mut self, count: usize) -> &'t [Tree<H>] {
        let taken;
        (taken, self.rest) = self.rest.split_at(count.min(self.rest.len()));
        taken
    }

    /// What has been read since `start` was left.
    pub fn since(&self, start: &'t [Tree<H>]) -> &'t [Tree<H>] {
        &start[..start.len() - self.rest.len()]
    }

    /// Reads up to a `;` or one of these words.
    pub fn until(&mut self, words: &[&str]) -> &'t [Tree<H>] {
        let is_end = |tree: &Tree<H>| tree.is(';') || is_among(tree, words);
        self.take(self.rest.iter().position(is_end).unwrap_or(self.rest.len()))
    }

    /// Whether one of these words is next.
    pub fn is_next(&self, words: &[&str]) -> bool {
        self.rest.first().is_some_and(|next| is_among(next, words))
    }

    /// Reads `word`, if it is next.
    pub fn eat(&mut self, word: &str) -> Option<H::Place> {
        self.is_next(&[word]).then(|| self.take(1)[0].place.clone())
    }

    pub(super) fn expect(&mut self, word: &str) -> Checked<H, H::Place> {
        self.eat(word).map_or_else(|| self.refuse(&format!("expected `{word}`")), Ok)
    }

    /// Whether these signs come after `skipped` trees.
    pub(super) fn has_signs(&self, skipped: usize, signs: &str) -> bool {
        let mut trees = self.rest.iter().skip(skipped);
        signs.chars().all(|sign| trees.next().is_some_and(|tree| tree.is(sign)))
    }

    /// Reads these signs, if they are next.
    pub fn eat_signs(&mut self, signs: &str) -> Option<H::Place> {
        self.has_signs(0, signs).then(|| self.take(signs.chars().count())[0].place.clone())
    }

    /// Reads them, or says that they belong here.
    pub fn expect_signs(&mut self, signs: &str) -> Checked<H, H::Place> {
        self.eat_signs(signs).map_or_else(|| self.refuse(&format!("expected `{signs}`")), Ok)
    }

    /// Reads the `;` that must come unless nothing does.
    pub(crate) fn end_of_step(&mut self) -> Checked<H, ()> {
        if self.is_empty() { Ok(()) } else { self.expect_signs(";").map(drop) }
    }

    /// Reads a pair of brackets that opens with `open`, if one is next.
    pub(super) fn group(&mut self, open: char) -> Option<Self> {
        let inside = self.rest.first()?.inside(open)?;
        self.take(1);
        Some(inside)
    }

    pub(super) fn braces(&mut self) -> Checked<H, Self> {
        self.group('{').map_or_else(|| self.refuse("expected curly braces"), Ok)
    }

    /// Reads a name.
    pub(super) fn identifier(&mut self) -> Checked<H, H::Word> {
        let word = self.rest.first().and_then(Tree::identifier);
        let word = word.map_or_else(|| self.refuse("expected identifier"), Ok)?;
        self.take(1);
        Ok(word)
    }

    /// Reads names, with or without commas, up to anything else or one of these words.
    pub fn identifiers(&mut self, words: &[&str]) -> Vec<H::Word> {
        let mut names = Vec::new();
        while !self.is_next(words)
            && let Ok(name) = self.identifier()
        {
            names.push(name);
            self.eat_signs(",");
        }
        names
    }

    /// Reads `a::b::c`, or else one tree.
    pub(super) fn path(&mut self) -> &'t [Tree<H>] {
        let mut length = usize::from(!self.has_signs(0, "::"));
        while self.has_signs(length, "::") {
            length += 3;
        }
        self.take(length)
    }
}

fn is_among<H: Host>(tree: &Tree<H>, words: &[&str]) -> bool {
    tree.keyword().is_some_and(|word| words.contains(&word))
}

/// Splits at the commas that are not inside a pair `<a, b>`. A last comma is allowed.
pub(super) fn split_commas<H: Host>(trees: &[Tree<H>]) -> Vec<&[Tree<H>]> {
    let is_any = |n: Option<usize>, signs: &str| {
        n.and_then(|n| trees.get(n)).is_some_and(|tree| signs.chars().any(|sign| tree.is(sign)))
    };
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (n, tree) in trees.iter().enumerate() {
        if is_any(Some(n), "⟨〈⌈⌊⌜«") || (tree.is('<') && !is_any(Some(n + 1), "-=|")) {
            depth += 1;
        } else if is_any(Some(n), "⟩〉⌉⌋⌝»") || (tree.is('>') && !is_any(n.checked_sub(1), "-="))
        {
            depth = depth.saturating_sub(1);
        } else if tree.is(',') && depth == 0 {
            parts.push(&trees[start..n]);
            start = n + 1;
        }
    }
    parts.extend((start < trees.len()).then(|| &trees[start..]));
    parts
}
