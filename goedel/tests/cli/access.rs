//! Who may write a file, and who may read it afterwards.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::{env, io};

use goedel::certificate;
use rustix::buffer::spare_capacity;
use rustix::fs::{XattrFlags, getxattr, setxattr};

use crate::Run;
use crate::export::{certified, theorems};
use crate::folder::Folder;

const NOBODY: u32 = 65534;
const ACCESS_LIST: &str = "system.posix_acl_access";

/// A folder of a user who is not the superuser, since that one may write anything.
struct Home {
    folder: Folder,
    /// The user, unless it is the one who runs the tests.
    other: Option<u32>,
}

impl Home {
    fn new(test: &str) -> io::Result<Self> {
        let folder = Folder::under(&env::temp_dir(), test);
        let other = (fs::metadata(&folder.0)?.uid() == 0).then_some(NOBODY);
        chown(&folder.0, other, other)?;
        // That user may not be able to reach the build. A copy that this process made could be held
        // open by a child of another test, and then would not run.
        Run::of(&mut folder.shell("cp goedel program && chmod 755 program")).ok();
        Ok(Self { folder, other })
    }

    fn run(&self, line: &str) -> Run {
        let mut shell = self.folder.shell(line);
        if let Some(user) = self.other {
            shell.uid(user).gid(user);
        }
        Run::of(&mut shell)
    }
}

#[test]
fn a_file_that_may_not_be_written_is_refused() -> io::Result<()> {
    let home = Home::new("read-only")?;
    home.run("echo old > f; chmod 444 f; ln -s f link").ok();
    for options in [
        "export Subset_refl -o f",
        "export Subset_refl -o link",
        "export Subset_refl -o c --statements f",
        "gl 'p -> p' -o f",
        "gl p --dot f",
    ] {
        home.run(&format!("./program {options}")).refused("Permission denied");
    }
    assert_eq!(home.folder.names(), ["f", "link", "program"]);
    assert_eq!(home.folder.text("f"), "old\n");

    home.run("./program book Subset_refl -o site && chmod 444 site/sets.subset.html").ok();
    let index = home.folder.text("site/index.html");
    home.run("./program book Subset_trans -o site").refused("Permission denied");
    assert_eq!(home.folder.text("site/index.html"), index);
    Ok(())
}

#[test]
fn a_file_in_a_folder_that_may_not_be_written_is_written_in_place() -> io::Result<()> {
    let home = Home::new("shut-folder")?;
    home.run("mkdir shut; seq 10000 > shut/long; : > shut/short; chmod 555 shut").ok();
    let runs = ["long", "short", "new"]
        .map(|name| home.run(&format!("./program export Subset_refl -o shut/{name}")));
    home.run("chmod 755 shut").ok();
    let [long, short, new] = runs;
    assert_eq!([long.ok(), short.ok()], ["", ""]);
    new.refused("Permission denied");
    assert!(["shut/long", "shut/short"].iter().all(|name| home.folder.read(name) == certified()));
    Ok(())
}

/// The owner and one more user may read and write, as Linux stores that.
fn list_with_one_more_user() -> Vec<u8> {
    let (owner, user, group, mask, others) = (1, 2, 4, 16, 32);
    let entries: [(u16, u16); 5] = [(owner, 6), (user, 6), (group, 0), (mask, 6), (others, 0)];
    let entry = |(tag, rights): (u16, u16)| {
        [&tag.to_le_bytes()[..], &rights.to_le_bytes(), &NOBODY.to_le_bytes()].concat()
    };
    [2_u32.to_le_bytes().to_vec(), entries.map(entry).concat()].concat()
}

fn access(path: &Path) -> (u32, Option<Vec<u8>>) {
    let mut list = Vec::with_capacity(1024);
    let has_list = getxattr(path, ACCESS_LIST, spare_capacity(&mut list)).is_ok();
    (fs::metadata(path).unwrap().mode(), has_list.then_some(list))
}

#[test]
fn an_access_control_list_is_neither_lost_nor_gained() -> io::Result<()> {
    let folder = Folder::new("acl");
    for name in ["listed", "plain"] {
        fs::write(folder.at(name), "old")?;
        fs::set_permissions(folder.at(name), Permissions::from_mode(0o640))?;
    }
    let list = list_with_one_more_user();
    let assert_kept = |name: &str| {
        let before = access(&folder.at(name));
        Run::of(&mut folder.shell(&format!("export_to -o {name}"))).ok();
        assert_eq!((access(&folder.at(name)), folder.read(name)), (before.clone(), certified()));
        certificate::save_statements(&theorems(), folder.at(name)).unwrap();
        assert_eq!(access(&folder.at(name)), before);
    };
    setxattr(folder.at("listed"), ACCESS_LIST, &list, XattrFlags::empty())?;
    assert_kept("listed");
    // From now on the folder gives a list to each new file.
    setxattr(&folder.0, "system.posix_acl_default", &list, XattrFlags::empty())?;
    assert_kept("plain");
    assert_eq!(folder.names(), ["listed", "plain"]);
    Ok(())
}
