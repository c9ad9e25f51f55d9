//! A КМХ, a proving, or a calculation by any other procedure: a draft that gathers runs, and then a result.

use std::collections::BTreeMap;
use std::sync::Arc;

use poverka_archive::{Calculation, CalculationFilter, Card, Change, Entry, Moment, Page};
use poverka_devices::{Measurement, MeasurementKind, Phase, Request, Run};
use poverka_engine::procedure::{Kind as Declared, Meaning, Meter, Procedure};
use poverka_engine::{Figure, Outcome, Value};
use poverka_foundation::{Errors, Message, Text, number};
use poverka_protocol::Figures;
use serde::Deserialize;

use super::document::{self, Details, Kind};
use super::summary::Summary;
use super::{factor, parts, report};
use crate::access::lock;
use crate::config::{Preset, System};
use crate::form::{self, Calculated, Cells, Faults, Typed, read_date};
use crate::message;
use crate::station::Station;

/// The table that measured runs go into.
pub const RUNS: &str = "runs";
/// The kind of entry that keeps a run as the flow computer gave it. Its number is its draft's id.
const RUN: &str = "run";

fn has_column(procedure: &Procedure, name: &str) -> bool {
    procedure.level(RUNS).is_some_and(|runs| form::inputs(procedure, runs).any(|input| input.name == name))
}

/// What the flow computer is asked for. `None` where the runs are only typed.
pub fn measurement_kind(procedure: &Procedure) -> Option<MeasurementKind> {
    procedure.level(RUNS)?;
    match (procedure.purpose.kind, procedure.purpose.meter?) {
        (Declared::Kmh, Meter::Mass) => Some(MeasurementKind::Kmh),
        (Declared::Proving, Meter::Mass) => Some(MeasurementKind::MassProving),
        (Declared::Proving, Meter::Volume) => Some(MeasurementKind::VolumeProving),
        _ => None,
    }
}

/// `None` for the documents that are made from the archive.
pub fn kind_of(station: &Station, procedure: &Procedure) -> Option<Kind> {
    match procedure.purpose.kind {
        Declared::Kmh => Some(Kind::Kmh),
        Declared::Proving => Some(Kind::Proving),
        _ => (!station.calculator.is_from_archive(procedure)).then_some(Kind::Calculation),
    }
}

/// A misspelt name in a line's file would otherwise be dropped in silence.
pub fn preset_mistakes(preset: &Preset, procedures: &[Arc<Procedure>]) -> Vec<Message> {
    let suits =
        |procedure: &&Arc<Procedure>| preset.procedure.as_ref().is_none_or(|id| *id == procedure.identity.id);
    if let Some(id) =
        preset.procedure.as_ref().filter(|_| !procedures.iter().any(|procedure| suits(&procedure)))
    {
        return vec![message::preset_procedure_unknown(&preset.line, id)];
    }
    let known = || {
        procedures
            .iter()
            .filter(suits)
            .flat_map(|procedure| &procedure.inputs)
            .map(|input| input.name.as_str())
    };
    let unknown = preset.typed.inputs.keys().filter(|name| !known().any(|known| known == *name));
    unknown.map(|name| message::preset_input_unknown(&preset.line, name).suggesting(name, known())).collect()
}

/// Where a trial takes place.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub system: &'a System,
    pub line: u16,
    pub control_line: Option<u16>,
}

pub fn site<'a>(station: &'a Station, card: &Card) -> Option<Site<'a>> {
    let control_line = Summary::of(card).control_line;
    Some(Site { system: station.system(card.device.as_ref()?).ok()?, line: card.line?, control_line })
}

/// What the configuration knows of a site.
pub fn prefilled(station: &Station, procedure: &Procedure, site: Option<Site>) -> Typed {
    let mut typed = Typed::default();
    let Some(Site { system, line, control_line }) = site else { return typed };
    typed.header = report::header(station, system, procedure);
    typed.inputs.insert("product".to_owned(), system.product.to_owned());
    for preset in &system.presets {
        if preset.line == line {
            // What is said of the meter holds under any procedure; the inputs may not.
            typed.header.extend(preset.typed.header.clone());
            let suits = preset.procedure.as_ref().is_none_or(|id| *id == procedure.identity.id);
            typed.inputs.extend(preset.typed.inputs.clone().into_iter().filter(|_| suits));
        } else if Some(preset.line) == control_line {
            let own = ["meter", "meter_serial"]
                .into_iter()
                .filter_map(|name| Some((name, preset.typed.header.get(name)?)));
            typed.header.extend(own.map(|(name, text)| (format!("control_{name}"), text.clone())));
        }
    }
    typed.set(procedure, Meaning::Line, line.to_string());
    typed.header.extend(control_line.map(|line| ("control_line".to_owned(), line.to_string())));
    typed
        .inputs
        .values_mut()
        .filter(|text| number::parse(text).is_some())
        .for_each(|text| *text = text.replace('.', ","));
    typed
}

