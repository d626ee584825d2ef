//! What makes equations a definition: every case once, and calls only on what is smaller.

use std::rc::Rc;

use super::{Body, Function};
use crate::theory::definition::is_free;
use crate::theory::{
    Checked, Faults, Host, Notation, Sequent, check_parameters, is, refuse, spelling,
};
use crate::{Builtin, Id, Node, Quantifier};

/// `F patterns… = body`, as parts of a `notation`.
struct Equation<'a, H: Host> {
    notation: &'a Notation<H>,
    patterns: &'a [Id],
    body: Id,
}

/// What stands for a parameter on the left of an equation.
#[derive(Clone, PartialEq)]
enum Pattern<Word> {
    Variable(Word),
    Zero,
    Successor(Word),
}

impl<H: Host> Function<H> {
    pub(super) fn check(&self, body: &Body<H>) -> Checked<H, ()> {
        let (mut faults, name) = (Faults::default(), &self.header.name);
        faults.keep(spelling::<H>(name));
        match body {
            Body::Term(term) => {
                check_parameters::<H>(&self.params, &mut faults);
                faults.keep(check_closed(name, term, &self.params));
                faults.keep(check_not_recursive(name, term));
            }
            Body::Formula(value, sequent) => self.check_description(value, sequent, &mut faults),
            Body::Equations(all) => {
                check_parameters::<H>(&self.params, &mut faults);
                faults.keep(check_equations(self, all));
            }
        }
        faults.finish()
    }

    fn check_description(
        &self,
        value: &H::Word,
        sequent: &Sequent<H>,
        faults: &mut Faults<H::Place>,
    ) {
        let name = &self.header.name;
        let all = [&self.params[..], std::slice::from_ref(value)].concat();
        check_parameters::<H>(&all, faults);
        for hyp in &sequent.hyps {
            faults.keep(check_closed(name, &hyp.formula, &self.params));
        }
        faults.keep(check_closed(name, &sequent.concl, &all));
        for formula in sequent.formulas() {
            faults.keep(check_not_recursive(name, formula));
        }
    }

    /// The sides of an equation.
    fn equation<'a>(&self, notation: &'a Notation<H>) -> Checked<H, Equation<'a, H>> {
        let (name, ast) = (&self.header.name, &notation.ast);
        if let Node::Builtin(Builtin::Eq, sides) = &ast[ast.root()]
            && let Node::Apply(head, patterns) = &ast[sides[0]]
            && notation.ident(*head).as_ref() == Some(name)
        {
            self.check_arity(notation, sides[0], patterns)?;
            return Ok(Equation { notation, patterns, body: sides[1] });
        }
        notation.refuse(ast.root(), format!("an equation is `{name} … = term`"))
    }

    fn check_arity(&self, notation: &Notation<H>, call: Id, args: &[Id]) -> Checked<H, ()> {
        let (name, wanted, found) = (&self.header.name, self.params.len(), args.len());
        if wanted == found {
            return Ok(());
        }
        notation.refuse(call, format!("`{name}` takes {wanted} argument(s), not {found}"))
    }
}

fn check_closed<H: Host>(
    name: &H::Word,
    notation: &Notation<H>,
    variables: &[H::Word],
) -> Checked<H, ()> {
    let mut free = notation.free.iter().filter(|found| found.needs_binding());
    match free.find(|found| !variables.iter().any(|x| is(x, &found.word))) {
        Some(found) => Err(Faults::at(&found.place, is_free(&found.word, name))),
        None => Ok(()),
    }
}

fn check_not_recursive<H: Host>(name: &H::Word, notation: &Notation<H>) -> Checked<H, ()> {
    let Some(found) = notation.free.iter().find(|found| is(name, &found.word)) else {
        return Ok(());
    };
    let advice = format!("give it equations, as in `{name} n {{ … }}`");
    Err(Faults::at(&found.place, format!("`{name}` is defined in terms of itself: {advice}")))
}

