//! Recursion on membership.
//!
//! A *table* for x is a set g of pairs `<y, v>`, with the value v at each member y of x. The
//! formula is an inductive predicate R with one rule: if g is a table for x, as R has it, then the
//! value at x is the body of the equation, with `Lookup g y` for each call.

use hf_core::pseudo::{Atom, Comprehension, Naming};
use hf_core::{Definition, Error, Fm, Function, Lemma, Name, PseudoTm, Result, Thm, Tm};

use super::algebra::BigUnion;
use super::calls::replaced;
use super::number::Recursion;
use super::ordinals::rules;
use super::{Case, Defined, Outcome, Scheme, Signature, plain};
use crate::inductive::form::{applied, fresh};
use crate::inductive::{self, Inductive, WrittenRule};
use crate::sets::{Mem_ext, Replacement};

function! {
    /// The v with `<y, v>` in `g`, if there is just one.
    Lookup g y = BigUnion [v IN BigUnion (BigUnion g) | <y, v> IN g];
}

theorem! {
    Lookup_eq: {<y, v> IN g, All w (<y, w> IN g IMP w EQ v)} |- Lookup g y EQ v proof {
        have v IN BigUnion (BigUnion g) proof { have [v, y] IN <y, v> by auto; by auto; }
        have BigUnion [w IN BigUnion (BigUnion g) | <y, w> IN g] EQ v by auto(Mem_ext);
        by plain(Lookup_def(g ::= g, y ::= y));
    }
}

pub struct OnMembership {
    own: Function,
    body: PseudoTm,
    /// The parameter that comes down, the variable for a table, and that for the value.
    x: Name,
    g: Name,
    z: Name,
    /// The body, with `Lookup g y` for each call.
    tabulated: PseudoTm,
    rules: &'static Inductive,
}

/// `g` is a table for `x`: it has every member, and only what `holds` allows.
fn table(holds: &dyn Fn(Tm, Tm) -> Fm, x: Tm, g: Tm) -> [Fm; 2] {
    [
        fm!(All2 y x (Ex v (<y, v> IN g))),
        fm!(All2 p g (Ex y (Ex v (p EQ <y, v> AND y IN x AND holds y v)))),
    ]
}

impl OnMembership {
    pub fn new(signature: &Signature, own: Function, body: PseudoTm) -> Result<Self> {
        let Signature { params, z, .. } = signature;
        let (g, changed) =
            (fresh("g", &mut signature.names().into_iter().collect())?, std::cell::Cell::new(0));
        let tabulated = replaced(body, own, &|args| {
            changed.set((0..args.len()).find(|&n| args[n] != params[n].into()).unwrap_or(0));
            Lookup.function()?.apply(&[g.into(), args[changed.get()]])
        })?;
        let x = params[changed.get()];
        let predicate = inductive::stand_in(params.len() + 1)?;
        let holds = |y, v| Self::at(predicate, params, x, y, v);
        let premises =
            [&table(&holds, x.into(), g.into())[..], &[try_fm!(z EQ tabulated)?]].concat();
        let conclusion = holds(x.into(), (*z).into());
        let rule = WrittenRule { name: "Step", variables: vec![x, g, *z], premises, conclusion };
        let others = Vec::from_iter(params.iter().copied().filter(|&p| p != x));
        Ok(Self {
            own,
            body,
            x,
            g,
            z: *z,
            tabulated,
            rules: rules(signature, &others, vec![rule])?,
        })
    }

    /// `predicate`, with `y` for the parameter `x` and `v` for the value.
    fn at(predicate: Definition, params: &[Name], x: Name, y: Tm, v: Tm) -> Fm {
        applied(predicate, params.iter().map(|&p| if p == x { y } else { p.into() }).chain([v]))
    }

    /// `R y v`.
    fn holds(&self, y: Tm, v: Tm) -> Fm {
        self.formula().subst_all(&[(self.x, y), (self.z, v)])
    }

