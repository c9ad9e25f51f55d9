//! The thread that takes a device through a series of runs.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::PoisonError;
use std::time::{Duration, Instant};

use poverka_archive::Severity;
use poverka_foundation::Message;

use super::Shared;
use crate::link::{Cause, Failure, shown};
use crate::map::{Commands, Operand, Write};
use crate::screen::is_number;
use crate::{Measurement, MeasurementKind, Phase, Request, Run, lock, message};

const PAUSE: Duration = Duration::from_millis(100);
/// In the device's time-outs: for a command to take effect, and for a silent device to return.
const START_PATIENCE: u32 = 5;
const SILENCE_PATIENCE: u32 = 20;

pub(super) type OnRun = Box<dyn FnMut(&Run) -> Result<(), Message> + Send>;

enum Stop {
    Aborted,
    Failed(Box<Message>),
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure.message)
    }
}

impl From<Message> for Stop {
    fn from(message: Message) -> Self {
        Self::Failed(Box::new(message))
    }
}

struct Look {
    state: f64,
    counter: Option<f64>,
}

pub(super) struct Series<'a> {
    shared: &'a Shared,
    request: &'a Request,
    commands: &'a Commands,
    /// Whether a run of ours may be going on in the device.
    is_measuring: bool,
    finished: u32,
}

impl<'a> Series<'a> {
    pub fn run(shared: &'a Shared, request: &'a Request, mut on_run: OnRun) {
        let commands = &shared.device.map.measurements[&request.kind];
        let mut series = Self { shared, request, commands, is_measuring: false, finished: 0 };
        // The runs reach the archive through `on_run`, whose failure does stop the series.
        let log = |severity, message| drop(shared.log(&request.who, &[(severity, message)]));
        log(Severity::Info, message::measurement_started(&request.line, &request.runs));
        let outcome = catch_unwind(AssertUnwindSafe(|| series.measure_all(&mut on_run)))
            .unwrap_or_else(|_| Err(message::poller_failed().into()));
        let halted = if series.is_measuring { series.send(&commands.abort, true) } else { Ok(()) };
        let phase = match (outcome, halted) {
            (Ok(()), _) => Phase::Done,
            (Err(Stop::Failed(message)), Ok(())) => Phase::Failed(*message),
            (Err(Stop::Failed(message)), Err(failure)) => {
                log(Severity::Warning, message::measurement_abort_failed(&failure.message.text));
                Phase::Failed(*message)
            }
            (Err(Stop::Aborted), Ok(())) => Phase::Aborted,
            (Err(Stop::Aborted), Err(failure)) => {
                Phase::Failed(message::measurement_abort_failed(&failure.message.text))
            }
        };
        match &phase {
            Phase::Failed(message) => log(Severity::Error, message.clone()),
            Phase::Aborted => log(Severity::Info, message::measurement_aborted(&series.finished)),
            _ => log(Severity::Info, message::measurement_finished(&series.finished)),
        }
        series.update(|measurement| (measurement.phase, measurement.percent) = (phase, None));
    }

    fn measure_all(&mut self, on_run: &mut OnRun) -> Result<(), Stop> {
        self.shared.link_first().identify()?;
        while self.finished < self.request.runs {
            let run = self.measure()?;
            on_run(&run)?;
            self.finished += 1;
            self.update(|measurement| measurement.runs.push(run));
        }
        Ok(())
    }

    fn measure(&mut self) -> Result<Run, Stop> {
        self.pause(Duration::ZERO)?;
        let before = self.look()?;
        if self.commands.state.meanings[0].contains(&before.state) {
            return Err(message::measurement_busy(&self.shared.device.name).into());
        }
        self.send(&self.commands.start, false)?;
        let after = self.wait(&before)?;
        self.is_measuring = false;
        // A counter that wraps or is cleared goes back, and that is still one more run.
        let skipped = before.counter.zip(after.counter).is_some_and(|(before, after)| after > before + 1.0);
        let run = self.results()?;
        let last = self.look()?;
        if skipped || last.counter != after.counter || self.commands.state.meanings[0].contains(&last.state) {
            return Err(message::measurement_displaced().into());
        }
        Ok(run)
    }

