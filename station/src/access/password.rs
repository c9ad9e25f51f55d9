//! Passwords, hashed with Argon2id at its library's defaults: 19 MiB and two passes.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use poverka_foundation::Message;

use crate::message;

pub const SHORTEST: usize = 8;
const LONGEST: usize = 200;

pub fn hash(password: &str) -> Result<String, Message> {
    if !(SHORTEST..=LONGEST).contains(&password.chars().count()) {
        return Err(message::password_length(&SHORTEST, &LONGEST));
    }
    let hash = Argon2::default().hash_password(password.as_bytes());
    hash.map(|hash| hash.to_string()).map_err(|error| message::password_unhashed(&error))
}

/// Takes as long without a hash as with one, so that the time does not tell which names exist.
pub fn matches(password: &str, hash: Option<&str>) -> bool {
    match hash.and_then(|hash| PasswordHash::new(hash).ok()) {
        Some(hash) => Argon2::default().verify_password(password.as_bytes(), &hash).is_ok(),
        None => {
            let _ = std::hint::black_box(Argon2::default().hash_password(password.as_bytes()));
            false
        }
    }
}
