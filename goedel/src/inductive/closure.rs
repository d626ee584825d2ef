//! An inductive predicate is closed under its rules.
//!
//! Start from the empty sequence, put the premises' sequences after it one by one, and add the
//! conclusion as one more entry. All the way the sequence is *ready*: it has an exact length, and
//! the rules allow each of its entries.

use hf_core::proof::Citation;
use hf_core::{Fm, Lemma, Name, Result, Thm, Tm};

use super::collection::Collector;
use super::form::{Form, assign, before, fresh};
use crate::lists::{conjunction, terms, tuple};
use crate::sequences::append::*;
use crate::sets::{Subset, Subset_Eats};

/// The predicate is closed under its base rules, and under its other rules.
#[derive(Debug)]
pub struct Closure {
    /// `{base e} ⊢ P e`.
    pub base: Thm,
    /// `{step e d…, P d…} ⊢ P e`, or else `{step e E, P holds of all of E} ⊢ P e`.
    pub step: Thm,
    pub collector: Option<Collector>,
}

impl Closure {
    pub fn new(form: &Form) -> Result<Self> {
        let mut names = form.names.clone();
        let (u, n) = (fresh("u", &mut names)?, fresh("n", &mut names)?);
        let builder = Builder { form, u, n };
        let (holds, base, step) = (form.holds(&form.entry), form.base.head(), form.step.head());
        let ready = |u, n| builder.ready(u, n);

        let covered = builder.covered()?;
        let (gather, finish) = (builder.gather(&covered)?, builder.finish(&covered)?);
        let empty = proof!(|- ready Zero Zero by auto(HSeqP_Zero))?;

        let first_entry = implication(&finish.subst(&[(u, Tm::ZERO), (n, Tm::ZERO)]));
        let from_base = proof!({base} |- holds by taut(first_entry, empty))?;

        // {P d…} ⊢ Ex u (Ex n found), where `found` says that u is ready and has every d.
        let collector = form.cited.map(|set| Collector::new(form, set)).transpose()?;
        let (found, gathered) = match &collector {
            Some(collector) => builder.gather_set(collector, &empty, &gather)?,
            None => (
                builder.found(form.earlier.len(), u.into(), n.into()),
                builder.gather_all(&empty, &gather)?,
            ),
        };
        let from_found = match form.earlier.is_empty() && collector.is_none() {
            true => from_base.clone(),
            false => proof!({step, found} |- holds by auto(implication(&finish)))?,
        };
        let from_step = from_found.discharge(found).exists(n)?.exists(u)?.mp(&gathered)?;
        Ok(Self { base: from_base, step: from_step, collector })
    }
}

/// `th`, with its hypotheses discharged so that a method can use it.
fn implication(th: &Thm) -> Thm {
    th.discharge_all(th.hyps())
}

/// Proves what can be done to a ready sequence `u` of length `n`.
struct Builder<'a> {
    form: &'a Form,
    u: Name,
    n: Name,
}

