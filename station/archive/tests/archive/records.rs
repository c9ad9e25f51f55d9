//! Period records, their pages, and the gaps between them.

use poverka_archive::{
    Archive, Cursor, Flag, Gap, Origin, Page, PeriodFilter, PeriodKind, Quantity, Record, STATION, Span,
};
use proptest::strategy::{Strategy, ValueTree};

use crate::support::*;

on_both!(
    every_bit_of_every_quantity_comes_back,
    a_record_is_stored_once_whatever_clock_names_it,
    impossible_records_are_refused,
    pages_show_each_period_once,
    filters_take_the_start_of_a_period,
    a_gap_shrinks_as_its_records_arrive,
    demo_data_and_real_data_do_not_mix,
);

fn every_bit_of_every_quantity_comes_back(database: &Database) {
    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let mut any = || f64::from_bits((0..f64::INFINITY.to_bits()).new_tree(&mut runner).unwrap().current());
    let mut records: Vec<Record> = (0..40).map(|line| record(0, line, 0.0)).collect();
    for record in &mut records[1..] {
        record.values = Quantity::ALL.iter().map(|&quantity| (quantity, any())).collect();
    }
    records[0].flags.insert(Flag::CounterReset);
    let awkward = [-0.0, 5e-324, f64::MIN, 0.1 + 0.2, 9_007_199_254_740_994.0];
    records[0].values.extend(Quantity::ALL.iter().rev().copied().zip(awkward));
    database.open().add_records(&new(), records.clone()).unwrap();

    let period = database.open().period("ИВК-1", PeriodKind::TwoHour, hour(0)).unwrap().unwrap();
    let stored: Vec<&Record> = period.records.iter().map(|entry| &entry.value).collect();
    // Debug text tells −0 from 0, and shows the offset.
    assert_eq!(format!("{stored:?}"), format!("{records:?}"));
    assert_eq!(period.line(STATION).unwrap().value.get(Quantity::Volume), None);
}

fn a_record_is_stored_once_whatever_clock_names_it(database: &Database) {
    let archive = database.open();
    let first = archive.add(&new(), &record(0, 1, 240.0)).unwrap();
    let span = Span { start: at("2025-05-19T19:00:00+00:00"), end: at("2025-05-19T21:00:00+00:00") };
    assert_eq!(code(archive.add(&new(), &Record { span, ..record(0, 1, 1.0) })), "entry_exists");
    archive.delete::<Record>(&because("ошибка"), first.id, 1).unwrap();
    let again = [record(0, 1, 240.0), record(0, 2, 100.0), record(0, 2, 101.0)];
    assert_eq!(archive.add_records(&new(), again).unwrap(), 1);
    let period = archive.period("ИВК-1", PeriodKind::TwoHour, hour(0)).unwrap().unwrap();
    assert_eq!(
        period.records.iter().map(|entry| entry.value.clone()).collect::<Vec<_>>(),
        [record(0, 2, 100.0)]
    );
}

fn impossible_records_are_refused(database: &Database) {
    let archive = database.open();
    for (bad, expected) in [
        (record(0, 1, f64::NAN), "entry_not_finite"),
        (record(0, 1, -1.0), "entry_negative"),
        (Record { span: hours(2, 2), ..record(0, 1, 1.0) }, "period_backwards"),
        (Record { device: " ".into(), ..record(0, 1, 1.0) }, "entry_name_missing"),
        (Record { device: "a\0".into(), ..record(0, 1, 1.0) }, "entry_name_invalid"),
    ] {
        assert_eq!(code(archive.add_records(&new(), [record(4, 1, 1.0), bad])), expected);
    }
    assert_eq!(archive.last_period(&PeriodFilter::default()).unwrap(), None);
}

/// Two devices, with two lines each, and a daily record that starts with the first two-hour one.
fn two_devices(database: &Database) -> Archive {
    let mut records = Vec::new();
    for device in ["a", "Б"] {
        for line in [2, 1] {
            let own = |start| Record { device: device.into(), ..record(start, line, 1.0) };
            records.extend([0, 2, 4].map(own));
            records.push(Record { kind: PeriodKind::Day, span: hours(0, 24), ..own(0) });
        }
    }
    let archive = database.open();
    archive.add_records(&new(), records).unwrap();
    archive
}