/// A draft, numbered and dated.
pub fn open(
    station: &Station,
    procedure: &Procedure,
    site: Option<Site>,
    mut typed: Typed,
    change: &Change,
) -> Result<Entry<Calculation>, Errors> {
    let kind =
        kind_of(station, procedure).ok_or_else(|| message::procedure_absent(&procedure.identity.id))?;
    let now = station.calendar.now();
    station.archive.write(change, |transaction| {
        let latest = station.archive.calculations(
            &CalculationFilter { with_deleted: true, ..CalculationFilter::of(kind.name()) },
            Page::first(200),
        )?;
        let numbers = latest
            .items
            .iter()
            .filter_map(|card| card.value.number.as_ref()?.rsplit('-').next()?.parse::<u32>().ok());
        let number = station.document_number(&(u64::from(numbers.max().unwrap_or(0)) + 1).to_string());
        typed.header.insert("number".to_owned(), number.clone());
        typed.set(procedure, Meaning::Date, station.date(now));
        let card = Card {
            number: Some(number),
            device: site.map(|site| site.system.name.clone()),
            line: site.map(|site| site.line),
            procedure: Some(procedure.identity.id.clone()),
            ..Card::new(kind.name(), now)
        };
        let (title, control_line) = (Some(procedure.title.clone()), site.and_then(|site| site.control_line));
        let card = Summary { title, control_line, ..Summary::default() }.onto(card);
        Ok(transaction.add(&Details::of(&typed.declared_by(procedure)).into_draft(card))?)
    })
}

pub fn calculate(
    station: &Station,
    card: &Card,
    procedure: &Arc<Procedure>,
    typed: &Typed,
) -> Result<Calculated, Errors> {
    let chosen = parts::chosen(procedure, typed);
    let current = parts::load(station, &chosen)?;
    let resolve = |reference: &str| {
        current.get(reference).map(|own| own.result.clone()).ok_or_else(message::inner_job_absent)
    };
    let mut typed = typed.clone();
    document::mark_number(station, &mut typed);
    let mut found = form::calculate(station.calculator.engine()?, procedure, &typed, &resolve);
    parts::check_provings(station, card.device.as_deref(), &chosen, &current, &mut found.faults);
    found.outcome.take_if(|_| !found.faults.is_empty());
    Ok(found)
}

/// The protocol must name the lines that it is filed under, and that its runs were measured on.
pub fn check_lines(
    station: &Station,
    card: &Card,
    procedure: &Procedure,
    typed: &Typed,
    faults: &mut Faults,
) {
    let Some(site) = site(station, card) else { return };
    let control =
        typed.header.get("control_line").map(|text| ("header.control_line".to_owned(), text.as_str()));
    for (named, line) in
        [(typed.get(procedure, Meaning::Line), Some(site.line)), (control, site.control_line)]
    {
        if let (Some((field, text)), Some(line)) = (named, line)
            && parts::line_in(text).is_some_and(|named| named != line)
        {
            faults.add(&field, &message::header_other_line(&line));
        }
    }
}

/// It is filed under the date that it gives, so that an old protocol can be typed in.
pub fn to_store(
    station: &Station,
    mut card: Card,
    outcome: &Outcome,
    details: Details,
) -> Result<Calculation, Errors> {
    let date = outcome.gives(Meaning::Date).and_then(|date| match date.single()? {
        Value::Date(date) => read_date(&date.iso()),
        Value::Text(text) => read_date(text),
        _ => None,
    });
    if let Some(date) = date {
        let offset = station.calendar.offset();
        card.time = Moment::from_local(date.to_datetime(card.time.at_offset(offset).local().time()), offset);
    }
    let (factors, factor_unit) =
        factor::of(outcome).filter(|_| Kind::of(&card) == Some(Kind::Proving)).unwrap_or_default();
    card.factor = factors.first().copied().filter(|_| factors.len() == 1);
    let parts = parts::chosen(&outcome.procedure, &details.typed)
        .iter()
        .map(|own| own.reference.to_owned())
        .collect();
    let (error, limit) = largest_error(outcome).unzip();
    let summary =
        Summary { factors, factor_unit, parts, error, limit: limit.flatten(), ..Summary::of(&card) };
    document::finished(station, summary.onto(card), outcome, details)
}

