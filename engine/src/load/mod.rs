//! Reads a procedure from YAML, with all that it builds on, and has it compiled.

mod assemble;
mod checks;
mod departure;
mod doubts;
mod form;
mod guess;
mod inputs;
mod overrides;
mod purpose;
mod reader;
mod requires;
mod steps;
mod tables;

pub(crate) use self::assemble::{Declarations, Entry, Reading};
pub(crate) use self::reader::load;
