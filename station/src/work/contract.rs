//! What the station hands to the procedure of a passport, act, report or register, and what it reads back.
//! A site's own must match the built-in one in these, name for name and unit for unit.

use poverka_engine::procedure::{Input, InputKind, JOB, Kind, LevelKind, Need, Procedure};
use poverka_foundation::{Diagnostic, Errors, Message};

use super::passport::PASSPORT;
use super::{passport, report};
use crate::calculator::Calculator;
use crate::config::System;
use crate::message;

/// Every input that is not typed in a form.
pub fn is_supplied(built_in: &Procedure, input: &Input) -> bool {
    match built_in.purpose.kind {
        Kind::Passport => passport::FROM_RECORDS.contains(&input.name.as_str()),
        _ => built_in.inputs.iter().any(|own| own.name == input.name),
    }
}

fn read_back(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Passport => &["M_net", "water", "rho_lab", "water_method"],
        Kind::Act => &["complete", "M_net_total"],
        Kind::Report => report::READ_BACK,
        _ => &[],
    }
}

/// Why `own` cannot stand in for `built_in`.
pub fn breaches(own: &Procedure, built_in: &Procedure) -> Vec<Message> {
    let (id, kind) = (&own.identity.id, built_in.purpose.kind);
    if own.purpose.kind != kind {
        return vec![message::document_other_kind(id, own.purpose.kind.name(), kind.name())];
    }
    let shape = |procedure: &Procedure, name: &str| {
        let quantity = procedure.quantity(name)?;
        let (declared, unit) =
            (&procedure.quantities[quantity], procedure.description(quantity)?.unit.clone());
        Some((procedure.levels[declared.level].name.clone(), declared.kind, unit))
    };
    let is_input = |name: &str| own.inputs.iter().any(|input| input.name == name);
    let supplied =
        built_in.inputs.iter().filter(|input| is_supplied(built_in, input)).map(|input| &*input.name);
    let names =
        supplied.map(|name| (name, is_input(name))).chain(read_back(kind).iter().map(|&name| (name, true)));
    let unfit = names.filter(|&(name, is_taken)| !is_taken || shape(own, name) != shape(built_in, name));

    let has_form = matches!(kind, Kind::Passport | Kind::Act);
    let is_given = |input: &Input| match own.levels[input.level].kind {
        LevelKind::Table { need: Need::Optional, .. }
            if built_in.level(&own.levels[input.level].name).is_none() =>
        {
            true
        }
        _ => is_supplied(built_in, input) || (has_form && input.level == JOB),
    };
    let unfilled = own.inputs.iter().filter(|input| input.is_always_needed() && !is_given(input));
    (unfit.map(|(name, _)| message::document_lacks(id, name, &built_in.identity.id)))
        .chain(unfilled.map(|input| message::document_input_unfilled(id, &input.name)))
        .collect()
}

/// A system's act and report hold its passports, and read values of them.
pub fn passport_mistakes(calculator: &Calculator, system: &System) -> Result<Vec<Diagnostic>, Errors> {
    let (passport, mut found) = (calculator.document(system, Kind::Passport)?, Vec::new());
    for kind in [Kind::Act, Kind::Report] {
        let outer = calculator.document(system, kind)?;
        for input in outer.inputs.iter().filter(|input| input.name == PASSPORT) {
            let InputKind::Job(declared) = &input.kind else { continue };
            let is_same = declared.identity.id == passport.identity.id
                && (declared.is_built_in || declared.identity == passport.identity);
            let unfit = match input.any_of_kind || is_same {
                true => outer.admit_part(input, passport).err(),
                false => Some(message::document_other_passport(
                    &outer.identity.pinned(),
                    &declared.identity.pinned(),
                    &passport.identity.pinned(),
                )),
            };
            let chosen = |kind| system.documents.iter().find(|own| own.kind == kind);
            let place = chosen(Kind::Passport).or(chosen(kind)).map(|own| own.place.clone());
            found.extend(unfit.map(|unfit| Diagnostic { place, ..unfit.into() }));
        }
    }
    Ok(found)
}
