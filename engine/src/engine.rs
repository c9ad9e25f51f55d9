//! The way in: loads procedures and runs jobs.

use std::path::Path;
use std::sync::Arc;

use poverka_foundation::{Errors, Message, Source, yaml};
use poverka_plugin_host::Linked;

use crate::job::{Job, JobData};
use crate::library::Library;
use crate::load::{Reading, load};
use crate::outcome::Outcome;
use crate::procedure::{Identity, Procedure, Role};
use crate::shelf::{BuiltIn, Pins};

pub struct Engine {
    pub(crate) library: Library,
}

impl std::fmt::Debug for Engine {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Engine").field("identity", &self.library.program).finish_non_exhaustive()
    }
}

impl Default for Engine {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl Engine {
    pub fn new(built_in: &'static [BuiltIn]) -> Self {
        Self { library: Library::new(built_in, crate::compile::is_built_in) }
    }

    /// How results name the program. Its host adds the digests of its own file.
    pub fn identity_mut(&mut self) -> &mut Identity {
        &mut self.library.program
    }

    /// From now on `vet` sees the name and SHA-256 of each procedure file and plugin, and may refuse it.
    pub fn vet_with(&mut self, vet: impl Fn(&str, &str) -> Result<(), Message> + Send + Sync + 'static) {
        self.library.vet = Box::new(vet);
    }

    /// Lets jobs name the procedure in a file by its id.
    pub fn add_procedure(&mut self, path: &Path) -> Result<Arc<Procedure>, Errors> {
        let procedure = self.compile(&Source::read(path)?)?;
        self.library.shelf.add(
            &procedure.identity.id,
            &procedure.identity.version,
            procedure.source.clone(),
        )?;
        Ok(procedure)
    }

    /// Lets jobs and procedures name by id every procedure and fragment in a folder and below it.
    /// Each is checked when it is used.
    pub fn add_folder(&mut self, folder: &Path) -> Result<(), Errors> {
        Ok(self.library.shelf.add_folder(folder)?)
    }

    /// Every plugin, and every procedure with the fragments that it uses.
    pub fn inventory(&self) -> Result<Vec<Identity>, Errors> {
        let mut found: Vec<Identity> = self.library.plugins().cloned().collect();
        for id in self.procedure_ids().map(|id| id as &str).chain(self.added_ids()) {
            let procedure = self.procedure(id)?;
            let used = procedure.dependencies.iter().map(|used| match used.role {
                Role::Base => Identity { role: Role::Procedure, ..used.clone() },
                _ => used.clone(),
            });
            for identity in used.chain([procedure.identity.clone()]) {
                found.extend((!found.contains(&identity)).then_some(identity));
            }
        }
        found.sort_by(|a, b| (a.role as u8, &a.id).cmp(&(b.role as u8, &b.id)));
        Ok(found)
    }

    pub fn link_plugin(&mut self, plugin: Linked) -> Result<(), Errors> {
        self.library.link_plugin(plugin)
    }

    /// Runs the library's code, so the path must be one that the user named.
    pub fn load_plugin(&mut self, path: &Path) -> Result<(), Errors> {
        self.library.load_plugin(path)
    }

    /// The ids of the built-in procedures, fragments left out.
    pub fn procedure_ids(&self) -> impl Iterator<Item = &'static str> {
        self.library.shelf.built_in_procedures()
    }

    /// The ids of the users' own procedures.
    pub fn added_ids(&self) -> Vec<&str> {
        self.library.shelf.added_procedures()
    }

    /// The versions that `id@version` can name, the latest last.
    pub fn versions(&self, id: &str) -> Vec<&str> {
        self.library.shelf.versions(id)
    }

    /// Loads a procedure by its id, `id@version` or path.
    pub fn procedure(&self, name: &str) -> Result<Arc<Procedure>, Errors> {
        self.compile(&self.library.find(name, None, &Pins::new())?)
    }

    /// The same with the formulas that the document prints in place of the corrected ones.
    pub fn procedure_as_printed(&self, name: &str) -> Result<Arc<Procedure>, Errors> {
        load(&self.library.find(name, None, &Pins::new())?, &self.library, Reading::new(true))
    }

    pub fn compile(&self, source: &Arc<Source>) -> Result<Arc<Procedure>, Errors> {
        load(source, &self.library, Reading::default())
    }

    /// Calculates a job by the procedure that it names.
    pub fn run(&self, job: &Arc<Source>) -> Result<Outcome, Errors> {
        self.run_named(job, false)
    }

    /// The same as if the job said `as_printed: true`.
    pub fn run_as_printed(&self, job: &Arc<Source>) -> Result<Outcome, Errors> {
        self.run_named(job, true)
    }

    fn run_named(&self, job: &Arc<Source>, as_printed: bool) -> Result<Outcome, Errors> {
        let mut errors = Errors::default();
        let outcome = yaml::parse(job, &mut errors).and_then(|root| {
            let job = Job::read(&root, &mut errors);
            let name = job.procedure(&mut errors)?;
            let found = self.library.find(name.text(&mut errors)?, Some(&name.place.source), &Pins::new());
            let source = found.map_err(|error| errors.add(&name.place, error)).ok()?;
            let compiled = load(&source, &self.library, Reading::new(as_printed || job.as_printed));
            let procedure = compiled.map_err(|found| errors.list.extend(found.list)).ok()?;
            job.run(&procedure, &self.library, &mut errors)
        });
        errors.or(outcome)
    }

    /// Calculates a job, or the one inside a result, by a procedure that is already loaded, whichever it names.
    pub fn run_with(&self, procedure: &Arc<Procedure>, job: &Arc<Source>) -> Result<Outcome, Errors> {
        let mut errors = Errors::default();
        let outcome = yaml::parse(job, &mut errors).and_then(|root| {
            Job::read(root.get("job").unwrap_or(&root), &mut errors).run(
                procedure,
                &self.library,
                &mut errors,
            )
        });
        errors.or(outcome)
    }

    /// Calculates a job that a program has built. Its errors have fields, and no places.
    pub fn calculate(&self, procedure: &Arc<Procedure>, job: &JobData) -> Result<Outcome, Errors> {
        let mut errors = Errors::default();
        let outcome = Job::read(&job.node(), &mut errors).run(procedure, &self.library, &mut errors);
        errors.or(outcome)
    }
}
