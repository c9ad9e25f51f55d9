//! The procedure files and plugins at hand, and who may refuse them.

use std::path::Path;
use std::sync::Arc;

use poverka_foundation::{Errors, Message, Source, source};
use poverka_plugin_host::{Kernel, Linked, LoadError, Plugin};

use crate::message::plugin;
use crate::procedure::{Identity, Role};
use crate::shelf::{self, BuiltIn, Pins, Shelf};

const MAX_PLUGIN_MEGABYTES: u64 = 512;

/// Decides whether a procedure file or a plugin may be used, by its name and its SHA-256.
type Vet = dyn Fn(&str, &str) -> Result<(), Message> + Send + Sync;

pub(crate) struct Library {
    /// How results name the program.
    pub program: Identity,
    pub shelf: Shelf,
    plugins: Vec<(Identity, Plugin)>,
    pub vet: Box<Vet>,
    /// Whether the language has a function of this name, which no kernel may then take.
    is_reserved: fn(&str) -> bool,
}

impl Library {
    pub fn new(built_in: &'static [BuiltIn], is_reserved: fn(&str) -> bool) -> Self {
        let program = Identity::new(Role::Engine, "poverka", env!("CARGO_PKG_VERSION"), None);
        Self {
            program,
            shelf: Shelf::new(built_in),
            plugins: Vec::new(),
            vet: Box::new(|_, _| Ok(())),
            is_reserved,
        }
    }

    pub fn plugins(&self) -> impl Iterator<Item = &Identity> {
        self.plugins.iter().map(|plugin| &plugin.0)
    }

    pub fn link_plugin(&mut self, plugin: Linked) -> Result<(), Errors> {
        let plugin = Plugin::linked(plugin).map_err(|error| load_message("(linked)", error))?;
        self.add_plugin(plugin, None)
    }

    pub fn load_plugin(&mut self, path: &Path) -> Result<(), Errors> {
        let sha256 = source::sha256(&source::read_bytes(path, MAX_PLUGIN_MEGABYTES)?);
        (self.vet)(&path.display().to_string(), &sha256)?;
        let plugin = Plugin::load(path).map_err(|error| load_message(&path.display().to_string(), error))?;
        self.add_plugin(plugin, Some(sha256))
    }

    fn add_plugin(&mut self, plugin: Plugin, sha256: Option<String>) -> Result<(), Errors> {
        let mut clashes = Errors::default();
        for kernel in &plugin.kernels {
            let language = (self.is_reserved)(&kernel.name).then_some("poverka");
            if let Some(owner) = self.kernel(&kernel.name).map(|(owner, _)| owner.id.as_str()).or(language) {
                clashes.list.push(plugin::plugin_kernel_clash(&plugin.name, &kernel.name, owner).into());
            }
        }
        clashes.or(Some(()))?;
        let identity = Identity::new(Role::Plugin, &plugin.name, &plugin.version, sha256);
        self.plugins.push((identity, plugin));
        Ok(())
    }

    /// A kernel, and the plugin that has it.
    pub fn kernel(&self, name: &str) -> Option<(&Identity, &Kernel)> {
        let mut plugins = self.plugins.iter();
        plugins.find_map(|(identity, plugin)| {
            Some((identity, plugin.kernels.iter().find(|kernel| kernel.name == name)?))
        })
    }

    pub fn kernel_names(&self) -> impl Iterator<Item = &str> {
        self.plugins.iter().flat_map(|plugin| &plugin.1.kernels).map(|kernel| kernel.name.as_str())
    }

    /// The text of an id, of `id@version`, or of a path written in the file `from`.
    pub fn find(&self, name: &str, from: Option<&Source>, pins: &Pins) -> Result<Arc<Source>, Message> {
        let source = match (shelf::is_path(name), from) {
            (true, Some(from)) => from.read_neighbour(name)?,
            (true, None) => Source::read(Path::new(name))?,
            (false, _) => self.shelf.get(name, pins)?,
        };
        self.admit(&source).map(|()| source)
    }

    pub fn admit(&self, source: &Source) -> Result<(), Message> {
        if source.folder.is_some() { (self.vet)(&source.name, &source.sha256) } else { Ok(()) }
    }
}

fn load_message(path: &str, error: LoadError) -> Message {
    match error {
        LoadError::Open { detail } => plugin::plugin_unloadable(path, &detail),
        LoadError::MissingSymbol { symbol } => plugin::plugin_symbol_missing(path, symbol),
        LoadError::AbiVersion { found, supported } => plugin::plugin_abi_version(path, &found, &supported),
        LoadError::Malformed { field } => plugin::plugin_malformed(path, &field),
    }
}
