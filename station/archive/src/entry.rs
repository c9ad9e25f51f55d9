//! An entry is a chain of revisions, each saying who made it, when and why.

use jiff::tz::Offset;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::database::{Cell, Row};
use crate::{ErrorKind, Moment, Result, message};

/// Well within what PostgreSQL can index.
const LONGEST_NAME: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub who: String,
    /// In UTC.
    pub when: Moment,
    /// May be empty for a new entry only.
    pub why: String,
}

impl Change {
    pub fn new(who: &str, why: &str) -> Self {
        Self { who: who.trim().to_owned(), when: Moment::now(Offset::UTC), why: why.trim().to_owned() }
    }
}

/// One revision of something stored.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry<T> {
    /// The same in all revisions. Each type counts from 1.
    pub id: i64,
    /// From 1. A correction names the revision that it replaces.
    pub revision: i64,
    /// A deletion repeats the value that it withdraws.
    pub deleted: bool,
    pub change: Change,
    pub value: T,
}

/// The columns that every table starts with. The value's JSON is selected after them.
pub(crate) const COMMON_COLUMNS: &str = "id, revision, deleted, changed_at, changed_by, reason";

impl<T: DeserializeOwned> Entry<T> {
    pub(crate) fn read(table: &str, row: &Row) -> Result<Self> {
        let id = row.integer(0)?;
        let value = serde_json::from_str(row.text(6)?)
            .map_err(|cause| ErrorKind::Unavailable.because(message::archive_damaged(table, &id, &cause)))?;
        let change = Change {
            when: Moment::from_unix(row.integer(3)?, Offset::UTC),
            who: row.text(4)?.to_owned(),
            why: row.text(5)?.to_owned(),
        };
        Ok(Self { id, revision: row.integer(1)?, deleted: row.integer(2)? != 0, change, value })
    }
}

/// What the archive keeps: records, calculations, users, events and gaps.
pub trait Stored: Table {}

impl<T: Table> Stored for T {}

/// How a value lies in its table. Nothing outside the crate can name it.
pub trait Table: Serialize + DeserializeOwned + Clone {
    const NAME: &str;
    /// Whether a deleted entry gives up its key to a new one.
    const DELETION_FREES_KEY: bool = false;

    /// The columns that no two entries share; none if entries may repeat.
    fn key(&self) -> Vec<(&'static str, Cell)> {
        Vec::new()
    }

    /// The other columns that repeat a part of the value for searching.
    fn columns(&self) -> Vec<(&'static str, Cell)> {
        Vec::new()
    }

    fn check(&self) -> Result<()> {
        Ok(())
    }

    fn as_record(&self) -> Option<&crate::Record> {
        None
    }
}

pub(crate) fn check_name(field: &str, name: &str) -> Result<()> {
    if name.trim().is_empty() {
        return Err(ErrorKind::Invalid.because(message::entry_name_missing(field)));
    }
    if name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
        return Err(ErrorKind::Invalid.because(message::entry_name_invalid(field, &LONGEST_NAME)));
    }
    Ok(())
}

pub(crate) fn to_json(value: &impl Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(unstorable)
}

pub(crate) fn unstorable(cause: serde_json::Error) -> crate::Error {
    ErrorKind::Invalid.because(message::entry_unstorable(&cause))
}
