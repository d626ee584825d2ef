//! `nominal_primrec!`: abbreviations here, and structural recursion in [`crate::recursion`].

mod parse;
mod validate;

use hf_grammar::{Id, Node, Sort};
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Token};

pub use parse::Freshness;
pub use validate::check_parameters;

use crate::declare::Symbol;
use crate::errors::Errors;
use crate::identifier::raw;
use crate::notation::{Notation, Rust, builder};
use crate::recursion::Function;
use crate::runtime::Runtime;
use crate::tokens::local;
use crate::variables::{allow_style, scope};
use parse::Abbreviation;

pub fn expand(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut abbreviations, mut functions) = (Vec::new(), Vec::new());
    let mut errors = Errors::default();
    while !input.is_empty() {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse()?);
        if input.peek(Token![fn]) {
            functions.push(Function::parse(attrs, vis, input)?);
        } else {
            abbreviations.push(Abbreviation::parse(attrs, vis, input, &mut errors)?);
        }
    }
    let verdicts: Vec<_> =
        abbreviations.iter().map(|a| validate::validate(a, &abbreviations)).collect();
    let mut items = TokenStream::new();
    for (abbreviation, verdict) in abbreviations.iter().zip(verdicts) {
        let body = errors.keep(verdict).and(abbreviation.body.as_ref());
        items.extend(abbreviation.symbol(rt, body).expand(rt));
    }
    for function in &functions {
        items.extend(function.expand(rt, &functions, &mut errors));
    }
    items.extend(errors.into_tokens());
    Ok(items)
}

impl Abbreviation {
    /// With no `body`, a stub that keeps the symbol's uses from failing too.
    fn symbol(&self, rt: &Runtime, body: Option<&Notation>) -> Symbol<'_> {
        let define = body.map_or(quote!(#rt::uncompiled()), |body| self.define(rt, body));
        let sort = match (&self.sort, body.or(self.body.as_ref())) {
            (Some(sort), _) => quote!(#sort),
            (_, Some(written)) => self.sort_of(rt, written, written.ast.root(), body.is_some()),
            _ => quote!(#rt::Fm),
        };
        Symbol {
            header: &self.header,
            text: self.text.clone(),
            binders: body.map(|body| body.binders.clone()).unwrap_or_default(),
            parameters: &self.rust_params,
            arity: self.params.len(),
            sort,
            is_graph: false,
            uses: body
                .into_iter()
                .flat_map(|body| self.symbols_used(body))
                .map(|u| u.path.clone())
                .collect(),
            define,
        }
    }

    fn define(&self, rt: &Runtime, body: &Notation) -> TokenStream {
        let Self { header, params, rust_params, .. } = self;
        let (builder, value, names, label) =
            (builder(), local("__value"), local("__names"), local("__label"));
        let (spelling, rust) = (header.name.to_string(), rust_params.iter().map(|(x, _)| raw(x)));
        let spellings = params.iter().map(ToString::to_string);
        let (count, body) = (params.len(), body.expand(rt, Sort::Either));
        let (allow, variables) = (allow_style(params), params.iter().map(raw));
        let build = quote! {
            #allow
            let [#(#variables),*] = #names;
            let #builder = #rt::Builder::new();
            let #value: __Sort = #body;
            #builder.finish(#value)
        };
        let build = scope(rt, params, &build);
        // A Rust parameter can hold names, which the term parameters must not capture.
        let build = match rust_params[..] {
            [] => build,
            _ => quote!(#rt::uncaptured(&#label, #names, |#names| #build)),
        };
        quote! {
            let #label = #rt::label(#spelling, &[#(&#rust),*]);
            let #names: [#rt::Name; #count] = [#(#rt::name(#spellings)),*];
            #rt::Sort::define(&#label, &#names, #build?)
        }
    }

    /// The type of the body. Where the notation does not show it, the compiler looks it up.
    fn sort_of(&self, rt: &Runtime, body: &Notation, id: Id, is_valid: bool) -> TokenStream {
        let (head, count) = match &body.ast[id] {
            _ if body.ast.sort(id) == Sort::Term => return quote!(#rt::Tm),
            Node::Subst(inner, _) => return self.sort_of(rt, body, *inner, is_valid),
            Node::Apply(head, args) => (*head, args.len()),
            _ => (id, 0),
        };
        let word = body.ident(head);
        let parameter = self.rust_params.iter().find(|(x, _)| Some(x) == word.as_ref());
        match (&body.ast[head], word, parameter) {
            _ if !is_valid => quote!(#rt::Fm),
            (.., Some((_, ty))) if count == 0 => quote!(<#ty as #rt::Syntax>::Sort),
            (.., Some((_, ty))) => quote!(<#ty as #rt::Takes<#count>>::Output),
            (_, Some(word), _) if self.params.contains(&word) => quote!(#rt::Tm),
            (_, Some(word), _) => {
                let word = raw(&word);
                quote!(<#word as #rt::Symbol>::Sort)
            }
            (Node::Rust(Rust { tokens, is_path: true }), ..) => {
                quote!(<#tokens as #rt::Symbol>::Sort)
            }
            _ => quote!(#rt::Fm),
        }
    }
}
