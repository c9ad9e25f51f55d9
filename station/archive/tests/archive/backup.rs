//! Backups, within a database and across the two, and the stored forms of the first release.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use poverka_archive::{
    Archive, Calculation, CalculationFilter, Change, Error, Event, Flag, Gap, Location, Page, PeriodFilter,
    PeriodKind, Quantity, Record, Severity,
};

use crate::support::*;

on_both!(
    a_backup_restores_into_either_database,
    a_backup_made_during_writes_holds_whole_transactions,
    nothing_is_restored_over_entries_or_from_a_damaged_file,
    a_backup_of_the_first_format_restores,
    a_database_of_the_first_version_opens,
);

poverka_foundation::messages! {
    device_silent() "no reply" "нет ответа";
}

/// Something of everything. The files in `format-1` hold the same.
pub fn fill(archive: &Archive) {
    archive.mark_demo().unwrap();
    let change = Change { when: hour(30), ..because("первая строка\nвторая") };
    let mut full = record(0, 1, 0.0);
    full.values =
        Quantity::ALL.iter().take(27).zip(1..).map(|(&name, n)| (name, f64::from(n) / 7.0)).collect();
    full.flags = [Flag::CounterReset, Flag::BadValue, Flag::TotalsDisagree, Flag::IrregularPeriod].into();
    let mut proving = calculation("proving", 3);
    (proving.card.meter, proving.card.factor) = (Some("6128".into()), Some(72_000.125));
    let filled = archive.write(&change, |transaction| {
        transaction.add(&record(0, 1, 240.0))?;
        transaction.correct(1, 1, &full)?;
        transaction.add(&record(0, 2, 100.0))?;
        transaction.delete::<Record>(2, 1)?;
        transaction.add(&proving)?;
        transaction.add(&user("смена1"))?;
        transaction.add(&Gap { device: "ИВК-1".into(), kind: PeriodKind::Day, span: hours(-48, 0) })?;
        transaction.add(&Event::new("ИВК-1", hour(1), Severity::Error, &device_silent()))
    });
    filled.unwrap();
}

fn contents(archive: &Archive) -> String {
    let by_meter = CalculationFilter { meter: Some("6128".into()), ..CalculationFilter::of("proving") };
    let contents = (
        archive.is_demo().unwrap(),
        archive.periods(&PeriodFilter::default(), Page::ALL).unwrap(),
        [1, 2].map(|id| archive.history::<Record>(id).unwrap()),
        archive.calculations(&by_meter, Page::ALL).unwrap(),
        archive.get::<Calculation>(1).unwrap(),
        archive.user("СМЕНА1").unwrap().map(|user| (user.value.password_hash.clone(), user)),
        archive.gaps(None, Page::ALL).unwrap(),
        archive.events(None, Page::ALL).unwrap(),
    );
    format!("{contents:#?}")
}

fn assert_is_filled(archive: &Archive) {
    let fresh = Database::sqlite();
    fill(&fresh.open());
    assert_eq!(contents(archive), contents(&fresh.open()));
    assert_eq!(archive.add(&new(), &record(2, 1, 1.0)).unwrap().id, 3);
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1").join(name)
}

fn a_backup_restores_into_either_database(database: &Database) {
    let (archive, path) = (database.open(), database.folder.path().join("копия.jsonl"));
    fill(&archive);
    assert_eq!(archive.backup(&path).unwrap(), 9);
    assert_eq!(code(archive.backup(&path)), "backup_exists");
    assert_eq!(code(archive.backup(&path.with_file_name("absent/copy"))), "backup_unwritable");
    for target in [Some(Database::sqlite()), Database::postgres()].iter().flatten() {
        assert_eq!(target.open().restore(&path).unwrap(), 9);
        assert_is_filled(&target.open());
    }
}

fn a_backup_made_during_writes_holds_whole_transactions(database: &Database) {
    let (archive, path) = (database.open(), database.folder.path().join("copy"));
    archive.add_records(&new(), (0..1000).map(|line| record(-2, line, 1.0))).unwrap();
    let write = |number: i64| {
        archive.write(&new(), |transaction| {
            transaction.add(&user(&number.to_string()))?;
            transaction.add(&calculation("act", number))?;
            Ok::<_, Error>(())
        })
    };
    write(0).unwrap();
    let done = AtomicBool::new(false);
    std::thread::scope(|scope| {
        scope.spawn(|| (1..).take_while(|_| !done.load(Ordering::SeqCst)).try_for_each(write).unwrap());
        let made = archive.backup(&path);
        done.store(true, Ordering::SeqCst);
        made.unwrap();
    });
    let target = Database::sqlite();
    let copy = target.open();
    let revisions = copy.restore(&path).unwrap() as usize;
    let acts = copy.calculations(&CalculationFilter::default(), Page::ALL).unwrap().items.len();
    assert_eq!((copy.users().unwrap().len(), revisions), (acts, 1000 + 2 * acts));
}

fn nothing_is_restored_over_entries_or_from_a_damaged_file(database: &Database) {
    let (archive, path) = (database.open(), database.folder.path().join("copy"));
    let good = std::fs::read_to_string(fixture("backup.jsonl")).unwrap();
    let without = |line: usize| good.replace(&format!("{}\n", good.lines().nth(line).unwrap()), "");
    for (text, expected) in [
        (good.replace("240.0", "241.0"), "backup_altered"),
        (without(3), "backup_altered"),
        (without(10), "backup_cut_short"),
        (good[..good.len() - 30].to_owned(), "backup_cut_short"),
        (good.replace("240.0", "240,0"), "backup_damaged"),
        (good.repeat(2), "backup_damaged"),
        (good.replace("backup\":1", "backup\":2"), "backup_newer"),
        (without(0), "backup_foreign"),
        (String::new(), "backup_foreign"),
    ] {
        std::fs::write(&path, text).unwrap();
        assert_eq!(code(archive.restore(&path)), expected);
    }
    assert!(!archive.is_demo().unwrap());
    archive.add(&new(), &user("один")).unwrap();
    assert_eq!(code(archive.restore(&fixture("backup.jsonl"))), "restore_not_empty");
    assert_eq!(archive.get::<Record>(1).unwrap(), None);
}

fn a_backup_of_the_first_format_restores(database: &Database) {
    let path = database.folder.path().join("from-windows");
    let text = std::fs::read_to_string(fixture("backup.jsonl")).unwrap();
    std::fs::write(&path, format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"))).unwrap();
    database.open().restore(&path).unwrap();
    assert_is_filled(&database.open());
}

fn a_database_of_the_first_version_opens(database: &Database) {
    let schema = match database.location {
        Location::Sqlite(_) => include_str!("../../migrations/1.sqlite.sql"),
        Location::Postgres(_) => include_str!("../../migrations/1.postgres.sql"),
    };
    database.sql(schema).unwrap();
    database.sql(&std::fs::read_to_string(fixture("rows.sql")).unwrap()).unwrap();
    assert_is_filled(&Archive::open_existing(&database.location).unwrap());
}
