//! What only Linux has, or needs.

use std::collections::BTreeMap;
use std::fs::File;
use std::io;

use rustix::buffer::spare_capacity;
use rustix::fs::{fgetxattr, flistxattr};
use rustix::io::Errno;
use rustix::process::{PidfdFlags, PidfdGetfdFlags, getpid, pidfd_getfd, pidfd_open};

/// The most bytes in the value of an extended attribute, and in a list of their names.
const MAX_ATTRIBUTE: usize = 1 << 16;

/// The file's extended attributes. Its access control list is one of them.
pub fn attributes(file: &File) -> io::Result<BTreeMap<Vec<u8>, Vec<u8>>> {
    let mut names = Vec::with_capacity(MAX_ATTRIBUTE);
    match flistxattr(file, spare_capacity(&mut names)) {
        Ok(_) | Err(Errno::NOTSUP) => {}
        Err(error) => return Err(error.into()),
    }
    let attribute = |name: &[u8]| {
        let mut value = Vec::with_capacity(MAX_ATTRIBUTE);
        fgetxattr(file, name, spare_capacity(&mut value))?;
        Ok((name.to_vec(), value))
    };
    names.split(|&byte| byte == 0).filter(|name| !name.is_empty()).map(attribute).collect()
}

/// A second handle on one of this process's descriptors, unless a sandbox forbids the call.
///
/// Other systems give one to whoever opens `/dev/fd/N`. Linux opens the file anew, and then the
/// descriptor's position does not move past what is written.
pub fn duplicate(descriptor: i32) -> Option<File> {
    let this_process = pidfd_open(getpid(), PidfdFlags::empty()).ok()?;
    pidfd_getfd(this_process, descriptor, PidfdGetfdFlags::empty()).ok().map(File::from)
}
