//! The density at 15 °C and 0 MPa, by direct substitution.
//!
//! Rows iterate in blocks, a lane each. A lane keeps its estimate from the cycle in which it
//! converges, so a row's answer does not depend on its neighbours.

use std::hint::select_unpredictable;

use poverka_plugin::{Call, Reason};

use crate::method::{self, DensityRange};
use crate::{Width, reasons};

const MAX_CYCLES: u32 = 50;
/// Enough independent vectors to hide the latency of a cycle.
const BLOCK: usize = 32;
const SMALL_BLOCK: usize = 8;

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

/// The arguments: numbers for a row, arrays for a block, slices for a call.
#[derive(Clone, Copy)]
struct Arguments<T> {
    product: T,
    rho: T,
    t: T,
    p: T,
    tolerance: T,
}

struct Outputs<'a> {
    rho15: &'a mut [f64],
    beta15: &'a mut [f64],
    status: &'a mut [u32],
}

impl<const N: usize> Arguments<&[f64; N]> {
    #[inline(always)]
    fn row(self, lane: usize) -> Arguments<f64> {
        let Self { product, rho, t, p, tolerance } = self;
        Arguments {
            product: product[lane],
            rho: rho[lane],
            t: t[lane],
            p: p[lane],
            tolerance: tolerance[lane],
        }
    }
}

pub(crate) fn run(width: Width, call: Call<'_>) {
    let columns = [0, 1, 2, 3, 4].map(|index| call.column(index));
    let ([rho15, beta15], status) = call.outputs();
    let mut outputs = Outputs { rho15, beta15, status };
    width.run(
        #[inline(always)]
        || {
            let rows = outputs.status.len();
            let mut start = 0;
            while start < rows {
                start += match rows - start {
                    1 => block::<1>(columns, start, &mut outputs),
                    2..=SMALL_BLOCK => block::<SMALL_BLOCK>(columns, start, &mut outputs),
                    _ => block::<BLOCK>(columns, start, &mut outputs),
                };
            }
        },
    );
}

/// Answers up to `N` rows from `start`, and returns how many.
#[inline(always)]
fn block<const N: usize>(columns: [&[f64]; 5], start: usize, outputs: &mut Outputs<'_>) -> usize {
    let rows = N.min(outputs.status.len() - start);
    let [product, rho, t, p, tolerance] = columns;
    let arguments = Arguments::<&[f64; N]> {
        product: &lanes(&product[start..]),
        rho: &lanes(&rho[start..]),
        t: &lanes(&t[start..]),
        p: &lanes(&p[start..]),
        tolerance: &lanes(&tolerance[start..]),
    };
    let Estimates { rho15, beta15, moving } = iterate(arguments);
    store(&rho15, &mut outputs.rho15[start..]);
    store(&beta15, &mut outputs.beta15[start..]);

    let mut plain = true;
    for lane in 0..N {
        let row = arguments.row(lane);
        let in_range = DensityRange::of(row.product).contains(rho15[lane]);
        plain &= row.fits() & (row.p >= 0.0) & (moving[lane] == 0) & in_range;
    }
    if !plain {
        for lane in 0..rows {
            let converged = (moving[lane] == 0).then_some((rho15[lane], beta15[lane]));
            let at = start + lane;
            (outputs.rho15[at], outputs.beta15[at], outputs.status[at]) =
                arguments.row(lane).judge(converged);
        }
    }
    rows
}

/// Spare lanes repeat a real row, so they add no cycles.
#[inline(always)]
fn lanes<const N: usize>(column: &[f64]) -> [f64; N] {
    if let Some(whole) = column.first_chunk() {
        return *whole;
    }
    let mut lanes = [column[0]; N];
    lanes[..column.len()].copy_from_slice(column);
    lanes
}

#[inline(always)]
fn store<const N: usize>(lanes: &[f64; N], column: &mut [f64]) {
    match column.first_chunk_mut() {
        Some(whole) => *whole = *lanes,
        None => column.copy_from_slice(&lanes[..column.len()]),
    }
}

struct Estimates<const N: usize> {
    rho15: [f64; N],
    /// What the lane's last cycle used.
    beta15: [f64; N],
    /// 0 once the lane has converged. As wide as the numbers, so that it makes a vector mask.
    moving: [u64; N],
}

#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "one index walks many arrays")]
fn iterate<const N: usize>(arguments: Arguments<&[f64; N]>) -> Estimates<N> {
    let mut state = Estimates { rho15: *arguments.rho, beta15: [0.0; N], moving: [0; N] };
    let [mut k0, mut k1, mut k2, mut p] = [[0.0; N]; 4];
    let mut any_fuel = false;
    for lane in 0..N {
        let row = arguments.row(lane);
        state.moving[lane] = u64::from(row.fits());
        p[lane] = method::counted_pressure(row.p);
        any_fuel |= row.product == method::FUEL;
    }

    for cycle in 1..=MAX_CYCLES {
        // Only a fuel's coefficients follow the estimate.
        if cycle == 1 || any_fuel {
            for lane in 0..N {
                [k0[lane], k1[lane], k2[lane]] =
                    method::coefficients(arguments.product[lane], state.rho15[lane]);
            }
        }
        let mut any_moving = 0;
        for lane in 0..N {
            let (row, estimate) = (arguments.row(lane), state.rho15[lane]);
            let beta15 = method::beta15([k0[lane], k1[lane], k2[lane]], estimate);
            let next = method::substitute(row.rho, row.t, p[lane], estimate, beta15);
            // An estimate that has run off to NaN never settles, and so goes to bisection.
            let settled = (cycle >= 2) & ((next - estimate).abs() <= row.tolerance);
            let moving = state.moving[lane] != 0;
            state.rho15[lane] = select_unpredictable(moving, next, estimate);
            state.beta15[lane] = select_unpredictable(moving, beta15, state.beta15[lane]);
            state.moving[lane] &= u64::from(!settled);
            any_moving |= state.moving[lane];
        }
        if any_moving == 0 {
            break;
        }
    }
    state
}

impl Arguments<f64> {
    /// The lower limit keeps the tolerance far above an ulp, so that bisection ends.
    #[inline(always)]
    fn tolerance_fits(self) -> bool {
        method::within(self.tolerance, 1e-9, 1.0)
    }

    #[inline(always)]
    fn fits(self) -> bool {
        method::temperature_fits(self.t) & method::pressure_fits(self.p) & self.tolerance_fits()
    }

    /// The ρ15, β15 and status of a row, given what the iteration converged to.
    #[inline(never)]
    fn judge(self, converged: Option<(f64, f64)>) -> (f64, f64, u32) {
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

    /// The upper end of the last bracket and its β15, unless the product's range holds no root.
    #[cold]
    fn bisect(self) -> Option<(f64, f64)> {
        let p = method::counted_pressure(self.p);
        let beta15 = |rho15| method::beta15(method::coefficients(self.product, rho15), rho15);
        let next = |rho15| method::substitute(self.rho, self.t, p, rho15, beta15(rho15));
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
        Some((high, beta15(high)))
    }
}
