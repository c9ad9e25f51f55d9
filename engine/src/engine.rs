//! The procedures and plugins at hand, and the way in for a job.

use std::path::Path;
use std::sync::Arc;

use poverka_plugin_host::{Kernel, Linked, LoadError, Plugin};

use crate::diagnostic::Errors;
use crate::job::Job;
use crate::message::{Message, file};
use crate::outcome::Outcome;
use crate::procedure::{Identity, Procedure, Reading, Role};
use crate::shelf::{self, BuiltIn, Pins, Shelf};
use crate::source::{self, Source};
use crate::yaml;

const MAX_PLUGIN_MEGABYTES: u64 = 512;

/// Decides whether a procedure file or a plugin may be used, by its name and its SHA-256.
type Vet = dyn Fn(&str, &str) -> Result<(), Message> + Send + Sync;

pub struct Engine {
    /// How results name the program. Its host adds the digests of its own file.
    pub identity: Identity,
    pub(crate) shelf: Shelf,
    plugins: Vec<(Identity, Plugin)>,
    vet: Box<Vet>,
}

impl std::fmt::Debug for Engine {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.debug_struct("Engine").field("identity", &self.identity).finish_non_exhaustive()
    }
}

impl Default for Engine {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl Engine {
    pub fn new(built_in: &'static [BuiltIn]) -> Self {
        let identity = Identity::new(Role::Engine, "poverka", env!("CARGO_PKG_VERSION"), None);
        Self { identity, shelf: Shelf::new(built_in), plugins: Vec::new(), vet: Box::new(|_, _| Ok(())) }
    }

    /// From now on `vet` sees the name and SHA-256 of each procedure file and plugin, and may refuse it.
    pub fn vet_with(&mut self, vet: impl Fn(&str, &str) -> Result<(), Message> + Send + Sync + 'static) {
        self.vet = Box::new(vet);
    }

    /// Lets jobs name the procedure in a file by its id.
    pub fn add_procedure(&mut self, path: &Path) -> Result<Arc<Procedure>, Errors> {
        let procedure = self.compile(&Source::read(path)?)?;
        self.shelf.add(&procedure.identity.id, &procedure.identity.version, procedure.source.clone())?;
        Ok(procedure)
    }

    /// Lets jobs and procedures name by id every procedure and fragment in a folder and below it.
    /// Each is checked when it is used.
    pub fn add_folder(&mut self, folder: &Path) -> Result<(), Errors> {
        Ok(self.shelf.add_folder(folder)?)
    }

    /// Every plugin, and every procedure with the fragments that it uses.
    pub fn inventory(&self) -> Result<Vec<Identity>, Errors> {
        let mut found: Vec<Identity> = self.plugins.iter().map(|plugin| plugin.0.clone()).collect();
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
        let plugin = Plugin::linked(plugin).map_err(|error| load_message("(linked)", error))?;
        self.add_plugin(plugin, None)
    }

    /// Runs the library's code, so the path must be one that the user named.
    pub fn load_plugin(&mut self, path: &Path) -> Result<(), Errors> {
        let sha256 = source::sha256(&source::read_bytes(path, MAX_PLUGIN_MEGABYTES)?);
        (self.vet)(&path.display().to_string(), &sha256)?;
        let plugin = Plugin::load(path).map_err(|error| load_message(&path.display().to_string(), error))?;
        self.add_plugin(plugin, Some(sha256))
    }

    fn add_plugin(&mut self, plugin: Plugin, sha256: Option<String>) -> Result<(), Errors> {
        let mut clashes = Errors::default();
        for kernel in &plugin.kernels {
            let language = crate::compile::is_built_in(&kernel.name).then_some("poverka");
            if let Some(owner) = self.kernel(&kernel.name).map(|(owner, _)| owner.id.as_str()).or(language) {
                clashes.list.push(file::plugin_kernel_clash(&plugin.name, &kernel.name, owner).into());
            }
        }
        clashes.or(Some(()))?;
        let identity = Identity::new(Role::Plugin, &plugin.name, &plugin.version, sha256);
        self.plugins.push((identity, plugin));
        Ok(())
    }

