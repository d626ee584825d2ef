//! An inductive predicate.

mod check;

use super::{
    Aspect, Block, Checked, Context, Cursor, Declared, Faults, Header, Host, Item, Layout, Linker,
    Notation, Script, Sequent, Shape, derived, is,
};
use crate::script::{self, Definition};
use crate::{Id, Node};

/// `P x… [for params] [via SeqP x… s k] { rules }`
struct Predicate<H: Host> {
    header: Header<H>,
    args: Vec<H::Word>,
    params: Vec<H::Word>,
    sequence: H::Word,
    sequence_args: Vec<H::Word>,
    rules: Vec<Rule<H>>,
    /// As it is written, with a line for each rule.
    text: String,
}

/// `name: {premises} |- conclusion;`
struct Rule<H: Host> {
    header: Header<H>,
    sequent: Option<Sequent<H>>,
    /// That of the sequent.
    text: String,
}

impl<H: Host> Item<H> {
    /// Reads an inductive predicate, from its name on. A fault that leaves the input in step is
    /// added to `faults`.
    pub fn inductive(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let predicate = Predicate::read(host, prefix, input, faults)?;
        let is_whole = predicate.rules.iter().all(|rule| rule.sequent.is_some());
        let is_valid = faults.keep(predicate.check()).is_some() && is_whole;
        let definition = is_valid.then(|| faults.keep(predicate.link(host))).flatten();
        Ok(Self { definition, declared: predicate.declared() })
    }
}

impl<H: Host> Predicate<H> {
    fn read(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let start = input.rest();
        let header = Header::<H>::read(prefix, input)?;
        let args = input.identifiers(&["via"]);
        let params = input.eat("for").map(|_| input.identifiers(&["via"])).unwrap_or_default();
        let (sequence, sequence_args) = match input.eat("via") {
            Some(_) => (input.identifier()?, input.identifiers(&[])),
            None => {
                let more = ["s", "k"].map(|stem| unused::<H>(stem, &args, &header.name));
                (derived::<H>("Seq", &header.name, ""), [&args[..], &more].concat())
            }
        };
        let mut text = host.spell(input.since(start), Layout::Plain);
        let (mut inside, mut rules) = (input.braces()?, Vec::new());
        while !inside.is_empty() {
            let prefix = host.prefix(&mut inside, Some(&header.prefix))?;
            if let Some(place) = H::own_condition(&prefix, &header.prefix) {
                faults
                    .push(&place, "a rule cannot be conditional: put this on the whole predicate");
            }
            let header = Header::<H>::read(prefix, &mut inside)?;
            inside.expect_signs(":")?;
            let statement = inside.until(&[]);
            inside.eat_signs(";");
            let sequent = faults.keep(Sequent::read(host, statement, &H::place(&header.name)));
            let rule = Rule { header, sequent, text: host.spell(statement, Layout::Plain) };
            text += &format!("\n  {}: {}", rule.header.name, rule.text);
            rules.push(rule);
        }
        Ok(Self { header, args, params, sequence, sequence_args, rules, text })
    }

    fn link(&self, host: &H) -> Checked<H, Script<H, Definition>> {
        let (mut linker, mut rules, mut steps) = (Linker::new(host, Context::Item), vec![], vec![]);
        linker.declare_own(&self.header.name, Shape::Predicate(self.args.len()));
        for Rule { header, sequent, .. } in &self.rules {
            let Some(written) = sequent else { continue };
            let sequent = linker.scoped(|linker| {
                linker.needs.before = linker.declare_names(written.variables());
                linker.sequent(written)
            });
            let (name, variables) = (header.name.to_string(), self.variables(written));
            rules.push(script::Rule { name, variables, sequent });
            steps.push(linker.take_needs());
        }
        let [args, params, sequence_args] = [&self.args, &self.params, &self.sequence_args]
            .map(|words| words.iter().map(ToString::to_string).collect());
        let sequence = self.sequence.to_string();
        let predicate = script::Predicate { args, params, sequence, sequence_args, rules };
        linker.finish(Definition::Predicate(predicate), Block { locals: Vec::new(), steps })
    }

