//! The checksums by which an inspector knows a file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::thread;

use md5::Md5;
use poverka_engine::procedure::{Digest, Identity};
use sha2::{Digest as _, Sha256};
use streebog::Streebog256;

/// A library starts no thread: its host may be holding the system loader's lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Threads {
    One,
    Two,
}

/// In lower-case hexadecimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digests {
    pub md5: String,
    pub crc32: String,
    pub sha256: String,
    /// ГОСТ Р 34.11-2012, 256 bits, first byte first. The standard prints its examples last byte first.
    pub streebog256: String,
}

impl Digests {
    pub fn of(bytes: &[u8], threads: Threads) -> Self {
        let others =
            || (hex::encode(Md5::digest(bytes)), format!("{:08x}", crc32fast::hash(bytes)), sha256(bytes));
        // ГОСТ takes longer than the other three together.
        let gost = || hex::encode(Streebog256::digest(bytes));
        let (streebog256, (md5, crc32, sha256)) = match threads {
            Threads::One => (gost(), others()),
            Threads::Two => thread::scope(|scope| {
                let beside = thread::Builder::new().spawn_scoped(scope, others);
                (gost(), beside.ok().and_then(|beside| beside.join().ok()).unwrap_or_else(others))
            }),
        };
        Self { md5, crc32, sha256, streebog256 }
    }

    pub fn put_into(&self, identity: &mut Identity) {
        let digest = |key, title, value: &String| Digest { key, title, value: value.clone() };
        identity.sha256 = Some(self.sha256.clone());
        identity.digests = vec![
            digest("md5", "MD5", &self.md5),
            digest("crc32", "CRC32", &self.crc32),
            digest("streebog256", "ГОСТ Р 34.11-2012", &self.streebog256),
        ];
    }
}

pub(crate) fn sha256(bytes: &[u8]) -> String {
    hex::encode(Sha256::digest(bytes))
}

/// In pieces that stay in the cache: mapping memory for a whole program takes as long as hashing it.
pub(crate) fn sha256_of_file(path: &Path) -> io::Result<String> {
    let (mut file, mut piece, mut hash) = (File::open(path)?, vec![0; 64 << 10], Sha256::new());
    loop {
        match file.read(&mut piece) {
            Ok(0) => return Ok(hex::encode(hash.finalize())),
            Ok(length) => hash.update(&piece[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digests_are_the_published_ones() {
        for threads in [Threads::One, Threads::Two] {
            // RFC 1321 and FIPS 180; the usual check value of CRC-32.
            let abc = Digests::of(b"abc", threads);
            assert_eq!(abc.md5, "900150983cd24fb0d6963f7d28e17f72");
            assert_eq!(abc.sha256, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
            assert_eq!(Digests::of(b"123456789", threads).crc32, "cbf43926");
            assert_eq!(Digests::of(b"", threads).crc32, "00000000");

            // Example 1 of ГОСТ Р 34.11-2012 (RFC 6986), as it is printed there: last byte first.
            let mut printed =
                hex::decode("00557be5e584fd52a449b16b0251d05d27f94ab76cbaa6da890b59d8ef1e159d").unwrap();
            printed.reverse();
            let message = b"012345678901234567890123456789012345678901234567890123456789012";
            assert_eq!(Digests::of(message, threads).streebog256, hex::encode(printed));
        }
    }
}
