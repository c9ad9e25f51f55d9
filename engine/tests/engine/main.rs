//! The engine as the author of a procedure meets it. One binary, to keep link time low.

mod built_jobs;
mod checks;
mod composition;
mod doubts;
mod extension;
mod faults;
mod formulas;
mod fragments;
mod inputs;
mod levels;
mod lookups;
mod messages;
mod plugins;
mod properties;
mod purpose;
mod stations;
mod support;
mod tables;
mod units;
mod versions;
