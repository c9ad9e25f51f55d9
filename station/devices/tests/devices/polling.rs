//! Collecting, catching up and gaps.

use std::time::Duration;

use poverka_archive::PeriodKind::{self, Day, Shift, TwoHour};
use poverka_archive::{Calendar, Change, Quantity, Record, STATION, Span};
use poverka_devices::simulator::{self, Faults, Settings, Simulator};
use poverka_devices::{Device, Poller, State};

use crate::support::*;

pub fn plant(kind: PeriodKind, span: Span) -> Vec<Record> {
    simulator::records(NAME, &calendar(), kind, span).collect()
}

#[test]
fn the_first_poll_takes_all_that_the_device_holds() {
    let (site, simulator) = (Site::new(), simulator(13));
    let status = site.start(simulator.device(NAME)).status().remove(0);
    assert_eq!(PeriodKind::ALL.map(|kind| site.records(kind).len()), [18 * 5, 3 * 5, 5]);
    for kind in PeriodKind::ALL {
        assert_eq!(site.records(kind), plant(kind, hours(-24, 13)));
    }
    assert_eq!((problems(&status), site.events()), (vec![], vec![]));
    assert_eq!(&*status.problems[0].code, "device_clock_off");
    let (flow, mass) = (status.current[&2][&Quantity::MassFlow], site.record(10, 2).values[&Quantity::Mass]);
    assert!((flow / (mass / 2.0) - 1.0).abs() < 0.05, "{flow} t/h after {mass} t");
}

#[test]
fn the_plant_adds_up_and_one_line_rests() {
    let mass = |records: &[Record], line| -> f64 {
        records.iter().filter(|record| record.line == line).map(|record| record.values[&Quantity::Mass]).sum()
    };
    let (small, days) = (plant(TwoHour, hours(0, 24 * 12)), plant(Day, hours(0, 24 * 12)));
    assert!((mass(&small, 3) - mass(&days, 3)).abs() < 1e-6);
    assert!(((1..=4).map(|line| mass(&days, line)).sum::<f64>() - mass(&days, STATION)).abs() < 1e-6);
    let (idle, busy): (Vec<_>, Vec<_>) =
        small.iter().partition(|record| record.get(Quantity::Mass) == Some(0.0));
    assert!(
        !idle.is_empty()
            && idle.iter().all(|record| record.line == 4 && record.get(Quantity::Density).is_none())
    );
    assert!(busy.iter().all(|record| (845.0..865.0).contains(&record.values[&Quantity::Density])));
}

#[test]
fn a_device_with_a_true_clock_is_simply_online() {
    let calendar = Calendar::with_hours(poverka_archive::jiff::tz::offset(3), 9, &[1, 9, 17]).unwrap();
    let (site, settings) = (Site::new(), Settings { days: 1, ..Settings::new(&calendar) });
    let simulator = Simulator::start("127.0.0.1:0", settings).unwrap();
    let status = site.start(Device { lines: vec![3], ..simulator.device(NAME) }).status().remove(0);
    assert_eq!((status.state, status.problems), (State::Online, vec![]));
    let starts = |kind| {
        site.records(kind)
            .iter()
            .map(|record| (record.span.start.local().hour(), record.line))
            .collect::<Vec<_>>()
    };
    assert_eq!(starts(Day)[..2], [(9, 0), (9, 3)]);
    assert_eq!(starts(Shift)[..6], [(9, 0), (9, 3), (17, 0), (17, 3), (1, 0), (1, 3)]);
}

#[test]
fn the_schedule_brings_new_records_without_walking_the_archive_again() {
    let (site, simulator) = (Site::new(), simulator(13));
    let poller = site.start(simulator.device(NAME));
    let first = simulator.requests();
    poller.poll(NAME).unwrap();
    assert!(simulator.requests() - first < first / 4);
    drop(poller);

    let device = Device { interval: Duration::from_millis(20), ..simulator.device(NAME) };
    let poller = Poller::start(&site.archive, vec![device]);
    eventually(|| poller.status()[0].last_success);
    simulator.set_clock(hour(17));
    eventually(|| (site.records(TwoHour) == plant(TwoHour, hours(-24, 16))).then_some(()));
}

