//! Puts what a walk has read into the archive, with its events and gaps.

use std::collections::BTreeMap;

use poverka_archive::{
    Change, Event, Gap, Moment, Period, PeriodFilter, PeriodKind, Record, Result, Severity, Span, Transaction,
};

use super::window::Reading;
use super::{Report, Shared};
use crate::map::Window;
use crate::screen::screen;
use crate::{Device, message};

pub(super) fn has_all_lines(period: &Period, window: &Window, device: &Device) -> bool {
    window.values.of(&device.lines).iter().all(|&(line, ..)| period.line(line).is_some())
}

/// Oldest first, so that each record is screened against the one before it.
pub(super) fn save(
    shared: &Shared,
    kind: PeriodKind,
    readings: BTreeMap<Moment, Reading>,
    gaps_from: Option<Moment>,
    report: &mut Report,
) -> Result<()> {
    let (archive, device) = (&shared.archive, &*shared.device);
    let all = PeriodFilter { with_deleted: true, ..PeriodFilter::of(&device.name, kind) };
    let before = |start: Moment| archive.last_period(&PeriodFilter { until: Some(start), ..all.clone() });
    archive.write(&Change::new(&device.name, ""), |transaction| {
        let mut spans: BTreeMap<Moment, Span> =
            readings.values().map(|read| (read.span.start, read.span)).collect();
        let mut previous: Vec<Record> = Vec::new();
        for mut reading in readings.into_values() {
            let stored = before(reading.span.start)?;
            if let Some(period) = stored
                .filter(|period| previous.first().is_none_or(|last| last.span.start <= period.span.start))
            {
                previous = period
                    .records
                    .into_iter()
                    .filter(|entry| !entry.deleted)
                    .map(|entry| entry.value)
                    .collect();
            }
            add(shared, transaction, &mut reading, &previous, report)?;
            previous = reading.records;
        }
        let Some(from) = gaps_from else { return Ok(()) };
        let from = before(from)?.map_or(from, |period| period.span.start);
        let stored = archive.periods_in_order(&PeriodFilter { from: Some(from), ..all.clone() })?;
        spans.extend(stored.iter().map(|period| (period.span.start, period.span)));
        note_gaps(device, kind, transaction, spans.into_values())
    })
}

fn add(
    shared: &Shared,
    transaction: &mut Transaction,
    reading: &mut Reading,
    previous: &[Record],
    report: &mut Report,
) -> Result<()> {
    let device = &*shared.device;
    let mut events = Vec::new();
    for record in &mut reading.records {
        let previous = previous.iter().find(|previous| previous.line == record.line);
        let findings = screen(record, previous, &device.calendar, device.max_flow);
        let Some(twin) = transaction.twin(record)? else {
            transaction.add(record)?;
            events.extend(findings.into_iter().map(|finding| (Severity::Warning, finding)));
            if std::mem::take(&mut reading.was_reread) {
                events.push((
                    Severity::Info,
                    message::record_reread(&record.kind.title(), &record.span.text()),
                ));
            }
            continue;
        };
        // A person who has corrected or deleted the record has had the last word.
        let differs =
            |(quantity, value)| twin.value.values.get(quantity).is_some_and(|stored| stored != value);
        if twin.revision == 1 && record.values.iter().any(differs) {
            report.problem(message::record_differs(&record.kind.title(), &record.span.text()));
        }
    }
    for (severity, message) in events {
        transaction.add(&Event::new(&device.name, device.calendar.now(), severity, &message))?;
    }
    Ok(())
}

fn note_gaps(
    device: &Device,
    kind: PeriodKind,
    transaction: &mut Transaction,
    spans: impl Iterator<Item = Span>,
) -> Result<()> {
    let mut covered: Option<Moment> = None;
    for next in spans {
        if let Some(start) = covered.filter(|&end| end < next.start) {
            let span = Span { start, end: next.start };
            if transaction.note_gap(&Gap { device: device.name.clone(), kind, span })? {
                let message = message::record_gap(&kind.title(), &span.text());
                transaction.add(&Event::new(
                    &device.name,
                    device.calendar.now(),
                    Severity::Warning,
                    &message,
                ))?;
            }
        }
        covered = covered.max(Some(next.end));
    }
    Ok(())
}
