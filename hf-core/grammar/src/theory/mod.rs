//! The parser of declarations and proofs, with the checks that need no logic.
//!
//! It reads [`Tree`]s of tokens, which a [`Host`] makes from Rust's tokens or from the text of a
//! theory file, and gives [scripts](crate::script). An item with a fault has no script, but still
//! has its names, so it causes no faults in others.

mod cursor;
mod definition;
mod function;
mod inductive;
mod item;
mod link;
mod needs;
mod notation;
mod proof;
mod sequent;
mod shape;
mod theorem;

use std::fmt::Display;

pub use cursor::{Cursor, Kind, Reservation, Tree};
pub use definition::{Abbreviation, Freshness};
pub use item::{Aspect, Declared, Item};
pub use link::{Context, Linker};
pub use needs::{Block, Linked, Local, Meaning, Mention, Needs, Part, Purpose, Script};
use notation::sort_of;
pub use notation::{Barrier, Binder, Notation, Role, Syntax, Use};
pub use proof::{Setting, Unread};
pub use sequent::{Labelled, Sequent};
pub use shape::Shape;

use crate::script::Source;
use crate::{Sort, SyntaxError, Token, Vocabulary};

/// What declarations are written in.
pub trait Host: Vocabulary<<Self as Host>::Place, <Self as Host>::Rust> + Sized {
    /// Where a token is.
    type Place: Clone;
    /// What braces in a formula hold, where they make no set.
    type Rust: Clone;
    /// The host's own form of a [`Tree`].
    type Token: Clone;
    /// An identifier, with its place.
    type Word: Clone + PartialEq + Display;
    /// The host's own form of a [`Code`].
    type Code: Clone;
    /// What comes before the name of an item, such as its doc comment.
    type Prefix: Clone;

    /// Whether it is Rust.
    const IS_RUST: bool;
    /// How deep a term or formula may be.
    const MAX_DEPTH: usize;

    /// The identifier with this spelling.
    fn word(spelling: &str, place: &Self::Place) -> Self::Word;

    /// Where it is.
    fn place(word: &Self::Word) -> Self::Place;

    /// What tells apart identifiers that are spelt alike.
    fn hygiene(place: &Self::Place) -> String;

    /// Whether this word of a formula is a value of the host's, as `true` is, and so no name.
    fn is_constant(word: &str, place: &Self::Place) -> bool;

    /// What `word` names, if it has arguments or if it has none.
    fn shape(&self, word: &str, is_applied: bool) -> Shape;

    /// Whether there may be an item with this name, which is spelt as a variable is.
    fn may_be_item(&self, word: &str, place: &Self::Place) -> bool;

    /// The file and line of a place.
    fn source(&self, place: &Self::Place) -> Source;

    /// The text of the path that `rust` is, if it is one.
    fn path(rust: &Self::Rust) -> Option<String>;

    /// The tokens of a term or formula, and the place after them, which is `end` if there are none.
    fn lex(&self, trees: &[Tree<Self>], end: &Self::Place, sort: Sort) -> Lexed<Self>;

    /// Reads what comes before a name. That of a rule or an equation is inside an `outer` one.
    fn prefix(
        &self,
        input: &mut Cursor<'_, Self>,
        outer: Option<&Self::Prefix>,
    ) -> Checked<Self, Self::Prefix>;

    /// Where `prefix` has a condition of compilation that the `outer` one does not.
    fn own_condition(_prefix: &Self::Prefix, _outer: &Self::Prefix) -> Option<Self::Place> {
        None
    }

    /// Reads something that only the host can give a meaning.
    fn code(
        &self,
        form: Form,
        trees: &[Tree<Self>],
        end: &Self::Place,
    ) -> Checked<Self, Self::Code>;

    /// The text of some trees.
    fn spell(&self, trees: &[Tree<Self>], layout: Layout) -> String;
}

/// A value, or the faults of what it was to be read from.
pub type Checked<H, T> = Result<T, Faults<<H as Host>::Place>>;

/// Tokens of the notation, and the place after them.
pub type Lexed<H> =
    Checked<H, (Vec<(Token<<H as Host>::Rust>, <H as Host>::Place)>, <H as Host>::Place)>;

/// What some [`Code`] must be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// The path of an item.
    Path,
    /// Something to cite. Without Rust, that is a path.
    Citation,
    /// A Rust expression.
    Expression,
    /// The inside of a Rust block.
    Block,
    /// A Rust `let`, without its `;`.
    Statement,
    /// A Rust type.
    Type,
}

