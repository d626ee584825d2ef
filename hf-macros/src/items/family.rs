//! An abbreviation with Rust parameters, which is a definition for each of their values.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Name;
use crate::identifier::raw;
use crate::runtime::Runtime;
use crate::scripts::table;
use crate::tokens::local;
use crate::variables::{allow_style, scope};

pub struct Family {
    /// Each with its type.
    pub parameters: Vec<(Ident, TokenStream)>,
    /// Those that are terms.
    pub variables: Vec<Ident>,
    /// The run-time `&Packed` of the body, and the statements that fill its table.
    pub body: Option<(TokenStream, TokenStream)>,
}

impl Family {
    pub fn types(&self) -> impl Iterator<Item = &TokenStream> + Clone {
        self.parameters.iter().map(|(_, ty)| ty)
    }

    /// The inherent method, and the fields of the declaration that say what it means.
    pub fn expand(&self, rt: &Runtime, symbol: &Name) -> (TokenStream, TokenStream) {
        let (name, vis, define) =
            (raw(&symbol.ident), &symbol.prefix.vis, self.define(rt, &symbol.spelling));
        let names = Vec::from_iter(self.parameters.iter().map(|(x, _)| raw(x)));
        let (types, count, values) = (Vec::from_iter(self.types()), names.len(), local("__values"));
        let methods = quote! {
            fn __meaning(#(#names: #types),*) -> #rt::Result<&'static #rt::Meaning> {
                static __FAMILY: #rt::Family<(#(#types,)*)> = #rt::Family::new(::core::module_path!());
                __FAMILY.get((#(::core::clone::Clone::clone(&#names),)*), || #define)
            }

            impl #name {
                /// The definition, if this is a predicate.
                #vis fn definition(self, #(#names: #types),*) -> #rt::Result<#rt::Definition> {
                    __meaning(#(#names),*)?.predicate()
                }
            }
        };
        let places = 0..count;
        let making = quote! {
            #rt::Making::Family(#count, |#values| __meaning(#(#values[#places].parameter()?),*))
        };
        (methods, making)
    }

    /// The `Result` of one member, with the Rust parameters in scope.
    fn define(&self, rt: &Runtime, spelling: &str) -> TokenStream {
        let Some((tree, filling)) = &self.body else { return quote!(#rt::uncompiled()) };
        let (table, names, allow) = (table(), local("__names"), allow_style(&self.variables));
        let variables = self.variables.iter().map(raw);
        let body = quote! {
            #allow
            let [#(#variables),*] = #names;
            let #table = &#rt::Table::new();
            #filling
            #table.expression(#tree.get())
        };
        let body = scope(rt, &self.variables, &body);
        let (parameters, spellings) = (
            self.parameters.iter().map(|(x, _)| raw(x)),
            self.variables.iter().map(Ident::to_string),
        );
        quote!(#rt::member(&#rt::label(#spelling, &[#(&#parameters),*]), [#(#spellings),*], |#names| #body))
    }
}