    /// `g` is a table for `x`, as R has it.
    fn is_table(&self, x: Tm, g: Tm) -> Fm {
        let [is_full, is_sound] = table(&|y, v| self.holds(y, v), x, g);
        is_full.and(is_sound)
    }

    /// The value at `x`, from the table `g`.
    fn value(&self, x: Tm, g: Tm) -> PseudoTm {
        self.tabulated.subst_all(&[(self.x, x.into()), (self.g, g.into())])
    }

    /// `⊢ All x (All z (All w (R x z IMP R x w IMP w EQ z)))`.
    fn single_valued(&self) -> Result<Thm> {
        let (holds, is_table) = (|y, v| self.holds(y, v), |x, g| self.is_table(x, g));
        let (value, origin) = (|x, g| self.value(x, g), self.rules.case_rule()?);
        proof! {
            |- All x (All z (All w (holds x z IMP holds x w IMP w EQ z))) proof {
                fix x;
                induct x on membership;
                case Step(x) proof {
                    fix z w;
                    assume first: _, second: _;
                    obtain g where is_table x g AND z EQ value x g
                        by plain(origin.apply(&[&first]));
                    obtain h where is_table x h AND w EQ value x h
                        by plain(origin.apply(&[&second]));
                    have g EQ h by plain(Mem_ext(x ::= g, y ::= h));
                    by plain;
                }
            }
        }
    }

    /// `{All2 y x (Ex v (R y v))} ⊢ Ex g (g is a table for x)`, as a lemma.
    fn has_table(&self) -> Result<Lemma> {
        let (x, single_valued) = (self.x, self.single_valued()?);
        let (holds, is_table) = (|y, v| self.holds(y, v), |x, g| self.is_table(x, g));
        let entry = |y: Tm, p: Tm| fm!(Ex v (holds y v AND p EQ <y, v>));
        let th = proof! {
            {All2 y x (Ex v (holds y v))} |- Ex g (is_table x g) proof {
                have functional: All y (All p (All q (entry y p IMP entry y q IMP q EQ p)))
                    by plain(single_valued);
                obtain g where All p (p IN g IFF Ex2 y x (entry y p))
                    by { Replacement(entry, x.into())?.cut(&functional) }
                witness g;
                by plain;
            }
        }?;
        Ok(Lemma::from(&th))
    }

    /// `t EQ u` for each outermost pair of sets in which the two differ, given `calls`, which is
    /// `All2 y x (Lookup g y EQ F y)`.
    fn same_sets(&self, t: PseudoTm, u: PseudoTm, calls: &Thm) -> Result<Vec<Thm>> {
        let sets = t.as_comprehension().zip(u.as_comprehension());
        let Some(((ours, args), (theirs, others))) =
            sets.filter(|(ours, theirs)| ours.0 != theirs.0)
        else {
            let parts = t.parts().into_iter().zip(u.parts()).filter(|(t, u)| t != u);
            return Ok(parts
                .map(|(t, u)| self.same_sets(t, u, calls))
                .collect::<Result<Vec<_>>>()?
                .concat());
        };

        // For a member y, the two calls get one name.
        let (x, mut naming) = (self.x, Naming::new());
        naming.avoid(&(t, u));
        naming.avoid_theorem(calls);
        let y = naming.fresh();
        let same = calls.all2_elim(&Thm::assume(fm!(y IN x)))?;
        let call = same.concl().as_atom().map(|atom| atom.args[1]);
        let name = naming.term(call.ok_or_else(|| Error::Refused("expected an equation".into()))?);
        let definition = naming.hypotheses()[0];
        let lookup = proof!({{same.concl()}, definition} |- Lookup {self.g} y name by plain)?;
        naming.know(&lookup.cut(&same)?);

        // {y IN x} ⊢ what the one body says of y is what the other does.
        let agree = if ours.kind() == Comprehension::Image {
            let (first, second) = (ours.value(&args, y.into())?, theirs.value(&others, y.into())?);
            let named = Thm::refl(naming.term(second))?;
            naming.conclude(&named, Atom::equal(first, second).formula()?)?
        } else {
            let (first, second) =
                (ours.property(&args, y.into())?, theirs.property(&others, y.into())?);
            naming.conclude(&Thm::tautology(second.iff(second))?, first.iff(second))?
        };
        let agree = agree.all2_intro(y, x.into())?;
        let sets = Vec::from_iter([t, u].into_iter().filter_map(|set| Some(set.as_call()?.0)));
        let equal = proof!({{agree.concl()}} |- t EQ u by plain(sets, Mem_ext(x ::= t, y ::= u)))?;
        Ok(vec![equal.cut(&agree)?])
    }
}