    fn declared(&self) -> Vec<Declared<H>> {
        let (name, shape) = (&self.header.name, Shape::Predicate(self.args.len()));
        let itself = Declared::written(&self.header, Aspect::Itself, shape, &self.text);
        let extra = self.sequence_args.iter().filter(|x| !self.args.contains(x));
        let mut all =
            vec![Declared { binders: extra.map(ToString::to_string).collect(), ..itself }];

        let doc = format!(
            "The sequence form of [`{name}`]: each entry follows from earlier ones by a rule."
        );
        let text = applied(&self.sequence, &self.sequence_args);
        let sequence = Declared::derived(self.sequence.clone(), Aspect::Sequence, doc, text);
        let shape = Shape::Predicate(self.sequence_args.len());
        all.push(Declared { shape, binders: self.sequence_binders(), ..sequence });

        all.extend(self.rules.iter().enumerate().map(|(n, Rule { header, sequent, text })| {
            Declared {
                binders: sequent.iter().flat_map(Sequent::binders).collect(),
                ..Declared::written(header, Aspect::Rule(n), Shape::Theorem, text)
            }
        }));

        let doc =
            format!("The case rule: whatever satisfies [`{name}`] was made by one of its rules.");
        let cases =
            Vec::from_iter(self.rules.iter().map(|rule| format!("(by {})", rule.header.name)));
        let text = format!("{{{}}} |- {}", applied(name, &self.args), cases.join(" OR "));
        all.push(Declared::derived(derived::<H>("", name, "_cases"), Aspect::Cases, doc, text));
        all
    }

    /// The arguments, if `formula` is this predicate applied to some.
    fn arguments<'a>(&self, formula: &'a Notation<H>) -> Option<&'a [Id]> {
        match &formula.ast[formula.ast.root()] {
            Node::Apply(head, args) if formula.ident(*head).as_ref() == Some(&self.header.name) => {
                Some(args)
            }
            _ => None,
        }
    }

    /// The variables of a rule, in order of first occurrence and without the parameters.
    fn variables(&self, rule: &Sequent<H>) -> Vec<String> {
        let mut seen = std::collections::HashSet::new();
        let words = rule.variables().into_iter().map(|found| &found.word);
        words
            .filter(|&x| !self.params.iter().any(|p| is(p, x)) && seen.insert(x))
            .cloned()
            .collect()
    }

    /// The paper's names for the bound variables of the sequence form.
    fn sequence_binders(&self) -> Vec<String> {
        let width = self.args.len().saturating_sub(self.params.len());
        let entry =
            |index: &'static str| (0..width).map(move |n| format!("s{index}{}", "'".repeat(n)));
        let recursive_premises = |rule: &Rule<H>| {
            let premises = rule.sequent.iter().flat_map(|sequent| &sequent.hyps);
            premises.filter(|premise| self.arguments(&premise.formula).is_some()).count()
        };
        let most = self.rules.iter().map(recursive_premises).max().unwrap_or(0);
        let earlier = &["m", "n"][..most.min(2)];
        let indices = earlier.iter().map(|&index| index.to_owned());
        let own = ["l".to_owned()].into_iter().chain(entry("l"));
        own.chain(indices).chain(earlier.iter().copied().flat_map(entry)).collect()
    }
}

/// `head args…`.
pub(super) fn applied<W: std::fmt::Display>(head: &W, args: &[W]) -> String {
    args.iter().fold(head.to_string(), |text, x| format!("{text} {x}"))
}

/// `stem`, with enough `_`s after it to be new, at the place of `name`.
fn unused<H: Host>(stem: &str, taken: &[H::Word], name: &H::Word) -> H::Word {
    let mut spelling = stem.to_owned();
    while taken.iter().any(|x| is(x, &spelling)) {
        spelling.push('_');
    }
    H::word(&spelling, &H::place(name))
}