impl<H: Host> Equation<'_, H> {
    fn pattern(&self, id: Id) -> Checked<H, Pattern<H::Word>> {
        let ast = &self.notation.ast;
        let variable =
            |id| self.notation.ident(id).filter(|x| !crate::looks_defined(&x.to_string()));
        let pattern = match &ast[id] {
            Node::Numeral(0) | Node::Builtin(Builtin::Zero, _) => Some(Pattern::Zero),
            Node::Builtin(Builtin::Succ, inner) => variable(inner[0]).map(Pattern::Successor),
            _ => variable(id).map(Pattern::Variable),
        };
        pattern
            .ok_or_else(|| Faults::at(ast.place(id), "a pattern is a variable, `Zero` or `SUCC n`"))
    }

    /// Each call of `name` in the body: where it is, its arguments, and the binders around it,
    /// outermost first.
    fn calls(&self, name: &H::Word) -> Vec<(Id, &[Id], Vec<Id>)> {
        let (ast, mut calls) = (&self.notation.ast, Vec::new());
        let mut pending = vec![(self.body, Vec::new())];
        while let Some((id, binders)) = pending.pop() {
            let parts: Vec<Id> = match &ast[id] {
                Node::Word(word) if is(name, word) => {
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
    fn binder(&self, id: Id) -> (Option<H::Word>, Option<H::Word>) {
        let Node::Quantified(kind, variable, bound, _) = &self.notation.ast[id] else {
            return (None, None);
        };
        let bound = bound.filter(|_| matches!(kind, Quantifier::Set(_)));
        (self.notation.ident(*variable), bound.and_then(|bound| self.notation.ident(bound)))
    }

    /// Whether `x` occurs in the part at `id`.
    fn mentions(&self, id: Id, x: &H::Word) -> bool {
        !Self { body: id, ..*self }.calls(x).is_empty()
    }
}

fn check_equations<H: Host>(function: &Function<H>, all: &[Rc<Notation<H>>]) -> Checked<H, ()> {
    let name = &function.header.name;
    let (mut place, mut seen) = (None, Vec::new());
    for notation in all {
        let equation = function.equation(notation)?;
        let refuse_pattern = |n: usize, message| notation.refuse(equation.patterns[n], message);
        let patterns = equation.patterns.iter().map(|&id| equation.pattern(id));
        let patterns = patterns.collect::<Checked<H, Vec<_>>>()?;
        let mut variables = Vec::new();
        for (n, pattern) in patterns.iter().enumerate() {
            if !matches!(pattern, Pattern::Variable(_)) && *place.get_or_insert(n) != n {
                return refuse_pattern(
                    n,
                    "the recursion is on one argument: write a variable here",
                );
            }
            if let Pattern::Variable(x) | Pattern::Successor(x) = pattern {
                variables.push(x.clone());
            }
        }
        let mut faults = Faults::default();
        check_parameters::<H>(&variables, &mut faults);
        faults.keep(check_closed(name, notation, &variables));
        faults.finish()?;
        // Which of `Zero` and `SUCC n` it is for. An equation with only variables is for both.
        let case = place.map(|n| &patterns[n]);
        let covers = [!matches!(case, Some(Pattern::Successor(_))), case != Some(&Pattern::Zero)];
        if seen.iter().any(|old: &[bool; 2]| (old[0] && covers[0]) || (old[1] && covers[1])) {
            return refuse_pattern(
                place.unwrap_or(0),
                "this overlaps an earlier equation: remove one",
            );
        }
        seen.push(covers);
        check_calls(function, &equation, &patterns, place)?;
    }
    let missing =
        |(n, pattern): (usize, &'static str)| seen.iter().all(|c| !c[n]).then_some(pattern);
    ["Zero", "(SUCC n)"].into_iter().enumerate().find_map(missing).map_or(Ok(()), |pattern| {
        let mut args = Vec::from_iter(function.params.iter().map(ToString::to_string));
        args.iter_mut().skip(place.unwrap_or(0)).take(1).for_each(|x| *x = pattern.to_owned());
        let message = format!("an equation is missing: add one for `{name} {}`", args.join(" "));
        refuse::<H, _>(name, message)
    })
}

fn check_calls<H: Host>(
    function: &Function<H>,
    equation: &Equation<'_, H>,
    patterns: &[Pattern<H::Word>],
    place: Option<usize>,
) -> Checked<H, ()> {
    let (name, notation) = (&function.header.name, equation.notation);
    let mut subject = None;
    for (call, args, binders) in equation.calls(name) {
        function.check_arity(notation, call, args)?;
        let bound = Vec::from_iter(binders.iter().filter_map(|&binder| equation.binder(binder).0));
        let is_bound = |arg: Id| bound.iter().any(|x| equation.mentions(arg, x));
        let is_word = |arg: Id, x: &H::Word| notation.ident(arg).as_ref() == Some(x);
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
                let set = format!("{name} y | y IN x");
                let set = if H::IS_RUST { format!("[{set}]") } else { format!("{{{set}}}") };
                format!(
                    "call it on the members of one argument, as in `{set}`, \
                     and leave the others as they are"
                )
            }
        };
        let message = format!("this recursion is not structural: {advice}");
        return notation.refuse(call, message);
    }
    Ok(())
}
