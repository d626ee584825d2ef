//! The syntax of a pseudo-function.

use hf_grammar::Sort;
use proc_macro2::{Ident, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Attribute, Token, braced, token};

use crate::declare::Header;
use crate::errors::Errors;
use crate::identifier::{identifier, identifiers};
use crate::notation::Notation;
use crate::proof::Justification;
use crate::sequent::Sequent;
use crate::source::laid_out;
use crate::tokens::{expect, is_punct, render, since, until};

/// `F x… = t;`, `F x… { equations }` or `F x… -> z { statement exists … unique … }`
pub struct Function {
    pub header: Header,
    pub params: Vec<Ident>,
    /// `None` if it has an error.
    pub body: Option<Body>,
    /// The names of the theorems that are written out, which exist even if it has.
    pub theorems: Vec<Stated>,
    pub text: String,
}

pub enum Body {
    Term(Notation),
    /// One for each of the theorems.
    Equations(Vec<Notation>),
    Formula(Box<Description>),
}

pub struct Description {
    pub value: Ident,
    pub sequent: Sequent,
    pub exists: Justification,
    pub unique: Justification,
}

/// `name: statement;`
pub struct Stated {
    pub header: Header,
    pub text: String,
}

impl Function {
    pub fn parse(input: ParseStream<'_>, errors: &mut Errors) -> syn::Result<Self> {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse()?);
        let start = input.cursor();
        let mut function = Self::from_its_name(attrs, vis, input, errors)?;
        function.header.source = laid_out(since(start, input));
        Ok(function)
    }

    fn from_its_name(
        attrs: Vec<Attribute>,
        vis: syn::Visibility,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> syn::Result<Self> {
        let start = input.cursor();
        let header = Header::new(attrs, vis, identifier(input)?);
        let params = identifiers(input, &[])?;
        let mut function =
            Self { header, params, body: None, theorems: Vec::new(), text: String::new() };
        if let Some(equals) = input.parse::<Option<Token![=]>>()? {
            let term = Notation::parse(&until(input, &[])?, equals.span, Sort::Term);
            (function.body, function.text) =
                (errors.keep(term).map(Body::Term), render(since(start, input)));
            input.parse::<Option<Token![;]>>()?;
            return Ok(function);
        }
        let value = input.parse::<Option<Token![->]>>()?.map(|_| identifier(input)).transpose()?;
        function.text = render(since(start, input));
        if !input.peek(token::Brace) {
            return Err(
                input.error("expected a parameter, `= term;`, `{ equations }` or `-> value { … }`")
            );
        }
        let inside;
        braced!(inside in input);
        function.body = match value {
            Some(value) => function.parse_description(value, &inside, errors)?,
            None => function.equations(&inside, errors)?,
        };
        Ok(function)
    }

    /// The tokens of the next statement, whose name is added to the theorems.
    fn statement(&mut self, input: ParseStream<'_>) -> syn::Result<Vec<TokenTree>> {
        let attrs = [self.header.conditions(), Attribute::parse_outer(input)?].concat();
        let header = Header::new(attrs, self.header.vis.clone(), identifier(input)?);
        if !input.peek(Token![:]) {
            let message = "give this a name, as in `F_Zero: F Zero = Zero;`";
            return Err(syn::Error::new(header.name.span(), message));
        }
        input.parse::<Token![:]>()?;
        let trees = until(input, &[])?;
        input.parse::<Option<Token![;]>>()?;
        let text = render(quote!(#(#trees)*));
        self.text += &format!("\n  {}: {text}", header.name);
        self.theorems.push(Stated { header, text });
        Ok(trees)
    }

    fn equations(
        &mut self,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> syn::Result<Option<Body>> {
        let mut equations = Vec::new();
        while !input.is_empty() {
            let span = input.span();
            let trees = self.statement(input)?;
            let equation = match &trees[..] {
                [bar, dash, rest @ ..] if is_punct(bar, '|') && is_punct(dash, '-') => rest,
                all => all,
            };
            equations.push(errors.keep(Notation::parse(equation, span, Sort::Formula)));
        }
        Ok(equations.into_iter().collect::<Option<_>>().map(Body::Equations))
    }

    fn parse_description(
        &mut self,
        value: Ident,
        input: ParseStream<'_>,
        errors: &mut Errors,
    ) -> syn::Result<Option<Body>> {
        let span = input.span();
        let sequent = Sequent::parse(&self.statement(input)?, span);
        let sequent = errors.keep(sequent);
        let exists = expect(input, "exists").and_then(|_| Justification::parse(input, errors))?;
        let unique = expect(input, "unique").and_then(|_| Justification::parse(input, errors))?;
        let parts = sequent.zip(exists).zip(unique);
        Ok(parts.map(|((sequent, exists), unique)| {
            Body::Formula(Box::new(Description { value, sequent, exists, unique }))
        }))
    }
}
