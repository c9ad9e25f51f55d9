//! The report of one period, and the register of many.

use std::collections::BTreeSet;

use poverka_archive::{Period, PeriodKind, Quantity, Record, STATION, Span};
use poverka_engine::procedure::{Kind, Meaning, Procedure};
use poverka_engine::{Inputs, Outcome, Status, Value};
use poverka_foundation::Errors;

use super::passport::{self, PASSPORT, Passports, Standing};
use super::slot::{Slot, made_of};
use super::summary::Summary;
use crate::config::System;
use crate::form::{Cells, Typed};
use crate::message;
use crate::station::Station;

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

/// What [`totals`] takes from a report.
pub const READ_BACK: &[&str] =
    &["total", "part", "V_end", "M_end", "V_sum", "M_sum", "t_mean", "P_mean", "rho_mean", "water_mean"];

/// What a document says of a record or a period.
#[derive(Clone)]
pub struct Remark {
    pub subject: String,
    pub text: String,
}

pub fn line_name(line: u16) -> String {
    if line == STATION { "СИКН".to_owned() } else { format!("ИЛ {line}") }
}

/// The system's texts that the procedure's form has a place for.
pub fn header(station: &Station, system: &System, procedure: &Procedure) -> Cells {
    let fields = &procedure.layout.header;
    let mut header = system.header.clone();
    header.retain(|name, _| fields.iter().any(|field| field.name == *name));
    if station.is_demo {
        header.entry("system".to_owned()).and_modify(|title| *title += " (демо)");
    }
    header
}

/// A form with the system's texts and today's date.
pub fn blank(station: &Station, system: &System, procedure: &Procedure) -> Typed {
    let mut typed = Typed { header: header(station, system, procedure), ..Typed::default() };
    typed.set(procedure, Meaning::Date, station.date(station.calendar.now()));
    typed
}

/// Adds the inputs that the report, the act and the register all have.
pub fn of_period(station: &Station, span: Span, inputs: Inputs, remarks: &[Remark]) -> Inputs {
    let row =
        |own: &Remark| Inputs::from_iter([("subject", own.subject.clone()), ("remark", own.text.clone())]);
    inputs
        .with("period_start", station.time(span.start))
        .with("period_end", station.time(span.end))
        .with("remarks", remarks.iter().map(row).collect::<Vec<_>>())
}

