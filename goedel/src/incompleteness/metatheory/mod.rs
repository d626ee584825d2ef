//! Löb's theorem, as a theorem of HF about all sentences. The second incompleteness theorem is an
//! instance of it.

mod loeb;
mod extensions;

pub use extensions::*;
pub use loeb::*;
