//! A saved document, printed again from its stored result.

use maud::{Markup, html};
use poverka_archive::{Calculation, Card, Entry, Role};
use poverka_engine::Outcome;
use poverka_protocol::document::Block;

use super::filter::period_link;
use super::parts::{history, link, problems, verdict};
use super::sheet;
use super::visit::{Answer, Refusal, Visit};
use crate::form::Faults;
use crate::http::Response;
use crate::message;
use crate::work::document::{self, Details, Kind, Reprint};
use crate::work::{factor, trial};

/// The latest revision of the document that the path names.
pub fn find(visit: &Visit) -> Result<(Entry<Calculation>, Kind), Refusal> {
    let entry = visit.entry::<Calculation>()?;
    let kind = Kind::of(&entry.value.card).ok_or_else(Refusal::not_found)?;
    Ok((entry, kind))
}

pub fn title(kind: Kind, card: &Card) -> String {
    format!("{} № {}", kind.title(), card.number.as_deref().unwrap_or("—"))
}

/// A draft is thrown away by whoever may make one; a result only by a metrologist.
fn role_to_delete(entry: &Entry<Calculation>, kind: Kind) -> Role {
    if entry.value.result.is_null() { kind.role() } else { Role::Metrologist }
}

pub fn page(visit: &Visit) -> Answer {
    show(visit, &Faults::default())
}

/// A reprint names the program that made it, so it must also name the one that made the result.
fn first_program(stored: &Calculation, outcome: &Outcome) -> Option<Block> {
    let program = &stored.result["software"][0];
    let (version, sha256) = (program["version"].as_str()?, program["sha256"].as_str()?);
    let text = format!(
        "Повторная печать. Результат получен программой poverka {version}, SHA-256 {sha256}, и подтверждён повторным расчётом."
    );
    (outcome.software().first()?.sha256.as_deref() != Some(sha256)).then_some(Block::Paragraph(text))
}

fn show(visit: &Visit, faults: &Faults) -> Answer {
    let (station, (latest, kind)) = (visit.station, find(visit)?);
    let revisions = station.archive.history::<Calculation>(latest.id)?;
    let shown = match visit.request.query.raw("revision") {
        "" => &latest,
        asked => {
            revisions.iter().find(|own| own.revision.to_string() == asked).ok_or_else(Refusal::not_found)?
        }
    };
    let stored = &shown.value;
    let warning = match () {
        _ if latest.deleted => Some("ДОКУМЕНТ УДАЛЁН"),
        _ if shown.revision != latest.revision => Some("НЕДЕЙСТВУЮЩАЯ РЕДАКЦИЯ"),
        _ if document::is_outdated(station, &stored.card)? => {
            Some("УСТАРЕЛ: ДАННЫЕ ИЗМЕНЕНЫ ПОСЛЕ СОХРАНЕНИЯ")
        }
        _ => None,
    };
    // A result cannot carry a stamp, so its file's name does.
    let name = format!("{}-{}{}", kind.name(), latest.id, warning.map_or("", |_| "-void"));
    let (format, is_draft) = (visit.request.query.raw("format"), stored.result.is_null());
    if format == "json" && !is_draft {
        return Ok(sheet::json(&stored.result, &name));
    }
    let result = html! { a.button href=(sheet::format_link(visit, "json")) { "JSON" } };
    let reprint = (!is_draft).then(|| document::reprint(station, stored));
    let is_stamped = matches!(reprint, Some(Reprint::Confirmed(_)));
    let (printing, sheet) = match reprint {
        None if !format.is_empty() => return Err(Refusal::not_found()),
        None => (html! {}, html! { p.notice.plain { "Это черновик: протокол ещё не сохранён." } }),
        Some(Reprint::Confirmed(outcome)) => {
            let mut document = document::compose(station, &outcome, warning);
            Details::read(stored).accepted.iter().for_each(|accepted| accepted.print_in(&mut document));
            document.blocks.extend(first_program(stored, &outcome));
            if let Some(file) = sheet::download(visit, &document, &name)? {
                return Ok(file);
            }
            (sheet::tools(visit), sheet::paper(&document))
        }
        Some(Reprint::Unchecked(errors)) => {
            // The copy carries no stamp, so it is given only while it stands.
            let copy = Details::read(stored).pdf().filter(|_| warning.is_none());
            let tools = html! { @if copy.is_some() { a.button href=(sheet::format_link(visit, "pdf")) { "PDF, как был сохранён" } } (result) };
            match (format, copy) {
                ("", _) => (
                    tools,
                    html! { p.notice.warn { "Сохранённый результат сейчас нельзя проверить повторным расчётом." } (problems(&errors)) },
                ),
                ("pdf", Some(copy)) => return Ok(sheet::pdf(copy, &name)),
                _ => return Err(errors.into()),
            }
        }
        Some(Reprint::Altered(errors)) if !format.is_empty() => {
            // One document is spoilt; the station itself is in order.
            return Err(Refusal { status: hyper::StatusCode::UNPROCESSABLE_ENTITY, errors });
        }
        Some(Reprint::Altered(errors)) => (
            result,
            html! { p.notice.bad { "Сохранённый результат не следует из его исходных данных, поэтому не печатается." } (problems(&errors)) },
        ),
    };
    let body = html! {
        @if let Some(warning) = warning.filter(|_| !is_stamped) { p.notice.bad { (warning) } }
        @if let Some(other) = document::namesake(station, &latest)?.filter(|_| !latest.deleted) {
            p.notice.warn { "Такой же номер у " a href={ "/documents/" (other.id) } { "документа за " (station.date(other.value.time)) } "." }
        }
        (sheet)
        div.columns {
            (history(station, &revisions, |own, _| html! {
                @if own.value.result.is_null() { (verdict(None)) }
                @else { a href={ "/documents/" (own.id) "?revision=" (own.revision) } { (title(kind, &own.value.card)) } }
            }))
            @if !latest.deleted && visit.may(role_to_delete(&latest, kind)) {
                form.card method="post" action={ "/documents/" (latest.id) "/delete" } {
                    h2 { "Удаление" }
                    (visit.guard())
                    input type="hidden" name="revision" value=(visit.revision(latest.revision));
                    (visit.field("reason", "Причина", faults).required(true))
                    button.danger data-confirm="Удалить документ?" { "Удалить" }
                }
            }
        }
    };
    let tools = html! { (related(visit, &latest, kind)) @if !visit.request.is_post() { (printing) } };
    Ok(visit.form_page(kind.path(), &title(kind, &stored.card), tools, faults, body))
}

