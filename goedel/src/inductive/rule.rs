//! Rules, as they are written and in the plain form that sequences are built from.
//!
//! The plain form has a variable c and a first premise `F t c` for each application of a function.

use hf_core::pseudo::{Naming, Relation};
use hf_core::{Definition, Error, Fm, Name, Nominal, PseudoTm, Result, Thm, Tm};

use super::Specification;

/// An introduction rule, with a stand-in for the predicate.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct WrittenRule {
    pub name: &'static str,
    /// Its variables other than the parameters, in order of first occurrence.
    pub variables: Vec<Name>,
    pub premises: Vec<Fm>,
    pub conclusion: Fm,
}

/// What takes the place of a predicate with this many arguments, until it is defined.
pub fn stand_in(arity: usize) -> Result<Definition> {
    memoised!(fn(usize) -> Definition, arity, {
        let params = Vec::from_iter((0..arity as u64).map(Name::nth));
        Ok(Definition::new(&format!("this_predicate{{{arity}}}"), &params, Fm::fls())?)
    })
}

/// A rule in its plain form.
#[derive(Debug)]
pub struct Rule {
    pub written: WrittenRule,
    /// Those of the written rule, and then the new ones.
    pub variables: Vec<Name>,
    /// `F t c`, for each new variable.
    pub graphs: Vec<Fm>,
    /// The graphs, and then one for each that is written.
    pub premises: Vec<Premise>,
    pub conclusion: Vec<Tm>,
}

/// A premise of a plain rule. One predicate does not have both kinds that mention it.
#[derive(Clone, Debug)]
pub enum Premise {
    /// The predicate itself, at these arguments.
    Recursive(Fm, Vec<Tm>),
    /// A formula that has the stand-in for the predicate, any number of times.
    Nested(Fm),
    Condition(Fm),
}

impl Premise {
    /// The premise, with the stand-in.
    pub fn formula(&self) -> Fm {
        let (Self::Recursive(a, _) | Self::Nested(a) | Self::Condition(a)) = self;
        *a
    }
}

/// The arguments, if `a` is an atom about `stand_in`.
pub fn arguments(a: Fm, stand_in: Definition) -> Option<Vec<PseudoTm>> {
    a.as_atom().filter(|atom| atom.relation == Relation::Pred(stand_in)).map(|atom| atom.args)
}

impl Rule {
    pub fn all(specification: &Specification) -> Result<Vec<Self>> {
        let Specification { stand_in, rules, .. } = specification;
        let is_nested =
            |&a: &Fm| a.predicates().contains(stand_in) && arguments(a, *stand_in).is_none();
        let has_nested = rules.iter().flat_map(|rule| &rule.premises).any(is_nested);
        rules.iter().map(|rule| Self::new(rule, specification, has_nested)).collect()
    }

    fn new(written: &WrittenRule, specification: &Specification, has_nested: bool) -> Result<Self> {
        let mut naming = Naming::new();
        naming.avoid(&(written.premises.clone(), written.conclusion, written.variables.clone()));
        naming.avoid(&specification.sequence_args);
        let mut premises = Vec::new();
        for &a in &written.premises {
            let named = naming.formula(a)?;
            premises.push(match named.as_pred() {
                _ if !a.predicates().contains(&specification.stand_in) => Premise::Condition(named),
                Some((_, args)) if !has_nested => Premise::Recursive(named, args.to_vec()),
                _ => Premise::Nested(named),
            });
        }
        let conclusion =
            naming.formula(written.conclusion)?.as_pred().map(|(_, args)| args.to_vec());
        let graphs = naming.hypotheses().to_vec();
        let values = graphs.iter().filter_map(|graph| graph.as_pred()?.1.last()?.as_var());
        Ok(Self {
            written: written.clone(),
            variables: written.variables.iter().copied().chain(values).collect(),
            premises: graphs.iter().copied().map(Premise::Condition).chain(premises).collect(),
            conclusion: conclusion.unwrap_or_default(),
            graphs,
        })
    }

    pub fn check(&self, specification: &Specification) -> Result<()> {
        let name = self.written.name;
        let refuse = |why: String| Err(Error::Refused(format!("the rule `{name}` {why}")));
        let mut names = self.conclusion.support();
        for condition in self.premises.iter().map(Premise::formula) {
            if let Some(why) = condition.non_sigma_part() {
                return refuse(format!("has the condition `{condition}`, which is not Σ: {why}"));
            }
            condition.add_support(&mut names);
        }
        match names
            .iter()
            .find(|x| !self.variables.contains(x) && !specification.params.contains(x))
        {
            Some(x) => refuse(format!("has the variable `{x}` only inside a Rust expression")),
            None => Ok(()),
        }
    }

    /// The arguments of each premise that is the predicate itself.
    pub fn recursive(&self) -> impl Iterator<Item = &[Tm]> {
        self.premises.iter().filter_map(|premise| match premise {
            Premise::Recursive(_, args) => Some(&args[..]),
            _ => None,
        })
    }

    /// The other premises.
    pub fn conditions(&self) -> impl Iterator<Item = &Premise> {
        self.premises.iter().filter(|premise| !matches!(premise, Premise::Recursive(..)))
    }

    /// Whether no premise mentions the predicate.
    pub fn is_base(&self) -> bool {
        self.premises.iter().all(|premise| matches!(premise, Premise::Condition(_)))
    }

    /// The new variables as the names of their applications, for a proof about `th`.
    pub fn naming(&self, th: &Thm) -> Naming {
        let mut naming = Naming::new();
        naming.avoid_theorem(th);
        naming.avoid(&self.variables);
        self.graphs.iter().for_each(|&graph| naming.assume(graph));
        naming
    }
}
