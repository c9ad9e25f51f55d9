//! The engine, for as long as the installation's seal holds.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use poverka_engine::procedure::{Identity, Kind, Procedure};
use poverka_engine::{Engine, Inputs, JobData, Outcome, is_path};
use poverka_foundation::{Diagnostic, Errors, excerpt, io_cause};
use poverka_integrity::{Installation, Threads};
use serde_json::Value as Json;

use crate::access::lock;
use crate::config::{CHOOSABLE, Chosen, System};
use crate::form::Cells;
use crate::message;
use crate::work::contract;

struct Loaded {
    engine: Engine,
    inventory: Vec<Identity>,
    /// The latest version of each.
    procedures: Vec<Arc<Procedure>>,
    /// Those that the configuration chooses for documents, by the name that it gives.
    chosen: HashMap<String, Arc<Procedure>>,
}

pub struct Calculator {
    program: PathBuf,
    /// As it was found at the start.
    installation: Installation,
    loaded: Result<Loaded, Errors>,
    /// What a later look at the seal found. It stands until a restart.
    broken: Mutex<Option<Errors>>,
}

impl Calculator {
    /// A broken seal is not an error here: records must still be collected, and the pages say what is wrong.
    pub fn start(folders: &[PathBuf], plugins: &[PathBuf], systems: &[System]) -> Result<Self, Errors> {
        let program = std::env::current_exe()
            .map_err(|error| message::path_unusable("poverka-station", &io_cause(&error)))?;
        let installation = Installation::of_running(Ok(program.clone()), Threads::Two)?;
        let load = || -> Result<Loaded, Errors> {
            let mut engine = installation.govern(poverka_procedures::engine()?)?;
            plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
            for folder in folders {
                engine.add_folder(folder)?;
            }
            let mut inventory = engine.inventory()?;
            let ids = engine.procedure_ids().map(|id| id as &str).chain(engine.added_ids());
            let mut procedures: Vec<_> = ids.map(|id| engine.procedure(id)).collect::<Result<_, _>>()?;
            procedures.sort_by(|a, b| a.identity.id.cmp(&b.identity.id));
            let chosen = load_chosen(&engine, systems)?;
            for identity in chosen.values().map(|own| &own.identity) {
                inventory.extend((!inventory.contains(identity)).then(|| identity.clone()));
            }
            Ok(Loaded { engine, inventory, procedures, chosen })
        };
        match load() {
            Err(errors) if !errors.is_integrity_failure() => Err(errors),
            loaded => Ok(Self { program, installation, loaded, broken: Mutex::default() }),
        }
    }

    fn loaded(&self) -> Result<&Loaded, Errors> {
        lock(&self.broken).clone().map_or(self.loaded.as_ref().map_err(Errors::clone), Err)
    }

    pub fn engine(&self) -> Result<&Engine, Errors> {
        Ok(&self.loaded()?.engine)
    }

    pub fn procedures(&self) -> Result<&[Arc<Procedure>], Errors> {
        Ok(&self.loaded()?.procedures)
    }

    /// Only by id: a name that comes from a form must never be taken for a path.
    pub fn procedure(&self, id: &str) -> Result<&Arc<Procedure>, Errors> {
        let found = self.procedures()?.iter().find(|procedure| procedure.identity.id == id);
        found.ok_or_else(|| message::procedure_absent(&excerpt(id)).into())
    }

    /// The procedure of a system's passport, act, report or register.
    pub fn document(&self, system: &System, kind: Kind) -> Result<&Arc<Procedure>, Errors> {
        let name = system.documents.iter().find(|own| own.kind == kind).map(|own| &own.name);
        let chosen = &self.loaded()?.chosen;
        name.and_then(|name| chosen.get(name)).map_or_else(|| self.built_in(kind), Ok)
    }

    pub fn built_in(&self, kind: Kind) -> Result<&Arc<Procedure>, Errors> {
        self.procedure(&built_in_id(kind))
    }

    /// Whether its documents are made from the archive, and never typed whole.
    pub fn is_from_archive(&self, procedure: &Procedure) -> bool {
        let is_chosen =
            |loaded: &Loaded| loaded.chosen.values().any(|own| own.identity.id == procedure.identity.id);
        CHOOSABLE.contains(&procedure.purpose.kind)
            && (procedure.is_built_in || self.loaded.as_ref().is_ok_and(is_chosen))
    }

    pub fn run(&self, procedure: &Arc<Procedure>, header: Cells, inputs: Inputs) -> Result<Outcome, Errors> {
        self.engine()?.calculate(procedure, &JobData { header: header.into_iter().collect(), inputs })
    }

    /// What `poverka identify --format json` would print.
    pub fn identification(&self) -> Json {
        self.installation.to_json(self.loaded.as_ref().map_or(&[], |loaded| &loaded.inventory))
    }

    /// Reads every sealed file again.
    pub fn check_seal(&self) {
        if self.engine().is_err() || self.installation.to_json(&[])["seal"]["state"] != "intact" {
            return;
        }
        let found = Installation::of_running(Ok(self.program.clone()), Threads::Two);
        let same = |now: Installation| {
            now.intact()?;
            let resealed = now.to_json(&[])["seal"] != self.installation.to_json(&[])["seal"];
            if resealed { Err(message::seal_replaced().into()) } else { Ok(()) }
        };
        if let Err(mut errors) = found.and_then(same) {
            if !errors.is_integrity_failure() {
                errors.list.insert(0, message::seal_replaced().into());
            }
            crate::terminal::complain(&errors);
            *lock(&self.broken) = Some(errors);
        }
    }
}

fn built_in_id(kind: Kind) -> String {
    format!("station/{}", kind.name())
}

/// A form that does not fit must stop the start, and not an operator at the end of a shift.
fn load_chosen(engine: &Engine, systems: &[System]) -> Result<HashMap<String, Arc<Procedure>>, Errors> {
    let (mut loaded, mut errors) = (HashMap::new(), Errors::default());
    for Chosen { kind, name, place } in systems.iter().flat_map(|system| &system.documents) {
        match engine.procedure(name) {
            _ if is_path(name) => errors.add(place, message::document_by_path(&excerpt(name))),
            Ok(procedure) => {
                let breaches = contract::breaches(&procedure, &*engine.procedure(&built_in_id(*kind))?);
                breaches.into_iter().for_each(|breach| errors.add(place, breach));
                loaded.insert(name.clone(), procedure);
            }
            Err(found) => {
                let placed =
                    |error: Diagnostic| Diagnostic { place: error.place.or(Some(place.clone())), ..error };
                errors.list.extend(found.list.into_iter().map(placed));
            }
        }
    }
    errors.or(Some(loaded))
}
