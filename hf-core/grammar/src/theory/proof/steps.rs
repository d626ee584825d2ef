//! The steps of a block, before the one that ends it.

use std::rc::Rc;

use super::justification::within;
use super::{JUSTIFICATION, Parser, new_variables};
use crate::script::{Action, Claim};
use crate::theory::cursor::split_commas;
use crate::theory::sequent::{split_formulas, split_label};
use crate::theory::{
    Checked, Code, Cursor, Faults, Form, Host, Kind, Labelled, Local, Meaning, Notation, Tree,
    spelling,
};
use crate::{Builtin, Named, Node, Sort, deep};

impl<H: Host> Parser<'_, H> {
    pub(super) fn block(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, ()> {
        let (earlier, mut last) = (self.steps.len(), input.place());
        while !input.is_empty() && !input.is_next(&["by", "proof", "show", "cases", "induct"]) {
            last = input.place();
            self.step(input)?;
        }
        match self.steps[earlier..].last().map(|(step, _)| &step.action) {
            _ if !input.is_empty() => self.ending(input)?,
            Some(Action::Chain(None)) => self.push(&last, Action::Conclude),
            _ => {
                let advice = "finish with `by auto(…)`, `cases` or `induct`";
                return Err(Faults::at(
                    &input.place(),
                    format!("the goal is still open: {advice}"),
                ));
            }
        }
        if input.is_empty() {
            return Ok(());
        }
        input.refuse("the goal is proved by now: remove this, or move it earlier")
    }

    fn step(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, ()> {
        let (host, place, start) = (self.linker.host, &input.place(), input.rest());
        let Some(keyword) = start[0].keyword() else { return input.refuse("expected a step") };
        input.take(1);
        let mut locals = Vec::new();
        let action = match keyword {
            _ if let Some(form) = form(keyword)
                && (input.is_empty() || input.has_signs(0, ";") || input.is_next(&["where"])) =>
            {
                return Err(Faults::at(place, format!("this step is incomplete: write `{form}`")));
            }
            "have" if H::IS_RUST && input.has_signs(1, "=") && !input.has_signs(1, "==") => {
                let (label, local) = self.linker.prepare(&input.identifier()?, Meaning::Fact);
                let equals = input.expect_signs("=")?;
                let code = Code::read(host, Form::Expression, input.until(&[]), &equals)?;
                (self.linker.needs.code, locals) = (Some(code), vec![local]);
                Action::Note(label)
            }
            "have" => return self.have(input, place),
            "obtain" => return self.obtain(input, place),
            "calc" => return self.chain(input, place),
            "suffices" => {
                let stated = self.formula(input)?;
                let action = Action::Suffices(self.claim(&stated, input)?);
                self.push(place, action);
                return Ok(());
            }
            "assume" => return self.assume(input, place).and_then(|()| input.end_of_step()),
            "witness" => return self.witness(input, place).and_then(|()| input.end_of_step()),
            "fix" => Action::Fix(self.variables(&new_variables(input, &[])?, &mut locals)),
            "simplify" => Action::Simplify(self.bracketed_citations(input)?, within(input)?),
            "unfold" => Action::Unfold(self.citations(input)?),
            "using" => Action::Using(self.citations(input)?),
            "let" => {
                input.until(&[]);
                self.naming(input.since(start), place, &mut locals)?
            }
            _ => {
                let message = format!(
                    "unknown step `{keyword}`: use fix, assume, have, calc, obtain, witness, suffices, \
                     unfold, simplify, using or let, and finish with by, show, cases or induct"
                );
                return Err(Faults::at(place, message));
            }
        };
        self.push_declaring(place, action, locals);
        input.end_of_step()
    }

    fn have(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, ()> {
        let (Labelled { label, formula }, mut locals) = (self.labelled(input)?, Vec::new());
        let claim = self.claim(&formula, input)?;
        let action = Action::Have(self.label(label.as_ref(), &mut locals), claim);
        self.push_declaring(place, action, locals);
        Ok(())
    }

    fn obtain(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, ()> {
        let mut locals = Vec::new();
        let variables = self.variables(&new_variables(input, &["where"])?, &mut locals);
        input.expect("where")?;
        let Labelled { label, formula } = self.labelled(input)?;
        let formula = self.existential(&locals, &formula);
        let claim = Claim { formula, binders: Vec::new(), steps: self.inner(input, Vec::new())? };
        let action = Action::Obtain(variables, self.label(label.as_ref(), &mut locals), claim);
        self.push_declaring(place, action, locals);
        Ok(())
    }

    /// Links what is claimed of some variables, which are in scope only there.
    pub(super) fn existential(
        &mut self,
        variables: &[Local<H>],
        claim: &Rc<Notation<H>>,
    ) -> crate::script::Formula {
        self.linker.scoped(|linker| {
            linker.needs.before = variables.iter().map(|x| linker.admit(x)).collect();
            linker.formula(claim)
        })
    }

    fn assume(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, ()> {
        let host = self.linker.host;
        for trees in split_formulas(host, input.until(&[]), &[], place) {
            let (label, stated) = match split_label(trees) {
                (label, [blank]) if blank.keyword() == Some("_") => (label, None),
                (label, stated) => {
                    (label, Some(Notation::read(host, stated, place, Sort::Formula)?))
                }
            };
            let (stated, mut locals) = (stated.map(|a| self.linker.formula(&a)), Vec::new());
            let action = Action::Assume(self.label(label.as_ref(), &mut locals), stated);
            self.push_declaring(place, action, locals);
        }
        Ok(())
    }

    fn witness(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, ()> {
        for trees in split_commas(input.until(&[])) {
            let term = Notation::read(self.linker.host, trees, place, Sort::Term)?;
            let action = Action::Witness(self.linker.formula(&term));
            self.push(place, action);
        }
        Ok(())
    }

    /// The `let` in `trees`. Whatever Rust could have compiled is Rust.
    fn naming(
        &mut self,
        trees: &[Tree<H>],
        place: &H::Place,
        locals: &mut Vec<Local<H>>,
    ) -> Checked<H, Action> {
        let (host, mut input) = (self.linker.host, Cursor::new(&trees[1..], place.clone()));
        let logical = input.identifier().and_then(|name| {
            spelling::<H>(&name)?;
            let equals = input.expect_signs("=")?;
            Ok((name, Notation::read(host, input.rest(), &equals, Sort::Either)?))
        });
        match (logical, Code::read(host, Form::Statement, trees, place)) {
            (Ok((name, value)), rust) if rust.is_err() || self.is_arithmetic(&value) => {
                let (sort, formula) = (self.linker.sort(&value), self.linker.formula(&value));
                let (named, local) = self.linker.prepare(&name, Meaning::Named(sort, Some(value)));
                locals.push(local);
                Ok(Action::Let(named, formula))
            }
            (Err(faults), Err(_)) if !H::IS_RUST => Err(faults),
            (_, rust) => {
                self.linker.needs.code = Some(rust?);
                let pattern = trees[1..].split(|tree| tree.is('=')).next().unwrap_or_default();
                self.add_words(pattern, locals);
                Ok(Action::Pass)
            }
        }
    }

    /// Adds each word of a Rust pattern, since it may be a variable that the pattern binds.
    fn add_words(&mut self, trees: &[Tree<H>], locals: &mut Vec<Local<H>>) {
        for tree in trees {
            match &tree.kind {
                Kind::Word(word, _) => {
                    locals.push(self.linker.prepare(&H::word(word, &tree.place), Meaning::Rust).1);
                }
                Kind::Group { trees, .. } => deep(|| self.add_words(trees, locals)),
                _ => {}
            }
        }
    }

    /// Whether `t` has only numerals, operators and the proof's own variables, and some of each of
    /// the last two. Rust has no such operators.
    fn is_arithmetic(&self, Notation { ast, free, .. }: &Notation<H>) -> bool {
        let is_operation = |id| {
            matches!(
                ast[id],
                Node::Builtin(Builtin::Operator(_) | Builtin::Named(Named::Div | Named::Mod), _)
            )
        };
        let fits = |id| match &ast[id] {
            Node::Word(word) => (self.linker.find(word, ast.place(id))).is_some_and(|local| {
                matches!(local.meaning, Meaning::Variable | Meaning::Named(..))
            }),
            other => matches!(other, Node::Numeral(_)) || is_operation(id),
        };
        is_operation(ast.root()) && !free.is_empty() && ast.ids().all(fits)
    }

    /// What follows the `calc` at `start`: a relation, and more that begin with `_`.
    fn chain(&mut self, input: &mut Cursor<'_, H>, start: &H::Place) -> Checked<H, ()> {
        let Labelled { label, formula: mut link } = self.labelled(input)?;
        let (mut place, mut direction) = (start.clone(), None);
        let blank = Meaning::Named(Sort::Term, None);
        let (previous, _) = self.linker.prepare(&H::word("_", start), blank.clone());
        let depth = self.linker.depth();
        loop {
            let (ast, root) = (&link.ast, link.ast.root());
            let Node::Builtin(sign @ (Builtin::Eq | Builtin::Subs | Builtin::Mem), sides) =
                &ast[root]
            else {
                return link.refuse(root, "a line of `calc` has one of `=`, `≤`, `<`, `≥` and `>`");
            };
            // A node is numbered when it has been read.
            let is_reversed = sides[0].0 > sides[1].0;
            if *sign != Builtin::Eq && *direction.get_or_insert(is_reversed) != is_reversed {
                return link.refuse(root, "this goes the other way from an earlier line of `calc`");
            }
            if self.linker.depth() > depth && ast.word(sides[usize::from(is_reversed)]) != Some("_")
            {
                return link.refuse(root, "the left side of this line must be just `_`");
            }
            let action = Action::Link(previous.entry, is_reversed, self.claim(&link, input)?);
            self.push(&place, action);
            if !input.is_next(&["_"]) {
                break;
            }
            place = input.place();
            let reference = crate::script::Reference::Entry(previous.entry);
            self.linker.admit(&Local {
                word: H::word("_", &place),
                meaning: blank.clone(),
                reference,
            });
            link = self.formula(input)?;
        }
        self.linker.unwind(depth);
        let mut locals = Vec::new();
        let action = Action::Chain(self.label(label.as_ref(), &mut locals));
        self.push_declaring(start, action, locals);
        Ok(())
    }

    /// Links `stated`, and reads its proof.
    fn claim(&mut self, stated: &Rc<Notation<H>>, input: &mut Cursor<'_, H>) -> Checked<H, Claim> {
        let (formula, binders) = (self.linker.formula(stated), stated.leading_binders());
        Ok(Claim { formula, binders, steps: self.inner(input, Vec::new())? })
    }

    pub(super) fn labelled(&self, input: &mut Cursor<'_, H>) -> Checked<H, Labelled<H>> {
        Labelled::read(self.linker.host, input.until(JUSTIFICATION), &input.place())
    }

    pub(super) fn formula(&self, input: &mut Cursor<'_, H>) -> Checked<H, Rc<Notation<H>>> {
        Notation::read(self.linker.host, input.until(JUSTIFICATION), &input.place(), Sort::Formula)
    }
}

/// How a step that needs something after its keyword is written.
fn form(keyword: &str) -> Option<&'static str> {
    Some(match keyword {
        "fix" => "fix x;",
        "assume" => "assume A;",
        "have" => "have A by …;",
        "calc" => "calc t = u by …; _ = v by …;",
        "obtain" => "obtain x where A by …;",
        "suffices" => "suffices A by …;",
        "witness" => "witness t;",
        "unfold" => "unfold P;",
        "using" => "using fact;",
        "let" => "let s = t;",
        _ => return None,
    })
}
