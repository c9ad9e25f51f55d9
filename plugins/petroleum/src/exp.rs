//! An exponential that gives the same bits everywhere, and that a compiler can vectorise.
//!
//! It uses only operations that IEEE 754 rounds one way, and Rust never fuses or reorders them.

use std::hint::select_unpredictable;

/// Adding 1.5·2⁵² rounds to an integer and leaves it in the low bits.
const ROUND: f64 = 6_755_399_441_055_744.0;
/// ln 2 in two parts. The first ends in 21 zero bits, so its multiples here are exact.
const LN2_HIGH: f64 = 0.693_147_180_369_123_8;
const LN2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// Keeps 2ᵏ, and a numerator that holds it, normal numbers.
const LIMIT: f64 = 680.0;
/// The iteration takes the exponential of γ without reducing an argument up to this, which nearly all liquids keep to.
/// γ·P is then under 0.03, so ρ15 is off by less than 10⁻¹⁴ of itself.
pub(crate) const UNREDUCED: f64 = 1.0;

/// eˣ within two ulps, for |x| ≤ 680 only.
#[inline(always)]
pub(crate) fn exp(x: f64) -> f64 {
    let (r, two_to_k) = reduce(x);
    exp_small(r) * two_to_k
}

/// The same bits, for |x| < ½·ln 2 only.
#[inline(always)]
pub(crate) fn exp_small(x: f64) -> f64 {
    let (even, odd) = pade(x);
    1.0 + (odd + odd) / (even - odd)
}

/// eˣ with its division left undone, so that two exponentials can share one.
#[derive(Clone, Copy)]
pub(crate) struct Ratio {
    pub above: f64,
    pub below: f64,
}

impl Ratio {
    /// For any x: it saturates beyond ±680, and NaN stays NaN.
    #[cold]
    pub fn exp(x: f64) -> Self {
        Self::reduced(reduce(x.clamp(-LIMIT, LIMIT)))
    }

    /// For −1.7 < x ≤ 680. Up to [`UNREDUCED`] it gives the bits of [`Self::exp_small`], and above that those
    /// of [`Self::exp`].
    #[inline(always)]
    pub fn exp_lenient(x: f64) -> Self {
        Self::reduced(reduce_by(x, select_unpredictable(x <= UNREDUCED, 0.0, x)))
    }

    #[inline(always)]
    fn reduced((r, two_to_k): (f64, f64)) -> Self {
        let Self { above, below } = Self::exp_small(r);
        Self { above: above * two_to_k, below }
    }

    /// The bits of [`Self::exp`] for |x| < ½·ln 2. Beyond that it is off by 2·10⁻¹³·x¹³ of itself.
    #[inline(always)]
    pub fn exp_small(x: f64) -> Self {
        let (even, odd) = pade(x);
        Self { above: even + odd, below: even - odd }
    }
}

/// r and 2ᵏ such that eˣ = eʳ·2ᵏ and |r| ≤ ½·ln 2.
#[inline(always)]
fn reduce(x: f64) -> (f64, f64) {
    reduce_by(x, x)
}

/// The same, with the k that suits `near`.
#[inline(always)]
fn reduce_by(x: f64, near: f64) -> (f64, f64) {
    let shifted = near * std::f64::consts::LOG2_E + ROUND;
    let k = shifted - ROUND;
    ((x - k * LN2_HIGH) - k * LN2_LOW, f64::from_bits(shifted.to_bits().wrapping_add(1023) << 52))
}

/// The [6/6] Padé approximant, eʳ ≈ (even + odd)/(even − odd), off by about 2·10⁻¹⁹ of itself.
/// It takes half the multiplications of a polynomial as good.
#[inline(always)]
fn pade(r: f64) -> (f64, f64) {
    let r2 = r * r;
    let even = ((r2 + 840.0) * r2 + 75_600.0) * r2 + 665_280.0;
    let odd = ((42.0 * r2 + 10_080.0) * r2 + 332_640.0) * r;
    (even, odd)
}

#[cfg(test)]
mod tests {
    use super::{Ratio, exp};

    #[test]
    fn is_within_two_ulps_of_libm() {
        for span in [1e-9, 0.4, 4.0, 680.0] {
            for step in -100_000..=100_000 {
                let x = span * f64::from(step) / 1e5;
                assert!(exp(x).to_bits().abs_diff(libm::exp(x).to_bits()) <= 2, "exp({x})");
                let Ratio { above, below } = Ratio::exp(x);
                assert!((above / below).to_bits().abs_diff(libm::exp(x).to_bits()) <= 2, "Ratio::exp({x})");
            }
        }
    }

    #[test]
    fn the_lenient_form_keeps_its_stated_error() {
        for x in (-1700..4000).map(|step| f64::from(step) / 1000.0) {
            let Ratio { above, below } = Ratio::exp_lenient(x);
            let allowed = 1e-15 + if x <= super::UNREDUCED { 2e-13 * x.abs().powi(13) } else { 0.0 };
            assert!((above / below / libm::exp(x) - 1.0).abs() <= allowed, "{x}");
        }
    }

    #[test]
    fn is_exact_at_zero_and_keeps_nan() {
        assert_eq!(exp(0.0), 1.0);
        assert!(exp(f64::NAN).is_nan());
    }

    #[test]
    fn saturates_instead_of_wrapping_around() {
        let exp = |x: f64| Ratio::exp(x).above / Ratio::exp(x).below;
        for x in [710.0, 1e6, f64::INFINITY] {
            assert!(exp(x) > 1e295 && exp(-x) < 1e-295 && exp(-x) > 0.0, "exp(±{x})");
        }
    }
}