    /// The registers hold the last run's result until this one's comes, so "done" alone proves nothing.
    fn wait(&mut self, before: &Look) -> Result<Look, Stop> {
        let [running, done, failed] = &self.commands.state.meanings;
        let asked = if self.request.kind == MeasurementKind::Kmh { self.request.seconds.into() } else { 0 };
        let (limit, timeout) =
            (self.commands.timeout + Duration::from_secs(asked), self.shared.device.timeout);
        let started = Instant::now();
        let (mut last_heard, mut last_active, mut has_moved) = (started, started, false);
        loop {
            self.pause(PAUSE)?;
            let now = match self.look() {
                Ok(now) => now,
                Err(failure)
                    if failure.cause == Cause::Silence
                        && last_heard.elapsed() < SILENCE_PATIENCE * timeout =>
                {
                    continue;
                }
                Err(failure) => return Err(failure.into()),
            };
            last_heard = Instant::now();
            let counted = now.counter != before.counter;
            has_moved |= counted || now.state != before.state;
            let is_new = if now.counter.is_some() { counted } else { has_moved };
            if running.contains(&now.state) {
                last_active = last_heard;
            } else if has_moved && failed.contains(&now.state) {
                return Err(message::measurement_failed(&shown(now.state)).into());
            } else if is_new && (done.is_empty() || done.contains(&now.state)) {
                return Ok(now);
            } else if last_active.elapsed() > START_PATIENCE * timeout {
                let never_ran = !has_moved && !failed.contains(&now.state);
                return Err(if never_ran {
                    message::measurement_not_started()
                } else {
                    message::measurement_failed(&shown(now.state))
                }
                .into());
            }
            if started.elapsed() > limit {
                return Err(message::measurement_timeout(&shown(limit.as_secs_f64())).into());
            }
        }
    }

    fn look(&self) -> Result<Look, Failure> {
        let Commands { state, counter, progress, .. } = self.commands;
        let mut link = self.shared.link_first();
        let image = link.read([Some(state.field), *counter, *progress].into_iter().flatten())?;
        let [state, counter, percent] =
            [Some(state.field), *counter, *progress].map(|field| link.number(&image, &field?));
        drop(link);
        let percent = percent.filter(|percent| self.is_measuring && (0.0..=100.0).contains(percent));
        self.update(|measurement| measurement.percent = percent);
        if counter.is_some_and(f64::is_nan) {
            return Err(Cause::Content.told(message::measurement_bad_value("counter")));
        }
        Ok(Look { state: state.unwrap_or(f64::NAN), counter })
    }

    fn results(&self) -> Result<Run, Stop> {
        let results = &self.commands.results;
        let mut link = self.shared.link_first();
        let fields: Vec<_> = results.iter().map(|result| result.1).collect();
        let (image, _) = link.read_steady(&fields)?.ok_or_else(message::measurement_displaced)?;
        let mut values = Vec::new();
        if self.request.kind != MeasurementKind::Kmh && results.iter().all(|result| result.0 != "point") {
            values.push(("point".to_owned(), self.request.point.into()));
        }
        for (name, field) in results {
            match link.number(&image, field) {
                Some(value) if !is_number(value) => return Err(message::measurement_bad_value(name).into()),
                value => values.extend(value.map(|value| (name.clone(), value))),
            }
        }
        Ok(Run { time: self.shared.device.calendar.now(), values })
    }

    /// Nothing is sent unless every value fits its register.
    fn send(&mut self, writes: &[Write], repeatable: bool) -> Result<(), Failure> {
        let mut link = self.shared.link_first();
        let encode = |write: &Write| {
            let value = match write.value {
                Operand::Constant(value) => value,
                Operand::ControlLine => self.request.control_line.unwrap_or(0).into(),
                Operand::Point => self.request.point.into(),
                Operand::Seconds => self.request.seconds.into(),
                _ => self.request.line.into(),
            };
            Ok((write.field.address, link.encode(&write.field, value)?))
        };
        let encoded = writes.iter().map(encode).collect::<Result<Vec<_>, Failure>>()?;
        self.is_measuring = true;
        encoded.iter().try_for_each(|(address, words)| link.write(*address, words, repeatable))
    }

    fn pause(&self, pause: Duration) -> Result<(), Stop> {
        let shared = self.shared;
        let waited = shared
            .changed
            .wait_timeout_while(lock(&shared.board), pause, |board| !board.abort && !shared.is_stopping());
        if waited.unwrap_or_else(PoisonError::into_inner).1.timed_out() { Ok(()) } else { Err(Stop::Aborted) }
    }

    fn update(&self, change: impl FnOnce(&mut Measurement)) {
        if let Some(measurement) = &mut lock(&self.shared.board).measurement {
            change(measurement);
        }
        self.shared.changed.notify_all();
    }
}
