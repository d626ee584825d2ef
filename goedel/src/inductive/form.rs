//! The formulas of an inductive predicate.
//!
//! The arguments of P that are not parameters make up an *entry* e. With the parameters left out,
//! and with one earlier entry d for each recursive premise that a rule can have:
//!
//! ```text
//! P e          =  Ex s (Ex k (SeqP s k e))
//! SeqP s k e   =  LstSeqP s k e AND All2 l (SUCC k) (allowed s l)
//! allowed s l  =  Ex e (<l, e> IN s AND
//!                     (base e OR Ex m… d… (m… IN l AND <m, d>… IN s AND step e d…)))
//! ```
//!
//! If a premise has P under an `All2`, there is instead one set E of earlier entries, of any size.
//! Then `step e E` has `d IN E` for each `P d`, and `allowed` says that E has only earlier entries.
//!
//! `base` and `step` are disjunctions, with a [`Clause`] for each rule. The comments in this folder
//! write their sequents in these terms.

use std::collections::BTreeSet;

use hf_core::pseudo::{Atom, Relation};
use hf_core::{Definition, Error, Fm, Name, PseudoTm, Result, Tm};

use super::{Premise, Rule, Specification};
use crate::lists::{conjunction, disjunction, exists, terms, tuple};
use crate::sequences::LstSeqP;

/// The predicate, its sequence form, and their parts as predicates of their own, so that the proofs
/// about sequences are the same for all rules.
#[derive(Debug)]
pub struct Form {
    pub predicate: Definition,
    pub sequence: Definition,
    pub params: Vec<Name>,
    /// The components of an entry, and which of the predicate's arguments each is.
    pub entry: Vec<Name>,
    pub places: Vec<usize>,
    /// The index and components of each earlier entry that a rule may use.
    pub earlier: Vec<(Name, Vec<Name>)>,
    /// The set E, if there is one.
    pub cited: Option<Name>,
    pub stand_in: Definition,
    /// Variables for a sequence, its last index, and any index.
    pub s: Name,
    pub k: Name,
    pub l: Name,
    pub clauses: Vec<Clause>,
    /// Some rule with no recursive premise gives the entry.
    pub base: Definition,
    /// Some other rule gives the entry from the earlier ones.
    pub step: Definition,
    /// The entry of `s` at `l` is one that the rules allow there.
    pub allowed: Definition,
    /// The names in use.
    pub names: BTreeSet<Name>,
}

/// A rule, as a statement about entries.
#[derive(Debug)]
pub struct Clause {
    pub is_base: bool,
    /// The rule's variables that are simply components of entries.
    pub identified: Vec<(Name, Tm)>,
    /// The others, which are quantified.
    pub locals: Vec<Name>,
    pub conditions: Vec<Fm>,
    /// What the remaining components must equal.
    pub equations: Vec<(Name, Tm)>,
}

impl Clause {
    pub fn parts(&self) -> Vec<Fm> {
        let equations = self.equations.iter().map(|&(component, t)| Fm::equal(component.into(), t));
        self.conditions.iter().copied().chain(equations).collect()
    }

    pub fn formula(&self) -> Fm {
        exists(&self.locals, conjunction(&self.parts()))
    }
}

/// The substitution of `values` for `names`.
pub fn assign(names: &[Name], values: &[Tm]) -> Vec<(Name, Tm)> {
    names.iter().copied().zip(values.iter().copied()).collect()
}

pub fn applied(predicate: Definition, args: impl IntoIterator<Item = Tm>) -> Fm {
    predicate.head().subst_all(&predicate.params().iter().copied().zip(args).collect::<Vec<_>>())
}

/// `stem`, with enough primes to be new among `names`, to which it is added.
pub fn fresh(stem: &str, names: &mut BTreeSet<Name>) -> Result<Name> {
    let mut name = Name::new(stem)?;
    while !names.insert(name) {
        name = Name::new(&format!("{name}'"))?;
    }
    Ok(name)
}

