//! A premise that has P under an `All2` needs only finitely many facts about P.
//!
//! Say that `A(E)` holds *in the end* if P holds of all of some set a, and `A(E)` of every E that
//! includes a. By recursion on the premise, it holds in the end with `d IN E` for each `P d`. Two
//! such sets have a union, and so by induction do the sets for all the members of a bound.

use hf_core::support::deep;
use hf_core::{Definition, Error, Fm, Lemma, Name, Nominal, Result, Thm, Tm};

use super::form::{Form, applied};
use crate::lists::{exists, terms, tuple};
use crate::opaque::Opaque;
use crate::sets::{Eats_Subset, Subset, Subset_refl, Subset_trans, UnionP, UnionP_exists};

/// What finds the set E for one predicate.
#[derive(Debug)]
pub struct Collector {
    pub set: Name,
    /// P holds of all of E. The parameters of P come first.
    pub predicate: Definition,
    params: Vec<Name>,
}

impl Collector {
    pub fn new(form: &Form, set: Name) -> Result<Self> {
        let is_entry = |d: Tm| fm!(d EQ {tuple(&form.entry)} AND {form.holds(&form.entry)});
        let body = fm!(All2 d set {exists(&form.entry, is_entry(d.into()))});
        let spelling = format!("{}_all", form.predicate.spelling());
        let predicate = Definition::new(&spelling, &[&form.params[..], &[set]].concat(), body)?;
        Ok(Self { set, predicate, params: form.params.clone() })
    }

    pub fn all_hold(&self, set: Tm) -> Fm {
        applied(self.predicate, terms(&self.params).into_iter().chain([set]))
    }

    fn in_the_end(&self, property: impl Fn(Tm) -> Fm) -> Fm {
        let all_hold = |set| self.all_hold(set);
        fm!(Ex a (all_hold a AND All e (a SUBS e IMP property e)))
    }

    /// `{given} ⊢ Ex E (P holds of all of E AND wanted)`, where `wanted` has `d IN E` for `P d`.
    pub fn collect(&self, given: Fm, wanted: Fm) -> Result<Thm> {
        let opaque = Opaque::new(|set, _| wanted.subst(self.set, set))?;
        let (property, all_hold) = (|set| opaque.of_one(set), |set| self.all_hold(set));
        let at_once = proof! {
            |- {self.in_the_end(property)} IMP Ex e (all_hold e AND property e) by auto(Subset_refl)
        };
        Ok(opaque.unfold(&at_once?)?.mp(&self.eventually(given, wanted)?)?)
    }

    /// `{given} ⊢ wanted, in the end`.
    fn eventually(&self, given: Fm, wanted: Fm) -> Result<Thm> {
        let (part, assumed) = (|a, b| deep(|| self.eventually(a, b)), Thm::assume(given));
        let y = Name::fresh_for(&(given, wanted, self.predicate.head()));
        if !wanted.mentions(self.set) {
            let goal = self.in_the_end(|_| wanted);
            proof!({wanted} |- goal proof { witness Zero; by auto(self.predicate); })
        } else if let Some((entry, _)) = wanted.as_mem() {
            let goal = self.in_the_end(|set| fm!(entry IN set));
            proof!({given} |- goal proof { witness Eats Zero entry; by auto(self.predicate, Subset); })
        } else if let (Some((a, b)), Some((c, d))) = (given.as_and(), wanted.as_and()) {
            let both =
                [part(a, c)?.cut(&assumed.and_left()?)?, part(b, d)?.cut(&assumed.and_right()?)?];
            Ok(self.conjunction(c, d)?.mp_all(&both)?)
        } else if let (Some((bound, a)), Some((_, b))) = (given.as_all2(), wanted.as_all2()) {
            let of_member =
                part(a.at(y), b.at(y))?.cut(&assumed.all2_elim(&Thm::assume(fm!(y IN bound)))?)?;
            Ok(self.universal(y, bound, b.at(y))?.mp(&of_member.all2_intro(y, bound)?)?)
        } else if let (Some((a, b)), Some((c, d))) = (given.as_or(), wanted.as_or()) {
            let left = self.weakened(&part(a, c)?, &Thm::assume(c).or_intro_left(d)?, c)?;
            let right = self.weakened(&part(b, d)?, &Thm::assume(d).or_intro_right(c)?, d)?;
            Ok(assumed.or_elim(&left, &right)?)
        } else if let (Some(a), Some(b)) = (given.as_ex(), wanted.as_ex()) {
            let witnessed = Thm::assume(b.at(y)).ex_intro(wanted, y)?;
            Ok(assumed
                .ex_elim(y, &self.weakened(&part(a.at(y), b.at(y))?, &witnessed, b.at(y))?)?)
        } else {
            Err(Error::Refused(format!("the premise `{given}` is not positive")))
        }
    }

