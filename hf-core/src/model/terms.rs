//! The values of terms that have bound variables or apply functions.
//!
//! A function is computed directly if the library can do that, and otherwise by its equations. Only
//! a value that those do not give is searched for. `None` is a value that depends on a variable
//! that has none yet, or that lies beyond a limit.

use std::rc::Rc;

use hf_grammar::limits::MAX_NUMERAL;
use rustc_hash::FxHashMap;

use super::eval::{FOLDING, MEMORY, Meter, Run, with_indices};
use super::{Equation, Interpretation, Set, TooLarge, Truth, Value};
use crate::pseudo::{Abstraction, Comprehension, Function, Notation, fold};
use crate::support::deep;
use crate::syntax::{Name, Node, Shape, Tm};

/// The most calls of functions that may be under way.
const MAX_DEPTH: usize = 100_000;
const TOO_DEEP: TooLarge = TooLarge("a recursion more than 100000 calls deep");

/// The most steps that the search for one value may take.
const SEARCH_STEPS: u64 = 1_000_000;

type Known = FxHashMap<Node, Option<Value>>;

/// What a run has found out about terms and functions.
#[derive(Default)]
pub(super) struct Terms {
    closed: Known,
    calls: FxHashMap<(Function, Vec<Value>), Option<Value>>,
    clauses: FxHashMap<Function, Rc<[Clause]>>,
    /// The body of each set, with indices for its member and its parameters.
    bodies: FxHashMap<Function, Node>,
    depth: usize,
}

/// An [`Equation`], with indices for the parameters in its condition and its value.
struct Clause {
    patterns: Vec<Tm>,
    condition: Option<Node>,
    value: Node,
}

/// The definition does not say how to find the value.
struct NeedsSearch;

impl Clause {
    fn new(Equation { patterns, conditions, value }: Equation, params: &[Name]) -> Self {
        let condition = conditions.into_iter().reduce(|a, b| a.and(b));
        let condition = condition.map(|a| with_indices(fold(a.node(), FOLDING), params));
        Self { patterns, condition, value: with_indices(value.into(), params) }
    }

    /// The values of the parameters, if the arguments fit the patterns.
    fn parameters(&self, args: &[Value]) -> Option<Vec<Value>> {
        let parameter = |(pattern, arg): (&Tm, &Value)| match pattern.as_succ() {
            Some(_) if arg.is_number() && arg.size() > 0 => arg.big_union().ok(),
            Some(_) => None,
            None => (*pattern != Tm::ZERO || arg.size() == 0).then(|| arg.clone()),
        };
        self.patterns.iter().zip(args).map(parameter).collect()
    }
}

impl Run {
    pub(super) fn value(&mut self, t: Node) -> Option<Value> {
        self.value_with(t, &mut Known::default())
    }

    /// `open` has the values of the parts of one term that depend on bound variables.
    fn value_with(&mut self, t: Node, open: &mut Known) -> Option<Value> {
        if let Some(real) = t.to_tm() {
            return Some(self.values.of(real).into());
        }
        if let Shape::Ind(k) = t.shape() {
            return self.bound[self.slot(k)].clone();
        }
        if let Some(known) = self.table(t, open).get(&t) {
            return known.clone();
        }
        let value = deep(|| self.compound(t, open));
        self.table(t, open).insert(t, value.clone());
        value
    }

    fn table<'t>(&'t mut self, t: Node, open: &'t mut Known) -> &'t mut Known {
        if t.loose() == 0 { &mut self.terms.closed } else { open }
    }

    fn compound(&mut self, t: Node, open: &mut Known) -> Option<Value> {
        if let Some((a, b)) = t.as_pair() {
            return Some(Value::pair(self.value_with(a, open)?, self.value_with(b, open)?));
        }
        if let Some(n) = t.as_succ() {
            return Some(self.value_with(n, open)?.succ());
        }
        if let Shape::Pred(graph, call) = t.shape() {
            let args = call.args().map(|arg| self.value_with(arg, open)).collect::<Option<_>>()?;
            return self.call(Function::of(graph)?, args);
        }
        // A long `Eats … Eats …` is sorted once, where adding each member could take n² steps.
        let (mut base, mut members) = (t, Vec::new());
        while let Some((rest, member)) = base.as_eats() {
            members.push(self.value_with(member, open)?);
            base = rest;
            if base.to_tm().is_some() || self.table(base, open).contains_key(&base) {
                break;
            }
        }
        let set = self.value_with(base, open)?.extended(members);
        self.within_limits(set)
    }

