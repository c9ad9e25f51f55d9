//! The report of one period, and the register of many.

use std::collections::BTreeSet;

use poverka_archive::{Period, PeriodKind, Quantity, Record, STATION, Span};
use poverka_engine::{Outcome, Status};
use poverka_foundation::Errors;
use serde_json::{Value as Json, json};

use super::passport::{self, Passports, Standing};
use super::slot::{Slot, made_of};
use crate::config::System;
use crate::form::Cells;
use crate::message;
use crate::station::Station;

const REPORT: &str = "station/report";
const REGISTER: &str = "station/register";

const OF_LINE: &[(&str, Quantity)] = &[
    ("V", Quantity::Volume),
    ("V_std", Quantity::StandardVolume),
    ("M", Quantity::Mass),
    ("V_before", Quantity::VolumeStart),
    ("V_after", Quantity::VolumeEnd),
    ("M_before", Quantity::MassStart),
    ("M_after", Quantity::MassEnd),
    ("t", Quantity::Temperature),
    ("P", Quantity::Pressure),
    ("rho", Quantity::Density),
    ("Q", Quantity::VolumeFlow),
];
const OF_QUALITY_UNIT: &[(&str, Quantity)] = &[
    ("t", Quantity::BikTemperature),
    ("P", Quantity::BikPressure),
    ("rho", Quantity::BikDensity),
    ("Q", Quantity::BikFlow),
    ("water", Quantity::WaterVolume),
    ("viscosity", Quantity::Viscosity),
];

pub fn line_name(line: u16) -> String {
    if line == STATION { "СИКН".to_owned() } else { format!("ИЛ {line}") }
}

/// The system's texts that the procedure's form has a place for.
pub fn header(station: &Station, system: &System, procedure: &str) -> Result<Cells, Errors> {
    let fields = &station.calculator.procedure(procedure)?.layout.header;
    let mut header = system.header.clone();
    header.retain(|name, _| fields.iter().any(|field| field.name == *name));
    if station.is_demo {
        header.entry("system".to_owned()).and_modify(|title| *title += " (демо)");
    }
    Ok(header)
}

/// The rows of a slot's records. A line whose record is missing gets an empty row, and so spoils the
/// sums that need it.
fn readings(system: &System, slot: &Slot) -> (Vec<Json>, Vec<Json>) {
    let records = slot.periods.iter().flat_map(|period| &period.records);
    let mut lines: BTreeSet<u16> =
        records.map(|record| record.value.line).filter(|&line| line != STATION).collect();
    if !lines.is_empty() {
        lines.extend(&system.lines);
    }
    let (mut readings, mut remarks) = (Vec::new(), Vec::new());
    for (index, period) in slot.periods.iter().enumerate() {
        let mut add = |part: &str, name: &str, line: u16, quantities: &[(&str, Quantity)]| {
            let mut row = json!({ "record": index + 1, "part": part, "name": name });
            let record: Option<&Record> =
                period.line(line).filter(|entry| !entry.deleted).map(|entry| &entry.value);
            for &(column, quantity) in quantities {
                row[column] = json!(record.and_then(|record| record.get(quantity)));
            }
            readings.push(row);
        };
        add("system", &line_name(STATION), STATION, OF_LINE);
        lines.iter().for_each(|&line| add("line", &line_name(line), line, OF_LINE));
        add("quality", "БИК", STATION, OF_QUALITY_UNIT);
        remarks.extend([STATION].iter().chain(&lines).filter_map(|&line| remark(period, line)));
    }
    (readings, remarks)
}

fn remark(period: &Period, line: u16) -> Option<Json> {
    let said: Vec<String> = match period.line(line) {
        None if line == STATION => return None,
        None => vec!["нет записи".to_owned()],
        Some(entry) if entry.deleted => vec![format!("запись удалена: {}", entry.change.why)],
        Some(entry) => {
            let corrected = (entry.revision > 1).then(|| format!("запись исправлена: {}", entry.change.why));
            entry.value.flags.iter().map(|flag| flag.title().ru).chain(corrected).collect()
        }
    };
    let subject = format!("{}, {}", line_name(line), period.span.start.text().ru);
    (!said.is_empty()).then(|| json!({ "subject": subject, "remark": said.join("; ") }))
}

fn inputs(station: &Station, system: &System, slot: &Slot) -> Result<Json, Errors> {
    if slot.periods.is_empty() {
        return Err(message::period_empty(&slot.span.text()).into());
    }
    if slot.overlaps && slot.own().is_none() {
        return Err(message::period_overlaps(&slot.span.text()).into());
    }
    let (readings, remarks) = readings(system, slot);
    let two_hour_total = match slot.own() {
        Some(own) if own.kind != PeriodKind::TwoHour => {
            let parts = made_of(PeriodKind::TwoHour, station, system, slot)?;
            if parts.overlaps { None } else { totals(station, system, &parts)? }
        }
        _ => None,
    };
    let gap = |gap: &Span| json!({ "gap_start": station.time(gap.start), "gap_end": station.time(gap.end) });
    Ok(json!({
        "period": slot.kind.name(),
        "meter": system.meter.name(),
        "period_start": station.time(slot.span.start),
        "period_end": station.time(slot.span.end),
        "readings": readings,
        "gaps": slot.gaps.iter().map(gap).collect::<Json>(),
        "remarks": remarks,
        "two_hour_total": two_hour_total.map(|totals| totals.amount),
    }))
}

