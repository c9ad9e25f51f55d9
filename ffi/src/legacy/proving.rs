//! What `Calc` and `CalcVolume` share: a matrix of runs becomes a job, and its figures fill an output.

use std::ffi::c_int;
use std::iter::repeat_n;

use poverka_engine::{Outcome, Value};
use poverka_foundation::Message;

use super::Legacy;
use super::job::{Job, Kept};
use crate::host::memory;
use crate::message;
use crate::result::{PoverkaResult, Reply, answer};

/// Far above any real verification. It keeps a garbage count from exhausting the host's memory.
const MAX_RUNS: usize = 10_000;

#[derive(Clone, Copy)]
pub(super) enum Each {
    Run,
    Point,
    Subrange,
}

/// A struct that starts with its size. Each field goes with the procedure's name for its quantity.
pub(super) trait Output: Copy {
    const KEPT: &Kept;
    /// Of the arrays of runs, and of the others.
    fn capacities(&self) -> (usize, usize);
    fn values(&mut self) -> impl Iterator<Item = (&'static str, &mut f64)>;
    fn arrays(self) -> impl AsRef<[(Each, &'static str, *mut f64)]>;
}

/// Where Θ/S > 8 the error is Θ and no Z is chosen. No real Z is 0, and success holds no NaN.
fn figure(name: &str, value: f64) -> Option<f64> {
    if value.is_nan() { name.starts_with('Z').then_some(0.0) } else { Some(value) }
}

fn figure_of(outcome: &Outcome, name: &str, row: usize) -> Result<f64, Message> {
    let value = match outcome.procedure.quantity(name).and_then(|quantity| outcome.value(quantity, row)) {
        Some(Value::Number(number)) => number,
        _ => f64::NAN,
    };
    figure(name, value).ok_or_else(|| message::legacy_not_computed(name))
}

/// `job` says which procedure to run, and with what; `cells` gives a run's number for each of its columns.
///
/// # Safety
/// Each pointer is null or as the header describes it for `Calc`.
pub(super) unsafe fn prove<Run: Copy, Out: Output, const VALUES: usize, const COLUMNS: usize>(
    matrix: *const Run,
    [max_tochka, max_izm]: [c_int; 2],
    output: *mut Out,
    result: *mut *mut PoverkaResult,
    job: impl FnOnce(&'static Legacy) -> Job<VALUES, COLUMNS>,
    cells: impl Fn(Run) -> [f64; COLUMNS],
) -> i32 {
    let work = || {
        memory::present(output, "output")?;
        // SAFETY: every version of the struct starts with its size.
        memory::at_least("size", unsafe { output.cast::<usize>().read_unaligned() }, size_of::<Out>())?;
        // SAFETY: the caller's struct is at least as large as ours.
        let mut out = unsafe { output.read_unaligned() };
        let [points, each] = [max_tochka, max_izm].map(|count| usize::try_from(count).unwrap_or(0));
        let (runs, (run_capacity, point_capacity)) = (points.saturating_mul(each), out.capacities());
        let length = |each: Each| match each {
            Each::Run => runs.min(run_capacity).min(MAX_RUNS),
            Each::Point => points.min(point_capacity).min(MAX_RUNS),
            Each::Subrange => points.saturating_sub(1).min(point_capacity).min(MAX_RUNS),
        };
        let arrays = out.arrays();
        let arrays = arrays.as_ref();
        out.values().for_each(|(_, value)| *value = f64::NAN);
        // SAFETY: the struct is writable, and no length is above the capacity that the caller stated.
        unsafe {
            output.write_unaligned(out);
            arrays
                .iter()
                .for_each(|&(each, _, array)| memory::write(array, repeat_n(f64::NAN, length(each))));
        }

        let legacy = Legacy::get()?;
        if points < 1 || each < 2 {
            return Err(message::legacy_too_few_runs(&max_tochka, &max_izm).into());
        }
        memory::at_most("MaxTochka·MaxIzm", runs, MAX_RUNS)?;
        memory::at_least("run_capacity", run_capacity, runs)?;
        memory::at_least("point_capacity", point_capacity, points)?;
        memory::present(matrix, "inpMas")?;
        // SAFETY: the caller promises that many runs.
        let (matrix, job) =
            ((0..runs).map(|run| cells(unsafe { matrix.add(run).read_unaligned() })), job(legacy));

        // A result holds the whole job in words, so the numbers alone serve only when none is asked for.
        let mut named = out;
        let names =
            || named.values().map(|value| value.0).chain(arrays.iter().map(|array| array.1)).collect();
        let quickly = |found: &poverka_engine::batch::NumericJob| {
            let mut first_array = 0;
            for (name, value) in out.values() {
                *value = figure(name, *found.output(first_array).0.first()?)?;
                first_array += 1;
            }
            let columns = || (first_array..).map(|index| found.output(index)).zip(arrays);
            let whole = |((values, rows), &(each, name, _)): ((&[f64], usize), &(Each, &str, _))| {
                rows == length(each) && values.iter().all(|&value| figure(name, value).is_some())
            };
            columns().all(whole).then_some(())?;
            for ((values, rows), &(_, _, array)) in columns() {
                let or_zero = |value: &f64| if value.is_nan() { 0.0 } else { *value };
                // SAFETY: as for the NaNs above.
                unsafe {
                    match values {
                        [value] => memory::write(array, repeat_n(or_zero(value), rows)),
                        _ => memory::write(array, values.iter().take(rows).map(or_zero)),
                    }
                }
            }
            // SAFETY: as for the NaNs above.
            unsafe { output.write_unaligned(out) };
            Some(())
        };
        if result.is_null() && job.run_as_numbers(Out::KEPT, matrix.clone(), each, names, quickly).is_some() {
            return Ok(Reply::Done);
        }
        let outcome = job.run_in_full(&legacy.engine, matrix, each)?;

        // Nothing is written until every figure is in hand.
        for (name, value) in out.values() {
            *value = figure_of(&outcome, name, 0)?;
        }
        let column = |&(each, name, _): &(Each, &str, _)| {
            (0..length(each)).map(|row| figure_of(&outcome, name, row)).collect::<Result<Vec<_>, _>>()
        };
        let columns = arrays.iter().map(column).collect::<Result<Vec<_>, _>>()?;
        // SAFETY: as for the NaNs above.
        unsafe {
            output.write_unaligned(out);
            arrays.iter().zip(columns).for_each(|(array, column)| memory::write(array.2, column));
        }
        Ok(outcome.into())
    };
    // SAFETY: as the caller promises.
    unsafe { answer(result, work) }
}
