//! The thread that polls one device.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::PoisonError;
use std::time::{Duration, Instant};

use poverka_archive::{Moment, PeriodKind, Severity};
use poverka_foundation::Message;

use super::collector::{Progress, Walk};
use super::{Report, Shared};
use crate::link::Failure;
use crate::screen::is_possible;
use crate::{lock, message};

const CLOCK_SLACK_SECONDS: i64 = 300;
/// Time for a device to write the record of a period that has just ended.
const SETTLING_SECONDS: u64 = 15;
/// The whole depth is looked through this often, for records that were unreadable at the time.
const REVIEW_INTERVAL: Duration = Duration::from_secs(86_400);

pub(super) struct Worker<'a> {
    shared: &'a Shared,
    progress: BTreeMap<PeriodKind, Progress>,
    /// A problem that lasts is one event, not one a poll.
    logged: Vec<Message>,
}

impl<'a> Worker<'a> {
    pub fn run(shared: &'a Shared) {
        let mut worker = Self { shared, progress: BTreeMap::new(), logged: Vec::new() };
        let mut reviewed = Instant::now();
        while !shared.is_stopping() {
            if reviewed.elapsed() > REVIEW_INTERVAL {
                worker.progress.clear();
                reviewed = Instant::now();
            }
            let asked = lock(&shared.board).polls_asked;
            let mut report = Report::default();
            if catch_unwind(AssertUnwindSafe(|| worker.poll(&mut report))).is_err() {
                report.problem(message::poller_failed());
            }
            if shared.is_stopping() {
                break;
            }
            worker.log(&report);
            worker.publish(report, asked);
            let waiting = shared.changed.wait_timeout_while(lock(&shared.board), worker.pause(), |board| {
                board.polls_asked == asked && !shared.is_stopping()
            });
            drop(waiting.unwrap_or_else(PoisonError::into_inner));
        }
    }

    /// The interval, cut short by the end of a period: a device may show only its latest record.
    fn pause(&self) -> Duration {
        let device = &self.shared.device;
        let now = device.calendar.now();
        let until_end = |&kind| device.calendar.period_at(kind, now).end.unix().abs_diff(now.unix());
        let pauses =
            device.map.archives.keys().map(|kind| Duration::from_secs(until_end(kind) + SETTLING_SECONDS));
        pauses.fold(device.interval, Duration::min)
    }

    fn poll(&mut self, report: &mut Report) {
        let now = match self.greet(report) {
            Ok(now) => now,
            Err(failure) => return report.failure(failure),
        };
        for &kind in self.shared.device.map.archives.keys() {
            let progress = self.progress.entry(kind).or_default();
            match Walk::new(self.shared, kind, now, *progress, report).run() {
                Ok(further) => *progress = further,
                Err(error) => report.problem(*error.message),
            }
            if report.is_offline {
                return;
            }
        }
        if let Err(failure) = self.read_current(report) {
            report.failure(failure);
        }
    }

    /// Checks the device against its map, and tells the time by its clock.
    fn greet(&self, report: &mut Report) -> Result<Moment, Failure> {
        let (device, mut link) = (&self.shared.device, lock(&self.shared.link));
        link.identify()?;
        let image = link.read(device.map.clock)?;
        let now = device.calendar.now();
        let Some(clock) = device.map.clock else { return Ok(now) };
        let shown = link.time(&image, &clock);
        match shown {
            Some(shown) if (shown.unix() - now.unix()).abs() <= CLOCK_SLACK_SECONDS => {}
            Some(_) => report.problem(message::device_clock_off()),
            None => report.problem(message::device_clock_invalid()),
        }
        Ok(shown.unwrap_or(now))
    }

    fn read_current(&self, report: &mut Report) -> Result<(), Failure> {
        let (device, mut link) = (&self.shared.device, lock(&self.shared.link));
        let values = device.map.current.of(&device.lines);
        let image = link.read(values.iter().map(|value| value.2))?;
        for (line, quantity, field) in values {
            let value = link
                .number(&image, &field)
                .filter(|&value| is_possible(quantity, value, 24.0, device.max_flow));
            report.current.entry(line).or_default().extend(value.map(|value| (quantity, value)));
        }
        Ok(())
    }

    /// What cannot be logged now, with the archive away, is tried again after the next poll.
    fn log(&mut self, report: &Report) {
        let severity = if report.is_offline { Severity::Error } else { Severity::Warning };
        let new = report.problems.iter().filter(|problem| !self.logged.contains(problem));
        let mut events: Vec<_> = new.map(|problem| (severity, problem.clone())).collect();
        if report.problems.is_empty() && !self.logged.is_empty() {
            events.push((Severity::Info, message::device_recovered()));
        }
        if events.is_empty() || self.shared.log(&self.shared.device.name, &events).is_ok() {
            self.logged.clone_from(&report.problems);
        }
    }

    fn publish(&self, report: Report, asked: u64) {
        let (now, repeats) = (self.shared.device.calendar.now(), lock(&self.shared.link).repeats);
        let mut board = lock(&self.shared.board);
        board.polls_answered = asked;
        let status = &mut board.status;
        (status.state, status.last_poll, status.repeated_requests) = (report.state(), Some(now), repeats);
        if !report.is_offline {
            status.last_success = Some(now);
        }
        (status.problems, status.current) = (report.problems, report.current);
        self.shared.changed.notify_all();
    }
}