#[test]
fn a_restart_stores_nothing_twice_and_respects_what_people_changed() {
    let (site, simulator) = (Site::new(), simulator(3));
    drop(site.start(simulator.device(NAME)));
    let change = Change::new("оператор", "ошибка");
    let newest = site.archive.period(NAME, TwoHour, hour(0)).unwrap().unwrap().records;
    let mut corrected = newest[1].value.clone();
    corrected.values.insert(Quantity::Mass, 1.0);
    site.archive.correct(&change, newest[1].id, 1, &corrected).unwrap();
    let older = site.archive.period(NAME, TwoHour, hour(-4)).unwrap().unwrap().records;
    for entry in older.iter().chain([&newest[2]]) {
        site.archive.delete::<Record>(&change, entry.id, 1).unwrap();
    }
    let before = site.records(TwoHour);
    let status = site.start(simulator.device(NAME)).poll(NAME).unwrap();
    assert_eq!(site.records(TwoHour), before);
    assert_eq!((problems(&status), site.gaps(TwoHour)), (vec![], vec![]));
}

#[test]
fn an_outage_is_caught_up_as_far_as_the_device_remembers() {
    let (site, simulator) = (Site::new(), simulator(5));
    let (poller, address) = (site.start(simulator.device(NAME)), simulator.address().to_string());
    drop(simulator);
    for _ in 0..2 {
        let status = poller.poll(NAME).unwrap();
        assert_eq!((status.state, status.current.len()), (State::Offline, 0));
    }
    // Three days on, it remembers only from the 22nd.
    let simulator = simulator_on(&address, 1, 73);
    poller.poll(NAME).unwrap();
    assert_eq!(
        site.records(TwoHour),
        [plant(TwoHour, hours(-24, 4)), plant(TwoHour, hours(48, 72))].concat()
    );
    assert_eq!(PeriodKind::ALL.map(|kind| site.gaps(kind)), [[hours(4, 48)], [hours(0, 48)], [hours(0, 48)]]);
    drop(poller);
    drop(site.start(simulator.device(NAME)));
    assert_eq!(site.events(), ["device_unreachable", "record_gap", "record_gap", "record_gap"]);
}

#[test]
fn a_walk_that_is_broken_off_goes_on_from_there() {
    let (site, simulator) = (Site::new(), simulator(13));
    simulator.set_faults(Faults { silent_after: Some(45), ..Faults::default() });
    let poller = site.start(impatient(simulator.device(NAME)));
    assert_eq!(problems(&poller.status()[0]), ["device_timeout"]);
    assert!((5..18 * 5).contains(&site.records(TwoHour).len()));

    simulator.set_clock(hour(19));
    simulator.set_faults(Faults::default());
    poller.poll(NAME).unwrap();
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 18)));
    assert_eq!(site.events(), ["device_timeout"]);
}

#[test]
fn a_silent_device_holds_up_no_other() {
    let (site, sound) = (Site::new(), simulator(1));
    let silent = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = silent.local_addr().unwrap().to_string();
    let stuck = Device { address, timeout: Duration::from_secs(600), ..sound.device("другой") };
    let poller = Poller::start(&site.archive, vec![stuck, sound.device(NAME)]);
    poller.poll(NAME).unwrap();
    assert_eq!(site.records(Day), plant(Day, hours(-24, 0)));
    assert_eq!(poller.status()[0].state, State::Starting);
    assert_eq!(&*poller.poll("третий").unwrap_err().code, "device_unknown");
    drop(silent);
    poller.stop();
    assert_eq!(&*poller.poll(NAME).unwrap_err().code, "poller_stopped");
}

#[test]
fn what_the_archive_could_not_take_is_read_again() {
    let (site, simulator) = (Site::new(), simulator(1));
    let poller = site.start(simulator.device(NAME));
    let database = rusqlite::Connection::open(site.folder.path().join("archive")).unwrap();
    database
        .execute_batch("CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(ABORT, 'full'); END")
        .unwrap();
    simulator.set_clock(hour(7));
    assert_eq!(problems(&poller.poll(NAME).unwrap()), ["archive_failed"]);
    database.execute_batch("DROP TRIGGER full").unwrap();
    poller.poll(NAME).unwrap();
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 6)));
}
