//! The `poverka` command.

mod arguments;
mod commands;
mod language;
mod message;
mod output;
mod setup;
mod strict;

use std::process::ExitCode;

const NEGATIVE_VERDICT: u8 = 1;
const UNUSABLE_INPUT: u8 = 2;
const INTEGRITY_FAILURE: u8 = 3;

fn main() -> ExitCode {
    let language = language::chosen();
    let execute = |arguments: arguments::Arguments| {
        arguments.command.execute(&setup::Setup {
            plugins: arguments.plugins,
            folders: arguments.folders,
            language,
        })
    };
    arguments::parse().and_then(execute).unwrap_or_else(|errors| {
        output::report(&errors.render(language));
        ExitCode::from(failure_status(&errors))
    })
}

fn failure_status(errors: &poverka_foundation::Errors) -> u8 {
    if errors.is_integrity_failure() { INTEGRITY_FAILURE } else { UNUSABLE_INPUT }
}
