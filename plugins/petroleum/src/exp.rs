//! An exponential that gives the same bits everywhere, and that a compiler can vectorise.
//!
//! It uses only operations that IEEE 754 rounds one way, and Rust never fuses or reorders them.

/// Adding 1.5·2⁵² rounds to an integer and leaves it in the low bits.
const ROUND: f64 = 6_755_399_441_055_744.0;
/// ln 2 in two parts. The first ends in 21 zero bits, so its multiples here are exact.
const LN2_HIGH: f64 = 0.693_147_180_369_123_8;
const LN2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// (eʳ − 1 − r)/r², interpolated at the ten Chebyshev nodes of |r| ≤ 0.3466, lowest power first.
const Q: [f64; 10] = [
    0.5000000000000001,
    0.16666666666666669,
    0.041666666666624136,
    0.008333333333330063,
    0.001388888891720967,
    0.00019841269863050506,
    2.4801521302241082e-05,
    2.7557268464831627e-06,
    2.7620085455018414e-07,
    2.510038319586702e-08,
];
/// Keeps 2ᵏ a normal number.
const LIMIT: f64 = 700.0;

/// eˣ within an ulp or so for |x| ≤ 700. It saturates beyond that, and NaN stays NaN.
#[inline(always)]
pub(crate) fn exp(x: f64) -> f64 {
    let x = x.clamp(-LIMIT, LIMIT);
    let shifted = x * std::f64::consts::LOG2_E + ROUND;
    let k = shifted - ROUND;
    let r = (x - k * LN2_HIGH) - k * LN2_LOW;
    // Estrin's scheme: a short chain of dependent operations is what makes a single row fast.
    let r2 = r * r;
    let r4 = r2 * r2;
    let low = (Q[0] + Q[1] * r) + (Q[2] + Q[3] * r) * r2;
    let high = (Q[4] + Q[5] * r) + (Q[6] + Q[7] * r) * r2;
    let q = low + (high + (Q[8] + Q[9] * r) * r4) * r4;
    let two_to_k = f64::from_bits(shifted.to_bits().wrapping_add(1023) << 52);
    (1.0 + (r + r2 * q)) * two_to_k
}

#[cfg(test)]
mod tests {
    use super::exp;

    #[test]
    fn is_within_one_ulp_of_libm() {
        for span in [1e-9, 0.4, 4.0, 700.0] {
            for step in -100_000..=100_000 {
                let x = span * f64::from(step) / 1e5;
                assert!(exp(x).to_bits().abs_diff(libm::exp(x).to_bits()) <= 1, "exp({x})");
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
            assert!(exp(x) > 1e304 && exp(-x) < 1e-304 && exp(-x) > 0.0, "exp(±{x})");
        }
    }
}
