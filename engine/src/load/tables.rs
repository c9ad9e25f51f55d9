//! Reads `tables`.

use std::cmp::Ordering;

use poverka_foundation::number::{self, compare};
use poverka_foundation::yaml::{Fields, Kind, Node};
use poverka_foundation::{Errors, Text, excerpt};

use super::reader::Reader;
use crate::message::procedure;
use crate::procedure::{Beyond, LookupTable, Matching, Procedure};
use crate::value::Type;

const KEYS: &[&str] = &["match", "key", "columns", "rows", "below", "above", "otherwise", "empirical"];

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
                    return self.errors.fail(
                        &node.place,
                        poverka_foundation::message::file::keys_conflict("nearest", "exact"),
                    );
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
