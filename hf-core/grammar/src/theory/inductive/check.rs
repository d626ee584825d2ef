//! What makes rules an inductive definition: they are positive and Σ, and keep the parameters.

use super::Predicate;
use crate::theory::{Checked, Faults, Host, Notation, Use, check_parameters, is, refuse, spelling};
use crate::{Builtin, Id, Node, Quantifier};

impl<H: Host> Predicate<H> {
    pub(super) fn check(&self) -> Checked<H, ()> {
        let (mut faults, name) = (Faults::default(), &self.header.name);
        faults.keep(spelling::<H>(name));
        faults.keep(spelling::<H>(&self.sequence));
        check_parameters::<H>(&self.args, &mut faults);
        check_parameters::<H>(&self.params, &mut faults);
        let extra = self.sequence_args.iter().filter(|x| !self.args.contains(x));
        check_parameters::<H>(extra, &mut faults);
        faults.keep(self.check_head());
        for sequent in self.rules.iter().flat_map(|rule| &rule.sequent) {
            faults.keep(sequent.check_variables());
            let concl = &sequent.concl;
            if self.arguments(concl).is_none() {
                let message = format!(
                    "a rule must conclude `{name} …`: move anything else into the premises"
                );
                faults.push(concl.ast.place(concl.ast.root()), message);
            }
            for formula in sequent.formulas() {
                faults.keep(match self.arguments(formula) {
                    Some(args) => self.check_application(formula, formula.ast.root(), args),
                    None if std::rc::Rc::ptr_eq(formula, concl) => Ok(()),
                    None => self.check_condition(formula),
                });
            }
        }
        faults.finish()
    }

    fn check_head(&self) -> Checked<H, ()> {
        let Self { header, args, params, sequence, sequence_args, rules, .. } = self;
        let (name, refuse) = (&header.name, |x, message: &str| refuse::<H, _>(x, message));
        if let Some(x) = params.iter().find(|x| !args.contains(x)) {
            return refuse(x, &format!("`{x}` is not an argument of `{name}`: add it there"));
        }
        if args.iter().all(|x| params.contains(x)) {
            return refuse(name, "give it an argument that is not a parameter");
        }
        if rules.is_empty() {
            return refuse(name, "give it a rule, as `Name: {premises} |- conclusion;`");
        }
        let extra = sequence_args.iter().filter(|x| !args.contains(x)).count();
        if (extra, sequence_args.len()) != (2, args.len() + 2)
            || args.iter().any(|x| !sequence_args.contains(x))
        {
            let message = "the sequence form takes the same arguments and two more, \
                           the sequence and its last index";
            return refuse(sequence, message);
        }
        Ok(())
    }

    fn check_application(&self, formula: &Notation<H>, id: Id, args: &[Id]) -> Checked<H, ()> {
        let (name, wanted, found) = (&self.header.name, self.args.len(), args.len());
        if found != wanted {
            let advice = "give one for each in its head";
            return formula
                .refuse(id, format!("`{name}` takes {wanted} argument(s), not {found}: {advice}"));
        }
        let is_changed = |&(x, &arg): &(_, &Id)| {
            self.params.contains(x) && formula.ident(arg).as_ref() != Some(x)
        };
        match self.args.iter().zip(args).find(is_changed) {
            Some((x, &arg)) => formula.refuse(
                arg,
                format!(
                    "`{x}` is a parameter, so every rule must pass it on unchanged: \
                     write `{x}` here, or remove it from `for`"
                ),
            ),
            None => Ok(()),
        }
    }

    /// A premise that is more than the predicate itself. It may have that under an `All2`.
    fn check_condition(&self, condition: &Notation<H>) -> Checked<H, ()> {
        let (name, ast) = (&self.header.name, &condition.ast);
        let (mut pending, mut allowed, mut not_sigma) = (vec![(ast.root(), false)], 0, None);
        while let Some((id, is_bounded)) = pending.pop() {
            match &ast[id] {
                Node::Builtin(Builtin::Conj | Builtin::Disj, sides) => {
                    pending.extend(sides.iter().map(|&side| (side, is_bounded)));
                }
                Node::Builtin(Builtin::Neg | Builtin::Imp | Builtin::Iff, _)
                | Node::Quantified(Quantifier::Unique, ..)
                | Node::Quantified(Quantifier::All, _, None, _) => {
                    not_sigma = not_sigma.or(Some(id))
                }
                Node::Quantified(Quantifier::All, .., body) => pending.push((*body, true)),
                Node::Quantified(.., body) | Node::Subst(body, _) => {
                    pending.push((*body, is_bounded))
                }
                Node::Apply(head, args)
                    if is_bounded && condition.ident(*head).as_ref() == Some(name) =>
                {
                    self.check_application(condition, id, args)?;
                    allowed += 1;
                }
                _ => {}
            }
        }
        let is_own = |found: &&Use<H>| is(name, &found.word) || is(&self.sequence, &found.word);
        if let Some(found) = condition.free.iter().filter(is_own).nth(allowed) {
            let message = format!(
                "this rule is not positive in the way a sequence needs: `{name} …` must be a premise \
                 on its own, or under an `All2` with only `AND`, `OR` and `Ex` besides"
            );
            return Err(Faults::at(&found.place, message));
        }
        let advice = "use only `AND`, `OR`, `Ex` and `All2`, and `NEQ` for distinct ordinals";
        not_sigma
            .map_or(Ok(()), |id| condition.refuse(id, format!("this condition is not Σ: {advice}")))
    }
}
