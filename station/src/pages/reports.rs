//! The list of reporting periods, the report of one, and the register of many.

use maud::{Markup, html};
use poverka_archive::{Moment, PeriodFilter, PeriodKind, Quantity, Role, STATION, Span};

use super::filter::{Filter, length, period_link};
use super::parts::{DASH, badge, link, pager, quantity, table};
use super::sheet;
use super::visit::{Answer, Refusal, Visit};
use crate::config::System;
use crate::work::passport::{Passports, Standing};
use crate::work::slot::{Slot, slots};
use crate::work::summary::Summary;
use crate::work::{document, report};

/// Of the shortest kind on the page.
const PERIODS_ON_PAGE: i64 = 36;
const MOST_IN_REGISTER: i64 = 400;

pub fn report_link(system: &System, slot: &Slot, text: &str) -> Markup {
    html! { @if slot.periods.is_empty() { (text) } @else { a href=(period_link("/report", &system.name, slot.kind, slot.span.start)) { (text) } } }
}

/// Three cells: the gross mass as it is recorded, the net mass as it is saved, and the passport.
pub fn figures(visit: &Visit, passports: &Passports, slot: &Slot) -> Markup {
    let (system, standing) = (passports.system, passports.standing(slot));
    let record = slot.own().and_then(|period| period.line(STATION)).filter(|record| !record.deleted);
    let flagged = slot
        .periods
        .iter()
        .flat_map(|period| &period.records)
        .any(|record| record.deleted || !record.value.flags.is_empty());
    html! {
        td.number {
            @if flagged || slot.overlaps { (badge("warn", "замечания")) " " }
            @if slot.periods.is_empty() { (badge("bad", "нет записи")) }
            @else if !slot.gaps.is_empty() { (badge("bad", "записи не все")) }
            @else if let Some(mass) = record.and_then(|record| record.value.get(Quantity::Mass)) { (quantity(Quantity::Mass, Some(mass))) }
            @else { (report_link(system, slot, "в отчёте")) }
        }
        td.number { @if let Standing::Valid(card) = standing { (quantity(Quantity::Mass, Summary::of(&card.value).net)) } @else { (DASH) } }
        td {
            @match standing {
                Standing::Valid(card) | Standing::Outdated(card) => {
                    a href={ "/documents/" (card.id) } { "№ " (card.value.number.as_deref().unwrap_or(DASH)) }
                    @if matches!(standing, Standing::Outdated(_)) { " " (badge("bad", "устарел")) }
                }
                Standing::Missing if !slot.gaps.is_empty() => (DASH),
                Standing::Missing if slot.is_idle(system) => span.muted { "перекачки не было" },
                Standing::Missing if visit.may(Role::Operator) => a href=(period_link("/passport", &system.name, slot.kind, slot.span.start)) { "Ввести" },
                Standing::Missing => span.muted { "не введён" },
            }
        }
    }
}

/// Just after the start of the newest record before `until`.
fn after_newest(visit: &Visit, filter: &Filter, until: Option<Moment>) -> Result<Option<Moment>, Refusal> {
    let mut newest = None;
    for kind in PeriodKind::ALL
        .into_iter()
        .filter(|&kind| kind == PeriodKind::TwoHour || filter.kind.is_none_or(|own| own == kind))
    {
        let wanted = PeriodFilter { from: filter.from, until, ..PeriodFilter::of(&filter.system.name, kind) };
        newest = newest
            .max(visit.station.archive.last_period(&wanted)?.map(|period| period.span.start.plus_seconds(1)));
    }
    Ok(newest)
}

/// A page is a stretch of time, so that periods without records are on it too.
fn rows(visit: &Visit, filter: &Filter) -> Result<(Vec<Markup>, Option<Moment>), Refusal> {
    let after = Moment::parse(visit.request.query.raw("after"));
    let newest = after_newest(visit, filter, filter.until)?.filter(|_| filter.faults.is_empty());
    let Some(newest) = newest else { return Ok((Vec::new(), None)) };
    let end = after
        .unwrap_or(filter.until.map_or(newest, |until| until.min(visit.station.calendar.now()).max(newest)));
    let start = end.plus_seconds(-PERIODS_ON_PAGE * length(filter.kind.unwrap_or(PeriodKind::TwoHour)));
    let start = filter.from.map_or(start, |from| from.max(start));
    let earlier = after_newest(visit, filter, Some(start))?;
    let mut rows = Vec::new();
    for kind in PeriodKind::ALL.into_iter().filter(|&kind| filter.kind.is_none_or(|own| own == kind)) {
        let slots = slots(visit.station, filter.system, kind, Span { start, end })?;
        let passports = Passports::of(visit.station, filter.system, &slots)?;
        // The time before the archive's first record is no gap, unless it was asked for.
        for slot in slots
            .iter()
            .skip_while(|slot| slot.periods.is_empty() && earlier.is_none() && filter.from.is_none())
        {
            let row = html! {
                tr {
                    td.whole { (report_link(filter.system, slot, &slot.span.start.text().ru)) }
                    td.whole { (slot.span.end.text().ru) }
                    td { (kind.title().ru) }
                    (figures(visit, &passports, slot))
                }
            };
            rows.push((slot.span.start, kind, row));
        }
    }
    rows.sort_by_key(|row| std::cmp::Reverse((row.0, row.1)));
    // A long silence is passed over in one step.
    let next =
        earlier.map(
            |earlier| if end.unix() - start.unix() < start.unix() - earlier.unix() { earlier } else { start },
        );
    Ok((rows.into_iter().map(|row| row.2).collect(), next))
}

