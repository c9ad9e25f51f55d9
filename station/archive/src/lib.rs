//! The station's archive, in which nothing is overwritten.
//!
//! Every call blocks. Async code must make them, and drop the [`Archive`], on a blocking thread.

mod archive;
mod backup;
mod calculation;
mod database;
mod entry;
mod error;
mod event;
mod gap;
mod marker;
mod message;
mod migrations;
mod period;
mod quantity;
mod query;
mod record;
mod time;
mod transaction;
mod user;

pub use jiff;

pub use self::archive::{Archive, Location};
pub use self::calculation::{Calculation, CalculationFilter, Card};
pub use self::entry::{Change, Entry, Stored};
pub use self::error::{Error, ErrorKind, Result};
pub use self::event::{Event, Severity};
pub use self::gap::Gap;
pub use self::period::{Period, PeriodFilter};
pub use self::quantity::{Counter, Quantity};
pub use self::query::{Cursor, Listing, Page};
pub use self::record::{Flag, Origin, Record, STATION};
pub use self::time::{Calendar, Moment, PeriodKind, Span};
pub use self::transaction::Transaction;
pub use self::user::{Role, User};
