//! A declared unit as a product of simple ones, for checking formulas: `кг/(м³·°C)`, `мм²/с`, `%/0,1 МПа`.

use super::{BASES, Base, Unit, is_none, key, meanings, unqualified, zero};

/// The powers of mass, length, time, temperature, current and voltage.
pub type Dimension = [f64; 6];

/// A longer text is a label, whatever it holds.
const LONGEST: usize = 80;
/// Spellings are matched in any case and either alphabet, which would make these megapascals and hours.
const FALSE_FRIENDS: [&str; 5] = ["мПа", "mPa", "Н", "н", "H"];
const POWERS: [(&str, f64); 10] = [
    ("⁻¹", -1.0),
    ("⁻²", -2.0),
    ("⁻³", -3.0),
    ("-1", -1.0),
    ("-2", -2.0),
    ("-3", -3.0),
    ("²", 2.0),
    ("³", 3.0),
    ("2", 2.0),
    ("3", 3.0),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    /// As it is written.
    pub name: String,
    pub power: f64,
    /// What it measures, and its size in SI. `None` for a free label.
    pub meaning: Option<(Dimension, f64)>,
}

/// None for a pure number.
pub fn factors(written: &str) -> Vec<Factor> {
    if written.len() > LONGEST {
        return vec![Factor { name: written.to_owned(), power: 1.0, meaning: None }];
    }
    let mut found = Vec::new();
    gather(written, 1.0, &mut found);
    found
}

/// The zero of a scale of temperature, in kelvin.
pub fn temperature_zero(written: &str) -> Option<f64> {
    (simple(written)?.0 == Base::Temperature.dimension()).then(|| zero(&key(written)))
}

fn gather(written: &str, power: f64, found: &mut Vec<Factor>) {
    let written = written.trim();
    let mut add = |name: &str, power, meaning| found.push(Factor { name: name.to_owned(), power, meaning });
    let (quotient, product) = (split(written, &['/']), split(written, &['·', '⋅', '*', '×']));
    let whole = simple(written).filter(|_| product.len() == 1);
    if written == "1" || is_none(written) {
    } else if whole.is_some_and(|own| !written.contains('/') || own.0 == Base::Pressure.dimension()) {
        add(written, power, whole);
    } else if quotient.len() > 1 {
        for (index, part) in quotient.into_iter().enumerate() {
            gather(part, if index == 0 { power } else { -power }, found);
        }
    } else if product.len() > 1 {
        product.into_iter().for_each(|part| gather(part, power, found));
    } else if let Some(inner) = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) {
        gather(inner, power, found);
    } else if let Some((name, own)) = raised(written) {
        gather(name, power * own, found);
    } else {
        add(written, power, multiple(written));
    }
}

/// At the separators that stand outside brackets.
fn split<'a>(written: &'a str, separators: &[char]) -> Vec<&'a str> {
    let mut depth = 0;
    let is_separator = |letter: char| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0 && separators.contains(&letter)
    };
    written.split(is_separator).collect()
}

/// `мм²`
fn raised(written: &str) -> Option<(&str, f64)> {
    let (name, power) =
        POWERS.iter().find_map(|&(sign, power)| Some((written.strip_suffix(sign)?, power)))?;
    (!written.starts_with(|first: char| first.is_ascii_digit()))
        .then_some((name.trim_end_matches('^'), power))
}

/// `0,1 МПа`
fn multiple(written: &str) -> Option<(Dimension, f64)> {
    let name = written.trim_start_matches(|letter: char| letter.is_ascii_digit() || ",.".contains(letter));
    let count: f64 = written[..written.len() - name.len()].replace(',', ".").parse().ok()?;
    simple(name.trim()).filter(|_| count > 0.0).map(|(dimension, size)| (dimension, size * count))
}

fn simple(written: &str) -> Option<(Dimension, f64)> {
    let all = meanings(&unqualified(written).0);
    // `с` is a second, and `С` a degree.
    let unit = if written.starts_with(char::is_uppercase) { all.last() } else { all.first() };
    unit.filter(|_| !FALSE_FRIENDS.contains(&written)).map(Unit::in_si)
}

impl Unit {
    fn in_si(&self) -> (Dimension, f64) {
        let power = |axis: usize| -> f64 {
            Base::ALL.iter().map(|&base| f64::from(self.powers[base as usize]) * base.dimension()[axis]).sum()
        };
        (std::array::from_fn(power), self.factor * 10_f64.powi(self.shift))
    }
}

impl Base {
    const ALL: [Self; BASES] = [
        Self::Pressure,
        Self::Mass,
        Self::Volume,
        Self::Length,
        Self::Time,
        Self::Temperature,
        Self::Frequency,
        Self::Current,
        Self::Voltage,
        Self::Fraction,
        Self::Pulses,
    ];

    /// Pulses are a count, so that `имп/с` is `Гц`.
    fn dimension(self) -> Dimension {
        let powers = match self {
            Self::Pressure => [1, -1, -2, 0, 0, 0],
            Self::Mass => [1, 0, 0, 0, 0, 0],
            Self::Volume => [0, 3, 0, 0, 0, 0],
            Self::Length => [0, 1, 0, 0, 0, 0],
            Self::Time => [0, 0, 1, 0, 0, 0],
            Self::Frequency => [0, 0, -1, 0, 0, 0],
            Self::Temperature => [0, 0, 0, 1, 0, 0],
            Self::Current => [0, 0, 0, 0, 1, 0],
            Self::Voltage => [0, 0, 0, 0, 0, 1],
            Self::Fraction | Self::Pulses => [0; 6],
        };
        powers.map(f64::from)
    }
}
