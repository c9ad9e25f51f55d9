//! The `poverka` command, run as a user runs it.

mod arshin;
mod authoring;
mod batch;
mod commands;
mod doubts;
#[cfg(target_os = "linux")]
mod limits;
mod many;
mod mistakes;
mod own_procedures;
mod recheck;
mod release;
mod support;
mod tables;
mod units;
