//! The one routine that rounds: half away from zero, on the decimal value.

use std::fmt;
use std::io::Write;

/// A double holds this many decimal digits faithfully; the rest is binary noise.
const FAITHFUL_DIGITS: i32 = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    /// Digits after the decimal mark.
    Decimals(u8),
    /// Significant digits. A longer whole part is kept whole.
    Digits(u8),
}

impl Precision {
    /// The decimals that this precision gives a value.
    pub fn decimals_of(self, value: f64) -> Self {
        Self::Decimals(u8::try_from(Rounded::new(value, self).decimals).unwrap_or(u8::MAX))
    }

    pub fn finer(self) -> Self {
        match self {
            Self::Decimals(count) => Self::Decimals(count.saturating_add(1)),
            Self::Digits(count) => Self::Digits(count.saturating_add(1)),
        }
    }
}

/// `mantissa`·10^`exponent`, shown with `decimals` digits after the point.
#[derive(Clone, Copy, Debug)]
pub struct Rounded {
    mantissa: i64,
    exponent: i32,
    decimals: i32,
}

impl Rounded {
    /// Rounds a finite number.
    pub fn new(value: f64, precision: Precision) -> Self {
        let (digits, magnitude) = faithful_digits(value.abs());
        let mut decimals = match precision {
            Precision::Decimals(count) => i32::from(count),
            Precision::Digits(count) => (i32::from(count) - 1 - magnitude).max(0),
        };
        let exponent = magnitude + 1 - FAITHFUL_DIGITS;
        let dropped = (-decimals - exponent).max(0);
        let unit = 10_i64.pow(dropped.min(FAITHFUL_DIGITS + 1) as u32);
        let (mut mantissa, mut exponent) = ((digits + unit / 2) / unit, exponent + dropped);
        // 9.9996 to four digits is 10.00, not 10.000.
        if matches!(precision, Precision::Digits(_)) && decimals > 0 && mantissa * unit == 10_i64.pow(15) {
            (mantissa, exponent, decimals) = (mantissa / 10, exponent + 1, decimals - 1);
        }
        Self { mantissa: if value < 0.0 { -mantissa } else { mantissa }, exponent, decimals }
    }

    /// The nearest double.
    pub fn value(self) -> f64 {
        with_text(format_args!("{}e{}", self.mantissa, self.exponent), |text| {
            text.parse().unwrap_or(f64::NAN)
        })
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let decimals = self.decimals as usize;
        let zeros = "0".repeat((self.exponent + self.decimals).max(0) as usize);
        let digits =
            if self.mantissa == 0 { String::new() } else { format!("{}{zeros}", self.mantissa.abs()) };
        let digits = format!("{digits:0>width$}", width = decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let (sign, point) = (if self.mantissa < 0 { "-" } else { "" }, if decimals > 0 { "." } else { "" });
        write!(out, "{sign}{whole}{point}{fraction}")
    }
}

/// The first fifteen digits as an integer, and the power of ten of the first.
fn faithful_digits(value: f64) -> (i64, i32) {
    with_text(format_args!("{value:.14e}"), |text| {
        let (digits, magnitude) = text.split_once('e').unwrap_or(("0", "0"));
        let digits = digits
            .bytes()
            .filter(u8::is_ascii_digit)
            .fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'));
        (digits, magnitude.parse().unwrap_or(0))
    })
}

/// Formats on the stack, because `round` runs inside formulas.
fn with_text<T>(text: fmt::Arguments<'_>, read: impl FnOnce(&str) -> T) -> T {
    let mut buffer = std::io::Cursor::new([0_u8; 32]);
    let length = buffer.write_fmt(text).map_or(0, |()| buffer.position() as usize);
    read(std::str::from_utf8(&buffer.get_ref()[..length]).unwrap_or(""))
}

/// A number for which no precision is declared: up to ten digits, without trailing zeros.
pub fn shortest(value: f64) -> String {
    if value != 0.0 && !(1e-9..1e15).contains(&value.abs()) {
        return format!("{value:e}");
    }
    let text = Rounded::new(value, Precision::Digits(10)).to_string();
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

#[cfg(test)]
mod tests {
    use super::Precision::{Decimals, Digits};
    use super::*;

    #[test]
    fn rounds_the_decimal_value_half_away_from_zero() {
        for (value, precision, printed) in [
            (2.675, Decimals(2), "2.68"),
            (-2.675, Decimals(2), "-2.68"),
            (1.005, Decimals(2), "1.01"),
            (2.674_999_99, Decimals(2), "2.67"),
            (0.5, Decimals(0), "1"),
            (-0.0004, Decimals(3), "0.000"),
            (0.0005, Decimals(3), "0.001"),
            (1e-300, Decimals(3), "0.000"),
            (0.0, Decimals(2), "0.00"),
            (0.0, Digits(3), "0.00"),
            (1e17, Decimals(1), "100000000000000000.0"),
            (179_846.722, Digits(6), "179847"),
            (179_846.722, Digits(5), "179847"),
            (0.000_011_25, Digits(3), "0.0000113"),
            (9.9996, Digits(4), "10.00"),
            (99_999.6, Digits(5), "100000"),
            (12.0, Digits(4), "12.00"),
            (1.1 * 1.5 * 1.5 - 4e-16, Decimals(2), "2.48"),
        ] {
            let rounded = Rounded::new(value, precision);
            assert_eq!(rounded.to_string(), printed, "{value}");
            assert_eq!(rounded.value(), printed.parse::<f64>().unwrap());
        }
    }

    #[test]
    fn shortest_drops_noise_and_zeros() {
        assert_eq!(
            [0.1 + 0.2, 210_000.0, 1.12e-5, 0.0, 1e300].map(shortest),
            ["0.3", "210000", "0.0000112", "0", "1e300"]
        );
    }
}
