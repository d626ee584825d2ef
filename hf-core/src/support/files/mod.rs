//! Writing to what a path names: a file, which is replaced wholly or not at all, or a stream.
//!
//! There are three stages, so that a caller can report a bad path before any work, and replace
//! several files together: [`Destination::new`], [`Destination::write`] and [`commit`].

mod destination;
mod draft;
mod identity;
#[cfg(target_os = "linux")]
mod linux;
mod system;

pub use destination::Destination;
pub use draft::{Draft, abandon, commit};
pub use identity::Identity;
