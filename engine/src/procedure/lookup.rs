//! Lookup tables: their reading and their use.

use std::cmp::Ordering;

use super::reader::Reader;
use super::{Description, Procedure};
use crate::diagnostic::Errors;
use crate::formula::Formula;
use crate::message::{Text, excerpt, procedure};
use crate::number::{self, compare};
use crate::value::Type;
use crate::yaml::{Fields, Kind, Node};

const KEYS: &[&str] = &["match", "key", "columns", "rows", "below", "above", "otherwise"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    Exact,
    Interpolate,
    /// Each row covers from its start, included, to its end, not included.
    Range,
}

#[derive(Debug)]
pub struct LookupTable {
    pub name: String,
    pub description: Description,
    pub matching: Matching,
    /// Empty where there is one column with no name.
    pub columns: Vec<String>,
    /// What the formulas of `below`, `above` and `otherwise` call the key.
    pub(crate) key_name: String,
    pub(crate) key_type: Type,
    /// The texts that formulas can ask it for, where all are known.
    pub(crate) asked: Option<Vec<u32>>,
    /// For ranges, every start and then the last end.
    pub(crate) keys: Vec<f64>,
    /// NaN is a blank.
    pub(crate) rows: Vec<Vec<f64>>,
    pub(crate) below: Beyond,
    /// Also serves a key that an exact table lacks.
    pub(crate) above: Beyond,
}

