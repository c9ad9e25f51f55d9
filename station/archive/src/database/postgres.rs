//! The archive on a PostgreSQL server.

use std::collections::HashMap;
use std::error::Error;
use std::time::Duration;

use postgres::config::Host;
use postgres::types::{ToSql, Type};
use postgres::{Config, NoTls, Statement};

use super::{Cell, Dialect, Row, failed};
use crate::{ErrorKind, Result, message};

pub(super) const DIALECT: Dialect = Dialect {
    begin_writing: "BEGIN ISOLATION LEVEL READ COMMITTED;
        SELECT pg_advisory_xact_lock(hashtext('poverka'), hashtext(current_schema()))",
    begin_snapshot: "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
    table_names: "SELECT tablename::text FROM pg_tables WHERE schemaname = current_schema()",
    adopt: "",
    migrations: &[include_str!("../../migrations/1.postgres.sql")],
};

/// Every query walks an index. The planner is held to that, since a table that has just been
/// filled has no statistics, and a plan made for an empty table would be kept.
const SESSION: &str = "SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_hashjoin = off;
    SET enable_mergejoin = off; SET enable_hashagg = off; SET enable_material = off; SET enable_sort = off;
    SET jit = off; SET lock_timeout = '60s';
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

const PATIENCE: Duration = Duration::from_secs(10);

pub(crate) struct Client {
    client: postgres::Client,
    prepared: HashMap<String, Statement>,
}

impl Client {
    pub(super) fn open(url: &str) -> Result<Self> {
        let mut config: Config = url
            .parse()
            .map_err(|error| ErrorKind::Invalid.because(message::archive_url_invalid(&cause(&error))))?;
        if config.get_connect_timeout().is_none() {
            config.connect_timeout(PATIENCE);
        }
        // A pulled cable must end in an error, and not in a call that never returns.
        config.keepalives_idle(PATIENCE).keepalives_interval(PATIENCE).tcp_user_timeout(3 * PATIENCE);
        let client = config.application_name("poverka").connect(NoTls).map_err(|error| {
            ErrorKind::Unavailable.because(message::archive_unreachable(&describe(url), &cause(&error)))
        })?;
        let mut client = Self { client, prepared: HashMap::new() };
        client.run(SESSION)?;
        for row in client.query("SELECT current_setting('server_encoding')", &[])? {
            if row.text(0)? != "UTF8" {
                return Err(
                    ErrorKind::Unavailable.because(message::archive_encoding(&describe(url), row.text(0)?))
                );
            }
        }
        Ok(client)
    }

    pub(super) fn run(&mut self, statements: &str) -> Result<()> {
        self.client.batch_execute(statements).map_err(|error| failed(&cause(&error)))
    }

    pub(super) fn query(&mut self, sql: &str, parameters: &[Cell]) -> Result<Vec<Row>> {
        self.ask(sql, parameters).map_err(|error| failed(&cause(&error)))
    }

    fn ask(&mut self, sql: &str, parameters: &[Cell]) -> Result<Vec<Row>, postgres::Error> {
        if !self.prepared.contains_key(sql) {
            self.prepared.insert(sql.to_owned(), self.client.prepare(sql)?);
        }
        let parameters: Vec<&(dyn ToSql + Sync)> = parameters
            .iter()
            .map(|cell| match cell {
                Cell::Integer(value) => value as _,
                Cell::Text(value) => value as _,
            })
            .collect();
        let read = |row: &postgres::Row| {
            let cell = |column: usize| match *row.columns()[column].type_() {
                Type::INT8 => row.try_get(column).map(Cell::Integer),
                _ => row.try_get(column).map(Cell::Text),
            };
            (0..row.len()).map(cell).collect::<Result<_, _>>().map(Row)
        };
        self.client.query(&self.prepared[sql], &parameters)?.iter().map(read).collect()
    }
}

/// The library's own text is only a heading, such as "db error".
fn cause(error: &postgres::Error) -> String {
    match (error.as_db_error(), error.source()) {
        (Some(refusal), _) => refusal.message().to_owned(),
        (None, Some(source)) => format!("{error}: {source}"),
        (None, None) => error.to_string(),
    }
}

/// The server and the database, without the password.
pub(crate) fn describe(url: &str) -> String {
    let Ok(config) = url.parse::<Config>() else { return "postgres://".to_owned() };
    let host = match config.get_hosts().first() {
        // An unescaped `@` in a password moves the rest of it into the host.
        Some(Host::Tcp(name)) => name.rsplit('@').next().unwrap_or(""),
        _ => "",
    };
    let port = config.get_ports().first().unwrap_or(&5432);
    format!("postgres://{host}:{port}/{}", config.get_dbname().unwrap_or(""))
}
