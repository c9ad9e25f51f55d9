//! The engine's bookkeeping, for those who restate a calculation in another language.

use poverka_foundation::number::Date;

use crate::procedure::{Check, QuantityId};

/// The text `pass`, `fail` or `none`.
pub const VERDICT: QuantityId = crate::procedure::VERDICT;

/// The quantities that a check has besides its value and limits.
pub struct CheckPieces {
    pub applies: QuantityId,
    /// 0 failed, 1 passed, 2 skipped for lack of optional data.
    pub status: QuantityId,
    /// On the job's level.
    pub failed_anywhere: QuantityId,
}

impl CheckPieces {
    pub fn of(check: &Check) -> Self {
        Self { applies: check.applies, status: check.status, failed_anywhere: check.failed_anywhere }
    }
}

/// A date as formulas hold it: days since 1 January 1970.
pub fn days(date: Date) -> f64 {
    date.days()
}
