//! Sums and quantiles with a fixed order of operations, and so the same bits everywhere.

use std::f64::consts::FRAC_2_PI;

/// Above this the series for Student's distribution costs more than any proving could need.
const MAX_DEGREES_OF_FREEDOM: f64 = 1e6;

/// Neumaier's compensated sum, in the order given.
#[inline]
pub fn sum(values: impl Iterator<Item = f64>) -> f64 {
    let (mut total, mut lost) = (0.0_f64, 0.0);
    for value in values {
        let next = total + value;
        // Knuth's way to the same error of rounding, which needs no comparison.
        let kept = next - total;
        lost += (total - (next - kept)) + (value - kept);
        total = next;
    }
    total + lost
}

/// The second pass makes the mean of equal values exactly that value, so that S is exactly 0.
#[inline]
pub fn mean(values: impl Iterator<Item = f64> + Clone, count: usize) -> f64 {
    let estimate = sum(values.clone()) / count as f64;
    estimate + sum(values.map(|value| value - estimate)) / count as f64
}

/// The sample standard deviation, with the divisor n − 1.
pub fn standard_deviation(values: impl Iterator<Item = f64> + Clone, count: usize) -> f64 {
    let mean = mean(values.clone(), count);
    (sum(values.map(|value| (value - mean) * (value - mean))) / (count as f64 - 1.0)).sqrt()
}

/// The t for which |T| ≤ t has the given probability; NaN outside the domain.
pub fn student(probability: f64, degrees: f64) -> f64 {
    let whole = degrees.fract() == 0.0 && (1.0..=MAX_DEGREES_OF_FREEDOM).contains(&degrees);
    if !(whole && probability > 0.0 && probability < 1.0) {
        return f64::NAN;
    }
    // The probability is concave in θ = atan(t/√ν), so Newton's steps from 0 rise to the root.
    let mut angle = 0.0;
    for _ in 0..200 {
        let (reached, slope) = probability_within(angle, degrees as u32);
        let step = (probability - reached) / slope;
        angle += step;
        if step <= 1e-14 * angle {
            break;
        }
    }
    libm::tan(angle) * degrees.sqrt()
}

/// The probability that |T| ≤ √ν·tan θ, and its derivative (Abramowitz and Stegun, 26.7.3 and 26.7.4).
fn probability_within(angle: f64, degrees: u32) -> (f64, f64) {
    if degrees == 1 {
        return (FRAC_2_PI * angle, FRAC_2_PI);
    }
    let (sine, cosine) = libm::sincos(angle);
    let odd = degrees % 2;
    let mut term = if odd == 1 { cosine } else { 1.0 };
    let mut series = term;
    for power in (odd + 2..degrees).step_by(2) {
        term *= cosine * cosine * f64::from(power - 1) / f64::from(power);
        series += term;
    }
    let slope = f64::from(degrees - 1) * term * cosine;
    if odd == 1 { (FRAC_2_PI * (angle + sine * series), FRAC_2_PI * slope) } else { (sine * series, slope) }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// NIST StRD NumAcc1–4. The last two lose digits when their decimals are read as doubles.
    #[test]
    fn standard_deviation_passes_numacc() {
        assert_eq!(standard_deviation([10_000_001.0, 10_000_003.0, 10_000_002.0].into_iter(), 3), 1.0);
        for (middle, low, high, within) in [
            (1.2, 1.1, 1.3, 1e-15),
            (1_000_000.2, 1_000_000.1, 1_000_000.3, 1e-10),
            (10_000_000.2, 10_000_000.1, 10_000_000.3, 1e-9),
        ] {
            let values = std::iter::once(middle).chain([low, high].into_iter().cycle().take(1000));
            assert!((standard_deviation(values.clone(), 1001) - 0.1).abs() < within);
            assert!((mean(values, 1001) / middle - 1.0).abs() < 1e-15);
        }
    }

    #[test]
    fn equal_values_have_no_deviation() {
        for count in 2..40 {
            assert_eq!(standard_deviation(std::iter::repeat_n(179_846.722_1, count), count), 0.0);
        }
    }

    /// Printed tables of Student's distribution, six decimals.
    #[test]
    fn student_matches_published_quantiles() {
        for (probability, degrees, quantile) in [
            (0.95, 1.0, 12.706_205),
            (0.95, 2.0, 4.302_653),
            (0.95, 3.0, 3.182_446),
            (0.95, 4.0, 2.776_445),
            (0.95, 11.0, 2.200_985),
            (0.95, 1000.0, 1.962_339),
            (0.99, 10.0, 3.169_273),
            (0.999, 5.0, 6.868_827),
        ] {
            assert!((student(probability, degrees) - quantile).abs() < 1e-6, "{probability} {degrees}");
        }
        assert!([student(0.95, 0.0), student(0.95, 2.5), student(1.0, 5.0)].iter().all(|t| t.is_nan()));
    }
}
