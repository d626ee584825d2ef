//! `nominal_primrec!`, `inductive!`, `function!` and `theorem!`: the items that are written in Rust.

use std::collections::HashSet;

use hf_grammar::script::{Definition, Reference};
use hf_grammar::theory::{
    self, Abbreviation, Checked, Cursor, Declared, Faults, Host, Meaning, Needs, Notation, Part,
    Role, Script, Shape, Use,
};
use hf_grammar::{Node, Sort};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::{Family, Item, Name, Origin, Proof};
use crate::errors::among_items;
use crate::host::{Macro, Place, Prefix, Rust};
use crate::identifier::{of_word, raw};
use crate::place::{address, setting};
use crate::recursion::Function;
use crate::runtime::Runtime;
use crate::scripts::{Filling, bytes, packed, proof, rust_words};
use crate::variables::{declare, declare_idle, scope};

/// Reads an item, from its name on.
type Reader = fn(
    &Macro,
    Prefix,
    &mut Cursor<'_, Macro>,
    &mut Faults<Place>,
) -> Checked<Macro, theory::Item<Macro>>;

/// The items of a macro that has only those which `read` reads.
pub fn others(rt: &Runtime, read: Reader) -> Checked<Macro, TokenStream> {
    let (mut input, mut items, mut faults) = (rt.input(), Vec::new(), Faults::default());
    while !input.is_empty() {
        let prefix = rt.host.prefix(&mut input, None)?;
        let item = read(&rt.host, prefix.clone(), &mut input, &mut faults)?;
        items.push(Item::written(rt, &prefix, &item));
    }
    Ok([super::expand(rt, &items), among_items(faults)].into_iter().collect())
}

/// Those of `nominal_primrec!`, which has [recursive functions](crate::recursion) too.
pub fn abbreviations(rt: &Runtime) -> Checked<Macro, TokenStream> {
    let (mut input, mut faults) = (rt.input(), Faults::default());
    let (mut abbreviations, mut functions) = (Vec::new(), Vec::new());
    while !input.is_empty() {
        let prefix = rt.host.prefix(&mut input, None)?;
        if input.is_next(&["fn"]) {
            functions.push(Function::read(&rt.host, prefix, &mut input)?);
        } else {
            abbreviations.push(Abbreviation::read(&rt.host, prefix, &mut input, &mut faults)?);
        }
    }
    let item = |it: &Abbreviation<Macro>| {
        Item::abbreviation(rt, it, &it.item(&rt.host, &abbreviations, &mut faults))
    };
    let mut expansion = super::expand(rt, &Vec::from_iter(abbreviations.iter().map(item)));
    expansion.extend(functions.iter().map(|function| function.expand(rt, &functions, &mut faults)));
    expansion.extend(among_items(faults));
    Ok(expansion)
}

