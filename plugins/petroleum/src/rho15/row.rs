//! The whole method for one row: ranges, direct substitution, bisection and warnings.

use poverka_plugin::Reason;

use crate::exp::{Ratio, UNREDUCED};
use crate::method::{self, DensityRange};
use crate::reasons;

pub(super) const MAX_CYCLES: u32 = 50;

pub(crate) const REASONS: &[Reason] = &[
    reasons::TEMPERATURE,
    reasons::PRESSURE,
    reasons::TOLERANCE,
    reasons::NEGATIVE_PRESSURE,
    reasons::BISECTION,
    reasons::NEGATIVE_PRESSURE_BISECTION,
    reasons::CRUDE_DENSITY,
    reasons::FUEL_DENSITY,
    reasons::LUBRICANT_DENSITY,
    reasons::NO_CRUDE_ROOT,
    reasons::NO_FUEL_ROOT,
    reasons::NO_LUBRICANT_ROOT,
];
const FINE: u32 = 0;
const TEMPERATURE: u32 = 1;
const PRESSURE: u32 = 2;
const TOLERANCE: u32 = 3;
const NEGATIVE_PRESSURE: u32 = 4;
const BISECTION: u32 = 5;
const NEGATIVE_PRESSURE_BISECTION: u32 = 6;
/// These two are followed by one for each further product.
const DENSITY: u32 = 7;
const NO_ROOT: u32 = 10;

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub product: f64,
    pub rho: f64,
    pub t: f64,
    pub p: f64,
    pub tolerance: f64,
}

impl Row {
    /// The lower limit keeps the tolerance far above an ulp, so that bisection ends.
    #[inline(always)]
    fn tolerance_fits(self) -> bool {
        method::within(self.tolerance, 1e-9, 1.0)
    }

    #[inline(always)]
    pub fn fits(self) -> bool {
        method::temperature_fits(self.t) & method::pressure_fits(self.p) & self.tolerance_fits()
    }

    /// ρ15, β15 and the status. `settled` is what the iteration gave, if a block has finished it.
    #[inline(never)]
    pub fn answer(self, settled: Option<(f64, f64)>) -> (f64, f64, u32) {
        let error = |status| (f64::NAN, f64::NAN, status);
        if !method::temperature_fits(self.t) {
            return error(TEMPERATURE);
        }
        if !method::pressure_fits(self.p) {
            return error(PRESSURE);
        }
        if !self.tolerance_fits() {
            return error(TOLERANCE);
        }
        let converged = settled.or_else(|| self.iterate());
        let Some((rho15, beta15)) = converged.or_else(|| self.bisect()) else {
            return error(NO_ROOT + self.product as u32);
        };
        if !DensityRange::of(self.product).contains(rho15) {
            // The message names this ρ15.
            return (rho15, f64::NAN, DENSITY + self.product as u32);
        }
        let status = match (self.p < 0.0, converged.is_none()) {
            (false, false) => FINE,
            (true, false) => NEGATIVE_PRESSURE,
            (false, true) => BISECTION,
            (true, true) => NEGATIVE_PRESSURE_BISECTION,
        };
        (rho15, beta15, status)
    }

    /// One cycle: the next estimate, and the β15 that it used.
    #[inline(always)]
    fn substitute(self, estimate: f64) -> (f64, f64) {
        let beta15 = method::beta15(method::coefficients(self.product, estimate), estimate);
        let expansion = method::expansion(beta15, self.t - 15.0);
        let expanded =
            if expansion.abs() < 0.34 { Ratio::exp_small(expansion) } else { Ratio::exp(expansion) };
        let compression = method::compression(method::compression_terms(self.t), estimate);
        let compressed =
            if compression <= UNREDUCED { Ratio::exp_small(compression) } else { Ratio::exp(compression) };
        (method::next_estimate(self.rho, method::scaled_pressure(self.p), expanded, compressed), beta15)
    }

    /// An estimate that has run off to NaN never settles, and so goes to bisection.
    fn iterate(self) -> Option<(f64, f64)> {
        let mut estimate = self.rho;
        for cycle in 1..=MAX_CYCLES {
            let (next, beta15) = self.substitute(estimate);
            if cycle >= 2 && (next - estimate).abs() <= self.tolerance {
                return Some((next, beta15));
            }
            estimate = next;
        }
        None
    }

    /// The upper end of the last bracket and its β15, unless the product's range holds no root.
    #[cold]
    fn bisect(self) -> Option<(f64, f64)> {
        let next = |rho15| self.substitute(rho15).0;
        let DensityRange { mut low, mut high } = DensityRange::of(self.product);
        if !(next(low) >= low && next(high) <= high) {
            return None;
        }
        while high - low > self.tolerance {
            let middle = 0.5 * (low + high);
            if next(middle) > middle {
                low = middle;
            } else {
                high = middle;
            }
        }
        Some((high, self.substitute(high).1))
    }
}
