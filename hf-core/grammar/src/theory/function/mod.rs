//! A pseudo-function, and the theorems that come with it.

mod check;

use std::rc::Rc;

use super::inductive::applied;
use super::sequent::turnstile;
use super::{
    Aspect, Block, Checked, Context, Cursor, Declared, Faults, Header, Host, Item, Layout, Linker,
    Meaning, Notation, Script, Sequent, Setting, Shape, Tree, Unread, derived, refuse,
};
use crate::Sort;
use crate::script::{Definition, Proof};

/// `F x… = t;`, `F x… { equations }` or `F x… -> z { statement exists … unique … }`
struct Function<H: Host> {
    header: Header<H>,
    params: Vec<H::Word>,
    /// The `z`.
    value: Option<H::Word>,
    body: Option<Body<H>>,
    /// Each `name: statement;` that is written, with the text of the statement.
    written: Vec<(Header<H>, String)>,
    /// The proofs that some value satisfies the statement, and that only one does.
    proofs: [Option<Script<H, Proof>>; 2],
    /// As it is written, with a line for each statement and no proof.
    text: String,
}

/// What comes after the parameters.
enum Body<H: Host> {
    Term(Rc<Notation<H>>),
    Equations(Vec<Rc<Notation<H>>>),
    Formula(H::Word, Sequent<H>),
}

impl<H: Host> Item<H> {
    /// Reads a function, from its name on. A fault that leaves the input in step is added to
    /// `faults`.
    pub fn function(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let function = Function::read(host, prefix, input, faults)?;
        let body =
            function.body.as_ref().filter(|body| faults.keep(function.check(body)).is_some());
        let definition = body.and_then(|body| faults.keep(function.link(host, body)));
        Ok(Self { definition, declared: function.declared() })
    }
}

