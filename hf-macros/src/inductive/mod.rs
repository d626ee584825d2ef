//! `inductive!`: a predicate, its sequence form, and its rules as theorems.

mod parse;
mod validate;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::parse::ParseStream;

use crate::declare::{Header, Symbol, theorem_item, theorem_static};
use crate::errors::Errors;
use crate::identifier::raw;
use crate::notation::{Own, builder};
use crate::runtime::Runtime;
use crate::sequent::with_variables;
use crate::tokens::{local, statement_doc};
use parse::{Predicate, Rule};

pub fn expand(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut items, mut errors) = (TokenStream::new(), Errors::default());
    while !input.is_empty() {
        let predicate = Predicate::parse(input, &mut errors)?;
        let is_valid = errors.keep(validate::validate(&predicate)).is_some()
            && predicate.rules.iter().all(|rule| rule.sequent.is_some());
        items.extend(predicate.expand(rt, is_valid)?);
    }
    items.extend(errors.into_tokens());
    Ok(items)
}

impl Predicate {
    fn expand(&self, rt: &Runtime, is_valid: bool) -> syn::Result<TokenStream> {
        let Header { name, vis, .. } = &self.header;
        let (spelling, path) = (name.to_string(), raw(name));
        let specification =
            if is_valid { self.specification(rt)? } else { quote!(#rt::uncompiled()) };
        let conditions = self.header.conditions();
        let mut items = quote! {
            #(#conditions)*
            impl #path {
                /// The rules, and what follows from them.
                #vis fn inductive(self) -> #rt::Result<&'static #rt::Inductive> {
                    static __CELL: #rt::Once<&#rt::Inductive> = #rt::Once::new();
                    fn __specify() -> #rt::Result<#rt::Specification> { #specification }
                    #rt::inductive(&__CELL, #spelling, __specify)
                }
            }
        };
        items.extend(self.symbols(rt, is_valid));
        for (n, rule) in self.rules.iter().enumerate() {
            let sequent = rule.sequent.as_ref().filter(|_| is_valid);
            let variables = sequent.map(|s| s.variables()).transpose()?.unwrap_or_default();
            let proof = quote!(#path.inductive()?.introduction(#n));
            items.extend(theorem_item(rt, &rule.header, &rule.text, sequent, &variables, &proof));
        }
        let doc =
            format!("The case rule: whatever satisfies [`{name}`] was made by one of its rules.");
        let cases = Header::new(
            [conditions, vec![syn::parse_quote!(#[doc = #doc])]].concat(),
            vis.clone(),
            format_ident!("{name}_cases", span = name.span()),
        );
        let (state, proof) =
            (quote!(#path.inductive()?.cases_statement()), quote!(#path.inductive()?.cases()));
        items.extend(theorem_static(
            rt,
            &cases,
            &statement_doc(&self.cases_text()),
            &quote!(),
            &state,
            &proof,
        ));
        Ok(items)
    }

    fn cases_text(&self) -> String {
        let args: Vec<_> = self.args.iter().map(ToString::to_string).collect();
        let cases: Vec<_> =
            self.rules.iter().map(|rule| format!("(by {})", rule.header.name)).collect();
        format!("{{{} {}}} |- {}", self.header.name, args.join(" "), cases.join(" OR "))
    }

    /// The predicate, and its sequence form.
    fn symbols(&self, rt: &Runtime, is_valid: bool) -> TokenStream {
        let (name, path) = (&self.header.name, raw(&self.header.name));
        let formulas = self
            .rules
            .iter()
            .filter(|_| is_valid)
            .flat_map(|r| &r.sequent)
            .flat_map(|s| s.formulas());
        let uses = formulas.flat_map(|a| &a.free).filter(|u| !u.is_variable() && *name != u.word);
        let uses: Vec<_> = uses.map(|u| u.path.clone()).collect();
        let extra = self.sequence_args.iter().filter(|x| !self.args.contains(x));
        let symbol = |header, text, binders, arity, part| Symbol {
            header,
            text,
            binders,
            parameters: &[],
            arity,
            sort: quote!(#rt::Fm),
            is_graph: false,
            uses: uses.clone(),
            define: quote! {
                ::core::result::Result::Ok(#rt::Meaning::Predicate(#path.inductive()?.#part()))
            },
        };
        let sequence_args: Vec<_> = self.sequence_args.iter().map(ToString::to_string).collect();
        let sequence_text = format!("{} {}", self.sequence.name, sequence_args.join(" "));
        let binders = extra.map(ToString::to_string).collect();
        let whole =
            symbol(&self.header, self.text.clone(), binders, self.args.len(), quote!(predicate));
        let sequence = symbol(
            &self.sequence,
            sequence_text,
            self.sequence_binders(),
            sequence_args.len(),
            quote!(sequence),
        );
        [whole.expand(rt), sequence.expand(rt)].into_iter().collect()
    }

    /// The paper's names for the bound variables of the sequence form.
    fn sequence_binders(&self) -> Vec<String> {
        let width = self.args.len() - self.params.len().min(self.args.len());
        let entry =
            |index: &'static str| (0..width).map(move |n| format!("s{index}{}", "'".repeat(n)));
        let premises = |rule: &Rule| {
            rule.sequent
                .iter()
                .flat_map(|s| &s.hyps)
                .filter(|h| self.arguments(&h.formula).is_some())
                .count()
        };
        let earlier = &["m", "n"][..self.rules.iter().map(premises).max().unwrap_or(0).min(2)];
        let indices = earlier.iter().map(|&index| index.to_owned());
        ["l".to_owned()]
            .into_iter()
            .chain(entry("l"))
            .chain(indices)
            .chain(earlier.iter().copied().flat_map(entry))
            .collect()
    }

    fn specification(&self, rt: &Runtime) -> syn::Result<TokenStream> {
        let names = |idents: &[proc_macro2::Ident]| {
            let spellings = idents.iter().map(ToString::to_string);
            quote!(#rt::names(&[#(#spellings),*]))
        };
        let (args, params, sequence_args) =
            (names(&self.args), names(&self.params), names(&self.sequence_args));
        let (name, sequence) = (self.header.name.to_string(), self.sequence.name.to_string());
        let rules =
            self.rules.iter().map(|rule| self.rule(rt, rule)).collect::<syn::Result<Vec<_>>>()?;
        let (builder, value) = (builder(), local("__value"));
        let (own, arity) = (Own::variable(), self.args.len());
        Ok(quote! {
            let #builder = #rt::Builder::new();
            let #own = #rt::stand_in(#arity)?;
            let #value = #rt::Specification {
                name: #name,
                stand_in: #own,
                args: #args,
                params: #params,
                sequence: #sequence,
                sequence_args: #sequence_args,
                rules: #rt::list(&[#(#rules),*]),
            };
            #builder.finish(#value)
        })
    }

    fn rule(&self, rt: &Runtime, rule: &Rule) -> syn::Result<TokenStream> {
        let Some(sequent) = &rule.sequent else { return Ok(TokenStream::new()) };
        let own = Own::Predicate(&self.header.name);
        let premises = sequent.hyps.iter().map(|hyp| hyp.formula.expand_recursive(rt, own));
        let uses = sequent.variables()?;
        let mut variables: Vec<&str> = Vec::new();
        for found in uses.iter().filter(|found| self.params.iter().all(|p| *p != found.word)) {
            variables
                .extend((!variables.contains(&found.word.as_str())).then_some(found.word.as_str()));
        }
        let (concl, name) = (sequent.concl.expand_recursive(rt, own), rule.header.name.to_string());
        let rule = quote! {
            #rt::WrittenRule {
                name: #name,
                variables: #rt::names(&[#(#variables),*]),
                premises: #rt::list(&[#(#premises),*]),
                conclusion: #concl,
            }
        };
        Ok(with_variables(rt, &uses, &rule))
    }
}
