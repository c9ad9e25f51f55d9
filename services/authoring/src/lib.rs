//! Blank jobs, listings, tests and comparisons for those who write procedures.

pub mod blank;
pub mod diff;
mod message;
pub mod schema;
mod show;
pub mod testing;
pub mod wording;

use std::path::PathBuf;

use poverka_engine::procedure::Procedure;

pub use self::show::show;

/// The procedure's own file; a built-in one has none.
fn file_of(procedure: &Procedure) -> Option<PathBuf> {
    let source = &procedure.source;
    source.files_read().into_iter().find(|path| path.display().to_string() == source.name)
}
