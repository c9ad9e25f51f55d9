//! The `poverka` command, run as a user runs it.

mod arshin;
mod authoring;
mod batch;
mod commands;
mod mistakes;
mod support;
mod tables;
