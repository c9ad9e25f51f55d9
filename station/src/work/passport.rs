//! The quality passport of a period: the laboratory's figures, joined to the flow computer's.

use poverka_archive::{Calculation, CalculationFilter, Card, Entry, Page};
use poverka_engine::Outcome;
use poverka_foundation::Errors;
use serde_json::{Value as Json, json};

use super::document::{self, Details, Kind};
use super::report::{self, Totals};
use super::slot::Slot;
use crate::config::System;
use crate::form::{self, Calculated, Typed};
use crate::message;
use crate::station::Station;

pub const PROCEDURE: &str = "station/passport";

/// The inputs that are typed. The rest come from the records.
pub const FOR_NET_MASS: &[&str] =
    &["chlorides", "W_solids", "water_method", "water", "rho_water", "rho_lab", "t_lab"];
pub const FOR_PRINTING: &[&str] = &[
    "sulphur",
    "vapour_pressure",
    "yield_200",
    "yield_300",
    "paraffin",
    "hydrogen_sulphide",
    "mercaptans",
    "organic_chlorides",
];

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
            Some(card) if card.value.summary["basis"] == slot.basis(self.system) && slot.gaps.is_empty() => {
                Standing::Valid(card)
            }
            Some(card) => Standing::Outdated(card),
        }
    }
}

pub fn result(station: &Station, card: &Entry<Card>) -> Result<Json, Errors> {
    let stored = station.archive.revision::<Calculation>(card.id, card.revision)?;
    Ok(stored.ok_or_else(message::page_unknown)?.value.result)
}

/// Passports are calculated again inside a report, and must come out as they were issued.
pub fn confirm(outcome: Outcome, stored: &[Json]) -> Result<Outcome, Errors> {
    for (part, stored) in outcome.parts.iter().zip(stored) {
        if part.outcome.to_json()["values"]["M_net"] != stored["values"]["M_net"] {
            return Err(
                message::passport_differs(stored["job"]["header"]["number"].as_str().unwrap_or("")).into()
            );
        }
    }
    Ok(outcome)
}

pub fn key(system: &System, slot: &Slot) -> String {
    format!("{}/{}/{}", system.name, slot.kind.name(), slot.span.start.unix())
}

/// The period's figures, without which there can be no passport.
pub fn measured(station: &Station, system: &System, slot: &Slot) -> Result<Totals, Errors> {
    report::totals(station, system, slot)?.ok_or_else(|| message::period_incomplete(&slot.span.text()).into())
}

pub fn blank(station: &Station, system: &System) -> Result<Typed, Errors> {
    let mut typed = Typed { header: report::header(station, system, PROCEDURE)?, ..Typed::default() };
    typed.header.insert("date".to_owned(), station.date(station.calendar.now()));
    typed.inputs.insert("water_method".to_owned(), "lab_mass".to_owned());
    Ok(typed)
}

/// Nothing that the records give can be typed over.
pub fn only_laboratory(mut typed: Typed) -> Typed {
    typed.inputs.retain(|name, _| FOR_NET_MASS.iter().chain(FOR_PRINTING).any(|own| own == name));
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
        ("amount", &totals.amount),
        ("t_line", &totals.system["t_mean"]),
        ("P_line", &totals.system["P_mean"]),
        ("t_bik", &totals.quality["t_mean"]),
        ("P_bik", &totals.quality["P_mean"]),
    ];
    taken.extend((!typed.inputs.contains_key("rho_lab")).then_some(("rho_bik", &totals.quality["rho_mean"])));
    taken.extend(by_analyser.then_some(("water", &totals.quality["water_mean"])));
    let taken =
        taken.into_iter().filter(|own| own.1.is_number()).map(|(name, value)| (name, value.to_string()));
    let described = [
        ("period_start", station.time(slot.span.start)),
        ("period_end", station.time(slot.span.end)),
        ("meter", system.meter.name().to_owned()),
        ("product", system.product.to_owned()),
    ];
    job.inputs.extend(taken.chain(described).map(|(name, text)| (name.to_owned(), text)));
    document::mark_number(station, &mut job);

    let (engine, procedure) = (station.calculator.engine()?, station.calculator.procedure(PROCEDURE)?);
    let mut found = form::calculate(engine, procedure, &job, &|_| Err(message::page_unknown()));
    let is_typed = |field: &str| {
        FOR_NET_MASS.iter().chain(FOR_PRINTING).any(|name| field.strip_prefix("in.") == Some(name))
    };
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
    typed: &Typed,
    outcome: &Outcome,
) -> Result<Calculation, Errors> {
    let card = Card {
        end: Some(slot.span.end),
        key: Some(key(system, slot)),
        device: Some(system.name.clone()),
        period: Some(slot.kind),
        summary: json!({ "basis": slot.basis(system), "net": outcome.to_json()["values"]["M_net"] }),
        ..Card::new(Kind::Passport.name(), slot.span.start)
    };
    document::finished(station, card, outcome, Details::of(typed))
}
