//! Identifies the program's own file, and seals an installation.

mod digests;
mod installation;
mod key;
mod manifest;
mod mark;
mod memo;
mod message;
mod sealing;

pub use self::digests::Threads;
pub use self::installation::Installation;
pub use self::key::Key;
pub use self::sealing::{Sealed, seal};

/// The manifest's name. It lies in the installation's top folder.
pub const MANIFEST: &str = "poverka.seal";
/// The name of the file that tells the legacy functions what their callers cannot.
pub const SETTINGS: &str = "poverka-settings.yaml";
/// How many folders below its manifest a program may lie.
const MAX_DEPTH: usize = 2;

fn read(path: &std::path::Path) -> Result<Vec<u8>, poverka_foundation::Message> {
    std::fs::read(path).map_err(|error| message::unreadable(path, &error))
}
