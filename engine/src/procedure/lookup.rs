//! Lookup tables.

use poverka_foundation::number::{self, compare};

use super::{Description, Procedure};
use crate::formula::Formula;
use crate::value::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Matching {
    Exact,
    Interpolate,
    /// Each row covers from its start, included, to its end, not included.
    Range,
}

#[derive(Clone, Debug)]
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
#[derive(Clone, Debug)]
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
