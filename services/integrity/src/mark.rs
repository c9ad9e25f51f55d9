//! A few bytes inside every program file, which sealing rewrites. They outlive a lost manifest, and
//! they tie the signing key to the file's checksums.

use std::hint::black_box;

use crate::key::PublicKey;

const LABEL: usize = 32;
const KEY: usize = LABEL + 1;
const VERSION: usize = KEY + size_of::<PublicKey>();
const LENGTH: usize = VERSION + 32;

/// The label must occur nowhere else in the file, so it is only ever read from here.
static STORED: [u8; LENGTH] = {
    let mut bytes = [b' '; LENGTH];
    let (state, version) = bytes.split_at_mut(VERSION);
    state
        .split_at_mut(KEY)
        .0
        .copy_from_slice(b"\x7fpoverka seal mark 1 \x9d\x41\xe6\x0b\xc2\x78\x35\xfa\x17\xb4\x5eU");
    let own = env!("CARGO_PKG_VERSION").as_bytes();
    version.split_at_mut(own.len()).0.copy_from_slice(own);
    bytes
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Unsealed,
    Sealed,
    Signed(PublicKey),
}

/// Hidden from the optimiser, which would otherwise use the value that it compiled.
fn stored() -> &'static [u8; LENGTH] {
    black_box(&STORED)
}

impl Mark {
    /// That of the running program.
    pub fn own() -> Self {
        Self::decode(stored())
    }

    /// Where the mark starts in a program file of any platform, and what it says.
    pub fn find(file: &[u8]) -> Option<(usize, Self)> {
        let start = memchr::memmem::find(file, &stored()[..LABEL])?;
        Some((start, Self::decode(file[start..].first_chunk()?)))
    }

    /// The version of the program in a file, where `start` is what [`Mark::find`] gave for it.
    pub fn version(file: &[u8], start: usize) -> String {
        String::from_utf8_lossy(&file[start + VERSION..start + LENGTH]).trim_end().to_owned()
    }

    /// `start` is what [`Mark::find`] gave for this file.
    pub fn write(self, file: &mut [u8], start: usize) {
        let (state, key) = match self {
            Self::Unsealed => (b'U', [b' '; 32]),
            Self::Sealed => (b'S', [b' '; 32]),
            Self::Signed(key) => (b'K', key),
        };
        file[start + LABEL] = state;
        file[start + KEY..start + VERSION].copy_from_slice(&key);
    }

    fn decode(bytes: &[u8; LENGTH]) -> Self {
        match bytes[LABEL] {
            b'U' => Self::Unsealed,
            b'K' => Self::Signed(std::array::from_fn(|index| bytes[KEY + index])),
            _ => Self::Sealed,
        }
    }
}
