//! Statements `{A, B} |- C`, for theorems and rules.

use std::collections::HashSet;

use hf_grammar::Sort;
use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;

use crate::errors::Errors;
use crate::notation::{Notation, Role, Use, split_formulas};
use crate::runtime::Runtime;
use crate::tokens::{hygiene, is_punct};
use crate::variables::{declare_idle, scope};

/// `label: A`, or just `A`.
pub struct Labelled {
    pub label: Option<Ident>,
    pub formula: Notation,
}

impl Labelled {
    pub fn parse(trees: &[TokenTree], end: Span) -> syn::Result<Self> {
        let (label, rest) = split_label(trees);
        Ok(Self { label, formula: Notation::parse(rest, end, Sort::Formula)? })
    }
}

pub fn split_label(trees: &[TokenTree]) -> (Option<Ident>, &[TokenTree]) {
    match trees {
        [TokenTree::Ident(label), TokenTree::Punct(colon), rest @ ..]
            if colon.as_char() == ':' && colon.spacing() == Spacing::Alone =>
        {
            (Some(label.unraw()), rest)
        }
        _ => (None, trees),
    }
}

/// A label as the run-time `Option<&str>`.
pub fn label_text(label: Option<&Ident>) -> TokenStream {
    match label.map(Ident::to_string) {
        Some(text) => quote!(::core::option::Option::Some(#text)),
        None => quote!(::core::option::Option::None),
    }
}

pub struct Sequent {
    pub hyps: Vec<Labelled>,
    pub concl: Notation,
}

impl Sequent {
    pub fn parse(trees: &[TokenTree], end: Span) -> syn::Result<Self> {
        let is_turnstile = |&n: &usize| is_punct(&trees[n], '|') && is_punct(&trees[n + 1], '-');
        // The bar that ends `|x|` may come before a minus sign, so each place is tried.
        let mut refusal = None;
        for n in (0..trees.len().saturating_sub(1)).filter(is_turnstile) {
            match Self::parse_sides(&trees[..n], &trees[n + 2..], end) {
                Ok(sequent) => return Ok(sequent),
                Err(error) => refusal = refusal.or(Some(error)),
            }
        }
        Err(refusal.unwrap_or_else(|| {
            let after_hyps = trees.get(usize::from(trees.first().and_then(braced).is_some()));
            let span = after_hyps.map_or(end, TokenTree::span);
            syn::Error::new(span, "expected `|-`: a statement is `{A, B} |- C` or `|- C`")
        }))
    }

    /// What is on each side of the turnstile.
    fn parse_sides(hyps: &[TokenTree], concl: &[TokenTree], end: Span) -> syn::Result<Self> {
        let hyps = match hyps {
            [only] if let Some(inside) = braced(only) => inside,
            _ => hyps.to_vec(),
        };
        let mut errors = Errors::default();
        let hyps = split_formulas(&hyps, concl)
            .into_iter()
            .filter_map(|h| errors.keep(Labelled::parse(h, end)))
            .collect();
        let concl = Notation::parse(concl, end, Sort::Formula);
        let concl = concl.inspect_err(|error| errors.push(error.clone()));
        errors.finish()?;
        Ok(Self { hyps, concl: concl? })
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Notation> {
        self.hyps.iter().map(|hyp| &hyp.formula).chain([&self.concl])
    }

    /// Each occurrence of a free variable, for a statement that declares its own.
    pub fn variables(&self) -> syn::Result<Vec<&Use>> {
        let uses = || self.formulas().flat_map(|formula| &formula.free);
        let is_formula_variable = |u: &&Use| {
            u.role == Role::Operand(Sort::Formula) && crate::notation::is_variable(&u.word)
        };
        if let Some(found) = uses().find(is_formula_variable) {
            return Err(found.place.error(format!(
                "`{}` would be a variable, and so a term: for a statement about any formula, \
                 write a function that uses `proof!`",
                found.word
            )));
        }
        let variables: Vec<_> = uses().filter(|found| found.is_variable()).collect();
        for found in &variables {
            if !hf_grammar::is_name(&found.word) {
                return Err(found.place.error(hf_grammar::not_a_name(&found.word)));
            }
        }
        Ok(variables)
    }

    /// The run-time `Sequent`.
    pub fn expand(&self, rt: &Runtime) -> TokenStream {
        let hyps = self.hyps.iter().map(|hyp| hyp.formula.expand(rt, Sort::Formula));
        let concl = self.concl.expand(rt, Sort::Formula);
        quote!(#rt::sequent(&[#(#hyps),*], #concl))
    }
}

/// What is between the braces, if `tree` is in braces.
fn braced(tree: &TokenTree) -> Option<Vec<TokenTree>> {
    match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            Some(group.stream().into_iter().collect())
        }
        _ => None,
    }
}

/// A block that runs `body` with each variable bound to the name that it spells.
pub fn with_variables(rt: &Runtime, variables: &[&Use], body: &TokenStream) -> TokenStream {
    let mut seen = HashSet::new();
    let distinct = variables.iter().filter(|x| seen.insert((&x.word, hygiene(x.place.span))));
    let declare = |found: &&Use| {
        let (x, spelling) = (found.ident(), &found.word);
        let declaration = declare_idle(&x, &quote!(#rt::name(#spelling)));
        (x, declaration)
    };
    let (idents, declarations): (Vec<_>, TokenStream) = distinct.map(declare).unzip();
    scope(rt, &idents, &quote!(#declarations #body))
}
