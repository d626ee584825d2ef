//! Scopes: which identifiers are free, and which binders are useless.

use hf_grammar::{Ast, Builtin, Id, Node, Quantifier, Sort};
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

use super::{Place, Rust};
use crate::errors::Errors;
use crate::identifier::{of_word, raw};
use crate::tokens::{hygiene, words};

/// The compiler recurses on the code written, so depth has a lower limit here than at run time.
const MAX_DEPTH: usize = 400;

/// How an identifier is used.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// It is applied to arguments.
    Head,
    /// It stands alone, in a place of this sort.
    Operand(Sort),
}

/// An occurrence of a free identifier or path.
pub struct Use {
    pub word: String,
    pub place: Place,
    pub role: Role,
    /// The Rust that it stands for.
    pub path: TokenStream,
}

impl Use {
    pub fn ident(&self) -> Ident {
        of_word(&self.word, self.place.span)
    }

    /// Whether a statement or definition reads this as one of its own variables.
    pub fn is_variable(&self) -> bool {
        matches!(self.role, Role::Operand(Sort::Term | Sort::Either)) && is_variable(&self.word)
    }
}

/// Whether a word looks like a variable (`x`, `sl`, `A`, `X1`), and not like an item (`Con`).
pub fn is_variable(word: &str) -> bool {
    !hf_grammar::looks_defined(word) && !word.contains("::")
}

pub fn validate(ast: &Ast<Place, Rust>, sort: Sort) -> syn::Result<(Vec<Use>, Vec<String>)> {
    let mut scopes = Scopes {
        ast,
        bound: Vec::new(),
        free: Vec::new(),
        binders: Vec::new(),
        errors: Errors::default(),
    };
    scopes.visit(ast.root(), Role::Operand(sort), 0)?;
    scopes.errors.finish()?;
    Ok((scopes.free, scopes.binders))
}

/// Refuses the symbol of a pseudo-function in the term at `id`. A function that has a name is left
/// to the compiler, which knows what the name means.
pub fn check_real(ast: &Ast<Place, Rust>, id: Id, sort: Sort) -> syn::Result<()> {
    let is_term = sort == Sort::Term || ast.sort(id) == Sort::Term;
    let mut pending = Vec::from_iter(is_term.then_some(id));
    while let Some(id) = pending.pop() {
        match &ast[id] {
            Node::Builtin(Builtin::Operator(_) | Builtin::Named(_), _)
            | Node::Quantified(Quantifier::Set(_), ..) => {
                return Err(ast.place(id).error(hf_grammar::NOT_REAL));
            }
            Node::Builtin(Builtin::Quot, _) => {}
            _ if ast.sort(id) == Sort::Formula => {}
            Node::Builtin(_, args) | Node::Apply(_, args) => pending.extend(args),
            Node::Subst(inner, map) => pending.extend(map.iter().map(|&(_, t)| t).chain([*inner])),
            _ => {}
        }
    }
    Ok(())
}

struct Scopes<'a> {
    ast: &'a Ast<Place, Rust>,
    /// Each open binder, and whether it has been used.
    bound: Vec<(&'a str, Span, bool)>,
    free: Vec<Use>,
    binders: Vec<String>,
    errors: Errors,
}

