//! A clone has the same bytes on every system.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Run;
use crate::folder::Folder;

#[test]
fn git_adds_no_carriage_return() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("");
    let originals = [
        ".gitattributes",
        ".ci/run",
        "goedel/mm0/src/specification/calculus.mm0",
        "goedel/src/cli/book/book.css",
        "goedel/statements/main.txt",
        "goedel/tests/certificates/version-1.hfc",
    ]
    .map(|path| root.join(path));
    let folder = Folder::new("checkout");
    let name = |path: &Path| path.file_name().unwrap().to_str().unwrap().to_owned();
    for original in &originals {
        fs::copy(original, folder.at(&name(original))).unwrap();
    }

    for step in ["init --quiet", "add .", "checkout-index --all --prefix=clone/"] {
        let mut git = Command::new("git");
        // A hook that runs the tests has these set, for the repository that it belongs to.
        git.env_remove("GIT_DIR").env_remove("GIT_INDEX_FILE").env_remove("GIT_WORK_TREE");
        git.args(["-c", "core.autocrlf=true"]).args(step.split(' ')).current_dir(&folder.0);
        Run::of(&mut git).ok();
    }
    for original in &originals {
        let cloned = folder.read(&format!("clone/{}", name(original)));
        assert!(cloned == fs::read(original).unwrap(), "{}", original.display());
    }
}
