//! КМХ and provings through a map's commands.

use std::sync::mpsc;
use std::time::Duration;

use poverka_devices::simulator::{self, Faults, Settings, Simulator};
use poverka_devices::{Device, Measurement, MeasurementKind, Phase, Poller, Request};
use poverka_engine::Verdict;
use poverka_foundation::Source;

use crate::mock::{Memory, Mock};
use crate::support::*;

pub fn check(runs: u32) -> Request {
    let who = "оператор".to_owned();
    Request { kind: MeasurementKind::Kmh, line: 2, control_line: Some(4), point: 0, seconds: 60, runs, who }
}

fn finished(poller: &Poller) -> Measurement {
    eventually(|| poller.measurement(NAME).filter(|measurement| measurement.phase != Phase::Running))
}

fn measure(poller: &Poller, request: Request) -> Measurement {
    poller.measure(NAME, request, |_| Ok(())).unwrap();
    finished(poller)
}

#[track_caller]
fn failure(measurement: Measurement) -> (String, usize) {
    let Phase::Failed(message) = measurement.phase else { panic!("{measurement:?}") };
    (message.code.into_string(), measurement.runs.len())
}

fn verdict(procedure: &str, runs: &[Vec<(String, f64)>], unknown: &[&str]) -> Verdict {
    let mut job = format!("procedure: {procedure}\ninputs:\n");
    job.extend(simulator::constants(procedure).iter().map(|(name, value)| format!("  {name}: {value}\n")));
    job += "  runs:\n";
    for run in runs {
        let cells = run
            .iter()
            .filter(|cell| !unknown.contains(&&*cell.0))
            .map(|(name, value)| format!("{name}: {value}"));
        job += &format!("    - {{{}}}\n", cells.collect::<Vec<_>>().join(", "));
    }
    let outcome = poverka_procedures::engine().unwrap().run(&Source::new("job", &job));
    let outcome = outcome.unwrap_or_else(|errors| panic!("{errors}"));
    assert!(outcome.all_doubts().is_empty(), "{:#?}", outcome.all_doubts());
    outcome.verdict
}

#[test]
fn the_simulators_runs_pass_the_procedures() {
    let series = |request: Request, points: u16| {
        let (site, simulator) = (Site::new(), simulator(1));
        let poller = site.start(simulator.device(NAME));
        let runs = (1..=points).flat_map(|point| measure(&poller, Request { point, ..request.clone() }).runs);
        runs.map(|run| run.values).collect::<Vec<_>>()
    };
    let proving = |kind, line| Request { kind, line, ..check(5) };
    std::thread::scope(|scope| {
        scope.spawn(|| assert_eq!(verdict("petrolsoft/kmh", &series(check(3), 1), &[]), Verdict::Pass));
        scope.spawn(|| {
            let runs = series(proving(MeasurementKind::VolumeProving, 3), 3);
            assert_eq!(verdict("petrolsoft/volume-meter", &runs, &[]), Verdict::Pass);
        });
        let runs = series(proving(MeasurementKind::MassProving, 1), 3);
        assert_eq!(runs.len(), 15);
        assert_eq!(
            runs[7],
            simulator::run(&Request { point: 2, ..proving(MeasurementKind::MassProving, 1) }, 8)
        );
        assert_eq!(verdict("petrolsoft/mass-meter", &runs, &[]), Verdict::Pass);
        assert_eq!(verdict("mp-1744/channel", &runs, &["Q", "W"]), Verdict::Pass);
    });
}

#[test]
fn each_run_is_handed_over_and_a_refusal_stops_the_series() {
    let (site, simulator) = (Site::new(), simulator(1));
    let poller = site.start(simulator.device(NAME));
    let (sender, received) = mpsc::channel();
    let (mut count, refusal) = (0, poller.wake("").unwrap_err());
    let on_run = move |run: &poverka_devices::Run| {
        count += 1;
        if count == 3 {
            return Err(refusal.clone());
        }
        sender.send(run.clone()).unwrap();
        Ok(())
    };
    poller.measure(NAME, check(5), on_run).unwrap();
    let measurement = finished(&poller);
    assert_eq!(received.try_iter().collect::<Vec<_>>(), measurement.runs);
    assert_ne!(measurement.runs[0].values, measurement.runs[1].values);
    assert_eq!(failure(measurement), ("device_unknown".to_owned(), 2));
}

