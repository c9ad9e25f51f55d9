//! What it takes to be a guest in someone else's process.

pub(crate) mod float;
pub(crate) mod memory;
mod own_file;

use std::sync::OnceLock;

use poverka_engine::Engine;
use poverka_foundation::Errors;
use poverka_integrity::{Installation, Threads};

/// Examined once. A failure is kept too: mending the file would not mend the code in memory.
pub(crate) fn installation() -> Result<&'static Installation, Errors> {
    static OWN: OnceLock<Result<Installation, Errors>> = OnceLock::new();
    OWN.get_or_init(|| Installation::of_running(own_file::path(), Threads::One))
        .as_ref()
        .map_err(Errors::clone)
}

pub(crate) fn engine() -> Result<Engine, Errors> {
    installation()?.govern(poverka_procedures::engine()?)
}
