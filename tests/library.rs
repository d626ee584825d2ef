//! The library's theorems check. `goedel check --all` covers the slow ones.

#[test]
fn every_theorem_is_proved_as_stated() -> goedel::Result<()> {
    let theorems = goedel::proof::theorems();
    for name in ["Extensionality", "HaddP_unique", "Con_iff_Goedel", "Goedel_II_formalised"] {
        assert!(theorems.iter().any(|theorem| theorem.name() == name), "{name} is not registered");
    }
    for theorem in theorems.into_iter().filter(|theorem| !goedel::report::is_slow(theorem)) {
        let (statement, th) = (theorem.statement()?, theorem.thm()?);
        assert_eq!(th.concl(), statement.concl, "{}", theorem.name());
        assert!(th.hyps().iter().all(|h| statement.hyps.contains(h)), "{}", theorem.name());
    }
    Ok(())
}

/// `theory!` cannot link the library, so it has a list of it.
#[test]
fn the_list_that_the_macro_has_is_true() -> std::io::Result<()> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/hf-macros/src/theory/library.txt");
    let (stored, true_list) =
        (std::fs::read_to_string(path)?, goedel::theory_file::library_index());
    if std::env::var_os("REWRITE_LIBRARY_LIST").is_some() {
        std::fs::write(path, &true_list)?;
    }
    assert!(stored == true_list, "{path} was out of date: `REWRITE_LIBRARY_LIST=1` rewrites it");
    Ok(())
}
