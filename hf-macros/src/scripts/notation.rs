//! The entries of one term or formula.
//!
//! The connectives, the binders and a script's own variables are only in its tree. What is left is
//! the applications, whose heads decide what their arguments must be, and the Rust values.

use std::collections::HashSet;

use hf_grammar::script::Reference;
use hf_grammar::theory::{Barrier, Linked, Meaning, Notation};
use hf_grammar::{Builtin, Id, Node, Quantifier, Remark, Sort, deep};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::{packed, table};
use crate::host::Macro;
use crate::identifier::{of_word, raw};
use crate::runtime::Runtime;
use crate::tokens::words;
use crate::variables::{declare_idle, scope};

pub struct Statement {
    pub code: TokenStream,
    /// Statements with one key do the same.
    pub key: String,
}

/// What a place takes.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Wanted {
    Sort(Sort),
    Name,
    /// Whatever the code around it says.
    Inferred,
}

/// Where a pseudo-term is refused.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Reality {
    Nowhere,
    /// As the value, which may be a formula with pseudo-terms for its arguments.
    Value,
    Throughout,
}

pub struct Walk<'a> {
    rt: &'a Runtime,
    linked: &'a Linked<Macro>,
    /// The middle of `a < b < c` is one node, and is evaluated once.
    visited: HashSet<Id>,
    statements: Vec<Statement>,
    /// The entries and sorts in the present statement.
    key: String,
}

impl<'a> Walk<'a> {
    pub fn new(rt: &'a Runtime, linked: &'a Linked<Macro>) -> Self {
        Self { rt, linked, visited: HashSet::new(), statements: Vec::new(), key: String::new() }
    }

    /// The statements for all of it.
    pub fn whole(mut self, is_real: bool) -> Vec<Statement> {
        let Notation { ast, sort, .. } = &*self.linked.notation;
        let reality = if is_real { Reality::Throughout } else { Reality::Nowhere };
        self.visit(ast.root(), Wanted::Sort(*sort), reality);
        self.statements
    }

    /// All of it, as a run-time `Is` of a real term or a formula.
    pub fn body(mut self) -> TokenStream {
        let root = self.linked.notation.ast.root();
        self.part(root, Wanted::Inferred, self.reality_of_code(root))
    }

    /// That of a part which is quoted or abbreviated.
    fn reality_of_code(&self, id: Id) -> Reality {
        match self.linked.notation.ast.sort(id) {
            Sort::Term => Reality::Throughout,
            Sort::Either => Reality::Value,
            _ => Reality::Nowhere,
        }
    }

