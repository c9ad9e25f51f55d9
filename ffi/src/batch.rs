//! Columns of numbers in bulk.

use std::ffi::c_char;
use std::sync::{Mutex, MutexGuard};

use poverka_engine::Verdict;
use poverka_engine::batch::{Batch, RowStatus};
use poverka_foundation::{Errors, Message};

use crate::engine::PoverkaEngine;
use crate::host::memory;
use crate::message;
use crate::result::{PoverkaResult, Reply, answer};

/// A row's state: it has no result, and its outputs are NaN. `poverka_batch_explain` gives the reason.
pub const POVERKA_ROW_UNUSABLE: i32 = 0;
/// A row's state: computed, with nothing to judge.
pub const POVERKA_ROW_DONE: i32 = 1;
/// A row's state: computed, and the verdict is `pass`.
pub const POVERKA_ROW_PASS: i32 = 2;
/// A row's state: computed, and the verdict is `fail`.
pub const POVERKA_ROW_FAIL: i32 = 3;
/// The bits of a row's status that hold its state. The others are flags.
pub const POVERKA_ROW_STATE: i32 = 255;
/// A flag in a row's status: there is a warning.
pub const POVERKA_ROW_WARNED: i32 = 256;

const MAX_COLUMNS: usize = 4096;
/// Rows copied in and out at a time: few enough to stay in the cache.
const STRETCH: usize = 1024;

/// A procedure without tables, prepared for named columns. Threads that share one take turns, so for
/// speed give each its own.
pub struct PoverkaBatch {
    engine: PoverkaEngine,
    inputs: usize,
    outputs: usize,
    batch: Mutex<Batch>,
}

impl PoverkaBatch {
    fn lock(&self) -> Result<MutexGuard<'_, Batch>, Message> {
        self.batch.lock().map_err(|_| message::internal_error("an earlier call on this batch was cut short"))
    }
}

unsafe fn names(list: *const *const c_char, count: usize, name: &str) -> Result<Vec<String>, Message> {
    memory::at_most(name, count, MAX_COLUMNS)?;
    // SAFETY: the header asks for `count` strings.
    unsafe { memory::array(list, count, name)?.into_iter().map(|text| memory::text(text, name)).collect() }
}

/// Stores in `*batch` a new batch for a procedure, given by its id or path, or NULL on failure.
/// `inputs` and `outputs` name the columns. Inputs that are not named take their defaults.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_batch_open(
    engine: *const PoverkaEngine,
    procedure: *const c_char,
    inputs: *const *const c_char,
    input_count: usize,
    outputs: *const *const c_char,
    output_count: usize,
    batch: *mut *mut PoverkaBatch,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let make = || -> Result<PoverkaBatch, Errors> {
        // SAFETY: the header asks for a live engine, strings, and lists as long as their counts.
        let (engine, procedure, names) = unsafe {
            let names = [names(inputs, input_count, "inputs")?, names(outputs, output_count, "outputs")?];
            (memory::handle(engine, "engine")?, memory::text(procedure, "procedure")?, names)
        };
        let [inputs, outputs] =
            names.each_ref().map(|names| Vec::from_iter(names.iter().map(String::as_str)));
        let batch = Mutex::new(Batch::new(&engine.read().procedure(&procedure)?, &inputs, &outputs)?);
        Ok(PoverkaBatch { engine: engine.clone(), inputs: input_count, outputs: output_count, batch })
    };
    // SAFETY: the header asks for writable places or null.
    unsafe { answer(result, || memory::open(batch, "batch", make).map(|()| Reply::Done)) }
}

/// Frees a batch that no other call is using. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_batch_close(batch: *mut PoverkaBatch) {
    // SAFETY: the header asks for a live batch or null, closed once.
    unsafe { memory::close(batch) }
}

