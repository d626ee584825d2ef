//! From derivations to coded proofs, and back (§4.4).
//!
//! A coded proof is a set: a sequence of codes, each an axiom or the result of modus ponens, the
//! existential rule or substitution for one variable. So [`proved_imp_Prf`] shows, for any given
//! derivation, that the kernel's three other rules can be eliminated, and [`Prf_imp_proved`] that
//! [`Prf`](crate::shadow::Prf) accepts nothing that the kernel would not.
//!
//! ```
//! use goedel::coded_proofs::{CodedProof, Prf_imp_proved, proved_imp_Prf};
//! use goedel::prelude::*;
//!
//! let th = Subset_refl.thm()?;
//! let CodedProof { s, k, y } = proved_imp_Prf(&th)?;
//! assert!(goedel::shadow::Prf(s, k, y));
//! assert_eq!(Prf_imp_proved(None, s, k, y)?.concl(), th.concl().unfold_all());
//! # Ok::<(), Error>(())
//! ```

#![allow(non_snake_case, reason = "the theorems keep the paper's names")]

mod eliminate;
mod hilbert;
mod renaming;
mod replay;
mod values;

use hf_core::model::Set;
use hf_core::syntax::DbFm;
use hf_core::{Error, Fm, Result, Thm};

use values::Encoder;

/// The three arguments of [`Prf`](crate::shadow::Prf).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodedProof {
    /// The sequence of lines.
    pub s: Set,
    /// The index of the last line.
    pub k: Set,
    /// The last line.
    pub y: Set,
}

/// A coded proof of the theorem's conclusion: the paper's `proved_imp_Pf`, with its witness.
///
/// If the theorem has a sentence E as its one hypothesis, the proof is in HF + E, and satisfies
/// [`Prf_with`](crate::shadow::Prf_with). No line is repeated. A step of the derivation becomes
/// about ten lines, and more if it carries many hypotheses.
///
/// # Errors
///
/// If there is any other hypothesis, or a free name of the conclusion is too long to quote. Names
/// that occur only inside the derivation may have any length.
#[hf_macros::listed(coded_proofs)]
pub fn proved_imp_Prf(th: &Thm) -> Result<CodedProof> {
    match *th.hyps() {
        [] => {}
        [e] => sentence(e)?,
        [a, b, ..] => {
            return Err(Error::Refused(format!(
                "a coded proof has at most one extra axiom, but this theorem assumes both `{a}` \
                 and `{b}`: discharge them"
            )));
        }
    }
    let mut encoder = Encoder::default();
    let lines: Vec<Set> = eliminate::lines(th)?.into_iter().map(|a| encoder.formula(a)).collect();
    let last = lines.len() - 1;
    Ok(CodedProof { y: lines[last], k: Set::ordinal(last), s: Set::sequence(lines) })
}

/// The theorem that a coded proof proves, checked by the kernel. `y` is its code.
///
/// If `extra` is a sentence E, the proof may be in HF + E, and the theorem then has the hypothesis
/// E. Codes know no abbreviations, so the conclusion and the hypothesis are fully unfolded.
///
/// # Errors
///
/// If `extra` has a free variable, or [`Prf`](crate::shadow::Prf) does not hold. The message names
/// the first bad line, counting from 0.
#[hf_macros::listed(coded_proofs)]
pub fn Prf_imp_proved(extra: Option<Fm>, s: Set, k: Set, y: Set) -> Result<Thm> {
    extra.map(sentence).transpose()?;
    let e = extra.map(|e| Encoder::default().formula(DbFm::translate(&[], e)));
    let reasons = crate::shadow::justify(e, s, k, y)
        .map_err(|flaw| Error::Refused(format!("not a coded proof: {flaw}")))?;
    replay::theorem(e, &reasons)
}

fn sentence(e: Fm) -> Result<()> {
    if e.is_ground() {
        return Ok(());
    }
    Err(Error::Refused(format!("an extra axiom must be a sentence, but `{e}` has a free variable")))
}
