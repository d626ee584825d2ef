//! How a block finishes its goal: at once, by cases, or by induction.

use super::{JUSTIFICATION, Parser, new_variables};
use crate::script::{Action, Principle, Reference};
use crate::theory::{Checked, Code, Cursor, Faults, Form, Host, Labelled, refuse};

impl<H: Host> Parser<'_, H> {
    pub(super) fn ending(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, ()> {
        let place = &input.place();
        let principle = if input.eat("induct").is_some() {
            self.induction(input)?
        } else if input.eat("cases").is_none() {
            if input.eat("show").is_some() {
                let restated = self.formula(input)?;
                let action = Action::Show(self.linker.formula(&restated));
                self.push(place, action);
            }
            return self.justification(input);
        } else if let Some(on) = input.eat("on") {
            let major = Code::read(self.linker.host, Form::Citation, input.until(&[]), &on)?;
            Principle::Inversion(self.linker.citation(major))
        } else {
            return self.stated_cases(input, place);
        };
        self.push(place, Action::Split(principle));
        input.end_of_step()?;
        while input.eat("case").is_some() {
            self.named_case(input)?;
        }
        if input.is_next(JUSTIFICATION) {
            let action = Action::Rest(self.inner(input, Vec::new())?);
            self.push(place, action);
        }
        self.push(place, Action::Gather);
        Ok(())
    }

    /// `Eats(x, y)`, and its proof.
    fn named_case(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, ()> {
        let (name, mut locals) = (input.identifier()?, Vec::new());
        let listed = input.group('(').map(|mut inside| {
            new_variables(&mut inside, &[]).and_then(|listed| inside.finish().map(|()| listed))
        });
        let variables = self.variables(&listed.transpose()?.unwrap_or_default(), &mut locals);
        let action = Action::Named(name.to_string(), variables, self.inner(input, locals)?);
        self.push(&H::place(&name), action);
        Ok(())
    }

    fn induction(&mut self, input: &mut Cursor<'_, H>) -> Checked<H, Principle> {
        if let Some(on) = input.eat("on") {
            let major = Code::read(self.linker.host, Form::Path, input.path(), &on)?;
            return Ok(Principle::Rules(self.linker.citation(major), self.generalised(input)));
        }
        let subject = self.linker.variable(&input.identifier()?);
        input.expect("on")?;
        let on = input.identifier()?;
        let principle = match on.to_string().as_str() {
            "sets" => Principle::Sets,
            "membership" => Principle::Membership,
            "ordinals" => Principle::Ordinals,
            _ => {
                let advice = "or write `induct on P` for the rules of P";
                return refuse::<H, _>(
                    &on,
                    format!("induct on `sets`, `membership` or `ordinals`, {advice}"),
                );
            }
        };
        Ok(principle(subject, self.generalised(input)))
    }

    fn generalised(&mut self, input: &mut Cursor<'_, H>) -> Vec<Reference> {
        let listed = input.eat("generalizing").map(|_| input.identifiers(&[]));
        listed.iter().flatten().map(|x| self.linker.variable(x)).collect()
    }

    /// What follows `cases`. The first proof is about all the cases, so they are stated before it.
    fn stated_cases(&mut self, input: &mut Cursor<'_, H>, place: &H::Place) -> Checked<H, ()> {
        let action = Action::Exhaust(self.inner(input, Vec::new())?);
        self.push(place, action);
        let mut proofs = Vec::from_iter(self.steps.pop());
        while let Some(start) = input.eat("case") {
            let (mut ahead, mut locals) = (input.clone(), Vec::new());
            ahead.identifiers(JUSTIFICATION);
            let obtains = ahead.is_next(&["where"]);
            let words = if obtains { new_variables(input, &["where"])? } else { Vec::new() };
            input.eat("where");
            let variables = self.variables(&words, &mut locals);
            let Labelled { label, formula } = self.labelled(input)?;
            let action = Action::Alternative(variables, self.existential(&locals, &formula));
            self.push(&start, action);

            let label = self.label(label.as_ref(), &mut locals);
            let action = Action::Case(label, self.inner(input, locals)?);
            self.push(&start, action);
            proofs.extend(self.steps.pop());
        }
        if proofs.len() == 1 {
            return Err(Faults::at(place, "list the cases after this, as `case A by …;`"));
        }
        self.steps.extend(proofs);
        self.push(place, Action::Join);
        Ok(())
    }
}
