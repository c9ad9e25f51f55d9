//! Fills in what doubts read beside the job's values: the day, the headers, and the job as it is written.

use std::collections::HashMap;
use std::time::{SystemTime, UNIX_EPOCH};

use poverka_foundation::message::fold;
use poverka_foundation::number::Date;

use super::Calculated;
use crate::procedure::{Feed, JOB, LevelId, LevelKind, Origin, Procedure, QuantityId};
use crate::value::{Texts, Type, Value};

/// Kamchatka's, so that no date of today is in the future anywhere in Russia.
const HOURS_AHEAD_OF_UTC: u64 = 12;

pub fn today() -> Option<Date> {
    let hours = SystemTime::now().duration_since(UNIX_EPOCH).ok()?.as_secs() / 3600;
    Date::from_days(((hours + HOURS_AHEAD_OF_UTC) / 24) as f64)
}

/// The numbers in a text, by which «ИЛ № 02» is «2»; with none, its letters in one case and alphabet.
fn plain(text: &str) -> String {
    let numbers = text.split(|letter: char| !letter.is_ascii_digit()).filter(|digits| !digits.is_empty());
    let digits: String = numbers.collect();
    if digits.is_empty() {
        text.to_uppercase().chars().filter(|letter| letter.is_alphabetic()).map(fold).collect()
    } else {
        digits.trim_start_matches('0').to_owned()
    }
}

impl Calculated<'_> {
    /// The inputs of the copy. It has texts of its own, so those of the job are numbered anew.
    pub(super) fn columns_for(&self, copy: &Procedure, today: Option<Date>) -> (Vec<Vec<f64>>, Texts) {
        let (mut columns, mut texts) = (vec![Vec::new(); copy.quantities.len()], copy.texts.clone());
        let mut encode = |value: Option<Value>| value.map_or(f64::NAN, |value| texts.encode(value));
        for (id, quantity) in self.procedure.quantities.iter_enumerated() {
            if matches!(quantity.origin, Origin::Input(_) | Origin::Part { .. }) {
                let decoded = |&raw: &f64| self.machine.texts.decode(raw, quantity.kind);
                columns[id] = self.machine.columns[id].iter().map(decoded).map(&mut encode).collect();
            }
        }
        for (id, feed) in &self.procedure.doubts.feeds {
            let (level, kind) = (copy.quantities[*id].level, copy.quantities[*id].kind);
            let rows = 0..self.bound.rows[level].len();
            columns[*id] = match feed {
                Feed::Today => vec![today.map_or(f64::NAN, Date::days)],
                Feed::Header { part, name } => {
                    let value = |text| match kind {
                        Type::Date => Date::parse(text).map(Value::Date),
                        _ => Some(Value::Text(text)),
                    };
                    let fields = self.header_fields(*part, name, rows.len()).into_iter();
                    fields
                        .map(|text| text.and_then(value).map_or(f64::NAN, |own| texts.encode(own)))
                        .collect()
                }
                Feed::Plain(of) => {
                    let simplified = |&raw: &f64| match raw.is_finite() {
                        true => f64::from(texts.intern(&plain(texts.get(raw as u32)))),
                        false => f64::NAN,
                    };
                    columns[*of].iter().map(simplified).collect()
                }
                Feed::Written(input) => rows.map(|row| f64::from(self.is_written(*input, row))).collect(),
                Feed::Copies => self.copies(level),
            };
        }
        (columns, texts)
    }

    fn header_fields(&self, part: Option<usize>, name: &str, rows: usize) -> Vec<Option<&str>> {
        let mut fields = vec![None; rows];
        let inner = self.bound.parts.iter().filter(|own| Some(own.input) == part);
        let own = part.is_none().then_some((0, self.header));
        for (row, header) in inner.map(|own| (own.row, &own.outcome.header[..])).chain(own) {
            fields[row] =
                header.iter().find(|field| field.0 == name && !field.1.is_empty()).map(|own| &*own.1);
        }
        fields
    }

    fn is_written(&self, input: usize, row: usize) -> bool {
        let (input, given) = (&self.procedure.inputs[input], &self.bound.inputs);
        match input.level {
            JOB => given.contains_key(&input.name),
            table => {
                let rows = given.get(&self.procedure.levels[table].name);
                rows.is_some_and(|rows| rows[row].get(&input.name).is_some())
            }
        }
    }

    /// The columns that make groups are left out: a row pasted into another group is a copy too.
    fn copies(&self, table: LevelId) -> Vec<f64> {
        let groups = |column: &QuantityId| {
            let mut levels = self.procedure.levels.iter();
            levels.any(|level| matches!(&level.kind, LevelKind::Group { keys, .. } if keys.contains(column)))
        };
        let inputs = self.procedure.inputs.iter().filter(|input| input.level == table);
        let compared: Vec<QuantityId> =
            inputs.map(|input| input.quantity).filter(|own| !groups(own)).collect();
        let cells =
            |row: usize| Vec::from_iter(compared.iter().map(|&own| self.machine.columns[own][row].to_bits()));
        let (rows, mut counts) = (0..self.bound.rows[table].len(), HashMap::new());
        rows.clone().for_each(|row| *counts.entry(cells(row)).or_insert(0.0) += 1.0);
        rows.map(|row| counts[&cells(row)]).collect()
    }
}