/// How to write out some trees.
#[derive(Clone, Copy)]
pub enum Layout {
    /// On one line, for documentation.
    Plain,
    /// On one line, so that it can be pasted back.
    Quoted,
    /// With the lines and comments of the source.
    Source,
}

/// A path, or a piece of Rust.
pub struct Code<H: Host> {
    /// As it was written.
    pub text: String,
    /// That of its first token.
    pub place: H::Place,
    /// The identifier, if it is just one.
    pub word: Option<H::Word>,
    /// Whether it is just a path.
    pub is_path: bool,
    /// What the host made of it.
    pub code: H::Code,
}

impl<H: Host> Code<H> {
    fn read(host: &H, form: Form, trees: &[Tree<H>], end: &H::Place) -> Checked<H, Self> {
        let is_of_path = |tree: &Tree<H>| matches!(tree.kind, Kind::Word(..)) || tree.is(':');
        let word = if let [only] = trees { only.identifier() } else { None };
        let start = trees.first().map_or(end, |first| &first.place);
        Ok(Self {
            is_path: word.is_some() || trees.iter().all(is_of_path),
            code: host.code(form, trees, end)?,
            text: host.spell(trees, Layout::Quoted),
            place: word.as_ref().map_or_else(|| start.clone(), H::place),
            word,
        })
    }
}

/// The start of an item, a rule or an equation.
pub struct Header<H: Host> {
    /// What comes before the name.
    pub prefix: H::Prefix,
    /// The name.
    pub name: H::Word,
    /// The item as it is written, from its name on, if it may have a proof.
    pub source: String,
}

impl<H: Host> Header<H> {
    fn read(prefix: H::Prefix, input: &mut Cursor<'_, H>) -> Checked<H, Self> {
        Ok(Self { prefix, name: input.identifier()?, source: String::new() })
    }
}

/// The faults found so far, in order.
#[derive(Clone, Debug)]
pub struct Faults<S>(pub Vec<SyntaxError<S>>);

impl<S> Default for Faults<S> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<S> From<SyntaxError<S>> for Faults<S> {
    fn from(error: SyntaxError<S>) -> Self {
        Self(vec![error])
    }
}

impl<S: Clone> Faults<S> {
    /// Just this one.
    pub fn at(place: &S, message: impl Into<String>) -> Self {
        SyntaxError::new(place, message).into()
    }

    /// Adds one.
    pub fn push(&mut self, place: &S, message: impl Into<String>) {
        self.0.push(SyntaxError::new(place, message));
    }

    /// The value, after adding its faults if it has any.
    pub fn keep<T>(&mut self, result: Result<T, Self>) -> Option<T> {
        result.map_err(|faults| self.0.extend(faults.0)).ok()
    }

    /// An error, unless there are none.
    pub fn finish(self) -> Result<(), Self> {
        if self.0.is_empty() { Ok(()) } else { Err(self) }
    }
}

/// A fault at `word`.
fn refuse<H: Host, T>(word: &H::Word, message: impl Into<String>) -> Checked<H, T> {
    Err(Faults::at(&H::place(word), message))
}

/// The spelling of the name that `word` declares.
pub fn spelling<H: Host>(word: &H::Word) -> Checked<H, String> {
    match word.to_string() {
        text if crate::is_reserved(&text) => {
            refuse::<H, _>(word, format!("the notation reserves `{text}`: choose another name"))
        }
        text if !crate::is_name(&text) => refuse::<H, _>(word, crate::not_a_name(&text)),
        text => Ok(text),
    }
}

/// Refuses a parameter that is repeated, or that no name can be spelt like.
pub fn check_parameters<'a, H: Host<Word: 'a>>(
    params: impl IntoIterator<Item = &'a H::Word>,
    faults: &mut Faults<H::Place>,
) {
    let mut seen = std::collections::HashSet::new();
    for x in params {
        faults.keep(spelling::<H>(x));
        if !seen.insert(x.to_string()) {
            faults.push(
                &H::place(x),
                format!("the parameter `{x}` is repeated: rename one, and relate them with `EQ`"),
            );
        }
    }
}

/// Whether `word` is spelt so.
fn is(word: &impl Display, spelling: &str) -> bool {
    word.to_string() == spelling
}

/// The name of what is declared along with `name`, as `P_cases` is with `P`.
fn derived<H: Host>(before: &str, name: &H::Word, after: &str) -> H::Word {
    H::word(&format!("{before}{name}{after}"), &H::place(name))
}
