//! A КМХ, a proving, or a calculation by any other procedure: a draft that gathers runs, and then a result.

use std::sync::Arc;

use poverka_archive::{Calculation, CalculationFilter, Card, Change, Entry, Moment, Page};
use poverka_devices::{Measurement, MeasurementKind, Phase, Request, Run};
use poverka_engine::Outcome;
use poverka_engine::procedure::Procedure;
use poverka_foundation::{Errors, Message, Text, number};
use serde_json::{Value as Json, json};

use super::document::{self, Details, Kind};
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

fn has_columns(procedure: &Procedure, names: &[&str]) -> bool {
    let level = procedure.level(RUNS);
    names
        .iter()
        .all(|name| procedure.inputs.iter().any(|input| Some(input.level) == level && input.name == *name))
}

/// Told by the columns of its runs, so that a user's own procedure is measured as the one that it resembles.
pub fn measurement_kind(procedure: &Procedure) -> Option<MeasurementKind> {
    let kinds = [
        (MeasurementKind::Kmh, &["M_work", "M_control"][..]),
        (MeasurementKind::VolumeProving, &["point", "N", "t_pr"]),
        (MeasurementKind::MassProving, &["point", "N"]),
    ];
    kinds.into_iter().find(|kind| has_columns(procedure, kind.1)).map(|kind| kind.0)
}

/// `None` for the station's own reports, which are made from the archive.
pub fn kind_of(procedure: &Procedure) -> Option<Kind> {
    const OWN: [&str; 5] =
        ["station/passport", "station/report", "station/act", "station/register", "station/factors"];
    (!OWN.contains(&procedure.identity.id.as_str())).then(|| match measurement_kind(procedure) {
        Some(MeasurementKind::Kmh) => Kind::Kmh,
        Some(_) => Kind::Proving,
        None => Kind::Calculation,
    })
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
    let control_line = card.summary["control_line"].as_u64().and_then(|line| line.try_into().ok());
    Some(Site { system: station.system(card.device.as_ref()?).ok()?, line: card.line?, control_line })
}

/// What the configuration knows of a site.
pub fn prefilled(station: &Station, procedure: &Procedure, site: Option<Site>) -> Result<Typed, Errors> {
    let mut typed = Typed::default();
    let Some(Site { system, line, control_line }) = site else { return Ok(typed) };
    typed.header = report::header(station, system, &procedure.identity.id)?;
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
    typed.header.insert("line".to_owned(), line.to_string());
    typed.header.extend(control_line.map(|line| ("control_line".to_owned(), line.to_string())));
    typed
        .inputs
        .values_mut()
        .filter(|text| number::parse(text).is_some())
        .for_each(|text| *text = text.replace('.', ","));
    Ok(typed)
}

/// A draft, numbered and dated.
pub fn open(
    station: &Station,
    procedure: &Procedure,
    site: Option<Site>,
    mut typed: Typed,
    change: &Change,
) -> Result<Entry<Calculation>, Errors> {
    let kind = kind_of(procedure).ok_or_else(|| message::procedure_absent(&procedure.identity.id))?;
    let now = station.calendar.now();
    station.archive.write(change, |transaction| {
        let latest = station.archive.calculations(&CalculationFilter { with_deleted: true, ..CalculationFilter::of(kind.name()) }, Page::first(200))?;
        let numbers = latest.items.iter().filter_map(|card| card.value.number.as_ref()?.rsplit('-').next()?.parse::<u32>().ok());
        let number = station.document_number(&(u64::from(numbers.max().unwrap_or(0)) + 1).to_string());
        typed.header.extend([("number".to_owned(), number.clone()), ("date".to_owned(), station.date(now))]);
        let card = Card {
            number: Some(number),
            device: site.map(|site| site.system.name.clone()),
            line: site.map(|site| site.line),
            procedure: Some(procedure.identity.id.clone()),
            summary: json!({ "title": procedure.title, "control_line": site.and_then(|site| site.control_line) }),
            ..Card::new(kind.name(), now)
        };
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
pub fn check_lines(station: &Station, card: &Card, typed: &Typed, faults: &mut Faults) {
    let Some(site) = site(station, card) else { return };
    for (name, line) in [("line", Some(site.line)), ("control_line", site.control_line)] {
        let named = typed.header.get(name).and_then(|text| parts::line_in(text));
        if let Some(line) = line.filter(|&line| named.is_some_and(|named| named != line)) {
            faults.add(&format!("header.{name}"), &message::header_other_line(&line));
        }
    }
}

/// It is filed under the date in its header, so that an old protocol can be typed in.
pub fn to_store(
    station: &Station,
    mut card: Card,
    outcome: &Outcome,
    details: Details,
) -> Result<Calculation, Errors> {
    let (offset, date) =
        (station.calendar.offset(), details.typed.header.get("date").and_then(|text| read_date(text)));
    if let Some(date) = date {
        card.time = Moment::from_local(date.to_datetime(card.time.at_offset(offset).local().time()), offset);
    }
    factor::note(&mut card, outcome);
    card.summary["parts"] =
        parts::chosen(&outcome.procedure, &details.typed).iter().map(|own| own.reference).collect();
    document::finished(station, card, outcome, details)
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
        let values = run
            .value
            .summary
            .as_object()
            .into_iter()
            .flatten()
            .filter(|value| has_columns(procedure, &[value.0]));
        details.typed.append(
            RUNS,
            [run_cells(values.filter_map(|(name, value)| Some((name.clone(), value.as_f64()?))))],
        );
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
        let run = Calculation { card, result: Json::Null, details: Json::Null };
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
