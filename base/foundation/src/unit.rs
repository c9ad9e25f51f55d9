//! Units as people spell them, and conversion between them.

mod compound;

use std::sync::LazyLock;

pub use self::compound::{Dimension, Factor, factors, temperature_zero};
use crate::message::{Message, excerpt, fold};
use crate::number::{Precision, Rounded};

pub mod message {
    messages! {
        unit_unknown(written, own)
            "`{written}` is not a known unit" "«{written}» — неизвестная единица"
            hint "give the values in {own}, and write that unit or none"
            "приведите значения к {own} и укажите эту единицу либо не указывайте никакой";
        unit_inconvertible(written, own)
            "`{written}` cannot be converted to {own}" "«{written}» нельзя перевести в {own}"
            hint "check that this is the right quantity, and give it in {own}"
            "проверьте, та ли это величина, и задайте её в {own}";
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Base {
    Pressure,
    Mass,
    Volume,
    Length,
    Time,
    Temperature,
    Frequency,
    Current,
    Voltage,
    Fraction,
    Pulses,
}

const BASES: usize = Base::Pulses as usize + 1;
pub const ZERO_CELSIUS: f64 = 273.15;
const CELSIUS: &str = "°c c °ц градc градусc градусыc градусовc град degc";

/// The spellings of a unit, what it measures, and its size as a factor and a power of ten.
const UNITS: &[(&str, Base, f64, i32)] = &[
    ("па pa", Base::Pressure, 1.0, 0),
    ("гпа hpa мбар mbar", Base::Pressure, 1.0, 2),
    ("кпа kpa", Base::Pressure, 1.0, 3),
    ("бар bar", Base::Pressure, 1.0, 5),
    ("мпа mpa н/мм2 n/mm2", Base::Pressure, 1.0, 6),
    ("кгс/см2 кг/см2 кгс/квсм kgf/cm2 kg/cm2 ат at", Base::Pressure, 98_066.5, 0),
    ("кгс/м2 kgf/m2 ммводст mmh2o", Base::Pressure, 9.806_65, 0),
    ("атм atm", Base::Pressure, 101_325.0, 0),
    ("ммртст mmhg", Base::Pressure, 133.322_387_415, 0),
    ("psi", Base::Pressure, 6_894.757_293_168_361, 0),
    ("мг mg", Base::Mass, 1.0, -6),
    ("г g", Base::Mass, 1.0, -3),
    ("кг kg", Base::Mass, 1.0, 0),
    ("т t тн тонн тонна тонны", Base::Mass, 1.0, 3),
    ("тыст", Base::Mass, 1.0, 6),
    ("см3 cm3 мл ml", Base::Volume, 1.0, -6),
    ("дм3 dm3 л l", Base::Volume, 1.0, -3),
    ("м3 m3 кубм мкуб", Base::Volume, 1.0, 0),
    ("тысм3", Base::Volume, 1.0, 3),
    ("мм mm", Base::Length, 1.0, -3),
    ("см cm", Base::Length, 1.0, -2),
    ("м m", Base::Length, 1.0, 0),
    ("мкс µs μs us", Base::Time, 1.0, -6),
    ("мс ms", Base::Time, 1.0, -3),
    ("с сек s sec", Base::Time, 1.0, 0),
    ("мин min", Base::Time, 60.0, 0),
    ("ч час h hr", Base::Time, 3_600.0, 0),
    ("сут сутки", Base::Time, 86_400.0, 0),
    (CELSIUS, Base::Temperature, 1.0, 0),
    ("k °k", Base::Temperature, 1.0, 0),
    ("гц hz", Base::Frequency, 1.0, 0),
    ("кгц khz", Base::Frequency, 1.0, 3),
    ("мка µa μa", Base::Current, 1.0, -6),
    ("ма ma", Base::Current, 1.0, -3),
    ("а", Base::Current, 1.0, 0),
    ("мв mv", Base::Voltage, 1.0, -3),
    ("в v", Base::Voltage, 1.0, 0),
    ("% проц", Base::Fraction, 1.0, -2),
    ("‰", Base::Fraction, 1.0, -3),
    ("ppm млн-1", Base::Fraction, 1.0, -6),
    ("доли долиед", Base::Fraction, 1.0, 0),
    ("имп импульсов импульсы imp pulses", Base::Pulses, 1.0, 0),
];

/// What a heading says in place of a unit where there is none.
const NO_UNIT: &[&str] = &["", "-", "–", "—", "б/р", "ед", "шт", "№"];

/// Words after a unit, each with the word in a title that it contradicts, or that it needs.
const QUALIFIERS: &[(&str, &str, bool)] = &[
    ("изб", "абсолютн", false),
    ("абс", "абсолютн", true),
    ("масс", "объ", false),
    ("мас", "объ", false),
    ("об", "массов", false),
];

#[derive(Clone, Copy)]
struct Unit {
    powers: [i8; BASES],
    factor: f64,
    shift: i32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    /// A power of ten, which moves the decimal mark and so loses nothing.
    pub shift: i32,
    factor: f64,
    offset: f64,
}

fn key(written: &str) -> String {
    let written = written.to_lowercase().replace('℃', "°c").replace("⁻¹", "-1");
    let letter = |letter: char| match letter {
        '²' => Some('2'),
        '³' => Some('3'),
        'º' | '˚' | '⁰' | 'ᵒ' => Some('°'),
        '.' | ',' | '^' | '(' | ')' | '[' | ']' => None,
        _ => (!letter.is_whitespace()).then(|| fold(letter)),
    };
    let key: String = written.chars().filter_map(letter).collect();
    // The degree sign is not on the keyboard, so people raise a letter or a zero.
    if key == "oc" || key == "0c" { "°c".to_owned() } else { key }
}

/// All that a key can mean: `С` is a second or a degree.
fn meanings(written: &str) -> Vec<Unit> {
    // Windows-1251 has no `²` or `³`, and saves either as `?`. The input's own unit tells which it was.
    if let Some(rest) = written.strip_suffix('?').filter(|rest| !rest.contains('?')) {
        return ['2', '3'].iter().flat_map(|power| meanings(&format!("{rest}{power}"))).collect();
    } else if let Some((over, under)) = written.split_once("?/").filter(|parts| !parts.1.contains('?')) {
        return meanings(&format!("{over}3/{under}"));
    }
    static SPELLINGS: LazyLock<Vec<(String, Unit)>> = LazyLock::new(|| {
        let spellings = UNITS.iter().flat_map(|&(spellings, base, factor, shift)| {
            let powers = std::array::from_fn(|index| i8::from(index == base as usize));
            spellings.split(' ').map(move |spelling| (key(spelling), Unit { powers, factor, shift }))
        });
        spellings.collect()
    });
    let simple = |key: &str| -> Vec<Unit> {
        SPELLINGS.iter().filter(|known| known.0 == key).map(|known| known.1).collect()
    };
    let one = vec![Unit { powers: [0; BASES], factor: 1.0, shift: 0 }];
    let (over, under) = match (simple(written), written.split_once('/'), written.strip_suffix("-1")) {
        (found, ..) if !found.is_empty() => return found,
        (_, Some(("1", under)), _) | (_, None, Some(under)) => (one, simple(under)),
        (_, Some((over, under)), _) => (simple(over), simple(under)),
        _ => return Vec::new(),
    };
    let divided = |over: &Unit, under: &Unit| Unit {
        powers: std::array::from_fn(|base| over.powers[base] - under.powers[base]),
        factor: over.factor / under.factor,
        shift: over.shift - under.shift,
    };
    over.iter().flat_map(|over| under.iter().map(move |under| divided(over, under))).collect()
}

/// The key without a qualifier, and that qualifier.
fn unqualified(written: &str) -> (String, Option<(&'static str, bool)>) {
    static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| QUALIFIERS.iter().map(|own| key(own.0)).collect());
    let whole = key(written);
    let stripped = QUALIFIERS.iter().zip(&*KEYS).find_map(|(&(_, in_title, needed), word)| {
        let rest = whole.strip_suffix(word).filter(|rest| !meanings(rest).is_empty())?;
        Some((rest.to_owned(), Some((in_title, needed))))
    });
    stripped.unwrap_or((whole, None))
}

pub fn is_known(written: &str) -> bool {
    written.len() < 40 && !meanings(&unqualified(written).0).is_empty()
}

pub fn is_none(written: &str) -> bool {
    NO_UNIT.contains(&written.trim_end_matches('.'))
}

/// In kelvin, the zero of the scale of temperature that has this key.
fn zero(unit: &str) -> f64 {
    if ["k", "°k"].contains(&unit) { 0.0 } else { ZERO_CELSIUS }
}

/// A change or an error of temperature takes no offset, and only the title, in lower case, tells it from a temperature.
pub fn is_temperature_reading(title: &str) -> bool {
    title.split(' ').any(|word| word == "температура") || title == "temperature"
}

impl Conversion {
    pub const NONE: Self = Self { shift: 0, factor: 1.0, offset: 0.0 };

    /// From the unit that is `written` to `own`, for a quantity whose `title` is in lower case.
    pub fn between(written: &str, own: &str, title: &str) -> Result<Self, Message> {
        if is_none(written) || key(own) == key(written) {
            return Ok(Self::NONE);
        }
        let ((from, qualifier), (to, own_qualifier)) = (unqualified(written), unqualified(own));
        let sources = meanings(&from);
        let suits = |(word, needed)| {
            own_qualifier.map_or(title.contains(word) == needed, |own| own == (word, needed))
        };
        if sources.is_empty() {
            return Err(message::unit_unknown(&excerpt(written), own));
        }
        let inconvertible = || message::unit_inconvertible(&excerpt(written), own);
        let same_kind =
            |target: Unit| Some((*sources.iter().find(|unit| unit.powers == target.powers)?, target));
        let (source, target) = (meanings(&to).into_iter().find_map(same_kind))
            .filter(|_| qualifier.is_none_or(suits))
            .ok_or_else(inconvertible)?;
        let offset = zero(&from) - zero(&to);
        if offset != 0.0 && !is_temperature_reading(title) {
            return Err(inconvertible());
        }
        Ok(Self { shift: source.shift - target.shift, factor: source.factor / target.factor, offset })
    }

    pub fn changes(self) -> bool {
        self.shift != 0 || !self.is_decimal()
    }

    /// Whether [`Self::shift`] is all of it.
    pub fn is_decimal(self) -> bool {
        self.factor == 1.0 && self.offset == 0.0
    }

    /// The number that a person would have typed in the wanted unit.
    pub fn apply(self, value: f64) -> Option<f64> {
        let shifted = match self.shift {
            0 => value,
            shift => {
                let written = format!("{value:e}");
                let (digits, exponent) = written.split_once('e')?;
                format!("{digits}e{}", exponent.parse::<i32>().ok()? + shift).parse().ok()?
            }
        };
        let converted = Some(shifted * self.factor + self.offset).filter(|value| value.abs() < 1e300);
        match self.is_decimal() {
            true => Some(shifted).filter(|value| value.is_finite()),
            false if self.offset != 0.0 => Some(Rounded::new(converted?, Precision::Decimals(11)).value()),
            false => Some(Rounded::new(converted?, Precision::Digits(15)).value()),
        }
    }
}
