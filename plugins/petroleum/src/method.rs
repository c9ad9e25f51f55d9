//! The equations and ranges of Р 50.2.076, for one row.
//!
//! Every path computes with these functions, which is why all give the same bits. They choose with
//! selects and `&`, not with jumps and `&&`, so that loops over them vectorise.

use crate::exp::{Ratio, exp, exp_small};

/// The choices of `product`.
pub(crate) const PRODUCTS: &[&str] = &["crude", "fuel", "lubricant"];
pub(crate) const CRUDE: f64 = 0.0;
pub(crate) const FUEL: f64 = 1.0;
pub(crate) const LUBRICANT: f64 = 2.0;

/// The ρ15 of table 1, kg/m³: from `low` up to but not including `high`.
#[derive(Clone, Copy)]
pub(crate) struct DensityRange {
    pub low: f64,
    pub high: f64,
}

impl DensityRange {
    /// For kernels that are not told the product.
    pub const ANY: Self = Self { low: 611.2, high: 1163.9 };

    #[inline(always)]
    pub fn of(product: f64) -> Self {
        Self {
            low: if product == LUBRICANT { 801.3 } else { Self::ANY.low },
            high: if product == CRUDE { 1163.8 } else { Self::ANY.high },
        }
    }

    #[inline(always)]
    pub fn contains(self, rho15: f64) -> bool {
        (rho15 >= self.low) & (rho15 < self.high)
    }
}

#[inline(always)]
pub(crate) fn within(value: f64, low: f64, high: f64) -> bool {
    (value >= low) & (value <= high)
}

#[inline(always)]
pub(crate) fn temperature_fits(t: f64) -> bool {
    within(t, -50.0, 150.0)
}

/// The method starts at 0 MPa; idle sensors read down to −0.1.
#[inline(always)]
pub(crate) fn pressure_fits(p: f64) -> bool {
    within(p, -0.1, 10.34)
}

/// A negative gauge pressure counts as 0.
#[inline(always)]
pub(crate) fn counted_pressure(p: f64) -> f64 {
    if p > 0.0 { p } else { 0.0 }
}

/// Table 1 gives 0.00045 to 0.00165; the limit catches a value in other units.
#[inline(always)]
pub(crate) fn beta15_fits(beta15: f64) -> bool {
    (beta15 > 0.0) & (beta15 <= 0.002)
}

const CRUDE_K0: f64 = 613.9723;

/// K0, K1 and K2 of table 1. An estimate outside the table takes the nearest subgroup.
#[inline(always)]
pub(crate) fn coefficients(product: f64, rho15: f64) -> [f64; 3] {
    let k = [186.9696, 0.4862, 0.0];
    let k = pick(rho15 < 838.7, [594.5418, 0.0, 0.0], k);
    let k = pick(rho15 < 788.0, [2690.7440, 0.0, -0.003_376_2], k);
    let k = pick(rho15 < 770.9, [346.4228, 0.43884, 0.0], k);
    let k = pick(product == CRUDE, [CRUDE_K0, 0.0, 0.0], k);
    pick(product == LUBRICANT, [0.0, 0.6278, 0.0], k)
}

#[inline(always)]
fn pick(first: bool, a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [if first { a[0] } else { b[0] }, if first { a[1] } else { b[1] }, if first { a[2] } else { b[2] }]
}

/// β15 and γ share this, which saves a division in each cycle of the iteration.
#[inline(always)]
fn inverse_square(rho15: f64) -> f64 {
    1.0 / (rho15 * rho15)
}

/// β15 = (K0 + K1·ρ15)/ρ15² + K2, 1/°C.
#[inline(always)]
pub(crate) fn beta15([k0, k1, k2]: [f64; 3], rho15: f64) -> f64 {
    (k0 + k1 * rho15) * inverse_square(rho15) + k2
}

/// The same bits, without the terms that are zero for crude.
#[inline(always)]
pub(crate) fn crude_beta15(rho15: f64) -> f64 {
    CRUDE_K0 * inverse_square(rho15)
}

/// β = β15 + 1.6·β15²·(t − 15), 1/°C.
#[inline(always)]
pub(crate) fn beta(beta15: f64, t: f64) -> f64 {
    beta15 + 1.6 * (beta15 * beta15) * (t - 15.0)
}

/// −ln CTL = β15·Δ·(1 + 0.8·β15·Δ), with Δ = t − 15.
#[inline(always)]
pub(crate) fn expansion(beta15: f64, delta: f64) -> f64 {
    let linear = beta15 * delta;
    linear * (1.0 + 0.8 * linear)
}

/// Where β15 and t fit, |expansion| < 0.33.
#[inline(always)]
pub(crate) fn ctl(beta15: f64, t: f64) -> f64 {
    exp_small(-expansion(beta15, t - 15.0))
}

/// The terms of [`compression`] that stay the same from cycle to cycle.
#[inline(always)]
pub(crate) fn compression_terms(t: f64) -> [f64; 2] {
    [-1.62080 + 0.000_215_92 * t, 0.87096e6 + 4.2092e3 * t]
}

/// ln(10³·γ) = −1.62080 + 0.00021592·t + 0.87096·10⁶/ρ15² + 4.2092·10³·t/ρ15².
#[inline(always)]
pub(crate) fn compression([a, b]: [f64; 2], rho15: f64) -> f64 {
    a + b * inverse_square(rho15)
}

/// γ, 1/MPa. Where ρ15 and t fit, |compression| < 4.
#[inline(always)]
pub(crate) fn gamma(rho15: f64, t: f64) -> f64 {
    1e-3 * exp(compression(compression_terms(t), rho15))
}

/// CPL = 1/(1 − γ·P).
#[inline(always)]
pub(crate) fn cpl(rho15: f64, t: f64, p: f64) -> f64 {
    1.0 / (1.0 - gamma(rho15, t) * p)
}

/// The counted pressure times the 10⁻³ of γ.
#[inline(always)]
pub(crate) fn scaled_pressure(p: f64) -> f64 {
    1e-3 * counted_pressure(p)
}

/// ρ/(CTL·CPL), from [`scaled_pressure`] and the exponentials of [`expansion`] and [`compression`].
#[inline(always)]
pub(crate) fn next_estimate(rho: f64, p: f64, expanded: Ratio, compressed: Ratio) -> f64 {
    // At 15 °C and 0 MPa the quotient is exactly 1.
    rho * (expanded.above * (compressed.below - compressed.above * p) / (expanded.below * compressed.below))
}
