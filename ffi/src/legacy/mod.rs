//! The functions of SIKN.dll and TPULibrary.dll. They only pass values to and from the `petrolsoft`
//! procedures.

#![allow(non_snake_case, non_camel_case_types)]

mod job;
pub(crate) mod mass;
pub(crate) mod net;
mod proving;
mod settings;
pub(crate) mod volume;

use std::sync::{Arc, OnceLock};

use poverka_engine::Engine;
use poverka_engine::procedure::Procedure;
use poverka_foundation::Errors;

use self::settings::Settings;
use crate::host;

/// C's `bool`. Other languages pass any byte for true, which Rust's own `bool` cannot hold.
type Flag = u8;

struct Legacy {
    engine: Engine,
    settings: Settings,
    net: Arc<Procedure>,
    mass: Arc<Procedure>,
    volume: Arc<Procedure>,
}

impl Legacy {
    fn get() -> Result<&'static Self, Errors> {
        static LEGACY: OnceLock<Result<Legacy, Errors>> = OnceLock::new();
        LEGACY.get_or_init(Self::load).as_ref().map_err(Errors::clone)
    }

    fn load() -> Result<Self, Errors> {
        let engine = host::engine()?;
        let net = engine.procedure("petrolsoft/net-mass")?;
        Ok(Self {
            settings: Settings::read(&engine, host::installation()?.settings()?, &net)?,
            net,
            mass: engine.procedure("petrolsoft/mass-meter")?,
            volume: engine.procedure("petrolsoft/volume-meter")?,
            engine,
        })
    }
}
