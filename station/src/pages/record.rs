//! One record: its values, its history, and their correction.

use maud::{Markup, html};
use poverka_archive::{Entry, Quantity, Record, Role};
use poverka_devices::Owner;
use poverka_foundation::{Text, number};

use super::filter::period_link;
use super::parts::{DASH, badge, history, quantity_title};
use super::visit::{Answer, Visit};
use crate::form::{Faults, Field};
use crate::http::Response;
use crate::message;
use crate::work::report::line_name;

fn title(record: &Record) -> String {
    format!("{}, {}", line_name(record.line), record.span.text().ru)
}

/// With every digit, so that a correction of one value leaves the others as they are.
fn exact(value: Option<f64>) -> Option<String> {
    value.map(|value| Text::number(value).ru)
}

fn changes(entry: &Entry<Record>, before: Option<&Entry<Record>>) -> Markup {
    let Some(before) = before else { return html! { "Получена: " (entry.value.origin.title().ru) } };
    let shown = |record: &Record, own| exact(record.get(own)).unwrap_or(DASH.to_owned());
    html! {
        @if before.deleted { div { "Восстановлена" } }
        @for &own in Quantity::ALL.iter().filter(|&&own| entry.value.get(own) != before.value.get(own)) {
            div { (quantity_title(own)) ": " (shown(&before.value, own)) " → " b { (shown(&entry.value, own)) } }
        }
        @for flag in before.value.flags.difference(&entry.value.flags) { div { "Снята отметка «" (flag.title().ru) "»" } }
    }
}

pub fn page(visit: &Visit) -> Answer {
    let entry = visit.entry::<Record>()?;
    let record = &entry.value;
    let tools = html! {
        a.button href=(period_link("/report", &record.device, record.kind, record.span.start)) { "Отчёт за период" }
        @if visit.may(Role::Metrologist) {
            a.button href={ "/records/" (entry.id) "/edit" } { @if entry.deleted { "Восстановить" } @else { "Исправить или удалить" } }
        }
    };
    let body = html! {
        @if entry.deleted { p.notice.bad { "Запись удалена и в отчёты не входит." } }
        div.columns.even {
            section.card {
                h2 { (visit.station.system_title(&record.device)) ", " (record.kind.title().ru.to_lowercase()) " период" }
                @for flag in &record.flags { p { (badge("warn", &flag.title().ru)) } }
                dl { @for (&own, &value) in &record.values { dt { (quantity_title(own)) } dd { (Text::number(value).ru) } } }
            }
            (history(visit.station, &visit.station.archive.history(entry.id)?, changes))
        }
    };
    Ok(visit.page("/records", &title(record), tools, body))
}

fn corrected(visit: &Visit, old: &Entry<Record>, faults: &mut Faults) -> Record {
    let (station, form, mut record) = (visit.station, &visit.request.form, old.value.clone());
    let calendar = &station.calendar;
    let unlisted = Owner { name: &old.value.device, calendar, lines: &[], max_flow: None };
    let owner = station.system(unlisted.name).map_or(unlisted, |system| system.owner(calendar));
    let read_value = |quantity, text: &str| {
        owner.check(&old.value, quantity, number::parse(text).ok_or_else(message::number_invalid)?)
    };
    let read = |&own: &Quantity| {
        let text = Some(form.line(own.name())).filter(|text| !text.is_empty())?;
        let untouched = old.value.get(own).filter(|&value| exact(Some(value)).as_ref() == Some(&text));
        Some((own, untouched.or_else(|| faults.check(own.name(), read_value(own, &text)))?))
    };
    record.values = Quantity::ALL.iter().filter_map(read).collect();
    record.flags.retain(|_| form.raw("checked") != "true");
    if record == old.value && !old.deleted {
        faults.add_general(message::record_unchanged());
    }
    record
}

pub fn edit(visit: &Visit) -> Answer {
    let (archive, form, mut faults) = (&visit.station.archive, &visit.request.form, Faults::default());
    let old = visit.entry::<Record>()?;
    let revision = visit.revision(old.revision);
    if visit.request.is_post() {
        let change = visit.reason(&mut faults);
        let new = (form.raw("action") != "delete").then(|| corrected(visit, &old, &mut faults));
        if faults.is_empty() {
            let saved = match &new {
                Some(new) => archive.correct(&change, old.id, revision, new).map(|_| "saved"),
                None => archive.delete::<Record>(&change, old.id, revision).map(|_| "deleted"),
            };
            match saved {
                Ok(done) => return Ok(Response::redirect(&format!("/records/{}?done={done}", old.id))),
                Err(error) => faults.add_general(error),
            }
        }
    }
    let value = |own: Quantity| {
        if visit.request.is_post() {
            form.line(own.name())
        } else {
            exact(old.value.get(own)).unwrap_or_default()
        }
    };
    let body = html! {
        form.card method="post" data-guarded {
            (visit.guard())
            input type="hidden" name="revision" value=(revision);
            p.hint { "Прежние значения останутся в истории. Пустое поле значит «не измерено», а не ноль. Паспорт за этот период придётся сохранить заново." }
            p.hint { "Записи не пересчитываются одна из другой: запись СИКН в целом, сменную и суточную исправляют отдельно." }
            div.fields { @for &own in Quantity::ALL { (Field::new(own.name(), &quantity_title(own), &value(own), &faults).number()) } }
            @if !old.value.flags.is_empty() { (visit.field("checked", "Запись проверена: снять отметки", &faults).checkbox()) }
            (visit.field("reason", "Причина", &faults).required(true))
            p.actions {
                button.primary { @if old.deleted { "Восстановить" } @else { "Сохранить исправление" } }
                @if !old.deleted { button.danger name="action" value="delete" data-confirm="Удалить запись?" { "Удалить запись" } }
                a.button.quiet href={ "/records/" (old.id) } { "Отмена" }
            }
        }
    };
    Ok(visit.form_page("/records", &format!("Исправление: {}", title(&old.value)), html! {}, &faults, body))
}
