//! Theorems and goals as files, for other programs.

pub mod certificate;
pub mod parts;
pub mod tptp;
