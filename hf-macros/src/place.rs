//! Where an item or a proof is written, so that a report can give a path from the one to the other.

use std::collections::BTreeSet;
use std::env;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::outline::{Import, Module, Outline};
use crate::proof::{Ending, Justification, Step};
use crate::runtime::Runtime;
use crate::sequent::Sequent;
use crate::tokens::{site, words};

/// Whether the crate being compiled is the library, whose paths follow a rule and are not recorded.
pub fn is_in_library() -> bool {
    env::var_os("CARGO_CRATE_NAME").is_some_and(|name| name == "goedel")
}

/// Whether the crate is one that no other can import: a binary, an example or a test.
fn is_in_program() -> bool {
    ["CARGO_BIN_NAME", "CARGO_TARGET_TMPDIR"].iter().any(|key| env::var_os(key).is_some())
}

/// The run-time `Visibility` of `pub(in scope)`, or of `pub`.
pub fn visibility(rt: &Runtime, scope: Option<&str>) -> TokenStream {
    match scope {
        Some(scope) => quote!(#rt::Visibility::Within(#scope)),
        None => quote!(#rt::Visibility::Public),
    }
}

/// The run-time `Option<&Address>` of the item `name`.
pub fn address(rt: &Runtime, name: &Ident) -> TokenStream {
    if is_in_library() {
        return quote!(::core::option::Option::None);
    }
    let outline = Outline::around(name.span());
    let root = if is_in_program() { "main.rs" } else { "lib.rs" };
    let modules = outline.as_ref().map(|outline| outline.modules(root)).unwrap_or_default();

    // The last segments that a path to the item, or to a module that has it, may have.
    let mut ends = vec![name.to_string()];
    let parents = modules.iter().map(|Module { name, visibility: scope, imports }| {
        ends.push(name.clone());
        let mut exports = Vec::new();
        for import in imports.iter().filter(|import| may_export(import, &ends)).collect::<Vec<_>>()
        {
            ends.extend(import.name.clone());
            exports.push(export(rt, import));
        }
        let visibility = visibility(rt, scope.as_deref());
        quote!(#rt::Module { name: #name, visibility: #visibility, exports: &[#(#exports),*] })
    });
    let (first, last) = outline.and_then(|outline| outline.block()).unwrap_or((0, u32::MAX as _));
    let (place, first, last) = (place(rt, name.span()), first as u32, last as u32);
    quote!(::core::option::Option::Some(&#rt::Address {
        place: #place,
        block: #first..=#last,
        modules: &[#(#parents),*],
    }))
}

fn may_export(import: &Import, ends: &[String]) -> bool {
    let is_on_the_way = import.path.last().is_some_and(|last| ends.contains(last));
    is_on_the_way && !import.is_conditional && import.name.as_deref() != Some("_")
}

fn export(rt: &Runtime, import: &Import) -> TokenStream {
    let (visibility, path) = (visibility(rt, import.visibility.as_deref()), import.path.join("::"));
    let name = import.name.as_ref().map_or(quote!(None), |name| quote!(Some(#name)));
    quote!(#rt::Export { visibility: #visibility, path: #path, name: ::core::option::Option::#name })
}

fn place(rt: &Runtime, span: Span) -> TokenStream {
    let (site, is_in_program) = (site(rt, span), is_in_program());
    quote!({
        enum __Here {}
        #rt::Place {
            module: ::core::module_path!(),
            marker: ::core::any::type_name::<__Here>,
            site: #site,
            is_in_program: #is_in_program,
        }
    })
}

/// The run-time `Option<&Setting>` of a proof.
pub fn setting(
    rt: &Runtime,
    sequent: &Sequent,
    proof: &Justification,
    is_inline: bool,
) -> TokenStream {
    if is_in_library() {
        return quote!(::core::option::Option::None);
    }
    let mut names = Names::default();
    let stated = sequent.formulas().flat_map(|a| &a.free).filter(|found| found.is_variable());
    names.others.extend(stated.map(|found| found.word.clone()));
    sequent.hyps.iter().for_each(|hyp| names.add_label(hyp.label.as_ref()));
    names.add(proof);

    let span = rt.surroundings.start;
    let mut items = BTreeSet::new();
    if let Some(outline) = Outline::around(span) {
        let is_foreign = |import: &Import| import.path.first().is_none_or(|root| root != "goedel");
        items.extend(outline.items().iter().map(|item| item.name.to_owned()));
        items.extend(outline.imports().into_iter().filter(is_foreign).filter_map(|it| it.name));
    }
    let [variables, others, items] =
        [names.variables, names.others, items].map(|words| Vec::from_iter(words).join(" "));
    let place = place(rt, span);
    quote!(::core::option::Option::Some(const {
        &#rt::Setting {
            place: #place,
            variables: #variables,
            others: [#others, #items],
            is_inline: #is_inline,
        }
    }))
}

/// The Rust variables that a proof declares anywhere.
#[derive(Default)]
struct Names {
    /// Those that a step introduces, other than labels.
    variables: BTreeSet<String>,
    others: BTreeSet<String>,
}

impl Names {
    fn add_label(&mut self, label: Option<&Ident>) {
        self.others.extend(label.map(Ident::to_string));
    }

    fn add_case(&mut self, variables: &[Ident], label: Option<&Ident>, proof: &Justification) {
        self.variables.extend(variables.iter().map(Ident::to_string));
        self.add_label(label);
        self.add(proof);
    }

    fn add(&mut self, proof: &Justification) {
        if let Justification::Block(steps, ending) = proof {
            steps.iter().for_each(|(_, step)| self.add_step(step));
            self.add_ending(ending);
        }
    }

    fn add_step(&mut self, step: &Step) {
        match step {
            Step::Fix(variables) => self.variables.extend(variables.iter().map(Ident::to_string)),
            Step::Assume(facts) => {
                facts.iter().for_each(|(label, _)| self.add_label(label.as_ref()))
            }
            Step::Have(claim, proof) => self.add_case(&[], claim.label.as_ref(), proof),
            Step::HaveRust(label, _) => self.add_label(Some(label)),
            Step::Obtain(variables, claim, proof) => {
                self.add_case(variables, claim.label.as_ref(), proof);
            }
            Step::Suffices(_, proof) => self.add(proof),
            Step::Let(syn::Stmt::Local(syn::Local { pat, .. })) => {
                self.variables.extend(words(quote!(#pat)));
            }
            Step::Let(_) | Step::Witness(_) | Step::Cite(..) => {}
        }
    }

    fn add_ending(&mut self, ending: &Ending) {
        match ending {
            Ending::Show(_, proof) => self.add(proof),
            Ending::Cases(_, exhaustive, cases) => {
                self.add(exhaustive);
                for (variables, claim, proof) in cases {
                    self.add_case(variables, claim.label.as_ref(), proof);
                }
            }
            Ending::Split(_, _, cases, rest) => {
                for case in cases {
                    self.add_case(&case.variables, None, &case.justification);
                }
                rest.iter().for_each(|proof| self.add(proof));
            }
        }
    }
}
