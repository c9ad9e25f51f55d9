//! What `Calc` and `CalcVolume` share: a matrix of runs becomes a job, and its outcome fills an output.

use std::ffi::c_int;
use std::iter::repeat_n;
use std::sync::Arc;

use poverka_engine::procedure::Procedure;
use poverka_engine::{Message, Outcome, Source, Value};
use serde_json::{Value as Json, json};

use super::Legacy;
use crate::host::memory;
use crate::message;
use crate::result::{PoverkaResult, answer};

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
    /// Of the arrays of runs, and of the others.
    fn capacities(&self) -> (usize, usize);
    fn values(&mut self) -> Vec<(&'static str, &mut f64)>;
    fn arrays(&self) -> Vec<(Each, &'static str, *mut f64)>;
}

/// NaN is written out for the engine to refuse: as JSON's null it would select the input's default.
pub(super) fn number(value: f64) -> Json {
    if value.is_finite() { value.into() } else { value.to_string().into() }
}

pub(super) fn unless_zero(value: f64) -> Option<Json> {
    (value != 0.0).then(|| number(value))
}

fn figure(outcome: &Outcome, name: &str, row: usize) -> Result<f64, Message> {
    match outcome.procedure.quantity(name).and_then(|quantity| outcome.value(quantity, row)) {
        Some(Value::Number(number)) => Ok(number),
        // Where Θ/S > 8 the error is Θ and no Z is chosen. No real Z is 0, and success holds no NaN.
        None if name.starts_with('Z') => Ok(0.0),
        _ => Err(message::legacy_not_computed(name)),
    }
}

/// `job` is given each run with the number of its point, and returns the procedure and its inputs.
///
/// # Safety
/// Each pointer is null or as the header describes it for `Calc`.
pub(super) unsafe fn prove<Run: Copy, Out: Output>(
    matrix: *const Run,
    max_tochka: c_int,
    max_izm: c_int,
    output: *mut Out,
    result: *mut *mut PoverkaResult,
    job: impl FnOnce(&Legacy, &[(usize, Run)]) -> (Arc<Procedure>, Json),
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
        out.values().into_iter().for_each(|(_, value)| *value = f64::NAN);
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
        // SAFETY: the caller promises that many runs.
        let matrix = unsafe { memory::array(matrix, runs, "inpMas") }?;
        let numbered = matrix.into_iter().enumerate().map(|(index, run)| (index / each + 1, run));
        let (procedure, inputs) = job(legacy, &Vec::from_iter(numbered));
        let job = json!({ "procedure": procedure.identity.id, "inputs": inputs });
        let outcome = legacy.engine.run_with(&procedure, &Source::new("job", &format!("{job:#}")))?;

        // Nothing is written until every figure is in hand.
        for (name, value) in out.values() {
            *value = figure(&outcome, name, 0)?;
        }
        let column = |&(each, name, _): &(Each, &str, _)| {
            (0..length(each)).map(|row| figure(&outcome, name, row)).collect::<Result<Vec<_>, _>>()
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