/// The rows of a slot's records. A line whose record is missing gets an empty row, and so spoils the
/// sums that need it.
fn readings(system: &System, slot: &Slot) -> (Vec<Inputs>, Vec<Remark>) {
    let records = slot.periods.iter().flat_map(|period| &period.records);
    let mut lines: BTreeSet<u16> =
        records.map(|record| record.value.line).filter(|&line| line != STATION).collect();
    if !lines.is_empty() {
        lines.extend(&system.lines);
    }
    let (mut readings, mut remarks) = (Vec::new(), Vec::new());
    for (index, period) in slot.periods.iter().enumerate() {
        let mut add = |part: &str, name: &str, line: u16, quantities: &[(&str, Quantity)]| {
            let mut row =
                Inputs::default().with("record", (index + 1) as f64).with("part", part).with("name", name);
            let record: Option<&Record> =
                period.line(line).filter(|entry| !entry.deleted).map(|entry| &entry.value);
            for &(column, quantity) in quantities {
                row.set(column, record.and_then(|record| record.get(quantity)));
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

fn remark(period: &Period, line: u16) -> Option<Remark> {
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
    (!said.is_empty()).then(|| Remark { subject, text: said.join("; ") })
}

fn inputs(station: &Station, system: &System, slot: &Slot) -> Result<(Inputs, Vec<Remark>), Errors> {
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
    let gap = |gap: &Span| {
        Inputs::from_iter([("gap_start", station.time(gap.start)), ("gap_end", station.time(gap.end))])
    };
    let inputs = Inputs::default()
        .with("period", slot.kind.name())
        .with("meter", system.meter.name())
        .with("readings", readings)
        .with("gaps", slot.gaps.iter().map(gap).collect::<Vec<_>>())
        .with("two_hour_total", two_hour_total.map(|totals| totals.amount));
    Ok((of_period(station, slot.span, inputs, &remarks), remarks))
}

pub fn report(station: &Station, system: &System, slot: &Slot) -> Result<Outcome, Errors> {
    let (inputs, _) = inputs(station, system, slot)?;
    let passports = Passports::of(station, system, std::slice::from_ref(slot))?;
    let (inputs, card) = match passports.standing(slot) {
        Standing::Missing => (inputs, None),
        Standing::Outdated(card) => (inputs.with("passport_outdated", true), Some(card)),
        Standing::Valid(card) => (inputs.with(PASSPORT, passport::as_input(station, card)?), Some(card)),
    };
    let inputs = inputs.with("passport_number", card.and_then(|card| card.value.number.clone()));
    let procedure = station.calculator.document(system, Kind::Report)?;
    let outcome = station.calculator.run(procedure, header(station, system, procedure), inputs);
    outcome.map_err(|errors| passport::name_in(errors, &[card]))
}

/// A period's figures for the whole system.
pub struct Totals {
    pub amount: f64,
    pub system: Summed,
    pub quality: Summed,
    /// What its report remarks or warns of.
    pub remarks: Vec<Remark>,
}

/// What a report makes of the records of the lines together, or of the quality unit.
#[derive(Default)]
pub struct Summed {
    volume_end: Option<f64>,
    mass_end: Option<f64>,
    volume: Option<f64>,
    mass: Option<f64>,
    pub t: Option<f64>,
    pub pressure: Option<f64>,
    pub density: Option<f64>,
    pub water: Option<f64>,
}

impl Summed {
    fn of(report: &Outcome, part: &str) -> Option<Self> {
        let (parts, name) = (report.procedure.level("parts")?, report.procedure.quantity("part")?);
        let is_wanted = |&row: &usize| {
            report.row_seen(name, parts, row).and_then(|row| report.value(name, row))
                == Some(Value::Text(part))
        };
        let row = (0..report.rows(parts)).find(is_wanted)?;
        let number = |name| report.value_named(name, row)?.number();
        Some(Self {
            volume_end: number("V_end"),
            mass_end: number("M_end"),
            volume: number("V_sum"),
            mass: number("M_sum"),
            t: number("t_mean"),
            pressure: number("P_mean"),
            density: number("rho_mean"),
            water: number("water_mean"),
        })
    }
}

/// `None` unless records cover the whole period and give its amount.
pub fn totals(station: &Station, system: &System, slot: &Slot) -> Result<Option<Totals>, Errors> {
    if !slot.gaps.is_empty() {
        return Ok(None);
    }
    let (inputs, mut remarks) = inputs(station, system, slot)?;
    let outcome =
        station.calculator.run(station.calculator.document(system, Kind::Report)?, Cells::new(), inputs)?;
    remarks.extend(outcome.checks.iter().filter(|check| check.status == Status::Warn).map(|check| {
        let title = outcome.procedure.checks[check.check].title();
        Remark {
            subject: slot.span.text().ru, text: format!("не выполнено условие «{title}»")
        }
    }));
    let [system, quality] = ["system", "quality"].map(|part| Summed::of(&outcome, part).unwrap_or_default());
    let amount = outcome.value_named("total", 0).and_then(Value::number);
    Ok(amount.map(|amount| Totals { amount, system, quality, remarks }))
}

/// What the act and the register both say of a period, and the period's figures.
pub fn period_row(
    station: &Station,
    passports: &Passports,
    slot: &Slot,
) -> Result<(Inputs, Option<Totals>), Errors> {
    if slot.overlaps {
        return Err(message::period_overlaps(&slot.span.text()).into());
    }
    let totals = totals(station, passports.system, slot)?;
    let (state, card) = match (&totals, passports.standing(slot)) {
        (None, _) => ("no_record", None),
        (_, Standing::Valid(card)) => ("ready", Some(card)),
        (Some(totals), _) if totals.amount == 0.0 => ("idle", None),
        (_, Standing::Outdated(card)) => ("outdated", Some(card)),
        (_, Standing::Missing) => ("no_passport", None),
    };
    let row = Inputs::default()
        .with("start", station.time(slot.span.start))
        .with("end", station.time(slot.span.end))
        .with("state", state)
        .with("passport_number", card.and_then(|card| card.value.number.clone()));
    Ok((row, totals))
}

/// From the start of the first to the end of the last.
pub fn extent(slots: &[Slot]) -> Result<Span, Errors> {
    let (first, last) = slots.first().zip(slots.last()).ok_or_else(message::periods_none)?;
    Ok(Span { start: first.span.start, end: last.span.end })
}

pub fn register(station: &Station, system: &System, slots: &[Slot]) -> Result<Outcome, Errors> {
    let (span, passports) = (extent(slots)?, Passports::of(station, system, slots)?);
    let (mut rows, mut remarks) = (Vec::new(), Vec::new());
    for slot in slots {
        let (mut row, totals) = period_row(station, &passports, slot)?;
        if let Some(Totals { system: own, remarks: said, .. }) = totals {
            let figures = [
                ("V_end", own.volume_end),
                ("M_end", own.mass_end),
                ("V", own.volume),
                ("M", own.mass),
                ("t", own.t),
                ("P", own.pressure),
                ("rho", own.density),
            ];
            figures.into_iter().for_each(|(column, value)| row.set(column, value));
            remarks.extend(said);
        }
        if let Standing::Valid(card) = passports.standing(slot) {
            row.set("net", Summary::of(&card.value).net);
        }
        rows.push(row);
    }
    let inputs = Inputs::default().with("meter", system.meter.name()).with("periods", rows);
    let procedure = station.calculator.document(system, Kind::Register)?;
    station.calculator.run(
        procedure,
        header(station, system, procedure),
        of_period(station, span, inputs, &remarks),
    )
}
