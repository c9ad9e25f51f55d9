//! The Ed25519 key that signs a manifest.

use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::Path;

use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use hex::FromHex;
use poverka_foundation::Message;

use crate::message;

pub(crate) type PublicKey = [u8; 32];

/// Stored as its 32 secret bytes (RFC 8032) in hexadecimal.
pub struct Key(SigningKey);

impl Key {
    pub fn read(path: &Path) -> Result<Self, Message> {
        let secret = <[u8; 32]>::from_hex(crate::read(path)?.trim_ascii());
        let secret = secret.map_err(|_| message::sealing_key_invalid(&path.display()))?;
        Ok(Self(SigningKey::from_bytes(&secret)))
    }

    /// Makes a key in a new file, which on Unix only its owner can read.
    pub fn create(path: &Path) -> Result<Self, Message> {
        let create = || {
            let mut secret = [0; 32];
            getrandom::fill(&mut secret).map_err(|error| io::Error::other(error.to_string()))?;
            let mut options = OpenOptions::new();
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
            let mut file = options.write(true).create_new(true).open(path)?;
            writeln!(file, "{}", hex::encode(secret))?;
            file.sync_all().map(|()| Self(SigningKey::from_bytes(&secret)))
        };
        create().map_err(|error| message::unwritable(path, &error))
    }

    pub(crate) fn public(&self) -> PublicKey {
        self.0.verifying_key().to_bytes()
    }

    pub(crate) fn sign(&self, text: &str) -> [u8; 64] {
        self.0.sign(text.as_bytes()).to_bytes()
    }
}

pub(crate) fn is_signed(text: &str, key: &PublicKey, signature: &[u8; 64]) -> bool {
    VerifyingKey::from_bytes(key)
        .is_ok_and(|key| key.verify_strict(text.as_bytes(), &Signature::from_bytes(signature)).is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signatures_are_those_of_rfc_8032_test_1() {
        let secret = "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";
        let key = Key(SigningKey::from_bytes(&FromHex::from_hex(secret).unwrap()));
        assert_eq!(
            hex::encode(key.public()),
            "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"
        );
        assert!(hex::encode(key.sign("")).starts_with("e5564300c360ac729086e2cc806e828a84877f1eb8e5d974"));
        assert!(is_signed("", &key.public(), &key.sign("")));
        assert!(!is_signed("x", &key.public(), &key.sign("")));
    }
}
