//! From a syntax tree to the Rust that builds its term or formula.

use hf_grammar::{Builtin, Comprehension, Id, Named, Node, Quantifier, Remark, Sort};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::Notation;
use crate::identifier::raw;
use crate::runtime::Runtime;
use crate::tokens::local;
use crate::variables::{declare_idle, scope};

/// The variable that holds the run-time `Builder`, which the expansion needs in scope.
pub fn builder() -> Ident {
    local("__builder")
}

/// What is being defined by recursion. It does not exist yet, so a stand-in takes its place.
#[derive(Clone, Copy)]
pub enum Own<'a> {
    Predicate(&'a Ident),
    Function(&'a Ident),
}

impl Own<'_> {
    /// The variable that holds the stand-in, which the expansion needs in scope.
    pub fn variable() -> Ident {
        local("__own")
    }
}

impl Notation {
    /// The real term or formula.
    pub fn expand(&self, rt: &Runtime, sort: Sort) -> TokenStream {
        self.expander(rt, None).real(self.ast.root(), sort)
    }

    /// The formula, with a stand-in for `own`.
    pub fn expand_recursive(&self, rt: &Runtime, own: Own<'_>) -> TokenStream {
        self.expander(rt, Some(own)).real(self.ast.root(), Sort::Formula)
    }

    /// The `PseudoTm` at `id`.
    pub fn expand_pseudo(&self, rt: &Runtime, id: Id, own: Option<Own<'_>>) -> TokenStream {
        let (builder, term) = (builder(), self.expander(rt, own).node(id, Sort::Term));
        quote!(#builder.pseudo(#term))
    }

    fn expander<'a>(&'a self, rt: &'a Runtime, own: Option<Own<'a>>) -> Expander<'a> {
        Expander { rt, notation: self, bound: Vec::new(), own, is_real: false }
    }
}

struct Expander<'a> {
    rt: &'a Runtime,
    notation: &'a Notation,
    bound: Vec<Ident>,
    own: Option<Own<'a>>,
    /// Whether this is within a term that must be real.
    is_real: bool,
}

