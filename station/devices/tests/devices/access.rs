//! The ways to reach a device's records, and devices that answer oddly.

use poverka_archive::PeriodKind::TwoHour;
use poverka_archive::jiff::tz::offset;
use poverka_archive::{Flag, Quantity, Span};
use poverka_devices::{Device, State};

use crate::mock::{HOLDING, INPUT, Memory, Mock, Spoil};
use crate::support::*;

/// A map with a clock, and records of 16 registers at 100 that hold only a total in kilograms.
fn device(mock: &Mock, access: &str) -> Device {
    mock.device(map(&format!(
        "{{format: 1, title: t, lines: 1, order: abcd, max_registers: 6, clock: {{input: 0, type: dmyhms}},
        archives: {{two_hour: {{input: 100, {access} record: {{start: {{at: 0, type: dmyhms}}, end: {{at: 6, type: dmyhms}},
        line: {{mass_start: {{at: 12, type: u32, scale: 0.001}}, mass_end: {{at: 14, type: u32, scale: 0.001}}}}}}}}}}}}"
    )))
}

fn put(memory: &mut Memory, address: u16, span: Span, totals: [u32; 2]) {
    memory.time(INPUT, address, span.start);
    memory.time(INPUT, address + 6, span.end);
    memory.bytes(INPUT, address + 12, totals[0].to_be_bytes());
    memory.bytes(INPUT, address + 14, totals[1].to_be_bytes());
}

/// The record that starts at this hour has a mass of 100 t more than the hour.
fn put_usual(memory: &mut Memory, address: u16, start: i64) {
    let total = 1_000_000 * (start as u32 + 1);
    put(memory, address, hours(start, start + 2), [total, total + 1000 * (100 + start as u32)]);
}

fn memory_at(now: i64) -> Memory {
    let mut memory = Memory::default();
    memory.time(INPUT, 0, hour(now));
    memory.words(INPUT, 100, &[0; 200]);
    memory
}

fn masses(site: &Site) -> Vec<Option<f64>> {
    site.records(TwoHour).iter().map(|record| record.get(Quantity::Mass)).collect()
}

fn last_written(memory: &Memory) -> Vec<u16> {
    memory.writes.last().unwrap().2.clone()
}

#[test]
fn a_ring_is_read_whatever_slot_is_newest() {
    let (site, mut memory) = (Site::new(), memory_at(9));
    [(100, 4), (120, 6), (160, 0), (180, 2)]
        .iter()
        .for_each(|&(address, start)| put_usual(&mut memory, address, start));
    let mock = Mock::start(memory);
    let poller = site.start(device(&mock, "step: 20, depth: 5,"));
    put_usual(&mut mock.memory(), 140, 8);
    mock.memory().time(INPUT, 0, hour(11));
    assert!(problems(&poller.poll(NAME).unwrap()).is_empty());
    assert_eq!(masses(&site), [100.0, 102.0, 104.0, 106.0, 108.0].map(Some));
    assert_eq!(mock.memory().longest_read, 6);
}

#[test]
fn records_are_asked_for_by_time_and_waited_for() {
    let (site, mut asked) = (Site::new(), None);
    let mock = Mock::reacting(memory_at(9), move |memory, function, address| match (function, address) {
        (16, 10) => {
            asked = Some(last_written(memory)[3]);
            memory.words(HOLDING, 20, &[1]);
        }
        // Busy when first asked, and until then the window shows the record before.
        (HOLDING, 20) => match asked.take() {
            Some(start @ (0 | 2 | 6)) => {
                put_usual(memory, 100, start.into());
                memory.words(HOLDING, 20, &[2]);
            }
            Some(_) => memory.words(HOLDING, 20, &[3]),
            None => {}
        },
        _ => {}
    });
    let access = "depth: 6, select: {holding: 10, type: dmyhms, value: start}, state: {holding: 20, type: u16, ready: 2, empty: 3},";
    let _poller = site.start(device(&mock, access));
    assert_eq!(masses(&site), [100.0, 102.0, 106.0].map(Some));
    assert_eq!(site.gaps(TwoHour), [hours(4, 6)]);
}

#[test]
fn an_archive_that_moves_on_in_mid_record_loses_and_mixes_nothing() {
    let (site, mut newest, mut index) = (Site::new(), 6, 0);
    let mock = Mock::reacting(memory_at(11), move |memory, function, address| {
        match (function, address) {
            (16, _) => index = i64::from(last_written(memory)[0]),
            (INPUT, 112) if index == 1 => newest = 8,
            _ => {}
        }
        // Past its oldest record, it goes on showing that one.
        put_usual(memory, 100, (newest - 2 * index).max(0));
    });
    let poller = site.start(device(&mock, "depth: 50000, select: {holding: 10, type: u16, value: index},"));
    poller.poll(NAME).unwrap();
    assert_eq!(masses(&site), [100.0, 102.0, 104.0, 106.0, 108.0].map(Some));
    assert!(mock.memory().writes.len() < 20 && site.gaps(TwoHour).is_empty());
}

