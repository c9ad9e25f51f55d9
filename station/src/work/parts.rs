//! Saved calculations that stand inside another, as the provings of its channels do in a system's.

use std::collections::HashMap;

use poverka_archive::{Calculation, Entry};
use poverka_engine::procedure::{Holder, InputKind, JOB, Meaning, Procedure};
use poverka_foundation::Message;

use super::document::Kind;
use crate::form::{Faults, Typed, field_name};
use crate::message;
use crate::station::Station;

/// A calculation that is chosen in a form.
pub struct Chosen<'a> {
    field: String,
    pub reference: &'a str,
    line: Option<u16>,
}

/// Those of the chosen calculations that still stand, by reference.
pub type Current<'a> = HashMap<&'a str, Calculation>;

/// How a form names a saved result.
pub fn reference<T>(entry: &Entry<T>) -> String {
    format!("{}/{}", entry.id, entry.revision)
}

/// `None` once it has been corrected or deleted.
pub fn current(station: &Station, reference: &str) -> poverka_archive::Result<Option<Calculation>> {
    let Some(id) = reference.split('/').next().and_then(|id| id.parse().ok()) else { return Ok(None) };
    let stands = |own: &Entry<Calculation>| {
        !own.deleted && !own.value.result.is_null() && reference == self::reference(own)
    };
    Ok(station.archive.get(id)?.filter(stands).map(|own| own.value))
}

pub fn chosen<'a>(procedure: &Procedure, typed: &'a Typed) -> Vec<Chosen<'a>> {
    let mut chosen = Vec::new();
    for input in procedure.inputs.iter().filter(|input| matches!(input.kind, InputKind::Job(_))) {
        let rows = match input.level {
            JOB => std::slice::from_ref(&typed.inputs),
            level => typed.rows(&procedure.levels[level].name),
        };
        // The line that it is to speak for stands in the same row.
        let line = procedure.purpose.holders(Meaning::Line).find_map(|holder| match holder {
            Holder::Value(quantity) => procedure.input_of(*quantity).filter(|line| line.level == input.level),
            Holder::Header(_) => None,
        });
        for (index, row) in rows.iter().enumerate() {
            let line = line.and_then(|line| line_in(row.get(&line.name)?));
            chosen.extend(row.get(&input.name).map(|reference| Chosen {
                field: field_name(procedure, input, index),
                reference,
                line,
            }));
        }
    }
    chosen
}

pub fn load<'a>(station: &Station, chosen: &[Chosen<'a>]) -> poverka_archive::Result<Current<'a>> {
    let mut found = Current::new();
    for own in chosen {
        found.extend(current(station, own.reference)?.map(|stored| (own.reference, stored)));
    }
    Ok(found)
}

/// The number in `2` or `ИЛ № 2`. A text with several, or none, names no line that can be checked.
pub fn line_in(text: &str) -> Option<u16> {
    let mut numbers = text.split(|letter: char| !letter.is_ascii_digit()).filter(|digits| !digits.is_empty());
    numbers.next()?.parse().ok().filter(|_| numbers.next().is_none())
}

/// A proving speaks for one line of one system. `system` is that of the outer calculation, if it has one.
pub fn check_provings(
    station: &Station,
    system: Option<&str>,
    chosen: &[Chosen],
    current: &Current,
    faults: &mut Faults,
) {
    let mut system = system.map(str::to_owned);
    for (index, own) in chosen.iter().enumerate() {
        let Some(Calculation { card, .. }) = current.get(own.reference) else { continue };
        if Kind::of(card) != Some(Kind::Proving) {
            continue;
        }
        system = system.or(card.device.clone());
        let fault: Option<Message> = match (&card.device, card.line) {
            (Some(other), _) if card.device != system => {
                Some(message::proving_of_other_system(station.system_title(other)))
            }
            (_, Some(line)) if own.line.is_some_and(|named| named != line) => {
                Some(message::proving_of_other_line(&line))
            }
            _ => chosen[..index]
                .iter()
                .any(|other| other.reference == own.reference)
                .then(message::proving_twice),
        };
        fault.iter().for_each(|fault| faults.add(&own.field, fault));
    }
}
