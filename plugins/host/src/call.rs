//! The host's side of a call.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ptr;

use poverka_plugin::abi::{POVERKA_CALL_OK, POVERKA_CALL_PANICKED, PoverkaCall};

use crate::{Argument, CallError, Kernel, MAX_PARAMETERS, MAX_RESULTS, Parameter};

type Run = unsafe extern "C" fn(*const PoverkaCall) -> i32;

/// A kernel's code with its own copy of the signature: memory safety must not rest on the public
/// fields of [`Kernel`], which anyone can change.
#[derive(Debug, Clone)]
pub(crate) struct Entry {
    run: Run,
    context: *const c_void,
    shapes: Box<[Shape]>,
    results: usize,
}

// SAFETY: the ABI lets any thread call a kernel, and only the kernel reads through `context`.
unsafe impl Send for Entry {}
// SAFETY: the ABI lets many threads call a kernel at once.
unsafe impl Sync for Entry {}

impl Entry {
    /// # Safety
    /// `run` keeps the ABI's promises when it is given `context` and columns of this signature.
    pub(crate) unsafe fn new(
        run: Run,
        context: *const c_void,
        parameters: &[Parameter],
        results: usize,
    ) -> Self {
        let shape = |p: &Parameter| Shape { choices: p.choices.len(), list: p.list };
        Self { run, context, shapes: parameters.iter().map(shape).collect(), results }
    }

    /// # Safety
    /// The columns are as [`PoverkaCall`] describes them for this kernel.
    #[inline(always)]
    unsafe fn invoke(
        &self,
        rows: usize,
        arguments: *const *const f64,
        offsets: *const *const usize,
        results: *const *mut f64,
        status: *mut u32,
    ) -> Result<(), CallError> {
        let (size, context) = (size_of::<PoverkaCall>(), self.context);
        // SAFETY: as the caller promises.
        match unsafe { (self.run)(&PoverkaCall { size, context, rows, arguments, offsets, results, status }) }
        {
            POVERKA_CALL_OK => Ok(()),
            POVERKA_CALL_PANICKED => Err(CallError::Panicked),
            code => Err(CallError::Failed { code }),
        }
    }
}

#[derive(Debug, Clone, Copy)]
struct Shape {
    choices: usize,
    list: bool,
}

impl Shape {
    /// Whether a kernel can use the argument without reading outside it or a table of choices.
    #[inline]
    fn admits(self, rows: usize, Argument { values, offsets }: Argument<'_>) -> bool {
        let used = if self.list {
            let sound = offsets.len() == rows + 1 && offsets.is_sorted();
            if sound { values.get(offsets[0]..offsets[rows]) } else { None }
        } else {
            (offsets.is_empty() && values.len() == rows).then_some(values)
        };
        used.is_some_and(|values| self.choices == 0 || are_indices(values, self.choices))
    }
}

fn are_indices(values: &[f64], count: usize) -> bool {
    // A column usually repeats one choice, and that is the cheaper thing to find out.
    let Some(first) = values.first() else { return true };
    let varies = values.iter().fold(0, |bits, value| bits | (value.to_bits() ^ first.to_bits())) != 0;
    let values = if varies { values } else { &values[..1] };
    values.iter().fold(true, |all, &value| all & is_index(value, count))
}

#[inline(always)]
fn is_index(value: f64, count: usize) -> bool {
    // Adding 2⁵² drops the fraction. With that, and no early exit, a loop over this vectorises.
    const SHIFT: f64 = (1u64 << 52) as f64;
    (value >= 0.0) & (value < f64::from(count as u32)) & (value + SHIFT - SHIFT == value)
}

impl Kernel {
    /// Computes `rows` rows, allocating nothing. Results start as NaN and statuses as 0.
    ///
    /// Every column but a list's values is exactly `rows` long, and a choice is a valid index.
    /// What the kernel wrote is not checked here.
    #[inline]
    pub fn call(
        &self,
        rows: usize,
        arguments: &[Argument<'_>],
        results: &mut [&mut [f64]],
        status: &mut [u32],
    ) -> Result<(), CallError> {
        let entry = &self.entry;
        let fits = status.len() == rows
            && results.len() == entry.results
            && results.iter().all(|column| column.len() == rows)
            && arguments.len() == entry.shapes.len()
            && entry.shapes.iter().zip(arguments).all(|(shape, &given)| shape.admits(rows, given));
        if !fits {
            return Err(CallError::BadArguments);
        }
        if rows == 0 {
            return Ok(());
        }

        let mut values = [ptr::null(); MAX_PARAMETERS];
        let mut offsets = [ptr::null(); MAX_PARAMETERS];
        for (index, argument) in arguments.iter().enumerate() {
            values[index] = argument.values.as_ptr();
            if !argument.offsets.is_empty() {
                offsets[index] = argument.offsets.as_ptr();
            }
        }
        let mut columns = [ptr::null_mut(); MAX_RESULTS];
        for (pointer, column) in columns.iter_mut().zip(results) {
            column.fill(f64::NAN);
            *pointer = column.as_mut_ptr();
        }
        status.fill(0);

        // SAFETY: the columns fit the signature, as checked above, and outlive the call. Those
        // that the kernel writes come from exclusive borrows, so they overlap nothing.
        unsafe {
            entry.invoke(rows, values.as_ptr(), offsets.as_ptr(), columns.as_ptr(), status.as_mut_ptr())
        }
    }

    /// Computes one row of a kernel without lists, and gives its status. It costs far less than [`Self::call`]
    /// does, and also refuses an argument that is not finite.
    #[inline(always)]
    pub fn call_row<'a>(
        &self,
        argument: impl Fn(usize) -> &'a f64,
        results: &mut [f64],
    ) -> Result<u32, CallError> {
        const NO_LISTS: &[*const usize; MAX_PARAMETERS] = &[ptr::null(); MAX_PARAMETERS];
        let entry = &self.entry;
        let mut values = [MaybeUninit::<*const f64>::uninit(); MAX_PARAMETERS];
        for (index, (pointer, shape)) in values.iter_mut().zip(&entry.shapes).enumerate() {
            let value = argument(index);
            if shape.list || !value.is_finite() || (shape.choices > 0 && !is_index(*value, shape.choices)) {
                return Err(CallError::BadArguments);
            }
            pointer.write(value);
        }
        if results.len() != entry.results {
            return Err(CallError::BadArguments);
        }
        let (mut columns, mut status) = ([MaybeUninit::<*mut f64>::uninit(); MAX_RESULTS], 0);
        for (index, result) in results.iter_mut().enumerate() {
            *result = f64::NAN;
            columns[index].write(result);
        }
        // SAFETY: there is a pointer to one fit value for each parameter, of which a checked descriptor has
        // no more than `values` holds, and an exclusive one for each result. All outlive the call.
        unsafe {
            entry.invoke(1, values.as_ptr().cast(), NO_LISTS.as_ptr(), columns.as_ptr().cast(), &mut status)
        }?;
        Ok(status)
    }
}
