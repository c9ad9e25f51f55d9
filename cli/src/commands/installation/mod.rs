//! Commands about the installed program.

mod identify;
mod seal;

use std::process::ExitCode;

use clap::Subcommand;
use poverka_foundation::Errors;

use crate::setup::Setup;

#[derive(Subcommand)]
pub enum Command {
    Identify(identify::Identify),
    Seal(seal::Seal),
}

impl Command {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match self {
            Self::Identify(command) => command.execute(setup),
            Self::Seal(command) => command.execute(),
        }
    }
}
