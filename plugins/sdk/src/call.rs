//! The plugin's side of a call: the panic barrier, and safe views of the host's columns.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::slice;

use crate::Kernel;
use crate::abi::{POVERKA_CALL_OK, POVERKA_CALL_PANICKED, PoverkaCall};

/// The columns of one call. Take the arguments first, then [`Call::outputs`].
pub struct Call<'a> {
    raw: &'a PoverkaCall,
    kernel: &'a Kernel,
}

/// A list argument.
#[derive(Debug, Clone, Copy)]
pub struct Lists<'a> {
    values: &'a [f64],
    offsets: &'a [usize],
}

impl<'a> Lists<'a> {
    /// The values of one row.
    pub fn row(&self, row: usize) -> &'a [f64] {
        &self.values[self.offsets[row]..self.offsets[row + 1]]
    }
}

impl<'a> Call<'a> {
    /// The length of every column.
    #[inline]
    pub fn rows(&self) -> usize {
        self.raw.rows
    }

    /// The argument at `index`. Panics if there is none, or if it is a list.
    #[inline]
    pub fn column(&self, index: usize) -> &'a [f64] {
        assert!(!self.kernel.parameters[index].list, "parameter {index} is a list");
        // SAFETY: the parameter exists and is no list, so the host lends `rows` values for it.
        unsafe { slice::from_raw_parts(*self.raw.arguments.add(index), self.rows()) }
    }

    /// The list argument at `index`. Panics if there is none, or if it is not a list.
    pub fn lists(&self, index: usize) -> Lists<'a> {
        assert!(self.kernel.parameters[index].list, "parameter {index} is not a list");
        // SAFETY: the parameter exists and is a list, so the host lends `rows + 1` offsets.
        let offsets = unsafe { slice::from_raw_parts(*self.raw.offsets.add(index), self.rows() + 1) };
        let values = match offsets[self.rows()] {
            0 => &[],
            // SAFETY: the host lends values up to the last offset.
            count => unsafe { slice::from_raw_parts(*self.raw.arguments.add(index), count) },
        };
        Lists { values, offsets }
    }

    /// The result columns, filled with NaN, and the status column, filled with 0.
    /// Panics unless the kernel has `N` results.
    #[inline]
    pub fn outputs<const N: usize>(self) -> ([&'a mut [f64]; N], &'a mut [u32]) {
        assert_eq!(N, self.kernel.results.len(), "the number of results");
        let PoverkaCall { rows, results, status, .. } = *self.raw;
        // SAFETY: the host lends N result columns and a status column, `rows` long and overlapping
        // nothing. Taking `self` by value hands them out once.
        unsafe {
            (
                std::array::from_fn(|index| slice::from_raw_parts_mut(*results.add(index), rows)),
                slice::from_raw_parts_mut(status, rows),
            )
        }
    }
}

/// The `run` of every Rust kernel.
///
/// # Safety
/// `call` keeps the promises of [`PoverkaCall`], and its context points to a static [`Kernel`].
pub(crate) unsafe extern "C" fn run(call: *const PoverkaCall) -> i32 {
    // SAFETY: the caller's promise.
    let (raw, kernel) = unsafe { (&*call, &*(*call).context.cast::<Kernel>()) };
    match catch_unwind(AssertUnwindSafe(|| (kernel.run)(Call { raw, kernel }))) {
        Ok(()) => POVERKA_CALL_OK,
        Err(_) => POVERKA_CALL_PANICKED,
    }
}
