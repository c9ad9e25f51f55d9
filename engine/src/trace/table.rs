//! A lookup table as it is written.

use crate::procedure::{Beyond, LookupTable, Matching, Position, Procedure};
use crate::value::Value;

pub struct TableView<'a> {
    pub table: &'a LookupTable,
    /// For ranges, every start and then the last end.
    pub keys: Vec<Value<'a>>,
    pub below: Outside,
    /// Also serves a key that an exact table lacks.
    pub above: Outside,
}

/// What the lookup itself gives for a key that the table does not cover. A formula for such keys
/// is a branch around the lookup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outside {
    Fault,
    Absent,
    Nearest,
}

impl<'a> TableView<'a> {
    pub fn new(procedure: &'a Procedure, index: usize) -> Self {
        let table = &procedure.tables[index];
        let outside = |beyond: &Beyond| match beyond {
            Beyond::Absent => Outside::Absent,
            Beyond::Nearest => Outside::Nearest,
            Beyond::Error | Beyond::Formula { .. } => Outside::Fault,
        };
        let keys = table.keys.iter().filter_map(|&key| procedure.texts.decode(key, table.key_type)).collect();
        Self { table, keys, below: outside(&table.below), above: outside(&table.above) }
    }

    pub fn rows(&self) -> usize {
        self.table.rows.len()
    }

    pub fn cell(&self, row: usize, column: usize) -> Option<f64> {
        Some(self.table.rows[row][column]).filter(|cell| cell.is_finite())
    }

    /// The rows that give the value for a key.
    pub(super) fn rows_for(&self, key: f64) -> Vec<usize> {
        let between = |row: usize| {
            self.table.matching == Matching::Interpolate
                && poverka_foundation::number::compare(key, self.table.keys[row]).is_ne()
        };
        match self.table.position(key) {
            Position::Row(row) if between(row) => vec![row, row + 1],
            Position::Row(row) => vec![row],
            Position::Below if self.below == Outside::Nearest => vec![0],
            Position::Above if self.above == Outside::Nearest => vec![self.rows() - 1],
            _ => Vec::new(),
        }
    }
}