fn listed(archive: &Archive, filter: &PeriodFilter, size: u32) -> Vec<String> {
    let (mut names, mut page) = (Vec::new(), Page::first(size));
    loop {
        let listing = archive.periods(filter, page).unwrap();
        assert!(!listing.items.is_empty() && listing.items.len() <= size as usize);
        for period in listing.items {
            assert_eq!(period.records.iter().map(|entry| entry.value.line).collect::<Vec<_>>(), [1, 2]);
            names.push(format!(
                "{} {} {}",
                period.span.start.local().hour(),
                period.kind.name(),
                period.device
            ));
        }
        let Some(next) = listing.next else { return names };
        page.after = Cursor::parse(&next.to_string());
    }
}

fn pages_show_each_period_once(database: &Database) {
    let archive = two_devices(database);
    let all = "4 two_hour Б, 4 two_hour a, 2 two_hour Б, 2 two_hour a, 0 two_hour Б, 0 two_hour a, 0 day Б, 0 day a";
    for size in 1..=9 {
        assert_eq!(listed(&archive, &PeriodFilter::default(), size).join(", "), all, "{size} a page");
    }
}

fn filters_take_the_start_of_a_period(database: &Database) {
    let archive = two_devices(database);
    let filter = PeriodFilter::of("a", PeriodKind::TwoHour).within(hours(0, 4));
    assert_eq!(listed(&archive, &filter, 5), ["2 two_hour a", "0 two_hour a"]);
    for entry in archive.period("a", PeriodKind::TwoHour, hour(2)).unwrap().unwrap().records {
        archive.delete::<Record>(&because("лишняя"), entry.id, 1).unwrap();
    }
    assert_eq!(listed(&archive, &filter, 5), ["0 two_hour a"]);
    assert_eq!(listed(&archive, &PeriodFilter { with_deleted: true, ..filter }, 5).len(), 2);
    assert_eq!(archive.period("a' OR '1'='1", PeriodKind::Day, hour(0)).unwrap(), None);
}

fn a_gap_shrinks_as_its_records_arrive(database: &Database) {
    let archive = database.open();
    let gap = Gap { device: "ИВК-1".into(), kind: PeriodKind::TwoHour, span: hours(0, 8) };
    let note = || archive.write(&new(), |transaction| transaction.note_gap(&gap)).unwrap();
    assert_eq!((note(), note()), (true, false));
    let after = |record: Record| {
        archive.add(&new(), &record).unwrap();
        let gaps = archive.gaps(Some("ИВК-1"), Page::ALL).unwrap().items;
        gaps.into_iter().map(|gap| gap.value.span).collect::<Vec<_>>()
    };
    assert_eq!(after(Record { kind: PeriodKind::Shift, ..record(2, 1, 1.0) }), [hours(0, 8)]);
    assert_eq!(after(record(8, 1, 1.0)), [hours(0, 8)]);
    assert_eq!(after(record(2, 1, 1.0)), [hours(4, 8), hours(0, 2)]);
    assert_eq!(after(record(6, 1, 1.0)), [hours(4, 6), hours(0, 2)]);
    assert_eq!(after(record(0, 1, 1.0)), [hours(4, 6)]);
    assert_eq!(after(record(4, 1, 1.0)), []);
}

fn demo_data_and_real_data_do_not_mix(database: &Database) {
    let demo = Record { origin: Origin::Demo, ..record(0, 1, 1.0) };
    let real = database.open();
    assert_eq!(code(real.add(&new(), &demo)), "archive_not_demo");
    real.add(&new(), &record(2, 1, 1.0)).unwrap();
    assert_eq!(code(real.mark_demo()), "archive_not_demo");
    assert!(!real.is_demo().unwrap());

    let other = Database::sqlite();
    other.open().mark_demo().unwrap();
    other.open().add(&new(), &demo).unwrap();
    other.open().mark_demo().unwrap();
    assert!(other.open().is_demo().unwrap());
}
