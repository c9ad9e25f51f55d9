//! A procedure as it is declared, and the reading of it from YAML.

mod assemble;
mod checks;
mod condition;
mod departure;
mod inputs;
pub mod layout;
mod lint;
mod lookup;
mod model;
mod overrides;
mod reader;
mod steps;

pub(crate) use self::assemble::Reading;
pub use self::condition::condition_in_russian;
pub use self::departure::{Change, Departure};
pub use self::lint::Findings;
pub(crate) use self::lookup::{Beyond, Position};
pub use self::lookup::{Listing, LookupTable, Matching};
pub use self::model::*;
pub(crate) use self::reader::read;
