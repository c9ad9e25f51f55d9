//! Brings a database to the version that this program writes.

use jiff::tz::Offset;

use crate::database::{Connection, Pool};
use crate::{ErrorKind, Moment, Result, message};

const TABLE: &str = "poverka_migrations";

pub(crate) fn bring_up_to_date(pool: &Pool, create: bool) -> Result<()> {
    let behind = pool.read(|connection| {
        let version = version(pool, connection)?;
        if version == 0 && !create {
            return Err(ErrorKind::NotFound.because(message::archive_absent(&pool.location)));
        }
        connection.run(connection.dialect().adopt)?;
        Ok(version < connection.dialect().migrations.len())
    })?;
    if !behind {
        return Ok(());
    }
    pool.write(|connection| {
        // Another process may have done it meanwhile.
        let done = version(pool, connection)?;
        for (number, migration) in (1_i64..).zip(connection.dialect().migrations).skip(done) {
            connection.run(migration)?;
            let applied = [number.into(), Moment::now(Offset::UTC).into()];
            connection.query(&format!("INSERT INTO {TABLE} (id, applied_at) VALUES ($1, $2)"), &applied)?;
        }
        Ok(())
    })
}

/// 0 for an empty database.
fn version(pool: &Pool, connection: &mut Connection) -> Result<usize> {
    let tables = connection.query(connection.dialect().table_names, &[])?;
    if tables.is_empty() {
        return Ok(0);
    }
    if !tables.iter().any(|table| table.text(0).is_ok_and(|name| name == TABLE)) {
        return Err(ErrorKind::Unavailable.because(message::archive_foreign(&pool.location)));
    }
    let (found, known) = (connection.last_id(TABLE)?, connection.dialect().migrations.len());
    usize::try_from(found)
        .ok()
        .filter(|&found| found <= known)
        .ok_or_else(|| ErrorKind::Unavailable.because(message::archive_newer(&pool.location, &found, &known)))
}
