//! A meter's factor over its provings.

use poverka_archive::{CalculationFilter, Card, Page};
use poverka_engine::procedure::Meaning;
use poverka_engine::{Inputs, Outcome};
use poverka_foundation::Errors;

use super::document::Kind;
use super::summary::Summary;
use crate::form::Cells;
use crate::station::Station;

const MOST_PROVINGS: u32 = 2000;

/// The factor of the whole range or of each point, and its unit.
pub fn of(outcome: &Outcome) -> Option<(Vec<f64>, Option<String>)> {
    outcome
        .gives(Meaning::Factor)
        .map(|factor| (factor.numbers().collect(), factor.unit().map(str::to_owned)))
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
    let summary = Some(Summary::of(card)).filter(|own| !own.factors.is_empty())?;
    let place = || Some(format!("{}/{}", card.device.as_ref()?, card.line?));
    Some(format!("{}/{}", card.meter.clone().or_else(place)?, summary.factor_unit.as_deref().unwrap_or("MF")))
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
                    Some(Summary::of(&card).factor_unit.unwrap_or("MF".to_owned())),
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
    let (mut results, mut header) = (Vec::new(), Cells::new());
    for (order, (id, card)) in (1..).zip(&history.cards) {
        let summary = Summary::of(card);
        let proving = Inputs::default()
            .with("order", f64::from(order))
            .with("protocol", card.number.clone().unwrap_or(id.to_string()))
            .with("date", station.date(card.time))
            .with("outcome", card.verdict.clone());
        results.extend(summary.factors.iter().map(|&value| proving.clone().with("value", value)));
        let fields =
            [
                ("system", card.device.as_deref().map(|name| station.system_title(name).to_owned())),
                ("line", card.line.map(|line| line.to_string())),
                ("meter_serial", card.meter.clone()),
                (
                    "factor",
                    Some(summary.factor_unit.map_or("коррекции MF".to_owned(), |unit| {
                        format!("преобразования, {unit}")
                    })),
                ),
            ];
        header = fields.into_iter().filter_map(|(name, text)| Some((name.to_owned(), text?))).collect();
    }
    let calculator = &station.calculator;
    calculator.run(
        calculator.procedure("station/factors")?,
        header,
        Inputs::default().with("results", results),
    )
}
