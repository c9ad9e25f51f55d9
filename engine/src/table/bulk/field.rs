//! One input of a row, as the number that [`crate::batch`] takes for it.

use super::Bulk;
use crate::diagnostic::Errors;
use crate::job::read_cell;
use crate::message::{Message, excerpt, job};
use crate::procedure::{Input, InputKind};
use crate::source::Place;
use crate::table::cell::{self, Mark};
use crate::table::csv::Record;
use crate::table::layout::Field;
use crate::value::Texts;
use crate::yaml::{Kind, Node};

/// A double holds each of these exactly.
const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
    1e19, 1e20, 1e21, 1e22,
];
const SPELLINGS_KEPT: usize = 16;

pub enum Refusal {
    OfRow(Message),
    /// The rows above may have been misread.
    OfFile(Message),
}

pub struct FieldReader<'a> {
    bulk: &'a Bulk<'a>,
    field: &'a Field,
    /// The power of ten by which a plain number is converted, where that is all there is to do.
    shift: Option<i32>,
    /// Choices, dates and the like repeat from row to row.
    spellings: Vec<(String, f64)>,
}

/// Digits and a power of ten that are both exact give the nearest double in one operation.
#[inline]
fn plain_number(written: &[u8], mark: u8, shift: i32) -> Option<f64> {
    let digits = written.strip_prefix(b"-").unwrap_or(written);
    if digits.len() > 15 || !digits.first()?.is_ascii_digit() {
        return None;
    }
    let (mut mantissa, mut decimals) = (0_i64, None);
    for (at, &byte) in digits.iter().enumerate() {
        match byte.wrapping_sub(b'0') {
            digit @ 0..=9 => mantissa = mantissa * 10 + i64::from(digit),
            _ if byte == mark && decimals.is_none() => decimals = Some((digits.len() - at - 1) as i32),
            _ => return None,
        }
    }
    let exponent = shift - decimals.unwrap_or(0);
    let power = POWERS_OF_TEN.get(exponent.unsigned_abs() as usize)?;
    let value = if exponent <= 0 { mantissa as f64 / power } else { mantissa as f64 * power };
    Some(if digits.len() < written.len() { -value } else { value })
}

pub fn scalar(text: &str, place: &Place) -> Node {
    Node { kind: Kind::Scalar(text.into()), place: place.clone() }
}

pub fn encode(input: &Input, node: &Node) -> Result<f64, Message> {
    let (mut texts, mut errors) = (Texts::default(), Errors::default());
    let value = read_cell(input, node, &mut texts, &mut errors);
    if let Some(error) = errors.list.pop() {
        return Err(error.message);
    }
    let index = |value: f64| match &input.kind {
        InputKind::Choice(choices) => {
            choices.iter().position(|choice| choice.name == texts.get(value as u32)).map(|index| index as f64)
        }
        _ => Some(value),
    };
    Ok(value.and_then(index).unwrap_or(f64::NAN))
}

impl<'a> FieldReader<'a> {
    pub fn new(bulk: &'a Bulk<'a>, field: &'a Field) -> Self {
        let shift =
            (field.kind.is_numeric() && field.conversion.is_decimal()).then_some(field.conversion.shift);
        Self { bulk, field, shift, spellings: Vec::new() }
    }

    /// NaN for a blank. Bounds are left to the calculation.
    #[inline]
    pub fn number(&mut self, record: &Record, text: &str) -> Result<f64, Box<Refusal>> {
        let written =
            record.cells.get(self.field.cell).map_or(&[][..], |cell| &text.as_bytes()[cell.bytes.clone()]);
        let quickly = match self.shift {
            _ if written.is_empty() => Some(f64::NAN),
            Some(shift) => plain_number(written, self.bulk.style.decimal_mark, shift),
            None => self.spellings.iter().find(|known| known.0.as_bytes() == written).map(|known| known.1),
        };
        quickly.map_or_else(|| self.number_slowly(record, text), Ok)
    }

    #[inline(never)]
    fn number_slowly(&mut self, record: &Record, text: &str) -> Result<f64, Box<Refusal>> {
        let (bulk, field, written) = (self.bulk, self.field, record.text(self.field.cell, text));
        if cell::is_blank(&written, field.kind) {
            return Ok(f64::NAN);
        } else if field.kind.is_numeric() {
            let column = &bulk.form.columns[field.column];
            let (value, mark) =
                cell::number(&written, column, field.conversion).map_err(|cause| self.refuse(cause))?;
            return self.check_mark(mark, &written).map(|()| value);
        }
        let node = scalar(&self.cleaned(record, text)?.unwrap_or_default(), &Place::new(&bulk.start, 0..0));
        let value = encode(&bulk.procedure.inputs[field.column], &node).map_err(Refusal::OfRow)?;
        if self.spellings.len() == SPELLINGS_KEPT {
            self.spellings.clear();
        }
        self.spellings.push((text[record.cells[field.cell].bytes.clone()].to_owned(), value));
        Ok(value)
    }

    /// As a job would have it; `None` for a blank.
    pub fn cleaned(&self, record: &Record, text: &str) -> Result<Option<String>, Box<Refusal>> {
        let (field, written) = (self.field, record.text(self.field.cell, text));
        if cell::is_blank(&written, field.kind) {
            return Ok(None);
        }
        let stored = self.bulk.layout.dialect.sheet && !record.cells[field.cell].quoted;
        let cleaned = cell::clean(&written, stored, &self.bulk.form.columns[field.column], field.conversion);
        let (cleaned, mark) = cleaned.map_err(|cause| self.refuse(cause))?;
        self.check_mark(mark, &written).map(|()| Some(cleaned))
    }

    fn refuse(&self, cause: Message) -> Box<Refusal> {
        Box::new(Refusal::OfRow(cell::about(&self.bulk.form.columns[self.field.column], cause)))
    }

    fn check_mark(&self, mark: Option<Mark>, written: &str) -> Result<(), Box<Refusal>> {
        let own = self.bulk.style.decimal_mark;
        match mark {
            Some(Mark::Doubtful(mark)) if mark != own => {
                Err(self.refuse(job::csv_number_ambiguous(&excerpt(written))))
            }
            Some(Mark::Sure(mark)) if mark != own && self.bulk.mark_is_doubtful => {
                Err(Box::new(Refusal::OfFile(crate::table::message::decimal_mark_changes(&excerpt(written)))))
            }
            _ => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::plain_number;

    proptest! {
        #![proptest_config(Config { cases: 5_000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn a_plain_number_has_the_bits_of_the_standard_parser(whole in -9_999_999..9_999_999, fraction in 0..9_999_999, shift in -9..9) {
            let expected: f64 = format!("{whole}.{fraction:04}e{shift}").parse().unwrap();
            let found = plain_number(format!("{whole},{fraction:04}").as_bytes(), b',', shift);
            prop_assert_eq!(found.map(f64::to_bits), Some(expected.to_bits()));
        }
    }
}
