//! Lists the library's modules in the order of their `mod` lines, which is the reading order.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let mut modules = String::new();
    list("goedel", Path::new("src/lib.rs"), &mut modules)?;
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("modules.txt"), modules)
}

/// Adds a line for each module that `file` declares, and after it for those of its folder.
fn list(parent: &str, file: &Path, modules: &mut String) -> io::Result<()> {
    println!("cargo::rerun-if-changed={}", file.display());
    for name in fs::read_to_string(file)?.lines().filter_map(declared) {
        let (module, inner) =
            (format!("{parent}::{name}"), file.with_file_name(name).join("mod.rs"));
        modules.extend([&module, "\n"]);
        if inner.exists() {
            list(&module, &inner, modules)?;
        }
    }
    Ok(())
}

/// The name in `mod name;`, whatever its visibility.
fn declared(line: &str) -> Option<&str> {
    let (visibility, name) = line.strip_suffix(';')?.split_once("mod ")?;
    (visibility.is_empty() || visibility.starts_with("pub")).then_some(name)
}
