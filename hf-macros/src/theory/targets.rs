//! The Rust path for what each name of a file has meant.

use std::collections::HashSet;

use hf_grammar::files::{File, Library, Listed, Resolved, Target};
use hf_grammar::theory::Purpose;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::parse::Parser;

use crate::identifier::{PATH_KEYWORDS, of_word, raw};
use crate::runtime::Runtime;
use crate::scripts::table;

#[derive(Clone, Copy)]
pub struct Targets<'a> {
    pub rt: &'a Runtime,
    pub library: &'a Library<'a>,
    pub files: &'a [File],
    /// The place of the file that the macro names.
    pub main: usize,
    /// The module that has one for each file that is imported.
    pub hidden: &'a Ident,
    /// Whether another `theory!` has declared a file's items beside these.
    pub is_beside: &'a dyn Fn(&File) -> bool,
    /// That of the path.
    pub span: Span,
}

impl Targets<'_> {
    /// What Rust calls the item with this name, if it can be called anything.
    pub fn identifier(&self, name: &str) -> Option<Ident> {
        let is_word = Ident::parse_any.parse_str(&name.replace('\'', "_")).is_ok();
        (is_word && !PATH_KEYWORDS.contains(&name)).then(|| of_word(name, self.span))
    }

    /// The module of an imported file.
    pub fn module(&self, file: usize) -> Ident {
        let name = self.files[file].module();
        let is_first = self.files.iter().position(|other| other.module() == name) == Some(file);
        let plain = self.identifier(&name).filter(|_| is_first);
        plain.as_ref().map_or_else(|| format_ident!("file{file}"), raw)
    }

    /// The statements that fill the table of a script in the file `from`, and what it cites.
    pub fn filling<T>(&self, from: usize, script: &Resolved<T>) -> (TokenStream, Vec<TokenStream>) {
        let (rt, table) = (self.rt, table());
        let (mut statements, mut cited, mut seen) =
            (TokenStream::new(), Vec::new(), HashSet::new());
        for (entry, purpose, target) in script.table.iter().filter(|it| seen.insert(it.0)) {
            let path = self.path(from, target);
            match (purpose, target) {
                (_, Target::Label(text)) => {
                    statements.extend(quote!(#table.set(#entry, #rt::Value::Label(#text));))
                }
                (Purpose::Citation, _) => cited.push(quote!((#entry, &#path))),
                (Purpose::Method, _) => statements.extend(quote!(#table.method(#entry, #path);)),
                _ => statements.extend(quote!(#table.symbol(#entry, &#path);)),
            }
        }
        (statements, cited)
    }

    fn path(&self, from: usize, target: &Target) -> TokenStream {
        let around = if from == self.main { quote!() } else { quote!(super::super::) };
        let (prefix, name) = match *target {
            Target::Declared(file, item, n) => {
                let (hidden, module) = (self.hidden, self.module(file));
                let prefix = match file {
                    _ if file == from => quote!(),
                    _ if (self.is_beside)(&self.files[file]) => around,
                    _ if from == self.main => quote!(#hidden::#module::),
                    _ => quote!(super::#module::),
                };
                (prefix, self.files[file].items[item].declared[n].name.as_str())
            }
            Target::Library(place) => match self.library.get(place) {
                Listed { module: "", name, .. } => (around, name),
                Listed { module, name, .. } => {
                    let (library, segments) = (&self.rt.library, module.split("::").skip(1));
                    let segments = segments.map(|segment| format_ident!("{segment}"));
                    (quote!(#library #(::#segments)* ::), name)
                }
            },
            Target::Label(_) | Target::Lost(_) => return quote!(),
        };
        let name = self.identifier(name).as_ref().map(raw);
        quote!(#prefix #name)
    }
}
