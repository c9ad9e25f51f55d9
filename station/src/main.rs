//! Archive, quality passports, reports and proving in a browser.

mod access;
mod calculator;
mod commands;
mod config;
mod form;
mod http;
mod message;
mod pages;
mod station;
mod terminal;
mod work;

use std::process::ExitCode;

fn main() -> ExitCode {
    match commands::parse().and_then(commands::Command::execute) {
        Ok(()) => ExitCode::SUCCESS,
        Err(errors) => {
            terminal::complain(&errors);
            ExitCode::from(if errors.is_integrity_failure() { 3 } else { 2 })
        }
    }
}
