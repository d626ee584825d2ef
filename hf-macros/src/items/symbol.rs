//! A predicate, function or abbreviation, which becomes a unit struct.

use hf_grammar::theory::{Aspect, Shape};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::{Item, Name};
use crate::host::Prefix;
use crate::identifier::raw;
use crate::place::is_in_library;
use crate::runtime::Runtime;
use crate::tokens::{local, located, statement_doc};
use crate::variables::item;

impl Item {
    pub(super) fn symbol(&self, rt: &Runtime, symbol: &Name) -> TokenStream {
        let Name { prefix: prefix @ Prefix { attrs, vis }, spelling, text, binders, .. } = symbol;
        let (name, doc, conditions) =
            (item(&symbol.ident), statement_doc(text), prefix.conditions());
        let (sort, line, unlisted) = (&self.sort, symbol.origin.line, unlisted());
        let (methods, making) = match &self.family {
            Some(family) => family.expand(rt, symbol),
            None => self.methods(rt, symbol),
        };
        let meaning = match self.family {
            Some(_) => quote!(::core::option::Option::None),
            None => quote!(::core::option::Option::Some(|| __DECLARED.meaning())),
        };
        let uses = if symbol.aspect == Aspect::Itself { &self.uses[..] } else { &[] };
        let (shape, applications) = (self.shape(rt, symbol), self.applications(rt, symbol));
        quote_spanned! {name.span()=>
            #(#attrs)*
            #doc
            #[::core::prelude::v1::derive(
                ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug
            )]
            #vis struct #name;

            #(#conditions)*
            const _: () = {
                type __Sort = #sort;
                #methods
                #applications

                #unlisted
                impl #rt::Symbol for #name {
                    type Sort = __Sort;
                    const DECLARED: &'static #rt::Declared = &__DECLARED;
                    const IS_NOT_RECURSIVE: () = { #(#rt::acyclic(&#uses);)* };
                }
                #rt::acyclic(&#name);

                static __DECLARED: #rt::Declared = #rt::Declared {
                    declaration: #rt::Declaration {
                        spelling: #spelling,
                        module: ::core::module_path!(),
                        line: #line,
                        source: #text,
                        binders: &[#(#binders),*],
                        meaning: #meaning,
                    },
                    shape: #shape,
                    making: #making,
                };
            };
        }
    }

    /// The inherent methods, and the run-time `Making`.
    fn methods(&self, rt: &Runtime, symbol: &Name) -> (TokenStream, TokenStream) {
        let (name, vis, owner) =
            (raw(&symbol.ident), &symbol.prefix.vis, raw(&self.itself().ident));
        let is_inductive = self.names.iter().any(|it| it.aspect == Aspect::Cases);
        let package = match symbol.shape {
            Shape::Function(_) => quote! {
                /// The function, and what is proved about it.
                #vis fn function(self) -> #rt::Result<#rt::Function> { __ITEM.function() }
            },
            _ if is_inductive => quote! {
                /// The rules, and what follows from them.
                #vis fn inductive(self) -> #rt::Result<&'static #rt::Inductive> { __ITEM.inductive() }
            },
            _ => quote!(),
        };
        let own = (symbol.aspect == Aspect::Itself).then(|| {
            let origin = self.origin(rt);
            quote!(#origin impl #name { const __ITEM: &'static #rt::Item = &__ITEM; #package })
        });
        let methods = quote! {
            #own
            impl #name {
                /// The definition, if this is a predicate.
                #vis fn definition(self) -> #rt::Result<#rt::Definition> { __DECLARED.predicate() }
            }
        };
        let aspect = symbol.aspect(rt);
        (methods, quote!(#rt::Making::Item(#owner::__ITEM, #aspect)))
    }

    /// The run-time `Shape`.
    fn shape(&self, rt: &Runtime, symbol: &Name) -> TokenStream {
        match (symbol.shape, self.arity_of(symbol)) {
            (Shape::Function(_), n) => quote!(#rt::Shape::Function(#n)),
            (Shape::Family(labels, _), n) => quote!(#rt::Shape::Family(#labels, #n)),
            (_, n) => quote!(#rt::shape::<__Sort>(#n)),
        }
    }

    fn arity_of(&self, symbol: &Name) -> usize {
        match symbol.shape {
            Shape::Predicate(n) | Shape::Term(n) | Shape::Function(n) | Shape::Family(_, n) => n,
            _ => self.arity,
        }
    }

    /// What lets it be applied in the notation, and cited in a proof.
    fn applications(&self, rt: &Runtime, symbol: &Name) -> TokenStream {
        let (name, unlisted, arity) = (raw(&symbol.ident), unlisted(), self.arity_of(symbol));
        let value = quote!(#rt::Value::Symbol(&__DECLARED));
        let parameters = self.family.iter().flat_map(|family| family.types());
        let takes = |terms: usize, output: TokenStream| {
            let args = Vec::from_iter(
                parameters.clone().cloned().chain((0..terms).map(|_| quote!(#rt::Tm))),
            );
            let count = args.len();
            quote_spanned! {located(name.span())=>
                impl #rt::Takes<#count> for #name {
                    type Args = (#(#rt::Is<#args>,)*);
                    type Output = #output;

                    fn head(&self) -> #rt::Value<'_> { #value }
                }
            }
        };
        let (mut impls, sort, kind) = match symbol.shape {
            Shape::Function(_) => {
                let (call, graph) =
                    (takes(arity, quote!(#rt::PseudoTm)), takes(arity + 1, quote!(__Sort)));
                (quote!(#call #graph), quote!(#rt::Tm), quote!(#rt::PseudoTm))
            }
            _ => (takes(arity, quote!(__Sort)), quote!(__Sort), quote!(())),
        };
        if self.family.is_some() {
            return impls;
        }
        let citations = local("__citations");
        impls.extend(quote! {
            #unlisted
            impl #rt::Cite for #name {
                fn cite(&self, #citations: &mut ::std::vec::Vec<#rt::Citation>) -> #rt::Result<()> {
                    #rt::cite(&__DECLARED, #citations)
                }
            }
        });
        if arity == 0 {
            impls.extend(quote! {
                #unlisted
                impl #rt::Operand<#sort> for #name {
                    type Kind = #kind;

                    fn value(&self) -> #rt::Value<'static> { #value }
                }

                #unlisted
                impl #rt::Syntax for #name {
                    type Sort = #sort;
                }
            });
        }
        impls
    }
}

/// Keeps the library's many predicates out of the compiler's lists of types that implement a trait.
/// Other crates do without, since `#![no_implicit_prelude]` takes the attribute away.
fn unlisted() -> Option<TokenStream> {
    is_in_library().then(|| quote!(#[diagnostic::do_not_recommend]))
}
