//! A simulator that misbehaves.

use poverka_archive::PeriodKind::TwoHour;
use poverka_archive::Quantity::{Density, Mass, MassEnd, MassStart, Pressure, Temperature, Volume};
use poverka_archive::{Flag, Page};
use poverka_devices::State;
use poverka_devices::simulator::{Faults, Simulator};

use crate::polling::plant;
use crate::support::*;

fn faulty(faults: Faults) -> (Site, Simulator) {
    let simulator = simulator(13);
    simulator.set_faults(faults);
    (Site::new(), simulator)
}

#[test]
fn lost_replies_are_asked_for_again_and_counted() {
    let (site, simulator) = faulty(Faults { lose_every: Some(67), ..Faults::default() });
    let status = site.start(impatient(simulator.device(NAME))).status().remove(0);
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 12)));
    assert!(status.repeated_requests >= 2 && problems(&status).is_empty(), "{status:?}");
}

#[test]
fn an_exception_is_named_once_however_long_it_lasts() {
    let (site, simulator) = faulty(Faults { exception: Some(4), ..Faults::default() });
    let poller = site.start(simulator.device(NAME));
    let status = poller.poll(NAME).unwrap();
    assert_eq!(status.state, State::Troubled);
    assert_eq!(status.problems[0].text.ru, "ИВК отклонил запрос к input 0, исключение 4: отказ устройства");
    simulator.set_faults(Faults { exception: Some(11), ..Faults::default() });
    assert_eq!(poller.poll(NAME).unwrap().state, State::Offline);
    assert_eq!((site.events(), site.records(TwoHour)), (vec!["device_exception".to_owned(); 2], vec![]));
}

#[test]
fn a_record_that_changes_is_stored_only_once_it_stands_still() {
    let (site, simulator) = faulty(Faults { unsteady_reads: 3, ..Faults::default() });
    let poller = site.start(simulator.device(NAME));
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 12)));
    assert_eq!(site.events(), ["record_reread"]);

    simulator.set_faults(Faults { unsteady_reads: 1000, ..Faults::default() });
    simulator.set_clock(hour(17));
    assert!(problems(&poller.poll(NAME).unwrap()).contains(&"record_unsteady".to_owned()));
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 12)));
    simulator.set_faults(Faults::default());
    assert!(problems(&poller.poll(NAME).unwrap()).is_empty());
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 16)));
}

#[test]
fn garbage_is_left_out_and_the_rest_of_its_record_kept() {
    let garbage =
        [(Density, f64::NAN), (Mass, 4.2e9), (Volume, -3.0), (Temperature, f64::INFINITY), (Pressure, 1e-38)];
    let mut values: Vec<_> = garbage.iter().map(|&(quantity, value)| (hour(2), 1, quantity, value)).collect();
    values.extend([(hour(2), 2, Mass, 50.0), (hour(2), 4, Density, f64::NAN)]);
    let (site, simulator) = faulty(Faults { values, ..Faults::default() });
    let _poller = site.start(simulator.device(NAME));

    let mut expected = plant(TwoHour, hours(2, 4));
    expected[1].values.retain(|quantity, _| garbage.iter().all(|each| each.0 != *quantity));
    expected[1].flags.insert(Flag::BadValue);
    expected[2].values.insert(Mass, 50.0);
    expected[2].flags.insert(Flag::TotalsDisagree);
    // Line 4 stands idle, so its NaN is no fault.
    assert_eq!([0, 1, 2, 3, 4].map(|line| site.record(2, line)).to_vec(), expected);
    let events = site.archive.events(None, Page::ALL).unwrap().items;
    let told =
        "Оперативный отчёт 20.05.2025 02:00 – 20.05.2025 04:00, линия 1: «Плотность» не может быть равно NaN";
    assert!(events.iter().any(|event| event.value.text.ru == told), "{events:#?}");
}

#[test]
fn a_counter_reset_gives_no_negative_amount() {
    for (reset, amount_is_known) in [(5, false), (4, true)] {
        let (site, simulator) = faulty(Faults { counter_reset: Some(hour(reset)), ..Faults::default() });
        let _poller = site.start(simulator.device(NAME));
        let (during, after) = (site.record(4, 1), site.record(6, 1));
        assert!(during.flags.contains(&Flag::CounterReset) && after.flags.is_empty(), "{during:?} {after:?}");
        assert_eq!(during.get(Mass).is_some(), amount_is_known);
        assert_eq!(during.get(MassEnd), after.get(MassStart));
        assert!((after.values[&Mass] - plant(TwoHour, hours(6, 8))[1].values[&Mass]).abs() < 1e-6);
        assert!(site.events().contains(&"record_counter_reset".to_owned()));
    }
}

#[test]
fn a_record_that_the_device_rewrites_is_reported_and_not_overwritten() {
    let (site, simulator) = faulty(Faults::default());
    let poller = site.start(simulator.device(NAME));
    simulator.set_faults(Faults { values: vec![(hour(10), 1, Temperature, 30.0)], ..Faults::default() });
    assert_eq!(problems(&poller.poll(NAME).unwrap()), ["record_differs"]);
    assert_eq!(site.records(TwoHour), plant(TwoHour, hours(-24, 12)));
}

#[test]
fn a_clock_that_leaps_ahead_puts_no_future_in_the_archive() {
    let (site, simulator) = faulty(Faults::default());
    simulator.set_clock(calendar().now().plus_seconds(400 * 86_400));
    let status = site.start(simulator.device(NAME)).status().remove(0);
    assert!(problems(&status).contains(&"record_in_future".to_owned()));
    assert_eq!(site.records(TwoHour), []);
}
