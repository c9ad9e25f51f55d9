//! Values as a Russian protocol writes them.

use std::collections::HashMap;

use poverka_engine::procedure::layout::{Piece, Template};
use poverka_engine::procedure::{Check, InputKind, JOB, LevelId, Origin, QuantityId};
use poverka_engine::{Outcome, Value};
use poverka_foundation::number::{Precision, Rounded, compare, shortest};

pub const ABSENT: &str = "—";
const BLANK: &str = "__________";

pub struct Figures<'a> {
    outcome: &'a Outcome,
    /// The values that need more digits than declared to be told from their limits.
    refined: HashMap<(QuantityId, usize), Precision>,
}

pub fn number(value: f64, precision: Option<Precision>) -> String {
    let text =
        precision.map_or_else(|| shortest(value), |precision| Rounded::new(value, precision).to_string());
    text.replace('.', ",").replace('-', "−")
}

impl<'a> Figures<'a> {
    pub fn new(outcome: &'a Outcome) -> Self {
        let mut figures = Self { outcome, refined: HashMap::new() };
        for result in &outcome.checks {
            let check = &outcome.procedure.checks[result.check];
            for &(row, _) in &result.rows {
                figures.keep_limits_whole(check, row);
                figures.refine(check, check.value, row);
                check.subject.into_iter().for_each(|subject| figures.refine(check, subject, row));
            }
        }
        figures
    }

    /// A limit of 0.125 that printed as 0,13 would not be the one that decides.
    fn keep_limits_whole(&mut self, check: &Check, check_row: usize) {
        let outcome = self.outcome;
        for quantity in check.limits.iter().filter_map(|limit| outcome.procedure.quantity(&limit.formula())) {
            let Some(row) = outcome.row_seen(quantity, check.level, check_row) else { continue };
            let (Some(Value::Number(limit)), Some(declared)) =
                (outcome.value(quantity, row), self.precision(quantity, row))
            else {
                continue;
            };
            let keeps =
                |precision: &Precision| compare(Rounded::new(limit, *precision).value(), limit).is_eq();
            let finer = std::iter::successors(Some(declared), |precision| Some(precision.finer()));
            let whole = finer.take(12).find(keeps).filter(|_| keeps(&Precision::Digits(6)));
            self.refined.extend(whole.map(|whole| ((quantity, row), whole)));
        }
    }

    /// Adds digits until the printed value stands on the same side of every limit as the exact one.
    fn refine(&mut self, check: &Check, quantity: QuantityId, check_row: usize) {
        let outcome = self.outcome;
        let Some(row) = outcome.row_seen(quantity, check.level, check_row) else { return };
        let Some(Value::Number(value)) = outcome.value(quantity, row) else { return };
        let declared = self.precision(quantity, row);
        let agrees = |precision: &Precision| {
            let printed = Rounded::new(value, *precision).value();
            check.limits.iter().all(|limit| match outcome.value(limit.quantity, check_row) {
                Some(Value::Number(bound)) => {
                    limit.relation.holds(printed, bound) == limit.relation.holds(value, bound)
                }
                _ => true,
            })
        };
        let start = declared.unwrap_or(Precision::Digits(10));
        let enough =
            std::iter::successors(Some(start), |precision| Some(precision.finer())).take(30).find(agrees);
        self.refined.extend(enough.filter(|&enough| enough != start).map(|enough| ((quantity, row), enough)));
    }

    /// The quantity that describes another: a check of a bare name is printed as that name is.
    fn described_by(&self, quantity: QuantityId) -> QuantityId {
        let check = self.outcome.procedure.checks.iter().find(|check| check.value == quantity);
        check
            .filter(|check| check.description.precision.is_none())
            .and_then(|check| check.subject)
            .unwrap_or(quantity)
    }

    pub fn precision(&self, quantity: QuantityId, row: usize) -> Option<Precision> {
        let declared = || self.outcome.description(self.described_by(quantity))?.precision;
        self.refined.get(&(quantity, row)).copied().or_else(declared)
    }

    /// The value on a row of its own level.
    pub fn text(&self, quantity: QuantityId, row: usize) -> Option<String> {
        Some(match self.outcome.value(quantity, row)? {
            Value::Number(value) => number(value, self.precision(quantity, row)),
            value => words(self.outcome, quantity, value),
        })
    }

    pub fn title(&self, quantity: QuantityId) -> String {
        let title = self.outcome.description(quantity).and_then(|described| described.title.as_ref());
        title.unwrap_or(&self.outcome.procedure.quantities[quantity].name).clone()
    }

    pub fn header(&self, index: usize) -> Option<&'a str> {
        self.outcome.header_text(&self.outcome.procedure.layout.header[index].name)
    }

    pub fn fill(&self, template: &Template, level: LevelId, row: usize) -> String {
        let piece = |piece: &Piece| match *piece {
            Piece::Text(ref text) => text.clone(),
            Piece::Header(index) => self.header(index).unwrap_or(BLANK).to_owned(),
            Piece::Value(quantity) => self
                .outcome
                .row_seen(quantity, level, row)
                .and_then(|row| self.text(quantity, row))
                .unwrap_or(ABSENT.to_owned()),
        };
        template.0.iter().map(piece).collect()
    }

    /// How the text of the protocol names a row; nothing on the job's level.
    pub fn row_label(&self, level: LevelId, row: usize) -> Option<String> {
        let label = self.outcome.procedure.levels[level].label.as_ref();
        (level != JOB).then(|| {
            label.map_or_else(|| format!("строка {}", row + 1), |label| self.fill(label, level, row))
        })
    }
}

/// A value as it is written where no precision is declared.
pub fn words(outcome: &Outcome, quantity: QuantityId, value: Value) -> String {
    match value {
        Value::Number(value) => number(value, None),
        Value::Boolean(yes) => if yes { "да" } else { "нет" }.to_owned(),
        Value::Date(date) => date.russian(),
        Value::Text(text) => choice_title(outcome, quantity, text).unwrap_or(text).to_owned(),
    }
}

fn choice_title<'a>(outcome: &'a Outcome, quantity: QuantityId, name: &str) -> Option<&'a str> {
    if let Origin::Part { input } = outcome.procedure.quantities[quantity].origin {
        let inner = &outcome.parts.iter().find(|part| part.input == input)?.outcome;
        return choice_title(inner, outcome.procedure.quantities[quantity].within(&inner.procedure)?, name);
    }
    let InputKind::Choice(choices) = &outcome.procedure.input_of(quantity)?.kind else { return None };
    choices.iter().find(|choice| choice.name == name)?.title.as_deref()
}
