//! The same tests on SQLite and, where POVERKA_TEST_POSTGRES gives a URL, on PostgreSQL.

#[macro_use]
mod support;

mod backup;
mod calculations;
mod durability;
mod opening;
mod records;
mod revisions;
mod time;
