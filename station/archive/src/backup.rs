//! The whole archive as lines of JSON: a heading, every revision, and a checksum.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

use jiff::tz::Offset;
use poverka_foundation::{Message, io_cause};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::database::Connection;
use crate::entry::{Table, to_json};
use crate::marker::Marker;
use crate::query::Select;
use crate::{
    Archive, Calculation, Change, Entry, Error, ErrorKind, Event, Gap, Moment, Record, Result, Transaction,
    User, message,
};

const FORMAT: u64 = 1;
const FORMAT_KEY: &str = "poverka_backup";
/// Bounds the memory that a backup of any size needs.
const IDS_AT_ONCE: i64 = 200;
/// A wrong file may have no line ends at all.
const LONGEST_LINE: u64 = 256 << 20;

#[derive(Serialize, Deserialize)]
struct Line<T> {
    table: String,
    id: i64,
    revision: i64,
    deleted: bool,
    when: Moment,
    who: String,
    why: String,
    value: T,
}

type WriteLine<'a> = &'a mut dyn FnMut(&str) -> Result<()>;

/// How one table is saved and restored.
struct Part {
    table: &'static str,
    save: fn(&mut Connection, WriteLine) -> Result<()>,
    /// Tells whether the line could be read.
    restore: fn(&mut Transaction, Value) -> Result<bool>,
}

const PARTS: [Part; 6] = [
    part::<Marker>(),
    part::<User>(),
    part::<Record>(),
    part::<Calculation>(),
    part::<Gap>(),
    part::<Event>(),
];

const fn part<T: Table>() -> Part {
    Part { table: T::NAME, save: save::<T>, restore: restore::<T> }
}

fn save<T: Table>(connection: &mut Connection, write: WriteLine) -> Result<()> {
    for first in (1..=connection.last_id(T::NAME)?).step_by(IDS_AT_ONCE as usize) {
        let ids =
            Select::revisions::<T>().filter("id >=", Some(first)).filter("id <", Some(first + IDS_AT_ONCE));
        for Entry { id, revision, deleted, change, value } in
            connection.entries::<T>(&ids.order("id, revision"))?
        {
            let Change { who, when, why } = change;
            write(&to_json(&Line {
                table: T::NAME.to_owned(),
                id,
                revision,
                deleted,
                when,
                who,
                why,
                value,
            })?)?;
        }
    }
    Ok(())
}

fn restore<T: Table>(transaction: &mut Transaction, line: Value) -> Result<bool> {
    let Ok(Line { id, revision, deleted, when, who, why, value, .. }) = Line::<T>::deserialize(line) else {
        return Ok(false);
    };
    transaction.insert(&Entry { id, revision, deleted, change: Change { who, when, why }, value })?;
    Ok(true)
}

impl Archive {
    /// Writes one state of the archive to a new file while others go on using it.
    /// Tells how many revisions it holds.
    pub fn backup(&self, path: &Path) -> Result<u64> {
        let name = path.display();
        let unwritable = |error: io::Error| match error.kind() {
            io::ErrorKind::AlreadyExists => ErrorKind::Conflict.because(message::backup_exists(&name)),
            _ => ErrorKind::Unavailable.because(message::backup_unwritable(&name, &io_cause(&error))),
        };
        if path.exists() {
            return Err(unwritable(io::ErrorKind::AlreadyExists.into()));
        }
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let file = tempfile::NamedTempFile::new_in(folder).map_err(unwritable)?;
        let (mut out, mut digest, mut lines) = (BufWriter::new(file), Sha256::new(), 0);
        let mut write = |line: &str| {
            add_line(&mut digest, line.as_bytes());
            lines += 1;
            writeln!(out, "{line}").map_err(unwritable)
        };
        write(&json!({FORMAT_KEY: FORMAT, "made": Moment::now(Offset::UTC)}).to_string())?;
        self.pool
            .snapshot(|connection| PARTS.iter().try_for_each(|part| (part.save)(connection, &mut write)))?;
        let finish = || {
            writeln!(out, "{}", json!({"revisions": lines - 1, "sha256": hexadecimal(digest)}))?;
            let file = out.into_inner()?;
            file.as_file().sync_all()?;
            file.persist_noclobber(path)?;
            if cfg!(unix) { File::open(folder)?.sync_all() } else { Ok(()) }
        };
        finish().map_err(unwritable)?;
        Ok(lines - 1)
    }

    /// Checks a backup against its checksum; tells how many revisions it holds.
    pub fn check_backup(path: &Path) -> Result<u64> {
        read(path, |_, _| Ok(true))
    }

    /// Fills an empty archive from a backup of either database, wholly or not at all.
    pub fn restore(&self, path: &Path) -> Result<u64> {
        // Checked first, so that damage is named as such, and not as a row that the database refuses.
        Self::check_backup(path)?;
        self.write(&Change::new("restore", ""), |transaction| {
            for part in PARTS {
                if transaction.connection.last_id(part.table)? > 0 {
                    return Err(ErrorKind::Conflict.because(message::restore_not_empty(self.location())));
                }
            }
            read(path, |part, line| (part.restore)(transaction, line))
        })
    }
}

fn read(path: &Path, mut take: impl FnMut(&Part, Value) -> Result<bool>) -> Result<u64> {
    let name = path.display();
    let invalid = |message: Message| -> Error { ErrorKind::Invalid.because(message) };
    let unreadable =
        |error| ErrorKind::Unavailable.because(message::backup_unreadable(&name, &io_cause(&error)));
    let mut file = BufReader::new(File::open(path).map_err(unreadable)?);
    let (mut digest, mut bytes, mut number) = (Sha256::new(), Vec::new(), 0);
    let (mut revisions, mut started, mut ended) = (0, false, false);
    loop {
        bytes.clear();
        if file.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut bytes).map_err(unreadable)? == 0 {
            break;
        }
        number += 1;
        // A transfer as text may change line ends and add a byte order mark.
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes).trim_ascii();
        if text.is_empty() {
            continue;
        }
        let line: Value = serde_json::from_slice(text).unwrap_or_default();
        let damaged = || invalid(message::backup_damaged(&name, &number));
        if !started {
            match line[FORMAT_KEY].as_u64() {
                Some(1..=FORMAT) => started = true,
                Some(found @ 1..) => return Err(invalid(message::backup_newer(&name, &found, &FORMAT))),
                _ => break,
            }
        } else if ended {
            return Err(damaged());
        } else if let Some(stated) = line["sha256"].as_str() {
            if stated != hexadecimal(digest.clone()) || line["revisions"] != revisions {
                return Err(invalid(message::backup_altered(&name)));
            }
            ended = true;
        } else if let Some(part) = PARTS.iter().find(|part| line["table"] == part.table) {
            take(part, line)?.then_some(()).ok_or_else(damaged)?;
            revisions += 1;
        } else if bytes.ends_with(b"\n") {
            return Err(damaged());
        }
        add_line(&mut digest, text);
    }
    match (started, ended) {
        (false, _) => Err(invalid(message::backup_foreign(&name))),
        (true, false) => Err(invalid(message::backup_cut_short(&name))),
        (true, true) => Ok(revisions),
    }
}

fn add_line(digest: &mut Sha256, line: &[u8]) {
    digest.update(line);
    digest.update(b"\n");
}

fn hexadecimal(digest: Sha256) -> String {
    digest.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
