//! The axioms of the specification are trusted, so they are tested against the kernel.
//!
//! Each is read from the text. Its arguments get random values, with any variable that their
//! binders allow, and each judgement is decided by the kernel's own substitution and quotation.

use std::collections::BTreeSet;

use hf_core::coding::Tag;
use hf_core::{Axiom, Fm, Name, Thm, Tm};
use proptest::prelude::{Rng, RngExt};
use proptest::test_runner::{RngAlgorithm, TestRng};
use rustc_hash::FxHashMap;

use super::CALCULUS;
use super::parser::{Declaration, Tokens, Vocabulary};
use crate::machine::{Expr, Head, Machine, TermId, Variable, Visibility};

const CASES: usize = 400;

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Term(Tm),
    Formula(Fm),
    /// Each variable, innermost first, with its code if it is free.
    Scope(Vec<(Tm, Option<Tm>)>),
}

use Value::{Formula, Scope, Term};

/// The last argument of a judgement, as the kernel finds it from the others.
fn decide(judgement: &str, given: &[Value]) -> Option<Value> {
    Some(match (judgement, given) {
        ("TermSubst", &[Term(x), Term(t), Term(u)]) => Term(u.subst(x.as_var()?, t)),
        ("Subst", &[Term(x), Term(t), Formula(a)]) => Formula(a.subst(x.as_var()?, t)),
        ("Bound" | "Free", [Scope(scope), Term(x)]) => {
            let place = scope.iter().position(|entry| entry.0 == *x)?;
            let index = scope[..place].iter().filter(|entry| entry.1.is_none()).count();
            match (judgement, scope[place].1) {
                ("Bound", None) => Term(Tm::ordinal(index)),
                ("Free", Some(code)) => Term(code),
                _ => return None,
            }
        }
        ("TermCode", &[Scope(ref scope), Term(t)]) => {
            let (_, both) = Tag::split(code(scope, Fm::mem(t, t))?)?;
            Term(both.as_pair()?.0)
        }
        ("Code", &[Scope(ref scope), Formula(a)]) => Term(code(scope, a)?),
        _ => return None,
    })
}

/// The kernel quotes `a` under the quantifiers of the scope, whose codes are then taken off again.
fn code(scope: &[(Tm, Option<Tm>)], a: Fm) -> Option<Tm> {
    let (mut closed, mut codes, mut quantifiers) = (a, Vec::new(), 0);
    for (n, &(x, code)) in scope.iter().enumerate() {
        let own = Name::nth(100 + n as u64);
        closed = closed.subst(x.as_var()?, own);
        match code {
            Some(code) => codes.push((own, code)),
            None => (closed, quantifiers) = (Fm::ex(own, closed), quantifiers + 1),
        }
    }
    let kept = BTreeSet::from_iter(codes.iter().map(|entry| entry.0));
    hf_core::Nominal::support(&closed).is_subset(&kept).then_some(())?;
    let whole = closed.vquot(&kept).ok()?.subst_all(&codes);
    (0..quantifiers).try_fold(whole, |code, _| Some(Tag::split(code)?.1))
}

/// What the kernel derives by the axiom or rule of this name, from these arguments and premises.
fn derive(name: &str, args: &[Value], premises: &[Fm]) -> Option<Fm> {
    let theorem = |a| Thm::assume(a);
    let variables = Vec::from_iter(
        args.iter().filter_map(|arg| if let Term(t) = arg { Some(*t) } else { None }),
    );
    let renamed = |axiom, first: u64, variables: &[Tm]| {
        let map = Vec::from_iter((first..).map(Name::nth).zip(variables.iter().copied()));
        Some(Thm::axiom(axiom).ok()?.subst(&map).concl())
    };
    let axiom = match (name, args) {
        ("Ident", &[Formula(a)]) => Axiom::Ident(a),
        ("DisjI1", &[Formula(a), Formula(b)]) => Axiom::DisjI1(a, b),
        ("DisjCont", &[Formula(a)]) => Axiom::DisjCont(a),
        ("DisjAssoc", &[Formula(a), Formula(b), Formula(c)]) => Axiom::DisjAssoc(a, b, c),
        ("DisjConj", &[Formula(a), Formula(b), Formula(c)]) => Axiom::DisjConj(a, b, c),
        ("Special", &[Term(x), Term(t), Formula(a), _]) => {
            Axiom::Special(Fm::ex(x.as_var()?, a), t)
        }
        ("Induction", &[Term(i), Term(j), Formula(a), ..]) => {
            Axiom::Induction(a, i.as_var()?, j.as_var()?)
        }
        ("Refl", _) => return renamed(Axiom::Refl, 1, &variables),
        ("EqCong", _) => return renamed(Axiom::EqCong, 1, &variables),
        ("MemCong", _) => return renamed(Axiom::MemCong, 1, &variables),
        ("EatsCong", _) => return renamed(Axiom::EatsCong, 1, &variables),
        ("HF1", _) => return renamed(Axiom::Hf1, 0, &variables[1..]),
        ("HF2", _) => return renamed(Axiom::Hf2, 0, &variables[1..]),
        ("MP", _) => return Some(theorem(premises[0]).mp(&theorem(premises[1])).ok()?.concl()),
        ("Exists", &[Term(x), ..]) => {
            // The kernel applies the rule to a theorem, and `A AND Neg A IMP B` always is one.
            let ((a, b), x) = (premises[0].as_imp()?, x.as_var()?);
            Thm::tautology(a.and(a.negated()).imp(b)).ok()?.exists(x).ok()?;
            return Some(Fm::ex(x, a).imp(b));
        }
        _ => return None,
    };
    axiom.formula().ok()
}

