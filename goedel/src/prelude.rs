//! The macros, the core types, and the predicates and theorems of the paper.
//!
//! A new name here could clash with one that a user imports from elsewhere, so each is listed, and
//! the list gains only macros. Import anything else from its module: `goedel show` gives the path.

pub use hf_core::model::{Env, Set, Truth, eval_fm, eval_tm};
pub use hf_core::proof::{Citation, Proof, Theorem};
pub use hf_core::syntax::{DbFm, DbFmView, DbTm, DbTmView};
pub use hf_core::{
    Axiom, Definition, Error, Fm, FmView, Lemma, Name, Nominal, Perm, Result, Thm, Tm, TmView,
};

pub use crate::arithmetic::{
    HaddP, HaddP_OrdP, HaddP_SUCC, HaddP_Zero, HaddP_Zero_left, HaddP_cases, HaddP_exists,
    HaddP_unique, SeqHaddP,
};
pub use crate::coded_syntax::instances::{
    KRP_subst_fm, prove_AbstFormP, prove_ConstP, prove_FormP, prove_HRP, prove_KRP, prove_QuoteP,
    prove_StTermP, prove_SubstFormP, prove_TermP,
};
pub use crate::coded_syntax::predicates::{
    AbstAtomicP, AbstFormP, AbstFormP_Atomic, AbstFormP_Disj, AbstFormP_Eq, AbstFormP_Ex,
    AbstFormP_Mem, AbstFormP_Neg, AbstFormP_cases, AbstFormP_unique, AbstTermP, AbstTermP_unique,
    AtomicP, ConstP, ConstP_Eats, ConstP_HPair, ConstP_TermP, ConstP_Zero, ConstP_cases, FormP,
    FormP_Atomic, FormP_Disj, FormP_Eq, FormP_Ex, FormP_Make, FormP_Mem, FormP_Neg, FormP_cases,
    HRP, HRP_HPair, HRP_Ord, HRP_QuoteP, HRP_cases, HRP_unique, IndP, KRP, KRP_unique, MakeFormP,
    Q_All, Q_HPair, Q_Imp, Q_Subset, Q_Succ, QuoteP, QuoteP_Eats, QuoteP_HPair, QuoteP_Zero,
    QuoteP_cases, QuoteP_imp_ConstP, SeqAbstFormP, SeqCTermP, SeqConstP, SeqFormP, SeqHRP,
    SeqQuoteP, SeqStTermP, SeqSubstFormP, SeqSubstFormP_unique, SeqTermP, SeqWRP, StTermP,
    StTermP_Const, StTermP_Eats, StTermP_Ind, StTermP_Other, StTermP_Q_Ind, StTermP_Var,
    StTermP_above, StTermP_below, StTermP_cases, StTermP_unique, SubstAtomicP, SubstFormP,
    SubstFormP_Atomic, SubstFormP_Disj, SubstFormP_Eq, SubstFormP_Ex, SubstFormP_Mem,
    SubstFormP_Neg, SubstFormP_cases, SubstFormP_unique, SubstTermP, SubstTermP_Const,
    SubstTermP_Eats, SubstTermP_Zero, SubstTermP_unique, TermP, TermP_Eats, TermP_HPair,
    TermP_OrdP, TermP_Var, TermP_Zero, TermP_cases, VarNonOccFormP, VarP, VarP_SUCC, WRP, WRP_OrdP,
    WRP_SUCC, WRP_Zero, WRP_cases, WRP_unique, exists_QuoteP,
};
pub use crate::incompleteness::{
    Con, Con_iff_Goedel, Goedel, Goedel_I, Goedel_I_formalised, Goedel_II_formalised,
    Goedel_fixed_point, Henkin, Henkin_fixed_point, Henkin_provable, SelfPfP, Tarski, diagonal,
};
pub use crate::macros::modal;
pub use crate::provability::{
    AxiomP, AxiomP_with, Equality_axP, ExistsP, HF_axP, Induction_axP, ModPonP, PfP, PfP_Axiom,
    PfP_Exists, PfP_ModPon, PfP_Subst, PfP_cases, PfP_implies_ModPon_PfP, PfP_implies_PfP_ssubst,
    PfP_with, PfP_with_Axiom, PfP_with_Exists, PfP_with_ModPon, PfP_with_PfP, PfP_with_Subst,
    PfP_with_cases, PfP_with_extra, PfP_with_implies_ModPon, PrfP, PrfP_with, Provability,
    QuoteP_Mem_imp_QMem, QuoteP_Mem_imp_QSubset, SentP, Special_axP, SubstP, Theory,
    proved_imp_proved_PfP, quote_all, quote_all_PfP_ssubst, ssubst, star,
};
pub use crate::sequences::{
    HDomain_Incl, HFun_Sigma, HFun_Sigma_Eats, HFun_Sigma_Mem, HFun_Sigma_RelationP,
    HFun_Sigma_Subset, HFun_Sigma_Zero, HFun_Sigma_intro, HFun_Sigma_unique, LstSeqP, LstSeqP_Mem,
    LstSeqP_unique, RelationP, domain_exists,
};
pub use crate::sets::{
    BigUnionP, BigUnionP_exists, DiffP, DiffP_exists, DiffP_unique, Eats_Subset, Eats_not_Zero,
    Extensionality, Foundation, HPair_inject, HPair_not_OrdP, InterP, InterP_exists, InterP_unique,
    Mem_Eats, Mem_Zero, Mem_asym, Mem_ext, Mem_induct, Mem_irrefl, Mem_of_SUCC, Mem_singleton,
    NEQ_iff, OrdP, OrdP_Mem, OrdP_SUCC, OrdP_Zero, OrdP_Zero_Mem, OrdP_cases, OrdP_induct,
    OrdP_linear, OrdP_max, OrdP_trans, PowP, PowP_exists, PowP_unique, Replacement, SUCC_Mem_SUCC,
    SUCC_inject, Separation, Subset, Subset_Eats, Subset_Eats_iff, Subset_Mem, Subset_Zero,
    Subset_antisym, Subset_refl, Subset_trans, UnionP, UnionP_exists, UnionP_unique, Zero_Subset,
    Zero_not_Mem_HPair, Zero_or_Mem, doubleton_commute, singleton_inject,
};
pub use crate::{
    fm, function, inductive, names, nominal_primrec, proof, ptm, test_theorems, theorem, theory,
    tm, try_fm, try_ptm, try_tm,
};
