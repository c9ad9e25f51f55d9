//! Rows as people name them: by number, or by the label that the protocol gives them.

use poverka_foundation::number::shortest;
use poverka_foundation::{Message, excerpt};

use super::Outcome;
use crate::message::figure as message;
use crate::procedure::layout::Piece;
use crate::procedure::{LevelId, QuantityId};
use crate::value::Value;

const ROWS_LISTED: usize = 30;

impl Outcome {
    /// The procedure's name for a row, such as «измерение 2/3».
    pub fn row_label(&self, level: LevelId, row: usize) -> Option<String> {
        let piece = |piece: &Piece| match *piece {
            Piece::Text(ref text) => Some(text.clone()),
            Piece::Header(index) => {
                let name = &self.procedure.layout.header[index].name;
                Some(self.header.iter().find(|field| field.0 == *name)?.1.clone())
            }
            Piece::Value(quantity) => {
                Some(match self.value(quantity, self.row_seen(quantity, level, row)?)? {
                    Value::Number(number) => shortest(number),
                    Value::Boolean(boolean) => boolean.to_string(),
                    Value::Text(text) => text.to_owned(),
                    Value::Date(date) => date.russian(),
                })
            }
        };
        let pieces = self.procedure.levels[level].label.as_ref()?.0.iter();
        Some(pieces.map(|own| piece(own).unwrap_or_else(|| "—".to_owned())).collect())
    }

    /// The quantity and row that a user means. A whole number is always the row's number, counted from 1;
    /// a label may lack its first word. A level with one row needs neither.
    pub fn locate(&self, name: &str, row: Option<&str>) -> Result<(QuantityId, usize), Message> {
        let procedure = &self.procedure;
        let check = || Some(procedure.checks.iter().find(|check| check.id == name)?.value);
        let quantity = procedure.quantity(name).or_else(check).ok_or_else(|| {
            message::value_unknown(&excerpt(name), &procedure.identity.id)
                .suggesting(name, procedure.names.keys().map(String::as_str))
        })?;
        let level = procedure.quantities[quantity].level;
        let (rows, table) = (0..self.rows(level), &procedure.levels[level].name);
        if rows.is_empty() {
            return Err(message::rows_absent(name, table));
        }
        let means = |&own: &usize| match row.map(|written| (written.trim(), written.trim().parse::<usize>()))
        {
            None => true,
            Some((_, Ok(number))) => number == own + 1,
            Some((written, _)) => self.row_label(level, own).is_some_and(|label| {
                label == written || label.split_once(' ').is_some_and(|(_, rest)| rest == written)
            }),
        };
        if let [only] = rows.clone().filter(means).collect::<Vec<_>>()[..] {
            return Ok((quantity, only));
        }
        let named = |own: usize| match self.row_label(level, own) {
            Some(label) => format!("{} ({label})", own + 1),
            None => (own + 1).to_string(),
        };
        let more = (rows.len() > ROWS_LISTED).then(|| format!("… {}", rows.len()));
        let known = rows.take(ROWS_LISTED).map(named).chain(more).collect::<Vec<_>>().join(", ");
        Err(match row {
            Some(written) => message::row_unknown(&excerpt(written), table, &known),
            None => message::row_needed(name, table, &known),
        })
    }
}