/// What a table gives for a key that it does not cover.
#[derive(Debug)]
pub(crate) enum Beyond {
    Error,
    Absent,
    Nearest,
    Formula { formula: Box<Formula>, note: Option<String> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Position {
    Below,
    Row(usize),
    Above,
}

impl LookupTable {
    pub(crate) fn position(&self, key: f64) -> Position {
        if self.matching == Matching::Exact {
            return self
                .keys
                .iter()
                .position(|&own| compare(key, own).is_eq())
                .map_or(Position::Above, Position::Row);
        }
        let reached = self.keys.partition_point(|&own| compare(key, own).is_ge());
        let on_last_row =
            |row: usize| self.matching == Matching::Interpolate && compare(key, self.keys[row]).is_eq();
        match reached.checked_sub(1) {
            None => Position::Below,
            Some(row) if reached < self.keys.len() || on_last_row(row) => Position::Row(row),
            Some(_) => Position::Above,
        }
    }

    /// NaN where the table itself has no value.
    pub(crate) fn value(&self, key: f64, column: usize) -> f64 {
        let cell = |row: usize| self.rows[row][column];
        match (self.position(key), &self.below, &self.above) {
            (Position::Row(row), ..)
                if self.matching == Matching::Interpolate && compare(key, self.keys[row]).is_ne() =>
            {
                cell(row)
                    + (cell(row + 1) - cell(row)) * (key - self.keys[row])
                        / (self.keys[row + 1] - self.keys[row])
            }
            (Position::Row(row), ..) => cell(row),
            (Position::Below, Beyond::Nearest, _) => cell(0),
            (Position::Above, _, Beyond::Nearest) => cell(self.rows.len() - 1),
            _ => f64::NAN,
        }
    }

    pub(crate) fn beyond(&self, position: Position) -> Option<&Beyond> {
        match position {
            Position::Below => Some(&self.below),
            Position::Row(_) => None,
            Position::Above => Some(&self.above),
        }
    }

    /// How messages name the table: as the document does, where that is known.
    pub(crate) fn label(&self) -> &str {
        self.description.clause.as_deref().unwrap_or(&self.name)
    }
}

/// A lookup table as its file writes it.
#[derive(Debug, PartialEq)]
pub struct Listing {
    /// The key's name, or `from` and `to`, and then the columns; a nameless column is named after the table.
    pub heading: Vec<String>,
    /// Under the same heading; a blank is empty.
    pub rows: Vec<Vec<String>>,
    /// `below` and `above`, or `otherwise`, each with its word or formula.
    pub ends: Vec<(&'static str, String)>,
}

impl LookupTable {
    pub fn listing(&self, procedure: &Procedure) -> Listing {
        let spell = |value: &f64| if value.is_nan() { String::new() } else { number::shortest(*value) };
        let row = |(index, cells): (usize, &Vec<f64>)| {
            let keys = match (self.key_type, self.matching) {
                (Type::Text, _) => vec![procedure.texts.get(self.keys[index] as u32).to_owned()],
                (_, Matching::Range) => self.keys[index..=index + 1].iter().map(spell).collect(),
                _ => vec![spell(&self.keys[index])],
            };
            keys.into_iter().chain(cells.iter().map(spell)).collect()
        };
        let end = |beyond: &Beyond| match beyond {
            Beyond::Error => "error".to_owned(),
            Beyond::Absent => "absent".to_owned(),
            Beyond::Nearest => "nearest".to_owned(),
            Beyond::Formula { formula, note: None } => formula.text(),
            Beyond::Formula { formula, note: Some(note) } => format!("{} ({note})", formula.text()),
        };
        let mut heading = match self.matching {
            Matching::Range => vec!["from".to_owned(), "to".to_owned()],
            _ => vec![self.key_name.clone()],
        };
        heading.extend(self.columns.iter().chain(self.columns.is_empty().then_some(&self.name)).cloned());
        let ends = match self.matching {
            Matching::Exact => vec![("otherwise", end(&self.above))],
            _ => vec![("below", end(&self.below)), ("above", end(&self.above))],
        };
        Listing { heading, rows: self.rows.iter().enumerate().map(row).collect(), ends }
    }
}

impl Procedure {
    /// A misspelt key would add a row beside the one that it was meant to change.
    pub(super) fn refuse_unasked_row(&self, table: &Node, key: &Node, errors: &mut Errors) {
        let asked = self.tables.iter().find(|own| own.name == table.key()).and_then(|own| own.asked.as_ref());
        let mut known: Vec<&str> = asked.into_iter().flatten().map(|&text| self.texts.get(text)).collect();
        known.sort_unstable();
        known.dedup();
        if !known.is_empty() && !known.contains(&key.key()) {
            let message =
                procedure::override_row_unasked(&excerpt(key.key()), table.key(), &known.join(", "));
            errors.add(&key.place, message.suggesting(key.key(), known));
        }
    }
}

impl Reader<'_> {
    pub fn read_table(&mut self, name: &Node, body: &Node) {
        let fields = self.declaration(body, KEYS);
        match self.callable_name(name).and_then(|name| self.lookup_table(name, &fields)) {
            Some(table) => self.procedure.tables.push(table),
            None => self.broken.push(name.key().to_owned()),
        }
    }

    fn lookup_table(&mut self, name: String, fields: &Fields<'_>) -> Option<LookupTable> {
        let words =
            [("exact", Matching::Exact), ("interpolate", Matching::Interpolate), ("range", Matching::Range)];
        let matching = fields.require("match", &mut self.errors)?.word(&words, &mut self.errors)?;
        let exact = matching == Matching::Exact;
        for key in if exact { &["below", "above"][..] } else { &["otherwise"] } {
            fields.not_both("match", key, &mut self.errors);
        }
        let below = if exact { Some(Beyond::Error) } else { self.beyond(fields, "below") };
        let above = self.beyond(fields, if exact { "otherwise" } else { "above" });
        let mut table = LookupTable {
            name,
            matching,
            description: self.description(fields, false),
            columns: fields
                .one_or_many("columns")
                .iter()
                .filter_map(|column| self.valid_name(column))
                .collect(),
            key_name: fields.get("key").map_or(Some("key".to_owned()), |key| self.valid_name(key))?,
            key_type: Type::Number,
            asked: Some(Vec::new()),
            keys: Vec::new(),
            rows: Vec::new(),
            below: Beyond::Error,
            above: Beyond::Error,
        };
        let rows = fields.require("rows", &mut self.errors)?;
        if matching == Matching::Range {
            self.range_rows(&mut table, rows)
        } else {
            self.keyed_rows(&mut table, rows)
        }?;
        let least = if matching == Matching::Interpolate { 2 } else { 1 };
        if table.rows.len() < least {
            return self.errors.fail(&rows.place, procedure::table_too_short(&least));
        }
        Some(LookupTable { below: below?, above: above?, ..table })
    }

    fn beyond(&mut self, fields: &Fields<'_>, key: &str) -> Option<Beyond> {
        let node = fields.require(key, &mut self.errors)?;
        let (formula, note) = match &node.kind {
            Kind::Map(_) => {
                let fields = node.fields(&[&["formula", "note"]], &mut self.errors);
                (fields.require("formula", &mut self.errors)?, fields.text("note", &mut self.errors))
            }
            _ => match node.key() {
                "error" => return Some(Beyond::Error),
                "absent" => return Some(Beyond::Absent),
                "nearest" if key == "otherwise" => {
                    return self.errors.fail(&node.place, procedure::keys_conflict("nearest", "exact"));
                }
                "nearest" => return Some(Beyond::Nearest),
                _ => (node, None),
            },
        };
        Some(Beyond::Formula { formula: Box::new(self.formula(Some(formula))?), note })
    }

    fn cells(&mut self, row: &Node, width: usize) -> Option<Vec<f64>> {
        let cells = if row.is_null() { std::slice::from_ref(row) } else { row.one_or_many() };
        if cells.len() != width {
            return self.errors.fail(&row.place, procedure::table_row_width(&width));
        }
        cells
            .iter()
            .map(|cell| if cell.is_null() { Some(f64::NAN) } else { cell.number(&mut self.errors) })
            .collect()
    }

    fn keyed_rows(&mut self, table: &mut LookupTable, rows: &Node) -> Option<()> {
        let entries = rows.entries(&mut self.errors);
        if table.matching == Matching::Exact
            && entries.iter().all(|entry| number::parse(entry.0.key()).is_none())
        {
            table.key_type = Type::Text;
        }
        for (key, row) in entries {
            let value = match table.key_type {
                Type::Text => f64::from(self.procedure.texts.intern(key.key())),
                _ => key.number(&mut self.errors)?,
            };
            if table.key_type == Type::Number
                && table.keys.last().is_some_and(|&last| compare(value, last).is_le())
            {
                return self.errors.fail(&key.place, procedure::table_order());
            }
            table.keys.push(value);
            table.rows.push(self.cells(row, table.columns.len().max(1))?);
        }
        Some(())
    }

    fn range_rows(&mut self, table: &mut LookupTable, rows: &Node) -> Option<()> {
        for row in rows.list(&mut self.errors) {
            let cells = self.cells(row, table.columns.len().max(1) + 2)?;
            let (start, end) = (cells[0], cells[1]);
            if start.partial_cmp(&end) != Some(Ordering::Less) {
                return self.errors.fail(&row.place, procedure::table_order());
            }
            if let Some(previous) = table.keys.pop().filter(|&previous| previous != start) {
                return self
                    .errors
                    .fail(&row.place, procedure::table_gap(&Text::number(previous), &Text::number(start)));
            }
            table.keys.extend([start, end]);
            table.rows.push(cells[2..].to_vec());
        }
        Some(())
    }
}
