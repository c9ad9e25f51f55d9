//! The engine as the author of a procedure meets it. One binary, to keep link time low.

mod checks;
mod composition;
mod extension;
mod faults;
mod formulas;
mod inputs;
mod levels;
mod lookups;
mod messages;
mod plugins;
mod properties;
mod stations;
mod support;
mod tables;
mod units;
mod versions;
