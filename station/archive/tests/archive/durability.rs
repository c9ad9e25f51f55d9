//! A writer that is killed loses nothing that it was told was saved.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use poverka_archive::{Archive, Error, Location, PeriodFilter};

use crate::support::*;

const ARCHIVE: &str = "POVERKA_TEST_WRITER_ARCHIVE";
const LINES: u16 = 20;

on_both!(a_killed_writer_loses_nothing_acknowledged);

#[test]
#[ignore = "the process that the test below starts and kills"]
fn writer() {
    let Ok(location) = std::env::var(ARCHIVE) else { return };
    let archive = Archive::open(&Location::new(&location, "".as_ref())).unwrap();
    let stored = archive.periods_in_order(&PeriodFilter::default()).unwrap().len() as i64;
    for period in stored..stored + 10_000 {
        let whole = archive.write(&new(), |transaction| {
            for line in 0..LINES {
                transaction.add(&record(2 * period, line, 1.0))?;
                println!("\nwriting");
            }
            Ok::<_, Error>(())
        });
        whole.unwrap();
        println!("saved {}", period + 1);
    }
}

fn a_killed_writer_loses_nothing_acknowledged(database: &Database) {
    let location = match &database.location {
        Location::Sqlite(path) => path.to_str().unwrap(),
        Location::Postgres(url) => url,
    };
    let mut acknowledged = 0;
    // Kills fall inside a transaction, on its commit, and just after it.
    for writes in [1, 10, 20, 21, 39, 40, 60, 75] {
        let mut writer = Command::new(std::env::current_exe().unwrap())
            .args(["durability::writer", "--exact", "--ignored", "--nocapture"])
            .env(ARCHIVE, location)
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut seen = 0;
        for line in BufReader::new(writer.stdout.take().unwrap()).lines().map(Result::unwrap) {
            acknowledged =
                line.strip_prefix("saved ").and_then(|count| count.parse().ok()).unwrap_or(acknowledged);
            seen += usize::from(line == "writing");
            if seen == writes {
                writer.kill().unwrap();
            }
        }
        let status = writer.wait().unwrap();
        #[cfg(unix)]
        assert_eq!(std::os::unix::process::ExitStatusExt::signal(&status), Some(9));
        assert!(!status.success());

        // A write waits until the server has settled the dead writer's last transaction.
        let archive = database.open();
        let periods = archive.write(&new(), |_| archive.periods_in_order(&PeriodFilter::default())).unwrap();
        assert!(periods.len() >= acknowledged, "{} of {acknowledged}", periods.len());
        for (number, period) in (0..).zip(&periods) {
            assert_eq!((period.span.start, period.records.len()), (hour(2 * number), LINES.into()));
        }
    }
    assert!(acknowledged >= 8);
}
