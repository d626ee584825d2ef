//! D3, by recursion on a Σ formula (§6.4).
//!
//! For each subformula A, [`derive()`] proves that A is provable, if it is true, of any terms that
//! represent the values of its variables:
//!
//! ```text
//! {A, DbFormP Zero g, RepP g x x', TermP x', …} ⊢ DerP g ⌊A⌋
//! ```
//!
//! Here x ranges over the variables of A, and `⌊A⌋` has x' for the code of x. The context g is a
//! variable, as in D1, so the bounded quantifier can use its body's theorem in a larger one. In
//! the comments, "…" is whichever of these hypotheses a stage leaves alone.

use hf_core::{Definition, Error, Fm, Name, Result, Thm, Tm};

use super::variables::{Variable, coded, coded_body, coded_term};
use crate::coded_syntax::de_bruijn::FreshP;
use crate::coded_syntax::instances::{open, prove_QuoteP, well_formed};
use crate::coded_syntax::predicates::{Q_All, QuoteP, TermP};
use crate::provability::calculus::*;
use crate::provability::d1::variables::{choose_fresh, context, context_name, second_context_name};
use crate::provability::derived::*;

/// `{α, QuoteP x x', …} ⊢ PfP ⌊α⌋`, where the code has each variable `x'` in place of its `x`.
pub fn star(alpha: Fm, quotations: &[(Name, Name)]) -> Result<Thm> {
    // The recursion has variables of its own, and the caller's come back at the end.
    let (mut there, mut back) = (Vec::new(), Vec::new());
    for (own, &(x, quotation)) in Variable::sequence().zip(quotations) {
        there.push((x, own.value().into()));
        back.extend([(own.value(), x.into()), (own.code(), quotation.into())]);
    }
    let alpha = alpha.subst_all(&there);

    // {α, DbFormP Zero g, QuoteP x x', …} ⊢ DerP g ⌊α⌋, and {QuoteP x x', …} ⊢ DbFormP Zero ⌊α⌋.
    let (mut derived, code) = (derive(alpha)?, coded(alpha)?);
    let mut is_formula = well_formed(code)?;
    for x in Variable::sequence().take(quotations.len()) {
        let quoted = Thm::assume(try_fm!(QuoteP {x.value()} {x.code()})?);
        let represented = RepP_QuoteP.apply(&[&context()?, &quoted])?;
        derived = settle(x, &derived)?.cut(&represented)?;
        is_formula = is_formula.cut(&QuoteP_TermP.apply(&[&quoted])?)?;
    }
    // {α, QuoteP x x', …} ⊢ DerP ⌊α⌋ ⌊α⌋
    let in_its_own = derived.subst(&[(context_name(), code)]).cut(&is_formula)?;
    Ok(DerP_PfP.apply(&[&in_its_own])?.subst(&back))
}

/// Proves the hypothesis `TermP x'` of `th` from `RepP g x x'`.
fn settle(x: Variable, th: &Thm) -> Result<Thm> {
    let represented = Thm::assume(x.represented(context_name())?);
    Ok(th.cut(&RepP_TermP.apply(&[&represented])?)?)
}

/// `{a, …} ⊢ DerP g ⌊a⌋`.
fn derive(a: Fm) -> Result<Thm> {
    memoised!(fn(Fm) -> Thm, a, {
        let given = Thm::assume(a);
        if let Some((t, u)) = a.as_mem() {
            RepP_Mem.apply(&[&represent(t)?, &represent(u)?, &given])
        } else if let Some((t, u)) = a.as_equal() {
            RepP_Eq.apply(&[&represent(t)?, &represent(u)?, &given])
        } else if let Some((b, c)) = a.as_or() {
            // {b, …} ⊢ DerP g ⌊b OR c⌋, and the same from c.
            let left = DerP_expand.apply(&[&derive(b)?, &well_formed(coded(c)?)?])?;
            let right = DerP_right.apply(&[&derive(c)?, &well_formed(coded(b)?)?])?;
            Ok(given.or_elim(&left, &right)?)
        } else if let Some((b, c)) = a.as_and() {
            // {b AND c, …} ⊢ DerP g ⌊b⌋, and the same for c.
            let left = derive(b)?.cut(&given.and_left()?)?;
            let right = derive(c)?.cut(&given.and_right()?)?;
            DerP_Conj.apply(&[&left, &right])
        } else if let Some(body) = a.as_ex() {
            let x = Variable::fresh_for(a);
            Ok(given.ex_elim(x.value(), &witnessed(x, body.at(x.value()))?)?)
        } else if let Some((bound, body)) = a.as_all2() {
            let x = Variable::fresh_for(a);
            bounded(&given, x, bound, body.at(x.value()))
        } else if let Some((p, args)) = a.as_pred() {
            instance(p, args)
        } else {
            Err(Error::Refused(format!("`{a}` is not a Σ formula")))
        }
    })
}

