//! What each operation does to numbers.
//!
//! No operation turns NaN or an infinity back into a number, so a fault or an absent value anywhere
//! in a formula shows in its result, and the loops need no branches for errors.

use std::ops::Range;

use crate::number::{Precision, Rounded, compare, limit::is_close, statistics};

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
    to.iter_mut()
        .zip(from)
        .for_each(|(to, &from)| *to = if from.is_finite() { operation(from) } else { f64::NAN });
}

#[inline(always)]
fn zip(to: &mut [f64], left: &[f64], right: &[f64], operation: impl Fn(f64, f64) -> f64) {
    match (left, right) {
        (&[left], _) => to.iter_mut().zip(right).for_each(|(to, &right)| *to = operation(left, right)),
        (_, &[right]) => to.iter_mut().zip(left).for_each(|(to, &left)| *to = operation(left, right)),
        _ => to
            .iter_mut()
            .zip(left.iter().zip(right))
            .for_each(|(to, (&left, &right))| *to = operation(left, right)),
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
            Self::Given => to.iter_mut().zip(from).for_each(|(to, from)| *to = f64::from(!from.is_nan())),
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
            Self::Where => {
                zip(to, left, right, |mask, condition| f64::from((mask == 1.0) & (condition == 1.0)))
            }
            Self::Unless => {
                zip(to, left, right, |mask, condition| f64::from((mask == 1.0) & (condition == 0.0)))
            }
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
    /// Reduces those of `rows` that the filter lets through. NaN where the filter is absent.
    pub fn over(
        self,
        rows: Range<usize>,
        values: &[f64],
        keys: Option<&[f64]>,
        filter: Option<&[f64]>,
    ) -> f64 {
        if let (Some(values), None, None) = (values.get(rows.clone()), keys, filter) {
            return self.apply(values.iter().map(|&value| (value, value)));
        }
        let taken = |row: usize| filter.map_or(1.0, |filter| at(filter, row));
        let key = |row: usize| if taken(row) == 1.0 { at(keys.unwrap_or(values), row) } else { f64::NAN };
        self.apply(rows.filter(|&row| taken(row) != 0.0).map(|row| (at(values, row), key(row))))
    }

    /// Reduces pairs of a value and its key. NaN where one is not finite, or there are too few.
    fn apply(self, pairs: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
        let Some(count) = pairs
            .clone()
            .try_fold(0, |count, (value, key)| (value.is_finite() && key.is_finite()).then_some(count + 1))
        else {
            return f64::NAN;
        };
        if count < self.least_rows() {
            return f64::NAN;
        }
        let mut values = pairs.clone().map(|pair| pair.0);
        // The first of equal rows wins.
        let best = |better: fn(&f64, &f64) -> bool| {
            pairs
                .reduce(|best, next| if better(&next.1, &best.1) { next } else { best })
                .map_or(f64::NAN, |best| best.0)
        };
        match self {
            Self::Count => count as f64,
            Self::Sum => statistics::sum(values),
            Self::Mean => statistics::mean(values, count),
            Self::StandardDeviation => statistics::standard_deviation(values, count),
            Self::Any => f64::from(values.any(|value| value == 1.0)),
            Self::All => f64::from(values.all(|value| value == 1.0)),
            Self::Max | Self::AtMax => best(f64::gt),
            Self::Min | Self::AtMin => best(f64::lt),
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
