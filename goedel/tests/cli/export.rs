//! `export` and `certificate::save`: where the bytes go, and what becomes of what was there.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command};
use std::thread;

use goedel::certificate;
use goedel::prelude::*;

use crate::folder::Folder;
use crate::{Run, command};

const STATED: &str = "theorem Subset_refl: |- Subset x x\n";

impl Folder {
    fn export(&self, options: &[&str]) -> Command {
        let mut command = command(&["export", "Subset_refl"]);
        command.args(options).current_dir(&self.0);
        command
    }

    fn run(&self, options: &[&str]) -> Run {
        Run::of(&mut self.export(options))
    }

    /// An export that has begun its certificate, and waits for a reader of its statements.
    /// The `preamble` ends in `exec`, or in a command that does the same.
    fn stalled(&self, preamble: &str) -> Child {
        assert!(self.shell("rm -f pipe; mkfifo pipe").status().unwrap().success());
        let line = format!("{preamble} export_to -o c --statements pipe");
        let mut child = self.shell(&line).spawn().unwrap();
        let is_begun = |name: &String| {
            name.ends_with(".tmp") && fs::metadata(self.at(name)).is_ok_and(|file| file.len() > 0)
        };
        while !self.names().iter().any(is_begun) {
            assert_eq!(child.try_wait().unwrap(), None);
            thread::yield_now();
        }
        child
    }
}

