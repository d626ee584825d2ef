//! The images of the axioms.
//!
//! A scheme is one lemma instance, once its parts are known to be formulas and its binders are
//! opened. The six single axioms are proved once each, for any codes of their variables.

use hf_core::auto::Auto;
use hf_core::{Axiom, Fm, Name, Nominal, Result, Thm, Tm};

use super::replay::Replay;
use super::variables::{choose_fresh, code_name, context};
use crate::coded_syntax::de_bruijn::FreshP;
use crate::coded_syntax::instances::{
    open, prove_AbstFormP, prove_SubstFormP, variable, well_formed,
};
use crate::lists::{disjunction, forall, instantiate, terms};
use crate::provability::calculus::*;
use crate::provability::{Equality_axP, HF_axP};

impl Replay {
    /// `DerP g ⌊a⌋`, where `a` is the formula of this axiom.
    pub(super) fn axiom(&self, axiom: Axiom, a: Fm) -> Result<Thm> {
        let disj = |a: Fm, b: Fm| self.formula(a.or(b));
        let theorem = match axiom {
            Axiom::Ident(a) => return DerP_Ident.apply(&[&context()?, &self.formula(a)?]),
            Axiom::Special(ex, t) => {
                return DerP_Special
                    .apply(&[&context()?, &open(self.term_code(t)?, self.body(ex)?)?]);
            }
            Axiom::Induction(motive, i, j) => {
                return DerP_Axiom.apply(&[
                    &context()?,
                    &self.formula(a)?,
                    &self.induction(motive, i, j)?,
                ]);
            }
            Axiom::DisjI1(a, b) => ThmP_DisjI1.apply(&[&disj(a, b)?]),
            Axiom::DisjCont(a) => ThmP_DisjCont.apply(&[&self.formula(a)?]),
            Axiom::DisjAssoc(a, b, c) => ThmP_DisjAssoc.apply(&[&disj(a, b.or(c))?]),
            Axiom::DisjConj(a, b, c) => {
                ThmP_DisjConj.apply(&[&disj(c, a)?, &disj(c.negated(), b)?])
            }
            Axiom::Refl
            | Axiom::EqCong
            | Axiom::MemCong
            | Axiom::EatsCong
            | Axiom::Hf1
            | Axiom::Hf2 => return single_axiom(a),
        };
        DerP_ThmP.apply(&[&context()?, &theorem?])
    }

    /// `AxiomP` of the induction axiom.
    fn induction(&self, a: Fm, i: Name, j: Name) -> Result<Thm> {
        let step = a.imp(a.subst(i, j).imp(a.subst(i, tm!(Eats i j))));
        let body = |x: Name, a: Fm| self.body(Fm::ex(x, a));
        let (b, c, d) = (body(i, a)?, body(i, Fm::all(j, step))?, body(j, step)?);
        let (v, w) = (code_name(i), code_name(j));
        let (for_v, for_w) = (tm!(HPair b c), tm!(HPair v (HPair {self.code(a)?} d)));
        let fresh = [try_fm!(FreshP v for_v)?, try_fm!(FreshP w for_w)?].map(Thm::assume);
        let openings = [
            (tm!(v), b),
            (Tm::ZERO, b),
            (tm!(w), b),
            (tm!(Q_Eats v w), b),
            (tm!(v), c),
            (tm!(w), d),
        ];
        let openings =
            openings.into_iter().map(|(u, body)| open(u, body)).collect::<Result<Vec<_>>>()?;
        let th = AxiomP_Induction.apply(&fresh.iter().chain(&openings).collect::<Vec<_>>())?;
        choose_fresh(&choose_fresh(&th, w, for_w)?, v, for_v)
    }
}

/// `PfP` knows this axiom only with its own variables, so it is generalised and then instantiated.
fn single_axiom(a: Fm) -> Result<Thm> {
    memoised!(fn(Fm) -> Thm, a, {
        let (code, variables) = (a.quot()?, a.support().into_iter().collect::<Vec<_>>());
        let groups = [try_fm!(Equality_axP code)?, try_fm!(HF_axP code)?];
        let listed = Thm::refl(code)?;
        // ⊢ Equality_axP ⌈a⌉ OR HF_axP ⌈a⌉
        let recognised = Auto::new()
            .fact(&listed)
            .unfold(Equality_axP.definition()?)
            .unfold(HF_axP.definition()?)
            .prove(disjunction(&groups))?;
        // ⊢ ThmP ⌈a⌉, and then ⊢ ThmP ⌈All x… a⌉, one variable at a time.
        let mut th =
            ThmP_Axiom.apply(&[&well_formed(code)?, &AxiomP_single.apply(&[&recognised])?])?;
        for (n, &x) in variables.iter().enumerate().rev() {
            let v = try_tm!(quot x)?;
            let inner = forall(&variables[n + 1..], a).quot()?;
            let outer = forall(&variables[n..], a).quot()?;
            let unchanged = prove_SubstFormP(v, Tm::ZERO, outer)?;
            th = ThmP_All.apply(&[
                &th,
                &prove_AbstFormP(v, Tm::ZERO, inner)?,
                &well_formed(outer)?,
                &variable(v)?,
                &unchanged,
            ])?;
        }
        // {All x… a} ⊢ a, whose image is {DerP g ⌈All x… a⌉} ⊢ DerP g ⌊a⌋.
        let instance = instantiate(&Thm::assume(forall(&variables, a)), &terms(&variables))?;
        Ok(Replay::plain().line(&instance)?.cut(&DerP_ThmP.apply(&[&context()?, &th])?)?)
    })
}
