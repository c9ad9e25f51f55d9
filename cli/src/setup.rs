//! What every command starts from.

use std::path::PathBuf;
use std::sync::OnceLock;

use poverka_engine::{Engine, Errors, Language};
use poverka_integrity::{Installation, Threads};

pub struct Setup {
    pub plugins: Vec<PathBuf>,
    pub language: Language,
}

impl Setup {
    /// There is no engine in an installation whose seal is broken.
    pub fn engine(&self) -> Result<Engine, Errors> {
        let mut engine = installation()?.govern(poverka_procedures::engine()?)?;
        self.plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
        Ok(engine)
    }
}

pub fn installation() -> Result<&'static Installation, Errors> {
    static OWN: OnceLock<Result<Installation, Errors>> = OnceLock::new();
    let examine = || Installation::of_running(std::env::current_exe(), Threads::Two);
    OWN.get_or_init(examine).as_ref().map_err(Errors::clone)
}
