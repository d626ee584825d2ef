//! Yablo's sequence: Y(n) says that no later Y(m) is provable. No sentence speaks of itself, and
//! yet each is equivalent to `Con` (Cieśliński and Urbaniak, "Gödelizing the Yablo sequence",
//! 2013).

use goedel::all_codes::{FixedPoint, InstanceP};
use goedel::lifting::{complete, connectives, lift};
use goedel::prelude::*;

nominal_primrec! {
    /// No formula of the sequence `x` is provable at a number after `n`.
    pub YabloP x n = All m (All s (OrdP m AND n IN m AND InstanceP {1} x m s IMP Neg (PfP s)));
    /// Yablo's sequence.
    pub Y n = YabloP {sequence()?.code()} n;
}

fn sequence() -> Result<FixedPoint> {
    FixedPoint::new(YabloP.definition()?)
}

theorem! {
    /// What Y(n) says. `vquot (Y c)` is the code of Y(m), where c is a quotation of m.
    pub Y_fixed_point: |- Y n IFF
        All m (All c (OrdP m AND n IN m AND QuoteP m c IMP Neg (PfP (vquot (Y c)))))
        by auto(Y, YabloP, sequence()?.instance(), sequence()?.only_instances());

    /// Each formula implies the next, and that the next is not provable.
    onwards: {OrdP n, YabloP x n} |- YabloP x (SUCC n) by auto(YabloP, OrdP_trans);
    denies_next: {OrdP n, YabloP x n, InstanceP {1} x (SUCC n) s} |- Neg (PfP s)
        by auto(YabloP, OrdP_SUCC);

    /// So HF is inconsistent if one is provable. With a variable for the sequence, the codes stay
    /// small.
    unprovable: {
        number: OrdP n, QuoteP n c, QuoteP x y, PfP (vquot (YabloP y c)),
        next: InstanceP {1} x (SUCC n) (vquot (YabloP y (SUCC c))),
    } |- PfP (quot Fls) proof {
        let s = tm!(vquot (YabloP y (SUCC c)));
        have PfP (vquot (OrdP c)) by complete(number);
        have pf_next: PfP s by lift(onwards);

        obtain d where QuoteP s d by rule(exists_QuoteP);
        have PfP (vquot (PfP d)) by complete(pf_next);
        have PfP (vquot (InstanceP {1} y (SUCC c) d)) by complete(next);
        have PfP (vquot (Neg (PfP d))) by lift(denies_next);
        by connectives;
    }

    /// Each sentence of the sequence says that HF is consistent.
    pub Yablo: {OrdP n} |- Y n IFF Con proof {
        let (x, instance) = (sequence()?.code(), sequence()?.instance()?);
        have Y n IMP Neg (PfP (quot Fls)) proof {
            assume _, _;
            obtain c where QuoteP (SUCC n) c by rule(exists_QuoteP);
            have PfP (vquot (Y c)) by connectives;
            by auto(Y_fixed_point(n ::= n), OrdP_SUCC(x ::= n));
        }
        have All m (All c (OrdP m AND QuoteP m c AND PfP (vquot (Y c)) IMP PfP (quot Fls))) proof {
            fix m c;
            assume _;
            have QuoteP (SUCC m) (Q_Succ c) by auto(QuoteP_Eats);
            have InstanceP {1} x (SUCC m) (vquot (Y (SUCC c))) by rule(instance);
            by connectives(unprovable(n ::= m, c ::= c, x ::= x, y ::= quot x));
        }
        by auto(Con, Y_fixed_point(n ::= n));
    }
}

fn main() -> Result<()> {
    for theorem in [&Y_fixed_point, &Yablo] {
        let steps = goedel::count_steps([&theorem.thm()?]);
        println!("{theorem}\n  in {steps} kernel steps");
    }
    Ok(())
}
