//! The leaves of a script, which mean what its table has.
//!
//! A value from the table can have any names in it, and Rust code needs real terms. So each bound
//! variable is a name that is fresh for everything, and is abstracted when its scope ends.

use std::collections::BTreeSet;

use hf_grammar::script::Reference;
use hf_grammar::{Id, Node as Tree, Sort};

use super::{Arguments, Elaborated, Elaborator, Read, at, flattened, unfolded};
use crate::notation::vocabulary::truth_value;
use crate::pseudo::PseudoTm;
use crate::script::Declared;
use crate::script::{Callee, Making, Member, Value};
use crate::support::deep;
use crate::syntax::{Binder, Fm, Name, Node, Nominal, Tm};
use crate::{Error, Result};

impl<'v> Elaborator<'_, 'v> {
    /// What the leaf stands for.
    pub(super) fn value(&self, id: Id) -> Elaborated<Value<'v>> {
        let Tree::Rust(reference) = &self.ast[id] else {
            return Err(self.error(id, "expected a name"));
        };
        self.resolve(reference).map_err(at(id))
    }

    fn resolve(&self, reference: &Reference) -> Result<Value<'v>> {
        match reference {
            Reference::Bound(n)
                if let Some((_, loan)) = self.loans.iter().rfind(|it| it.0 == *n) =>
            {
                Ok(Value::Name(loan.name()))
            }
            Reference::List(all) => {
                let mut names = BTreeSet::new();
                all.iter().try_for_each(|it| self.resolve(it)?.add_names(&mut names))?;
                Ok(Value::Names(names.into()))
            }
            _ => self.table.resolve(reference),
        }
    }

    /// The leaf `head`, applied to any arguments.
    pub(super) fn applied(&mut self, head: Id, args: &[Id]) -> Elaborated {
        let (value, args) = match self.value(head)? {
            Value::Applied(result) => return result.node().map_err(at(head)),
            Value::Symbol(symbol @ &Declared { making: Making::Family(count, member), .. }) => {
                let (parameters, terms) = args.split_at(count.min(args.len()));
                return self.member(head, symbol.declaration.spelling, member, parameters, terms);
            }
            Value::Symbol(&Declared { making: Making::Connective(join), .. })
                if let &[a, b] = args =>
            {
                let (a, b) = (self.real_formula(a)?, self.real_formula(b)?);
                return join(a, b).map(Fm::node).map_err(at(head));
            }
            Value::OfTuple(value) => {
                let tuple =
                    self.terms(args)?.into_iter().rev().reduce(|rest, t| Node::pair(t, rest));
                (Value::clone(&value), Arguments::from_iter(tuple))
            }
            value => (value, self.terms(args)?),
        };
        match value {
            Value::Symbol(symbol) => self.declared(head, symbol, &args),
            Value::Predicate(p) => {
                p.check_arity(args.len()).map_err(at(head))?;
                Ok(Node::apply(p, args))
            }
            Value::Function(function) => {
                let args = Vec::from_iter(args.into_iter().map(PseudoTm));
                function.apply(&args).map(|t| t.0).map_err(at(head))
            }
            Value::Rust(callee) => call(callee, &args).map_err(at(head)),
            Value::Label(word) if let Some(truth) = truth_value(word) => {
                Ok(if truth { Fm::fls().negated() } else { Fm::fls() }.node())
            }
            value => value.node().map_err(at(head)),
        }
    }

    fn real_formula(&mut self, id: Id) -> Elaborated<Fm> {
        self.real(id)?.to_fm().ok_or_else(|| self.error(id, Sort::Formula.mismatch()))
    }

    /// A symbol with no Rust parameters, at these arguments.
    pub(super) fn declared(&mut self, id: Id, symbol: &Declared, args: &[Node]) -> Elaborated {
        let spelling = symbol.declaration.spelling;
        let Making::Item(item, aspect) = symbol.making else {
            return Err(self.error(id, format!("`{spelling}` needs its parameters")));
        };
        self.instance(id, spelling, item.meaning(aspect).map_err(at(id))?, args)
    }

    /// One of a family.
    fn member(
        &mut self,
        id: Id,
        spelling: &str,
        member: Member,
        parameters: &[Id],
        terms: &[Id],
    ) -> Elaborated {
        let mut values = Vec::new();
        for &parameter in parameters {
            values.push(match self.is_linked(parameter) {
                true => match self.value(parameter)? {
                    Value::Symbol(_) => Value::of_node(self.real(parameter)?),
                    value => value,
                },
                false => Value::of_node(self.real(parameter)?),
            });
        }
        let terms = self.terms(terms)?;
        self.instance(id, spelling, member(&values).map_err(at(id))?, &terms)
    }

    /// What `read` gives, with the index 0 for the `variable`.
    pub(super) fn under_reference(
        &mut self,
        variable: Id,
        body: Id,
        read: Read<Self>,
    ) -> Elaborated {
        let outer = self.loans.len();
        if let Tree::Rust(Reference::Bound(n)) = self.ast[variable]
            && self.table.loan(n).is_none()
        {
            self.loans.push((n, Binder::fresh()));
        }
        let body = read(self, body)?.abstracted(self.name(variable)?, 0);
        self.loans.truncate(outer);
        Ok(body)
    }

    pub(super) fn substitution_in_script(
        &mut self,
        inner: Id,
        map: &[(Id, Id)],
        read: Read<Self>,
    ) -> Elaborated {
        let (node, mut values) = (read(self, inner)?, Vec::new());
        for &(variable, term) in map {
            values.push((self.name(variable)?, self.term(term)?));
        }
        substituted(flattened(inner, node)?, &values).map_err(at(inner))
    }

    pub(super) fn pseudo_code(&mut self, id: Id, coded: Id, kept: Option<Id>) -> Elaborated {
        let (coded, mut names) = (self.real(coded)?, BTreeSet::new());
        if let Some(kept) = kept {
            self.value(kept)?.add_names(&mut names).map_err(at(kept))?;
        }
        self.charge(id, || unfolded(coded))?;
        let is_kept = |x| kept.is_none() || names.contains(&x);
        coded.vquot(&is_kept).map(Tm::node).map_err(at(id))
    }
}

