//! `fm!`, `tm!`, `ptm!` and `names!`.

use hf_grammar::Sort;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::ParseStream;

use crate::errors::{Errors, in_expression};
use crate::identifier::{identifiers, spelling};
use crate::notation::{Notation, builder};
use crate::runtime::Runtime;
use crate::tokens::local;
use crate::variables::{block_shield, declare};

/// What to do about a name that cannot be quoted, or a definition that is refused.
#[derive(Clone, Copy)]
pub enum OnError {
    Panic,
    Return,
}

pub fn expand(rt: &Runtime, input: ParseStream<'_>, sort: Sort, on_error: OnError) -> TokenStream {
    expand_with(rt, input, sort, on_error, |notation| {
        notation.check_real(sort).map(|()| notation.expand(rt, sort))
    })
}

pub fn expand_pseudo(rt: &Runtime, input: ParseStream<'_>, on_error: OnError) -> TokenStream {
    expand_with(rt, input, Sort::Term, on_error, |term| {
        Ok(term.expand_pseudo(rt, term.ast.root(), None))
    })
}

fn expand_with(
    rt: &Runtime,
    input: ParseStream<'_>,
    sort: Sort,
    on_error: OnError,
    build: impl FnOnce(&Notation) -> syn::Result<TokenStream>,
) -> TokenStream {
    let expansion = input.parse::<TokenStream>().and_then(|tokens| {
        let trees: Vec<_> = tokens.into_iter().collect();
        let built = build(&Notation::parse(&trees, Span::call_site(), sort)?)?;
        let (builder, value) = (builder(), local("__value"));
        let finish = match on_error {
            OnError::Panic => quote!(expect),
            OnError::Return => quote!(finish),
        };
        Ok(quote!({
            let #builder = #rt::Builder::new();
            let #value = #built;
            #builder.#finish(#value)
        }))
    });
    in_expression(expansion, input)
}

pub fn names(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut declarations, mut errors) = (TokenStream::new(), Errors::default());
    // The good names are declared beside any error, so that their uses do not fail too.
    for x in identifiers(input, &[])? {
        if let Some(spelling) = errors.keep(spelling(&x)) {
            declarations.extend([block_shield(rt, &x), declare(&x, &quote!(#rt::name(#spelling)))]);
        }
    }
    if !input.is_empty() {
        errors.push(input.error("expected an identifier, as in `names!(x, y)`"));
        input.parse::<TokenStream>()?;
    }
    let errors = errors.into_tokens();
    Ok(quote!(#errors #declarations))
}
