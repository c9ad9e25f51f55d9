//! The real program, over HTTP on a loopback port.

mod access;
mod browser;
mod commands;
mod forms;
mod reports;
mod site;
