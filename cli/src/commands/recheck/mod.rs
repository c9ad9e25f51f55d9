//! Commands that look into a calculation or pass it on.

mod arshin;
mod explain;
pub mod message;
pub mod printed;
mod verify;

use std::process::ExitCode;

use clap::Subcommand;
use poverka_foundation::Errors;

use crate::setup::Setup;

#[derive(Subcommand)]
pub enum Command {
    Explain(explain::Explain),
    Verify(verify::Verify),
    Arshin(arshin::Arshin),
}

impl Command {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match self {
            Self::Explain(command) => command.execute(setup),
            Self::Verify(command) => command.execute(setup),
            Self::Arshin(command) => command.execute(setup),
        }
    }
}

/// What follows a value's name to say which row it is on.
fn row_name(level: &str, row: usize, label: Option<&str>) -> String {
    format!(" [{level} {}{}]", row + 1, label.map_or(String::new(), |label| format!(", {label}")))
}
