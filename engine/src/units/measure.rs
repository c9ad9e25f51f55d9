//! A unit with the bare numbers that have been applied to it, and whether it fits another.

use std::rc::Rc;

use poverka_foundation::unit::{self, Dimension};

use super::numbers::{Scale, is_power_of_ten, is_same};

/// Powers that differ by less are equal: ⅓ may be written as 0.333.
const POWER_NOISE: f64 = 0.005;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Nature {
    Known,
    /// A unit that the engine does not know.
    Label,
    /// The unit of a value that declares none. Most such values are pure numbers.
    Undeclared,
    /// The unit that a bare constant may have.
    OfConstant,
}

/// One factor of a unit. An unknown one cancels against itself, so a ratio of like values is a pure number.
#[derive(Clone, Debug, PartialEq)]
pub struct Factor {
    pub name: Rc<str>,
    pub power: f64,
    pub nature: Nature,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub factors: Vec<Factor>,
    /// Of the known factors.
    pub dimension: Dimension,
    /// Of the known factors, in SI.
    pub size: f64,
    /// The product of the bare numbers.
    pub written: f64,
    /// The product of those that look like conversions.
    pub converting: f64,
    /// The power that it was last raised to, coefficients and all.
    pub degree: f64,
}

#[derive(Clone, Copy)]
pub enum Misfit {
    Dimension,
    Scale(Scale),
}

/// Why two units should be the same.
#[derive(Clone, Copy, PartialEq)]
pub enum Demand {
    Equal,
    /// One may be a thousandth of the other, as a tolerance is.
    Comparable,
}

impl Measure {
    pub const PURE: Self = Self {
        factors: Vec::new(),
        dimension: [0.0; 6],
        size: 1.0,
        written: 1.0,
        converting: 1.0,
        degree: 1.0,
    };

    pub fn named(name: &str, nature: Nature) -> Self {
        Self { factors: vec![Factor { name: name.into(), power: 1.0, nature }], ..Self::PURE }
    }

    pub fn of_unit(written: &str) -> Self {
        unit::factors(written).iter().fold(Self::PURE, |product, factor| {
            let simple = match factor.meaning {
                Some((dimension, size)) => {
                    Self { dimension, size, ..Self::named(&factor.name, Nature::Known) }
                }
                None => Self::named(&factor.name, Nature::Label),
            };
            product.times(&simple.raised(factor.power))
        })
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut factors = self.factors.clone();
        for factor in &other.factors {
            match factors.iter_mut().find(|own| own.name == factor.name && own.nature == factor.nature) {
                Some(own) => own.power += factor.power,
                None => factors.push(factor.clone()),
            }
        }
        factors.retain(|factor| factor.power.abs() > POWER_NOISE);
        Self {
            factors,
            dimension: std::array::from_fn(|axis| self.dimension[axis] + other.dimension[axis]),
            size: self.size * other.size,
            written: self.written * other.written,
            converting: self.converting * other.converting,
            degree: 1.0,
        }
    }

    pub fn raised(&self, power: f64) -> Self {
        let factors = self.factors.iter().map(|own| Factor { power: own.power * power, ..own.clone() });
        let [size, written, converting] =
            [self.size, self.written, self.converting].map(|factor| libm::pow(factor, power));
        let (dimension, degree) = (self.dimension.map(|own| own * power), (self.degree * power).abs());
        Self { factors: factors.collect(), dimension, size, written, converting, degree }
    }

    pub fn over(&self, other: &Self) -> Self {
        self.times(&other.raised(-1.0))
    }

    pub fn has(&self, nature: Nature) -> bool {
        self.factors.iter().any(|factor| factor.nature == nature)
    }

    pub fn is_known(&self) -> bool {
        self.factors.iter().all(|factor| factor.nature == Nature::Known)
    }

    pub fn has_dimension(&self) -> bool {
        self.dimension.iter().any(|power| power.abs() > POWER_NOISE)
    }

    /// `None` where it fits, and where too little is known to say that it does not.
    pub fn misfit(&self, wanted: &Self, demand: Demand) -> Option<Misfit> {
        let ratio = self.over(wanted);
        let scale = Scale { due: ratio.size, written: ratio.written, converting: ratio.converting };
        if ratio.has(Nature::Label) || !(scale.due / scale.written).is_normal() {
            return None;
        }
        if ratio.has_dimension() {
            return ratio.is_known().then_some(Misfit::Dimension);
        }
        let has_dimension = wanted.has_dimension();
        let is_right = |scale: Scale| scale.root(self.degree.max(1.0)).is_right(has_dimension);
        let fits = if ratio.has(Nature::Undeclared) {
            // The value may be in per cent, or in any smaller part where the formula converts by tens.
            let in_parts = !is_same(scale.converting, 1.0) && is_power_of_ten(scale.due / scale.converting);
            let in_percent = |share: f64| is_right(Scale { due: scale.due * share, ..scale });
            !has_dimension
                || is_same(scale.due, 1.0)
                || in_parts
                || [1.0, 0.01, 100.0].into_iter().any(in_percent)
        } else {
            let is_tolerance = demand == Demand::Comparable
                && is_same(scale.due, 1.0)
                && is_power_of_ten(scale.converting)
                && has_dimension;
            is_tolerance || is_right(scale)
        };
        (!fits).then_some(Misfit::Scale(scale))
    }
}
