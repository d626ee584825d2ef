//! The Rust items that stand for a definition or a theorem, whether a macro or a file declares it.

mod family;
mod symbol;
mod written;

use hf_grammar::theory::{Aspect, Shape};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Visibility;

pub use written::{abbreviations, others};

use crate::host::Prefix;
use crate::identifier::raw;
use crate::place::visibility;
use crate::runtime::Runtime;
use crate::scripts::{run, table};
use crate::tokens::statement_doc;
use crate::variables::item;
use family::Family;

/// A definition or a theorem, with all that it declares. One with a fault is written as a stub,
/// which keeps its uses from failing too.
pub struct Item {
    /// The item itself comes first.
    pub names: Vec<Name>,
    /// The packed definition, and the statements that fill its table.
    pub definition: Option<(Literal, TokenStream)>,
    /// `Tm` or `Fm`, for a symbol.
    pub sort: TokenStream,
    /// How many terms an abbreviation takes.
    pub arity: usize,
    /// The other symbols that it is defined from.
    pub uses: Vec<TokenStream>,
    pub family: Option<Family>,
}

/// A name that an item declares. The other fields are those of a `Declared`.
pub struct Name {
    pub ident: Ident,
    pub spelling: String,
    pub prefix: Prefix,
    pub aspect: Aspect,
    pub shape: Shape,
    pub text: String,
    pub source: String,
    pub binders: Vec<String>,
    pub proof: Option<Proof>,
    pub origin: Origin,
}

/// A proof that is written.
pub struct Proof {
    pub script: Literal,
    /// The run-time `Option<&Setting>`.
    pub setting: TokenStream,
    /// A block that runs it.
    pub steps: TokenStream,
}

/// Where a name is declared.
pub struct Origin {
    pub file: String,
    pub line: u32,
    pub is_in_theory_file: bool,
    /// The first paragraph of the file's `//!` comment.
    pub preface: String,
    /// The run-time `Option<&Address>`.
    pub address: TokenStream,
}

/// The items, and their entries in the registry.
pub fn expand(rt: &Runtime, items: &[Item]) -> TokenStream {
    let declarations = items.iter().map(|item| item.expand(rt));
    let entries = items.iter().flat_map(|item| &item.names).map(|name| name.entry(rt));
    let registered = (!items.is_empty()).then(|| quote!(#rt::register! { #(#entries),* }));
    quote!(#(#declarations)* #registered)
}

impl Item {
    fn itself(&self) -> &Name {
        &self.names[0]
    }

    fn expand(&self, rt: &Runtime) -> TokenStream {
        let declare = |name: &Name| match (name.shape, self.itself().shape) {
            (Shape::Theorem, Shape::Theorem) => {
                let item = self.origin(rt);
                name.theorem(rt, &quote!({ #item &__ITEM }))
            }
            (Shape::Theorem, _) => {
                let owner = raw(&self.itself().ident);
                name.theorem(rt, &quote!(#owner::__ITEM))
            }
            _ => self.symbol(rt, name),
        };
        self.names.iter().map(declare).collect()
    }

    /// The `static __ITEM`, which has the scripts.
    fn origin(&self, rt: &Runtime) -> TokenStream {
        let (table, run, spelling) = (table(), run(), &self.itself().spelling);
        let (definition, filling) =
            self.definition.clone().unwrap_or_else(|| (Literal::byte_string(&[]), quote!()));
        let fill = match filling.is_empty() {
            true => quote!(#rt::fill_nothing),
            false => quote!(|#table| { #filling ::core::result::Result::Ok(()) }),
        };
        let proofs = self.names.iter().flat_map(|name| &name.proof).map(|Proof { script, setting, steps }| {
            quote!(#rt::Written { script: #script, setting: #setting, steps: |#run| #steps })
        });
        let is_obligation =
            |name: &&Name| matches!(name.aspect, Aspect::Exists | Aspect::Determined);
        let obligations = self.names.iter().filter(is_obligation).map(|name| raw(&name.ident));
        quote! {
            static __ITEM: #rt::Item = #rt::Item::new(#spelling, ::core::module_path!(), &#rt::Compiled {
                definition: #definition,
                fill: #fill,
                proofs: &[#(#proofs),*],
                obligations: &[#(&#obligations),*],
            });
        }
    }
}

impl Name {
    /// The run-time `Aspect`.
    fn aspect(&self, rt: &Runtime) -> TokenStream {
        match self.aspect {
            Aspect::Rule(n) => quote!(#rt::Aspect::Rule(#n)),
            Aspect::Equation(n) => quote!(#rt::Aspect::Equation(#n)),
            other => {
                let variant = format_ident!("{}", format!("{other:?}"));
                quote!(#rt::Aspect::#variant)
            }
        }
    }

    /// The `static` theorem, which `origin` states and proves.
    fn theorem(&self, rt: &Runtime, origin: &TokenStream) -> TokenStream {
        let Self {
            prefix: Prefix { attrs, vis },
            spelling,
            binders,
            origin: Origin { file, line, .. },
            ..
        } = self;
        let (name, doc, aspect) = (item(&self.ident), statement_doc(&self.text), self.aspect(rt));
        quote_spanned! {name.span()=>
            #(#attrs)*
            #doc
            #vis static #name: #rt::Theorem = #rt::Theorem::new(
                #spelling,
                ::core::module_path!(),
                #rt::Site { file: #file, line: #line },
                &[#(#binders),*],
                #origin,
                #aspect,
            );
        }
    }

    /// The run-time `Entry`.
    fn entry(&self, rt: &Runtime) -> TokenStream {
        let Self { prefix, source, origin: Origin { preface, address, .. }, .. } = self;
        let scope = match &prefix.vis {
            Visibility::Public(_) => None,
            Visibility::Restricted(scope) => Some(scope.path.to_token_stream().to_string()),
            _ => Some("self".to_owned()),
        };
        let scope = scope.map(|path| path.replace(' ', "").replace("r#", ""));
        let (visibility, doc) = (visibility(rt, scope.as_deref()), prefix.doc());
        let file = if self.origin.is_in_theory_file { self.origin.file.as_str() } else { "" };
        let about = quote!(#rt::About {
            visibility: #visibility,
            address: #address,
            doc: #doc,
            source: #source,
            preface: #preface,
            file: #file,
        });
        let (conditions, name) = (prefix.conditions(), raw(&self.ident));
        match self.shape {
            Shape::Theorem => {
                quote!(#(#conditions)* #rt::Entry::Theorem { theorem: &#name, about: #about })
            }
            _ => quote! {
                #(#conditions)*
                #rt::Entry::Symbol { symbol: <#name as #rt::Symbol>::DECLARED, about: #about }
            },
        }
    }
}