    fn call(&mut self, function: Function, args: Vec<Value>) -> Option<Value> {
        let library = Interpretation::get()?;
        let key @ (_, args) = &(function, args);
        if let Some(known) = self.terms.calls.get(key) {
            return known.clone();
        }
        let value = match (library.compute)(function, args) {
            // Arithmetic on small numbers is quicker to repeat than to remember.
            Some(Ok(value)) if args.iter().chain([&value]).all(Value::is_number) => {
                self.pay_for(&value);
                return Some(value);
            }
            Some(computed) => self.within_limits(computed),
            None if self.terms.depth == MAX_DEPTH => self.within_limits(Err(TOO_DEEP)),
            None => self.metered(Meter::Work, |run| run.by_definition(library, function, args)),
        };
        if self.terms.calls.len() > MEMORY {
            self.terms.calls.clear();
        }
        self.terms.calls.insert(key.clone(), value.clone());
        value
    }

    fn by_definition(
        &mut self,
        library: &Interpretation,
        function: Function,
        args: &[Value],
    ) -> Option<Value> {
        self.step().then_some(())?;
        self.terms.depth += 1;
        let found = self.without_search(|run| match function.package().notation() {
            Notation::Set(shape) => run.comprehension(function, shape, args),
            _ => run.by_equations(library, function, args),
        });
        self.terms.depth -= 1;
        found.unwrap_or_else(|NeedsSearch| {
            let sets: Option<Vec<Set>> = args.iter().map(Value::to_set).collect();
            let sets = self.within_limits(sets.ok_or(TooLarge::ARGUMENT))?;
            let found = (library.search)(function, &sets, self.allowance(SEARCH_STEPS));
            self.within_limits(found).map(Value::from)
        })
    }

    fn by_equations(
        &mut self,
        library: &Interpretation,
        function: Function,
        args: &[Value],
    ) -> Result<Option<Value>, NeedsSearch> {
        let clauses = self.terms.clauses.entry(function).or_insert_with(|| {
            let equations = (library.equations)(function).into_iter();
            equations.map(|equation| Clause::new(equation, function.params())).collect()
        });
        for clause in Rc::clone(clauses).iter() {
            let Some(parameters) = clause.parameters(args) else { continue };
            let found = self.given(parameters.into_iter().map(Some), |run| {
                let applies = clause.condition.is_none_or(|a| run.truth(a) == Truth::True);
                applies.then(|| run.value(clause.value))
            });
            if let Some(value) = found {
                return Ok(value);
            }
        }
        if self.is_spent() { Ok(None) } else { Err(NeedsSearch) }
    }

    fn comprehension(
        &mut self,
        function: Function,
        shape: Abstraction,
        args: &[Value],
    ) -> Result<Option<Value>, NeedsSearch> {
        let body = *self.terms.bodies.entry(function).or_insert_with(|| {
            let indices = (0..args.len() as u32).map(|k| Node::new(Shape::Ind(k)));
            let body = shape.body(&Vec::from_iter(indices));
            if body.is_term() { body } else { fold(body, FOLDING) }
        });
        self.given(args.iter().cloned().map(Some), |run| {
            let mut found = Vec::new();
            for member in args[0].members() {
                let yielded = run.given([Some(member.clone())], |run| match shape.kind() {
                    Comprehension::Image if run.step() => Ok(run.value(body).map(Some)),
                    Comprehension::Image => Ok(None),
                    Comprehension::Separation => match run.truth(body) {
                        Truth::Unknown if run.is_spent() => Ok(None),
                        Truth::Unknown => Err(NeedsSearch),
                        truth => Ok(Some((truth == Truth::True).then_some(member))),
                    },
                })?;
                let Some(yielded) = yielded else { return Ok(None) };
                found.extend(yielded);
                if found.len() > 2 * MAX_NUMERAL {
                    found.sort();
                    found.dedup();
                    if found.len() > MAX_NUMERAL {
                        return Ok(run.within_limits(Err(TooLarge::MEMBERS)));
                    }
                }
            }
            Ok(Some(found.into_iter().collect()))
        })
    }
}
