//! What an existing station file already gives, so that a new job need not ask for it.

use std::path::Path;

use poverka_engine::Engine;
use poverka_engine::procedure::Procedure;
use poverka_foundation::yaml::{self, Node};
use poverka_foundation::{Errors, Source, excerpt};

use super::is_path;
use crate::message;

pub struct Station(Node);

impl Station {
    pub fn read(engine: &Engine, path: &Path, procedure: &Procedure) -> Result<Self, Errors> {
        let mut errors = Errors::default();
        let root = yaml::parse(&Source::read(path)?, &mut errors);
        if let Some(root) = &root {
            root.fields(&[&["procedure", "header", "inputs"]], &mut errors);
        }
        let station = Self(errors.or(root)?);
        if let Some(name) = station.0.get("procedure").map(Node::key) {
            let beside = path.with_file_name(name.replace('\\', "/"));
            let named =
                engine.procedure(&if is_path(name) { beside.to_string_lossy() } else { name.into() })?;
            if named.identity != procedure.identity {
                let wanted = format!("{}@{}", procedure.identity.id, procedure.identity.version);
                return Err(message::new_station_differs(&path.display(), &excerpt(name), &wanted).into());
            }
        }
        Ok(station)
    }

    pub fn names_procedure(&self) -> bool {
        self.0.get("procedure").is_some()
    }

    /// Whether it has a value under `header` or `inputs`.
    pub fn gives(&self, section: &str, name: &str) -> bool {
        let value = self.0.get(section).and_then(|section| section.get(name));
        value.is_some_and(|value| value.scalar().is_none_or(|text| !text.trim().is_empty()))
    }
}
