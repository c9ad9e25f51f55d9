//! What the station saves, and how it is printed again.

use base64::prelude::{BASE64_STANDARD, Engine};
use poverka_archive::{Calculation, CalculationFilter, Card, Entry, Page, Role, Span};
use poverka_engine::Outcome;
use poverka_engine::trace::Verification;
use poverka_foundation::Errors;
use poverka_protocol::document::{Block, Document};
use serde::{Deserialize, Serialize};

use super::parts;
use super::passport::{Passports, Standing};
use super::slot::{DAY, slots};
use super::summary::Summary;
use crate::form::{Cells, Typed};
use crate::station::Station;

const FORMAT: u32 = 1;
pub const DEMO_STAMP: &str = "ДЕМОНСТРАЦИОННЫЕ ДАННЫЕ";

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Passport,
    Act,
    Kmh,
    Proving,
    Calculation,
}

impl Kind {
    pub const ALL: [Self; 5] = [Self::Passport, Self::Act, Self::Kmh, Self::Proving, Self::Calculation];

    /// As it is stored.
    pub fn name(self) -> &'static str {
        ["passport", "act", "kmh", "proving", "calculation"][self as usize]
    }

    /// The page that lists them.
    pub fn path(self) -> &'static str {
        ["/passports", "/acts", "/kmh", "/provings", "/calculations"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Паспорт качества", "Акт приёма-сдачи", "КМХ", "Поверка", "Расчёт"][self as usize]
    }

    pub fn of(card: &Card) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == card.kind)
    }

    /// Who may make one.
    pub fn role(self) -> Role {
        if matches!(self, Self::Proving | Self::Calculation) { Role::Metrologist } else { Role::Operator }
    }

    pub fn is_for_period(self) -> bool {
        matches!(self, Self::Passport | Self::Act)
    }
}

/// What is stored beside a result, or in place of one in a draft.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default)]
pub struct Details {
    format: u32,
    pub typed: Typed,
    /// The id of the latest measured run that has been put into `typed`.
    pub last_run: i64,
    /// What the last measurement was started with.
    pub measurement: Cells,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accepted: Option<Accepted>,
    /// In Base64. Kept only for a user's own procedure, whose file may change or go.
    #[serde(skip_serializing_if = "Option::is_none")]
    pdf: Option<String>,
}

/// The doubts that a document was saved over, and why.
#[derive(Clone, Deserialize, Serialize)]
pub struct Accepted {
    pub doubts: Vec<String>,
    pub reason: String,
    pub who: String,
}

/// Those of the documents inside it were answered when each was saved.
pub fn own_doubts(outcome: &Outcome) -> Vec<String> {
    let own = outcome.warnings.iter().filter(|warning| warning.doubt.is_some()).count();
    poverka_protocol::doubts_in_words(outcome).into_iter().take(own).collect()
}

impl Accepted {
    /// Puts the reason under the doubts of the protocol. One that has passed with the days is told again.
    pub fn print_in(&self, document: &mut Document) {
        let now = own_doubts(document.outcome);
        let passed = self.doubts.iter().filter(|doubt| !now.contains(doubt));
        let passed: String = passed.map(|doubt| format!("\nПри сохранении было сомнение: {doubt}")).collect();
        let text = format!(
            "Документ сохранён при сомнениях в данных. Объяснение ({}): {}{passed}",
            self.who, self.reason
        );
        let is_list = |block: &Block| matches!(block, Block::List { items, .. } if now.first().is_some_and(|first| items.first() == Some(first)));
        let at = document
            .blocks
            .iter()
            .position(is_list)
            .or(document.blocks.iter().rposition(|block| matches!(block, Block::Conclusion(_))));
        document.blocks.insert(at.map_or(document.blocks.len(), |at| at + 1), Block::Paragraph(text));
    }
}

impl Details {
    pub fn of(typed: &Typed) -> Self {
        Self { typed: typed.clone(), ..Self::default() }
    }

    pub fn over(self, accepted: Option<Accepted>) -> Self {
        Self { accepted, ..self }
    }

    pub fn read(stored: &Calculation) -> Self {
        Self::deserialize(&stored.details).unwrap_or_default()
    }

    pub fn pdf(&self) -> Option<Vec<u8>> {
        BASE64_STANDARD.decode(self.pdf.as_ref()?).ok()
    }