#[test]
fn an_abort_and_a_shutdown_both_stop_the_device() {
    let settings = Settings { days: 1, run_time: Duration::from_secs(3600), ..Settings::new(&calendar()) };
    let (site, simulator) = (Site::new(), Simulator::start("127.0.0.1:0", settings).unwrap());
    let (poller, other) = (site.start(simulator.device(NAME)), site.start(simulator.device(NAME)));
    let begin = || {
        poller.measure(NAME, check(2), |_| Ok(())).unwrap();
        eventually(|| poller.measurement(NAME).unwrap().percent);
        assert!(simulator.is_measuring());
    };
    begin();
    assert_eq!(&*poller.measure(NAME, check(1), |_| Ok(())).unwrap_err().code, "measurement_busy");
    // A measurement that someone else started is neither taken over nor aborted.
    assert_eq!(failure(measure(&other, check(1))).0, "measurement_busy");
    assert!(simulator.is_measuring());

    poller.abort(NAME).unwrap();
    let measurement = poller.measurement(NAME).unwrap();
    assert_eq!(
        (measurement.phase, measurement.runs, simulator.is_measuring()),
        (Phase::Aborted, vec![], false)
    );
    begin();
    poller.stop();
    assert!(!simulator.is_measuring());
    assert_eq!(site.events().iter().filter(|code| *code == "measurement_aborted").count(), 2);
}

#[test]
fn the_last_runs_result_is_never_taken_for_a_new_one() {
    let (site, simulator) = (Site::new(), simulator(1));
    let poller = site.start(impatient(simulator.device(NAME)));
    assert_eq!(measure(&poller, check(1)).phase, Phase::Done);
    for (faults, expected) in [
        (Faults { ignores_start: true, ..Faults::default() }, "measurement_not_started"),
        (Faults { fails_runs: true, ..Faults::default() }, "measurement_failed"),
        (Faults { spoils_runs: true, ..Faults::default() }, "measurement_bad_value"),
        (Faults { exception: Some(4), ..Faults::default() }, "device_exception"),
    ] {
        simulator.set_faults(faults);
        assert_eq!(failure(measure(&poller, check(2))), (expected.to_owned(), 0));
    }
}

#[test]
fn a_request_is_checked_before_anything_is_sent() {
    let (site, simulator) = (Site::new(), simulator(1));
    let poller = site.start(Device { lines: vec![1, 2, 4], ..simulator.device(NAME) });
    for (request, expected) in [
        (Request { line: 3, ..check(1) }, "measurement_line_unknown"),
        (Request { control_line: Some(0), ..check(1) }, "measurement_line_unknown"),
        (Request { line: 4, ..check(1) }, "measurement_control_line"),
        (Request { control_line: None, ..check(1) }, "measurement_control_line"),
        (Request { seconds: 0, ..check(1) }, "measurement_size"),
        (Request { kind: MeasurementKind::MassProving, ..check(1) }, "measurement_size"),
        (check(0), "measurement_size"),
    ] {
        assert_eq!(&*poller.measure(NAME, request, |_| Ok(())).unwrap_err().code, expected);
    }
    assert_eq!(poller.measurement(NAME), None);
}

const BY_COILS: &str = "
format: 1
title: t
lines: 4
order: abcd
measurements:
  kmh:
    start: [{holding: 1, type: u16, value: seconds}, {coil: 5, value: 1}]
    abort: {coil: 6, value: 1}
    state: {discrete: 0, running: 1, done: 0}
    results: {M_work: {input: 0, type: u16, scale: 0.01}}";

#[test]
fn a_device_with_coils_and_no_counter_is_started_once() {
    let (site, mut memory, mut looks_left) = (Site::new(), Memory::default(), 0);
    memory.words(2, 0, &[0]);
    memory.words(4, 0, &[111]);
    let mock = Mock::reacting(memory, move |memory, function, address| {
        // The reply to a start of 13 s is lost.
        let is_unlucky = (function, address) == (5, 5) && memory.writes.iter().any(|write| write.2 == [13]);
        memory.spoil = is_unlucky.then_some(Vec::clear);
        looks_left = if (function, address) == (5, 5) { 4 } else { looks_left - 1 };
        // It takes a while to show that it is running.
        memory.words(2, 0, &[u16::from((2..=3).contains(&looks_left))]);
        if looks_left == 1 {
            memory.words(4, 0, &[222]);
        }
    });
    let poller = site.start(mock.device(map(BY_COILS)));
    assert_eq!(measure(&poller, check(1)).runs[0].values, [("M_work".to_owned(), 2.22)]);
    assert_eq!(std::mem::take(&mut mock.memory().writes), [(16, 1, vec![60]), (5, 5, vec![0xff00])]);

    assert_eq!(failure(measure(&poller, Request { seconds: 70_000, ..check(1) })).0, "map_value_unfit");
    assert_eq!(mock.memory().writes, []);
    assert_eq!(failure(measure(&poller, Request { seconds: 13, ..check(1) })).0, "device_disconnected");
    assert_eq!(mock.memory().writes.iter().map(|write| write.1).collect::<Vec<_>>(), [1, 5, 6]);
}
