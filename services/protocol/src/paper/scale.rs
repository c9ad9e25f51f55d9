//! An axis that ends on round numbers.

use poverka_foundation::number::Precision;

use crate::compose::figures::number;

const INTERVALS: f64 = 6.0;

pub struct Scale {
    /// The ends, in steps from zero.
    first: f64,
    last: f64,
    step: f64,
    decimals: u8,
}

impl Scale {
    pub fn covering(values: impl Iterator<Item = f64> + Clone) -> Self {
        let (low, high) = (values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max));
        let magnitude = low.abs().max(high.abs());
        // Values that differ only by rounding are one value, and get a little room around it.
        let margin = if magnitude < 1e-100 {
            1.0
        } else if high - low < magnitude * 1e-9 {
            magnitude * 1e-4
        } else {
            // No point falls on the frame, where it would be missed.
            high / 50.0 - low / 50.0
        };
        // A count that starts at zero, such as of days, has nothing below it.
        let floor = if low == 0.0 && high > 0.0 { 0.0 } else { f64::MIN };
        let (low, high) = ((low - margin).max(floor), (high + margin).min(f64::MAX));
        let rough = high / INTERVALS - low / INTERVALS;
        // Multiplying finds the same power of ten on every platform, which a logarithm need not.
        let (mut power, mut decimals) = (1.0, 0);
        while power > rough {
            (power, decimals) = (power / 10.0, decimals + 1);
        }
        while power * 10.0 <= rough {
            power *= 10.0;
        }
        let (step, decimals) = match [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= rough) {
            Some(factor) => (factor * power, decimals),
            None => (10.0 * power, u8::saturating_sub(decimals, 1)),
        };
        Self { first: (low / step).floor(), last: (high / step).ceil(), step, decimals }
    }

    /// From 0 at the start of the axis to 1 at its end.
    pub fn share(&self, value: f64) -> f32 {
        ((value / self.step - self.first) / (self.last - self.first)) as f32
    }

    pub fn ticks(&self) -> Vec<(f32, String)> {
        let values =
            (0..=(self.last - self.first) as u8).map(|index| (self.first + f64::from(index)) * self.step);
        let tick = |value| (self.share(value), number(value, Some(Precision::Decimals(self.decimals))));
        values.filter(|value| value.is_finite()).map(tick).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(values: &[f64]) -> Vec<String> {
        Scale::covering(values.iter().copied()).ticks().into_iter().map(|tick| tick.1).collect()
    }

    #[test]
    fn ticks_are_round_and_enclose_the_values() {
        assert_eq!(labels(&[0.0, 730.0]), ["0", "200", "400", "600", "800"]);
        assert_eq!(labels(&[12.0, 87.0]), ["0", "20", "40", "60", "80", "100"]);
        assert_eq!(labels(&[0.99971, 1.00012]), ["0,9997", "0,9998", "0,9999", "1,0000", "1,0001", "1,0002"]);
    }

    #[test]
    fn any_values_land_on_the_axis() {
        for values in [[0.0, 0.0], [5.0, 5.0], [-3.0, 1e-300], [f64::MIN, f64::MAX], [1e-320, 2e-320]] {
            let scale = Scale::covering(values.into_iter());
            assert!(values.iter().all(|&value| (0.0..=1.0).contains(&scale.share(value))), "{values:?}");
        }
    }
}
