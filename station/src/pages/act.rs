//! An acceptance act: its draft for some periods, and the saving of it.

use maud::html;
use poverka_archive::Role;
use poverka_foundation::Diagnostic;

use super::filter::Filter;
use super::parts::link_with;
use super::reports::file_name;
use super::visit::{Answer, Visit};
use super::{doubts, sheet};
use crate::form::{Declared, Faults, InnerJobs, Typed, check_header, sentence};
use crate::http::Response;
use crate::work::document::Details;
use crate::work::slot::Slot;
use crate::work::{act, document, report};

pub fn preview(visit: &Visit) -> Answer {
    let (station, filter) = (visit.station, Filter::read(visit)?);
    let typed = report::blank(station, filter.system, act::procedure(station, filter.system)?);
    show(visit, &filter, &filter.slots(act::MOST_BATCHES)?, &typed, Faults::default())
}

pub fn save(visit: &Visit) -> Answer {
    let (filter, mut faults) = (Filter::read(visit)?, Faults::default());
    let (slots, procedure) =
        (filter.slots(act::MOST_BATCHES)?, act::procedure(visit.station, filter.system)?);
    let typed = Typed::read(&visit.request.form, procedure);
    if visit.request.form.raw("action") == "preview" {
        return show(visit, &filter, &slots, &typed, faults);
    }
    check_header(procedure, &typed, &mut faults);
    // Nobody is asked to explain an act that cannot be saved anyway.
    let is_free = matches!(act::overlap(visit.station, filter.system, &slots), Ok(None));
    let draft = is_free.then(|| act::calculate(visit.station, filter.system, &slots, &typed).ok()).flatten();
    let accepted =
        draft.filter(act::is_complete).and_then(|draft| doubts::accept(visit, &draft, &mut faults));
    if faults.is_empty() {
        let details = Details::of(&typed).over(accepted);
        let shown = visit.request.form.raw("basis");
        match act::save(visit.station, filter.system, &slots, details, shown, &visit.change("")) {
            Ok(saved) => return Ok(Response::redirect(&format!("/documents/{}?done=saved", saved.id))),
            Err(errors) => faults.add_general(errors),
        }
    }
    show(visit, &filter, &slots, &typed, faults)
}

fn show(visit: &Visit, filter: &Filter, slots: &[Slot], typed: &Typed, mut faults: Faults) -> Answer {
    let (station, system) = (visit.station, filter.system);
    // Taken first: a change during the calculation then counts as one after it.
    let (basis, own_inputs) = (act::basis(station, system, slots)?, act::typed_inputs(station, system)?);
    let is_typed =
        |error: &Diagnostic| error.field.as_ref().is_some_and(|field| own_inputs.contains(&&*field.input));
    // There is no draft until the inputs that a site has added to its act are typed.
    let outcome = match act::calculate(station, system, slots, typed) {
        Ok(outcome) => Some(outcome),
        Err(errors) if errors.list.iter().all(is_typed) && visit.request.query.raw("format").is_empty() => {
            faults.general.clear();
            errors
                .list
                .into_iter()
                .filter(|_| visit.request.is_post())
                .for_each(|error| faults.add_at_input(error));
            None
        }
        Err(errors) => return Err(errors.into()),
    };
    let document =
        outcome.as_ref().map(|own| document::compose(station, own, Some("ПРОЕКТ: АКТ НЕ СОХРАНЁН")));
    if let Some(document) = &document
        && let Some(file) = sheet::download(visit, document, &file_name("act", slots))?
    {
        return Ok(file);
    }
    outcome.iter().for_each(|outcome| faults.note_doubts(outcome, typed));
    let (procedure, faults) = (act::procedure(station, system)?, &faults);
    let form = Declared { procedure, typed, faults, inner_jobs: &InnerJobs::new() };
    let body = html! {
        @if let Some(overlap) = act::overlap(station, system, slots)? {
            @if faults.is_empty() { p.notice.warn { (sentence(&overlap)) } }
        } @else if outcome.as_ref().is_some_and(|outcome| !act::is_complete(outcome)) {
            p.notice.warn { "Акт можно сохранить, когда за каждый период с перекачкой есть записи и действующий паспорт качества." }
        } @else if visit.may(Role::Operator) {
            form.card method="post" action=(link_with("/act/save", &visit.request.query, "format", "")) data-guarded {
                (visit.guard())
                input type="hidden" name="basis" value=(basis);
                div.fields { (form.header()) @for field in own_inputs.iter().filter_map(|name| form.input(name)) { (field) } }
                (doubts::panel(visit, outcome.as_ref(), None, faults))
                @if !own_inputs.is_empty() { button name="action" value="preview" { "Показать проект" } " " }
                @if outcome.is_some() { button.primary { "Сохранить акт" } }
            }
        }
        @if let Some(document) = &document { (sheet::paper(document)) }
        @else { p.empty { "Проект акта появится, когда будут заполнены его исходные данные." } }
    };
    let tools = html! { @if !visit.request.is_post() && outcome.is_some() { (sheet::tools(visit)) } };
    Ok(visit.form_page("/acts", "Акт приёма-сдачи", tools, faults, body))
}
