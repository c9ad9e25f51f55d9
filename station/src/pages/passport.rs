//! The form of the quality passport.

use maud::{Markup, html};
use poverka_archive::{Calculation, Entry, Quantity};
use poverka_engine::{Outcome, procedure};
use poverka_foundation::Errors;

use super::doubts;
use super::filter::Filter;
use super::parts::{quantity, quantity_title};
use super::visit::{Answer, Visit};
use crate::config::System;
use crate::form::{Declared, Faults, InnerJobs, Typed, check_header};
use crate::http::Response;
use crate::work::document::{Details, Kind};
use crate::work::passport::{self, FOR_NET_MASS};
use crate::work::report::Totals;
use crate::work::slot::Slot;

fn note(name: &str) -> Option<String> {
    let note = match name {
        "water" => "Результат лаборатории. При доле воды по влагомеру не заполняется.",
        "rho_water" => "Нужна, если доля воды объёмная.",
        "rho_lab" => "По ареометру. Если указана, берётся вместо плотности БИК.",
        "t_lab" => "При которой измерена плотность.",
        _ => return None,
    };
    Some(note.to_owned())
}

/// Gives the passport's id, or nothing if there are faults.
fn save(
    visit: &Visit,
    (system, slot): (&System, &Slot),
    (typed, outcome): (&Typed, Option<&Outcome>),
    old: Option<&Entry<Calculation>>,
    faults: &mut Faults,
) -> Result<Option<i64>, Errors> {
    let station = visit.station;
    check_header(station.calculator.document(system, procedure::Kind::Passport)?, typed, faults);
    if visit.request.form.raw("basis") != slot.basis(system) {
        faults.add_general(crate::message::basis_changed());
    }
    let change = if old.is_some() { visit.reason(faults) } else { visit.change("") };
    let accepted = outcome.and_then(|outcome| doubts::accept(visit, outcome, faults));
    let Some(outcome) = outcome.filter(|_| faults.is_empty()) else { return Ok(None) };
    let new = passport::to_store(station, system, slot, Details::of(typed).over(accepted), outcome)?;
    let saved = match old {
        Some(old) => station.archive.correct(&change, old.id, visit.revision(old.revision), &new)?,
        None => station.archive.add(&change, &new)?,
    };
    Ok(Some(saved.id))
}

pub fn page(visit: &Visit) -> Answer {
    let (station, filter, mut faults) = (visit.station, Filter::read(visit)?, Faults::default());
    let (system, slot, procedure) = (
        filter.system,
        filter.slot()?,
        station.calculator.document(filter.system, procedure::Kind::Passport)?,
    );
    let totals = passport::measured(station, system, &slot)?;
    let old = station.archive.calculation_by_key(Kind::Passport.name(), &passport::key(system, &slot))?;
    let mut revision = old.as_ref().map_or(0, |old| old.revision);
    let typed = match &old {
        _ if visit.request.is_post() => {
            passport::only_laboratory(procedure, Typed::read(&visit.request.form, procedure))
        }
        Some(old) => Details::read(&old.value).typed,
        None => passport::blank(station, system)?,
    };
    let mut found = passport::calculate(station, system, &slot, &totals, &typed)?;
    if visit.request.is_post() {
        found.insist();
        faults = found.faults;
        // A form that was opened before someone else saved the first passport goes on as a correction of it.
        if visit.revision(revision) == 0 && old.is_some() {
            faults.add_general(crate::message::passport_exists());
        } else {
            revision = visit.revision(revision);
            match save(visit, (system, &slot), (&typed, found.outcome.as_ref()), old.as_ref(), &mut faults) {
                Ok(Some(id)) => return Ok(Response::redirect(&format!("/documents/{id}?done=saved"))),
                Ok(None) => {}
                Err(errors) => faults.add_general(errors),
            }
        }
    }
    found.outcome.iter().for_each(|outcome| faults.note_doubts(outcome, &typed));
    let earlier = old.as_ref().and_then(|old| Details::read(&old.value).accepted);
    let form = Declared { procedure, typed: &typed, faults: &faults, inner_jobs: &InnerJobs::new() };
    let flowed = totals.amount != 0.0;
    let body = html! {
        form method="post" data-guarded {
            (visit.guard())
            input type="hidden" name="revision" value=(revision);
            input type="hidden" name="basis" value=(slot.basis(system));
            section.card {
                h2 { (system.title) ", " (slot.kind.title().ru.to_lowercase()) " отчёт за " (slot.span.text().ru) }
                (measured(system, &totals))
            }
            section.card {
                h2 { "Результаты испытаний для расчёта массы нетто" }
                div.fields { @for &name in FOR_NET_MASS {
                    @if let Some(field) = form.input(name) { (field.note(note(name)).required(flowed && ["chlorides", "W_solids", "water_method"].contains(&name))) }
                } }
            }
            section.card { h2 { "Прочие показатели" } div.fields { @for field in passport::typed_inputs(procedure).filter(|name| !FOR_NET_MASS.contains(name)).filter_map(|name| form.input(name)) { (field) } } }
            section.card {
                h2 { "Для паспорта качества" }
                div.fields { (form.header()) }
                @if old.is_some() { (visit.field("reason", "Причина исправления", &faults).required(true)) }
            }
            (doubts::panel(visit, found.outcome.as_ref(), earlier.as_ref(), &faults))
            div.bar { button.primary { "Записать и рассчитать" } }
        }
    };
    let title = if old.is_some() {
        "Исправление паспорта качества"
    } else {
        "Ввод паспорта качества"
    };
    Ok(visit.form_page("/passports", title, html! {}, &faults, body))
}

fn measured(system: &System, totals: &Totals) -> Markup {
    let shown = [
        (system.amount(), Some(totals.amount)),
        (Quantity::Temperature, totals.system.t),
        (Quantity::Pressure, totals.system.pressure),
        (Quantity::BikDensity, totals.quality.density),
        (Quantity::WaterVolume, totals.quality.water),
    ];
    html! {
        dl.tiles { @for (own, value) in shown { div { dt { (quantity_title(own)) } dd { (quantity(own, value)) } } } }
        @for row in &totals.remarks {
            p.notice.warn { (row.subject) ": " (row.text) "." }
        }
    }
}
