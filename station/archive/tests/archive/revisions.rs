//! Nothing is overwritten, and no change is lost.

use std::sync::Barrier;

use poverka_archive::{Calculation, Change, Error, ErrorKind, Location, Quantity, Record, Role, User};

use crate::support::*;

on_both!(
    history_tells_who_when_and_why,
    a_change_needs_a_reason_an_author_and_the_same_subject,
    of_those_who_correct_at_once_one_succeeds,
    entries_are_saved_together_or_not_at_all,
    the_database_itself_refuses_to_overwrite,
    a_login_is_one_whatever_its_case,
);

fn history_tells_who_when_and_why(database: &Database) {
    let archive = database.open();
    let id = archive.add(&new(), &record(0, 1, 240.0)).unwrap().id;
    let correction = Change { when: hour(30), ..because("опечатка'; DROP TABLE records; --") };
    archive.correct(&correction, id, 1, &record(0, 1, 241.0)).unwrap();
    archive.delete::<Record>(&because("лишняя"), id, 2).unwrap();
    assert_eq!(code(archive.delete::<Record>(&because("снова"), id, 3)), "entry_deleted");
    assert!(archive.get::<Record>(id).unwrap().unwrap().deleted);
    archive.correct(&because("нужна"), id, 3, &record(0, 1, 242.0)).unwrap();

    let history = archive.history::<Record>(id).unwrap();
    let seen: Vec<_> =
        history.iter().map(|entry| (entry.deleted, entry.value.values[&Quantity::Mass])).collect();
    assert_eq!(seen, [(false, 240.0), (false, 241.0), (true, 241.0), (false, 242.0)]);
    assert_eq!(history[1].change, correction);
    assert_eq!(archive.revision(id, 2).unwrap().as_ref(), Some(&history[1]));
}

fn a_change_needs_a_reason_an_author_and_the_same_subject(database: &Database) {
    let archive = database.open();
    let id = archive.add(&new(), &record(0, 1, 240.0)).unwrap().id;
    assert_eq!(code(archive.correct(&because(" "), id, 1, &record(0, 1, 1.0))), "entry_reason_missing");
    assert_eq!(code(archive.delete::<Record>(&new(), id, 1)), "entry_reason_missing");
    assert_eq!(code(archive.delete::<Record>(&Change::new("", "так"), id, 1)), "entry_author_missing");
    assert_eq!(code(archive.correct(&because("так"), id, 1, &record(0, 2, 1.0))), "entry_key_changed");
    assert_eq!(code(archive.delete::<Record>(&because("так"), id + 1, 1)), "entry_unknown");
    assert_eq!(archive.history::<Record>(id).unwrap().len(), 1);
}

fn of_those_who_correct_at_once_one_succeeds(database: &Database) {
    let id = database.open().add(&new(), &record(0, 1, 240.0)).unwrap().id;
    let start = Barrier::new(4);
    let outcomes = std::thread::scope(|scope| {
        let correct = |line: u16| {
            // An archive of its own, as another process would have.
            let (archive, start) = (database.open(), &start);
            scope.spawn(move || {
                start.wait();
                archive.add(&new(), &record(2, line, 1.0)).unwrap();
                archive.correct(&because("уточнение"), id, 1, &record(0, 1, line.into()))
            })
        };
        [1, 2, 3, 4].map(correct).map(|thread| thread.join().unwrap())
    });
    let (won, lost): (Vec<_>, Vec<_>) = outcomes.into_iter().partition(Result::is_ok);
    assert_eq!(lost.into_iter().map(code).collect::<Vec<_>>(), ["entry_changed"; 3]);
    assert_eq!(database.open().get(id).unwrap(), won[0].clone().ok());
}

fn entries_are_saved_together_or_not_at_all(database: &Database) {
    let archive = database.open();
    let save = |mass: f64| {
        archive.write(&new(), |transaction| {
            let passport = transaction.add(&calculation("passport", 0))?;
            assert_eq!(archive.get::<Calculation>(passport.id)?, None, "readers see nothing unfinished");
            transaction.add(&record(0, 1, mass))?;
            assert!(mass != 13.0, "a panic");
            Ok::<_, Error>(passport.id)
        })
    };
    assert_eq!(save(-1.0).unwrap_err().kind, ErrorKind::Invalid);
    assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| save(13.0))).is_err());
    assert_eq!(save(1.0).unwrap(), 1);
    assert!(archive.get::<Record>(1).unwrap().is_some());
}

fn the_database_itself_refuses_to_overwrite(database: &Database) {
    let archive = database.open();
    crate::backup::fill(&archive);
    let before = archive.history::<Record>(1).unwrap();
    for table in ["records", "calculations", "users", "events", "gaps", "markers"] {
        let wholesale = match database.location {
            Location::Sqlite(_) => format!("INSERT OR REPLACE INTO {table} SELECT * FROM {table}"),
            Location::Postgres(_) => format!("TRUNCATE {table}"),
        };
        for sql in [format!("UPDATE {table} SET body = ''"), format!("DELETE FROM {table}"), wholesale] {
            assert!(database.sql(&sql).unwrap_err().contains("append-only"), "{sql}");
        }
    }
    let revision = |number: i64, reason: &str| {
        database.sql(&format!(
            "INSERT INTO markers (id, revision, deleted, changed_at, changed_by, reason, name, body)
            VALUES (1, {number}, 0, 0, 'x', '{reason}', 'demo', '')"
        ))
    };
    assert!(revision(3, "a skipped revision").is_err() && revision(2, "").is_err());
    revision(2, "in order, and with a reason").unwrap();
    assert_eq!(archive.history::<Record>(1).unwrap(), before);
}

fn a_login_is_one_whatever_its_case(database: &Database) {
    let archive = database.open();
    let id = archive.add(&new(), &user("Смена1")).unwrap().id;
    archive.add(&new(), &user("admin")).unwrap();
    assert_eq!(code(archive.add(&new(), &user("СМЕНА1"))), "entry_exists");
    assert_eq!(code(archive.correct(&because("имя"), id, 1, &user("Admin"))), "entry_exists");
    archive
        .correct(&because("повышение"), id, 1, &User { role: Role::Metrologist, ..user("Смена1") })
        .unwrap();
    assert_eq!(archive.user("смена1").unwrap().unwrap().value.role, Role::Metrologist);
    assert_eq!(archive.user("смена1\0").unwrap(), None);
    archive.delete::<User>(&because("уволен"), id, 2).unwrap();
    assert_eq!(archive.user("Смена1").unwrap(), None);
    assert_eq!(archive.users().unwrap().len(), 1);
    assert_ne!(archive.add(&new(), &user("Смена1")).unwrap().id, id);
    assert!(!format!("{:?}", archive.users()).contains("$hash"));
}