/// The error that is farthest from zero, and the limit that holds for it.
fn largest_error(outcome: &Outcome) -> Option<(String, Option<String>)> {
    let (errors, figures) = (outcome.gives(Meaning::Error)?, Figures::new(outcome));
    let sizes = errors.rows.iter().enumerate().filter_map(|(row, own)| Some((row, (*own)?.number()?.abs())));
    let (row, level) =
        (sizes.max_by(|a, b| a.1.total_cmp(&b.1))?.0, outcome.procedure.quantities[errors.quantity?].level);
    let printed = |figure: Figure| {
        let text = figures.text(figure.quantity?, outcome.row_seen(figure.quantity?, level, row)?)?;
        Some(figure.unit().map_or(text.clone(), |unit| format!("{text} {unit}")))
    };
    Some((printed(errors)?, outcome.gives(Meaning::Limit).and_then(printed)))
}

pub fn run_cells(values: impl IntoIterator<Item = (String, f64)>) -> Cells {
    values.into_iter().map(|(name, value)| (name, Text::number(value).ru)).collect()
}

/// The runs measured for a draft, oldest first.
pub fn measured_runs(station: &Station, draft: i64) -> poverka_archive::Result<Vec<Entry<Card>>> {
    let filter = CalculationFilter { number: Some(draft.to_string()), ..CalculationFilter::of(RUN) };
    let mut runs = station.archive.calculations(&filter, Page::ALL)?.items;
    runs.sort_by_key(|run| run.id);
    Ok(runs)
}

/// Adds the runs that have been measured since; tells whether there were any.
pub fn take_runs(
    station: &Station,
    draft: i64,
    procedure: &Procedure,
    details: &mut Details,
) -> poverka_archive::Result<bool> {
    let before = details.last_run;
    for run in measured_runs(station, draft)?.into_iter().filter(|run| run.id > before) {
        let values = BTreeMap::<String, Option<f64>>::deserialize(&run.value.summary).unwrap_or_default();
        let values = values.into_iter().filter_map(|(name, value)| Some((name, value?)));
        details.typed.append(RUNS, [run_cells(values.filter(|own| has_column(procedure, &own.0)))]);
        details.last_run = run.id;
    }
    Ok(details.last_run != before)
}

/// Each run is archived as it ends, so none is lost with a closed browser or a restart.
pub fn start(station: &Station, draft: i64, system: &System, request: Request) -> Result<(), Message> {
    let (archive, who) = (station.archive.clone(), request.who.clone());
    let (device, line) = (system.name.clone(), request.line);
    let keep = move |run: &Run| {
        let card = Card {
            number: Some(draft.to_string()),
            device: Some(device.clone()),
            line: Some(line),
            summary: run.values.iter().cloned().collect(),
            ..Card::new(RUN, run.time)
        };
        let run = Calculation { card, result: Default::default(), details: Default::default() };
        archive.add(&Change::new(&who, ""), &run).map(drop).map_err(|error| *error.message)
    };
    let mut measured_for = lock(&station.measured_for);
    station.poller.measure(&system.name, request, keep)?;
    measured_for.insert(system.name.clone(), draft);
    Ok(())
}

/// The system's latest measurement, and the draft that it is for.
pub fn measurement(station: &Station, system: &str) -> Option<(i64, Measurement)> {
    let measured_for = lock(&station.measured_for);
    measured_for.get(system).copied().zip(station.poller.measurement(system))
}

pub fn is_measuring(station: &Station, draft: &Entry<Calculation>) -> bool {
    let latest = draft.value.card.device.as_ref().and_then(|system| measurement(station, system));
    latest.is_some_and(|(id, measurement)| id == draft.id && measurement.phase == Phase::Running)
}
