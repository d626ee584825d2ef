//! The syntax of a recursive function.

use hf_grammar::{Builtin, Node, Quantifier, Sort};
use proc_macro2::{Ident, Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::visit::Visit;
use syn::{Attribute, Expr, Token, Type, Visibility, braced, parenthesized};

use crate::declare::Header;
use crate::definition::Freshness;
use crate::identifier::{identifier, of_word};
use crate::notation::Notation;
use crate::tokens::{render, since};

/// `fn f(x: T, …) -> U { match x { pattern => expression, … } }`
pub struct Function {
    pub header: Header,
    pub params: Vec<(Ident, Type)>,
    pub output: Type,
    pub subject: Ident,
    pub arms: Vec<Arm>,
    pub text: String,
}

/// `pattern [if atom j # (…)] => body`
pub struct Arm {
    /// `None` is `_`.
    pub constructor: Option<Constructor>,
    pub parts: Vec<Ident>,
    pub condition: Option<Freshness>,
    pub body: Expr,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constructor {
    Zero,
    Var,
    Eats,
    Mem,
    Eq,
    Disj,
    Neg,
    Ex,
}

impl Function {
    pub fn parse(
        attrs: Vec<Attribute>,
        vis: Visibility,
        input: ParseStream<'_>,
    ) -> syn::Result<Self> {
        input.parse::<Token![fn]>()?;
        let header = Header::new(attrs, vis, identifier(input)?);
        let (params, block, cases);
        parenthesized!(params in input);
        let parameter = |input: ParseStream<'_>| {
            Ok((identifier(input)?, input.parse::<Token![:]>().and_then(|_| input.parse())?))
        };
        let params = params.parse_terminated(parameter, Token![,])?.into_iter().collect();
        input.parse::<Token![->]>()?;
        let output = input.parse()?;
        braced!(block in input);
        block.parse::<Token![match]>().map_err(|e| {
            syn::Error::new(e.span(), "the body must be one `match` on a `Tm` or `Fm` parameter")
        })?;
        let subject = identifier(&block)?;
        braced!(cases in block);
        let (mut arms, mut text) = (Vec::new(), String::new());
        while !cases.is_empty() {
            let start = cases.cursor();
            arms.push(Arm::parse(&cases)?);
            text += &format!("{}\n", render(since(start, &cases)));
            cases.parse::<Option<Token![,]>>()?;
        }
        Ok(Self { header, params, output, subject, arms, text })
    }

    pub fn is_over_terms(&self) -> bool {
        use Constructor::{Eats, Var, Zero};
        matches!(self.arms.first().and_then(|arm| arm.constructor), Some(Zero | Var | Eats))
    }
}

impl Arm {
    /// The identifiers that Rust patterns in the body bind.
    pub fn locals(&self) -> Vec<Ident> {
        struct Locals(Vec<Ident>);

        impl Visit<'_> for Locals {
            fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
                self.0.extend((pattern.ident != "None").then(|| pattern.ident.unraw()));
            }
        }

        let mut locals = Locals(Vec::new());
        locals.visit_expr(&self.body);
        locals.0
    }

    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (span, mut pattern) = (input.span(), Vec::new());
        while !input.peek(Token![=>]) && !input.peek(Token![if]) {
            pattern.push(input.parse::<TokenTree>()?);
        }
        let (constructor, parts) = parse_pattern(&pattern, span)?;
        let condition = input.parse::<Option<Token![if]>>()?.map(|_| input.parse()).transpose()?;
        input.parse::<Token![=>]>()?;
        let body = Expr::parse_with_earlier_boundary_rule(input)?;
        Ok(Self { constructor, parts, condition, body, span })
    }
}

fn parse_pattern(
    trees: &[TokenTree],
    span: Span,
) -> syn::Result<(Option<Constructor>, Vec<Ident>)> {
    let ast = Notation::parse_only(trees, span, Sort::Either)?;
    let (constructor, parts) = match &ast[ast.root()] {
        Node::Word(word) if word == "_" => return Ok((None, Vec::new())),
        Node::Numeral(0) | Node::Builtin(Builtin::Zero, _) => (Constructor::Zero, Vec::new()),
        Node::Var(name) => (Constructor::Var, vec![*name]),
        Node::Builtin(Builtin::Eats, parts) => (Constructor::Eats, parts.clone()),
        Node::Builtin(Builtin::Mem, parts) => (Constructor::Mem, parts.clone()),
        Node::Builtin(Builtin::Eq, parts) => (Constructor::Eq, parts.clone()),
        Node::Builtin(Builtin::Disj, parts) => (Constructor::Disj, parts.clone()),
        Node::Builtin(Builtin::Neg, parts) => (Constructor::Neg, parts.clone()),
        Node::Quantified(Quantifier::Ex, name, None, body) => (Constructor::Ex, vec![*name, *body]),
        _ => {
            let message = "a case is one of `Zero`, `Var k` and `Eats t u`, \
                           or of `Mem t u`, `Eq t u`, `Disj a b`, `Neg a` and `Ex k a`";
            return Err(ast.place(ast.root()).error(message));
        }
    };
    let variable = |id| match &ast[id] {
        Node::Word(word) => Ok(of_word(word, ast.place(id).span)),
        _ => Err(ast
            .place(id)
            .error("patterns do not nest: use a variable, and look at it in the case")),
    };
    Ok((Some(constructor), parts.into_iter().map(variable).collect::<syn::Result<_>>()?))
}
