//! The parser of the proof language, which `docs/proofs.md` describes. It links as it reads.

mod endings;
mod justification;
mod steps;

use super::{Block, Checked, Context, Cursor, Faults, Host, Linker, Local, Meaning, Needs};
use super::{Script, Sequent, Tree};
use crate::script::{self, Action, Step};

const JUSTIFICATION: &[&str] = &["by", "proof"];

/// A proof that has been found, and is yet to be read.
pub struct Unread<'t, H: Host>(&'t [Tree<H>]);

/// What a proof is of.
pub struct Setting<'a, H: Host> {
    /// It has the hypotheses, with their labels.
    pub sequent: &'a Sequent<H>,
    /// The variables, if they are not those of the sequent. Its conclusion is then not the goal.
    pub parameters: Option<&'a [H::Word]>,
    /// What is around it.
    pub context: Context,
}

impl<'t, H: Host> Unread<'t, H> {
    /// Goes past the proof that is next.
    pub fn find(input: &mut Cursor<'t, H>) -> Checked<H, Self> {
        if !input.is_next(JUSTIFICATION) {
            return justification::no_proof(input);
        }
        let start = input.rest();
        input.take(1);
        if input.group('{').is_none() || justification::is_within(input) {
            input.until(&[]);
        }
        let trees = input.since(start);
        input.eat_signs(";");
        Ok(Self(trees))
    }

    /// Parses and links it.
    pub fn read(&self, host: &H, setting: &Setting<'_, H>) -> Checked<H, Script<H, script::Proof>> {
        let Setting { sequent, parameters, context } = *setting;
        let mut parser = Parser { linker: Linker::new(host, context), steps: Vec::new() };
        let mut locals = match (parameters, context) {
            (Some(all), _) => {
                all.iter().map(|x| parser.linker.declare(x, Meaning::Variable)).collect()
            }
            (None, Context::Item) => parser.linker.declare_names(sequent.variables()),
            (None, Context::Expression) => Vec::new(),
        };
        let labels = sequent.hyps.iter().map(|hyp| parser.label(hyp.label.as_ref(), &mut locals));
        let labels = labels.collect();
        let binders =
            if parameters.is_none() { sequent.concl.leading_binders() } else { Vec::new() };

        let mut input = Cursor::new(self.0, self.0[self.0.len() - 1].place.clone());
        let read = parser.subproof(&mut input, locals).and_then(|it| input.finish().map(|()| it));
        match read {
            Ok((steps, block)) => {
                parser.linker.finish(script::Proof { labels, binders, steps }, block)
            }
            Err(last) => Err(Faults([parser.linker.faults.0, last.0].concat())),
        }
    }
}

struct Parser<'h, H: Host> {
    linker: Linker<'h, H>,
    /// Those of the block that is being read.
    steps: Vec<(Step, Needs<H>)>,
}

impl<H: Host> Parser<'_, H> {
    /// Ends the present step.
    fn push(&mut self, place: &H::Place, action: Action) {
        let step = Step { source: self.linker.host.source(place), action };
        self.steps.push((step, self.linker.take_needs()));
    }

    /// Reads a justification, as a block of its own in which `locals` are in scope.
    fn subproof(
        &mut self,
        input: &mut Cursor<'_, H>,
        locals: Vec<Local<H>>,
    ) -> Checked<H, (Vec<Step>, Block<H>)> {
        let (outer, needs, depth) =
            (std::mem::take(&mut self.steps), self.linker.take_needs(), self.linker.depth());
        for local in locals.iter().filter(|local| local.has_entry()) {
            self.linker.admit(local);
        }
        crate::deep(|| self.justification(input))?;
        self.linker.unwind(depth);
        self.linker.needs = needs;
        let (steps, needs) = std::mem::replace(&mut self.steps, outer).into_iter().unzip();
        Ok((steps, Block { locals, steps: needs }))
    }

    /// Reads the proof that is inside the present step.
    fn inner(&mut self, input: &mut Cursor<'_, H>, locals: Vec<Local<H>>) -> Checked<H, Vec<Step>> {
        let (steps, block) = self.subproof(input, locals)?;
        self.linker.needs.inner = Some(block);
        Ok(steps)
    }

    /// An entry for the label, if there is one. It is added to `locals`, and is not yet in scope.
    fn label(&mut self, word: Option<&H::Word>, locals: &mut Vec<Local<H>>) -> script::Label {
        let (label, local) = self.linker.prepare(word?, Meaning::Fact);
        locals.push(local);
        Some(label)
    }

    /// The same for some variables.
    fn variables(&mut self, words: &[H::Word], locals: &mut Vec<Local<H>>) -> Vec<script::Local> {
        let prepared = words.iter().map(|x| self.linker.prepare(x, Meaning::Variable));
        let (variables, new): (_, Vec<_>) = prepared.unzip();
        locals.extend(new);
        variables
    }

    /// Ends the present step, after which `locals` are in scope.
    fn push_declaring(&mut self, place: &H::Place, action: Action, locals: Vec<Local<H>>) {
        self.linker.needs.after = locals.iter().map(|local| self.linker.admit(local)).collect();
        self.push(place, action);
    }
}

impl<H: Host> Local<H> {
    /// Whether the interpreter gives it a value. A statement's variables need none.
    fn has_entry(&self) -> bool {
        matches!(self.reference, script::Reference::Entry(_))
    }
}

/// Reads the names of new variables, up to anything else or one of these words.
fn new_variables<H: Host>(input: &mut Cursor<'_, H>, stop: &[&str]) -> Checked<H, Vec<H::Word>> {
    let variables = input.identifiers(stop);
    variables.iter().try_for_each(|x| super::spelling::<H>(x).map(drop))?;
    Ok(variables)
}
