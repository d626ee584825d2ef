//! The Rust items that stand for predicates and theorems.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Type, Visibility};

use crate::identifier::raw;
use crate::notation::{Use, builder};
use crate::place::{address, is_in_library, visibility};
use crate::runtime::Runtime;
use crate::sequent::{Sequent, with_variables};
use crate::tokens::{local, located, site, statement_doc};
use crate::variables::item;

/// What comes before any item's own syntax.
pub struct Header {
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
    pub name: Ident,
    /// The item as it is written, if that has a proof.
    pub source: String,
}

impl Header {
    pub fn new(attrs: Vec<Attribute>, vis: Visibility, name: Ident) -> Self {
        Self { attrs, vis, name, source: String::new() }
    }

    /// The run-time `About`.
    fn about(&self, rt: &Runtime) -> TokenStream {
        let scope = match &self.vis {
            Visibility::Public(_) => None,
            Visibility::Restricted(scope) => Some(scope.path.to_token_stream().to_string()),
            _ => Some("self".to_owned()),
        };
        let scope = scope.map(|path| path.replace(' ', "").replace("r#", ""));
        let (visibility, address) = (visibility(rt, scope.as_deref()), address(rt, &self.name));
        let (doc, source) = (doc_comment(&self.attrs), &self.source);
        let preface = rt.files.preface(self.name.span().unwrap()).unwrap_or_default();
        quote!(#rt::About {
            visibility: #visibility,
            address: #address,
            doc: #doc,
            source: #source,
            preface: #preface,
        })
    }

    /// The `cfg` attributes, which every item made for this one needs too.
    pub fn conditions(&self) -> Vec<Attribute> {
        self.attrs.iter().filter(|attr| attr.path().is_ident("cfg")).cloned().collect()
    }
}

/// The text of the `///` lines among these attributes.
pub fn doc_comment(attrs: &[Attribute]) -> String {
    let line = |attr: &Attribute| {
        let doc = attr.meta.require_name_value().ok().filter(|doc| doc.path.is_ident("doc"))?;
        let text = syn::parse2::<syn::LitStr>(doc.value.to_token_stream()).ok()?.value();
        Some(text.strip_prefix(' ').unwrap_or(&text).to_owned())
    };
    attrs.iter().filter_map(line).collect::<Vec<_>>().join("\n")
}

