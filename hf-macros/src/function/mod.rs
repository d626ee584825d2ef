//! `function!`: a pseudo-function, and the theorems about it.

mod parse;
mod validate;

use hf_grammar::Sort;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::parse::ParseStream;

use crate::declare::{Header, Symbol, theorem_static};
use crate::errors::Errors;
use crate::identifier::raw;
use crate::notation::{Notation, Own, builder};
use crate::runtime::Runtime;
use crate::sequent::with_variables;
use crate::theorem::prove;
use crate::tokens::{local, statement_doc};
use crate::variables::{declare_idle, scope};
use parse::{Body, Description, Function};

pub fn expand(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut items, mut errors) = (TokenStream::new(), Errors::default());
    while !input.is_empty() {
        let mut function = Function::parse(input, &mut errors)?;
        // With no body it is a stub, which keeps its uses from failing too.
        let verdict = function.body.as_ref().map(|body| validate::validate(&function, body));
        if verdict.is_some_and(|verdict| errors.keep(verdict).is_none()) {
            function.body = None;
        }
        items.extend(function.expand(rt)?);
    }
    items.extend(errors.into_tokens());
    Ok(items)
}

impl Function {
    fn expand(&self, rt: &Runtime) -> syn::Result<TokenStream> {
        let Header { name, vis, .. } = &self.header;
        let (spelling, path, conditions) = (name.to_string(), raw(name), self.header.conditions());
        let specification = match &self.body {
            Some(body) => self.specification(rt, body)?,
            None => quote!(#rt::uncompiled()),
        };
        let mut items = quote! {
            #(#conditions)*
            impl #path {
                /// The function, and what is proved about it.
                #vis fn function(self) -> #rt::Result<#rt::Function> {
                    static __CELL: #rt::Once<#rt::Function> = #rt::Once::new();
                    fn __specify() -> #rt::Result<#rt::function::Specification> { #specification }
                    #rt::function::define(&__CELL, #spelling, ::core::module_path!(), __specify)
                }
            }
        };
        items.extend(self.symbol(rt).expand(rt));
        items.extend(self.theorems(rt));
        Ok(items)
    }

    fn notations(&self) -> Vec<&Notation> {
        match &self.body {
            Some(Body::Term(term)) => vec![term],
            Some(Body::Equations(all)) => all.iter().collect(),
            Some(Body::Formula(description)) => description.sequent.formulas().collect(),
            None => Vec::new(),
        }
    }

    fn symbol(&self, rt: &Runtime) -> Symbol<'_> {
        let (name, path) = (&self.header.name, raw(&self.header.name));
        let free = self.notations().into_iter().flat_map(|notation| &notation.free);
        Symbol {
            header: &self.header,
            text: self.text.clone(),
            binders: Vec::new(),
            parameters: &[],
            arity: self.params.len() + 1,
            sort: quote!(#rt::Fm),
            is_graph: true,
            uses: free
                .filter(|u| !u.is_variable() && *name != u.word)
                .map(|u| u.path.clone())
                .collect(),
            define: quote! {
                ::core::result::Result::Ok(#rt::Meaning::Predicate(#path.function()?.graph()))
            },
        }
    }

    /// The header of the theorem `F_suffix`.
    fn derived(&self, suffix: &str, doc: &str) -> Header {
        let Header { name, vis, .. } = &self.header;
        Header::new(
            [self.header.conditions(), vec![syn::parse_quote!(#[doc = #doc])]].concat(),
            vis.clone(),
            format_ident!("{name}_{suffix}", span = name.span()),
        )
    }

    fn theorems(&self, rt: &Runtime) -> TokenStream {
        let (name, path) = (&self.header.name, raw(&self.header.name));
        let head = self.params.iter().fold(name.to_string(), |head, x| format!("{head} {x}"));
        // The package states each theorem, and proves it unless a proof is given.
        let theorem =
            |header: &Header, text: &str, claim: TokenStream, proof: Option<TokenStream>| {
                let claim = quote!(#path.function()?, #rt::function::Claim::#claim);
                let proof = proof.unwrap_or_else(|| quote!(#rt::function::prove(#claim)));
                let state = quote!(#rt::function::statement(#claim));
                theorem_static(rt, header, &statement_doc(text), &quote!(), &state, &proof)
            };
        let mut items = TokenStream::new();
        for (n, stated) in self.theorems.iter().enumerate() {
            items.extend(theorem(&stated.header, &stated.text, quote!(Equation(#n)), None));
        }
        if self.theorems.is_empty() {
            let header = self.derived("def", &format!("The definition of [`{name}`]."));
            items.extend(theorem(&header, &self.text, quote!(Equation(0)), None));
        }
        if self.is_partial() {
            let doc = format!("[`{name}`] is `Zero` where its definition says nothing.");
            let (header, n) = (self.derived("otherwise", &doc), self.theorems.len());
            items.extend(theorem(
                &header,
                &format!("{{…}} |- {head} EQ Zero"),
                quote!(Equation(#n)),
                None,
            ));
        }
        if let Some(Body::Formula(description)) = &self.body {
            let written = |proof| {
                let proof = prove(rt, &description.sequent, None, proof, true);
                Some(self.with_parameters(rt, &[], &proof))
            };
            let (exists, unique) = self.obligations();
            let (value, text) = (&description.value, &self.theorems[0].text);
            let (some, one) =
                (format!("some {value}: {text}"), format!("at most one {value}: {text}"));
            items.extend(theorem(&exists, &some, quote!(Exists), written(&description.exists)));
            items.extend(theorem(&unique, &one, quote!(Determined), written(&description.unique)));
        }
        let total = self.derived("total", &format!("[`{name}`] always has a value."));
        items.extend(theorem(&total, &format!("|- Ex z ({head} z)"), quote!(Total), None));
        let unique = self.derived("unique", &format!("[`{name}`] is single-valued."));
        let text = format!("{{{head} z, {head} w}} |- w EQ z");
        items.extend(theorem(&unique, &text, quote!(Unique), None));
        items
    }

    /// Whether there are arguments of which its definition says nothing.
    fn is_partial(&self) -> bool {
        match &self.body {
            Some(Body::Equations(all)) => all.len() > 1,
            Some(Body::Formula(description)) => !description.sequent.hyps.is_empty(),
            _ => false,
        }
    }

    /// The theorems that a function by a formula has its proofs for.
    fn obligations(&self) -> (Header, Header) {
        let name = &self.header.name;
        (
            self.derived("exists", &format!("Something satisfies the formula of [`{name}`].")),
            self.derived("determined", &format!("No two sets satisfy the formula of [`{name}`].")),
        )
    }

    /// A block that runs `body` with the parameters, and `more`, bound to the names that they
    /// spell.
    fn with_parameters(&self, rt: &Runtime, more: &[Ident], body: &TokenStream) -> TokenStream {
        let variables = || self.params.iter().chain(more);
        let declarations = variables().map(|x| {
            let spelling = x.to_string();
            declare_idle(x, &quote!(#rt::name(#spelling)))
        });
        scope(rt, variables(), &quote!(#(#declarations)* #body))
    }

    fn specification(&self, rt: &Runtime, body: &Body) -> syn::Result<TokenStream> {
        let body = match body {
            Body::Term(term) => {
                let term = term.expand_pseudo(rt, term.ast.root(), None);
                self.with_parameters(rt, &[], &quote!(#rt::function::Body::Term(#term)))
            }
            Body::Formula(description) => self.description(rt, description),
            Body::Equations(all) => {
                let equations = all.iter().map(|equation| self.expand_equation(rt, equation));
                let equations = equations.collect::<syn::Result<Vec<_>>>()?;
                let (own, arity) = (Own::variable(), self.params.len());
                quote!({
                    let #own = #rt::function::stand_in(#arity)?;
                    #rt::function::Body::Equations(#own, #rt::list(&[#(#equations),*]))
                })
            }
        };
        let (builder, value) = (builder(), local("__value"));
        let params = self.params.iter().map(Ident::to_string);
        Ok(quote! {
            let #builder = #rt::Builder::new();
            let #value =
                #rt::function::Specification { params: #rt::names(&[#(#params),*]), body: #body };
            #builder.finish(#value)
        })
    }

    fn description(&self, rt: &Runtime, description: &Description) -> TokenStream {
        let Description { value, sequent, .. } = description;
        let hyps = sequent.hyps.iter().map(|hyp| hyp.formula.expand(rt, Sort::Formula));
        let (formula, spelling) = (sequent.concl.expand(rt, Sort::Formula), value.to_string());
        let (exists, unique) = self.obligations();
        let (exists, unique) = (raw(&exists.name), raw(&unique.name));
        let body = quote! {
            #rt::function::Body::Formula(#rt::function::Description {
                value: #rt::name(#spelling),
                conditions: #rt::list(&[#(#hyps),*]),
                formula: #formula,
                exists: &#exists,
                determined: &#unique,
            })
        };
        self.with_parameters(rt, std::slice::from_ref(value), &body)
    }

    fn expand_equation(&self, rt: &Runtime, notation: &Notation) -> syn::Result<TokenStream> {
        let equation = self.equation(notation)?;
        let patterns = equation.patterns.iter().map(|&id| notation.expand_pseudo(rt, id, None));
        let body =
            notation.expand_pseudo(rt, equation.body, Some(Own::Function(&self.header.name)));
        let built = quote! {
            #rt::function::Equation { patterns: #rt::list(&[#(#patterns),*]), body: #body }
        };
        let variables = Vec::from_iter(notation.free.iter().filter(|found| found.is_variable()));
        Ok(with_variables(rt, &variables, &built))
    }
}
