//! A plan's calls of kernels. As on the machine, a kernel never sees a row that is not taken or not finite.

use poverka_plugin_host::{Argument, MAX_PARAMETERS, MAX_RESULTS};

use super::memory::{Mark, Marks, Slot};
use super::step::{Step, is_settled};
use crate::operation::all;
use crate::procedure::program::Call;

/// Room for the rows of a call that takes only some.
#[derive(Debug, Default)]
pub struct Packed {
    taken: Vec<f64>,
    rows: Vec<u32>,
    numbers: Vec<f64>,
    status: Vec<u32>,
}

/// A result of −0 is left to the machine too, so that those of a plan need no settling.
#[inline(always)]
fn mark_of(call: &Call, status: u32, settled: bool) -> Option<Mark> {
    match status.checked_sub(1).map(|reason| call.kernel.reasons.get(reason as usize)) {
        None if settled => None,
        Some(Some(reason)) if settled && reason.warning => Some(Mark::Warned),
        _ => Some(Mark::Troubled),
    }
}

#[inline(always)]
pub fn one_row(call: &Call, step: &Step, arguments: &[Slot], numbers: &mut [f64]) -> Option<Mark> {
    let (before, after) = numbers.split_at_mut(step.to.at as usize);
    let results = &mut after[..call.results.len()];
    if step.from[0] != Slot::NONE && before[step.from[0].at as usize] != 1.0 {
        results.fill(f64::NAN);
        return None;
    }
    match call.kernel.call_row(|index| &before[arguments[index].at as usize], results) {
        Ok(status) => mark_of(call, status, results.iter().all(|&result| is_settled(result))),
        Err(_) => Some(Mark::Troubled),
    }
}

impl Packed {
    /// The mask and the arguments are all as long as the results, which lie one after another.
    #[inline(always)]
    pub fn call(
        &mut self,
        call: &Call,
        step: &Step,
        arguments: &[Slot],
        numbers: &mut [f64],
        marks: &mut Marks,
    ) {
        let (rows, stride) = (step.to.rows as usize, step.to.stride());
        if rows == 1 {
            return one_row(call, step, arguments, numbers)
                .into_iter()
                .for_each(|mark| marks.set(mark, 0, 1));
        }
        let (before, after) = numbers.split_at_mut(step.to.at as usize);
        let (mask, results) = (&before[step.from[0].range()], &mut after[..stride * call.results.len()]);
        let column = |index: usize| &before[arguments[index].range()];
        let mut whole = all(mask, |taken| taken == 1.0);
        for index in 0..arguments.len() {
            whole = whole && all(column(index), f64::is_finite);
        }
        if whole {
            return invoke(call, (rows, stride), &column, results, &mut self.status, &mut |mark, row| {
                marks.set(mark, row, rows);
            });
        }

        self.choose_rows(mask, (0..arguments.len()).map(column), rows, marks);
        results.fill(f64::NAN);
        let (chosen, count) = (&self.rows, self.rows.len());
        if count == 0 {
            return;
        }
        self.numbers.resize(self.numbers.len().max(stride * (arguments.len() + call.results.len())), 0.0);
        let (given, found) = self.numbers.split_at_mut(stride * arguments.len());
        for (index, packed) in given.chunks_mut(stride).enumerate() {
            pack(packed, column(index), chosen);
        }
        let packed = |index: usize| &given[index * stride..][..count];
        invoke(call, (count, stride), &packed, found, &mut self.status, &mut |mark, row| {
            marks.set(mark, chosen[row] as usize, rows);
        });
        for (result, packed) in results.chunks_mut(stride).zip(found.chunks(stride)) {
            chosen.iter().zip(packed).for_each(|(&row, &value)| result[row as usize] = value);
        }
    }

    /// Lists the rows to call the kernel for, and marks those that are taken and lack an argument.
    #[inline(always)]
    fn choose_rows<'a>(
        &mut self,
        mask: &[f64],
        arguments: impl Iterator<Item = &'a [f64]>,
        rows: usize,
        marks: &mut Marks,
    ) {
        // 1 for a row to take, 0 for one to pass over, and NaN for one that cannot be taken.
        self.taken.clear();
        self.taken.extend_from_slice(mask);
        self.taken.resize(rows, 1.0);
        for column in arguments {
            for (taken, value) in self.taken.iter_mut().zip(column) {
                *taken += if (*taken == 1.0) & !value.is_finite() { f64::NAN } else { 0.0 };
            }
        }
        marks.set_unless(Mark::Troubled, &self.taken, f64::is_finite);
        self.rows.resize(rows, 0);
        let mut count = 0;
        for (row, &taken) in self.taken.iter().enumerate() {
            self.rows[count] = row as u32;
            count += usize::from(taken == 1.0);
        }
        self.rows.truncate(count);
    }
}

/// Out of line, where it does not become the gather instruction, which is slower.
#[inline(never)]
fn pack(packed: &mut [f64], column: &[f64], rows: &[u32]) {
    packed.iter_mut().zip(rows).for_each(|(packed, &row)| *packed = column[row as usize]);
}

#[inline(always)]
fn invoke<'a>(
    call: &Call,
    (rows, stride): (usize, usize),
    argument: &dyn Fn(usize) -> &'a [f64],
    results: &mut [f64],
    status: &mut Vec<u32>,
    mark: &mut dyn FnMut(Mark, usize),
) {
    let mut arguments = [Argument::default(); MAX_PARAMETERS];
    let arguments = &mut arguments[..call.arguments.len()];
    arguments.iter_mut().enumerate().for_each(|(index, own)| own.values = argument(index));
    let mut columns: [&mut [f64]; MAX_RESULTS] = Default::default();
    let columns = &mut columns[..call.results.len()];
    columns.iter_mut().zip(results.chunks_mut(stride)).for_each(|(own, room)| *own = &mut room[..rows]);
    status.resize(rows, 0);
    if call.kernel.call(rows, arguments, columns, status).is_err() {
        return (0..rows).for_each(|row| mark(Mark::Troubled, row));
    }
    let mut plain = status.iter().fold(0, |any, status| any | status) == 0;
    for column in &*columns {
        plain &= all(column, is_settled);
    }
    for row in 0..if plain { 0 } else { rows } {
        let settled = columns.iter().all(|column| is_settled(column[row]));
        mark_of(call, status[row], settled).into_iter().for_each(|own| mark(own, row));
    }
}
