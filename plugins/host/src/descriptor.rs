//! Checks a C descriptor and copies it.
//!
//! Every function here that is `unsafe` asks the same of its caller: a pointer that is not NULL
//! points to what the header says, for as long as the process lives.

use std::collections::HashSet;
use std::ffi::{CStr, c_char};
use std::mem::{MaybeUninit, offset_of};

use poverka_plugin::abi::{
    POVERKA_ABI_VERSION, POVERKA_PARAMETER_LIST, POVERKA_REASON_WARNING, PoverkaKernel, PoverkaParameter,
    PoverkaPlugin, PoverkaReason,
};

use crate::call::Entry;
use crate::{Kernel, LoadError, MAX_PARAMETERS, MAX_RESULTS, Parameter, Plugin, Reason};

/// A larger count or size is taken for garbage, before it is used to read memory.
const PLAUSIBLE: usize = 4096;

/// The path of the field at fault, which grows as the error travels outwards.
type Checked<T> = Result<T, String>;

pub(crate) unsafe fn read(raw: *const PoverkaPlugin) -> Result<Plugin, LoadError> {
    let malformed = |field| LoadError::Malformed { field };
    require(!raw.is_null(), "descriptor").map_err(malformed)?;
    // SAFETY: every version starts with these two numbers. The rest may be shorter than ours.
    let [found, size] = unsafe { raw.cast::<[u32; 2]>().read_unaligned() };
    if found != POVERKA_ABI_VERSION {
        return Err(LoadError::AbiVersion { found, supported: POVERKA_ABI_VERSION });
    }
    require(holds(size as usize, size_of::<PoverkaPlugin>()), "size").map_err(malformed)?;
    // SAFETY: the struct is at least as long as ours.
    unsafe { plugin(&raw.read_unaligned()) }.map_err(malformed)
}

unsafe fn plugin(raw: &PoverkaPlugin) -> Checked<Plugin> {
    // A plugin that was built without units has structs that end before them.
    require(holds(raw.kernel_size, offset_of!(PoverkaKernel, result_units)), "kernel_size")?;
    require(holds(raw.parameter_size, offset_of!(PoverkaParameter, unit)), "parameter_size")?;
    require(holds(raw.reason_size, size_of::<PoverkaReason>()), "reason_size")?;
    // SAFETY: the caller's promise, and the element sizes are checked above.
    unsafe {
        Ok(Plugin {
            name: text(raw.name, "name")?,
            version: text(raw.version, "version")?,
            kernels: array(raw.kernels, raw.kernel_count, raw.kernel_size, "kernels", |item| {
                kernel(&item, raw)
            })?,
        })
    }
}

unsafe fn kernel(raw: &PoverkaKernel, plugin: &PoverkaPlugin) -> Checked<Kernel> {
    require(raw.parameter_count <= MAX_PARAMETERS, "parameter_count")?;
    require((1..=MAX_RESULTS).contains(&raw.result_count), "result_count")?;
    let run = raw.run.ok_or("run")?;
    // SAFETY: the caller's promise, and `plugin` has checked the element sizes.
    let (name, parameters, results, reasons) = unsafe {
        let (count, size) = (raw.parameter_count, plugin.parameter_size);
        (
            text(raw.name, "name")?,
            array(raw.parameters, count, size, "parameters", |item| parameter(&item))?,
            texts(raw.results, raw.result_count, "results")?,
            array(raw.reasons, raw.reason_count, plugin.reason_size, "reasons", |item| reason(&item))?,
        )
    };
    let result_units = match raw.result_units.is_null() {
        true => vec![None; results.len()],
        // SAFETY: the caller's promise of a unit or NULL for each result.
        false => unsafe {
            array(raw.result_units, results.len(), size_of::<*const c_char>(), "result_units", |item| {
                unit(item, "")
            })?
        },
    };
    let names = parameters.iter().map(|parameter| &parameter.name);
    distinct(names.clone(), "parameters")?;
    // A message's `{name}` must mean one thing.
    distinct(names.chain(&results), "results")?;
    distinct(reasons.iter().map(|reason| &reason.code), "reasons")?;
    // SAFETY: `run` and `context` come from the same kernel as this signature.
    let entry = unsafe { Entry::new(run, raw.context, &parameters, results.len()) };
    Ok(Kernel { name, parameters, results, result_units, reasons, entry })
}

