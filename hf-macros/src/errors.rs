//! From faults to compile errors.

use hf_grammar::theory::Faults;
use proc_macro2::TokenStream;
use quote::quote;

use crate::host::Place;

fn each(faults: Faults<Place>) -> impl Iterator<Item = TokenStream> {
    faults.0.into_iter().map(|fault| fault.place.error(fault.message).into_compile_error())
}

/// The errors, where items or statements belong.
pub fn among_items(faults: Faults<Place>) -> TokenStream {
    each(faults).collect()
}

/// The errors, as one expression that causes no others.
pub fn in_expression(faults: Faults<Place>) -> TokenStream {
    let errors = each(faults);
    quote!({ #(#errors);* })
}
