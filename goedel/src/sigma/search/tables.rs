//! Running the rules of inductive predicates, with a table of facts for each call.
//!
//! A call that is met again while it is open reads its table as it stands. The calls of such a
//! cycle are run again until no new fact appears, and are then closed together, as the strongly
//! connected components are in Tarjan's algorithm. A cycle never passes through another predicate.
//! Where it passes through a compound premise, whose verdict is kept, an open table is unknown.
//!
//! Invariants:
//! - Every row is a true fact, and rows are only ever added.
//! - The [`Reason`] for a fact rests only on facts found before it, so building its proof ends.
//! - A missing row shows that a fact is false only once its table is complete.

use std::rc::Rc;

use hf_core::model::{Set, Truth};
use hf_core::support::deep;
use hf_core::{Definition, Fm, Lemma, Name, Nominal, Result, Thm, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Search;
use super::solve::{Outcome, Solver};
use crate::inductive::Inductive;
use crate::sigma::error::Attempt;
use crate::sigma::library::{Reach, arguments};

/// Why a predicate holds of some values.
#[derive(Clone)]
pub enum Reason {
    /// A shortcut proved it.
    Known(Thm),
    /// By this instance of a rule, whose premises were found true before.
    Rule(&'static Lemma, Vec<(Name, Tm)>),
}

/// A predicate, and the values of those arguments that are known.
type Call = (Definition, Vec<Option<Set>>);

#[derive(Default)]
pub struct Tables {
    numbers: FxHashMap<Call, usize>,
    tables: Vec<Table>,
    reasons: FxHashMap<(Definition, Vec<Set>), Reason>,
    rules: FxHashMap<Definition, Rc<[Rule]>>,
    /// The tables that are being filled, or that wait for one that is, oldest first.
    open: Vec<usize>,
    /// The earliest place in `open` that the current call has read.
    earliest: Option<usize>,
    /// The rows in all tables.
    rows: usize,
    caller: Option<Frame>,
}

#[derive(Default)]
struct Table {
    rows: Vec<Vec<Set>>,
    distinct: FxHashSet<Vec<Set>>,
    status: Status,
    /// The width and the allowance when it was last filled.
    limits: Option<(usize, usize)>,
    /// Whether that filling met either limit.
    is_cut: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Status {
    #[default]
    Stale,
    /// It has this place in `open`.
    Open(usize),
    /// It has all that its limits allow.
    Partial,
    Complete,
}

/// A call in progress.
#[derive(Clone, Copy)]
struct Frame {
    predicate: Definition,
    /// The sum of the ranks of the known arguments.
    size: usize,
    /// How many more times a call may be no smaller than its caller. This ends infinite descent.
    allowance: usize,
}

/// A rule, with the first names for its variables.
struct Rule {
    lemma: &'static Lemma,
    variables: Vec<Name>,
    premises: Vec<Fm>,
    conclusion: &'static [Tm],
}

impl Rule {
    fn new(lemma: &'static Lemma) -> Self {
        let variables: Vec<_> = lemma.implication().concl().support().into_iter().collect();
        let map: Vec<_> =
            variables.iter().zip(0..).map(|(&x, n)| (x, Name::nth(n).into())).collect();
        let premises = lemma.premises().iter().map(|a| a.subst_all(&map)).collect();
        Self { lemma, variables, premises, conclusion: arguments(lemma.concl().subst_all(&map)) }
    }
}

impl Tables {
    /// The arguments of the nth fact in a table.
    pub fn row(&self, table: usize, n: usize) -> Option<&[Set]> {
        self.tables[table].rows.get(n).map(Vec::as_slice)
    }

    pub fn is_complete(&self, table: usize) -> bool {
        self.tables[table].status == Status::Complete
    }

    /// Whether it is a rule of `p` that is being run.
    pub fn is_running(&self, p: Definition) -> bool {
        self.caller.is_some_and(|caller| caller.predicate == p)
    }

    fn add(&mut self, table: usize, p: Definition, row: Vec<Set>, reason: impl FnOnce() -> Reason) {
        let table = &mut self.tables[table];
        if table.distinct.insert(row.clone()) {
            // The first reason is kept, because a later one may rest on the fact itself.
            self.reasons.entry((p, row.clone())).or_insert_with(reason);
            table.rows.push(row);
            self.rows += 1;
        }
    }

    fn rules(&mut self, p: Definition) -> Result<Rc<[Rule]>> {
        if let Some(known) = self.rules.get(&p) {
            return Ok(known.clone());
        }
        let lemmas = Inductive::of(p).into_iter().flat_map(Inductive::plain_rules);
        let rules = lemmas.map(|lemma| lemma.map(Rule::new)).collect::<Result<_>>()?;
        Ok(self.rules.entry(p).or_insert(rules).clone())
    }

    fn read(&mut self, place: Option<usize>) {
        self.earliest = self.earliest.into_iter().chain(place).min();
    }

    /// Takes the tables from `place` on out of `open`.
    fn close(&mut self, place: usize, status: Status) {
        for table in self.open.drain(place..) {
            let table = &mut self.tables[table];
            if table.status != Status::Complete {
                table.status = status;
            }
        }
    }
}

impl Search {
    /// Why `p` holds of `args`, if the search has found that it does or a shortcut can tell.
    pub fn reason(&mut self, p: Definition, args: &[Tm]) -> Attempt<Option<Reason>> {
        self.holds(p, args)?;
        Ok(self.tables.reasons.get(&(p, self.values.all(args))).cloned())
    }

    /// All the facts that fit the known `args`, if there are finitely many and this pass finds
    /// that.
    pub fn answers(&mut self, p: Definition, args: &[Tm]) -> Attempt<Option<Vec<Vec<Set>>>> {
        let (number, _) = self.call(p, args)?;
        Ok(self.tables.is_complete(number).then(|| self.tables.tables[number].rows.clone()))
    }

    /// Whether `p` holds of `args`. While a cycle is open, `False` means "not so far".
    pub(super) fn holds(&mut self, p: Definition, args: &[Tm]) -> Attempt<Truth> {
        if self.tables.reasons.contains_key(&(p, self.values.all(args))) {
            return Ok(Truth::True);
        }
        let (table, is_whole) = self.call(p, args)?;
        Ok(match self.tables.row(table, 0) {
            Some(_) => Truth::True,
            None if is_whole => Truth::False,
            None => Truth::Unknown,
        })
    }

    /// The table of the facts that fit the known `args`, and whether no limit kept one out.
    pub(super) fn call(&mut self, p: Definition, args: &[Tm]) -> Attempt<(usize, bool)> {
        let known: Vec<_> =
            args.iter().map(|&t| t.is_ground().then(|| self.values.of(t))).collect();
        let size = known.iter().flatten().map(|set| set.rank()).sum();
        let call = (p, known);
        let Tables { numbers, tables, caller, .. } = &mut self.tables;
        let number = *numbers.entry(call.clone()).or_insert_with(|| {
            tables.push(Table::default());
            tables.len() - 1
        });
        let allowance = match *caller {
            Some(caller) if caller.predicate == p => {
                caller.allowance.checked_sub((size >= caller.size).into())
            }
            _ => Some(self.width),
        };
        let Table { status, limits, .. } = tables[number];
        // Within a pass, a table is filled again only for twice the allowance.
        let is_recent = |allowance| {
            limits.is_some_and(|(width, had)| width == self.width && allowance / 2 <= had)
        };
        let is_whole = match (status, allowance) {
            (Status::Complete, _) => true,
            (Status::Open(place), _) => {
                self.tables.read(Some(place));
                !self.is_nested
            }
            (_, None) => false,
            (Status::Partial, Some(allowance)) if is_recent(allowance) => false,
            (_, Some(allowance)) => {
                let caller = caller.replace(Frame { predicate: p, size, allowance });
                let was_nested = std::mem::replace(&mut self.is_nested, false);
                let is_whole = deep(|| self.fill(number, &call, allowance))?;
                (self.tables.caller, self.is_nested) = (caller, was_nested);
                is_whole && (!was_nested || self.tables.is_complete(number))
            }
        };
        Ok((number, is_whole))
    }

    fn fill(&mut self, number: usize, call: &Call, allowance: usize) -> Attempt<bool> {
        let (place, outer) = (self.tables.open.len(), self.tables.earliest);
        loop {
            let rows = self.tables.rows;
            self.tables.earliest = None;
            self.tables.open.push(number);
            self.tables.tables[number].status = Status::Open(place);
            let outcome = self.round(number, call)?;

            let tables = &mut self.tables;
            let table = &mut tables.tables[number];
            table.limits = Some((self.width, allowance));
            table.is_cut = outcome == Outcome::Cut;
            if outcome == Outcome::Stopped {
                table.status = Status::Complete;
            }
            if tables.earliest.is_some_and(|earliest| earliest < place) {
                tables.read(outer);
                return Ok(outcome != Outcome::Cut);
            }
            let is_cyclic = std::mem::replace(&mut tables.earliest, outer).is_some();
            if outcome == Outcome::Stopped {
                tables.close(place, Status::Stale);
                return Ok(true);
            }
            if !is_cyclic || tables.rows == rows {
                let is_cut = tables.open[place..].iter().any(|&n| tables.tables[n].is_cut);
                tables.close(place, if is_cut { Status::Partial } else { Status::Complete });
                return Ok(!is_cut);
            }
            tables.close(place, Status::Stale);
        }
    }

    /// Tries the shortcut, and each rule once. It stops at a fact if every argument is known.
    fn round(&mut self, number: usize, call @ (p, known): &Call) -> Attempt<Outcome> {
        self.step()?;
        if let Some(outcome) = self.by_shortcut(number, call)? {
            return Ok(outcome);
        }
        let (is_ground, mut outcome) = (known.iter().all(Option::is_some), Outcome::Exhausted);
        for rule in self.tables.rules(*p)?.iter() {
            let (mut parts, mut outputs) = (Vec::new(), Vec::new());
            for (&t, value) in rule.conclusion.iter().zip(known) {
                match *value {
                    Some(value) => parts.push(Fm::equal(t, self.values.term(value))),
                    None => outputs.push(t),
                }
            }
            parts.extend(&rule.premises);
            let accept = &mut |search: &mut Search, map: &[(Name, Tm)]| {
                let row = rule.conclusion.iter().map(|t| search.values.of(t.subst_all(map)));
                let instance = rule.variables.iter().zip(map).map(|(&x, &(_, t))| (x, t));
                let reason = || Reason::Rule(rule.lemma, instance.collect());
                search.tables.add(number, *p, row.collect(), reason);
                is_ground
            };
            match Solver::new(self, rule.variables.len() as u64, accept)
                .conjunction(parts, outputs)?
            {
                Outcome::Stopped => return Ok(Outcome::Stopped),
                Outcome::Cut => outcome = Outcome::Cut,
                Outcome::Exhausted => {}
            }
        }
        Ok(outcome)
    }

    /// The outcome, unless the rules have to be run.
    fn by_shortcut(&mut self, number: usize, (p, known): &Call) -> Attempt<Option<Outcome>> {
        let is_first = self.tables.tables[number].limits.is_none();
        let shortcut = self.library.shortcut(*p, |n| known[n].is_some());
        let Some(shortcut) = shortcut.filter(|_| is_first) else { return Ok(None) };
        if let Some(th) = shortcut.fact(|&n| self.values.term(known[n].unwrap_or_default()))? {
            let row = self.values.all(arguments(th.concl()));
            if known.iter().zip(&row).all(|(known, x)| known.is_none_or(|known| known == *x)) {
                self.tables.add(number, *p, row, || Reason::Known(th));
            }
        }
        // An example is often enough, so the rules wait for the next pass.
        let is_example = matches!(shortcut.reach, Reach::Example);
        Ok(Some(if is_example { Outcome::Cut } else { Outcome::Exhausted }))
    }
}
