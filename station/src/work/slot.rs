//! The reporting periods of a stretch of time, each with the records that cover it and the gaps that they leave.

use poverka_archive::{Period, PeriodFilter, PeriodKind, Result, Span};

use crate::config::System;
use crate::station::Station;

pub const DAY: i64 = 24 * 3600;

pub struct Slot {
    pub kind: PeriodKind,
    pub span: Span,
    /// Its own period, or else the shorter ones inside it. Deleted records are among theirs.
    pub periods: Vec<Period>,
    pub gaps: Vec<Span>,
    /// Whether some of its time is also in another record, and so would count twice.
    pub overlaps: bool,
}

impl Slot {
    /// Names the revision of every record, so it differs once any of them has changed.
    pub fn basis(&self, system: &System) -> String {
        let records = self.periods.iter().flat_map(|period| &period.records);
        let start = format!("{} {}", system.meter.name(), system.product);
        records.fold(start, |basis, record| format!("{basis} {}/{}", record.id, record.revision))
    }

    /// Its one period, unless it is made of shorter ones.
    pub fn own(&self) -> Option<&Period> {
        self.periods.first().filter(|period| period.kind == self.kind)
    }

    pub fn is_idle(&self, system: &System) -> bool {
        let mut records = self.periods.iter().flat_map(|period| &period.records);
        self.gaps.is_empty()
            && records.all(|record| !record.deleted && record.value.get(system.amount()) == Some(0.0))
    }
}

fn periods(station: &Station, system: &System, kind: PeriodKind, starts: Span) -> Result<Vec<Period>> {
    let filter = PeriodFilter { with_deleted: true, ..PeriodFilter::of(&system.name, kind).within(starts) };
    let mut periods = station.archive.periods_in_order(&filter)?;
    periods.retain(|period| period.records.iter().any(|record| !record.deleted));
    Ok(periods)
}

/// Those that start within `starts`, oldest first. A period that has not ended has no slot unless it has a record.
pub fn slots(station: &Station, system: &System, kind: PeriodKind, starts: Span) -> Result<Vec<Slot>> {
    let (calendar, now) = (&station.calendar, station.calendar.now());
    // A record that starts outside the stretch may reach into it, or cut its last period short.
    let margin = if kind == PeriodKind::TwoHour { DAY / 6 } else { DAY };
    let around = Span { start: starts.start.plus_seconds(-margin), end: starts.end.plus_seconds(margin) };
    let (mut slots, mut reached) = (Vec::<Slot>::new(), around.start);
    let mut own = periods(station, system, kind, around)?.into_iter();
    loop {
        let next = own.next();
        let until = next.as_ref().map_or(around.end, |period| period.span.start);
        while reached < until {
            let span = Span { start: reached, end: calendar.period_at(kind, reached).end.min(until) };
            slots.extend((span.end <= now).then(|| Slot {
                kind,
                span,
                periods: Vec::new(),
                gaps: vec![span],
                overlaps: false,
            }));
            reached = span.end;
        }
        let Some(period) = next else { break };
        let (span, overlaps) = (period.span, period.span.start < reached);
        reached = reached.max(span.end);
        slots.push(Slot { kind, span, periods: vec![period], gaps: Vec::new(), overlaps });
    }
    slots.retain(|slot| (starts.start..starts.end).contains(&slot.span.start));
    for slot in &mut slots {
        slot.span = Span {
            start: slot.span.start.at_offset(calendar.offset()),
            end: slot.span.end.at_offset(calendar.offset()),
        };
        if slot.periods.is_empty() && kind != PeriodKind::TwoHour {
            *slot = made_of(PeriodKind::TwoHour, station, system, slot)?;
        }
        if kind == PeriodKind::Day && !slot.gaps.is_empty() {
            let of_shifts = made_of(PeriodKind::Shift, station, system, slot)?;
            if of_shifts.gaps.is_empty() || slot.periods.is_empty() {
                *slot = of_shifts;
            }
        }
    }
    Ok(slots)
}

/// The same period, from the records of a shorter kind.
pub fn made_of(shorter: PeriodKind, station: &Station, system: &System, whole: &Slot) -> Result<Slot> {
    let mut slot = Slot { periods: Vec::new(), gaps: Vec::new(), overlaps: false, ..*whole };
    let mut parts = periods(station, system, shorter, slot.span)?;
    parts.retain(|part| part.span.end <= slot.span.end);
    let mut reached = slot.span.start;
    for part in &parts {
        slot.gaps
            .extend((reached < part.span.start).then_some(Span { start: reached, end: part.span.start }));
        slot.overlaps |= part.span.start < reached;
        reached = reached.max(part.span.end);
    }
    slot.gaps.extend((reached < slot.span.end).then_some(Span { start: reached, end: slot.span.end }));
    Ok(Slot { periods: parts, ..slot })
}
