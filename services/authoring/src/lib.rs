//! Blank jobs, listings, tests and comparisons for those who write procedures.

pub mod blank;
pub mod diff;
mod message;
pub mod schema;
mod show;
pub mod testing;
pub mod wording;

use std::path::PathBuf;

use poverka_foundation::Source;

pub use self::show::{show, show_fragment};

/// A procedure's or a fragment's own file; a built-in one has none.
fn file_of(source: &Source) -> Option<PathBuf> {
    source.files_read().into_iter().find(|path| path.display().to_string() == source.name)
}
