//! The Rust variables that stand for the variables and facts of the logic.
//!
//! A `let` cannot hide a constant, a static or a unit struct, but it can hide a function, and a
//! function imported into a block hides them all. So each variable is declared in a block that
//! imports a *shield*: an idle function of the same name.
//!
//! Items have no hygiene, so a shield also hides an outer `x` that a `macro_rules!` keeps apart
//! from the new one. Where the call could refer to such an `x`, there is a weaker shield or none.
//! Code that mentions a shield has lost what it meant, and does not compile.
//!
//! No `allow` is written that a crate could have forbidden: an idle variable is used once, and only
//! a name that breaks Rust's style is excused for that.

use std::collections::{HashMap, HashSet};
use std::sync::atomic::{AtomicUsize, Ordering};

use hf_grammar::theory::{Kind, Tree};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::host::Macro;
use crate::identifier::raw;
use crate::runtime::Runtime;
use crate::shields::{Evidence, STANDARD_MACROS, evidence};
use crate::tokens::{hygiene, located, words};

/// The methods that need no import, but give way to a user's own of the same name.
pub const LATER_METHODS: [&str; 3] = ["arith", "decide", "gl"];

/// The library's macros whose code has no identifier from outside their arguments.
const CLOSED_MACROS: &str = "fm tm try_fm try_tm names proof";

/// How the code of one macro call can refer to what is outside it.
pub struct Surroundings {
    /// The first token of the call's arguments.
    pub start: Span,
    /// Where each word is.
    places: HashMap<String, Vec<Span>>,
    /// Whether it calls a macro that might expand to any identifier.
    is_open: bool,
}

impl Surroundings {
    pub fn of(trees: &[Tree<Macro>]) -> Self {
        let start = trees.first().map_or_else(Span::call_site, |first| first.place.span);
        let mut surroundings = Self { start, places: HashMap::new(), is_open: false };
        surroundings.read(trees);
        surroundings
    }

    fn read(&mut self, trees: &[Tree<Macro>]) {
        for (n, tree) in trees.iter().enumerate() {
            match &tree.kind {
                Kind::Group { trees, .. } => hf_grammar::deep(|| self.read(trees)),
                Kind::Word(word, _) => {
                    if let [bang, Tree { kind: Kind::Group { .. }, .. }, ..] = &trees[n + 1..]
                        && bang.is('!')
                    {
                        let mut closed = CLOSED_MACROS.split(' ').chain(STANDARD_MACROS.split(' '));
                        self.is_open |= !closed.any(|known| known == word);
                    }
                    self.places.entry(word.clone()).or_default().push(tree.place.span);
                }
                Kind::String(text) => {
                    self.is_open |= text.contains('{') && text.contains('!');
                    for word in words(tree.token.clone().into()) {
                        self.places.entry(word).or_default().push(tree.place.span);
                    }
                }
                _ => {}
            }
        }
    }

    /// Whether the word comes from both sides of a `macro_rules!`.
    fn is_crossed(&self, word: &str) -> bool {
        let mut all = self.places.get(word).into_iter().flatten().map(|&span| hygiene(span));
        all.next().is_some_and(|first| all.any(|other| other != first))
    }
}

/// A block in which `body` can declare these variables, whatever items share their names.
///
/// The outer meanings of the names are hidden throughout it, even before their `let`s.
pub fn scope<'a>(
    rt: &Runtime,
    variables: impl IntoIterator<Item = &'a Ident>,
    body: &TokenStream,
) -> TokenStream {
    let surroundings @ Surroundings { is_open, .. } = &rt.surroundings;
    let mut seen = HashSet::new();
    let shielded = variables.into_iter().filter(|x| {
        let word = x.to_string();
        // The macros' own variables begin with `__`.
        word != "_"
            && !word.starts_with("__")
            && !surroundings.is_crossed(&word)
            && seen.insert(word)
    });
    let shield = |x: &Ident| {
        // A step with such a method looks at whatever has its name.
        let is_looked_at = LATER_METHODS.iter().any(|method| x == method);
        let shield = if is_looked_at { quote!(open_shield) } else { quote!(shield) };
        let name = item(x);
        match is_open {
            true => weak_shield(rt, x, |known| known != Evidence::Function),
            // In braces the import has only this macro's tokens, so no lint calls it unused.
            false => quote!(use #rt::{#shield as #name};),
        }
    };
    let shields = shielded.map(shield);
    quote!({ #(#shields)* #body })
}

/// The shield for a variable that a statement declares, in a block that is the user's.
pub fn block_shield(rt: &Runtime, x: &Ident) -> TokenStream {
    weak_shield(rt, x, |known| known == Evidence::None)
}

/// A shield that is there only if `x` is capitalised, the module has an item of that name, and what
/// the source says of that calls for one.
///
/// It can share a block with other code: beside a constant `x`, that code has no variable `x` to
/// lose.
fn weak_shield(rt: &Runtime, x: &Ident, is_called_for: fn(Evidence) -> bool) -> TokenStream {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    if !x.to_string().starts_with(char::is_uppercase) || !is_called_for(evidence(x)) {
        return TokenStream::new();
    }
    let (module, x) = (format_ident!("__shield{}", COUNT.fetch_add(1, Ordering::Relaxed)), item(x));
    quote!(#rt::shield_if_item!(#module, #x);)
}

/// `ident` as the name of an item. Lints take it for the macro's, and pass over it.
pub fn item(ident: &Ident) -> Ident {
    let mut name = raw(ident);
    name.set_span(located(ident.span()));
    name
}

/// `let x = value;`. The compiler warns if it is never used.
pub fn declare(x: &Ident, value: &TokenStream) -> TokenStream {
    let (allow, variable) = (allow_style([x]), raw(x));
    if is_marked_idle(x) {
        // Clippy would say that a plain `let` has no effect.
        return quote!(#allow let (#variable,) = (#value,););
    }
    quote!(#allow let #variable = #value;)
}

/// `let x = value;`, for a variable that need not be used.
pub fn declare_idle(x: &Ident, value: &TokenStream) -> TokenStream {
    let (declaration, used) = (declare(x, value), raw(x));
    if is_marked_idle(x) { declaration } else { quote!(#declaration let _ = &#used;) }
}

fn is_marked_idle(x: &Ident) -> bool {
    x.to_string().starts_with('_')
}

/// An attribute that excuses these names, if any is not in snake case.
pub fn allow_style<'a>(names: impl IntoIterator<Item = &'a Ident>) -> Option<TokenStream> {
    let is_odd = |x: &Ident| {
        let word = x.to_string();
        word.contains(char::is_uppercase) || word.trim_matches('_').contains("__")
    };
    names.into_iter().any(is_odd).then(|| quote!(#[allow(non_snake_case)]))
}
