//! From a proof to calls of the run-time `Proof`.
//!
//! A step that declares variables or a label opens a Rust block, which holds the steps after it.

use hf_grammar::Sort;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::{Citation, Cited, Ending, Justification, NamedCase, Principle, Step, Within};
use crate::identifier::raw;
use crate::notation::{Notation, builder};
use crate::runtime::Runtime;
use crate::sequent::{Labelled, label_text};
use crate::source::source;
use crate::tokens::{local, located};
use crate::variables::{allow_style, declare, declare_idle, scope};

/// The methods that need no import.
const METHODS: [&str; 6] = ["auto", "simp", "rule", "taut", "invert", "unique"];

/// Those that need none either, but give way to a user's own of the same name.
pub const LATER_METHODS: [&str; 3] = ["arith", "decide", "gl"];

/// The variable that holds the innermost `Proof`.
pub fn state() -> Ident {
    local("__proof")
}

/// A call on a new `Proof` of `goal`, which says what its counterexamples call its variables.
pub fn spelt(goal: &Notation) -> Option<TokenStream> {
    let binders = goal.ast.leading_binders();
    (!binders.is_empty()).then(|| quote!(.spelt(&[#(#binders),*])))
}

impl Justification {
    /// An expression of type `Thm`, which returns early on an error.
    pub fn expand(&self, rt: &Runtime, is_of_theorem: bool) -> TokenStream {
        Expander { rt, state: state(), is_of_theorem }.unguarded(self)
    }
}

struct Expander<'a> {
    rt: &'a Runtime,
    state: Ident,
    /// Whether a report can go on past a block that fails.
    is_of_theorem: bool,
}

impl Expander<'_> {
    /// A proof within another. A step that fails ends only its own block.
    fn justification(&self, justification: &Justification) -> TokenStream {
        let (Self { rt, state, .. }, value) = (self, local("__value"));
        let proof = self.unguarded(justification);
        if !(self.is_of_theorem && matches!(justification, Justification::Block(..))) {
            return proof;
        }
        quote!({
            let #value = #rt::attempt(|| ::core::result::Result::Ok(#proof));
            #state.recover(#value)?
        })
    }

    fn unguarded(&self, justification: &Justification) -> TokenStream {
        let Self { rt, state, .. } = self;
        match justification {
            Justification::Method(span, method, citations, within) => {
                let allow = self.allow(*within);
                let texts = citations.iter().map(|citation| &citation.text);
                let (at, citations) = (self.at(*span), self.citations(citations));
                let written = quote!(#method).to_string();
                let name = method.get_ident().map(Ident::unraw);
                let is_among =
                    |known: &[&str]| known.iter().any(|k| name.as_ref().is_some_and(|n| n == k));
                let method = if is_among(&METHODS) {
                    quote!(#rt::#method)
                } else if is_among(&LATER_METHODS) {
                    self.later_method(&written)
                } else {
                    quote!(#method)
                };
                quote!({ #at #allow #state.by_method(#method, #citations, &[#written #(, #texts)*])? })
            }
            Justification::Hole(span, note) => {
                let at = self.at(*span);
                quote!({ #at #state.by_hole(#note)? })
            }
            Justification::Rust(span, code, within) => {
                let allow = self.allow(*within);
                let (at, proved) = (self.at(*span), self.rust(*span, &quote!({ #code })));
                quote!({ #at #allow #state.by_code(#proved)? })
            }
            Justification::Block(steps, ending) => {
                let body = steps.iter().rfold(self.ending(ending), |rest, (span, step)| {
                    let (at, onward) = (self.at(*span), self.step(step, rest));
                    quote!(#at #onward)
                });
                quote!({ #body })
            }
        }
    }

    /// The item of this name that is in scope, if there is one and it is a method, or else ours.
    ///
    /// The inner import finds at least the enum, and hides the outer only if it finds a value too.
    fn later_method(&self, name: &str) -> TokenStream {
        let (rt, name) = (self.rt, local(name.trim_start_matches("r#")));
        let (proof, cited) = (local("__proof"), local("__cited"));
        quote!(|#proof, #cited| {
            use #rt::{#name as __found, NoMethod as _};
            enum #name {}
            {
                use #name as __found;
                #rt::Candidate(__found).run(#proof, #cited, #rt::#name)
            }
        })
    }

    fn at(&self, span: Span) -> TokenStream {
        let (state, source) = (&self.state, source(self.rt, span));
        quote!(#state.reach(#source);)
    }

    fn allow(&self, within: Within) -> Option<TokenStream> {
        let state = &self.state;
        within.map(|steps| quote!(#state.allow(#steps);))
    }

    /// A closure that gives the `Result` of `code`.
    fn rust(&self, span: Span, code: &TokenStream) -> TokenStream {
        let (builder, span) = (builder(), Span::mixed_site().located_at(span));
        let value = Ident::new("__value", span);
        let proved = quote_spanned!(span=> #builder.proved(#value));
        quote!(|| { let #value = #code; #proved })
    }

    fn built(&self, value: &TokenStream) -> TokenStream {
        let (state, builder) = (&self.state, builder());
        quote!(#builder.in_step(&#state, #value)?)
    }

    fn formula(&self, notation: &Notation) -> TokenStream {
        self.built(&notation.expand(self.rt, Sort::Formula))
    }

    fn term(&self, notation: &Notation) -> TokenStream {
        self.built(&notation.expand_pseudo(self.rt, notation.ast.root(), None))
    }

    fn citations(&self, citations: &[Citation]) -> TokenStream {
        let rt = self.rt;
        let citations = citations.iter().map(|citation| match &citation.cited {
            Cited::Value(value) => quote_spanned!(located(value.span())=> &#value),
            Cited::Instance(lemma, values) => {
                let spellings = values.iter().map(|(x, _)| x.to_string());
                let values = values.iter().map(|(_, t)| self.term(t));
                quote!(&#rt::Citation::pseudo_instance(&#lemma, &[#((#spellings, #values)),*]))
            }
        });
        quote!(&[#(#citations),*])
    }

    /// A `Thm` of `goal`, from statements that prove it in a scope of their own.
    fn nested(&self, goal: &TokenStream, proof: &TokenStream) -> TokenStream {
        let state = &self.state;
        quote!({ let mut #state = #state.nested(#goal); #proof })
    }

    /// `rest`, where the `Thm` that `fact` evaluates to has its label, if there is one.
    fn bind(&self, label: Option<&Ident>, fact: &TokenStream, rest: &TokenStream) -> TokenStream {
        let Some(label) = label else { return quote!(#fact; #rest) };
        let value = local("__fact");
        let declaration = declare(label, &quote!(#value));
        let rest = scope(self.rt, [label], &quote!(#declaration #rest));
        quote!(let #value = #fact; #rest)
    }

    /// `rest`, where the variables hold the names in the list `new`.
    fn introduce(&self, variables: &[Ident], new: &Ident, rest: &TokenStream) -> TokenStream {
        let names = variables.iter().enumerate().map(|(n, x)| declare_idle(x, &quote!(#new[#n])));
        scope(self.rt, variables, &quote!(#(#names)* #rest))
    }

    /// The statements of `step`, and then `rest`.
    fn step(&self, step: &Step, rest: TokenStream) -> TokenStream {
        let (Self { rt, state, .. }, value, new) = (self, local("__value"), local("__new"));
        let note = |label: Option<&Ident>, fact: TokenStream| {
            let text = label_text(label);
            self.bind(label, &quote!({ let #value = #fact; #state.note(#text, &#value) }), &rest)
        };
        match step {
            Step::Fix(variables) => {
                let (spellings, count) = (variables.iter().map(Ident::to_string), variables.len());
                let rest = self.introduce(variables, &new, &rest);
                quote!(let #new: [#rt::Name; #count] = [#(#state.fix(#spellings)?),*]; #rest)
            }
            Step::Assume(assumptions) => assumptions.iter().rfold(rest, |rest, (label, stated)| {
                let (text, stated) =
                    (label_text(label.as_ref()), stated.as_ref().map(|a| self.formula(a)));
                let stated = stated.map_or(quote!(None), |a| quote!(Some(#a)));
                let assumed = quote!({
                    let #value = ::core::option::Option::#stated;
                    #state.assume(#text, #value)?
                });
                self.bind(label.as_ref(), &assumed, &rest)
            }),
            Step::Have(Labelled { label, formula }, proof) => {
                let (goal, proof) = (self.formula(formula), self.justification(proof));
                let spelt = spelt(formula);
                note(
                    label.as_ref(),
                    quote!({ let mut #state = #state.nested(#goal) #spelt; #proof }),
                )
            }
            Step::HaveRust(label, code) => {
                let proved = self.rust(code.span(), &quote!(#code));
                note(Some(label), quote!(#state.check(#rt::attempt(#proved))?))
            }
            Step::Obtain(variables, claim, proof) => {
                let (declare, existence) = self.existential(variables, claim, &new);
                let fact = self.nested(&existence, &self.justification(proof));
                let rest = self.open(variables, claim, &new, &rest);
                quote!(#declare let #value = #fact; #rest)
            }
            Step::Suffices(claim, proof) => {
                let (claim, proof) = (self.formula(claim), self.justification(proof));
                let none = quote!(::core::option::Option::None);
                let implication = self.nested(
                    &quote!(#rt::Fm::imp(#claim, #state.goal())),
                    &quote!(#state.assume(#none, #none)?; #proof),
                );
                quote!(let #value = #implication; #state.suffices(&#value)?; #rest)
            }
            Step::Witness(terms) => {
                let terms = terms.iter().map(|t| self.term(t));
                quote!(#(let #value = #terms; #state.pseudo_witness(#value)?;)* #rest)
            }
            Step::Cite(method, citations, within) => {
                let (citations, allow) = (self.citations(citations), self.allow(*within));
                quote! {
                    #allow
                    let #value = #rt::Citation::all(#citations);
                    #state.#method(&[&#value])?;
                    #rest
                }
            }
            Step::Let(statement) => quote!(#statement #rest),
        }
    }

    /// A statement that puts new names in `new`, and `Ex variables… claim` in terms of them.
    fn existential(
        &self,
        variables: &[Ident],
        claim: &Labelled,
        new: &Ident,
    ) -> (TokenStream, TokenStream) {
        let Self { rt, state, .. } = self;
        let (spellings, count) = (variables.iter().map(Ident::to_string), variables.len());
        let (allow, names): (_, Vec<_>) =
            (allow_style(variables), variables.iter().map(raw).collect());
        let body = names
            .iter()
            .rfold(self.formula(&claim.formula), |body, x| quote!(#rt::Fm::ex(#x, #body)));
        (
            quote!(let #new: [#rt::Name; #count] = [#(#state.variable(#spellings)?),*];),
            scope(rt, variables, &quote!(#allow let [#(#names),*] = #new; #body)),
        )
    }

    /// `rest`, with the variables and the claim in scope. Their existence is in `__value`.
    fn open(
        &self,
        variables: &[Ident],
        Labelled { label, .. }: &Labelled,
        new: &Ident,
        rest: &TokenStream,
    ) -> TokenStream {
        let (state, value, text) = (&self.state, local("__value"), label_text(label.as_ref()));
        let fact = quote!(#state.obtain(#text, &#new, &#value)?);
        self.introduce(variables, new, &self.bind(label.as_ref(), &fact, rest))
    }

    fn ending(&self, ending: &Ending) -> TokenStream {
        let state = &self.state;
        match ending {
            Ending::Show(restated, proof) => {
                let (restated, proof) =
                    (restated.iter().map(|a| self.formula(a)), self.justification(proof));
                quote!(#(#state.show(#restated)?;)* #proof)
            }
            Ending::Cases(span, exhaustive, cases) => {
                let (at, cases) = (self.at(*span), self.stated_cases(exhaustive, cases));
                quote!(#at #cases)
            }
            Ending::Split(span, principle, cases, rest) => {
                let (at, split) = (self.at(*span), self.split(principle, cases, rest.as_ref()));
                quote!(#at #split)
            }
        }
    }

    fn stated_cases(
        &self,
        exhaustive: &Justification,
        cases: &[(Vec<Ident>, Labelled, Justification)],
    ) -> TokenStream {
        let (Self { rt, state, .. }, value) = (self, local("__value"));
        let (mut statements, mut claims, mut proofs) = (TokenStream::new(), Vec::new(), Vec::new());
        for (n, (variables, claim, proof)) in cases.iter().enumerate() {
            let (new, case) = (local(&format!("__new{n}")), local(&format!("__case{n}")));
            let (declare, existence) = self.existential(variables, claim, &new);
            statements.extend(quote!(#declare let #case = #existence;));
            let proof = self.open(variables, claim, &new, &self.justification(proof));
            proofs.push(self.nested(
                &quote!(#rt::Fm::imp(#case, #state.goal())),
                &quote!(let #value = #state.suppose()?; #proof),
            ));
            claims.push(quote!(#case));
        }
        let any = claims.into_iter().rev().reduce(|rest, case| quote!(#rt::Fm::or(#case, #rest)));
        let exhaustive = self.nested(&quote!(#any), &self.justification(exhaustive));
        quote!(#statements #state.join(&#exhaustive, &[#(#proofs),*])?)
    }

    fn split(
        &self,
        principle: &Principle,
        cases: &[NamedCase],
        rest: Option<&Justification>,
    ) -> TokenStream {
        let Self { rt, state, .. } = self;
        let (split, number, new, value) =
            (local("__split"), local("__number"), local("__new"), local("__value"));
        let principle = match principle {
            Principle::Induction { subject, on, generalised } => {
                let (subject, generalised) = (raw(subject), generalised.iter().map(raw));
                quote!(#rt::induct::#on(&#state, #subject, &[#(#generalised),*]))
            }
            Principle::Rules(on, generalised) => {
                let on = quote_spanned!(located(on.span())=> &#on);
                let generalised = generalised.iter().map(raw);
                quote!(#rt::induct::rules(&#state, #on, &[#(#generalised),*]))
            }
            Principle::Inversion(on) => {
                let on = quote_spanned!(located(on.span())=> &#on);
                quote!(#rt::induct::inversion(&#state, #on))
            }
        };
        let cases = cases.iter().map(|NamedCase { name, variables, justification }| {
            let (source, name, spellings) =
                (source(rt, name.span()), name.to_string(), variables.iter().map(Ident::to_string));
            let proof = self.introduce(variables, &new, &self.justification(justification));
            quote!({
                let #value = #split.open_written(#source, #name, &[#(#spellings),*])?;
                if let ::core::option::Option::Some((#number, mut #state, #new)) = #value {
                    let #value = #proof;
                    #split.close(#number, #value);
                }
            })
        });
        let rest = rest.map(|rest| self.justification(rest)).into_iter();
        quote! {
            let mut #split = #principle?;
            #(#cases)*
            #(#split.each(|mut #state| ::core::result::Result::Ok(#rest))?;)*
            #split.finish_written()?
        }
    }
}