#[test]
fn one_unreadable_record_hides_no_other() {
    let (site, mut memory) = (Site::new(), memory_at(11));
    (0..5).for_each(|slot| put_usual(&mut memory, 100 + 20 * slot, 2 * i64::from(slot)));
    memory.registers.remove(&(INPUT, 133));
    memory.words(INPUT, 160, &[32]);
    let mock = Mock::start(memory);
    let poller = site.start(device(&mock, "step: 20, depth: 5,"));
    assert_eq!(problems(&poller.status()[0]), ["device_exception", "record_time_invalid"]);
    assert_eq!(site.gaps(TwoHour), [hours(2, 4), hours(6, 8)]);
    put_usual(&mut mock.memory(), 120, 2);
    poller.poll(NAME).unwrap();
    assert_eq!(site.gaps(TwoHour), [hours(6, 8)]);
}

#[test]
fn a_period_is_taken_when_it_is_closed_and_marked_when_it_is_odd() {
    let (site, mock) = (Site::new(), Mock::start(memory_at(1)));
    let poller = site.start(device(&mock, ""));
    let show = |now, span, totals| {
        mock.memory().time(INPUT, 0, hour(now));
        put(&mut mock.memory(), 100, span, totals);
        problems(&poller.poll(NAME).unwrap())
    };
    show(1, hours(0, 2), [0, 40_000]);
    show(1, hours(0, 1), [0, 40_000]);
    assert_eq!(masses(&site), []);
    show(2, Span { start: hour(0).plus_seconds(3), end: hour(2).plus_seconds(-1) }, [0, 90_000]);
    show(4, hours(3, 4), [90_000, 95_000]);
    // The total wraps round, and then leaps.
    show(6, hours(4, 6), [u32::MAX - 5, 7000]);
    show(8, hours(6, 8), [7000, u32::MAX]);
    assert_eq!(show(11, hours(6, 8), [7000, u32::MAX]), ["record_overdue"]);

    let seen: Vec<_> =
        site.records(TwoHour).into_iter().map(|record| (record.span, Vec::from_iter(record.flags))).collect();
    let flags = [vec![], vec![Flag::IrregularPeriod], vec![Flag::CounterReset], vec![Flag::BadValue]];
    assert_eq!(
        seen,
        Vec::from_iter([hours(0, 2), hours(3, 4), hours(4, 6), hours(6, 8)].into_iter().zip(flags))
    );
    assert_eq!(
        (masses(&site), site.gaps(TwoHour)),
        (vec![Some(90.0), Some(5.0), None, None], vec![hours(2, 3)])
    );
}

#[test]
fn a_device_on_moscow_time_fills_a_local_archive() {
    let (site, mut memory) = (Site::new(), memory_at(1));
    put_usual(&mut memory, 100, 0);
    memory.time(INPUT, 0, hour(3));
    let mock = Mock::start(memory);
    let _poller = site.start(Device { clock: offset(3), ..device(&mock, "") });
    assert_eq!(site.records(TwoHour)[0].span.start.to_string(), "2025-05-20T02:00:00+05:00");
}

#[test]
fn a_reply_that_does_not_fit_is_never_taken_for_data() {
    let short = |reply: &mut Vec<u8>| {
        reply.truncate(reply.len() - 2);
        (reply[5], reply[8]) = (reply[5] - 2, reply[8] - 2);
    };
    let cases: [(Spoil, _); 6] = [
        (short, "device_reply_invalid"),
        (|reply| reply[1] ^= 1, "device_reply_invalid"),
        (|reply| reply[7] = HOLDING, "device_reply_invalid"),
        (|reply| reply[8] = 251, "device_reply_invalid"),
        (|reply| reply.truncate(10), "device_timeout"),
        (Vec::clear, "device_disconnected"),
    ];
    for (spoil, expected) in cases {
        let (site, mut memory) = (Site::new(), Memory { spoil: Some(spoil), ..memory_at(3) });
        put_usual(&mut memory, 100, 0);
        let mock = Mock::start(memory);
        let poller = site.start(impatient(device(&mock, "")));
        let status = poller.status().remove(0);
        assert_eq!(
            (status.state, problems(&status), masses(&site)),
            (State::Offline, vec![expected.to_owned()], vec![])
        );
        mock.memory().spoil = None;
        poller.poll(NAME).unwrap();
        assert_eq!(masses(&site), [Some(100.0)]);
    }
}
