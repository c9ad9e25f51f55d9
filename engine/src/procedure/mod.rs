//! A procedure as it is declared, and the reading of it from YAML.

mod assemble;
mod checks;
mod inputs;
pub mod layout;
mod lookup;
mod model;
mod reader;
mod steps;

pub(crate) use self::lookup::{Beyond, Position};
pub use self::lookup::{Listing, LookupTable, Matching};
pub use self::model::*;
pub(crate) use self::reader::read;