unsafe fn parameter(raw: &PoverkaParameter) -> Checked<Parameter> {
    require(raw.flags & !POVERKA_PARAMETER_LIST == 0, "flags")?;
    // SAFETY: the caller's promise.
    let (name, choices, unit) = unsafe {
        (text(raw.name, "name")?, texts(raw.choices, raw.choice_count, "choices")?, unit(raw.unit, "unit")?)
    };
    distinct(choices.iter(), "choices")?;
    Ok(Parameter { name, choices, list: raw.flags & POVERKA_PARAMETER_LIST != 0, unit })
}

unsafe fn reason(raw: &PoverkaReason) -> Checked<Reason> {
    require(raw.flags & !POVERKA_REASON_WARNING == 0, "flags")?;
    // SAFETY: the caller's promise.
    let (code, en, ru) = unsafe { (text(raw.code, "code")?, text(raw.en, "en")?, text(raw.ru, "ru")?) };
    Ok(Reason { code, warning: raw.flags & POVERKA_REASON_WARNING != 0, en, ru })
}

/// Reads the part that we know of each element. Fields that lie past `stride` are NULL.
///
/// `T` is made of numbers and pointers that may be NULL, so any bytes are a `T`.
unsafe fn array<T, U>(
    first: *const T,
    count: usize,
    stride: usize,
    field: &str,
    convert: impl Fn(T) -> Checked<U>,
) -> Checked<Vec<U>> {
    require(count <= PLAUSIBLE && (count == 0 || !first.is_null()), field)?;
    let element = |index| {
        let mut item = MaybeUninit::<T>::zeroed();
        // SAFETY: the array has `count` elements of `stride` bytes, and no more is copied than either side has.
        let item = unsafe {
            let whole_fields = stride.min(size_of::<T>()) / align_of::<T>() * align_of::<T>();
            first.byte_add(index * stride).cast::<u8>().copy_to(item.as_mut_ptr().cast(), whole_fields);
            item.assume_init()
        };
        convert(item).map_err(|inner| match inner.as_str() {
            "" => format!("{field}[{index}]"),
            _ => format!("{field}[{index}].{inner}"),
        })
    };
    (0..count).map(element).collect()
}

unsafe fn texts(first: *const *const c_char, count: usize, field: &str) -> Checked<Vec<String>> {
    // SAFETY: the caller's promise.
    unsafe { array(first, count, size_of::<*const c_char>(), field, |item| text(item, "")) }
}

unsafe fn text(raw: *const c_char, field: &str) -> Checked<String> {
    require(!raw.is_null(), field)?;
    // SAFETY: the caller's promise that the string ends in NUL.
    match unsafe { CStr::from_ptr(raw) }.to_str() {
        Ok(text) if !text.is_empty() => Ok(text.to_owned()),
        _ => Err(field.to_owned()),
    }
}

unsafe fn unit(raw: *const c_char, field: &str) -> Checked<Option<String>> {
    // SAFETY: the caller's promise.
    (!raw.is_null()).then(|| unsafe { text(raw, field) }).transpose()
}

/// Whether a struct of the plugin's `size` has the fields that we cannot do without.
fn holds(size: usize, needed: usize) -> bool {
    (needed..=PLAUSIBLE).contains(&size)
}

fn distinct<'a>(mut names: impl Iterator<Item = &'a String>, field: &str) -> Checked<()> {
    let mut seen = HashSet::new();
    require(names.all(|name| seen.insert(name)), field)
}

fn require(condition: bool, field: &str) -> Checked<()> {
    if condition { Ok(()) } else { Err(field.to_owned()) }
}
