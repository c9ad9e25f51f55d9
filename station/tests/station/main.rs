//! The real program, over HTTP on a loopback port.

mod access;
mod browser;
mod commands;
mod doubts;
mod forms;
mod own_documents;
mod reports;
mod site;
