//! The shadow predicates (§4.2 to §4.4): what the predicates of
//! [`coded_syntax`](crate::coded_syntax) and [`provability`](crate::provability) are meant to say,
//! as plain Rust over sets.
//!
//! They are written from the mathematics, and share no code with the HF formulas, the kernel or
//! quotation. Where a formula guesses a sequence or a bound variable's name, its shadow takes the
//! code apart. No theorem depends on them: they are there to be compared with the formulas.
//!
//! Each takes any sets at all, is safe at any depth, and visits a shared part once (or, where
//! indices matter, once for each number of quantifiers above it).
//!
//! ```
//! use goedel::prelude::*;
//! use goedel::shadow;
//!
//! let value = |t| eval_tm(&Env::default(), t);
//! names!(x);
//! assert!(shadow::Form(value(tm!(quot (PfP x)))));
//! assert!(shadow::Axiom(value(tm!(quot (x IN x IMP Ex y (y IN x))))));
//! assert!(!shadow::Axiom(value(tm!(quot (x IN 1 IMP Ex y (y IN y))))));
//! ```

#![allow(non_snake_case, reason = "the predicates keep the paper's names")]

mod axioms;
mod code;
mod proofs;
mod reader;
mod rules;
mod syntax;

pub(crate) use axioms::Instance;
pub use axioms::{Axiom, Axiom_with, Equality_ax, HF_ax, Induction_ax, Sent, Special_ax};
pub(crate) use code::Code;
pub use proofs::{LstSeq, Prf, Prf_with};
pub(crate) use proofs::{Reason, justify};
pub use rules::{Exists, ModPon, Subst};
pub use syntax::{
    AbstForm, AbstTerm, Atomic, Const, Form, Ind, MakeForm, SubstForm, SubstTerm, Term, Var,
    VarNonOccForm,
};
