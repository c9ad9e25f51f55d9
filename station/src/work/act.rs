//! The acceptance act: a batch for each period, each resting on its passport.

use poverka_archive::{Calculation, CalculationFilter, Card, Change, Entry, Page};
use poverka_engine::Outcome;
use poverka_foundation::{Errors, Message};
use serde_json::json;

use super::document::{self, Details, Kind};
use super::passport::{self, Passports, Standing};
use super::report;
use super::slot::{DAY, Slot};
use crate::config::System;
use crate::form::Typed;
use crate::message;
use crate::station::Station;

pub const PROCEDURE: &str = "station/act";
pub const MOST_BATCHES: i64 = 100;

pub fn calculate(
    station: &Station,
    system: &System,
    slots: &[Slot],
    typed: &Typed,
) -> Result<Outcome, Errors> {
    let (span, passports) = (report::extent(slots)?, Passports::of(station, system, slots)?);
    let (mut batches, mut stored, mut remarks) = (Vec::new(), Vec::new(), Vec::new());
    for slot in slots {
        let (mut batch, totals) = report::period_row(station, &passports, slot)?;
        remarks.extend(totals.into_iter().flat_map(|totals| totals.remarks));
        if let Standing::Valid(card) = passports.standing(slot) {
            let result = passport::result(station, card)?;
            batch["passport"] = result["job"].clone();
            stored.push(result);
        }
        batches.push(batch);
    }
    let inputs = json!({
        "period_start": station.time(span.start),
        "period_end": station.time(span.end),
        "batches": batches,
        "remarks": remarks,
    });
    let mut typed = typed.clone();
    document::mark_number(station, &mut typed);
    passport::confirm(station.calculator.run(PROCEDURE, json!(typed.header), inputs)?, &stored)
}

pub fn is_complete(outcome: &Outcome) -> bool {
    outcome.to_json()["values"]["complete"] == true
}

/// Differs once a record or a passport under the act has changed.
pub fn basis(station: &Station, system: &System, slots: &[Slot]) -> poverka_archive::Result<String> {
    let passports = Passports::of(station, system, slots)?;
    let of_slot = |slot: &Slot| match passports.standing(slot) {
        Standing::Valid(card) => format!("{} {}/{};", slot.basis(system), card.id, card.revision),
        _ => format!("{};", slot.basis(system)),
    };
    let all: String = slots.iter().map(of_slot).collect();
    Ok(crate::access::digest(&all).iter().map(|byte| format!("{byte:02x}")).collect())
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
    typed: &Typed,
    shown: &str,
    change: &Change,
) -> Result<Entry<Calculation>, Errors> {
    let span = report::extent(slots)?;
    station.archive.write(change, |transaction| {
        let outcome = calculate(station, system, slots, typed)?;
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
            summary: json!({ "basis": shown, "net": outcome.to_json()["values"]["M_net_total"] }),
            ..Card::new(Kind::Act.name(), span.start)
        };
        Ok(transaction.add(&document::finished(station, card, &outcome, Details::of(typed))?)?)
    })
}
