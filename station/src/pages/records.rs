//! The list of the flow computers' records.

use maud::html;
use poverka_archive::{Cursor, Listing, Origin, PeriodFilter, Quantity, Role};

use super::filter::Filter;
use super::parts::{badge, pager, quantity, quantity_title, table};
use super::visit::{Answer, Visit};
use crate::work::report::line_name;

const SHOWN: [Quantity; 5] =
    [Quantity::Mass, Quantity::Volume, Quantity::Temperature, Quantity::Pressure, Quantity::Density];

pub fn list(visit: &Visit) -> Answer {
    let filter = Filter::read(visit)?;
    let Filter { system, kind, from, until, with_deleted, .. } = filter;
    let wanted = PeriodFilter { device: Some(system.name.clone()), kind, from, until, with_deleted };
    let periods = if filter.faults.is_empty() {
        visit.station.archive.periods(&wanted, filter.page(24))?
    } else {
        Listing::default()
    };
    let figures = SHOWN.map(|own| format!(">{}", quantity_title(own)));
    let headings: Vec<&str> = ["Период", "Тип", "Линия"]
        .into_iter()
        .chain(figures.iter().map(String::as_str))
        .chain(["Отметки"])
        .collect();
    let rows = html! {
        @for period in &periods.items {
            @for (index, entry) in period.records.iter().enumerate() {
                @let record = &entry.value;
                tr.follows[index > 0].deleted[entry.deleted] {
                    td.whole { @if index == 0 { (period.span.text().ru) } }
                    td { @if index == 0 { (period.kind.title().ru) } }
                    td.whole { a href={ "/records/" (entry.id) } { (line_name(record.line)) } }
                    @for own in SHOWN { td.number { (quantity(own, record.get(own))) } }
                    td {
                        @if entry.deleted { (badge("bad", "удалена")) } @else if entry.revision > 1 { (badge("warn", "исправлена")) }
                        @if record.origin == Origin::Import { (badge("plain", "импорт")) }
                        @for flag in &record.flags { (badge("warn", &flag.title().ru)) }
                    }
                }
            }
        }
    };
    let body = html! {
        section.card {
            (filter.form("/records", html! { (filter.kind_field()) }, html! { (filter.deleted_field()) }))
            (table(&headings, periods.items.is_empty(), rows))
            (pager("/records", &visit.request.query, periods.next.as_ref().map(Cursor::to_string)))
        }
    };
    let tools = html! { @if visit.may(Role::Operator) { a.button href="/import" { "Загрузить из файла" } } };
    Ok(visit.form_page("/records", "Записи вычислителя", tools, &filter.faults, body))
}