    pub fn into_draft(self, card: Card) -> Calculation {
        let details = serde_json::json!(Self { format: FORMAT, ..self });
        Calculation { card, result: serde_json::Value::Null, details }
    }
}

pub fn mark_number(station: &Station, typed: &mut Typed) {
    typed.header.entry("number".to_owned()).and_modify(|number| *number = station.document_number(number));
}

/// The protocol, stamped with `warning` and with the demo's mark.
pub fn compose<'a>(station: &Station, outcome: &'a Outcome, warning: Option<&str>) -> Document<'a> {
    let mut document = poverka_protocol::compose(outcome);
    let stamps: Vec<&str> = station.is_demo.then_some(DEMO_STAMP).into_iter().chain(warning).collect();
    if !stamps.is_empty() {
        document.stamp(&stamps.join(". "));
    }
    document
}

pub fn finished(
    station: &Station,
    mut card: Card,
    outcome: &Outcome,
    mut details: Details,
) -> Result<Calculation, Errors> {
    let (id, header) = (&outcome.procedure.identity.id, |name| outcome.header_text(name).map(str::to_owned));
    (card.number, card.meter) = (header("number").or(card.number), header("meter_serial"));
    (card.procedure, card.verdict) = (Some(id.clone()), Some(outcome.verdict.name().to_owned()));
    details.pdf = None;
    if !station.calculator.engine()?.procedure_ids().any(|own| own == id) {
        let mut document = compose(station, outcome, None);
        details.accepted.iter().for_each(|accepted| accepted.print_in(&mut document));
        details.pdf = Some(BASE64_STANDARD.encode(poverka_protocol::to_pdf(&document)?));
    }
    Ok(Calculation { result: outcome.to_json(), ..details.into_draft(card) })
}

pub enum Reprint {
    /// Calculated again from the stored job, with the stored figures.
    Confirmed(Box<Outcome>),
    /// The seal is broken, or the procedure that made it is not at hand.
    Unchecked(Errors),
    Altered(Errors),
}

pub fn reprint(station: &Station, stored: &Calculation) -> Reprint {
    match station.calculator.engine().and_then(|engine| engine.verify_stored(&stored.result)) {
        Ok(Verification::Agrees(outcome, _)) => Reprint::Confirmed(outcome),
        Ok(Verification::Differs(errors)) => Reprint::Altered(errors),
        Err(errors) => Reprint::Unchecked(errors),
    }
}

/// Whether the records or documents that it rests on have changed since it was saved.
pub fn is_outdated(station: &Station, card: &Card) -> poverka_archive::Result<bool> {
    let summary = Summary::of(card);
    for reference in &summary.parts {
        match parts::current(station, reference)? {
            Some(part) if !is_outdated(station, &part.card)? => {}
            _ => return Ok(true),
        }
    }
    let system = card.device.as_ref().and_then(|name| station.system(name).ok());
    let (Some(system), Some(kind), Some(end)) = (system, card.period, card.end) else { return Ok(false) };
    let slots = slots(station, system, kind, Span { start: card.time, end })?;
    if Kind::of(card) == Some(Kind::Act) {
        return Ok(summary.basis != Some(super::act::basis(station, system, &slots)?));
    }
    let passports = Passports::of(station, system, &slots)?;
    Ok(!slots.first().is_some_and(|slot| matches!(passports.standing(slot), Standing::Valid(_))))
}

/// Another document of its kind with its number. Sites start their numbers anew each month or year, so only
/// a near one counts.
pub fn namesake(
    station: &Station,
    entry: &Entry<Calculation>,
) -> poverka_archive::Result<Option<Entry<Card>>> {
    const NEAR: i64 = 20 * DAY;
    let card = &entry.value.card;
    let filter = CalculationFilter {
        device: card.device.clone(),
        period: card.period,
        number: Some(card.number.clone().unwrap_or_default()),
        from: Some(card.time.plus_seconds(-NEAR)),
        until: Some(card.time.plus_seconds(NEAR)),
        ..CalculationFilter::of(&card.kind)
    };
    Ok(station
        .archive
        .calculations(&filter, Page::first(2))?
        .items
        .into_iter()
        .find(|other| other.id != entry.id))
}
