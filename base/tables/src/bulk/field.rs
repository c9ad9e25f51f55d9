//! One input of a row, as a number.

use std::ops::Range;

use poverka_foundation::{Message, excerpt};

use super::Head;
use crate::cell::{self, Mark};
use crate::csv::{self, Record};
use crate::layout::Field;
use crate::message;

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

/// Gives the number that stands for a cell that is not one, such as a choice.
type Encode<'a> = Box<dyn Fn(&str) -> Result<f64, Message> + Send + 'a>;

pub struct FieldReader<'a> {
    head: &'a Head,
    field: &'a Field,
    /// The power of ten by which a plain number is converted, where that is all there is to do.
    shift: Option<i32>,
    /// Choices, dates and the like repeat from row to row.
    spellings: Vec<(String, f64)>,
    encode: Encode<'a>,
}

/// Digits and a power of ten that are both exact give the nearest double in one operation.
#[inline]
fn plain_number(text: &[u8], cell: Range<usize>, mark: u8, shift: i32) -> Option<f64> {
    let negative = *text.get(cell.start)? == b'-';
    let digits = text.get(cell.start + usize::from(negative)..cell.end)?;
    let (mantissa, decimals) = match text[..cell.end].last_chunk() {
        _ if digits.len() > 15 || !digits.first()?.is_ascii_digit() => return None,
        Some(word) if digits.len() <= 8 => short_digits(*word, digits.len(), mark)?,
        _ => long_digits(digits, mark)?,
    };
    let exponent = shift - decimals as i32;
    let power = POWERS_OF_TEN.get(exponent.unsigned_abs() as usize)?;
    let value = if exponent <= 0 { mantissa as f64 / power } else { mantissa as f64 * power };
    Some(if negative { -value } else { value })
}

/// The digits as a whole number, and how many of them follow the mark.
fn long_digits(digits: &[u8], mark: u8) -> Option<(i64, usize)> {
    let (mut mantissa, mut decimals) = (0, None);
    for (at, &byte) in digits.iter().enumerate() {
        match byte.wrapping_sub(b'0') {
            digit @ 0..=9 => mantissa = mantissa * 10 + i64::from(digit),
            _ if byte == mark && decimals.is_none() => decimals = Some(digits.len() - at - 1),
            _ => return None,
        }
    }
    Some((mantissa, decimals.unwrap_or(0)))
}

/// The same of the last `length` bytes of a word. It has no loop, whose end the processor would misjudge.
#[inline]
fn short_digits(word: [u8; 8], length: usize, mark: u8) -> Option<(i64, usize)> {
    let each = |byte: u8| u64::from_ne_bytes([byte; 8]);
    let own = u64::MAX << (8 * (8 - length));
    let mut word = u64::from_le_bytes(word) & own | each(b'0') & !own;
    let (marks, mut decimals) = (csv::bytes_equal(word, mark), 0);
    if marks != 0 {
        let at = marks.trailing_zeros() as usize / 8;
        let whole = (1 << (8 * at)) - 1;
        (word, decimals) = (word & (!whole << 8) | (word & whole) << 8 | u64::from(b'0'), 7 - at);
    }
    let digits = word.wrapping_sub(each(b'0'));
    if (digits | word.wrapping_add(each(0x7f - b'9'))) & each(0x80) != 0 {
        return None;
    }
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((((fours & 0xffff) * 10_000 + (fours >> 32)) as i64, decimals))
}

impl<'a> FieldReader<'a> {
    pub fn new(head: &'a Head, field: &'a Field, encode: Encode<'a>) -> Self {
        let shift = (field.kind.is_numeric() && field.stated.conversion.is_decimal())
            .then_some(field.stated.conversion.shift);
        Self { head, field, shift, spellings: Vec::new(), encode }
    }

    /// NaN for a blank. Bounds are left to the calculation.
    #[inline]
    pub fn number(&mut self, record: &Record, text: &str) -> Result<f64, Box<Refusal>> {
        let (bytes, cell) =
            (text.as_bytes(), record.cells.get(self.field.cell).map_or(0..0, |cell| cell.bytes.clone()));
        let quickly = match self.shift {
            _ if cell.is_empty() => Some(f64::NAN),
            Some(shift) => plain_number(bytes, cell, self.head.style.decimal_mark, shift),
            None => self
                .spellings
                .iter()
                .find(|known| *known.0.as_bytes() == bytes[cell.clone()])
                .map(|known| known.1),
        };
        quickly.map_or_else(|| self.number_slowly(record, text), Ok)
    }

    #[inline(never)]
    fn number_slowly(&mut self, record: &Record, text: &str) -> Result<f64, Box<Refusal>> {
        let (head, field, written) = (self.head, self.field, record.text(self.field.cell, text));
        if cell::is_blank(&written, field.kind) {
            return Ok(f64::NAN);
        } else if field.kind.is_numeric() {
            let column = &head.form.columns[field.column];
            let cell::Number { value, mark, chosen } =
                cell::number(&written, column, field.stated).map_err(|cause| self.refuse(cause))?;
            // A unit in the cell must suit its row, which a whole job finds out.
            let value = if chosen == field.stated.chosen { value } else { f64::INFINITY };
            return self.check_mark(mark, &written).map(|()| value);
        }
        let value =
            (self.encode)(&self.cleaned(record, text)?.unwrap_or_default()).map_err(Refusal::OfRow)?;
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
        let stored = self.head.layout.dialect.sheet && !record.cells[field.cell].quoted;
        let cleaned = cell::clean(&written, stored, &self.head.form.columns[field.column], field.stated);
        let (cleaned, mark) = cleaned.map_err(|cause| self.refuse(cause))?;
        self.check_mark(mark, &written).map(|()| Some(cleaned))
    }

    fn refuse(&self, cause: Message) -> Box<Refusal> {
        Box::new(Refusal::OfRow(cell::about(&self.head.form.columns[self.field.column], cause)))
    }

    fn check_mark(&self, mark: Option<Mark>, written: &str) -> Result<(), Box<Refusal>> {
        let own = self.head.style.decimal_mark;
        match mark {
            Some(Mark::Doubtful(mark)) if mark != own => {
                Err(self.refuse(message::csv_number_ambiguous(&excerpt(written))))
            }
            Some(Mark::Sure(mark)) if mark != own && self.head.mark_is_doubtful => {
                Err(Box::new(Refusal::OfFile(message::decimal_mark_changes(&excerpt(written)))))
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
        fn a_plain_number_has_the_bits_of_the_standard_parser(
            before in "[0-9,;я]{0,9}",
            written in "-?[0-9]{1,7}([,,,,./:][0-9,]{0,7})?",
            shift in -9..9,
        ) {
            let expected = format!("{}e{shift}", written.replace('.', "?").replace(',', ".")).parse::<f64>();
            let text = format!("{before}{written};1");
            let found = plain_number(text.as_bytes(), before.len()..text.len() - 2, b',', shift);
            prop_assert_eq!(found.map(f64::to_bits), expected.ok().map(f64::to_bits));
        }
    }
}
