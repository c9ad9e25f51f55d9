//! `poverka batch`.

use std::process::ExitCode;

use clap::Subcommand;
use poverka_engine::Errors;

use crate::setup::Setup;

#[derive(Subcommand)]
pub enum Command {}

impl Command {
    pub fn execute(self, _: &Setup) -> Result<ExitCode, Errors> {
        match self {}
    }
}
