//! An exponential that gives the same bits everywhere, and that a compiler can vectorise.
//!
//! It uses only operations that IEEE 754 rounds one way, and Rust never fuses or reorders them.

/// Adding 1.5·2⁵² rounds to an integer and leaves it in the low bits.
const ROUND: f64 = 6_755_399_441_055_744.0;
/// ln 2 in two parts. The first ends in 21 zero bits, so its multiples here are exact.
const LN2_HIGH: f64 = 0.693_147_180_369_123_8;
const LN2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// Keeps 2ᵏ, and a numerator that holds it, normal numbers.
const LIMIT: f64 = 680.0;

/// eˣ within two ulps for |x| ≤ 680. It saturates beyond that, and NaN stays NaN.
#[inline(always)]
pub(crate) fn exp(x: f64) -> f64 {
    let (r, two_to_k) = reduce(x.clamp(-LIMIT, LIMIT));
    let (even, odd) = pade(r);
    (1.0 + (odd + odd) / (even - odd)) * two_to_k
}

/// eˣ with its division left undone, so that two exponentials can share one.
#[derive(Clone, Copy)]
pub(crate) struct Ratio {
    pub above: f64,
    pub below: f64,
}

impl Ratio {
    /// For any x, saturating as [`exp`] does.
    #[inline(always)]
    pub fn exp(x: f64) -> Self {
        Self::exp_moderate(x.clamp(-LIMIT, LIMIT))
    }

    /// The same bits, for |x| ≤ 680 only.
    #[inline(always)]
    pub fn exp_moderate(x: f64) -> Self {
        let (r, two_to_k) = reduce(x);
        let Self { above, below } = Self::exp_small(r);
        Self { above: above * two_to_k, below }
    }

    /// The same bits, for |x| < ½·ln 2 only.
    #[inline(always)]
    pub fn exp_small(x: f64) -> Self {
        let (even, odd) = pade(x);
        Self { above: even + odd, below: even - odd }
    }
}

/// r and 2ᵏ such that eˣ = eʳ·2ᵏ and |r| ≤ ½·ln 2.
#[inline(always)]
fn reduce(x: f64) -> (f64, f64) {
    let shifted = x * std::f64::consts::LOG2_E + ROUND;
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
    fn is_exact_at_zero_and_keeps_nan() {
        assert_eq!(exp(0.0), 1.0);
        assert!(exp(f64::NAN).is_nan());
    }

    #[test]
    fn saturates_instead_of_wrapping_around() {
        for x in [710.0, 1e6, f64::INFINITY] {
            assert!(exp(x) > 1e295 && exp(-x) < 1e-295 && exp(-x) > 0.0, "exp(±{x})");
        }
    }
}
