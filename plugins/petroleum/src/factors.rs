//! The kernels that need no iteration: β15, β, CTL, γ and CPL.

use poverka_plugin::{Call, Reason};

use crate::method::{self, DensityRange};
use crate::{Width, reasons};

const FINE: u32 = 0;

/// In the order of the products, so that status n is product n − 1.
pub(crate) const BETA15_REASONS: &[Reason] =
    &[reasons::CRUDE_DENSITY, reasons::FUEL_DENSITY, reasons::LUBRICANT_DENSITY];

pub(crate) fn beta15(width: Width, call: Call<'_>) {
    each_row(
        width,
        call,
        #[inline(always)]
        |[product, rho15]| {
            let beta15 = method::beta15(method::coefficients(product, rho15), rho15);
            let error = 1 + u32::from(product >= method::FUEL) + u32::from(product >= method::LUBRICANT);
            let fits = DensityRange::of(product).contains(rho15);
            (fits, beta15, if fits { FINE } else { error })
        },
    );
}

pub(crate) const THERMAL_REASONS: &[Reason] = &[reasons::TEMPERATURE, reasons::BETA15];

pub(crate) fn beta(width: Width, call: Call<'_>) {
    each_row(
        width,
        call,
        #[inline(always)]
        |[beta15, t]| {
            let error = first_unmet([method::temperature_fits(t), method::beta15_fits(beta15)]);
            (error == FINE, method::beta(beta15, t), error)
        },
    );
}

pub(crate) fn ctl(width: Width, call: Call<'_>) {
    each_row(
        width,
        call,
        #[inline(always)]
        |[beta15, t]| {
            let error = first_unmet([method::temperature_fits(t), method::beta15_fits(beta15)]);
            (error == FINE, method::ctl(beta15, t), error)
        },
    );
}

pub(crate) const GAMMA_REASONS: &[Reason] = &[reasons::TEMPERATURE, reasons::DENSITY];

pub(crate) fn gamma(width: Width, call: Call<'_>) {
    each_row(
        width,
        call,
        #[inline(always)]
        |[rho15, t]| {
            let error = first_unmet([method::temperature_fits(t), DensityRange::ANY.contains(rho15)]);
            (error == FINE, method::gamma(rho15, t), error)
        },
    );
}

pub(crate) const CPL_REASONS: &[Reason] =
    &[reasons::TEMPERATURE, reasons::PRESSURE, reasons::DENSITY, reasons::NEGATIVE_PRESSURE];

pub(crate) fn cpl(width: Width, call: Call<'_>) {
    each_row(
        width,
        call,
        #[inline(always)]
        |[rho15, t, p]| {
            let [a, b, c] =
                [method::temperature_fits(t), method::pressure_fits(p), DensityRange::ANY.contains(rho15)];
            (a & b & c, method::cpl(rho15, t, method::counted_pressure(p)), first_unmet([a, b, c, p >= 0.0]))
        },
    );
}

/// The status for conditions that are listed in the order of their reasons.
#[inline(always)]
fn first_unmet<const N: usize>(conditions: [bool; N]) -> u32 {
    let mut status = FINE;
    for index in (0..N).rev() {
        status = if conditions[index] { status } else { index as u32 + 1 };
    }
    status
}

/// `row` gives whether the result is valid, the result and the status.
#[inline(always)]
fn each_row<const N: usize>(width: Width, call: Call<'_>, row: impl Fn([f64; N]) -> (bool, f64, u32)) {
    let columns: [&[f64]; N] = std::array::from_fn(|index| call.column(index));
    let ([results], statuses) = call.outputs();
    // Choosing a width costs more than one row does.
    if let ([result], [status]) = (&mut *results, &mut *statuses) {
        let (valid, value, own) = row(columns.map(|column| column[0]));
        (*result, *status) = (if valid { value } else { f64::NAN }, own);
        return;
    }
    many_rows(width, columns, results, statuses, row);
}

/// Out of line, so that a call for one row does not set up its frame.
#[inline(never)]
fn many_rows<const N: usize>(
    width: Width,
    columns: [&[f64]; N],
    results: &mut [f64],
    statuses: &mut [u32],
    row: impl Fn([f64; N]) -> (bool, f64, u32),
) {
    width.run(
        #[inline(always)]
        || fill(columns, results, statuses, row),
    );
}

#[inline(always)]
fn fill<const N: usize>(
    mut columns: [&[f64]; N],
    results: &mut [f64],
    statuses: &mut [u32],
    row: impl Fn([f64; N]) -> (bool, f64, u32),
) {
    // With one length for all, the loop has no bounds checks and vectorises.
    let rows = results.len();
    let statuses = &mut statuses[..rows];
    for column in &mut columns {
        *column = &column[..rows];
    }
    for index in 0..rows {
        let (valid, result, status) = row(std::array::from_fn(|column| columns[column][index]));
        results[index] = if valid { result } else { f64::NAN };
        statuses[index] = status;
    }
}
