//! Derivations in HF, converted to [Metamath Zero](https://github.com/digama0/mm0).
//!
//! Nothing here is trusted. The sceptic reads the specification, and an MM0 checker holds the proof
//! to it. `docs/metamath-zero.md` explains the encoding.
//!
//! ```
//! use hf_core::Thm;
//!
//! let th = Thm::tautology("x IN y OR Neg (x IN y)".parse()?)?;
//! let export = hf_mm0::Export::new(&[("middle", th)])?;
//! let last = export.specification().lines().last();
//! assert_eq!(last, Some("theorem middle (x y: tm): $ x IN y OR Neg (x IN y) $;"));
//! export.write_proof(std::io::sink())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod converter;
mod error;
mod heights;
mod machine;
mod specification;

use std::io::{self, Write};

use hf_core::Thm;

pub use crate::error::Error;
use crate::error::Result;
use crate::machine::File;
use crate::specification::Specification;

/// Some theorems, as the two files that an MM0 checker reads.
pub struct Export {
    specification: String,
    proof: File,
}

impl Export {
    /// Converts the theorems and their derivations, or says which limit of the format they break.
    pub fn new(theorems: &[(&str, Thm)]) -> Result<Self> {
        let specification = Specification::of(theorems)?;
        Ok(Self { specification: specification.text()?, proof: converter::prove(&specification)? })
    }

    /// The `.mm0` file: the calculus, the definitions and the statements.
    pub fn specification(&self) -> &str {
        &self.specification
    }

    /// Writes the `.mmb` file.
    pub fn write_proof(&self, out: impl Write) -> io::Result<()> {
        self.proof.write(out)
    }
}
