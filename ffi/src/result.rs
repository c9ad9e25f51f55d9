//! How a call ends: the barrier that every export passes through, and the result that it leaves.

use std::ffi::{CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};

use poverka_engine::{Outcome, Verdict};
use poverka_foundation::{ErrorKind, Errors, Language};
use serde_json::Value as Json;

use crate::host::{float, memory};
use crate::message;

/// Done. If there is a verdict, it is `pass` or `none`.
pub const POVERKA_OK: i32 = 0;
/// Done, and the verdict is `fail`.
pub const POVERKA_NEGATIVE: i32 = 1;
/// An input, a file or a setting is unusable.
pub const POVERKA_UNUSABLE: i32 = 2;
/// The installation's seal is broken, or a stored result has been altered.
pub const POVERKA_INTEGRITY: i32 = 3;
/// The calling program's mistake: a null pointer, a wrong size, a text that is not UTF-8.
pub const POVERKA_BAD_CALL: i32 = 4;
/// A defect in the library stopped the call.
pub const POVERKA_INTERNAL: i32 = 5;

/// A language for `poverka_result_message`.
pub const POVERKA_ENGLISH: i32 = 0;
/// A language for `poverka_result_message`.
pub const POVERKA_RUSSIAN: i32 = 1;

/// What a call has to say. It never changes, and outlives the engine that it came from.
pub struct PoverkaResult {
    json: CString,
    code: CString,
    english: CString,
    russian: CString,
}

pub(crate) enum Reply {
    Done,
    Outcome(Box<Outcome>),
    /// An explanation, or an identification, which is given even with errors.
    Document(Json, Errors),
    Failed(Errors),
}

impl From<Outcome> for Reply {
    fn from(outcome: Outcome) -> Self {
        Self::Outcome(Box::new(outcome))
    }
}

impl Reply {
    fn status(&self) -> i32 {
        match self {
            Self::Outcome(outcome) if outcome.verdict == Verdict::Fail => POVERKA_NEGATIVE,
            Self::Done | Self::Outcome(_) => POVERKA_OK,
            Self::Document(_, errors) if errors.list.is_empty() => POVERKA_OK,
            Self::Document(_, errors) | Self::Failed(errors) => match errors.kind() {
                ErrorKind::Integrity => POVERKA_INTEGRITY,
                ErrorKind::Internal => POVERKA_INTERNAL,
                ErrorKind::BadCall => POVERKA_BAD_CALL,
                _ => POVERKA_UNUSABLE,
            },
        }
    }

    fn code(&self) -> &str {
        let (Self::Document(_, errors) | Self::Failed(errors)) = self else { return "" };
        errors.list.first().map_or("", |error| &error.message.code)
    }

    fn message(&self, language: Language) -> String {
        match self {
            Self::Done => String::new(),
            Self::Outcome(outcome) => outcome
                .all_warnings()
                .iter()
                .map(|warning| warning.diagnostic.render_as_warning(language))
                .collect(),
            Self::Document(_, errors) | Self::Failed(errors) => errors.render(language),
        }
    }

    fn to_result(&self) -> PoverkaResult {
        let text = |text: &str| CString::new(text.replace('\0', " ")).unwrap_or_default();
        let json = match self {
            Self::Outcome(outcome) => outcome.to_json().to_string(),
            Self::Document(json, _) => json.to_string(),
            Self::Done | Self::Failed(_) => String::new(),
        };
        PoverkaResult {
            json: text(&json),
            code: text(self.code()),
            english: text(&self.message(Language::English)),
            russian: text(&self.message(Language::Russian)),
        }
    }
}

fn caught<T>(work: impl FnOnce() -> T) -> Result<T, Errors> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let detail =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        message::internal_error(detail.unwrap_or("panic")).into()
    })
}

/// Runs `work` under the default floating-point modes, and turns a panic into an error.
pub(crate) fn shielded<T>(work: impl FnOnce() -> T) -> Result<T, Errors> {
    float::with_default_modes(|| caught(work))
}

/// The same for a quick first attempt. A panic is a failure, which the full attempt then puts into words.
#[inline(always)]
pub(crate) fn succeeds(work: impl FnOnce() -> bool) -> bool {
    float::with_default_modes(|| catch_unwind(AssertUnwindSafe(work)).unwrap_or(false))
}

/// The body of every export that has a status.
///
/// # Safety
/// `result` is null or writable.
pub(crate) unsafe fn answer(
    result: *mut *mut PoverkaResult,
    work: impl FnOnce() -> Result<Reply, Errors>,
) -> i32 {
    let conclude = |reply: Reply| (reply.status(), (!result.is_null()).then(|| Box::new(reply.to_result())));
    float::with_default_modes(|| {
        let (status, made) = caught(|| conclude(work().unwrap_or_else(Reply::Failed)))
            .unwrap_or_else(|panic| conclude(Reply::Failed(panic)));
        // SAFETY: as the caller promises.
        unsafe { memory::write(result, made.map(Box::into_raw)) };
        status
    })
}

/// The result of a job as `poverka run --format json` gives it, an explanation, or the identification.
/// It is empty if the call has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_result_json(result: *const PoverkaResult) -> *const c_char {
    // SAFETY: the header asks for a live result or null.
    unsafe { result.as_ref() }.map_or(c"", |result| &result.json).as_ptr()
}

/// The stable code of the first error, such as `seal_missing`. It is empty if there is no error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_result_code(result: *const PoverkaResult) -> *const c_char {
    // SAFETY: the header asks for a live result or null.
    unsafe { result.as_ref() }.map_or(c"", |result| &result.code).as_ptr()
}

/// The errors in words, or else the warnings; empty if there are none. An unknown language is English.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_result_message(
    result: *const PoverkaResult,
    language: i32,
) -> *const c_char {
    // SAFETY: the header asks for a live result or null.
    match unsafe { result.as_ref() } {
        Some(result) if language == POVERKA_RUSSIAN => result.russian.as_ptr(),
        Some(result) => result.english.as_ptr(),
        None => c"".as_ptr(),
    }
}

/// Frees a result and its texts. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn poverka_result_free(result: *mut PoverkaResult) {
    // SAFETY: the header asks for a live result or null, freed once.
    unsafe { memory::close(result) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_a_reason() {
        let mut result = std::ptr::null_mut();
        // SAFETY: `result` is writable, and then holds a result that nothing else owns.
        let (status, result) = unsafe {
            (answer(&mut result, || panic!("row {}", std::hint::black_box(7))), Box::from_raw(result))
        };
        assert_eq!((status, result.code.as_c_str()), (POVERKA_INTERNAL, c"internal_error"));
        assert!(result.russian.to_str().unwrap().contains("внутренняя ошибка: row 7"));
        assert!(shielded(|| panic!("plain")).unwrap_err().to_string().contains("internal error: plain"));
    }
}