/// Stores in `*value` the number that stands for a choice, such as "crude", in the column `input`,
/// counted from 0. On failure it stores -1, which no row accepts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_batch_choice(
    batch: *const PoverkaBatch,
    input: usize,
    name: *const c_char,
    value: *mut f64,
    result: *mut *mut PoverkaResult,
) -> i32 {
    // SAFETY: the header asks for a writable place or null.
    let store = |number: f64| unsafe { memory::write(value, [number]) };
    let work = || {
        // Not NaN, which would mean "not given" and select the default.
        store(-1.0);
        memory::present(value, "value")?;
        // SAFETY: the header asks for a live batch and a string, or null.
        let (batch, name) = unsafe { (memory::handle(batch, "batch")?, memory::text(name, "name")?) };
        store(batch.lock()?.choice(input, &name).ok_or_else(|| message::call_choice_unknown(&input, &name))?);
        Ok(Reply::Done)
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}

/// Calculates `rows` jobs. Column `inputs[i]` has `input_lengths[i]` values: `rows`, or 1 to serve every
/// row. Each output column, and `status`, has room for `rows` values. The counts are those of
/// `poverka_batch_open`. A yes or no is 1 or 0, and NaN is a value that is not given or not computed.
///
/// POVERKA_OK says only that the call was sound: each row has its own POVERKA_ROW_ status.
/// With POVERKA_BAD_CALL nothing is written.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_batch_run(
    batch: *mut PoverkaBatch,
    rows: usize,
    inputs: *const *const f64,
    input_lengths: *const usize,
    input_count: usize,
    outputs: *const *mut f64,
    output_count: usize,
    status: *mut i32,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let work = || {
        // SAFETY: the header asks for a live batch or null.
        let batch = unsafe { memory::handle(batch, "batch") }?;
        memory::exactly("input_count", input_count, batch.inputs)?;
        memory::exactly("output_count", output_count, batch.outputs)?;
        memory::at_most("rows", rows, isize::MAX as usize / size_of::<f64>())?;
        if rows == 0 {
            return Ok(Reply::Done);
        }
        memory::present(status, "status")?;
        // SAFETY: the header asks for lists as long as their counts.
        let (inputs, lengths, outputs) = unsafe {
            (
                memory::array(inputs, input_count, "inputs")?,
                memory::array(input_lengths, input_count, "input_lengths")?,
                memory::array(outputs, output_count, "outputs")?,
            )
        };
        inputs.iter().try_for_each(|&column| memory::present(column, "inputs[i]"))?;
        outputs.iter().try_for_each(|&column| memory::present(column, "outputs[i]"))?;
        for &length in lengths.iter().filter(|&&length| length != 1) {
            memory::exactly("input_lengths[i]", length, rows)?;
        }
        // SAFETY: no column is null, and the header asks that each be as long as stated.
        unsafe { run(&mut *batch.lock()?, rows, &inputs, &lengths, &outputs, status) }?;
        Ok(Reply::Done)
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}

unsafe fn run(
    batch: &mut Batch,
    rows: usize,
    inputs: &[*const f64],
    lengths: &[usize],
    outputs: &[*mut f64],
    status: *mut i32,
) -> Result<(), Message> {
    let mut found = vec![vec![0.0; rows.min(STRETCH)]; outputs.len()];
    let mut states = vec![RowStatus::Unusable; rows.min(STRETCH)];
    for start in (0..rows).step_by(STRETCH) {
        let count = STRETCH.min(rows - start);
        let read = |(&column, &length): (&*const f64, &usize)| {
            let (start, count) = if length == 1 { (0, 1) } else { (start, count) };
            // SAFETY: the stretch lies within the column's length.
            unsafe { memory::array(column.add(start), count, "inputs[i]") }
        };
        let given = inputs.iter().zip(lengths).map(read).collect::<Result<Vec<_>, _>>()?;
        let given = Vec::from_iter(given.iter().map(Vec::as_slice));
        let mut found = Vec::from_iter(found.iter_mut().map(|column| &mut column[..count]));
        batch.run(&given, &mut found, &mut states[..count]);
        // SAFETY: the stretch lies within `rows`, for which each of these has room.
        unsafe {
            outputs
                .iter()
                .zip(found)
                .for_each(|(to, from)| memory::write(to.add(start), from.iter().copied()));
            memory::write(status.add(start), states[..count].iter().map(row_status));
        }
    }
    Ok(())
}

fn row_status(status: &RowStatus) -> i32 {
    let RowStatus::Done { verdict, warned } = *status else { return POVERKA_ROW_UNUSABLE };
    let state = match verdict {
        Verdict::None => POVERKA_ROW_DONE,
        Verdict::Pass => POVERKA_ROW_PASS,
        Verdict::Fail => POVERKA_ROW_FAIL,
    };
    if warned { state | POVERKA_ROW_WARNED } else { state }
}

/// Calculates one row, a value for each input column, as `poverka_run` would: for the reason why it is
/// unusable, or for its warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_batch_explain(
    batch: *const PoverkaBatch,
    row: *const f64,
    input_count: usize,
    result: *mut *mut PoverkaResult,
) -> i32 {
    let work = || {
        // SAFETY: the header asks for a live batch or null.
        let batch = unsafe { memory::handle(batch, "batch") }?;
        memory::exactly("input_count", input_count, batch.inputs)?;
        // SAFETY: the header asks for `input_count` values.
        let row = unsafe { memory::array(row, input_count, "row") }?;
        batch.lock()?.explain(&batch.engine.read(), &row).map(Reply::from)
    };
    // SAFETY: the header asks for a writable place or null.
    unsafe { answer(result, work) }
}
