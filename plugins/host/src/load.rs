//! Finds a plugin's descriptor.

use std::error::Error;
use std::mem::ManuallyDrop;
use std::path::Path;

use libloading::Library;
use poverka_plugin::ENTRY_SYMBOL;
use poverka_plugin::abi::PoverkaPlugin;

use crate::{Linked, LoadError, Plugin, descriptor};

impl Plugin {
    /// A plugin that is linked into this program.
    pub fn linked(plugin: Linked) -> Result<Plugin, LoadError> {
        // SAFETY: only the SDK makes a `Linked`, from a descriptor that it never frees.
        unsafe { descriptor::read(plugin.as_ptr()) }
    }

    /// Loads the library at that very path, and never unloads it.
    ///
    /// This runs the library's code with the rights of the process: pass only what the user named.
    pub fn load(path: &Path) -> Result<Plugin, LoadError> {
        // The system loader searches for a bare name, and Windows adds `.dll` to a missing one.
        let path = path.canonicalize().map_err(|error| open_error(&error))?;
        // SAFETY: by naming the library the user vouches for its initialisers.
        let library = unsafe { Library::new(&path) }.map_err(|error| open_error(&error))?;
        // Even a refused library stays: its initialisers may have left threads or handlers behind.
        let library = ManuallyDrop::new(library);
        // SAFETY: the header gives the symbol this type.
        let entry = unsafe { library.get::<unsafe extern "C" fn() -> *const PoverkaPlugin>(ENTRY_SYMBOL) }
            .map_err(|_| LoadError::MissingSymbol { symbol: ENTRY_SYMBOL })?;
        // SAFETY: a library that exports the symbol keeps the header's promises, and stays loaded.
        unsafe { descriptor::read(entry()) }
    }
}

/// The system's own words are in the innermost error.
fn open_error(mut error: &dyn Error) -> LoadError {
    while let Some(source) = error.source() {
        error = source;
    }
    LoadError::Open { detail: error.to_string() }
}