pub fn theorems() -> [(&'static str, Thm); 1] {
    [("Subset_refl", Subset_refl.thm().unwrap())]
}

pub fn certified() -> Vec<u8> {
    let mut bytes = Vec::new();
    certificate::write(&theorems(), &mut bytes).unwrap();
    bytes
}

fn send(signal: i32, child: &Child) {
    let kill = format!("kill -{signal} {}", child.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn one_file_cannot_take_both_outputs() -> io::Result<()> {
    let folder = Folder::new("same");
    fs::create_dir(folder.at("sub"))?;
    symlink("p", folder.at("link"))?;
    symlink(".", folder.at("here"))?;
    let absolute = folder.at("p").display().to_string();
    let refuse_each = || {
        for other in ["p", "./p", "sub/../p", "link", "here/p", &absolute] {
            folder.run(&["-o", "p", "--statements", other]).refused("the same file");
        }
    };
    refuse_each();
    assert_eq!(folder.names(), ["here", "link", "sub"]);

    fs::write(folder.at("p"), "old")?;
    fs::hard_link(folder.at("p"), folder.at("twin"))?;
    refuse_each();
    folder.run(&["-o", "twin", "--statements", "p"]).refused("the same file");
    for other in ["-", "/dev/stdout", "/dev/fd/1"] {
        folder.run(&["-o", "-", "--statements", other]).refused("the same file");
    }
    Run::of(&mut folder.shell("export_to -o - --statements p >> p")).refused("the same file");
    assert_eq!(folder.read("p"), b"old");
    folder.run(&["-o", "/dev/null", "--statements", "/dev/null"]).ok();
    Ok(())
}

#[test]
fn an_open_stream_is_written_to_and_not_replaced() {
    let folder = Folder::new("stream");
    for line in [
        "echo first > log; export_to -o c --statements /dev/stdout >> log; echo last >> log",
        "echo first > log; export_to -o c --statements /dev/fd/3 3>> log; echo last >> log",
        "{ echo first; export_to -o c --statements /dev/stdout; echo last; } > log",
        "{ echo first; export_to -o c --statements /dev/stderr 2>&1; echo last; } > log",
        "{ echo first >&3; export_to -o c --statements /dev/fd/3; echo last >&3; } 3> log",
        "echo first > log; { export_to -o c --statements /dev/fd/7; echo last >&7; } 7<> log",
        "ln -s /dev/fd/3 fd; { echo first; export_to -o c --statements fd; echo last; } > log 3>&1",
        "{ echo first; export_to -o c --statements -; echo last; } > log",
        "ln -s /dev/stdout out; { echo first; export_to -o c --statements out; echo last; } > log",
    ] {
        Run::of(&mut folder.shell(line)).ok();
        let log = String::from_utf8(folder.read("log")).unwrap();
        assert!(log.starts_with("first\ndefinition Subset"), "{line}: {log}");
        assert!(log.ends_with(&format!("{STATED}last\n")), "{line}: {log}");
    }
}

#[test]
fn saving_to_a_descriptor_moves_its_position() -> io::Result<()> {
    let folder = Folder::new("descriptor");
    let mut log = fs::File::create(folder.at("log"))?;
    certificate::save(&theorems(), format!("/dev/fd/{}", log.as_raw_fd())).unwrap();
    log.write_all(b"tail")?;
    assert_eq!(folder.read("log"), [certified(), b"tail".into()].concat());
    for line in ["export_to -o /dev/fd/3 3< log", "export_to -o c --statements /dev/fd/3 3>&-"] {
        Run::of(&mut folder.shell(line)).refused("cannot write /dev/fd/3");
    }
    Ok(())
}

#[test]
fn a_dash_is_standard_output_and_a_closed_pipe_spares_the_other_file() -> io::Result<()> {
    let folder = Folder::new("dash");
    assert_eq!(folder.export(&["-o", "-"]).output()?.stdout, certified());
    for options in [["-o", "-", "--statements", "s"], ["-o", "c", "--statements", "-"]] {
        let (reader, writer) = io::pipe()?;
        drop(reader);
        Run::of(folder.export(&options).stdout(writer)).ok();
    }
    assert_eq!(folder.names(), ["c", "s"]);
    assert!(folder.read("c") == certified() && folder.read("s").ends_with(STATED.as_bytes()));
    Ok(())
}

#[test]
fn a_bad_path_is_refused_and_changes_nothing() -> io::Result<()> {
    let folder = Folder::new("bad");
    fs::write(folder.at("c"), "old")?;
    symlink("loop", folder.at("loop"))?;
    symlink("no/such", folder.at("astray"))?;
    for path in ["no/such/p", ".", "new/", "new/.", "c/p", "loop", "astray", &"n".repeat(300)] {
        folder.run(&["-o", path]).refused("cannot write");
        folder.run(&["-o", "c", "--statements", path]).refused("cannot write");
    }
    if cfg!(target_os = "linux") {
        folder.run(&["-o", "c", "--statements", "/dev/full"]).refused("cannot write /dev/full");
    }
    assert_eq!(folder.names(), ["astray", "c", "loop"]);
    assert_eq!(folder.read("c"), b"old");
    Ok(())
}

#[test]
fn a_replaced_file_keeps_its_links_owner_and_permissions() -> io::Result<()> {
    let stated = certificate::statements(&theorems()).unwrap().into_bytes();
    type Save = fn(&Folder, &str);
    let ways: [(Save, _); 4] = [
        (|f, name| drop(f.run(&["-o", name]).ok()), certified()),
        (|f, name| drop(f.run(&["-o", "/dev/null", "--statements", name]).ok()), stated.clone()),
        (|f, name| certificate::save(&theorems(), f.at(name)).unwrap(), certified()),
        (|f, name| certificate::save_statements(&theorems(), f.at(name)).unwrap(), stated),
    ];
    for (save, expected) in ways {
        let folder = Folder::new("replace");
        symlink("middle", folder.at("link"))?;
        symlink("file", folder.at("middle"))?;
        save(&folder, "link");
        assert_eq!(folder.read("file"), expected);

        fs::set_permissions(folder.at("file"), Permissions::from_mode(0o640))?;
        // Only the superuser can give a file away. For anyone else, the owner stays as it is.
        let _ = chown(folder.at("file"), Some(1), Some(1));
        let status = || fs::metadata(folder.at("file")).map(|f| (f.mode(), f.uid(), f.gid()));
        let before = status()?;
        save(&folder, "link");
        assert_eq!(status()?, before);

        fs::hard_link(folder.at("file"), folder.at("twin"))?;
        for old_length in [1, 2 * expected.len()] {
            fs::write(folder.at("file"), vec![b'x'; old_length])?;
            save(&folder, "link");
            assert!(folder.read("twin") == expected && folder.read("file") == expected);
        }
        assert!(certificate::save(&[], folder.at("twin")).is_err());
        assert_eq!((status()?, folder.read("file")), (before, expected));
        assert!(folder.at("link").is_symlink() && folder.at("middle").is_symlink());
        assert_eq!(folder.names(), ["file", "link", "middle", "twin"]);
    }
    Ok(())
}

/// A signal ends an export and leaves no draft, unless the caller ignores it.
fn signals_do_as_the_caller_meant(folder: &Folder, exec: &str) -> io::Result<()> {
    let (hangup, interrupt, terminate) = (1, 2, 15);
    for signal in [hangup, interrupt, terminate] {
        fs::write(folder.at("c"), "old")?;
        // Tests that were started in the background inherit an ignored signal.
        if !folder.shell(&format!("kill -{signal} $$")).status()?.success() {
            let mut child = folder.stalled(exec);
            send(signal, &child);
            assert_eq!(child.wait()?.signal(), Some(signal));
            assert_eq!(folder.names(), ["c", "pipe"]);
            assert_eq!(folder.read("c"), b"old");
        }

        let mut child = folder.stalled(&format!("trap '' {signal}; {exec}"));
        send(signal, &child);
        let stated = folder.read("pipe");
        assert!(child.wait()?.success() && stated.ends_with(STATED.as_bytes()));
        assert_eq!(folder.read("c"), certified());
    }
    Ok(())
}

#[test]
fn a_signal_leaves_no_draft_and_an_ignored_one_does_nothing() -> io::Result<()> {
    signals_do_as_the_caller_meant(&Folder::new("signal"), "exec")
}

#[test]
#[ignore = "needs a mount namespace"]
fn signals_need_no_proc() -> io::Result<()> {
    let exec = r#"exec unshare -rm sh -c 'mount -t tmpfs none /proc && exec "$@"' sh"#;
    signals_do_as_the_caller_meant(&Folder::new("no-proc"), exec)
}

#[test]
#[ignore = "needs a mount namespace"]
fn a_mount_point_is_written_in_place() -> io::Result<()> {
    let folder = Folder::new("mount");
    fs::create_dir(folder.at("sub"))?;
    fs::write(folder.at("sub/point"), "beneath")?;
    for preamble in ["", "mount --bind -o ro sub sub &&"] {
        fs::write(folder.at("file"), "old")?;
        let mount = format!("{preamble} mount --bind file sub/point");
        let line = format!(r#"unshare -rm sh -c '{mount} && "$@"' sh export_to -o sub/point"#);
        Run::of(&mut folder.shell(&line)).ok();
        assert_eq!(
            (folder.read("file"), folder.text("sub/point")),
            (certified(), "beneath".into())
        );
        assert_eq!(fs::read_dir(folder.at("sub"))?.count(), 1);
    }
    Ok(())
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_progress_and_statements_but_no_certificate() {
    for path in ["-", "/dev/stdout", "/dev/tty"] {
        let run = crate::on_terminal(&format!("export Subset_refl -o {path}"));
        assert!(run.status == 2 && run.out.contains("a certificate is binary"), "{run:?}");
    }
    let out = crate::on_terminal("export Subset_refl -o /dev/null --statements -").ok();
    assert!(out.contains("B written") && out.contains(STATED.trim_end()), "{out}");
}

#[test]
fn any_rust_identifier_can_name_a_theorem() -> Result<()> {
    let names = [
        ("théorème", "th'e9'or'e8'me"),
        ("r#try", "try"),
        ("α", "_''3b1'"),
        ("_α", "_'3b1'"),
        ("r#same", "same'"),
        ("same", "same"),
        ("r#same", "same'"),
    ];
    let th = Subset_refl.thm()?;
    let theorems = names.map(|(name, _)| (name, th.clone()));
    let folder = Folder::new("names");
    certificate::save(&theorems, folder.at("c"))?;
    certificate::save_statements(&theorems, folder.at("s"))?;
    let loaded = certificate::load(folder.at("c"))?.into_iter().map(|(name, _)| name);
    assert_eq!(Vec::from_iter(loaded), names.map(|(_, spelling)| spelling));
    let mut verify = Command::new(env!("CARGO_BIN_EXE_hf-verify"));
    Run::of(verify.args(["c", "--statements", "s"]).current_dir(&folder.0)).ok();
    for name in ["", "r#", "1é", "é é", "☃", "a#b"] {
        assert!(certificate::statements(&[(name, th.clone())]).is_err(), "{name}");
    }
    Ok(())
}

#[test]
fn a_stored_certificate_goes_to_metamath_zero_as_its_theorems_do() {
    let folder = Folder::new("mm0");
    let export =
        |args: &str| Run::of(command(&["export"]).args(args.split(' ')).current_dir(&folder.0));
    export("Subset_refl Subset_trans -o stored").ok();
    export("Subset_refl --format mm0 -o direct.mmb --statements direct.mm0").ok();
    export("Subset_refl --from stored --format mm0 -o loaded.mmb --statements loaded.mm0").ok();
    assert!(folder.text("direct.mm0").ends_with("theorem Subset_refl (x: tm): $ Subset x x $;\n"));
    assert_eq!(folder.text("loaded.mm0"), folder.text("direct.mm0"));
    assert!(
        folder.read("direct.mmb").starts_with(b"MM0B")
            && folder.read("loaded.mmb").starts_with(b"MM0B")
    );

    export("Mem_irrefl --from stored -o none").refused("stored has no theorem called `Mem_irrefl`");
    export("--from direct.mm0 -o none").refused("not a readable certificate");
    export("--from absent -o none").refused("absent");
    assert!(!folder.at("none").exists());
}