impl Form {
    pub fn new(specification: &Specification, rules: &[Rule]) -> Result<Self> {
        let &Specification { name, stand_in, ref args, ref params, ref sequence_args, .. } =
            specification;
        let extra: Vec<Name> =
            sequence_args.iter().copied().filter(|x| !args.contains(x)).collect();
        let [s, k] = extra[..] else {
            return Err(Error::Refused("expected a sequence and an index".into()));
        };
        let mut names =
            sequence_args.iter().chain(rules.iter().flat_map(|r| &r.variables)).copied().collect();
        let places: Vec<usize> = (0..args.len()).filter(|&n| !params.contains(&args[n])).collect();
        let mut components =
            |stem: &str| places.iter().map(|_| fresh(stem, &mut names)).collect::<Result<Vec<_>>>();
        let entry = components("sl")?;
        let premises = rules.iter().map(|rule| rule.recursive().count()).max().unwrap_or(0);
        let earlier: Vec<_> = (0..premises)
            .map(|_| Ok((components("m")?[0], components("sm")?)))
            .collect::<Result<_>>()?;
        let l = fresh("l", &mut names)?;

        let mut premises = rules.iter().flat_map(|rule| &rule.premises);
        let has_nested = premises.any(|premise| matches!(premise, Premise::Nested(_)));
        let cited = has_nested.then(|| fresh("sm", &mut names)).transpose()?;
        let condition = |premise: &Premise| match cited {
            Some(set) => {
                filled(premise.formula(), stand_in, &places, &entry, fm!({tuple(&entry)} IN set))
            }
            None => Ok(premise.formula()),
        };
        let clause = |rule: &Rule| {
            let conditions = rule.conditions().map(condition).collect::<Result<Vec<_>>>()?;
            Ok(clause(rule, &conditions, &places, &entry, &earlier))
        };
        let clauses = rules.iter().map(clause).collect::<Result<Vec<_>>>()?;
        let part = |suffix: &str, more: &[&[Name]], body| {
            Definition::new(
                &format!("{name}_{suffix}"),
                &[&params[..], &more.concat()].concat(),
                body,
            )
        };
        let any = |is_base| {
            disjunction(
                &clauses
                    .iter()
                    .filter(|c| c.is_base == is_base)
                    .map(Clause::formula)
                    .collect::<Vec<_>>(),
            )
        };
        let base = part("base", &[&entry], any(true))?;
        let step =
            part("step", &[&entry, &earlier_components(&earlier), cited.as_slice()], any(false))?;
        let justified = justified(base, step, (&earlier, cited), &before(s.into(), l.into()));
        let allowed = part(
            "at",
            &[&[s, l]],
            exists(&entry, fm!(HPair l {tuple(&entry)} IN s AND justified)),
        )?;

        let last = tuple(&places.iter().map(|&n| args[n]).collect::<Vec<_>>());
        let body = try_fm!(LstSeqP s k last AND All2 {l} (SUCC k) {allowed.head()})?;
        let sequence = Definition::new(
            specification.sequence,
            sequence_args,
            body.unfold_only(&[allowed, base, step]),
        )?;
        let predicate = Definition::new(name, args, exists(&[s, k], sequence.head()))?;
        let params = params.clone();
        Ok(Self {
            predicate,
            sequence,
            params,
            entry,
            places,
            earlier,
            cited,
            stand_in,
            s,
            k,
            l,
            clauses,
            base,
            step,
            allowed,
            names,
        })
    }

    /// `base OR Ex m… sm… (facts AND step)`, with the given facts about the earlier entries.
    pub fn justified(&self, facts: &Facts<'_>) -> Fm {
        justified(self.base, self.step, (&self.earlier, self.cited), facts)
    }

    /// The indices and components of the earlier entries.
    pub fn earlier_variables(&self) -> Vec<Name> {
        earlier_variables(&self.earlier)
    }

    /// `a`, with `template` for each atom about the stand-in. The template is about the entry.
    pub fn filled(&self, a: Fm, template: Fm) -> Result<Fm> {
        filled(a, self.stand_in, &self.places, &self.entry, template)
    }

    /// Gives the predicate's own arguments these components.
    pub fn arguments(&self, components: &[Name]) -> Vec<(Name, Tm)> {
        self.places.iter().map(|&n| self.predicate.params()[n]).zip(terms(components)).collect()
    }

    /// `P e`, for the entry with these components.
    pub fn holds(&self, components: &[Name]) -> Fm {
        self.predicate.head().subst_all(&self.arguments(components))
    }

    /// `SeqP s index e`, for the entry with these components.
    pub fn built(&self, index: Name, components: &[Name]) -> Fm {
        self.sequence
            .head()
            .subst_all(&[self.arguments(components), vec![(self.k, index.into())]].concat())
    }

