//! The diagonal lemma and the incompleteness theorems (§5, §7), with those of Tarski and Löb.
//!
//! The named theorems are about HF. Each is a method of [`Theory`](crate::provability::Theory) too,
//! which gives it for HF + E. The arguments use nothing but D1, D2, D3 and fixed points.
//!
//! # How the derivations are kept small
//!
//! **Binders are opened once.** `FormP` and the quantifier axioms speak of abstracting a variable. A lemma
//! shows that any code with no loose index is a formula, so `FormP ⌈A⌉` needs no variable for any binder.
//!
//! **D1 keeps variables as variables.** It turns each line `H ⊢ A` into
//! `{DerP g ⌊h⌋ | h ∈ H} ⊢ DerP g ⌊A⌋`, where `DerP g a` is `PfP (Q_Disj g a)` for formulas g and a. The
//! context g is a variable, and so is the code of each free variable. So a coded hypothesis is a
//! hypothesis, a coded substitution is a substitution, and a lemma is replayed once however often it is
//! used. Only the conclusion's free names need codes of their own.
//!
//! **Long proofs are replayed with small codes.** The code of `P t` repeats t wherever the unfolding
//! does. In a derivation of over 10,000 steps, D1 codes it as `Ex v (v EQ t AND P v)`, which is one fixed
//! code beside one equation, and converts only the conclusion to its true code. This is what makes D1 on
//! the proof of D3 affordable. It has no rule of its own in the kernel or in `PfP`.
//!
//! **Löb's step is taken once.** Let σ say that `σ IMP α` is provable. Löb's argument needs the
//! provability of `σ IMP PfP ⌈α⌉`, which is D1 on a proof that uses D3. `Loeb_all` takes it with
//! variables for the codes, so D1 never sees a large one. The deduction theorem carries it to every HF + E.
//! `Loeb_axiom` is an instance, and `Goedel_II_formalised` is the case where α is `Fls`.
//!
//! **D3 asks only for provable equality.** Each variable's value is represented by any term that is
//! provably equal to a quotation of it. The bounded quantifier then needs no replacement of equals inside
//! a formula, each predicate's case is proved once, and no formula has to be made strict.

#![allow(non_snake_case)]

mod diagonal;
pub(crate) mod method;
mod first;
mod sentences;
pub(crate) mod metatheory;
mod second;
mod loeb;
mod extensions;

pub use diagonal::*;
pub use first::*;
pub use loeb::*;
pub use second::*;
pub use sentences::*;