    /// A kernel, and the plugin that has it.
    pub(crate) fn kernel(&self, name: &str) -> Option<(&Identity, &Kernel)> {
        let mut plugins = self.plugins.iter();
        plugins.find_map(|(identity, plugin)| {
            Some((identity, plugin.kernels.iter().find(|kernel| kernel.name == name)?))
        })
    }

    pub(crate) fn kernel_names(&self) -> impl Iterator<Item = &str> {
        self.plugins.iter().flat_map(|plugin| &plugin.1.kernels).map(|kernel| kernel.name.as_str())
    }

    /// The ids of the built-in procedures, fragments left out.
    pub fn procedure_ids(&self) -> impl Iterator<Item = &'static str> {
        self.shelf.built_in_procedures()
    }

    /// The ids of the users' own procedures.
    pub fn added_ids(&self) -> Vec<&str> {
        self.shelf.added_procedures()
    }

    /// The versions that `id@version` can name, the latest last.
    pub fn versions(&self, id: &str) -> Vec<&str> {
        self.shelf.versions(id)
    }

    /// The text of an id, of `id@version`, or of a path written in the file `from`.
    pub(crate) fn find(
        &self,
        name: &str,
        from: Option<&Source>,
        pins: &Pins,
    ) -> Result<Arc<Source>, Message> {
        let source = match (shelf::is_path(name), from) {
            (true, Some(from)) => from.read_neighbour(name)?,
            (true, None) => Source::read(Path::new(name))?,
            (false, _) => self.shelf.get(name, pins)?,
        };
        self.admit(&source).map(|()| source)
    }

    pub(crate) fn admit(&self, source: &Source) -> Result<(), Message> {
        if source.folder.is_some() { (self.vet)(&source.name, &source.sha256) } else { Ok(()) }
    }

    /// Loads a procedure by its id, `id@version` or path.
    pub fn procedure(&self, name: &str) -> Result<Arc<Procedure>, Errors> {
        self.compile(&self.find(name, None, &Pins::new())?)
    }

    /// The same with the formulas that the document prints in place of the corrected ones.
    pub fn procedure_as_printed(&self, name: &str) -> Result<Arc<Procedure>, Errors> {
        self.compile_as(&self.find(name, None, &Pins::new())?, Reading::new(true))
    }

    pub fn compile(&self, source: &Arc<Source>) -> Result<Arc<Procedure>, Errors> {
        self.compile_as(source, Reading::default())
    }

    pub(crate) fn compile_as(
        &self,
        source: &Arc<Source>,
        reading: Reading,
    ) -> Result<Arc<Procedure>, Errors> {
        // A file can come here without passing through `find`.
        self.admit(source)?;
        crate::procedure::read(source, self, reading).map(Arc::new)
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
            let found = self.find(name.text(&mut errors)?, Some(&name.place.source), &Pins::new());
            let source = found.map_err(|error| errors.add(&name.place, error)).ok()?;
            let compiled = self.compile_as(&source, Reading::new(as_printed || job.as_printed));
            let procedure = compiled.map_err(|found| errors.list.extend(found.list)).ok()?;
            job.run(&procedure, self, &mut errors)
        });
        errors.or(outcome)
    }

    /// Calculates a job by a procedure that is already loaded, whichever the job names.
    pub fn run_with(&self, procedure: &Arc<Procedure>, job: &Arc<Source>) -> Result<Outcome, Errors> {
        let mut errors = Errors::default();
        let outcome = yaml::parse(job, &mut errors)
            .and_then(|root| Job::read(&root, &mut errors).run(procedure, self, &mut errors));
        errors.or(outcome)
    }
}

fn load_message(path: &str, error: LoadError) -> Message {
    match error {
        LoadError::Open { detail } => file::plugin_unloadable(path, &detail),
        LoadError::MissingSymbol { symbol } => file::plugin_symbol_missing(path, symbol),
        LoadError::AbiVersion { found, supported } => file::plugin_abi_version(path, &found, &supported),
        LoadError::Malformed { field } => file::plugin_malformed(path, &field),
    }
}
