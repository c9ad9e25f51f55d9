//! Facts about the archive as a whole.

use serde::{Deserialize, Serialize};

use crate::database::{Cell, Connection};
use crate::entry::Table;
use crate::query::Select;
use crate::{Archive, Calculation, Change, ErrorKind, Record, Result, message};

const DEMO: &str = "demo";

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Marker {
    name: String,
}

impl Table for Marker {
    const NAME: &str = "markers";

    fn key(&self) -> Vec<(&'static str, Cell)> {
        vec![("name", self.name.as_str().into())]
    }
}

impl Connection {
    pub(crate) fn is_demo(&mut self) -> Result<bool> {
        Ok(!self.entries::<Marker>(&Select::revisions::<Marker>().equal("name", DEMO))?.is_empty())
    }
}

impl Archive {
    pub fn is_demo(&self) -> Result<bool> {
        self.pool.read(Connection::is_demo)
    }

    /// Marks the archive, for ever, as holding demo data. One with real data refuses.
    pub fn mark_demo(&self) -> Result<()> {
        self.write(&Change::new(DEMO, ""), |transaction| {
            let connection = &mut *transaction.connection;
            if connection.is_demo()? {
                return Ok(());
            }
            if connection.last_id(Record::NAME)? + connection.last_id(Calculation::NAME)? > 0 {
                return Err(ErrorKind::Invalid.because(message::archive_not_demo()));
            }
            transaction.add(&Marker { name: DEMO.to_owned() }).map(drop)
        })
    }
}
