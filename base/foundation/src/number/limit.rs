//! The one routine that compares numbers: in checks, formulas, input ranges and tables.

use std::cmp::Ordering;

/// Above the noise that subtracting close readings leaves, and far below any instrument's resolution.
const NOISE: f64 = 1e-10;

/// Orders two finite numbers, taking as equal those that differ by binary noise alone.
#[inline]
pub fn compare(value: f64, limit: f64) -> Ordering {
    if is_close(value, limit) {
        Ordering::Equal
    } else if value < limit {
        Ordering::Less
    } else {
        Ordering::Greater
    }
}

#[inline(always)]
pub fn is_close(value: f64, limit: f64) -> bool {
    let larger = if value.abs() > limit.abs() { value.abs() } else { limit.abs() };
    (value - limit).abs() <= NOISE * larger
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reading_exactly_on_the_limit_is_equal_to_it() {
        for (measured, reference) in
            [(4.016, 4.0), (8.016, 8.0), (12.016, 12.0), (16.016, 16.0), (20.016, 20.0)]
        {
            assert_eq!(compare((measured - reference) / 16.0 * 100.0, 0.1), Ordering::Equal);
        }
    }

    #[test]
    fn a_real_difference_is_kept() {
        assert_eq!(compare((12.0161 - 12.0) / 16.0 * 100.0, 0.1), Ordering::Greater);
        assert_eq!(compare(0.249_999_999, 0.25), Ordering::Less);
        assert_eq!(compare(1e-300, 0.0), Ordering::Greater);
        assert_eq!(compare(-f64::MAX, f64::MAX), Ordering::Less);
    }
}
