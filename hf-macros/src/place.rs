//! Where an item or a proof is written, so that a report can give a path from the one to the other.

use std::collections::BTreeSet;
use std::env;

use hf_grammar::script::Proof;
use hf_grammar::theory::{Script, Setting};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::host::Macro;
use crate::outline::{Import, Module, Outline};
use crate::runtime::Runtime;
use crate::tokens::site;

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

/// The run-time `Option<&Address>` of the item `name`, which the macro at `span` declares.
pub fn address(rt: &Runtime, name: &str, span: Span) -> TokenStream {
    if is_in_library() {
        return quote!(::core::option::Option::None);
    }
    let outline = Outline::around(span);
    let root = if is_in_program() { "main.rs" } else { "lib.rs" };
    let modules = outline.as_ref().map(|outline| outline.modules(root)).unwrap_or_default();

    // The last segments that a path to the item, or to a module that has it, may have.
    let mut ends = vec![name.to_owned()];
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
    let (place, first, last) = (place(rt, span), first as u32, last as u32);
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

/// The run-time `Option<&Setting>` of a proof. That of a `proof!` is `inline`.
pub fn setting(
    rt: &Runtime,
    script: &Script<Macro, Proof>,
    inline: Option<&Setting<'_, Macro>>,
) -> TokenStream {
    if is_in_library() {
        return quote!(::core::option::Option::None);
    }
    let [variables, mut others] = script.block.words();
    for found in inline.iter().flat_map(|setting| setting.sequent.variables()) {
        others = format!("{others} {}", found.word);
    }

    let span = rt.surroundings.start;
    let mut items = BTreeSet::new();
    if let Some(outline) = Outline::around(span) {
        let is_foreign = |import: &Import| import.path.first().is_none_or(|root| root != "goedel");
        items.extend(outline.items().iter().map(|item| item.name.to_owned()));
        items.extend(outline.imports().into_iter().filter(is_foreign).filter_map(|it| it.name));
    }
    let (items, place) = (Vec::from_iter(items).join(" "), place(rt, span));
    let kind = if inline.is_some() { quote!(Inline) } else { quote!(Item) };
    quote!(::core::option::Option::Some(const {
        &#rt::Setting {
            surroundings: #rt::Surroundings::#kind(#place),
            variables: #variables,
            others: [#others, #items],
        }
    }))
}
