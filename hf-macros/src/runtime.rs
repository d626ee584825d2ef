//! What every expansion knows about its call.

use hf_grammar::theory::{Cursor, Tree};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::host::{Macro, trees};
use crate::tokens::is_punct;
use crate::variables::Surroundings;

/// As tokens, the path of the module that generated code calls.
pub struct Runtime {
    /// That of the crate which has that module.
    pub library: TokenStream,
    path: TokenStream,
    pub surroundings: Surroundings,
    pub host: Macro,
    arguments: Vec<Tree<Macro>>,
}

impl Runtime {
    /// The `input` is the path of the library, a `;`, and what the user wrote.
    pub fn new(input: TokenStream) -> Self {
        let mut input = input.into_iter();
        let library: TokenStream = input.by_ref().take_while(|tree| !is_punct(tree, ';')).collect();
        let arguments = trees(input.collect());
        let (path, surroundings) = (quote!(#library::__rt), Surroundings::of(&arguments));
        Self { library, path, surroundings, host: Macro::default(), arguments }
    }

    /// The same path, for code whose errors are to be shown at `span`.
    pub fn at(&self, span: Span) -> TokenStream {
        let moved = |mut tree: TokenTree| {
            tree.set_span(tree.span().located_at(span));
            tree
        };
        self.path.clone().into_iter().map(moved).collect()
    }

    /// What the user wrote.
    pub fn input(&self) -> Cursor<'_, Macro> {
        Cursor::new(&self.arguments, Span::call_site().into())
    }
}

impl ToTokens for Runtime {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.path.to_tokens(tokens);
    }
}