impl Builder<'_> {
    fn ready(&self, u: Tm, n: Tm) -> Fm {
        fm!(HSeqP u n AND All2 i n {self.form.allowed_at(u, i.into())})
    }

    /// The sequence is ready, and has this many of the earlier entries.
    fn found(&self, count: usize, u: Tm, n: Tm) -> Fm {
        let has = |(_, d): &(Name, Vec<Name>)| fm!(Ex2 m n (HPair m {tuple(d)} IN u));
        let entries = self.form.earlier[..count].iter().map(has);
        conjunction(&[self.ready(u, n)].into_iter().chain(entries).collect::<Vec<_>>())
    }

    /// An index that stands in for an allowed one is allowed.
    fn covered(&self) -> Result<Lemma> {
        let Self { form: form @ Form { s, l, .. }, u, n } = *self;
        let allowed = |s, l| form.allowed_at(s, l);
        let covered = proof! {
            {allowed s l, CoversP s l u n} |- allowed u n by auto(form.allowed, CoversP, AmongP)
        }?;
        Ok(Lemma::from(&covered))
    }

    /// `{ready u n, P e} ⊢` some ready sequence extends `u`, and has the entry e.
    fn gather(&self, covered: &Lemma) -> Result<Thm> {
        let Self { form: form @ Form { s, k, .. }, u, n } = *self;
        let (entry, ready) = (tuple(&form.entry), |u, n| self.ready(u, n));
        let (built, skeleton) = (form.built(*k, &form.entry), form.skeleton()?);
        let from_sequence = proof! {
            {ready u n, built} |- Ex w (Ex p (
                ready w p AND u SUBS w AND n SUBS p AND Ex2 m p (HPair m entry IN w)))
            proof {
                have skeleton by { Thm::assume(built).convert(skeleton) }
                obtain w p where HSeqP w p AND u SUBS w AND n SUBS p
                    AND Ex2 m p (HPair m entry IN w)
                    AND All2 i p (i IN n OR Ex2 l (SUCC k) (CoversP s l w i))
                    by taut(append(u ::= u, n ::= n, t ::= s, k ::= k, y ::= entry));
                witness w, p;
                by auto(covered, CoversP_Subset(u ::= u, w ::= w));
            }
        }?;
        // {P e} ⊢ Ex s (Ex k (SeqP s k e))
        let some_sequence = Thm::assume(form.holds(&form.entry)).unfold()?;
        Ok(from_sequence.discharge(built).exists(*k)?.exists(*s)?.mp(&some_sequence)?)
    }

    /// `{P d…} ⊢` some sequence is ready and has every d, from `⊢ ready Zero Zero`.
    fn gather_all(&self, empty: &Thm, gather: &Thm) -> Result<Thm> {
        let Self { form, u, n } = *self;
        let ready = |u, n| self.ready(u, n);
        // Before each round, {P d…} ⊢ Ex u (Ex n (before u n)), for the entries so far.
        let mut gathered = empty.ex_intro_all(fm!(Ex u (Ex n (ready u n))), &[Tm::ZERO; 2])?;
        for (count, (_, components)) in form.earlier.iter().enumerate() {
            let before = self.found(count, u.into(), n.into());
            let after = |u, n| self.found(count + 1, u, n);
            let gather = gather.subst(&assign(&form.entry, &terms(components)));
            let premise = form.holds(components);
            let one_more = proof! {
                {premise, before} |- Ex w (Ex p (after w p)) proof {
                    obtain w p where ready w p AND u SUBS w AND n SUBS p
                        AND Ex2 m p (HPair m {tuple(components)} IN w)
                        by taut(implication(&gather));
                    witness w, p;
                    by auto(Subset);
                }
            }?;
            gathered = one_more.discharge(before).exists(n)?.exists(u)?.mp(&gathered)?;
        }
        Ok(gathered)
    }

    /// That u is ready and has all of E, and `{P holds of all of E} ⊢ Ex u (Ex n that)`.
    fn gather_set(&self, collector: &Collector, empty: &Thm, gather: &Thm) -> Result<(Fm, Thm)> {
        let (&Self { form, u, n }, set) = (self, collector.set);
        let (ready, all_hold) = (|u, n| self.ready(u, n), |set| collector.all_hold(set));
        let found =
            |set: Tm, u: Tm, n: Tm| fm!(ready u n AND All2 d set (Ex2 m n (HPair m d IN u)));
        // The parameters are fixed, and all else is general.
        let params = Vec::from_iter(form.params.iter().map(|x| (x.as_str(), (*x).into())));
        let gather = Citation::instance(&Lemma::from(gather), &params)?;
        let gathered = proof! {
            {all_hold set} |- Ex u (Ex n (found set u n)) proof {
                induct set on sets;
                case Zero proof { witness Zero, Zero; by auto(empty); }
                case Eats(rest, d) proof {
                    have all_hold rest by auto(collector.predicate);
                    obtain u n where found rest u n by taut;
                    obtain w p where ready w p AND u SUBS w AND n SUBS p
                        AND Ex2 m p (HPair m d IN w)
                        by auto(collector.predicate, gather);
                    witness w, p;
                    by auto(Subset);
                }
            }
        }?;
        Ok((found(set.into(), u.into(), n.into()), gathered))
    }

    /// `{ready u n, the rules allow e after u} ⊢ P e`.
    fn finish(&self, covered: &Lemma) -> Result<Thm> {
        let Self { form: form @ Form { s, k, .. }, u, n } = *self;
        let (allowed, ready) = (|s, l| form.allowed_at(s, l), |u, n| self.ready(u, n));
        let justified = form.justified(&before(u.into(), n.into()));
        let longer = tm!(Eats u (HPair n {tuple(&form.entry)}));
        let of_longer = |a: Fm| a.subst_all(&[(*s, longer), (*k, n.into())]);
        let skeleton = of_longer(form.skeleton()?);
        let (built, holds) = (of_longer(form.built(*k, &form.entry)), form.holds(&form.entry));
        proof! {
            {ready u n, justified} |- holds proof {
                have allowed longer n proof {
                    unfold form.allowed;
                    by auto;
                }
                have u SUBS longer by rule(Subset_Eats);
                have obeys: skeleton
                    by auto(HSeqP_LstSeqP, covered, CoversP_Subset(u ::= u, w ::= longer));
                have is_sequence: built by { obeys.convert(built) }
                by { is_sequence.ex_intro_all(holds.unfold(), &[longer, n.into()])?.fold(holds) }
            }
        }
    }
}
