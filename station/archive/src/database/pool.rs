//! Connections that are kept between calls, and replaced when their server has gone.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Connection, Dialect};
use crate::{Error, Location, Result};

const MOST_IDLE: usize = 8;

pub(crate) struct Pool {
    pub location: Location,
    idle: Mutex<Vec<Connection>>,
    /// Our own writers queue here, as SQLite would have them sleep and try again.
    writer: Mutex<()>,
}

impl Pool {
    pub fn open(location: &Location, create: bool) -> Result<Self> {
        let first = Connection::open(location, create)?;
        Ok(Self { location: location.clone(), idle: Mutex::new(vec![first]), writer: Mutex::new(()) })
    }

    /// `work` may be run twice.
    pub fn read<R>(&self, work: impl FnMut(&mut Connection) -> Result<R>) -> Result<R> {
        let (connection, value) = self.take(work)?;
        self.give_back(connection);
        Ok(value)
    }

    pub fn write<R, E: From<Error>>(
        &self,
        work: impl FnOnce(&mut Connection) -> Result<R, E>,
    ) -> Result<R, E> {
        let _turn = self.writer.lock().unwrap_or_else(PoisonError::into_inner);
        self.transaction(|dialect| dialect.begin_writing, work)
    }

    pub fn snapshot<R>(&self, work: impl FnOnce(&mut Connection) -> Result<R>) -> Result<R> {
        self.transaction(|dialect| dialect.begin_snapshot, work)
    }

    /// A panic drops the connection, which rolls the transaction back.
    fn transaction<R, E: From<Error>>(
        &self,
        begin: fn(&Dialect) -> &'static str,
        work: impl FnOnce(&mut Connection) -> Result<R, E>,
    ) -> Result<R, E> {
        let (mut connection, ()) = self.take(|connection| connection.run(begin(connection.dialect())))?;
        let outcome = work(&mut connection);
        if outcome.is_ok() {
            // PostgreSQL answers COMMIT of a failed transaction with success, but fails a query in it.
            connection.run("SELECT 1 WHERE 1 = 0; COMMIT")?;
        } else if connection.run("ROLLBACK").is_err() {
            return outcome;
        }
        self.give_back(connection);
        outcome
    }

    /// A connection on which `first` has succeeded. A kept one may have outlived its server.
    fn take<R>(&self, mut first: impl FnMut(&mut Connection) -> Result<R>) -> Result<(Connection, R)> {
        let kept = self.idle().pop();
        if let Some(mut connection) = kept {
            match first(&mut connection) {
                Ok(value) => return Ok((connection, value)),
                Err(error) if matches!(connection, Connection::Sqlite(_)) => return Err(error),
                Err(_) => drop(std::mem::take(&mut *self.idle())),
            }
        }
        let mut connection = Connection::open(&self.location, false)?;
        first(&mut connection).map(|value| (connection, value))
    }

    fn give_back(&self, connection: Connection) {
        let mut idle = self.idle();
        if idle.len() < MOST_IDLE {
            idle.push(connection);
        }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Connection>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
