//! The lists of saved documents, and the start of a new КМХ, proving or calculation.

use maud::{Markup, html};
use poverka_archive::{CalculationFilter, Card, Cursor, Entry, Listing, Quantity};
use poverka_engine::procedure::Procedure;
use poverka_foundation::number::Precision;

use super::filter::Filter;
use super::parts::{DASH, badge, figure, link, pager, quantity, table, verdict};
use super::visit::{Answer, Refusal, Visit};
use crate::form::{Faults, Typed};
use crate::http::Response;
use crate::message;
use crate::work::document::{self, Kind};
use crate::work::report::line_name;
use crate::work::summary::Summary;
use crate::work::trial::{self, Site};

pub fn list(visit: &Visit) -> Answer {
    let kind = Kind::ALL
        .into_iter()
        .find(|kind| kind.path() == visit.request.path())
        .ok_or_else(Refusal::not_found)?;
    show(visit, kind, &Faults::default())
}

fn show(visit: &Visit, kind: Kind, faults: &Faults) -> Answer {
    let filter = if kind.is_for_period() { Filter::read(visit)? } else { Filter::by_calendar_days(visit)? };
    let query = &visit.request.query;
    let number = Some(query.line("number")).filter(|number| !number.is_empty());
    let wanted = CalculationFilter {
        device: (kind != Kind::Calculation).then(|| filter.system.name.clone()),
        period: filter.kind,
        line: query.raw("line").parse().ok(),
        number: number.map(|number| visit.station.document_number(&number)),
        from: filter.from,
        until: filter.until,
        with_deleted: filter.with_deleted,
        ..CalculationFilter::of(kind.name())
    };
    let cards = if filter.faults.is_empty() {
        visit.station.archive.calculations(&wanted, filter.page(40))?
    } else {
        Listing::default()
    };
    let headings: &[&str] = match kind {
        Kind::Passport | Kind::Act => &["Номер", "Период", "Тип", ">Масса нетто, т", "Сохранил", ""],
        Kind::Kmh => &[
            "Номер",
            "Дата",
            "Рабочая линия",
            "Контрольная линия",
            ">Отклонение",
            "Результат",
            "Сохранил",
            "",
        ],
        Kind::Proving => &[
            "Номер",
            "Дата",
            "Линия",
            "Методика",
            ">Коэффициент",
            ">Погрешность",
            "Результат",
            "Сохранил",
            "",
        ],
        Kind::Calculation => &["Номер", "Дата", "Линия", "Методика", "Результат", "Сохранил", ""],
    };
    let lines = filter.system.lines.iter().map(|&line| (line.to_string(), line_name(line)));
    let own_fields = html! {
        @if kind.is_for_period() { (filter.kind_field()) }
        @else if kind != Kind::Calculation { (filter.field("line", "Линия").select([(String::new(), "все".to_owned())].into_iter().chain(lines))) }
        (filter.field("number", "Номер"))
    };
    let body = html! {
        @if !kind.is_for_period() && visit.may(kind.role()) { (starter(visit, kind, faults)) }
        section.card {
            (filter.form(kind.path(), own_fields, html! { (filter.deleted_field()) }))
            (table(headings, cards.items.is_empty(), html! { @for card in &cards.items { (row(visit, kind, card)?) } }))
            (pager(kind.path(), query, cards.next.as_ref().map(Cursor::to_string)))
        }
    };
    let periods = link("/reports", [("system", query.raw("system")), ("kind", "day")]);
    let tools = html! { @if kind.is_for_period() && visit.may(kind.role()) { a.button.primary href=(periods) { "Выбрать период" } } };
    let title = [
        "Паспорта качества",
        "Акты приёма-сдачи",
        "Контроль метрологических характеристик",
        "Поверки расходомеров",
        "Расчёты по методикам",
    ];
    Ok(visit.form_page(
        kind.path(),
        title[kind as usize],
        tools,
        if faults.is_empty() { &filter.faults } else { faults },
        body,
    ))
}

