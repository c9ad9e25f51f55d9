//! Reading one record of a device's archive.

use std::time::{Duration, Instant};

use poverka_archive::{PeriodKind, Record, Span};
use tokio_modbus::ExceptionCode;

use crate::link::{Cause, Failure, Image, Link};
use crate::map::{Operand, Window};
use crate::message;
use crate::register::Field;
use crate::screen::snapped;

const READY_PAUSE: Duration = Duration::from_millis(20);
/// Earlier dates come from a clock that has lost its battery.
const YEAR_2001: i64 = 978_307_200;

pub(super) enum Heading {
    Empty,
    Invalid,
    Period(Span),
}

pub(super) struct Reading {
    pub span: Span,
    pub records: Vec<Record>,
    pub was_reread: bool,
}

/// A position in an archive, counted from 0.
pub(super) struct Slot<'a> {
    pub link: &'a mut Link,
    pub window: &'a Window,
    pub kind: PeriodKind,
    pub index: u32,
}

impl Slot<'_> {
    /// Brings the record into the window, and reads its period. An archive that is asked by time
    /// is asked for `wanted`.
    pub fn open(&mut self, wanted: Span) -> Result<Heading, Failure> {
        for write in &self.window.select {
            let (field, clock) = (&write.field, self.link.device.clock);
            let words = match write.value {
                Operand::Start => field.time_words(wanted.start.at_offset(clock), self.link.order(field)),
                Operand::End => field.time_words(wanted.end.at_offset(clock), self.link.order(field)),
                Operand::Constant(value) => self.link.encode(field, value)?,
                counted => {
                    self.link.encode(field, f64::from(self.index + u32::from(counted == Operand::Number)))?
                }
            };
            let names_record = !matches!(write.value, Operand::Constant(_));
            match self.link.write(field.address, &words, true) {
                Err(Failure { cause: Cause::Exception(ExceptionCode::IllegalDataValue), .. })
                    if names_record =>
                {
                    return Ok(Heading::Empty);
                }
                written => written?,
            }
        }
        if !self.wait_until_ready()? {
            return Ok(Heading::Empty);
        }
        let image = self.link.read(self.times())?;
        Ok(self.heading(&image))
    }

    /// Tells whether there is such a record.
    fn wait_until_ready(&mut self) -> Result<bool, Failure> {
        let Some(state) = &self.window.state else { return Ok(true) };
        let [ready, empty] = &state.meanings;
        let deadline = Instant::now() + self.link.device.timeout;
        loop {
            let field = self.placed(state.field);
            let image = self.link.read([field])?;
            match self.link.number(&image, &field) {
                Some(value) if ready.contains(&value) => return Ok(true),
                Some(value) if empty.contains(&value) => return Ok(false),
                _ if Instant::now() < deadline => std::thread::sleep(READY_PAUSE),
                _ => return Err(Cause::Content.told(message::record_not_ready(&self.kind.title()))),
            }
        }
    }

    /// The whole of the record that was opened. It is a later one if the archive has moved on since.
    pub fn read(&mut self) -> Result<Reading, Failure> {
        let device = self.link.device.clone();
        let mut values = self.window.values.of(&device.lines);
        values.iter_mut().for_each(|value| value.2 = self.placed(value.2));
        let fields: Vec<Field> = values.iter().map(|value| value.2).chain(self.times()).collect();
        let unsteady = Cause::Content.told(message::record_unsteady(&self.kind.title()));
        let Some((image, was_reread)) = self.link.read_steady(&fields)? else { return Err(unsteady) };
        let Heading::Period(span) = self.heading(&image) else { return Err(unsteady) };
        let records = values.chunk_by(|a, b| a.0 == b.0).map(|of_line| {
            let value =
                |&(_, quantity, field): &(_, _, Field)| Some((quantity, self.link.number(&image, &field)?));
            let values = of_line.iter().filter_map(value).collect();
            Record { values, ..Record::new(&device.name, self.kind, span, of_line[0].0, device.origin) }
        });
        Ok(Reading { span, records: records.collect(), was_reread })
    }

    fn placed(&self, field: Field) -> Field {
        field.shifted(u64::from(self.index) * self.window.step)
    }

    fn times(&self) -> Vec<Field> {
        [self.window.start, self.window.end].into_iter().flatten().map(|field| self.placed(field)).collect()
    }

    fn heading(&self, image: &Image) -> Heading {
        let words: Vec<u16> = self.times().iter().flat_map(|field| image.words(field)).collect();
        // Memory that has never been written, or has been erased.
        if [0, u16::MAX].iter().any(|blank| words.iter().all(|word| word == blank)) {
            return Heading::Empty;
        }
        let calendar = &self.link.device.calendar;
        let time = |field: Field| {
            self.link.time(image, &self.placed(field)).map(|time| snapped(calendar, self.kind, time))
        };
        let span = match (self.window.start.map(time), self.window.end.map(time)) {
            (Some(Some(start)), Some(Some(end))) => Span { start, end },
            (Some(Some(start)), None) => Span { start, ..calendar.period_at(self.kind, start) },
            (None, Some(Some(end))) => Span { end, ..calendar.period_at(self.kind, end.plus_seconds(-1)) },
            _ => return Heading::Invalid,
        };
        // No period is longer than a day, even with the clock put back in it.
        let possible = span.start.unix() >= YEAR_2001 && (0..=48 * 3600).contains(&span.seconds());
        if possible { Heading::Period(span) } else { Heading::Invalid }
    }
}
