//! Walks one archive of a device, from the newest record back, for those not yet stored.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use poverka_archive::{Moment, PeriodFilter, PeriodKind, Span};

use super::store::{self, has_all_lines};
use super::window::{Heading, Reading, Slot};
use super::{Report, Shared};
use crate::link::{Cause, Failure};
use crate::map::Window;
use crate::{lock, message};

/// A device whose clock is fast closes a period early, by this much at most.
const FUTURE_SLACK_SECONDS: i64 = 3600;
const OVERDUE_SECONDS: i64 = 600;
const FAILURES_IN_A_ROW: u32 = 3;

/// How far the walk has got. It is not stored: after a restart the whole depth is looked through.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    /// The start of the newest record seen. Those behind it are dealt with, as far as `backlog`.
    mark: Option<Moment>,
    /// The position at which a walk was broken off. New records only push the rest further back.
    backlog: Option<u32>,
    /// The oldest start seen since gaps were last looked for.
    unchecked_from: Option<Moment>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { mark: None, backlog: Some(0), unchecked_from: None }
    }
}

pub(super) struct Walk<'a> {
    shared: &'a Shared,
    kind: PeriodKind,
    window: &'a Window,
    /// By the device's clock, where that can be read.
    now: Moment,
    report: &'a mut Report,
    progress: Progress,
    newest: Option<Span>,
    previous_start: Option<Moment>,
    repeats: u32,
    readings: BTreeMap<Moment, Reading>,
}

impl<'a> Walk<'a> {
    pub fn new(
        shared: &'a Shared,
        kind: PeriodKind,
        now: Moment,
        progress: Progress,
        report: &'a mut Report,
    ) -> Self {
        let (window, readings) = (&shared.device.map.archives[&kind], BTreeMap::new());
        Self {
            shared,
            kind,
            window,
            now,
            report,
            progress,
            newest: None,
            previous_start: None,
            repeats: 0,
            readings,
        }
    }

    /// Stores what it could read even if the device then fell silent.
    pub fn run(mut self) -> poverka_archive::Result<Progress> {
        let failed_at = self.visit_all()?;
        let complete = !self.report.is_offline;
        let gaps_from = self.progress.unchecked_from.filter(|_| complete);
        store::save(self.shared, self.kind, std::mem::take(&mut self.readings), gaps_from, self.report)?;

        let due =
            self.shared.device.calendar.period_before(self.kind, self.now.plus_seconds(-OVERDUE_SECONDS));
        if failed_at.is_none() && self.newest.is_none_or(|newest| newest.end <= due.start) {
            self.report.problem(message::record_overdue(&self.kind.title(), &due.text()));
        }
        let unchecked_from = self.progress.unchecked_from.filter(|_| !complete);
        Ok(match self.newest {
            Some(newest) => Progress { mark: Some(newest.start), backlog: failed_at, unchecked_from },
            None => Progress { unchecked_from, ..self.progress },
        })
    }

    /// Tells the first position that could not be read.
    fn visit_all(&mut self) -> poverka_archive::Result<Option<u32>> {
        let calendar = &self.shared.device.calendar;
        let (mut failed_at, mut failures, mut resume_at) = (None, 0, 0);
        let mut wanted = calendar.period_at(self.kind, self.now);
        for index in 0..self.window.depth {
            wanted = calendar.period_before(self.kind, wanted.start);
            if index < resume_at {
                continue;
            }
            match self.visit(index, wanted)? {
                Ok(ControlFlow::Continue(next)) => (failures, resume_at) = (0, next),
                Ok(ControlFlow::Break(())) => break,
                Err(failure) => {
                    failed_at.get_or_insert(index);
                    failures += 1;
                    self.report.failure(failure);
                    if self.report.is_offline || failures == FAILURES_IN_A_ROW {
                        break;
                    }
                }
            }
        }
        Ok(failed_at)
    }

