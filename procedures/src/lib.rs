//! The procedures and plugins that are built into every poverka program.

use poverka_engine::{BuiltIn, Engine};
use poverka_foundation::Errors;

pub const BUILT_IN: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

pub fn engine() -> Result<Engine, Errors> {
    let mut engine = Engine::new(BUILT_IN);
    engine.link_plugin(poverka_petroleum::plugin())?;
    engine.link_plugin(poverka_gas::plugin())?;
    Ok(engine)
}