impl Scheme for OnMembership {
    fn formula(&self) -> Fm {
        self.rules.predicate().head()
    }

    fn exists(&self, _: &Defined) -> Result<Thm> {
        let (holds, is_table) = (|y, v| self.holds(y, v), |x, g| self.is_table(x, g));
        let (x, value, has_table) = (self.x, |x, g| self.value(x, g), self.has_table()?);
        let rule = Lemma::from(&self.rules.introduction(0)?);
        proof! {
            |- Ex z (holds x z) proof {
                induct x on membership;
                case Step(u) proof {
                    obtain g where is_table u g by rule(has_table);
                    witness value u g;
                    let values = [(self.x.as_str(), u.into()), (self.g.as_str(), g.into()), (self.z.as_str(), value(u.into(), g.into()))];
                    by plain(hf_core::proof::Citation::pseudo_instance(&rule, &values));
                }
            }
        }
    }

    fn determined(&self, function: &Defined) -> Result<Thm> {
        let values = [self.x, self.z, function.signature.w].map(Tm::var);
        crate::lists::instantiate(&self.single_valued()?, &values)
    }

    fn cases(&self, function: &Defined) -> Result<Vec<Case>> {
        let body = replaced(self.body, self.own, &|args| function.call(args))?;
        Ok(vec![Case::only(&function.signature, Outcome::Value(body))])
    }

    fn introduction(&self, function: &Defined, _: usize) -> Result<Thm> {
        let Self { x, g, z, tabulated, .. } = *self;
        let (holds, is_table) = (|y, v| self.holds(y, v), self.is_table(x.into(), g.into()));
        let body = replaced(self.body, self.own, &|args| function.call(args))?;
        let head = function.at(&crate::lists::terms(&function.signature.params))?;
        let call = |y: Tm| head.subst_all(&[(x, y.into())]);

        // ⊢ All y (R y (F y)), and so a table for x has just the values of F.
        let of_value =
            function.of_value(&function.equivalence()?.backward.undischarge()?)?.all_intro(x)?;
        let (single_valued, has_table) = (self.single_valued()?, self.has_table()?);
        let calls = proof! {
            {table: is_table} |- All2 y x (Lookup g y EQ call y) proof {
                fix y;
                assume _;
                have holds y (call y) by { of_value.all_elim(y) }
                have All w (<y, w> IN g IMP w EQ call y) by plain(table, single_valued);
                have <y, call y> IN g by plain(table);
                by rule(Lookup_eq(g ::= g, y ::= y, v ::= call y));
            }
        }?;

        // {g is a table for x, z EQ body} ⊢ R x z
        let sets = self.same_sets(tabulated, body, &calls)?;
        let rule = self.rules.introduction(0)?;
        let rule = rule.discharge_all(rule.hyps());
        let from_table = proof!({is_table, z EQ body} |- holds x z by plain(sets, rule))?;
        let each = proof! {
            |- All2 y x (Ex v (holds y v)) proof {
                fix y;
                assume _;
                witness call y;
                by { of_value.all_elim(y) }
            }
        }?;
        Ok(has_table.apply(&[&each])?.ex_elim(g, &from_table)?)
    }

    fn recursion(&self) -> Option<Recursion> {
        Some(Recursion::Membership(self.x))
    }
}
