//! What every command starts from.

use std::env;
use std::path::PathBuf;

use poverka_engine::Engine;
use poverka_foundation::{Errors, Language};
use poverka_integrity::{Installation, Threads};

/// Stands in for `--procedures`.
const FOLDERS: &str = "POVERKA_PROCEDURES";

pub struct Setup {
    pub plugins: Vec<PathBuf>,
    pub folders: Vec<PathBuf>,
    pub language: Language,
}

impl Setup {
    /// There is no engine in an installation whose seal is broken.
    pub fn engine(&self) -> Result<Engine, Errors> {
        self.engine_of(&installation()?)
    }

    pub fn engine_of(&self, installation: &Installation) -> Result<Engine, Errors> {
        let mut engine = installation.govern(poverka_procedures::engine()?)?;
        self.plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
        let named = env::var_os(FOLDERS).filter(|_| self.folders.is_empty()).unwrap_or_default();
        let from_environment = env::split_paths(&named).filter(|folder| !folder.as_os_str().is_empty());
        self.folders
            .iter()
            .cloned()
            .chain(from_environment)
            .try_for_each(|folder| engine.add_folder(&folder))?;
        Ok(engine)
    }

    /// For commands that issue no protocol or result. The seal must hold, and need not cover a procedure yet.
    pub fn engine_for_drafts(&self) -> Result<Engine, Errors> {
        let mut engine = self.engine()?;
        engine.vet_with(|_, _| Ok(()));
        Ok(engine)
    }
}

fn installation() -> Result<Installation, Errors> {
    match cache_folder() {
        Some(folder) => {
            Installation::of_running_with_memo(env::current_exe(), &folder.join("poverka/digests"))
        }
        None => measured_installation(),
    }
}

/// With every digest computed now.
pub fn measured_installation() -> Result<Installation, Errors> {
    Installation::of_running(env::current_exe(), Threads::Two)
}

fn cache_folder() -> Option<PathBuf> {
    let named = |variable| env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    named("XDG_CACHE_HOME").or_else(|| named("LOCALAPPDATA")).or_else(|| Some(named("HOME")?.join(".cache")))
}