impl Item {
    fn written(rt: &Runtime, prefix: &Prefix, item: &theory::Item<Macro>) -> Self {
        let filled = |script: &Script<Macro, Definition>| {
            let mut filling = Filling::new(rt);
            for step in &script.block.steps {
                let earlier = std::mem::take(&mut filling.statements);
                filling.add(step);
                let own = with_variables(rt, step, &filling.statements);
                filling.statements = quote!(#earlier #own);
            }
            (bytes(&script.tree), filling.statements)
        };
        let (itself, script) = (&item.declared[0], item.definition.as_ref());
        let steps =
            script.iter().filter(|_| itself.shape != Shape::Theorem).flat_map(|it| &it.block.steps);
        let free = steps.flat_map(notations).flat_map(|notation| &notation.free);
        let is_symbol = |found: &&Use<Macro>| {
            let is_value = matches!(found.role, Role::Operand(Sort::Number) | Role::Kept);
            !found.is_variable() && !is_value && itself.name != found.word
        };
        Self {
            names: item
                .declared
                .iter()
                .map(|declared| Name::written(rt, prefix, declared))
                .collect(),
            definition: script.map(filled),
            sort: quote!(#rt::Fm),
            arity: 0,
            uses: paths(free.filter(is_symbol)),
            family: None,
        }
    }

    fn abbreviation(
        rt: &Runtime,
        written: &Abbreviation<Macro>,
        item: &theory::Item<Macro>,
    ) -> Self {
        let Abbreviation { header, rust_params, params, .. } = written;
        let mut whole = Self {
            names: vec![Name::written(rt, &header.prefix, &item.declared[0])],
            definition: None,
            sort: sort(rt, written, item.definition.is_some()),
            arity: params.len(),
            uses: Vec::new(),
            family: (!rust_params.is_empty()).then(|| Family {
                parameters: rust_params
                    .iter()
                    .map(|(x, ty)| (x.clone(), ty.code.clone()))
                    .collect(),
                variables: params.clone(),
                body: None,
            }),
        };
        let Some(script) = &item.definition else { return whole };
        let (step, mut filling) = (&script.block.steps[0], Filling::new(rt));
        let [Part::Notation(body)] = &step.parts[..] else { return whole };
        filling.add_body(body);
        whole.uses = paths(written.symbols_used(&body.notation));
        if let Some(family) = &mut whole.family {
            family.body = Some((packed(rt, "Formula", &body.formula), filling.statements));
            return whole;
        }
        // The compiler warns of a parameter that nothing uses, if there is a variable for it.
        let mut used = HashSet::<String>::from_iter(rust_words(step));
        used.extend(body.notation.free.iter().map(|found| found.word.clone()));
        let idle = params.iter().filter(|x| !used.contains(&x.to_string()));
        let warnings = idle.map(|x| scope(rt, [x], &declare(x, &quote!(0_u8))));
        let filled = with_variables(rt, step, &filling.statements);
        whole.definition = Some((bytes(&script.tree), quote!(#(#warnings)* #filled)));
        whole
    }
}

impl Name {
    /// A name that has no prefix of its own has that of its `item`, less the docs.
    fn written(rt: &Runtime, item: &Prefix, declared: &Declared<Macro>) -> Self {
        let Declared { name, prefix, aspect, shape, text, source, binders, proof: script } =
            declared;
        let derived = |doc: String| Prefix {
            attrs: [item.conditions(), vec![syn::parse_quote!(#[doc = #doc])]].concat(),
            vis: item.vis.clone(),
        };
        let span = name.span().unwrap();
        Self {
            ident: name.clone(),
            spelling: name.to_string(),
            prefix: prefix.clone().unwrap_or_else(derived),
            aspect: *aspect,
            shape: *shape,
            text: text.clone(),
            source: source.clone(),
            binders: binders.clone(),
            proof: script.as_ref().map(|script| Proof {
                script: bytes(&script.tree),
                setting: setting(rt, script, None),
                steps: proof(rt, script),
            }),
            origin: Origin {
                file: span.file(),
                line: span.line() as u32,
                is_in_theory_file: false,
                preface: rt.host.files.preface(span).unwrap_or_default(),
                address: address(rt, &name.to_string(), name.span()),
            },
        }
    }
}

fn notations(step: &Needs<Macro>) -> impl Iterator<Item = &Notation<Macro>> {
    step.parts
        .iter()
        .filter_map(|part| if let Part::Notation(it) = part { Some(&*it.notation) } else { None })
}

/// The Rust for each of these words, once.
fn paths<'a>(uses: impl Iterator<Item = &'a Use<Macro>>) -> Vec<TokenStream> {
    let mut seen = HashSet::new();
    let path = |found: &Use<Macro>| match &found.rust {
        Some(rust) => rust.tokens.clone(),
        None => raw(&of_word(&found.word, found.place.span)).into_token_stream(),
    };
    uses.filter(|found| seen.insert(&found.word)).map(path).collect()
}

/// `statements`, with a Rust variable for each of the step's own that its Rust mentions.
fn with_variables(rt: &Runtime, step: &Needs<Macro>, statements: &TokenStream) -> TokenStream {
    let mentioned = rust_words(step);
    let variables =
        step.before.iter().filter_map(|local| match (&local.meaning, &local.reference) {
            (Meaning::Variable, Reference::Spelt(spelling)) if mentioned.contains(spelling) => {
                Some((&local.word, declare_idle(&local.word, &quote!(#rt::name(#spelling)))))
            }
            _ => None,
        });
    let (variables, declarations): (Vec<_>, TokenStream) = variables.unzip();
    if variables.is_empty() {
        statements.clone()
    } else {
        scope(rt, variables, &quote!(#declarations #statements))
    }
}

/// The type of an abbreviation's body. Where the notation does not show it, the compiler looks it up.
fn sort(rt: &Runtime, written: &Abbreviation<Macro>, is_valid: bool) -> TokenStream {
    let body = match (&written.sort, &written.body) {
        (Some(sort), _) => return sort.code.clone(),
        (_, Some(body)) => body,
        _ => return quote!(#rt::Fm),
    };
    let (ast, (head, count)) = (&body.ast, body.ast.head(body.ast.root()));
    let word = body.ident(head);
    let parameter = written.rust_params.iter().find(|(x, _)| Some(x) == word.as_ref());
    match (&ast[head], word, parameter.map(|(_, ty)| &ty.code)) {
        _ if ast.sort(ast.root()) == Sort::Term => quote!(#rt::Tm),
        _ if !is_valid => quote!(#rt::Fm),
        (.., Some(ty)) if count == 0 => quote!(<#ty as #rt::Syntax>::Sort),
        (.., Some(ty)) => quote!(<#ty as #rt::Takes<#count>>::Output),
        (_, Some(word), _) if written.params.contains(&word) => quote!(#rt::Tm),
        (_, Some(word), _) => {
            let word = raw(&word);
            quote!(<#word as #rt::Symbol>::Sort)
        }
        (Node::Rust(Rust { tokens, is_path: true }), ..) => quote!(<#tokens as #rt::Symbol>::Sort),
        _ => quote!(#rt::Fm),
    }
}
