//! The filter above a list, and how a link names periods.

use maud::{Markup, html};
use poverka_archive::{Cursor, Moment, Page, PeriodKind, Span};

use super::parts::link;
use super::visit::{Refusal, Visit};
use crate::config::System;
use crate::form::{Faults, Field, read_date};
use crate::http::Fields;
use crate::message;
use crate::work::slot::{DAY, Slot, slots};

pub struct Filter<'a> {
    visit: &'a Visit<'a>,
    /// The first, unless another is asked for.
    pub system: &'a System,
    pub kind: Option<PeriodKind>,
    pub from: Option<Moment>,
    /// The end of the last day.
    pub until: Option<Moment>,
    pub with_deleted: bool,
    pub faults: Faults,
}

/// The usual length of a period, in seconds.
pub fn length(kind: PeriodKind) -> i64 {
    match kind {
        PeriodKind::TwoHour => DAY / 12,
        PeriodKind::Shift => DAY / 2,
        PeriodKind::Day => DAY,
    }
}

/// The link to a page about one period.
pub fn period_link(path: &str, system: &str, kind: PeriodKind, start: Moment) -> String {
    link(path, [("system", system), ("kind", kind.name()), ("start", &start.to_string())])
}

impl<'a> Filter<'a> {
    /// A date stands for the reporting day that starts on it.
    pub fn read(visit: &'a Visit) -> Result<Self, Refusal> {
        let filter = Self::by_calendar_days(visit)?;
        let day_start = |midnight: Moment| {
            visit.station.calendar.period_at(PeriodKind::Day, midnight.plus_seconds(DAY - 1)).start
        };
        Ok(Self { from: filter.from.map(day_start), until: filter.until.map(day_start), ..filter })
    }

    pub fn by_calendar_days(visit: &'a Visit) -> Result<Self, Refusal> {
        let (station, query, mut faults) = (visit.station, &visit.request.query, Faults::default());
        let system = match query.raw("system") {
            "" => &station.systems[0],
            name => station.system(name)?,
        };
        let [from, to] = ["from", "to"].map(|name| {
            let text = Some(query.line(name)).filter(|text| !text.is_empty())?;
            let date = faults.check(name, read_date(&text).ok_or_else(message::date_invalid))?;
            Some(Moment::from_local(date.into(), station.calendar.offset()))
        });
        if from.zip(to).is_some_and(|(from, to)| from > to) {
            faults.add("to", &message::dates_backwards());
        }
        let (kind, with_deleted) = (PeriodKind::named(query.raw("kind")), query.raw("deleted") == "true");
        Ok(Self { visit, system, kind, from, until: to.map(|to| to.plus_seconds(DAY)), with_deleted, faults })
    }

    fn query(&self) -> &Fields {
        &self.visit.request.query
    }

    pub fn page(&self, size: u32) -> Page {
        Page { size, after: Cursor::parse(self.query().raw("after")) }
    }

    pub fn field(&self, name: &str, label: &str) -> Field<'_> {
        Field::new(name, label, &self.query().line(name), &self.faults)
    }

    pub fn kind_field(&self) -> Field<'_> {
        let kinds = PeriodKind::ALL.map(|kind| (kind.name(), kind.title().ru));
        self.field("kind", "Тип").select([("", "все".to_owned())].into_iter().chain(kinds))
    }

    pub fn deleted_field(&self) -> Field<'_> {
        self.field("deleted", "С удалёнными").checkbox()
    }

    /// Its own fields stand before the dates, and `after` after them.
    pub fn form(&self, path: &str, own: Markup, after: Markup) -> Markup {
        let systems = &self.visit.station.systems;
        html! {
            form.filter method="get" action=(path) role="search" {
                @if systems.len() > 1 { (self.field("system", "Система").select(systems.iter().map(|system| (&system.name, &system.title)))) }
                (own)
                @for (name, label) in [("from", "С"), ("to", "По")] {
                    // A browser's date field shows only what it wrote itself.
                    @let text = self.query().line(name);
                    @let native = text.is_empty() || read_date(&text).is_some_and(|date| date.to_string() == text);
                    (self.field(name, label).input(if native { "date" } else { "text" }, "off"))
                }
                (after)
                div.actions { button { "Показать" } a.button.quiet href=(path) { "Сбросить" } }
            }
        }
    }

    /// The one period that `start` names, or else at most about `most` between the two dates.
    pub fn slots(&self, most: i64) -> Result<Vec<Slot>, Refusal> {
        let one =
            Moment::parse(self.query().raw("start")).map(|start| Span { start, end: start.plus_seconds(1) });
        let range = self
            .from
            .zip(self.until)
            .filter(|_| self.faults.is_empty())
            .map(|(start, end)| Span { start, end });
        let (kind, starts) = self.kind.zip(one.or(range)).ok_or_else(message::periods_unchosen)?;
        if starts.seconds() > most * length(kind) {
            return Err(message::periods_too_many(&most).into());
        }
        Ok(slots(self.visit.station, self.system, kind, starts)?)
    }

    pub fn slot(&self) -> Result<Slot, Refusal> {
        self.slots(1)?.pop().ok_or_else(Refusal::not_found)
    }
}
