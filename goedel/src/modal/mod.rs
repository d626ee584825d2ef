//! The provability logic GL: a decision procedure whose proofs become derivations in HF.
//!
//! ```
//! use goedel::modal::{Decision, Prover};
//! use goedel::prelude::*;
//!
//! let Decision::Valid(proof) = Prover::new().decide(modal!([](p & q) -> []p))? else { panic!() };
//! let stated = "{SentenceP p, SentenceP q} |- PfP (Q_Imp (Box (Q_Conj p q)) (Box p))";
//! assert_eq!(proof.derive()?.concl(), stated.parse::<goedel::proof::Sequent>()?.concl);
//!
//! let Decision::Invalid(model) = Prover::new().decide(modal!([]p -> p))? else { panic!() };
//! assert_eq!(model.worlds(), 1);
//! # Ok::<(), Error>(())
//! ```
//!
//! The method [`gl`] proves goals about particular sentences, and needs no import.

pub(crate) mod boxes;
pub(crate) mod rules;
pub(crate) mod gl;
mod axioms;

pub use axioms::*;
pub use boxes::{
    Box_determined, Box_exists, Box_otherwise, Box_spec, Box_total, Box_unique, BoxP,
    BoxP_SentenceP, BoxP_exists, BoxP_intro, BoxP_provable, BoxP_unique, SentenceP_DbFormP,
};

pub use gl::{Decision, Modal, ModalProof, ModalView, Model, Prover, Solution, gl};

/// The function `Box x`: the code of the sentence that says the formula `x` is provable.
// It is exported as a value alone, so that to import it does not hide Rust's type of that name.
#[allow(non_upper_case_globals)]
pub const Box: boxes::Box = boxes::Box;
