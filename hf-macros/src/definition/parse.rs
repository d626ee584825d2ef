//! The syntax of an abbreviation.

use hf_grammar::Sort;
use proc_macro2::Ident;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Token, Type, Visibility, bracketed, parenthesized, token};

use crate::declare::Header;
use crate::errors::Errors;
use crate::identifier::{identifier, identifiers};
use crate::notation::Notation;
use crate::tokens::{eat, expect, is_next, render, since, until};

/// `[conditions ==>] P (rust: Type)… x… [: Tm] = body [where conditions];`
pub struct Abbreviation {
    pub header: Header,
    pub rust_params: Vec<(Ident, Type)>,
    pub params: Vec<Ident>,
    pub sort: Option<Type>,
    /// `None` if it has an error.
    pub body: Option<Notation>,
    pub conditions: Vec<Freshness>,
    pub text: String,
}

/// `atom k # (s, t)`.
pub struct Freshness {
    pub atom: Ident,
    pub others: Vec<Ident>,
}

impl Parse for Freshness {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        expect(input, "atom")?;
        let atom = identifier(input)?;
        input.parse::<Token![#]>()?;
        if !input.peek(token::Paren) {
            return Ok(Self { atom, others: vec![identifier(input)?] });
        }
        let inside;
        parenthesized!(inside in input);
        Ok(Self { atom, others: identifiers(&inside, &[])? })
    }
}

/// Conditions with `,` between them, or in square brackets with `;` or `,`.
fn conditions(input: ParseStream<'_>) -> syn::Result<Vec<Freshness>> {
    let mut all = Vec::new();
    if input.peek(token::Bracket) {
        let inside;
        bracketed!(inside in input);
        while !inside.is_empty() {
            all.extend(conditions(&inside)?);
            inside.parse::<Option<Token![;]>>()?;
        }
    } else {
        all.push(input.parse()?);
        while input.parse::<Option<Token![,]>>()?.is_some() {
            all.push(input.parse()?);
        }
    }
    Ok(all)
}

impl Abbreviation {
    pub fn parse(
        attrs: Vec<Attribute>,
        vis: Visibility,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        let mut all_conditions = Vec::new();
        if input.peek(token::Bracket) || is_next(input, &["atom"]) {
            all_conditions = conditions(input)?;
            input.parse::<Token![==]>()?;
            input.parse::<Token![>]>()?;
        }
        let start = input.cursor();
        let header = Header::new(attrs, vis, identifier(input)?);
        let mut rust_params = Vec::new();
        while input.peek(token::Paren) {
            let inside;
            parenthesized!(inside in input);
            let name = identifier(&inside)?;
            inside.parse::<Token![:]>().map_err(|e| {
                syn::Error::new(e.span(), "a Rust parameter is written `(name: Type)`")
            })?;
            rust_params.push((name, inside.parse()?));
        }
        let params = identifiers(input, &[])?;
        let sort = input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
        let equals: Token![=] = input.parse().map_err(|e| {
            syn::Error::new(
                e.span(),
                "expected a parameter or `=`: Rust parameters go first, then plain identifiers",
            )
        })?;
        let body =
            errors.keep(Notation::parse(&until(input, &["where"])?, equals.span, Sort::Either));
        let text = render(since(start, input));
        if eat(input, "where").is_some() {
            all_conditions.extend(conditions(input)?);
        }
        if !input.is_empty() {
            input.parse::<Token![;]>()?;
        }
        Ok(Self { header, rust_params, params, sort, body, conditions: all_conditions, text })
    }
}
