//! The archive in a file.

use std::path::Path;
use std::time::Duration;

use poverka_foundation::{Localise, io_cause};
use rusqlite::types::ValueRef;
use rusqlite::{Connection, OpenFlags, ToSql};

use super::{Cell, Dialect, Row};
use crate::{Error, ErrorKind, Result, message};

pub(super) const DIALECT: Dialect = Dialect {
    begin_writing: "BEGIN IMMEDIATE",
    begin_snapshot: "BEGIN",
    table_names: "SELECT name FROM sqlite_schema WHERE type = 'table'",
    adopt: "PRAGMA journal_mode = WAL",
    migrations: &[include_str!("../../migrations/1.sqlite.sql")],
};

/// How long another process may hold the archive before a write gives up.
const PATIENCE: Duration = Duration::from_secs(60);

pub(super) fn open(path: &Path, create: bool) -> Result<Connection> {
    if !path.exists() {
        if !create {
            return Err(ErrorKind::NotFound.because(message::archive_absent(&path.display())));
        }
        create_private(path).map_err(|error| unreachable(path, &io_cause(&error)))?;
    }
    let connect = || {
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        // A bare name such as `:memory:` would mean something else to SQLite.
        let connection = Connection::open_with_flags(Path::new(".").join(path), flags)?;
        connection.busy_timeout(PATIENCE)?;
        connection.set_prepared_statement_cache_capacity(64);
        connection.execute_batch("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16777216")?;
        Ok(connection)
    };
    connect().map_err(|cause: rusqlite::Error| unreachable(path, &cause))
}

fn unreachable(path: &Path, cause: &impl Localise) -> Error {
    ErrorKind::Unavailable.because(message::archive_unreachable(&path.display(), cause))
}

/// The file holds password hashes. SQLite gives its log the same permissions.
fn create_private(path: &Path) -> std::io::Result<()> {
    let mut options = std::fs::OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.append(true).create(true).open(path).map(drop)
}

pub(super) fn query(connection: &Connection, sql: &str, parameters: &[Cell]) -> rusqlite::Result<Vec<Row>> {
    let mut statement = connection.prepare_cached(sql)?;
    let width = statement.column_count();
    let read = |row: &rusqlite::Row| {
        let cell = |column| match row.get_ref(column)? {
            ValueRef::Integer(value) => Ok(Cell::Integer(Some(value))),
            _ => row.get(column).map(Cell::Text),
        };
        (0..width).map(cell).collect::<rusqlite::Result<_>>().map(Row)
    };
    let parameters = parameters.iter().map(|cell| match cell {
        Cell::Integer(value) => value as &dyn ToSql,
        Cell::Text(value) => value,
    });
    statement.query_map(rusqlite::params_from_iter(parameters), read)?.collect()
}
