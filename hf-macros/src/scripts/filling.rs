//! The statements that fill a table for some steps.

use std::collections::HashSet;

use hf_grammar::theory::{Block, Code, Linked, Needs, Part};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::notation::Walk;
use super::table;
use crate::host::Macro;
use crate::identifier::raw;
use crate::place::is_in_library;
use crate::runtime::Runtime;
use crate::tokens::{local, located};
use crate::variables::LATER_METHODS;

/// The methods that need no import.
const METHODS: [&str; 6] = ["auto", "simp", "rule", "taut", "invert", "unique"];

/// As tokens, the statements.
pub struct Filling<'a> {
    pub rt: &'a Runtime,
    /// Whether its terms must be real.
    pub is_real: bool,
    pub statements: TokenStream,
    /// The entry and the reference for each thing that is cited.
    pub citations: Vec<TokenStream>,
    /// What has been written already. A word has one entry, and its first use checks all like it.
    pub known: HashSet<String>,
}

impl<'a> Filling<'a> {
    pub fn new(rt: &'a Runtime) -> Self {
        let (statements, citations, known) = Default::default();
        Self { rt, is_real: false, statements, citations, known }
    }

    /// Adds what a step has itself, and not in its own proof.
    pub fn add(&mut self, step: &Needs<Macro>) {
        let (rt, table) = (self.rt, table());
        for part in &step.parts {
            match part {
                Part::Notation(linked) => self.add_notation(linked),
                Part::Citation(entry, _) | Part::Method(entry, _) | Part::Variable(entry, _)
                    if !self.known.insert(entry.to_string()) => {}
                Part::Citation(entry, Code { code, place, .. }) => {
                    self.citations.push(quote_spanned!(located(place.span)=> (#entry, &#code)));
                }
                Part::Method(entry, method) => {
                    let method = self.method(method);
                    self.statements.extend(quote!(#table.method(#entry, #method);));
                }
                Part::Variable(entry, x) => {
                    let (span, x) = (Span::mixed_site().located_at(x.span()), raw(x));
                    let filled =
                        quote_spanned!(span=> #table.operand::<#rt::Name, _>(#entry, &#x););
                    self.statements.extend(filled);
                }
            }
        }
    }

    /// Adds all that is in a step's own proof.
    pub fn add_inner(&mut self, step: &Needs<Macro>) {
        for inner in step.inner.iter().flat_map(|block: &Block<Macro>| &block.steps) {
            self.add(inner);
            hf_grammar::deep(|| self.add_inner(inner));
        }
    }

    fn add_notation(&mut self, linked: &Linked<Macro>) {
        for statement in Walk::new(self.rt, linked).whole(self.is_real) {
            if self.known.insert(statement.key) {
                self.statements.extend(statement.code);
            }
        }
    }

    /// Adds the body of an abbreviation, which must be a `__Sort`.
    pub fn add_body(&mut self, linked: &Linked<Macro>) {
        let (rt, body) = (self.rt, Walk::new(self.rt, linked).body());
        self.statements.extend(quote!(let _: #rt::Is<__Sort> = #body;));
    }

    /// The run-time `&Cited`.
    pub fn cited(&self) -> TokenStream {
        let citations = &self.citations;
        quote!(&[#(#citations),*])
    }

    fn method(&self, Code { code, word, .. }: &Code<Macro>) -> TokenStream {
        let (rt, name) = (self.rt, word.as_ref().map(ToString::to_string).unwrap_or_default());
        let is_later = LATER_METHODS.contains(&name.as_str());
        if METHODS.contains(&name.as_str()) || (is_later && is_in_library()) {
            quote!(#rt::#code)
        } else if is_later {
            let name = local(&name);
            quote!(#rt::method!(#name, #rt::#name))
        } else {
            code.clone()
        }
    }
}

impl ToTokens for Filling<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.statements.to_tokens(tokens);
    }
}
