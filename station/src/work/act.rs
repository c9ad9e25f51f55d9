//! The acceptance act: a batch for each period, each resting on its passport.

use std::sync::Arc;

use poverka_archive::{Calculation, CalculationFilter, Card, Change, Entry, Page};
use poverka_engine::procedure::{JOB, Kind as Declared, Procedure};
use poverka_engine::{Outcome, Value};
use poverka_foundation::{Errors, Message};

use super::document::{self, Details, Kind};
use super::passport::{self, PASSPORT, Passports, Standing};
use super::slot::{DAY, Slot};
use super::summary::Summary;
use super::{contract, report};
use crate::config::System;
use crate::form::Typed;
use crate::station::Station;
use crate::{form, message};

pub const MOST_BATCHES: i64 = 100;

pub fn calculate(
    station: &Station,
    system: &System,
    slots: &[Slot],
    typed: &Typed,
) -> Result<Outcome, Errors> {
    let (span, passports) = (report::extent(slots)?, Passports::of(station, system, slots)?);
    let (mut batches, mut cards, mut remarks) = (Vec::new(), Vec::new(), Vec::new());
    for slot in slots {
        let (batch, totals) = report::period_row(station, &passports, slot)?;
        remarks.extend(totals.into_iter().flat_map(|totals| totals.remarks));
        let card = if let Standing::Valid(card) = passports.standing(slot) { Some(card) } else { None };
        batches.push(batch.with(PASSPORT, card.map(|card| passport::as_input(station, card)).transpose()?));
        cards.push(card);
    }
    let own = typed_inputs(station, system)?.into_iter().map(|name| (name, typed.inputs.get(name).cloned()));
    let inputs = report::of_period(station, span, own.collect(), &remarks).with("batches", batches);
    let mut typed = typed.clone();
    document::mark_number(station, &mut typed);
    station
        .calculator
        .run(procedure(station, system)?, typed.header, inputs)
        .map_err(|errors| passport::name_in(errors, &cards))
}

pub fn procedure<'a>(station: &'a Station, system: &System) -> Result<&'a Arc<Procedure>, Errors> {
    station.calculator.document(system, Declared::Act)
}

/// The names of the inputs that a site has added to its act, and so a form asks for.
pub fn typed_inputs<'a>(station: &'a Station, system: &System) -> Result<Vec<&'a str>, Errors> {
    let built_in = station.calculator.built_in(Declared::Act)?;
    let own = form::inputs(procedure(station, system)?, JOB)
        .filter(|input| !contract::is_supplied(built_in, input));
    Ok(own.map(|input| input.name.as_str()).collect())
}

pub fn is_complete(outcome: &Outcome) -> bool {
    outcome.value_named("complete", 0) == Some(Value::Boolean(true))
}

/// Differs once a record or a passport under the act has changed.
pub fn basis(station: &Station, system: &System, slots: &[Slot]) -> poverka_archive::Result<String> {
    let passports = Passports::of(station, system, slots)?;
    let of_slot = |slot: &Slot| match passports.standing(slot) {
        Standing::Valid(card) => format!("{} {}/{};", slot.basis(system), card.id, card.revision),
        _ => format!("{};", slot.basis(system)),
    };
    let all: String = slots.iter().map(of_slot).collect();
    Ok(poverka_foundation::source::sha256(all.as_bytes()))
}

/// No time may stand in two acts, or its oil would be paid for twice.
pub fn overlap(station: &Station, system: &System, slots: &[Slot]) -> Result<Option<Message>, Errors> {
    let span = report::extent(slots)?;
    let filter = CalculationFilter {
        device: Some(system.name.clone()),
        from: Some(span.start.plus_seconds(-(MOST_BATCHES + 2) * DAY)),
        until: Some(span.end),
        ..CalculationFilter::of(Kind::Act.name())
    };
    let earlier = station.archive.calculations(&filter, Page::ALL)?.items;
    let other = earlier.iter().find(|act| act.value.end.is_some_and(|end| end > span.start));
    Ok(other.map(|other| message::act_overlaps(other.value.number.as_deref().unwrap_or(""))))
}

/// `shown` is the [`basis`] of the draft that its user has seen.
pub fn save(
    station: &Station,
    system: &System,
    slots: &[Slot],
    details: Details,
    shown: &str,
    change: &Change,
) -> Result<Entry<Calculation>, Errors> {
    let span = report::extent(slots)?;
    station.archive.write(change, |transaction| {
        let outcome = calculate(station, system, slots, &details.typed)?;
        if !is_complete(&outcome) {
            return Err(message::act_incomplete().into());
        }
        if let Some(message) = overlap(station, system, slots)? {
            return Err(message.into());
        }
        if shown != basis(station, system, slots)? {
            return Err(message::basis_changed().into());
        }
        let card = Card {
            end: Some(span.end),
            device: Some(system.name.clone()),
            period: Some(slots[0].kind),
            ..Card::new(Kind::Act.name(), span.start)
        };
        let net = outcome.value_named("M_net_total", 0).and_then(Value::number);
        let card = Summary { basis: Some(shown.to_owned()), net, ..Summary::default() }.onto(card);
        Ok(transaction.add(&document::finished(station, card, &outcome, details)?)?)
    })
}
