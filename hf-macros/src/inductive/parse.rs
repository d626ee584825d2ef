//! The syntax of an inductive predicate.

use hf_grammar::{Id, Node};
use proc_macro2::Ident;
use quote::{format_ident, quote};
use syn::parse::ParseStream;
use syn::{Attribute, Token, braced};

use crate::declare::Header;
use crate::errors::Errors;
use crate::identifier::{identifier, identifiers};
use crate::notation::Notation;
use crate::sequent::Sequent;
use crate::tokens::{eat, render, since, until};

/// `P x… [for params] [via SeqP x… s k] { rules }`
pub struct Predicate {
    pub header: Header,
    pub args: Vec<Ident>,
    pub params: Vec<Ident>,
    pub sequence: Header,
    pub sequence_args: Vec<Ident>,
    pub rules: Vec<Rule>,
    pub text: String,
}

/// `name: {premises} |- conclusion;`
pub struct Rule {
    pub header: Header,
    /// `None` if it has an error.
    pub sequent: Option<Sequent>,
    pub text: String,
}

impl Predicate {
    pub fn parse(input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<Self> {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse::<syn::Visibility>()?);
        let start = input.cursor();
        let header = Header::new(attrs, vis.clone(), identifier(input)?);
        let (name, conditions) = (&header.name, header.conditions());
        let args = identifiers(input, &["via"])?;
        let params = eat(input, "for").map_or(Ok(Vec::new()), |_| identifiers(input, &["via"]))?;
        let (sequence, sequence_args) = match eat(input, "via") {
            Some(_) => (identifier(input)?, identifiers(input, &[])?),
            None => (
                format_ident!("Seq{name}", span = name.span()),
                [&args[..], &[unused("s", &args), unused("k", &args)]].concat(),
            ),
        };
        let mut text = render(since(start, input));
        let inside;
        braced!(inside in input);
        let mut rules = Vec::new();
        while !inside.is_empty() {
            let header = Header::new(
                [conditions.clone(), Attribute::parse_outer(&inside)?].concat(),
                vis.clone(),
                identifier(&inside)?,
            );
            inside.parse::<Token![:]>()?;
            let statement = until(&inside, &[])?;
            inside.parse::<Option<Token![;]>>()?;
            let sequent = errors.keep(Sequent::parse(&statement, header.name.span()));
            let rule = Rule { header, sequent, text: render(quote!(#(#statement)*)) };
            text += &format!("\n  {}: {}", rule.header.name, rule.text);
            rules.push(rule);
        }
        let doc = format!(
            "The sequence form of [`{name}`]: each entry follows from earlier ones by a rule."
        );
        let sequence = Header::new(
            [conditions, vec![syn::parse_quote!(#[doc = #doc])]].concat(),
            vis.clone(),
            sequence,
        );
        Ok(Self { header, args, params, sequence, sequence_args, rules, text })
    }

    /// The arguments, if `formula` is this predicate applied to some.
    pub fn arguments<'a>(&self, formula: &'a Notation) -> Option<&'a [Id]> {
        match &formula.ast[formula.ast.root()] {
            Node::Apply(head, args) if formula.ident(*head).as_ref() == Some(&self.header.name) => {
                Some(args)
            }
            _ => None,
        }
    }
}

fn unused(stem: &str, taken: &[Ident]) -> Ident {
    let mut ident = format_ident!("{stem}");
    while taken.contains(&ident) {
        ident = format_ident!("{ident}_");
    }
    ident
}