pub fn list(visit: &Visit) -> Answer {
    let filter = Filter::read(visit)?;
    let (rows, next) = rows(visit, &filter)?;
    let query = ["system", "kind", "from", "to"].map(|name| (name, visit.request.query.raw(name)));
    let chosen = filter.kind.is_some() && filter.from.is_some() && filter.until.is_some();
    let tools = html! {
        @if chosen {
            a.button href=(link("/register", query)) { "Журнал регистрации" }
            a.button href=(link("/act", query)) { "Акт приёма-сдачи" }
        } @else { span.hint { "Для журнала или акта за несколько периодов выберите тип и обе даты." } }
    };
    let headings = ["Начало", "Конец", "Тип отчёта", ">Масса брутто, т", ">Масса нетто, т", "Паспорт"];
    let body = html! {
        section.card {
            (filter.form("/reports", html! { (filter.kind_field()) }, html! {}))
            (table(&headings, rows.is_empty(), html! { @for row in &rows { (row) } }))
            (pager("/reports", &visit.request.query, next.map(|next| next.to_string())))
        }
    };
    Ok(visit.form_page("/reports", "Отчёты", tools, &filter.faults, body))
}

pub fn file_name(what: &str, slots: &[Slot]) -> String {
    slots.first().map_or(what.to_owned(), |slot| {
        format!("{what}-{}-{}", slot.kind.name(), slot.span.start.local().strftime("%Y-%m-%d-%H%M"))
    })
}

pub fn report(visit: &Visit) -> Answer {
    let filter = Filter::read(visit)?;
    let (system, slots) = (filter.system, [filter.slot()?]);
    let (slot, outcome) = (&slots[0], report::report(visit.station, system, &slots[0])?);
    let document = document::compose(visit.station, &outcome, None);
    if let Some(file) = sheet::download(visit, &document, &file_name("report", &slots))? {
        return Ok(file);
    }
    let about = |path| period_link(path, &system.name, slot.kind, slot.span.start);
    let [first, last] = [slot.span.start, slot.span.end.plus_seconds(-1)]
        .map(|time| visit.station.calendar.period_at(PeriodKind::Day, time).start.local().date().to_string());
    let by_two_hours = link(
        "/register",
        [
            ("system", system.name.as_str()),
            ("kind", PeriodKind::TwoHour.name()),
            ("from", &first),
            ("to", &last),
        ],
    );
    let tools = html! {
        @match Passports::of(visit.station, system, &slots)?.standing(slot) {
            Standing::Valid(card) | Standing::Outdated(card) => a.button href={ "/documents/" (card.id) } { "Паспорт" },
            Standing::Missing if visit.may(Role::Operator) && slot.gaps.is_empty() => a.button.primary href=(about("/passport")) { "Ввести паспорт" },
            Standing::Missing => {}
        }
        a.button href=(about("/act")) { "Акт" }
        a.button href=(by_two_hours) { "Журнал" }
        (sheet::tools(visit))
    };
    Ok(visit.page("/reports", &format!("{} отчёт", slot.kind.title().ru), tools, sheet::paper(&document)))
}

pub fn register(visit: &Visit) -> Answer {
    let filter = Filter::read(visit)?;
    let slots = filter.slots(MOST_IN_REGISTER)?;
    let outcome = report::register(visit.station, filter.system, &slots)?;
    let document = document::compose(visit.station, &outcome, None);
    let page = || visit.page("/reports", "Журнал регистрации", sheet::tools(visit), sheet::paper(&document));
    Ok(sheet::download(visit, &document, &file_name("register", &slots))?.unwrap_or_else(page))
}
