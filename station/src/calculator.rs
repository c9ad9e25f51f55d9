//! The engine, for as long as the installation's seal holds.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use poverka_engine::procedure::{Identity, Procedure, Role};
use poverka_engine::{Engine, Outcome};
use poverka_foundation::{Errors, Source, excerpt, io_cause};
use poverka_integrity::{Installation, Threads};
use serde_json::Value as Json;

use crate::access::lock;
use crate::message;

struct Loaded {
    engine: Engine,
    inventory: Vec<Identity>,
    procedures: Vec<Arc<Procedure>>,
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
    pub fn start(folders: &[PathBuf], plugins: &[PathBuf]) -> Result<Self, Errors> {
        let program = std::env::current_exe()
            .map_err(|error| message::path_unusable("poverka-station", &io_cause(&error)))?;
        let installation = Installation::of_running(Ok(program.clone()), Threads::Two)?;
        let load = || -> Result<Loaded, Errors> {
            let mut engine = installation.govern(poverka_procedures::engine()?)?;
            plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
            for folder in folders {
                engine.add_folder(folder)?;
            }
            let inventory = engine.inventory()?;
            let own = inventory.iter().filter(|identity| identity.role == Role::Procedure);
            let procedures = own.map(|identity| engine.procedure(&identity.id)).collect::<Result<_, _>>()?;
            Ok(Loaded { engine, inventory, procedures })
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

    pub fn run(&self, id: &str, header: Json, inputs: Json) -> Result<Outcome, Errors> {
        let job = serde_json::json!({ "procedure": id, "header": header, "inputs": inputs });
        self.engine()?.run_with(self.procedure(id)?, &Source::new(id, &job.to_string()))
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
