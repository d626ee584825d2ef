//! `by …`, `proof { … }`, and what they cite.

use super::Parser;
use crate::Sort;
use crate::script::{Action, Citation, Within};
use crate::theory::cursor::split_commas;
use crate::theory::{Checked, Code, Cursor, Faults, Form, Host, Kind, Layout, Notation, Tree};

impl<H: Host> Parser<'_, H> {
    /// Reads the steps that prove the goal, into the present block.
    pub(super) fn justification(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, ()> {
        if input.eat("proof").is_some() {
            let mut inside = input.braces()?;
            crate::deep(|| self.block(&mut inside))?;
            no_budget(input, "a block")?;
            input.eat_signs(";");
            return Ok(());
        }
        let Some(place) = input.eat("by") else { return no_proof(input) };
        let action = match input.group('{') {
            Some(inside) => self.code(&inside, input, &place)?,
            None => self.method(input, &place)?,
        };
        self.push(&place, action);
        Ok(())
    }

    /// `{ rust }`, whose `inside` has been read.
    fn code(
        &mut self,
        inside: &Cursor<'_, H>,
        input: &mut Cursor<'_, H>,
        place: &H::Place,
    ) -> Checked<H, Action> {
        let mut ahead = inside.clone();
        let action = match hole(&mut ahead) {
            Some(Ok(note)) if ahead.is_empty() => Action::Hole(note),
            _ => {
                let code = Code::read(self.linker.host, Form::Block, inside.rest(), place)?;
                self.linker.needs.code = Some(Code { place: place.clone(), ..code });
                Action::Code(within(input)?)
            }
        };
        no_budget(input, "this")?;
        input.eat_signs(";");
        Ok(action)
    }

    fn method(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, Action> {
        let action = if let Some(note) = hole(input).transpose()? {
            no_budget(input, "a hole")?;
            Action::Hole(note)
        } else {
            let method = Code::read(self.linker.host, Form::Path, input.path(), place)?;
            let (name, entry) = (method.text.clone(), self.linker.method(method));
            let cited = self.bracketed_citations(input)?;
            if name == "rule" {
                no_budget(input, "`rule`")?;
            }
            Action::Method(entry, name, cited, within(input)?)
        };
        input.end_of_step().map(|()| action)
    }

    pub(super) fn bracketed_citations(
        &mut self,
        input: &mut Cursor<'_, H>,
    ) -> Checked<H, Vec<Citation>> {
        let Some(mut inside) = input.group('(') else { return Ok(Vec::new()) };
        let citations = self.citations(&mut inside)?;
        inside.finish().map(|()| citations)
    }

    pub(super) fn citations(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, Vec<Citation>> {
        let place = input.place();
        split_commas(input.until(&[])).into_iter().map(|it| self.citation(it, &place)).collect()
    }

    fn citation(&mut self, trees: &[Tree<H>], end: &H::Place) -> Checked<H, Citation> {
        let (host, text) = (self.linker.host, self.linker.host.spell(trees, Layout::Quoted));
        let is_assignment = |it: &Cursor<'_, H>| it.has_signs(1, "::=") || it.has_signs(1, ":=");
        let (cited, assignments) = match trees {
            [lemma @ .., last] if let Some(inside) = last.inside('(').filter(is_assignment) => {
                (lemma, split_commas(inside.rest()))
            }
            _ => (trees, Vec::new()),
        };
        let entry = self.linker.citation(Code::read(host, Form::Citation, cited, end)?);
        let mut values = Vec::new();
        for assignment in assignments {
            let mut input = Cursor::new(assignment, end.clone());
            let (variable, sign) =
                (input.take(1), input.eat_signs("::=").or(input.eat_signs(":=")));
            let ([Tree { kind: Kind::Word(x, _), place, .. }], Some(_)) = (variable, sign) else {
                return Err(Faults::at(&trees[trees.len() - 1].place, "expected `x ::= t`"));
            };
            let value = Notation::read(host, input.rest(), place, Sort::Term)?;
            values.push((x.clone(), self.linker.formula(&value)));
        }
        Ok(Citation { text, entry, values })
    }
}

pub(super) fn no_proof<H: Host, T>(input: &Cursor<'_, H>) -> Checked<H, T> {
    input.refuse(match H::IS_RUST {
        true => "expected a proof: `by auto(…)`, `by { rust }` or `proof { … }`",
        false => "expected a proof: `by auto(…)`, `by todo` or `proof { … }`",
    })
}

/// Whether a budget is next, and not a theorem that is called `within`.
pub(super) fn is_within<H: Host>(input: &Cursor<'_, H>) -> bool {
    input.is_next(&["within"]) && !input.has_signs(1, ":")
}

/// `within 200_000_000`, if that is next.
pub(super) fn within<H: Host>(input: &mut Cursor<'_, H>) -> Checked<H, Within> {
    let Some(keyword) = input.eat("within") else { return Ok(None) };
    let number = input.take(1).first();
    let digits = number.and_then(Tree::literal);
    let steps = digits.and_then(|digits| digits.replace('_', "").parse().ok());
    let wanted = "`within` takes a number of steps from 1 to 2^64 - 1, as in `within 200_000_000`";
    let place = number.map_or(&keyword, |number| &number.place);
    steps.filter(|&steps: &u64| steps > 0).map(Some).ok_or_else(|| Faults::at(place, wanted))
}

fn no_budget<H: Host>(input: &Cursor<'_, H>, what: &str) -> Checked<H, ()> {
    let advice = "`within` goes after a method that searches, as in `by auto within 200_000_000;`";
    if is_within(input) { input.refuse(&format!("{what} has no budget: {advice}")) } else { Ok(()) }
}

/// The note of the hole that is next, if one is. In Rust, `todo` alone may be a method.
fn hole<H: Host>(input: &mut Cursor<'_, H>) -> Option<Checked<H, String>> {
    (!H::IS_RUST || input.has_signs(1, "!")).then(|| input.eat("todo"))??;
    input.eat_signs("!");
    let Some(mut inside) = input.group('(') else {
        return Some(if H::IS_RUST {
            input.refuse("expected parentheses")
        } else {
            Ok(String::new())
        });
    };
    let note = inside.rest().first().and_then(Tree::string);
    inside.take(usize::from(note.is_some()));
    let bang = if H::IS_RUST { "!" } else { "" };
    Some(match inside.is_empty() {
        true => Ok(note.unwrap_or_default().to_owned()),
        false => inside.refuse(&format!("a hole is `todo{bang}()`, or `todo{bang}(\"a note\")`")),
    })
}
