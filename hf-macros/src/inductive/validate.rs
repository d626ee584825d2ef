//! What makes rules an inductive definition: they are positive and Σ, and keep the parameters.

use hf_grammar::{Builtin, Id, Node, Quantifier};

use super::parse::Predicate;
use crate::definition::check_parameters;
use crate::errors::Errors;
use crate::identifier::spelling;
use crate::notation::{Notation, Use};

pub fn validate(predicate: &Predicate) -> syn::Result<()> {
    let (mut errors, name) = (Errors::default(), &predicate.header.name);
    errors.keep(spelling(name));
    errors.keep(spelling(&predicate.sequence.name));
    check_parameters(&predicate.args, &mut errors);
    check_parameters(&predicate.params, &mut errors);
    let extra = predicate.sequence_args.iter().filter(|x| !predicate.args.contains(x));
    check_parameters(extra, &mut errors);
    errors.keep(check_head(predicate));
    for rule in &predicate.rules {
        let own = &rule.header.conditions()[predicate.header.conditions().len()..];
        if let Some(condition) = own.first() {
            let message = "a rule cannot be conditional: put this on the whole predicate";
            errors.push(syn::Error::new_spanned(condition, message));
        }
    }
    for sequent in predicate.rules.iter().flat_map(|rule| &rule.sequent) {
        errors.keep(sequent.variables());
        if predicate.arguments(&sequent.concl).is_none() {
            let place = sequent.concl.ast.place(sequent.concl.ast.root());
            errors.push(place.error(format!(
                "a rule must conclude `{name} …`: move anything else into the premises"
            )));
        }
        for formula in sequent.formulas() {
            errors.keep(match predicate.arguments(formula) {
                Some(args) => check_application(predicate, formula, formula.ast.root(), args),
                None if std::ptr::eq(formula, &sequent.concl) => Ok(()),
                None => check_condition(predicate, formula),
            });
        }
    }
    errors.finish()
}

fn check_head(
    Predicate { header, args, params, sequence, sequence_args, rules, .. }: &Predicate,
) -> syn::Result<()> {
    if let Some(x) = params.iter().find(|x| !args.contains(x)) {
        return Err(syn::Error::new(
            x.span(),
            format!("`{x}` is not an argument of `{}`: add it there", header.name),
        ));
    }
    if args.iter().all(|x| params.contains(x)) {
        return Err(syn::Error::new(
            header.name.span(),
            "give it an argument that is not a parameter",
        ));
    }
    if rules.is_empty() {
        return Err(syn::Error::new(
            header.name.span(),
            "give it a rule, as `Name: {premises} |- conclusion;`",
        ));
    }
    let extra = sequence_args.iter().filter(|x| !args.contains(x)).count();
    if (extra, sequence_args.len()) != (2, args.len() + 2)
        || args.iter().any(|x| !sequence_args.contains(x))
    {
        let message = "the sequence form takes the same arguments and two more, \
                       the sequence and its last index";
        return Err(syn::Error::new(sequence.name.span(), message));
    }
    Ok(())
}

fn check_application(
    predicate: &Predicate,
    formula: &Notation,
    id: Id,
    args: &[Id],
) -> syn::Result<()> {
    let (name, wanted) = (&predicate.header.name, predicate.args.len());
    if args.len() != wanted {
        let place = formula.ast.place(id);
        return Err(place.error(format!(
            "`{name}` takes {wanted} argument(s), not {}: give one for each in its head",
            args.len()
        )));
    }
    let mut pairs = predicate.args.iter().zip(args);
    match pairs
        .find(|&(x, &arg)| predicate.params.contains(x) && formula.ident(arg).as_ref() != Some(x))
    {
        Some((x, &arg)) => Err(formula.ast.place(arg).error(format!(
            "`{x}` is a parameter, so every rule must pass it on unchanged: \
             write `{x}` here, or remove it from `for`"
        ))),
        None => Ok(()),
    }
}

/// A premise that is more than the predicate itself. It may have that under an `All2`.
fn check_condition(predicate: &Predicate, condition: &Notation) -> syn::Result<()> {
    let (name, ast) = (&predicate.header.name, &condition.ast);
    let (mut pending, mut allowed, mut not_sigma) = (vec![(ast.root(), false)], 0, None);
    while let Some((id, is_bounded)) = pending.pop() {
        match &ast[id] {
            Node::Builtin(Builtin::Conj | Builtin::Disj, sides) => {
                pending.extend(sides.iter().map(|&side| (side, is_bounded)));
            }
            Node::Builtin(Builtin::Neg | Builtin::Imp | Builtin::Iff, _)
            | Node::Quantified(Quantifier::Unique, ..)
            | Node::Quantified(Quantifier::All, _, None, _) => not_sigma = not_sigma.or(Some(id)),
            Node::Quantified(Quantifier::All, .., body) => pending.push((*body, true)),
            Node::Quantified(.., body) | Node::Subst(body, _) => pending.push((*body, is_bounded)),
            Node::Apply(head, args)
                if is_bounded && condition.ident(*head).as_ref() == Some(name) =>
            {
                check_application(predicate, condition, id, args)?;
                allowed += 1;
            }
            _ => {}
        }
    }
    let is_own = |found: &&Use| *name == found.word || predicate.sequence.name == found.word;
    if let Some(found) = condition.free.iter().filter(is_own).nth(allowed) {
        return Err(found.place.error(format!(
            "this rule is not positive in the way a sequence needs: `{name} …` must be a premise \
             on its own, or under an `All2` with only `AND`, `OR` and `Ex` besides"
        )));
    }
    not_sigma.map_or(Ok(()), |id| {
        Err(ast.place(id).error(
            "this condition is not Σ: use only `AND`, `OR`, `Ex` and `All2`, \
             and `NEQ` for distinct ordinals",
        ))
    })
}
