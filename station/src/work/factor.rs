//! A meter's factor over its provings.

use poverka_archive::{CalculationFilter, Card, Page};
use poverka_engine::{Outcome, Value};
use poverka_foundation::Errors;
use serde_json::json;

use super::document::Kind;
use crate::station::Station;

/// The names under which procedures give the factor: for the whole range, or else at each point.
const NAMES: [&str; 8] =
    ["factor_range", "KF_range", "K_range", "MF_range", "factor_j", "KF_j", "K_j", "MF_j"];
const MOST_PROVINGS: u32 = 2000;

/// Copies the factor onto a proving's card.
pub fn note(card: &mut Card, outcome: &Outcome) {
    let found = NAMES.iter().find_map(|name| {
        let quantity = outcome.procedure.quantity(name)?;
        let rows = 0..outcome.rows(outcome.procedure.quantities[quantity].level);
        let number =
            |row| if let Value::Number(value) = outcome.value(quantity, row)? { Some(value) } else { None };
        let values: Vec<f64> =
            rows.map(number).collect::<Option<_>>().filter(|values: &Vec<f64>| !values.is_empty())?;
        Some((values, outcome.description(quantity)?.unit.clone()))
    });
    let (values, unit) = found.filter(|_| Kind::of(card) == Some(Kind::Proving)).unwrap_or_default();
    card.factor = values.first().copied().filter(|_| values.len() == 1);
    card.summary["factors"] = json!(values);
    card.summary["factor_unit"] = json!(unit);
}

/// The provings of one meter that gave factors of one unit, oldest first.
pub struct History {
    /// Tells it from the others in a link.
    pub key: String,
    pub title: String,
    pub cards: Vec<(i64, Card)>,
}

/// A meter is known by its serial number, or by its line where the protocols give none.
pub fn key(card: &Card) -> Option<String> {
    card.summary["factors"].as_array().filter(|factors| !factors.is_empty())?;
    let place = || Some(format!("{}/{}", card.device.as_ref()?, card.line?));
    Some(format!(
        "{}/{}",
        card.meter.clone().or_else(place)?,
        card.summary["factor_unit"].as_str().unwrap_or("MF")
    ))
}

pub fn histories(station: &Station) -> poverka_archive::Result<Vec<History>> {
    let latest = station
        .archive
        .calculations(&CalculationFilter::of(Kind::Proving.name()), Page::first(MOST_PROVINGS))?;
    let mut histories: Vec<History> = Vec::new();
    for entry in latest.items {
        let (Some(key), card) = (key(&entry.value), entry.value) else { continue };
        match histories.iter_mut().find(|history| history.key == key) {
            Some(history) => history.cards.insert(0, (entry.id, card)),
            None => {
                let system = card.device.as_deref().filter(|_| station.systems.len() > 1);
                let parts = [
                    system.map(|name| station.system_title(name).to_owned()),
                    card.line.map(super::report::line_name),
                    card.meter.as_ref().map(|serial| format!("зав. № {serial}")),
                    Some(card.summary["factor_unit"].as_str().unwrap_or("MF").to_owned()),
                ];
                let title = parts.into_iter().flatten().collect::<Vec<_>>().join(", ");
                histories.push(History { key, title, cards: vec![(entry.id, card)] });
            }
        }
    }
    histories.sort_by(|a, b| a.title.cmp(&b.title));
    Ok(histories)
}

pub fn report(station: &Station, history: &History) -> Result<Outcome, Errors> {
    let (mut results, mut header) = (Vec::new(), json!({}));
    for (index, (id, card)) in history.cards.iter().enumerate() {
        let protocol = card.number.clone().unwrap_or(id.to_string());
        results.extend(card.summary["factors"].as_array().into_iter().flatten().map(|value| {
            json!({ "order": index + 1, "protocol": protocol, "date": station.date(card.time), "outcome": card.verdict, "value": value })
        }));
        let unit = card.summary["factor_unit"].as_str();
        header = json!({
            "system": card.device.as_deref().map(|name| station.system_title(name)),
            "line": card.line,
            "meter_serial": card.meter,
            "factor": unit.map_or("коррекции MF".to_owned(), |unit| format!("преобразования, {unit}")),
        });
    }
    station.calculator.run("station/factors", header, json!({ "results": results }))
}
