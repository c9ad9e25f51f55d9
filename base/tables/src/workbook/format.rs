//! What a number format says of its number.

use poverka_foundation::number::{Precision, Rounded};
use poverka_foundation::unit;

use crate::prose;

/// Its sections, each with its condition such as `>=1000`.
#[derive(Default)]
pub struct Format(Vec<(String, Shown)>);

#[derive(Clone, PartialEq)]
enum Shown {
    Plain,
    Percent,
    /// As `0.0" кПа"` does; `0.0," т"` also divides by a thousand.
    WithUnit {
        unit: String,
        thousands: i32,
    },
    /// As serial numbers are.
    Padded(usize),
    /// Another number than the stored one, and no unit to tell which of them is meant.
    Rescaled,
}

#[derive(Default)]
struct Section {
    condition: String,
    /// What is printed as it stands.
    literal: String,
    pattern: String,
}

impl Format {
    pub fn new(code: &str) -> Self {
        let (mut sections, mut own, mut letters) = (Vec::new(), Section::default(), code.chars());
        while let Some(letter) = letters.next() {
            match letter {
                '"' => own.literal.extend(letters.by_ref().take_while(|&next| next != '"')),
                '\\' => own.literal.extend(letters.next()),
                '_' | '*' => drop(letters.next()),
                '[' => {
                    let inside: String = letters.by_ref().take_while(|&next| next != ']').collect();
                    match inside.strip_prefix('$') {
                        Some(currency) => own.literal.extend(currency.split('-').next()),
                        None if inside.starts_with(['<', '>', '=']) => own.condition = inside,
                        None => {}
                    }
                }
                ';' if sections.len() == 2 => break,
                ';' => sections.push(std::mem::take(&mut own)),
                _ if !letter.is_ascii() => own.literal.push(letter),
                _ => own.pattern.push(letter),
            }
        }
        sections.push(own);
        Self(sections.into_iter().map(|own| (own.condition.clone(), own.shown())).collect())
    }

    /// Sections without conditions differ only in how they show a sign or a zero.
    fn shown(&self, value: f64) -> &Shown {
        self.0.iter().find(|section| holds(&section.0, value)).map_or(&Shown::Plain, |section| &section.1)
    }

    pub fn rescales(&self, value: f64) -> bool {
        value != 0.0 && *self.shown(value) == Shown::Rescaled
    }

    /// With every digit, and a decimal comma.
    pub fn write(&self, value: f64) -> String {
        let spelt = |value: f64| match value == 0.0 || (1e-9..1e21).contains(&value.abs()) {
            true => value.to_string().replace('.', ","),
            false => format!("{value:e}").replace('.', ","),
        };
        match self.shown(value) {
            _ if !(value * 100.0).is_finite() => spelt(value),
            // What was typed as 0,64 % is stored divided by a hundred, with the noise of that division.
            Shown::Percent => spelt(Rounded::new(value * 100.0, Precision::Digits(15)).value()) + "%",
            Shown::WithUnit { unit, thousands } => {
                let mut division = unit::Conversion::NONE;
                division.shift = -3 * thousands;
                format!("{} {unit}", spelt(division.apply(value).unwrap_or(f64::NAN)))
            }
            Shown::Padded(width) if value.fract() == 0.0 && (0.0..1e21).contains(&value) => {
                format!("{value:0width$}")
            }
            Shown::Plain | Shown::Padded(_) | Shown::Rescaled => spelt(value),
        }
    }
}

fn holds(condition: &str, value: f64) -> bool {
    let (relation, limit) = condition.split_at(condition.rfind(['<', '>', '=']).map_or(0, |at| at + 1));
    limit.trim().parse::<f64>().ok().is_none_or(|limit| {
        relation.contains(match () {
            _ if value < limit => '<',
            _ if value > limit => '>',
            _ => '=',
        })
    })
}

impl Section {
    fn shown(&self) -> Shown {
        let (pattern, literal) = (self.pattern.as_str(), self.literal.trim());
        // Each comma after the last digit of the whole part or of the fraction divides by a thousand.
        let commas = |part: &str| Some(part[part.rfind(['0', '#', '?'])?..].matches(',').count());
        let thousands = pattern.split('.').filter_map(commas).sum::<usize>().min(9) as i32;
        let unit = match unit::is_known(literal) && !literal.contains([';', '"', '\n', '\r']) {
            true => Some(literal.to_owned()),
            false => prose::spelt_out(literal),
        };
        let multiple = literal.split([' ', '.']).next().filter(|word| prose::is_multiple(word));
        let is_million = |word: &str| word.to_lowercase().starts_with(['м', 'm']);
        let said = multiple.map_or(0, |word| 1 + i32::from(is_million(word)));
        match (pattern.matches('%').count(), unit) {
            (1, _) if thousands == 0 => Shown::Percent,
            (1.., _) => Shown::Rescaled,
            (_, Some(unit)) => Shown::WithUnit { unit, thousands },
            // «100,1 тыс.» is the stored number still.
            _ if thousands != said || literal.starts_with("000") => Shown::Rescaled,
            _ if (2..30).contains(&pattern.len()) && pattern.bytes().all(|byte| byte == b'0') => {
                Shown::Padded(pattern.len())
            }
            _ => Shown::Plain,
        }
    }
}
