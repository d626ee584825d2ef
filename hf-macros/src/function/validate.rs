//! What makes equations a definition: every case once, and calls only on what is smaller.

use hf_grammar::{Builtin, Id, Node, Quantifier};
use proc_macro2::Ident;

use super::parse::{Body, Description, Function};
use crate::definition::check_parameters;
use crate::errors::Errors;
use crate::identifier::spelling;
use crate::notation::{Notation, Role, is_variable};

/// `F patterns… = body`.
pub struct Equation<'a> {
    pub notation: &'a Notation,
    pub patterns: &'a [Id],
    pub body: Id,
}

/// What stands for a parameter on the left of an equation.
#[derive(Clone, PartialEq)]
enum Pattern {
    Variable(Ident),
    Zero,
    Successor(Ident),
}

pub fn validate(function: &Function, body: &Body) -> syn::Result<()> {
    let (mut errors, name) = (Errors::default(), &function.header.name);
    errors.keep(spelling(name));
    match body {
        Body::Term(term) => {
            check_parameters(&function.params, &mut errors);
            errors.keep(check_closed(name, term, &function.params));
            errors.keep(check_not_recursive(name, term));
        }
        Body::Formula(description) => check_description(function, description, &mut errors),
        Body::Equations(all) => {
            check_parameters(&function.params, &mut errors);
            errors.keep(check_equations(function, all));
        }
    }
    errors.finish()
}

fn check_description(function: &Function, description: &Description, errors: &mut Errors) {
    let (name, Description { value, sequent, exists, unique }) =
        (&function.header.name, description);
    let all = [&function.params[..], std::slice::from_ref(value)].concat();
    check_parameters(&all, errors);
    for hyp in &sequent.hyps {
        errors.keep(check_closed(name, &hyp.formula, &function.params));
    }
    errors.keep(check_closed(name, &sequent.concl, &all));
    for formula in sequent.formulas() {
        errors.keep(check_not_recursive(name, formula));
    }
    for proof in [exists, unique] {
        errors.keep(proof.validate(sequent));
    }
}

fn check_closed(name: &Ident, notation: &Notation, variables: &[Ident]) -> syn::Result<()> {
    let mut free = notation.free.iter().filter(|u| u.role != Role::Head && is_variable(&u.word));
    free.find(|found| variables.iter().all(|x| *x != found.word)).map_or(Ok(()), |found| {
        let x = &found.word;
        Err(found.place.error(format!(
            "`{x}` is free in the definition of `{name}`: bind it, or make it a parameter"
        )))
    })
}

fn check_not_recursive(name: &Ident, notation: &Notation) -> syn::Result<()> {
    notation.free.iter().find(|found| *name == found.word).map_or(Ok(()), |found| {
        Err(found.place.error(format!(
            "`{name}` is defined in terms of itself: give it equations, as in `{name} n {{ … }}`"
        )))
    })
}

impl Function {
    /// The sides of an equation.
    pub fn equation<'a>(&self, notation: &'a Notation) -> syn::Result<Equation<'a>> {
        let (name, ast) = (&self.header.name, &notation.ast);
        if let Node::Builtin(Builtin::Eq, sides) = &ast[ast.root()]
            && let Node::Apply(head, patterns) = &ast[sides[0]]
            && notation.ident(*head).as_ref() == Some(name)
        {
            self.check_arity(notation, sides[0], patterns)?;
            return Ok(Equation { notation, patterns, body: sides[1] });
        }
        Err(ast.place(ast.root()).error(format!("an equation is `{name} … = term`")))
    }

    fn check_arity(&self, notation: &Notation, call: Id, args: &[Id]) -> syn::Result<()> {
        let (name, wanted, found) = (&self.header.name, self.params.len(), args.len());
        if wanted == found {
            return Ok(());
        }
        Err(notation
            .ast
            .place(call)
            .error(format!("`{name}` takes {wanted} argument(s), not {found}")))
    }
}

impl Equation<'_> {
    fn pattern(&self, id: Id) -> syn::Result<Pattern> {
        let ast = &self.notation.ast;
        let variable = |id| self.notation.ident(id).filter(|x| is_variable(&x.to_string()));
        let pattern = match &ast[id] {
            Node::Numeral(0) | Node::Builtin(Builtin::Zero, _) => Some(Pattern::Zero),
            Node::Builtin(Builtin::Succ, inner) => variable(inner[0]).map(Pattern::Successor),
            _ => variable(id).map(Pattern::Variable),
        };
        pattern.ok_or_else(|| ast.place(id).error("a pattern is a variable, `Zero` or `SUCC n`"))
    }

    /// Each call of `name` in the body: where it is, its arguments, and the binders around it,
    /// outermost first.
    fn calls(&self, name: &Ident) -> Vec<(Id, &[Id], Vec<Id>)> {
        let (ast, mut calls) = (&self.notation.ast, Vec::new());
        let mut pending = vec![(self.body, Vec::new())];
        while let Some((id, binders)) = pending.pop() {
            let parts: Vec<Id> = match &ast[id] {
                Node::Word(word) if name == word => {
                    calls.push((id, &[][..], binders));
                    continue;
                }
                Node::Apply(head, args) => {
                    let is_call = self.notation.ident(*head).as_ref() == Some(name);
                    calls.extend(is_call.then(|| (id, &args[..], binders.clone())));
                    args.clone()
                }
                Node::Builtin(_, args) => args.clone(),
                Node::Quantified(.., bound, body) => {
                    pending.push((*body, [&binders[..], &[id]].concat()));
                    Vec::from_iter(*bound)
                }
                Node::Subst(inner, map) => map.iter().map(|&(_, t)| t).chain([*inner]).collect(),
                Node::Pseudo(coded, _) => vec![*coded],
                _ => Vec::new(),
            };
            pending.extend(parts.into_iter().map(|part| (part, binders.clone())));
        }
        calls
    }

    /// The variable of a binder, and its bound if that is a word and the binder makes a set.
    fn binder(&self, id: Id) -> (Option<Ident>, Option<Ident>) {
        let Node::Quantified(kind, variable, bound, _) = &self.notation.ast[id] else {
            return (None, None);
        };
        let bound = bound.filter(|_| matches!(kind, Quantifier::Set(_)));
        (self.notation.ident(*variable), bound.and_then(|bound| self.notation.ident(bound)))
    }

    /// Whether `x` occurs in the part at `id`.
    fn mentions(&self, id: Id, x: &Ident) -> bool {
        !Self { body: id, ..*self }.calls(x).is_empty()
    }
}

