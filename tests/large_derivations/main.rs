//! What needs D1 on a large proof.

mod all_codes;
mod modal;
mod theories;
