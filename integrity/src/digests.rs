//! The checksums by which an inspector knows a file.

use std::path::Path;
use std::thread;

use md5::Md5;
use poverka_engine::Message;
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

    pub fn of_file(path: &Path, threads: Threads) -> Result<Self, Message> {
        Ok(Self::of(&crate::read(path)?, threads))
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
