//! Functions defined by structural recursion over `Tm` or `Fm`.

mod parse;
mod validate;

use hf_grammar::theory::Faults;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Type;

pub use parse::Function;

use crate::host::{Place, Prefix};
use crate::identifier::raw;
use crate::runtime::Runtime;
use crate::tokens::{local, statement_doc};
use crate::variables::{allow_style, declare, declare_idle, scope};
use parse::{Arm, Constructor};

impl Function {
    pub fn expand(
        &self,
        rt: &Runtime,
        block: &[Function],
        faults: &mut Faults<Place>,
    ) -> TokenStream {
        let Self { prefix: Prefix { attrs, vis }, name, output, .. } = self;
        let (names, types) = split_parameters(&self.params);
        let body = match faults.keep(validate::validate(self, block)) {
            Some(()) => self.body(rt),
            None => quote!(let _ = (#(#names,)*); #rt::uncompiled()),
        };
        let locals: Vec<_> = self.arms.iter().flat_map(Arm::locals).collect();
        let declared = self.params.iter().map(|(x, _)| x).chain(&locals).chain([name]);
        let (doc, allow, name) = (statement_doc(&self.text), allow_style(declared), raw(name));
        quote! {
            #(#attrs)*
            #doc
            #allow
            #vis fn #name(#(#names: #types),*) -> #rt::Result<#output> { #body }
        }
    }

    /// Within the arms, the function's name is a closure that shares the outermost call's table.
    fn body(&self, rt: &Runtime) -> TokenStream {
        let Self { name, output, subject, .. } = self;
        let (names, types) = split_parameters(&self.params);
        let (key_types, keys): (Vec<_>, Vec<_>) = names
            .iter()
            .zip(&types)
            .map(|(x, ty)| match ty {
                Type::Reference(syn::TypeReference { elem, .. }) => (
                    quote!(<#elem as ::std::borrow::ToOwned>::Owned),
                    quote!(::std::borrow::ToOwned::to_owned(#x)),
                ),
                _ => (quote!(#ty), quote!(::core::clone::Clone::clone(&#x))),
            })
            .unzip();
        let (table, subject) = (local("__table"), raw(subject));
        let recur = declare_idle(name, &quote!(|#(#names: #types),*| __recur(#table, #(#names),*)));
        let view =
            if self.is_over_terms() { quote!(#rt::Tm::view) } else { quote!(#rt::FmCase::of) };
        let arms = self.arms.iter().map(|arm| self.arm(rt, arm));
        quote! {
            fn __recur(
                #table: &#rt::Memo<(#(#key_types,)*), #output>,
                #(#names: #types),*
            ) -> #rt::Result<#output> {
                #table.get((#(#keys,)*), || {
                    #recur
                    match #view(#subject) { #(#arms)* }
                })
            }
            __recur(&#rt::Memo::new(), #(#names),*)
        }
    }

    fn arm(&self, rt: &Runtime, Arm { constructor, parts, body, .. }: &Arm) -> TokenStream {
        let binder = local("__binder");
        let places: Vec<_> = (0..parts.len()).map(|n| local(&format!("__part{n}"))).collect();
        let declarations = parts.iter().zip(&places).map(|(x, place)| declare(x, &quote!(#place)));
        let result = scope(rt, parts, &quote!(#(#declarations)* ::core::result::Result::Ok(#body)));
        let pattern = match constructor {
            None => quote!(_),
            Some(Constructor::Zero) => quote!(#rt::TmView::Zero),
            Some(Constructor::Var) => quote!(#rt::TmView::Var(#(#places),*)),
            Some(Constructor::Eats) => quote!(#rt::TmView::Eats(#(#places),*)),
            Some(Constructor::Mem) => quote!(#rt::FmCase::Mem(#(#places),*)),
            Some(Constructor::Eq) => quote!(#rt::FmCase::Eq(#(#places),*)),
            Some(Constructor::Disj) => quote!(#rt::FmCase::Disj(#(#places),*)),
            Some(Constructor::Neg) => quote!(#rt::FmCase::Neg(#(#places),*)),
            Some(Constructor::Ex) => {
                let (spelling, output) = (self.name.to_string(), &self.output);
                let (bound, inner) = (&places[0], &places[1]);
                return quote!(#rt::FmCase::Ex(#binder, #inner) => {
                    let #bound = #binder.name();
                    #rt::unleaked::<#output>(#spelling, &#binder, #rt::attempt(|| #result)?)
                });
            }
        };
        quote!(#pattern => #result,)
    }
}

/// The names of Rust parameters, ready to be written, and their types.
fn split_parameters(parameters: &[(Ident, Type)]) -> (Vec<Ident>, Vec<&Type>) {
    parameters.iter().map(|(x, ty)| (raw(x), ty)).unzip()
}