    /// `SeqP s k e`, unfolded only as far as `allowed`.
    pub fn skeleton(&self) -> Result<Fm> {
        let (Self { s, k, .. }, allowed) = (self, |s, l| self.allowed_at(s, l));
        try_fm!(LstSeqP s k {tuple(&self.entry)} AND All2 l (SUCC k) (allowed s l))
    }

    /// `a`, with these components for those of the entry.
    pub fn at(&self, a: Fm, components: &[Tm]) -> Fm {
        a.subst_all(&assign(&self.entry, components))
    }

    /// `allowed sequence index`.
    pub fn allowed_at(&self, sequence: Tm, index: Tm) -> Fm {
        applied(self.allowed, terms(&self.params).into_iter().chain([sequence, index]))
    }

    /// The components, among all the arguments of the predicate.
    pub fn components<T: Copy>(&self, args: &[T]) -> Vec<T> {
        self.places.iter().map(|&n| args[n]).collect()
    }
}

fn earlier_components(earlier: &[(Name, Vec<Name>)]) -> Vec<Name> {
    earlier.iter().flat_map(|(_, components)| components.clone()).collect()
}

fn earlier_variables(earlier: &[(Name, Vec<Name>)]) -> Vec<Name> {
    earlier.iter().map(|&(index, _)| index).chain(earlier_components(earlier)).collect()
}

fn filled(
    a: Fm,
    stand_in: Definition,
    places: &[usize],
    entry: &[Name],
    template: Fm,
) -> Result<Fm> {
    a.try_map_atoms(&|part| part.predicates().contains(&stand_in), &|atom: Atom| {
        if atom.relation != Relation::Pred(stand_in) {
            return atom.formula();
        }
        let components = places.iter().map(|&n| atom.args[n]);
        template
            .subst_pseudo(&Vec::<(_, PseudoTm)>::from_iter(entry.iter().copied().zip(components)))
    })
}

/// What is said of the entries that a rule uses.
pub struct Facts<'a> {
    /// Of one, by its index and its components.
    pub of_entry: Box<OfEntry<'a>>,
    /// Of the set E.
    pub of_set: Box<dyn Fn(Name) -> Fm + 'a>,
}

type OfEntry<'a> = dyn Fn(Name, &[Name]) -> Vec<Fm> + 'a;

/// That they are entries of `s` before the index `l`.
pub fn before(s: Tm, l: Tm) -> Facts<'static> {
    Facts {
        of_entry: Box::new(move |m, d| vec![fm!(m IN l), fm!(HPair m {tuple(d)} IN s)]),
        of_set: Box::new(move |set| fm!(All2 d set (Ex2 m l (HPair m d IN s)))),
    }
}

/// As in the paper, all the first facts come before all the second.
fn justified(
    base: Definition,
    step: Definition,
    (earlier, cited): (&[(Name, Vec<Name>)], Option<Name>),
    facts: &Facts<'_>,
) -> Fm {
    if let Some(set) = cited {
        return base.head().or(Fm::ex(set, (facts.of_set)(set).and(step.head())));
    }
    if earlier.is_empty() {
        return base.head();
    }
    let facts: Vec<Vec<Fm>> =
        earlier.iter().map(|(index, components)| (facts.of_entry)(*index, components)).collect();
    let ordered = (0..facts[0].len()).flat_map(|n| facts.iter().map(move |each| each[n]));
    base.head().or(exists(
        &earlier_variables(earlier),
        conjunction(&ordered.chain([step.head()]).collect::<Vec<_>>()),
    ))
}

fn clause(
    rule: &Rule,
    conditions: &[Fm],
    places: &[usize],
    entry: &[Name],
    earlier: &[(Name, Vec<Name>)],
) -> Clause {
    let entries = [entry].into_iter().chain(earlier.iter().map(|(_, components)| &components[..]));
    let (mut identified, mut equations) = (Vec::new(), Vec::new());
    let mut locals = rule.variables.clone();
    for (components, args) in
        entries.zip([&rule.conclusion[..]].into_iter().chain(rule.recursive()))
    {
        for (&component, &place) in components.iter().zip(places) {
            match locals.iter().position(|&x| args[place] == x.into()) {
                Some(n) => identified.push((locals.remove(n), component.into())),
                None => equations.push((component, args[place])),
            }
        }
    }
    Clause {
        is_base: rule.is_base(),
        conditions: conditions.iter().map(|a| a.subst_all(&identified)).collect(),
        equations: equations
            .into_iter()
            .map(|(component, t)| (component, t.subst_all(&identified)))
            .collect(),
        identified,
        locals,
    }
}
