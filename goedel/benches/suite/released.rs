//! The last commit beside the last release, by CPU time and peak memory.
//!
//! Both are taken from the repository's history and built here. The two take turns at each piece of
//! work, so that a busy machine slows both, and each is given its median.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use wait4::Wait4;

use crate::Outcome;

const RELEASE: &str = "d603bdc";
const ROUNDS: usize = 5;
const BUILD_ROUNDS: usize = 1;

/// The file of a proof that both versions have, in the release and now.
const EDITED_FILES: [&str; 2] =
    ["goedel/src/theory/sets/ordinals.rs", "goedel/src/sets/ordinals.rs"];

/// A line of that proof, and the step that the edit puts after it.
const EDIT: (&str, &str) = ("case Step(x) proof {\n", "have x SUBS x by auto(Subset);\n");

/// A clean copy of a commit.
struct Version {
    source: PathBuf,
}

/// What a process and its children used.
#[derive(Clone, Copy)]
pub struct Cost {
    pub cpu_seconds: f64,
    pub megabytes: f64,
}

pub fn compare() -> Outcome {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("released");
    let versions = [Version::of(RELEASE, &scratch)?, Version::of("HEAD", &scratch)?];
    let row = |what: &str, rounds, work: &dyn Fn(&Version) -> Outcome<Cost>| -> Outcome {
        let (mut before, mut now) = (Vec::new(), Vec::new());
        for _ in 0..rounds {
            before.push(work(&versions[0])?);
            now.push(work(&versions[1])?);
        }
        print_row(what, Cost::median(&before), Cost::median(&now));
        Ok(())
    };
    let command = |args: &[&str]| {
        let what = [&["goedel"], args].concat().join(" ");
        row(&what, ROUNDS, &|version| run(version.goedel().args(args)))
    };

    row("the first debug build of a user's crate", BUILD_ROUNDS, &|version| {
        version.first_build(&scratch.join("user"))
    })?;
    row("cargo run --release, from nothing", BUILD_ROUNDS, &Version::build_and_run)?;
    command(&[])?;
    command(&["check", "--all"])?;
    command(&["export", "Goedel_II_formalised", "-o", "-"])?;
    row("cargo run --release, after an edit", BUILD_ROUNDS, &|version| {
        version.edit_a_proof()?;
        version.build_and_run()
    })
}

impl Version {
    fn of(commit: &str, scratch: &Path) -> Outcome<Self> {
        let (source, archive) = (scratch.join(commit), scratch.join("source.tar"));
        if source.exists() {
            fs::remove_dir_all(&source)?;
        }
        fs::create_dir_all(&source)?;
        let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let mut git = Command::new("git");
        run(git.args(["archive", commit, "-o"]).arg(&archive).current_dir(repository))?;
        run(Command::new("tar").arg("-xf").arg(&archive).current_dir(&source))?;
        run(cargo(&source).args(["fetch", "--locked"]))?;
        Ok(Self { source })
    }

    fn goedel(&self) -> Command {
        Command::new(self.source.join("target/release/goedel"))
    }

    fn build_and_run(&self) -> Outcome<Cost> {
        run(cargo(&self.source).args(["run", "--release", "--locked"]))
    }

    fn edit_a_proof(&self) -> Outcome {
        let path = EDITED_FILES.iter().map(|file| self.source.join(file)).find(|it| it.exists());
        let path = path.ok_or("the file to edit has moved")?;
        let (text, (line, step)) = (fs::read_to_string(&path)?, EDIT);
        let (before, after) = text.split_once(line).ok_or("the proof to edit has changed")?;
        Ok(fs::write(path, [before, line, step, after].concat())?)
    }

    /// Builds the README's program in a new crate, which is set up as the README says.
    fn first_build(&self, folder: &Path) -> Outcome<Cost> {
        let readme = fs::read_to_string(self.source.join("README.md"))?;
        let block = |language| {
            let found = readme.split("```").find(|block| block.starts_with(language))?;
            Some(found.split_once('\n')?.1)
        };
        let program = block("rust").ok_or("the README has no Rust")?;
        let profile = block("toml").unwrap_or_default();
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("src/main.rs"), program)?;
        let manifest = "[workspace]\n[package]\nname = \"user\"\nedition = \"2024\"\n";
        fs::write(folder.join("Cargo.toml"), [manifest, profile].concat())?;
        fs::copy(self.source.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let library = self.source.join("goedel");
        run(cargo(folder).args(["add", "goedel", "--no-default-features", "--path"]).arg(library))?;
        run(cargo(folder).arg("fetch"))?;
        run(cargo(folder).arg("build"))
    }
}

fn cargo(folder: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("--quiet").current_dir(folder).env("CARGO_TARGET_DIR", folder.join("target"));
    cargo
}

pub fn run(command: &mut Command) -> Outcome<Cost> {
    let ended = command.stdout(Stdio::null()).spawn()?.wait4()?;
    if !ended.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    let cpu_seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
    Ok(Cost { cpu_seconds, megabytes: (ended.rusage.maxrss >> 20) as f64 })
}

impl Cost {
    fn median(runs: &[Self]) -> Self {
        let median = |figure: fn(&Self) -> f64| {
            let mut figures: Vec<_> = runs.iter().map(figure).collect();
            figures.sort_by(f64::total_cmp);
            figures[figures.len() / 2]
        };
        Self { cpu_seconds: median(|run| run.cpu_seconds), megabytes: median(|run| run.megabytes) }
    }
}

fn print_row(what: &str, before: Cost, now: Cost) {
    let time = format!("{:.2} s of {:.2}", now.cpu_seconds, before.cpu_seconds);
    let memory = format!("{} MB of {}", now.megabytes, before.megabytes);
    let shares = (now.cpu_seconds / before.cpu_seconds, now.megabytes / before.megabytes);
    println!("  {what:<42} {time:>17} = {:.2} {memory:>17} = {:.2}", shares.0, shares.1);
}
