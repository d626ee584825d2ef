//! `theorem!` and `proof!`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Token, Visibility};

use crate::declare::{Header, theorem_item};
use crate::errors::Errors;
use crate::identifier::identifier;
use crate::notation::{Notation, builder};
use crate::place::setting;
use crate::proof::{Justification, spelt, state};
use crate::runtime::Runtime;
use crate::sequent::{Sequent, label_text, with_variables};
use crate::source::laid_out;
use crate::tokens::{local, render, since, site, until};
use crate::variables::{declare, scope};

pub fn expand(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let (mut items, mut errors) = (TokenStream::new(), Errors::default());
    while !input.is_empty() {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse::<Visibility>()?);
        let start = input.cursor();
        let mut header = Header::new(attrs, vis, identifier(input)?);
        input.parse::<Token![:]>()?;
        let statement = until(input, &["by", "proof"])?;
        let sequent = Sequent::parse(&statement, header.name.span());
        let justification = Justification::parse(input, &mut errors)?;
        header.source = laid_out(since(start, input));
        let text = render(quote!(#(#statement)*));
        let item = sequent.and_then(|sequent| {
            let variables = sequent.variables()?;
            let valid = justification.filter(|j| errors.keep(j.validate(&sequent)).is_some());
            let body = valid
                .map_or_else(|| stub(rt), |j| prove(rt, &sequent, Some(&sequent.concl), &j, true));
            Ok(theorem_item(
                rt,
                &header,
                &text,
                Some(&sequent),
                &variables,
                &with_variables(rt, &variables, &body),
            ))
        });
        // A stub beside an error keeps the theorem's uses from failing too.
        items.extend(
            errors
                .keep(item)
                .unwrap_or_else(|| theorem_item(rt, &header, &text, None, &[], &stub(rt))),
        );
    }
    items.extend(errors.into_tokens());
    Ok(items)
}

fn stub(rt: &Runtime) -> TokenStream {
    quote!(#rt::uncompiled())
}

/// `proof!`, whose free identifiers are Rust variables.
pub fn expand_inline(rt: &Runtime, input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let site = site(rt, input.span());
    let sequent = Sequent::parse(&until(input, &["by", "proof"])?, input.span())?;
    let mut errors = Errors::default();
    let justification = Justification::parse(input, &mut errors)?;
    errors.finish()?;
    let body = justification
        .map(|justification| prove(rt, &sequent, Some(&sequent.concl), &justification, false));
    let (builder, statement, built) = (builder(), local("__statement"), sequent.expand(rt));
    Ok(quote!(#rt::attempt(|| {
        let #builder = #rt::Builder::new();
        let #statement = &#builder.finish(#built)?;
        #rt::confirm(#site, #statement, &#rt::attempt(|| #body)?)
    })))
}

/// A block that gives the `Result` of proving the sequent in the variable `__statement`, whose
/// first hypotheses are those of `sequent`, and whose `goal` may have been written out.
pub fn prove(
    rt: &Runtime,
    sequent @ Sequent { hyps, .. }: &Sequent,
    goal: Option<&Notation>,
    justification: &Justification,
    is_of_theorem: bool,
) -> TokenStream {
    let (builder, statement, state) = (builder(), local("__statement"), state());
    let labels = hyps.iter().map(|hyp| label_text(hyp.label.as_ref()));
    let facts = hyps.iter().enumerate().filter_map(|(n, hyp)| {
        hyp.label
            .as_ref()
            .map(|label| declare(label, &quote!(#rt::Thm::assume(#statement.hyps[#n]))))
    });
    let body = justification.expand(rt, is_of_theorem);
    let spelt = goal.and_then(spelt);
    let start = if is_of_theorem { quote!(of_theorem) } else { quote!(of) };
    let setting = setting(rt, sequent, justification, !is_of_theorem);
    let body = quote! {
        let #builder = #rt::Builder::new();
        let mut #state = #rt::Proof::#start(#statement, &[#(#labels),*]) #spelt;
        #state.setting = #setting;
        #(#facts)*
        ::core::result::Result::Ok(#body)
    };
    scope(rt, hyps.iter().flat_map(|hyp| &hyp.label), &body)
}
