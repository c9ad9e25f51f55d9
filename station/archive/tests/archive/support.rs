//! A database for each test, and values to put in it.

use std::sync::atomic::{AtomicU32, Ordering};

use poverka_archive::{
    Archive, Calculation, Card, Change, Error, Location, Moment, Origin, PeriodKind, Quantity, Record, Role,
    Span, User,
};
use serde_json::json;
use tempfile::TempDir;

/// Makes two tests of each function that takes a [`Database`].
macro_rules! on_both {
    ($($name:ident),* $(,)?) => {$(
        mod $name {
            #[test]
            fn sqlite() {
                super::$name(&$crate::support::Database::sqlite());
            }

            #[test]
            fn postgres() {
                if let Some(database) = $crate::support::Database::postgres() {
                    super::$name(&database);
                }
            }
        }
    )*};
}

pub struct Database {
    pub location: Location,
    pub folder: TempDir,
    schema: Option<String>,
}

impl Database {
    pub fn sqlite() -> Self {
        let folder = TempDir::new().unwrap();
        Self { location: Location::new("архив 1.sqlite", folder.path()), folder, schema: None }
    }

    pub fn postgres() -> Option<Self> {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let Ok(url) = std::env::var("POVERKA_TEST_POSTGRES") else {
            let required = std::env::var("POVERKA_REQUIRE_CLIENTS").is_ok_and(|value| value == "1");
            assert!(!required, "POVERKA_TEST_POSTGRES is not set");
            println!("skipped: POVERKA_TEST_POSTGRES is not set");
            return None;
        };
        let schema = format!("test_{}_{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let joint = if url.contains('?') { '&' } else { '?' };
        let location = Location::Postgres(format!("{url}{joint}options=-csearch_path%3D{schema}"));
        let database = Self { location, folder: TempDir::new().unwrap(), schema: Some(schema.clone()) };
        database.sql(&format!("CREATE SCHEMA {schema}")).unwrap();
        Some(database)
    }

    pub fn open(&self) -> Archive {
        Archive::open(&self.location).unwrap()
    }

    /// Goes round the archive, as an administrator could.
    pub fn sql(&self, statements: &str) -> Result<(), String> {
        match &self.location {
            Location::Sqlite(path) => rusqlite::Connection::open(path)
                .unwrap()
                .execute_batch(statements)
                .map_err(|error| error.to_string()),
            Location::Postgres(url) => postgres::Client::connect(url, postgres::NoTls)
                .unwrap()
                .batch_execute(statements)
                .map_err(|error| format!("{error:?}")),
        }
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        if let Some(schema) = &self.schema {
            let _ = self.sql(&format!("DROP SCHEMA {schema} CASCADE"));
        }
    }
}

pub fn at(text: &str) -> Moment {
    Moment::parse(text).unwrap()
}

/// So many hours into 20 May 2025 in Yekaterinburg.
pub fn hour(hours: i64) -> Moment {
    at("2025-05-20T00:00:00+05:00").plus_seconds(hours * 3600)
}

pub fn hours(start: i64, end: i64) -> Span {
    Span { start: hour(start), end: hour(end) }
}

pub fn record(start: i64, line: u16, mass: f64) -> Record {
    let mut record = Record::new("ИВК-1", PeriodKind::TwoHour, hours(start, start + 2), line, Origin::Device);
    record.values.insert(Quantity::Mass, mass);
    record
}

pub fn calculation(kind: &str, start: i64) -> Calculation {
    let result = json!({"format": 1, "values": {"delta": 0.1 + 0.2}, "job": {"inputs": {"z": 1, "a": "ё"}}});
    Calculation { card: Card::new(kind, hour(start)), result, details: json!({"typed": "0,30"}) }
}

pub fn user(login: &str) -> User {
    User {
        login: login.into(),
        full_name: "Оператор".into(),
        role: Role::Operator,
        password_hash: "$hash".into(),
    }
}

pub fn new() -> Change {
    Change::new("оператор", "")
}

pub fn because(why: &str) -> Change {
    Change::new("метролог", why)
}

#[track_caller]
pub fn code<T>(outcome: Result<T, Error>) -> String {
    outcome.err().expect("an error").message.code.into_string()
}