fn row(visit: &Visit, kind: Kind, entry: &Entry<Card>) -> Result<Markup, Refusal> {
    let (station, card, summary) = (visit.station, &entry.value, Summary::of(&entry.value));
    let line = |line: Option<u16>| line.map_or(DASH.to_owned(), line_name);
    Ok(html! {
        tr.deleted[entry.deleted] {
            td { a href={ "/documents/" (entry.id) } { "№ " (card.number.as_deref().unwrap_or(DASH)) } }
            @if kind.is_for_period() {
                td.whole { (station.time(card.time)) " – " (station.time(card.end.unwrap_or(card.time))) }
                td { @if let Some(period) = card.period { (period.title().ru) } }
                td.number { (quantity(Quantity::Mass, summary.net)) }
            } @else {
                td.whole { (station.date(card.time)) }
                td.whole { (line(card.line)) }
                @if kind == Kind::Kmh { td { (line(summary.control_line)) } }
                @else { td { (summary.title.as_deref().unwrap_or(DASH)) } }
                @if kind == Kind::Proving { td.number { (figure(card.factor, Precision::Digits(6))) } }
                @if kind != Kind::Calculation {
                    td.number title=[summary.limit.as_ref().map(|limit| format!("Норма: {limit}"))] { (summary.error.as_deref().unwrap_or(DASH)) }
                }
                td { (verdict(card.verdict.as_deref())) }
            }
            td { (entry.change.who) }
            td {
                @if entry.deleted { (badge("bad", "удалён")) }
                @else if document::is_outdated(station, card)? { (badge("bad", "устарел")) }
            }
        }
    })
}

/// Nothing where the seal is broken.
fn starter(visit: &Visit, kind: Kind, faults: &Faults) -> Markup {
    let station = visit.station;
    let Ok(procedures) = station.calculator.procedures() else { return html! {} };
    let mut procedures: Vec<_> =
        procedures.iter().filter(|procedure| trial::kind_of(station, procedure) == Some(kind)).collect();
    // Those that the configuration has constants for come first, in its order.
    let presets = || station.systems.iter().flat_map(|system| &system.presets);
    procedures.sort_by_key(|own| {
        presets().position(|preset| preset.procedure.as_ref() == Some(&own.identity.id)).unwrap_or(usize::MAX)
    });
    // A station's own procedure inherits the title and the document of the one that it extends.
    let title = |own: &Procedure| {
        let alike =
            procedures.iter().filter(|other| (&other.title, &other.document) == (&own.title, &own.document));
        let id = if alike.count() > 1 { format!("{}: ", own.identity.id) } else { String::new() };
        format!("{id}{} — {}", own.title, own.document)
    };
    let procedures = procedures.iter().map(|own| (&own.identity.id, title(own)));
    let lines = station.systems.iter().flat_map(|system| {
        let prefix = if station.systems.len() > 1 { format!("{}, ", system.title) } else { String::new() };
        system
            .lines
            .iter()
            .map(move |&line| (format!("{line}/{}", system.name), format!("{prefix}{}", line_name(line))))
    });
    let lines: Vec<_> = [(String::new(), DASH.to_owned())].into_iter().chain(lines).collect();
    html! {
        form.card.filter.starter method="post" action="/documents/new" {
            (visit.guard())
            (visit.field("procedure", "Методика", faults).select(procedures))
            (visit.field("place", if kind == Kind::Kmh { "Рабочая линия" } else { "Линия" }, faults).select(lines.clone()).required(kind != Kind::Calculation))
            @if kind == Kind::Kmh { (visit.field("control", "Контрольная линия", faults).select(lines).required(true)) }
            div.actions { button.primary { @match kind { Kind::Kmh => "Новый КМХ", Kind::Proving => "Новая поверка", _ => "Новый расчёт" } } }
        }
    }
}

pub fn create(visit: &Visit) -> Answer {
    let (station, form, mut faults) = (visit.station, &visit.request.form, Faults::default());
    let procedure = station.calculator.procedure(form.raw("procedure"))?;
    let kind = trial::kind_of(station, procedure).ok_or_else(Refusal::not_found)?;
    visit.require(kind.role())?;
    let mut read = |name: &str, needed: bool| {
        let place = form
            .raw(name)
            .split_once('/')
            .and_then(|(line, system)| Some((station.system(system).ok()?, line.parse().ok()?)));
        let place = place.filter(|(system, line)| system.lines.contains(line));
        if place.is_none() && needed {
            faults.add(name, &message::line_unchosen());
        }
        place
    };
    let (place, control) = (read("place", kind != Kind::Calculation), read("control", kind == Kind::Kmh));
    if place
        .zip(control)
        .is_some_and(|(place, control)| place.0.name != control.0.name || place.1 == control.1)
    {
        faults.add("control", &message::control_line_invalid());
    }
    if !faults.is_empty() {
        return show(visit, kind, &faults);
    }
    let site =
        place.map(|(system, line)| Site { system, line, control_line: control.map(|control| control.1) });
    open_draft(visit, procedure, site, trial::prefilled(station, procedure, site))
}

/// Whoever opens it is put down as the verifier.
pub fn open_draft(visit: &Visit, procedure: &Procedure, site: Option<Site>, mut typed: Typed) -> Answer {
    typed.header.insert("verifier".to_owned(), visit.user.value.full_name.clone());
    let draft = trial::open(visit.station, procedure, site, typed, &visit.change(""))?;
    Ok(Response::redirect(&format!("/documents/{}/edit", draft.id)))
}
