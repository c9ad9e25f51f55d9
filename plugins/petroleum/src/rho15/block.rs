//! Direct substitution for many rows at once, a lane each.
//!
//! A lane that has settled keeps its estimate and so repeats its last cycle, however long its
//! neighbours take. That is why no row depends on another.

#![allow(clippy::needless_range_loop, reason = "one index walks many arrays")]

use std::hint::{black_box, select_unpredictable as select};
use std::ops::Range;

use super::Outputs;
use super::row::{MAX_CYCLES, Row};
use crate::Width;
use crate::exp::{Ratio, UNREDUCED};
use crate::method::{self, DensityRange};

/// From this estimate up, at any temperature of the method, |expansion| < 0.34 and
/// |compression| < 4, so the shorter forms of `exp` hold. A lane that goes lower is left to `Row`.
const LOWEST_ESTIMATE: f64 = 550.0;

/// In a long call a block stops when only this many lanes still move: it is cheaper to set their
/// rows aside, and do them from the start in a block of their own.
const STRAGGLERS: u64 = 3;

/// Answers `rows` in blocks of `N`, which is at most 64.
#[inline(always)]
pub(super) fn run<const N: usize>(columns: [&[f64]; 5], rows: Range<usize>, outputs: &mut Outputs<'_>) {
    if rows.is_empty() {
        return;
    }
    let mut block = Block::<N>::ZERO;
    let stragglers = if rows.len() >= 4 * N { STRAGGLERS } else { 0 };
    let (mut aside, mut waiting) = ([0; N], 0);
    for start in rows.clone().step_by(N) {
        let part = start..rows.end.min(start + N);
        for (column, lanes) in columns.iter().zip(&mut block.arguments) {
            load(&column[part.clone()], lanes);
            prefetch::<N>(&column[part.end..]);
        }
        block.iterate(stragglers);
        store(&block.next, &mut outputs.rho15[part.clone()]);
        store(&block.beta15, &mut outputs.beta15[part.clone()]);
        prefetch::<N>(&outputs.rho15[part.end..]);
        prefetch::<N>(&outputs.beta15[part.end..]);

        let mut unusual = block.unusual() & (u64::MAX >> (64 - part.len()));
        while unusual != 0 {
            let lane = unusual.trailing_zeros() as usize;
            unusual &= unusual - 1;
            if stragglers > 0 && waiting < N && !block.settled(lane) {
                aside[waiting] = start + lane;
                waiting += 1;
            } else {
                outputs.set(start + lane, block.answer(lane));
            }
        }
        if waiting + STRAGGLERS as usize > N || (waiting > 0 && part.end == rows.end) {
            for (column, lanes) in columns.iter().zip(&mut block.arguments) {
                for lane in 0..N {
                    lanes[lane] = column[aside[lane.min(waiting - 1)]];
                }
            }
            block.iterate(0);
            for lane in 0..std::mem::take(&mut waiting) {
                outputs.set(aside[lane], block.answer(lane));
            }
        }
    }
}

#[inline(always)]
fn prefetch<const N: usize>(column: &[f64]) {
    if let Some(next) = column.first_chunk::<N>() {
        Width::prefetch(next);
    }
}

/// Spare lanes repeat a real row, so they add no cycles.
#[inline(always)]
fn load<const N: usize>(column: &[f64], lanes: &mut [f64; N]) {
    match column.first_chunk() {
        Some(whole) => *lanes = *whole,
        None => {
            lanes.fill(column[0]);
            lanes[..column.len()].copy_from_slice(column);
        }
    }
}

#[inline(always)]
fn store<const N: usize>(lanes: &[f64; N], column: &mut [f64]) {
    match column.first_chunk_mut() {
        Some(whole) => *whole = *lanes,
        None => column.copy_from_slice(&lanes[..column.len()]),
    }
}

/// On a cache line, so that no vector straddles two.
#[repr(align(64))]
struct Block<const N: usize> {
    /// In the order of the parameters.
    arguments: [[f64; N]; 5],
    /// The tolerance, or NaN for a lane that is left to `Row`: that one neither moves nor settles.
    limit: [f64; N],
    /// What stays the same from cycle to cycle.
    delta: [f64; N],
    terms: [[f64; N]; 2],
    scaled_p: [f64; N],
    k: [[f64; N]; 3],
    /// For even and odd cycles. Updating one in place makes masked stores, which AMD runs slowly.
    estimates: [[f64; N]; 2],
    /// What the last cycle used and gave.
    expansion: [f64; N],
    compression: [f64; N],
    beta15: [f64; N],
    next: [f64; N],
    change: [f64; N],
}

impl<const N: usize> Block<N> {
    const ZERO: Self = Self {
        arguments: [[0.0; N]; 5],
        limit: [0.0; N],
        delta: [0.0; N],
        terms: [[0.0; N]; 2],
        scaled_p: [0.0; N],
        k: [[0.0; N]; 3],
        estimates: [[0.0; N]; 2],
        expansion: [0.0; N],
        compression: [0.0; N],
        beta15: [0.0; N],
        next: [0.0; N],
        change: [0.0; N],
    };

    #[inline(always)]
    fn row(&self, lane: usize) -> Row {
        let [product, rho, t, p, tolerance] = &self.arguments;
        Row { product: product[lane], rho: rho[lane], t: t[lane], p: p[lane], tolerance: tolerance[lane] }
    }

