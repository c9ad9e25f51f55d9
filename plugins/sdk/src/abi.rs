//! The C ABI. `include/poverka_plugin.h` is generated from this file.
//!
//! It only grows: a field is added at the end of its struct, and each side reads no further than
//! the size that the other side states.

use std::ffi::{c_char, c_void};

/// Stays the same when a struct grows. A host refuses a plugin with any other number.
pub const POVERKA_ABI_VERSION: u32 = 1;
/// The most parameters that a kernel may have.
pub const POVERKA_MAX_PARAMETERS: usize = 16;
/// The most results that a kernel may have.
pub const POVERKA_MAX_RESULTS: usize = 8;

/// Parameter flag: each row gets a slice of values, which may be empty.
pub const POVERKA_PARAMETER_LIST: usize = 1;
/// Reason flag: the row's results are valid. Without it the reason is an error.
pub const POVERKA_REASON_WARNING: usize = 1;

/// A kernel returns this when it has answered every row, even if some rows are errors.
/// Any other number fails the whole call; a plugin's own failure codes are positive.
pub const POVERKA_CALL_OK: i32 = 0;
/// A kernel returns this when it has caught a panic or an exception of its own.
pub const POVERKA_CALL_PANICKED: i32 = -1;

/// One parameter of a kernel.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PoverkaParameter {
    /// Unique among the kernel's parameters.
    pub name: *const c_char,
    /// The names of a choice, which is passed as its index from 0. May be NULL for a number.
    pub choices: *const *const c_char,
    /// 0 for a number.
    pub choice_count: usize,
    /// 0 or POVERKA_PARAMETER_LIST. A host refuses a flag that it does not know.
    pub flags: usize,
    /// The unit that formulas must give it in, spelt as in a procedure; "1" is a pure number.
    /// May be NULL, and is then not checked.
    pub unit: *const c_char,
}

/// Why a row failed, or what to know about a row that did not.
///
/// In the texts, `{name}` stands for that row's parameter or result of that name. On an error row
/// a kernel may leave the offending value in a result for that purpose.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PoverkaReason {
    /// Unique within the kernel, and the same in every version of the plugin.
    pub code: *const c_char,
    /// The message in English.
    pub en: *const c_char,
    /// The message in Russian.
    pub ru: *const c_char,
    /// 0 or POVERKA_REASON_WARNING. A host refuses a flag that it does not know.
    pub flags: usize,
}

/// One call of a kernel.
///
/// The host owns this struct and all that it points to, and lends them until the kernel returns.
/// No result or status column overlaps another column. Columns have only their type's alignment.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PoverkaCall {
    /// The host's sizeof(PoverkaCall).
    pub size: usize,
    /// The kernel's own `context`.
    pub context: *const c_void,
    /// At least 1.
    pub rows: usize,
    /// A column for each parameter, `rows` long unless it is a list. Every value is finite, and
    /// every choice is a valid index.
    pub arguments: *const *const f64,
    /// For each parameter, NULL, or for a list `rows + 1` offsets that never decrease: row r has
    /// the values from `offsets[r]` up to but not including `offsets[r + 1]`. The first offset
    /// need not be 0.
    pub offsets: *const *const usize,
    /// A column for each result, `rows` long and filled with NaN. The kernel writes a finite
    /// number to each result of every row that is not an error.
    pub results: *const *mut f64,
    /// `rows` long and filled with 0, which means fine. n means `reasons[n - 1]`.
    pub status: *mut u32,
}

/// A function that formulas can call.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PoverkaKernel {
    /// The name in formulas. Unique within the plugin.
    pub name: *const c_char,
    /// In the order of a formula's arguments.
    pub parameters: *const PoverkaParameter,
    /// At most POVERKA_MAX_PARAMETERS.
    pub parameter_count: usize,
    /// The names of the results, which differ from each other and from the parameters' names.
    pub results: *const *const c_char,
    /// From 1 to POVERKA_MAX_RESULTS.
    pub result_count: usize,
    /// What the status numbers mean.
    pub reasons: *const PoverkaReason,
    /// May be 0.
    pub reason_count: usize,
    /// Computes every row and returns POVERKA_CALL_OK.
    ///
    /// It is called from any thread, and from many at once. It is pure: a row's answer depends on
    /// that row's arguments alone. It neither unwinds nor jumps out, keeps no pointer from `call`,
    /// and leaves the floating-point environment as it found it.
    pub run: Option<unsafe extern "C" fn(call: *const PoverkaCall) -> i32>,
    /// Handed back in every call. The host never reads through it. May be NULL.
    pub context: *const c_void,
    /// NULL, or a unit for each result, spelt as a parameter's is. Any of them may be NULL.
    pub result_units: *const *const c_char,
}

/// The descriptor of a plugin.
///
/// The plugin owns it and all that it points to. None of that changes or goes away while the
/// process lives: a plugin is never unloaded. Strings are UTF-8, end in NUL and are not empty.
/// An array of no elements may be NULL.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PoverkaPlugin {
    /// POVERKA_ABI_VERSION.
    pub abi_version: u32,
    /// The plugin's sizeof(PoverkaPlugin).
    pub size: u32,
    /// Names the plugin in results and protocols.
    pub name: *const c_char,
    /// Changes whenever a result can change.
    pub version: *const c_char,
    /// The kernels.
    pub kernels: *const PoverkaKernel,
    /// How many there are.
    pub kernel_count: usize,
    /// The plugin's sizeof(PoverkaKernel): the step between the elements of `kernels`.
    pub kernel_size: usize,
    /// The plugin's sizeof(PoverkaParameter), likewise.
    pub parameter_size: usize,
    /// The plugin's sizeof(PoverkaReason), likewise.
    pub reason_size: usize,
}