/// `{a, …} ⊢ DerP g ⌊Ex x a⌋`, with no hypothesis about x'.
fn witnessed(x: Variable, a: Fm) -> Result<Thm> {
    // {a, RepP g x x', TermP x', …} ⊢ DerP g ⌊Ex x a⌋, with the witness x'.
    let opened = open(x.code().into(), coded_body(x, a)?)?;
    let if_represented = DerP_witness.apply(&[&derive(a)?, &opened])?;
    // {…} ⊢ Ex x' (RepP g x x')
    let is_represented = Fm::ex(x.code(), x.represented(context_name())?);
    let some = RepP_exists.prove(is_represented, &[&context()?])?;
    Ok(some.ex_elim(x.code(), &settle(x, &if_represented)?)?)
}

/// `DerP g ⌊All2 x bound a⌋`, from `All2 x bound a`.
fn bounded(given: &Thm, x: Variable, bound: Tm, a: Fm) -> Result<Thm> {
    let (g, v, member) = (context_name(), x.code(), fm!({x.value()} IN bound));
    let each = of_each_member(given, x, bound, a)?;

    // {TermP x', …} ⊢ DerP g ⌊x IN bound IMP a⌋
    let is_term = Thm::assume(try_fm!(TermP v)?);
    let is_formula = well_formed(coded(a)?)?;
    let guarded = RepP_All2.apply(&[&represent(bound)?, &is_term, &is_formula, &each])?;

    // {FreshP x' others, TermP x', …} ⊢ DerP g ⌊All2 x bound a⌋
    let body = coded_body(x, member.imp(a))?;
    let others = try_tm!(HPair (Q_Neg body) (HPair (Q_All body) g))?;
    let is_fresh = Thm::assume(try_fm!(FreshP v others)?);
    let general = DerP_All.apply(&[&is_fresh, &open(v.into(), body)?, &guarded])?;
    choose_fresh(&general, v, others)
}

/// `All h (ExtendsP g h IMP All2 x bound (RepP h x x' IMP DerP h ⌊a⌋))`, from `All2 x bound a`.
fn of_each_member(given: &Thm, x: Variable, bound: Tm, a: Fm) -> Result<Thm> {
    let (g, h) = (context_name(), second_context_name());
    let extends = Thm::assume(try_fm!(ExtendsP g h)?);

    // {a, ExtendsP g h, RepP h x x', …} ⊢ DerP h ⌊a⌋, as the other variables keep their terms in h.
    let is_formula = ExtendsP_formula.apply(&[&extends])?;
    let mut in_larger = derive(a)?.subst(&[(g, h.into())]).cut(&is_formula)?;
    for other in Variable::of(&a).into_iter().filter(|&other| other != x) {
        let kept = RepP_weaken.apply(&[&extends, &Thm::assume(other.represented(g)?)])?;
        in_larger = in_larger.cut(&kept)?;
    }

    // {x IN bound, ExtendsP g h, …} ⊢ RepP h x x' IMP DerP h ⌊a⌋
    let holds = given.all2_elim(&Thm::assume(fm!({x.value()} IN bound)))?;
    let of_member = in_larger.cut(&holds)?.discharge(x.represented(h)?);
    Ok(of_member.all2_intro(x.value(), bound)?.discharge(extends.concl()).all_intro(h)?)
}

/// `{P t…, …} ⊢ DerP g ⌊P t…⌋`, as an instance of [`predicate`].
fn instance(p: Definition, args: &[Tm]) -> Result<Thm> {
    let mut map = Vec::new();
    for (x, &t) in Variable::sequence().zip(args) {
        map.extend([(x.value(), t), (x.code(), coded_term(t)?)]);
    }
    args.iter().try_fold(predicate(p)?.subst(&map), |th, &t| Ok(th.mp(&represent(t)?)?))
}

/// `{P x…, DbFormP Zero g} ⊢ RepP g x x'… IMP DerP g ⌊P x…⌋`, for the first variables.
fn predicate(p: Definition) -> Result<Thm> {
    memoised!(fn(Definition) -> Thm, p, {
        let variables: Vec<_> = Variable::sequence().take(p.params().len()).collect();
        let head = p.apply(&variables.iter().map(|x| x.value().into()).collect::<Vec<_>>())?;
        // {P x…, …} ⊢ DerP g ⌊P x…⌋, since a predicate has the code of its unfolding.
        let derived = derive(head.unfold())?.cut(&Thm::assume(head).unfold()?)?;
        variables.iter().try_rfold(derived, |th, &x| {
            Ok(settle(x, &th)?.discharge(x.represented(context_name())?))
        })
    })
}

/// `{…} ⊢ RepP g t ⌊t⌋`.
fn represent(t: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, t, {
        match (t.as_pair(), t.as_eats()) {
            _ if t.is_ground() => RepP_QuoteP.apply(&[&context()?, &prove_QuoteP(t)?]),
            (Some((x, y)), _) => RepP_HPair.apply(&[&represent(x)?, &represent(y)?]),
            (_, Some((x, y))) => RepP_Eats.apply(&[&represent(x)?, &represent(y)?]),
            _ => Ok(Thm::assume(try_fm!(RepP {context_name()} t {coded_term(t)?})?)),
        }
    })
}
