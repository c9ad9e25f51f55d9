//! Remembers a program's digests, under its SHA-256 and under the file system's stamp of its file.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::digests::{Digests, sha256};

/// Enough for several installations of one user.
const KEPT: usize = 16;

/// What changes whenever the file is written or replaced: the time of an inode's last change cannot be set.
#[cfg(unix)]
pub fn stamp(program: &Path) -> Option<String> {
    use std::os::unix::fs::MetadataExt;
    let file = fs::metadata(program).ok()?;
    // Where times are whole seconds, two builds could share one.
    let times =
        [file.ctime(), file.ctime_nsec(), file.mtime(), file.mtime_nsec()].map(|time| time.to_string());
    (file.ctime_nsec() != 0)
        .then(|| format!("{}:{}:{}:{}", file.dev(), file.ino(), file.len(), times.join(":")))
}

#[cfg(not(unix))]
pub fn stamp(_: &Path) -> Option<String> {
    None
}

/// The last word is the SHA-256 of the others, so that a damaged line is not believed.
fn line(stamp: &str, Digests { md5, crc32, sha256: whole, streebog256 }: &Digests) -> String {
    let words = format!("{stamp} {whole} {md5} {crc32} {streebog256}");
    format!("{words} {}", sha256(words.as_bytes()))
}

/// `key` is a stamp or a SHA-256.
pub fn recall(memo: &Path, key: &str) -> Option<Digests> {
    let sound = |written: &str| {
        let mut words = written.split(' ').map(str::to_owned);
        let stamp = words.next()?;
        let digests = Digests {
            sha256: words.next()?,
            md5: words.next()?,
            crc32: words.next()?,
            streebog256: words.next()?,
        };
        ((stamp == key || digests.sha256 == key) && line(&stamp, &digests) == written).then_some(digests)
    };
    fs::read_to_string(memo).ok()?.lines().find_map(sound)
}

pub fn remember(memo: &Path, stamp: Option<&str>, digests: &Digests) -> io::Result<()> {
    let folder = memo.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    writeln!(draft, "{}", line(stamp.unwrap_or("-"), digests))?;
    for earlier in fs::read_to_string(memo).unwrap_or_default().lines().take(KEPT - 1) {
        writeln!(draft, "{earlier}")?;
    }
    draft.persist(memo).map(drop).map_err(|error| error.error)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Threads;

    #[test]
    fn only_a_sound_line_about_the_same_file_is_believed() {
        let folder = tempfile::tempdir().unwrap();
        let memo = folder.path().join("new/digests");
        let [first, second] = [b"one", b"two"].map(|bytes| Digests::of(bytes, Threads::One));
        remember(&memo, Some("1:2"), &first).unwrap();
        assert_eq!((recall(&memo, &second.sha256), recall(&memo, "1:3")), (None, None));
        remember(&memo, None, &second).unwrap();
        for key in [&first.sha256, "1:2"] {
            assert_eq!(recall(&memo, key).as_ref(), Some(&first));
        }

        fs::write(&memo, fs::read_to_string(&memo).unwrap().replace(&first.md5, &second.md5)).unwrap();
        assert_eq!((recall(&memo, &first.sha256), recall(&memo, &second.sha256)), (None, Some(second)));
    }
}
