//! An archive, a calendar, and a simulator whose clock stands in May 2025.

use std::sync::Arc;
use std::time::{Duration, Instant};

use poverka_archive::jiff::tz::offset;
use poverka_archive::{Archive, Calendar, Location, Moment, Page, PeriodFilter, PeriodKind, Record, Span};
use poverka_devices::simulator::{Settings, Simulator};
use poverka_devices::{Device, Map, Poller, Status};
use poverka_foundation::Source;
use tempfile::TempDir;

pub const NAME: &str = "ИВК";
/// The tests' devices live in the past.
const EXPECTED: [&str; 1] = ["device_clock_off"];

pub struct Site {
    pub archive: Archive,
    pub folder: TempDir,
}

impl Site {
    pub fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let archive = Archive::open(&Location::new("archive", folder.path())).unwrap();
        archive.mark_demo().unwrap();
        Self { archive, folder }
    }

    /// Returns after the poll that the start brings, and polls again only when told to.
    pub fn start(&self, device: Device) -> Poller {
        let poller =
            Poller::start(&self.archive, vec![Device { interval: Duration::from_secs(3600), ..device }]);
        eventually(|| poller.status()[0].last_poll);
        poller
    }

    pub fn records(&self, kind: PeriodKind) -> Vec<Record> {
        let periods = self.archive.periods_in_order(&PeriodFilter::of(NAME, kind)).unwrap();
        periods.into_iter().flat_map(|period| period.records).map(|entry| entry.value).collect()
    }

    pub fn record(&self, start: i64, line: u16) -> Record {
        let found = |record: &Record| (record.span.start, record.line) == (hour(start), line);
        self.records(PeriodKind::TwoHour).into_iter().find(found).unwrap()
    }

    /// Oldest first.
    pub fn gaps(&self, kind: PeriodKind) -> Vec<Span> {
        let gaps = self.archive.gaps(Some(NAME), Page::ALL).unwrap().items;
        gaps.into_iter().rev().filter(|gap| gap.value.kind == kind).map(|gap| gap.value.span).collect()
    }

    /// Their codes, oldest first.
    pub fn events(&self) -> Vec<String> {
        let events = self.archive.events(Some(NAME), Page::ALL).unwrap().items;
        events
            .into_iter()
            .rev()
            .map(|event| event.value.code)
            .filter(|code| !EXPECTED.contains(&&**code))
            .collect()
    }
}

pub fn problems(status: &Status) -> Vec<String> {
    status
        .problems
        .iter()
        .map(|problem| problem.code.to_string())
        .filter(|code| !EXPECTED.contains(&&**code))
        .collect()
}

pub fn calendar() -> Calendar {
    Calendar::new(offset(5))
}

/// So many hours into 20 May 2025 in Yekaterinburg.
pub fn hour(hours: i64) -> Moment {
    Moment::parse("2025-05-20T00:00:00+05:00").unwrap().plus_seconds(hours * 3600)
}

pub fn hours(start: i64, end: i64) -> Span {
    Span { start: hour(start), end: hour(end) }
}

pub fn simulator_on(address: &str, days: u32, now: i64) -> Simulator {
    let settings = Settings { days, run_time: Duration::from_millis(1), ..Settings::new(&calendar()) };
    let simulator = Simulator::start(address, settings).unwrap();
    simulator.set_clock(hour(now));
    simulator
}

/// Its history starts on 19 May.
pub fn simulator(now: i64) -> Simulator {
    simulator_on("127.0.0.1:0", 1, now)
}

pub fn impatient(device: Device) -> Device {
    Device { timeout: Duration::from_millis(300), ..device }
}

pub fn map(text: &str) -> Arc<Map> {
    Map::read(&Source::new("map.yaml", text)).unwrap_or_else(|errors| panic!("{errors}"))
}

#[track_caller]
pub fn eventually<T>(mut look: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(value) = look() {
            return value;
        }
        assert!(started.elapsed() < Duration::from_secs(120), "it never happened");
        std::thread::sleep(Duration::from_millis(5));
    }
}