impl Scopes<'_> {
    fn visit(&mut self, id: Id, role: Role, depth: usize) -> syn::Result<()> {
        let (ast, term) = (self.ast, Role::Operand(Sort::Term));
        let place = ast.place(id);
        if depth > MAX_DEPTH {
            return Err(
                place.error(format!("nested more than {MAX_DEPTH} deep: build it in parts"))
            );
        }
        let visit =
            |this: &mut Self, id, role| hf_grammar::deep(|| this.visit(id, role, depth + 1));
        match &ast[id] {
            Node::Word(word) if place.is_bool(word) => {}
            Node::Word(word) if self.is_bound(word, place.span) => {
                self.mark(word);
                if matches!(role, Role::Head | Role::Operand(Sort::Formula)) {
                    self.errors.push(place.error(format!(
                        "`{word}` is a bound variable, and so a term: relate it with `IN` or `EQ`"
                    )));
                }
            }
            Node::Word(word) => {
                self.mark(word);
                let path = raw(&of_word(word, place.span)).into_token_stream();
                self.free.push(Use { word: word.clone(), place: place.clone(), role, path });
            }
            Node::Rust(Rust { tokens, is_path }) => {
                for word in words(tokens.clone()) {
                    self.mark(&word);
                }
                if *is_path {
                    let word = format!("::{tokens}");
                    self.free.push(Use { word, place: place.clone(), role, path: tokens.clone() });
                }
            }
            Node::Numeral(_) => {}
            Node::Var(name) => visit(self, *name, term)?,
            Node::Builtin(builtin, args) => {
                if *builtin == Builtin::Quot {
                    self.errors.keep(check_real(ast, args[0], Sort::Either));
                }
                for (&arg, &sort) in args.iter().zip(Builtin::signature(*builtin).0) {
                    visit(self, arg, Role::Operand(sort))?;
                }
            }
            Node::Apply(head, args) => {
                visit(self, *head, Role::Head)?;
                args.iter().try_for_each(|&arg| visit(self, arg, Role::Operand(Sort::Either)))?;
            }
            Node::Quantified(quantifier, variable, bound, body) => {
                let spelling = match &ast[*variable] {
                    Node::Word(word) => word.as_str(),
                    _ => visit(self, *variable, term).map(|()| "")?,
                };
                self.binders.push(spelling.to_owned());
                // In scope for its own bound too, where the expansion makes any use an error.
                let may_be_idle = spelling.is_empty() || spelling.starts_with('_');
                self.bound.push((spelling, ast.place(*variable).span, may_be_idle));
                bound.iter().try_for_each(|&bound| visit(self, bound, term))?;
                visit(self, *body, Role::Operand(quantifier.signature().0))?;
                if let Some((x, _, false)) = self.bound.pop() {
                    self.errors.push(ast.place(*variable).error(format!(
                        "the binder `{x}` is never used: write `{{{x}}}` \
                         to bind the Rust name `{x}`, \
                         or `_{x}` if the quantifier is meant to be idle"
                    )));
                }
            }
            Node::Pseudo(coded, kept) => {
                self.errors.keep(check_real(ast, *coded, Sort::Either));
                if let Some(kept) = *kept {
                    visit(self, kept, Role::Operand(Sort::Number))?;
                }
                visit(self, *coded, Role::Operand(Sort::Either))?;
            }
            Node::Subst(inner, map) => {
                visit(self, *inner, role)?;
                for (n, &(variable, value)) in map.iter().enumerate() {
                    if let Node::Word(x) = &ast[variable]
                        && map[..n].iter().any(|&(earlier, _)| self.is_same(earlier, variable))
                    {
                        let message = format!("`{x}` is substituted twice: remove one");
                        self.errors.push(ast.place(variable).error(message));
                    }
                    visit(self, variable, term)?;
                    visit(self, value, term)?;
                }
            }
        }
        Ok(())
    }

    fn is_same(&self, a: Id, b: Id) -> bool {
        matches!((&self.ast[a], &self.ast[b]), (Node::Word(x), Node::Word(y)) if x == y)
            && hygiene(self.ast.place(a).span) == hygiene(self.ast.place(b).span)
    }

    fn is_bound(&self, word: &str, span: Span) -> bool {
        self.bound.iter().any(|&(x, binder, _)| x == word && hygiene(binder) == hygiene(span))
    }

    /// Notes a use of every binder spelt `word`. Only the compiler knows what Rust code refers to.
    fn mark(&mut self, word: &str) {
        for (spelling, _, is_used) in &mut self.bound {
            *is_used |= *spelling == word;
        }
    }
}
