//! An acceptance act: its draft for some periods, and the saving of it.

use maud::html;
use poverka_archive::Role;

use super::filter::Filter;
use super::parts::link_with;
use super::reports::file_name;
use super::sheet;
use super::visit::{Answer, Visit};
use crate::form::{Declared, Faults, InnerJobs, Typed, check_header, sentence};
use crate::http::Response;
use crate::work::slot::Slot;
use crate::work::{act, document, report};

pub fn preview(visit: &Visit) -> Answer {
    let (station, filter) = (visit.station, Filter::read(visit)?);
    let mut typed =
        Typed { header: report::header(station, filter.system, act::PROCEDURE)?, ..Typed::default() };
    typed.header.insert("date".to_owned(), station.date(station.calendar.now()));
    show(visit, &filter, &filter.slots(act::MOST_BATCHES)?, &typed, &Faults::default())
}

pub fn save(visit: &Visit) -> Answer {
    let (filter, mut faults) = (Filter::read(visit)?, Faults::default());
    let (slots, procedure) =
        (filter.slots(act::MOST_BATCHES)?, visit.station.calculator.procedure(act::PROCEDURE)?);
    let typed = Typed::read(&visit.request.form, procedure);
    check_header(procedure, &typed, &mut faults);
    if faults.is_empty() {
        let shown = visit.request.form.raw("basis");
        match act::save(visit.station, filter.system, &slots, &typed, shown, &visit.change("")) {
            Ok(saved) => return Ok(Response::redirect(&format!("/documents/{}?done=saved", saved.id))),
            Err(errors) => faults.add_general(errors),
        }
    }
    show(visit, &filter, &slots, &typed, &faults)
}

fn show(visit: &Visit, filter: &Filter, slots: &[Slot], typed: &Typed, faults: &Faults) -> Answer {
    // Taken first: a change during the calculation then counts as one after it.
    let basis = act::basis(visit.station, filter.system, slots)?;
    let outcome = act::calculate(visit.station, filter.system, slots, typed)?;
    let document = document::compose(visit.station, &outcome, Some("ПРОЕКТ: АКТ НЕ СОХРАНЁН"));
    if let Some(file) = sheet::download(visit, &document, &file_name("act", slots))? {
        return Ok(file);
    }
    let form = Declared { procedure: &outcome.procedure, typed, faults, inner_jobs: &InnerJobs::new() };
    let body = html! {
        @if let Some(overlap) = act::overlap(visit.station, filter.system, slots)? {
            @if faults.is_empty() { p.notice.warn { (sentence(&overlap)) } }
        } @else if !act::is_complete(&outcome) {
            p.notice.warn { "Акт можно сохранить, когда за каждый период с перекачкой есть записи и действующий паспорт качества." }
        } @else if visit.may(Role::Operator) {
            form.card method="post" action=(link_with("/act/save", &visit.request.query, "format", "")) data-guarded {
                (visit.guard())
                input type="hidden" name="basis" value=(basis);
                div.fields { (form.header()) }
                button.primary { "Сохранить акт" }
            }
        }
        (sheet::paper(&document))
    };
    let tools = html! { @if !visit.request.is_post() { (sheet::tools(visit)) } };
    Ok(visit.form_page("/acts", "Акт приёма-сдачи", tools, faults, body))
}
