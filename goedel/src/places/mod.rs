//! Where each item is: in which module, how far along in reading order, and at what Rust path.

pub mod modules;
pub mod order;
pub mod paths;
pub mod routes;