/// A `static` theorem. `variables` are the statement's, and `proof` is a function body.
pub fn theorem_item(
    rt: &Runtime,
    header: &Header,
    text: &str,
    sequent: Option<&Sequent>,
    variables: &[&Use],
    proof: &TokenStream,
) -> TokenStream {
    let binders = sequent.into_iter().flat_map(Sequent::formulas).flat_map(|a| &a.binders);
    let builder = builder();
    let state = match sequent.map(|sequent| sequent.expand(rt)) {
        Some(built) => {
            let body = quote!(let #builder = #rt::Builder::new(); #builder.finish(#built));
            with_variables(rt, variables, &body)
        }
        None => quote!(#rt::uncompiled()),
    };
    theorem_static(rt, header, &statement_doc(text), &quote!(#(#binders),*), &state, proof)
}

pub fn theorem_static(
    rt: &Runtime,
    header @ Header { attrs, vis, name, .. }: &Header,
    doc: &TokenStream,
    binders: &TokenStream,
    state: &TokenStream,
    proof: &TokenStream,
) -> TokenStream {
    let (spelling, site, conditions) =
        (name.to_string(), site(rt, name.span()), header.conditions());
    let (statement, about) = (local("__statement"), header.about(rt));
    let name = item(name);
    quote_spanned! {name.span()=>
        #(#attrs)*
        #doc
        #vis static #name: #rt::Theorem = {
            fn __state() -> #rt::Result<#rt::Sequent> { #state }
            fn __prove(#statement: &#rt::Sequent) -> #rt::Result<#rt::Thm> { #proof }
            #rt::Theorem::new(#spelling, ::core::module_path!(), #site, &[#binders], __state, __prove)
        };

        #(#conditions)*
        #rt::register! { #rt::Entry::Theorem { theorem: &#name, about: #about } }
    }
}

/// A predicate or term abbreviation, which becomes a unit struct.
pub struct Symbol<'a> {
    pub header: &'a Header,
    /// The declaration, as written.
    pub text: String,
    pub binders: Vec<String>,
    /// The Rust parameters, which come before the terms.
    pub parameters: &'a [(Ident, Type)],
    pub arity: usize,
    /// `Tm` or `Fm`.
    pub sort: TokenStream,
    /// Whether it is the graph of a function, which takes one argument fewer.
    pub is_graph: bool,
    /// The other symbols that it is defined from.
    pub uses: Vec<TokenStream>,
    /// A function body that gives the `Meaning`, with the Rust parameters in scope.
    pub define: TokenStream,
}

impl Symbol<'_> {
    pub fn expand(&self, rt: &Runtime) -> TokenStream {
        let Self { header: Header { attrs, vis, name, .. }, text, binders, sort, uses, .. } = self;
        let (doc, conditions) = (statement_doc(text), self.header.conditions());
        let (spelling, line) = (name.to_string(), name.span().unwrap().line() as u32);
        let (meaning, applications) = (self.meaning(rt), self.applications(rt));
        let about = self.header.about(rt);
        let registered = match self.parameters {
            [] => quote!(Some(|| #rt::owned(__meaning()))),
            _ => quote!(None),
        };
        let (name, unlisted) = (item(name), unlisted());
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
                #meaning
                #applications

                #unlisted
                impl #rt::Symbol for #name {
                    type Sort = __Sort;
                    const IS_NOT_RECURSIVE: () = { #(#rt::acyclic(&#uses);)* };
                }
                #rt::acyclic(&#name);

                static __DECLARATION: #rt::Declaration = #rt::Declaration {
                    spelling: #spelling,
                    module: ::core::module_path!(),
                    line: #line,
                    source: #text,
                    binders: &[#(#binders),*],
                    meaning: ::core::option::Option::#registered,
                };
                #rt::register! {
                    #rt::Entry::Symbol { declaration: &__DECLARATION, about: #about }
                }
            };
        }
    }

    /// The function `__meaning`, and the method `definition`.
    fn meaning(&self, rt: &Runtime) -> TokenStream {
        let Self { header: Header { name, vis, .. }, define, .. } = self;
        let (spelling, name) = (name.to_string(), raw(name));
        let (names, types) = split_parameters(self.parameters);
        let function = match self.parameters {
            [] => quote! {
                fn __meaning() -> #rt::Result<&'static #rt::Meaning> {
                    static __CELL: #rt::Once<#rt::Meaning> = #rt::Once::new();
                    fn __define() -> #rt::Result<#rt::Meaning> { #define }
                    #rt::meaning(&__CELL, #spelling, __define)
                }
            },
            _ => quote! {
                fn __meaning(#(#names: #types),*) -> #rt::Result<&'static #rt::Meaning> {
                    static __FAMILY: #rt::Family<(#(#types,)*)> =
                        #rt::Family::new(::core::module_path!());
                    __FAMILY.get((#(::core::clone::Clone::clone(&#names),)*), || { #define })
                }
            },
        };
        quote! {
            #function

            impl #name {
                /// The definition, if this is a predicate.
                #vis fn definition(self, #(#names: #types),*) -> #rt::Result<#rt::Definition> {
                    #rt::definition(__meaning(#(#names),*))
                }
            }
        }
    }

    /// What lets it be applied in the notation, and cited in a proof.
    fn applications(&self, rt: &Runtime) -> TokenStream {
        let (name, builder, unlisted) = (raw(&self.header.name), builder(), unlisted());
        let (names, types) = split_parameters(self.parameters);
        let args: Vec<_> = (0..self.arity).map(|n| local(&format!("__argument{n}"))).collect();
        let terms = args.iter().map(|_| quote!(#rt::Tm));
        let count = self.parameters.len() + self.arity;
        let mut impls = quote_spanned! {located(name.span())=>
            impl #rt::Takes<#count> for #name {
                type Args = (#(#types,)* #(#terms,)*);
                type Output = __Sort;

                fn apply(&self, (#(#names,)* #(#args,)*): Self::Args) -> #rt::Result<__Sort> {
                    #rt::instance(__meaning(#(#names),*), &[#(#args),*])
                }
            }
        };
        if self.parameters.is_empty() {
            let citations = local("__citations");
            impls.extend(quote! {
                #unlisted
                impl #rt::Cite for #name {
                    fn cite(
                        &self,
                        #citations: &mut ::std::vec::Vec<#rt::Citation>,
                    ) -> #rt::Result<()> {
                        #rt::cite_predicate(__meaning(), #citations)
                    }
                }
            });
        }
        if let Some((_, args)) = args.split_last().filter(|_| self.is_graph) {
            let (count, terms) = (args.len(), args.iter().map(|_| quote!(#rt::Tm)));
            impls.extend(quote_spanned! {located(name.span())=>
                impl #rt::Takes<#count> for #name {
                    type Args = (#(#terms,)*);
                    type Output = #rt::PseudoTm;

                    fn apply(&self, (#(#args,)*): Self::Args) -> #rt::Result<#rt::PseudoTm> {
                        #rt::call(self.function()?, &[#(#args),*])
                    }
                }
            });
        }
        if count == usize::from(self.is_graph) {
            let (sort, kind) = match self.is_graph {
                true => (quote!(#rt::Tm), quote!(#rt::PseudoTm)),
                false => (quote!(__Sort), quote!(())),
            };
            impls.extend(quote! {
                #unlisted
                impl #rt::Operand<#sort> for #name {
                    type Kind = #kind;

                    fn operand(&self, #builder: &#rt::Builder) -> #sort {
                        #builder.syntax(self)
                    }
                }

                #unlisted
                impl #rt::Syntax for #name {
                    type Sort = #sort;
                    type Kind = #kind;

                    fn syntax(&self, #builder: &#rt::Builder) -> #sort {
                        #builder.syntax(&#builder.apply::<0, _>(self, ()))
                    }
                }
            });
        }
        impls
    }
}

/// The names of Rust parameters, ready to be written, and their types.
pub fn split_parameters(parameters: &[(Ident, Type)]) -> (Vec<Ident>, Vec<&Type>) {
    parameters.iter().map(|(x, ty)| (raw(x), ty)).unzip()
}

/// Keeps the library's many predicates out of the compiler's lists of types that implement a trait.
/// Other crates do without, since `#![no_implicit_prelude]` takes the attribute away.
fn unlisted() -> Option<TokenStream> {
    is_in_library().then(|| quote!(#[diagnostic::do_not_recommend]))
}
