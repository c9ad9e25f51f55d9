//! The first page: flow computers, what awaits a passport, gaps and events.

use maud::{Markup, html};
use poverka_archive::{Cursor, Entry, Event, Page, PeriodKind, Quantity, Role, STATION, Severity, Span};
use poverka_devices::{Phase, State, Status};

use super::filter::Filter;
use super::parts::{DASH, badge, pager, quantity, quantity_title, table};
use super::reports;
use super::visit::{Answer, Refusal, Visit};
use crate::config::System;
use crate::form::sentence;
use crate::http::Response;
use crate::work::passport::Passports;
use crate::work::report::line_name;
use crate::work::slot::{DAY, slots};
use crate::work::trial;

const GAPS_SHOWN: u32 = 10;

pub fn page(visit: &Visit) -> Answer {
    let (station, statuses) = (visit.station, visit.station.poller.status());
    let gaps = station.archive.gaps(None, Page::first(GAPS_SHOWN))?;
    let body = html! {
        div #overview data-live data-refresh {
            @for system in &station.systems {
                div.columns.even {
                    (device(visit, system, statuses.iter().find(|status| status.device == system.name)))
                    (last_days(visit, system)?)
                }
            }
            div.columns.even {
                section.card {
                    div.heading { h2 { "События" } a href="/events" { "Все события" } }
                    (event_table(visit, &station.archive.events(None, Page::first(8))?.items))
                }
                section.card {
                    h2 { "Пропуски в архиве" }
                    @if gaps.items.is_empty() { p.empty { "Пропусков нет." } } @else {
                        (table(&["Система", "Тип", "Нет записей за период"], false, html! {
                            @for Entry { value: gap, .. } in &gaps.items {
                                tr { td { (station.system_title(&gap.device)) } td { (gap.kind.title().ru) } td { (gap.span.text().ru) } }
                            }
                        }))
                        p.hint { @if gaps.next.is_some() { "Показаны последние. " } "Вычислитель этих записей уже не хранит; их можно загрузить из файла." }
                    }
                }
            }
        }
    };
    Ok(visit.page("/", "Обзор", html! {}, body))
}

fn device(visit: &Visit, system: &System, status: Option<&Status>) -> Markup {
    let Some(status) = status else {
        return html! { section.card { h2 { (system.title) } p.empty { "Вычислитель не подключён: записи загружаются из файлов." } } };
    };
    let tone = match status.state {
        State::Online => "good",
        State::Starting | State::Troubled => "warn",
        State::Offline => "bad",
    };
    let has = |own: &&Quantity| {
        !own.is_total()
            && status.current.iter().any(|(&line, values)| line != STATION && values.contains_key(own))
    };
    let shown: Vec<Quantity> = Quantity::ALL.iter().filter(has).copied().collect();
    let headings: Vec<String> = ["Линия".to_owned()]
        .into_iter()
        .chain(shown.iter().map(|&own| format!(">{}", quantity_title(own))))
        .collect();
    let measuring =
        trial::measurement(visit.station, &system.name).filter(|latest| latest.1.phase == Phase::Running);
    html! {
        section.card {
            div.heading {
                h2 { (system.title) " " (badge(tone, &status.state.title().ru)) }
                @if visit.may(Role::Operator) {
                    form method="post" action="/poll" { (visit.guard()) button name="system" value=(system.name) { "Опросить" } }
                }
            }
            p.hint {
                (status.title) ". Последний успешный опрос: "
                (status.last_success.map_or(DASH.to_owned(), |time| visit.station.time(time))) "."
                @if status.repeated_requests > 0 { " Повторных запросов: " (status.repeated_requests) "." }
            }
            @if status.untried { p.notice.warn { "Карта регистров не опробована на приборе: сверьте записи с его показаниями." } }
            @for problem in &status.problems { p.notice.bad { (sentence(problem)) } }
            @if let Some((draft, _)) = measuring { p.notice.plain { "Идёт " a href={ "/documents/" (draft) } { "измерение" } "." } }
            @if !shown.is_empty() {
                (table(&headings, false, html! {
                    @for (&line, values) in &status.current {
                        tr { td.whole { (line_name(line)) } @for &own in &shown { td.number { (quantity(own, values.get(&own).copied())) } } }
                    }
                }))
            }
        }
    }
}

fn last_days(visit: &Visit, system: &System) -> Result<Markup, Refusal> {
    let now = visit.station.calendar.now();
    let days =
        slots(visit.station, system, PeriodKind::Day, Span { start: now.plus_seconds(-6 * DAY), end: now })?;
    let passports = Passports::of(visit.station, system, &days)?;
    let rows = html! {
        @for day in days.iter().rev() {
            tr { td.whole { (reports::report_link(system, day, &visit.station.date(day.span.start))) } (reports::figures(visit, &passports, day)) }
        }
    };
    let headings = ["Сутки", ">Масса брутто, т", ">Масса нетто, т", "Паспорт"];
    Ok(html! { section.card { h2 { "Последние сутки" } (table(&headings, days.is_empty(), rows)) } })
}

fn event_table(visit: &Visit, events: &[Entry<Event>]) -> Markup {
    let several = visit.station.systems.len() > 1;
    let rows = html! {
        @for Entry { value: event, .. } in events {
            tr {
                td.whole { (visit.station.time(event.time)) }
                td {
                    @match event.severity {
                        Severity::Info => {}
                        Severity::Warning => { (badge("warn", "внимание")) " " }
                        Severity::Error => { (badge("bad", "ошибка")) " " }
                    }
                    @if several { (visit.station.system_title(&event.device)) ": " }
                    span.sentence { (event.text.ru) }
                }
            }
        }
    };
    if events.is_empty() {
        html! { p.empty { "Событий нет." } }
    } else {
        table(&["Время", "Событие"], false, rows)
    }
}

pub fn events(visit: &Visit) -> Answer {
    let events = visit.station.archive.events(None, Filter::read(visit)?.page(100))?;
    let pager = pager("/events", &visit.request.query, events.next.as_ref().map(Cursor::to_string));
    Ok(visit.page(
        "/",
        "События",
        html! {},
        html! { section.card { (event_table(visit, &events.items)) (pager) } },
    ))
}

pub fn poll(visit: &Visit) -> Answer {
    visit.station.poller.wake(visit.request.form.raw("system"))?;
    Ok(Response::redirect("/?done=poll"))
}
