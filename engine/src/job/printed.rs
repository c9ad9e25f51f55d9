//! Reads the figures that another program printed for this job, and sets them beside ours.

use poverka_foundation::message::file;
use poverka_foundation::number::{self, compare};
use poverka_foundation::yaml::Node;
use poverka_foundation::{Errors, excerpt};
use serde_json::{Map, Value as Json};

use crate::message::figure as message;
use crate::outcome::{Outcome, Printed};
use crate::procedure::{JOB, LevelId};
use crate::value::{Type, Value};

struct Reader<'a> {
    outcome: &'a Outcome,
    errors: &'a mut Errors,
    figures: Vec<Printed>,
}

/// Fills in `outcome.printed`, in the order of the calculation, and keeps the figures with the job.
pub fn read(node: &Node, outcome: &mut Outcome, errors: &mut Errors) {
    let (fields, reported) = (node.fields(&[&["values", "tables"]], errors), errors.list.len());
    let tables = fields.entries("tables", errors);
    let mut reader = Reader { outcome, errors, figures: Vec::new() };
    let mut written = Map::new();
    if let Some(values) = fields.get("values") {
        written.insert("values".to_owned(), reader.row(values, JOB, 0));
    }
    if !tables.is_empty() {
        let table = |(name, rows): &(Node, Node)| Some((name.key().to_owned(), reader.table(name, rows)?));
        written.insert("tables".to_owned(), Json::Object(tables.iter().filter_map(table).collect()));
    }
    let mut figures = reader.figures;
    if figures.is_empty() && errors.list.len() == reported {
        errors.add(&node.place, message::printed_empty());
    }
    figures.sort_by_cached_key(|figure| (outcome.procedure.turn_of(figure.quantity), figure.row));
    outcome.printed = figures;
    outcome.job["printed"] = Json::Object(written);
}

impl Reader<'_> {
    fn table(&mut self, name: &Node, rows: &Node) -> Option<Json> {
        let procedure = &self.outcome.procedure;
        let Some(level) = procedure.level(name.key()).filter(|&level| level != JOB) else {
            let known = procedure.levels.iter().skip(1).map(|level| level.name.as_str());
            let unknown = message::printed_table_unknown(&excerpt(name.key())).suggesting(name.key(), known);
            return self.errors.fail(&name.place, unknown);
        };
        let (rows, own) = (rows.list(self.errors), self.outcome.rows(level));
        // Rows go by position, so one left out would set every later one against a stranger.
        if rows.len() != own {
            return self.errors.fail(&name.place, message::printed_rows(name.key(), &rows.len(), &own));
        }
        Some(rows.iter().enumerate().map(|(row, node)| self.row(node, level, row)).collect())
    }

    fn row(&mut self, node: &Node, level: LevelId, row: usize) -> Json {
        let entries = node.entries(self.errors).iter().filter(|entry| !entry.1.is_null());
        let figure = |(name, figure): &(Node, Node)| {
            Some((name.key().to_owned(), self.figure(name, figure, level, row)?.into()))
        };
        Json::Object(entries.filter_map(figure).collect())
    }

    fn figure(&mut self, name: &Node, figure: &Node, level: LevelId, row: usize) -> Option<String> {
        let (outcome, procedure) = (self.outcome, &self.outcome.procedure);
        let Some(quantity) = procedure.quantity(name.key()) else {
            let unknown = message::value_unknown(&excerpt(name.key()), &procedure.identity.id)
                .suggesting(name.key(), procedure.names.keys().map(String::as_str));
            return self.errors.fail(&name.place, unknown);
        };
        let declared = &procedure.quantities[quantity];
        let Some(row) = outcome.row_seen(quantity, level, row) else {
            let place = format!("printed.tables.{}", procedure.levels[declared.level].name);
            return self.errors.fail(&name.place, message::printed_misplaced(name.key(), &place));
        };
        if declared.kind != Type::Number {
            return self.errors.fail(&name.place, message::printed_not_number(name.key()));
        }
        let text = Some(figure.text(self.errors)?.trim()).filter(|text| !text.is_empty())?;
        let Some((printed, unit)) = number::parse(text).zip(last_digit(text)) else {
            return self.errors.fail(&figure.place, file::expected_number(&excerpt(text)));
        };
        let value = match outcome.value(quantity, row) {
            Some(Value::Number(value)) => Some(value),
            _ => None,
        };
        let agrees = value.is_some_and(|value| compare((value - printed).abs(), unit).is_le());
        self.figures.push(Printed { quantity, row, text: text.to_owned(), value, agrees });
        Some(text.to_owned())
    }
}

/// One unit of the last digit that is written.
fn last_digit(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let decimals = mantissa.split_once(['.', ',']).map_or(0, |(_, fraction)| fraction.len());
    let exponent = i64::from(exponent.replace('−', "-").parse::<i32>().ok()?) - decimals as i64;
    number::parse(&format!("1e{exponent}"))
}