fn related(visit: &Visit, entry: &Entry<Calculation>, kind: Kind) -> Markup {
    let (card, may_edit) = (&entry.value.card, visit.may(kind.role()) && !entry.deleted);
    html! {
        @if let (Kind::Passport, Some(system), Some(period)) = (kind, &card.device, card.period) {
            a.button href=(period_link("/report", system, period, card.time)) { "Отчёт" }
            a.button href=(period_link("/act", system, period, card.time)) { "Акт" }
            @if may_edit { a.button href=(period_link("/passport", system, period, card.time)) { "Исправить" } }
        }
        @if let Some(key) = factor::key(card).filter(|_| !entry.deleted) { a.button href=(link("/factors", [("meter", key.as_str())])) { "Коэффициенты" } }
        @if may_edit && !kind.is_for_period() {
            @if entry.value.result.is_null() { a.button.primary href={ "/documents/" (entry.id) "/edit" } { "Продолжить" } } @else {
                a.button href={ "/documents/" (entry.id) "/edit" } { "Исправить" }
                form method="post" action={ "/documents/" (entry.id) "/copy" } {
                    (visit.guard())
                    button title="Те же исходные данные и реквизиты, без измерений" { "Новый по образцу" }
                }
            }
        }
    }
}

pub fn copy(visit: &Visit) -> Answer {
    let (station, (entry, kind)) = (visit.station, find(visit)?);
    visit.require(kind.role())?;
    let procedure = station.calculator.procedure(entry.value.card.procedure.as_deref().unwrap_or(""))?;
    let mut typed = Details::read(&entry.value).typed;
    typed.tables.clear();
    typed.header.remove("certificate");
    super::documents::open_draft(visit, procedure, trial::site(station, &entry.value.card), typed)
}

pub fn delete(visit: &Visit) -> Answer {
    let ((entry, kind), mut faults) = (find(visit)?, Faults::default());
    visit.require(role_to_delete(&entry, kind))?;
    let change = visit.reason(&mut faults);
    if trial::is_measuring(visit.station, &entry) {
        faults.add_general(message::measurement_under_way());
    }
    if faults.is_empty() {
        match visit.station.archive.delete::<Calculation>(&change, entry.id, visit.revision(entry.revision)) {
            Ok(_) => return Ok(Response::redirect(&format!("{}?done=deleted", kind.path()))),
            Err(error) => faults.add_general(error),
        }
    }
    show(visit, &faults)
}