impl<H: Host> Function<H> {
    fn read(
        host: &H,
        prefix: H::Prefix,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Self> {
        let start = input.rest();
        let (header, params) = (Header::read(prefix, input)?, input.identifiers(&[]));
        let (value, body, written, proofs, text) = Default::default();
        let mut function = Self { header, params, value, body, written, proofs, text };
        function.body = if let Some(equals) = input.eat_signs("=") {
            let term = Notation::read(host, input.until(&[]), &equals, Sort::Term);
            function.text = host.spell(input.since(start), Layout::Plain);
            input.eat_signs(";");
            faults.keep(term).map(Body::Term)
        } else {
            let arrow = input.eat_signs("->").or_else(|| input.eat_signs("→"));
            function.value = arrow.map(|_| input.identifier()).transpose()?;
            function.text = host.spell(input.since(start), Layout::Plain);
            let Some(mut inside) = input.group('{') else {
                return input.refuse(
                    "expected a parameter, `= term;`, `{ equations }` or `-> value { … }`",
                );
            };
            match function.value.clone() {
                Some(value) => function.description(host, value, &mut inside, faults)?,
                None => function.equations(host, &mut inside, faults)?,
            }
        };
        function.header.source = host.spell(input.since(start), Layout::Source);
        Ok(function)
    }

    /// The trees of the next statement, whose name is added to those written.
    fn statement<'t>(&mut self, host: &H, input: &mut Cursor<'t, H>) -> Checked<H, &'t [Tree<H>]> {
        let header = Header::<H>::read(host.prefix(input, Some(&self.header.prefix))?, input)?;
        if input.eat_signs(":").is_none() {
            return refuse::<H, _>(
                &header.name,
                "give this a name, as in `F_Zero: F Zero = Zero;`",
            );
        }
        let trees = input.until(&[]);
        input.eat_signs(";");
        let text = host.spell(trees, Layout::Plain);
        self.text += &format!("\n  {}: {text}", header.name);
        self.written.push((header, text));
        Ok(trees)
    }

    fn equations(
        &mut self,
        host: &H,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Option<Body<H>>> {
        let mut equations = Vec::new();
        while !input.is_empty() {
            let (place, trees) = (input.place(), self.statement(host, input)?);
            let equation = &trees[turnstile(trees).unwrap_or(0)..];
            equations.push(faults.keep(Notation::read(host, equation, &place, Sort::Formula)));
        }
        Ok(equations.into_iter().collect::<Option<_>>().map(Body::Equations))
    }

    fn description(
        &mut self,
        host: &H,
        value: H::Word,
        input: &mut Cursor<'_, H>,
        faults: &mut Faults<H::Place>,
    ) -> Checked<H, Option<Body<H>>> {
        let (place, trees) = (input.place(), self.statement(host, input)?);
        let sequent = faults.keep(Sequent::read(host, trees, &place));
        for (keyword, proof) in ["exists", "unique"].into_iter().zip(&mut self.proofs) {
            input.expect(keyword)?;
            let (unread, parameters) = (Unread::find(input)?, Some(&self.params[..]));
            let setting = |sequent| Setting { sequent, parameters, context: Context::Item };
            *proof = sequent.as_ref().and_then(|it| faults.keep(unread.read(host, &setting(it))));
        }
        input.finish()?;
        Ok(sequent.map(|sequent| Body::Formula(value, sequent)))
    }

    fn link(&self, host: &H, body: &Body<H>) -> Checked<H, Script<H, Definition>> {
        let (mut linker, mut steps) = (Linker::new(host, Context::Item), Vec::new());
        let params = self.params.iter().map(ToString::to_string).collect();
        let declare = |linker: &mut Linker<'_, H>, notations: &[&Rc<Notation<H>>]| {
            let variables = self.params.iter().chain(&self.value);
            linker.needs.before = variables.map(|x| linker.declare(x, Meaning::Variable)).collect();
            linker.declare_names(
                notations.iter().flat_map(|a| &a.free).filter(|it| it.is_code_of_name()),
            );
        };
        match body {
            Body::Term(term) => linker.single(|linker| {
                declare(linker, &[term]);
                Definition::Term(params, linker.formula(term))
            }),
            Body::Formula(value, sequent) => linker.single(|linker| {
                declare(linker, &Vec::from_iter(sequent.formulas()));
                Definition::Description(params, value.to_string(), linker.sequent(sequent))
            }),
            Body::Equations(all) => {
                linker.declare_own(&self.header.name, Shape::Function(self.params.len()));
                let link = |equation: &Rc<Notation<H>>| {
                    linker.scoped(|linker| {
                        let variables = equation.free.iter().filter(|found| found.is_variable());
                        linker.needs.before = linker.declare_names(variables);
                        let formula = linker.formula(equation);
                        steps.push(linker.take_needs());
                        formula
                    })
                };
                let definition = Definition::Equations(params, all.iter().map(link).collect());
                linker.finish(definition, Block { locals: Vec::new(), steps })
            }
        }
    }

    /// The function, and every theorem that comes with it.
    fn declared(mut self) -> Vec<Declared<H>> {
        let [exists, unique] = std::mem::take(&mut self.proofs);
        let (name, count) = (&self.header.name, self.written.len());
        let (head, shape) = (applied(name, &self.params), Shape::Function(self.params.len()));
        let mut all = vec![Declared::written(&self.header, Aspect::Itself, shape, &self.text)];
        for (n, (header, text)) in self.written.iter().enumerate() {
            all.push(Declared::written(header, Aspect::Equation(n), Shape::Theorem, text));
        }
        let theorem = |suffix, aspect, doc, text| {
            Declared::derived(derived::<H>("", name, suffix), aspect, doc, text)
        };
        if count == 0 {
            let doc = format!("The definition of [`{name}`].");
            all.push(theorem("_def", Aspect::Equation(0), doc, self.text.clone()));
        }
        if self.may_be_partial() {
            let doc = format!("[`{name}`] is `Zero` where its definition says nothing.");
            let text = format!("{{…}} |- {head} EQ Zero");
            all.push(theorem("_otherwise", Aspect::Equation(count), doc, text));
        }
        if let (Some(value), [(_, text)]) = (&self.value, &self.written[..]) {
            let doc = format!("Something satisfies the formula of [`{name}`].");
            let some = theorem("_exists", Aspect::Exists, doc, format!("some {value}: {text}"));
            let doc = format!("No two sets satisfy the formula of [`{name}`].");
            let one = theorem(
                "_determined",
                Aspect::Determined,
                doc,
                format!("at most one {value}: {text}"),
            );
            all.extend([Declared { proof: exists, ..some }, Declared { proof: unique, ..one }]);
        }
        let (doc, text) =
            (format!("[`{name}`] always has a value."), format!("|- Ex z ({head} z)"));
        all.push(theorem("_total", Aspect::Total, doc, text));
        let (doc, text) =
            (format!("[`{name}`] is single-valued."), format!("{{{head} z, {head} w}} |- w EQ z"));
        all.push(theorem("_unique", Aspect::Unique, doc, text));
        all
    }

    /// Whether there are arguments of which its definition says nothing, or a fault hides that.
    fn may_be_partial(&self) -> bool {
        match &self.body {
            Some(Body::Formula(_, sequent)) => !sequent.hyps.is_empty(),
            _ => self.written.len() > 1 || self.value.is_some(),
        }
    }
}
