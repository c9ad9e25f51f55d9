//! What a bare number in a formula is there for: to convert units, as a coefficient, or as a quantity.

/// Conversions other than powers of ten. Their inverses are conversions too.
const CONVERSIONS: [f64; 9] = [3.6, 24.0, 60.0, 86.4, 1440.0, 3600.0, 6e4, 86_400.0, 3.6e6];
/// ½, 1.1 and 2, each with the 100 of a percentage.
const PERCENT_COEFFICIENTS: [f64; 3] = [50.0, 110.0, 200.0];
/// Quantities that papers print as bare numbers.
const STANDARD: [(f64, &str); 13] = [
    (10.0, "°C"),
    (273.15, "К"),
    (288.15, "К"),
    (293.15, "К"),
    (0.101_325, "МПа"),
    (1.013_25, "бар"),
    (1.033_23, "кгс/см²"),
    (101.325, "кПа"),
    (760.0, "мм рт. ст."),
    (101_325.0, "Па"),
    (9.806_65, "м/с²"),
    (16.0, "мА"),
    (24.0, "ч"),
];
/// An ordinary coefficient is no more than this many times larger or smaller than 1.
const MODEST: f64 = 8.0;
/// From here up, a number is no coefficient even where no conversion is due.
const EXCESSIVE: f64 = 50.0;

pub fn is_same(first: f64, second: f64) -> bool {
    is_within(first, second, 1e-9)
}

pub fn is_within(first: f64, second: f64, share: f64) -> bool {
    (first / second - 1.0).abs() <= share
}

/// How far a factor is from 1, either way.
pub fn distance(factor: f64) -> f64 {
    factor.max(1.0 / factor)
}

pub fn is_modest(factor: f64) -> bool {
    distance(factor) <= MODEST
}

pub fn is_power_of_ten(factor: f64) -> bool {
    is_same(factor, libm::pow(10.0, libm::round(libm::log10(factor))))
}

pub fn is_conversion(factor: f64) -> bool {
    let is_listed = CONVERSIONS.iter().any(|&own| is_same(distance(factor), own));
    is_listed || is_power_of_ten(factor) && !is_same(factor, 1.0)
}

/// Whether three significant digits are enough for it.
fn is_round(number: f64) -> bool {
    let digits = number / libm::pow(10.0, libm::floor(libm::log10(number)) - 2.0);
    is_same(digits, libm::round(digits))
}

/// The unit in which this number is a standard quantity, as 293 and 293.15 are in kelvin.
pub fn standard_unit(number: f64) -> Option<&'static str> {
    STANDARD.iter().find(|own| is_within(number, own.0, 1e-3)).map(|own| own.1)
}

/// Whether it looks like a measured constant, such as 11.2e-6 or 1.205, which has a unit of its own.
pub fn is_measured(number: f64) -> bool {
    let is_plain = is_conversion(number)
        || PERCENT_COEFFICIENTS.contains(&number)
        || [1.0, std::f64::consts::PI].into_iter().any(|own| is_within(number, own, 1e-3))
        || is_modest(number) && is_round(number);
    !is_plain
}

/// The bare numbers of a formula against the factor that its units call for.
#[derive(Clone, Copy)]
pub struct Scale {
    pub due: f64,
    /// The product of all the numbers.
    pub written: f64,
    /// The product of those that look like conversions.
    pub converting: f64,
}

impl Scale {
    pub fn root(self, degree: f64) -> Self {
        let [due, written, converting] =
            [self.due, self.written, self.converting].map(|factor| libm::pow(factor, 1.0 / degree));
        Self { due, written, converting }
    }

    /// The part of the numbers that the author meant as a conversion.
    pub fn meant(self) -> f64 {
        if is_modest(self.written / self.converting) { self.converting } else { self.written }
    }

    /// Whether the numbers are the conversion that is due, times a likely coefficient.
    pub fn is_right(self, has_dimension: bool) -> bool {
        let Self { due, written, converting } = self;
        let coefficient = written / due;
        // 0.278 does for 1/3.6, 7.5 for 7.50062, and 0.1 for 0.0980665.
        let slack = match (is_round(due), is_round(1.0 / due)) {
            (true, _) => 1e-9,
            (false, true) => 0.0025,
            (false, false) => 0.021,
        };
        if is_within(written, due, slack) {
            true
        } else if is_within(converting, due, slack) {
            coefficient < EXCESSIVE
        } else if is_same(due, 1.0) && is_modest(written) && !is_modest(written / converting) {
            // In `110 * (a / 100)` the conversions cancel.
            true
        } else if is_same(due, 1.0) {
            // A tenth of a quantity is a share of it, unless a smaller unit of it is just that share.
            let converts = if has_dimension { &[1e-3, 1e-6, 1e-9][..] } else { &[1e-2, 1e-3, 1e-6] };
            written < 1.0
                && is_power_of_ten(converting)
                && !converts.iter().any(|&own| is_same(converting, own))
        } else {
            self.is_merged()
        }
    }

    /// Whether one number holds both the conversion and a coefficient, as 200 and 1800 do.
    fn is_merged(self) -> bool {
        let (coefficient, others) = (self.written / self.due, self.written / self.converting);
        let is_nearer = distance(coefficient) < distance(self.written);
        let is_likely = match is_power_of_ten(self.due) {
            true => is_nearer,
            false => is_round(coefficient) || is_nearer && !is_round(others) && !is_round(1.0 / others),
        };
        let has_other_conversion = !is_same(self.converting, 1.0) && is_modest(others);
        is_likely && is_modest(coefficient) && !is_conversion(coefficient) && !has_other_conversion
    }
}