struct Random(TestRng);

impl Random {
    fn pick(&mut self, names: &[Name]) -> Name {
        names[self.0.random_range(..names.len())]
    }

    fn term(&mut self, names: &[Name], depth: u32) -> Tm {
        match self.0.next_u32() % 6 {
            0 => Tm::ZERO,
            1 | 2 if depth > 0 => self.term(names, depth - 1).eats(self.term(names, depth - 1)),
            _ => self.pick(names).into(),
        }
    }

    fn formula(&mut self, names: &[Name], depth: u32) -> Fm {
        match self.0.next_u32() % if depth > 0 { 6 } else { 2 } {
            0 => Fm::mem(self.term(names, 1), self.term(names, 1)),
            1 => Fm::equal(self.term(names, 1), self.term(names, 1)),
            2 => self.formula(names, depth - 1).or(self.formula(names, depth - 1)),
            3 => self.formula(names, depth - 1).negated(),
            _ => Fm::ex(self.pick(names), self.formula(names, depth - 1)),
        }
    }

    fn scope(&mut self, names: &[Name]) -> Value {
        let mut entry =
            |_| (self.pick(names).into(), self.0.random::<bool>().then(|| self.term(&others(), 1)));
        Scope((0..5).map(&mut entry).collect())
    }
}

/// The variables that no axiom declares.
fn others() -> [Name; 2] {
    [Name::nth(20), Name::nth(21)]
}

fn name_of(x: Variable) -> Name {
    Name::nth(u64::from(x.0 % 64))
}

/// One instance of the axiom that is in the machine's arena.
struct Instance<'a> {
    machine: &'a mut Machine,
    vocabulary: &'a Vocabulary,
    random: &'a mut Random,
    values: FxHashMap<Expr, Value>,
}

impl Instance<'_> {
    fn spelling(&self, id: TermId) -> &str {
        self.vocabulary.terms.iter().find(|entry| *entry.1 == id).unwrap().0
    }

    fn value(&mut self, e: Expr) -> Value {
        if let Some(body) = self.machine.unfold(e) {
            return self.value(body);
        }
        let id = match self.machine.arena.head(e) {
            Head::Variable(x) => return Term(name_of(x).into()),
            Head::Argument(_) => return self.argument(e),
            Head::Term(id) => id,
        };
        let args = self.values_of(self.machine.arena.args(e).to_vec());
        match (self.spelling(id), &args[..]) {
            ("Zero", []) => Term(Tm::ZERO),
            ("Eats", &[Term(t), Term(u)]) => Term(t.eats(u)),
            ("Mem", &[Term(t), Term(u)]) => Formula(Fm::mem(t, u)),
            ("Eq", &[Term(t), Term(u)]) => Formula(Fm::equal(t, u)),
            ("Disj", &[Formula(a), Formula(b)]) => Formula(a.or(b)),
            ("Neg", &[Formula(a)]) => Formula(a.negated()),
            ("Ex", &[Term(x), Formula(a)]) => Formula(Fm::ex(x.as_var().unwrap(), a)),
            ("Bind", [Term(x), Scope(rest)]) => Scope([&[(*x, None)], &rest[..]].concat()),
            ("Name", [Term(x), Term(c), Scope(rest)]) => {
                Scope([&[(*x, Some(*c))], &rest[..]].concat())
            }
            other => panic!("no meaning for {other:?}"),
        }
    }

    fn values_of(&mut self, all: Vec<Expr>) -> Vec<Value> {
        all.into_iter().map(|e| self.value(e)).collect()
    }

    fn allowed(&self, argument: Expr) -> Vec<Name> {
        self.machine.arena.variables(argument).iter().map(name_of).chain(others()).collect()
    }

    fn argument(&mut self, e: Expr) -> Value {
        let (names, is) =
            (self.allowed(e), |sort| self.vocabulary.sorts[sort] == self.machine.sort(e));
        let random = match () {
            () if is("tm") => Term(self.random.term(&names, 2)),
            () if is("fm") => Formula(self.random.formula(&names, 3)),
            () => self.random.scope(&names),
        };
        self.values.entry(e).or_insert(random).clone()
    }

    /// Whether a fact holds. If it may choose its last argument, it does so as the kernel says.
    fn holds(&mut self, fact: Expr, may_choose: bool) -> bool {
        let (Head::Term(id), mut args) =
            (self.machine.arena.head(fact), self.machine.arena.args(fact).to_vec())
        else {
            panic!("a fact is an argument");
        };
        let last = args.pop().unwrap();
        let given = self.values_of(args);
        let Some(right) = decide(self.spelling(id), &given) else { return false };
        let support = match &right {
            Term(t) => hf_core::Nominal::support(t),
            Formula(a) => hf_core::Nominal::support(a),
            Scope(_) => BTreeSet::new(),
        };
        if may_choose && support.iter().all(|x| self.allowed(last).contains(x)) {
            self.values.entry(last).or_insert(right.clone());
        }
        self.value(last) == right
    }

    /// Whether the kernel agrees with the axiom here, if its hypotheses hold.
    fn verdict(&mut self, name: &str, conclusion: Expr) -> Option<bool> {
        let mut premises = Vec::new();
        for hypothesis in self.machine.arena.hypotheses.clone() {
            if self.machine.sort(hypothesis) == self.vocabulary.sorts["fact"] {
                self.holds(hypothesis, true).then_some(())?;
            } else if let Formula(premise) = self.value(hypothesis) {
                premises.push(premise);
            }
        }
        if self.machine.sort(conclusion) == self.vocabulary.sorts["fact"] {
            return Some(self.holds(conclusion, false));
        }
        let args = self.values_of(self.machine.arena.parameters().collect());
        Some(derive(name, &args, &premises).map(Formula) == Some(self.value(conclusion)))
    }
}