fn check_equations(function: &Function, all: &[Notation]) -> syn::Result<()> {
    let name = &function.header.name;
    let (mut place, mut seen) = (None, Vec::new());
    for notation in all {
        let equation = function.equation(notation)?;
        let at = |n: usize| notation.ast.place(equation.patterns[n]);
        let patterns = equation.patterns.iter().map(|&id| equation.pattern(id));
        let patterns = patterns.collect::<syn::Result<Vec<_>>>()?;
        let mut variables = Vec::new();
        for (n, pattern) in patterns.iter().enumerate() {
            if !matches!(pattern, Pattern::Variable(_)) && *place.get_or_insert(n) != n {
                return Err(at(n).error("the recursion is on one argument: write a variable here"));
            }
            if let Pattern::Variable(x) | Pattern::Successor(x) = pattern {
                variables.push(x.clone());
            }
        }
        let mut errors = Errors::default();
        check_parameters(&variables, &mut errors);
        errors.keep(check_closed(name, notation, &variables));
        errors.finish()?;
        // Which of `Zero` and `SUCC n` it is for. An equation with only variables is for both.
        let case = place.map(|n| &patterns[n]);
        let covers = [!matches!(case, Some(Pattern::Successor(_))), case != Some(&Pattern::Zero)];
        if seen.iter().any(|old: &[bool; 2]| (old[0] && covers[0]) || (old[1] && covers[1])) {
            return Err(
                at(place.unwrap_or(0)).error("this overlaps an earlier equation: remove one")
            );
        }
        seen.push(covers);
        check_calls(function, &equation, &patterns, place)?;
    }
    let missing =
        |(n, pattern): (usize, &'static str)| seen.iter().all(|c| !c[n]).then_some(pattern);
    ["Zero", "(SUCC n)"].into_iter().enumerate().find_map(missing).map_or(Ok(()), |pattern| {
        let mut args = Vec::from_iter(function.params.iter().map(Ident::to_string));
        args.iter_mut().skip(place.unwrap_or(0)).take(1).for_each(|x| *x = pattern.to_owned());
        let message = format!("an equation is missing: add one for `{name} {}`", args.join(" "));
        Err(syn::Error::new(name.span(), message))
    })
}

fn check_calls(
    function: &Function,
    equation: &Equation<'_>,
    patterns: &[Pattern],
    place: Option<usize>,
) -> syn::Result<()> {
    let (name, notation) = (&function.header.name, equation.notation);
    let mut subject = None;
    for (call, args, binders) in equation.calls(name) {
        function.check_arity(notation, call, args)?;
        let bound = Vec::from_iter(binders.iter().filter_map(|&binder| equation.binder(binder).0));
        let is_bound = |arg: Id| bound.iter().any(|x| equation.mentions(arg, x));
        let is_word = |arg: Id, x: &Ident| notation.ident(arg).as_ref() == Some(x);
        let advice = match place.map(|n| (args[n], &patterns[n])) {
            Some((arg, Pattern::Successor(n))) if !is_word(arg, n) => format!("call it on `{n}`"),
            Some((_, Pattern::Successor(_))) if args.iter().any(|&arg| is_bound(arg)) => {
                "no argument of this call may have a bound variable".to_owned()
            }
            Some((_, Pattern::Successor(_))) => continue,
            Some(_) => "this case has no smaller number to call it on".to_owned(),
            None => {
                // The call is on the member that the outermost set binds, and changes nothing else.
                let (member, set) = binders.first().map_or((None, None), |&id| equation.binder(id));
                let is_kept = |n: usize| {
                    matches!(&patterns[n], Pattern::Variable(x) if is_word(args[n], x))
                        && !is_bound(args[n])
                };
                let changed = Vec::from_iter((0..args.len()).filter(|&n| !is_kept(n)));
                if let ([n], Some(member), Some(set)) = (&changed[..], member, set)
                    && is_word(args[*n], &member)
                    && !bound[1..].contains(&member)
                    && patterns[*n] == Pattern::Variable(set)
                    && *subject.get_or_insert(*n) == *n
                {
                    continue;
                }
                format!(
                    "call it on the members of one argument, as in `[{name} y | y IN x]`, \
                     and leave the others as they are"
                )
            }
        };
        let message = format!("this recursion is not structural: {advice}");
        return Err(notation.ast.place(call).error(message));
    }
    Ok(())
}
