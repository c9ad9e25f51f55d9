//! Opening an archive, and what is common to all its entries.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::DeserializeOwned;

use crate::database::{Pool, Row};
use crate::query::Select;
use crate::{Change, Entry, Error, ErrorKind, Record, Result, Stored, Transaction, message, migrations};

#[derive(Clone)]
pub enum Location {
    Sqlite(PathBuf),
    /// `postgres://USER:PASSWORD@HOST:PORT/DATABASE`
    Postgres(String),
}

impl Location {
    /// A PostgreSQL URL, or else a file's path, which starts at `folder` if it is relative.
    pub fn new(written: &str, folder: &Path) -> Self {
        if written.contains("://") {
            Self::Postgres(written.to_owned())
        } else {
            Self::Sqlite(folder.join(written))
        }
    }
}

/// Never shows the password.
impl std::fmt::Display for Location {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Sqlite(path) => path.display().fmt(out),
            Self::Postgres(url) => out.write_str(&crate::database::postgres::describe(url)),
        }
    }
}

impl std::fmt::Debug for Location {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, out)
    }
}

/// Cheap to clone, and shared between threads.
#[derive(Clone)]
pub struct Archive {
    pub(crate) pool: Arc<Pool>,
}

impl Archive {
    /// Makes the archive if there is none, and brings an older one up to date.
    pub fn open(location: &Location) -> Result<Self> {
        Self::open_or(location, true)
    }

    /// For commands such as a backup, where a mistyped path must not give an empty archive.
    pub fn open_existing(location: &Location) -> Result<Self> {
        Self::open_or(location, false)
    }

    fn open_or(location: &Location, create: bool) -> Result<Self> {
        let pool = Pool::open(location, create)?;
        migrations::bring_up_to_date(&pool, create)?;
        Ok(Self { pool: Arc::new(pool) })
    }

    pub fn location(&self) -> &Location {
        &self.pool.location
    }

    /// Saves all that `work` does, on disk before it returns, or nothing if `work` fails.
    ///
    /// `work` may read the archive, and sees it as it was before; it must not start another write.
    pub fn write<R, E: From<Error>>(
        &self,
        change: &Change,
        work: impl FnOnce(&mut Transaction) -> Result<R, E>,
    ) -> Result<R, E> {
        if change.who.trim().is_empty() {
            return Err(ErrorKind::Invalid.because(message::entry_author_missing()).into());
        }
        self.pool.write(|connection| work(&mut Transaction::new(connection, change)))
    }

    pub fn add<T: Stored>(&self, change: &Change, value: &T) -> Result<Entry<T>> {
        self.write(change, |transaction| transaction.add(value))
    }

    pub fn correct<T: Stored>(&self, change: &Change, id: i64, revision: i64, value: &T) -> Result<Entry<T>> {
        self.write(change, |transaction| transaction.correct(id, revision, value))
    }

    pub fn delete<T: Stored>(&self, change: &Change, id: i64, revision: i64) -> Result<Entry<T>> {
        self.write(change, |transaction| transaction.delete(id, revision))
    }

    /// Adds, in one transaction, those records that the archive has never had; tells how many.
    pub fn add_records(&self, change: &Change, records: impl IntoIterator<Item = Record>) -> Result<usize> {
        self.write(change, |transaction| {
            records.into_iter().try_fold(0, |added, record| match transaction.add(&record) {
                Ok(_) => Ok(added + 1),
                Err(error) if error.kind == ErrorKind::Conflict => Ok(added),
                Err(error) => Err(error),
            })
        })
    }

    /// The latest revision, which may be a deletion.
    pub fn get<T: Stored>(&self, id: i64) -> Result<Option<Entry<T>>> {
        Ok(self.entries(&Select::latest::<T>(true).equal("id", id))?.pop())
    }

    pub fn revision<T: Stored>(&self, id: i64, revision: i64) -> Result<Option<Entry<T>>> {
        Ok(self.entries(&Select::revisions::<T>().equal("id", id).equal("revision", revision))?.pop())
    }

    /// Every revision, oldest first.
    pub fn history<T: Stored>(&self, id: i64) -> Result<Vec<Entry<T>>> {
        self.entries(&Select::revisions::<T>().equal("id", id).order("revision"))
    }

    pub(crate) fn entries<T: DeserializeOwned>(&self, select: &Select) -> Result<Vec<Entry<T>>> {
        self.pool.read(|connection| connection.entries(select))
    }

    pub(crate) fn rows(&self, select: &Select, columns: &str) -> Result<Vec<Row>> {
        self.pool.read(|connection| connection.query(&select.sql(columns), &select.parameters))
    }
}