pub fn report(station: &Station, system: &System, slot: &Slot) -> Result<Outcome, Errors> {
    let mut inputs = inputs(station, system, slot)?;
    let passports = Passports::of(station, system, std::slice::from_ref(slot))?;
    let mut stored = Vec::new();
    match passports.standing(slot) {
        Standing::Missing => {}
        Standing::Outdated(card) => {
            inputs["passport_number"] = json!(card.value.number);
            inputs["passport_outdated"] = true.into();
        }
        Standing::Valid(card) => {
            stored.push(passport::result(station, card)?);
            inputs["passport_number"] = json!(card.value.number);
            inputs["passport"] = stored[0]["job"].clone();
        }
    }
    let outcome = station.calculator.run(REPORT, json!(header(station, system, REPORT)?), inputs)?;
    passport::confirm(outcome, &stored)
}

/// A period's figures for the whole system, named as in `station/report`. One that is unknown is null.
pub struct Totals {
    pub amount: Json,
    pub system: Json,
    pub quality: Json,
    /// What its report remarks or warns of, as rows of the table `remarks`.
    pub remarks: Vec<Json>,
}

/// `None` unless records cover the whole period and give its amount.
pub fn totals(station: &Station, system: &System, slot: &Slot) -> Result<Option<Totals>, Errors> {
    if !slot.gaps.is_empty() {
        return Ok(None);
    }
    let inputs = inputs(station, system, slot)?;
    let mut remarks = inputs["remarks"].as_array().cloned().unwrap_or_default();
    let outcome = station.calculator.run(REPORT, json!({}), inputs)?;
    remarks.extend(outcome.checks.iter().filter(|check| check.status == Status::Warn).map(|check| {
        let title = outcome.procedure.checks[check.check].title();
        json!({ "subject": slot.span.text().ru, "remark": format!("не выполнено условие «{title}»") })
    }));
    let result = outcome.to_json();
    let part = |name: &str| {
        let mut parts = result["tables"]["parts"].as_array().into_iter().flatten();
        parts.find(|part| part["part"] == name).cloned().unwrap_or_default()
    };
    let amount = result["values"]["total"].clone();
    Ok(amount.is_number().then(|| Totals {
        amount,
        system: part("system"),
        quality: part("quality"),
        remarks,
    }))
}

/// What the act and the register both say of a period, and the period's figures.
pub fn period_row(
    station: &Station,
    passports: &Passports,
    slot: &Slot,
) -> Result<(Json, Option<Totals>), Errors> {
    if slot.overlaps {
        return Err(message::period_overlaps(&slot.span.text()).into());
    }
    let totals = totals(station, passports.system, slot)?;
    let (state, card) = match (&totals, passports.standing(slot)) {
        (None, _) => ("no_record", None),
        (_, Standing::Valid(card)) => ("ready", Some(card)),
        (Some(totals), _) if totals.amount.as_f64() == Some(0.0) => ("idle", None),
        (_, Standing::Outdated(card)) => ("outdated", Some(card)),
        (_, Standing::Missing) => ("no_passport", None),
    };
    let row = json!({
        "start": station.time(slot.span.start),
        "end": station.time(slot.span.end),
        "state": state,
        "passport_number": card.map(|card| &card.value.number),
    });
    Ok((row, totals))
}

/// From the start of the first to the end of the last.
pub fn extent(slots: &[Slot]) -> Result<Span, Errors> {
    let (first, last) = slots.first().zip(slots.last()).ok_or_else(message::periods_none)?;
    Ok(Span { start: first.span.start, end: last.span.end })
}

pub fn register(station: &Station, system: &System, slots: &[Slot]) -> Result<Outcome, Errors> {
    const COLUMNS: [(&str, &str); 7] = [
        ("V_end", "V_end"),
        ("M_end", "M_end"),
        ("V", "V_sum"),
        ("M", "M_sum"),
        ("t", "t_mean"),
        ("P", "P_mean"),
        ("rho", "rho_mean"),
    ];
    let (span, passports) = (extent(slots)?, Passports::of(station, system, slots)?);
    let (mut rows, mut remarks) = (Vec::new(), Vec::new());
    for slot in slots {
        let (mut row, totals) = period_row(station, &passports, slot)?;
        if let Some(totals) = totals {
            COLUMNS.iter().for_each(|&(column, name)| row[column] = totals.system[name].clone());
            remarks.extend(totals.remarks);
        }
        if let Standing::Valid(card) = passports.standing(slot) {
            row["net"] = passport::result(station, card)?["values"]["M_net"].take();
        }
        rows.push(row);
    }
    let inputs = json!({
        "meter": system.meter.name(),
        "period_start": station.time(span.start),
        "period_end": station.time(span.end),
        "periods": rows,
        "remarks": remarks,
    });
    station.calculator.run(REGISTER, json!(header(station, system, REGISTER)?), inputs)
}
