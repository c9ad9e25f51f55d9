//! The little that the archive needs of a database, the same on SQLite and PostgreSQL.

mod pool;
pub(crate) mod postgres;
mod sqlite;

use serde::de::DeserializeOwned;

pub(crate) use self::pool::Pool;
use crate::entry::COMMON_COLUMNS;
use crate::query::Select;
use crate::{Entry, Error, ErrorKind, Location, Moment, Result, message};

/// Numbers that were measured travel inside JSON text, which keeps every bit on both databases.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Integer(Option<i64>),
    Text(Option<String>),
}

impl From<i64> for Cell {
    fn from(value: i64) -> Self {
        Self::Integer(Some(value))
    }
}

impl From<u16> for Cell {
    fn from(value: u16) -> Self {
        Some(value).into()
    }
}

impl From<Option<u16>> for Cell {
    fn from(value: Option<u16>) -> Self {
        Self::Integer(value.map(i64::from))
    }
}

impl From<Moment> for Cell {
    fn from(value: Moment) -> Self {
        value.unix().into()
    }
}

impl From<&str> for Cell {
    fn from(value: &str) -> Self {
        Some(value).into()
    }
}

impl From<Option<&str>> for Cell {
    /// PostgreSQL's text cannot hold a NUL.
    fn from(value: Option<&str>) -> Self {
        Self::Text(value.map(|text| text.replace('\0', "\u{fffd}")))
    }
}

pub(crate) struct Row(Vec<Cell>);

impl Row {
    pub fn integer(&self, column: usize) -> Result<i64> {
        match self.0.get(column) {
            Some(Cell::Integer(Some(value))) => Ok(*value),
            other => Err(failed(&format!("{other:?} in place of an integer"))),
        }
    }

    pub fn text(&self, column: usize) -> Result<&str> {
        match self.0.get(column) {
            Some(Cell::Text(Some(value))) => Ok(value),
            other => Err(failed(&format!("{other:?} in place of a text"))),
        }
    }
}

/// The SQL in which the two databases differ.
pub(crate) struct Dialect {
    /// Starts a transaction once no other writer has one, in any process.
    pub begin_writing: &'static str,
    /// Starts a transaction that sees one state of the database and holds up no writer.
    pub begin_snapshot: &'static str,
    pub table_names: &'static str,
    /// Run once the database is known to be ours.
    pub adopt: &'static str,
    pub migrations: &'static [&'static str],
}

pub(crate) enum Connection {
    Sqlite(rusqlite::Connection),
    Postgres(Box<postgres::Client>),
}

impl Connection {
    fn open(location: &Location, create: bool) -> Result<Self> {
        match location {
            Location::Sqlite(path) => sqlite::open(path, create).map(Self::Sqlite),
            Location::Postgres(url) => Ok(Self::Postgres(Box::new(postgres::Client::open(url)?))),
        }
    }

    pub fn dialect(&self) -> &'static Dialect {
        match self {
            Self::Sqlite(_) => &sqlite::DIALECT,
            Self::Postgres(_) => &postgres::DIALECT,
        }
    }

    /// Parameters are written `$1`, `$2`, and first appear in that order.
    pub fn query(&mut self, sql: &str, parameters: &[Cell]) -> Result<Vec<Row>> {
        match self {
            Self::Sqlite(connection) => {
                sqlite::query(connection, sql, parameters).map_err(|cause| failed(&cause))
            }
            Self::Postgres(client) => client.query(sql, parameters),
        }
    }

    pub fn run(&mut self, statements: &str) -> Result<()> {
        match self {
            Self::Sqlite(connection) => connection.execute_batch(statements).map_err(|cause| failed(&cause)),
            Self::Postgres(client) => client.run(statements),
        }
    }

    pub fn entries<T: DeserializeOwned>(&mut self, select: &Select) -> Result<Vec<Entry<T>>> {
        let rows = self.query(&select.sql(&format!("{COMMON_COLUMNS}, body")), &select.parameters)?;
        rows.iter().map(|row| Entry::read(select.table, row)).collect()
    }

    /// 0 for an empty table.
    pub fn last_id(&mut self, table: &str) -> Result<i64> {
        let rows = self.query(&format!("SELECT id FROM {table} ORDER BY id DESC LIMIT 1"), &[])?;
        rows.first().map_or(Ok(0), |row| row.integer(0))
    }
}

fn failed(cause: &impl std::fmt::Display) -> Error {
    ErrorKind::Unavailable.because(message::archive_failed(cause))
}
