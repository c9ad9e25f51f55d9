//! What each operation does to numbers.
//!
//! No operation turns NaN or an infinity back into a number, so a fault or an absent value anywhere
//! in a formula shows in its result, and the loops need no branches for errors.

use poverka_foundation::number::{Precision, Rounded, compare, is_close};

use crate::statistics;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Negate,
    Not,
    Abs,
    Sqrt,
    Exp,
    Ln,
    Floor,
    /// The one operation that answers for an absent value.
    Given,
    /// Demands a condition, and changes nothing.
    Condition,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Round,
    Student,
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    /// Narrows a mask to the rows where a condition is true.
    Where,
    /// Narrows a mask to the rows where a condition is false.
    Unless,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reduction {
    Count,
    Sum,
    Mean,
    Min,
    Max,
    StandardDeviation,
    Any,
    All,
    AtMax,
    AtMin,
}

#[inline]
pub fn at(column: &[f64], row: usize) -> f64 {
    column[if column.len() == 1 { 0 } else { row }]
}

#[inline(always)]
pub fn map(to: &mut [f64], from: &[f64], operation: impl Fn(f64) -> f64) {
    for (to, &from) in to.iter_mut().zip(from) {
        *to = if from.is_finite() { operation(from) } else { f64::NAN };
    }
}

/// Plain loops, since `for_each` may stay out of line and so miss the wider instructions.
#[inline(always)]
fn zip(to: &mut [f64], left: &[f64], right: &[f64], operation: impl Fn(f64, f64) -> f64) {
    if let &[left] = left {
        for (to, &right) in to.iter_mut().zip(right) {
            *to = operation(left, right);
        }
    } else if let &[right] = right {
        for (to, &left) in to.iter_mut().zip(left) {
            *to = operation(left, right);
        }
    } else {
        for ((to, &left), &right) in to.iter_mut().zip(left).zip(right) {
            *to = operation(left, right);
        }
    }
}

/// Replaces each value by its pair, or by NaN. It makes a pass for each pair, as a search would jump on every row.
#[inline(always)]
pub fn recode(to: &mut [f64], from: &[f64], pairs: impl Iterator<Item = (f64, f64)>) {
    to.fill(f64::NAN);
    for (old, new) in pairs {
        for (to, &from) in to.iter_mut().zip(from) {
            // As bits, or it becomes a masked store, which AMD runs slowly.
            *to = f64::from_bits(
                to.to_bits() ^ if from == old { new.to_bits() ^ f64::NAN.to_bits() } else { 0 },
            );
        }
    }
}

#[inline]
fn of_finite(operation: impl Fn(f64, f64) -> f64) -> impl Fn(f64, f64) -> f64 {
    move |left, right| if left.is_finite() & right.is_finite() { operation(left, right) } else { f64::NAN }
}

/// As [`compare`] orders them, but with no jumps: `test` is told whether they are equal, and whether the first is less.
#[inline(always)]
fn comparison(test: impl Fn(bool, bool) -> bool) -> impl Fn(f64, f64) -> f64 {
    of_finite(move |left, right| if test(is_close(left, right), left < right) { 1.0 } else { 0.0 })
}

#[inline(always)]
pub fn select(condition: f64, then: f64, otherwise: f64) -> f64 {
    let unless = if condition == 0.0 { otherwise } else { f64::NAN };
    if condition == 1.0 { then } else { unless }
}

/// Without an early exit, so that it is vectorised.
#[inline(always)]
pub fn all(column: &[f64], test: impl Fn(f64) -> bool) -> bool {
    let mut all = true;
    for &value in column {
        all &= test(value);
    }
    all
}

impl Unary {
    #[inline(always)]
    pub fn of(self, from: f64) -> f64 {
        let mut result = [0.0];
        self.apply(&mut result, &[from]);
        result[0]
    }

    #[inline(always)]
    pub fn apply(self, to: &mut [f64], from: &[f64]) {
        match self {
            Self::Negate => map(to, from, |value| -value),
            Self::Not => map(to, from, |value| 1.0 - value),
            Self::Abs => map(to, from, f64::abs),
            Self::Sqrt => map(to, from, f64::sqrt),
            Self::Exp => map(to, from, libm::exp),
            Self::Ln => map(to, from, libm::log),
            Self::Floor => map(to, from, floor),
            Self::Condition => map(to, from, |value| value),
            Self::Given => zip(to, &[0.0], from, |_, value| if value.is_nan() { 0.0 } else { 1.0 }),
        }
    }
}

impl Binary {
    pub fn compares(self) -> bool {
        matches!(
            self,
            Self::Equal | Self::NotEqual | Self::Less | Self::AtMost | Self::Greater | Self::AtLeast
        )
    }

    #[inline(always)]
    pub fn of(self, left: f64, right: f64) -> f64 {
        let mut result = [0.0];
        self.apply(&mut result, &[left], &[right]);
        result[0]
    }