    /// `P holds of all of a and of b ⊢` the same of some set that includes both.
    fn union(&self) -> Result<Lemma> {
        let all_hold = |set| self.all_hold(set);
        let a = Name::fresh_for(&self.params);
        let b = Name::fresh_for(&(a, self.params.clone()));
        let union = proof! {
            {all_hold a, all_hold b} |- Ex c (all_hold c AND a SUBS c AND b SUBS c) proof {
                obtain c where UnionP a b c by rule(UnionP_exists);
                witness c;
                by auto(self.predicate, UnionP, Subset);
            }
        }?;
        Ok(Lemma::new(&[all_hold(a.into()), all_hold(b.into())], &union))
    }

    /// `B, in the end`, from `a, in the end` and `{a} ⊢ B`.
    fn weakened(&self, th: &Thm, consequence: &Thm, a: Fm) -> Result<Thm> {
        let [first, second] = self.folded([a, consequence.concl()])?;
        let (a, b, step) = (|e| first.of_one(e), |e| second.of_one(e), consequence.discharge(a));
        let scheme = proof! {
            |- All e (a e IMP b e) IMP {self.in_the_end(a)} IMP {self.in_the_end(b)} by auto
        };
        Ok(first.unfold(&second.unfold(&scheme?)?)?.mp_all([&step.all_intro(self.set)?, th])?)
    }

    /// `⊢ (a, in the end) IMP (b, in the end) IMP (a AND b, in the end)`.
    fn conjunction(&self, a: Fm, b: Fm) -> Result<Thm> {
        let ([first, second], union) = (self.folded([a, b])?, self.union()?);
        let (a, b) = (|e| first.of_one(e), |e| second.of_one(e));
        let (both, all_hold) = (self.in_the_end(|e| a(e).and(b(e))), |set| self.all_hold(set));
        let scheme = proof! {
            |- {self.in_the_end(a)} IMP {self.in_the_end(b)} IMP both proof {
                assume for_a: _, for_b: _;
                obtain x where all_hold x AND All e (x SUBS e IMP a e) by taut(for_a);
                obtain y where all_hold y AND All e (y SUBS e IMP b e) by taut(for_b);
                obtain z where all_hold z AND x SUBS z AND y SUBS z by auto(union);
                witness z;
                by auto(Subset_trans);
            }
        };
        first.unfold(&second.unfold(&scheme?)?)
    }

    /// `⊢ All2 y bound (a, in the end) IMP (All2 y bound a, in the end)`.
    fn universal(&self, y: Name, bound: Tm, a: Fm) -> Result<Thm> {
        let (opaque, union) = (Opaque::of(a, y, self.set)?, self.union()?);
        let (a, all_hold) = (|y, e| opaque.at(y, e), |set| self.all_hold(set));
        let each = |y: Tm| self.in_the_end(|e| a(y, e));
        let all = |s: Tm| self.in_the_end(|e| fm!(All2 y s (a y e)));
        let scheme = proof! {
            |- All2 y bound (each y) IMP All s (s SUBS bound IMP all s) proof {
                assume of_each: _;
                fix s;
                induct s on sets;
                case Zero proof { assume _; witness Zero; by auto(self.predicate); }
                case Eats(s, y) proof {
                    assume _;
                    have s SUBS bound AND y IN bound by auto(Eats_Subset);
                    obtain u where all_hold u AND All e (u SUBS e IMP All2 x s (a x e)) by taut;
                    obtain v where all_hold v AND All e (v SUBS e IMP a y e) by auto(of_each);
                    obtain w where all_hold w AND u SUBS w AND v SUBS w by auto(union);
                    witness w;
                    by auto(Subset_trans);
                }
            }
        }?;
        let whole = scheme.undischarge()?.all_elim(bound)?;
        let whole = whole.mp(&Subset_refl.prove(fm!(bound SUBS bound), &[])?)?;
        opaque.unfold(&whole.discharge(fm!(All2 y bound (each y))))
    }

    /// Two formulas about E, each as a predicate.
    fn folded(&self, formulas: [Fm; 2]) -> Result<[Opaque; 2]> {
        let [a, b] = formulas.map(|a| Opaque::new(|set, _| a.subst(self.set, set)));
        Ok([a?, b?])
    }
}
