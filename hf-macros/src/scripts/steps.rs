//! The code that runs a proof.
//!
//! Steps with no Rust in them are left to the interpreter, as many at a time as there are. Before
//! any other, the variables and labels that Rust code mentions become Rust variables, in a block that
//! holds the rest of the steps.

use std::collections::HashSet;

use hf_grammar::script::{self, Action, Reference, Step};
use hf_grammar::theory::{Block, Code, Local, Meaning, Needs, Part, Script};
use hf_grammar::{Node, deep};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::notation::named;
use super::{Filling, run, table};
use crate::host::Macro;
use crate::runtime::Runtime;
use crate::tokens::{local, words};
use crate::variables::{declare, declare_idle, scope};

/// A block that gives the `Result` of the proof.
pub fn proof(rt: &Runtime, script: &Script<Macro, script::Proof>) -> TokenStream {
    let mut writer = Writer { rt, script, mentioned: HashSet::new(), declared: HashSet::new() };
    script.block.for_each_step(&mut |step| writer.mentioned.extend(rust_words(step)));
    let steps = writer.block(&script.tree.steps, &script.block);

    // The compiler warns of a label that nothing uses, if there is a variable for it.
    let is_idle =
        |it: &&Local<Macro>| script.is_uncited(it) && !writer.declared.contains(&entry(it));
    let idle = script.block.locals().into_iter().filter(is_idle);
    idle.fold(quote!({ #steps }), |steps, Local { word, .. }| {
        let declared = declare(word, &quote!(0_u8));
        // If it is in sight of the steps, the compiler also offers it for a misspelt citation.
        if words(steps.clone()).contains(&word.to_string()) {
            let warning = scope(rt, [word], &declared);
            quote!({ #warning #steps })
        } else {
            scope(rt, [word], &quote!(#declared #steps))
        }
    })
}

fn entry(local: &Local<Macro>) -> Option<usize> {
    if let Reference::Entry(entry) = local.reference { Some(entry) } else { None }
}

/// The words of the Rust that a step has.
pub fn rust_words(step: &Needs<Macro>) -> Vec<String> {
    let mut all = Vec::from_iter(step.code.iter().flat_map(|it| words(it.code.clone())));
    for part in step.parts.iter().filter(|_| step.has_rust) {
        match part {
            Part::Notation(linked) => {
                let ast = &linked.notation.ast;
                let braces = ast
                    .ids()
                    .filter_map(|id| if let Node::Rust(it) = &ast[id] { Some(it) } else { None });
                all.extend(braces.flat_map(|rust| words(rust.tokens.clone())));
            }
            Part::Citation(_, it) | Part::Method(_, it) => all.extend(words(it.code.clone())),
            Part::Variable(..) => {}
        }
    }
    all
}

fn has_rust(step: &Needs<Macro>) -> bool {
    step.has_rust || step.code.is_some() || has_inner_rust(step)
}

fn has_inner_rust(step: &Needs<Macro>) -> bool {
    deep(|| step.inner.iter().flat_map(|block| &block.steps).any(has_rust))
}

struct Writer<'a> {
    rt: &'a Runtime,
    script: &'a Script<Macro, script::Proof>,
    /// The words of all its Rust.
    mentioned: HashSet<String>,
    /// The entries that have had a Rust variable.
    declared: HashSet<Option<usize>>,
}

impl<'a> Writer<'a> {
    fn block(&mut self, steps: &'a [Step], block: &'a Block<Macro>) -> TokenStream {
        let steps = Vec::from_iter(steps.iter().map(|step| &step.action).zip(&block.steps));
        self.rest(&steps, 0, Vec::from_iter(&block.locals))
    }

    /// These steps, after so many `let`s whose Rust is written. The `waiting` locals are in scope,
    /// and have no Rust variables yet.
    fn rest(
        &mut self,
        steps: &[(&'a Action, &'a Needs<Macro>)],
        passed: usize,
        mut waiting: Vec<&'a Local<Macro>>,
    ) -> TokenStream {
        let plain = steps.iter().take_while(|(_, step)| !has_rust(step)).count();
        let mut filling = Filling::new(self.rt);
        for (_, step) in &steps[..plain] {
            filling.add(step);
            filling.add_inner(step);
            waiting.extend(&step.after);
        }
        let Some((&(action, step), later)) = steps[plain..].split_first() else {
            return self.call(&filling, &quote!(), "finish", None);
        };
        let count = passed + plain;
        let earlier = (count > 0).then(|| self.call(&filling, &quote!(), "advance", Some(count)));

        let (variables, declarations) = self.variables(&waiting);
        let mut code = self.step(action, step, later.is_empty());
        if !later.is_empty() {
            let passed = usize::from(matches!(action, Action::Pass));
            code.extend(deep(|| self.rest(later, passed, Vec::from_iter(&step.after))));
        }
        let (earlier, code) =
            (earlier.iter(), scope(self.rt, &variables, &quote!(#declarations #code)));
        quote!({ #(#earlier?;)* #code })
    }

    /// A call of this method of the `Run`, with a table that `own` and then `filling` have filled.
    fn call(
        &self,
        filling: &Filling<'_>,
        own: &TokenStream,
        method: &str,
        count: Option<usize>,
    ) -> TokenStream {
        let (run, table, method) = (run(), table(), local(method));
        let (cited, count) = (filling.cited(), count.iter());
        quote!(({
            let #table = &#run.table();
            #own
            #filling
            #run.#method(#(#count,)* #table, #cited)
        }))
    }

    /// A step that has Rust. It is a statement, unless it is the last.
    fn step(&mut self, action: &'a Action, step: &'a Needs<Macro>, is_last: bool) -> TokenStream {
        let (rt, run) = (self.rt, run());
        match (action, &step.code) {
            (Action::Pass, Some(statement)) => return statement.code.clone(),
            (Action::Note(_), Some(code)) => {
                let proved = self.proved(code, &code.code);
                return quote!(#run.note(#rt::attempt(#proved))?;);
            }
            (_, Some(code @ Code { code: inside, .. })) => {
                let proved = self.proved(code, &quote!({ #inside }));
                return quote!(#run.by_code(#proved));
            }
            _ => {}
        }
        let mut filling = Filling::new(rt);
        filling.add(step);
        let own = self.with_chosen(step, &std::mem::take(&mut filling.statements));
        let (Some(steps), Some(block)) =
            (action.inner().filter(|_| has_inner_rust(step)), &step.inner)
        else {
            filling.add_inner(step);
            let done = self.call(
                &filling,
                &own,
                if is_last { "finish" } else { "advance" },
                (!is_last).then_some(1),
            );
            return if is_last { done } else { quote!(#done?;) };
        };
        let (entered, inner) =
            (self.call(&filling, &own, "enter", None), deep(|| self.block(steps, block)));
        let keyword = if matches!(action, Action::Rest(_)) { quote!(while) } else { quote!(if) };
        let proved = local("__proved");
        quote!(#keyword #entered? {
            let #proved = #rt::attempt(|| #inner);
            #run.leave(#proved)?;
        })
    }

    /// `statements`, with the variables that the step obtains in scope.
    fn with_chosen(&self, step: &Needs<Macro>, statements: &TokenStream) -> TokenStream {
        if step.before.is_empty() || !step.has_rust {
            return statements.clone();
        }
        let (run, table, chosen) = (run(), table(), local("__chosen"));
        let variables = step.before.iter().map(|it| &it.word);
        let declarations =
            variables.clone().enumerate().map(|(n, x)| declare_idle(x, &quote!(#chosen[#n])));
        let filled = scope(self.rt, variables, &quote!(#(#declarations)* #statements));
        quote!(let #chosen = #run.choose(#table)?; #filled)
    }

    /// A closure that gives the `Result` of `value`, which is written at `code`.
    fn proved(&self, code: &Code<Macro>, value: &TokenStream) -> TokenStream {
        let span = Span::mixed_site().located_at(code.place.span);
        let (rt, given) = (self.rt, Ident::new("__value", span));
        // With a path in the call, the compiler would blame the whole macro for a wrong type.
        let proved = quote_spanned!(span=> { use #rt::{proved}; proved(#given) });
        quote!(|| { let #given = #value; #proved })
    }

    /// The Rust variables for those of these locals that are mentioned, and their `let`s.
    fn variables(&mut self, locals: &[&Local<Macro>]) -> (Vec<Ident>, TokenStream) {
        let (rt, run) = (self.rt, run());
        let (mut variables, mut declarations) = (Vec::new(), TokenStream::new());
        for local in locals.iter().filter(|it| self.mentioned.contains(&it.word.to_string())) {
            let value = match (&local.meaning, &local.reference) {
                (Meaning::Variable, Reference::Spelt(spelling)) => quote!(#rt::name(#spelling)),
                (Meaning::Variable, Reference::Entry(entry)) => {
                    quote!(#run.local::<#rt::Name>(#entry)?)
                }
                (Meaning::Fact, Reference::Entry(entry)) => quote!(#run.fact(#entry)?),
                (Meaning::Named(sort, value), Reference::Entry(entry))
                    if let Some(named) = named(rt, *sort, value.as_deref()) =>
                {
                    quote!(#named.local(#run, #entry)?)
                }
                _ => continue,
            };
            let declare = if self.script.is_uncited(local) { declare } else { declare_idle };
            declarations.extend(declare(variables.push_mut(local.word.clone()), &value));
            self.declared.insert(entry(local));
        }
        (variables, declarations)
    }
}
