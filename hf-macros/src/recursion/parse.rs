//! The syntax of a recursive function.

use hf_grammar::theory::{Checked, Cursor, Faults, Freshness, Notation, Tree};
use hf_grammar::{Builtin, Node, Quantifier, Sort};
use proc_macro2::{Ident, Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::visit::Visit;
use syn::{Expr, Token, Type, braced, parenthesized};

use crate::host::{Macro, Prefix, parsed, tokens};
use crate::identifier::{identifier, of_word};
use crate::tokens::render;

/// `fn f(x: T, …) -> U { match x { pattern => expression, … } }`
pub struct Function {
    pub prefix: Prefix,
    pub name: Ident,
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
    pub condition: Option<Freshness<Macro>>,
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
    /// Reads one, from its `fn` on.
    pub fn read(
        host: &Macro,
        prefix: Prefix,
        input: &mut Cursor<'_, Macro>,
    ) -> Checked<Macro, Self> {
        let body = input.rest().iter().position(|tree| tree.inside('{').is_some());
        let whole = input.take(body.map_or(usize::MAX, |place| place + 1));
        let mut function = parsed(|input: ParseStream<'_>| Self::parse_head(prefix, input), whole)?;
        let block = whole.last().and_then(|block| block.inside('{'));
        let mut cases = block.and_then(|block| block.rest().get(2)?.inside('{'));
        while let Some(cases) = cases.as_mut().filter(|cases| !cases.is_empty()) {
            let start = cases.rest();
            function.arms.push(Arm::read(host, cases)?);
            function.text += &format!("{}\n", render(tokens(cases.since(start))));
            cases.eat_signs(",");
        }
        Ok(function)
    }

    /// All but the cases.
    fn parse_head(prefix: Prefix, input: ParseStream<'_>) -> syn::Result<Self> {
        input.parse::<Token![fn]>()?;
        let name = identifier(input)?;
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
        cases.parse::<TokenStream>()?;
        Ok(Self { prefix, name, params, output, subject, arms: Vec::new(), text: String::new() })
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

    fn read(host: &Macro, input: &mut Cursor<'_, Macro>) -> Checked<Macro, Self> {
        let (span, rest) = (input.place().span, input.rest());
        let is_arrow = |n: usize| rest[n].is('=') && rest.get(n + 1).is_some_and(|it| it.is('>'));
        let length = (0..rest.len()).find(|&n| is_arrow(n) || rest[n].keyword() == Some("if"));
        let (constructor, parts) = pattern(host, input.take(length.unwrap_or(rest.len())), span)?;
        let condition = input.eat("if").map(|_| Freshness::read(input)).transpose()?;
        input.expect_signs("=>")?;
        let body = |input: ParseStream<'_>| {
            Ok((Expr::parse_with_earlier_boundary_rule(input)?, input.parse::<TokenStream>()?))
        };
        let (body, later) = parsed(body, input.rest())?;
        input.take(input.rest().len() - later.into_iter().count());
        Ok(Self { constructor, parts, condition, body, span })
    }
}

fn pattern(
    host: &Macro,
    trees: &[Tree<Macro>],
    span: Span,
) -> Checked<Macro, (Option<Constructor>, Vec<Ident>)> {
    let ast = Notation::parse(host, trees, &span.into(), Sort::Either)?;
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
            return Err(Faults::at(ast.place(ast.root()), message));
        }
    };
    let variable = |id| match &ast[id] {
        Node::Word(word) => Ok(of_word(word, ast.place(id).span)),
        _ => Err(Faults::at(
            ast.place(id),
            "patterns do not nest: use a variable, and look at it in the case",
        )),
    };
    Ok((Some(constructor), parts.into_iter().map(variable).collect::<Checked<Macro, _>>()?))
}
