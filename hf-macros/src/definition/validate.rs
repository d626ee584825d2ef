//! What makes an abbreviation a definition: closed, not recursive, and true to its conditions.

use proc_macro2::Ident;

use super::parse::{Abbreviation, Freshness};
use crate::errors::Errors;
use crate::identifier::spelling;
use crate::notation::{Notation, Role, Use, is_variable};

pub fn validate(abbreviation: &Abbreviation, block: &[Abbreviation]) -> syn::Result<()> {
    let (mut errors, name) = (Errors::default(), &abbreviation.header.name);
    errors.keep(spelling(name));
    check_parameters(abbreviation.all_params(), &mut errors);
    let Some(body) = &abbreviation.body else { return errors.finish() };
    if let Err(error) = body.check_real(hf_grammar::Sort::Either) {
        let message = "an abbreviation is a real term: define this one with `function!`";
        errors.push(syn::Error::new(error.span(), message));
    }
    for found in body.free.iter().filter(|found| !abbreviation.is_param(found)) {
        if is_variable(&found.word)
            && found.role != Role::Head
            && block.iter().all(|a| a.header.name != found.word)
        {
            let x = &found.word;
            errors.push(found.place.error(format!(
                "`{x}` is free in the definition of `{name}`: bind it, or make it a parameter"
            )));
        } else if leads_to(&found.word, name, block, &mut Vec::new()) {
            errors.push(found.place.error(format!(
                "`{name}` is defined in terms of itself: an abbreviation cannot be, \
                 so use `inductive!`"
            )));
        }
    }
    for condition in &abbreviation.conditions {
        errors.keep(check_freshness(condition, abbreviation, body));
    }
    errors.finish()
}

/// Refuses a parameter that is repeated, or that no name can be spelt like.
pub fn check_parameters<'a>(params: impl IntoIterator<Item = &'a Ident>, errors: &mut Errors) {
    let mut seen = Vec::new();
    for x in params {
        errors.keep(spelling(x));
        if seen.contains(&x) {
            errors.push(syn::Error::new(
                x.span(),
                format!("the parameter `{x}` is repeated: rename one, and relate them with `EQ`"),
            ));
        }
        seen.push(x);
    }
}

impl Abbreviation {
    fn all_params(&self) -> impl Iterator<Item = &Ident> {
        self.rust_params.iter().map(|(x, _)| x).chain(&self.params)
    }

    fn is_param(&self, found: &Use) -> bool {
        self.all_params().any(|x| *x == found.word)
    }

    /// The other predicates and abbreviations in the body.
    pub fn symbols_used<'a>(&'a self, body: &'a Notation) -> impl Iterator<Item = &'a Use> {
        let is_number = |found: &Use| found.role == Role::Operand(hf_grammar::Sort::Number);
        body.free.iter().filter(move |found| !self.is_param(found) && !is_number(found))
    }
}

fn leads_to<'a>(
    word: &'a str,
    target: &Ident,
    block: &'a [Abbreviation],
    seen: &mut Vec<&'a str>,
) -> bool {
    if target == word || seen.contains(&word) {
        return target == word;
    }
    seen.push(word);
    let definitions = block.iter().filter(|a| a.header.name == word);
    let mut uses = definitions.flat_map(|a| a.body.iter().flat_map(|body| a.symbols_used(body)));
    uses.any(|found| leads_to(&found.word, target, block, seen))
}

/// A binder is fresh for everything else by construction, so a condition is true just if it says
/// so.
fn check_freshness(
    Freshness { atom, others }: &Freshness,
    abbreviation: &Abbreviation,
    body: &Notation,
) -> syn::Result<()> {
    let is_param = |x: &Ident| abbreviation.all_params().any(|param| param == x);
    let is_binder = |x: &Ident| body.binders.iter().any(|binder| x == binder);
    let refuse = |x: &Ident, why: &str| {
        Err(syn::Error::new(
            x.span(),
            format!("this freshness condition does not hold: `{x}` {why}"),
        ))
    };
    if is_param(atom) {
        return refuse(atom, "is a parameter, so it can be any term; only a binder is fresh");
    }
    if !is_binder(atom) {
        return refuse(atom, "is not bound in the body; name a binder, or remove the condition");
    }
    match others.iter().find(|&x| x == atom || !(is_param(x) || is_binder(x))) {
        Some(x) if x == atom => refuse(x, "is never fresh for itself; remove it from the list"),
        Some(x) => refuse(x, "is neither a parameter nor a binder; remove it from the list"),
        None => Ok(()),
    }
}
