//! Tells the rows that sum up others, by their figures.

use std::ops::Range;

use crate::form::{Form, Kind};
use crate::{Row, cell};

/// With fewer rows or columns, made-up data are a mean too easily.
const FEWEST: usize = 3;
/// Of a measured row that agrees so closely by accident.
pub const SMALL_CHANCE: f64 = 1e-4;

/// One number of a row that may sum up others, and the numbers above it.
pub struct Tally {
    own: f64,
    /// What a unit of its last written digit is worth.
    step: f64,
    sum: f64,
    count: usize,
    /// A sum of one number and zeros is that number.
    terms: usize,
    least: f64,
    most: f64,
}

impl Tally {
    /// Of the cell that is `written` so, and has become `own`.
    pub fn new(own: f64, written: &str) -> Self {
        let fraction = written.rsplit_once([',', '.']).map_or("", |parts| parts.1);
        let decimals = fraction.bytes().take_while(u8::is_ascii_digit).take(20).count() as i32;
        let scale = cell::split_number(written)
            .map(|number| (own / number.0).abs())
            .filter(|scale| scale.is_normal());
        let step = (scale.unwrap_or(1.0) * 0.1_f64.powi(decimals)).max(own.abs() * 1e-11);
        Self { own, step, sum: 0.0, count: 0, terms: 0, least: f64::MAX, most: f64::MIN }
    }

    pub fn add(&mut self, value: f64) {
        (self.sum, self.count, self.terms) =
            (self.sum + value, self.count + 1, self.terms + usize::from(value != 0.0));
        (self.least, self.most) = (self.least.min(value), self.most.max(value));
    }

    fn agrees(&self, expected: f64) -> bool {
        (self.own - expected).abs() <= self.step * 0.501
    }

    /// A total of unrounded numbers is a few last digits off that of the written ones.
    pub fn is_sum(&self) -> bool {
        let slack = (self.step * (self.terms as f64).sqrt()).min(self.own.abs() * 1e-4);
        self.terms > 1 && self.own > self.most && (self.own - self.sum).abs() <= slack
    }

    pub fn is_mean(&self) -> bool {
        self.count == 0 || self.agrees(self.sum / self.count as f64)
    }

    /// As any weighted mean is.
    pub fn is_within(&self) -> bool {
        self.is_mean() || (self.least..=self.most).contains(&self.own)
    }

    /// Whether more rows may yet make up the sum.
    pub fn falls_short(&self) -> bool {
        self.sum > 0.0 && self.sum < self.own
    }

    /// That a measured number is the mean by accident.
    pub fn chance_of_mean(&self) -> f64 {
        if self.most > self.least { (self.step / (self.most - self.least)).min(1.0) } else { 1.0 }
    }

    /// That it is the sum. Round numbers add up easily, so zeros at its end do not count.
    pub fn chance_of_sum(&self) -> f64 {
        let mut steps = (self.own / self.step).abs().round().max(1.0);
        while steps % 10.0 == 0.0 {
            steps /= 10.0;
        }
        1.0 / steps
    }
}

/// The rows that end a group or the table, and hold the means or sums of the rows before them.
pub fn unlabelled<'a>(rows: &'a [Row], form: &Form) -> Vec<&'a Row> {
    let columns = |wanted: fn(&super::Column) -> bool| -> Vec<usize> {
        (0..form.columns.len()).filter(|&column| wanted(&form.columns[column])).collect()
    };
    let (keys, numbers) = (columns(|own| own.groups), columns(|own| own.kind == Kind::Number));
    // Outside groups, a row with a name or a time of its own may be a total on purpose.
    let names = columns(|own| matches!(own.kind, Kind::Text | Kind::Date | Kind::DateTime));
    let is_named = |row: usize| {
        let differs =
            |&name: &usize| rows[row].text(name).is_some_and(|own| Some(own) != rows[row - 1].text(name));
        keys.is_empty() && names.iter().any(differs)
    };
    let (mut spans, mut start) = (Vec::<Range<usize>>::new(), 0);
    for group in rows.chunk_by(|above, row| keys.iter().all(|&key| above.text(key) == row.text(key))) {
        spans.push(start..start + group.len());
        start += group.len();
    }
    spans.extend((spans.len() > 1).then_some(0..rows.len()));
    spans.retain(|span| {
        span.len() > FEWEST && !is_named(span.end - 1) && ends_in_summary(&rows[span.clone()], &numbers)
    });
    spans.dedup_by_key(|span| span.end);
    spans.iter().map(|span| &rows[span.end - 1]).collect()
}

fn ends_in_summary(rows: &[Row], columns: &[usize]) -> bool {
    let Some((last, above)) = rows.split_last() else { return false };
    let number = |row: &Row, column: usize| row.text(column)?.parse::<f64>().ok();
    let (mut chance, mut varying) = (1.0, 0);
    for &column in columns {
        let (Some(own), Some(cell)) = (number(last, column), &last.cells[column]) else { continue };
        let mut tally = Tally::new(own, cell::written(&cell.place));
        above.iter().filter_map(|row| number(row, column)).for_each(|value| tally.add(value));
        if !tally.is_mean() && !tally.agrees(tally.sum) {
            return false;
        }
        varying += usize::from(tally.most > tally.least);
        chance *= tally.chance_of_mean();
    }
    varying >= FEWEST && chance < SMALL_CHANCE
}
