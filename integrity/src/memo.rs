//! Remembers a file's slow digests under its SHA-256, which is computed anew every time.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::digests::{Digests, sha256};

/// Enough for several installations of one user.
const KEPT: usize = 16;

/// The last word is the SHA-256 of the others, so that a damaged line is not believed.
fn line(Digests { md5, crc32, sha256: key, streebog256 }: &Digests) -> String {
    let digests = format!("{key} {md5} {crc32} {streebog256}");
    format!("{digests} {}", sha256(digests.as_bytes()))
}

pub fn recall(memo: &Path, sha256: &str) -> Option<Digests> {
    let sound = |written: &str| {
        let mut words = written.split(' ').map(str::to_owned);
        let digests = Digests {
            sha256: words.next()?,
            md5: words.next()?,
            crc32: words.next()?,
            streebog256: words.next()?,
        };
        (digests.sha256 == sha256 && line(&digests) == written).then_some(digests)
    };
    fs::read_to_string(memo).ok()?.lines().find_map(sound)
}

pub fn remember(memo: &Path, digests: &Digests) -> io::Result<()> {
    let folder = memo.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    writeln!(draft, "{}", line(digests))?;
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
        remember(&memo, &first).unwrap();
        assert_eq!(recall(&memo, &second.sha256), None);
        remember(&memo, &second).unwrap();
        assert_eq!(recall(&memo, &first.sha256).as_ref(), Some(&first));

        fs::write(&memo, fs::read_to_string(&memo).unwrap().replace(&first.md5, &second.md5)).unwrap();
        assert_eq!((recall(&memo, &first.sha256), recall(&memo, &second.sha256)), (None, Some(second)));
    }
}
