//! The commands, a file each.

mod authoring;
mod bulk;
mod check;
mod installation;
mod list;
mod recheck;
mod run;

use std::process::ExitCode;

use clap::Subcommand;
use poverka_foundation::Errors;

use crate::setup::Setup;

#[derive(Subcommand)]
pub enum Command {
    Run(run::Run),
    #[command(flatten)]
    Bulk(bulk::Command),
    List(list::List),
    Check(check::Check),
    #[command(flatten)]
    Authoring(authoring::Command),
    #[command(flatten)]
    Recheck(recheck::Command),
    #[command(flatten)]
    Installation(installation::Command),
}

impl Command {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match self {
            Self::Run(command) => command.execute(setup),
            Self::Bulk(command) => command.execute(setup),
            Self::Authoring(command) => command.execute(setup),
            Self::Check(command) => command.execute(setup),
            Self::List(command) => command.execute(setup),
            Self::Recheck(command) => command.execute(setup),
            Self::Installation(command) => command.execute(setup),
        }
    }
}
