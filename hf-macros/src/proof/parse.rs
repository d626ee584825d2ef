//! The syntax of proofs.

use hf_grammar::Sort;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Token, braced, parenthesized, token};

use super::{Citation, Cited, Ending, Justification, NamedCase, Principle, Step, Within};
use crate::errors::Errors;
use crate::identifier::{identifier, identifiers, spelling};
use crate::notation::{Notation, split_formulas};
use crate::sequent::{Labelled, split_label};
use crate::source::as_written;
use crate::tokens::{eat, expect, is_next, is_punct, split_commas, until};

const JUSTIFICATION: &[&str] = &["by", "proof"];

impl Justification {
    /// `None` if the proof has an error, which is then in `errors` and leaves the input in step.
    pub fn parse(input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<Option<Self>> {
        if !is_next(input, JUSTIFICATION) {
            return Err(
                input.error("expected a proof: `by auto(…)`, `by { rust }` or `proof { … }`")
            );
        }
        let mut trees = vec![input.parse::<TokenTree>()?];
        if input.peek(token::Brace) {
            trees.push(input.parse()?);
            if is_within(input) {
                trees.extend(until(input, &[])?)
            }
        } else {
            trees.extend(until(input, &[])?)
        }
        input.parse::<Option<Token![;]>>()?;
        Ok(errors.keep(justification.parse2(quote!(#(#trees)*))))
    }
}

fn justification(input: ParseStream<'_>) -> syn::Result<Justification> {
    let (span, inside);
    let parsed = if eat(input, "proof").is_some() {
        let braces = braced!(inside in input);
        block(&inside, braces.span.close())?
    } else {
        span = eat(input, "by").ok_or_else(|| {
            input.error("expected a proof: `by auto(…)`, `by { rust }` or `proof { … }`")
        })?;
        if input.peek(token::Brace) {
            braced!(inside in input);
            match hole.parse2(inside.cursor().token_stream()) {
                Ok(note) => {
                    inside.parse::<TokenStream>().map(|_| Justification::Hole(span, note))?
                }
                Err(_) => Justification::Rust(span, inside.parse()?, within(input)?),
            }
        } else if is_next(input, &["todo"]) && input.peek2(Token![!]) {
            let note = hole(input)?;
            no_budget(input, "a hole")?;
            return end_of_step(input).map(|()| Justification::Hole(span, note));
        } else {
            let (method, cited) = (syn::Path::parse_mod_style(input)?, bracketed_citations(input)?);
            if method.is_ident("rule") {
                no_budget(input, "`rule`")?;
            }
            let method = Justification::Method(span, method, cited, within(input)?);
            return end_of_step(input).map(|()| method);
        }
    };
    no_budget(input, if matches!(parsed, Justification::Block(..)) { "a block" } else { "this" })?;
    input.parse::<Option<Token![;]>>()?;
    Ok(parsed)
}

/// Whether a budget is next, and not a theorem that is called `within`.
fn is_within(input: ParseStream<'_>) -> bool {
    is_next(input, &["within"]) && !input.peek2(Token![:])
}

/// `within 200_000_000`, if that is next.
fn within(input: ParseStream<'_>) -> syn::Result<Within> {
    let Some(keyword) = eat(input, "within") else { return Ok(None) };
    let place = if input.is_empty() { keyword } else { input.span() };
    let literal = input.parse::<syn::LitInt>().ok().filter(|n| n.suffix().is_empty());
    let steps = literal.and_then(|n| n.base10_parse().ok()).filter(|&steps: &u64| steps > 0);
    let wanted = "`within` takes a number of steps from 1 to 2^64 - 1, as in `within 200_000_000`";
    steps.map(Some).ok_or_else(|| syn::Error::new(place, wanted))
}

fn no_budget(input: ParseStream<'_>, what: &str) -> syn::Result<()> {
    if is_within(input) {
        let advice =
            "`within` goes after a method that searches, as in `by auto within 200_000_000;`";
        return Err(input.error(format!("{what} has no budget: {advice}")));
    }
    Ok(())
}

/// `todo!()`, and the note in it.
fn hole(input: ParseStream<'_>) -> syn::Result<String> {
    expect(input, "todo")?;
    input.parse::<Token![!]>()?;
    let inside;
    parenthesized!(inside in input);
    let note = inside.parse::<Option<syn::LitStr>>()?;
    if !inside.is_empty() {
        return Err(inside.error("a hole is `todo!()`, or `todo!(\"a note\")`"));
    }
    Ok(note.map(|note| note.value()).unwrap_or_default())
}

fn end_of_step(input: ParseStream<'_>) -> syn::Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![;]>().map(drop) }
}

fn block(input: ParseStream<'_>, end: Span) -> syn::Result<Justification> {
    let mut steps = Vec::new();
    while !is_next(input, &["by", "proof", "show", "cases", "induct"]) {
        if input.is_empty() {
            return Err(syn::Error::new(
                end,
                "the goal is still open: finish with `by auto(…)`, `cases` or `induct`",
            ));
        }
        steps.push((input.span(), step(input)?));
    }
    let ending = ending(input)?;
    if !input.is_empty() {
        return Err(input.error("the goal is proved by now: remove this, or move it earlier"));
    }
    Ok(Justification::Block(steps, Box::new(ending)))
}

fn step(input: ParseStream<'_>) -> syn::Result<Step> {
    if input.peek(Token![let]) {
        return input.parse().map(Step::Let);
    }
    let keyword: Ident = input.parse()?;
    let span = keyword.span();
    let step = match keyword.to_string().as_str() {
        word if let Some(form) = form(word)
            && (input.is_empty() || input.peek(Token![;]) || input.peek(Token![where])) =>
        {
            return Err(syn::Error::new(span, format!("this step is incomplete: write `{form}`")));
        }
        "have" if input.peek2(Token![=]) && !input.peek2(Token![==]) => {
            let label = identifier(input)?;
            input.parse::<Token![=]>()?;
            Step::HaveRust(label, input.parse()?)
        }
        "have" => return Ok(Step::Have(claim(input)?, justification(input)?)),
        "obtain" => {
            let variables = variables(input, &["where"])?;
            expect(input, "where")?;
            return Ok(Step::Obtain(variables, claim(input)?, justification(input)?));
        }
        "suffices" => return Ok(Step::Suffices(formula(input)?, justification(input)?)),
        "fix" => Step::Fix(variables(input, &[])?),
        "assume" => {
            let assumption = |trees| match split_label(trees) {
                (label, [TokenTree::Ident(blank)]) if blank == "_" => Ok((label, None)),
                (label, stated) => Ok((label, Some(Notation::parse(stated, span, Sort::Formula)?))),
            };
            let trees = until(input, &[])?;
            let assumptions = split_formulas(&trees, &[]).into_iter().map(assumption);
            Step::Assume(assumptions.collect::<syn::Result<_>>()?)
        }
        "witness" => Step::Witness(list(input, |trees| Notation::parse(trees, span, Sort::Term))?),
        "simplify" => Step::Cite(keyword, bracketed_citations(input)?, within(input)?),
        "unfold" | "using" => Step::Cite(keyword, list(input, citation)?, None),
        _ => {
            let steps =
                "fix, assume, have, obtain, witness, suffices, unfold, simplify, using or let";
            return Err(syn::Error::new(
                span,
                format!(
                    "unknown step `{keyword}`: use {steps}, \
                     and finish with by, show, cases or induct"
                ),
            ));
        }
    };
    end_of_step(input).map(|()| step)
}

/// How a step that needs something after its keyword is written.
fn form(keyword: &str) -> Option<&'static str> {
    Some(match keyword {
        "fix" => "fix x;",
        "assume" => "assume A;",
        "have" => "have A by …;",
        "obtain" => "obtain x where A by …;",
        "suffices" => "suffices A by …;",
        "witness" => "witness t;",
        "unfold" => "unfold P;",
        "using" => "using fact;",
        _ => return None,
    })
}

fn ending(input: ParseStream<'_>) -> syn::Result<Ending> {
    let span = input.span();
    let principle = if eat(input, "induct").is_some() {
        induction(input)?
    } else if eat(input, "cases").is_none() {
        let restated = eat(input, "show").map(|_| formula(input)).transpose()?;
        return Ok(Ending::Show(restated, justification(input)?));
    } else if eat(input, "on").is_some() {
        Principle::Inversion(input.parse()?)
    } else {
        return stated_cases(input, span);
    };
    end_of_step(input)?;
    let mut cases = Vec::new();
    while eat(input, "case").is_some() {
        let name = identifier(input)?;
        let variables = if input.peek(token::Paren) {
            let inside;
            parenthesized!(inside in input);
            variables(&inside, &[])?
        } else {
            Vec::new()
        };
        cases.push(NamedCase { name, variables, justification: justification(input)? });
    }
    let rest = is_next(input, JUSTIFICATION).then(|| justification(input)).transpose()?;
    Ok(Ending::Split(span, principle, cases, rest))
}

fn induction(input: ParseStream<'_>) -> syn::Result<Principle> {
    let generalised =
        |input| eat(input, "generalizing").map_or(Ok(Vec::new()), |_| identifiers(input, &[]));
    if eat(input, "on").is_some() {
        return Ok(Principle::Rules(syn::Expr::Path(input.parse()?), generalised(input)?));
    }
    let subject = identifier(input)?;
    expect(input, "on")?;
    let on = identifier(input)?;
    if !["sets", "membership", "ordinals"].iter().any(|known| on == known) {
        return Err(syn::Error::new(
            on.span(),
            "induct on `sets`, `membership` or `ordinals`, \
             or write `induct on P` for the rules of P",
        ));
    }
    Ok(Principle::Induction { subject, on, generalised: generalised(input)? })
}

fn stated_cases(input: ParseStream<'_>, span: Span) -> syn::Result<Ending> {
    let exhaustive = justification(input)?;
    let mut cases = Vec::new();
    while eat(input, "case").is_some() {
        let ahead = input.fork();
        let obtains = identifiers(&ahead, JUSTIFICATION).is_ok() && ahead.peek(Token![where]);
        let obtained = if obtains { variables(input, &["where"])? } else { Vec::new() };
        eat(input, "where");
        cases.push((obtained, claim(input)?, justification(input)?));
    }
    if cases.is_empty() {
        return Err(syn::Error::new(span, "list the cases after this, as `case A by …;`"));
    }
    Ok(Ending::Cases(span, exhaustive, cases))
}

fn variables(input: ParseStream<'_>, stop: &[&str]) -> syn::Result<Vec<Ident>> {
    let variables = identifiers(input, stop)?;
    variables.iter().try_for_each(|x| spelling(x).map(drop))?;
    Ok(variables)
}

fn claim(input: ParseStream<'_>) -> syn::Result<Labelled> {
    Labelled::parse(&until(input, JUSTIFICATION)?, input.span())
}

fn formula(input: ParseStream<'_>) -> syn::Result<Notation> {
    Notation::parse(&until(input, JUSTIFICATION)?, input.span(), Sort::Formula)
}

fn list<T>(
    input: ParseStream<'_>,
    item: impl Fn(&[TokenTree]) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    split_commas(&until(input, &[])?).into_iter().map(item).collect()
}

fn bracketed_citations(input: ParseStream<'_>) -> syn::Result<Vec<Citation>> {
    if !input.peek(token::Paren) {
        return Ok(Vec::new());
    }
    let inside;
    parenthesized!(inside in input);
    list(&inside, citation)
}

fn citation(trees: &[TokenTree]) -> syn::Result<Citation> {
    Ok(Citation { text: as_written(trees), cited: cited(trees)? })
}

fn cited(trees: &[TokenTree]) -> syn::Result<Cited> {
    if let [lemma @ .., TokenTree::Group(group)] = trees
        && group.delimiter() == Delimiter::Parenthesis
        && let inside = group.stream().into_iter().collect::<Vec<_>>()
        && assignment(&inside).is_some()
    {
        let value = |trees| {
            let (x, t) = assignment(trees)
                .ok_or_else(|| syn::Error::new(group.span(), "expected `x ::= t`"))?;
            Ok((x.unraw(), Notation::parse(t, x.span(), Sort::Term)?))
        };
        let values = split_commas(&inside).into_iter().map(value).collect::<syn::Result<_>>()?;
        return Ok(Cited::Instance(quote!(#(#lemma)*), values));
    }
    syn::parse2(quote!(#(#trees)*)).map(Cited::Value)
}

fn assignment(trees: &[TokenTree]) -> Option<(&Ident, &[TokenTree])> {
    match trees {
        [TokenTree::Ident(x), a, b, c, value @ ..]
            if is_punct(a, ':') && is_punct(b, ':') && is_punct(c, '=') =>
        {
            Some((x, value))
        }
        _ => None,
    }
}