    /// Adds the statements for a part.
    fn visit(&mut self, id: Id, wanted: Wanted, reality: Reality) {
        if !self.visited.insert(id) {
            return;
        }
        if self.is_typed_by_rust(id) {
            let outer = std::mem::take(&mut self.key);
            let part = self.part(id, wanted, reality);
            let key = std::mem::replace(&mut self.key, outer);
            self.key += &key;
            self.statements.push(Statement { code: quote!(#part;), key });
        } else {
            deep(|| self.visit_parts(id, wanted, reality));
        }
    }

    fn visit_parts(&mut self, id: Id, wanted: Wanted, reality: Reality) {
        let (linked, term) = (self.linked, Wanted::Sort(Sort::Term));
        let ast = &linked.notation.ast;
        let within = |sort| match reality {
            Reality::Throughout if sort == Sort::Term => reality,
            _ => Reality::Nowhere,
        };
        match &ast[id] {
            Node::Word(_) | Node::Rust(_) | Node::Numeral(_) => {}
            Node::Var(name) => self.visit(*name, Wanted::Name, Reality::Nowhere),
            Node::Builtin(Builtin::Quot, coded) => self.visit_code(coded[0]),
            Node::Builtin(builtin, args) => {
                for (&arg, &sort) in args.iter().zip(builtin.signature().0) {
                    self.visit(arg, Wanted::Sort(sort), within(sort));
                }
            }
            Node::Apply(_, args) => {
                args.iter().for_each(|&arg| self.visit(arg, term, within(Sort::Term)))
            }
            Node::Quantified(quantifier, variable, bound, body) => {
                self.visit(*variable, Wanted::Name, Reality::Nowhere);
                bound.iter().for_each(|&bound| self.visit(bound, term, Reality::Nowhere));
                self.visit(*body, Wanted::Sort(quantifier.signature().0), Reality::Nowhere);
            }
            Node::Pseudo(coded, kept) => {
                self.visit_code(*coded);
                kept.iter().for_each(|&kept| self.visit_kept(kept));
            }
            Node::Subst(inner, map) => {
                self.visit(*inner, wanted, reality);
                self.visit_values(map, within(Sort::Term));
            }
        }
    }

    fn visit_code(&mut self, coded: Id) {
        self.visit(coded, Wanted::Sort(Sort::Either), self.reality_of_code(coded));
    }

    fn visit_values(&mut self, map: &[(Id, Id)], reality: Reality) {
        for &(variable, value) in map {
            self.visit(variable, Wanted::Name, Reality::Nowhere);
            self.visit(value, Wanted::Sort(Sort::Term), reality);
        }
    }

    fn visit_kept(&mut self, kept: Id) {
        let Some(entry) = self.entry(kept) else { return };
        let (rt, table, value) = (self.rt, table(), rust(&self.linked.notation, kept));
        let filled = quote!(#table.kept(#entry, { use #rt::Nominal as _; #value.support() }));
        let (code, key) = (self.with_binders(kept, filled), format!("kept {entry}"));
        self.key += &key;
        self.statements.push(Statement { code: quote!(#code;), key });
    }

    /// The entry that Rust fills for a leaf, unless the script declares that itself.
    fn entry(&self, id: Id) -> Option<usize> {
        match self.linked.formula[id] {
            Node::Rust(Reference::Entry(entry)) if !self.linked.locals.contains_key(&id) => {
                Some(entry)
            }
            _ => None,
        }
    }

    /// Whether only the compiler can say that this part suits its place.
    fn is_typed_by_rust(&self, id: Id) -> bool {
        match self.linked.notation.ast[id] {
            Node::Apply(head, _) => self.entry(head).is_some(),
            _ => {
                self.entry(id).is_some()
                    || matches!(self.linked.locals.get(&id), Some(Meaning::Named(Sort::Either, _)))
            }
        }
    }

    /// A run-time `Is` for a part.
    fn part(&mut self, id: Id, wanted: Wanted, reality: Reality) -> TokenStream {
        let (rt, linked, table, span) = (self.rt, self.linked, table(), self.span(id));
        let target = match wanted {
            Wanted::Sort(Sort::Term) => quote!(#rt::Tm),
            Wanted::Sort(Sort::Formula) => quote!(#rt::Fm),
            Wanted::Sort(Sort::Either) => quote!(#rt::TmOrFm),
            Wanted::Sort(Sort::Number) => quote!(::core::primitive::usize),
            Wanted::Name => quote!(#rt::Name),
            Wanted::Inferred => quote!(_),
        };
        let here = rt.at(span);
        let prefix = if reality == Reality::Nowhere { "" } else { "real_" };
        let method = |name: &str| format_ident!("{prefix}{name}", span = span);
        self.key += &format!("({wanted:?} {reality:?} ");
        let part = match (&linked.notation.ast[id], linked.locals.get(&id)) {
            (Node::Apply(head, args), _) if let Some(entry) = self.entry(*head) => {
                let (applied, value) =
                    (method("applied"), deep(|| self.head(id, entry, *head, args, reality)));
                let span = self.span(*head);
                self.with_binders(
                    *head,
                    quote_spanned!(span=> #table.#applied::<#target, _>(#entry, #value)),
                )
            }
            _ if let Some(entry) = self.entry(id) => {
                self.key += &entry.to_string();
                let (operand, value) = (method("operand"), rust(&linked.notation, id));
                self.with_binders(
                    id,
                    quote_spanned!(span=> #table.#operand::<#target, _>(#entry, &#value)),
                )
            }
            (_, Some(Meaning::Named(sort, value))) => {
                self.key += &format!("{:?}", linked.formula[id]);
                match (named(rt, *sort, value.as_deref()), method("placed")) {
                    (Some(named), placed) => quote_spanned!(span=> #named.#placed::<#target>()),
                    (None, _) => quote!(#rt::Is::<#target>::PART),
                }
            }
            (Node::Word(_), _) => quote_spanned!(span=> #here::part::<#target, #here::Name>()),
            (Node::Subst(inner, map), _) => {
                let (inner, value) =
                    (self.part(*inner, wanted, reality), crate::tokens::local("__value"));
                let values = self.inner(|walk| walk.visit_values(map, Reality::Nowhere));
                quote!({ let #value = #inner; #values #value })
            }
            _ => {
                let sort = if self.is_formula(id) { "Fm" } else { "Tm" };
                self.key += sort;
                let sort = Ident::new(sort, span);
                let parts = self.inner(|walk| walk.visit_parts(id, wanted, reality));
                quote_spanned!(span=> { #parts #here::part::<#target, #here::#sort>() })
            }
        };
        self.key.push(')');
        part
    }

    /// Whether a part that the script builds is a formula.
    fn is_formula(&self, id: Id) -> bool {
        let ast = &self.linked.notation.ast;
        match self.linked.locals.get(&ast.head(id).0) {
            Some(Meaning::Own(shape)) => shape.gives(ast.head(id).1) == Some(Sort::Formula),
            _ => ast.sort(id) == Sort::Formula,
        }
    }

    /// The statements that `visit` adds, which are to be inside another.
    fn inner(&mut self, visit: impl FnOnce(&mut Self)) -> TokenStream {
        let outer = std::mem::take(&mut self.statements);
        deep(|| visit(self));
        std::mem::replace(&mut self.statements, outer).into_iter().map(|it| it.code).collect()
    }

    /// The run-time `Head` of the application at `id`.
    fn head(
        &mut self,
        id: Id,
        entry: usize,
        head: Id,
        args: &[Id],
        reality: Reality,
    ) -> TokenStream {
        let (rt, notation, table) = (self.rt, &self.linked.notation, table());
        let within = if reality == Reality::Throughout { reality } else { Reality::Nowhere };
        self.key += &entry.to_string();
        let (count, span, value) = (args.len(), self.span(head), rust(notation, head));
        let args = Vec::from_iter(args.iter().map(|&arg| self.part(arg, Wanted::Inferred, within)));
        let is_listed = |remark: &Remark<_>| matches!(remark, Remark::Listed(it) if *it == id);
        let (here, mut checker) = (rt.at(span), table.clone());
        checker.set_span(table.span().located_at(span));
        let checked = match notation.ast.remarks().iter().any(is_listed) {
            true => quote_spanned!(span=> #here::Listed(&#value).head::<#count>((#(#args,)*))),
            false => quote_spanned!(span=> #checker.head::<#count, _>(&#value, (#(#args,)*))),
        };
        let checked = match &notation.ast[head] {
            Node::Rust(rust) if !rust.is_path => {
                let application = packed(rt, "Formula", &self.linked.formula.part(id));
                quote!(#table.at_once(#entry, #application, #checked))
            }
            _ => checked,
        };
        match notation.ast.remarks().iter().any(is_listed) {
            true => quote!({ use #rt::{ListOfArguments as _}; #checked }),
            false => checked,
        }
    }

    /// `code`, with a Rust variable for each binder that the braces at `id` may mention.
    fn with_binders(&self, id: Id, code: TokenStream) -> TokenStream {
        let (rt, notation, table) = (self.rt, &self.linked.notation, table());
        let (Node::Rust(rust), Some(around)) = (&notation.ast[id], notation.around.get(&id)) else {
            return code;
        };
        let mentioned = words(rust.tokens.clone());
        let (mut variables, mut declarations) = (Vec::<Ident>::new(), TokenStream::new());
        for binder in around.iter().filter(|binder| mentioned.contains(&binder.spelling)) {
            let number = binder.number;
            let value = match binder.barrier {
                Some(Barrier::Bound) => quote!(#rt::InOwnBound),
                Some(Barrier::Quotation) => quote!(#rt::InQuotation),
                None => quote!(#table.open(#number)),
            };
            let x = variables.push_mut(of_word(&binder.spelling, binder.place.span));
            declarations.extend(declare_idle(x, &value));
        }
        if variables.is_empty() {
            code
        } else {
            scope(rt, &variables, &quote!(#declarations #code))
        }
    }

    /// The token's place for messages, with the macro's hygiene so that lints leave the code alone.
    fn span(&self, id: Id) -> Span {
        Span::mixed_site().located_at(self.linked.notation.ast.place(id).span)
    }
}

/// The Rust expression that a word or braces stand for.
pub fn rust(notation: &Notation<Macro>, id: Id) -> TokenStream {
    let place = notation.ast.place(id);
    let span = Span::mixed_site().located_at(place.span);
    match (&notation.ast[id], notation.ident(id)) {
        (Node::Word(word), x) if <Macro as hf_grammar::theory::Host>::is_constant(word, place) => {
            quote!(#x)
        }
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

/// A run-time `Is` for what `let` has named, unless that would take running its Rust again.
pub fn named(rt: &Runtime, sort: Sort, value: Option<&Notation<Macro>>) -> Option<TokenStream> {
    let Some(value @ Notation { ast, .. }) = value else {
        return Some(quote!(#rt::Is::<#rt::PseudoTm>::PART));
    };
    let (head, count) = ast.head(ast.root());
    let is_pseudo = |id| {
        matches!(
            ast[id],
            Node::Builtin(Builtin::Operator(_) | Builtin::Named(_), _)
                | Node::Quantified(Quantifier::Set(_), ..)
        )
    };
    Some(match (sort, &ast[head], rust(value, head)) {
        (Sort::Formula, ..) => quote!(#rt::Is::<#rt::Fm>::PART),
        (Sort::Term, ..) if is_pseudo(head) => quote!(#rt::Is::<#rt::PseudoTm>::PART),
        (Sort::Term, ..) => quote!(#rt::Is::<#rt::Tm>::PART),
        (_, Node::Rust(rust), _) if !rust.is_path => return None,
        _ if !ast.remarks().is_empty() => return None,
        (.., head) if count == 0 => quote!(#rt::sort(&#head)),
        (.., head) => quote!(#rt::output::<#count, _>(&#head)),
    })
}
