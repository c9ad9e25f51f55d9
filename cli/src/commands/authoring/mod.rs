//! Commands for those who write procedures and jobs.

mod completions;
mod diff;
mod new;
mod schema;
mod show;
mod test;

use std::process::ExitCode;

use clap::Subcommand;
use poverka_foundation::Errors;

use crate::arguments::say;
use crate::setup::Setup;

#[derive(Subcommand)]
pub enum Command {
    New(new::New),
    Show(show::Show),
    Test(test::Test),
    Diff(diff::Diff),
    Schema(schema::Schema),
    Completions(completions::Completions),
}

impl Command {
    pub fn execute(self, setup: &Setup) -> Result<ExitCode, Errors> {
        match self {
            Self::New(command) => command.execute(setup),
            Self::Show(command) => command.execute(setup),
            Self::Test(command) => command.execute(setup),
            Self::Diff(command) => command.execute(setup),
            Self::Schema(command) => command.execute(setup),
            Self::Completions(command) => command.execute(),
        }
    }
}

/// Under a heading of their own, arguments are listed before the options.
fn arguments() -> &'static str {
    say("Arguments", "Аргументы")
}

fn procedure_help() -> &'static str {
    say(
        "An id from `poverka list`, id@version, or a YAML file",
        "Методика: обозначение из poverka list, обозначение@версия или файл YAML",
    )
}
