//! A procedure as it is declared and compiled.

mod cell;
mod condition;
mod departure;
mod doubt;
mod form;
mod id;
pub mod layout;
mod lookup;
mod model;
pub(crate) mod program;
mod purpose;

pub(crate) use self::cell::read_cell;
pub use self::condition::condition_in_russian;
pub use self::departure::{Change, Departure};
pub(crate) use self::doubt::Feed;
pub use self::doubt::{Doubt, Doubts, Slip, Suspect};
pub(crate) use self::id::VERDICT;
pub use self::id::{JOB, LevelId, QuantityId};
pub(crate) use self::lookup::{Beyond, Position};
pub use self::lookup::{Listing, LookupTable, Matching};
pub use self::model::*;
pub use self::purpose::{Giver, Holder, Kind, Meaning, Meter, Purpose};