    #[inline(always)]
    fn iterate(&mut self, stragglers: u64) {
        let (mut fuels, mut crudes) = (0, 0);
        self.stage(
            #[inline(always)]
            |block, lane| {
                let row = block.row(lane);
                block.limit[lane] =
                    select(row.fits() & (row.rho >= LOWEST_ESTIMATE), row.tolerance, f64::NAN);
                block.estimates[1][lane] = row.rho;
                block.delta[lane] = row.t - 15.0;
                [block.terms[0][lane], block.terms[1][lane]] = method::compression_terms(row.t);
                block.scaled_p[lane] = method::scaled_pressure(row.p);
                // Only a fuel's coefficients follow the estimate, and those are set in each cycle.
                [block.k[0][lane], block.k[1][lane], block.k[2][lane]] =
                    method::coefficients(row.product, f64::INFINITY);
                fuels += usize::from(row.product == method::FUEL);
                crudes += usize::from(row.product == method::CRUDE);
            },
        );
        for cycle in 1..=MAX_CYCLES {
            let current = cycle as usize % 2;
            if fuels == N {
                self.choose_subgroups(current, |_, _| method::FUEL);
            } else if fuels > 0 {
                self.choose_subgroups(current, |block, lane| block.row(lane).product);
            }
            let all_unreduced = if crudes == N {
                self.find_exponents(current, |block, lane| {
                    method::crude_beta15(block.estimates[current][lane])
                })
            } else {
                self.find_exponents(current, |Self { k: [k0, k1, k2], estimates, .. }, lane| {
                    method::beta15([k0[lane], k1[lane], k2[lane]], estimates[current][lane])
                })
            };
            if all_unreduced {
                self.substitute::<true>();
            } else {
                self.substitute::<false>();
            }
            let mut still_moving = 0;
            self.stage(
                #[inline(always)]
                |block, lane| {
                    let (estimate, next) = (block.estimates[current][lane], block.next[lane]);
                    block.change[lane] = (next - estimate).abs();
                    let moving =
                        ((cycle == 1) | (block.change[lane] > block.limit[lane])) & (next >= LOWEST_ESTIMATE);
                    block.estimates[1 - current][lane] = select(moving, next, estimate);
                    still_moving += u64::from(moving);
                },
            );
            if cycle >= 2 && still_moving <= stragglers {
                break;
            }
        }
    }

    /// Says whether no lane's compression needs reducing.
    #[inline(always)]
    fn find_exponents(&mut self, current: usize, beta15: impl Fn(&Self, usize) -> f64) -> bool {
        let mut unreduced = true;
        self.stage(
            #[inline(always)]
            |block, lane| {
                let (beta15, [a, b]) = (beta15(block, lane), &block.terms);
                block.compression[lane] =
                    method::compression([a[lane], b[lane]], block.estimates[current][lane]);
                block.beta15[lane] = beta15;
                block.expansion[lane] = method::expansion(beta15, block.delta[lane]);
                unreduced &= block.compression[lane] <= UNREDUCED;
            },
        );
        unreduced
    }

    #[inline(always)]
    fn substitute<const ALL_UNREDUCED: bool>(&mut self) {
        self.stage(
            #[inline(always)]
            |block, lane| {
                let (rho, p) = (block.row(lane).rho, block.scaled_p[lane]);
                let expanded = Ratio::exp_small(block.expansion[lane]);
                let x = block.compression[lane];
                let compressed = if ALL_UNREDUCED { Ratio::exp_small(x) } else { Ratio::exp_lenient(x) };
                block.next[lane] = method::next_estimate(rho, p, expanded, compressed);
            },
        );
    }

    #[inline(always)]
    fn choose_subgroups(&mut self, current: usize, product: impl Fn(&Self, usize) -> f64) {
        self.stage(
            #[inline(always)]
            |block, lane| {
                [block.k[0][lane], block.k[1][lane], block.k[2][lane]] =
                    method::coefficients(product(block, lane), block.estimates[current][lane]);
            },
        );
    }

    /// Short loops run faster than one long one, because the processor overlaps their iterations.
    #[inline(always)]
    fn stage(&mut self, mut work: impl FnMut(&mut Self, usize)) {
        // Without the barrier the compiler carries lane 0 in a register and misaligns the rest.
        black_box(&mut *self);
        for lane in 0..N {
            work(self, lane);
        }
    }

    #[inline(always)]
    fn settled(&self, lane: usize) -> bool {
        (self.change[lane] <= self.limit[lane]) & (self.next[lane] >= LOWEST_ESTIMATE)
    }

    /// A bit for each lane whose results do not stand as they are, without error or warning.
    #[inline(always)]
    fn unusual(&self) -> u64 {
        let mut lanes = 0;
        for lane in 0..N {
            let row = self.row(lane);
            let in_range = DensityRange::of(row.product).contains(self.next[lane]);
            lanes |= u64::from(!(self.settled(lane) & in_range & (row.p >= 0.0))) << lane;
        }
        lanes
    }

    #[inline(always)]
    fn answer(&self, lane: usize) -> (f64, f64, u32) {
        self.row(lane).answer(self.settled(lane).then_some((self.next[lane], self.beta15[lane])))
    }
}
