//! The procedures and plugins at hand, and the way in for a job.

use std::path::Path;
use std::sync::Arc;

use poverka_plugin_host::{Kernel, Linked, LoadError, Plugin};

use crate::diagnostic::Errors;
use crate::job::Job;
use crate::message::{Message, excerpt, file, procedure};
use crate::outcome::Outcome;
use crate::procedure::{Identity, Procedure, Role};
use crate::source::{self, Source};
use crate::yaml::{self, Node};

const MAX_PLUGIN_MEGABYTES: u64 = 512;

/// A procedure or fragment that is part of the program.
#[derive(Clone, Copy, Debug)]
pub struct BuiltIn {
    pub id: &'static str,
    pub text: &'static str,
}

/// Decides whether a procedure file or a plugin may be used, by its name and its SHA-256.
type Vet = dyn Fn(&str, &str) -> Result<(), Message> + Send + Sync;

mod message {
    messages! {
        procedure_id_taken(id)
            "there is already a procedure `{id}`" "методика «{id}» уже есть"
            hint "give yours an id of its own" "дайте своей методике другой id";
    }
}

pub struct Engine {
    /// How results name the program. Its host adds the digests of its own file.
    pub identity: Identity,
    built_in: &'static [BuiltIn],
    added: Vec<(String, Arc<Source>)>,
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
        Self { identity, built_in, added: Vec::new(), plugins: Vec::new(), vet: Box::new(|_, _| Ok(())) }
    }

    /// From now on `vet` sees the name and SHA-256 of each procedure file and plugin, and may refuse it.
    pub fn vet_with(&mut self, vet: impl Fn(&str, &str) -> Result<(), Message> + Send + Sync + 'static) {
        self.vet = Box::new(vet);
    }

    /// Lets jobs name the procedure in a file by its id.
    pub fn add_procedure(&mut self, path: &Path) -> Result<Arc<Procedure>, Errors> {
        let procedure = self.compile(&Source::read(path)?)?;
        let id = &procedure.identity.id;
        if self.ids().any(|known| known == id) {
            return Err(message::procedure_id_taken(&excerpt(id)).into());
        }
        self.added.push((id.clone(), procedure.source.clone()));
        Ok(procedure)
    }

    fn ids(&self) -> impl Iterator<Item = &str> {
        self.built_in.iter().map(|file| file.id).chain(self.added.iter().map(|added| added.0.as_str()))
    }

    /// Every plugin, and every procedure with the fragments that it uses.
    pub fn inventory(&self) -> Result<Vec<Identity>, Errors> {
        let mut found: Vec<Identity> = self.plugins.iter().map(|plugin| plugin.0.clone()).collect();
        let added = self.added.iter().map(|added| added.0.as_str());
        for id in self.procedure_ids().map(|id| id as &str).chain(added) {
            let procedure = self.procedure(id)?;
            for identity in [&procedure.identity].into_iter().chain(&procedure.dependencies) {
                found.extend((!found.contains(identity)).then(|| identity.clone()));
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
        self.built_in.iter().filter(|file| file.text.contains("\ndocument:")).map(|file| file.id)
    }

    /// The text of a built-in id, or of a path written in the file `from`.
    pub(crate) fn find(&self, id: &str, from: Option<&Source>) -> Result<Arc<Source>, Message> {
        if [".yaml", ".yml", ".json"].iter().any(|extension| id.to_lowercase().ends_with(extension)) {
            let source = from.map_or_else(|| Source::read(Path::new(id)), |from| from.read_neighbour(id))?;
            return (self.vet)(&source.name, &source.sha256).map(|()| source);
        }
        if let Some((_, source)) = self.added.iter().find(|added| added.0 == id) {
            return Ok(source.clone());
        }
        let unknown = || procedure::procedure_unknown(&excerpt(id)).suggesting(id, self.ids());
        let file = self.built_in.iter().find(|file| file.id == id).ok_or_else(unknown)?;
        Ok(Source::new(&format!("{id}.yaml"), file.text))
    }

    /// Loads a procedure by its built-in id or its path.
    pub fn procedure(&self, id: &str) -> Result<Arc<Procedure>, Errors> {
        self.compile(&self.find(id, None)?)
    }

    pub fn compile(&self, source: &Arc<Source>) -> Result<Arc<Procedure>, Errors> {
        // A file can come here without passing through `find`.
        if source.folder.is_some() {
            (self.vet)(&source.name, &source.sha256)?;
        }
        crate::procedure::read(source, self, &[]).map(Arc::new)
    }

    /// Calculates a job by the procedure that it names.
    pub fn run(&self, job: &Arc<Source>) -> Result<Outcome, Errors> {
        let mut errors = Errors::default();
        let outcome = yaml::parse(job, &mut errors).and_then(|root| self.run_node(&root, &mut errors));
        errors.or(outcome)
    }

    fn run_node(&self, root: &Node, errors: &mut Errors) -> Option<Outcome> {
        let job = Job::read(root, errors);
        let id = job.fields.require("procedure", errors)?;
        let source = self
            .find(id.text(errors)?, Some(&id.place.source))
            .map_err(|error| errors.add(&id.place, error))
            .ok()?;
        let procedure = self.compile(&source).map_err(|found| errors.list.extend(found.list)).ok()?;
        job.run(&procedure, self, errors)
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
