//! The quality passport of a period: the laboratory's figures, joined to the flow computer's.

use poverka_archive::{Calculation, CalculationFilter, Card, Entry, Page};
use poverka_engine::procedure::{Input, JOB, Kind as Declared, Procedure};
use poverka_engine::{Given, Outcome, Value};
use poverka_foundation::{ErrorKind, Errors, Text};

use super::document::{self, Details, Kind};
use super::report::{self, Totals};
use super::slot::Slot;
use super::summary::Summary;
use crate::config::System;
use crate::form::{self, Calculated, Typed};
use crate::message;
use crate::station::Station;

/// The input of an act or a report that holds a passport.
pub const PASSPORT: &str = "passport";

/// The inputs that are never typed. Water and the laboratory's density are typed or taken, as the form says.
pub const FROM_RECORDS: &[&str] = &[
    "period_start",
    "period_end",
    "meter",
    "product",
    "amount",
    "t_line",
    "P_line",
    "rho_bik",
    "t_bik",
    "P_bik",
];
/// The typed inputs that a form shows first.
pub const FOR_NET_MASS: &[&str] =
    &["chlorides", "W_solids", "water_method", "water", "rho_water", "rho_lab", "t_lab"];
/// What the built-in passport takes for the C library's sake, and the station leaves to the calculation.
const UNASKED: &[&str] = &["W_salt", "beta_water", "gamma_water"];

/// The names of the inputs that a form asks for: those of the laboratory, and all that a site has added.
pub fn typed_inputs(procedure: &Procedure) -> impl Iterator<Item = &str> {
    let is_asked = |input: &&Input| input.is_always_needed() || !UNASKED.contains(&&*input.name);
    let names = form::inputs(procedure, JOB).filter(is_asked).map(|input| input.name.as_str());
    names.filter(|name| !FROM_RECORDS.contains(name))
}

pub enum Standing<'a> {
    Missing,
    /// The records have changed since it was saved.
    Outdated(&'a Entry<Card>),
    Valid(&'a Entry<Card>),
}

/// The cards of the passports for some slots of one kind.
pub struct Passports<'a> {
    pub system: &'a System,
    cards: Vec<Entry<Card>>,
}

impl<'a> Passports<'a> {
    pub fn of(station: &Station, system: &'a System, slots: &[Slot]) -> poverka_archive::Result<Self> {
        let Some((first, last)) = slots.first().zip(slots.last()) else {
            return Ok(Self { system, cards: Vec::new() });
        };
        let filter = CalculationFilter {
            device: Some(system.name.clone()),
            period: Some(first.kind),
            from: Some(first.span.start),
            until: Some(last.span.end),
            ..CalculationFilter::of(Kind::Passport.name())
        };
        Ok(Self { system, cards: station.archive.calculations(&filter, Page::ALL)?.items })
    }

    pub fn standing(&self, slot: &Slot) -> Standing<'_> {
        match self.cards.iter().find(|card| card.value.time == slot.span.start) {
            None => Standing::Missing,
            Some(card)
                if Summary::of(&card.value).basis == Some(slot.basis(self.system))
                    && slot.gaps.is_empty() =>
            {
                Standing::Valid(card)
            }
            Some(card) => Standing::Outdated(card),
        }
    }
}

/// The saved passport, to stand inside an act or a report.
pub fn as_input(station: &Station, card: &Entry<Card>) -> Result<Given, Errors> {
    let stored = station.archive.revision::<Calculation>(card.id, card.revision)?;
    Ok(Given::Result(stored.ok_or_else(message::page_unknown)?.value.result))
}

/// Passports are calculated again inside a document, each by the version that made it, and must come out as they
/// were issued. `cards` has the passport of each row, and an error about one gets its number.
pub fn name_in(mut errors: Errors, cards: &[Option<&Entry<Card>>]) -> Errors {
    for error in &mut errors.list {
        let field =
            error.field.as_ref().filter(|field| field.column.as_ref().unwrap_or(&field.input) == PASSPORT);
        let Some(card) = field.and_then(|field| *cards.get(field.row.unwrap_or(0))?) else { continue };
        let number = card.value.number.as_deref().unwrap_or("");
        error.message = match error.message.kind {
            ErrorKind::Integrity => message::passport_differs(number),
            _ => error
                .message
                .clone()
                .within(&Text::new(format!("passport {number}"), format!("паспорт № {number}"))),
        };
    }
    errors
}

