//! Turns safe definitions into the C descriptor.

use std::ffi::{CString, c_char};
use std::ptr;

use crate::abi::{
    POVERKA_ABI_VERSION, POVERKA_PARAMETER_LIST, POVERKA_REASON_WARNING, PoverkaKernel, PoverkaParameter,
    PoverkaPlugin, PoverkaReason,
};
use crate::{Kernel, Parameter, Reason, call};

/// A descriptor inside this program, made by [`plugin!`](crate::plugin).
#[derive(Debug, Clone, Copy)]
pub struct Linked(*const PoverkaPlugin);

// SAFETY: the descriptor is never changed or freed, and its kernels are plain `fn`s.
unsafe impl Send for Linked {}
// SAFETY: as above.
unsafe impl Sync for Linked {}

impl Linked {
    /// Builds a descriptor that is never freed; [`plugin!`](crate::plugin) calls this once.
    pub fn new(name: &str, version: &str, kernels: &'static [Kernel]) -> Self {
        Self(Box::leak(Box::new(PoverkaPlugin {
            abi_version: POVERKA_ABI_VERSION,
            size: size_of::<PoverkaPlugin>() as u32,
            name: text(name),
            version: text(version),
            kernels: array(kernels.iter().map(kernel)),
            kernel_count: kernels.len(),
            kernel_size: size_of::<PoverkaKernel>(),
            parameter_size: size_of::<PoverkaParameter>(),
            reason_size: size_of::<PoverkaReason>(),
        })))
    }

    /// The descriptor, valid while the process lives.
    pub fn as_ptr(self) -> *const PoverkaPlugin {
        self.0
    }
}

fn kernel(kernel: &'static Kernel) -> PoverkaKernel {
    let results = || kernel.results.iter().map(|result| result.split_once(", ").unwrap_or((result, "")));
    PoverkaKernel {
        name: text(kernel.name),
        parameters: array(kernel.parameters.iter().map(parameter)),
        parameter_count: kernel.parameters.len(),
        results: array(results().map(|(name, _)| text(name))),
        result_count: kernel.results.len(),
        reasons: array(kernel.reasons.iter().map(reason)),
        reason_count: kernel.reasons.len(),
        run: Some(call::run),
        context: ptr::from_ref(kernel).cast(),
        result_units: array(results().map(|(_, written)| unit(written))),
    }
}

fn parameter(parameter: &Parameter) -> PoverkaParameter {
    PoverkaParameter {
        name: text(parameter.name),
        choices: texts(parameter.choices),
        choice_count: parameter.choices.len(),
        flags: if parameter.list { POVERKA_PARAMETER_LIST } else { 0 },
        unit: unit(parameter.unit),
    }
}

fn reason(reason: &Reason) -> PoverkaReason {
    PoverkaReason {
        code: text(reason.code),
        en: text(reason.en),
        ru: text(reason.ru),
        flags: if reason.warning { POVERKA_REASON_WARNING } else { 0 },
    }
}

/// A text with a NUL inside becomes NULL, so that the host names the field.
fn text(text: &str) -> *const c_char {
    CString::new(text).map_or(ptr::null(), |text| text.into_raw().cast_const())
}

fn unit(written: &str) -> *const c_char {
    if written.is_empty() { ptr::null() } else { text(written) }
}

fn texts(texts: &[&str]) -> *const *const c_char {
    array(texts.iter().copied().map(text))
}

fn array<T: 'static>(items: impl Iterator<Item = T>) -> *const T {
    items.collect::<Vec<_>>().leak().as_ptr()
}
