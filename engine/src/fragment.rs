//! A fragment on its own, for reading and copying. It is checked with a procedure that uses it.

use std::sync::Arc;

use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Errors, Source};

use crate::engine::Engine;
use crate::procedure::{Identity, Role};
use crate::shelf::{self, Pins};

#[derive(Debug)]
pub struct Fragment {
    pub source: Arc<Source>,
    pub identity: Identity,
    /// As it is written.
    pub root: Node,
}

impl Engine {
    /// `None` where the id, `id@version` or path is not a fragment's.
    pub fn fragment(&self, name: &str) -> Result<Option<Fragment>, Errors> {
        let (source, mut errors) = (self.library.find(name, None, &Pins::new())?, Errors::default());
        let root = yaml::parse(&source, &mut errors);
        let Some(root) = root.filter(|root| root.get("document").or(root.get("extends")).is_none()) else {
            return Ok(None);
        };
        let (Some(id), Some(version)) = (root.get("id"), root.get("version")) else { return Ok(None) };
        let identity = Identity::new(Role::Fragment, id.key(), version.key(), Some(source.sha256.clone()));
        errors.or(Some(Some(Fragment { source, identity, root })))
    }

    /// `id@version` for a bare id as the file `from` means it now. `None` for a name that needs no version.
    pub fn pin(&self, name: &str, from: &Source) -> Option<String> {
        let shelf = &self.library.shelf;
        let uses = shelf.original(from).map_or(&[][..], |file| file.uses);
        let released = uses.iter().find(|used| used.0 == name).map(|used| used.1);
        let version = released.or_else(|| shelf.versions(name).pop()).filter(|_| !shelf::is_path(name))?;
        Some(format!("{name}@{version}"))
    }
}
