//! The procedural macros behind `goedel`. Use them through that crate, which documents them.
//!
//! `hf-grammar` parses and checks their input, as it does a theory file. A macro then writes the tree
//! as data, with the code that fills its table, and none makes a theorem. The input of each begins
//! with the path of the crate that holds the run-time support and a `;`, which a `macro_rules!`
//! wrapper supplies from `$crate`.

mod errors;
mod expression;
mod host;
mod identifier;
mod items;
mod listed;
mod modal;
mod outline;
mod place;
mod recursion;
mod runtime;
mod scripts;
mod shields;
mod source;
mod theory;
mod tokens;
mod variables;

use hf_grammar::Sort;
use hf_grammar::theory::{Checked, Item};
use proc_macro::TokenStream;

use host::Macro;
use runtime::Runtime;

/// Implements `goedel::fm!`.
#[proc_macro]
pub fn fm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "fm", Sort::Formula))
}

/// Implements `goedel::tm!`.
#[proc_macro]
pub fn tm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "tm", Sort::Term))
}

/// Implements `goedel::try_fm!`.
#[proc_macro]
pub fn try_fm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "try_fm", Sort::Formula))
}

/// Implements `goedel::try_tm!`.
#[proc_macro]
pub fn try_tm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "try_tm", Sort::Term))
}

/// Implements `goedel::ptm!`.
#[proc_macro]
pub fn ptm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "ptm", Sort::Term))
}

/// Implements `goedel::try_ptm!`.
#[proc_macro]
pub fn try_ptm(input: TokenStream) -> TokenStream {
    value(input, |rt| expression::expand(rt, "try_ptm", Sort::Term))
}

/// Implements `goedel::modal!`.
#[proc_macro]
pub fn modal(input: TokenStream) -> TokenStream {
    value(input, modal::expand)
}

/// Implements `goedel::proof!`.
#[proc_macro]
pub fn proof(input: TokenStream) -> TokenStream {
    value(input, expression::inline_proof)
}

/// Implements `goedel::names!`.
#[proc_macro]
pub fn names(input: TokenStream) -> TokenStream {
    items(input, |rt| Ok(expression::names(rt)))
}

/// Implements `goedel::nominal_primrec!`.
#[proc_macro]
pub fn nominal_primrec(input: TokenStream) -> TokenStream {
    items(input, items::abbreviations)
}

/// Implements `goedel::inductive!`.
#[proc_macro]
pub fn inductive(input: TokenStream) -> TokenStream {
    items(input, |rt| items::others(rt, Item::inductive))
}

/// Implements `goedel::function!`.
#[proc_macro]
pub fn function(input: TokenStream) -> TokenStream {
    items(input, |rt| items::others(rt, Item::function))
}

/// Implements `goedel::theorem!`.
#[proc_macro]
pub fn theorem(input: TokenStream) -> TokenStream {
    items(input, |rt| items::others(rt, Item::theorem))
}

/// Implements `goedel::theory!`.
#[proc_macro]
pub fn theory(input: TokenStream) -> TokenStream {
    items(input, theory::expand)
}

/// Serves the library's own functions, and is no part of the public interface.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn listed(owner: TokenStream, item: TokenStream) -> TokenStream {
    listed::expand(owner.into(), item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

type Expander = fn(&Runtime) -> Checked<Macro, proc_macro2::TokenStream>;

/// Runs a macro that stands for an expression.
fn value(input: TokenStream, expand: Expander) -> TokenStream {
    expand(&Runtime::new(input.into())).unwrap_or_else(errors::in_expression).into()
}

/// Runs one that stands for items or statements.
fn items(input: TokenStream, expand: Expander) -> TokenStream {
    expand(&Runtime::new(input.into())).unwrap_or_else(errors::among_items).into()
}
