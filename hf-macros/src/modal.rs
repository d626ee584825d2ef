//! `modal!`.

use hf_grammar::modal::{self, Part};
use hf_grammar::theory::Checked;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use crate::host::{Macro, Place, Rust, lex, tokens};
use crate::runtime::Runtime;

/// The list of the formula's parts, which is put together as parsed text is.
pub fn expand(rt: &Runtime) -> Checked<Macro, TokenStream> {
    let (tokens, end) = lex(&tokens(rt.input().rest()), Span::call_site(), None)?;
    let parts = modal::parse(&tokens, end)?;
    let parts = parts.iter().map(|(part, place)| expand_part(rt, part, place));
    Ok(quote!(#rt::modal::assemble([#(#parts),*])))
}

fn expand_part(rt: &Runtime, part: &Part<Rust>, place: &Place) -> TokenStream {
    let variant = |connective: &dyn std::fmt::Debug| format_ident!("{}", format!("{connective:?}"));
    match part {
        Part::Atom(spelling) => quote!(#rt::modal::Part::Atom(#spelling.into())),
        Part::Constant(truth) => quote!(#rt::modal::Part::Constant(#truth)),
        Part::Rust(Rust { tokens, .. }) => {
            let value = quote_spanned!(place.span=> { #tokens });
            quote!(#rt::modal::Part::Rust(#[allow(unused_braces)] #value))
        }
        Part::Prefix(prefix) => {
            let prefix = variant(prefix);
            quote!(#rt::modal::Part::Prefix(#rt::modal::Prefix::#prefix))
        }
        Part::Infix(infix) => {
            let infix = variant(infix);
            quote!(#rt::modal::Part::Infix(#rt::modal::Infix::#infix))
        }
    }
}