pub fn key(system: &System, slot: &Slot) -> String {
    format!("{}/{}/{}", system.name, slot.kind.name(), slot.span.start.unix())
}

/// The period's figures, without which there can be no passport.
pub fn measured(station: &Station, system: &System, slot: &Slot) -> Result<Totals, Errors> {
    report::totals(station, system, slot)?.ok_or_else(|| message::period_incomplete(&slot.span.text()).into())
}

pub fn blank(station: &Station, system: &System) -> Result<Typed, Errors> {
    let mut typed = report::blank(station, system, station.calculator.document(system, Declared::Passport)?);
    typed.inputs.insert("water_method".to_owned(), "lab_mass".to_owned());
    Ok(typed)
}

/// Nothing that the records give can be typed over.
pub fn only_laboratory(procedure: &Procedure, mut typed: Typed) -> Typed {
    typed.inputs.retain(|name, _| typed_inputs(procedure).any(|own| own == name));
    typed
}

/// `totals` is what was [`measured`] in `slot`.
pub fn calculate(
    station: &Station,
    system: &System,
    slot: &Slot,
    totals: &Totals,
    typed: &Typed,
) -> Result<Calculated, Errors> {
    let mut job = typed.clone();
    let by_analyser = typed.inputs.get("water_method").is_some_and(|method| method == "analyser");
    let mut taken = vec![
        ("amount", Some(totals.amount)),
        ("t_line", totals.system.t),
        ("P_line", totals.system.pressure),
        ("t_bik", totals.quality.t),
        ("P_bik", totals.quality.pressure),
    ];
    taken.extend((!typed.inputs.contains_key("rho_lab")).then_some(("rho_bik", totals.quality.density)));
    taken.extend(by_analyser.then_some(("water", totals.quality.water)));
    let taken = taken.into_iter().filter_map(|(name, value)| Some((name, value?.to_string())));
    let described = [
        ("period_start", station.time(slot.span.start)),
        ("period_end", station.time(slot.span.end)),
        ("meter", system.meter.name().to_owned()),
        ("product", system.product.to_owned()),
    ];
    job.inputs.extend(taken.chain(described).map(|(name, text)| (name.to_owned(), text)));
    document::mark_number(station, &mut job);

    let (engine, procedure) =
        (station.calculator.engine()?, station.calculator.document(system, Declared::Passport)?);
    let mut found = form::calculate(engine, procedure, &job, &|_| Err(message::page_unknown()));
    let is_typed = |field: &str| typed_inputs(procedure).any(|name| field.strip_prefix("in.") == Some(name));
    for (field, title) in std::mem::take(&mut found.blanks) {
        match field.as_str() {
            "in.rho_bik" => found.faults.add("in.rho_lab", &message::passport_density_missing()),
            "in.water" if by_analyser => {
                found.faults.add("in.water_method", &message::passport_analyser_missing())
            }
            field if is_typed(field) => found.blanks.push((field.to_owned(), title)),
            _ => found.faults.add_general(message::passport_record_lacks(&title)),
        }
    }
    for (field, fault) in std::mem::take(&mut found.faults.fields) {
        if is_typed(&field) {
            found.faults.fields.insert(field, fault);
        } else {
            found.faults.general.push(format!("В записях, {}: {fault}", field.trim_start_matches("in.")));
        }
    }
    if by_analyser && typed.inputs.contains_key("water") {
        found.faults.add("in.water", &message::passport_water_unused());
    }
    if typed.inputs.contains_key("t_lab") && !typed.inputs.contains_key("rho_lab") {
        found.blanks.push(("in.rho_lab".to_owned(), "Плотность в лаборатории".to_owned()));
    }
    found.outcome.take_if(|_| !found.faults.is_empty() || !found.blanks.is_empty());
    Ok(found)
}

pub fn to_store(
    station: &Station,
    system: &System,
    slot: &Slot,
    details: Details,
    outcome: &Outcome,
) -> Result<Calculation, Errors> {
    let card = Card {
        end: Some(slot.span.end),
        key: Some(key(system, slot)),
        device: Some(system.name.clone()),
        period: Some(slot.kind),
        ..Card::new(Kind::Passport.name(), slot.span.start)
    };
    let net = outcome.value_named("M_net", 0).and_then(Value::number);
    let card = Summary { basis: Some(slot.basis(system)), net, ..Summary::default() }.onto(card);
    document::finished(station, card, outcome, details)
}
