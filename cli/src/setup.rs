//! What every command starts from.

use std::path::PathBuf;

use poverka_engine::{Engine, Errors, Language};

pub struct Setup {
    pub plugins: Vec<PathBuf>,
    pub language: Language,
}

impl Setup {
    pub fn engine(&self) -> Result<Engine, Errors> {
        let mut engine = poverka_procedures::engine()?;
        self.plugins.iter().try_for_each(|path| engine.load_plugin(path))?;
        Ok(engine)
    }
}
