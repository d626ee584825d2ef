//! Somewhere for a test's files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{self, Command};

/// A folder that goes when the test is over.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new(test: &str) -> Self {
        Self::under(Path::new(env!("CARGO_TARGET_TMPDIR")), test)
    }

    pub fn under(parent: &Path, test: &str) -> Self {
        let path = parent.join(format!("{test}-{}", process::id()));
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn at(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.at(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.0).unwrap().map(|entry| entry.unwrap().file_name());
        let mut names: Vec<_> = entries.map(|name| name.into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The path of a file here, as an argument for the command.
    pub fn arg(&self, name: &str) -> String {
        self.at(name).into_os_string().into_string().unwrap()
    }

    /// A shell's command line that is run here. In it `goedel` is the command, and `export_to` is an
    /// export of one theorem.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Command {
        let mut shell = Command::new("sh");
        let line =
            line.replace("export_to", "goedel export Subset_refl").replace("goedel", "\"$0\"");
        shell.args(["-c", &line, env!("CARGO_BIN_EXE_goedel")]).current_dir(&self.0);
        shell
    }

    pub fn text(&self, name: &str) -> String {
        fs::read_to_string(self.at(name)).unwrap()
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