    /// Gives the least position to go on from. The outer error is the archive's, the inner the device's.
    fn visit(
        &mut self,
        index: u32,
        wanted: Span,
    ) -> poverka_archive::Result<Result<ControlFlow<(), u32>, Failure>> {
        const NEXT: ControlFlow<(), u32> = ControlFlow::Continue(0);
        if self.shared.is_stopping() {
            return Ok(Err(Cause::Silence.told(message::poller_stopped())));
        }
        self.shared.give_way();
        let mut link = lock(&self.shared.link);
        let mut slot = Slot { link: &mut link, window: self.window, kind: self.kind, index };
        let (by_time, in_order) = (self.window.is_by_time(), self.window.step == 0);
        let mut span = match slot.open(wanted) {
            Ok(Heading::Period(span)) if !by_time || span.overlaps(wanted) => span,
            // The first position may be kept for the period that is running.
            Ok(Heading::Empty) if in_order && !by_time && index > 0 => return Ok(Ok(ControlFlow::Break(()))),
            Ok(Heading::Empty | Heading::Period(_)) => return Ok(Ok(NEXT)),
            Ok(Heading::Invalid) => {
                self.report.problem(message::record_time_invalid(&self.kind.title(), &index));
                return Ok(Ok(NEXT));
            }
            Err(failure) => return Ok(Err(failure)),
        };
        if !self.is_closed(span) {
            return Ok(Ok(NEXT));
        }
        // The newest is read even if it is known, to notice a device that rewrites it.
        if self.newest.is_none() || !self.is_known(span)? {
            let reading = match slot.read() {
                Ok(reading) if self.is_closed(reading.span) => reading,
                Ok(_) => return Ok(Err(Cause::Content.told(message::record_unsteady(&self.kind.title())))),
                Err(failure) => return Ok(Err(failure)),
            };
            span = reading.span;
            self.keep(reading);
        }
        self.note(span, in_order);
        Ok(Ok(match self.progress.backlog {
            // Past its oldest record, a device may go on showing that one.
            _ if self.repeats == FAILURES_IN_A_ROW && in_order => ControlFlow::Break(()),
            _ if !in_order || self.progress.mark != Some(span.start) => NEXT,
            Some(backlog) => ControlFlow::Continue(backlog),
            None => ControlFlow::Break(()),
        }))
    }

    /// A clock that is put back makes two records of one period. The later one is met first.
    fn keep(&mut self, reading: Reading) {
        match self.readings.get(&reading.span.start) {
            // Debug text, since NaN equals nothing.
            Some(kept) if format!("{:?}", kept.records) != format!("{:?}", reading.records) => {
                self.report.problem(message::record_differs(&self.kind.title(), &reading.span.text()));
            }
            Some(_) => {}
            None => drop(self.readings.insert(reading.span.start, reading)),
        }
    }

    fn note(&mut self, span: Span, in_order: bool) {
        if self.newest.is_none_or(|newest| !in_order && newest.start < span.start) {
            self.newest = Some(span);
        }
        self.repeats = if self.previous_start == Some(span.start) { self.repeats + 1 } else { 0 };
        self.previous_start = Some(span.start);
        let oldest = self.progress.unchecked_from.map_or(span.start, |from| from.min(span.start));
        self.progress.unchecked_from = Some(oldest);
    }

    /// A device may show the running period too, with its planned end or with the present time.
    fn is_closed(&mut self, span: Span) -> bool {
        let calendar = &self.shared.device.calendar;
        let running = calendar.period_at(self.kind, self.now);
        let is_running = span.end > self.now || span.start >= running.start || span.seconds() == 0;
        let horizon = calendar.now().plus_seconds(FUTURE_SLACK_SECONDS);
        if span.start > horizon || (!is_running && span.end > horizon) {
            self.report.problem(message::record_in_future(&self.kind.title(), &span.text()));
            return false;
        }
        !is_running
    }

    fn is_known(&self, span: Span) -> poverka_archive::Result<bool> {
        let device = &self.shared.device;
        let filter = PeriodFilter { with_deleted: true, ..PeriodFilter::of(&device.name, self.kind) };
        let stored = self
            .shared
            .archive
            .periods_in_order(&filter.within(Span { end: span.start.plus_seconds(1), ..span }))?;
        Ok(stored.first().is_some_and(|period| has_all_lines(period, self.window, device)))
    }
}