    #[inline(always)]
    pub fn apply(self, to: &mut [f64], left: &[f64], right: &[f64]) {
        match self {
            Self::Add => zip(to, left, right, |left, right| left + right),
            Self::Subtract => zip(to, left, right, |left, right| left - right),
            Self::Multiply => zip(to, left, right, |left, right| left * right),
            Self::Divide => zip(to, left, right, of_finite(|left, right| left / right)),
            Self::Power => zip(to, left, right, of_finite(libm::pow)),
            Self::Min => {
                zip(to, left, right, of_finite(|left, right| if right < left { right } else { left }))
            }
            Self::Max => {
                zip(to, left, right, of_finite(|left, right| if right > left { right } else { left }))
            }
            Self::Round => zip(to, left, right, of_finite(round)),
            Self::Student => zip(to, left, right, of_finite(statistics::student)),
            Self::Equal => zip(to, left, right, comparison(|equal, _| equal)),
            Self::NotEqual => zip(to, left, right, comparison(|equal, _| !equal)),
            Self::Less => zip(to, left, right, comparison(|equal, less| !equal & less)),
            Self::AtMost => zip(to, left, right, comparison(|equal, less| equal | less)),
            Self::Greater => zip(to, left, right, comparison(|equal, less| !equal & !less)),
            Self::AtLeast => zip(to, left, right, comparison(|equal, less| equal | !less)),
            Self::Where => zip(
                to,
                left,
                right,
                |mask, condition| if (mask == 1.0) & (condition == 1.0) { 1.0 } else { 0.0 },
            ),
            Self::Unless => zip(
                to,
                left,
                right,
                |mask, condition| if (mask == 1.0) & (condition == 0.0) { 1.0 } else { 0.0 },
            ),
        }
    }
}

/// 0.29 · 100 is 28.999… in binary, and its floor must be 29.
fn floor(value: f64) -> f64 {
    if compare(value, libm::round(value)).is_eq() { libm::round(value) } else { libm::floor(value) }
}

fn round(value: f64, decimals: f64) -> f64 {
    if decimals.fract() != 0.0 || !(0.0..=15.0).contains(&decimals) {
        return f64::NAN;
    }
    Rounded::new(value, Precision::Decimals(decimals as u8)).value()
}

impl Reduction {
    /// For each row of `to`, reduces the rows between its offsets that the filter lets through.
    /// NaN where one of them is not finite or has no filter, or there are too few.
    pub fn apply(
        self,
        to: &mut [f64],
        offsets: &[usize],
        values: &[f64],
        keys: Option<&[f64]>,
        filter: Option<&[f64]>,
    ) {
        let groups = to.iter_mut().zip(offsets.windows(2).map(|ends| ends[0]..ends[1]));
        if keys.is_none()
            && filter.is_none()
            && offsets.last() == Some(&values.len())
            && all(values, f64::is_finite)
        {
            for (to, rows) in groups {
                *to = self.of_numbers(rows.len(), values[rows].iter().map(|&value| (value, value)));
            }
            return;
        }
        let taken = |row: usize| filter.map_or(1.0, |filter| at(filter, row));
        let key = |row: usize| if taken(row) == 1.0 { at(keys.unwrap_or(values), row) } else { f64::NAN };
        for (to, rows) in groups {
            let pairs = rows.filter(|&row| taken(row) != 0.0).map(|row| (at(values, row), key(row)));
            let count =
                |count, (value, key): (f64, f64)| (value.is_finite() && key.is_finite()).then_some(count + 1);
            *to = pairs.clone().try_fold(0, count).map_or(f64::NAN, |count| self.of_numbers(count, pairs));
        }
    }

    /// Each pair is a value and its key.
    #[inline(always)]
    fn of_numbers(self, count: usize, pairs: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
        let mut values = pairs.clone().map(|pair| pair.0);
        let none = |key: f64| (f64::NAN, key);
        match self {
            _ if count < self.least_rows() => f64::NAN,
            Self::Count => count as f64,
            Self::Sum => statistics::sum(values),
            Self::Mean => statistics::mean(values, count),
            Self::StandardDeviation => statistics::standard_deviation(values, count),
            Self::Any => f64::from(values.any(|value| value == 1.0)),
            Self::All => f64::from(values.all(|value| value == 1.0)),
            // The first of equal rows wins.
            Self::Max => values.fold(f64::NEG_INFINITY, |best, next| if next > best { next } else { best }),
            Self::Min => values.fold(f64::INFINITY, |best, next| if next < best { next } else { best }),
            Self::AtMax => {
                pairs.fold(none(f64::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best }).0
            }
            Self::AtMin => {
                pairs.fold(none(f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best }).0
            }
        }
    }

    /// Over fewer rows the result is absent.
    pub fn least_rows(self) -> usize {
        match self {
            Self::Count | Self::Sum | Self::Any | Self::All => 0,
            Self::StandardDeviation => 2,
            _ => 1,
        }
    }
}
