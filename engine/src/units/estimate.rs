//! What is known of the unit of a value.

use poverka_foundation::unit;

use super::measure::{Demand, Measure, Misfit, Nature};
use super::numbers;

/// With more readings than this, nothing is known.
const MAX_READINGS: usize = 8;
/// Nor with more factors in one.
const MAX_FACTORS: usize = 32;

/// The default knows nothing, and so fits anything.
#[derive(Clone, Debug, Default)]
pub struct Estimate {
    /// The units that it may be in. It fits where any one does.
    pub readings: Vec<Measure>,
    /// Its value, where it is made of bare numbers. As a term, it takes the unit of the other term.
    pub constant: Option<f64>,
    /// For a temperature, as against a difference of two: the zero of its scale, in kelvin.
    pub zero: Option<f64>,
}

/// Two units that should have been the same.
pub enum Clash {
    Units { found: Box<Measure>, wanted: Box<Measure>, misfit: Misfit },
    Zeros { found: f64, wanted: f64 },
}

impl Estimate {
    pub fn any_of(all: impl IntoIterator<Item = Measure>) -> Self {
        let mut readings = Vec::new();
        for reading in all {
            if readings.contains(&reading) {
                continue;
            }
            if readings.len() == MAX_READINGS || reading.factors.len() > MAX_FACTORS {
                return Self::default();
            }
            readings.push(reading);
        }
        Self { readings, ..Self::default() }
    }

    pub fn pure() -> Self {
        Self::any_of([Measure::PURE])
    }

    pub fn undeclared(name: &str) -> Self {
        Self::any_of([Measure::named(name, Nature::Undeclared)])
    }

    pub fn of_unit(written: &str) -> Self {
        Self { zero: unit::temperature_zero(written), ..Self::any_of([Measure::of_unit(written)]) }
    }

    /// A number as it stands in a formula.
    pub fn literal(number: f64) -> Self {
        let size = number.abs();
        let readings = match numbers::standard_unit(size) {
            _ if !size.is_normal() => Vec::new(),
            // As often a tenth as a conversion.
            _ if size == 0.1 => vec![bare(size), Measure { written: size, ..Measure::PURE }],
            Some(unit) => vec![bare(size), Measure::of_unit(unit)],
            None if numbers::is_measured(size) => return Self::quantity(number),
            None => vec![bare(size)],
        };
        Self { readings, constant: Some(number), zero: None }
    }

    /// A number that may stand for a quantity in any unit.
    pub fn quantity(number: f64) -> Self {
        let with_unit = |size: f64| bare(size).times(&Measure::named(&size.to_string(), Nature::OfConstant));
        let reading = number.is_normal().then(|| with_unit(number.abs()));
        Self { constant: Some(number), ..Self::any_of(reading) }
    }

    /// A constant that has been given a name, as a step or a parameter, is as likely a quantity as a coefficient.
    pub fn under_a_name(self) -> Self {
        self.constant.map_or(self, Self::quantity)
    }

    /// Whichever of several a value is. A constant among them takes the unit of the others.
    pub fn union(all: &[Self]) -> Self {
        let varying = || all.iter().filter(|own| own.constant.is_none());
        match all {
            [only] => only.clone(),
            _ if varying().any(|own| own.readings.is_empty()) => Self::default(),
            _ => Self::any_of(varying().flat_map(|own| own.readings.iter().cloned())),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let products =
            self.readings.iter().flat_map(|own| other.readings.iter().map(|other| own.times(other)));
        let constant = self.constant.zip(other.constant).map(|(first, second)| first * second);
        Self { constant, ..Self::any_of(products) }
    }

    pub fn raised(&self, power: f64) -> Self {
        let constant = self.constant.map(|base| libm::pow(base, power));
        Self { constant, ..Self::any_of(self.readings.iter().map(|own| own.raised(power))) }
    }

    /// Why it cannot be in the wanted unit.
    pub fn clash(&self, wanted: &Self, demand: Demand) -> Option<Clash> {
        if self.constant.is_some() {
            return None;
        }
        if let Some((found, wanted)) = self.zero.zip(wanted.zero).filter(|zeros| zeros.0 != zeros.1) {
            return Some(Clash::Zeros { found, wanted });
        }
        let pairs =
            self.readings.iter().flat_map(|own| wanted.readings.iter().map(move |other| (own, other)));
        let clashes = pairs.map(|(found, wanted)| Clash::between(found, wanted, demand));
        Clash::likeliest(clashes.collect::<Option<_>>()?)
    }
}

fn bare(size: f64) -> Measure {
    Measure {
        written: size,
        converting: if numbers::is_conversion(size) { size } else { 1.0 },
        ..Measure::PURE
    }
}

impl Clash {
    pub fn between(found: &Measure, wanted: &Measure, demand: Demand) -> Option<Self> {
        let misfit = found.misfit(wanted, demand)?;
        Some(Self::Units { found: found.clone().into(), wanted: wanted.clone().into(), misfit })
    }

    pub fn is_of_dimension(&self) -> bool {
        matches!(self, Self::Units { misfit: Misfit::Dimension, .. })
    }

    /// A reading that is wrong in scale alone is the one that the author meant.
    pub fn likeliest(all: Vec<Self>) -> Option<Self> {
        all.into_iter().min_by_key(Self::is_of_dimension)
    }
}
