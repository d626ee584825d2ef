//! Gives the registry's slice a name that no other crate has, not even another copy of this one.
//!
//! `linkme` names a linker section after the slice, and those names are shared by the whole
//! program.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;

fn main() -> std::io::Result<()> {
    // Cargo gives each version and source of a package an output folder of its own.
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let mut hasher = DefaultHasher::new();
    out.parent().and_then(|package| package.file_name()).hash(&mut hasher);
    let name = format!("HF_CORE_ENTRIES_{:016X}", hasher.finish());
    let slice = format!(
        "#[doc(hidden)] #[linkme::distributed_slice] pub static {name}: [&[Entry]];
         #[doc(hidden)] pub use {name} as ENTRIES;"
    );
    println!("cargo::rerun-if-changed=build.rs");
    std::fs::write(out.join("entries.rs"), slice)
}
