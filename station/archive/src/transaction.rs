//! Changes that are saved together or not at all.

use std::collections::HashMap;

use crate::database::{Cell, Connection};
use crate::entry::{COMMON_COLUMNS, to_json};
use crate::query::Select;
use crate::{Change, Entry, ErrorKind, Origin, Result, Stored, message};

/// There is one at a time in the whole database, so what it reads stays true until it ends.
pub struct Transaction<'a> {
    pub(crate) connection: &'a mut Connection,
    pub(crate) change: &'a Change,
    last_ids: HashMap<&'static str, i64>,
    known_demo: bool,
}

impl<'a> Transaction<'a> {
    pub(crate) fn new(connection: &'a mut Connection, change: &'a Change) -> Self {
        Self { connection, change, last_ids: HashMap::new(), known_demo: false }
    }

    /// The latest revision, which may be a deletion.
    pub fn get<T: Stored>(&mut self, id: i64) -> Result<Option<Entry<T>>> {
        Ok(self.connection.entries(&Select::latest::<T>(true).equal("id", id))?.pop())
    }

    /// The entry that holds this value's key. A deleted record still holds its own.
    pub fn twin<T: Stored>(&mut self, value: &T) -> Result<Option<Entry<T>>> {
        let key = value.key();
        if key.is_empty() {
            return Ok(None);
        }
        let select = Select::latest::<T>(!T::DELETION_FREES_KEY);
        let select = key.into_iter().fold(select, |select, (column, cell)| select.equal(column, cell));
        Ok(self.connection.entries(&select)?.pop())
    }

    /// The id that the next entry of this type will get, such as for numbering a protocol.
    pub fn next_id<T: Stored>(&mut self) -> Result<i64> {
        match self.last_ids.get(T::NAME) {
            Some(last) => Ok(last + 1),
            None => Ok(self.connection.last_id(T::NAME)? + 1),
        }
    }

    /// A new entry. One whose key is taken is a conflict.
    pub fn add<T: Stored>(&mut self, value: &T) -> Result<Entry<T>> {
        self.admit(value, None)?;
        let id = self.next_id::<T>()?;
        let entry = self.append(id, 1, false, value.clone())?;
        self.last_ids.insert(T::NAME, id);
        if let Some(record) = value.as_record() {
            self.fill_gaps(record)?;
        }
        Ok(entry)
    }

    /// Replaces `revision`, which must be the latest, with a new one. It also undoes a deletion.
    pub fn correct<T: Stored>(&mut self, id: i64, revision: i64, value: &T) -> Result<Entry<T>> {
        let latest = self.replaceable::<T>(id, revision)?;
        if !T::DELETION_FREES_KEY && latest.value.key() != value.key() {
            return Err(ErrorKind::Invalid.because(message::entry_key_changed()));
        }
        self.admit(value, Some(id))?;
        self.append(id, revision + 1, false, value.clone())
    }

    /// Withdraws `revision`, which must be the latest. It stays in the history.
    pub fn delete<T: Stored>(&mut self, id: i64, revision: i64) -> Result<Entry<T>> {
        let latest = self.replaceable::<T>(id, revision)?;
        if latest.deleted {
            return Err(ErrorKind::Conflict.because(message::entry_deleted(&id)));
        }
        self.append(id, revision + 1, true, latest.value)
    }

    fn replaceable<T: Stored>(&mut self, id: i64, revision: i64) -> Result<Entry<T>> {
        let latest = self.get(id)?.ok_or_else(|| ErrorKind::NotFound.because(message::entry_unknown(&id)))?;
        if latest.revision != revision {
            let mut when = latest.change.when.text();
            when.en += " UTC";
            when.ru += " UTC";
            return Err(ErrorKind::Conflict.because(message::entry_changed(&latest.change.who, &when)));
        }
        if self.change.why.trim().is_empty() {
            return Err(ErrorKind::Invalid.because(message::entry_reason_missing()));
        }
        Ok(latest)
    }

    fn admit<T: Stored>(&mut self, value: &T, own_id: Option<i64>) -> Result<()> {
        value.check()?;
        if value.as_record().is_some_and(|record| record.origin == Origin::Demo) && !self.known_demo {
            if !self.connection.is_demo()? {
                return Err(ErrorKind::Invalid.because(message::archive_not_demo()));
            }
            self.known_demo = true;
        }
        match self.twin(value)? {
            Some(twin) if Some(twin.id) != own_id => {
                Err(ErrorKind::Conflict.because(message::entry_exists(&twin.id)))
            }
            _ => Ok(()),
        }
    }

    fn append<T: Stored>(&mut self, id: i64, revision: i64, deleted: bool, value: T) -> Result<Entry<T>> {
        let entry = Entry { id, revision, deleted, change: self.change.clone(), value };
        self.insert(&entry)?;
        Ok(entry)
    }

    pub(crate) fn insert<T: Stored>(&mut self, entry: &Entry<T>) -> Result<()> {
        let mut names = format!("{COMMON_COLUMNS}, body");
        let mut cells: Vec<Cell> = vec![
            entry.id.into(),
            entry.revision.into(),
            i64::from(entry.deleted).into(),
            entry.change.when.into(),
            entry.change.who.as_str().into(),
            entry.change.why.as_str().into(),
            Cell::Text(Some(to_json(&entry.value)?)),
        ];
        for (name, cell) in entry.value.key().into_iter().chain(entry.value.columns()) {
            names.extend([", ", name]);
            cells.push(cell);
        }
        let places: Vec<String> = (1..=cells.len()).map(|place| format!("${place}")).collect();
        let sql = format!("INSERT INTO {} ({names}) VALUES ({})", T::NAME, places.join(", "));
        self.connection.query(&sql, &cells).map(drop)
    }
}
