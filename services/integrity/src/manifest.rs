//! The list of sealed files, in a form that `sha256sum -c` reads too.

use hex::FromHex;

use crate::digests::sha256;
use crate::key::{self, Key, PublicKey};

const FIRST_LINE: &str = "# poverka seal 1\n";
/// The last line holds the SHA-256 of all before it, so a lost line shows; then the key and signature.
const LAST_LINE: &str = "# end ";

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub sha256: String,
    /// From the manifest's folder, with `/` between folders.
    pub path: String,
}

#[derive(Debug, PartialEq)]
pub struct Manifest {
    pub entries: Vec<Entry>,
    /// Whose signature it bears; that has been verified.
    pub signer: Option<PublicKey>,
}

pub fn is_plain_path(path: &str) -> bool {
    !path.contains(|letter: char| letter.is_control() || matches!(letter, '\\' | ':'))
        && path.split('/').all(|part| !matches!(part, "" | "." | ".."))
}

pub fn write(entries: &[Entry], key: Option<&Key>) -> String {
    let lines: String = entries.iter().map(|entry| format!("{}  {}\n", entry.sha256, entry.path)).collect();
    let body = format!("{FIRST_LINE}{lines}");
    let signed = key.map(|key| format!(" {} {}", hex::encode(key.public()), hex::encode(key.sign(&body))));
    format!("{body}{LAST_LINE}{}{}\n", sha256(body.as_bytes()), signed.unwrap_or_default())
}

pub fn parse(bytes: &[u8]) -> Option<Manifest> {
    let text = str::from_utf8(bytes).ok()?.strip_suffix('\n')?;
    let (body, last) = text.split_at(text.rfind('\n')? + 1);
    let signer = match last.strip_prefix(LAST_LINE)?.strip_prefix(&sha256(body.as_bytes()))? {
        "" => None,
        signed => {
            let (key, signature) = signed.strip_prefix(' ')?.split_once(' ')?;
            let (key, signature) = (FromHex::from_hex(key).ok()?, FromHex::from_hex(signature).ok()?);
            Some(key::is_signed(body, &key, &signature).then_some(key)?)
        }
    };
    let entry = |line: &str| {
        let (sha256, path) = line.split_once("  ")?;
        is_plain_path(path).then(|| Entry { sha256: sha256.to_owned(), path: path.to_owned() })
    };
    Some(Manifest {
        entries: body.strip_prefix(FIRST_LINE)?.lines().map(entry).collect::<Option<_>>()?,
        signer,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_changed_byte_and_every_cut_shows() {
        let folder = tempfile::tempdir().unwrap();
        let key = Key::create(&folder.path().join("key")).unwrap();
        let entries = vec![Entry { sha256: sha256(b"a"), path: "lib/мой файл.so".to_owned() }];
        for key in [None, Some(&key)] {
            let text = write(&entries, key).into_bytes();
            assert_eq!(
                parse(&text),
                Some(Manifest { entries: entries.clone(), signer: key.map(Key::public) })
            );
            for at in 0..text.len() {
                let mut changed = text.clone();
                changed[at] ^= 1;
                assert_eq!((parse(&changed), parse(&text[..at])), (None, None), "byte {at}");
            }
        }
    }
}
