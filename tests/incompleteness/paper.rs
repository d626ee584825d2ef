//! The names in `docs/paper.md` are real, and of the kind that it says.

use goedel::notation::catalog::declared;
use goedel::prelude::*;
use goedel::proof::theorems;
use goedel::{Function, PseudoTm, all_codes, coded_proofs, coding, inductive, shadow, sigma};

/// The spellings of these items, each of which the compiler has to find.
macro_rules! items {
    (types $($type:ty),*; values $($value:path),*; generic $($spelling:literal = $call:expr),*) => {
        [
            $({ let _: Option<$type> = None; stringify!($type) },)*
            $({ let _ = $value; stringify!($value) },)*
            $({ let _ = $call; $spelling },)*
        ]
    };
}

#[test]
fn the_table_names_real_items() {
    names!(x);
    let items = items! {
        types Set, Name, Tm, Fm, Perm, Env, Axiom, Thm, inductive::Inductive, DbTm, DbFm,
            coding::Tag, Function, PseudoTm;
        values
            Set::eats, Set::app, Name::number, eval_tm, eval_fm, Thm::axiom, Thm::assume, Thm::mp,
            Thm::exists, Thm::discharge, Theory::with, Fm::fls, inductive::Inductive::induction,
            sigma::ss_fm, sigma::Sigma_fm, sigma::strict, sigma::Sigma_fm_imp_thm, Fm::is_ground,
            DbTm::translate, DbFm::translate, DbFm::abstracted, DbTm::is_well_formed,
            DbFm::is_well_formed, DbTm::to_tm, DbTm::quot, Tm::quot, Fm::quot, Tm::pair,
            coding::htuple, Tm::ordinal, shadow::Const, shadow::Term, shadow::AbstTerm,
            shadow::SubstTerm, shadow::AbstForm, shadow::Atomic, shadow::MakeForm, shadow::Form,
            prove_TermP, prove_FormP, Tm::decode_db_tm, Tm::decode_tm, shadow::SubstForm,
            shadow::Axiom, shadow::ModPon, shadow::Exists, shadow::Subst, shadow::Prf,
            coded_proofs::proved_imp_Prf, proved_imp_proved_PfP, Theory::d1,
            coded_proofs::Prf_imp_proved, prove_HRP, prove_KRP, KRP_subst_fm, diagonal,
            Goedel_I::unprovable, Goedel_I::irrefutable, Tm::vquot, Fm::vquot, prove_StTermP,
            prove_SubstFormP, PfP_implies_PfP_ssubst, quote_all, quote_all_PfP_ssubst, star,
            Provability, Theory::d3, Theory::Goedel_II, Tarski, Theory::Loeb, Theory::Loeb_axiom,
            all_codes::prove_SentenceP;
        generic
            "Tm::subst" = Tm::ZERO.subst(x, x),
            "Fm::subst" = Fm::fls().subst(x, x),
            "Name::is_fresh_for" = x.is_fresh_for(&()),
            "ssubst" = ssubst(Tm::ZERO, &[x].into(), Tm::var)
    };
    let rows =
        include_str!("../../docs/paper.md").lines().map(|line| line.split('|').collect::<Vec<_>>());
    let mut checked = 0;
    for row in rows.filter(|row| row.len() == 6) {
        for name in row[3].split('`').skip(1).step_by(2) {
            let is_real = match row[4].trim() {
                "theorem" => theorems().iter().any(|theorem| theorem.name() == name),
                "definition" if !declared(name).is_empty() => true,
                _ => items.contains(&name),
            };
            assert!(is_real, "`{name}` is not a{}", row[4]);
            checked += 1;
        }
    }
    assert!(checked > 100, "the table was not read");
}
