//! The C library. `include/poverka.h` is made from these files, and their comments are its text.

// This crate is the ABI edge. The header states the rules for pointers once, for all functions.
#![allow(unsafe_code, clippy::missing_safety_doc)]

mod batch;
mod engine;
mod host;
mod legacy;
mod message;
mod result;

pub use self::batch::*;
pub use self::engine::*;
pub use self::legacy::mass::*;
pub use self::legacy::net::*;
pub use self::legacy::volume::*;
pub use self::result::*;