/// A real formula or a term, with a pseudo-term for each of these names.
fn substituted(node: Node, map: &[(Name, Node)]) -> Result<Node> {
    match node.to_fm() {
        Some(a) if map.iter().any(|&(x, t)| t.has_calls() && a.mentions(x)) => {
            a.written().subst(map).flattened()
        }
        _ => Ok(node.subst(map)),
    }
}

/// A Rust function takes real terms, so each application in its arguments goes in as a variable.
fn call(callee: Callee<'_>, args: &[Node]) -> Result<Node> {
    let mut placeholders = Vec::new();
    let real = |&arg| {
        let real = with_placeholders(PseudoTm(arg), &mut placeholders)?.to_tm();
        real.ok_or_else(|| Error::Refused(hf_grammar::NOT_REAL.into()))
    };
    let result = callee.call(&args.iter().map(real).collect::<Result<Vec<_>>>()?).node()?;
    let map = Vec::from_iter(placeholders.iter().map(|(loan, t)| (loan.name(), t.0)));
    if map.is_empty() { Ok(result) } else { substituted(result, &map) }
}

fn with_placeholders(t: PseudoTm, placeholders: &mut Vec<(Binder, PseudoTm)>) -> Result<PseudoTm> {
    match t.0.as_call() {
        _ if !t.0.has_calls() => Ok(t),
        Some(_) => Ok(placeholders.push_mut((Binder::fresh(), t)).0.name().into()),
        None => t.try_map(|part| deep(|| with_placeholders(part, placeholders))),
    }
}
