//! A script as Rust: its tree as bytes, and the code that fills its table.

mod filling;
mod notation;
mod steps;

use hf_grammar::script::{Packed, pack};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

pub use filling::Filling;
pub use steps::{proof, rust_words};

use crate::runtime::Runtime;
use crate::tokens::local;

/// The variable that holds the run-time `&Table`, which a [`Filling`] needs in scope.
pub fn table() -> Ident {
    local("__table")
}

/// The variable that holds the run-time `&mut Run`, which a [`proof`] needs in scope.
pub fn run() -> Ident {
    local("__run")
}

pub fn bytes(tree: &impl Packed) -> Literal {
    Literal::byte_string(&pack(tree))
}

/// A run-time `&Packed` of the tree, which is of this kind.
pub fn packed(rt: &Runtime, kind: &str, tree: &impl Packed) -> TokenStream {
    let (kind, bytes) = (format_ident!("{kind}Script"), bytes(tree));
    quote!(({
        static __SCRIPT: #rt::Packed<#rt::#kind> = #rt::Packed::new(#bytes);
        &__SCRIPT
    }))
}
