//! The caller's memory. It is copied and never borrowed, as it may be packed, and may overlap.

use std::ffi::{CStr, c_char};

use poverka_foundation::Message;

use crate::message;

pub(crate) fn present<T>(pointer: *const T, name: &str) -> Result<(), Message> {
    if pointer.is_null() { Err(message::call_null(name)) } else { Ok(()) }
}

pub(crate) fn at_most(name: &str, given: usize, limit: usize) -> Result<(), Message> {
    if given > limit { Err(message::call_too_large(name, &given, &limit)) } else { Ok(()) }
}

pub(crate) fn at_least(name: &str, given: usize, needed: usize) -> Result<(), Message> {
    if given < needed { Err(message::call_too_small(name, &given, &needed)) } else { Ok(()) }
}

pub(crate) fn exactly(name: &str, given: usize, needed: usize) -> Result<(), Message> {
    if given == needed { Ok(()) } else { Err(message::call_wrong_count(name, &given, &needed)) }
}

/// # Safety
/// `pointer` is null, or a live handle that this library made.
pub(crate) unsafe fn handle<'a, T>(pointer: *const T, name: &str) -> Result<&'a T, Message> {
    // SAFETY: as the caller promises.
    unsafe { pointer.as_ref() }.ok_or_else(|| message::call_null(name))
}

/// # Safety
/// `pointer` is null, or a string with a NUL at its end.
pub(crate) unsafe fn text(pointer: *const c_char, name: &str) -> Result<String, Message> {
    present(pointer, name)?;
    // SAFETY: as the caller promises.
    let text = unsafe { CStr::from_ptr(pointer) }.to_str();
    text.map(str::to_owned).map_err(|_| message::call_not_utf8(name))
}

/// # Safety
/// `pointer` is null, or has `count` values.
pub(crate) unsafe fn array<T: Copy>(pointer: *const T, count: usize, name: &str) -> Result<Vec<T>, Message> {
    if count > 0 {
        present(pointer, name)?;
    }
    // SAFETY: as the caller promises.
    Ok((0..count).map(|index| unsafe { pointer.add(index).read_unaligned() }).collect())
}

/// # Safety
/// `pointer` is null, and then nothing is written, or has room for all the values.
pub(crate) unsafe fn write<T>(pointer: *mut T, values: impl IntoIterator<Item = T>) {
    if !pointer.is_null() {
        for (index, value) in values.into_iter().enumerate() {
            // SAFETY: as the caller promises.
            unsafe { pointer.add(index).write_unaligned(value) };
        }
    }
}

/// Stores a new handle in `*place`, or null if it cannot be made.
///
/// # Safety
/// `place` is null or writable.
pub(crate) unsafe fn open<T, E: From<Message>>(
    place: *mut *mut T,
    name: &str,
    make: impl FnOnce() -> Result<T, E>,
) -> Result<(), E> {
    present(place, name)?;
    // SAFETY: as the caller promises.
    let store = |handle| unsafe { place.write_unaligned(handle) };
    store(std::ptr::null_mut());
    make().map(|made| store(Box::into_raw(Box::new(made))))
}

/// # Safety
/// `handle` is null, or a handle that this library made and nobody uses again.
pub(crate) unsafe fn close<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: as the caller promises. There is nobody to tell of a panic.
        let _ = crate::result::shielded(|| drop(unsafe { Box::from_raw(handle) }));
    }
}
