//! What every command starts from.

use std::path::PathBuf;
use std::sync::OnceLock;

use poverka_engine::{Engine, Errors, Language};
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
        let mut engine = installation()?.govern(poverka_procedures::engine()?)?;
        self.plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
        let named = std::env::var_os(FOLDERS).filter(|_| self.folders.is_empty()).unwrap_or_default();
        let from_environment = std::env::split_paths(&named).filter(|folder| !folder.as_os_str().is_empty());
        self.folders
            .iter()
            .cloned()
            .chain(from_environment)
            .try_for_each(|folder| engine.add_folder(&folder))?;
        Ok(engine)
    }
}

pub fn installation() -> Result<&'static Installation, Errors> {
    static OWN: OnceLock<Result<Installation, Errors>> = OnceLock::new();
    let examine = || Installation::of_running(std::env::current_exe(), Threads::Two);
    OWN.get_or_init(examine).as_ref().map_err(Errors::clone)
}
