//! `theory!`: the items of a theory file.
//!
//! The file is read as `goedel check` reads it, so its names are resolved here and each mistake has
//! its line. A file that it imports gets a hidden module, unless a `theory!` beside this one has it.

mod neighbours;
mod targets;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use hf_grammar::files::{self, Declared, Disk, File, Files, Library, Listed, Resolved};
use hf_grammar::script::Definition;
use hf_grammar::theory::{Checked, Faults, Shape};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use crate::errors::among_items;
use crate::host::{Macro, Prefix};
use crate::items::{self, Item, Name, Origin, Proof};
use crate::place::address;
use crate::runtime::Runtime;
use crate::scripts::{bytes, run, table};
use neighbours::Neighbours;
use targets::Targets;

/// The library's items and methods. A test in `goedel` keeps this true.
const LIBRARY: &str = include_str!("library.txt");

pub fn expand(rt: &Runtime) -> Checked<Macro, TokenStream> {
    let mut input = rt.input();
    let (Some(written), place) = (input.rest().first().and_then(|it| it.string()), input.place())
    else {
        return input.refuse("expected the path of a theory file, as in `theory!(\"evens.hf\")`");
    };
    input.take(1);
    input.eat_signs(",");
    input.finish()?;

    let (span, neighbours) = (place.span, Neighbours::of(rt, place.span));
    let foreign =
        neighbours.names.iter().map(|(name, shape)| Listed { module: "", name, shape: *shape });
    let library = Library::new(LIBRARY.lines().filter_map(Listed::parse).chain(foreign).collect());
    let mut files = Files::new(&library);
    let main = files.read(&locate(written, span), &Disk).map_err(|why| Faults::at(&place, why))?;

    let mut hasher = DefaultHasher::new();
    files.all[main].identity.hash(&mut hasher);
    let hidden = format_ident!("__imports_{:08x}", hasher.finish() as u32);
    let is_beside = |file: &File| neighbours.theories.contains(&file.identity);
    let targets = Targets {
        rt,
        library: &library,
        files: &files.all,
        main,
        hidden: &hidden,
        is_beside: &is_beside,
        span,
    };

    let mut faults = Faults::default();
    let own = Vec::from_iter((0..=main).filter(|&n| n == main || !is_beside(&files.all[n])));
    for file in own.iter().map(|&n| &files.all[n]) {
        file.faults.iter().for_each(|fault| faults.push(&place, file.describe(fault)));
        for name in file.items.iter().flat_map(|item| &item.declared).map(|it| &it.name) {
            if targets.identifier(name.as_str()).is_none() {
                let fault =
                    files::Fault::new(&name.place, format!("Rust cannot call an item `{name}`"));
                faults.push(&place, file.describe(&fault));
            }
        }
    }
    let writer = Writer {
        targets,
        is_whole: files.all.iter().all(|it| it.faults.is_empty()) && faults.0.is_empty(),
    };
    let imported =
        own.iter().filter(|&&n| n != main).map(|&n| (writer.targets.module(n), writer.items(n)));
    let (modules, contents): (Vec<_>, Vec<_>) = imported.unzip();
    let imports = (!modules.is_empty()).then(|| {
        quote!(#[doc(hidden)] pub mod #hidden { #(pub mod #modules { #contents })* } #(pub use #hidden::#modules::*;)*)
    });
    // These make Cargo build the crate again when a file changes.
    let sources = files.all.iter().map(|file| file.identity.to_string_lossy());
    let (items, errors) = (writer.items(main), among_items(faults));
    Ok(quote!(#(const _: &[u8] = ::core::include_bytes!(#sources);)* #imports #items #errors))
}

/// A path is taken from the folder of the source that has it, or else from that of the package.
fn locate(written: &str, span: Span) -> PathBuf {
    let source = span.unwrap().local_file().unwrap_or_default();
    let beside = source.parent().unwrap_or(Path::new("")).join(written);
    let package =
        std::env::var_os("CARGO_MANIFEST_DIR").map(|folder| Path::new(&folder).join(written));
    package.filter(|path| path.exists() && !beside.exists()).unwrap_or(beside)
}

struct Writer<'a> {
    targets: Targets<'a>,
    /// Whether there is no fault. Otherwise every item is a stub.
    is_whole: bool,
}

impl Writer<'_> {
    fn items(&self, file: usize) -> TokenStream {
        let items = self.targets.files[file].items.iter().filter_map(|item| self.item(file, item));
        items::expand(self.targets.rt, &Vec::from_iter(items))
    }

    fn item(&self, file: usize, item: &files::Item) -> Option<Item> {
        let (rt, definition) = (self.targets.rt, item.definition.as_ref().ok()?);
        let arity = if let Definition::Abbreviation(params, _) = &definition.tree {
            params.len()
        } else {
            0
        };
        let is_term = matches!(item.declared.first()?.shape, Shape::Term(_));
        Some(Item {
            names: item.declared.iter().map(|it| self.name(file, it)).collect::<Option<_>>()?,
            definition: self
                .is_whole
                .then(|| (bytes(&definition.tree), self.targets.filling(file, definition).0)),
            sort: if is_term { quote!(#rt::Tm) } else { quote!(#rt::Fm) },
            arity,
            uses: Vec::new(),
            family: None,
        })
    }

    fn name(&self, file: usize, declared: &Declared) -> Option<Name> {
        let Targets { rt, files, main, span, .. } = self.targets;
        let Declared { name, doc, aspect, shape, text, source, binders, proof, .. } = declared;
        let ident = self.targets.identifier(name.as_str())?;
        let docs = doc
            .lines()
            .map(|line| format!(" {line}"))
            .map(|line| syn::parse_quote!(#[doc = #line]));
        let script = proof.as_ref().and_then(|proof| proof.as_ref().ok()).filter(|_| self.is_whole);
        Some(Name {
            spelling: name.to_string(),
            prefix: Prefix { attrs: docs.collect(), vis: syn::parse_quote!(pub) },
            aspect: *aspect,
            shape: *shape,
            text: text.clone(),
            source: source.clone(),
            binders: binders.clone(),
            proof: script.map(|script| self.proof(file, declared, script)),
            origin: Origin {
                file: files[file].path.display().to_string(),
                line: files[file].line(name.place.start),
                is_in_theory_file: true,
                preface: files[file].preface.clone(),
                address: match file == main {
                    true => address(rt, &ident.to_string(), span),
                    false => quote!(::core::option::Option::None),
                },
            },
            ident,
        })
    }

    fn proof(
        &self,
        file: usize,
        declared: &Declared,
        script: &Resolved<hf_grammar::script::Proof>,
    ) -> Proof {
        let (rt, table, run, [variables, others]) =
            (self.targets.rt, table(), run(), &declared.locals);
        let (filling, cited) = self.targets.filling(file, script);
        Proof {
            script: bytes(&script.tree),
            setting: quote!(::core::option::Option::Some(&#rt::Setting {
                surroundings: #rt::Surroundings::File,
                variables: #variables,
                others: [#others, ""],
            })),
            steps: quote!({ let #table = &#run.table(); #filling #run.finish(#table, &[#(#cited),*]) }),
        }
    }
}