/// The axioms of `calculus` that have a false instance.
fn refuted(calculus: &str) -> Vec<&str> {
    let (mut machine, mut vocabulary) = (Machine::default(), Vocabulary::default());
    let (mut tokens, mut refuted) = (Tokens::new(calculus), Vec::new());
    let mut random = Random(TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    while let Some((name, declaration)) = vocabulary.read(&mut tokens, &mut machine).unwrap() {
        let term = match declaration {
            Declaration::Constructor(sort) => machine.add_constructor(sort),
            Declaration::Definition(body) => {
                machine.add_definition(Visibility::Public, body.unwrap())
            }
            Declaration::Theorem(_) => panic!("the calculus has a theorem"),
            Declaration::Axiom(conclusion) => {
                let (machine, vocabulary, random) = (&mut machine, &vocabulary, &mut random);
                let mut instance =
                    Instance { machine, vocabulary, random, values: FxHashMap::default() };
                let verdicts = Vec::from_iter((0..CASES).filter_map(|_| {
                    instance.values.clear();
                    instance.verdict(name, conclusion)
                }));
                assert!(verdicts.len() >= CASES / 10, "the hypotheses of {name} hardly ever hold");
                refuted.extend(verdicts.contains(&false).then_some(name));
                continue;
            }
        };
        vocabulary.terms.insert(name.into(), term.unwrap());
    }
    refuted
}

#[test]
fn the_kernel_agrees_with_every_axiom() {
    assert_eq!(refuted(CALCULUS), [""; 0]);
}

#[test]
fn a_wrong_axiom_would_be_noticed() {
    let mistakes = [
        ("TermSubst_absent", "(t: tm x) (u: tm):", "(t u: tm x):"),
        ("Subst_absent", "(t: tm x) (A: fm):", "(t: tm x) (A: fm x):"),
        ("Subst_Ex", "{x y: tm} (t: tm x)", "{x y: tm} (t: tm x y)"),
        ("Subst_Mem", "(u1 IN w1)", "(w1 IN u1)"),
        ("Exists", "(A: fm x) (B: fm):", "(A B: fm x):"),
        ("Induction", "(A: fm i) (A0: fm)", "(A: fm i j) (A0: fm j)"),
        ("HF2", "u IN x OR u EQ y", "u IN y OR u EQ x"),
        ("Bound_later", "(S: scope y) (x k: tm)", "(S: scope y) (x k: tm y)"),
        ("Bound_later", "x (SUCC k)", "x k"),
        ("Free_after_Bind", "(S: scope y) (x c: tm)", "(S: scope y) (x c: tm y)"),
        ("Code_Neg", "HPair Tag4 x", "HPair Tag5 x"),
        ("Code_Ex", "Code (Bind x S) A c", "Code S A c"),
    ];
    for (axiom, right, wrong) in mistakes {
        assert_eq!(refuted(&CALCULUS.replacen(right, wrong, 1)), [axiom], "with `{wrong}`");
    }
}