impl Expander<'_> {
    /// A formula that is settled, or a term that the compiler checks for pseudo-terms.
    fn real(&mut self, id: Id, sort: Sort) -> TokenStream {
        let (builder, found) = (builder(), self.notation.ast.sort(id));
        let is_term = sort == Sort::Term || found == Sort::Term;
        let outer = std::mem::replace(&mut self.is_real, is_term);
        let value = match &self.notation.ast[id] {
            // Only its type says which it is, and its arguments may be pseudo-terms if it is a
            // formula.
            Node::Word(_) | Node::Rust(_) | Node::Apply(..) if sort == Sort::Either => {
                let value = self.value(id);
                quote_spanned!(self.span(id)=> #builder.real_syntax(&#value))
            }
            _ => self.node(id, sort),
        };
        self.is_real = outer;
        if is_term { value } else { quote!(#builder.settled(#value)) }
    }

    /// A word, Rust code or an application, with whatever type it has.
    fn value(&mut self, id: Id) -> TokenStream {
        let (builder, stand_in) = (builder(), Own::variable());
        let Node::Apply(head, args) = &self.notation.ast[id] else { return self.rust(id) };
        let is_head = |name: &Ident| self.notation.ident(*head).as_ref() == Some(name);
        let own = self.own.filter(|(Own::Predicate(name) | Own::Function(name))| is_head(name));
        if let Some(own) = own {
            let args = args.iter().map(|&arg| self.node(arg, Sort::Term));
            return match own {
                Own::Predicate(_) => quote!(#builder.atom(#stand_in, &[#(#args),*])),
                Own::Function(_) => {
                    quote!(#builder.call(::core::result::Result::Ok(#stand_in), &[#(#args),*]))
                }
            };
        }
        let (count, span) = (args.len(), self.span(*head));
        let args: Vec<_> = args.iter().map(|&arg| self.argument(arg)).collect();
        let (rt, head) = (self.rt, self.rust(*head));
        let is_listed = |remark: &Remark<_>| matches!(remark, Remark::Listed(it) if *it == id);
        if self.notation.ast.remarks().iter().any(is_listed) {
            return quote_spanned!(span=> {
                use #rt::{ListOfArguments as _};
                #rt::Listed(&#head).apply::<#count>(&#builder, (#(#args,)*))
            });
        }
        quote_spanned!(span=> #builder.apply::<#count, _>(&#head, (#(#args,)*)))
    }

    fn node(&mut self, id: Id, sort: Sort) -> TokenStream {
        let (rt, builder, ast) = (self.rt, builder(), &self.notation.ast);
        hf_grammar::deep(|| match &ast[id] {
            Node::Numeral(n) if sort == Sort::Number => quote!(#n),
            Node::Numeral(n) => quote!(#rt::Tm::ordinal(#n)),
            Node::Word(_) | Node::Rust(_) | Node::Apply(..) => {
                let value = self.value(id);
                self.coerced(id, &value, sort)
            }
            Node::Var(name) => {
                let name = self.name(*name);
                quote!(#rt::Tm::var(#name))
            }
            Node::Builtin(builtin, args) => self.builtin(id, *builtin, args),
            Node::Quantified(quantifier, variable, bound, body) => {
                self.quantified(*quantifier, *variable, *bound, *body)
            }
            Node::Pseudo(coded, kept) => {
                let coded = self.real(*coded, Sort::Either);
                match kept.map(|kept| self.rust(kept)) {
                    Some(kept) => {
                        quote!(#builder.vquot(#coded, &{ use #rt::Nominal as _; #kept.support() }))
                    }
                    None => quote!(#builder.pattern(#coded)),
                }
            }
            Node::Subst(inner, map) => {
                let inner = self.node(*inner, sort);
                let names: Vec<_> = map.iter().map(|&(x, _)| self.name(x)).collect();
                let values = map.iter().map(|&(_, t)| self.node(t, Sort::Term));
                quote!(#builder.substituted(#inner, &[#((#names, #values)),*]))
            }
        })
    }

    /// The head decides what each argument must be: a term, or a Rust parameter of some type.
    fn argument(&mut self, id: Id) -> TokenStream {
        let builder = builder();
        let value = match self.notation.ast[id] {
            Node::Word(_) | Node::Rust(_) => self.rust(id),
            _ => self.node(id, Sort::Either),
        };
        let operand = self.method("operand", id);
        quote_spanned!(self.span(id)=> #builder.#operand(&#value))
    }

    /// The builder's method of this name, or the one that refuses a pseudo-term.
    fn method(&self, name: &str, id: Id) -> Ident {
        format_ident!("{}{name}", if self.is_real { "real_" } else { "" }, span = self.span(id))
    }

    fn coerced(&self, id: Id, value: &TokenStream, sort: Sort) -> TokenStream {
        let (rt, builder) = (self.rt, builder());
        let (syntax, operand) = (self.method("syntax", id), self.method("operand", id));
        let target = match sort {
            Sort::Either => return quote_spanned!(self.span(id)=> #builder.#syntax(&#value)),
            Sort::Term => quote!(#rt::Tm),
            Sort::Formula => quote!(#rt::Fm),
            Sort::Number => quote!(::core::primitive::usize),
        };
        quote_spanned!(self.span(id)=> #builder.#operand::<#target, _>(&#value))
    }

    fn name(&self, id: Id) -> TokenStream {
        let (rt, builder, value) = (self.rt, builder(), self.rust(id));
        quote_spanned!(self.span(id)=> #builder.operand::<#rt::Name, _>(&#value))
    }

    /// The Rust expression that a word or braces stand for.
    fn rust(&self, id: Id) -> TokenStream {
        let (rt, span) = (self.rt, self.span(id));
        match (&self.notation.ast[id], self.notation.ident(id)) {
            // No Rust variable has a prime, so a free one is the name with that spelling.
            (Node::Word(word), Some(x)) if word.contains('\'') && !self.bound.contains(&x) => {
                quote!(#rt::name(#word))
            }
            (Node::Word(word), x) if self.notation.ast.place(id).is_bool(word) => quote!(#x),
            (Node::Rust(rust), _) if rust.is_path => rust.tokens.clone(),
            // Parentheses borrow a place where a block would move out of it.
            (Node::Rust(rust), _) => match &rust.tokens {
                tokens if syn::parse2::<syn::Expr>(tokens.clone()).is_ok() => {
                    quote_spanned!(span=> (#tokens))
                }
                tokens => quote_spanned!(span=> { #tokens }),
            },
            (_, word) => word.as_ref().map(raw).into_token_stream(),
        }
    }

    fn builtin(&mut self, id: Id, builtin: Builtin, args: &[Id]) -> TokenStream {
        let (rt, builder) = (self.rt, builder());
        let sorts = builtin.signature().0;
        let expand = if builtin == Builtin::Quot { Self::real } else { Self::node };
        let args: Vec<_> =
            args.iter().zip(sorts).map(|(&arg, &sort)| expand(self, arg, sort)).collect();
        let function = match builtin {
            Builtin::Zero => return quote!(#rt::Tm::ZERO),
            Builtin::Subs => return quote!(#builder.apply::<2, _>(&#rt::Subset, (#(#args),*))),
            Builtin::Neq => return quote!(#builder.keep(#rt::neq(#(#args),*))),
            Builtin::Ordinal => return quote!(#builder.apply::<1, _>(&#rt::OrdP, (#(#args,)*))),
            Builtin::Operator(operator) => {
                let operator = format_ident!("{}", format!("{operator:?}"));
                return quote!(#builder.operation(#rt::Operator::#operator, &[#(#args),*]));
            }
            Builtin::Named(Named::DividesP) => {
                return quote!(#builder.apply::<2, _>(&#rt::DividesP, (#(#args),*)));
            }
            Builtin::Named(named) => {
                let function = format_ident!("{}", named.spelling());
                return quote!(#builder.call(#rt::#function.function(), &[#(#args),*]));
            }
            Builtin::Quot => {
                let hidden = self.bound.iter().map(|x| declare_idle(x, &quote!(#rt::InQuotation)));
                let (quoted, span) = (quote!({ #(#hidden)* #(#args)* }), self.span(id));
                return if self.bound.is_empty() {
                    quote_spanned!(span=> #builder.quot(#(#args)*))
                } else {
                    quote_spanned!(span=> #builder.quot(#quoted))
                };
            }
            Builtin::Code(tag) => {
                let (name, arity) = (
                    format_ident!("{}", format!("{tag:?}")),
                    if args.len() == 2 { quote!(binary) } else { quote!(unary) },
                );
                quote!(Tag::#name.#arity)
            }
            Builtin::Eats => quote!(Tm::eats),
            Builtin::Succ => quote!(Tm::succ),
            Builtin::Pair => quote!(Tm::pair),
            Builtin::OrdOf => quote!(Tm::ordinal),
            Builtin::Tuple => quote!(htuple),
            Builtin::Fls => quote!(Fm::fls),
            Builtin::Mem => quote!(Fm::mem),
            Builtin::Eq => quote!(Fm::equal),
            Builtin::Neg => quote!(Fm::negated),
            Builtin::Disj => quote!(Fm::or),
            Builtin::Conj => quote!(Fm::and),
            Builtin::Imp => quote!(Fm::imp),
            Builtin::Iff => quote!(Fm::iff),
        };
        quote!(#rt::#function(#(#args),*))
    }

    fn quantified(
        &mut self,
        quantifier: Quantifier,
        variable: Id,
        bound: Option<Id>,
        body: Id,
    ) -> TokenStream {
        let (rt, builder, binder) = (self.rt, builder(), local("__binder"));
        let function = match (quantifier, bound) {
            (Quantifier::Ex, None) => quote!(#rt::Fm::ex),
            (Quantifier::All, None) => quote!(#rt::Fm::all),
            (Quantifier::Ex, Some(_)) => quote!(#rt::Fm::ex2),
            (Quantifier::All, Some(_)) => quote!(#rt::Fm::all2),
            (Quantifier::Unique, None) => quote!(#rt::Fm::ex_unique),
            (Quantifier::Unique, Some(_)) => quote!(#rt::Fm::ex2_unique),
            (Quantifier::Set(Comprehension::Separation), _) => quote!(#builder.separation),
            (Quantifier::Set(Comprehension::Image), _) => quote!(#builder.image),
        };
        let expand_body = |this: &mut Self| match quantifier.signature().0 {
            Sort::Term => this.node(body, Sort::Term),
            _ => this.real(body, Sort::Formula),
        };
        let Some(x) = self.notation.ident(variable) else {
            let (name, body) = (self.name(variable), expand_body(self));
            let bound = bound.map(|bound| self.node(bound, Sort::Term)).into_iter();
            return quote!(#function(#name, #(#bound,)* #body));
        };
        self.bound.push(x.clone());
        let bound = bound.map(|bound| self.node(bound, Sort::Term)).into_iter();
        let body = expand_body(self);
        self.bound.pop();
        let misplaced = declare_idle(&x, &quote!(#rt::InOwnBound));
        let declared = declare_idle(&x, &quote!(#binder.name()));
        let quantified = quote! {
            let #binder = #rt::Binder::fresh();
            #function(#binder.name(), #({ #misplaced #bound },)* { #declared #body })
        };
        scope(rt, [&x], &quantified)
    }

    /// The token's place for messages, with the macro's hygiene so that lints leave the code alone.
    fn span(&self, id: Id) -> Span {
        Span::mixed_site().located_at(self.notation.ast.place(id).span)
    }
}
