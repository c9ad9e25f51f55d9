//! The real program, over HTTP on a loopback port.

mod access;
mod browser;
mod commands;
mod forms;
mod own_documents;
mod reports;
mod site;
