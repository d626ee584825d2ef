//! `fm!`, `tm!`, `ptm!`, `proof!` and `names!`, whose free identifiers are Rust variables.

use hf_grammar::Sort;
use hf_grammar::theory::{
    Checked, Context, Faults, Linker, Notation, Sequent, Setting, Unread, spelling,
};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::errors::among_items;
use crate::host::Macro;
use crate::place::setting;
use crate::runtime::Runtime;
use crate::scripts::{Filling, packed, proof, run, table};
use crate::tokens::{local, site};
use crate::variables::{block_shield, declare};

/// What the macro with this name gives. Only `ptm!` and `try_ptm!` may give a pseudo-term.
pub fn expand(rt: &Runtime, name: &str, sort: Sort) -> Checked<Macro, TokenStream> {
    let notation = Notation::read(&rt.host, rt.input().rest(), &Span::call_site().into(), sort)?;
    let is_real = !name.ends_with("ptm");
    if is_real {
        notation.check_real(&rt.host)?;
    }
    let script = Linker::new(&rt.host, Context::Expression).single(|it| it.formula(&notation))?;
    let mut filling = Filling { is_real: is_real && sort == Sort::Term, ..Filling::new(rt) };
    filling.add(&script.block.steps[0]);
    let (tree, table, name) = (packed(rt, "Formula", &script.tree), table(), local(name));
    Ok(quote!({
        let #table = &#rt::Table::new();
        #filling
        #rt::Packed::#name(#tree, #table)
    }))
}

/// `proof!`.
pub fn inline_proof(rt: &Runtime) -> Checked<Macro, TokenStream> {
    let (host, mut input) = (&rt.host, rt.input());
    let site = site(rt, input.place().span);
    let sequent = Sequent::read(host, input.until(&["by", "proof"]), &input.place())?;
    let stated = Linker::new(host, Context::Expression).single(|it| it.sequent(&sequent))?;
    let written = Setting { sequent: &sequent, parameters: None, context: Context::Expression };
    let script = Unread::find(&mut input)?.read(host, &written)?;
    input.finish()?;

    let mut filling = Filling::new(rt);
    filling.add(&stated.block.steps[0]);
    let (statement, table, run) = (local("__statement"), table(), run());
    let (sequent, tree) = (packed(rt, "Sequent", &stated.tree), packed(rt, "Proof", &script.tree));
    let (setting, steps) = (setting(rt, &script, Some(&written)), proof(rt, &script));
    Ok(quote!(#rt::attempt(|| {
        let #statement = &{
            let #table = &#rt::Table::new();
            #filling
            #table.sequent(#sequent.get())?
        };
        let #run = &mut #rt::Run::new(#tree.get(), #statement, false, #setting, &#rt::PRINCIPLES);
        #rt::confirm(#site, #statement, #rt::attempt(|| #steps))
    })))
}

pub fn names(rt: &Runtime) -> TokenStream {
    let (mut declarations, mut faults, mut input) =
        (TokenStream::new(), Faults::default(), rt.input());
    // The good names are declared beside any error, so that their uses do not fail too.
    for x in input.identifiers(&[]) {
        if let Some(spelling) = faults.keep(spelling::<Macro>(&x)) {
            declarations.extend([block_shield(rt, &x), declare(&x, &quote!(#rt::name(#spelling)))]);
        }
    }
    if !input.is_empty() {
        faults.push(&input.place(), "expected an identifier, as in `names!(x, y)`");
    }
    let errors = among_items(faults);
    quote!(#errors #declarations)
}
