//! The proof language. Facts and variables become Rust variables, so the compiler checks their
//! scope.

mod expand;
mod parse;
mod validate;

use proc_macro2::{Ident, Span, TokenStream};

pub use expand::{LATER_METHODS, spelt, state};

use crate::notation::Notation;
use crate::sequent::Labelled;

/// What proves a claim.
pub enum Justification {
    /// `by method(citations);`
    Method(Span, syn::Path, Vec<Citation>, Within),
    /// `by todo!("note");`
    Hole(Span, String),
    /// `by { rust }`
    Rust(Span, TokenStream, Within),
    /// `proof { steps }`
    Block(Vec<(Span, Step)>, Box<Ending>),
}

/// The budget of a step that ends with `within steps`.
pub type Within = Option<u64>;

pub struct Citation {
    /// As it was written, for a line that a report suggests.
    pub text: String,
    pub cited: Cited,
}

pub enum Cited {
    Value(syn::Expr),
    /// `Lemma(x ::= t, …)`
    Instance(TokenStream, Vec<(Ident, Notation)>),
}

pub enum Step {
    Fix(Vec<Ident>),
    /// `None` is `_`, for whatever the goal offers.
    Assume(Vec<(Option<Ident>, Option<Notation>)>),
    Have(Labelled, Justification),
    /// `have label = rust;`
    HaveRust(Ident, syn::Expr),
    Obtain(Vec<Ident>, Labelled, Justification),
    Suffices(Notation, Justification),
    Witness(Vec<Notation>),
    /// `unfold`, `simplify` or `using`: the method of that name, on these citations.
    Cite(Ident, Vec<Citation>, Within),
    Let(syn::Stmt),
}

/// How a block finishes its goal.
pub enum Ending {
    /// A justification, after `show A` if the goal is restated.
    Show(Option<Notation>, Justification),
    /// `cases`, what shows them exhaustive, and each with the variables it obtains.
    Cases(Span, Justification, Vec<(Vec<Ident>, Labelled, Justification)>),
    /// Cases that a principle provides: those written out, then a method for the rest.
    Split(Span, Principle, Vec<NamedCase>, Option<Justification>),
}

pub enum Principle {
    /// `induct x on sets generalizing y…`
    Induction { subject: Ident, on: Ident, generalised: Vec<Ident> },
    /// `induct on P generalizing y…`
    Rules(syn::Expr, Vec<Ident>),
    /// `cases on P`
    Inversion(syn::Expr),
}

/// `case Eats(x, y) …`
pub struct NamedCase {
    pub name: Ident,
    pub variables: Vec<Ident>,
    pub justification: Justification,
}
