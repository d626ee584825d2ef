//! The procedural macros behind `goedel`. Use them through that crate, which documents them.
//!
//! Each macro parses, validates and expands. None makes a theorem: the code they write only calls
//! the public interface of `hf-core`. The input of each begins with the path of the crate that
//! holds the run-time support and a `;`, which a `macro_rules!` wrapper supplies from `$crate`.

mod declare;
mod definition;
mod errors;
mod expression;
mod function;
mod identifier;
mod inductive;
mod listed;
mod modal;
mod notation;
mod outline;
mod place;
mod proof;
mod recursion;
mod runtime;
mod sequent;
mod shields;
mod source;
mod theorem;
mod tokens;
mod variables;

use hf_grammar::Sort;
use proc_macro::TokenStream;
use syn::parse::{ParseStream, Parser};

use expression::OnError;
use runtime::Runtime;

/// Implements `goedel::fm!`.
#[proc_macro]
pub fn fm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand(rt, input, Sort::Formula, OnError::Panic)))
}

/// Implements `goedel::tm!`.
#[proc_macro]
pub fn tm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand(rt, input, Sort::Term, OnError::Panic)))
}

/// Implements `goedel::try_fm!`.
#[proc_macro]
pub fn try_fm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand(rt, input, Sort::Formula, OnError::Return)))
}

/// Implements `goedel::try_tm!`.
#[proc_macro]
pub fn try_tm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand(rt, input, Sort::Term, OnError::Return)))
}

/// Implements `goedel::ptm!`.
#[proc_macro]
pub fn ptm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand_pseudo(rt, input, OnError::Panic)))
}

/// Implements `goedel::try_ptm!`.
#[proc_macro]
pub fn try_ptm(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(expression::expand_pseudo(rt, input, OnError::Return)))
}

/// Implements `goedel::modal!`.
#[proc_macro]
pub fn modal(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(errors::in_expression(modal::expand(rt, input), input)))
}

/// Implements `goedel::function!`.
#[proc_macro]
pub fn function(input: TokenStream) -> TokenStream {
    run(input, function::expand)
}

/// Implements `goedel::names!`.
#[proc_macro]
pub fn names(input: TokenStream) -> TokenStream {
    run(input, expression::names)
}

/// Implements `goedel::nominal_primrec!`.
#[proc_macro]
pub fn nominal_primrec(input: TokenStream) -> TokenStream {
    run(input, definition::expand)
}

/// Implements `goedel::inductive!`.
#[proc_macro]
pub fn inductive(input: TokenStream) -> TokenStream {
    run(input, inductive::expand)
}

/// Implements `goedel::theorem!`.
#[proc_macro]
pub fn theorem(input: TokenStream) -> TokenStream {
    run(input, theorem::expand)
}

/// Implements `goedel::proof!`.
#[proc_macro]
pub fn proof(input: TokenStream) -> TokenStream {
    run(input, |rt, input| Ok(errors::in_expression(theorem::expand_inline(rt, input), input)))
}

/// Serves the library's own functions, and is no part of the public interface.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn listed(owner: TokenStream, item: TokenStream) -> TokenStream {
    listed::expand(owner.into(), item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Likewise.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn shown(_: TokenStream, item: TokenStream) -> TokenStream {
    listed::expand_shown(item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

fn run(
    input: TokenStream,
    expand: fn(&Runtime, ParseStream<'_>) -> syn::Result<proc_macro2::TokenStream>,
) -> TokenStream {
    let parser = |input: ParseStream<'_>| expand(&input.parse()?, input);
    parser.parse(input).unwrap_or_else(syn::Error::into_compile_error).into()
}
